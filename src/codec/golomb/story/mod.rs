//! The steps of choosing an order, of counting runs, and of writing or reading a word.

mod choosing;
mod coding;
mod counting;
mod groups;

pub(super) use self::choosing::Choosing;
pub(super) use self::counting::Counting;
