//! One step for each split.

use std::cmp::Reverse;
use std::sync::Arc;

use super::algorithm::Split;
use super::list::{FallingList, Part, Side};
use super::method::{self, EVEN_CUT, LABEL, TIED_CUTS};
use super::words as say;
use crate::codec::shared::symbol_code::{CODE, CodeInputs, LENGTHS, ORDER, lone_symbol_rules, words as symbol_code};
use crate::lang::{Expr, Text, Working, common, text};
use crate::math::Words;
use crate::problem::common::TIE;
use crate::trace::{Candidate, Cell, Chapter, Emphasis, Node, Pane, Pick, Rules, Step, Table, grow};

pub(super) struct Splitting {
    pub(super) inputs: CodeInputs,
    pub(super) list: Arc<FallingList>,
    /// Which of two tied cuts the rules take.
    pub(super) side: Side,
    /// In the order in which they are made: that of a part, those within its upper half, then those within its lower.
    pub(super) splits: Vec<Split>,
    pub(super) code: Words,
}

impl Chapter for Splitting {
    fn title(&self) -> Text {
        common::building()
    }

    fn rules(&self) -> Rules {
        if self.splits.is_empty() { lone_symbol_rules() } else { method::building(self.side) }
    }

    fn steps(&self) -> usize {
        self.splits.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        if at == 0 { self.opening_step() } else { self.split_step(at - 1) }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        vec![self.table(at, self.latest(at)), self.tree(at, self.latest(at))]
    }

    /// The part that is to be cut is marked, and not the last that was.
    fn views_before(&self, at: usize) -> Vec<Pane> {
        let Some(done) = at.checked_sub(1) else { return Vec::new() };
        vec![self.table(done, self.splits.get(done)), self.tree(done, self.splits.get(done))]
    }
}

/// The steps.
impl Splitting {
    fn opening_step(&self) -> Step {
        let sentence = if self.splits.is_empty() { symbol_code::lone_symbol() } else { say::start() };
        let step = Step::new(self.inputs.introduction().then(sentence)).applies(&[ORDER]);
        if self.splits.is_empty() { step.gives(&[&CODE, &LENGTHS], 0) } else { step }
    }

    fn split_step(&self, turn: usize) -> Step {
        let Split { part, even_cuts, cut, .. } = self.splits[turn];
        let upper = part.above(cut);
        let lower = part.below(cut);
        let mut step = self
            .cut_step(part, cut, even_cuts.rival_of(cut))
            .applies(&[EVEN_CUT, LABEL])
            .picks(say::ask_cut(self.name_of(part)), self.pick(turn));
        for half in [upper, lower] {
            if half.len() == 1 {
                step = step.gives(&[&CODE, &LENGTHS], self.block_at(half.start));
            }
        }
        step
    }

    fn cut_step(&self, part: Part, cut: usize, rival: Option<usize>) -> Step {
        let labels = say::labels(self.name_of(part.above(cut)), self.name_of(part.below(cut)));
        if part.len() == 2 {
            return Step::new(say::only_cut(self.name_of(part)).then(labels));
        }
        let last_above = self.name_at(cut - 1);
        let step = match rival {
            None => Step::new(say::split(self.name_of(part), last_above).then(labels)),
            Some(rival) => Step::new(say::tie(self.name_of(part), last_above, self.name_at(rival - 1)).then(labels))
                .applies(&[TIED_CUTS]),
        };
        // The gap only grows further from the best cut, so its two neighbours are proof enough.
        let first = (cut - 1).max(part.start + 1);
        let last = (cut + 1).min(part.end - 1);
        step.works((first..=last).map(|cut| self.gap(part, cut))).point(TIE, rival.is_some())
    }

    fn gap(&self, part: Part, cut: usize) -> Working {
        let upper = self.list.weight(part.above(cut));
        let lower = self.list.weight(part.below(cut));
        let gap = if upper > lower { &upper - &lower } else { &lower - &upper };
        let difference = Expr::from(self.inputs.weight(&upper)) - self.inputs.weight(&lower);
        Working::new(say::gap(), difference.abs(), self.inputs.weight(&gap)).then(say::cut_after(self.name_at(cut - 1)))
    }

    /// The choice of a cut, where there is more than one and the list is short enough to work by hand.
    fn pick(&self, turn: usize) -> Option<Pick> {
        let Split { part, even_cuts, cut: taken, .. } = self.splits[turn];
        if part.len() <= 2 || self.list.len() > Pick::MOST {
            return None;
        }
        let mut candidates = Vec::new();
        for cut in part.start + 1..part.end {
            let label = text!(self.with_weight(part.above(cut)), " | ", self.with_weight(part.below(cut)));
            // The most even cuts make one class, and all the others another.
            candidates.push(Candidate { id: cut, label, class: usize::from(even_cuts.contains(cut)) });
        }
        Some(Pick { turn, candidates, taken: vec![taken], rule: say::pick_rule() })
    }
}

