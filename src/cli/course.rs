//! The commands on many exercises: `list`, `export`, `drill`, `lint` and `reset`.

use std::path::PathBuf;

use serde_json::json;

use super::{Call, Ending, Failure, Outcome, report, solve, warn};
use crate::codec;
use crate::draw::{Ink, width};
use crate::exercise::{self, Diagnostic, Entry, Findings, Target, sheet_title, write_atomically};
use crate::export::{Detail, Export, Format, Style, json, paint};
use crate::lang::{Text, commands as say, common, input, text};
use crate::problem::{Level, Raw, Request};
use crate::progress::Progress;

const MOST_COPIES: u64 = 1000;

/// An integer flag.
pub(super) fn number(call: &Call, name: &str, least: u64, most: u64) -> Result<Option<u64>, Failure> {
    let read = |typed: String| {
        Raw::text(typed)
            .integer(least, most)
            .map_err(|fault| common::labelled(Text::code(format!("--{name}")), fault.message))
    };
    Ok(call.value(name).map(read).transpose()?)
}

pub(super) fn list(call: &mut Call) -> Outcome {
    let (loaded, Style { look, colour, format, .. }) = (call.targets()?[0].load(), call.style);
    let mut progress = Progress::open(Progress::usual_folder());
    let exercises: Vec<_> = loaded
        .iter()
        .filter_map(|(_, exercise)| exercise.as_ref().ok())
        .map(|exercise| (exercise, progress.tally(exercise)))
        .collect();
    let faults: Vec<&Diagnostic> = loaded.iter().filter_map(|(_, exercise)| exercise.as_ref().err()).collect();
    progress.take_warning().into_iter().for_each(|warning| report(look, &warning.to_string(look.lang)));
    faults.iter().for_each(|fault| report(look, &fault.full(look.lang, look.charset())));
    call.write(|out| {
        if format == Format::Json {
            let entries = exercises.iter().map(|(exercise, tally)| {
                json!({
                    "id": exercise.id, "title": exercise.title().to_string(look.lang), "sheet": exercise.sheet, "number": exercise.number,
                    "kind": if exercise.is_example { "example" } else { "exercise" },
                    "codecs": exercise.problems().map(|problem| problem.codec.name).collect::<Vec<_>>(),
                    "progress": tally.map(|tally| json!({"right": tally.right, "questions": tally.questions})),
                })
            });
            return json::write(out, "exercises", &entries.collect::<Vec<_>>());
        }
        let id = |exercise: &exercise::Exercise| look.text(&Text::code(&exercise.id));
        let widest = exercises.iter().map(|(exercise, _)| width(&id(exercise))).max().unwrap_or(0);
        for (index, group) in exercises.chunk_by(|a, b| a.0.sheet == b.0.sheet).enumerate() {
            let title = group[0].0.sheet.as_deref().map_or_else(crate::lang::handout::exercises, sheet_title);
            writeln!(out, "{}{}", if index > 0 { "\n" } else { "" }, paint(&look.text(&title), Ink::Heading, colour))?;
            for (exercise, tally) in group {
                let done = look.text(&tally.map(|tally| text!(tally.sign(), " ", tally.right, "/", tally.questions)).into());
                writeln!(out, "  {}{} {done:7} {}", id(exercise), " ".repeat(widest - width(&id(exercise))), look.text(&exercise.title()))?;
            }
        }
        Ok(())
    })?;
    Ok(if faults.is_empty() { Ending::Done } else { Ending::BadInput })
}

pub(super) fn export(call: &mut Call) -> Outcome {
    let folder: PathBuf = call.value("out").unwrap_or_default();
    let style = Style { detail: call.style.detail, ..Style::of_file(call.style.format, call.style.look) };
    let (mut export, mut bound) = (Export::new(style), Vec::new());
    for target in call.targets()? {
        for (_, exercise) in target.load() {
            let worked = solve::work(
                exercise?,
                Request { trace: matches!(style.detail, Detail::Key | Detail::All), ..Request::default() },
                style.look,
            )?;
            export.add_exercise(&worked)?;
            // One exercise alone must not replace its sheet's booklet.
            bound.extend(matches!(target, Target::Many(_)).then_some(worked));
        }
    }
    export.add_booklets(&bound.iter().collect::<Vec<_>>())?;
    if !call.flag("check") {
        let written = export.write(&folder)?;
        return call.say(&say::exported(written, export.len(), input::path(&folder)));
    }
    let stale = export.stale(&folder);
    stale.iter().try_for_each(|(path, _)| call.say(&say::stale(input::path(path))).map(drop))?;
    if stale.is_empty() { call.say(&say::fresh(export.len())) } else { Ok(Ending::NotRight) }
}

