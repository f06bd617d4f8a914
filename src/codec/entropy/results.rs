use super::words as say;
use crate::trace::Output;

pub(super) static INFORMATION: Output = Output::extra("information", say::information);
pub(super) static ENTROPY_IN_BASE: Output = Output::main("entropy", say::entropy);
pub(super) static MESSAGE_INFORMATION: Output = Output::extra("message_information", say::message_information);
pub(super) static CROSS_ENTROPY: Output = Output::extra("cross_entropy", say::cross_entropy);
pub(super) static DIVERGENCE: Output = Output::main("divergence", say::divergence);

/// The hard point of a base that is not 2.
pub(super) const OTHER_BASE: &str = "other base";
/// The hard point of a source that is measured against another.
pub(super) const TWO_SOURCES: &str = "divergence";
