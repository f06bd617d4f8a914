//! Kraft's inequality, and McMillan's construction of a prefix code from its lengths.

mod algorithm;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod words;

use std::sync::Arc;

use self::algorithm::Construction;
use self::keys::{ASSIGN, Assign, LENGTHS};
use self::results::{CLOSE, CODE_WORDS, FEASIBLE, SUM};
use self::story::Filling;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::symbol_code::{OwnWords, explain_kraft_sum};
use crate::lang::{Text, common};
use crate::math::{Dice, Limit, Notation};
use crate::problem::common::RADIX;
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Level};
use crate::trace::{Pane, Value, Worksheet};

pub(super) static CODEC: Codec = Codec {
    name: "kraft",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&LENGTHS, &RADIX, &ASSIGN],
    outputs: &[&SUM, &FEASIBLE, &CODE_WORDS],
    mistakes: &[],
    example: &[("lengths", "2 1 3 3")],
    drill: Drill { draft, points: [&[], &[CLOSE], &[CLOSE]] },
    on_files: &[],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let lengths = read_lengths(job)?;
    let assign = job.choice(&ASSIGN, [Assign::McMillan, Assign::Any])?;
    statement::state(job, radix, assign);

    let mut log = Log::new(job.request.trace);
    let Construction { groups, sum, placed, code } = algorithm::construct(&lengths, radix, &mut log).at(&LENGTHS)?;

    explain_kraft_sum(job.put(&SUM, || Value::Exact(sum.clone(), Notation::Fractions)), &groups, radix);
    judge::judge_feasible(job.put(&FEASIBLE, || Value::Bool(code.is_some())), &sum);
    if let Some(code) = code {
        let code = Arc::new(code);
        let outcome = job.put(&CODE_WORDS, || Value::words(&code));
        judge::judge_words(outcome, &code, radix, assign);
        outcome.answered_in(worksheet(lengths)).drawn_by(draw_their_tree);
    }
    if let Some(turns) = log.events() {
        job.chapter(Filling { radix, groups, sum, turns, placed });
    }
    Ok(())
}

fn worksheet(lengths: Vec<u32>) -> Worksheet {
    Worksheet::of_items([common::word()])
        .given("#".into(), |index| (index + 1).into())
        .given(Text::formula("ℓ"), move |index| lengths.get(index).map(|&length| Text::from(length)).into())
        .judged_whole()
}

fn draw_their_tree(answer: &Value, fault: Option<usize>) -> Option<Pane> {
    Some(OwnWords::of_list(answer)?.tree(fault, |index| say::number(index + 1)))
}

fn read_lengths(job: &mut Job) -> Result<Vec<u32>, Fault> {
    let longest = Limit::NumberBits.max() as u64;
    let lengths = match job.integers(&LENGTHS, 1, longest)? {
        Some(lengths) if !lengths.is_empty() => lengths,
        _ => return Err(Job::missing(&LENGTHS)),
    };
    Limit::Entries.admit(lengths.len()).at(&LENGTHS)?;
    Ok(lengths.into_iter().map(|length| length as u32).collect())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let words = level.pick([4, 6, 8]);
    let longest = level.pick([4, 4, 3]);
    let lengths = drafts::integers(dice, words, 1..=longest);
    vec![("lengths", lengths), ("radix", level.pick(["2", "2", "3"]).to_owned())]
}
