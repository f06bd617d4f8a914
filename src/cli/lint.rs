//! `lint`: every fault in some exercise files.

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::json;

use super::call::Call;
use super::outcome::{Ending, Outcome, report, warn};
use crate::exercise::{self, Diagnostic, Entry, Target};
use crate::export::{Format, is_printable, json};
use crate::lang::{Lang, commands as say};

pub(super) fn lint(call: &mut Call) -> Outcome {
    let look = call.style.look;
    let mut faults = Vec::new();
    let entries = entries(call, &mut faults);
    for entry in &entries {
        match entry.read() {
            Ok((file, files)) => {
                let findings = exercise::lint(&file, files, is_printable);
                warn(look, &findings.warnings);
                faults.extend(findings.faults);
            }
            Err(fault) => faults.push(fault.into()),
        }
    }
    if call.style.format == Format::Json {
        call.write(|out| write_json(out, &faults, look.lang))?;
    } else {
        for fault in &faults {
            report(look, &(fault.full(look.lang, look.charset()) + "\n"));
        }
        call.say(&say::linted(entries.len(), faults.len()))?;
    }
    Ok(if faults.is_empty() { Ending::Done } else { Ending::BadInput })
}

/// A target that is not found is one more fault, and does not stop the others.
fn entries(call: &Call, faults: &mut Vec<Diagnostic>) -> Vec<Entry> {
    let names = call.values::<PathBuf>("target");
    if names.is_empty() {
        return Target::course().entries().to_vec();
    }
    let mut entries = Vec::new();
    for name in names {
        match call.target(&name) {
            Ok(target) => entries.extend_from_slice(target.entries()),
            Err(fault) => faults.push(fault.into()),
        }
    }
    entries
}

fn write_json(out: &mut dyn Write, faults: &[Diagnostic], lang: Lang) -> io::Result<()> {
    let mut entries = Vec::new();
    for diagnostic in faults {
        entries.push(json!({
            "file": diagnostic.file.as_ref().map(|file| &file.name),
            "line": diagnostic.line(),
            "message": diagnostic.fault.message.to_string(lang),
        }));
    }
    json::write(out, "faults", &entries)
}
