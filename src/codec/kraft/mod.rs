//! Kraft's inequality (1949), and McMillan's construction of a prefix code from its lengths.

mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::symbol_code::{Lengths, code_of, kraft_terms, prefix_clash, same_tree, words as symbol_code};
use crate::codec::shared::trie::Trie;
use crate::codec::shared::{drafts, mcmillan};
use crate::lang::{Text, common};
use crate::math::{Dice, Limit, Natural, Notation, Number, Words};
use crate::problem::common::RADIX;
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Key, Level, Shape};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Ruling, Step, Table, Value};

static LENGTHS: Key = Key::free("lengths", Shape::Integers, say::lengths_key);

static SUM: Output = Output { main: true, ..Output::extra("kraft_sum", crate::lang::keys::kraft_sum) };
static FEASIBLE: Output = Output::main("feasible", say::feasible);
static CODE_WORDS: Output = Output::main("words", say::words);

/// The sum is too near 1, on one side or the other, to tell at a glance.
const CLOSE: &str = "close";

pub(super) static CODEC: Codec = Codec {
    name: "kraft",
    title: say::title,
    about: say::about,
    keys: &[&LENGTHS, &RADIX],
    outputs: &[&SUM, &FEASIBLE, &CODE_WORDS],
    mistakes: &[],
    example: &[("lengths", "2 1 3 3")],
    drill: Drill { draft, points: [&[], &[CLOSE], &[CLOSE]] },
    on_files: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let lengths = job.integers(&LENGTHS, 1, Limit::NumberBits.max() as u64)?.ok_or_else(|| Job::missing(&LENGTHS))?;
    if Limit::Entries.admit(lengths.len()).at(&LENGTHS)? == 0 {
        return Err(Job::missing(&LENGTHS));
    }
    let lengths: Vec<u32> = lengths.into_iter().map(|length| length as u32).collect();
    let order = mcmillan::shortest_first(&lengths);
    let placed = mcmillan::in_turn(order.iter().map(|&index| lengths[index]), radix).at(&LENGTHS)?;
    let groups = Lengths::new(&lengths, &[]).at(&LENGTHS)?;
    let sum = groups.kraft_sum(radix);
    job.put(&SUM, || Value::Exact(sum.clone(), Notation::Fractions));
    job.put(&FEASIBLE, || Value::Bool(sum <= Number::ONE))
        .follows(&[&SUM], |known| Some(Value::Bool(known[0].real()? <= 1.0)));
    if sum <= Number::ONE {
        let ours = Arc::new(mcmillan::in_symbol_order(&placed, &order)?);
        job.put(&CODE_WORDS, || Value::words(&ours)).judged_by(move |given| {
            let theirs = code_of(given)
                .filter(|theirs| theirs.len() == ours.len() && theirs.digits.iter().all(|&digit| digit < radix))?;
            if let Some(index) = (0..ours.len()).find(|&index| theirs.get(index).len() != ours.get(index).len()) {
                return Some(Ruling::against(say::wrong_length(index + 1, ours.get(index).len()), Some(index)));
            }
            let (theirs, ours) = (Trie::new(Arc::new(theirs)), Trie::new(ours.clone()));
            let is_mcmillan = || same_tree(&theirs, &ours, |index| ours.code.get(index).len());
            let objection = prefix_clash(&theirs, |index| say::number(index + 1))
                .or_else(|| (!is_mcmillan()).then(|| (say::not_packed(), None)));
            Some(Ruling { objection, ..Ruling::default() })
        });
    }
    job.chapter(Filling { lengths, order, placed, groups, sum, radix });
    Ok(())
}

/// The sum, then a step for each word that finds room, and one for the first that does not.
struct Filling {
    lengths: Vec<u32>,
    order: Vec<usize>,
    placed: Words,
    groups: Lengths,
    sum: Number,
    radix: u8,
}

impl Chapter for Filling {
    fn title(&self) -> Text {
        say::filling()
    }

    fn steps(&self) -> usize {
        2 + self.placed.len() + usize::from(self.placed.len() < self.lengths.len())
    }

    fn step(&self, at: usize) -> Step {
        let fits = self.sum <= Number::ONE;
        let Some(turn) = at.checked_sub(2) else {
            let sum =
                say::sum(kraft_terms(&self.groups, self.radix), Text::Both(self.sum.clone(), Notation::Fractions));
            return match at {
                0 => Step::new(say::start(self.radix)),
                _ => Step::new(sum.then(if fits { say::fits() } else { say::overflows() }))
                    .gives(&[&SUM, &FEASIBLE], 0)
                    .asks(say::ask_sum(), Value::Exact(self.sum.clone(), Notation::Fractions))
                    .point(CLOSE, (&self.sum - &Number::ONE).abs() <= Number::ratio(1u8, 8u8)),
            };
        };
        let (index, length) = (self.order[turn], self.lengths[self.order[turn]]);
        if turn == self.placed.len() {
            return Step::new(say::no_room(index + 1, length));
        }
        let word = self.placed.get(turn);
        Step::new(crate::codec::shared::symbol_code::mcmillan_sentence(
            turn.checked_sub(1).map(|before| self.placed.get(before)),
            word,
        ))
        .routine(true)
        .gives(&[&CODE_WORDS], index)
        .asks(say::ask_word(length), Value::word(word))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        /// The tree is drawn from the latest words only.
        const DRAWN: usize = 100;
        let done = at.saturating_sub(1);
        let row = |turn: usize| {
            let length = self.lengths[self.order[turn]];
            let share =
                Text::Number(Number::ratio(1u8, Natural::from(self.radix).pow(length as usize)), Notation::Fractions);
            let word = (turn < done.min(self.placed.len())).then(|| Text::digits(self.placed.get(turn)));
            let emphasis = if turn == self.placed.len() && turn < done {
                Emphasis::Excluded
            } else {
                Emphasis::progress(turn, done)
            };
            Cell::row([(self.order[turn] + 1).into(), length.into(), share, word.into()], emphasis)
        };
        let table =
            Table::around(vec!["#".into(), "ℓ".into(), say::share(), common::word()], self.lengths.len(), done, row);
        let turns = done.min(self.placed.len()).saturating_sub(DRAWN)..done.min(self.placed.len());
        let trie =
            Trie::new(Arc::new(Words::gather(turns.clone().map(|turn| self.placed.get(turn))).unwrap_or_default()));
        let newest = turns.clone().last().filter(|&turn| turn + 1 == done).map(|turn| self.placed.get(turn));
        let tree = trie.view(newest, |word| say::number(self.order[turns.start + word] + 1));
        vec![Pane::table(say::words(), table), Pane::forest(symbol_code::code_tree(), tree)]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let lengths = drafts::integers(dice, level.pick([4, 6, 8]), 1..=level.pick([4, 4, 3]));
    vec![("lengths", lengths), ("radix", level.pick(["2", "2", "3"]).to_owned())]
}
