//! Judging a last column, a row and a decoded text: what else is right, what a wrong one would mean, and known mistakes.

use std::ops::Range;

use super::algorithm::{self, LastToFirst};
use super::results::LAST_COLUMN;
use super::sentinel::Sentinel;
use super::setup::Setup;
use super::words::verdicts as say;
use crate::codec::shared::log::Log;
use crate::lang::Text;
use crate::math::Symbol;
use crate::problem::Message;
use crate::trace::{Mistake, Outcome, Ruling, Value};

/// Whether a student's column shows a mistake.
type Sign = fn(&Transformed, &[Symbol]) -> bool;

static WRONG_COLUMNS: [(Mistake, Sign); 4] = [
    (Mistake { name: "first-column", message: say::first_column }, Transformed::is_first_column),
    (Mistake { name: "rotations-unsorted", message: say::unsorted }, Transformed::is_unsorted),
    (Mistake { name: "sentinel-left-out", message: say::sentinel_left_out }, Transformed::lacks_only_sentinel),
    (Mistake { name: "sorted-by-first-symbol", message: say::first_symbols_only }, Transformed::is_half_sorted),
];
static WRONG_START: Mistake = Mistake { name: "started-from-another-row", message: say::wrong_start };
static WRITTEN_BEHIND: Mistake = Mistake { name: "written-backwards", message: say::written_behind };

#[derive(Clone)]
pub(super) struct Transformed {
    pub(super) setup: Setup,
    /// With its sentinel, if there is one.
    pub(super) text: Message,
    pub(super) column: Message,
    pub(super) own_rows: Range<usize>,
}

impl Transformed {
    pub(super) fn explain_column(&self, outcome: &mut Outcome) {
        let first_index = self.setup.first_index;
        let setup = self.setup.clone();
        outcome.read_by(move |typed, ours| ours.items().and(setup.read_marked(typed)));
        outcome.items_named(move |row| say::end_of_row(row + first_index));
        let ours = self.clone();
        outcome.means(move |answer| ours.meaning_of_column(answer));
        for (mistake, sign) in &WRONG_COLUMNS {
            let ours = self.clone();
            outcome
                .mistaken_if(mistake, move |answer| ours.setup.read(answer).is_some_and(|theirs| sign(&ours, &theirs)));
        }
    }

    pub(super) fn explain_row(&self, outcome: &mut Outcome) {
        let ours = self.clone();
        outcome.judged_by(move |answer| ours.accept_equal_row(answer));
        let ours = self.clone();
        outcome.follows(&[&LAST_COLUMN], move |known| ours.row_in(&known[0]));
        let ours = self.clone();
        outcome.means(move |answer| Some(ours.meaning_of_row(answer)));
    }

    fn is_first_column(&self, theirs: &[Symbol]) -> bool {
        theirs == sorted(&self.text)
    }

    /// Each rotation is made from the one before by turning it to the left, or else to the right.
    fn is_unsorted(&self, theirs: &[Symbol]) -> bool {
        let Some((&last, rest)) = self.text.split_last() else { return false };
        theirs == [&[last], rest].concat() || theirs.iter().eq(self.text.iter().rev())
    }

    fn lacks_only_sentinel(&self, theirs: &[Symbol]) -> bool {
        let Some(sentinel) = self.setup.sentinel_symbol() else { return false };
        theirs.iter().eq(self.column.iter().filter(|&&symbol| symbol != sentinel))
    }

    /// Whether the rows that start with each symbol are the right ones, in any order.
    fn is_half_sorted(&self, theirs: &[Symbol]) -> bool {
        if theirs.len() != self.column.len() {
            return false;
        }
        let mut start = 0;
        for alike in sorted(&self.text).chunk_by(|above, below| above == below) {
            let rows = start..start + alike.len();
            if sorted(&theirs[rows.clone()]) != sorted(&self.column[rows]) {
                return false;
            }
            start += alike.len();
        }
        true
    }

