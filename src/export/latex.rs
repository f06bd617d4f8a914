//! A whole LaTeX document, with its figures in TikZ.

use super::scene::{Point, Scene, Shape, rounded};
use super::tex::{inline, one_line};
use super::{Block, STAMP, ToldStep, Writer, with_line_feeds};
use crate::draw::{self, Look};
use crate::lang::{Lang, Text, common};
use crate::trace::{Cell, Emphasis, Pane, StatedRule, Table, Tape, View};

pub(super) struct Latex(pub(super) Lang);

const PREAMBLE: &str = include_str!("preamble.tex");
/// The rows of a table that a page holds, and the characters of a line.
const ROWS: usize = 40;
const LINE: usize = 104;

fn style(emphasis: Emphasis) -> &'static str {
    ["plain", "marked", "faint", "excluded"][emphasis as usize]
}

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
        let mut item = format!("\\item{label} {} \\mbox{{\\small\\faint{{{tag}}}}}\n", inline(&step.sentence, self.0));
        for line in &step.working {
            item += &format!("\\working{{{}}}\n", one_line(line, self.0));
        }
        item
    }

    fn cell(&self, cell: &Cell) -> String {
        let text = one_line(&cell.text, self.0);
        if cell.emphasis == Emphasis::Plain || text.is_empty() {
            text
        } else {
            format!("\\{}{{{text}}}", style(cell.emphasis))
        }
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

    fn tikz(&self, scene: &Scene) -> String {
        // TeX's lengths end near 16,000 points, so a huge figure is drawn to a smaller scale.
        let [corner, end] = scene.bounds;
        let scale = (2500.0 / (end.0 - corner.0).max(end.1 - corner.1)).min(1.0);
        let point = |(x, y): Point| format!("({},{})", rounded(x * scale), rounded(y * scale));
        let shape = |shape: &Shape| match shape {
            Shape::Line { from, to, emphasis } => {
                format!("\\draw[{}] {} -- {};\n", style(*emphasis), point(*from), point(*to))
            }
            Shape::Arrow { points: [from, a, b, to], emphasis } => {
                format!(
                    "\\draw[-stealth,{}] {} .. controls {} and {} .. {};\n",
                    style(*emphasis),
                    point(*from),
                    point(*a),
                    point(*b),
                    point(*to)
                )
            }
            Shape::Block { corner, size, emphasis } => format!(
                "\\fill[accent!{}] {} rectangle +{};\n",
                if *emphasis == Emphasis::Active { 100 } else { 40 },
                point(*corner),
                point(*size)
            ),
            Shape::Circle { centre, radius, emphasis } => format!(
                "\\draw[{},fill=white] {} circle[radius={}em];\n",
                style(*emphasis),
                point(*centre),
                rounded(radius / 2.0)
            ),
            Shape::Label { at, anchor, cell, small } => {
                let (anchor, size) = (
                    ["west", "center", "east"][*anchor as usize],
                    if *small { ",fill=white,font=\\footnotesize" } else { "" },
                );
                format!("\\node[anchor={anchor}{size}] at {} {{{}}};\n", point(*at), self.cell(cell))
            }
        };
        format!("\\begin{{tikzpicture}}\n{}\\end{{tikzpicture}}", scene.shapes.iter().map(shape).collect::<String>())
    }

    fn figure(&self, pane: &Pane) -> String {
        let boxes = match &pane.view {
            View::Table(table) => self.table(table),
            View::Tape(tape) => self.tape(tape),
            view => Scene::of(view, self.0).iter().map(|scene| self.tikz(scene)).collect(),
        };
        let title = |index: usize| if index == 0 { one_line(&pane.title, self.0) } else { String::new() };
        boxes.iter().enumerate().map(|(index, body)| format!("\\fit{{{}}}{{{body}}}\n", title(index))).collect()
    }
}

impl Writer for Latex {
    fn begin(&self, _title: &Text) -> String {
        let preamble = with_line_feeds(PREAMBLE);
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
            Block::Paragraph(text) => inline(text, lang),
            Block::Note(label, text) => format!(
                "\\begin{{quote}}\\small\\textbf{{{}.}} {}\\end{{quote}}",
                inline(label, lang),
                inline(text, lang)
            ),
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
            Block::Figures(panes) => format!(
                "\\begin{{figures}}\n{}\\end{{figures}}",
                panes.iter().map(|pane| self.figure(pane)).collect::<String>()
            ),
        };
        format!("\n{body}\n")
    }

    fn end(&self) -> &'static str {
        "\n\\end{document}\n"
    }
}
