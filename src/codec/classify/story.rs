//! The steps of classifying a code: three quick checks, a step for each round of the test, and the verdict.

use super::algorithm::{Round, Suffix, word_in};
use super::findings::{Findings, Flow};
use super::results::{AMBIGUITY, DECIPHERABLE, INFORMATION_RATE, NEEDS_TEST, PREFIX, REGULAR, THREE_ROUNDS};
use super::words as say;
use crate::codec::shared::symbol_code::{CodeInputs, kraft_step, words as symbol_code};
use crate::codec::shared::trie::Clash;
use crate::lang::{Joint, Text, common, text};
use crate::math::Number;
use crate::problem::common::KRAFT_SUM;
use crate::trace::{Cell, Chapter, Emphasis, Pane, Step, Table, Value};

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
    KraftSum,
    Regularity,
    Prefixes,
    /// Counted from 0.
    Round(usize),
    Verdict,
    Flow(Flow),
}

impl Examining {
    pub(super) fn new(inputs: &CodeInputs, findings: Findings, rounds: Vec<Round>, flow: Option<Flow>) -> Self {
        let mut stages = vec![Stage::KraftSum, Stage::Regularity, Stage::Prefixes];
        stages.extend((0..rounds.len()).map(Stage::Round));
        stages.push(Stage::Verdict);
        if let Some(flow) = flow {
            stages.push(Stage::Flow(flow));
        }
        Self { inputs: inputs.clone(), findings, rounds, stages }
    }

    fn name(&self, index: usize) -> Text {
        self.inputs.name(index)
    }

    fn word(&self, index: usize) -> &[u8] {
        self.findings.trie.code.get(index)
    }
}

impl Chapter for Examining {
    fn title(&self) -> Text {
        say::examining()
    }

    fn steps(&self) -> usize {
        self.stages.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stages[at] {
            Stage::KraftSum => self.kraft_step(),
            Stage::Regularity => self.regularity_step(),
            Stage::Prefixes => self.prefix_step(),
            Stage::Round(index) => self.round_step(index),
            Stage::Verdict => self.verdict_step(),
            Stage::Flow(flow) => flow_step(flow),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let mut panes = Vec::new();
        let mut marked = None;
        match self.stages[at] {
            Stage::Regularity => marked = self.findings.twins,
            Stage::Prefixes => marked = self.findings.clash,
            Stage::Round(index) => panes.push(self.suffix_table(&self.rounds[..=index], Some(index))),
            Stage::Verdict | Stage::Flow(_) if !self.rounds.is_empty() => {
                panes.push(self.suffix_table(&self.rounds, None));
            }
            _ => {}
        }
        panes.push(self.code_table(marked));
        panes.push(self.code_tree(marked));
        panes
    }
}

/// The steps.
impl Examining {
    fn is_within_kraft(&self) -> bool {
        self.findings.lengths.kraft_sum(self.inputs.radix) <= Number::ONE
    }

    fn kraft_step(&self) -> Step {
        kraft_step(&self.findings.lengths, self.inputs.radix)
            .then_if(!self.is_within_kraft(), say::past_kraft)
            .gives(&[&KRAFT_SUM], 0)
    }

    fn regularity_step(&self) -> Step {
        let sentence = match self.findings.twins {
            None => say::is_regular(),
            Some(Clash { short, long }) => say::not_regular(self.name(short), self.name(long), self.word(short)),
        };
        Step::new(sentence).gives(&[&REGULAR], 0).asks(say::ask_regular(), Value::Bool(self.findings.is_regular()))
    }

    fn prefix_step(&self) -> Step {
        let sentence = match self.findings.clash {
            None => say::is_prefix(),
            Some(Clash { short, long }) if self.word(short) == self.word(long) => say::twins_not_prefix(),
            Some(Clash { short, long }) => {
                say::not_prefix(self.name(short), self.word(short), self.name(long), self.word(long))
            }
        };
        Step::new(sentence).gives(&[&PREFIX], 0).asks(say::ask_prefix(), Value::Bool(self.findings.is_prefix_code()))
    }

    fn round_step(&self, index: usize) -> Step {
        let round = &self.rounds[index];
        let suffixes = Text::list(round.iter().map(|suffix| &suffix.digits), Joint::And);
        let what_dangles = if index == 0 {
            say::first_round(suffixes)
        } else if round.is_empty() {
            say::empty_round(index + 1)
        } else {
            say::next_round(index + 1, suffixes)
        };
        let which_is_a_word = match word_in(round, &self.findings.trie) {
            Some(word) => say::is_a_word(self.word(word), self.name(word)),
            None => Text::Empty,
        };
        Step::new(what_dangles.then(which_is_a_word))
    }

    fn verdict_step(&self) -> Step {
        let findings = &self.findings;
        let sentence = match &findings.ambiguity {
            Some(found) => say::ambiguous(&found.digits, self.reading(&found.first), self.reading(&found.second)),
            None if findings.is_prefix_code() => say::prefix_deciphers(),
            None => say::deciphers(),
        };
        let needs_test = findings.is_regular() && !findings.is_prefix_code() && self.is_within_kraft();
        Step::new(sentence)
            .gives(&[&DECIPHERABLE, &AMBIGUITY], 0)
            .asks(say::ask_decipherable(), Value::Bool(findings.is_decipherable()))
            .point(NEEDS_TEST, needs_test)
            .point(THREE_ROUNDS, self.rounds.len() >= 3)
    }

    fn reading(&self, words: &[usize]) -> Text {
        const MOST_NAMES: usize = 24;
        Text::join(words.iter().take(MOST_NAMES).map(|&word| self.name(word)), "·")
    }
}

fn flow_step(flow: Flow) -> Step {
    let bits_per_digit = flow.bits / flow.digits;
    Step::new(say::flow(flow.digits, bits_per_digit, flow.bits)).gives(&[&INFORMATION_RATE], 0)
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
        let word = self.word(suffix.word);
        let longer_less_shorter = if word.len() > suffix.from.len() {
            text!(word, " − ", &suffix.from)
        } else {
            text!(&suffix.from, " − ", word)
        };
        let whose_word = match self.findings.trie.find(&suffix.digits) {
            Some(index) => self.name(index),
            None => Text::Empty,
        };
        [(round + 1).into(), longer_less_shorter, Text::digits(&suffix.digits), whose_word]
    }
}
