//! Views laid out in characters, once, for the screen and for text alike.

mod bars;
mod folding;
mod graph;
mod intervals;
mod look;
mod picture;
mod plot;
mod table;
mod tape;
mod tree;

pub(crate) use look::{Look, width};
pub(crate) use picture::{Ink, Picture};
pub(crate) use table::{folds, pages};
pub(crate) use tape::bands;
pub(crate) use tree::{Placed, place};

use crate::trace::View;

/// The room that a view has. A page has all the height it needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Room {
    pub(crate) width: usize,
    pub(crate) height: Option<usize>,
}

impl Room {
    /// How well a picture of this size shows here: 1 if all of it does. Width counts for more, as lines are read across.
    pub(crate) fn shows(self, (width, height): (usize, usize)) -> f64 {
        let share = |has: usize, needs: usize| (has as f64 / needs.max(1) as f64).min(1.0);
        share(self.width, width).powi(2) * share(self.height.unwrap_or(usize::MAX), height)
    }
}

/// The ways to draw a view in this width, the best-looking first.
fn drawings(view: &View, look: Look, room: Room) -> Vec<Picture> {
    match view {
        View::Table(table) => table::drawings(table, look, room),
        View::Forest(roots) => tree::drawings(roots, look, room),
        View::Intervals(levels) => vec![intervals::draw(levels, look, room.width)],
        View::Tape(tape) => tape::drawings(tape, look, room),
        View::Bars(bars) => vec![bars::chart(bars, look, room.width)],
        View::Graph(graph) => vec![graph::draw(graph, look)],
        View::Plot(plot) => vec![plot::draw(plot, look, room)],
    }
}

/// The first drawing that shows as much as any.
pub(crate) fn draw(view: &View, look: Look, room: Room) -> Picture {
    let drawings = drawings(view, look, room).into_iter().rev();
    drawings.max_by(|a, b| room.shows(a.size()).total_cmp(&room.shows(b.size()))).unwrap_or_default()
}

/// The sizes at which a view can be drawn whole, for sharing out a screen this wide.
pub(crate) fn sizes(view: &View, look: Look, width: usize) -> Vec<(usize, usize)> {
    let widths = match view {
        View::Table(table) => return table::sizes(table, look, width),
        View::Tape(tape) => return tape::sizes(tape, look, width),
        View::Plot(_) => return plot::sizes(width),
        View::Forest(_) => vec![width, width / 2],
        View::Intervals(_) => vec![0, intervals::NARROW],
        View::Bars(_) => vec![0],
        _ => vec![width],
    };
    widths
        .into_iter()
        .flat_map(|width| drawings(view, look, Room { width, height: Some(0) }))
        .map(|picture| picture.size())
        .collect()
}
