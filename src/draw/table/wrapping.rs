//! A table whose last column holds long texts, which go on over several lines.

use super::measured::{Measured, ROOMY};
use crate::draw::look::{Look, width};
use crate::draw::picture::Picture;
use crate::lang::Text;
use crate::trace::{Cell, Table};

/// A narrower text is not worth reading down.
const NARROWEST_WRAP: usize = 20;

/// What becomes of a number that is longer than a line. The screen can scroll along it, and a page cannot.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Numbers {
    StayWhole,
    MayBreak,
}

impl Measured<'_> {
    /// With each text of the last column on as many lines as it takes. `None` if none needs it, or one cannot.
    pub(super) fn wrapped(&self, room: usize, numbers: Numbers) -> Option<Picture> {
        let (&widest, others) = self.widths.split_last()?;
        let last = others.len();
        let taken: usize = others.iter().filter(|&&width| width > 0).map(|width| width + ROOMY).sum();
        let room = room.checked_sub(1 + taken)?;
        let heading = self.header.get(last).map_or(0, |heading| width(heading));
        if room >= widest || room < NARROWEST_WRAP.max(heading) {
            return None;
        }
        let mut table = self.table.clone();
        table.rows.clear();
        for row in &self.table.rows {
            let Some(cell) = row.get(last).filter(|_| !Table::is_gap(row)) else {
                table.rows.push(row.clone());
                continue;
            };
            let mut before = row[..last].to_vec();
            let lines = self.look.lines(&cell.text, room);
            if numbers == Numbers::StayWhole && cuts_a_number(&cell.text, &lines, self.look) {
                return None;
            }
            for line in lines {
                table.rows.push([before, vec![Cell { text: Text::plain(line), ..*cell }]].concat());
                before = vec![Cell::default(); last];
            }
        }
        let measured = Measured::new(&table, self.look);
        Some(measured.draw(&measured.pages(usize::MAX), ROOMY))
    }
}

fn cuts_a_number(text: &Text, lines: &[String], look: Look) -> bool {
    match text {
        _ if lines.len() == 1 => false,
        // Symbols or digits in a row, which may be cut anywhere.
        Text::Code(_) | Text::Message(_) | Text::Input(_) => false,
        Text::Integer(_) | Text::Number(..) | Text::Both(..) | Text::Interval(..) => true,
        _ => numbers_in(&lines.join(" ")) != numbers_in(&look.text(text)),
    }
}

fn numbers_in(text: &str) -> Vec<&str> {
    text.split(' ').filter(|word| word.contains(|c: char| c.is_ascii_digit())).collect()
}