    fn meaning_of_column(&self, answer: &Value) -> Option<Text> {
        let alphabet = &self.setup.alphabet;
        let Some(theirs) = self.setup.read(answer) else {
            let names = answer.each(|symbol| symbol.as_name().cloned())?;
            let stranger = names.into_iter().find(|name| alphabet.find(&name.text).is_none())?;
            // The problem may have left the student free to add a sentinel.
            return (stranger.text != Sentinel::NAME).then(|| say::stranger(stranger));
        };
        let their_mapping = LastToFirst::of(&theirs, alphabet.len());
        let our_mapping = LastToFirst::of(&self.column, alphabet.len());
        for symbol in alphabet.symbols() {
            if their_mapping.count(symbol) != our_mapping.count(symbol) {
                return Some(say::miscounted(
                    alphabet.name(symbol),
                    their_mapping.count(symbol),
                    our_mapping.count(symbol),
                ));
            }
        }
        let row = self.moved_row(&theirs).unwrap_or(self.own_rows.start);
        let text = algorithm::invert(&theirs, row, &their_mapping, &mut Log::off());
        if algorithm::transform(&text, alphabet.len(), &mut Log::off()).last_column != theirs {
            return Some(say::column_of_nothing());
        }
        Some(say::column_of(self.setup.spell(text).brief()))
    }

    /// Counted from 0, if there is such a row.
    fn read_row(&self, answer: &Value) -> Option<usize> {
        let number = usize::try_from(answer.to_u64()?).ok()?;
        number.checked_sub(self.setup.first_index).filter(|&row| row < self.column.len())
    }

    /// In a periodic text several rows are the text itself, and any of them is right.
    fn accept_equal_row(&self, answer: &Value) -> Option<Ruling> {
        let is_the_text = self.own_rows.contains(&self.read_row(answer)?);
        is_the_text.then(|| Ruling::accepting(say::equal_row(self.own_rows.start + self.setup.first_index)))
    }

    fn row_in(&self, column: &Value) -> Option<Value> {
        let row = self.moved_row(&self.setup.read(column)?)?;
        Some(Value::integer(row + self.setup.first_index))
    }

    /// Where a faulty sort has put the text: the nearest row that has come to end as the text does.
    fn moved_row(&self, theirs: &[Symbol]) -> Option<usize> {
        let last = self.text.last()?;
        let own_row = self.own_rows.start;
        let has_changed = |&row: &usize| theirs[row] == *last && self.column.get(row) != Some(last);
        if self.own_rows.clone().all(|row| theirs.get(row) == Some(last)) {
            return None;
        }
        (0..theirs.len()).filter(has_changed).min_by_key(|row| row.abs_diff(own_row))
    }

    fn meaning_of_row(&self, answer: &Value) -> Text {
        let Some(row) = self.read_row(answer) else { return say::rows_run(self.setup.first_index) };
        let mapping = LastToFirst::of(&self.column, self.setup.alphabet.len());
        let text = algorithm::invert(&self.column, row, &mapping, &mut Log::off());
        say::row_holds(self.setup.spell(text).brief())
    }
}

/// `message` is the whole text, without its sentinel.
pub(super) fn explain_decoded(outcome: &mut Outcome, setup: &Setup, message: &Message) {
    outcome.found_backwards().items_named(|index| say::found_from_the_end(index + 1));
    let decoded = Decoded { setup: setup.clone(), message: message.clone() };
    let ours = decoded.clone();
    outcome.read_by(move |typed, expected| expected.items().and(ours.setup.read_marked(typed)));
    let ours = decoded.clone();
    outcome.judged_by(move |answer| ours.accept_with_sentinel(answer));
    let ours = decoded.clone();
    outcome.mistaken_as(&WRITTEN_BEHIND, move || Some(ours.setup.spell(ours.message.iter().rev().copied().collect())));
    outcome.mistaken_if(&WRONG_START, move |answer| decoded.is_rotation(answer));
}

#[derive(Clone)]
struct Decoded {
    setup: Setup,
    message: Message,
}

impl Decoded {
    fn accept_with_sentinel(&self, answer: &Value) -> Option<Ruling> {
        let sentinel = self.setup.sentinel_symbol()?;
        let theirs = self.setup.read(answer)?;
        let is_the_text = theirs.strip_suffix(&[sentinel])? == &self.message[..];
        is_the_text.then(|| Ruling::accepting(say::sentinel_kept()))
    }

    /// Texts have the same last column just when they are rotations of each other.
    fn is_rotation(&self, answer: &Value) -> bool {
        let Some(theirs) = self.setup.read(answer) else { return false };
        let column =
            |text: &[Symbol]| algorithm::transform(text, self.setup.alphabet.len(), &mut Log::off()).last_column;
        theirs.len() == self.message.len() && column(&theirs) == column(&self.message)
    }
}

fn sorted(symbols: &[Symbol]) -> Vec<Symbol> {
    let mut sorted = symbols.to_vec();
    sorted.sort_unstable();
    sorted
}
