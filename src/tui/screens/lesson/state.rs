//! The parts of an open exercise, and the ways from one to another.

use super::bench::Bench;
use super::guide::{Guide, Route};
use super::player::Player;
use super::practice::Practice;
use super::saving::Extract;
use super::spoilers::{Disclosures, place_of};
use super::watcher::Watcher;
use crate::exercise::{Diagnostic, Worked};
use crate::lang::{Text, screen as say};
use crate::problem::{Level, Problem};
use crate::progress::Progress;
use crate::trace::Solution;
use crate::tui::order::{Followed, MethodPage, Opening, Order};
use crate::tui::screen::Shell;
use crate::tui::screens::steps::Steps;
use crate::tui::screens::traces::Traces;

/// What its dialog is about.
pub(super) enum Asked {
    Step,
    Question,
    Extract,
    WhereToWrite(Extract),
    Forgetting,
}

pub(crate) struct Lesson {
    pub(super) traces: Traces,
    pub(super) practice: Practice,
    pub(super) bench: Bench,
    pub(super) steps: Steps,
    /// It lies over the workbench or the steps.
    pub(super) guide: Option<Guide>,
    pub(super) on_steps: bool,
    /// Going back from the steps leads to the questions, unless it opened on the steps.
    pub(super) opened_on_steps: bool,
    /// Whether it was opened from the scratchpad.
    pub(super) is_homework: bool,
    pub(super) player: Player,
    /// Of a drill.
    pub(super) level: Option<Level>,
    pub(super) watcher: Option<Watcher>,
    pub(super) asked: Option<Asked>,
    /// Those of the part whose steps were last looked at. Only a cache.
    disclosures: Option<(usize, Disclosures)>,
}

impl Lesson {
    /// Opens on the first question that is not yet right.
    pub(crate) fn new(worked: Worked, opening: Opening, shell: &mut Shell) -> Self {
        shell.progress.set_last(&worked.exercise.home);
        if let Some(doubt) = worked.warnings().first() {
            shell.tell(doubt.warning());
        }
        let traces = Traces::new(worked);
        let worked = &traces.worked;
        let mut practice = Practice::new(worked, &shell.progress);
        let is_homework = opening.homework.is_some();
        practice.take_up(opening.homework.unwrap_or_default());
        for (standing, record) in practice.standings.iter_mut().zip(opening.handed_in) {
            standing.record = record;
        }
        let steps = Steps::new(&traces, 0);
        let is_to_be_read = (worked.exercise.is_example && !practice.is_under_way()) || worked.questions.is_empty();
        let on_steps = steps.len() > 0 && opening.on_steps.unwrap_or(is_to_be_read);
        let results = worked.questions.iter().map(|question| question.asked.as_ref().map(|(ask, _)| &ask.result));
        let named = results.into_iter().position(|result| result.is_some() && result == opening.result.as_ref());
        let selected =
            opening.question.or(named).or(practice.standings.iter().position(|standing| !standing.is_right()));
        Self {
            bench: Bench::on(selected.unwrap_or(0), &traces, &practice),
            traces,
            practice,
            steps,
            guide: None,
            on_steps,
            opened_on_steps: on_steps,
            is_homework,
            player: Player::new(),
            level: opening.level,
            watcher: opening.entry.and_then(Watcher::of),
            asked: if opening.lists_questions { Some(Asked::Question) } else { None },
            disclosures: None,
        }
    }

    pub(super) fn part(&self) -> usize {
        match (&self.guide, self.steps.part()) {
            (Some(guide), _) => guide.route.part,
            (None, Some(part)) if self.on_steps => part,
            _ => self.bench.part(&self.traces),
        }
    }

    /// The part in hand if it has a problem, and else the next that has.
    pub(super) fn part_with_problem(&self) -> Option<usize> {
        let parts = self.traces.worked.solutions.len();
        (self.part()..parts).chain(0..self.part()).find(|&part| self.traces.problem(part).is_some())
    }

    pub(super) fn problem(&self) -> Option<&Problem> {
        self.traces.problem(self.part_with_problem()?)
    }

    /// The rules of the chapter on the screen, or of every chapter of the part in hand.
    pub(super) fn method_page(&self) -> Option<MethodPage> {
        let mut page = MethodPage::of(self.problem()?.codec, self.traces.solution(self.part_with_problem()?));
        if let Some((chapter, ..)) = self.guide.as_ref().and_then(|guide| guide.chapter(&self.traces)) {
            page.chapters = vec![(chapter.title(), chapter.rules())];
        } else if self.on_steps {
            let here =
                self.steps.here(&self.traces, |chapter, at| (chapter.title(), chapter.rules(), chapter.step(at).rules));
            if let Some((title, rules, applied)) = here.filter(|(.., applied)| !applied.is_empty()) {
                page = MethodPage { chapters: vec![(title, rules)], applied, ..page };
            }
        } else if !self.bench.stage.contradicted_rules.is_empty()
            && let Some((chapter, _)) = place_of(self.traces.solution(self.part()), self.bench.stage.in_hand)
        {
            page.chapters = vec![page.chapters.swap_remove(chapter)];
            page.applied.clone_from(&self.bench.stage.contradicted_rules);
        }
        Some(page)
    }

    pub(super) fn keep_draft(&mut self, progress: &mut Progress) {
        self.bench.keep_draft(&mut self.practice, progress);
    }

