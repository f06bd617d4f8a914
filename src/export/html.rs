//! One HTML file, with its style and its SVG figures inside.

use std::ops::Range;

use super::block::{Answer, Block, Letterhead, STAMP, ToldStep, Writer, with_line_feeds};
use super::mathml::{self, escape};
use super::scene::Scene;
use super::svg::{self, class};
use crate::draw::{self, Look, width};
use crate::lang::{Lang, Mark, Piece, Text, common, handout as say};
use crate::trace::{Cell, Pane, StatedRule, Table, View};

pub(super) struct Html(pub(super) Lang);

const STYLE: &str = include_str!("handout.css");
/// The characters of a table that a line holds.
const LINE: usize = 92;

fn element(mark: Mark) -> &'static str {
    match mark {
        Mark::Emphasis => "em",
        Mark::Strong => "strong",
        Mark::List { is_numbered: true } => "ol",
        Mark::List { is_numbered: false } => "ul",
        Mark::Item(_) => "li",
    }
}

impl Html {
    fn inline(&self, text: &Text) -> String {
        let piece = |piece: Piece| match piece {
            Piece::Words(words) => escape(&words).replace('\n', "<br>"),
            Piece::Formula(atoms) => mathml::formula(&atoms),
            Piece::Displayed(atoms) => format!("<span class=\"displayed\">{}</span>", mathml::formula(&atoms)),
            Piece::Start(Mark::Item(Some(number))) => format!("<li value=\"{number}\">"),
            Piece::Start(mark) => format!("<{}>", element(mark)),
            Piece::End(mark) => format!("</{}>", element(mark)),
            Piece::Code(code) => format!("<code>{}</code>", escape(&code)),
            Piece::Fraction(above, below) if above.len() + below.len() > 40 => format!("{above}/{below}"),
            Piece::Fraction(above, below) => {
                format!("<span class=\"frac\"><span>{above}</span><i>/</i><span>{below}</span></span>")
            }
        };
        let mut html: String = text.pieces(self.0).into_iter().map(piece).collect();
        // These make their own lines.
        for start in ["<ul>", "<ol>", "<span class=\"displayed\">"] {
            html = html.replace(&format!("<br>{start}"), start);
        }
        for end in ["</ul>", "</ol>", "</math></span>"] {
            html = html.replace(&format!("{end}<br>"), end);
        }
        html.replace("<br><br>", "<span class=\"break\"></span>")
    }

    fn rule(&self, rule: &StatedRule) -> String {
        let label = self.inline(&rule.label());
        let indent = 2 * rule.depth;
        format!("<li><b>{label}</b><span style=\"margin-left:{indent}em\">{}</span></li>\n", self.inline(&rule.wording))
    }

    fn step(&self, step: &ToldStep) -> String {
        let number = step.number.map(|number| format!(" value=\"{number}\"")).unwrap_or_default();
        let mut item = format!("<li{number}>{}", self.inline(&step.sentence));
        item += &format!(" <span class=\"faint\">{}</span>", self.inline(&step.tag()));
        item + &self.working(step) + "</li>\n"
    }

    fn working(&self, step: &ToldStep) -> String {
        step.working.iter().map(|line| format!("\n<div class=\"working\">{}</div>", self.inline(line))).collect()
    }

    fn paragraph(&self, text: &Text) -> String {
        if text.is_empty() { String::new() } else { format!("<div class=\"paragraph\">{}</div>\n", self.inline(text)) }
    }

    fn answer(&self, answer: &Answer) -> String {
        let mut html = "<div class=\"answer\">\n<div>\n".to_owned();
        if let Some((label, value)) = &answer.result {
            let label = self.inline(&common::labelled(label, Text::Empty));
            html += &format!("<div class=\"paragraph result\"><b>{label}</b>{}</div>\n", self.inline(value));
        }
        html += &self.paragraph(&answer.explained());
        for step in &answer.working {
            html += &(self.paragraph(&step.sentence) + &self.working(step));
        }
        let figure = answer.figure.as_ref().map(|pane| self.figure(pane)).unwrap_or_default();
        format!("{html}</div>\n{figure}</div>\n")
    }

    fn letterhead(&self, letterhead: &Letterhead) -> String {
        let [course, date, header] =
            [&letterhead.course, &letterhead.date, &letterhead.header].map(|text| self.inline(text));
        let first_line = format!("<div class=\"letterhead\"><b>{course}</b><span>{date}</span></div>");
        format!("<header>\n{first_line}\n<div class=\"letterhead\">{header}</div>\n</header>\n")
    }

    fn contents(&self, headings: &[Text]) -> String {
        let mut html = format!("<nav>\n<h3>{}</h3>\n<ul>\n", self.inline(&say::contents()));
        for (heading, number) in headings.iter().zip(1..) {
            html += &format!("<li><a href=\"#exercise-{number}\">{}</a></li>\n", self.inline(heading));
        }
        html + "</ul>\n</nav>\n"
    }

    fn cell(&self, cell: &Cell) -> String {
        format!("<td{}>{}</td>", class(cell.emphasis), self.inline(&cell.text))
    }

    fn heading(&self, text: &Text) -> String {
        format!("<th>{}</th>", self.inline(text))
    }

