//! Lines that may not all fit, and how far the student has scrolled them.

use std::cell::Cell;

use ratatui::layout::Rect;

use super::canvas::Canvas;
use super::line::Line;

/// Only drawing finds out how far there is to go, so it writes that down.
#[derive(Default)]
pub(crate) struct Pager {
    top: Cell<usize>,
    rows: Cell<usize>,
    is_more_above: Cell<bool>,
    is_more_below: Cell<bool>,
}

impl Pager {
    pub(crate) fn scroll(&self, by: isize) {
        self.top.set(self.top.get().saturating_add_signed(by));
    }

    /// A line of the last page stays in sight.
    pub(crate) fn turn(&self, direction: isize) {
        self.scroll(direction * self.rows.get().saturating_sub(1).max(1) as isize);
    }

    pub(crate) fn can_turn(&self, direction: isize) -> bool {
        if direction < 0 { self.is_more_above.get() } else { self.is_more_below.get() }
    }

    pub(crate) fn is_clipped(&self) -> bool {
        self.can_turn(-1) || self.can_turn(1)
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, area: Rect, lines: &[Line]) {
        let last_top = lines.len().saturating_sub(area.height.into());
        let top = self.top.get().min(last_top);
        self.top.set(top);
        self.rows.set(area.height.into());
        self.is_more_above.set(top > 0);
        self.is_more_below.set(top < last_top);
        canvas.scrolled(area, lines, top);
    }
}
