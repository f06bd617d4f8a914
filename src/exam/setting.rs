//! Writing a paper and a blank answer file for each student who has none.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::dealer::Dealer;
use super::file_names::{ANSWERS, PAPERS, key_of, papers_in, stem_of};
use super::plan::Plan;
use super::roster;
use super::secret::Secret;
use crate::check::blank_answers;
use crate::exercise::{Diagnostic, Exercise, Student, TextFile, Worked, write_atomically};
use crate::lang::{Lang, Text, exams as say, input};
use crate::problem::{Files, Request};

/// What came of setting an exam.
pub(crate) struct Set {
    pub(crate) written: usize,
    pub(crate) kept: usize,
    pub(crate) papers: PathBuf,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// Writes nothing unless every new paper can be made, and never writes over a paper or an answer file.
pub(crate) fn set_exam(plan: &Path, roster: &Path, folder: &Path, lang: Lang) -> Result<Set, Diagnostic> {
    let plan = Plan::read(plan)?;
    let students = roster::read(roster)?;
    let [papers, answers] = [PAPERS, ANSWERS].map(|name| folder.join(name));
    let mut old_papers = HashMap::new();
    for (id, path) in papers_in(&papers)? {
        old_papers.insert(key_of(&id), TextFile::read(&path)?);
    }
    let secret = Secret::of(folder, plan.digest(), !old_papers.is_empty())?;
    let mut dealer = Dealer::new(&plan, secret.seed, old_papers.values())?;

    let mut warnings = Vec::new();
    let mut files = Vec::new();
    let mut written = 0;
    for student in &students {
        if let Some(old) = old_papers.get(&key_of(&student.id)) {
            warnings.extend(on_another_owner(old, student));
            continue;
        }
        let name = format!("{}.toml", stem_of(&student.id));
        let text = dealer.paper_for(student)?;
        let paper = Exercise::load(&TextFile::new(&name, &text), Files::Nowhere)?;
        let blank = blank_answers(&Worked::new(Arc::new(paper), &Request::default())?, lang);
        // Its paper goes last, as a student who has one is passed over by the next run.
        if answers.join(&name).symlink_metadata().is_ok() {
            warnings.push(say::answers_before_paper(input::path(&answers.join(&name))).into());
        } else {
            files.push((answers.join(&name), blank));
        }
        files.push((papers.join(&name), text));
        written += 1;
    }
    secret.save()?;
    for (path, text) in files {
        write_atomically(&path, text.as_bytes(), false).map_err(|error| input::cannot_write(&path, &error))?;
    }
    warnings.extend(dealer.shortages().into_iter().map(Diagnostic::from));
    Ok(Set { written, kept: students.len() - written, papers, warnings })
}

fn on_another_owner(paper: &Arc<TextFile>, student: &Student) -> Option<Diagnostic> {
    let owner = Exercise::load(paper, Files::Nowhere).ok()?.student.filter(|owner| owner != student)?;
    Some(say::paper_of_another(Text::code(&paper.name), owner.label(), student.label()).into())
}
