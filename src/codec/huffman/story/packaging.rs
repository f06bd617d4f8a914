//! The steps of package-merge: up through the lists, back down through what is taken, then the codewords.

use super::spelling::Spelling;
use crate::codec::huffman::algorithm::package_merge::{Item, Taken};
use crate::codec::huffman::assign::Assign;
use crate::codec::huffman::method::{self, FIRST_LIST, LENGTH, MERGE_LISTS, PACKAGE, TAKE, UNPACK};
use crate::codec::huffman::words::limited as say;
use crate::codec::shared::symbol_code::{CodeInputs, LENGTHS, word_lengths, words as symbol_code};
use crate::lang::{Expr, Text, Working, common, named, text};
use crate::math::{Natural, Words};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Rules, Step, Table, Tape, Value, window};

const MOST_LISTS_SHOWN: usize = 6;
const MOST_ITEMS_SHOWN: usize = 40;
const MOST_SUMS_WORKED: usize = 6;

pub(crate) struct Packaging {
    inputs: CodeInputs,
    /// The symbols, as every list has them.
    order: Vec<usize>,
    /// From the deepest up.
    lists: Vec<Vec<Item>>,
    /// From depth 1 down.
    taken: Vec<Taken>,
    lengths: Vec<u32>,
    limit: u32,
    spelling: Spelling,
}

/// The first three hold the depth of a list.
#[derive(Clone, Copy)]
enum Stage {
    List(usize),
    Packages(usize),
    Taking(usize),
    Length(usize),
    Codeword(usize),
}

impl Packaging {
    pub(crate) fn new(
        inputs: &CodeInputs,
        order: Vec<usize>,
        lists: Vec<Vec<Item>>,
        taken: Vec<Taken>,
        code: Words,
        limit: u32,
    ) -> Self {
        let lengths = word_lengths(&code);
        let spelling = Spelling::new(inputs, Assign::Canonical, code);
        Self { inputs: inputs.clone(), order, lists, taken, lengths, limit, spelling }
    }

    fn depths(&self) -> usize {
        self.lists.len()
    }

    fn list(&self, depth: usize) -> &[Item] {
        &self.lists[self.depths() - depth]
    }

    fn stage(&self, at: usize) -> Stage {
        let Some(at) = at.checked_sub(2 * self.depths() - 1) else {
            let depth = self.depths() - at / 2;
            return if at.is_multiple_of(2) { Stage::List(depth) } else { Stage::Packages(depth) };
        };
        let Some(at) = at.checked_sub(self.depths()) else { return Stage::Taking(at + 1) };
        match at.checked_sub(self.order.len()) {
            None => Stage::Length(at),
            Some(turn) => Stage::Codeword(turn),
        }
    }

    /// The weights of those that are made from the list of this depth.
    fn packages(&self, depth: usize) -> Vec<&Natural> {
        self.list(depth - 1).iter().filter(|item| item.is_package).map(|item| &item.weight).collect()
    }

    fn list_step(&self, depth: usize) -> Step {
        if depth < self.depths() {
            return Step::new(say::merges(depth)).applies(&[MERGE_LISTS]).routine(true);
        }
        Step::new(self.inputs.introduction().then(say::first_list(depth)))
            .then_if(depth < self.limit as usize, || say::never_deeper(self.order.len()))
            .applies(&[FIRST_LIST])
    }

    fn packages_step(&self, depth: usize) -> Step {
        let weight = |weight: &Natural| Expr::from(self.inputs.weight(weight));
        let list = self.list(depth);
        let packages = self.packages(depth);
        let sums = list.chunks_exact(2).zip(&packages).take(MOST_SUMS_WORKED);
        let step = Step::new(say::packs(depth, packages.len()))
            .then_if(list.len() % 2 == 1, say::one_left_over)
            .applies(&[PACKAGE])
            .works(sums.map(|(pair, sum)| {
                Working::new(Text::Empty, weight(&pair[0].weight) + weight(&pair[1].weight), weight(sum))
            }))
            .routine(depth < self.depths());
        if list.len() > MOST_ITEMS_SHOWN {
            return step;
        }
        let blocks = &self.inputs.blocks;
        let weights = packages.into_iter().map(|weight| Value::Exact(blocks.written(weight), blocks.source.notation));
        step.asks(say::ask_packages(depth), Value::List(weights.collect()))
    }

    fn taking_step(&self, depth: usize) -> Step {
        let items = self.taken[depth - 1].items;
        let Some(above) = self.taken[..depth - 1].last() else {
            let count = Expr::from(2u8) * named("n", self.order.len()) - 2u8;
            return Step::new(say::takes_first(items)).applies(&[TAKE]).works([Working::new(
                Text::Empty,
                count,
                items,
            )
            .then(say::items_taken())]);
        };
        if above.packages == 0 {
            return Step::new(say::nothing_to_unpack(depth - 1, depth)).applies(&[UNPACK]).routine(true);
        }
        let step = Step::new(say::unpacks(above.packages, depth - 1, items, depth)).applies(&[UNPACK]);
        if above.items > MOST_ITEMS_SHOWN { step } else { step.asks(say::ask_taken(depth), Value::integer(items)) }
    }

