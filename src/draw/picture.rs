//! A grid of characters, each with its meaning.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::look::Look;
use crate::trace::{Cell, Emphasis, Tint};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Ink {
    #[default]
    Plain,
    Active,
    Faint,
    Excluded,
    Heading,
    /// Branches, rules and axes.
    Line,
    Tinted(Tint),
    ActiveTinted(Tint),
}

impl Ink {
    pub(crate) fn is_active(self) -> bool {
        matches!(self, Self::Active | Self::ActiveTinted(_))
    }
}

impl From<&Cell> for Ink {
    fn from(cell: &Cell) -> Self {
        match (cell.emphasis, cell.tint) {
            (Emphasis::Plain, Some(tint)) => Self::Tinted(tint),
            (Emphasis::Active, Some(tint)) => Self::ActiveTinted(tint),
            (emphasis, _) => emphasis.into(),
        }
    }
}

impl From<Emphasis> for Ink {
    fn from(emphasis: Emphasis) -> Self {
        [Self::Plain, Self::Active, Self::Faint, Self::Excluded][emphasis as usize]
    }
}

/// Stands in the second column of a wide character.
const COVERED: char = '\0';

#[derive(Clone, Default)]
pub(crate) struct Picture {
    rows: Vec<Vec<(char, Ink)>>,
    ascii: bool,
    /// The columns and rows of what is active, or of its last part if it is spread far.
    pub(crate) focus: Option<(Range<usize>, Range<usize>)>,
    /// The end of the last thing that is active.
    pub(crate) latest: (usize, usize),
    /// Columns and rows of headings, which stay put when the rest scrolls.
    pub(crate) pinned: (usize, usize),
    /// The columns where a scrolled view may start without cutting a cell.
    pub(crate) stops: Vec<usize>,
}

impl Picture {
    pub(super) fn new(look: Look) -> Self {
        Self { ascii: look.ascii, ..Self::default() }
    }

    pub(crate) fn size(&self) -> (usize, usize) {
        (self.rows.iter().map(Vec::len).max().unwrap_or(0), self.rows.len())
    }

    /// Gives the column after the text.
    pub(super) fn put(&mut self, start: usize, y: usize, text: &str, ink: Ink) -> usize {
        if self.rows.len() <= y {
            self.rows.resize(y + 1, Vec::new());
        }
        let plain = (self.ascii && !text.is_ascii()).then(|| Look { ascii: true, ..Look::default() }.signs(text));
        let (row, mut x) = (&mut self.rows[y], start);
        for c in plain.as_deref().unwrap_or(text).chars() {
            for column in 0..c.width().unwrap_or(0) {
                if row.len() <= x {
                    row.resize(x + 1, (' ', Ink::Plain));
                }
                row[x] = (if column == 0 { c } else { COVERED }, ink);
                x += 1;
            }
        }
        if ink.is_active() && x > start {
            let (columns, rows) = self.focus.take().unwrap_or((start..x, y..y + 1));
            self.focus = Some((columns.start.min(start)..columns.end.max(x), rows.start.min(y)..rows.end.max(y + 1)));
            self.latest = (x, y + 1);
        }
        x
    }

    /// The sign that tells a mark without colour.
    pub(super) fn sign(emphasis: Emphasis) -> &'static str {
        ["", "▸", "", "✗"][emphasis as usize]
    }

    /// A cell's text, after its sign.
    pub(super) fn label(cell: &Cell, look: Look) -> String {
        Self::sign(cell.emphasis).to_owned() + &look.text(&cell.text)
    }

    pub(super) fn at(&self, x: usize, y: usize) -> char {
        self.rows.get(y).and_then(|row| row.get(x)).map_or(' ', |&(c, _)| c)
    }

    fn is_figure(&self, x: usize, y: usize) -> bool {
        matches!(self.at(x, y), '0'..='9' | '.' | ',' | '/')
    }

    /// The columns without a number that runs over either end, which could be read as another.
    fn whole_numbers(&self, y: usize, columns: &Range<usize>) -> Range<usize> {
        let splits = |x: usize| x > 0 && self.is_figure(x - 1, y) && self.is_figure(x, y);
        let mut whole = columns.clone();
        while whole.start < whole.end && splits(whole.start) {
            whole.start += 1;
        }
        while whole.start < whole.end && splits(whole.end) {
            whole.end -= 1;
        }
        whole
    }

    /// The runs of one ink in some columns of a row. Half a wide character is a space, and a number that would be
    /// cut gives way to an ellipsis.
    pub(crate) fn runs(&self, y: usize, columns: Range<usize>) -> Vec<(String, Ink)> {
        let whole = self.whole_numbers(y, &columns);
        let ellipsis = if self.ascii { '_' } else { '…' };
        let mut runs: Vec<(String, Ink)> = Vec::new();
        for (x, &(c, ink)) in self.rows.get(y).into_iter().flatten().enumerate().take(columns.end).skip(columns.start) {
            let is_halved = (c == COVERED && x == columns.start) || (c.width() == Some(2) && x + 1 == columns.end);
            let c = match c {
                _ if x + 1 == whole.start || x == whole.end => ellipsis,
                _ if is_halved || !whole.contains(&x) => ' ',
                _ => c,
            };
            match runs.last_mut() {
                _ if c == COVERED => {}
                Some((run, last)) if *last == ink => run.push(c),
                _ => runs.push((c.into(), ink)),
            }
        }
        runs
    }
}
