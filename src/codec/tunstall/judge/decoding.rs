//! Judging a decoded message.

use std::sync::Arc;

use super::own::Own;
use crate::codec::shared::log::Log;
use crate::codec::tunstall::algorithm;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::message_value;
use crate::codec::tunstall::words::verdicts as say;
use crate::math::Digits;
use crate::trace::{Mistake, Outcome, Ruling};

static PADDING_KEPT: Mistake = Mistake { name: "padding-kept", message: say::padding_kept };

/// The digits were written with our code. What a student's own makes of them is accepted too.
pub(crate) fn explain_decoded(
    outcome: &mut Outcome,
    ours: &PhraseCode,
    own: Option<&Own>,
    digits: &Arc<Digits>,
    count: Option<usize>,
) {
    let code = ours.clone();
    let received = digits.clone();
    outcome.mistaken_as(&PADDING_KEPT, move || {
        Some(message_value(&code, algorithm::decode(&code, &received, None, &mut Log::off()).ok()?))
    });
    let Some(own) = own else { return };
    let theirs = own.code.clone();
    let received = digits.clone();
    outcome.judged_by(move |answer| {
        let message = algorithm::decode(&theirs, &received, count, &mut Log::off()).ok()?;
        let answered = answer.each(|symbol| theirs.alphabet.find(&symbol.as_name()?.text))?;
        (answered == message).then(Ruling::default)
    });
}
