//! The workbench: a question, the student's answer to it, and as much of the figure as they have earned.

use super::form::{Asked, Form};
use super::sheet::{Check, Sheet};
use crate::check::{Answer, Judgement, RowMark, Unfinished, Verdict};
use crate::exercise::Posed;
use crate::lang::{Text, screen as say};
use crate::progress::{Progress, Status};
use crate::trace::Rule;
use crate::tui::keys::{Action, Offers, Scroller};
use crate::tui::order::{Done, Order};
use crate::tui::screen::Shell;
use crate::tui::screens::lesson::practice::{Practice, followed};
use crate::tui::screens::lesson::spoilers::{Disclosures, Work, place_of};
use crate::tui::screens::traces::Traces;
use crate::tui::widgets::{Board, Pager, Typing};

/// What of its part's trace stands beside a question.
#[derive(Default)]
pub(crate) struct Stage {
    /// How many steps may be drawn.
    pub(crate) earned: usize,
    /// The step that the student's answer contradicts, or else the next that gives some of the answer.
    pub(crate) in_hand: usize,
    /// Those of the step that is contradicted.
    pub(crate) contradicted_rules: Vec<Rule>,
    /// The results whose panes are left out.
    pub(super) withheld: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Bench {
    pub(crate) selected: usize,
    /// `None` for a proof.
    pub(super) form: Option<Form>,
    pub(crate) is_typing: bool,
    /// On the last row that was checked. It outranks the verdict on the whole answer.
    pub(super) row_verdict: Option<RowMark>,
    pub(super) on_working: Text,
    pub(crate) stage: Stage,
    pub(crate) board: Board,
    pub(super) problem: Pager,
    pub(super) remarks: Pager,
}

impl Bench {
    pub(crate) fn on(selected: usize, traces: &Traces, practice: &Practice) -> Self {
        let mut bench = Self { selected: selected.min(practice.standings.len().saturating_sub(1)), ..Self::default() };
        if let Some(asked) = bench.asked(traces) {
            bench.form = Some(Form::new(&asked, &practice.standings[bench.selected].record));
        }
        bench.show_verdict(traces, practice);
        bench
    }

