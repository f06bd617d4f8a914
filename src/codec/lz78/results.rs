use super::words as say;
use crate::trace::Output;

pub(super) static ZIV_SUM: Output = Output::extra("ziv_sum", say::ziv_sum);
pub(super) static ZIV_BOUND: Output = Output::extra("ziv_bound", say::ziv_bound);
