//! Things in a row, with what belongs to each stacked under it.

use std::ops::Range;

use super::table::column_groups;
use super::{Ink, Look, Picture, Room, width};
use crate::trace::{Emphasis, Tape};

/// The columns of each line that a tape takes on a page this wide, with `gap` between columns.
pub(crate) fn bands(tape: &Tape, look: Look, gap: usize, room: usize) -> Vec<Range<usize>> {
    let captions = tape.captions.iter().map(|caption| width(&look.text(caption))).max().unwrap_or(0);
    let widths: Vec<usize> = tape
        .columns
        .iter()
        .map(|column| column.iter().map(|cell| width(&look.text(&cell.text))).max().unwrap_or(0))
        .collect();
    column_groups(&widths, gap, 0, room.saturating_sub(captions + gap + 2))
}

pub(super) fn draw(tape: &Tape, look: Look, room: Room) -> Picture {
    let mut picture = Picture::new(look);
    let lines = bands(tape, look, 1, if room.height.is_none() { room.width } else { usize::MAX });
    for (band, top) in lines.into_iter().zip((0..).step_by(tape.captions.len() + 1)) {
        let ends =
            tape.captions.iter().zip(top..).map(|(caption, y)| picture.put(1, y, &look.text(caption), Ink::Heading));
        let mut x = ends.max().filter(|&end| end > 1).map_or(0, |end| end + 1);
        picture.pinned = (x, 0);
        for column in &tape.columns[band] {
            picture.stops.push(x);
            if let Some(row) = column.iter().position(|cell| cell.emphasis == Emphasis::Active && !cell.text.is_empty())
            {
                picture.put(x, top + row, Picture::sign(Emphasis::Active), Ink::Active);
            }
            let ends = column
                .iter()
                .zip(top..)
                .map(|(cell, y)| picture.put(x + 1, y, &look.text(&cell.text), Ink::from(cell)));
            x = ends.max().unwrap_or(x);
        }
    }
    picture
}
