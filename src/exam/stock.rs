//! The exercises that one item of a plan can give, all of them as much work.

use std::collections::HashSet;
use std::sync::Arc;

use super::plan::{Item, Pattern};
use super::workload::{Outline, Workload, commonest, outline};
use crate::exercise::{Diagnostic, Exercise, TextFile, Worked, drill_drafts, problem_file};
use crate::lang::{Text, exams as say};
use crate::math::Dice;
use crate::problem::{Codec, Files, Level, Problem, Request};

/// How many exercises are looked at to find the usual workload.
const SAMPLE: usize = 40;
/// A stock has run out after so many draws in a row that bring nothing new. Most drafts are refused at a glance.
const MOST_DRAFTS: usize = 20_000;
const MOST_VARIANTS: usize = 200;

/// Gives the text of an exercise file, or `None` for a draw that is of no use.
type Draws<'a> = Box<dyn Iterator<Item = Option<String>> + 'a>;

pub(super) struct Stock<'a> {
    draws: Draws<'a>,
    most_misses: usize,
    /// How many each of its exercises has.
    pub(super) questions: usize,
    /// All that it has given.
    pub(super) given: Vec<String>,
    seen: HashSet<String>,
    has_run_out: bool,
}

impl<'a> Stock<'a> {
    /// The workload is the same whatever the `dice`, so that a longer roster gets papers like the first.
    pub(super) fn of(item: &'a Item, dice: Dice) -> Result<Self, Diagnostic> {
        let (draws, usual, most_misses) = match &item.pattern {
            Pattern::Drill(codec) => {
                let usual = usual_drill(codec, item.level);
                (drills(codec, item.level, usual.clone(), dice), usual, MOST_DRAFTS)
            }
            Pattern::Exercise(exercise) if exercise.has_variants() => {
                let usual = usual_variant(exercise, item.level)?;
                (variants(exercise, item.level, usual.clone(), dice), usual, MOST_VARIANTS)
            }
            Pattern::Exercise(exercise) => {
                let worked = Worked::new(Arc::new((**exercise).clone()), &Request::default())?;
                (Box::new([Some(exercise.as_file())].into_iter()) as Draws, Workload::of(&worked), 1)
            }
        };
        let questions = usual.questions();
        if questions == 0 {
            return Err(say::no_questions(Text::excerpt(item.name())).into());
        }
        Ok(Self { draws, most_misses, questions, given: Vec::new(), seen: HashSet::new(), has_run_out: false })
    }

    /// One that it has not given yet.
    pub(super) fn next(&mut self) -> Option<String> {
        if self.has_run_out {
            return None;
        }
        let mut draws = self.draws.by_ref().take(self.most_misses).flatten();
        let new = draws.find(|text| self.seen.insert(text.clone()));
        self.has_run_out = new.is_none();
        self.given.extend(new.clone());
        new
    }
}

/// `None` unless it can be solved, and shows the hard points of its level.
fn workload_of_drill(problem: &Problem, level: Level) -> Option<Workload> {
    let worked = Worked::new(Arc::new(Exercise::of_problem(problem.clone())), &Request::traced()).ok()?;
    let workload = Workload::of(&worked);
    let mut wanted = level.pick(problem.codec.drill.points).iter();
    wanted.all(|point| workload.shape.hard_points.contains(point)).then_some(workload)
}

fn usual_drill(codec: &'static Codec, level: Level) -> Workload {
    let sample = |is_wanted: &dyn Fn(&Outline) -> bool| -> Vec<Workload> {
        let drafts = drill_drafts(codec, level, Dice::new(0)).take(MOST_DRAFTS);
        let alike = drafts.filter(|problem| is_wanted(&outline(problem)));
        alike.filter_map(|problem| workload_of_drill(&problem, level)).take(SAMPLE).collect()
    };
    let outlines = sample(&|_| true).into_iter().flat_map(|workload| workload.shape.outlines);
    let usual = commonest(outlines.collect()).expect("every codec has drills at each level");
    Workload::typical(sample(&|outline| *outline == usual)).expect("the same drafts have just been seen")
}

fn drills<'a>(codec: &'static Codec, level: Level, usual: Workload, dice: Dice) -> Draws<'a> {
    let mut tried = HashSet::new();
    Box::new(drill_drafts(codec, level, dice).map(move |problem| {
        if outline(&problem) != usual.shape.outlines[0] {
            return None;
        }
        let text = problem_file(&problem, "");
        let is_fair = tried.insert(text.clone()) && usual.is_like(&workload_of_drill(&problem, level)?);
        is_fair.then_some(text)
    }))
}

fn workload_of_file(text: &str) -> Result<Workload, Diagnostic> {
    let exercise = Exercise::load(&TextFile::new("", text), Files::Nowhere)?;
    Ok(Workload::of(&Worked::new(Arc::new(exercise), &Request::traced())?))
}

fn usual_variant(exercise: &Exercise, level: Level) -> Result<Workload, Diagnostic> {
    let seeds = if exercise.varies_as_drills() { SAMPLE } else { 1 };
    let sample = (0..seeds as u64).map(|seed| workload_of_file(&exercise.variant(level, seed)?));
    Ok(Workload::typical(sample.collect::<Result<_, _>>()?).expect("there is a seed"))
}

/// Values that an author has listed are taken to be as much work as one another.
fn variants(exercise: &Exercise, level: Level, usual: Workload, mut dice: Dice) -> Draws<'_> {
    let mut tried = HashSet::new();
    Box::new(std::iter::repeat_with(move || {
        let text = exercise.variant(level, dice.seed()).ok().filter(|text| tried.insert(text.clone()))?;
        let workload = workload_of_file(&text).ok()?;
        let is_fair = if exercise.varies_as_drills() {
            usual.is_like(&workload)
        } else {
            usual.questions() == workload.questions()
        };
        is_fair.then_some(text)
    }))
}
