//! What every command has: its arguments, how to write, and where.

use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::ArgMatches;

use super::outcome::{Ending, Failure, Outcome, warn};
use crate::exercise::{Change, Entry, Exercise, Target};
use crate::export::{Letterhead, Style};
use crate::lang::{Text, commands as say, common, input};
use crate::problem::{Fault, Raw};

pub(super) struct Call<'a> {
    pub(super) args: &'a ArgMatches,
    pub(super) style: Style,
    pub(super) out: &'a mut dyn Write,
}

impl Call<'_> {
    /// `None` too where this command has no such argument.
    pub(super) fn value<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<T> {
        self.args.try_get_one::<T>(name).ok()?.cloned()
    }

    pub(super) fn required<T: Clone + Send + Sync + 'static>(&self, name: &str) -> T {
        self.value(name).expect("the parser has refused a command without this argument")
    }

    pub(super) fn values<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Vec<T> {
        match self.args.try_get_many::<T>(name) {
            Ok(Some(values)) => values.cloned().collect(),
            _ => Vec::new(),
        }
    }

    pub(super) fn flag(&self, name: &str) -> bool {
        self.value(name) == Some(true)
    }

    pub(super) fn integer(&self, name: &str, least: u64, most: u64) -> Result<Option<u64>, Failure> {
        let Some(typed) = self.value::<String>(name) else { return Ok(None) };
        match Raw::text(typed).integer(least, most) {
            Ok(integer) => Ok(Some(integer)),
            Err(fault) => Err(common::labelled(Text::code(format!("--{name}")), fault.message).into()),
        }
    }

    /// A reader that has had enough is no error, and must not change how the command ends.
    pub(super) fn write(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome {
        match write(self.out) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Output(error)),
            _ => Ok(Ending::Done),
        }
    }

    pub(super) fn say(&mut self, text: &Text) -> Outcome {
        let line = self.style.look.text(text);
        self.write(|out| writeln!(out, "{line}"))
    }

    pub(super) fn target(&self, name: &Path) -> Result<Target, Fault> {
        let mut passed_over = Vec::new();
        let target = Target::find(name, &mut passed_over);
        warn(self.style.look, &passed_over);
        target
    }

    /// The targets named, or the whole course.
    pub(super) fn targets(&self) -> Result<Vec<Target>, Failure> {
        let mut targets = Vec::new();
        for name in self.values::<PathBuf>("target") {
            targets.push(self.target(&name)?);
        }
        if targets.is_empty() {
            targets.push(Target::course());
        }
        Ok(targets)
    }

    pub(super) fn exercise(&self) -> Result<Arc<Exercise>, Failure> {
        let name: PathBuf = self.required("target");
        if name == Path::new("-") && self.value::<PathBuf>("answers").as_ref() == Some(&name) {
            return Err(say::input_twice().into());
        }
        self.exercise_named(&name)
    }

    pub(super) fn exercise_named(&self, name: &Path) -> Result<Arc<Exercise>, Failure> {
        Ok(Arc::new(self.entry_named(name)?.load()?))
    }

    /// With the keys that `--set` changes.
    pub(super) fn entry_named(&self, name: &Path) -> Result<Entry, Failure> {
        match self.target(name)? {
            Target::One(entry) => Ok(entry.with_changes(self.changes()?)),
            Target::Many(_) => Err(say::one_exercise(input::path(name)).into()),
        }
    }

    pub(super) fn letterhead(&self) -> Letterhead {
        let [title, course, date, header] = ["title", "course", "date", "header"]
            .map(|flag| Text::plain(self.value::<String>(flag).unwrap_or_default().trim()));
        Letterhead { title, course, date, header }
    }

    pub(super) fn changes(&self) -> Result<Vec<Change>, Fault> {
        self.values::<String>("set").iter().map(|typed| Change::parse(typed)).collect()
    }
}
