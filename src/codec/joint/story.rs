//! The steps from a joint table to its margins, its conditional laws and its entropies.

use std::sync::Arc;

use super::*;
use crate::lang::{Text, common, text};
use crate::trace::{Bar, Cell, Chapter, Emphasis, Pane, Step, Table, window};

const NAMES: [&str; 2] = ["X", "Y"];
const MOST_COLUMNS: usize = 14;

impl Joint {
    fn label(&self, side: usize, own: usize) -> Text {
        self.margins[side].alphabet.name(own as Symbol).into()
    }

    fn event(&self, side: usize, own: usize) -> Text {
        text!(NAMES[side], " = ", self.label(side, own))
    }

    /// A weight as the table gives it: a count, or a probability.
    fn written(&self, weight: &Natural) -> Text {
        if self.notation() == Notation::Counts { weight.into() } else { self.probability(weight) }
    }

    fn probability(&self, weight: &Natural) -> Text {
        Text::Number(Number::ratio(weight.clone(), self.margins[0].total.clone()), self.notation())
    }

    /// The table with its `done` first margins, those of X then those of Y.
    fn table(&self, done: usize, focus: [usize; 2], is_active: impl Fn(usize, usize) -> bool) -> Pane {
        let [rows, columns] = [0, 1].map(|side| self.margins[side].len());
        let shown = window(columns, focus[1], MOST_COLUMNS);
        let margin = |side: usize, own: usize| {
            let turn = side * rows + own;
            Cell::new(
                (turn < done).then(|| self.written(&self.margins[side].weights[own])),
                Emphasis::active_if(turn + 1 == done),
            )
        };
        let header =
            ["X \\ Y".into()].into_iter().chain(shown.clone().map(|y| self.label(1, y))).chain([common::total()]);
        let mut table = Table::around(header.collect(), rows, focus[0], |x| {
            let cells = shown
                .clone()
                .map(|y| Cell::new(self.written(self.cell(0, x, y)), Emphasis::active_if(is_active(x, y))));
            [Cell::plain(self.label(0, x))].into_iter().chain(cells).chain([margin(0, x)]).collect()
        });
        let total = Cell::plain(self.written(&self.margins[0].total));
        table.rows.push(
            [Cell::plain(common::total())].into_iter().chain(shown.map(|y| margin(1, y))).chain([total]).collect(),
        );
        Pane::table(say::joint_table(), table)
    }
}

pub(super) struct Margins(pub(super) Arc<Joint>);

impl Margins {
    /// The side and the value whose margin step `at` adds up.
    fn place(&self, at: usize) -> Option<(usize, usize)> {
        let (index, rows) = (at.checked_sub(1)?, self.0.margins[0].len());
        if index < rows {
            Some((0, index))
        } else {
            Some((1, index - rows)).filter(|&(_, y)| y < self.0.margins[1].len())
        }
    }
}

impl Chapter for Margins {
    fn title(&self) -> Text {
        say::margins()
    }

