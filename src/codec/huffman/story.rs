//! The steps of Huffman's construction: the merges, then the words.

use super::tree::{Merged, Tree, Zero};
use super::{Bounds, DUMMY, GALLAGER_BOUND, MERGES, SHANNON_BOUND, words as say};
use crate::codec::shared::symbol_code::{BLOCKS, CODE, CodeInputs, words as symbol_code};
use crate::lang::{Joint, Text, common, text};
use crate::math::Words;
use crate::problem::common::TIE;
use crate::trace::{Candidate, Cell, Chapter, Emphasis, Node, Pane, Pick, Step, Table, Value, grow};
use std::sync::Arc;

/// The most lists that the table of merges shows side by side.
const COLUMNS: usize = 12;
/// The most rows of a list, counted from its light end, where the work is.
const ROWS: usize = 40;

pub(super) struct Building {
    plan: CodeInputs,
    tree: Arc<Tree>,
    zero: Zero,
    code: Words,
    canonical: bool,
    bounds: Bounds,
    parents: Vec<(usize, u8)>,
    /// Every node, in the order of the list.
    ranked: Vec<usize>,
    rank: Vec<usize>,
}

impl Building {
    pub(super) fn new(
        plan: CodeInputs,
        tree: Arc<Tree>,
        zero: Zero,
        code: Words,
        canonical: bool,
        bounds: Bounds,
    ) -> Self {
        let mut ranked: Vec<usize> = (0..=tree.root()).collect();
        ranked.sort_by(|&a, &b| tree.order(a, b));
        let mut rank = vec![0; ranked.len()];
        ranked.iter().enumerate().for_each(|(place, &node)| rank[node] = place);
        Self { parents: tree.parents(zero), plan, tree, zero, code, canonical, bounds, ranked, rank }
    }

    /// The list after `merges` merges, from its light end up.
    fn list(&self, merges: usize) -> impl Iterator<Item = usize> {
        let made = self.tree.parent_made_by(merges);
        let is_listed = move |&node: &usize| node < made && (self.parents[node].0 >= made || node == self.tree.root());
        self.ranked.iter().rev().copied().filter(is_listed)
    }

    fn listed(&self, merges: usize) -> usize {
        self.tree.leaves.saturating_sub(merges * (self.tree.radix - 1)).max(1)
    }

    /// A node is called by its symbols while they are few and short, and else by the merge that made it.
    fn name(&self, node: usize) -> Text {
        let tree = &self.tree;
        if node < tree.leaves {
            return if node < tree.symbols { self.plan.name(node) } else { "∅".into() };
        }
        let numbered = text!("#", node - tree.leaves + 1);
        if self.plan.blocks.size > 1 || self.plan.blocks.source.alphabet.has_long_symbols() || tree.symbols > 12 {
            return numbered;
        }
        let (mut pending, mut symbols) = (vec![node], Vec::new());
        while let Some(node) = pending.pop() {
            symbols.extend((node < tree.symbols).then_some(node as u32));
            pending.extend(tree.children(node, self.zero).into_iter().rev());
        }
        self.plan.blocks.source.alphabet.spell(&symbols).into()
    }

    fn weight(&self, node: usize) -> Text {
        self.plan.weight(self.tree.weight(node))
    }

    fn weighed(&self, node: usize) -> Text {
        text!(self.name(node), " (", self.weight(node), ")")
    }

    fn start(&self) -> Step {
        let tree = &self.tree;
        let dummies = tree.leaves - tree.symbols;
        let sentence = self.plan.introduction().then(if tree.merges() == 0 {
            symbol_code::lone_symbol()
        } else {
            say::start(tree.symbols)
        });
        Step::new(sentence.then_if(dummies > 0, || say::dummies(tree.radix, dummies)))
            .gives(&[&BLOCKS], 0)
            .point(DUMMY, dummies > 0)
    }

    fn merge(&self, merge: usize) -> Step {
        let tree = &self.tree;
        let node = tree.parent_made_by(merge);
        let children = tree.children(node, Zero::Heavier);
        // The neighbour in the order of the list, if it weighs the same and is in the list after this merge.
        let equal = |node: usize, above: bool| {
            let near = (1..=ROWS)
                .map_while(|gap| if above { self.rank[node].checked_sub(gap) } else { Some(self.rank[node] + gap) });
            let mut same = near
                .map_while(|rank| self.ranked.get(rank).copied())
                .take_while(|&other| tree.weight(other) == tree.weight(node));
            same.find(|&other| other < tree.parent_made_by(merge) && self.parents[other].0 > tree.parent_made_by(merge))
        };
        let rival = equal(children[0], true);
        let peer = equal(node, tree.merged == Merged::Low);
        let names = Text::list(children.iter().map(|&child| self.weighed(child)), Joint::And);
        let sentence = match peer {
            _ if node == tree.root() => say::last_merge(names, self.weight(node)),
            Some(peer) if tree.merged == Merged::High => {
                say::merge(names, self.name(node), self.weight(node)).then(say::goes_above(self.name(peer)))
            }
            Some(peer) => say::merge(names, self.name(node), self.weight(node)).then(say::goes_below(self.name(peer))),
            None => say::merge(names, self.name(node), self.weight(node)),
        };
        let pick = (tree.leaves <= Pick::MOST && node != tree.root()).then(|| {
            let class = |node: usize| self.ranked.partition_point(|&other| tree.weight(other) > tree.weight(node));
            let mut nodes: Vec<usize> = self.list(merge).collect();
            nodes.reverse();
            let candidates =
                nodes.into_iter().map(|id| Candidate { id, label: self.weighed(id), class: class(id) }).collect();
            Pick { turn: merge, candidates, taken: children.clone(), rule: say::pick_rule() }
        });
        Step::new(sentence.then(rival.map(|rival| say::tie(self.name(rival), self.name(children[0])))))
            .gives(&[&MERGES], merge)
            .picks(say::ask_merge(tree.radix), pick)
            .point(TIE, rival.is_some())
    }

