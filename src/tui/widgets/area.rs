//! Cutting areas, and placing a window over something longer.

use std::ops::Range;

use ratatui::layout::Rect;

/// Takes up to `rows` off the top of an area.
pub(crate) fn take_top(area: &mut Rect, rows: usize) -> Rect {
    let height = area.height.min(rows.try_into().unwrap_or(u16::MAX));
    let top = Rect { height, ..*area };
    *area = Rect { y: area.y + height, height: area.height - height, ..*area };
    top
}

pub(crate) fn take_bottom(area: &mut Rect, rows: usize) -> Rect {
    let mut bottom = *area;
    *area = take_top(&mut bottom, usize::from(area.height).saturating_sub(rows));
    bottom
}

pub(crate) fn take_left(area: &mut Rect, columns: usize) -> Rect {
    let width = area.width.min(columns.try_into().unwrap_or(u16::MAX));
    let left = Rect { width, ..*area };
    *area = Rect { x: area.x + width, width: area.width - width, ..*area };
    left
}

pub(crate) fn take_right(area: &mut Rect, columns: usize) -> Rect {
    let mut right = *area;
    *area = take_left(&mut right, usize::from(area.width).saturating_sub(columns));
    right
}

/// Without a column on either side.
pub(crate) fn inset(mut area: Rect) -> Rect {
    take_left(&mut area, 1);
    take_right(&mut area, 1);
    area
}

/// How long a line of text may be in an area. A longer one is hard to read.
pub(crate) fn text_width(area: Rect) -> usize {
    usize::from(inset(area).width).min(130)
}

/// The start of a window of `size` over `len` things that shows `wanted`, and if not all of it, its start.
pub(crate) fn start_showing(wanted: Range<usize>, size: usize, len: usize) -> usize {
    wanted.end.saturating_sub(size).min(wanted.start).min(len.saturating_sub(size))
}

/// `start` moved by `offset` within its bounds, and the offset that is left of it.
pub(crate) fn moved(start: usize, offset: isize, most: usize) -> (usize, isize) {
    let moved = start.saturating_add_signed(offset).min(most);
    (moved, moved as isize - start as isize)
}
