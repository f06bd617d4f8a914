//! For each symbol, the steps that code it, then a step for each change to the tree.

mod decisions;
mod numbered_tree;
mod rebuilt;
mod sending;
mod shown_tree;
mod siblings;

use std::sync::Arc;

use self::sending::Sending;
pub(super) use self::shown_tree::ShownTree;
use self::shown_tree::Snapshot;
use super::algorithm::Turn;
use super::algorithm::adaptive_tree::Leaf;
use super::algorithm::literals::Literals;
use super::inputs::AdaptiveInputs;
use super::method::END;
use super::words::steps as say;
use crate::codec::shared::pieces;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Expr, Text, Working, common};
use crate::math::{Alphabet, Digits, Name, Words};
use crate::problem::common::{BITS, DECODED, RATE, SIZE, WORDS};
use crate::trace::{Chapter, Pane, Replay, Rules, Step, View};

/// About what a tree takes for each symbol of the alphabet.
const BYTES_PER_SYMBOL: usize = 40;

pub(super) struct Coding<T> {
    alphabet: Arc<Alphabet>,
    literals: Arc<Literals>,
    turns: Vec<Turn>,
    /// One for each turn.
    words: Arc<Words>,
    /// What a decoder was given. An encoder has `None`.
    bits_to_decode: Option<Arc<Digits>>,
    trees: Replay<T>,
    rules: Rules,
    opening: Vec<Step>,
    /// Where each turn's steps start, not counting the opening.
    starts: Vec<usize>,
}

/// What a step is about. Turns and their changes are counted from 0.
#[derive(Clone, Copy)]
enum Moment {
    Opening,
    Path { turn: usize },
    Literal { turn: usize },
    Changing { turn: usize, change: usize },
    Closing,
}

/// One for the path, and one more for a literal.
fn coding_steps(turn: Turn) -> usize {
    1 + usize::from(turn.is_new)
}

impl<T: ShownTree> Coding<T> {
    pub(super) fn new(
        inputs: &AdaptiveInputs,
        start: &T,
        turns: Vec<Turn>,
        words: Arc<Words>,
        bits_to_decode: Option<Arc<Digits>>,
    ) -> Self {
        let alphabet = inputs.alphabet.clone();
        let literals = inputs.literals.clone();
        let trees = Replay::new(start.clone(), turns.len(), alphabet.len() * BYTES_PER_SYMBOL);
        let rules = start.rules(&literals, Direction::of(&bits_to_decode));
        let opening = start.opening(&alphabet);
        let starts =
            pieces::starts(turns.iter().map(|&turn| coding_steps(turn) + T::changes_told(turn.changes.into())));
        Self { alphabet, literals, turns, words, bits_to_decode, trees, rules, opening, starts }
    }

    fn moment(&self, at: usize) -> Moment {
        if at < self.opening.len() {
            return Moment::Opening;
        }
        let (turn, step_of_turn) = pieces::locate(&self.starts, at - self.opening.len());
        if turn == self.turns.len() {
            return Moment::Closing;
        }
        match step_of_turn.checked_sub(coding_steps(self.turns[turn])) {
            Some(change) => Moment::Changing { turn, change },
            None if step_of_turn == 0 => Moment::Path { turn },
            None => Moment::Literal { turn },
        }
    }

    fn read_tree_before<R>(&self, turn: usize, read: impl FnOnce(&T) -> R) -> R {
        self.trees.at(turn, |tree, earlier| tree.update(self.turns[earlier].symbol, &mut |_, _| {}), read)
    }

    /// A log of every change would be too large, so a turn's update is made again, and watched.
    fn snapshot(&self, turn: usize, wanted_change: usize) -> Snapshot<T> {
        let symbol = self.turns[turn].symbol;
        let mut tree = self.read_tree_before(turn, T::clone);
        let mut before = (wanted_change == 0).then(|| tree.clone());
        let mut changes_seen = 0;
        let mut previous = None;
        let mut snapshot = None;
        tree.update(symbol, &mut |tree, change| {
            changes_seen += 1;
            if let Some(before) = before.take() {
                snapshot = Some(Snapshot { symbol, previous, before, change, after: tree.clone() });
            } else if changes_seen == wanted_change {
                previous = Some(change);
                before = Some(tree.clone());
            }
        });
        snapshot.expect("an update makes the same changes each time")
    }

    fn name(&self, turn: usize) -> Name {
        self.alphabet.name(self.turns[turn].symbol)
    }

