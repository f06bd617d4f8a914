//! A problem solved at several values of a key, with a result plotted against them.

mod caption;
mod curves;
mod figures;
mod plan;
mod solutions;
mod typed;

pub(crate) use self::plan::SweepPlan;
pub(crate) use curves::Sweep;
