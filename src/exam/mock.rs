//! A mock exam: drills of several codecs, on one paper.

use std::sync::Arc;

use super::paper_file;
use crate::codec::CODECS;
use crate::exercise::{Diagnostic, Exercise, TextFile, problem_file};
use crate::lang::exams as say;
use crate::math::{Dice, Number};
use crate::problem::{Codec, Files, Level, toml_wordings};

const MOST_DRILLS: usize = 4;
const POINTS_OF_A_DRILL: u8 = 5;

/// Those that some exercise of these sheets uses.
pub(crate) fn codecs_of(course: &[Arc<Exercise>], sheets: &[&str]) -> Vec<&'static Codec> {
    let mut names = Vec::new();
    for exercise in course {
        if exercise.sheet.as_deref().is_some_and(|sheet| sheets.contains(&sheet)) {
            names.extend(exercise.problems().map(|problem| problem.codec.name));
        }
    }
    CODECS.iter().copied().filter(|codec| names.contains(&codec.name)).collect()
}

/// The drills come in the order of `codecs`, and no two are of one codec.
pub(crate) fn mock_exam(codecs: &[&'static Codec], level: Level, seed: u64) -> Result<Exercise, Diagnostic> {
    let mut dice = Dice::new(seed);
    let mut chosen = codecs.to_vec();
    while chosen.len() > MOST_DRILLS {
        chosen.remove(dice.below(chosen.len()));
    }
    let mut text = paper_file::heading(&toml_wordings(&say::mock_exam()), None);
    for codec in chosen {
        for problem in Exercise::of_drill(codec, level, dice.seed())?.problems() {
            text += &paper_file::section(&problem_file(problem, ""), Some(&Number::whole(POINTS_OF_A_DRILL)), 0);
        }
    }
    let mut paper = Exercise::load(&TextFile::new("mock-exam", &text), Files::Nowhere)?;
    paper.id = "mock-exam".to_owned();
    Ok(paper)
}
