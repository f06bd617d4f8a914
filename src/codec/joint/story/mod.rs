//! The steps from a joint table to its marginals, its conditional distributions and its entropies.

mod amount;
mod conditional_entropy;
mod conditionals;
mod marginals;
mod notation;
mod overlap;
mod summing;
mod table_view;

pub(super) use self::conditional_entropy::ConditionalEntropy;
pub(super) use self::conditionals::Conditionals;
pub(super) use self::marginals::Marginals;
pub(super) use self::overlap::Overlap;
pub(super) use self::summing::Summing;
