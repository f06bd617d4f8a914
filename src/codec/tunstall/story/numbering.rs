//! The step that gives each phrase its codeword, whether the dictionary was grown or given.

use super::working;
use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::method::NUMBER;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::CODE;
use crate::codec::tunstall::words as say;
use crate::lang::common;
use crate::math::Natural;
use crate::trace::{Pick, Step, Value};

/// The table has every codeword, so only the first and the last are worked out.
pub(super) fn step(code: &PhraseCode) -> Step {
    if !code.fits() {
        return Step::new(say::not_numbered()).applies(&[NUMBER]);
    }
    let phrases = code.dictionary.len();
    let unused = code.room() - Natural::from(phrases);
    let mut step = Step::new(say::numbered())
        .then_if(!unused.is_zero(), || say::unused(&unused))
        .applies(&[NUMBER])
        .works(working::index_to_word(code, 0));
    let last = phrases as Rank - 1;
    if last > 0 {
        step = step.works([working::last_index_to_word(code)]);
    }
    for rank in 0..phrases.min(Pick::MOST) {
        step = step.gives(&[&CODE], rank);
    }
    let unit = common::digit_unit(code.radix, code.word_length);
    step.asks(say::ask_last_word(phrases, code.phrase_name(last), code.word_length, unit), Value::Word(code.word(last)))
}
