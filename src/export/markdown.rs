//! Markdown as code hosts read it: tables as tables, and other figures drawn in characters.

use super::{Block, STAMP, Writer, text::row};
use crate::draw::{self, Look, Room};
use crate::lang::{Piece, Text, common};
use crate::trace::{Cell, Mark, Pane, Table, View};

pub(super) struct Markdown(pub(super) Look);

/// More backticks than `text` has in a row, and at least `least`.
fn fence(text: &str, least: usize) -> String {
    "`".repeat(text.split(|c| c != '`').map(|run| run.len() + 1).max().unwrap_or(1).max(least))
}

fn escape(words: &str, out: &mut String) {
    for c in words.chars() {
        let line = &out[out.rfind('\n').map_or(0, |end| end + 1)..];
        let starts_list = match c {
            '-' | '+' | '=' => line.is_empty(),
            '.' | ')' => {
                (1..10).contains(&line.len())
                    && line.bytes().all(|byte| byte.is_ascii_digit())
                    && words.contains(&format!("{line}{c} "))
            }
            _ => false,
        };
        match c {
            ' ' if line.is_empty() => out.push_str("&nbsp;"),
            '<' => out.push_str("&lt;"),
            '&' => out.push_str("&amp;"),
            _ if starts_list || "\\`*_[]>|~$#".contains(c) => out.extend(['\\', c]),
            _ => out.push(c),
        }
    }
}

impl Markdown {
    /// Line breaks are kept as they are.
    fn inline(&self, text: &Text, in_table: bool) -> String {
        let (mut out, mut pieces) = (String::new(), text.pieces(self.0.lang).into_iter().peekable());
        while let Some(piece) = pieces.next() {
            match piece {
                Piece::Words(words) => escape(&words, &mut out),
                Piece::Fraction(above, below) => escape(&format!("{above}/{below}"), &mut out),
                Piece::Code(mut code) => {
                    // Two spans side by side would read as one with backticks inside.
                    while let Some(Piece::Code(more)) = pieces.next_if(|next| matches!(next, Piece::Code(_))) {
                        code += &more;
                    }
                    let (fence, pad) = (
                        fence(&code, 1),
                        if code.contains('`') || (code.starts_with(' ') && !code.trim().is_empty()) { " " } else { "" },
                    );
                    out +=
                        &format!("{fence}{pad}{}{pad}{fence}", if in_table { code.replace('|', "\\|") } else { code });
                }
            }
        }
        out
    }

    /// Lines after the first start with `indent`, and a single line break stays one.
    fn paragraphs(&self, text: &Text, indent: &str) -> String {
        let text = self.inline(text, false);
        let paragraphs =
            text.split("\n\n").map(|paragraph| paragraph.trim_matches('\n').replace('\n', &format!("  \n{indent}")));
        paragraphs.collect::<Vec<_>>().join(&format!("\n{}\n{indent}", indent.trim_end()))
    }

    fn table(&self, table: &Table) -> String {
        let cell = |cell: &Cell| match (cell.mark, self.inline(&cell.text, true).replace('\n', " ")) {
            (Mark::Active, text) if !text.is_empty() => format!("**▸{text}**"),
            (Mark::Excluded, text) => format!("~~{text}~~"),
            (_, text) => text,
        };
        let line = |cells: Vec<String>| {
            format!(
                "| {} |\n",
                (0..table.columns())
                    .map(|column| cells.get(column).map_or("", String::as_str))
                    .collect::<Vec<_>>()
                    .join(" | ")
            )
        };
        let header = line(table.header.iter().map(|text| cell(&Cell::plain(text))).collect())
            + &line(vec!["---".to_owned(); table.columns()]);
        header + &table.rows.iter().map(|row| line(row.iter().map(cell).collect())).collect::<String>()
    }

    fn figure(&self, pane: &Pane) -> String {
        let body = match &pane.view {
            View::Table(table) if table.columns() > 0 => self.table(table),
            view => {
                let picture = draw::draw(view, self.0, Room { width: 96, height: None });
                let lines: String =
                    (0..picture.size().1).map(|y| row(&picture, y, 0, false).trim_end().to_owned() + "\n").collect();
                format!("{fence}text\n{lines}{fence}\n", fence = fence(&lines, 3))
            }
        };
        format!("**{}**\n\n{body}", self.inline(&pane.title, false))
    }
}

impl Writer for Markdown {
    fn begin(&self, _title: &Text) -> String {
        format!("<!-- {STAMP} -->\n")
    }

    fn block(&self, block: &Block) -> String {
        let body = match block {
            Block::Heading(level, title) => {
                format!("{} {}\n", "#".repeat(*level), self.inline(title, false).replace('\n', " "))
            }
            Block::Credit(text) => format!("*{}*\n", self.inline(text, false).replace('\n', " ")),
            Block::Paragraph(text) => self.paragraphs(text, "") + "\n",
            Block::Note(label, text) => format!("> {}\n", self.paragraphs(&common::labelled(label, text), "> ")),
            Block::Facts(facts) => {
                let fact = |(label, value): &(Text, Text)| {
                    if label.is_empty() { value.clone() } else { common::labelled(label, value) }
                };
                facts.iter().map(|pair| format!("- {}\n", self.paragraphs(&fact(pair), "  "))).collect()
            }
            Block::Items(items) => items
                .iter()
                .map(|(number, text)| {
                    format!("{number}. {}\n", self.paragraphs(text, &" ".repeat(number.to_string().len() + 2)))
                })
                .collect(),
            Block::Figures(panes) => panes.iter().map(|pane| self.figure(pane)).collect::<Vec<_>>().join("\n"),
        };
        format!("\n{body}")
    }
}
