//! A document for a terminal.

use std::io::{self, Write};

use crossterm::style::Stylize;

use super::block::{Answer, Block, ToldStep, Writer};
use super::style::Style;
use crate::draw::{self, Ink, Look, Picture, Room, width};
use crate::lang::{Text, common, handout as say};
use crate::math::digit_string;
use crate::trace::{Pane, StatedRule, Value};

pub(super) struct Plain(pub(super) Style);

/// Attributes alone, which suit light and dark terminals, and one colour for what is active.
pub(crate) fn paint(text: &str, ink: Ink, colour: bool) -> String {
    match ink {
        _ if !colour || text.trim().is_empty() => text.to_owned(),
        Ink::Active | Ink::ActiveTinted(_) => text.bold().dark_magenta().to_string(),
        Ink::Heading => text.bold().to_string(),
        Ink::Faint | Ink::Excluded => text.dim().to_string(),
        Ink::Plain | Ink::Line | Ink::Tinted(_) => text.to_owned(),
    }
}

/// A row of a picture, padded to `columns`.
pub(super) fn row(picture: &Picture, y: usize, columns: usize, colour: bool) -> String {
    let runs = picture.runs(y, 0..usize::MAX);
    let used: usize = runs.iter().map(|(run, _)| width(run)).sum();
    runs.iter().map(|(run, ink)| paint(run, *ink, colour)).collect::<String>()
        + &" ".repeat(columns.saturating_sub(used))
}

impl Plain {
    /// `label` starts the first line, and the others hang under its end.
    fn hanging(&self, label: &str, text: &Text) -> String {
        let indent = width(label).min(self.0.width / 2);
        let room = self.0.width.saturating_sub(width(label)).max(20);
        let mut written = String::new();
        for stretches in self.0.look.stressed_lines(text, room) {
            let mut line = if written.is_empty() { label.to_owned() } else { " ".repeat(indent) };
            for (stretch, is_stressed) in stretches {
                line += &paint(&stretch, if is_stressed { Ink::Heading } else { Ink::Plain }, self.0.colour);
            }
            written += line.trim_end();
            written.push('\n');
        }
        written
    }

    fn rule(&self, rule: &StatedRule) -> String {
        let label = self.0.look.text(&rule.label());
        self.hanging(&format!("{label:>4}  {}", "    ".repeat(rule.depth)), &rule.wording)
    }

    fn step(&self, step: &ToldStep) -> String {
        let label = step.number.map_or("   - ".to_owned(), |number| format!("{number:>3}. "));
        self.hanging(&label, &step.sentence.clone().then(step.tag())) + &self.working(step)
    }

    fn working(&self, step: &ToldStep) -> String {
        const MARGIN: &str = "       ";
        let mut lines = String::new();
        for line in &step.working {
            for row in self.0.look.working_lines(line, self.0.width.saturating_sub(MARGIN.len()).max(20)) {
                lines += &format!("{MARGIN}{row}\n");
            }
        }
        lines
    }

    fn answer(&self, answer: &Answer) -> String {
        let paragraph = |text: &Text| if text.is_empty() { String::new() } else { self.hanging("     ", text) };
        let mut lines = String::new();
        if let Some((label, value)) = &answer.result {
            lines += &self.hanging(&self.0.look.signs("   ▸ "), &common::labelled(label, value));
        }
        lines += &paragraph(&answer.explained());
        for step in &answer.working {
            lines += &(paragraph(&step.sentence) + &self.working(step));
        }
        lines
    }

    fn heading(&self, level: usize, title: &Text) -> String {
        let look = self.0.look;
        let title = look.text(title);
        let rule =
            ["━", "─", "·"].get(level - 1).map(|rule| look.signs(&rule.repeat(width(&title).min(self.0.width))) + "\n");
        format!("{}\n{}", paint(&title, Ink::Heading, self.0.colour), rule.unwrap_or_default())
    }

