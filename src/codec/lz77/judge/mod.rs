//! What an answer about LZ77 is held to: any of the longest matches will do, unless the problem says which.

mod attempt;
mod forms;
mod mistakes;
mod parsing;

use std::sync::Arc;

use self::attempt::Attempt;
pub(super) use self::mistakes::copies_cut_short;
pub(super) use self::parsing::Parsing;
use super::results::{TOKENS, token_list};
use super::token::{Token, TokenFormat};
use super::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::lang::Text;
use crate::math::{Alphabet, Words};
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, WORDS};
use crate::trace::{Ruling, Value};

/// For the results of encoding, once they are put.
pub(super) fn attach(job: &mut Job, parsing: &Arc<Parsing>) {
    let tokens = job.outcome(&TOKENS).expect("it was put");
    let ours = parsing.clone();
    tokens.items_named(token_name).judged_by(move |given| rule_on_tokens(&ours, given));
    let alphabet = parsing.format.alphabet.clone();
    tokens.read_by(move |typed, expected| forms::read(typed, expected, &alphabet));

    job.name_words(codeword_name);
    job.decode_answers(&[&BITS], &DECODE);
    for output in [&WORDS, &BITS] {
        let ours = parsing.clone();
        job.outcome(output).expect("it was put").judged_by(move |given| rule_on_codewords(&ours, given));
    }
    let width = parsing.format.token_bits();
    let words = job.outcome(&WORDS).expect("it was put");
    words.read_by(move |typed, expected| judging::well_cut(typed, expected, |_| width));
}

fn token_name(turn: usize) -> Text {
    say::nth_token(turn + 1)
}

fn codeword_name(turn: usize) -> Text {
    say::codeword_of_token(turn + 1)
}

fn rule_on_tokens(ours: &Parsing, given: &Value) -> Option<Ruling> {
    let items = judging::items_of(given)?;
    let read = |item: &Value| Attempt::of_tuple(item, &ours.format.alphabet);
    let mut position = ours.start;
    let check = |turn: usize, item: &Value| {
        let attempt = read(item)?;
        ours.check(attempt, turn, position).map_err(|breach| breach.after(say::yours_is(item.item_text())))?;
        position += ours.tokens[turn].length as usize + 1;
        Ok(())
    };
    let objection = judging::first_objection(&items, ours.tokens.len(), token_name, check);
    let attempts: Result<Vec<Attempt>, Breach> = items.iter().map(read).collect();
    match objection {
        Some(ruling) => {
            let mistake = attempts.ok().and_then(|attempts| mistakes::in_tokens(ours, &attempts));
            Some(judging::blaming(ruling, mistake))
        }
        None => Some(Ruling::accepting(remark(ours, &attempts.ok()?)).adopting(given.clone())),
    }
}

fn rule_on_codewords(ours: &Parsing, given: &Value) -> Option<Ruling> {
    let codewords = judging::codewords_of(given, &ours.words)?;
    let mut attempts = Vec::new();
    let mut position = ours.start;
    let check = |turn: usize, codeword: &Value| {
        let bits = judging::bits_of(codeword)?;
        let attempt = Attempt::of_codeword(bits, &ours.format)?;
        let checked = ours.check(attempt, turn, position).and_then(|()| ours.check_idle_distance(attempt, turn));
        checked.map_err(|breach| breach.after(say::is_the_token(bits, attempt.text(&ours.format.alphabet))))?;
        position += ours.tokens[turn].length as usize + 1;
        attempts.push(attempt);
        Ok(())
    };
    if let Some(ruling) = judging::first_objection(&codewords, ours.tokens.len(), codeword_name, check) {
        return Some(judging::blaming(ruling, mistakes::in_codewords(ours, &codewords)));
    }
    let tokens = attempts.iter().map(|attempt| attempt.token()).collect::<Option<Vec<Token>>>()?;
    let own = token_list(ours.format.alphabet.clone(), Arc::new(tokens));
    Some(Ruling::accepting(remark(ours, &attempts)).adopting(own))
}

/// How valid tokens differ from ours.
fn remark(ours: &Parsing, attempts: &[Attempt]) -> Text {
    for (turn, (theirs, our_token)) in attempts.iter().zip(ours.tokens.iter()).enumerate() {
        if theirs.length > 0 && theirs.distance != u64::from(our_token.distance) {
            return say::another_match(turn + 1, our_token.distance);
        }
    }
    say::idle_distance_allowed()
}

pub(super) fn words_of_tokens(given: &Value, format: &TokenFormat) -> Option<Words> {
    let tokens = tokens_of(given, &format.alphabet)?;
    format.words(&tokens).ok()
}

/// `None` if some item is no token over this alphabet.
pub(super) fn tokens_of(given: &Value, alphabet: &Alphabet) -> Option<Vec<Token>> {
    given.each(|item| Attempt::of_tuple(item, alphabet).ok()?.token())
}