    fn steps(&self) -> usize {
        self.0.margins[0].len() + self.0.margins[1].len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let joint = &self.0;
        match (self.place(at), joint.witness) {
            _ if at == 0 => Step::new(say::start())
                .then_if(joint.notation() == Notation::Counts, || say::counts(&joint.margins[0].total))
                .point(EMPTY_CELL, joint.cells.iter().any(Natural::is_zero)),
            (Some((side, own)), _) => {
                // A long sum is shortened, and its zeros must not stand in for the terms that count.
                let others = 0..joint.margins[1 - side].len();
                let others: Vec<usize> = others.filter(|&other| !joint.cell(side, own, other).is_zero()).collect();
                let terms = common::sum(others.len(), |index| joint.written(joint.cell(side, own, others[index])));
                let (margin, event) = (&joint.margins[side], joint.event(side, own));
                Step::new(say::margin(
                    &event,
                    terms,
                    joint.written(&margin.weights[own]),
                    joint.probability(&margin.weights[own]),
                ))
                .routine(own > 0)
                .gives(&[&MARGINS[side]], own)
                .asks(say::ask_margin(event), Value::Exact(margin.probability(own as Symbol), joint.notation()))
            }
            (None, witness) => {
                let sentence = witness.map_or_else(say::all_products, |(x, y)| {
                    let [px, py] =
                        [(0, x), (1, y)].map(|(side, own)| joint.probability(&joint.margins[side].weights[own]));
                    say::not_a_product(
                        joint.event(0, x),
                        joint.event(1, y),
                        joint.probability(joint.cell(0, x, y)),
                        px,
                        py,
                    )
                });
                let step = Step::new(sentence).gives(&[&INDEPENDENT], 0).point(DEPENDENT, witness.is_some());
                step.asks(say::ask_independent(), Value::Bool(witness.is_none()))
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (place, witness) = (self.place(at), self.0.witness.filter(|_| at + 1 == self.steps()));
        let focus =
            place.map_or(witness.unwrap_or_default().into(), |(side, own)| if side == 0 { [own, 0] } else { [0, own] });
        vec![self.0.table(at, focus, |x, y| place == Some((0, x)) || place == Some((1, y)) || witness == Some((x, y)))]
    }
}

/// The law of the other variable, given each of the `values` of one.
pub(super) struct Conditional {
    pub(super) joint: Arc<Joint>,
    pub(super) side: usize,
    pub(super) values: Vec<usize>,
}

impl Chapter for Conditional {
    fn title(&self) -> Text {
        (GIVEN[self.side].label)()
    }

    fn steps(&self) -> usize {
        self.values.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let (joint, side) = (&self.joint, self.side);
        let Some(index) = at.checked_sub(1) else { return Step::new(say::given_start(NAMES[side], NAMES[1 - side])) };
        let own = self.values[index];
        let law = (0..joint.margins[1 - side].len())
            .map(|other| joint.given(side, own, other).map(|p| Text::Number(p, joint.notation())));
        let margin = joint.written(&joint.margins[side].weights[own]);
        Step::new(say::given(joint.event(side, own), margin, Text::list(law, crate::lang::Joint::Numbers)))
            .routine(true)
            .gives(&[&GIVEN[side]], index)
            .asks(say::ask_given(NAMES[1 - side], joint.event(side, own)), joint.law_given(side, own, false))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (joint, side) = (&self.joint, self.side);
        let shown = 0..joint.margins[1 - side].len().min(MOST_COLUMNS);
        let header = [text!(NAMES[side], " \\ ", NAMES[1 - side])]
            .into_iter()
            .chain(shown.clone().map(|other| joint.label(1 - side, other)));
        let table = Table::around(header.collect(), self.values.len(), at, |index| {
            let (own, emphasis) = (self.values[index], Emphasis::progress(index, at));
            let law = shown.clone().filter(|_| index < at).filter_map(|other| joint.given(side, own, other));
            Cell::row(
                [joint.label(side, own)].into_iter().chain(law.map(|p| Text::Number(p, joint.notation()))),
                emphasis,
            )
        });
        let own = at.checked_sub(1).map(|index| self.values[index]);
        let focus = if side == 0 { [own.unwrap_or(0), 0] } else { [0, own.unwrap_or(0)] };
        vec![Pane::table(self.title(), table), joint.table(usize::MAX, focus, |x, y| own == Some([x, y][side]))]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.values.len()).into_iter().take(1).map(Pane::at_rest).collect()
    }
}

pub(super) struct Entropies(pub(super) Arc<Joint>);

impl Entropies {
    /// Each entropy in the order of the steps: its name, where its bar starts, and its value.
    fn amounts(&self) -> [(&'static str, f64, f64); 6] {
        let joint = &self.0;
        let [hx, hy] = [0, 1].map(|side| joint.margins[side].entropy());
        [
            ("H(X)", 0.0, hx),
            ("H(Y)", joint.left_given(1), hy),
            ("H(X,Y)", 0.0, joint.entropy),
            ("H(Y|X)", hx, joint.left_given(0)),
            ("H(X|Y)", 0.0, joint.left_given(1)),
            ("I(X;Y)", joint.left_given(1), joint.mutual_information()),
        ]
    }
}

impl Chapter for Entropies {
    fn title(&self) -> Text {
        say::entropies()
    }

    fn steps(&self) -> usize {
        7
    }

    fn step(&self, at: usize) -> Step {
        let Some(index) = at.checked_sub(1) else { return Step::new(say::entropies_start()).routine(true) };
        let amounts = self.amounts();
        let ((name, _, value), [hx, hy, hxy]) = (amounts[index], [0, 1, 2].map(|index| amounts[index].2));
        let (sentence, output) = match index {
            0 | 1 => (say::margin_entropy(NAMES[index], value), &ENTROPIES[index]),
            2 => (say::joint_entropy(value), &HXY),
            3 | 4 => (say::chain_rule(NAMES[4 - index], NAMES[index - 3], name, value), &LEFT_GIVEN[index - 3]),
            _ => (say::shared(hx + hy, hxy, value), &MUTUAL_INFORMATION),
        };
        Step::new(sentence).gives(&[output], 0).asks(say::ask_amount(name), Value::Real(value))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let amounts = self.amounts();
        let bar = |index: usize| {
            let (name, start, value) = amounts[index];
            Bar::new(name, start..start + value, value, Emphasis::progress(index, at))
        };
        let bars = [2, 0, 1, 4, 5, 3].into_iter().filter(|&index| index < at).map(bar).collect();
        vec![Pane::bars(say::overlap(), bars), self.0.table(usize::MAX, [0, 0], |_, _| false)]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(6).into_iter().take(1).map(Pane::at_rest).collect()
    }
}
