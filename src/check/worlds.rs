//! Finding the one choice of conventions that explains a student's answers best, and naming what else would.

use super::pass::{self, Pass};
use super::{Answer, Judgement, Verdict};
use crate::lang::{Joint, Text, verdicts as say};
use crate::problem::{Fault, Mistake, Problem, Request};
use crate::trace::{Convention, Solution};

/// Past this size, known mistakes are tried under one choice of conventions, and not under each.
const MOST_BY_HAND: usize = 1000;

/// Conventions given a value other than the one that they have.
type World = Vec<(&'static str, &'static str)>;

fn named(world: &[(&str, &str)]) -> Text {
    Text::list(world.iter().map(|(key, value)| Text::code(format!("{key} = {value}"))), Joint::And)
}

struct Search<'a> {
    problem: &'a Problem,
    answers: &'a [&'a Answer],
    base: Request,
}

impl Search<'_> {
    /// `None` where the problem has no solution in that world.
    fn pass(&self, world: &World, mistake: Option<&'static Mistake>) -> Option<Pass> {
        pass::run(self.problem, &Request { assumed: world.clone(), mistake, ..self.base.clone() }, self.answers).ok()
    }

    /// For each convention that is `set`, or each that is not, its other named values.
    fn changes(&self, first: &Pass, set: bool) -> Vec<World> {
        let others = |convention: &Convention| {
            let values = self
                .problem
                .codec
                .keys
                .iter()
                .find(|key| key.name == convention.key)
                .map_or(&[][..], |key| key.named_values());
            values.iter().filter(|value| **value != convention.value).map(|&value| (convention.key, value)).collect()
        };
        first.conventions.iter().filter(|convention| convention.set == set).map(others).collect()
    }

    /// Every choice of the unset conventions that has a solution, the fewest changes first.
    fn worlds(&self, first: Pass) -> Vec<(World, Pass)> {
        let mut worlds = vec![World::new()];
        for changes in self.changes(&first, false) {
            let more: Vec<World> = worlds
                .iter()
                .flat_map(|world| changes.iter().map(|&change| [&world[..], &[change]].concat()))
                .collect();
            worlds.extend(more);
        }
        worlds.sort_by_key(Vec::len);
        let others = worlds.into_iter().skip(1).filter_map(|world| self.pass(&world, None).map(|pass| (world, pass)));
        [(World::new(), first)].into_iter().chain(others).collect()
    }
}

/// The results that are answered, and those that they are worked out from.
fn needed_results<'a>(solution: &'a Solution, answers: &[&'a Answer]) -> Vec<&'a str> {
    let mut needed: Vec<&str> = answers.iter().map(|answer| answer.ask.result.as_str()).collect();
    // A formula's inputs are declared before its result.
    for outcome in solution.outcomes.iter().rev() {
        if needed.contains(&outcome.output.name) {
            needed.extend(outcome.formulas.iter().flat_map(|formula| &formula.inputs));
        }
    }
    needed
}

/// The verdicts, and the request under which the trace follows the student's own choices.
pub(super) fn judge(problem: &Problem, answers: &[&Answer]) -> Result<(Vec<Judgement>, Request), Fault> {
    let names: Vec<&str> = problem.codec.outputs.iter().map(|output| output.name).collect();
    let whole = problem.solve(&Request::only(&names))?;
    let is_hand_work = whole.size() <= MOST_BY_HAND;
    let search = Search { problem, answers, base: Request::only(&needed_results(&whole, answers)) };
    drop(whole);
    let first = pass::run(problem, &search.base, answers)?;
    let is_settled =
        |(judgement, _): &(Judgement, usize)| matches!(judgement.verdict, Verdict::Right | Verdict::Unreadable);
    let set_changes = search.changes(&first, true).concat();
    let worlds = if first.marks.iter().all(is_settled) { vec![(World::new(), first)] } else { search.worlds(first) };

    let count =
        |pass: &Pass, verdict: Verdict| pass.marks.iter().filter(|(judgement, _)| judgement.verdict == verdict).count();
    // Another convention must explain a wrong answer clearly better, as a slip can bring it a little nearer by chance.
    let score = |(world, pass): &&(World, Pass)| {
        let distance: usize = pass.marks.iter().map(|(_, distance)| distance).sum();
        (
            std::cmp::Reverse([Verdict::Right, Verdict::Imprecise].map(|verdict| count(pass, verdict))),
            distance * (1 + world.len()),
        )
    };
    let (world, best) = worlds.iter().min_by_key(score).unwrap_or(&worlds[0]);
    // Worlds that keep every answer that is right, the fewest changes first.
    let keeps = |pass: &Pass| (0..answers.len()).all(|index| !best.is_right(index) || pass.is_right(index));
    let as_good = || worlds.iter().filter(|(_, pass)| keeps(pass)).map(|(world, _)| world);

    let mut judgements: Vec<Judgement> = best.marks.iter().map(|(judgement, _)| judgement.clone()).collect();
    let mut open: Vec<usize> = (0..answers.len()).filter(|&index| !is_settled(&best.marks[index])).collect();
    for (judgement, (usual, _)) in judgements.iter_mut().zip(&worlds[0].1.marks) {
        let relies = usual.verdict != judgement.verdict || usual.at != judgement.at;
        judgement.message = judgement.message.clone().then_if(relies, || say::relies_on(world.len(), named(world)));
    }
    for (unset, change) in as_good().flat_map(|unset| set_changes.iter().map(move |&change| (unset, change))) {
        let changed = [&unset[..], &[change]].concat();
        let Some(pass) = (!open.is_empty()).then(|| search.pass(&changed, None)).flatten() else { continue };
        for index in open.extract_if(.., |index| pass.is_right(*index)) {
            let set = best
                .conventions
                .iter()
                .find(|convention| convention.key == change.0)
                .map_or("", |convention| &convention.value);
            judgements[index] = Judgement::new(
                Verdict::OtherConvention,
                say::would_be_right(named(&changed), named(&[(change.0, set)])),
            );
        }
    }
    open.retain(|&index| judgements[index].verdict == Verdict::Wrong);
    let worlds_for_mistakes = if is_hand_work { as_good().collect() } else { vec![world] };
    for (unset, &mistake) in worlds_for_mistakes
        .into_iter()
        .flat_map(|unset| problem.codec.mistakes.iter().map(move |mistake| (unset, mistake)))
    {
        let Some(pass) = (!open.is_empty()).then(|| search.pass(unset, Some(mistake))).flatten() else { continue };
        // A mistake that undoes the student's valid code explains nothing that comes after it.
        if best.has_own && !pass.has_own {
            continue;
        }
        for index in open.extract_if(.., |index| pass.is_right(*index)) {
            let under = worlds.iter().find(|(world, _)| world == unset).map(|(_, pass)| &pass.marks[index].0);
            let plain = under.filter(|plain| plain.verdict == Verdict::Wrong).unwrap_or(&best.marks[index].0);
            let message = (mistake.message)()
                .then(&plain.message)
                .then_if(!unset.is_empty(), || say::relies_on(unset.len(), named(unset)));
            judgements[index] = Judgement { message, ..plain.clone() };
        }
    }
    for index in open {
        if let Some((other, _)) = worlds.iter().find(|(_, pass)| pass.is_right(index)) {
            let needed = if other.is_empty() { say::usual_conventions() } else { named(other) };
            judgements[index].message = say::conflicts(needed).then(&best.marks[index].0.message);
        }
    }
    Ok((judgements, Request { assumed: world.clone(), own: best.own.clone(), ..Request::traced() }))
}
