//! The known mistakes of an encoder. Each is a wrong way to go through the message, or to write the result.

use std::sync::Arc;

use crate::codec::rans::algorithm::{Coder, push};
use crate::codec::rans::encoding::Encoding;
use crate::codec::rans::words::verdicts as say;
use crate::codec::shared::coder::Slice;
use crate::math::{Digits, Natural, Symbol};
use crate::trace::{Mistake, Outcome, Value};

/// No one works a longer message by hand, and its states would be large.
const MOST_SYMBOLS: usize = 256;

type Way = fn(&Encoding) -> Work;

static WRONG_WAYS: [(Mistake, Way); 7] = [
    (Mistake { name: "cumulative-includes-symbol", message: say::own_count }, |ours| Work::by(ours, with_own_count)),
    (Mistake { name: "cumulative-left-out", message: say::no_offset }, |ours| Work::by(ours, without_offset)),
    (Mistake { name: "remainder-dropped", message: say::no_remainder }, |ours| Work::by(ours, without_remainder)),
    (Mistake { name: "never-shed", message: say::never_shed }, |ours| Work::by(ours, without_shedding)),
    (Mistake { name: "shed-once", message: say::shed_once }, |ours| Work::by(ours, shedding_once)),
    (Mistake { name: "stacked-backwards", message: say::stacked_backwards }, backwards),
    (Mistake { name: "started-from-zero", message: say::from_zero }, from_zero),
];
static EARLIEST_FIRST: Mistake = Mistake { name: "shed-bits-earliest-first", message: say::earliest_first };
static STATE_ALONE: Mistake = Mistake { name: "shed-bits-left-out", message: say::state_alone };
static SHED_BITS_ALONE: Mistake = Mistake { name: "last-state-left-out", message: say::shed_bits_alone };
pub(super) static NOT_REVERSED: Mistake = Mistake { name: "left-as-unstacked", message: say::not_reversed };

pub(super) fn of_states(outcome: &mut Outcome, encoding: &Arc<Encoding>) {
    if encoding.message.len() > MOST_SYMBOLS {
        return;
    }
    for (mistake, way) in &WRONG_WAYS {
        let ours = encoding.clone();
        outcome.mistaken_as(mistake, move || Some(way(&ours).listed_states()));
    }
}

pub(super) fn of_bits(outcome: &mut Outcome, encoding: &Arc<Encoding>) {
    if encoding.message.len() > MOST_SYMBOLS {
        return;
    }
    let ours = encoding.clone();
    outcome
        .mistaken_as(&STATE_ALONE, move || Work { stack: Digits::default(), ..Work::by(&ours, rightly) }.bits(&ours));
    let ours = encoding.clone();
    outcome.mistaken_as(&EARLIEST_FIRST, move || {
        let work = Work::by(&ours, rightly);
        Work { stack: work.stack.iter().rev().copied().collect(), ..work }.bits(&ours)
    });
    for (mistake, way) in &WRONG_WAYS {
        let ours = encoding.clone();
        outcome.mistaken_as(mistake, move || way(&ours).bits(&ours));
    }
}

pub(crate) fn of_size(outcome: &mut Outcome, encoding: &Encoding, all_bits: usize) {
    if encoding.message.len() > MOST_SYMBOLS || !encoding.coder.renormalizes {
        return;
    }
    let shed_bits = Work::by(encoding, rightly).stack.len();
    outcome.mistaken_as(&SHED_BITS_ALONE, move || Some(Value::integer(shed_bits)));
    outcome.mistaken_as(&STATE_ALONE, move || Some(Value::integer(all_bits - shed_bits)));
}

/// What a symbol does to the state, and to the bits shed.
type Turn = fn(&Coder, &mut Natural, Slice, &mut Digits);

/// What a student has on paper at the end of the message.
struct Work {
    states: Vec<Natural>,
    stack: Digits,
}

impl Work {
    fn by(encoding: &Encoding, turn: Turn) -> Self {
        Self::of(&encoding.coder, &encoding.message, encoding.start.clone(), turn)
    }

    fn of(coder: &Coder, message: &[Symbol], mut state: Natural, turn: Turn) -> Self {
        let mut work = Self { states: Vec::new(), stack: Digits::default() };
        for &symbol in message {
            turn(coder, &mut state, coder.counts.slice(symbol), &mut work.stack);
            work.states.push(state.clone());
        }
        work
    }

    fn listed_states(self) -> Value {
        Value::List(self.states.into_iter().map(Value::integer).collect())
    }

    fn bits(self, encoding: &Encoding) -> Option<Value> {
        Some(Value::Word(encoding.coder.write(self.states.last()?, &self.stack)))
    }
}

fn backwards(encoding: &Encoding) -> Work {
    let reversed: Vec<Symbol> = encoding.message.iter().rev().copied().collect();
    Work::of(&encoding.coder, &reversed, encoding.start.clone(), rightly)
}

fn from_zero(encoding: &Encoding) -> Work {
    Work::of(&encoding.coder, &encoding.message, Natural::ZERO, rightly)
}

fn rightly(coder: &Coder, state: &mut Natural, slice: Slice, stack: &mut Digits) {
    coder.shed(state, slice, stack);
    push(state, slice);
}

fn with_own_count(coder: &Coder, state: &mut Natural, slice: Slice, stack: &mut Digits) {
    rightly(coder, state, Slice { before: slice.end(), ..slice }, stack);
}

fn without_offset(coder: &Coder, state: &mut Natural, slice: Slice, stack: &mut Digits) {
    rightly(coder, state, Slice { before: 0, ..slice }, stack);
}

fn without_remainder(coder: &Coder, state: &mut Natural, slice: Slice, stack: &mut Digits) {
    coder.shed(state, slice, stack);
    *state = &*state / slice.weight * slice.total + slice.before;
}

fn without_shedding(_: &Coder, state: &mut Natural, slice: Slice, _: &mut Digits) {
    push(state, slice);
}

fn shedding_once(coder: &Coder, state: &mut Natural, slice: Slice, stack: &mut Digits) {
    if coder.renormalizes && *state >= Natural::from(2 * slice.weight) {
        stack.push(&*state & 1u8);
        *state >>= 1;
    }
    push(state, slice);
}
