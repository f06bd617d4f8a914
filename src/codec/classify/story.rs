//! The steps of classifying a code: its tree, three quick checks, a step for each round of the test, and the verdict.

use super::algorithm::{Round, Suffix, word_in};
use super::findings::Findings;
use super::method::{
    self, ALL_DIFFERENT, CATCHES_UP, DRAW, FIRST_ROUND, KRAFT, NEXT_ROUND, NO_PREFIX, NOTHING_NEW, SHORT_CUT,
    TWO_READINGS,
};
use super::results::{AMBIGUITY, DECIPHERABLE, GIVEN_CODE, NEEDS_TEST, PREFIX, REGULAR, THREE_ROUNDS};
use super::words as say;
use super::words::statement::{ask_decipherable, ask_prefix, ask_regular};
use crate::codec::shared::symbol_code::{CodeInputs, kraft_working, words as symbol_code};
use crate::codec::shared::trie::Clash;
use crate::lang::{Joint, Text, common, text};
use crate::math::Number;
use crate::problem::common::KRAFT_SUM;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Value};

pub(super) struct Examining {
    inputs: CodeInputs,
    findings: Findings,
    /// None, if the code needs no test.
    rounds: Vec<Round>,
    stages: Vec<Stage>,
}

/// What a step is about.
#[derive(Clone, Copy)]
enum Stage {
    Given,
    KraftSum,
    Regularity,
    Prefixes,
    /// Counted from 0.
    Round(usize),
    Verdict,
    Ambiguity,
}

impl Examining {
    pub(super) fn new(inputs: &CodeInputs, findings: Findings, rounds: Vec<Round>) -> Self {
        let mut stages = vec![Stage::Given, Stage::KraftSum, Stage::Regularity, Stage::Prefixes];
        stages.extend((0..rounds.len()).map(Stage::Round));
        stages.push(Stage::Verdict);
        if !findings.is_decipherable() {
            stages.push(Stage::Ambiguity);
        }
        Self { inputs: inputs.clone(), findings, rounds, stages }
    }

    fn name(&self, index: usize) -> Text {
        self.inputs.name(index)
    }

    fn word(&self, index: usize) -> &[u8] {
        self.findings.trie.code.get(index)
    }

    /// The two strings that left a suffix, the longer first.
    fn origin<'a>(&'a self, suffix: &'a Suffix) -> [&'a [u8]; 2] {
        let word = self.word(suffix.word);
        if word.len() > suffix.from.len() { [word, &suffix.from] } else { [&suffix.from, word] }
    }
}

impl Chapter for Examining {
    fn title(&self) -> Text {
        say::examining()
    }

    fn rules(&self) -> Rules {
        method::examining(self.inputs.radix)
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stages[at] {
            Stage::Given => self.given_step(),
            Stage::KraftSum => self.kraft_step(),
            Stage::Regularity => self.regularity_step(),
            Stage::Prefixes => self.prefix_step(),
            Stage::Round(index) => {
                let suffixes = Value::integer(self.rounds[index].len());
                self.round_step(index).asks(say::ask_round(index + 1), suffixes)
            }
            Stage::Verdict => self.verdict_step(),
            Stage::Ambiguity => self.ambiguity_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let mut panes = Vec::new();
        let mut marked = None;
        match self.stages[at] {
            Stage::Regularity => marked = self.findings.twins,
            Stage::Prefixes => marked = self.findings.clash,
            Stage::Round(index) => panes.push(self.suffix_table(&self.rounds[..=index], Some(index))),
            Stage::Verdict | Stage::Ambiguity if !self.rounds.is_empty() => {
                panes.push(self.suffix_table(&self.rounds, None));
            }
            _ => {}
        }
        panes.push(self.code_table(marked));
        panes.push(self.code_tree(marked));
        panes
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        if result == PREFIX.name {
            return Some(self.code_tree(None));
        }
        let needs_the_test = [DECIPHERABLE.name, AMBIGUITY.name].contains(&result) && !self.rounds.is_empty();
        needs_the_test.then(|| self.suffix_table(&self.rounds, None))
    }
}

/// The steps.
impl Examining {
    fn is_within_kraft(&self) -> bool {
        self.findings.lengths.kraft_sum(self.inputs.radix) <= Number::ONE
    }

    fn given_step(&self) -> Step {
        let step = Step::new(say::given()).applies(&[DRAW]);
        // The codewords of blocks may have been put together from those of their symbols.
        if self.inputs.blocks.size > 1 { step.gives(&[&GIVEN_CODE], 0) } else { step }
    }

    fn kraft_step(&self) -> Step {
        let sentence = if self.is_within_kraft() { say::within_kraft() } else { say::past_kraft() };
        Step::new(sentence)
            .applies(&[KRAFT])
            .works([kraft_working(&self.findings.lengths, self.inputs.radix)])
            .gives(&[&KRAFT_SUM], 0)
    }

    fn regularity_step(&self) -> Step {
        let sentence = match self.findings.twins {
            None => say::is_regular(),
            Some(Clash { short, long }) => say::not_regular(self.name(short), self.name(long), self.word(short)),
        };
        Step::new(sentence)
            .applies(&[ALL_DIFFERENT])
            .gives(&[&REGULAR], 0)
            .asks(ask_regular(), Value::Bool(self.findings.is_regular()))
    }

