//! A class's answer files, each paired with its paper and marked.

use std::panic::resume_unwind;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;

use super::file_names::{ANSWERS, PAPERS, files_in, key_of, owner_of, papers_in};
use super::points::Shares;
use super::script::Script;
use crate::exercise::{Diagnostic, Entry, Exercise, Student, Worked};
use crate::lang::{Joint, Text, exams as say, input};
use crate::math::single_spaced;
use crate::problem::Request;

pub(crate) struct Class {
    pub(super) title: Text,
    pub(super) scripts: Vec<Script>,
    pub(super) shares: Shares,
    pub(super) answers: PathBuf,
    /// The files among the answers that are of no paper.
    pub(super) orphans: Vec<PathBuf>,
}

impl Class {
    /// `folder` is one that `exam` wrote.
    pub(crate) fn of_exam(folder: &Path, shares: Shares) -> Result<Self, Diagnostic> {
        let [papers, answers] = [PAPERS, ANSWERS].map(|name| folder.join(name));
        let paper_files = papers_in(&papers)?;
        if paper_files.is_empty() {
            return Err(say::no_papers(input::path(folder)).into());
        }
        let mut piles = piles_in(&answers)?;
        let mut paired = Vec::new();
        for (id, paper) in paper_files {
            let key = key_of(&id);
            let files: Vec<PathBuf> =
                piles.extract_if(.., |pile| pile.key == key).flat_map(|pile| pile.files).collect();
            paired.push((id, paper, files));
        }
        let scripts = on_every_core(&paired, |(id, paper, files)| mark_paper(id, paper, files, &shares));
        let scripts = scripts.into_iter().collect::<Result<Vec<Script>, Diagnostic>>()?;
        let orphans = piles.into_iter().flat_map(|pile| pile.files).collect();
        Ok(Self { title: scripts[0].worked.exercise.title(), scripts, shares, answers, orphans })
    }

    /// Everyone had the same exercise, and each file is named after its student.
    pub(crate) fn of_homework(exercise: Arc<Exercise>, answers: &Path, shares: Shares) -> Result<Self, Diagnostic> {
        let worked = Arc::new(Worked::new(exercise, &Request::default())?);
        let is_the_exercise = |path: &PathBuf| Entry::of_file(path).home() == worked.exercise.home;
        let mut piles = piles_in(answers)?;
        for pile in &mut piles {
            pile.files.retain(|path| !is_the_exercise(path));
        }
        piles.retain(|pile| !pile.files.is_empty());
        let scripts = on_every_core(&piles, |pile| {
            let student = Student { id: single_spaced(&pile.owner), name: String::new() };
            Script::mark(student, worked.clone(), &pile.files, &shares)
        });
        if scripts.is_empty() {
            return Err(say::no_answer_files(input::path(answers)).into());
        }
        Ok(Self { title: worked.exercise.title(), scripts, shares, answers: answers.to_owned(), orphans: Vec::new() })
    }

    pub(crate) fn shares(&self) -> &Shares {
        &self.shares
    }

    /// Papers differ in that only if they have been edited.
    pub(super) fn most_questions(&self) -> usize {
        self.scripts.iter().map(|script| script.marks.len()).max().unwrap_or(0)
    }

    /// The numbers of the questions that are proofs on some paper.
    pub(super) fn proofs(&self) -> Vec<usize> {
        let is_proof = |index: usize| {
            let mut questions = self.scripts.iter().filter_map(|script| script.worked.questions.get(index));
            questions.any(|question| question.asked.is_none())
        };
        (1..=self.most_questions()).filter(|number| is_proof(number - 1)).collect()
    }

    /// All that needs a teacher's eye, each thing after whom or what it is about.
    pub(crate) fn for_the_teacher(&self) -> Vec<(Text, Text)> {
        let mut all = Vec::new();
        let proofs = self.proofs();
        if !proofs.is_empty() {
            all.push((say::everyone(), say::proofs(proofs.len(), Text::list(proofs, Joint::And))));
        }
        all.extend(self.orphans.iter().map(|path| (input::path(path), say::no_paper())));
        for script in &self.scripts {
            all.extend(script.to_look_at().map(|remark| (Text::plain(&script.student.id), remark)));
        }
        all
    }
}

/// `id` is the name of the paper's file, which holds where the paper names someone else or no one.
fn mark_paper(id: &str, paper: &Path, files: &[PathBuf], shares: &Shares) -> Result<Script, Diagnostic> {
    let paper = Entry::of_file(paper).load()?;
    let student = paper.student.clone().filter(|student| key_of(&student.id) == key_of(id));
    let student = student.unwrap_or_else(|| Student { id: id.to_owned(), name: String::new() });
    let worked = Worked::new(Arc::new(paper), &Request::default())?;
    Ok(Script::mark(student, Arc::new(worked), files, shares))
}

/// The results are in the order of the items.
fn on_every_core<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    /// That of a program's first thread, which deep formulas are bounded to fit.
    const STACK_BYTES: usize = 8 << 20;
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let start = |share| {
            let worker = thread::Builder::new().stack_size(STACK_BYTES);
            let work_through = |share: &[T]| share.iter().map(&work).collect::<Vec<R>>();
            worker.spawn_scoped(scope, move || work_through(share)).expect("the system has a thread for each core")
        };
        let workers: Vec<_> = items.chunks(items.len().div_ceil(cores).max(1)).map(start).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap_or_else(|panic| resume_unwind(panic))).collect()
    })
}

/// The files that bear one name.
struct Pile {
    owner: String,
    key: String,
    files: Vec<PathBuf>,
}

fn piles_in(folder: &Path) -> Result<Vec<Pile>, Text> {
    let mut piles: Vec<Pile> = Vec::new();
    for (name, path) in files_in(folder)? {
        match piles.last_mut() {
            Some(pile) if pile.owner == owner_of(&name) => pile.files.push(path),
            _ => {
                piles.push(Pile { owner: owner_of(&name).to_owned(), key: key_of(owner_of(&name)), files: vec![path] })
            }
        }
    }
    Ok(piles)
}
