//! The pictures of a step. They say what to show; `draw` and `export` decide how.
//!
//! A view is small whatever the problem's size: it holds the part around what the step changed.

use std::ops::Range;

use super::cell::{Cell, Emphasis, Tint, window};
use super::plot::Plot;
use super::tree::Node;
use crate::lang::{Joint, Text, common};

#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub(crate) header: Vec<Text>,
    /// A row may be shorter than the header.
    pub(crate) rows: Vec<Vec<Cell>>,
    /// Whether it is lists set side by side, whose rows mean nothing.
    by_columns: bool,
}

impl Table {
    /// Every row up to this many; a longer table keeps `EXCERPT` of them.
    const WHOLE: usize = 130;
    const EXCERPT: usize = 40;

    pub(crate) fn new(header: Vec<Text>, rows: Vec<Vec<Cell>>) -> Self {
        Self { header, rows, by_columns: false }
    }

    /// The rows around `focus`, with a line for those left out on either side.
    pub(crate) fn around(header: Vec<Text>, len: usize, focus: usize, row: impl FnMut(usize) -> Vec<Cell>) -> Self {
        let shown = window(len, focus, if len <= Self::WHOLE { len } else { Self::EXCERPT });
        let gap = |count: usize| (count > 0).then(|| Self::gap(count));
        let rows = gap(shown.start).into_iter().chain(shown.clone().map(row)).chain(gap(len - shown.end));
        Self::new(header, rows.collect())
    }

    pub(crate) fn columns(&self) -> usize {
        self.rows.iter().map(Vec::len).max().unwrap_or(0).max(self.header.len())
    }

    /// How many first columns say what a row is, and must stay in sight.
    pub(crate) fn row_headings(&self) -> usize {
        usize::from(!self.by_columns)
    }

    /// Whether a row is a `gap`, which belongs to no column.
    pub(crate) fn is_gap(row: &[Cell]) -> bool {
        matches!(row, [cell] if cell.emphasis == Emphasis::Faint && matches!(cell.text, Text::Sentence(..)))
    }

    /// The row that stands for `count` rows left out.
    pub(crate) fn gap(count: usize) -> Vec<Cell> {
        vec![Cell::new(common::more(count), Emphasis::Faint)]
    }

    /// A table given column by column.
    pub(crate) fn of_columns(header: Vec<Text>, columns: &[Vec<Cell>]) -> Self {
        let height = columns.iter().map(Vec::len).max().unwrap_or(0);
        let row = |index| columns.iter().map(|column| column.get(index).cloned().unwrap_or_default()).collect();
        Self { header, rows: (0..height).map(row).collect(), by_columns: true }
    }
}

/// Things in a row, with what belongs to each stacked under it: symbols over their bits.
#[derive(Clone, Debug)]
pub(crate) struct Tape {
    pub(crate) captions: Vec<Text>,
    pub(crate) columns: Vec<Vec<Cell>>,
}

impl Tape {
    /// The most columns that `around` keeps.
    pub(crate) const WIDTH: usize = 64;

    pub(crate) fn around(
        captions: Vec<Text>,
        len: usize,
        focus: usize,
        column: impl FnMut(usize) -> Vec<Cell>,
    ) -> Self {
        let shown = window(len, focus, Self::WIDTH);
        let gap = |cut: bool| cut.then(|| vec![Cell::new("…", Emphasis::Faint)]);
        let columns = gap(shown.start > 0).into_iter().chain(shown.clone().map(column)).chain(gap(shown.end < len));
        Self { captions, columns: columns.collect() }
    }
}

/// A stretch of an interval bar, between two fractions of its length.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub(crate) label: Text,
    pub(crate) span: Range<f64>,
}

/// One bar of nested intervals.
#[derive(Clone, Debug, Default)]
pub(crate) struct IntervalBar {
    pub(crate) caption: Cell,
    pub(crate) low: Text,
    pub(crate) high: Text,
    pub(crate) parts: Vec<Part>,
    /// The part that the next bar zooms on.
    pub(crate) chosen: Option<usize>,
    /// Whether this bar is the part chosen on the one before, enlarged.
    pub(crate) is_zoom: bool,
    /// Where the number being decoded falls.
    pub(crate) pointer: Option<f64>,
    /// Graduations, which are labelled under the bar. Only the last bar has room for them.
    pub(crate) marks: Vec<(f64, Text)>,
}

