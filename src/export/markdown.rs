//! Markdown as code hosts read it: tables as tables, and other figures drawn in characters.

use super::block::{Answer, Block, STAMP, ToldStep, Writer};
use super::tex_formula;
use super::text::row;
use crate::draw::{self, Look, Room};
use crate::lang::{Atom, Mark, Piece, Run, Text, common, handout as say, on_one_line};
use crate::math::Charset;
use crate::trace::{Cell, Emphasis, Pane, StatedRule, Table, View};

pub(super) struct Markdown(pub(super) Look);

/// More backticks than `text` has in a row, and at least `least`.
fn fence(text: &str, least: usize) -> String {
    "`".repeat(text.split(|c| c != '`').map(|run| run.len() + 1).max().unwrap_or(1).max(least))
}

/// The web address that `text` starts with, without the punctuation of the sentence around it.
fn address(text: &str) -> Option<&str> {
    let scheme = ["https://", "http://", "ftp://"].into_iter().find(|scheme| text.starts_with(scheme))?;
    let is_part = |c: char| !c.is_whitespace() && !"<>|`\\;\"".contains(c);
    let end = text.find(|c| !is_part(c)).unwrap_or(text.len());
    let address = text[..end].trim_end_matches(['.', ',', ':', '!', '?', ')', '”', '»', '’']);
    (address.len() > scheme.len()).then_some(address)
}

/// Whether a mark between `line` and `rest` would open a list, underline a heading or start a link.
fn is_syntax(line: &str, mark: char, rest: &str) -> bool {
    let is_number = (1..10).contains(&line.len()) && line.bytes().all(|byte| byte.is_ascii_digit());
    let ends_word = rest.chars().next().is_none_or(char::is_whitespace);
    match mark {
        '-' | '+' | '=' => line.is_empty(),
        // Code hosts link what follows `www.`, backslashes included.
        '.' if line.ends_with("www") => true,
        '.' | ')' => is_number && ends_word,
        _ => "\\`*_[]>|~$#".contains(mark),
    }
}

fn escape(words: &str, out: &mut String) {
    let mut line_start = out.rfind('\n').map_or(0, |end| end + 1);
    let mut rest = words;
    while let Some(c) = rest.chars().next() {
        if let Some(address) = address(rest) {
            // A backslash in a bare address would become part of it. Between angle brackets none is needed.
            *out += &format!("<{address}>");
            rest = &rest[address.len()..];
            continue;
        }
        rest = &rest[c.len_utf8()..];
        let line = &out[line_start..];
        match c {
            ' ' if line.is_empty() => out.push_str("&nbsp;"),
            '<' => out.push_str("&lt;"),
            '&' => out.push_str("&amp;"),
            _ if is_syntax(line, c, rest) => out.extend(['\\', c]),
            _ => out.push(c),
        }
        if c == '\n' {
            line_start = out.len();
        }
    }
}

/// Whether it would need an escape in a formula, where each code host reads escapes in its own way.
fn is_awkward(atom: &Atom) -> bool {
    match atom {
        Atom::Code(code) => !code.chars().all(|c| c.is_ascii_alphanumeric() || ".,".contains(c)),
        Atom::Word(word) => !word.chars().all(|c| c.is_alphanumeric() || " '-.,".contains(c)),
        Atom::Sign(sign) => "%#$&_^~`\"\\".contains(*sign),
        _ => false,
    }
}