/// The views, after `done` splits. `marked` is the last of those, or the next.
impl Splitting {
    fn table(&self, done: usize, marked: Option<&Split>) -> Pane {
        let header = vec![self.inputs.heading(), common::weight(), common::word()];
        let table = Table::around(header, self.list.len(), focus(marked), |place| self.row(place, done, marked));
        Pane::table(symbol_code::code(), table)
    }

    fn row(&self, place: usize, done: usize, marked: Option<&Split>) -> Vec<Cell> {
        // Each split on the way to a place gives it a digit. A lone symbol has its one digit from the start.
        let digits_found = if self.splits.is_empty() { 1 } else { self.path_to(place, done).len() - 1 };
        let weight = &self.inputs.blocks.weights[self.block_at(place)];
        let texts = [self.name_at(place), self.inputs.weight(weight), self.word_at(place)[..digits_found].into()];
        let is_being_split = marked.is_some_and(|split| split.part.places().contains(&place));
        Cell::row(texts, Emphasis::active_if(is_being_split))
    }

    fn tree(&self, done: usize, marked: Option<&Split>) -> Pane {
        let path = self.path_to(focus(marked), done);
        let tree =
            grow(&[self.list.whole()], &path, |part| self.halves(part, done), |part| self.node(part, done, marked));
        Pane::forest(common::tree(), tree)
    }

    fn node(&self, part: Part, done: usize, marked: Option<&Split>) -> Node {
        let edge = self.prefix_of(part).last().map(|&digit| Text::digits(&[digit]));
        let name = if self.halves(part, done).is_empty() { self.name_of(part) } else { Text::Empty };
        let label = name.then(self.weight_of(part));
        let is_marked = marked.is_some_and(|split| match self.halves(split.part, done)[..] {
            [upper, lower] => part == upper || part == lower,
            _ => part == split.part,
        });
        Node::new(edge, label, Emphasis::active_if(is_marked))
    }

    fn latest(&self, done: usize) -> Option<&Split> {
        self.splits[..done].last()
    }
}

/// The place that a view too long to show whole is centred on.
fn focus(marked: Option<&Split>) -> usize {
    marked.map_or(0, |split| split.cut)
}

/// The tree that the splits make.
impl Splitting {
    /// When a part of two places or more is split. In their order, parts start ever lower, or else end ever higher.
    fn turn_of(&self, part: Part) -> usize {
        let sought = (part.start, Reverse(part.end));
        let turn = self.splits.binary_search_by_key(&sought, |split| (split.part.start, Reverse(split.part.end)));
        turn.expect("each part of two places or more is split")
    }

    /// None, unless the part is among the `done` first to be split.
    fn halves(&self, part: Part, done: usize) -> Vec<Part> {
        if part.len() == 1 {
            return Vec::new();
        }
        match self.splits[..done].get(self.turn_of(part)) {
            Some(split) => vec![part.above(split.cut), part.below(split.cut)],
            None => Vec::new(),
        }
    }

    /// The parts that hold a place, from the whole list down, after `done` splits.
    fn path_to(&self, place: usize, done: usize) -> Vec<Part> {
        let mut part = self.list.whole();
        let mut path = vec![part];
        while let [upper, lower] = self.halves(part, done)[..] {
            part = if place < upper.end { upper } else { lower };
            path.push(part);
        }
        path
    }

    /// The digits that all the words of a part start with.
    fn prefix_of(&self, part: Part) -> &[u8] {
        let first_word = self.word_at(part.start);
        if part.len() == 1 {
            return first_word;
        }
        &first_word[..self.splits[self.turn_of(part)].depth]
    }
}

/// Places and parts, as they are shown.
impl Splitting {
    fn block_at(&self, place: usize) -> usize {
        self.list.blocks()[place]
    }

    fn word_at(&self, place: usize) -> &[u8] {
        self.code.get(self.block_at(place))
    }

    fn name_at(&self, place: usize) -> Text {
        self.inputs.name(self.block_at(place))
    }

    fn name_of(&self, part: Part) -> Text {
        const MOST_NAMES: usize = 4;
        if part.len() > MOST_NAMES {
            return text!(self.name_at(part.start), "…", self.name_at(part.end - 1));
        }
        Text::join(part.places().map(|place| self.name_at(place)), ",")
    }

    fn with_weight(&self, part: Part) -> Text {
        text!(self.name_of(part), " (", self.weight_of(part), ")")
    }

    fn weight_of(&self, part: Part) -> Text {
        self.inputs.weight(&self.list.weight(part))
    }
}
