//! PPM's one chapter, with a file for each of its pictures.

mod coding;
mod guiding;
mod ledger;
mod sending;
mod settled;
mod table;
mod tape;
mod timeline;
mod transcript;
mod tree;

pub(super) use self::coding::Coding;
pub(super) use self::timeline::CountTimeline;
pub(super) use self::transcript::Transcript;