impl Markdown {
    /// A formula that holds an awkward symbol is spelt out as plain text.
    fn pieces(&self, text: &Text) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for piece in text.pieces(self.0.lang) {
            match piece {
                Piece::Formula(atoms) | Piece::Displayed(atoms) if atoms.iter().any(|atom| atom.holds(is_awkward)) => {
                    for run in on_one_line(&atoms, Charset::Unicode) {
                        match run {
                            Run::Words(words) => pieces.push(Piece::Words(words)),
                            Run::Code(code) => pieces.push(Piece::Code(code)),
                            Run::Stress(_) => {}
                        }
                    }
                }
                other => pieces.push(other),
            }
        }
        pieces
    }

    fn rule(&self, rule: &StatedRule) -> String {
        let label = self.inline(&rule.label(), false);
        format!("{}- **{label}** {}\n", "  ".repeat(rule.depth), self.inline(&rule.wording, false))
    }

    fn step(&self, step: &ToldStep) -> String {
        let label = step.number.map_or("- ".to_owned(), |number| format!("{number}. "));
        let lines = [step.sentence.clone().then(step.tag())].into_iter().chain(step.working.iter().cloned());
        format!("{label}{}\n", self.paragraphs(&Text::join(lines, "\n"), &" ".repeat(label.len())))
    }

    /// Indented, so that it belongs to its question's item.
    fn answer(&self, answer: &Answer) -> String {
        const INDENT: &str = "    ";
        let mut paragraphs = Vec::new();
        if let Some((label, value)) = &answer.result {
            let label = self.inline(&common::labelled(label, Text::Empty), false);
            paragraphs.push(format!("**{}** {}", label.trim_end(), self.inline(value, false)));
        }
        paragraphs.push(self.paragraphs(&answer.explained(), INDENT));
        for step in &answer.working {
            paragraphs
                .push(self.paragraphs(&Text::join([&step.sentence].into_iter().chain(&step.working), "\n"), INDENT));
        }
        paragraphs.retain(|paragraph| !paragraph.is_empty());
        let figure = answer.figure.as_ref().map(|pane| format!("\n{}", self.figure(pane)));
        format!("{INDENT}{}\n{}", paragraphs.join(&format!("\n\n{INDENT}")), figure.unwrap_or_default())
    }

    fn contents(&self, headings: &[Text]) -> String {
        let mut contents = format!("**{}**\n\n", self.inline(&say::contents(), false));
        for (heading, number) in headings.iter().zip(1..) {
            contents += &format!("- [{}](#exercise-{number})\n", self.one_line(heading));
        }
        contents
    }

    fn item(&self, number: usize, text: &Text) -> String {
        format!("{number}. {}\n", self.paragraphs(text, &" ".repeat(number.to_string().len() + 2)))
    }

    fn one_line(&self, text: &Text) -> String {
        self.inline(text, false).replace('\n', " ")
    }

    /// Line breaks are kept as they are.
    fn inline(&self, text: &Text, in_table: bool) -> String {
        let (mut out, mut pieces) = (String::new(), self.pieces(text).into_iter().peekable());
        // Where each open item starts, with its label.
        let mut items: Vec<(usize, String)> = Vec::new();
        while let Some(piece) = pieces.next() {
            match piece {
                Piece::Displayed(atoms) => out += &format!("\n$${}$$\n", tex_formula::formula(&atoms).trim()),
                Piece::Start(Mark::Emphasis) | Piece::End(Mark::Emphasis) => out += "*",
                Piece::Start(Mark::Strong) | Piece::End(Mark::Strong) => out += "**",
                Piece::Start(Mark::List { .. }) if items.is_empty() => out += "\n",
                Piece::Start(Mark::List { .. }) | Piece::End(Mark::List { .. }) => {}
                Piece::Start(Mark::Item(number)) => {
                    items.push((out.len(), number.map_or("- ".to_owned(), |number| format!("{number}. "))));
                }
                Piece::End(Mark::Item(_)) => {
                    let (start, label) = items.pop().expect("an item ends after it starts");
                    let item = out.split_off(start);
                    let next_line = format!("\n{}", " ".repeat(label.len()));
                    out += &format!(
                        "{label}{}\n",
                        item.trim().replace('\n', &next_line).replace(&format!("{next_line}\n"), "\n\n")
                    );
                }
                Piece::Words(words) => escape(&words, &mut out),
                Piece::Fraction(above, below) => escape(&format!("{above}/{below}"), &mut out),
                Piece::Formula(atoms) => out += &format!("${}$", tex_formula::formula(&atoms).trim()),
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
        let paragraphs = text
            .split("\n\n")
            .filter(|paragraph| !paragraph.is_empty())
            .map(|paragraph| paragraph.trim_matches('\n').replace('\n', &format!("  \n{indent}")));
        paragraphs.collect::<Vec<_>>().join(&format!("\n{}\n{indent}", indent.trim_end()))
    }

    fn table(&self, table: &Table) -> String {
        let cell = |cell: &Cell| match (cell.emphasis, self.inline(&cell.text, true).replace('\n', " ")) {
            (Emphasis::Active, text) if !text.is_empty() => format!("**▸{text}**"),
            (Emphasis::Excluded, text) => format!("~~{text}~~"),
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
        if pane.title.is_empty() { body } else { format!("**{}**\n\n{body}", self.inline(&pane.title, false)) }
    }
}

impl Writer for Markdown {
    fn begin(&self, _title: &Text) -> String {
        format!("<!-- {STAMP} -->\n")
    }

    fn block(&self, block: &Block) -> String {
        let body = match block {
            Block::Heading(level, title) => format!("{} {}\n", "#".repeat(*level), self.one_line(title)),
            Block::Letterhead(letterhead) => self.paragraphs(&letterhead.in_lines(), "") + "\n",
            Block::Contents(headings) => self.contents(headings),
            Block::Chapter(number, title) => {
                format!("<a id=\"exercise-{number}\"></a>\n\n## {}\n", self.one_line(title))
            }
            Block::Question(number, prompt) => self.item(*number, prompt),
            Block::Answer(answer) => self.answer(answer),
            Block::ToAnswer(number, prompt, lines) => {
                format!("{}\n{}\n", self.item(*number, prompt), "<br>".repeat(*lines))
            }
            Block::NewPage => "<div style=\"break-before: page\"></div>\n\n---\n".to_owned(),
            Block::Owner(name) => format!("**{}**\n", self.one_line(name)),
            Block::Credit(text) => format!("*{}*\n", self.one_line(text)),
            Block::Paragraph(text) => self.paragraphs(text, "") + "\n",
            Block::Note(label, text) => format!("> {}\n", self.paragraphs(&common::labelled(label, text), "> ")),
            Block::Facts(facts) => {
                let fact = |(label, value): &(Text, Text)| {
                    if label.is_empty() { value.clone() } else { common::labelled(label, value) }
                };
                facts.iter().map(|pair| format!("- {}\n", self.paragraphs(&fact(pair), "  "))).collect()
            }
            Block::Items(items) => items.iter().map(|(number, text)| self.item(*number, text)).collect(),
            // As a quotation, so that the steps after it do not join its list.
            Block::Rules(rules) => rules.all().iter().map(|rule| format!("> {}", self.rule(rule))).collect(),
            Block::Steps(steps) => steps.iter().map(|step| self.step(step)).collect(),
            Block::Figures(panes) => panes.iter().map(|pane| self.figure(pane)).collect::<Vec<_>>().join("\n"),
        };
        format!("\n{body}")
    }
}

#[cfg(test)]
mod tests {
    use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

    use super::*;

    /// What a reader of the paragraph sees. Any markup but a link is a failure.
    fn read_back(text: &str) -> String {
        let written = Markdown(Look::default()).block(&Block::Paragraph(Text::plain(text)));
        let mut seen = String::new();
        for event in Parser::new_ext(&written, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH) {
            match event {
                Event::Text(text) => seen += &text,
                Event::HardBreak => seen.push('\n'),
                Event::Start(Tag::Paragraph | Tag::Link { .. }) | Event::End(TagEnd::Paragraph | TagEnd::Link) => {}
                markup => panic!("{text:?} became {written:?}, with {markup:?}"),
            }
        }
        seen
    }

    #[test]
    fn a_paragraph_reads_as_it_was_typed() {
        let pieces = "21 . ) - + = # * _ ` ~ | > < & amp; [ ] ( ! \\ a https://a.org/ www. :".split(' ');
        let pieces: Vec<&str> = pieces.chain([" b", "\n2"]).collect();
        crate::tests::for_all(3000, |dice| {
            let text: String = (0..dice.within(1..=5)).map(|_| dice.pick(&pieces)).collect();
            assert_eq!(read_back(text.trim()), text.trim());
        });
        assert_eq!(read_back("21."), "21.");
    }

    #[test]
    fn an_address_has_no_backslashes() {
        let written = Markdown(Look::default()).inline(&Text::plain("See https://a.org/x_y#z, or a_b."), false);
        assert_eq!(written, r"See <https://a.org/x_y#z>, or a\_b.");
    }
}
