use super::words as say;
use crate::trace::Output;

pub(super) static STATIONARY: Output = Output::main("stationary", say::stationary);
pub(super) static STATIONARY_ENTROPY: Output = Output::main("entropy", say::stationary_entropy);
pub(super) static STATE_ENTROPIES: Output = Output::extra("state_entropies", say::state_entropies);
pub(super) static ENTROPY_RATE: Output = Output::main("entropy_rate", say::entropy_rate);

/// The hard point of an unknown that must be replaced in another equation.
pub(super) const SUBSTITUTION: &str = "substitution";
/// The hard point of a state that the chain leaves for good.
pub(super) const TRANSIENT: &str = "transient";
