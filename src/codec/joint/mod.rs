//! The joint law of two variables, and all that is read from it.

mod algorithm;
mod judge;
mod keys;
mod reading;
mod results;
mod story;
mod table;
mod words;

use std::sync::Arc;

use self::algorithm::{Entropies, Independence, JointLaw};
use self::judge::{Conditioning, SWAPPED};
use self::keys::{TABLE, X, Y};
use self::results::{
    DEPENDENT, EMPTY_CELL, HX, HX_GIVEN_Y, HXY, HY, HY_GIVEN_X, INDEPENDENT, MUTUAL_INFORMATION, PX, PY, X_GIVEN_Y,
    Y_GIVEN_X,
};
use self::story::{ConditionalLaws, Margins, Overlap};
use self::table::Variable;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::math::Dice;
use crate::problem::common::{NATURAL_LOGARITHMS, NORMALIZE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "joint",
    title: say::title,
    about: say::about,
    method: crate::problem::Method::UNWRITTEN,
    keys: &[&X, &Y, &TABLE, &NORMALIZE],
    outputs: &[
        &PX,
        &PY,
        &Y_GIVEN_X,
        &X_GIVEN_Y,
        &INDEPENDENT,
        &HX,
        &HY,
        &HXY,
        &HY_GIVEN_X,
        &HX_GIVEN_Y,
        &MUTUAL_INFORMATION,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &SWAPPED],
    example: &[("x", "sun rain"), ("y", "dry wet"), ("table", "5 1; 1 3")],
    drill: Drill { draft, points: [&[], &[DEPENDENT], &[DEPENDENT, EMPTY_CELL]] },
    on_files: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let table = reading::joint_table(job)?;
    let mut log = Log::new(job.request.trace);
    let law = Arc::new(JointLaw::new(table, &mut log));
    let independence = algorithm::independence(&law);
    let entropies = algorithm::entropies(&law, independence);

    let conditioning = if job.makes_mistake(&SWAPPED) { Conditioning::Swapped } else { Conditioning::AsAsked };
    put_laws(job, &law, conditioning);
    job.put(&INDEPENDENT, || Value::Bool(independence == Independence::Holds));
    put_entropies(job, &entropies, conditioning);

    if let Some(sums) = log.events() {
        job.chapter(Margins { law: law.clone(), sums, independence });
        job.chapter(ConditionalLaws::new(&law, Variable::X));
        job.chapter(ConditionalLaws::new(&law, Variable::Y));
        job.chapter(Overlap { law, entropies });
    }
    Ok(())
}

fn put_laws(job: &mut Job, law: &Arc<JointLaw>, conditioning: Conditioning) {
    for variable in Variable::BOTH {
        job.put(results::margin_of(variable), || results::margin_value(law, variable));
        job.put(results::laws_given(variable), || results::conditional_laws_value(law, variable, conditioning));
    }
}

fn put_entropies(job: &mut Job, entropies: &Entropies, conditioning: Conditioning) {
    let joint = job.information(entropies.joint);
    job.put(&HXY, || Value::Real(joint));

    for variable in Variable::BOTH {
        let alone = job.information(entropies.of(variable));
        job.put(results::entropy_of(variable), || Value::Real(alone))
            .follows(&[results::margin_of(variable)], judge::entropy_of_margin);

        let remaining = job.information(conditioning.entropy_given(entropies, variable));
        job.put(results::entropy_given(variable), || Value::Real(remaining))
            .follows(&[&HXY, results::entropy_of(variable)], judge::difference);
    }

    let mutual_information = job.information(entropies.mutual_information);
    job.put(&MUTUAL_INFORMATION, || Value::Real(mutual_information))
        .follows(&[&HY, &HY_GIVEN_X], judge::difference)
        .follows(&[&HX, &HX_GIVEN_Y], judge::difference)
        .follows(&[&HX, &HY, &HXY], judge::overlap);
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
