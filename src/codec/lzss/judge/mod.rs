//! What an answer about LZSS is held to: any of the longest matches will do, unless the problem says which.

mod attempt;
mod mistakes;
mod rules;

use std::sync::Arc;

use self::attempt::Attempt;
pub(super) use self::mistakes::name_copies_cut_short;
use super::parse::Parse;
use super::results::{TOKENS, token_list};
use super::token::{Token, TokenFormat};
use super::typed_tokens;
use super::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::codec::shared::sliding::judging::Chooser;
use crate::lang::Text;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, WORDS};
use crate::trace::{Ruling, Value};

/// For the results of encoding, once they are put.
pub(super) fn attach(job: &mut Job, parse: &Arc<Parse>, chooser: Chooser) {
    let tokens = job.outcome(&TOKENS).expect("it was put");
    let ours = parse.clone();
    tokens.items_named(token_name).judged_by(move |given| rule_on_tokens(&ours, chooser, given));
    let alphabet = parse.format.alphabet.clone();
    tokens.read_by(move |typed, expected| typed_tokens::of_answer(typed, expected, &alphabet));

    mistakes::name_flags_left_out_of_size(job, parse.tokens.len());
    job.name_words(codeword_name);
    job.decode_answers(&[&BITS], &DECODE);
    for output in [&WORDS, &BITS] {
        let ours = parse.clone();
        job.outcome(output).expect("it was put").judged_by(move |given| rule_on_codewords(&ours, chooser, given));
    }
}

fn token_name(turn: usize) -> Text {
    say::nth_token(turn + 1)
}

fn codeword_name(turn: usize) -> Text {
    say::codeword_of_token(turn + 1)
}

fn rule_on_tokens(ours: &Parse, chooser: Chooser, given: &Value) -> Option<Ruling> {
    let items = judging::items_of(given)?;
    let read = |item: &Value| Attempt::of_tuple(item, &ours.format.alphabet);
    let check = |turn: usize, item: &Value| {
        let checked = read(item).and_then(|attempt| rules::check(ours, chooser, attempt, turn));
        checked.map_err(|breach| breach.after(say::yours_is(item.item_text())))
    };
    let attempts = items.iter().map(read).collect::<Result<Vec<Attempt>, Breach>>().ok();
    match judging::first_objection(&items, ours.tokens.len(), token_name, check) {
        Some(ruling) => {
            Some(judging::blaming(ruling, attempts.and_then(|attempts| mistakes::in_tokens(ours, &attempts))))
        }
        None => accept(ours, &attempts?),
    }
}

fn rule_on_codewords(ours: &Parse, chooser: Chooser, given: &Value) -> Option<Ruling> {
    let format = &ours.format;
    let codewords = match given.as_digits() {
        Some(bits) => cut_by_flags(bits, format),
        None => judging::items_of(given)?,
    };
    let mut attempts = Vec::new();
    let check = |turn: usize, codeword: &Value| {
        let bits = judging::bits_of(codeword)?;
        let attempt = Attempt::of_codeword(bits, format)?;
        attempts.push(attempt);
        let checked = rules::check(ours, chooser, attempt, turn);
        checked.map_err(|breach| breach.after(say::is_the_token(bits, attempt.value(&format.alphabet).text())))
    };
    match judging::first_objection(&codewords, ours.tokens.len(), codeword_name, check) {
        Some(ruling) => Some(judging::blaming(ruling, mistakes::in_codewords(ours, &codewords))),
        None => accept(ours, &attempts),
    }
}

/// As a decoder would cut them.
fn cut_by_flags(mut bits: &[u8], format: &TokenFormat) -> Vec<Value> {
    let mut codewords = Vec::new();
    while let Some(&flag) = bits.first() {
        let (codeword, rest) = bits.split_at(format.width(flag).min(bits.len()));
        codewords.push(Value::word(codeword));
        bits = rest;
    }
    codewords
}

/// Valid tokens stand for ours from then on.
fn accept(ours: &Parse, attempts: &[Attempt]) -> Option<Ruling> {
    let tokens = attempts.iter().map(|attempt| attempt.token(&ours.format)).collect::<Option<Vec<Token>>>()?;
    let remark = match (0..tokens.len()).find(|&turn| tokens[turn] != ours.tokens[turn]) {
        Some(turn) => say::another_match(turn + 1, ours.tokens[turn].found().distance),
        None => Text::Empty,
    };
    Some(Ruling::accepting(remark).adopting(token_list(ours.format.alphabet.clone(), Arc::new(tokens))))
}

/// `None` if some item is no token that the format can write.
pub(super) fn tokens_of(given: &Value, format: &TokenFormat) -> Option<Vec<Token>> {
    given.each(|item| Attempt::of_tuple(item, &format.alphabet).ok()?.token(format))
}
