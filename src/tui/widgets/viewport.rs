//! The part of a picture that its pane shows.

use std::ops::Range;

use ratatui::layout::Rect;

use super::area::{moved, start_showing};
use super::canvas::Canvas;
use super::line::Line;
use crate::draw::Picture;

/// How far the student has scrolled a pane from where it would be by itself.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Offset {
    pub(super) across: isize,
    pub(super) down: isize,
}

/// A picture and its pane, in one direction.
struct Axis {
    size: usize,
    room: usize,
    /// The headings, which stay put.
    pinned: usize,
}

impl Axis {
    /// How much is scrolled away to show what is active with a `margin` after it, or else the `latest` of it.
    fn start(&self, active: Range<usize>, latest: usize, margin: usize) -> usize {
        let room = self.room - self.pinned;
        let wanted = if active.len() > room { latest.saturating_sub(room)..latest } else { active };
        let wanted = wanted.start.saturating_sub(self.pinned)..(wanted.end + margin).saturating_sub(self.pinned);
        start_showing(wanted, room, self.size.saturating_sub(self.pinned))
    }

    fn last_start(&self) -> usize {
        self.size.saturating_sub(self.room)
    }
}

/// Draws with what is active in sight, then moved by `offset`. Gives the offset that could be used.
pub(super) fn draw(canvas: &mut Canvas, inside: Rect, picture: &Picture, offset: Offset) -> Offset {
    if inside.is_empty() {
        return offset;
    }
    let (width, height) = picture.size();
    let mut across = Axis { size: width, room: inside.width.into(), pinned: picture.pinned.0 };
    let mut down = Axis { size: height, room: inside.height.into(), pinned: picture.pinned.1 };
    if across.pinned * 3 >= across.room {
        across.pinned = 0;
    }
    if down.room <= down.pinned + 1 {
        down.pinned = 0;
    }
    let (columns, rows) = picture.focus.clone().unwrap_or_default();
    let (left, used_across) = moved(natural_left(picture, &across, columns), offset.across, across.last_start());
    let (top, used_down) = moved(down.start(rows, picture.latest.1, 2), offset.down, down.last_start());

    let mut lines = Vec::new();
    for y in (0..down.pinned).chain(down.pinned + top..height).take(down.room) {
        let runs = if left == 0 {
            picture.runs(y, 0..across.room)
        } else {
            [picture.runs(y, 0..across.pinned), picture.runs(y, across.pinned + left..left + across.room)].concat()
        };
        lines.push(Line::of_inks(runs));
    }
    canvas.lines(inside, &lines);

    canvas.signs_of_more(Rect { width: inside.width + 1, ..inside }, top > 0, top < down.last_start());
    if left > 0 {
        canvas.sign(inside.x, inside.bottom(), "◀");
    }
    if left < across.last_start() {
        canvas.sign(inside.right() - 1, inside.bottom(), "▶");
    }
    Offset { across: used_across, down: used_down }
}

fn natural_left(picture: &Picture, across: &Axis, active: Range<usize>) -> usize {
    let start = across.start(active.clone(), picture.latest.0, across.room / 4);
    // It starts at a column of the picture, if that leaves what is active in sight.
    let limit = (start + across.room / 3).min(active.start.saturating_sub(across.pinned).max(start));
    let mut stops = picture.stops.iter().filter_map(|stop| stop.checked_sub(across.pinned));
    stops.find(|stop| (start..=limit).contains(stop)).unwrap_or(start)
}
