//! Where the student stands on each question of an exercise, and what is kept of that.

use std::sync::Arc;

use crate::check::{self, Answer, Judgement, Row, Verdict};
use crate::exercise::{Diagnostic, Worked};
use crate::problem::Request;
use crate::progress::{Progress, Record, Slip, Status};
use crate::tui::order::{Done, Followed, Homework, Order};
use crate::tui::screen::Shell;
use crate::tui::screens::unsaved::keep_answers;

#[derive(Default)]
pub(crate) struct Standing {
    pub(super) record: Record,
    pub(super) judgement: Option<Judgement>,
    pub(super) shows_hint: bool,
    pub(super) shows_solution: bool,
}

impl Standing {
    pub(super) fn is_right(&self) -> bool {
        self.record.status == Status::Right
    }

    /// Whether its answer must still be kept from the student.
    pub(super) fn is_open(&self) -> bool {
        !self.shows_solution && matches!(self.record.status, Status::Open | Status::Tried)
    }
}

pub(crate) struct Practice {
    worked: Arc<Worked>,
    /// One for each question.
    pub(super) standings: Vec<Standing>,
}

/// For each part, its solution under the request that follows the student, if there is one.
pub(super) fn followed(worked: &Worked, requests: Vec<Option<Request>>) -> Followed {
    let parts = worked.exercise.parts.iter().zip(requests);
    parts.map(|(part, request)| part.problem.as_ref()?.solve(&request?).ok()).collect()
}

impl Practice {
    pub(super) fn new(worked: &Arc<Worked>, progress: &Progress) -> Self {
        let mut standings = Vec::new();
        for (question, number) in worked.questions.iter().zip(1..) {
            let record = progress.record(&worked.exercise.home, number, question);
            standings.push(Standing { record, ..Standing::default() });
        }
        Self { worked: worked.clone(), standings }
    }

    pub(super) fn take_up(&mut self, mut homework: Homework) {
        for (question, standing) in self.worked.questions.iter().zip(&mut self.standings) {
            if let Some(record) = question.asked.as_ref().and_then(|(ask, _)| homework.remove(&ask.to_string())) {
                standing.record = record.carried_to(question);
            }
        }
    }

    pub(super) fn as_homework(&self) -> Homework {
        let mut homework = Homework::new();
        for (question, standing) in self.worked.questions.iter().zip(&self.standings) {
            homework.extend(question.asked.as_ref().map(|(ask, _)| (ask.to_string(), standing.record.clone())));
        }
        homework
    }

    /// Whether some questions have been worked on, and some are left.
    pub(super) fn is_under_way(&self) -> bool {
        let is_begun = |standing: &Standing| !standing.record.answer.is_empty();
        self.standings.iter().any(is_begun) && !self.standings.iter().all(Standing::is_right)
    }

    /// Changes a record, and saves it if that made a difference.
    fn change(&mut self, index: usize, progress: &mut Progress, change: impl FnOnce(&mut Record)) {
        let record = &mut self.standings[index].record;
        let before = record.clone();
        change(record);
        if *record != before {
            progress.save(&self.worked.exercise.home, &[(index + 1, record.clone())]);
        }
    }

    /// Saves what has been typed, as an answer not yet judged.
    pub(super) fn keep_draft(&mut self, index: usize, line: String, cells: Vec<Row>, progress: &mut Progress) {
        let is_new = line != self.standings[index].record.answer;
        if is_new {
            self.standings[index].judgement = None;
        }
        self.change(index, progress, |record| {
            if is_new {
                record.helped |= record.status == Status::Revealed;
                record.status = Status::Open;
                record.answer = line;
            }
            record.cells = cells;
        });
    }

    /// Help counts only if it comes before the right answer.
    pub(super) fn note_help(&mut self, index: usize, progress: &mut Progress) {
        self.change(index, progress, |record| record.helped |= record.status != Status::Right);
    }

    pub(super) fn toggle_hint(&mut self, index: usize, progress: &mut Progress) {
        self.standings[index].shows_hint ^= true;
        self.note_help(index, progress);
    }

    pub(super) fn toggle_solution(&mut self, index: usize, progress: &mut Progress) {
        self.standings[index].shows_solution ^= true;
        // A proof is marked by reading its solution, so that is no help.
        if self.worked.questions[index].asked.is_some() && !self.standings[index].is_right() {
            self.note_help(index, progress);
            self.note_slip(index, None, progress);
        }
        self.change(index, progress, |record| {
            // A draft that was never judged must not come to count as an answer.
            let is_draft = record.status == Status::Open && !record.answer.is_empty();
            if record.status != Status::Right && !is_draft {
                record.status = Status::Revealed;
            }
        });
    }

