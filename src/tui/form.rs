//! Where an answer is typed: one field, or a grid with a cell for each entry of a code or a table.

use super::field::{Field, Typing};
use super::keys::Action;
use super::paint::{BOLD, FAINT, Line, PLAIN};
use crate::draw::{Look, width};
use crate::lang::{Text, common, screen as say};
use crate::math::{Name, listing};
use crate::trace::Value;

const MOST_ROWS: usize = 64;
const MOST_COLUMNS: usize = 12;

enum Rows {
    /// There is one field, and no grid.
    None,
    Named(Vec<Name>),
    /// The student names each row in its first cell, and there is always a blank one at the end.
    Open,
}

pub(super) struct Form {
    rows: Rows,
    /// Of a table of tables; else empty.
    columns: Vec<Name>,
    /// Row by row.
    cells: Vec<Field>,
    focus: usize,
}

impl Form {
    /// With `secret_names`, finding the rows is part of the question.
    pub(super) fn new(expected: &Value, secret_names: bool, typed: &str) -> Self {
        let plain = || Self { rows: Rows::None, columns: Vec::new(), cells: vec![Field::new(typed)], focus: 0 };
        let Value::Map(map) = expected else { return plain() };
        let mut columns: Vec<Name> = Vec::new();
        for (_, row) in map.iter().take(MOST_ROWS) {
            (0..=MOST_COLUMNS)
                .map_while(|index| row.name_at(index))
                .for_each(|name| columns.extend((!columns.contains(&name)).then_some(name)));
        }
        let is_counts = matches!(map.get(0), Some((_, Value::Exact(..)))) && secret_names;
        if !(1..=MOST_ROWS).contains(&map.len()) || columns.len() > MOST_COLUMNS || is_counts {
            return plain();
        }
        let rows = if secret_names { Rows::Open } else { Rows::Named(map.iter().map(|(name, _)| name).collect()) };
        let mut form = Self { rows, columns, cells: Vec::new(), focus: 0 };
        // An answer that the grid cannot hold stays as it was typed.
        if form.fill(typed).is_some() { form } else { plain() }
    }

    /// Cells in a row.
    fn stride(&self) -> usize {
        self.columns.len().max(1) + usize::from(matches!(self.rows, Rows::Open))
    }

    fn fill(&mut self, typed: &str) -> Option<()> {
        let named = |names: &[Name], typed: &str| names.iter().position(|name| name.shown() == listing::unquote(typed));
        let entries =
            |text: &str| if text.trim().is_empty() { Some(Vec::new()) } else { listing::pairs(text, |_| false) };
        let rows = match self.columns.is_empty() {
            true => entries(typed)?,
            false => listing::split(typed, |c| c == ';')
                .into_iter()
                .map(|row| listing::split_once(row, &[':']).map(|(name, cells)| (name.to_owned(), cells.to_owned())))
                .collect::<Option<_>>()?,
        };
        let (stride, first) = (self.stride(), usize::from(matches!(self.rows, Rows::Open)));
        let mut cells = vec![
            Field::default();
            stride * if let Rows::Named(names) = &self.rows { names.len() } else { rows.len() + 1 }
        ];
        for (index, (name, text)) in rows.iter().enumerate() {
            let start = stride * if let Rows::Named(names) = &self.rows { named(names, name)? } else { index };
            if first == 1 {
                cells[start] = Field::new(&listing::unquote(name));
            }
            match self.columns.is_empty() {
                true => cells[start + first] = Field::new(text),
                false => entries(text)?.iter().try_for_each(|(column, text)| {
                    named(&self.columns, column).map(|column| cells[start + first + column] = Field::new(text))
                })?,
            }
        }
        self.cells = cells;
        Some(())
    }

    pub(super) fn is_grid(&self) -> bool {
        !matches!(self.rows, Rows::None)
    }

    pub(super) fn advice(&self) -> Option<Text> {
        matches!(self.rows, Rows::Open)
            .then(|| if self.columns.is_empty() { say::open_code() } else { say::open_table() })
    }

