//! `solve`: a whole solution, or chosen results.

use std::io::{self, Write};
use std::sync::Arc;

use super::call::Call;
use super::outcome::Outcome;
use super::working::{name_with_part, warn_of_idle_keys, work, work_for_document};
use crate::draw::Look;
use crate::exercise::{Ask, Exercise, Worked};
use crate::export::{self, Format, json};
use crate::problem::Request;
use crate::trace::Value;

pub(super) fn solve(call: &mut Call, exercise: Arc<Exercise>) -> Outcome {
    let asks = chosen_results(call);
    if !asks.is_empty() {
        return show_results(call, exercise, &asks);
    }
    let style = call.style;
    let worked = work_for_document(exercise, style)?;
    let letterhead = call.letterhead();
    call.write(|out| export::headed_solution(out, &worked, &letterhead, style))
}

pub(super) fn chosen_results(call: &Call) -> Vec<Ask> {
    let mut asks = Vec::new();
    for name in call.values::<String>("result") {
        let ask = Ask::parse(&name);
        if !asks.contains(&ask) {
            asks.push(ask);
        }
    }
    asks
}

/// A result that was asked for, in one of the parts that have it.
struct Found<'a> {
    part: usize,
    ask: &'a Ask,
    value: Value,
}

fn show_results(call: &mut Call, exercise: Arc<Exercise>, asks: &[Ask]) -> Outcome {
    let style = call.style;
    let names: Vec<&String> = asks.iter().map(|ask| &ask.result).collect();
    let worked = work(exercise, &Request::only(&names), style.look)?;
    warn_of_idle_keys(&worked, style.look);
    let mut results = Vec::new();
    for ask in asks {
        for (part, value) in worked.find(ask)? {
            results.push(Found { part, ask, value });
        }
    }
    call.write(|out| match style.format {
        Format::Json => json::results(out, &worked, asks, style),
        Format::Text => write_lines(out, &worked, &results, style.look),
        _ => {
            let facts = results.iter().map(|found| (worked.label(found.part, found.ask), found.value.text()));
            export::facts(out, &worked.exercise.title(), facts.collect(), style)
        }
    })
}

/// One result alone is bare, so that a script can use it.
fn write_lines(out: &mut dyn Write, worked: &Worked, results: &[Found], look: Look) -> io::Result<()> {
    for found in results {
        if results.len() > 1 {
            let name = name_with_part(worked, found.part, &found.ask.to_string());
            write!(out, "{} = ", look.text(&name))?;
        }
        export::write_value(out, &found.value, look)?;
        writeln!(out)?;
    }
    Ok(())
}
