//! `figure`, and `run` for a figure: one picture, for a slide or a page of the teacher's own.

use std::sync::Arc;

use super::call::Call;
use super::outcome::{Failure, Outcome};
use super::working::work;
use crate::exercise::{Exercise, Sweep};
use crate::export::figure::{self, FigureFormat};
use crate::lang::{Text, commands as say, files};
use crate::problem::Request;
use crate::trace::Pane;

/// The values of `--format` that only a figure has.
pub(super) const FORMATS: [&str; 2] = ["svg", "tikz"];

fn format_name(call: &Call) -> String {
    call.value::<String>("format").unwrap_or_default().to_lowercase()
}

pub(super) fn has_its_format(call: &Call) -> bool {
    FORMATS.contains(&format_name(call).as_str())
}

/// For `run`.
pub(super) fn is_wanted(call: &Call) -> bool {
    has_its_format(call)
        || call.flag("figure")
        || ["step", "pane"].iter().any(|flag| call.value::<String>(flag).is_some())
}

fn format(call: &Call) -> Result<FigureFormat, Failure> {
    match format_name(call).as_str() {
        "" | "text" => Ok(FigureFormat::Text),
        "svg" => Ok(FigureFormat::Svg),
        "tikz" | "latex" => Ok(FigureFormat::Tikz),
        other => Err(say::not_for_figure(Text::code(other)).into()),
    }
}

pub(super) fn figure(call: &mut Call, exercise: Arc<Exercise>) -> Outcome {
    let step = call.integer("step", 1, u32::MAX.into())?.map(|step| step as usize);
    let parts = exercise.parts.len();
    let part = match call.integer("part", 1, u32::MAX.into())? {
        Some(number) if number as usize > parts => return Err(files::no_such_part(number, parts).into()),
        Some(number) => number as usize - 1,
        None => exercise.parts.iter().position(|part| part.problem.is_some()).unwrap_or(0),
    };
    let worked = work(exercise, &Request::traced(), call.style.look)?;
    let pane = figure::choose(&worked.solutions[part], step, call.value::<String>("pane").as_deref())?;
    print(call, &pane)
}

/// The plot of a sweep, or its table.
pub(super) fn of_sweep(call: &mut Call, sweep: &Sweep) -> Outcome {
    let pane = figure::among(sweep.panes(), call.value::<String>("pane").as_deref())?;
    print(call, &pane)
}

fn print(call: &mut Call, pane: &Pane) -> Outcome {
    let drawn = figure::alone(pane, format(call)?, call.style);
    call.write(|out| out.write_all(drawn.as_bytes()))
}