    /// At the step that the student's own work has come to.
    pub(super) fn show_steps(&mut self, shell: &mut Shell) {
        self.keep_draft(&mut shell.progress);
        let Some(part) = self.part_with_problem() else { return };
        let earned = if part == self.part() { self.bench.stage.earned } else { 0 };
        self.steps.go_into(part, earned.saturating_sub(1));
        self.on_steps = true;
    }

    /// At the first question of the part in hand, unless the selected one is in it.
    pub(super) fn show_questions(&mut self) {
        let part = self.part();
        let first = self.traces.worked.questions.iter().position(|question| question.part >= part);
        if let Some(first) = first.filter(|_| self.bench.part(&self.traces) != part) {
            self.bench = Bench::on(first, &self.traces, &self.practice);
        }
        self.on_steps = false;
    }

    pub(super) fn can_guide(&self) -> bool {
        let has_steps = !self.traces.solution(self.part()).chapters.is_empty();
        has_steps
            && (self.on_steps || self.bench.question(&self.traces).is_some_and(|question| question.asked.is_some()))
    }

    pub(super) fn start_guide(&mut self, shell: &mut Shell) {
        self.keep_draft(&mut shell.progress);
        let part = self.part();
        if self.on_steps {
            let route = Route::through_solution(&self.traces, part, self.steps.step_in_part() + 1);
            self.guide = Some(Guide::new(route, &self.traces));
            return;
        }
        let selected = self.bench.selected;
        if let Some(earlier) = self.question_behind_secret(selected) {
            return shell.tell(say::answer_first(earlier + 1));
        }
        let route = Route::to_question(&self.traces, &self.practice, selected, self.bench.stage.earned);
        if let Some(earlier) = route.builds_on() {
            shell.tell(say::builds_on(earlier + 1));
        }
        self.practice.note_help(selected, &mut shell.progress);
        self.guide = Some(Guide::new(route, &self.traces));
    }

    /// Where a question's part has hidden keys, which its figures show: the latest earlier question that is open.
    fn question_behind_secret(&self, question: usize) -> Option<usize> {
        let worked = &self.traces.worked;
        let part = worked.questions[question].part;
        if worked.hidden(part).is_empty() {
            return None;
        }
        (0..question)
            .rfind(|&earlier| worked.questions[earlier].part < part && self.practice.standings[earlier].is_open())
    }

    pub(super) fn stop_guide(&mut self) {
        let Some(guide) = self.guide.take() else { return };
        if self.on_steps {
            self.steps.go_into(guide.route.part, guide.next.saturating_sub(1));
        } else {
            self.bench.set_stage(&self.traces, &self.practice);
        }
    }

    /// A question is helped once a step that gives some of its answer has been in sight.
    pub(super) fn note_what_is_seen(&mut self, progress: &mut Progress) {
        let part = self.part();
        let seen = match &self.guide {
            Some(guide) => guide.next,
            None if self.on_steps => self.steps.step_in_part() + 1,
            None => return,
        };
        if self.disclosures.as_ref().is_none_or(|(known, _)| *known != part) {
            self.disclosures = Some((part, Disclosures::of(&self.traces, part)));
        }
        let Some((_, disclosures)) = &self.disclosures else { return };
        for (index, question) in self.traces.worked.questions.iter().enumerate() {
            // After the steps that were looked through, any answer may have been shown.
            let is_past_all = question.part == part && question.asked.is_some() && seen > disclosures.steps;
            if is_past_all || disclosures.first_step(index).is_some_and(|first| first < seen) {
                self.practice.note_help(index, progress);
            }
        }
    }

    /// For what shows a part's results without its steps.
    pub(super) fn note_help_with_part(&mut self, progress: &mut Progress) {
        let worked = self.traces.worked.clone();
        for (number, _) in worked.questions_of(self.part()).filter(|(_, question)| question.asked.is_some()) {
            self.practice.note_help(number - 1, progress);
        }
    }

    pub(super) fn follow(&mut self, followed: Followed) {
        for (part, solution) in followed.into_iter().enumerate() {
            self.follow_part(part, solution);
        }
    }

    pub(super) fn follow_part(&mut self, part: usize, solution: Option<Solution>) {
        if self.traces.follow(part, solution) {
            self.steps = Steps::new(&self.traces, self.steps.position());
            self.disclosures = None;
        }
    }

    /// Keeps the student's place and text. Gives the order to judge their answers again.
    pub(super) fn reload(&mut self, worked: Result<Worked, Diagnostic>, shell: &mut Shell) -> Order {
        if let Some(watcher) = &mut self.watcher {
            watcher.fault = worked.as_ref().err().cloned();
        }
        let Ok(worked) = worked else {
            shell.tell(Text::Empty);
            return Order::Stay;
        };
        self.keep_draft(&mut shell.progress);
        shell.tell(say::reloaded().then(worked.warnings().first().map(Diagnostic::warning)));
        self.traces = Traces::new(worked);
        self.steps = Steps::new(&self.traces, self.steps.position());
        self.on_steps &= self.steps.len() > 0;
        self.guide = None;
        self.disclosures = None;
        self.read_progress(self.bench.selected, &shell.progress)
    }

    /// Gives the order to judge the saved answers.
    pub(super) fn read_progress(&mut self, selected: usize, progress: &Progress) -> Order {
        let was_typing = self.bench.is_typing;
        self.practice = Practice::new(&self.traces.worked, progress);
        self.bench = Bench::on(selected, &self.traces, &self.practice);
        self.bench.is_typing =
            was_typing && self.bench.question(&self.traces).is_some_and(|question| question.asked.is_some());
        self.practice.judge(None)
    }
}