    fn sending(&self, turn: usize) -> Sending<'_> {
        Sending {
            alphabet: &self.alphabet,
            literals: &self.literals,
            direction: Direction::of(&self.bits_to_decode),
            index: turn,
            turn: self.turns[turn],
            bits: self.words.get(turn),
        }
    }

    /// The update ends the symbol's row of a worksheet, so that the next row is worked from the new tree.
    fn change_step(&self, turn: usize, change: usize) -> Step {
        let step = T::change_step(&self.snapshot(turn, change), &self.alphabet);
        match Direction::of(&self.bits_to_decode) {
            Direction::Encoding => step.gives(&[&WORDS, &BITS], turn),
            Direction::Decoding => step.gives(&[&DECODED], turn),
        }
    }

    fn closing_step(&self) -> Step {
        let symbols = self.turns.len();
        let bits_used = self.words.digits.len();
        let step = match &self.bits_to_decode {
            None => Step::new(common::all_bits(bits_used, symbols))
                .gives(&[&SIZE, &RATE], 0)
                .works(tape::size_working(&self.words))
                .works(self.rate()),
            Some(bits) => Step::new(common::all_decoded(symbols, 0, bits.len() - bits_used)),
        };
        step.applies(&[END])
    }

    /// An empty message has none.
    fn rate(&self) -> Option<Working> {
        let symbols = self.turns.len();
        if symbols == 0 {
            return None;
        }
        let bits = self.words.digits.len();
        let rate = bits as f64 / symbols as f64;
        Some(Working::new(say::rate(), Expr::from(bits) / symbols, rate).then(say::bits_per_symbol(rate)))
    }

    fn tree_views(&self, moment: Moment) -> Vec<Pane> {
        match moment {
            Moment::Opening => self.tree_and_list(0, None),
            Moment::Path { turn } if self.turns[turn].is_new => self.escape_views(turn, false),
            Moment::Path { turn } => self.tree_and_list(turn, Some(Leaf::Symbol(self.turns[turn].symbol))),
            Moment::Literal { turn } => self.escape_views(turn, true),
            Moment::Changing { turn, change } => T::change_views(&self.snapshot(turn, change), &self.alphabet),
            Moment::Closing => self.tree_and_list(self.turns.len(), None),
        }
    }

    fn tree_and_list(&self, turn: usize, leaf: Option<Leaf>) -> Vec<Pane> {
        self.read_tree_before(turn, |tree| vec![tree.drawn(&self.alphabet, leaf), tree.listed(&self.alphabet, leaf)])
    }

    fn escape_views(&self, turn: usize, is_literal_told: bool) -> Vec<Pane> {
        let tree = self.read_tree_before(turn, |tree| tree.drawn(&self.alphabet, Some(Leaf::Escape)));
        vec![tree, self.sending(turn).literal_table(is_literal_told)]
    }

    /// Nothing is marked, and the literals are there whether one is needed or not.
    fn views_before_path(&self, turn: usize) -> Vec<Pane> {
        let Turn { symbol, is_new, .. } = self.turns[turn];
        let leaf = if is_new { Leaf::Escape } else { Leaf::Symbol(symbol) };
        let tree = self.read_tree_before(turn, |tree| tree.drawn(&self.alphabet, Some(leaf)));
        vec![tree.at_rest(), self.sending(turn).literal_table(false), self.tape_after(turn)]
    }

    fn tape_after(&self, coded: usize) -> Pane {
        tape::either_way(&self.words, &self.bits_to_decode, coded, |turn| self.name(turn).into()).holding(&[BITS.name])
    }

    fn tape(&self, moment: Moment) -> Pane {
        let coded = match moment {
            Moment::Opening => 0,
            Moment::Path { turn } if self.turns[turn].is_new => return self.tape_up_to_escape(turn),
            Moment::Path { turn } | Moment::Literal { turn } | Moment::Changing { turn, .. } => turn + 1,
            Moment::Closing => self.turns.len(),
        };
        self.tape_after(coded)
    }

    /// The literal is still to come, so a decoder does not know the symbol yet.
    fn tape_up_to_escape(&self, turn: usize) -> Pane {
        let escape_length = self.sending(turn).path().len();
        let bits = |index: usize| {
            let word = self.words.get(index);
            Text::digits(if index == turn { &word[..escape_length] } else { word })
        };
        let Some(received) = &self.bits_to_decode else {
            let tape = tape::by_item(self.turns.len(), turn + 1, |index| [self.name(index).into(), bits(index)]);
            return tape.holding(&[BITS.name]);
        };
        let found = |index: usize| if index == turn { common::escape() } else { self.name(index).into() };
        let unread = &received[self.words.span(turn).start + escape_length..];
        tape::by_piece(turn + 1, |index| [bits(index), found(index)], Text::digits(unread))
    }
}

impl<T: ShownTree> Chapter for Coding<T> {
    fn title(&self) -> Text {
        Direction::of(&self.bits_to_decode).title()
    }

    fn rules(&self) -> Rules {
        self.rules.clone()
    }

    fn steps(&self) -> usize {
        self.opening.len() + self.starts[self.turns.len()] + 1
    }

    fn step(&self, at: usize) -> Step {
        match self.moment(at) {
            Moment::Opening => self.opening[at].clone(),
            Moment::Path { turn } => self.sending(turn).path_step(),
            Moment::Literal { turn } => self.sending(turn).literal_step(),
            Moment::Changing { turn, change } => self.change_step(turn, change),
            Moment::Closing => self.closing_step(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let moment = self.moment(at);
        let mut panes = self.tree_views(moment);
        panes.push(self.tape(moment));
        panes
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        let moment = self.moment(at);
        if let Moment::Path { turn } = moment {
            return self.views_before_path(turn);
        }
        if let Moment::Changing { turn, change } = moment
            && let Some(mut panes) = T::views_before_change(&self.snapshot(turn, change), &self.alphabet)
        {
            panes.push(self.tape(moment));
            return panes;
        }
        if at == 0 { Vec::new() } else { self.views(at - 1) }
    }

    fn is_main_step(&self, at: usize) -> bool {
        !matches!(self.moment(at), Moment::Changing { .. })
    }

    fn figure_of(&self, _result: &str) -> Option<Pane> {
        const MOST_TREES: usize = 10;
        if self.turns.len() > MOST_TREES {
            return Some(self.tape(Moment::Closing).at_rest());
        }
        let mut roots = Vec::new();
        for read in 1..=self.turns.len() {
            if let View::Forest(tree) = self.read_tree_before(read, |tree| tree.drawn(&self.alphabet, None)).view {
                roots.extend(tree);
            }
        }
        Some(Pane::forest(say::successive_trees(), roots).at_rest())
    }
}
