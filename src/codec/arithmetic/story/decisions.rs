//! What a student decides in either chapter: which scaling applies, and which symbol the tag points to.

use crate::codec::arithmetic::algorithm::rules::Scalings;
use crate::codec::arithmetic::words::steps as say;
use crate::codec::shared::coder::Rescale;
use crate::lang::Text;
use crate::math::{Alphabet, Symbol};
use crate::trace::{Choice, Step, Value};

/// A symbol of a larger alphabet is typed, and not chosen from a list.
const MOST_SYMBOLS_LISTED: usize = 8;

/// `due` is `None` where no scaling applies.
pub(super) fn which_scaling(step: Step, scalings: Scalings, due: Option<Rescale>) -> Step {
    let mut outcomes = vec![(Some(Rescale::S1), say::in_lower_half()), (Some(Rescale::S2), say::in_upper_half())];
    if scalings == Scalings::HalvesAndMiddle {
        outcomes.push((Some(Rescale::S3), say::in_middle_half()));
    }
    outcomes.push((None, say::in_no_half()));
    let right = outcomes.iter().position(|(outcome, _)| *outcome == due).expect("the coder has this scaling");
    let options = outcomes.into_iter().map(|(_, label)| label).collect();
    step.chooses(say::choose_scaling(), Choice { options, right, advice: say::look_for_half() })
}

/// `known` says what has been worked out, and is not in the figures.
pub(super) fn which_symbol(step: Step, known: Text, alphabet: &Alphabet, found: Symbol) -> Step {
    let prompt = known.then(say::choose_symbol());
    if alphabet.len() > MOST_SYMBOLS_LISTED {
        return step.asks(prompt, Value::Name(alphabet.name(found)));
    }
    let options = alphabet.symbols().map(|symbol| alphabet.name(symbol).into()).collect();
    step.chooses(prompt, Choice { options, right: found as usize, advice: say::look_for_share() })
}