    fn prefix_step(&self) -> Step {
        let sentence = match self.findings.clash {
            None => say::is_prefix(),
            Some(Clash { short, long }) if self.word(short) == self.word(long) => say::twins_not_prefix(),
            Some(Clash { short, long }) => {
                say::not_prefix(self.name(short), self.word(short), self.name(long), self.word(long))
            }
        };
        Step::new(sentence)
            .applies(&[NO_PREFIX])
            .gives(&[&PREFIX], 0)
            .asks(ask_prefix(), Value::Bool(self.findings.is_prefix_code()))
    }

    fn round_step(&self, index: usize) -> Step {
        let round = &self.rounds[index];
        if index == 0 {
            return Step::new(say::first_round(self.subtractions(round))).applies(&[SHORT_CUT, FIRST_ROUND]);
        }
        let sentence = if round.is_empty() {
            let last_round = self.rounds[index - 1].iter().map(|suffix| &suffix.digits);
            say::empty_round(index + 1, Text::list(last_round, Joint::And))
        } else {
            say::next_round(index + 1, self.subtractions(round))
        };
        Step::new(sentence).applies(&[NEXT_ROUND])
    }

    /// Where the first suffixes of a round come from. The table has them all.
    fn subtractions(&self, round: &Round) -> Text {
        const MOST_TOLD: usize = 4;
        let mut told = Vec::new();
        for suffix in round.iter().take(MOST_TOLD) {
            let [longer, shorter] = self.origin(suffix);
            told.push(say::leaves(longer, shorter, &suffix.digits));
        }
        Text::list(told, Joint::Comma).then_if(round.len() > MOST_TOLD, || common::in_all(round.len()))
    }

    fn verdict_step(&self) -> Step {
        let findings = &self.findings;
        let (sentence, rule) = match self.rounds.last() {
            None if findings.is_prefix_code() => (say::prefix_deciphers(), SHORT_CUT),
            None => (say::twins_are_ambiguous(), SHORT_CUT),
            Some(last_round) => match word_in(last_round, &findings.trie) {
                Some(word) => (say::is_a_word(self.word(word), self.name(word)), CATCHES_UP),
                None => (say::deciphers(), NOTHING_NEW),
            },
        };
        let needs_test = findings.is_regular() && !findings.is_prefix_code() && self.is_within_kraft();
        Step::new(sentence)
            .then_if(!self.is_within_kraft(), say::kraft_agrees)
            .applies(&[rule])
            .gives(&[&DECIPHERABLE], 0)
            .asks(ask_decipherable(), Value::Bool(findings.is_decipherable()))
            .point(NEEDS_TEST, needs_test)
            .point(THREE_ROUNDS, self.rounds.len() >= 3)
    }

    fn ambiguity_step(&self) -> Step {
        let found = self.findings.ambiguity.as_ref().expect("only an ambiguous code has this step");
        Step::new(say::ambiguous(&found.digits, self.reading(&found.first), self.reading(&found.second)))
            .applies(&[TWO_READINGS])
            .gives(&[&AMBIGUITY], 0)
    }

    /// `a·c (0·10)`.
    fn reading(&self, words: &[usize]) -> Text {
        const MOST_WORDS: usize = 24;
        let shown = &words[..words.len().min(MOST_WORDS)];
        let names = Text::join(shown.iter().map(|&word| self.name(word)), "·");
        let codewords = Text::join(shown.iter().map(|&word| self.word(word)), "·");
        let rest = if words.len() > MOST_WORDS { "…" } else { "" };
        text!(names, rest, " (", codewords, rest, ")")
    }
}

/// The views.
impl Examining {
    fn code_table(&self, marked: Option<Clash>) -> Pane {
        let header = vec![self.inputs.heading(), common::word()];
        let focus = marked.map_or(0, |clash| clash.short);
        let table = Table::around(header, self.inputs.blocks.len(), focus, |index| self.code_row(index, marked));
        Pane::table(symbol_code::code(), table)
    }

    fn code_row(&self, index: usize, marked: Option<Clash>) -> Vec<Cell> {
        let is_marked = marked.is_some_and(|clash| index == clash.short || index == clash.long);
        Cell::row([self.name(index), self.word(index).into()], Emphasis::active_if(is_marked))
    }

    fn code_tree(&self, marked: Option<Clash>) -> Pane {
        let walk = marked.map(|clash| self.word(clash.long));
        Pane::forest(symbol_code::code_tree(), self.findings.trie.view(walk, |index| self.name(index)))
    }

    fn suffix_table(&self, rounds: &[Round], active_round: Option<usize>) -> Pane {
        let mut rows = Vec::new();
        for (round, suffixes) in rounds.iter().enumerate() {
            for suffix in suffixes {
                rows.push((round, suffix));
            }
        }
        let header = vec![say::round(), say::from(), say::suffix(), say::word_of()];
        let table = Table::around(header, rows.len(), rows.len(), |row| {
            let (round, suffix) = rows[row];
            Cell::row(self.suffix_texts(round, suffix), Emphasis::active_if(active_round == Some(round)))
        });
        Pane::table(say::dangling(), table)
    }

    fn suffix_texts(&self, round: usize, suffix: &Suffix) -> [Text; 4] {
        let [longer, shorter] = self.origin(suffix);
        let whose_word = match self.findings.trie.find(&suffix.digits) {
            Some(index) => self.name(index),
            None => Text::Empty,
        };
        [(round + 1).into(), text!(longer, " − ", shorter), Text::digits(&suffix.digits), whose_word]
    }
}
