//! The steps of stacking a message into the state, and of unstacking it.

mod run;
mod slots;
mod stacking;
mod unstacking;

pub(super) use self::run::Run;
pub(super) use self::stacking::Stacking;
pub(super) use self::unstacking::Unstacking;
