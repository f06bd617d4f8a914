//! `list`: the exercises of a folder or of the course, with the student's progress.

use std::io::{self, Write};
use std::sync::Arc;

use serde_json::json;

use super::call::Call;
use super::outcome::{Ending, Outcome, report};
use crate::draw::{Ink, Look, width};
use crate::exercise::{Exercise, sheet_title};
use crate::export::{Format, Style, json, paint};
use crate::lang::{Lang, Text, handout, text};
use crate::progress::{Progress, Tally};

struct Listed {
    exercise: Arc<Exercise>,
    tally: Option<Tally>,
}

pub(super) fn list(call: &mut Call) -> Outcome {
    let style = call.style;
    let look = style.look;
    let loaded = call.targets()?[0].load();
    let mut progress = Progress::open(Progress::usual_folder());
    let mut listed = Vec::new();
    let mut faults = Vec::new();
    for (_, exercise) in loaded {
        match exercise {
            Ok(exercise) => listed.push(Listed { tally: progress.tally(&exercise), exercise }),
            Err(fault) => faults.push(fault),
        }
    }
    if let Some(warning) = progress.take_warning() {
        report(look, &warning.to_string(look.lang));
    }
    for fault in &faults {
        report(look, &fault.full(look.lang, look.charset()));
    }
    call.write(|out| match style.format {
        Format::Json => write_json(out, &listed, look.lang),
        _ => write_by_sheet(out, &listed, style),
    })?;
    Ok(if faults.is_empty() { Ending::Done } else { Ending::BadInput })
}

fn write_json(out: &mut dyn Write, listed: &[Listed], lang: Lang) -> io::Result<()> {
    let mut entries = Vec::new();
    for Listed { exercise, tally } in listed {
        let codecs: Vec<&str> = exercise.problems().map(|problem| problem.codec.name).collect();
        entries.push(json!({
            "id": exercise.id,
            "title": exercise.title().to_string(lang),
            "sheet": exercise.sheet,
            "number": exercise.number,
            "kind": if exercise.is_example { "example" } else { "exercise" },
            "codecs": codecs,
            "progress": tally.map(|tally| json!({"right": tally.right, "helped": tally.helped, "questions": tally.questions})),
        }));
    }
    json::write(out, "exercises", &entries)
}

fn write_by_sheet(out: &mut dyn Write, listed: &[Listed], style: Style) -> io::Result<()> {
    let look = style.look;
    let widest_id = listed.iter().map(|entry| width(&entry.id(look))).max().unwrap_or(0);
    for (index, sheet) in listed.chunk_by(|a, b| a.exercise.sheet == b.exercise.sheet).enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        let title = match &sheet[0].exercise.sheet {
            Some(name) => sheet_title(name),
            None => handout::exercises(),
        };
        writeln!(out, "{}", paint(&look.text(&title), Ink::Heading, style.colour))?;
        for entry in sheet {
            let id = entry.id(look);
            let padding = " ".repeat(widest_id - width(&id));
            let progress = look.text(&entry.progress());
            writeln!(out, "  {id}{padding} {progress:7} {}", look.text(&entry.exercise.title()))?;
        }
    }
    Ok(())
}

impl Listed {
    fn id(&self, look: Look) -> String {
        look.text(&Text::code(&self.exercise.id))
    }

    fn progress(&self) -> Text {
        match self.tally {
            Some(tally) => text!(tally.sign(), " ", tally.right, "/", tally.questions),
            None => Text::Empty,
        }
    }
}
