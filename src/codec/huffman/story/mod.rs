//! The steps of Huffman's construction: the merges, then the words, then the bounds on the rate.

mod labels;
mod lists;
mod views;

use std::sync::Arc;

use self::labels::Labels;
use self::lists::Lists;
use self::views::{Focus, Scene};
use super::algorithm::{Merge, Merged, NodeId, Tree, Zero};
use super::assign::Assign;
use super::bounds::{GallagerBound, ShannonBounds};
use super::results::{DUMMY, GALLAGER_BOUND, MERGES, SHANNON_BOUND};
use super::words as say;
use crate::codec::shared::symbol_code::{BLOCKS, CODE, CodeInputs, words as symbol_code};
use crate::lang::{Joint, Text, common};
use crate::math::Words;
use crate::problem::common::TIE;
use crate::trace::{Candidate, Cell, Chapter, Emphasis, Pane, Pick, Step, Table, Value};

/// The most lists that the table of merges shows side by side.
const MOST_COLUMNS: usize = 12;
/// With more leaves than this, it shows only the lists before and after the merge.
const MANY_LEAVES: usize = 1000;

pub(super) struct Building {
    inputs: CodeInputs,
    tree: Arc<Tree>,
    merges: Vec<Merge>,
    merged: Merged,
    assign: Assign,
    code: Words,
    lists: Lists,
    labels: Labels,
}

/// What a step is about.
enum Moment {
    Start,
    Merge(usize),
    WordOf(NodeId),
    Bounds,
}

impl Building {
    pub(super) fn new(
        inputs: &CodeInputs,
        tree: &Arc<Tree>,
        merges: Vec<Merge>,
        merged: Merged,
        assign: Assign,
        code: Words,
    ) -> Self {
        let lists = Lists::new(tree, merged);
        let labels = Labels::new(inputs, tree);
        Self { inputs: inputs.clone(), tree: tree.clone(), merges, merged, assign, code, lists, labels }
    }

    fn moment(&self, at: usize) -> Moment {
        let first_word = 1 + self.merges.len();
        if at == 0 {
            Moment::Start
        } else if at < first_word {
            Moment::Merge(at - 1)
        } else if at < first_word + self.tree.symbols() {
            Moment::WordOf(at - first_word)
        } else {
            Moment::Bounds
        }
    }

    fn start_step(&self) -> Step {
        let symbols = self.tree.symbols();
        let dummies = self.tree.leaves() - symbols;
        let opening = if self.merges.is_empty() { symbol_code::lone_symbol() } else { say::start(symbols) };
        Step::new(self.inputs.introduction().then(opening))
            .then_if(dummies > 0, || say::dummies(self.tree.radix(), dummies))
            .gives(&[&BLOCKS], 0)
            .point(DUMMY, dummies > 0)
    }

    fn merge_step(&self, merge: usize) -> Step {
        let Merge { lightest, parent } = &self.merges[merge];
        // They are named as they stand in the list, from the top down.
        let taken: Vec<NodeId> = lightest.iter().rev().copied().collect();
        let names = Text::list(taken.iter().map(|&node| self.labels.in_sentence(node)), Joint::And);
        let weight = self.labels.weight(*parent);
        let mut sentence = if *parent == self.tree.root() {
            say::last_merge(names, weight)
        } else {
            say::merge(names, self.labels.name(*parent), weight)
        };
        if let Some(place) = self.place_among_equals(*parent, merge) {
            sentence = sentence.then(place);
        }
        let tie = self.tie(taken[0], merge);
        let is_tie = tie.is_some();
        Step::new(sentence.then(tie))
            .gives(&[&MERGES], merge)
            .picks(say::ask_merge(self.tree.radix()), self.pick(merge, taken))
            .point(TIE, is_tie)
    }

    /// Says where the new node goes, if the list holds another of its weight.
    fn place_among_equals(&self, parent: NodeId, merge: usize) -> Option<Text> {
        match self.merged {
            Merged::High => {
                let equal = self.lists.equal_below(parent, merge)?;
                Some(say::goes_above(self.labels.name(equal)))
            }
            Merged::Low => {
                let equal = self.lists.equal_above(parent, merge)?;
                Some(say::goes_below(self.labels.name(equal)))
            }
        }
    }

    /// Names a node that the merge could as well have taken, if there is one.
    fn tie(&self, heaviest_taken: NodeId, merge: usize) -> Option<Text> {
        let rival = self.lists.equal_above(heaviest_taken, merge)?;
        Some(say::tie(self.labels.name(rival), self.labels.name(heaviest_taken)))
    }

