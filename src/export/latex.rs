//! A whole LaTeX document, with its figures in TikZ.

use super::block::{Answer, Block, Letterhead, STAMP, ToldStep, Writer, with_line_feeds};
use super::scene::Scene;
use super::tex_text::{inline, one_line};
use super::tikz;
use crate::draw::{self, Look};
use crate::lang::{Lang, Text, common, handout as say};
use crate::trace::{Cell, Pane, StatedRule, Table, Tape, View};

pub(super) struct Latex(pub(super) Lang);

const PREAMBLE: &str = include_str!("preamble.tex");
/// The rows of a table that a page holds, and the characters of a line.
const ROWS: usize = 40;
const LINE: usize = 104;

fn tabular(columns: usize, header: Option<String>, rows: impl Iterator<Item = String>) -> String {
    let header = header.map(|header| format!("{header} \\\\\n\\midrule\n")).unwrap_or_default();
    let rows: String = rows.map(|row| row + " \\\\\n").collect();
    let spacing = if rows.contains("\\frac") { "\\renewcommand{\\arraystretch}{1.4}" } else { "" };
    format!(
        "\\small{spacing}\\begin{{tabular}}[t]{{{}}}\n\\toprule\n{header}{rows}\\bottomrule\n\\end{{tabular}}",
        "l".repeat(columns.max(1))
    )
}

impl Latex {
    fn look(&self) -> Look {
        Look { lang: self.0, ascii: false }
    }

    fn rule(&self, rule: &StatedRule) -> String {
        format!(
            "\\stated{{{}}}{{{}}}{{{}}}\n",
            one_line(&rule.label(), self.0),
            rule.depth,
            inline(&rule.wording, self.0)
        )
    }

    fn step(&self, step: &ToldStep) -> String {
        let label = step.number.map(|number| format!("[\\textbf{{{number}.}}]")).unwrap_or_default();
        let tag = one_line(&step.tag(), self.0);
        let item = format!("\\item{label} {} \\mbox{{\\small\\faint{{{tag}}}}}\n", inline(&step.sentence, self.0));
        item + &self.working(step)
    }

    fn working(&self, step: &ToldStep) -> String {
        step.working.iter().map(|line| format!("\\working{{{}}}\n", one_line(line, self.0))).collect()
    }

    fn answer(&self, answer: &Answer) -> String {
        let mut paragraphs = Vec::new();
        if let Some((label, value)) = &answer.result {
            let label = one_line(&common::labelled(label, Text::Empty), self.0);
            paragraphs.push(format!("\\result{{{label}}}{{{}}}", one_line(value, self.0)));
        }
        paragraphs.push(inline(&answer.explained(), self.0));
        for step in &answer.working {
            paragraphs.push(inline(&step.sentence, self.0) + self.working(step).trim_end());
        }
        paragraphs.retain(|paragraph| !paragraph.is_empty());
        let words = paragraphs.join("\n\n");
        let Some(pane) = &answer.figure else { return format!("\\begin{{answer}}\n{words}\n\\end{{answer}}") };
        match &self.boxes(pane)[..] {
            [only] => format!("\\illustrated{{{words}}}{{{}}}{{{only}}}", one_line(&pane.title, self.0)),
            _ => format!("\\begin{{answer}}\n{words}\n\\end{{answer}}\n{}", self.figures(std::slice::from_ref(pane))),
        }
    }

    fn contents(&self, headings: &[Text]) -> String {
        let mut contents = format!("\\subsection*{{{}}}\n", one_line(&say::contents(), self.0));
        for (heading, number) in headings.iter().zip(1..) {
            contents += &format!("\\listed{{exercise-{number}}}{{{}}}\n", one_line(heading, self.0));
        }
        contents + "\\bigskip"
    }

    fn letterhead(&self, letterhead: &Letterhead) -> String {
        let [course, date, header] =
            [&letterhead.course, &letterhead.date, &letterhead.header].map(|text| one_line(text, self.0));
        format!("\\letterhead{{{course}}}{{{date}}}{{{header}}}")
    }

    fn cell(&self, cell: &Cell) -> String {
        tikz::cell(cell, self.0)
    }

    /// A box for each part of it that fits a page.
    fn table(&self, table: &Table) -> Vec<String> {
        let mut boxes = Vec::new();
        for columns in draw::pages(table, self.look(), LINE) {
            let line = |cell: &dyn Fn(usize) -> Option<String>| {
                columns.iter().map(|&column| cell(column).unwrap_or_default()).collect::<Vec<_>>().join(" & ")
            };
            let header =
                (!table.header.is_empty()).then(|| line(&|column| Some(one_line(table.header.get(column)?, self.0))));
            let row = |row: &Vec<Cell>| match Table::is_gap(row) {
                true => format!("\\multicolumn{{{}}}{{l}}{{{}}}", columns.len().max(1), self.cell(&row[0])),
                false => line(&|column| Some(self.cell(row.get(column)?))),
            };
            let folds = draw::folds(table, self.look(), LINE, ROWS).into_iter();
            boxes.extend(folds.map(|rows| tabular(columns.len(), header.clone(), table.rows[rows].iter().map(row))));
        }
        boxes
    }

