//! A step for each split, the root's being the first, then one that stops and one that numbers the phrases.

use super::working::{self, LONGEST_SPELT};
use super::{numbering, views};
use crate::codec::tunstall::algorithm::Split;
use crate::codec::tunstall::method::{self, FIRST_LEAVES, LIKELIEST, ROOM, SPLIT, WHILE_ROOM};
use crate::codec::tunstall::phrase_code::PhraseCode;
use crate::codec::tunstall::results::{CODE, probability_text};
use crate::codec::tunstall::tree::{NodeId, ROOT};
use crate::codec::tunstall::words as say;
use crate::lang::{Relation, Text, Working, named, text};
use crate::problem::common::TIE;
use crate::trace::{Candidate, Cell, Chapter, Choice, Emphasis, Pane, Pick, Rules, Step, Table};

/// Up to this many children of a split are all worked out. Of more, only the first two are.
const MOST_CHILDREN_WORKED: usize = 3;
/// For a larger dictionary, the splits are routine: a handout's tree has all their probabilities.
const MOST_PHRASES_TOLD: usize = 16;
/// Of a long leaf, a sentence quotes this many symbols from each end.
const QUOTED_END: usize = 12;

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
        let leaves = Working::new("M", named("N", self.code.alphabet.len()), self.splits[0].leaf_count);
        Step::new(say::start()).applies(&[ROOM, FIRST_LEAVES]).works([working::room(&self.code), leaves])
    }

    fn split_step(&self, index: usize) -> Step {
        let Split { leaf, rival, leaf_count } = self.splits[index];
        let is_last = index + 1 == self.splits.len();
        let remark = match self.remark_on_tie(index) {
            None if index == 1 => Some(say::why_likeliest()),
            remark => remark,
        };
        // A tie only changes the dictionary if the room runs out in the middle of it.
        let tie_matters = rival.is_some() && is_last;
        let leaves_before = self.splits[index - 1].leaf_count;
        let step = Step::new(say::split(self.quoted(leaf), leaf_count).then(remark))
            .applies(&[WHILE_ROOM, LIKELIEST, SPLIT])
            .works([self.test_of_room(leaves_before, leaf_count, Relation::AtMost)])
            .works(self.children_of(leaf))
            .routine(self.code.dictionary.len() > MOST_PHRASES_TOLD && !is_last)
            .point(TIE, tie_matters);
        // The room is only in doubt near the end, so the student is not asked about it sooner.
        if !is_last {
            return step.picks(self.sizes(leaves_before).then(say::ask_split()), self.pick(index));
        }
        let first_new_phrase = self.code.dictionary.first_phrase_below(leaf);
        self.asking_for_room(step, leaves_before, true)
            .picks(say::ask_split(), self.pick(index))
            .gives(&[&CODE], first_new_phrase as usize)
    }

    fn sizes(&self, leaves: usize) -> Text {
        say::sizes(leaves, self.code.alphabet.len(), &self.code.room())
    }

    fn asking_for_room(&self, step: Step, leaves: usize, has_room: bool) -> Step {
        let options = vec![say::split_again(), say::stop()];
        let choice = Choice { options, right: usize::from(!has_room), advice: say::room_advice() };
        step.chooses(self.sizes(leaves).then(say::ask_room()), choice)
    }

    /// The number of leaves that a split leads to, against the number of codewords.
    fn test_of_room(&self, before: usize, after: usize, relation: Relation) -> Working {
        let formula = named("M", before) + named("N", self.code.alphabet.len()) - 1u8;
        Working::new(Text::Empty, formula, after).is(relation, Working::given("D^L", &self.code.room()))
    }

    fn children_of(&self, parent: NodeId) -> Vec<Working> {
        let mut children = self.code.dictionary.tree.children(parent);
        if children.len() <= MOST_CHILDREN_WORKED {
            return children.map(|child| self.probability_of(child)).collect();
        }
        let first = children.next().expect("there are more than two");
        let second = children.next().expect("there are more than two");
        vec![self.probability_of(first), self.probability_of(second).then(say::other_children(children.len()))]
    }

    fn probability_of(&self, child: NodeId) -> Working {
        let code = &self.code;
        let tree = &code.dictionary.tree;
        let parent = tree.parent(child);
        let symbol = tree.symbol(child);
        let symbol_name = Text::from(code.alphabet.name(symbol));
        let [parent_name, child_name] = if tree.depth(child) > LONGEST_SPELT {
            ["v".into(), text!("v ", &symbol_name)]
        } else {
            [code.node_name(parent).into(), code.node_name(child).into()]
        };
        let lone_symbol = tree.child(ROOT, symbol).expect("the root has a child for each symbol");
        let product =
            working::probability(code, parent_name, parent) * working::probability(code, symbol_name, lone_symbol);
        Working::new(text!("P(", child_name, ")"), product, probability_text(code, child))
    }

    /// A skewed source has leaves of thousands of symbols, which would be slow to name in full at every split.
    fn quoted(&self, leaf: NodeId) -> Text {
        let alphabet = &self.code.alphabet;
        let symbols = self.code.dictionary.tree.spell(leaf);
        if symbols.len() <= 3 * QUOTED_END {
            return alphabet.spell(&symbols).into();
        }
        text!(alphabet.spell(&symbols[..QUOTED_END]), "…", alphabet.spell(&symbols[symbols.len() - QUOTED_END..]))
    }

    /// Names a leaf that would have done as well as the one split, if there is one.
    fn remark_on_tie(&self, index: usize) -> Option<Text> {
        let first_rival = self.splits[index].rival?;
        // A next split comes from the same tie, but a student may have picked another leaf for it than the first.
        let rival = match self.splits.get(index + 1) {
            Some(next) => next.leaf,
            None => first_rival,
        };
        Some(say::tie(self.quoted(rival)))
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

    fn stopping_step(&self) -> Step {
        let phrases = self.code.dictionary.len();
        let after_one_more_split = phrases - 1 + self.code.alphabet.len();
        let test = self.test_of_room(phrases, after_one_more_split, Relation::Above);
        self.asking_for_room(Step::new(say::full()).applies(&[WHILE_ROOM]).works([test]), phrases, false)
    }

    /// The tree and its leaves after a split, with the new ones picked out.
    fn split_views(&self, index: usize) -> Vec<Pane> {
        let new_leaves = self.code.dictionary.tree.children(self.splits[index].leaf);
        let size = self.size_after(index) as usize;
        let tree = views::tree_so_far(&self.code, size, new_leaves.start, |node| new_leaves.contains(&node));

        let leaves = self.leaves_after(index);
        let first_new = leaves.iter().position(|leaf| new_leaves.contains(leaf)).expect("a split makes leaves");
        let table = Table::around(vec![say::leaf(), Text::formula("P")], leaves.len(), first_new, |row| {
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

    fn rules(&self) -> Rules {
        method::growing(self.code.allows_any_words)
    }

    fn steps(&self) -> usize {
        self.splits.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 {
            self.first_step()
        } else if at < self.splits.len() {
            self.split_step(at)
        } else if at == self.splits.len() {
            self.stopping_step()
        } else {
            numbering::step(&self.code)
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        if at < self.splits.len() {
            self.split_views(at)
        } else if at == self.splits.len() {
            vec![views::tree(&self.code, None), views::unnumbered_table(&self.code, None)]
        } else {
            vec![views::tree(&self.code, None), views::table(&self.code, None)]
        }
    }
}
