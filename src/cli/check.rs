//! `check`, and `run` with answers.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::Arc;

use serde_json::json;

use super::call::Call;
use super::outcome::{Ending, Failure, Outcome, warn};
use super::waiting::with_bar;
use super::working::{name_with_part, warn_of_idle_keys, work};
use crate::check::{self, Answer, AnswerFile, Judgement, Verdict};
use crate::exercise::{Diagnostic, Exercise, TextFile, Worked};
use crate::export::{self, Format, Style, json};
use crate::lang::{Joint, Lang, Text, commands as say, input, text, verdicts};
use crate::problem::Request;

/// What became of a student's answers.
struct Report {
    /// Each after its question's number or its result's name.
    answers: Vec<(String, Answer)>,
    judgements: Vec<Judgement>,
    skipped: Vec<Diagnostic>,
    /// The numbers of the questions that a file leaves out. Flags are not expected to answer them all.
    unanswered: Vec<usize>,
}

pub(super) fn check(call: &mut Call, exercise: Arc<Exercise>) -> Outcome {
    let style = call.style;
    let worked = work(exercise, &Request::default(), style.look)?;
    let file = call.value::<PathBuf>("answers");
    if file.is_none() && call.values::<String>("answer").is_empty() {
        return call.write(|out| out.write_all(check::blank_answers(&worked, style.look.lang).as_bytes()));
    }
    let AnswerFile { answers: named, skipped } = given(call, &worked)?;
    warn(style.look, &skipped);
    if named.is_empty() {
        let path = input::path(&file.expect("each flag gives an answer"));
        return Err(if skipped.is_empty() { say::no_answers(path) } else { say::nothing_to_judge(path) }.into());
    }
    warn_of_idle_keys(&worked, style.look);

    let answers: Vec<Answer> = named.iter().map(|(_, answer)| answer.clone()).collect();
    let (judgements, _) = with_bar(|_| check::judge(&worked, &answers))?;
    let unanswered = if file.is_some() { check::unanswered(&worked, &answers) } else { Vec::new() };
    let report = Report { answers: named, judgements, skipped, unanswered };
    call.write(|out| match style.format {
        Format::Json => report.write_json(out, style.look.lang),
        _ => report.write(out, &worked, style),
    })?;
    let is_all_right = report.judgements.iter().all(|judged| judged.verdict == Verdict::Right);
    Ok(if is_all_right { Ending::Done } else { Ending::NotRight })
}

/// The answers in the file, then those in flags. A flag stands in for the same answer in the file.
fn given(call: &Call, worked: &Worked) -> Result<AnswerFile, Failure> {
    let part = call.integer("part", 1, u64::MAX)?.map(|part| part as usize);
    let mut given = match call.value::<PathBuf>("answers") {
        Some(path) => AnswerFile::read(&TextFile::of_argument(&path)?, worked, part),
        None => AnswerFile::default(),
    };
    let mut flags = Vec::new();
    for flag in call.values::<String>("answer") {
        let (name, typed) = flag.split_once('=').ok_or_else(|| say::answer_form(Text::excerpt(&flag)))?;
        let name = name.trim();
        given.answers.retain(|(other, _)| other != name);
        flags.push((name.to_owned(), check::resolve(worked, name, typed, part)?));
    }
    given.answers.extend(flags);
    Ok(given)
}

impl Report {
    fn write(&self, out: &mut dyn Write, worked: &Worked, style: Style) -> io::Result<()> {
        let mut facts = Vec::new();
        for ((name, answer), judged) in self.answers.iter().zip(&self.judgements) {
            let name = name_with_part(worked, answer.part, name);
            let heading = text!(judged.verdict.sign(), " ", name, " · ", judged.verdict.label());
            facts.push((heading, judged.message.clone()));
        }
        if !self.unanswered.is_empty() {
            let numbers = Text::List(self.unanswered.iter().map(|&number| number.into()).collect(), Joint::And);
            facts.push((text!("○ ", verdicts::unanswered()), verdicts::questions(self.unanswered.len(), numbers)));
        }
        export::facts(out, &worked.exercise.title(), facts, style)
    }

    fn write_json(&self, out: &mut dyn Write, lang: Lang) -> io::Result<()> {
        let mut verdicts = Vec::new();
        for ((name, answer), judged) in self.answers.iter().zip(&self.judgements) {
            let mut entry = json!({"ask": name, "part": answer.part + 1, "result": answer.ask.to_string()});
            entry["verdict"] = json!(judged.verdict.name());
            if let Some(at) = judged.at {
                entry["at"] = json!(at + 1);
            }
            if let Some(step) = judged.step {
                entry["step"] = json!(step + 1);
            }
            if let Some(mistake) = judged.mistake {
                entry["mistake"] = json!(mistake);
            }
            entry["message"] = json!(judged.message.to_string(lang));
            verdicts.push(entry);
        }
        let skipped = |line: &Diagnostic| json!({"line": line.line(), "message": line.fault.message.to_string(lang)});
        let fields = [
            ("verdicts", json!(verdicts)),
            ("unanswered", json!(self.unanswered)),
            ("skipped", self.skipped.iter().map(skipped).collect()),
        ];
        json::write_fields(out, &fields)
    }
}
