use super::words as say;
use crate::codec::shared::symbol_code::words as symbol_code;
use crate::trace::Output;

pub(super) static REGULAR: Output = Output::main("regular", say::regular);
pub(super) static PREFIX: Output = Output::main("prefix", say::prefix);
pub(super) static DECIPHERABLE: Output = Output::main("decipherable", say::decipherable);
pub(super) static AMBIGUITY: Output = Output::extra("ambiguity", say::ambiguity);
pub(super) static INFORMATION_RATE: Output = Output::main("information_rate", say::information_rate);
/// The code is given, so no question asks for it unbidden.
pub(super) static GIVEN_CODE: Output = Output::extra("code", symbol_code::code);

/// The hard point of a code that is regular, not prefix, and within Kraft's bound: only the test can tell.
pub(super) const NEEDS_TEST: &str = "needs the test";

/// The hard point of a test that takes three rounds or more.
pub(super) const THREE_ROUNDS: &str = "three rounds";
