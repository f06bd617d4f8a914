//! The joint distribution of two variables, and all that is read from it.

mod algorithm;
mod conditioning;
mod judge;
mod keys;
mod method;
mod reading;
mod results;
mod statement;
mod story;
mod table;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;
mod yours;

use std::sync::Arc;

use self::algorithm::{Entropies, Independence, JointDistribution, LineSum};
use self::conditioning::{Conditioning, SWAPPED};
use self::keys::{TABLE, X, Y};
use self::results::{
    DEPENDENT, EMPTY_CELL, HX, HX_GIVEN_EACH_Y, HX_GIVEN_Y, HXY, HY, HY_GIVEN_EACH_X, HY_GIVEN_X, INDEPENDENT, JOINT,
    MUTUAL_INFORMATION, PX, PY, X_GIVEN_Y, Y_GIVEN_X,
};
use self::story::{ConditionalEntropy, Conditionals, Marginals, Overlap, Summing};
use self::table::Variable;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::math::Dice;
use crate::problem::common::{DECIMAL_LOGARITHMS, NATURAL_LOGARITHMS, NORMALIZE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "joint",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&X, &Y, &TABLE, &NORMALIZE],
    outputs: &[
        &JOINT,
        &PX,
        &PY,
        &Y_GIVEN_X,
        &X_GIVEN_Y,
        &INDEPENDENT,
        &HX,
        &HY,
        &HXY,
        &HY_GIVEN_EACH_X,
        &HX_GIVEN_EACH_Y,
        &HY_GIVEN_X,
        &HX_GIVEN_Y,
        &MUTUAL_INFORMATION,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS, &SWAPPED],
    example: &[("x", "sun rain"), ("y", "dry wet"), ("table", "5 1; 1 3")],
    drill: Drill { draft, points: [&[], &[DEPENDENT], &[DEPENDENT, EMPTY_CELL]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let table = reading::joint_table(job)?;
    statement::state(job, &table)?;
    let mut log = Log::new(job.request.trace);
    let joint = Arc::new(JointDistribution::new(table, &mut log));
    let independence = algorithm::independence(&joint);
    let entropies = algorithm::entropies(&joint, independence);

    let conditioning = if job.makes_mistake(&SWAPPED) { Conditioning::Swapped } else { Conditioning::AsAsked };
    put_distributions(job, &joint, conditioning);
    job.put(&INDEPENDENT, || Value::Bool(independence == Independence::Holds));
    put_entropies(job, &joint, &entropies, conditioning);
    judge::prepare(job, &joint, independence, entropies);
    worksheets::declare(job, &joint);

    if let Some(sums) = log.events() {
        tell(job, &joint, sums, independence, entropies);
    }
    Ok(())
}

fn tell(
    job: &mut Job,
    joint: &Arc<JointDistribution>,
    sums: Vec<LineSum>,
    independence: Independence,
    entropies: Entropies,
) {
    job.chapter(Marginals { joint: joint.clone(), sums, independence });
    for given in Variable::BOTH {
        job.chapter(Conditionals::new(joint, given));
    }
    job.chapter(Summing { joint: joint.clone(), entropies });
    for given in Variable::BOTH {
        let terms = algorithm::line_entropies(joint, given);
        job.chapter(ConditionalEntropy { joint: joint.clone(), given, terms, entropies });
    }
    job.chapter(Overlap { entropies, independence });
}

fn put_distributions(job: &mut Job, joint: &Arc<JointDistribution>, conditioning: Conditioning) {
    job.put(&JOINT, || results::joint_value(joint));
    for variable in Variable::BOTH {
        job.put(results::marginal_of(variable), || results::marginal_value(joint, variable));
        job.put(results::distributions_given(variable), || results::conditionals_value(joint, variable, conditioning));
    }
}

fn put_entropies(job: &mut Job, joint: &JointDistribution, entropies: &Entropies, conditioning: Conditioning) {
    let unit = job.information(1.0);
    job.put(&HXY, || Value::Real(unit * entropies.joint));
    for variable in Variable::BOTH {
        job.put(results::entropy_of(variable), || Value::Real(unit * entropies.of(variable)));
        job.put(results::entropies_given_each(variable), || results::line_entropies_value(joint, variable, unit));
        let remaining = conditioning.entropy_given(entropies, variable);
        job.put(results::entropy_given(variable), || Value::Real(unit * remaining));
    }
    job.put(&MUTUAL_INFORMATION, || Value::Real(unit * entropies.mutual_information));
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let rows = level.pick([2, 2, 3]);
    let columns = level.pick([2, 3, 3]);
    let total = level.pick([10, 16, 16]);
    let cells = match level {
        Level::One | Level::Two => dice.shares(rows * columns, total),
        Level::Three => shares_that_may_be_zero(dice, rows * columns, total),
    };
    let table: Vec<String> = cells.chunks(columns).map(drafts::spaced).collect();
    vec![
        ("x", drafts::spaced(drafts::letters('a', rows).chars())),
        ("y", drafts::spaced(1..=columns)),
        ("table", table.join("; ")),
    ]
}

/// The dice give positive shares, so each is drawn one too large.
fn shares_that_may_be_zero(dice: &mut Dice, count: usize, total: usize) -> Vec<usize> {
    dice.shares(count, total + count).into_iter().map(|share| share - 1).collect()
}
