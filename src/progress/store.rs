//! The progress file, which several running copies share.

use std::fs::{self, File, TryLockError};
use std::io::ErrorKind;
use std::path::PathBuf;
use std::time::Duration;

use super::saved::Saved;
use crate::exercise::write_atomically;
use crate::lang::{Text, files, input};

const VERSION: u64 = 1;

pub(super) struct Store {
    folder: PathBuf,
    path: PathBuf,
}

impl Store {
    pub(super) fn new(folder: PathBuf) -> Self {
        Self { path: folder.join("progress.json"), folder }
    }

    /// Needs no lock: the file is only ever replaced whole.
    pub(super) fn read(&self) -> Result<Saved, Text> {
        let bytes = match self.path.metadata() {
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
                return Ok(Saved { version: VERSION, ..Saved::default() });
            }
            Ok(file) if !file.is_file() => return Err(input::not_a_file(input::path(&self.path))),
            _ => fs::read(&self.path).map_err(|error| input::cannot_read(&self.path, &error))?,
        };
        let damaged = || files::progress_unreadable(input::path(&self.path));
        let value: serde_json::Value = serde_json::from_slice(&bytes).map_err(|_| damaged())?;
        match value["version"].as_u64() {
            Some(VERSION) => serde_json::from_value(value).map_err(|_| damaged()),
            Some(version) if version > VERSION => Err(files::progress_newer(input::path(&self.path))),
            _ => Err(damaged()),
        }
    }

    /// Applies a change to what is on disk now, so that nothing of another copy's is lost.
    pub(super) fn update(&self, change: impl Fn(&mut Saved)) -> Result<Saved, Text> {
        let _lock = self.lock()?;
        let mut saved = self.read()?;
        change(&mut saved);
        let written = serde_json::to_vec_pretty(&saved)
            .map_err(std::io::Error::from)
            .and_then(|bytes| write_atomically(&self.path, &bytes, true));
        written.map_err(|error| input::cannot_write(&self.path, &error))?;
        Ok(saved)
    }

    /// The system lets go of the lock when the process ends, however it ends.
    fn lock(&self) -> Result<File, Text> {
        let failed = |error| input::cannot_write(&self.path, &error);
        let path = self.folder.join("progress.lock");
        fs::create_dir_all(&self.folder).map_err(failed)?;
        let lock = File::options().create(true).append(true).open(&path).map_err(failed)?;
        for _ in 0..1000 {
            match lock.try_lock() {
                Err(TryLockError::WouldBlock) => std::thread::sleep(Duration::from_millis(5)),
                Err(TryLockError::Error(error)) if error.kind() != ErrorKind::Unsupported => return Err(failed(error)),
                _ => return Ok(lock),
            }
        }
        Err(files::progress_busy(input::path(&path)))
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Progress, Record, Status};
    use crate::lang::Lang;

    fn right(answer: &str) -> Record {
        Record { status: Status::Right, answer: answer.to_owned(), ..Record::default() }
    }

    fn on_disk(folder: &tempfile::TempDir) -> String {
        std::fs::read_to_string(folder.path().join("progress.json")).unwrap()
    }

    #[test]
    fn copies_that_save_at_once_lose_nothing() {
        let folder = tempfile::tempdir().unwrap();
        std::thread::scope(|scope| {
            for copy in 0..3 {
                let mut progress = Progress::open(Some(folder.path().to_owned()));
                scope.spawn(move || (0..8).for_each(|turn| progress.save("shared", &[(8 * copy + turn, right("1"))])));
            }
        });
        assert_eq!(Progress::open(Some(folder.path().to_owned())).saved.exercises["shared"].len(), 24);
    }

    #[test]
    fn what_is_not_known_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let old =
            r#"{"version": 1, "theme": "sepia", "exercises": {"gone/away": {"2": {"answer": "0101", "mood": 3}}}}"#;
        std::fs::write(folder.path().join("progress.json"), old).unwrap();
        Progress::open(Some(folder.path().to_owned())).save("new", &[(1, right("7"))]);
        assert!(["sepia", "gone/away", "0101", "mood", "new"].iter().all(|kept| on_disk(&folder).contains(kept)));
    }

    #[test]
    fn a_damaged_or_newer_file_is_never_overwritten() {
        for (old, reason) in [("{\"version\": 1, \"exer", "damaged"), ("{\"version\": 2}", "newer")] {
            let folder = tempfile::tempdir().unwrap();
            let mut already_running = Progress::open(Some(folder.path().to_owned()));
            std::fs::write(folder.path().join("progress.json"), old).unwrap();
            for progress in [&mut already_running, &mut Progress::open(Some(folder.path().to_owned()))] {
                progress.save("any", &[(1, right("7"))]);
                assert!(progress.take_warning().unwrap().to_string(Lang::En).contains(reason));
                assert_eq!(on_disk(&folder), old);
            }
        }
    }

    #[test]
    fn a_folder_that_cannot_be_written_gives_one_warning() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut progress = Progress::open(Some(file.path().join("below")));
        progress.save("any", &[(1, right("7"))]);
        assert!(progress.take_warning().is_some());
        progress.save("any", &[(2, right("8"))]);
        assert!(progress.take_warning().is_none());
        assert_eq!(progress.saved.exercises["any"].len(), 2);
    }
}
