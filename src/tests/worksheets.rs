//! A worksheet that is rightly filled in is right, row by row and as a whole.

use std::sync::Arc;

use super::samples::{Sample, for_each_codec};
use crate::check::{self, Answer, Grid, Row, Unfinished, Verdict};
use crate::exercise::{Ask, Exercise, Worked};
use crate::lang::Lang;
use crate::problem::Request;
use crate::trace::Outcome;

const MOST_ROWS: usize = 30;

/// The examples and the course come first. Of the rest, a few are enough.
fn some_of(samples: &[Sample]) -> impl Iterator<Item = &Sample> {
    let small = samples.iter().filter(|sample| sample.solution.size() <= 150);
    small.enumerate().filter(|(index, _)| *index < 8 || index % 9 == 0).map(|(_, sample)| sample)
}

#[test]
fn our_own_rows_are_right() {
    for_each_codec(|_, samples, faults| {
        for sample in some_of(samples) {
            let exercise = Arc::new(Exercise::of_problem(sample.problem.clone()));
            let worked = Worked::new(exercise, &Request::default()).unwrap();
            for outcome in &worked.solutions[0].outcomes {
                if let Err(fault) = fill_in(&worked, outcome) {
                    faults.push(format!("{}: {}: {fault}", sample.keys(), outcome.output.name));
                }
            }
        }
    });
}

fn fill_in(worked: &Worked, outcome: &Outcome) -> Result<(), String> {
    let ask = Ask::parse(outcome.output.name);
    let Some(expected) = outcome.value.as_ref().filter(|value| !value.is_long()) else { return Ok(()) };
    let Some(grid) = Grid::of(outcome, &ask, expected) else { return Ok(()) };
    // An interval with too many digits to print is nothing that a student would type.
    if expected.text().to_string(Lang::En).contains("≈[") {
        return Ok(());
    }
    let rows = grid.rows_of_value(expected).ok_or("our answer does not fit its worksheet")?;
    let line = grid.line(&rows);
    let question = Answer { part: 0, ask, typed: line.clone() };
    let (judged, _) = check::judge(worked, std::slice::from_ref(&question)).unwrap();
    if judged[0].verdict != Verdict::Right {
        return Err(format!("{line} is told: {}", judged[0].message.to_string(Lang::En)));
    }
    let read_back = grid.rows_of_line(outcome, expected, &line).map(|rows| rows.len());
    if read_back != Some(rows.len()) && !grid.has_empty_words {
        return Err(format!("{line} comes back as {read_back:?} rows"));
    }
    if grid.is_judged_whole || rows.len() > MOST_ROWS {
        return Ok(());
    }
    let half: Vec<Row> = rows[..rows.len().div_ceil(2)].to_vec();
    // With no rows of ours to go by, theirs are judged alone, as they are under other conventions.
    for ours in [rows.clone(), Vec::new()] {
        let unfinished = Unfinished {
            question: question.clone(),
            others: Vec::new(),
            grid: grid.clone(),
            theirs: half.clone(),
            ours,
        };
        let (marks, _) = unfinished.judge(worked).unwrap();
        if let Some(mark) = marks.iter().find(|mark| mark.judgement.verdict != Verdict::Right) {
            return Err(format!(
                "row {} of {line} is told: {}",
                mark.row + 1,
                mark.judgement.message.to_string(Lang::En)
            ));
        }
    }
    Ok(())
}
