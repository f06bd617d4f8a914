//! New exercises from a seed. The same seed gives the same exercise in every release.

use std::collections::HashSet;
use std::time::{SystemTime, UNIX_EPOCH};

use super::diagnostic::Diagnostic;
use super::file::TextFile;
use super::model::{Exercise, problem_file};
use crate::lang::{Lang, course};
use crate::math::Dice;
use crate::problem::common::ENCODE;
use crate::problem::{Codec, Fault, Files, Key, Level, Problem, Request, toml_wordings};

/// Each hard point comes in far more than one draft in a thousand.
const MOST_DRAFTS: usize = 100_000;

/// A short seed that differs from one call to the next.
pub(crate) fn fresh_seed() -> u64 {
    SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| (since.as_micros() % 1_000_000) as u64)
}

/// Whether a problem can be solved, and its steps show all of `points`.
fn shows(problem: &Problem, points: &[&str]) -> bool {
    problem.solve(&Request::traced()).is_ok_and(|solution| {
        let shown: HashSet<&str> = solution.steps().flat_map(|(_, step)| step.points).collect();
        points.iter().all(|point| shown.contains(point))
    })
}

/// What a codec drafts for its drills, whether or not it can be solved or shows the level's hard points.
pub(crate) fn drill_drafts(codec: &'static Codec, level: Level, mut dice: Dice) -> impl Iterator<Item = Problem> {
    // One letter over and over shows little of any codec.
    let is_dull = |(key, value): &(&str, String)| *key == ENCODE.name && value.chars().all(|c| value.starts_with(c));
    let drafts = std::iter::repeat_with(move || (codec.drill.draft)(&mut dice, level));
    drafts.filter(move |draft| !draft.iter().any(is_dull)).filter_map(move |draft| Problem::typed(codec, &draft).ok())
}

pub(super) fn draw(codec: &'static Codec, level: Level, seed: u64) -> Result<Problem, Fault> {
    drill_drafts(codec, level, Dice::for_purpose(seed, level.number() as u64))
        .take(MOST_DRAFTS)
        .find(|problem| shows(problem, level.pick(codec.drill.points)))
        .ok_or_else(|| course::too_few_drills(0u8).into())
}

fn file(problem: &Problem, level: Level, seed: u64) -> String {
    // A drill's file never changes, so it keeps the name that its codec had when it was released.
    let subject = if problem.codec.name == "joint" { course::joint_drill() } else { (problem.codec.title)() };
    let title = course::drill_title(subject, level.number());
    problem_file(problem, &format!("title = {}\nsheet = \"drills\"\nnumber = \"#{seed}\"\n", toml_wordings(&title)))
}

/// The text of an exercise file. Its number is its seed.
pub(crate) fn drill(codec: &'static Codec, level: Level, seed: u64) -> Result<String, Fault> {
    Ok(file(&draw(codec, level, seed)?, level, seed))
}

/// The level, among `levels`, and the seed, from `first` on, of the drill that makes most of a problem's named choices,
/// such as its method. The first to do as well as any is taken.
pub(crate) fn likest(problem: &Problem, levels: &[Level], first: u64) -> (Level, u64) {
    let mut best = (usize::MAX, (Level::Two, first));
    for (level, seed) in levels.iter().flat_map(|&level| (0..8).map(move |offset| (level, first.wrapping_add(offset))))
    {
        let Ok(drawn) = draw(problem.codec, level, seed) else { continue };
        let differences = differing_choices(&drawn, problem);
        if differences == 0 {
            return (level, seed);
        } else if differences < best.0 {
            best = (differences, (level, seed));
        }
    }
    best.1
}

fn differing_choices(first: &Problem, second: &Problem) -> usize {
    let choice = |problem: &Problem, key: &Key| {
        problem.get(key).map(|raw| raw.to_typed()).or(key.default()).map(|value| value.to_lowercase())
    };
    let keys = first.codec.keys.iter().filter(|key| !key.named_values().is_empty());
    keys.filter(|key| choice(first, key) != choice(second, key)).count()
}

/// The level, and the seed from `first` on, of a drill that has a result. If it can, a known mistake would spoil that
/// result; and next, it makes the named choices of the problem that was missed.
pub(crate) fn drill_against(
    codec: &'static Codec,
    result: &str,
    mistake: Option<&str>,
    missed: Option<&Problem>,
    first: u64,
) -> (Level, u64) {
    let mistake = codec.mistakes.iter().copied().find(|known| Some(known.name) == mistake);
    let value = |problem: &Problem, mistake| {
        let solution = problem.solve(&Request { mistake, ..Request::default() }).ok()?;
        Some(solution.value(result)?.text().to_string(Lang::En))
    };
    let mut best = None;
    for seed in (0..8).map(|offset| first.wrapping_add(offset)) {
        for level in [Level::Two, Level::One, Level::Three] {
            let Ok(problem) = draw(codec, level, seed) else { continue };
            let Some(right) = value(&problem, None) else { continue };
            let hides_mistake = mistake.is_some() && value(&problem, mistake) == Some(right);
            let flaws = (hides_mistake, missed.map_or(0, |missed| differing_choices(&problem, missed)));
            if flaws == (false, 0) {
                return (level, seed);
            }
            if best.is_none_or(|(fewest, _)| flaws < fewest) {
                best = Some((flaws, (level, seed)));
            }
        }
    }
    best.map_or((Level::Two, first), |(_, drawn)| drawn)
}

/// Different exercises, from the seeds that follow `first`.
pub(crate) fn drills(codec: &'static Codec, level: Level, first: u64, copies: usize) -> Result<Vec<String>, Fault> {
    let (mut seen, mut files) = (HashSet::new(), Vec::new());
    for seed in (0..10 * copies as u64 + 200).map(|offset| first.wrapping_add(offset)) {
        let problem = draw(codec, level, seed)?;
        if seen.insert(problem_file(&problem, "")) {
            files.push(file(&problem, level, seed));
        }
        if files.len() == copies {
            return Ok(files);
        }
    }
    Err(course::too_few_drills(files.len()).into())
}

impl Exercise {
    /// A drill, which has no file.
    pub(crate) fn of_drill(codec: &'static Codec, level: Level, seed: u64) -> Result<Self, Diagnostic> {
        let file = TextFile::new(codec.name, &drill(codec, level, seed)?);
        Ok(Self { id: format!("{}-{seed}", codec.name), ..Self::load(&file, Files::Nowhere)? })
    }
}