    pub(crate) fn question<'a>(&self, traces: &'a Traces) -> Option<&'a Posed> {
        traces.worked.questions.get(self.selected)
    }

    pub(crate) fn part(&self, traces: &Traces) -> usize {
        self.question(traces).map_or(0, |question| question.part)
    }

    pub(super) fn asked<'a>(&self, traces: &'a Traces) -> Option<Asked<'a>> {
        let question = self.question(traces)?;
        Asked::of(question, traces.solution(question.part))
    }

    pub(super) fn verdict<'a>(&'a self, practice: &'a Practice) -> Option<&'a Judgement> {
        let of_row = self.row_verdict.as_ref().map(|mark| &mark.judgement);
        of_row.or(practice.standings.get(self.selected)?.judgement.as_ref())
    }

    /// The index of the first wrong item.
    pub(super) fn wrong_item(&self, practice: &Practice) -> Option<usize> {
        let verdict = self.verdict(practice).filter(|judged| !judged.verdict.stands())?;
        self.row_verdict.as_ref().map(|mark| mark.row).or(verdict.at)
    }

    pub(crate) fn keep_draft(&self, practice: &mut Practice, progress: &mut Progress) {
        if let Some(form) = &self.form {
            practice.keep_draft(self.selected, form.text(), form.cells(), progress);
        }
    }

    /// After a verdict on the whole answer. One that is right needs no more typing.
    pub(crate) fn show_verdict(&mut self, traces: &Traces, practice: &Practice) {
        self.row_verdict = None;
        let judgement = practice.standings.get(self.selected).and_then(|standing| standing.judgement.as_ref());
        if let (Some(asked), Some(form), Some(judgement)) = (self.asked(traces), &mut self.form, judgement) {
            form.mark_whole(&asked, judgement);
            self.on_working = form.mark_working(&asked);
            self.is_typing &= judgement.verdict != Verdict::Right;
        }
        self.set_stage(traces, practice);
    }

    pub(crate) fn show_row_marks(
        &mut self,
        mut marks: Vec<RowMark>,
        traces: &Traces,
        practice: &mut Practice,
        shell: &mut Shell,
    ) {
        let (Some(asked), Some(form)) = (self.asked(traces), &mut self.form) else { return };
        form.mark_rows(&asked, &marks);
        self.on_working = form.mark_working(&asked);
        self.row_verdict = marks.pop().filter(|mark| mark.judgement.verdict != Verdict::Right);
        if let Some(mark) = self.row_verdict.as_ref().filter(|mark| mark.judgement.verdict == Verdict::Wrong) {
            practice.note_wrong_row(self.selected, &mark.judgement, &mut shell.progress);
        }
        self.set_stage(traces, practice);
    }

    pub(crate) fn set_stage(&mut self, traces: &Traces, practice: &Practice) {
        self.remarks = Pager::default();
        self.board.recentre();
        let (Some(asked), Some(form)) = (self.asked(traces), &self.form) else { return };
        let part = self.part(traces);
        let is_construction = asked.outcome.worksheet.as_ref().is_some_and(|worksheet| worksheet.is_judged_whole);
        let mut work = Work { right_items: form.right_items(&asked), contradicted_step: None };
        if let Some(judged) = self.verdict(practice).filter(|judged| judged.verdict.contradicts()) {
            // Where an entry of a code is read off, the whole tree is in sight.
            if !is_construction || judged.is_placed_by_rule() {
                work.contradicted_step = judged.step;
            }
            if let Some(at) =
                judged.at.filter(|_| !is_construction && asked.ask.path.is_empty() && self.row_verdict.is_none())
            {
                let items = asked.expected.items().map_or(0, |items| items.len());
                work.right_items.extend(if asked.outcome.is_found_backwards { at + 1..items } else { 0..at });
            }
        }
        let disclosures = Disclosures::of(traces, part);
        let mut to_come =
            disclosures.of_question(self.selected).filter(|given| !work.right_items.contains(&given.item));
        // Keys that are hidden answer another question, and the figures would show them.
        let has_secret = !traces.worked.hidden(part).is_empty() && practice.standings[self.selected].is_open();
        let earned = if has_secret { 0 } else { disclosures.steps_earned(traces, practice, self.selected, &work) };
        let next_to_come = to_come.next().map(|given| given.step);
        self.stage = Stage {
            earned,
            in_hand: work.contradicted_step.or(next_to_come).unwrap_or(earned.saturating_sub(1)),
            contradicted_rules: self.contradicted_rules(&asked, work.contradicted_step, traces, practice),
            withheld: disclosures.withheld(traces, practice, self.selected),
        };
    }

    /// Some results have their own rules to point to, as those of the step would tell which branch applies.
    fn contradicted_rules(
        &self,
        asked: &Asked,
        step: Option<usize>,
        traces: &Traces,
        practice: &Practice,
    ) -> Vec<Rule> {
        let solution = traces.solution(self.part(traces));
        let Some((chapter, at)) = step.and_then(|step| place_of(solution, step)) else { return Vec::new() };
        let cited = &asked.outcome.cited_rules;
        if cited.is_empty() || self.verdict(practice).is_some_and(Judgement::is_placed_by_rule) {
            solution.chapters[chapter].step(at).rules
        } else {
            cited.clone()
        }
    }

    pub(crate) fn offer(&self, offers: &mut Offers, traces: &Traces, practice: &Practice) {
        let (Some(question), Some(standing)) = (self.question(traces), practice.standings.get(self.selected)) else {
            return offers.quiet(&[Action::Page(1)]);
        };
        let is_last = self.selected + 1 == practice.standings.len();
        match &self.form {
            Some(form) if self.is_typing => offer_to_typist(offers, form),
            _ if standing.is_right() && !is_last => offers.essential(Action::Confirm, say::next_question()),
            Some(_) if !standing.is_right() => offers.essential(Action::Confirm, say::answer()),
            _ => {}
        }
        if self.remarks.is_clipped() {
            offers.useful(Action::Page(1), say::read_on());
        }
        if self.is_typing && self.form.as_ref().and_then(Form::sheet_in_use).is_some() {
            offers.useful(Action::Focus(1), say::cell());
        }
        if question.asked.is_none() && standing.shows_solution {
            offers.essential(Action::SelfMark(true), say::self_mark());
        }
        if !self.is_typing && practice.standings.len() > 1 {
            offers.essential(Action::Move(1), say::question());
            offers.quiet(&[Action::Jump(1)]);
        }
        if !question.hint.is_empty() && standing.record.status != Status::Right {
            offers.essential(Action::Hint, say::hint());
        }
        match &self.form {
            None => offers.essential(Action::Reveal, if standing.shows_solution { say::hide() } else { say::reveal() }),
            Some(_) if self.is_typing => offers.quiet(&[Action::Reveal]),
            Some(_) if standing.is_right() => {
                // A prompt may also ask for a reason, which only the solution gives.
                let label = if question.solution.is_empty() { say::reveal() } else { say::comments() };
                offers.useful(Action::Reveal, if standing.shows_solution { say::hide() } else { label });
                offers.useful(Action::Answer, say::change_answer());
            }
            Some(_) => {}
        }
    }

    /// What matters less than the offers of the lesson.
    pub(crate) fn offer_more(&self, offers: &mut Offers, practice: &Practice) {
        if self.problem.is_clipped() && !self.remarks.is_clipped() {
            offers.useful(Action::Page(1), say::read_on());
        }
        if self.form.is_some() && !self.is_typing {
            let standing = &practice.standings[self.selected];
            if !standing.is_right() {
                offers.useful(Action::Reveal, if standing.shows_solution { say::hide() } else { say::reveal() });
            }
            offers.quiet(&[Action::Focus(1)]);
        }
        if self.form.as_ref().is_some_and(|form| form.sheet.is_some() && self.is_typing) {
            let is_line = self.form.as_ref().is_some_and(|form| form.line.is_some());
            offers.useful(Action::OneLine, if is_line { say::as_table() } else { say::as_line() });
        }
        if self.form.is_some() {
            offers.useful(Action::Zoom, say::zoom());
        }
        offers.quiet(&[Action::Page(1)]);
    }

    /// A letter that is no command starts the answer, so that it is not lost.
    pub(crate) fn take(&mut self, typing: &Typing, traces: &Traces, practice: &Practice) {
        let (Some(asked), Some(form)) = (self.asked(traces), &mut self.form) else { return };
        let is_text = !matches!(typing, Typing::Key(_));
        self.is_typing |= is_text && !practice.standings[self.selected].is_right() && !self.board.is_zoomed;
        if self.is_typing {
            form.take(&asked, typing);
        }
    }

    pub(crate) fn start_typing(&mut self, practice: &Practice) {
        self.is_typing = self.form.is_some() && !practice.standings[self.selected].is_right();
    }

    fn select(&mut self, index: usize, traces: &Traces, practice: &mut Practice, shell: &mut Shell) {
        self.keep_draft(practice, &mut shell.progress);
        if index.min(practice.standings.len().saturating_sub(1)) != self.selected {
            *self = Self::on(index, traces, practice);
        }
    }

    pub(crate) fn act(&mut self, action: Action, traces: &Traces, practice: &mut Practice, shell: &mut Shell) -> Order {
        let selected = self.selected;
        match action {
            Action::Page(by) => self.turn_page(by),
            Action::Wheel(Scroller::Problem, by) => self.problem.scroll(2 * by),
            Action::Wheel(Scroller::Remarks, by) => self.remarks.scroll(2 * by),
            Action::Zoom | Action::Wheel(..) => self.board.act(action),
            _ if self.board.is_zoomed => self.board.act(action),
            Action::Question(index) => self.select(index, traces, practice, shell),
            Action::Hint => practice.toggle_hint(selected, &mut shell.progress),
            Action::Reveal => {
                practice.toggle_solution(selected, &mut shell.progress);
                self.set_stage(traces, practice);
            }
            Action::SelfMark(is_right) => practice.mark_by_hand(selected, is_right, &mut shell.progress),
            _ if self.is_typing => return self.act_on_form(action, traces, practice, shell),
            Action::Move(by) => self.select(selected.saturating_add_signed(by), traces, practice, shell),
            Action::Jump(by) => self.select(if by < 0 { 0 } else { usize::MAX }, traces, practice, shell),
            Action::Confirm if practice.standings[selected].is_right() => {
                let part = self.part(traces);
                self.select(selected + 1, traces, practice, shell);
                // A new part has a problem to read first.
                if self.part(traces) == part {
                    self.start_typing(practice);
                }
            }

            Action::Confirm | Action::Answer => self.is_typing = self.form.is_some(),
            Action::Select(_) => {
                self.is_typing = self.form.is_some();
                return self.act_on_form(action, traces, practice, shell);
            }
            _ => self.board.act(action),
        }
        Order::Stay
    }

    /// The problem stands above the remarks, so it is the first to go back and the last to go on.
    fn turn_page(&self, by: isize) {
        let in_turn = if by < 0 { [&self.problem, &self.remarks] } else { [&self.remarks, &self.problem] };
        if let Some(pager) = in_turn.into_iter().find(|pager| pager.can_turn(by)) {
            pager.turn(by);
        }
    }

    fn act_on_form(&mut self, action: Action, traces: &Traces, practice: &mut Practice, shell: &mut Shell) -> Order {
        let (Some(asked), Some(form)) = (self.asked(traces), &mut self.form) else { return Order::Stay };
        match action {
            Action::Leave => {
                self.is_typing = false;
                self.keep_draft(practice, &mut shell.progress);
            }
            Action::OneLine if !form.switch(&asked) => shell.tell(say::fits_no_table()),
            Action::Confirm => {
                let was_on_last_row =
                    form.sheet_in_use().is_some_and(|sheet| sheet.focus.row + 1 == sheet.fields.len());
                let row_before = form.sheet_in_use().map(|sheet| sheet.focus.row);
                let check = form.enter(&asked);
                let unfinished = form.sheet_in_use().and_then(Sheet::unfinished_row);
                if let Some(row) = unfinished.filter(|&row| was_on_last_row && Some(row) != row_before) {
                    shell.tell(say::row_unfinished(row + 1));
                }
                if check != Check::Nothing {
                    self.keep_draft(practice, &mut shell.progress);
                    return if check == Check::Whole {
                        practice.judge(Some(self.selected))
                    } else {
                        self.judge_rows(&asked, traces, practice)
                    };
                }
            }
            _ => form.sheet_in_use_mut().into_iter().for_each(|sheet| sheet.act(action)),
        }
        Order::Stay
    }

    fn judge_rows(&self, asked: &Asked, traces: &Traces, practice: &Practice) -> Order {
        let Some(sheet) = self.form.as_ref().and_then(Form::sheet_in_use) else { return Order::Stay };
        let others = practice.answers(None).into_iter().filter(|(index, _)| *index != self.selected);
        let unfinished = Unfinished {
            question: Answer { part: self.part(traces), ask: asked.ask.clone(), typed: String::new() },
            others: others.map(|(_, answer)| answer).collect(),
            grid: sheet.grid.clone(),
            theirs: sheet.rows(),
            ours: asked.our_rows(&sheet.grid),
        };
        let worked = traces.worked.clone();
        Order::work(move || match unfinished.judge(&worked) {
            Ok((marks, requests)) => Done::RowsJudged { marks, followed: followed(&worked, requests) },
            Err(fault) => Done::Failed(fault),
        })
    }
}

fn offer_to_typist(offers: &mut Offers, form: &Form) {
    let Some(sheet) = form.sheet_in_use() else { return offers.essential(Action::Confirm, say::check()) };
    let label = match sheet.next_check() {
        Check::Nothing => say::next_cell(),
        Check::Rows => say::check_row(),
        Check::Whole => say::check_all(),
    };
    offers.essential(Action::Confirm, label);
    offers.quiet(&[Action::Move(1)]);
}
