//! An exercise's questions: answering, hints, solutions, and what is kept of them.

use std::sync::Arc;

use super::app::Shell;
use super::form::Form;
use super::keys::Action;
use super::paint::Seen;
use crate::check::{self, Answer, Judgement, Verdict};
use crate::exercise::{Posed, Worked};
use crate::lang::{input, screen as say};
use crate::problem::{Request, toml_string};
use crate::progress::{Record, Status};

mod page;

/// Where the student stands on one question.
#[derive(Default)]
struct Standing {
    record: Record,
    judgement: Option<Judgement>,
    shows_hint: bool,
    shows_solution: bool,
}

pub(super) struct Questions {
    worked: Arc<Worked>,
    standings: Vec<Standing>,
    selected: usize,
    pub(super) form: Option<Form>,
    /// Lines scrolled away from the selected question.
    offset: isize,
}

impl Questions {
    /// Opens on the first question that is not yet right. Saved answers are judged again.
    pub(super) fn new(worked: Arc<Worked>, shell: &mut Shell) -> Self {
        let standing = |(question, number): (&Posed, usize)| Standing {
            record: shell.progress.record(&worked.exercise.home, number, question),
            ..Standing::default()
        };
        let standings: Vec<Standing> = worked.questions.iter().zip(1..).map(standing).collect();
        let selected = standings.iter().position(|standing| standing.record.status != Status::Right).unwrap_or(0);
        let questions = Self { worked, standings, selected, form: None, offset: 0 };
        questions.judge(None, shell);
        questions
    }

    /// Keeps the student's place and text when the file has been loaded again.
    pub(super) fn resume(&mut self, before: Self) {
        self.selected = before.selected.min(self.standings.len().saturating_sub(1));
        if let Some(form) = before.form {
            self.open_form(&form.typed());
        }
    }

    fn current(&self) -> Option<(&Posed, &Standing)> {
        self.worked.questions.get(self.selected).zip(self.standings.get(self.selected))
    }

    pub(super) fn part(&self) -> usize {
        self.current().map_or(0, |(question, _)| question.part)
    }

    /// To the first question of a part, unless the selected one is in it.
    pub(super) fn go_to_part(&mut self, part: usize) {
        if self.part() != part {
            self.select(
                self.worked.questions.iter().position(|question| question.part >= part).unwrap_or(self.selected),
            );
        }
    }

    fn select(&mut self, index: usize) {
        (self.selected, self.offset) = (index.min(self.standings.len().saturating_sub(1)), 0);
    }

    /// The result, and its item, where the selected answer goes wrong.
    pub(super) fn parting(&self) -> Option<(&str, usize)> {
        let (question, standing) = self.current()?;
        let ((ask, _), judged) = (question.asked.as_ref()?, standing.judgement.as_ref()?);
        let item = ask.item(&self.worked.solutions[question.part]).or(judged.at).unwrap_or(0);
        matches!(judged.verdict, Verdict::Wrong | Verdict::OtherConvention).then_some((&ask.result, item))
    }

    /// Whether an action would do anything now.
    pub(super) fn offers(&self, action: Action) -> bool {
        let holds = |test: fn(&Posed, &Standing) -> bool| {
            self.current().is_some_and(|(question, standing)| test(question, standing))
        };
        match action {
            Action::Parting => self.parting().is_some(),
            Action::SelfMark(_) => holds(|question, standing| question.asked.is_none() && standing.shows_solution),
            Action::Answer => holds(|question, _| question.asked.is_some()),
            Action::Hint => holds(|question, _| !question.hint.is_empty()),
            Action::Check | Action::Focus(_) => self.form.as_ref().is_some_and(Form::is_grid),
            _ => true,
        }
    }

    fn open_form(&mut self, typed: &str) {
        let Some((question, (ask, expected))) =
            self.current().and_then(|(question, _)| Some((question, question.asked.as_ref()?)))
        else {
            return;
        };
        let secret = self.worked.solutions[question.part]
            .outcome(&ask.result)
            .is_some_and(|outcome| outcome.output.secret_names);
        (self.form, self.offset) = (Some(Form::new(expected, secret, typed)), 0);
    }

    fn save(&self, changed: &[usize], shell: &mut Shell) {
        shell.progress.save(
            &self.worked.exercise.home,
            &changed.iter().map(|&index| (index + 1, self.standings[index].record.clone())).collect::<Vec<_>>(),
        );
    }

    /// Closes the form, and saves what it holds as an answer not yet judged.
    pub(super) fn keep_draft(&mut self, shell: &mut Shell) {
        let (Some(typed), Some(standing)) =
            (self.form.take().map(|form| form.typed()), self.standings.get_mut(self.selected))
        else {
            return;
        };
        if typed != standing.record.answer {
            (standing.record.answer, standing.record.status, standing.judgement) = (typed, Status::Open, None);
            self.save(&[self.selected], shell);
        }
    }

    /// A drill or a typed problem has no place in the progress file. Writes it and its answers beside that file, and
    /// gives the answers as an answer file.
    pub(super) fn keep_unsaved(&mut self, shell: &mut Shell) -> String {
        self.keep_draft(shell);
        let exercise = &self.worked.exercise;
        let is_unfinished =
            |standing: &Standing| !standing.record.answer.is_empty() && standing.record.status != Status::Right;
        if !exercise.home.is_empty() || !self.standings.iter().any(is_unfinished) {
            return String::new();
        }
        let mut answers = String::new();
        for ((question, standing), number) in self.worked.questions.iter().zip(&self.standings).zip(1usize..) {
            let Some((ask, _)) = question.asked.as_ref().filter(|_| !standing.record.answer.is_empty()) else {
                continue;
            };
            // The scratchpad asks for every result, so its numbers are not those of its file.
            let label = if question.is_written { number.to_string() } else { ask.to_string() };
            answers += &format!("{label} = {}\n", toml_string(&standing.record.answer));
        }
        let kept =
            shell.progress.unsaved.as_ref().and_then(|folder| folder.keep_answers(&exercise.as_file(), &answers).ok());
        let place = kept.map(|[problem, answers]| say::answers_kept(input::path(&problem), input::path(&answers)));
        format!("# {}\n{answers}", shell.look.text(&say::answers_unsaved().then(place)))
    }

