//! The step that gives each phrase its codeword, whether the dictionary was grown or given.

use super::working;
use crate::codec::tunstall::dictionary::Rank;
use crate::codec::tunstall::method::NUMBER;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::CODE;
use crate::codec::tunstall::words as say;
use crate::math::Natural;
use crate::trace::Step;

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
    if phrases > 1 {
        step = step.works(working::index_to_word(code, phrases as Rank - 1));
    }
    step.gives(&[&CODE], 0)
}