impl IntervalBar {
    /// [0, 1) shared out among `parts`, with those around the `chosen` one if there are many. `start` says where a
    /// part begins, and where the last ends.
    pub(crate) fn of(
        parts: usize,
        chosen: Option<usize>,
        label: impl Fn(usize) -> Text,
        start: impl Fn(usize) -> f64,
    ) -> Self {
        let shown = window(parts, chosen.unwrap_or(0), 32);
        Self {
            caption: Cell::default(),
            low: 0u8.into(),
            high: 1u8.into(),
            chosen: chosen.map(|chosen| chosen - shown.start),
            parts: shown.map(|part| Part { label: label(part), span: start(part)..start(part + 1) }).collect(),
            is_zoom: true,
            pointer: None,
            marks: Vec::new(),
        }
    }

    /// A student's interval, on the scale of the bar above it. Its `span` may run backwards, or reach past 0 and 1.
    pub(crate) fn yours(caption: Cell, span: Range<f64>, low: Text, high: Text) -> Self {
        let parts = vec![Part { label: Text::Empty, span }];
        Self { caption: caption.tinted(Tint::Yours), low, high, parts, ..Self::default() }
    }

    pub(crate) fn is_yours(&self) -> bool {
        self.caption.tint == Some(Tint::Yours)
    }
}

/// A bar on an axis that all the bars of a chart share.
#[derive(Clone, Debug)]
pub(crate) struct Bar {
    pub(crate) label: Cell,
    pub(crate) span: Range<f64>,
    pub(crate) value: Text,
}

impl Bar {
    pub(crate) fn new(label: impl Into<Text>, span: Range<f64>, value: impl Into<Text>, emphasis: Emphasis) -> Self {
        Self { label: Cell::new(label, emphasis), span, value: value.into() }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Arrow {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) label: Cell,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub(crate) states: Vec<Cell>,
    pub(crate) arrows: Vec<Arrow>,
    /// Whether it is a whole machine, and not the neighbours of some states.
    pub(crate) is_whole: bool,
}

impl Graph {
    /// A larger machine is a tangle on a page, and is left to a table.
    pub(crate) const MOST_STATES: usize = 8;
    /// As `MOST_STATES`, for arrows that are drawn in characters.
    pub(crate) const MOST_STATES_IN_TEXT: usize = 3;
    const MOST_ARROWS: usize = 6;

    /// One arrow for all those between the same two states.
    pub(crate) fn merged_arrows(&self) -> Vec<Arrow> {
        let mut merged: Vec<Arrow> = Vec::new();
        for arrow in &self.arrows {
            match merged.iter_mut().find(|other| (other.from, other.to) == (arrow.from, arrow.to)) {
                Some(Arrow { label, .. }) => {
                    let emphasis =
                        if arrow.label.emphasis == Emphasis::Active { Emphasis::Active } else { label.emphasis };
                    *label = Cell::new(Text::join([&label.text, &arrow.label.text], ", "), emphasis);
                }
                None => merged.push(arrow.clone()),
            }
        }
        merged
    }

    /// All the states of a small machine. `arrows` gives each arrow out of a state, with where it leads.
    pub(crate) fn whole(
        states: usize,
        state: impl Fn(usize) -> Cell,
        arrows: impl Fn(usize) -> Vec<(usize, Cell)>,
    ) -> Self {
        let all: Vec<usize> = (0..states).collect();
        Self { is_whole: true, ..Self::around(&all, state, arrows) }
    }

