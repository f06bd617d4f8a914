//! Choosing among the ways to draw a view.

use super::look::Look;
use super::picture::Picture;
use super::room::Room;
use super::{bars, graph, intervals, plot, table, tape, tree};
use crate::trace::View;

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
