//! `drill`: one new exercise on the standard output, or several in a folder.

use std::path::{Path, PathBuf};

use super::call::Call;
use super::outcome::{Failure, Outcome};
use crate::codec;
use crate::exercise::{self, write_atomically};
use crate::lang::{commands as say, input};
use crate::problem::Level;

const MOST_COPIES: u64 = 1000;

pub(super) fn drill(call: &mut Call) -> Outcome {
    let codec = codec::named(&call.required::<String>("codec"))?;
    let level_number = call.integer("level", 1, 3)?.unwrap_or(1);
    let level = Level::ALL[level_number as usize - 1];
    let seed = call.integer("seed", 0, u64::MAX)?.unwrap_or_else(exercise::fresh_seed);
    let copies = call.integer("copies", 1, MOST_COPIES)?.unwrap_or(1) as usize;

    if let Some(folder) = call.value::<PathBuf>("out") {
        write_copies(&folder, codec.name, &exercise::drills(codec, level, seed, copies)?)?;
        return call.say(&say::drilled(copies, input::path(&folder), seed));
    }
    if copies > 1 {
        return Err(say::copies_need_out().into());
    }
    let file = exercise::drill(codec, level, seed)?;
    call.write(|out| out.write_all(file.as_bytes()))
}

/// Writes nothing at all if another file is in the way of any.
fn write_copies(folder: &Path, codec: &str, texts: &[String]) -> Result<(), Failure> {
    let digits = texts.len().to_string().len();
    let mut to_write = Vec::new();
    for (text, copy) in texts.iter().zip(1usize..) {
        let path = folder.join(format!("{codec}-{copy:0digits$}.toml"));
        if already_holds(&path, text) {
            continue;
        }
        if path.symlink_metadata().is_ok() {
            return Err(say::already_there(input::path(&path)).into());
        }
        to_write.push((path, text));
    }
    for (path, text) in to_write {
        write_atomically(&path, text.as_bytes(), false).map_err(|error| input::cannot_write(&path, &error))?;
    }
    Ok(())
}

fn already_holds(path: &Path, text: &str) -> bool {
    path.is_file() && std::fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes())
}
