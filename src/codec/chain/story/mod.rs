//! The chapters about a Markov source: its stationary distribution, then its entropies.

mod balancing;
mod board;
mod equations;
mod pictures;
mod weighing;

pub(super) use self::balancing::Balancing;
pub(super) use self::weighing::Weighing;