    fn table(&self, table: &Table) -> String {
        let look = Look { lang: self.0, ascii: false };
        let set = |columns: Vec<usize>| {
            let header: String =
                columns.iter().map(|&column| self.heading(table.header.get(column).unwrap_or(&Text::Empty))).collect();
            let row = |row: &Vec<Cell>| match Table::is_gap(row) {
                true => format!(
                    "<tr><td class=\"faint\" colspan=\"{}\">{}</td></tr>\n",
                    columns.len(),
                    self.inline(&row[0].text)
                ),
                false => format!(
                    "<tr>{}</tr>\n",
                    columns
                        .iter()
                        .map(|&column| row.get(column).map_or("<td></td>".to_owned(), |cell| self.cell(cell)))
                        .collect::<String>()
                ),
            };
            let head =
                if table.header.is_empty() { String::new() } else { format!("<thead><tr>{header}</tr></thead>\n") };
            let fold = |rows: Range<usize>| {
                format!("<table>\n{head}{}</table>\n", table.rows[rows].iter().map(row).collect::<String>())
            };
            format!(
                "<div>\n{}</div>\n",
                draw::folds(table, look, LINE, usize::MAX).into_iter().map(fold).collect::<String>()
            )
        };
        draw::pages(table, look, LINE).into_iter().map(set).collect()
    }

    fn figure(&self, pane: &Pane) -> String {
        let body = match &pane.view {
            View::Table(table) => self.table(table),
            View::Tape(tape) => {
                let look = Look { lang: self.0, ascii: false };
                let has_captions = tape.captions.iter().any(|caption| width(&look.text(caption)) > 0);
                let row = |band: &Range<usize>, row: usize| {
                    let cells = tape.columns[band.clone()]
                        .iter()
                        .map(|column| self.cell(&column.get(row).cloned().unwrap_or_default()));
                    format!(
                        "<tr>{}</tr>\n",
                        has_captions
                            .then(|| self.heading(&tape.captions[row]))
                            .into_iter()
                            .chain(cells)
                            .collect::<String>()
                    )
                };
                let band = |band| {
                    format!(
                        "<table class=\"tape\">\n{}</table>\n",
                        (0..tape.captions.len()).map(|index| row(&band, index)).collect::<String>()
                    )
                };
                draw::bands(tape, look, 2, LINE).into_iter().map(band).collect()
            }
            view => svg::element(&Scene::of(view, self.0), &pane.title, self.0),
        };
        let caption = if pane.title.is_empty() {
            String::new()
        } else {
            format!("<figcaption>{}</figcaption>\n", self.inline(&pane.title))
        };
        format!("<figure>\n{caption}{body}</figure>\n")
    }
}

impl Writer for Html {
    fn begin(&self, title: &Text) -> String {
        let (lang, title) = (self.0.code(), escape(&title.to_string(self.0)));
        let head = format!(
            "<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>{title}</title>"
        );
        format!(
            "<!DOCTYPE html>\n<!-- {STAMP} -->\n<html lang=\"{lang}\">\n<head>\n{head}\n<style>\n{}</style>\n</head>\n<body>\n",
            with_line_feeds(&[STYLE, svg::STYLE].concat())
        )
    }

    fn block(&self, block: &Block) -> String {
        match block {
            Block::Heading(level, title) => format!("<h{level}>{}</h{level}>\n", self.inline(title)),
            Block::Credit(text) => format!("<p class=\"credit\">{}</p>\n", self.inline(text)),
            Block::Letterhead(letterhead) => self.letterhead(letterhead),
            Block::Contents(headings) => self.contents(headings),
            Block::Chapter(number, title) => format!("<h2 id=\"exercise-{number}\">{}</h2>\n", self.inline(title)),
            Block::Question(number, prompt) => {
                format!("<ol class=\"question\"><li value=\"{number}\">{}</li></ol>\n", self.inline(prompt))
            }
            Block::Answer(answer) => self.answer(answer),
            Block::ToAnswer(number, prompt, lines) => {
                let question = format!("<ol><li value=\"{number}\">{}</li></ol>", self.inline(prompt));
                let room = format!("<div class=\"room\" style=\"height:{}em\"></div>", lines * 3 / 2);
                format!("<div class=\"to-answer\">{question}{room}</div>\n")
            }
            Block::NewPage => "<hr class=\"new-page\">\n".to_owned(),
            Block::Owner(name) => format!("<p class=\"owner\">{}</p>\n", self.inline(name)),
            Block::Paragraph(text) => self.paragraph(text),
            Block::Note(label, text) => {
                format!("<aside><b>{}.</b> {}</aside>\n", self.inline(label), self.inline(text))
            }
            Block::Facts(facts) => {
                let label = |label: &Text| {
                    if label.is_empty() {
                        String::new()
                    } else {
                        format!("<b>{}</b> ", self.inline(&common::labelled(label, Text::Empty)))
                    }
                };
                format!(
                    "<ul>\n{}</ul>\n",
                    facts
                        .iter()
                        .map(|(name, value)| format!("<li>{}{}</li>\n", label(name), self.inline(value)))
                        .collect::<String>()
                )
            }
            Block::Items(items) => format!(
                "<ol>\n{}</ol>\n",
                items
                    .iter()
                    .map(|(number, text)| format!("<li value=\"{number}\">{}</li>\n", self.inline(text)))
                    .collect::<String>()
            ),
            Block::Rules(rules) => {
                let items: String = rules.all().iter().map(|rule| self.rule(rule)).collect();
                format!("<ul class=\"rules\">\n{items}</ul>\n")
            }
            Block::Steps(steps) => {
                let list = if steps[0].number.is_some() { "ol" } else { "ul" };
                let items: String = steps.iter().map(|step| self.step(step)).collect();
                format!("<{list}>\n{items}</{list}>\n")
            }
            Block::Figures(panes) => format!(
                "<div class=\"figures\">\n{}</div>\n",
                panes.iter().map(|pane| self.figure(pane)).collect::<String>()
            ),
        }
    }

    fn end(&self) -> &'static str {
        "</body>\n</html>\n"
    }
}
