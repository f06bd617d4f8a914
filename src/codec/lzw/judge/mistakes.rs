//! The known mistakes of LZW.

use std::collections::HashMap;

use super::cutting::Cutting;
use crate::codec::lzw::numbering::Numbering;
use crate::codec::lzw::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging;
use crate::math::{Digits, Symbol};
use crate::trace::{Mistake, Value};

static LAST_DROPPED: Mistake = Mistake { name: "last-index-not-sent", message: say::last_dropped };
static ENTRIES_SHIFTED: Mistake = Mistake { name: "entries-misnumbered", message: say::entries_shifted };
static RESERVED_USED: Mistake = Mistake { name: "reserved-indices-used", message: say::reserved_used };
static OVERFILLED: Mistake = Mistake { name: "dictionary-overfilled", message: say::overfilled };
static SYMBOL_SKIPPED: Mistake = Mistake { name: "symbol-skipped", message: say::symbol_skipped };
static NEWEST_UNUSED: Mistake = Mistake { name: "newest-entry-not-used", message: say::newest_unused };
static ENTRIES_LISTED: Mistake = Mistake { name: "entries-for-phrases", message: say::entries_listed };
static NOT_PADDED: Mistake = Mistake { name: "index-not-padded", message: say::not_padded };
static WIDENED_EARLY: Mistake = Mistake { name: "index-widened-early", message: say::widened_early };
static WIDENED_LATE: Mistake = Mistake { name: "index-widened-late", message: say::widened_late };
static WIDENING: Mistake = Mistake { name: "index-of-growing-width", message: say::widening };
static ONE_WIDTH: Mistake = Mistake { name: "index-of-one-width", message: say::one_width };

/// A longer message is not worked by hand.
const MOST_SYMBOLS: usize = 1000;

/// What a student cuts the message into, and sends.
#[derive(Default)]
struct Work {
    phrases: Vec<Vec<Symbol>>,
    indices: Vec<u64>,
}

/// How a student departs from the encoder's rules.
#[derive(Clone, Copy, Default)]
struct Habits {
    /// Symbols that are passed over after each phrase.
    skipped: usize,
    /// Turns for which a new entry lies unused.
    delay: usize,
    /// Whether entries are still added once the dictionary is full.
    overfills: bool,
}

fn work_with(habits: Habits, ours: &Cutting) -> Work {
    let message = &ours.message[..];
    let numbering = if habits.overfills { Numbering { fixed_width: None, ..ours.numbering } } else { ours.numbering };
    // Each entry, with the turn that made it.
    let mut entries: HashMap<&[Symbol], usize> = HashMap::new();
    let mut work = Work::default();
    let mut start = 0;
    while start < message.len() {
        let turn = work.indices.len();
        let mut index = ours.index_of_symbol(message[start]);
        let mut end = start + 1;
        while let Some(&made) = message.get(start..=end).and_then(|longer| entries.get(longer))
            && made + habits.delay < turn
        {
            index = numbering.last_index(made + 1);
            end += 1;
        }
        if let Some(entry) = message.get(start..=end)
            && numbering.has_room_at(turn)
        {
            entries.entry(entry).or_insert(turn);
        }
        work.phrases.push(message[start..end].to_vec());
        work.indices.push(index);
        start = end + habits.skipped;
    }
    work
}

/// The mistakes that change the phrases or their indices, each with the work that comes of it.
fn mistaken_work(ours: &Cutting) -> Vec<(&'static Mistake, Work)> {
    if ours.message.len() > MOST_SYMBOLS {
        return Vec::new();
    }
    let mut cut_short = work_with(Habits::default(), ours);
    cut_short.phrases.pop();
    cut_short.indices.pop();
    let mut mistaken = vec![
        (&LAST_DROPPED, cut_short),
        (&SYMBOL_SKIPPED, work_with(Habits { skipped: 1, ..Habits::default() }, ours)),
        (&NEWEST_UNUSED, work_with(Habits { delay: 1, ..Habits::default() }, ours)),
        (&OVERFILLED, work_with(Habits { overfills: true, ..Habits::default() }, ours)),
    ];
    let mut shifts = vec![(&ENTRIES_SHIFTED, 1), (&ENTRIES_SHIFTED, -1)];
    if ours.numbering.reserved > 0 {
        shifts.insert(0, (&RESERVED_USED, -(ours.numbering.reserved as i64)));
    }
    for (mistake, shift) in shifts {
        let mut shifted = work_with(Habits::default(), ours);
        for index in shifted.indices.iter_mut().filter(|index| **index > ours.numbering.last_index(0)) {
            *index = index.saturating_add_signed(shift);
        }
        mistaken.push((mistake, shifted));
    }
    mistaken
}

pub(super) fn in_phrases(ours: &Cutting, given: &Value) -> Option<&'static Mistake> {
    let theirs = given.each(|phrase| judging::symbols_of(phrase, &ours.alphabet).ok())?;
    let first_entry = ours.numbering.newest(0) + 1;
    let entries = (first_entry..=ours.dictionary.newest()).map(|id| ours.spell(id));
    if entries.eq(theirs.iter().cloned()) {
        return Some(&ENTRIES_LISTED);
    }
    mistaken_work(ours).into_iter().find(|(_, work)| work.phrases == theirs).map(|(mistake, _)| mistake)
}

pub(super) fn in_indices(ours: &Cutting, given: &Value) -> Option<&'static Mistake> {
    let theirs = given.each(Value::to_u64)?;
    mistaken_work(ours).into_iter().find(|(_, work)| work.indices == theirs).map(|(mistake, _)| mistake)
}

pub(super) fn in_codewords(ours: &Cutting, codewords: &[Value]) -> Option<&'static Mistake> {
    let theirs = judging::run_together(codewords)?;
    let gives_theirs = |indices: &[u64], width: &dyn Fn(usize) -> usize| bits(indices, width)[..] == theirs[..];
    let right_width = |turn: usize| ours.numbering.width(turn);
    let indices = ours.indices();

    // Right bits that are cut in the wrong places show none of these.
    if gives_theirs(&indices, &right_width) {
        return None;
    }
    for (mistake, work) in mistaken_work(ours) {
        if gives_theirs(&work.indices, &right_width) {
            return Some(mistake);
        }
    }
    if gives_theirs(&indices, &|_| 0) {
        return Some(&NOT_PADDED);
    }
    if ours.numbering.fixed_width.is_some() {
        let growing = Numbering { fixed_width: None, ..ours.numbering };
        return gives_theirs(&indices, &|turn| growing.width(turn)).then_some(&WIDENING);
    }
    let last_turn = indices.len().checked_sub(1)?;
    // The last turn adds no entry, which the student may or may not have seen.
    let early = |turn: usize| right_width(turn + 1);
    if gives_theirs(&indices, &early) || gives_theirs(&indices, &|turn| early(turn).min(right_width(last_turn))) {
        return Some(&WIDENED_EARLY);
    }
    if gives_theirs(&indices, &|turn| right_width(turn.saturating_sub(1))) {
        return Some(&WIDENED_LATE);
    }
    let width = theirs.len() / indices.len();
    if gives_theirs(&indices, &|_| width) { Some(&ONE_WIDTH) } else { None }
}

/// The indices in a row, each on `width` bits at its turn, or on as many as it needs.
fn bits(indices: &[u64], width: &dyn Fn(usize) -> usize) -> Digits {
    let mut bits = Digits::default();
    for (turn, &index) in indices.iter().enumerate() {
        bits.push_bits(index, width(turn).max(judging::bare_width(index)));
    }
    bits
}
