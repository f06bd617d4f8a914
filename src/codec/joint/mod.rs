//! Two variables together: margins, conditional laws, and the entropies between them.

mod story;
mod table;
mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::drafts;
use crate::math::{Dice, Natural, Notation, Number, Source, Symbol, entropy_of_weights};
use crate::problem::common::{NATURAL_LOGARITHMS, NORMALIZE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Key, Kind, Level, Mistake, Shape};
use crate::trace::{Output, Value};

static X: Key = Key::free("x", Shape::Labels, say::x_key);
static Y: Key = Key::free("y", Shape::Labels, say::y_key);
static TABLE: Key = Key::new("table", Kind::Grid(&X, &Y), say::table_key);

/// Each pair is for X, then for Y.
static MARGINS: [Output; 2] = [Output::main("px", say::px), Output::main("py", say::py)];
static GIVEN: [Output; 2] = [Output::extra("y_given_x", say::y_given_x), Output::extra("x_given_y", say::x_given_y)];
static ENTROPIES: [Output; 2] = [Output::main("hx", say::hx), Output::main("hy", say::hy)];
static LEFT_GIVEN: [Output; 2] =
    [Output::main("hy_given_x", say::hy_given_x), Output::extra("hx_given_y", say::hx_given_y)];
static HXY: Output = Output::main("hxy", say::hxy);
static MUTUAL_INFORMATION: Output = Output::main("mutual_information", say::mutual_information);
static INDEPENDENT: Output = Output::main("independent", say::independent);

static SWAPPED: Mistake = Mistake { name: "swapped-condition", message: say::swapped };

const DEPENDENT: &str = "dependent";
const EMPTY_CELL: &str = "zero";

pub(super) static CODEC: Codec = Codec {
    name: "joint",
    title: say::title,
    about: say::about,
    keys: &[&X, &Y, &TABLE, &NORMALIZE],
    outputs: &[
        &MARGINS[0],
        &MARGINS[1],
        &GIVEN[0],
        &GIVEN[1],
        &INDEPENDENT,
        &ENTROPIES[0],
        &ENTROPIES[1],
        &HXY,
        &LEFT_GIVEN[0],
        &LEFT_GIVEN[1],
        &MUTUAL_INFORMATION,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &SWAPPED],
    example: &[("x", "sun rain"), ("y", "dry wet"), ("table", "5 1; 1 3")],
    drill: Drill { draft, points: [&[], &[DEPENDENT], &[DEPENDENT, EMPTY_CELL]] },
    on_files: &[],
    solve,
};

/// A `side` is 0 for X and 1 for Y.
struct Joint {
    margins: [Source; 2],
    /// Row by row.
    cells: Vec<Natural>,
    entropy: f64,
    /// A cell that is not the product of its margins.
    witness: Option<(usize, usize)>,
}

impl Joint {
    /// The cell where the variable of `side` has the value `own`.
    fn cell(&self, side: usize, own: usize, other: usize) -> &Natural {
        let (x, y) = if side == 0 { (own, other) } else { (other, own) };
        &self.cells[x * self.margins[1].len() + y]
    }

    fn notation(&self) -> Notation {
        self.margins[0].notation
    }

    /// P(other | own); `None` where `own` never occurs.
    fn given(&self, side: usize, own: usize, other: usize) -> Option<Number> {
        let margin = &self.margins[side].weights[own];
        (!margin.is_zero()).then(|| Number::ratio(self.cell(side, own, other).clone(), margin.clone()))
    }

    /// The entropy of the other variable given this one, by the chain rule.
    fn left_given(&self, side: usize) -> f64 {
        (self.entropy - self.margins[side].entropy()).max(0.0)
    }

    fn mutual_information(&self) -> f64 {
        if self.witness.is_none() { 0.0 } else { (self.margins[1].entropy() - self.left_given(0)).max(0.0) }
    }

    /// The values of a variable that occur.
    fn occurring(&self, side: usize) -> Vec<usize> {
        (0..self.margins[side].len()).filter(|&own| !self.margins[side].weights[own].is_zero()).collect()
    }

