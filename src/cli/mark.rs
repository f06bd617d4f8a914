//! `mark`: the marks of a class, for an exam or for homework.

use std::path::PathBuf;

use super::call::Call;
use super::outcome::{Failure, Outcome, report};
use crate::exam::{Class, Shares};
use crate::export::{Format, Style};
use crate::lang::{Text, common, exams as say, input};
use crate::math::Number;
use crate::problem::Raw;

/// The value of `--format` that only marks have.
pub(super) const CSV: &str = "csv";

pub(super) fn has_its_format(call: &Call) -> bool {
    call.value::<String>("format").is_some_and(|format| format.eq_ignore_ascii_case(CSV))
}

pub(super) fn mark(call: &mut Call) -> Outcome {
    let style = call.style;
    let class = class(call)?;
    // The table may be going into a file, where these would be lost or in the way.
    let mut asides = Vec::new();
    if let Some(folder) = call.value::<PathBuf>("out") {
        let format = if style.format == Format::Json { Format::Text } else { style.format };
        let count = class.write_feedback(&folder, Style::of_file(format, style.look))?;
        asides.push(say::feedback_written(count, input::path(&folder)));
    }
    let outcome = if has_its_format(call) {
        asides.push(class.shares().stated());
        asides.extend(class.for_the_teacher().into_iter().map(|(subject, remark)| common::labelled(subject, remark)));
        call.write(|out| class.write_csv(out, style.look.lang))
    } else {
        call.write(|out| class.write_report(out, style))
    };
    call.write(|out| out.flush())?;
    for aside in asides {
        report(style.look, &style.look.text(&aside));
    }
    outcome
}

fn class(call: &Call) -> Result<Class, Failure> {
    let usual = Shares::default();
    let shares = Shares {
        follows: share(call, "follows", usual.follows)?,
        other_convention: share(call, "other-convention", usual.other_convention)?,
        imprecise: share(call, "imprecise", usual.imprecise)?,
    };
    let target: PathBuf = call.required("target");
    let Some(answers) = call.value::<PathBuf>("answers") else {
        return Ok(Class::of_exam(&target, shares)?);
    };
    let exercise = call.exercise()?;
    Ok(Class::of_homework(exercise, &answers, shares)?)
}

fn share(call: &Call, flag: &str, usual: Number) -> Result<Number, Text> {
    let Some(typed) = call.value::<String>(flag) else { return Ok(usual) };
    let share = Raw::text(typed).number().ok().filter(|share| !share.is_negative() && *share <= Number::ONE);
    share.ok_or_else(|| common::labelled(Text::code(format!("--{flag}")), say::share_form()))
}
