//! The known mistakes of LZSS. One in the tokens is told by undoing it, so that it is found however ties were broken.

use std::sync::Arc;

use super::attempt::Attempt;
use super::rules;
use crate::codec::lzss::parse::Parse;
use crate::codec::lzss::token::{LITERAL_FLAG, MATCH_FLAG, Token};
use crate::codec::lzss::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging;
use crate::codec::shared::sliding::judging::{
    COPY_CUT_SHORT, Chooser, DISTANCE_FROM_ZERO, NOT_PADDED, POSITION, SWAPPED, ways_to_count_positions,
};
use crate::math::{Digits, Symbol};
use crate::problem::Job;
use crate::problem::common::{DECODED, SIZE};
use crate::trace::{Mistake, Value};

static FLAGS_SWAPPED: Mistake = Mistake { name: "flags-swapped", message: say::flags_swapped };
static FLAGS_LEFT_OUT: Mistake = Mistake { name: "flags-left-out", message: say::flags_left_out };
static LEAST_NOT_TAKEN_OFF: Mistake = Mistake { name: "least-not-taken-off", message: say::least_not_taken_off };

pub(super) fn in_tokens(ours: &Parse, theirs: &[Attempt]) -> Option<&'static Mistake> {
    if is_valid_once(ours, theirs, |distance, length, _| (distance, length)) {
        return None;
    }
    if is_valid_once(ours, theirs, |distance, length, _| (length, distance)) {
        return Some(&SWAPPED);
    }
    if is_valid_once(ours, theirs, |distance, length, _| (distance.saturating_add(1), length)) {
        return Some(&DISTANCE_FROM_ZERO);
    }
    let mut ways = ways_to_count_positions(ours.format.reach.window).into_iter();
    ways.any(|distance_of| {
        is_valid_once(ours, theirs, |start, length, position| (distance_of(start, position), length))
    })
    .then_some(&POSITION)
}

/// Whether the tokens are valid once each match is mended. `mend` is given its two fields, and its position.
fn is_valid_once(ours: &Parse, theirs: &[Attempt], mend: impl Fn(u64, u64, u64) -> (u64, u64)) -> bool {
    let is_valid = |turn: usize| {
        let mut attempt = theirs[turn];
        if let Attempt::Match { distance, length } = &mut attempt {
            (*distance, *length) = mend(*distance, *length, ours.position(turn) as u64);
        }
        rules::check(ours, Chooser::Student, attempt, turn).is_ok()
    };
    theirs.len() == ours.tokens.len() && (0..theirs.len()).all(is_valid)
}

/// How a student departs from the rules for writing a token.
#[derive(Clone, Copy)]
struct Habits<'a> {
    literal_flag: &'a [u8],
    match_flag: &'a [u8],
    takes_least_off: bool,
    pads: bool,
}

pub(super) fn in_codewords(ours: &Parse, codewords: &[Value]) -> Option<&'static Mistake> {
    let theirs = judging::run_together(codewords)?;
    let right = Habits { literal_flag: &[LITERAL_FLAG], match_flag: &[MATCH_FLAG], takes_least_off: true, pads: true };
    // Right bits that are cut in the wrong places show no mistake.
    if bits_with(right, ours)[..] == theirs[..] {
        return None;
    }
    let mistaken = [
        (&FLAGS_SWAPPED, Habits { literal_flag: right.match_flag, match_flag: right.literal_flag, ..right }),
        (&FLAGS_LEFT_OUT, Habits { literal_flag: &[], match_flag: &[], ..right }),
        (&LEAST_NOT_TAKEN_OFF, Habits { takes_least_off: false, ..right }),
        (&NOT_PADDED, Habits { pads: false, ..right }),
    ];
    mistaken.into_iter().find(|&(_, habits)| bits_with(habits, ours)[..] == theirs[..]).map(|(mistake, _)| mistake)
}

fn bits_with(habits: Habits, ours: &Parse) -> Digits {
    let format = &ours.format;
    let mut bits = Digits::default();
    for &token in ours.tokens.iter() {
        match token {
            Token::Literal(symbol) => {
                bits.extend(habits.literal_flag);
                bits.push_bits(symbol.into(), format.alphabet.literal_width());
            }
            Token::Match { distance, length } => {
                bits.extend(habits.match_flag);
                let fields =
                    [(distance, 1, format.distance_bits()), (length, format.shortest as u32, format.length_bits())];
                for (value, least, width) in fields {
                    let number = u64::from(if habits.takes_least_off { value - least } else { value });
                    let is_bare = !habits.pads || number >> width != 0;
                    bits.push_bits(number, if is_bare { judging::bare_width(number) } else { width });
                }
            }
        }
    }
    bits
}

pub(super) fn name_flags_left_out_of_size(job: &mut Job, tokens: usize) {
    let size = job.outcome(&SIZE).expect("it was put");
    let without_flags = size.value.as_ref().and_then(Value::to_u64).map(|bits| bits - tokens as u64);
    size.mistaken_as(&FLAGS_LEFT_OUT, move || without_flags.map(Value::integer));
}

pub(crate) fn name_copies_cut_short(job: &mut Job, parse: &Arc<Parse>) {
    let parse = parse.clone();
    job.outcome(&DECODED).expect("it was put").mistaken_as(&COPY_CUT_SHORT, move || {
        let message = Arc::new(copies_cut_short(&parse)?);
        Some(Value::Message(Value::symbols(&parse.format.alphabet, &message)))
    });
}

/// The message that comes of copying only what was written before each token. `None` if a copy then starts nowhere.
fn copies_cut_short(parse: &Parse) -> Option<Vec<Symbol>> {
    let mut text = parse.text[..parse.start].to_vec();
    for &token in parse.tokens.iter() {
        match token {
            Token::Literal(symbol) => text.push(symbol),
            Token::Match { distance, length } => {
                let source = text.len().checked_sub(distance as usize)?;
                text.extend_from_within(source..source + length.min(distance) as usize);
            }
        }
    }
    Some(text.split_off(parse.start))
}
