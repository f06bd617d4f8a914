use super::words as say;
use crate::trace::Output;

pub(super) static INTEGER_ENTROPY: Output = Output::main("entropy", say::entropy);
pub(super) static BEST_M: Output = Output::main("best_m", say::best_m);
pub(super) static MEAN_LENGTH: Output = Output::extra("mean_length", say::mean_length);
pub(super) static RUN_LENGTHS: Output = Output::extra("integers", say::run_lengths);
pub(super) static QUOTIENTS: Output = Output::extra("quotients", say::quotients);
pub(super) static REMAINDERS: Output = Output::extra("remainders", say::remainders);

/// The hard point of a truncated remainder that takes a bit less.
pub(super) const SHORT_REMAINDER: &str = "short remainder";
/// The hard point of a truncated remainder that is raised past the short ones.
pub(super) const LONG_REMAINDER: &str = "long remainder";
