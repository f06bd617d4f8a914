//! `solve`, `run` and `compare`.

use std::path::PathBuf;
use std::sync::Arc;

use super::waiting::with_bar;
use super::{Call, Failure, Outcome, check};
use crate::codec::{Codec, Problem, Request};
use crate::draw::Look;
use crate::exercise::{self, Ask, Exercise, Worked};
use crate::export::{self, Detail, Format, json};
use crate::lang::{Text, handout, input, text};
use crate::tui::Start;

pub(super) fn work(exercise: Arc<Exercise>, request: Request) -> Result<Worked, Failure> {
    Ok(with_bar(|watch, _| Worked::new(exercise, &Request { watch: watch.clone(), ..request }))?)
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

pub(super) fn run(call: &mut Call, codec: &str) -> Outcome {
    let codec = Codec::named(codec)?;
    let inputs =
        codec.keys.iter().flat_map(|key| call.values::<String>(key.name).into_iter().map(|value| (key.name, value)));
    let exercise = Arc::new(Exercise::of_problem(Problem::typed(codec, &inputs.collect::<Vec<_>>())?));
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
        let worked =
            work(exercise, Request { trace: matches!(style.detail, Detail::Key | Detail::All), ..Request::default() })?;
        return call.write(|out| export::solution(out, &[&worked], None, style));
    }
    let worked = work(exercise, Request::only(&asks.iter().map(|ask| &ask.result).collect::<Vec<_>>()))?;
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
    let comparison = with_bar(|watch, begin| exercise::compare(&path, watch, begin))?;
    call.write(|out| export::compare(out, &comparison, style))
}
