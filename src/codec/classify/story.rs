//! The steps of classifying a code.

use super::dangling::{Ambiguity, Suffix, word_of};
use super::{AMBIGUITY, DECIPHERABLE, INFORMATION_RATE, NEEDS_TEST, PREFIX, REGULAR, THREE_ROUNDS, words as say};
use crate::codec::shared::symbol_code::{CodeInputs, Lengths, kraft_terms, words as symbol_code};
use crate::codec::shared::trie::Trie;
use crate::lang::{Joint, Text, common, text};
use crate::math::{Notation, Number};
use crate::problem::common::KRAFT_SUM;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

/// The steps before the rounds: Kraft's sum, regularity, prefixes.
const OPENING: usize = 3;

pub(super) struct Examining {
    pub(super) plan: CodeInputs,
    pub(super) trie: Trie,
    pub(super) twins: Option<(usize, usize)>,
    pub(super) rounds: Vec<Vec<Suffix>>,
    pub(super) ambiguity: Option<Ambiguity>,
    pub(super) lengths: Lengths,
    /// Digits a second, and bits of information a second.
    pub(super) flow: Option<(f64, f64)>,
}

impl Examining {
    /// A prefix code needs no test.
    fn round_steps(&self) -> usize {
        if self.trie.clash().is_some() { self.rounds.len() } else { 0 }
    }

    fn round(&self, index: usize) -> Step {
        let round = &self.rounds[index];
        let suffixes = Text::list(round.iter().map(|suffix| &suffix.digits), Joint::And);
        let word = round.iter().find_map(|suffix| word_of(&self.trie, &suffix.digits));
        let sentence = match (index, round.is_empty()) {
            (0, _) => say::first_round(suffixes),
            (_, false) => say::next_round(index + 1, suffixes),
            (_, true) => say::empty_round(index + 1),
        };
        Step::new(sentence.then(word.map(|word| say::is_a_word(self.trie.code.get(word), self.plan.name(word)))))
    }

    fn verdict(&self) -> Step {
        let is_prefix = self.trie.clash().is_none();
        let sentence = match &self.ambiguity {
            Some(found) => {
                let reading =
                    |words: &Vec<usize>| Text::join(words.iter().take(24).map(|&word| self.plan.name(word)), "·");
                say::ambiguous(&found.digits, reading(&found.readings[0]), reading(&found.readings[1]))
            }
            None if is_prefix => say::prefix_deciphers(),
            None => say::deciphers(),
        };
        let within_kraft = self.lengths.kraft_sum(self.plan.radix) <= Number::ONE;
        Step::new(sentence)
            .gives(&[&DECIPHERABLE, &AMBIGUITY], 0)
            .asks(say::ask_decipherable(), Value::Bool(self.ambiguity.is_none()))
            .point(NEEDS_TEST, !is_prefix && self.twins.is_none() && within_kraft)
            .point(THREE_ROUNDS, self.round_steps() >= 3)
    }

    fn suffix_table(&self, rounds: usize, active: bool) -> Pane {
        let rows: Vec<(usize, &Suffix)> = self
            .rounds
            .iter()
            .take(rounds)
            .zip(1..)
            .flat_map(|(round, number)| round.iter().map(move |suffix| (number, suffix)))
            .collect();
        let row = |index: usize| {
            let (number, suffix) = rows[index];
            let word = self.trie.code.get(suffix.word);
            let (long, short) =
                if word.len() > suffix.from.len() { (word, &suffix.from[..]) } else { (&suffix.from[..], word) };
            let name = word_of(&self.trie, &suffix.digits).map(|word| self.plan.name(word));
            Cell::row(
                [number.into(), text!(long, " − ", short), (&suffix.digits).into(), name.into()],
                Emphasis::active_if(active && number == rounds),
            )
        };
        let header = vec![say::round(), say::from(), say::suffix(), say::word_of()];
        Pane::table(say::dangling(), Table::around(header, rows.len(), rows.len(), row))
    }
}

impl Chapter for Examining {
    fn title(&self) -> Text {
        say::examining()
    }

    fn steps(&self) -> usize {
        OPENING + self.round_steps() + 1 + usize::from(self.flow.is_some())
    }

    fn step(&self, at: usize) -> Step {
        let (plan, code, clash) =
            (&self.plan, &self.trie.code, self.trie.clash().map(|clash| (clash.short, clash.long)));
        match (at, self.flow) {
            (0, _) => {
                let sum = self.lengths.kraft_sum(plan.radix);
                let exceeds = sum > Number::ONE;
                Step::new(symbol_code::kraft_step(
                    code.len(),
                    kraft_terms(&self.lengths, plan.radix),
                    Text::Both(sum, Notation::Fractions),
                ))
                .then_if(exceeds, say::past_kraft)
                .gives(&[&KRAFT_SUM], 0)
            }
            (1, _) => Step::new(
                self.twins
                    .map_or_else(say::is_regular, |(a, b)| say::not_regular(plan.name(a), plan.name(b), code.get(a))),
            )
            .gives(&[&REGULAR], 0)
            .asks(say::ask_regular(), Value::Bool(self.twins.is_none())),
            (2, _) => Step::new(clash.map_or_else(say::is_prefix, |(a, b)| {
                if code.get(a) == code.get(b) {
                    say::twins_not_prefix()
                } else {
                    say::not_prefix(plan.name(a), code.get(a), plan.name(b), code.get(b))
                }
            }))
            .gives(&[&PREFIX], 0)
            .asks(say::ask_prefix(), Value::Bool(clash.is_none())),
            _ if at < OPENING + self.round_steps() => self.round(at - OPENING),
            (_, Some((speed, flow))) if at + 1 == self.steps() => {
                Step::new(say::flow(speed, flow / speed, flow)).gives(&[&INFORMATION_RATE], 0)
            }
            _ => self.verdict(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (plan, code) = (&self.plan, &self.trie.code);
        let pair =
            [None, self.twins, self.trie.clash().map(|clash| (clash.short, clash.long))].get(at).copied().flatten();
        let row = |word: usize| {
            Cell::row(
                [plan.name(word), code.get(word).into()],
                Emphasis::active_if(pair.is_some_and(|(a, b)| word == a || word == b)),
            )
        };
        let table = Table::around(vec![plan.heading(), common::word()], code.len(), pair.map_or(0, |(a, _)| a), row);
        let tree = self.trie.view(pair.map(|(_, longer)| code.get(longer)), |word| plan.name(word));
        let mut panes = vec![Pane::table(symbol_code::code(), table), Pane::forest(symbol_code::code_tree(), tree)];
        if at >= OPENING && self.round_steps() > 0 {
            panes.insert(0, self.suffix_table(at + 1 - OPENING, at < OPENING + self.round_steps()));
        }
        panes
    }
}
