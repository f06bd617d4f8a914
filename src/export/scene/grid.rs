//! A table or a tape as shapes, for a figure that stands alone.

use super::shapes::{Anchor, PAGE, Scene};
use crate::draw;
use crate::trace::{Cell, Emphasis, Table, Tape};

const ROW: f64 = 3.0;
const GAP: f64 = 2.0;
/// Letters are wider than the digit that is the unit.
const LETTER: f64 = 1.15;

impl Scene {
    pub(super) fn table(&mut self, table: &Table) {
        let header: Vec<Cell> = table.header.iter().map(Cell::plain).collect();
        self.grid(&header, &table.rows, 0.0);
    }

    pub(super) fn tape(&mut self, tape: &Tape) {
        let mut top = 0.0;
        for band in draw::bands(tape, self.look, GAP as usize, PAGE as usize) {
            let mut rows = Vec::new();
            for (row, caption) in tape.captions.iter().enumerate() {
                let cells =
                    tape.columns[band.clone()].iter().map(|column| column.get(row).cloned().unwrap_or_default());
                rows.push([Cell::plain(caption)].into_iter().chain(cells).collect());
            }
            top = self.grid(&[], &rows, top) + ROW;
        }
    }

    /// Between two rules, with a third under any header. Gives where it ends.
    fn grid(&mut self, header: &[Cell], rows: &[Vec<Cell>], top: f64) -> f64 {
        let headed = Some(header).filter(|header| !header.is_empty());
        let all: Vec<&[Cell]> = headed.into_iter().chain(rows.iter().map(Vec::as_slice)).collect();
        let mut starts = vec![GAP / 2.0];
        for column in 0..all.iter().map(|row| row.len()).max().unwrap_or(0) {
            let cells = all.iter().filter(|row| !Table::is_gap(row)).filter_map(|row| row.get(column));
            let widest = cells.map(|cell| self.measure(&cell.text)).fold(0.0, f64::max);
            starts.push(starts[column] + LETTER * widest + GAP);
        }
        for (index, row) in all.iter().enumerate() {
            for (cell, &x) in row.iter().zip(&starts) {
                self.label((x, top + ROW * (index as f64 + 0.5)), Anchor::Start, cell.clone(), false);
            }
        }
        let right = starts[starts.len() - 1] - GAP / 2.0;
        let bottom = top + ROW * all.len() as f64;
        for y in [top, bottom].into_iter().chain(headed.map(|_| top + ROW)) {
            self.line((0.0, y), (right, y), Emphasis::Plain);
        }
        bottom
    }
}
