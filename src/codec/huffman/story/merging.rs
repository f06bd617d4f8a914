//! The steps that build the tree: the list, its dummy symbols, and the merges.

use std::sync::Arc;

use super::labels::Labels;
use super::lists::Lists;
use super::views::Scene;
use crate::codec::huffman::algorithm::{Merge, Merged, NodeId, Tree};
use crate::codec::huffman::assign::Assign;
use crate::codec::huffman::choices::Choices;
use crate::codec::huffman::method::{LABEL, LIST, MERGE, PAD, PUT_BACK, READ};
use crate::codec::huffman::results::{DUMMIES, DUMMY, MERGES};
use crate::codec::huffman::words as say;
use crate::codec::shared::symbol_code::{CODE, CodeInputs, LENGTHS};
use crate::lang::{Expr, Joint, Text, Working, named, text};
use crate::problem::common::TIE;
use crate::trace::{Candidate, Output, Pick, Step};

pub(super) struct Merging {
    inputs: CodeInputs,
    tree: Arc<Tree>,
    merges: Vec<Merge>,
    choices: Choices,
    lists: Lists,
    labels: Labels,
}

impl Merging {
    pub(super) fn new(inputs: &CodeInputs, tree: &Arc<Tree>, merges: Vec<Merge>, choices: Choices) -> Self {
        let lists = Lists::new(tree, choices.merged);
        let labels = Labels::new(inputs, tree);
        Self { inputs: inputs.clone(), tree: tree.clone(), merges, choices, lists, labels }
    }

    pub(super) fn list_step(&self) -> Step {
        let (sentence, rule) =
            if self.merges.is_empty() { (say::nothing_to_merge(), READ) } else { (say::list(), LIST) };
        Step::new(self.inputs.introduction().then(sentence)).applies(&[rule])
    }

    pub(super) fn dummies_step(&self) -> Step {
        let radix = self.tree.radix();
        let dummies = self.tree.leaves() - self.tree.symbols();
        let outcome = if dummies == 0 { say::no_dummy_needed() } else { say::dummies(dummies) };
        let symbols = named("n", self.tree.symbols());
        let gone_at_each_merge = named("D", radix) - 1u8;
        let merges = ((symbols.clone() - 1u8) / &gone_at_each_merge).ceil();
        let missing = named("m", self.merges.len()) * gone_at_each_merge + 1u8 - symbols;
        Step::new(say::each_merge_removes(radix, radix - 1).then(outcome))
            .applies(&[PAD])
            .works([Working::new("m", merges, self.merges.len()), Working::new("d", missing, dummies)])
            .gives(&[&DUMMIES], 0)
            .point(DUMMY, dummies > 0)
    }

    pub(super) fn merge_step(&self, merge: usize) -> Step {
        let Merge { lightest, parent } = &self.merges[merge];
        // As they stand in the list, from the top down.
        let taken: Vec<NodeId> = lightest.iter().rev().copied().collect();
        let tie = self.tie(taken[0], merge);
        let is_tie = tie.is_some();
        let sentence = self.joining(*parent).then(self.place_among_equals(*parent, merge)).then(tie);

        let mut rules = vec![MERGE];
        if self.choices.assign == Assign::Tree {
            rules.push(LABEL);
        }
        if *parent != self.tree.root() {
            rules.push(PUT_BACK);
        }
        let mut step = Step::new(sentence);
        // Every length can be read on the finished tree, and every codeword if its branches are labelled.
        if *parent == self.tree.root() {
            let shown: &[&Output] = if self.choices.assign == Assign::Tree { &[&CODE, &LENGTHS] } else { &[&LENGTHS] };
            for symbol in 0..self.tree.symbols().min(Pick::MOST) {
                step = step.gives(shown, symbol);
            }
        }
        step.applies(&rules)
            .works([self.sum(*parent)])
            .gives(&[&MERGES], merge)
            .picks(say::ask_merge(self.tree.radix()), self.pick(merge, taken))
            .point(TIE, is_tie)
    }

    /// Names the children of a new node, in the order of their digits.
    fn joining(&self, parent: NodeId) -> Text {
        let children = self.tree.children(parent);
        let names = Text::list(children.iter().map(|&child| self.labels.name(child)), Joint::And);
        let digits = Text::list((0..children.len() as u8).map(|digit| Text::digits(&[digit])), Joint::And);
        match (self.choices.assign, parent == self.tree.root()) {
            (Assign::Tree, false) => say::merge_on_branches(names, digits, self.labels.name(parent)),
            (Assign::Tree, true) => say::last_merge_on_branches(names, digits),
            (Assign::Canonical, false) => say::merge(names, self.labels.name(parent)),
            (Assign::Canonical, true) => say::last_merge(names),
        }
    }

    fn sum(&self, parent: NodeId) -> Working {
        let weight_of = |name: Text| text!("w(", name, ")");
        let children = self.tree.children(parent);
        let terms = Expr::sum(children.len(), |index| {
            let child = children[index];
            named(weight_of(self.labels.name(child)), self.labels.weight(child))
        });
        let name = if parent == self.tree.root() { say::root() } else { self.labels.name(parent) };
        Working::new(weight_of(name), terms, self.labels.weight(parent))
    }

    /// Says where the new node goes, if the list holds another of its weight.
    fn place_among_equals(&self, parent: NodeId, merge: usize) -> Option<Text> {
        match self.choices.merged {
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

    pub(super) fn scene_after(&self, merges_done: usize) -> Scene<'_> {
        let has_digits = self.choices.assign == Assign::Tree;
        Scene { tree: &self.tree, lists: &self.lists, labels: &self.labels, merges_done, has_dummies: true, has_digits }
    }
}
