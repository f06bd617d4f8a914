//! Figures as shapes on a plane, for SVG and TikZ alike.
//!
//! The unit is the width of a digit, and y runs down.

mod grid;
mod plot;
mod shapes;

pub(super) use shapes::{Anchor, Point, Scene, Shape, rounded};

use crate::draw::Look;
use crate::lang::Lang;
use crate::trace::View;

impl Scene {
    pub(super) fn of(view: &View, lang: Lang) -> Self {
        let mut scene =
            Self { shapes: Vec::new(), bounds: [(0.0, 0.0), (1.0, 1.0)], look: Look { lang, ascii: false } };
        match view {
            View::Table(table) => scene.table(table),
            View::Tape(tape) => scene.tape(tape),
            View::Forest(roots) => scene.forest(roots),
            View::Intervals(levels) => scene.intervals(levels),
            View::Bars(bars) => scene.bars(bars),
            View::Graph(graph) => scene.graph(graph),
            View::Plot(plot) => scene.plot(plot),
        }
        scene
    }
}
