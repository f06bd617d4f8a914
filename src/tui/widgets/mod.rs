//! What screens are drawn with.

pub(super) mod area;
mod board;
mod canvas;
mod field;
pub(super) mod footer;
mod layout;
mod line;
mod pager;
pub(super) mod pages;
pub(super) mod prose;
mod strip;
mod viewport;

pub(super) use board::{Board, Figure, Plan};
pub(super) use canvas::{Canvas, Marks};
pub(super) use field::{Field, Typing};
pub(super) use line::{ACTIVE, BOLD, FAINT, Line, PLAIN, Tone};
pub(super) use pager::Pager;
pub(super) use strip::question_strip;
