//! `export`: writing handouts into a folder, or checking that they are fresh.

use std::path::{Path, PathBuf};

use super::call::Call;
use super::outcome::{Ending, Failure, Outcome};
use super::working::work_for_document;
use crate::exercise::{Target, Worked};
use crate::export::{Export, Style};
use crate::lang::{commands as say, input};

pub(super) fn export(call: &mut Call) -> Outcome {
    let folder: PathBuf = call.required("out");
    let export = handouts(call)?;
    if call.flag("check") {
        return check_freshness(call, &export, &folder);
    }
    let written = export.write(&folder)?;
    call.say(&say::exported(written, export.len(), input::path(&folder)))
}

fn handouts(call: &Call) -> Result<Export, Failure> {
    let style = Style { detail: call.style.detail, ..Style::of_file(call.style.format, call.style.look) };
    let mut export = Export::new(style);
    let mut in_booklets = Vec::new();
    for target in call.targets()? {
        for (_, exercise) in target.load() {
            let worked = work_for_document(exercise?, style)?;
            export.add_exercise(&worked)?;
            // One exercise alone must not replace its sheet's booklet.
            if let Target::Many(_) = target {
                in_booklets.push(worked);
            }
        }
    }
    let in_booklets: Vec<&Worked> = in_booklets.iter().collect();
    export.add_booklets(&in_booklets)?;
    Ok(export)
}

fn check_freshness(call: &mut Call, export: &Export, folder: &Path) -> Outcome {
    let stale = export.stale(folder);
    if stale.is_empty() {
        return call.say(&say::fresh(export.len()));
    }
    for (path, _) in &stale {
        call.say(&say::stale(input::path(path)))?;
    }
    Ok(Ending::NotRight)
}
