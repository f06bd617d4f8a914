//! Work that had no file when the program ended.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use crate::exercise::write_atomically;

/// The folder `unsaved`, beside the progress file. Nothing in it is ever overwritten.
pub(crate) struct Unsaved(PathBuf);

const SCRATCHPAD: &str = "scratchpad";

impl Unsaved {
    pub(super) fn under(data_folder: &Path) -> Self {
        Self(data_folder.join("unsaved"))
    }

    /// Writes `STEM-N.toml`, with the first number that is free.
    fn keep(&self, stem: &str, text: &str) -> io::Result<PathBuf> {
        let mut number = 1;
        loop {
            let path = self.0.join(format!("{stem}-{number}.toml"));
            match write_atomically(&path, text.as_bytes(), false) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists && path.symlink_metadata().is_ok() => {
                    number += 1
                }
                written => return written.map(|()| path),
            }
        }
    }

    pub(crate) fn keep_scratchpad(&self, problem: &str) -> io::Result<PathBuf> {
        self.keep(SCRATCHPAD, problem)
    }

    /// An exercise that has no place in the progress file, and the answers to it. Gives the two paths.
    pub(crate) fn keep_answers(&self, exercise: &str, answers: &str) -> io::Result<[PathBuf; 2]> {
        Ok([self.keep("problem", exercise)?, self.keep("answers", answers)?])
    }

    pub(crate) fn latest_scratchpad(&self) -> Option<PathBuf> {
        let files = self.0.read_dir().ok()?.filter_map(Result::ok);
        let scratchpads = files.filter(|file| file.file_name().to_string_lossy().starts_with(SCRATCHPAD));
        scratchpads.max_by_key(|file| file.metadata().and_then(|file| file.modified()).ok()).map(|file| file.path())
    }
}