    /// Side by side as far as they fit.
    pub(super) fn figures(&self, panes: &[Pane]) -> String {
        const GAP: usize = 3;
        let Style { look, colour, width: room, .. } = self.0;
        let drawn = panes.iter().map(|pane| {
            (look.text(&pane.title), draw::draw(&pane.view, look, Room { width: room.saturating_sub(1), height: None }))
        });
        let mut bands: Vec<Vec<(String, Picture, usize)>> = Vec::new();
        let mut used = usize::MAX / 2;
        for (title, picture) in drawn.filter(|(_, picture)| picture.size().1 > 0) {
            let columns = picture.size().0.max(width(&title) + 1) + GAP;
            if used + columns > room + GAP {
                bands.push(Vec::new());
                used = 1;
            }
            used += columns;
            bands.last_mut().into_iter().for_each(|band| band.push((title.clone(), picture.clone(), columns)));
        }
        let mut text = String::new();
        for band in bands {
            let titles = band.iter().map(|(title, _, columns)| {
                format!(" {}{}", paint(title, Ink::Heading, colour), " ".repeat(columns - 1 - width(title)))
            });
            let height = band.iter().map(|(_, picture, _)| picture.size().1).max().unwrap_or(0);
            let rows = (0..height).map(|y| {
                band.iter().map(|(_, picture, columns)| row(picture, y, *columns, colour)).collect::<String>()
            });
            text.extend(
                [titles.collect::<String>()]
                    .into_iter()
                    .filter(|titles| !titles.trim().is_empty())
                    .chain(rows)
                    .map(|line| format!(" {line}").trim_end().to_owned() + "\n"),
            );
            text.push('\n');
        }
        text
    }
}

impl Writer for Plain {
    fn begin(&self, _title: &Text) -> String {
        String::new()
    }

    fn block(&self, block: &Block) -> String {
        let look = self.0.look;
        let text = match block {
            Block::Heading(level, title) => self.heading(*level, title),
            Block::Chapter(_, title) => self.heading(2, title),
            Block::Letterhead(letterhead) => self.hanging("", &letterhead.in_lines()),
            Block::Contents(headings) => {
                self.hanging("", &say::contents())
                    + &headings.iter().map(|heading| self.hanging("  ", heading)).collect::<String>()
            }
            Block::Question(number, prompt) => return self.hanging(&format!("{number:>3}. "), prompt),
            Block::Answer(answer) => return self.answer(answer) + "\n" + &self.figures(answer.figure.as_slice()),
            Block::ToAnswer(number, prompt, lines) => {
                self.hanging(&format!("{number:>3}. "), prompt) + &"\n".repeat(*lines)
            }
            Block::NewPage => "\u{c}".to_owned(),
            Block::Credit(text) | Block::Paragraph(text) | Block::Owner(text) => self.hanging("", text),
            Block::Note(label, text) => self.hanging("  ", &common::labelled(label, text)),
            Block::Facts(facts) => {
                let labels: Vec<String> = facts
                    .iter()
                    .map(|(label, _)| if label.is_empty() { "-".to_owned() } else { look.text(label) + " " })
                    .collect();
                let widest = labels.iter().map(|label| width(label)).max().unwrap_or(0).min(self.0.width / 2);
                labels
                    .iter()
                    .zip(facts)
                    .map(|(label, (_, value))| {
                        self.hanging(&format!("  {label}{} ", " ".repeat(widest.saturating_sub(width(label)))), value)
                    })
                    .collect()
            }
            Block::Items(items) => {
                items.iter().map(|(number, text)| self.hanging(&format!("{number:>3}. "), text)).collect()
            }
            Block::Rules(rules) => rules.all().iter().map(|rule| self.rule(rule)).collect(),
            Block::Steps(steps) => steps.iter().map(|step| self.step(step)).collect(),
            Block::Figures(panes) => return self.figures(panes),
        };
        text + "\n"
    }
}

/// A result in full, on one line. A long one is written as it is made.
pub(crate) fn write_value(out: &mut dyn Write, value: &Value, look: Look) -> io::Result<()> {
    const PIECE: usize = 1 << 12;
    match (value, value.as_digits(), value.items().filter(|items| items.len() > PIECE)) {
        (_, Some(digits), _) => {
            digits.chunks(1 << 16).try_for_each(|chunk| out.write_all(digit_string(chunk).as_bytes()))
        }
        (Value::List(_), _, Some(items)) => items.iter().enumerate().try_for_each(|(index, item)| {
            write!(out, "{}{}", if index > 0 { " " } else { "" }, look.text(&item.item_text()))
        }),
        (Value::Map(map), _, Some(_)) => map.iter().enumerate().try_for_each(|(index, entry)| {
            let joint = if matches!(entry.1, Value::Map(_)) { "; " } else { " " };
            write!(
                out,
                "{}{}",
                if index > 0 { joint } else { "" },
                look.text(&Value::Map([entry].into_iter().collect()).text())
            )
        }),
        _ => out.write_all(look.text(&value.text()).as_bytes()),
    }
}
