//! The bundled course.

use std::path::Path;

use super::fairness::judge;
use super::snapshot;
use crate::check::Verdict;
use crate::codec::CODECS;
use crate::draw::Look;
use crate::exercise::{Target, Worked, lint};
use crate::export::{self, Format, Style};
use crate::lang::Lang;
use crate::problem::Request;

fn course() -> Vec<Worked> {
    Target::course()
        .load()
        .into_iter()
        .map(|(_, exercise)| Worked::new(exercise.unwrap(), &Request::traced()).unwrap())
        .collect()
}

#[test]
fn every_file_is_bundled_and_has_no_fault() {
    let on_disk = Target::find(&Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises"), &mut Vec::new()).unwrap();
    assert_eq!(on_disk.entries().len(), Target::course().entries().len());
    for entry in on_disk.entries() {
        let (file, files) = entry.read().unwrap();
        let findings = lint(&file, files, export::is_printable);
        assert_eq!(
            [findings.faults, findings.warnings].concat().first().map(|fault| fault.brief().to_string(Lang::En)),
            None
        );
    }
}

#[test]
fn every_exercise_keeps_its_trace() {
    for worked in course() {
        let mut text = Vec::new();
        export::solution(&mut text, &worked, Style::of_file(Format::Text, Look::default())).unwrap();
        // The solution leaves routine steps out of a long chapter, so a digest locks them all.
        let sentences = worked
            .solutions
            .iter()
            .flat_map(|solution| solution.steps())
            .map(|(_, step)| step.working_text().then(step.sentence).to_string(Lang::En));
        let (steps, digest) = sentences.fold((0, 0u32), |(steps, digest), sentence| {
            (steps + 1, sentence.bytes().fold(digest, |digest, byte| digest.wrapping_mul(31).wrapping_add(byte.into())))
        });
        snapshot(
            &worked.exercise.id,
            &format!("{}{steps} steps, digest {digest:08x}", String::from_utf8(text).unwrap()),
        );
    }
}

#[test]
fn every_question_has_a_solution_that_is_accepted() {
    let course = course();
    for worked in &course {
        let numbers: Vec<String> = (1..=worked.questions.len()).map(|number| number.to_string()).collect();
        let asked =
            worked.questions.iter().zip(&numbers).filter_map(|(question, number)| {
                Some((&**number, question.asked.as_ref()?.1.text().to_string(Lang::Fr)))
            });
        assert!(
            judge(worked, &asked.collect::<Vec<_>>()).iter().all(|judged| judged.verdict == Verdict::Right),
            "{}",
            worked.exercise.id
        );
        assert!(worked.questions.iter().all(|question| !question.solution.is_empty()), "{}", worked.exercise.id);
    }
    for codec in CODECS {
        assert!(
            course.iter().flat_map(|worked| worked.exercise.problems()).any(|problem| problem.codec.name == codec.name),
            "{} has no exercise",
            codec.name
        );
    }
}