    fn length_step(&self, symbol: usize) -> Step {
        let name = self.inputs.name(symbol);
        let length = self.lengths[symbol];
        let step =
            Step::new(say::is_taken(&name, length)).applies(&[LENGTH]).routine(symbol > 0).gives(&[&LENGTHS], symbol);
        let is_all_in_sight = self.depths() <= MOST_LISTS_SHOWN && 2 * self.order.len() <= MOST_ITEMS_SHOWN;
        if is_all_in_sight { step.asks(symbol_code::ask_length(name), Value::integer(length)) } else { step }
    }

    /// The lists from the deepest up to depth `top`, with what is taken down to depth `starred`. `is_marked` is given
    /// an item's depth, its place, and its symbol if it is one.
    fn lists_pane(&self, top: usize, starred: usize, is_marked: impl Fn(usize, usize, Option<usize>) -> bool) -> Pane {
        let focus = self.depths() - top.max(starred);
        let mut header = Vec::new();
        let mut columns = Vec::new();
        for depth in window(self.depths() + 1 - top, focus, MOST_LISTS_SHOWN).map(|index| self.depths() - index) {
            let taken = if depth <= starred { self.taken[depth - 1].items } else { 0 };
            let mut symbols = self.order.iter().copied();
            let mut column = Vec::new();
            for (place, item) in self.list(depth).iter().enumerate().take(MOST_ITEMS_SHOWN) {
                let symbol = if item.is_package { None } else { symbols.next() };
                let label = text!(self.label(symbol, &item.weight), if place < taken { " *" } else { "" });
                column.push(Cell::new(label, Emphasis::active_if(is_marked(depth, place, symbol))));
            }
            if self.list(depth).len() > MOST_ITEMS_SHOWN {
                column.extend(Table::gap(self.list(depth).len() - MOST_ITEMS_SHOWN));
            }
            header.push(say::depth(depth));
            columns.push(column);
        }
        Pane::table(say::lists(), Table::of_columns(header, &columns))
    }

    fn label(&self, symbol: Option<usize>, weight: &Natural) -> Text {
        match symbol {
            Some(symbol) => text!(self.inputs.name(symbol), " ", self.inputs.weight(weight)),
            None => text!("(", self.inputs.weight(weight), ")"),
        }
    }

    fn packages_pane(&self, depth: usize) -> Pane {
        let packages = self.packages(depth);
        let column = |index: usize| vec![Cell::new(self.label(None, packages[index]), Emphasis::Active)];
        Pane::tape(say::packages(), Tape::around(vec![common::weight()], packages.len(), 0, column))
    }

    fn all_lists(&self) -> Pane {
        self.lists_pane(1, self.depths(), |_, _, _| false)
    }
}

impl Chapter for Packaging {
    fn title(&self) -> Text {
        common::building()
    }

    fn rules(&self) -> Rules {
        method::packaging()
    }

    fn steps(&self) -> usize {
        3 * self.depths() - 1 + 2 * self.order.len()
    }

    fn step(&self, at: usize) -> Step {
        match self.stage(at) {
            Stage::List(depth) => self.list_step(depth),
            Stage::Packages(depth) => self.packages_step(depth),
            Stage::Taking(depth) => self.taking_step(depth),
            Stage::Length(symbol) => self.length_step(symbol),
            Stage::Codeword(turn) => self.spelling.codeword_step(turn),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            Stage::List(top) => vec![self.lists_pane(top, 0, |depth, _, symbol| depth == top && symbol.is_none())],
            Stage::Packages(top) => vec![self.packages_pane(top), self.lists_pane(top, 0, |_, _, _| false)],
            Stage::Taking(starred) => {
                let items = self.taken[starred - 1].items;
                vec![self.lists_pane(1, starred, |depth, place, _| depth == starred && place < items)]
            }
            Stage::Length(counted) => {
                let is_marked =
                    |depth: usize, place: usize, symbol| symbol == Some(counted) && place < self.taken[depth - 1].items;
                vec![self.lists_pane(1, self.depths(), is_marked)]
            }
            Stage::Codeword(turn) => vec![self.spelling.table(turn + 1)],
        }
    }

    fn views_before(&self, at: usize) -> Vec<Pane> {
        match self.stage(at) {
            _ if at == 0 => Vec::new(),
            Stage::Codeword(turn) => vec![self.spelling.table_before(turn)],
            _ => self.views(at - 1).into_iter().map(Pane::at_rest).collect(),
        }
    }

    fn figures(&self) -> Vec<Pane> {
        vec![self.all_lists(), self.spelling.table(self.order.len()).at_rest()]
    }
}