    /// Judges the answer just `given` together with those judged before, as each bears on the others.
    fn judge(&self, given: Option<usize>, shell: &mut Shell) {
        let answer = |(index, (question, standing)): (usize, (&Posed, &Standing))| {
            let counts = (given == Some(index) || standing.record.status != Status::Open)
                && !standing.record.answer.trim().is_empty();
            let (ask, _) = question.asked.clone().filter(|_| counts)?;
            Some((index, Answer { part: question.part, ask, typed: standing.record.answer.clone() }))
        };
        let (indices, answers): (Vec<usize>, Vec<Answer>) =
            self.worked.questions.iter().zip(&self.standings).enumerate().filter_map(answer).unzip();
        if answers.is_empty() {
            return;
        }
        let worked = self.worked.clone();
        let work = move || {
            let (judgements, requests) = check::judge(&worked, &answers)?;
            let follow = |(request, part): (Option<Request>, &crate::exercise::Part)| {
                part.problem.as_ref()?.solve(&request?).ok()
            };
            Ok::<_, crate::exercise::Diagnostic>((
                judgements,
                requests.into_iter().zip(&worked.exercise.parts).map(follow).collect::<Vec<_>>(),
            ))
        };
        shell.work = Some(shell.worker.start(false, work, move |app, judged| {
            let Some((lesson, shell)) = app.lesson() else { return };
            match judged {
                Ok((judgements, followed)) => {
                    followed.into_iter().enumerate().for_each(|(part, solution)| lesson.stepper.follow(part, solution));
                    lesson.questions.mark(indices.into_iter().zip(judgements), given, shell);
                }
                Err(fault) => shell.complain(fault),
            }
        }));
    }

    fn mark(&mut self, judgements: impl Iterator<Item = (usize, Judgement)>, given: Option<usize>, shell: &mut Shell) {
        let mut changed = Vec::new();
        for (index, judgement) in judgements {
            let (standing, is_new) = (&mut self.standings[index], given == Some(index));
            let before = standing.record.clone();
            standing.record.attempts += u32::from(is_new && judgement.verdict != Verdict::Unreadable);
            standing.record.status = match (judgement.verdict, before.status) {
                (Verdict::Right, _) => Status::Right,
                (Verdict::Unreadable, status) | (_, status @ Status::Revealed) => status,
                _ => Status::Tried,
            };
            changed.extend((standing.record != before).then_some(index));
            let stays_open = is_new && judgement.verdict == Verdict::Unreadable;
            standing.judgement = Some(judgement);
            if stays_open {
                self.open_form(&before.answer);
            }
        }
        self.save(&changed, shell);
    }

    pub(super) fn reset(&mut self, shell: &mut Shell) {
        shell.progress.reset(Some(&self.worked.exercise.home));
        *self = Self::new(self.worked.clone(), shell);
    }

    pub(super) fn act(&mut self, action: Action, shell: &mut Shell, seen: &Seen) {
        let scrolled = |by: isize| seen.offsets.first().map_or(0, |offset| offset.1) + by;
        let is_right = self.current().is_some_and(|(_, standing)| standing.record.status == Status::Right);
        let [can_answer, has_hint] = [Action::Answer, Action::Hint].map(|action| self.offers(action));
        match (action, &mut self.form) {
            (Action::Page(by), _) => self.offset = scrolled(10 * by),
            (Action::Wheel(_, by), _) => self.offset = scrolled(3 * by),
            (Action::Leave, Some(_)) => self.keep_draft(shell),
            (_, Some(form)) => {
                self.offset = 0;
                if form.act(action) {
                    self.keep_draft(shell);
                    self.judge(Some(self.selected), shell);
                }
            }
            (Action::Move(by), None) => self.select(self.selected.saturating_add_signed(by)),
            (Action::Jump(by), None) => self.select(if by < 0 { 0 } else { usize::MAX }),
            (Action::Select(index), None) if index != self.selected => self.select(index),
            (Action::Confirm, None) if is_right => self.select(self.selected + 1),
            (Action::Confirm | Action::Answer | Action::Select(_), None) if can_answer => {
                self.open_form(&self.standings[self.selected].record.answer.clone())
            }
            (Action::Hint, None) if !has_hint => shell.tell(say::no_hint()),
            (_, None) => self.disclose(action, shell),
        }
    }

    fn disclose(&mut self, action: Action, shell: &mut Shell) {
        let marks_itself = self.offers(Action::SelfMark(true));
        let Some(standing) = self.standings.get_mut(self.selected) else { return };
        let before = standing.record.status;
        match action {
            Action::Hint => standing.shows_hint ^= true,
            Action::Reveal | Action::Confirm | Action::Select(_) => {
                standing.shows_solution ^= true;
                // A draft that was never judged must not come to count as an answer.
                let is_draft = before == Status::Open && !standing.record.answer.is_empty();
                standing.record.status = if before == Status::Right || is_draft { before } else { Status::Revealed };
            }
            Action::SelfMark(right) if marks_itself => {
                standing.record.status = if right { Status::Right } else { Status::Tried }
            }
            _ => {}
        }
        self.offset = 0;
        if standing.record.status != before {
            self.save(&[self.selected], shell);
        }
    }
}
