//! A long narrow table, folded to use the width of a screen.

use super::measured::{Measured, ROOMY, TIGHT};
use crate::draw::look::width;
use crate::draw::picture::{Ink, Picture};
use crate::draw::room::Room;
use crate::trace::Table;

const MOST_PARTS: usize = 6;
const SHORTEST_PART: usize = 3;
/// A space and a rule.
const DIVIDER_WIDTH: usize = 2;

/// A table cut into parts that stand side by side, each under the header.
#[derive(Clone, Copy)]
pub(super) struct Fold {
    rows_in_a_part: usize,
    /// Between columns.
    gap: usize,
}

impl Measured<'_> {
    /// Those that fit this width, from the fewest parts to the most.
    pub(super) fn folds(&self, room: usize) -> Vec<Fold> {
        let rows = self.table.rows.len();
        let mut folds: Vec<Fold> = Vec::new();
        for parts in 2..=MOST_PARTS {
            let rows_in_a_part = rows.div_ceil(parts);
            let is_new = folds.last().is_none_or(|fold| fold.rows_in_a_part > rows_in_a_part);
            if is_new && rows_in_a_part >= SHORTEST_PART {
                let by_gap = [ROOMY, TIGHT].map(|gap| Fold { rows_in_a_part, gap });
                folds.extend(by_gap.into_iter().find(|&fold| self.size_of(fold).0 <= room));
            }
        }
        folds
    }

    fn part_width(&self, gap: usize) -> usize {
        let columns: usize = self.widths.iter().filter(|&&width| width > 0).map(|width| width + gap).sum();
        let gap_rows = self.table.rows.iter().zip(&self.cells).filter(|(row, _)| Table::is_gap(row));
        1 + gap_rows.map(|(_, texts)| width(&texts[0])).fold(columns.saturating_sub(gap), usize::max)
    }

    pub(super) fn size_of(&self, fold: Fold) -> (usize, usize) {
        let parts = self.table.rows.len().div_ceil(fold.rows_in_a_part);
        let width = parts * (self.part_width(fold.gap) + DIVIDER_WIDTH) - DIVIDER_WIDTH;
        (width, self.header_rows() + fold.rows_in_a_part)
    }

    /// In as few parts as show it whole, or else in as many as fit. `None` if it has no need or no room for that.
    pub(super) fn folded(&self, room: Room) -> Option<Picture> {
        let height = room.height?;
        if self.header_rows() + self.table.rows.len() <= height {
            return None;
        }
        let folds = self.folds(room.width);
        let fold = *folds.iter().find(|&&fold| self.size_of(fold).1 <= height).or(folds.last())?;
        let picture = self.draw_folded(fold);
        // What is active may lie at the foot of one part and the head of the next, where no scrolling shows it all.
        let active_rows = picture.focus.as_ref().map_or(0, |(_, rows)| rows.len());
        (self.header_rows() + active_rows <= height).then_some(picture)
    }

    fn draw_folded(&self, fold: Fold) -> Picture {
        let mut picture = Picture::new(self.look);
        let columns = &self.pages(usize::MAX)[0];
        let rows: Vec<usize> = (0..self.table.rows.len()).collect();
        for (part, rows) in rows.chunks(fold.rows_in_a_part).enumerate() {
            let left = part * (self.part_width(fold.gap) + DIVIDER_WIDTH);
            if part > 0 {
                for y in 0..self.size_of(fold).1 {
                    picture.put(left - 1, y, "│", Ink::Line);
                }
            }
            let places = self.places(columns, left, fold.gap);
            self.put_part(&mut picture, &places, (left, 0), rows);
            picture.stops.push(left);
        }
        picture.pinned = (0, self.header_rows());
        picture
    }
}