pub(super) fn drill(call: &mut Call) -> Outcome {
    let codec = codec::named(&call.value::<String>("codec").unwrap_or_default())?;
    let level = Level::ALL[number(call, "level", 1, 3)?.unwrap_or(1) as usize - 1];
    let seed = number(call, "seed", 0, u64::MAX)?.unwrap_or_else(exercise::fresh_seed);
    let copies = number(call, "copies", 1, MOST_COPIES)?.unwrap_or(1) as usize;
    let Some(folder) = call.value::<PathBuf>("out") else {
        let file =
            if copies == 1 { exercise::drill(codec, level, seed)? } else { return Err(say::copies_need_out().into()) };
        return call.write(|out| out.write_all(file.as_bytes()));
    };
    let path =
        |copy: usize| folder.join(format!("{}-{copy:0digits$}.toml", codec.name, digits = copies.to_string().len()));
    let mut files: Vec<(PathBuf, String)> =
        (1..).map(path).zip(exercise::drills(codec, level, seed, copies)?).collect();
    files.retain(|(path, text)| !path.is_file() || std::fs::read(path).ok().as_deref() != Some(text.as_bytes()));
    if let Some((path, _)) = files.iter().find(|(path, _)| path.symlink_metadata().is_ok()) {
        return Err(say::already_there(input::path(path)).into());
    }
    files.iter().try_for_each(|(path, text)| {
        write_atomically(path, text.as_bytes(), false).map_err(|error| input::cannot_write(path, &error))
    })?;
    call.say(&say::drilled(copies, input::path(&folder), seed))
}

pub(super) fn lint(call: &mut Call) -> Outcome {
    let (mut faults, mut entries): (Vec<Diagnostic>, Vec<Entry>) = (Vec::new(), Vec::new());
    let names = call.values::<PathBuf>("target");
    for target in names.iter().map(|name| call.target(name)).chain(names.is_empty().then(|| Ok(Target::course()))) {
        match target {
            Ok(target) => entries.extend_from_slice(target.entries()),
            Err(fault) => faults.push(fault.into()),
        }
    }
    let look = call.style.look;
    for entry in &entries {
        let findings = match entry.read() {
            Ok((file, files)) => exercise::lint(&file, files),
            Err(fault) => Findings { faults: vec![fault.into()], ..Findings::default() },
        };
        findings.warnings.iter().for_each(|doubt| warn(look, doubt));
        faults.extend(findings.faults);
    }
    if call.style.format == Format::Json {
        let entry = |fault: &Diagnostic| json!({"file": fault.file.as_ref().map(|file| &file.name), "line": fault.line(), "message": fault.fault.message.to_string(look.lang)});
        call.write(|out| json::write(out, "faults", &faults.iter().map(entry).collect::<Vec<_>>()))?;
    } else {
        faults.iter().for_each(|fault| report(look, &(fault.full(look.lang, look.charset()) + "\n")));
        call.say(&say::linted(entries.len(), faults.len()))?;
    }
    Ok(if faults.is_empty() { Ending::Done } else { Ending::BadInput })
}

pub(super) fn reset(call: &mut Call) -> Outcome {
    if call.flag("all") != call.values::<PathBuf>("target").is_empty() {
        return Err(say::reset_what().into());
    }
    let mut progress = Progress::open(Progress::usual_folder());
    if call.flag("all") {
        progress.reset(None);
    } else {
        call.targets()?.iter().flat_map(Target::entries).for_each(|entry| progress.reset(Some(&entry.home())));
    }
    progress.take_warning().map_or_else(|| call.say(&say::was_reset()), |warning| Err(warning.into()))
}
