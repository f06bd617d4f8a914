//! Simulated students. Each works its codec's problems from the printed rules, and shares no code with it.

mod adaptive_huffman;
mod arithmetic;
mod binary;
mod bwt;
mod chain;
mod classify;
mod dmc;
mod entropy;
mod golomb;
mod huffman;
mod joint;
mod kraft;
mod limited_length;
mod lz77;
mod lz78;
mod lzss;
mod lzw;
mod markov;
mod measuring;
mod mtf;
mod paper;
mod ppm;
mod rans;
mod rle;
mod symbol_codes;
mod tunstall;
mod universal;

use self::paper::{Script, Slip, Student};
use super::fairness::judge;
use super::problem;
use super::source_files::sources;
use crate::check::{Judgement, Verdict};
use crate::codec::CODECS;
use crate::exercise::{Exercise, Worked};
use crate::lang::{Lang, stands_alone};
use crate::math::Dice;
use crate::problem::Request;

static STUDENTS: &[&Student] = &[
    &mtf::STUDENT,
    &symbol_codes::SHANNON,
    &symbol_codes::FANO,
    &symbol_codes::ELIAS,
    &kraft::STUDENT,
    &classify::STUDENT,
    &binary::STUDENT,
    &huffman::STUDENT,
    &adaptive_huffman::STUDENT,
    &golomb::STUDENT,
    &universal::STUDENT,
    &arithmetic::STUDENT,
    &ppm::STUDENT,
    &dmc::STUDENT,
    &lz77::STUDENT,
    &lz78::STUDENT,
    &lzw::STUDENT,
    &tunstall::STUDENT,
    &rans::STUDENT,
    &bwt::STUDENT,
    &entropy::STUDENT,
    &joint::STUDENT,
    &markov::STUDENT,
    &chain::STUDENT,
    &limited_length::STUDENT,
    &lzss::STUDENT,
    &rle::STUDENT,
];

const SCRIPTS: u64 = 60;

fn mark(codec: &str, script: &Script) -> Vec<Judgement> {
    let exercise = Exercise::of_problem(problem(codec, &script.keys)).into();
    let worked = Worked::new(exercise, &Request::default());
    let worked = worked.unwrap_or_else(|fault| panic!("{codec} {script}: {}", fault.brief().to_string(Lang::En)));
    judge(&worked, &script.answers)
}

fn told(judged: &Judgement) -> String {
    format!("{} at {:?}: {}", judged.verdict.name(), judged.at, judged.message.to_string(Lang::En))
}

/// `check` tries one seed, and says whether the student had anything to hand in.
fn for_each_student(check: impl Fn(&Student, &mut Dice) -> Result<bool, String>) {
    let scripts = std::env::var("SCRIPTS").map_or(SCRIPTS, |count| count.parse().unwrap());
    let mut report = String::new();
    for student in STUDENTS.iter().filter(|student| super::is_chosen(student.codec)) {
        let results: Vec<_> = (0..scripts).map(|seed| check(student, &mut Dice::new(seed))).collect();
        for fault in results.iter().filter_map(|result| result.as_ref().err()).take(4) {
            report += &format!("{}: {fault}\n", student.codec);
        }
        if results.iter().filter(|result| **result == Ok(false)).count() as u64 > scripts / 2 {
            report += &format!("{}: too few scripts were marked\n", student.codec);
        }
    }
    assert!(report.is_empty(), "\n{report}");
}

#[test]
fn every_codec_has_a_student_who_takes_nothing_from_it() {
    for codec in CODECS {
        assert!(STUDENTS.iter().any(|student| student.codec == codec.name), "{}", codec.name);
    }
    for file in sources("tests/students").iter().filter(|file| !file.path.ends_with("mod.rs")) {
        let imported = file.imported_folders();
        assert!(imported.iter().all(|folder| folder == "math" || folder == "tests"), "{}", file.path.display());
    }
}

#[test]
fn right_work_is_never_called_wrong() {
    for_each_student(|student, dice| {
        let whole = (student.careful)(dice);
        let mut some = whole.clone();
        some.answers.retain(|_| dice.below(2) == 0);
        for script in [whole, some] {
            let mut has_imprecise = false;
            for ((result, _), judged) in script.answers.iter().zip(mark(student.codec, &script)) {
                match judged.verdict {
                    Verdict::Right => {}
                    Verdict::Imprecise => has_imprecise = true,
                    Verdict::Follows if has_imprecise => {}
                    _ => return Err(format!("{script}: {result} is {}", told(&judged))),
                }
            }
        }
        Ok(true)
    });
}

#[test]
fn what_the_definition_rejects_is_never_right() {
    for_each_student(|student, dice| {
        let Some(script) = (student.false_)(dice) else { return Ok(false) };
        let judged = mark(student.codec, &script).pop().unwrap();
        if judged.verdict == Verdict::Right {
            Err(format!("{script}: the last is {}", told(&judged)))
        } else {
            Ok(true)
        }
    });
}

#[test]
fn a_slip_is_found_explained_and_followed() {
    for_each_student(|student, dice| {
        let Some((script, slip)) = (student.slipping)(dice) else { return Ok(false) };
        let judgements = mark(student.codec, &script);
        let slipped = script.answers.iter().position(|(result, _)| *result == slip.result).unwrap();
        // A slip can happen to be what another convention gives, or to be as small as a rounding.
        if matches!(judgements[slipped].verdict, Verdict::OtherConvention | Verdict::Imprecise) {
            return Ok(false);
        }
        for (index, judged) in judgements.iter().enumerate() {
            let is_due = match judged.verdict {
                _ if index == slipped => teaches(judged, &slip),
                Verdict::Right | Verdict::Imprecise => true,
                Verdict::Follows => {
                    index > slipped || judgements[..index].iter().any(|earlier| earlier.verdict == Verdict::Imprecise)
                }
                _ => false,
            };
            if !is_due {
                return Err(format!("{script}: after {slip:?}, {} is {}", script.answers[index].0, told(judged)));
            }
        }
        Ok(true)
    });
}

fn teaches(judged: &Judgement, slip: &Slip) -> bool {
    let message = judged.message.to_string(Lang::En);
    let is_placed =
        judged.verdict == Verdict::Wrong && judged.step.is_some() && (slip.item.is_none() || judged.at == slip.item);
    is_placed && message.contains("Rule: ") && !message.contains("item ") && !stands_alone(&slip.right, &message)
}