    fn law_given(self: &Arc<Self>, side: usize, own: usize, swapped: bool) -> Value {
        let joint = self.clone();
        Value::map(self.margins[1 - side].len(), move |other| {
            let probability = if swapped { joint.given(1 - side, other, own) } else { joint.given(side, own, other) };
            (
                joint.margins[1 - side].alphabet.name(other as Symbol),
                Value::Exact(probability.unwrap_or_default(), joint.notation()),
            )
        })
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabets, cells, notation) = table::read(job)?;
    let columns = alphabets[1].len();
    let rows = cells.chunks(columns).map(|row| row.iter().sum()).collect();
    let by_column = (0..columns).map(|column| cells.iter().skip(column).step_by(columns).sum()).collect();
    let [x, y] = alphabets;
    let margins = [Source::new(Arc::new(x), rows, notation), Source::new(Arc::new(y), by_column, notation)];
    let mut places = (0..cells.len()).map(|index| (index / columns, index % columns));
    let witness = places
        .find(|&(x, y)| &cells[x * columns + y] * &margins[0].total != &margins[0].weights[x] * &margins[1].weights[y]);
    let joint = Arc::new(Joint { entropy: entropy_of_weights(&cells, &margins[0].total), margins, cells, witness });

    let swapped = job.makes_mistake(&SWAPPED);
    let difference = |known: &[Value]| Some(Value::Real(known[0].real()? - known[1].real()?));
    for side in 0..2 {
        let margin = joint.margins[side].clone();
        let (entropy, left) =
            (job.information(margin.entropy()), job.information(joint.left_given(side ^ usize::from(swapped))));
        let entry = move |own: usize| {
            (margin.alphabet.name(own as Symbol), Value::Exact(margin.probability(own as Symbol), notation))
        };
        job.put(&MARGINS[side], || Value::map(joint.margins[side].len(), entry));
        let (known, values) = (joint.clone(), joint.occurring(side));
        job.put(&GIVEN[side], || {
            Value::map(values.len(), move |index| {
                (
                    known.margins[side].alphabet.name(values[index] as Symbol),
                    known.law_given(side, values[index], swapped),
                )
            })
        });
        job.put(&ENTROPIES[side], || Value::Real(entropy)).follows(&[&MARGINS[side]], |known| {
            Some(Value::Real(known[0].each(Value::real)?.into_iter().filter(|&p| p > 0.0).map(|p| -p * p.log2()).sum()))
        });
        job.put(&LEFT_GIVEN[side], || Value::Real(left)).follows(&[&HXY, &ENTROPIES[side]], difference);
    }
    let (entropy, shared) = (job.information(joint.entropy), job.information(joint.mutual_information()));
    job.put(&INDEPENDENT, || Value::Bool(witness.is_none()));
    job.put(&HXY, || Value::Real(entropy));
    job.put(&MUTUAL_INFORMATION, || Value::Real(shared))
        .follows(&[&ENTROPIES[1], &LEFT_GIVEN[0]], difference)
        .follows(&[&ENTROPIES[0], &LEFT_GIVEN[1]], difference)
        .follows(&[&ENTROPIES[0], &ENTROPIES[1], &HXY], |known| {
            Some(Value::Real(known[0].real()? + known[1].real()? - known[2].real()?))
        });
    job.chapter(story::Margins(joint.clone()));
    for side in 0..2 {
        job.chapter(story::Conditional { values: joint.occurring(side), joint: joint.clone(), side });
    }
    job.chapter(story::Entropies(joint));
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let (rows, columns) = level.pick([(2, 2), (2, 3), (3, 3)]);
    let lowered = usize::from(level == Level::Three);
    let shares = dice.shares(rows * columns, level.pick([10, 16, 16]) + lowered * rows * columns);
    let table: Vec<String> =
        shares.chunks(columns).map(|row| drafts::spaced(row.iter().map(|share| share - lowered))).collect();
    vec![
        ("x", drafts::spaced(drafts::letters('a', rows).chars())),
        ("y", drafts::spaced(1..=columns)),
        ("table", table.join("; ")),
    ]
}
