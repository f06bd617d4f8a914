//! `copy`: bundled exercises, as files to edit.

use std::path::PathBuf;

use super::call::Call;
use super::new_files;
use super::outcome::Outcome;
use crate::exercise::Target;
use crate::lang::{commands as say, input};

pub(super) fn copy(call: &mut Call) -> Outcome {
    let folder: PathBuf = call.required("out");
    let mut files = Vec::new();
    for name in call.values::<PathBuf>("target") {
        for entry in Target::bundled(&name)?.entries() {
            let file = (folder.join(format!("{}.toml", entry.id)), entry.read()?.0.text.clone());
            if !files.contains(&file) {
                files.push(file);
            }
        }
    }
    new_files::write_all(&files)?;
    let first = input::path(&files[0].0);
    call.say(&if files.len() == 1 {
        say::copied_one(first)
    } else {
        say::copied(files.len(), input::path(&folder), first)
    })
}
