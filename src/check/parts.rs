//! Judging the answers to a whole exercise, part by part.

use super::answer::Answer;
use super::search;
use super::verdict::Judgement;
use crate::exercise::{Diagnostic, Worked};
use crate::lang::Shown;
use crate::problem::{Problem, Request};

/// A verdict for each answer; and for each part where the student chose otherwise than we do, the request under
/// which the trace follows them.
pub(crate) fn judge(worked: &Worked, answers: &[Answer]) -> Result<(Vec<Judgement>, Vec<Option<Request>>), Diagnostic> {
    let mut judged: Vec<(usize, Judgement)> = Vec::new();
    let mut requests = vec![None; worked.exercise.parts.len()];
    for (index, part) in worked.exercise.parts.iter().enumerate() {
        let Some(problem) = &part.problem else { continue };
        let places = places_in_working_order(problem, index, answers);
        if places.is_empty() {
            continue;
        }
        let to_this_part: Vec<&Answer> = places.iter().map(|&place| &answers[place]).collect();
        let shown = if worked.hidden(index).is_empty() { Shown::Inputs } else { Shown::Letters };
        let (judgements, request) =
            search::judge(problem, &to_this_part, shown).map_err(|fault| worked.exercise.diagnose(fault))?;
        judged.extend(places.into_iter().zip(judgements));
        if request.own.is_some() || !request.assumed.is_empty() {
            requests[index] = Some(request);
        }
    }
    judged.sort_by_key(|&(place, _)| place);
    let judgements = judged.into_iter().map(|(_, judgement)| judgement).collect();
    Ok((judgements, requests))
}

/// Where the answers to one part stand among `answers`, in the order that the codec works its results out.
fn places_in_working_order(problem: &Problem, part: usize, answers: &[Answer]) -> Vec<usize> {
    let outputs = problem.codec.outputs;
    let mut places: Vec<usize> = (0..answers.len()).filter(|&place| answers[place].part == part).collect();
    places.sort_by_key(|&place| outputs.iter().position(|output| output.name == answers[place].ask.result));
    places
}
