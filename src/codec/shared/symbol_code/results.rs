use super::words as say;
use crate::trace::Output;

pub(crate) static BLOCKS: Output = Output::extra("blocks", say::blocks);
pub(crate) static CODE: Output = Output::main("code", say::code);
pub(crate) static MEAN_LENGTH: Output = Output::main("mean_length", say::mean_length);
pub(crate) static VARIANCE: Output = Output::extra("variance", say::variance);
pub(crate) static EFFICIENCY: Output = Output::extra("efficiency", say::efficiency);
pub(crate) static REDUNDANCY: Output = Output::extra("redundancy", say::redundancy);
