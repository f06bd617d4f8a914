//! The built binary, used as people and scripts use it.

mod answers;
mod authoring;
mod commands;
mod docs;
mod exams;
mod explaining;
mod figures;
mod files;
mod handouts;
mod library;
#[cfg(target_os = "linux")]
mod limits;
#[cfg(unix)]
mod paths;
mod released;
#[cfg(unix)]
mod screen;
#[cfg(unix)]
mod signals;
mod slips;
mod sweeps;
#[cfg(unix)]
mod terminal;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

const BINARY: &str = env!("CARGO_BIN_EXE_bitslate");

fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// An empty folder to work in, which also holds the progress.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), bytes).unwrap();
        self
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// The files under a folder, at any depth.
    fn files(&self, name: impl AsRef<Path>) -> Vec<PathBuf> {
        let path = self.0.path().join(name);
        let Ok(entries) = std::fs::read_dir(&path) else { return vec![path] };
        let mut files: Vec<PathBuf> = entries.flat_map(|entry| self.files(entry.unwrap().path())).collect();
        files.sort();
        files
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("BITSLATE_HOME", self.0.path()).env("LC_ALL", "C.UTF-8");
        command.env_remove("LANGUAGE");
        command
    }

    /// `line` is split as a shell would.
    fn run(&self, line: &str) -> Ran {
        Ran::of(line, self.command(BINARY).args(shlex::split(line).unwrap()).output().unwrap())
    }

    /// As `run`, with `input` on the standard input.
    fn pipe(&self, input: &str, line: &str) -> Ran {
        let mut command = self.command(BINARY);
        command.args(shlex::split(line).unwrap()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        // A command that is refused reads nothing.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        Ran::of(line, child.wait_with_output().unwrap())
    }
}

struct Ran {
    line: String,
    status: Option<i32>,
    out: String,
    err: String,
}

impl Ran {
    fn of(line: &str, output: Output) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Self { line: line.to_owned(), status: output.status.code(), out, err }
    }

    #[track_caller]
    fn exits(&self, status: i32) -> &Self {
        assert_eq!(self.status, Some(status), "{}\n{}{}", self.line, self.out, self.err);
        self
    }

    /// On either stream, wherever its lines were broken.
    #[track_caller]
    fn says(&self, text: &str) -> &Self {
        let flowed = [&self.out, &self.err].map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
        assert!(flowed.iter().any(|all| all.contains(text)), "{}: no “{text}” in\n{}{}", self.line, self.out, self.err);
        self
    }

    #[track_caller]
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}\n{}{}", self.line, self.out, self.err))
    }
}