    pub(super) fn mark_by_hand(&mut self, index: usize, is_right: bool, progress: &mut Progress) {
        self.change(index, progress, |record| record.status = if is_right { Status::Right } else { Status::Tried });
    }

    /// The codec and the result that a question is about.
    fn subject(&self, index: usize) -> Option<(&'static str, &str)> {
        let question = &self.worked.questions[index];
        let (ask, _) = question.asked.as_ref()?;
        Some((self.worked.exercise.parts[question.part].problem.as_ref()?.codec.name, &ask.result))
    }

    fn note_slip(&self, index: usize, mistake: Option<&str>, progress: &mut Progress) {
        if let Some(slip) = Slip::in_answer(&self.worked, &self.worked.questions[index], mistake) {
            progress.add_slip(&slip);
        }
    }

    /// A row that is wrong costs an attempt, as a whole answer does.
    pub(super) fn note_wrong_row(&mut self, index: usize, judgement: &Judgement, progress: &mut Progress) {
        self.change(index, progress, |record| record.attempts += 1);
        self.note_slip(index, judgement.mistake, progress);
    }

    /// Those that have been judged, and the one just `given`. Each is with its question's index.
    pub(super) fn answers(&self, given: Option<usize>) -> Vec<(usize, Answer)> {
        let mut answers = Vec::new();
        for (index, (question, standing)) in self.worked.questions.iter().zip(&self.standings).enumerate() {
            let counts = given == Some(index) || standing.record.status != Status::Open;
            let typed = standing.record.answer.clone();
            if let Some((ask, _)) = question.asked.as_ref().filter(|_| counts && !typed.trim().is_empty()) {
                answers.push((index, Answer { part: question.part, ask: ask.clone(), typed }));
            }
        }
        answers
    }

    /// Judges the answer just `given` together with those judged before, as each bears on the others.
    pub(super) fn judge(&self, given: Option<usize>) -> Order {
        let (indices, answers): (Vec<usize>, Vec<Answer>) = self.answers(given).into_iter().unzip();
        if answers.is_empty() {
            return Order::Stay;
        }
        let worked = self.worked.clone();
        let judge = move || -> Result<Done, Diagnostic> {
            let (judgements, requests) = check::judge(&worked, &answers)?;
            let verdicts = indices.into_iter().zip(judgements).collect();
            Ok(Done::Judged { verdicts, given, followed: followed(&worked, requests) })
        };
        Order::work(|| judge().unwrap_or_else(Done::Failed))
    }

    pub(super) fn mark(&mut self, verdicts: Vec<(usize, Judgement)>, given: Option<usize>, progress: &mut Progress) {
        for (index, judgement) in verdicts {
            let verdict = judgement.verdict;
            let is_attempt = given == Some(index) && verdict != Verdict::Unreadable;
            self.change(index, progress, |record| {
                record.attempts += u32::from(is_attempt);
                record.status = match (verdict, record.status) {
                    (Verdict::Right, _) => Status::Right,
                    (Verdict::Unreadable, status) | (_, status @ Status::Revealed) => status,
                    _ => Status::Tried,
                };
            });
            let record = &self.standings[index].record;
            let is_mastered = verdict == Verdict::Right && record.attempts == 1 && !record.helped;
            match self.subject(index) {
                _ if is_attempt && verdict == Verdict::Wrong => self.note_slip(index, judgement.mistake, progress),
                Some((codec, result)) if is_attempt && is_mastered => progress.forget_slips(codec, result),
                _ => {}
            }
            self.standings[index].judgement = Some(judgement);
        }
    }

    pub(super) fn keep_unsaved(&self, shell: &Shell) -> String {
        let exercise = &self.worked.exercise;
        if !exercise.home.is_empty() {
            return String::new();
        }
        let mut records = Vec::new();
        for ((question, standing), number) in self.worked.questions.iter().zip(&self.standings).zip(1usize..) {
            let Some((ask, _)) = &question.asked else { continue };
            // The scratchpad asks for every result, so its numbers are not those of its file.
            let label = if question.is_written || exercise.is_paper() { number.to_string() } else { ask.to_string() };
            records.push((label, &standing.record));
        }
        keep_answers(&exercise.as_file(), records, shell)
    }
}
