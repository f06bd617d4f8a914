//! Tables.

use std::ops::Range;

use super::look::wrap;
use super::{Ink, Look, Picture, Room, width};
use crate::lang::Text;
use crate::trace::{Cell, Table};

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

/// Roomy, then tight, then wrapped. On a page, a table that is too wide goes on below.
pub(super) fn drawings(table: &Table, look: Look, room: Room) -> Vec<Picture> {
    let measured = Measured::new(table, look);
    let whole = measured.pages(usize::MAX);
    let cut = room.height.is_none().then(|| measured.draw(&measured.pages(room.width.saturating_sub(1)), 2));
    [measured.draw(&whole, 2), measured.draw(&whole, 1)]
        .into_iter()
        .chain(measured.wrapped(room.width))
        .chain(cut)
        .collect()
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

    /// Labels with their values, each on as many lines as it takes. `None` for any other table.
    fn wrapped(&self, room: usize) -> Option<Picture> {
        let [labels, values] = self.widths[..] else { return None };
        let room = room.checked_sub(labels + 3).filter(|room| self.header.is_empty() && (20..values).contains(room))?;
        let mut rows = Vec::new();
        for (row, texts) in self.table.rows.iter().zip(&self.cells) {
            let (label, lines) = (row.first()?, wrap(texts.get(1)?, room));
            let labels = std::iter::once(label.clone()).chain(std::iter::repeat(Cell::default()));
            rows.extend(
                labels.zip(lines).map(|(label, line)| vec![label, Cell::new(Text::plain(line), row[1].emphasis)]),
            );
        }
        let table = Table::new(Vec::new(), rows);
        Some(Measured::new(&table, self.look).draw(&[vec![0, 1]], 2))
    }

    fn draw(&self, pages: &[Vec<usize>], gap: usize) -> Picture {
        let (mut picture, mut y) = (Picture::new(self.look), 0);
        let is_integer = |column: usize| {
            self.table.rows.iter().filter_map(|row| row.get(column)).any(|cell| matches!(cell.text, Text::Integer(_)))
        };
        for columns in pages {
            let mut start = 1;
            // Each column, where it starts, and whether it is set flush right.
            let places = columns.iter().map(|&column| {
                start += self.widths[column] + gap;
                (column, start - self.widths[column] - gap, is_integer(column))
            });
            let places: Vec<(usize, usize, bool)> = places.collect();
            let x = |&(column, x, right): &(usize, usize, bool), text: &str| {
                if right { x + self.widths[column] - width(text) } else { x }
            };
            if !self.header.is_empty() {
                for place in &places {
                    let text = self.header.get(place.0).map_or("", String::as_str);
                    picture.put(x(place, text), y, text, Ink::Heading);
                }
                y += 1;
            }
            let is_blank =
                |texts: &[String]| columns.iter().all(|&column| texts.get(column).is_none_or(String::is_empty));
            for (row, texts) in self
                .table
                .rows
                .iter()
                .zip(&self.cells)
                .filter(|(row, texts)| pages.len() == 1 || Table::is_gap(row) || !is_blank(texts))
            {
                picture.put(1, y, if Table::is_gap(row) { &texts[0] } else { "" }, Ink::Faint);
                let is_uniform = row.iter().all(|cell| cell.emphasis == row[0].emphasis);
                let mut signed = false;
                for place in places
                    .iter()
                    .filter(|place| !Table::is_gap(row) && texts.get(place.0).is_some_and(|text| !text.is_empty()))
                {
                    let (emphasis, text) = (row[place.0].emphasis, &texts[place.0]);
                    // One sign is enough for a row that is marked as a whole.
                    if !(is_uniform && std::mem::replace(&mut signed, true)) {
                        picture.put(
                            if is_uniform { place.1 } else { x(place, text) } - 1,
                            y,
                            Picture::sign(emphasis),
                            emphasis.into(),
                        );
                    }
                    picture.put(x(place, text), y, text, Ink::from(&row[place.0]));
                }
                y += 1;
            }
            y += 1;
            picture.stops = places.iter().map(|place| place.1 - 1).collect();
            picture.pinned = (
                places.get(self.table.row_headings()).map_or(0, |place| place.1 - 1),
                usize::from(!self.header.is_empty()),
            );
        }
        picture
    }
}
