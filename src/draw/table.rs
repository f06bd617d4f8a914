//! Tables.

mod folding;
#[cfg(test)]
mod tests;
mod wrapping;

use std::ops::Range;

use self::wrapping::Numbers;
use super::{Ink, Look, Picture, Room, width};
use crate::lang::Text;
use crate::trace::Table;

/// The gaps between columns.
const ROOMY: usize = 2;
const TIGHT: usize = 1;

/// Cuts columns of these widths into groups that fit `room`. Each group after the first also repeats `kept` columns.
pub(super) fn column_groups(widths: &[usize], gap: usize, kept: usize, room: usize) -> Vec<Range<usize>> {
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

struct Measured<'a> {
    table: &'a Table,
    look: Look,
    header: Vec<String>,
    cells: Vec<Vec<String>>,
    widths: Vec<usize>,
}

/// The columns of each part of a table that is cut to fit a page this wide.
pub(crate) fn pages(table: &Table, look: Look, room: usize) -> Vec<Vec<usize>> {
    Measured::new(table, look).pages(room)
}

/// The rows of each part of a long table. A narrow one is folded into parts that stand side by side, and any other is
/// cut where a page of `most` rows ends.
pub(crate) fn folds(table: &Table, look: Look, room: usize, most: usize) -> Vec<Range<usize>> {
    const LONG: usize = 18;
    let (rows, width) =
        (table.rows.len(), Measured::new(table, look).widths.iter().map(|width| width + 2).sum::<usize>());
    let abreast = (room / (width + 8)).clamp(1, rows.div_ceil(LONG).max(1));
    let each = rows.div_ceil(rows.div_ceil(most).max(1).next_multiple_of(abreast)).max(1);
    (0..rows).step_by(each).map(|start| start..rows.min(start + each)).collect()
}

/// Roomy, then tight, then wrapped. On a page, a table that is too wide goes on below. On the screen, one that is too
/// long goes on beside.
pub(super) fn drawings(table: &Table, look: Look, room: Room) -> Vec<Picture> {
    let measured = Measured::new(table, look);
    let whole = measured.pages(usize::MAX);
    let mut drawings = vec![measured.draw(&whole, ROOMY), measured.draw(&whole, TIGHT)];
    if room.height.is_some() {
        drawings.extend(measured.wrapped(room.width, Numbers::StayWhole));
        drawings.extend(measured.folded(room));
    } else {
        if table.header.is_empty() && table.columns() == 2 {
            drawings.extend(measured.wrapped(room.width, Numbers::MayBreak));
        }
        drawings.push(measured.draw(&measured.pages(room.width.saturating_sub(1)), ROOMY));
    }
    drawings
}

/// The sizes at which a table is whole on a screen this wide, the best-looking first.
pub(super) fn sizes(table: &Table, look: Look, width: usize) -> Vec<(usize, usize)> {
    let measured = Measured::new(table, look);
    let whole = measured.pages(usize::MAX);
    let mut sizes = vec![measured.draw(&whole, ROOMY).size(), measured.draw(&whole, TIGHT).size()];
    sizes.extend(measured.folds(width).into_iter().map(|fold| measured.size_of(fold)));
    for width in [width, width * 2 / 3, width / 2] {
        sizes.extend(measured.wrapped(width, Numbers::StayWhole).map(|picture| (width, picture.size().1)));
    }
    sizes
}

impl<'a> Measured<'a> {
    fn new(table: &'a Table, look: Look) -> Self {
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
    fn pages(&self, room: usize) -> Vec<Vec<usize>> {
        let kept = self.table.row_headings();
        let columns = |group: Range<usize>| {
            (0..kept.min(group.start)).chain(group).filter(|&column| self.widths[column] > 0).collect()
        };
        column_groups(&self.widths, 2, kept, room).into_iter().map(columns).collect()
    }

    fn header_rows(&self) -> usize {
        usize::from(!self.header.is_empty())
    }

    /// The pages one under another.
    fn draw(&self, pages: &[Vec<usize>], gap: usize) -> Picture {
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
    fn places(&self, columns: &[usize], left: usize, gap: usize) -> Vec<Place> {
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
    fn put_part(&self, picture: &mut Picture, places: &[Place], (left, top): (usize, usize), rows: &[usize]) {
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
struct Place {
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
