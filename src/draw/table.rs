//! Tables.

mod folding;
mod measured;
#[cfg(test)]
mod tests;
mod wrapping;

use std::ops::Range;

pub(super) use self::measured::column_groups;
use self::measured::{Measured, ROOMY, TIGHT};
use self::wrapping::Numbers;
use super::look::Look;
use super::picture::Picture;
use super::room::Room;
use crate::trace::Table;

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
