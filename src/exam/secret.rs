//! The secret from which an exam's papers are drawn. It stays in the exam's folder, and is never printed.

use std::io;
use std::path::{Path, PathBuf};

use crate::exercise::{TextFile, write_privately};
use crate::lang::{exams as say, input};
use crate::problem::Fault;

const HEADING: &str = "# The papers of this exam were drawn from this secret. Keep it here, and from the students.";

pub(super) struct Secret {
    pub(super) seed: u64,
    path: PathBuf,
    /// The digest of the plan.
    plan: String,
    is_saved: bool,
}

impl Secret {
    /// The folder's own, or a new one if it has no papers.
    pub(super) fn of(folder: &Path, plan: String, has_papers: bool) -> Result<Self, Fault> {
        let path = folder.join("secret");
        if path.symlink_metadata().is_err() {
            if has_papers {
                return Err(say::secret_lost(input::path(&path)).into());
            }
            let seed =
                getrandom::u64().map_err(|error| input::cannot_write(&path, &io::Error::other(error.to_string())))?;
            return Ok(Self { seed, path, plan, is_saved: false });
        }
        let file = TextFile::read(&path)?;
        let field = |name: &str| file.text.lines().find_map(|line| line.strip_prefix(name));
        let seed = field("secret ").and_then(|digits| u64::from_str_radix(digits.trim(), 16).ok());
        let seed = seed.ok_or_else(|| say::not_a_secret(input::path(&path)))?;
        let is_saved = field("plan ").map(str::trim) == Some(&plan);
        if has_papers && !is_saved {
            return Err(say::another_exam(input::path(folder)).into());
        }
        Ok(Self { seed, path, plan, is_saved })
    }

    pub(super) fn save(&self) -> Result<(), Fault> {
        if !self.is_saved {
            let text = format!("{HEADING}\nsecret {:016x}\nplan {}\n", self.seed, self.plan);
            write_privately(&self.path, text.as_bytes()).map_err(|error| input::cannot_write(&self.path, &error))?;
        }
        Ok(())
    }
}
