//! Views laid out in characters, once, for the screen and for text alike.

mod bars;
mod folding;
mod graph;
mod intervals;
mod look;
mod picture;
mod plot;
mod room;
mod table;
mod tape;
mod tree;
mod views;

pub(crate) use look::{Look, width};
pub(crate) use picture::{Ink, Picture};
pub(crate) use room::Room;
pub(crate) use table::{folds, pages};
pub(crate) use tape::bands;
pub(crate) use tree::{Placed, place};
pub(crate) use views::{draw, sizes};
