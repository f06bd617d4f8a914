//! `check`, and `run` with answers.

use std::path::PathBuf;
use std::sync::Arc;

use serde_json::json;

use super::waiting::with_bar;
use super::{Call, Ending, Outcome, course, solve};
use crate::check::{self, Answer, Verdict};
use crate::codec::{Fault, Request};
use crate::exercise::{Diagnostic, Exercise, read_answers};
use crate::export::{self, Format, json};
use crate::lang::{Text, commands as say, input, text};

pub(super) fn check(call: &mut Call, exercise: Arc<Exercise>) -> Outcome {
    let (worked, style) = (solve::work(exercise, Request::default())?, call.style);
    let (file, flags) = (call.value::<PathBuf>("answers"), call.values::<String>("answer"));
    if file.is_none() && flags.is_empty() {
        return call.write(|out| out.write_all(check::blank_answers(&worked, style.look.lang).as_bytes()));
    }
    let mut given = file.as_deref().map(read_answers).transpose()?.unwrap_or_default();
    for flag in &flags {
        let (name, typed) = flag.split_once('=').ok_or_else(|| say::answer_form(Text::excerpt(flag)))?;
        // A flag stands in for the same answer in the file.
        given.retain(|(other, _, place)| other != name.trim() || place.file.is_none());
        given.push((name.trim().to_owned(), typed.to_owned(), Text::Empty.into()));
    }
    if given.is_empty() {
        return Err(say::no_answers(input::path(&file.unwrap_or_default())).into());
    }
    solve::warn_of_idle_keys(&worked, style.look);
    let part = course::number(call, "part", 1, u64::MAX)?.map(|part| part as usize);
    let resolve = |(name, typed, place): &(String, String, Diagnostic)| {
        check::resolve(&worked, name, typed, part)
            .map_err(|message| Diagnostic { fault: Fault { message, ..place.fault.clone() }, ..place.clone() })
    };
    let answers = given.iter().map(resolve).collect::<Result<Vec<Answer>, _>>()?;
    let (judgements, _) = with_bar(|watch, _| check::judge(&worked, &answers, watch))?;

    let verdicts = given.iter().zip(&answers).zip(&judgements);
    let written = call.write(|out| {
        if style.format != Format::Json {
            let line = verdicts.map(|(((name, ..), answer), judged)| (text!(judged.verdict.sign(), " ", solve::named(&worked, answer.part, name), " · ", judged.verdict.label()), judged.message.clone()));
            return export::facts(out, &worked.exercise.title(), line.collect(), style);
        }
        let entries = verdicts.map(|(((name, ..), answer), judged)| {
            let mut entry = json!({"ask": name, "part": answer.part + 1, "result": answer.ask.to_string(), "verdict": judged.verdict.name()});
            judged.at.into_iter().for_each(|at| entry["at"] = json!(at + 1));
            entry["message"] = json!(judged.message.to_string(style.look.lang));
            entry
        });
        json::write(out, "verdicts", &entries.collect::<Vec<_>>())
    });
    written.map(|_| {
        if judgements.iter().all(|judged| judged.verdict == Verdict::Right) { Ending::Done } else { Ending::NotRight }
    })
}
