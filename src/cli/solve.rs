//! `solve`, `run` and `compare`.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::waiting::{AboveBar, with_bar};
use super::{Call, Failure, Outcome, check};
use crate::codec;
use crate::draw::Look;
use crate::exercise::{Ask, Exercise, Measuring, Worked};
use crate::export::{self, Detail, Format, json};
use crate::lang::{Text, handout, input, text};
use crate::math::Limit;
use crate::problem::{At, Codec, Fault, Files, Problem, Request, is_stream, read_argument};
use crate::tui::Start;

/// Solves an exercise, and warns of any input that could have been meant otherwise.
pub(super) fn work(exercise: Arc<Exercise>, request: Request, look: Look) -> Result<Worked, Failure> {
    let worked = with_bar(|_| Worked::new(exercise, &request))?;
    worked.warnings().iter().for_each(|doubt| super::warn(look, doubt));
    Ok(worked)
}

/// For output that has no place for notes: a key that plays no part may be a sign that another was forgotten.
pub(super) fn warn_of_idle_keys(worked: &Worked, look: Look) {
    for key in worked.solutions.iter().flat_map(|solution| &solution.idle_keys) {
        super::report(look, &look.text(&input::unused_key(Text::code(*key))));
    }
}

/// A result's name, with its part where there are several.
pub(super) fn named(worked: &Worked, part: usize, name: &str) -> Text {
    Text::excerpt(name).then_if(worked.solutions.len() > 1, || text!("(", handout::part(part + 1), ")"))
}

fn problem(call: &Call, codec: &'static Codec) -> Result<Problem, Fault> {
    let mut problem = Problem::new(codec, Files::Anywhere);
    for &key in codec.keys {
        for typed in call.values::<String>(key.name) {
            problem.set_typed(key.name, &typed)?;
        }
        for name in call.values::<OsString>(key.name) {
            let path = Path::new(&name);
            match name.to_str() {
                Some(typed) if !is_stream(path) => problem.set_typed(key.name, typed)?,
                _ => problem.attach(key.name, path, Arc::new(read_argument(path, Limit::Message).at(key)?))?,
            }
        }
    }
    Ok(problem)
}

pub(super) fn run(call: &mut Call, codec: &str) -> Outcome {
    let exercise = Arc::new(Exercise::of_problem(problem(call, codec::named(codec)?)?));
    if call.flag("open") {
        call.open(Start::Problem(exercise))
    } else if call.values::<String>("answer").is_empty() {
        show(call, exercise)
    } else {
        check::check(call, exercise)
    }
}

pub(super) fn show(call: &mut Call, exercise: Arc<Exercise>) -> Outcome {
    let (style, mut asks) = (call.style, Vec::new());
    for ask in call.values::<String>("result").iter().map(|name| Ask::parse(name)) {
        asks.extend((!asks.contains(&ask)).then_some(ask));
    }
    if asks.is_empty() {
        let worked = work(
            exercise,
            Request { trace: matches!(style.detail, Detail::Key | Detail::All), ..Request::default() },
            style.look,
        )?;
        return call.write(|out| export::solution(out, &[&worked], None, style));
    }
    let worked = work(exercise, Request::only(&asks.iter().map(|ask| &ask.result).collect::<Vec<_>>()), style.look)?;
    warn_of_idle_keys(&worked, style.look);
    let mut found = Vec::new();
    for ask in &asks {
        found.extend(worked.find(ask)?.into_iter().map(|(part, value)| (part, ask, value)));
    }
    call.write(|out| match style.format {
        Format::Json => json::results(out, &worked, &asks, style),
        Format::Text => found.iter().try_for_each(|(part, ask, value)| {
            if found.len() > 1 {
                write!(out, "{} = ", style.look.text(&named(&worked, *part, &ask.to_string())))?;
            }
            export::write_value(out, value, style.look)?;
            writeln!(out)
        }),
        _ => export::facts(
            out,
            &worked.exercise.title(),
            found.iter().map(|(part, ask, value)| (worked.label(*part, ask), value.text())).collect(),
            style,
        ),
    })
}

pub(super) fn compare(call: &mut Call) -> Outcome {
    let (path, style): (PathBuf, _) = (call.value("target").unwrap_or_default(), call.style);
    let measuring = Measuring::start(&path)?;
    call.write(|out| with_bar(|bar| export::compare(&mut AboveBar { bar, out }, measuring, style)))
}
