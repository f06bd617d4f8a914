//! The rules that a student's token must keep to, in the place of one of ours.
//!
//! However ties are broken, the longest match has the same length. So valid tokens start where ours do.

use super::attempt::Attempt;
use crate::codec::lzss::parse::Parse;
use crate::codec::lzss::token::Token;
use crate::codec::lzss::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::Breach;
use crate::codec::shared::lempel_ziv::yours::spelt;
use crate::codec::shared::sliding::judging::{self as sliding, Chooser};

pub(super) fn check(ours: &Parse, chooser: Chooser, theirs: Attempt, turn: usize) -> Result<(), Breach> {
    let position = ours.position(turn);
    match (theirs, ours.tokens[turn]) {
        (Attempt::Literal(symbol), _) if symbol != ours.text[position] => {
            Err(Breach::not_next(ours.format.alphabet.name(symbol), position - ours.start))
        }
        (Attempt::Literal(_), Token::Literal(_)) => Ok(()),
        (Attempt::Literal(_), Token::Match { .. }) => Err(Breach::new("match-missed", say::match_missed())),
        (Attempt::Match { distance, length }, token) => {
            check_match(ours, distance, length, position, token.found().length)?;
            if distance == token.found().distance as u64 { Ok(()) } else { chooser.allows_another() }
        }
    }
}

fn check_match(ours: &Parse, distance: u64, length: u64, position: usize, longest: usize) -> Result<(), Breach> {
    let format = &ours.format;
    sliding::check_start(distance, position)?;
    if length < format.shortest as u64 {
        return Err(Breach::new("match-too-short", say::too_short(format.shortest)));
    }
    if length > format.longest as u64 {
        return Err(Breach::new("past-the-lookahead", say::too_long(format.longest)));
    }
    let (before, ahead) = ours.text.split_at(position);
    let copy = sliding::copy_of(before, distance, length as usize).expect("it starts in the text");
    let piece = spelt(&format.alphabet, Some(&copy));
    sliding::check_reach(distance, length, format.reach).map_err(|breach| breach.after(say::would_write(&piece)))?;
    if !ahead.starts_with(&copy) {
        return Err(Breach::not_next(piece, position - ours.start));
    }
    if copy.len() < longest {
        return Err(Breach::new("not-the-longest", say::not_longest(piece)));
    }
    Ok(())
}