    fn reading(&self, symbol: usize) -> Step {
        let (name, word) = (self.plan.name(symbol), self.code.get(symbol));
        let sentence = match self.canonical {
            true => say::canonical_word(&name, word.len(), word),
            false => say::tree_word(&name, word),
        };
        let labels = || if self.zero == Zero::Heavier { say::heavier_gets_zero() } else { say::lighter_gets_zero() };
        Step::new(Text::Empty.then_if(symbol == 0 && !self.canonical && self.tree.merges() > 0, labels).then(sentence))
            .routine(symbol > 0)
            .gives(&[&CODE], symbol)
            .asks(common::ask_word(name), Value::word(word))
    }

    fn bounding(&self) -> Step {
        let (likeliest, gallager) = self.bounds.gallager(&self.plan);
        let sentence = say::shannon_bounds(self.bounds.entropy, self.bounds.shannon)
            .then_if(self.plan.radix == 2, || say::gallager_bounds(self.plan.probability(likeliest), gallager));
        Step::new(sentence).gives(&[&SHANNON_BOUND, &GALLAGER_BOUND], 0)
    }

    fn merge_table(&self, merges: usize, columns: usize) -> Pane {
        let shown = (merges + 1).saturating_sub(columns)..=merges;
        let column = |after: usize| {
            let newest = after.checked_sub(1).map(|merge| self.tree.parent_made_by(merge));
            let mut cells: Vec<Cell> = self
                .list(after)
                .take(ROWS)
                .map(|node| {
                    let is_taken = after + 1 == merges && self.parents[node].0 == self.tree.parent_made_by(after);
                    let is_new = after == merges && Some(node) == newest;
                    Cell::new(self.name(node).then(self.weight(node)), Emphasis::active_if(is_taken || is_new))
                })
                .collect();
            let hidden = self.listed(after) - cells.len();
            cells.extend((hidden > 0).then(|| Cell::new(common::more(hidden), Emphasis::Faint)));
            cells.reverse();
            cells
        };
        let header = shown.clone().map(|after| if after == 0 { common::start() } else { after.into() }).collect();
        Pane::table(say::merges(), Table::of_columns(header, &shown.map(column).collect::<Vec<_>>()))
    }

    /// The trees after `merges` merges, with the path to `focus`; `whole_path` marks all of that path.
    fn forest(&self, merges: usize, focus: Option<usize>, whole_path: bool) -> Pane {
        let tree = &self.tree;
        let mut roots: Vec<usize> = self.list(merges).take(2 * ROWS + 1).collect();
        let made = tree.parent_made_by(merges);
        let up = |&node: &usize| Some(self.parents[node].0).filter(|&parent| parent < made && parent != node);
        let mut path: Vec<usize> = std::iter::successors(focus, up).collect();
        path.reverse();
        roots.extend(path.first().filter(|top| !roots.contains(top)));
        roots.reverse();
        let node = |node: usize| {
            let edge = up(&node).map(|_| Text::digits(&[self.parents[node].1]));
            let label = if node < tree.leaves { self.name(node).then(self.weight(node)) } else { self.weight(node) };
            let active = if whole_path { edge.is_some() && path.contains(&node) } else { focus == Some(node) };
            Node::new(edge, label, Emphasis::active_if(active))
        };
        let title = if merges == tree.merges() { common::tree() } else { say::forest() };
        Pane::forest(title, grow(&roots, &path, |node| tree.children(node, self.zero), node))
    }
}

impl Chapter for Building {
    fn title(&self) -> Text {
        common::building()
    }

    fn steps(&self) -> usize {
        self.tree.merges() + self.tree.symbols + 2
    }

    fn step(&self, at: usize) -> Step {
        match at.checked_sub(self.tree.merges() + 1) {
            _ if at == 0 => self.start(),
            None => self.merge(at - 1),
            Some(symbol) if symbol < self.tree.symbols => self.reading(symbol),
            Some(_) => self.bounding(),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let merges = self.tree.merges();
        if at <= merges {
            let newest = at.checked_sub(1).map(|merge| self.tree.parent_made_by(merge));
            let columns = if self.tree.leaves > 1000 { 2 } else { COLUMNS };
            return vec![self.merge_table(at, columns), self.forest(at, newest, false)];
        }
        let done = at - merges;
        let row = |symbol| {
            let word = (symbol < done).then(|| Text::digits(self.code.get(symbol)));
            Cell::row([self.plan.name(symbol), self.weight(symbol), word.into()], Emphasis::progress(symbol, done))
        };
        let table =
            Table::around(vec![self.plan.heading(), common::weight(), common::word()], self.tree.symbols, done, row);
        let leaf = Some(done - 1).filter(|&symbol| symbol < self.tree.symbols);
        vec![Pane::table(symbol_code::code(), table), self.forest(merges, leaf, true)]
    }

    fn figures(&self) -> Vec<Pane> {
        let merges = self.tree.merges();
        // A table of many long lists would say less than the sentences do.
        let table = (1..=COLUMNS).contains(&merges).then(|| self.merge_table(merges - 1, COLUMNS).at_rest());
        table.into_iter().chain([self.forest(merges, None, false)]).collect()
    }
}
