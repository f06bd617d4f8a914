//! A table with its cells set and its columns measured.

use std::ops::Range;

use crate::draw::look::{Look, width};
use crate::draw::picture::{Ink, Picture};
use crate::lang::Text;
use crate::trace::Table;

/// The gaps between columns.
pub(super) const ROOMY: usize = 2;
pub(super) const TIGHT: usize = 1;

/// Cuts columns of these widths into groups that fit `room`. Each group after the first also repeats `kept` columns.
pub(crate) fn column_groups(widths: &[usize], gap: usize, kept: usize, room: usize) -> Vec<Range<usize>> {
    let repeated: usize = widths.iter().take(kept).map(|width| width + gap).sum();
    let (mut groups, mut start, mut used) = (Vec::new(), 0, 0);
    for (column, width) in widths.iter().enumerate() {
        if column > start.max(kept) && used + width > room {
            groups.push(start..column);
            (start, used) = (column, repeated);
        }
        used += width + gap;
    }
    groups.push(start..widths.len());
    groups
}

pub(super) struct Measured<'a> {
    pub(super) table: &'a Table,
    pub(super) look: Look,
    pub(super) header: Vec<String>,
    pub(super) cells: Vec<Vec<String>>,
    pub(super) widths: Vec<usize>,
}

impl<'a> Measured<'a> {
    pub(super) fn new(table: &'a Table, look: Look) -> Self {
        let header: Vec<String> = table.header.iter().map(|text| look.text(text)).collect();
        let cells: Vec<Vec<String>> =
            table.rows.iter().map(|row| row.iter().map(|cell| look.text(&cell.text)).collect()).collect();
        let rows = || {
            cells
                .iter()
                .zip(&table.rows)
                .filter(|(_, row)| !Table::is_gap(row))
                .map(|(cells, _)| cells)
                .chain([&header])
        };
        let widths = (0..table.columns())
            .map(|column| rows().filter_map(|row| row.get(column)).map(|text| width(text)).max().unwrap_or(0))
            .collect();
        Self { table, look, widths, header, cells }
    }

    /// A column with nothing in it is left out.
    pub(super) fn pages(&self, room: usize) -> Vec<Vec<usize>> {
        let kept = self.table.row_headings();
        let columns = |group: Range<usize>| {
            (0..kept.min(group.start)).chain(group).filter(|&column| self.widths[column] > 0).collect()
        };
        column_groups(&self.widths, 2, kept, room).into_iter().map(columns).collect()
    }

    pub(super) fn header_rows(&self) -> usize {
        usize::from(!self.header.is_empty())
    }

    /// The pages one under another.
    pub(super) fn draw(&self, pages: &[Vec<usize>], gap: usize) -> Picture {
        let mut picture = Picture::new(self.look);
        let mut top = 0;
        for columns in pages {
            let is_shown = |&row: &usize| {
                let is_blank = columns.iter().all(|&column| self.cells[row].get(column).is_none_or(String::is_empty));
                pages.len() == 1 || Table::is_gap(&self.table.rows[row]) || !is_blank
            };
            let rows: Vec<usize> = (0..self.table.rows.len()).filter(is_shown).collect();
            let places = self.places(columns, 0, gap);
            self.put_part(&mut picture, &places, (0, top), &rows);
            top += self.header_rows() + rows.len() + 1;
            picture.stops = places.iter().map(|place| place.left - 1).collect();
            let pinned_columns = places.get(self.table.row_headings()).map_or(0, |place| place.left - 1);
            picture.pinned = (pinned_columns, self.header_rows());
        }
        picture
    }

    /// Each column has room for a sign before it.
    pub(super) fn places(&self, columns: &[usize], left: usize, gap: usize) -> Vec<Place> {
        let mut places = Vec::new();
        let mut left = left + 1;
        for &column in columns {
            let mut cells = self.table.rows.iter().filter_map(|row| row.get(column));
            let is_flush_right = cells.any(|cell| matches!(cell.text, Text::Integer(_)));
            places.push(Place { column, left, width: self.widths[column], is_flush_right });
            left += self.widths[column] + gap;
        }
        places
    }

    /// The header, and these rows under it.
    pub(super) fn put_part(
        &self,
        picture: &mut Picture,
        places: &[Place],
        (left, top): (usize, usize),
        rows: &[usize],
    ) {
        if !self.header.is_empty() {
            for place in places {
                let text = self.header.get(place.column).map_or("", String::as_str);
                picture.put(place.start_of(text), top, text, Ink::Heading);
            }
        }
        for (&row, y) in rows.iter().zip(top + self.header_rows()..) {
            if Table::is_gap(&self.table.rows[row]) {
                picture.put(left + 1, y, &self.cells[row][0], Ink::Faint);
            } else {
                self.put_row(picture, places, row, y);
            }
        }
    }

    fn put_row(&self, picture: &mut Picture, places: &[Place], row: usize, y: usize) {
        let cells = &self.table.rows[row];
        let texts = &self.cells[row];
        // A row with nothing in it still takes a line.
        picture.put(0, y, "", Ink::Plain);
        let is_uniform = cells.iter().all(|cell| cell.emphasis == cells[0].emphasis);
        let filled = places.iter().filter(|place| texts.get(place.column).is_some_and(|text| !text.is_empty()));
        for (index, place) in filled.enumerate() {
            let cell = &cells[place.column];
            let text = &texts[place.column];
            let sign = Picture::sign(cell.emphasis);
            // One sign is enough for a row that is marked as a whole.
            if !is_uniform {
                picture.put(place.start_of(text) - 1, y, sign, cell.emphasis.into());
            } else if index == 0 {
                picture.put(place.left - 1, y, sign, cell.emphasis.into());
            }
            picture.put(place.start_of(text), y, text, Ink::from(cell));
        }
    }
}

/// Where a column is drawn.
pub(super) struct Place {
    column: usize,
    left: usize,
    width: usize,
    is_flush_right: bool,
}

impl Place {
    fn start_of(&self, text: &str) -> usize {
        if self.is_flush_right { self.left + self.width - width(text) } else { self.left }
    }
}
