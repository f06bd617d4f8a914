//! Things in a row, with what belongs to each stacked under it.

use std::ops::Range;

use super::look::{Look, width};
use super::picture::{Ink, Picture};
use super::room::Room;
use super::table::column_groups;
use crate::math::first_where;
use crate::trace::{Cell, Emphasis, Tape};

/// More bands than this are not offered to a layout.
const MOST_BANDS: usize = 4;
const NARROWEST_BAND: usize = 30;

/// The columns of each line that a tape takes on a page this wide, with `gap` between columns.
pub(crate) fn bands(tape: &Tape, look: Look, gap: usize, room: usize) -> Vec<Range<usize>> {
    Measured::new(tape, look).bands(gap, room)
}

/// A page wraps a tape into bands. The screen has it on one line, or in bands if it has the height for two.
pub(super) fn drawings(tape: &Tape, look: Look, room: Room) -> Vec<Picture> {
    let measured = Measured::new(tape, look);
    let Some(height) = room.height else { return vec![measured.draw(room.width)] };
    let mut drawings = vec![measured.draw(usize::MAX)];
    if drawings[0].size().0 > room.width && measured.height_of(2) <= height {
        drawings.push(measured.draw(room.width));
    }
    drawings
}

/// The sizes at which a tape is whole on a screen this wide: on one line, then in more and more bands.
pub(super) fn sizes(tape: &Tape, look: Look, width: usize) -> Vec<(usize, usize)> {
    let measured = Measured::new(tape, look);
    let one_line = measured.draw(usize::MAX).size().0;
    let mut sizes = vec![(one_line, measured.height_of(1))];
    // In less than this, a band could not hold its widest column, or would hold too few to be read along.
    let narrowest = (measured.margin(1) + measured.widths.iter().max().unwrap_or(&0)).max(NARROWEST_BAND);
    if narrowest >= one_line || narrowest > width {
        return sizes;
    }
    let bands_in = |room: usize| measured.bands(1, room).len();
    let fewest = bands_in(width).max(2);
    for bands in fewest..=fewest.max(MOST_BANDS) {
        let least_width = first_where(narrowest..width, |room| bands_in(room) <= bands);
        if least_width < sizes[sizes.len() - 1].0 {
            sizes.push((least_width, measured.height_of(bands_in(least_width))));
        }
    }
    sizes
}

struct Measured<'a> {
    tape: &'a Tape,
    look: Look,
    captions_width: usize,
    widths: Vec<usize>,
}

impl<'a> Measured<'a> {
    fn new(tape: &'a Tape, look: Look) -> Self {
        let captions_width = tape.captions.iter().map(|caption| width(&look.text(caption))).max().unwrap_or(0);
        let column_width = |column: &Vec<Cell>| column.iter().map(|cell| width(&look.text(&cell.text))).max();
        let widths = tape.columns.iter().map(|column| column_width(column).unwrap_or(0)).collect();
        Self { tape, look, captions_width, widths }
    }

    /// What comes before the first column of a band.
    fn margin(&self, gap: usize) -> usize {
        self.captions_width + gap + 2
    }

    fn bands(&self, gap: usize, room: usize) -> Vec<Range<usize>> {
        column_groups(&self.widths, gap, 0, room.saturating_sub(self.margin(gap)))
    }

    /// With a blank line between bands.
    fn height_of(&self, bands: usize) -> usize {
        bands * (self.tape.captions.len() + 1) - 1
    }

    fn draw(&self, room: usize) -> Picture {
        let mut picture = Picture::new(self.look);
        let bands = self.bands(1, room);
        let rows = self.tape.captions.len();
        for (index, band) in bands.iter().enumerate() {
            self.put_band(&mut picture, &self.tape.columns[band.clone()], index * (rows + 1));
        }
        if bands.len() > 1 {
            // Their columns do not line up, and a band is only read whole.
            picture.stops.clear();
            if let Some((_, active)) = &mut picture.focus {
                *active = active.start - active.start % (rows + 1)..active.end.next_multiple_of(rows + 1) - 1;
                picture.latest.1 = active.end;
            }
        }
        picture
    }

    fn put_band(&self, picture: &mut Picture, columns: &[Vec<Cell>], top: usize) {
        for (caption, y) in self.tape.captions.iter().zip(top..) {
            picture.put(1, y, &self.look.text(caption), Ink::Heading);
        }
        let mut x = if self.captions_width == 0 { 0 } else { self.captions_width + 2 };
        picture.pinned = (x, 0);
        for column in columns {
            picture.stops.push(x);
            let is_marked = |cell: &Cell| cell.emphasis == Emphasis::Active && !cell.text.is_empty();
            if let Some(row) = column.iter().position(is_marked) {
                picture.put(x, top + row, Picture::sign(Emphasis::Active), Ink::Active);
            }
            let left = x + 1;
            for (cell, y) in column.iter().zip(top..) {
                x = x.max(picture.put(left, y, &self.look.text(&cell.text), Ink::from(cell)));
            }
        }
    }
}
