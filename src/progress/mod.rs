//! What the student has done, question by question.

mod saved;
mod slip;
mod store;
mod unsaved;

use std::path::PathBuf;
use std::sync::Arc;

use etcetera::BaseStrategy;

use self::saved::Saved;
pub(crate) use self::saved::{Record, Status};
pub(crate) use self::slip::Slip;
use self::store::Store;
use self::unsaved::Unsaved;
use crate::exercise::{Exercise, Posed, Worked};
use crate::lang::{Text, files};
use crate::problem::Request;

/// How many of an exercise's questions are right, of how many.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tally {
    pub(crate) right: usize,
    /// Of those that are right, how many were helped.
    pub(crate) helped: usize,
    pub(crate) questions: usize,
}

impl Tally {
    pub(crate) fn is_done(self) -> bool {
        self.right == self.questions
    }

    pub(crate) fn sign(self) -> &'static str {
        match self.helped {
            _ if !self.is_done() => "◐",
            0 => "✓",
            _ => "(✓)",
        }
    }
}

pub(crate) struct Progress {
    /// `None` once it has failed: from then on, progress lasts as long as the process.
    store: Option<Store>,
    saved: Saved,
    warning: Option<Text>,
    /// `None` if there is no data folder.
    pub(crate) unsaved: Option<Unsaved>,
}

impl Progress {
    /// `BITSLATE_HOME`, or else the user's data folder.
    pub(crate) fn usual_folder() -> Option<PathBuf> {
        let own = std::env::var_os("BITSLATE_HOME").filter(|home| !home.is_empty()).map(PathBuf::from);
        own.or_else(|| Some(etcetera::choose_base_strategy().ok()?.data_dir().join("bitslate")))
    }

    pub(crate) fn open(folder: Option<PathBuf>) -> Self {
        let unsaved = folder.as_deref().map(Unsaved::under);
        let store = folder.map(Store::new).ok_or_else(files::no_data_folder);
        match store.and_then(|store| Ok((store.read()?, store))) {
            Ok((saved, store)) => Self { store: Some(store), saved, warning: None, unsaved },
            Err(reason) => {
                Self { store: None, saved: Saved::default(), warning: Some(files::progress_not_saved(reason)), unsaved }
            }
        }
    }

    /// Why progress is not being saved. It is given once.
    pub(crate) fn take_warning(&mut self) -> Option<Text> {
        self.warning.take()
    }

    fn change(&mut self, change: impl Fn(&mut Saved)) {
        match self.store.as_ref().map(|store| store.update(&change)) {
            Some(Ok(saved)) => self.saved = saved,
            failed => {
                change(&mut self.saved);
                self.store = None;
                self.warning = failed.and_then(Result::err).map(files::progress_not_saved).or(self.warning.take());
            }
        }
    }

    pub(crate) fn record(&self, home: &str, number: usize, question: &Posed) -> Record {
        let saved = self
            .saved
            .exercises
            .get(home)
            .and_then(|records| records.get(&number.to_string()))
            .cloned()
            .unwrap_or_default();
        if was_reworded(home, number, &saved.fingerprint) {
            return Record { fingerprint: question.fingerprint.clone(), ..saved };
        }
        saved.carried_to(question)
    }

    /// Saves the records of some questions, and leaves all others as they are on disk.
    pub(crate) fn save(&mut self, home: &str, records: &[(usize, Record)]) {
        if !home.is_empty() && !records.is_empty() {
            self.change(|saved| {
                saved
                    .exercises
                    .entry(home.to_owned())
                    .or_default()
                    .extend(records.iter().map(|(number, record)| (number.to_string(), record.clone())))
            });
        }
    }

    /// Of one exercise, or of all.
    pub(crate) fn reset(&mut self, home: Option<&str>) {
        let is_kept = |other: &str| home.is_some_and(|home| home != other);
        self.change(|saved| {
            saved.exercises.retain(|other, _| is_kept(other));
            saved.slips.retain(|slip| is_kept(&slip.exercise));
        });
    }

    pub(crate) fn slips(&self) -> &[Slip] {
        &self.saved.slips
    }

    pub(crate) fn add_slip(&mut self, slip: &Slip) {
        if !self.slips().contains(slip) {
            self.change(|saved| saved.slips.push(slip.clone()));
        }
    }

    /// For when a result has been had right, alone and at the first try.
    pub(crate) fn forget_slips(&mut self, codec: &str, result: &str) {
        let is_mastered = |slip: &Slip| slip.codec == codec && slip.result == result;
        if self.slips().iter().any(is_mastered) {
            self.change(|saved| saved.slips.retain(|slip| !is_mastered(slip)));
        }
    }

    pub(crate) fn last(&self) -> Option<&str> {
        self.saved.last.as_deref()
    }

    pub(crate) fn set_last(&mut self, home: &str) {
        if !home.is_empty() && self.last() != Some(home) {
            self.change(|saved| saved.last = Some(home.to_owned()));
        }
    }

    /// Each question with its record. `None` for an exercise that has not been started.
    pub(crate) fn records(&self, exercise: &Arc<Exercise>) -> Option<Vec<(Posed, Record)>> {
        self.saved.exercises.get(&exercise.home)?;
        let questions = Worked::new(exercise.clone(), &Request::default()).ok()?.questions;
        let mut records = Vec::new();
        for (question, number) in questions.into_iter().zip(1..) {
            let record = self.record(&exercise.home, number, &question);
            records.push((question, record));
        }
        Some(records)
    }

    /// `None` for an exercise that has not been started.
    pub(crate) fn tally(&self, exercise: &Arc<Exercise>) -> Option<Tally> {
        let records = self.records(exercise)?;
        let right: Vec<&Record> =
            records.iter().map(|(_, record)| record).filter(|record| record.status == Status::Right).collect();
        let helped = right.iter().filter(|record| record.helped).count();
        Some(Tally { right: right.len(), helped, questions: records.len() })
    }
}

/// Whether a question of the course had this fingerprint in a release, and still asks the same thing.
fn was_reworded(home: &str, number: usize, fingerprint: &str) -> bool {
    let wanted = format!("{home} {number} {fingerprint}");
    include_str!("reworded.txt").lines().any(|line| line == wanted)
}
