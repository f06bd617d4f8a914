//! The Fibonacci numbers, over the bits that say which of them add up to an integer.

use crate::codec::shared::integer_code::story::{Focus, Progress};
use crate::codec::universal::algorithm::zeckendorf::{self, FIBONACCI_NUMBERS};
use crate::codec::universal::words as say;
use crate::lang::{Text, common};
use crate::trace::{Cell, Emphasis, Pane, Tape};

/// They are shown by tens, so that their number does not tell the length of a codeword.
const BATCH: usize = 10;

pub(super) fn pane(progress: Progress) -> Pane {
    let ranks_in = |integer: u64| zeckendorf::terms(integer).iter().map(|term| term.rank).collect::<Vec<_>>();
    let ranks = match progress.focus {
        Focus::None => Vec::new(),
        Focus::Next(integer) | Focus::Coded(integer) => ranks_in(integer),
    };
    let length = ranks.iter().max().map_or(1, |greatest| greatest + 1);
    let is_coded = matches!(progress.focus, Focus::Coded(_));

    let mut columns = Vec::new();
    for (rank, &number) in FIBONACCI_NUMBERS.iter().enumerate().take(length.next_multiple_of(BATCH)) {
        let is_taken = is_coded && ranks.contains(&rank);
        let mut column = vec![Cell::new(number, Emphasis::active_if(is_taken))];
        if is_coded && rank < length {
            column.push(Cell::plain(Text::digits(&[u8::from(is_taken)])));
        }
        columns.push(column);
    }
    let mut captions = vec![say::term()];
    if is_coded {
        captions.push(common::bit_unit(1u8));
    }
    Pane::tape(say::fibonacci_numbers(), Tape { captions, columns })
}
