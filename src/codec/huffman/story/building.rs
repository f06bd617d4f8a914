//! The order of the construction's steps, and what each of them shows.

use std::sync::Arc;

use super::labels::MOST_SPELT;
use super::merging::Merging;
use super::spelling::Spelling;
use super::views::Focus;
use crate::codec::huffman::algorithm::{Merge, Tree};
use crate::codec::huffman::assign::Assign;
use crate::codec::huffman::choices::Choices;
use crate::codec::huffman::method;
use crate::codec::huffman::results::MERGES;
use crate::codec::shared::symbol_code::{CodeInputs, LENGTHS};
use crate::lang::{Text, common};
use crate::math::Words;
use crate::trace::{Chapter, Pane, Rules, Step};

/// The most lists that the table of merges shows side by side.
const MOST_COLUMNS: usize = 12;

pub(crate) struct Building {
    tree: Arc<Tree>,
    choices: Choices,
    merging: Merging,
    spelling: Spelling,
}

/// What a step is about.
enum Moment {
    List,
    Dummies,
    Merge(usize),
    Depths,
    /// With the number of codewords that come before it.
    Codeword(usize),
}

impl Building {
    pub(crate) fn new(
        inputs: &CodeInputs,
        tree: &Arc<Tree>,
        merges: Vec<Merge>,
        choices: Choices,
        code: Words,
    ) -> Self {
        let merging = Merging::new(inputs, tree, merges, choices);
        let spelling = Spelling::new(inputs, choices.assign, code);
        Self { tree: tree.clone(), choices, merging, spelling }
    }

    fn has_merges(&self) -> bool {
        self.tree.merges() > 0
    }

    /// Beyond binary, the dummies are counted even when they turn out to be none.
    fn first_merge(&self) -> usize {
        if self.choices.radix > 2 && self.has_merges() { 2 } else { 1 }
    }

    fn first_codeword(&self) -> usize {
        let after_merges = self.first_merge() + self.tree.merges();
        if self.choices.assign == Assign::Canonical && self.has_merges() { after_merges + 1 } else { after_merges }
    }

    fn moment(&self, at: usize) -> Moment {
        if at == 0 {
            Moment::List
        } else if at < self.first_merge() {
            Moment::Dummies
        } else if at < self.first_merge() + self.tree.merges() {
            Moment::Merge(at - self.first_merge())
        } else if at < self.first_codeword() {
            Moment::Depths
        } else {
            Moment::Codeword(at - self.first_codeword())
        }
    }

    /// Long lists leave no room for more than two, and say less than the forest does.
    fn is_large(&self) -> bool {
        self.tree.symbols() > MOST_SPELT
    }

    fn list_views(&self, has_dummies: bool) -> Vec<Pane> {
        let mut scene = self.merging.scene_after(0);
        scene.has_dummies = has_dummies;
        let forest = scene.forest(Focus::LightEnd);
        if self.is_large() { vec![forest] } else { vec![scene.merge_table(1), forest] }
    }

    fn merge_views(&self, merge: usize) -> Vec<Pane> {
        let scene = self.merging.scene_after(merge + 1);
        let forest = scene.forest(Focus::Node(self.tree.node_made_by(merge)));
        if self.is_large() { vec![forest, scene.merge_table(2)] } else { vec![scene.merge_table(MOST_COLUMNS), forest] }
    }

    fn finished_tree(&self, focus: Focus) -> Pane {
        self.merging.scene_after(self.tree.merges()).forest(focus)
    }
}

impl Chapter for Building {
    fn title(&self) -> Text {
        common::building()
    }

    fn rules(&self) -> Rules {
        if self.has_merges() { method::building(self.choices) } else { method::lone_symbol() }
    }

    fn steps(&self) -> usize {
        self.first_codeword() + self.tree.symbols()
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::List => self.merging.list_step(),
            Moment::Dummies => self.merging.dummies_step(),
            Moment::Merge(merge) => self.merging.merge_step(merge),
            Moment::Depths => Spelling::depths_step(),
            Moment::Codeword(turn) => self.spelling.codeword_step(turn).gives(&[&LENGTHS], self.spelling.symbol(turn)),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.moment(at) {
            Moment::List => self.list_views(false),
            Moment::Dummies => self.list_views(true),
            Moment::Merge(merge) => self.merge_views(merge),
            Moment::Depths => vec![self.spelling.table(0), self.finished_tree(Focus::Nothing)],
            Moment::Codeword(turn) => {
                let leaf = self.spelling.symbol(turn);
                vec![self.spelling.table(turn + 1), self.finished_tree(Focus::PathTo(leaf))]
            }
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.moment(at) {
            Moment::List => Vec::new(),
            Moment::Merge(merge) if self.is_large() => vec![self.merging.scene_after(merge).forest(Focus::LightEnd)],
            Moment::Codeword(turn) => {
                let leaf = self.spelling.symbol(turn);
                vec![self.spelling.table_before(turn), self.finished_tree(Focus::Node(leaf))]
            }
            _ => self.views(at - 1),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        let mut figures = Vec::new();
        // A table of many long lists would say less than the sentences do.
        if (1..=MOST_COLUMNS).contains(&self.tree.merges()) {
            let before_the_root = self.merging.scene_after(self.tree.merges() - 1);
            figures.push(before_the_root.merge_table(MOST_COLUMNS).at_rest());
        }
        figures.push(self.finished_tree(Focus::Nothing));
        figures
    }

    fn figure_of(&self, result: &str) -> Option<Pane> {
        if result == MERGES.name { self.figures().into_iter().next() } else { Some(self.finished_tree(Focus::Nothing)) }
    }
}