    /// The states in `focus`, the arrows that leave them, and the neighbours that those lead to.
    pub(crate) fn around(
        focus: &[usize],
        state: impl Fn(usize) -> Cell,
        arrows: impl Fn(usize) -> Vec<(usize, Cell)>,
    ) -> Self {
        fn place_in(shown: &mut Vec<usize>, state: usize) -> usize {
            shown.iter().position(|&other| other == state).unwrap_or_else(|| {
                shown.push(state);
                shown.len() - 1
            })
        }
        let mut shown = Vec::new();
        for &state in focus {
            place_in(&mut shown, state);
        }
        let mut kept = Vec::new();
        for (from, source) in shown.clone().into_iter().enumerate() {
            let leaving = arrows(source);
            let active = leaving.iter().position(|(_, label)| label.emphasis == Emphasis::Active);
            for (target, label) in &leaving[window(leaving.len(), active.unwrap_or(0), Self::MOST_ARROWS)] {
                kept.push(Arrow { from, to: place_in(&mut shown, *target), label: label.clone() });
            }
        }
        Self { states: shown.into_iter().map(state).collect(), arrows: kept, is_whole: false }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum View {
    Table(Table),
    Forest(Vec<Node>),
    Tape(Tape),
    Intervals(Vec<IntervalBar>),
    Bars(Vec<Bar>),
    Graph(Graph),
    Plot(Plot),
}

#[derive(Clone, Debug)]
pub(crate) struct Pane {
    pub(crate) title: Text,
    pub(crate) view: View,
    /// Results that grow with the steps, and that no pane of its step shows without saying so here. The screen can
    /// then go on with the other panes while a question on one of these is open.
    pub(crate) holds: Vec<&'static str>,
}

impl Pane {
    fn new(title: Text, view: View) -> Self {
        Self { title, view, holds: Vec::new() }
    }

    pub(crate) fn holding(self, results: &[&'static str]) -> Self {
        Self { holds: results.to_vec(), ..self }
    }

    /// A table of data on one line: `A: 0.8, B: 0.2`. Any other view is only named.
    pub(crate) fn in_brief(&self) -> Text {
        let entries = match &self.view {
            View::Tape(tape) => &tape.columns,
            View::Table(table) => &table.rows,
            _ => return self.title.clone(),
        };
        let entry = |cells: &Vec<Cell>| match cells.split_first() {
            Some((name, values)) => common::labelled(&name.text, Text::join(values.iter().map(|cell| &cell.text), " ")),
            None => Text::Empty,
        };
        Text::List(entries.iter().map(entry).collect(), Joint::Numbers)
    }

    pub(crate) fn table(title: Text, table: Table) -> Self {
        Self::new(title, View::Table(table))
    }

    pub(crate) fn forest(title: Text, roots: Vec<Node>) -> Self {
        Self::new(title, View::Forest(roots))
    }

    pub(crate) fn tape(title: Text, tape: Tape) -> Self {
        Self::new(title, View::Tape(tape))
    }

    pub(crate) fn bars(title: Text, bars: Vec<Bar>) -> Self {
        Self::new(title, View::Bars(bars))
    }

    pub(crate) fn intervals(title: Text, levels: Vec<IntervalBar>) -> Self {
        Self::new(title, View::Intervals(levels))
    }

    pub(crate) fn graph(title: Text, graph: Graph) -> Self {
        Self::new(title, View::Graph(graph))
    }

    pub(crate) fn plot(title: Text, plot: Plot) -> Self {
        Self::new(title, View::Plot(plot))
    }

    /// The same picture with nothing singled out, for a figure that stands for a whole chapter.
    pub(crate) fn at_rest(mut self) -> Self {
        fn calm(cell: &mut Cell) {
            if cell.emphasis == Emphasis::Active {
                cell.emphasis = Emphasis::Plain;
            }
        }
        fn calm_tree(node: &mut Node) {
            calm(&mut node.label);
            node.children.iter_mut().for_each(calm_tree);
        }
        match &mut self.view {
            View::Table(Table { rows: cells, .. }) | View::Tape(Tape { columns: cells, .. }) => {
                cells.iter_mut().flatten().for_each(calm);
            }
            View::Forest(roots) => roots.iter_mut().for_each(calm_tree),
            View::Intervals(levels) => levels.iter_mut().for_each(|level| calm(&mut level.caption)),
            View::Bars(bars) => bars.iter_mut().for_each(|bar| calm(&mut bar.label)),
            View::Plot(plot) => plot.points.iter_mut().for_each(|point| point.is_own = false),
            View::Graph(graph) => {
                graph.states.iter_mut().chain(graph.arrows.iter_mut().map(|arrow| &mut arrow.label)).for_each(calm);
            }
        }
        self
    }
}
