//! The steps of growing a dictionary or examining a given one, of measuring it, and of coding with it.

mod coding;
mod examining;
mod growing;
mod measuring;
mod numbering;
mod views;
mod working;

pub(super) use self::coding::Coding;
pub(super) use self::examining::Examining;
pub(super) use self::growing::Growing;
pub(super) use self::measuring::Measuring;