    /// The answer as it would be typed on one line.
    pub(super) fn typed(&self) -> String {
        let filled: Vec<&Field> = self.cells.iter().filter(|cell| !cell.is_blank()).collect();
        match filled[..] {
            _ if !self.is_grid() => return self.cells[0].text().to_owned(),
            // The whole answer was typed into one cell.
            [cell] if cell.text().trim().contains(['=', ':', ' ']) && self.cells.len() > 1 => {
                return cell.text().to_owned();
            }
            _ => {}
        }
        let row = |(index, cells): (usize, &[Field])| {
            let (name, values) = if let Rows::Named(names) = &self.rows {
                (names[index].shown(), cells)
            } else {
                (cells[0].text().trim().to_owned(), &cells[1..])
            };
            let entries = self
                .columns
                .iter()
                .zip(values)
                .filter(|(_, cell)| !cell.is_blank())
                .map(|(column, cell)| format!("{}={}", listing::quote(&column.shown()), cell.text().trim()));
            match self.columns.is_empty() {
                true => format!("{}={}", listing::quote(&name), values[0].text().trim()),
                false => format!("{}: {}", listing::quote(&name), entries.collect::<Vec<_>>().join(" ")),
            }
        };
        self.cells
            .chunks(self.stride())
            .enumerate()
            .filter(|(_, cells)| !cells.iter().all(Field::is_blank))
            .map(row)
            .collect::<Vec<_>>()
            .join("; ")
    }

    pub(super) fn take(&mut self, typing: &Typing) {
        if matches!(typing, Typing::Paste(text) if self.is_grid() && text.contains('=') && self.cells.iter().all(Field::is_blank) && self.fill(text).is_some())
        {
            return;
        }
        self.cells[self.focus].take(typing);
        if matches!(self.rows, Rows::Open)
            && !self.cells[self.cells.len() - self.stride()..].iter().all(Field::is_blank)
        {
            self.cells.extend(vec![Field::default(); self.stride()]);
        }
    }

    /// Says whether the answer is complete, and is to be judged.
    pub(super) fn act(&mut self, action: Action) -> bool {
        let (stride, len) = (self.stride(), self.cells.len());
        match action {
            Action::Focus(by) => self.focus = (self.focus + len).saturating_add_signed(by) % len,
            Action::Move(by) => {
                self.focus = self
                    .focus
                    .checked_add_signed(by * stride as isize)
                    .filter(|&focus| focus < len)
                    .unwrap_or(self.focus)
            }
            Action::Select(cell) => self.focus = cell.min(len - 1),
            Action::Confirm => {
                // On the blank last row the answer is over, unless that is all there is.
                let is_past_end = matches!(self.rows, Rows::Open) && self.focus + stride >= len && len > stride;
                let is_whole = self.typed() == self.cells[self.focus].text() && !self.cells[self.focus].is_blank();
                match (self.focus + 1..len).find(|&cell| self.cells[cell].is_blank()) {
                    Some(next) if !is_past_end && !is_whole => self.focus = next,
                    _ => return true,
                }
            }
            _ => return action == Action::Check,
        }
        false
    }

    /// Its lines, and which of them has the focus. A grid of few columns is set in several panels side by side.
    pub(super) fn lines(&self, columns: usize, look: Look) -> (Vec<Line>, usize) {
        if !self.is_grid() {
            return (vec![self.cells[0].line(columns.max(1), true, look)], 0);
        }
        let (stride, name) = (self.stride(), |name: &Name| look.text(&name.clone().into()));
        let labels: Vec<String> =
            if let Rows::Named(names) = &self.rows { names.iter().map(name).collect() } else { Vec::new() };
        let indent = labels.iter().map(|label| width(label) + 1).max().unwrap_or(0);
        let size = (columns.saturating_sub(indent) / stride).clamp(4, if self.columns.is_empty() { 11 } else { 9 }) - 1;
        let rows = self.cells.len() / stride;
        let panels =
            if matches!(self.rows, Rows::Open) { 1 } else { (columns / (indent + stride * (size + 1) + 2)).max(1) };
        let height = rows.div_ceil(if self.columns.is_empty() { panels } else { 1 }).max(rows.min(4));
        let row = |row: usize| {
            let cells = (row * stride..(row + 1) * stride)
                .map(|cell| self.cells[cell].line(size, cell == self.focus, look).clicked(Action::Select(cell)));
            cells
                .fold(Line::of(labels.get(row).cloned().unwrap_or_default(), BOLD).padded(indent), |line, cell| {
                    line.then(cell).with(" ", PLAIN)
                })
                .with("  ", PLAIN)
        };
        let first = matches!(self.rows, Rows::Open)
            .then(|| look.text(&if self.columns.is_empty() { common::phrase() } else { common::context() }));
        let second = (first.is_some() && self.columns.is_empty()).then(|| look.text(&common::word()));
        let headings: Vec<String> = first.into_iter().chain(second).chain(self.columns.iter().map(name)).collect();
        let header = headings
            .iter()
            .fold(Line::default().padded(indent), |line, heading| line.then(Line::of(heading, FAINT).padded(size + 1)));
        let body = (0..height).map(|line| (line..rows).step_by(height).map(row).fold(Line::default(), Line::then));
        (
            (!headings.is_empty()).then_some(header).into_iter().chain(body).collect(),
            usize::from(!headings.is_empty()) + self.focus / stride % height,
        )
    }
}
