//! `export`: writing handouts into a folder, or checking that they are fresh.

use std::path::PathBuf;
use std::sync::Arc;

use super::call::Call;
use super::outcome::{Ending, Failure, Outcome, warn};
use super::working::work_for_document;
use crate::exercise::{Change, Diagnostic, Exercise, Target, Worked};
use crate::export::{Export, Format, Style, is_printable};
use crate::lang::{authoring, commands as say, exams, input};

/// An exercise to export.
struct Chosen {
    exercise: Arc<Exercise>,
    /// One that was named alone must not replace its sheet's booklet.
    is_in_booklet: bool,
}

pub(super) fn export(call: &mut Call) -> Outcome {
    let folder: PathBuf = call.required("out");
    let export = handouts(call, folder.clone())?;
    if call.flag("check") {
        return check_freshness(call, &export);
    }
    let of_unknown_language = export.of_unknown_language();
    let written = export.write()?;
    if of_unknown_language > 0 {
        warn(call.style.look, &[say::language_unknown(of_unknown_language).into()]);
    }
    if let Some(first) = export.beside_twins.first() {
        call.say(&say::beside_twins(input::path(first)))?;
    }
    call.say(&say::exported(written, export.len(), input::path(&folder)))
}

/// Among several exercises, `--set` changes those that set its key.
fn chosen(call: &Call) -> Result<Vec<Chosen>, Failure> {
    let changes = call.changes()?;
    let targets = call.targets()?;
    let is_alone = matches!(targets[..], [Target::One(_)]);
    let mut unused: Vec<&Change> = changes.iter().collect();
    let mut chosen = Vec::new();
    for target in &targets {
        for (entry, exercise) in target.load() {
            let mut exercise = exercise?;
            let own: Vec<Change> =
                changes.iter().filter(|change| is_alone || change.bears_on(&exercise.parts)).cloned().collect();
            unused.retain(|change| !own.contains(change));
            if !own.is_empty() {
                exercise = Arc::new(entry.with_changes(own).load()?);
            }
            chosen.push(Chosen { exercise, is_in_booklet: matches!(target, Target::Many(_)) });
        }
    }
    match unused.first() {
        Some(change) => Err(change.blame(authoring::change_in_none()).into()),
        None => Ok(chosen),
    }
}

fn handouts(call: &Call, folder: PathBuf) -> Result<Export, Failure> {
    let style = Style {
        detail: call.style.detail,
        hints: call.style.hints,
        ..Style::of_file(call.style.format, call.style.look)
    };
    let chosen = chosen(call)?;
    let all: Vec<Worked> =
        chosen.iter().map(|chosen| work_for_document(chosen.exercise.clone(), style)).collect::<Result<_, _>>()?;
    if style.format == Format::Latex {
        warn(style.look, &all.iter().filter_map(on_unprintable_name).collect::<Vec<_>>());
    }
    let mut export = Export::new(folder, style, call.letterhead());
    if let Some(name) = call.value::<String>("join") {
        export.add_joined(&name, &Vec::from_iter(&all))?;
        return Ok(export);
    }
    let mut in_booklets = Vec::new();
    for (worked, chosen) in all.iter().zip(&chosen) {
        export.add_exercise(worked)?;
        if chosen.is_in_booklet {
            in_booklets.push(worked);
        }
    }
    export.add_booklets(&in_booklets)?;
    Ok(export)
}

fn check_freshness(call: &mut Call, export: &Export) -> Outcome {
    let stale = export.stale();
    let orphans = export.orphans();
    for (path, _) in &stale {
        call.say(&say::stale(input::path(path)))?;
    }
    for orphan in &orphans {
        let path = input::path(&orphan.path);
        call.say(&if orphan.is_certain { say::orphan(path) } else { say::of_another_export(path) })?;
    }
    if !stale.is_empty() || orphans.iter().any(|orphan| orphan.is_certain) {
        return Ok(Ending::NotRight);
    }
    call.say(&say::fresh(export.len()))
}

fn on_unprintable_name(worked: &Worked) -> Option<Diagnostic> {
    let student = worked.exercise.student.as_ref()?;
    (!student.name.chars().all(is_printable)).then(|| exams::unprintable_name(student.label()).into())
}