    /// The choice that a student is asked to make. The last merge leaves none.
    fn pick(&self, merge: usize, taken: Vec<NodeId>) -> Option<Pick> {
        let is_last = merge + 1 == self.merges.len();
        if is_last || self.tree.leaves() > Pick::MOST {
            return None;
        }
        let mut candidates = Vec::new();
        for node in self.lists.after(merge) {
            let label = self.labels.in_sentence(node);
            candidates.push(Candidate { id: node, label, class: self.lists.weight_class(node) });
        }
        candidates.reverse();
        Some(Pick { turn: merge, candidates, taken, rule: say::pick_rule() })
    }

    fn word_step(&self, symbol: NodeId) -> Step {
        let name = self.inputs.name(symbol);
        let word = self.code.get(symbol);
        let sentence = match self.assign {
            Assign::Tree => say::tree_word(&name, word),
            Assign::Canonical => say::canonical_word(&name, word.len(), word),
        };
        let reads_first_branches = symbol == 0 && self.assign == Assign::Tree && !self.merges.is_empty();
        let preface = if reads_first_branches { self.digit_rule() } else { Text::Empty };
        Step::new(preface.then(sentence))
            .routine(symbol > 0)
            .gives(&[&CODE], symbol)
            .asks(common::ask_word(name), Value::word(word))
    }

    fn digit_rule(&self) -> Text {
        match self.tree.zero() {
            Zero::Heavier => say::heavier_gets_zero(),
            Zero::Lighter => say::lighter_gets_zero(),
        }
    }

    fn bounds_step(&self) -> Step {
        let shannon = ShannonBounds::of(&self.inputs.blocks, self.inputs.radix);
        let mut sentence = say::shannon_bounds(shannon.entropy, shannon.upper);
        if self.inputs.radix == 2 {
            let gallager = GallagerBound::of(&self.inputs.blocks, shannon.entropy);
            let greatest_probability = self.inputs.probability(gallager.likeliest_block);
            sentence = sentence.then(say::gallager_bounds(greatest_probability, gallager.upper));
        }
        Step::new(sentence).gives(&[&SHANNON_BOUND, &GALLAGER_BOUND], 0)
    }

    fn scene_after(&self, merges_done: usize) -> Scene<'_> {
        Scene { tree: &self.tree, lists: &self.lists, labels: &self.labels, merges_done }
    }

    fn merging_views(&self, merges_done: usize, focus: Focus) -> Vec<Pane> {
        let scene = self.scene_after(merges_done);
        let most_columns = if self.tree.leaves() > MANY_LEAVES { 2 } else { MOST_COLUMNS };
        vec![scene.merge_table(most_columns), scene.forest(focus)]
    }

    fn finished_tree(&self, focus: Focus) -> Pane {
        self.scene_after(self.merges.len()).forest(focus)
    }

    /// The symbols, with the words of the `done` first. The last of those stands out.
    fn code_table(&self, done: usize) -> Pane {
        let header = vec![self.inputs.heading(), common::weight(), common::word()];
        let table = Table::around(header, self.tree.symbols(), done, |symbol| self.code_row(symbol, done));
        Pane::table(symbol_code::code(), table)
    }

    fn code_row(&self, symbol: NodeId, done: usize) -> Vec<Cell> {
        let word = if symbol < done { Text::digits(self.code.get(symbol)) } else { Text::Empty };
        Cell::row([self.inputs.name(symbol), self.labels.weight(symbol), word], Emphasis::progress(symbol, done))
    }
}

impl Chapter for Building {
    fn title(&self) -> Text {
        common::building()
    }

    fn steps(&self) -> usize {
        self.merges.len() + self.tree.symbols() + 2
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::Start => self.start_step(),
            Moment::Merge(merge) => self.merge_step(merge),
            Moment::WordOf(symbol) => self.word_step(symbol),
            Moment::Bounds => self.bounds_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.moment(at) {
            Moment::Start => self.merging_views(0, Focus::Nothing),
            Moment::Merge(merge) => self.merging_views(merge + 1, Focus::Node(self.merges[merge].parent)),
            Moment::WordOf(symbol) => vec![self.code_table(symbol + 1), self.finished_tree(Focus::PathTo(symbol))],
            // One past the last row, so that none stands out.
            Moment::Bounds => vec![self.code_table(self.tree.symbols() + 1), self.finished_tree(Focus::Nothing)],
        }
    }

    fn figures(&self) -> Vec<Pane> {
        let mut figures = Vec::new();
        // A table of many long lists would say less than the sentences do.
        if (1..=MOST_COLUMNS).contains(&self.merges.len()) {
            let before_the_root = self.scene_after(self.merges.len() - 1);
            figures.push(before_the_root.merge_table(MOST_COLUMNS).at_rest());
        }
        figures.push(self.finished_tree(Focus::Nothing));
        figures
    }
}
