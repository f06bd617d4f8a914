//! A step for each split, the root's being the first, then one that numbers the phrases.

use super::views;
use crate::codec::tunstall::algorithm::Split;
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::{CODE, probability_text};
use crate::codec::tunstall::tree::NodeId;
use crate::codec::tunstall::words as say;
use crate::lang::{Text, common, text};
use crate::problem::common::TIE;
use crate::trace::{Candidate, Cell, Chapter, Emphasis, Pane, Pick, Step, Table};

pub(crate) struct Growing {
    code: PhraseCode,
    splits: Vec<Split>,
    /// Every node of the finished tree, in lexicographic order.
    nodes: Vec<NodeId>,
}

impl Growing {
    pub(crate) fn new(code: &PhraseCode, splits: Vec<Split>) -> Self {
        Self { code: code.clone(), splits, nodes: code.dictionary.tree.in_lexicographic_order() }
    }

    /// How many nodes the tree has after a split. They are the first of the finished tree, in the order of their ids.
    fn size_after(&self, index: usize) -> NodeId {
        self.code.dictionary.tree.children(self.splits[index].leaf).end
    }

    /// In lexicographic order.
    fn leaves_after(&self, index: usize) -> Vec<NodeId> {
        let tree = &self.code.dictionary.tree;
        let size = self.size_after(index);
        let mut leaves = Vec::new();
        for &node in &self.nodes {
            let exists = node < size;
            let is_split = !tree.is_leaf(node) && tree.children(node).start < size;
            if exists && !is_split {
                leaves.push(node);
            }
        }
        leaves
    }

    fn first_step(&self) -> Step {
        let code = &self.code;
        let unit = common::digit_unit(code.radix, code.word_length);
        Step::new(say::start(code.word_length, unit, &code.room(), code.alphabet.len()))
    }

    fn split_step(&self, index: usize) -> Step {
        let code = &self.code;
        let Split { leaf, rival, leaf_count } = self.splits[index];
        let sentence = say::split(code.node_name(leaf), probability_text(code, leaf), code.alphabet.len(), leaf_count);
        // A tie only changes the dictionary if the room runs out in the middle of it.
        let tie_matters = rival.is_some() && index + 1 == self.splits.len();
        Step::new(sentence.then(self.remark_on_tie(index)))
            .picks(say::ask_split(), self.pick(index))
            .point(TIE, tie_matters)
    }

    /// Names a leaf that would have done as well as the one split, if there is one.
    fn remark_on_tie(&self, index: usize) -> Option<Text> {
        let first_rival = self.splits[index].rival?;
        // A next split comes from the same tie, but a student may have picked another leaf for it than the first.
        let rival = match self.splits.get(index + 1) {
            Some(next) => next.leaf,
            None => first_rival,
        };
        Some(say::tie(self.code.node_name(rival)))
    }

    /// The choice that comes before a split, unless there are too many leaves to choose from by hand.
    fn pick(&self, index: usize) -> Option<Pick> {
        let code = &self.code;
        if code.dictionary.len() > Pick::MOST {
            return None;
        }
        let taken = self.splits[index].leaf;
        let mut candidates = Vec::new();
        for leaf in self.leaves_after(index - 1) {
            let label = text!(code.node_name(leaf), " (", probability_text(code, leaf), ")");
            let is_as_likely = code.dictionary.probability(leaf) == code.dictionary.probability(taken);
            candidates.push(Candidate { id: leaf as usize, label, class: usize::from(is_as_likely) });
        }
        // The root's split is no choice, and takes no turn.
        Some(Pick { turn: index - 1, candidates, taken: vec![taken as usize], rule: say::pick_rule() })
    }

    fn last_step(&self) -> Step {
        let phrases = self.code.dictionary.len();
        let after_one_more_split = phrases - 1 + self.code.alphabet.len();
        Step::new(say::full(after_one_more_split, &self.code.room(), phrases)).gives(&[&CODE], 0)
    }

    /// The tree and its leaves after a split, with the new ones picked out.
    fn split_views(&self, index: usize) -> Vec<Pane> {
        let new_leaves = self.code.dictionary.tree.children(self.splits[index].leaf);
        let size = self.size_after(index) as usize;
        let tree = views::tree_so_far(&self.code, size, new_leaves.start, |node| new_leaves.contains(&node));

        let leaves = self.leaves_after(index);
        let first_new = leaves.iter().position(|leaf| new_leaves.contains(leaf)).expect("a split makes leaves");
        let table = Table::around(vec![common::phrase(), "p".into()], leaves.len(), first_new, |row| {
            let leaf = leaves[row];
            let texts = [self.code.node_name(leaf).into(), probability_text(&self.code, leaf)];
            Cell::row(texts, Emphasis::active_if(new_leaves.contains(&leaf)))
        });
        vec![tree, Pane::table(say::leaves(), table)]
    }
}

impl Chapter for Growing {
    fn title(&self) -> Text {
        say::growing()
    }

    fn steps(&self) -> usize {
        self.splits.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.first_step()
        } else if at < self.splits.len() {
            self.split_step(at)
        } else {
            self.last_step()
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        if at < self.splits.len() {
            self.split_views(at)
        } else {
            vec![views::tree(&self.code, None), views::table(&self.code, None)]
        }
    }
}
