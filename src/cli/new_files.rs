//! Writing exercise files, over nothing.

use std::path::{Path, PathBuf};

use super::outcome::Failure;
use crate::exercise::write_atomically;
use crate::lang::{commands as say, input};

/// Writes nothing at all if another file is in the way of any. One that is there already, unchanged, is no obstacle.
pub(super) fn write_all(files: &[(PathBuf, String)]) -> Result<(), Failure> {
    let mut to_write = Vec::new();
    for (path, text) in files.iter().filter(|(path, text)| !already_holds(path, text)) {
        if path.symlink_metadata().is_ok() {
            return Err(say::already_there(input::path(path)).into());
        }
        to_write.push((path, text));
    }
    for (path, text) in to_write {
        write_atomically(path, text.as_bytes(), false).map_err(|error| input::cannot_write(path, &error))?;
    }
    Ok(())
}

fn already_holds(path: &Path, text: &str) -> bool {
    path.is_file() && std::fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes())
}