    fn tape(&self, tape: &Tape) -> Vec<String> {
        let has_captions = tape.captions.iter().any(|caption| !caption.is_empty());
        let band = |band: std::ops::Range<usize>| {
            let row = |(row, caption): (usize, &Text)| {
                let cells = tape.columns[band.clone()]
                    .iter()
                    .map(|column| column.get(row).map(|cell| self.cell(cell)).unwrap_or_default());
                has_captions.then(|| one_line(caption, self.0)).into_iter().chain(cells).collect::<Vec<_>>().join(" & ")
            };
            tabular(band.len() + usize::from(has_captions), None, tape.captions.iter().enumerate().map(row))
        };
        draw::bands(tape, self.look(), 2, LINE).into_iter().map(band).collect()
    }

    fn figures(&self, panes: &[Pane]) -> String {
        format!(
            "\\begin{{figures}}\n{}\\end{{figures}}",
            panes.iter().map(|pane| self.figure(pane)).collect::<String>()
        )
    }

    fn boxes(&self, pane: &Pane) -> Vec<String> {
        match &pane.view {
            View::Table(table) => self.table(table),
            View::Tape(tape) => self.tape(tape),
            view => vec![tikz::picture(&Scene::of(view, self.0), |cell| self.cell(cell))],
        }
    }

    fn figure(&self, pane: &Pane) -> String {
        let boxes = self.boxes(pane);
        let title = |index: usize| if index == 0 { one_line(&pane.title, self.0) } else { String::new() };
        boxes.iter().enumerate().map(|(index, body)| format!("\\fit{{{}}}{{{body}}}\n", title(index))).collect()
    }
}

impl Writer for Latex {
    fn begin(&self, _title: &Text) -> String {
        let preamble = with_line_feeds(&[PREAMBLE, tikz::SETTINGS].concat());
        format!("% {STAMP}\n{preamble}\\begin{{document}}\n")
    }

    fn block(&self, block: &Block) -> String {
        let lang = self.0;
        let list = |items: String| format!("\\begin{{items}}\n{items}\\end{{items}}");
        let body = match block {
            Block::Heading(1, title) => format!("{{\\LARGE\\bfseries {}\\par}}", one_line(title, lang)),
            Block::Heading(level, title) => {
                format!("\\{}section*{{{}}}", "sub".repeat((level - 2).min(2)), one_line(title, lang))
            }
            Block::Credit(text) => format!("{{\\small\\faint{{{}}}\\par}}\\nopagebreak", one_line(text, lang)),
            Block::Letterhead(letterhead) => self.letterhead(letterhead),
            Block::Contents(headings) => self.contents(headings),
            Block::Chapter(number, title) => {
                format!("\\section*{{{}}}\\label{{exercise-{number}}}", one_line(title, lang))
            }
            Block::Question(number, prompt) => format!("\\question{{{number}}}{{{}}}", inline(prompt, lang)),
            Block::Answer(answer) => self.answer(answer),
            Block::ToAnswer(number, prompt, lines) => {
                format!("\\toanswer{{{number}}}{{{}}}{{{lines}}}", inline(prompt, lang))
            }
            Block::NewPage => "\\clearpage\\setcounter{page}{1}".to_owned(),
            Block::Owner(name) => format!("\\owner{{{}}}", one_line(name, lang)),
            Block::Paragraph(text) => inline(text, lang),
            Block::Note(label, text) => {
                format!("\\begin{{note}}\\textbf{{{}.}} {}\\end{{note}}", inline(label, lang), inline(text, lang))
            }
            Block::Facts(facts) => {
                let label = |label: &Text| {
                    if label.is_empty() {
                        String::new()
                    } else {
                        format!("\\textbf{{{}}}", one_line(&common::labelled(label, Text::Empty), lang))
                    }
                };
                list(
                    facts
                        .iter()
                        .map(|(name, value)| format!("\\item {}{}\n", label(name), inline(value, lang)))
                        .collect(),
                )
            }
            Block::Items(items) => list(
                items
                    .iter()
                    .map(|(number, text)| format!("\\item[\\textbf{{{number}.}}] {}\n", inline(text, lang)))
                    .collect(),
            ),
            Block::Rules(rules) => {
                let lines: String = rules.all().iter().map(|rule| self.rule(rule)).collect();
                format!("\\begin{{rules}}\n{lines}\\end{{rules}}")
            }
            Block::Steps(steps) => list(steps.iter().map(|step| self.step(step)).collect()),
            // A table with no title belongs to the sentence before it.
            Block::Figures(panes) if panes[0].title.is_empty() => format!("\\nopagebreak\n{}", self.figures(panes)),
            Block::Figures(panes) => self.figures(panes),
        };
        format!("\n{body}\n")
    }

    fn end(&self) -> &'static str {
        "\n\\end{document}\n"
    }
}
