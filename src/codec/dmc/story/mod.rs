//! DMC's one chapter.

mod coding;
mod counts;
mod pictures;
mod symbol;
mod timeline;

pub(super) use self::coding::Coding;
pub(super) use self::timeline::Timeline;
