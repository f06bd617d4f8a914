//! How guided mode is drawn: the state, the steps that have just passed, and the decision to take.

use ratatui::layout::Rect;

use super::state::Guide;
use crate::check::{self, Verdict};
use crate::exercise::Setting;
use crate::lang::{Text, common, screen as say};
use crate::trace::{Chapter, Rule, Task};
use crate::tui::keys::Action;
use crate::tui::screens::lesson::spoilers::{place_of, without};
use crate::tui::screens::traces::Traces;
use crate::tui::widgets::area::{inset, start_showing, take_bottom, take_top, text_width};
use crate::tui::widgets::{ACTIVE, BOLD, Canvas, FAINT, Figure, Line, PLAIN, Tone, prose};

/// The most lines of options in sight.
const OPTION_LINES: usize = 3;
/// The most steps that are told of at once.
const STEPS_TOLD: usize = 4;

impl Guide {
    /// The chapter in sight, with its index, and the place there of the step that is asked for or was last taken.
    pub(crate) fn chapter<'a>(&self, traces: &'a Traces) -> Option<(&'a dyn Chapter, usize, usize)> {
        let solution = traces.solution(self.route.part);
        let step = if self.task().is_some() { self.next } else { self.next.saturating_sub(1) };
        let (index, at) = place_of(solution, step)?;
        Some((solution.chapters[index].as_ref(), index, at))
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, mut area: Rect, traces: &Traces) {
        let columns = text_width(area);
        let height = usize::from(area.height);
        let figure = self.figure(traces);
        let mut asking = self.feedback_lines(canvas, columns);
        asking.truncate(height / 3);
        asking.extend(self.task_lines(canvas, columns));

        // The same rows are kept for words at each step, so that the panes stay still.
        let rows_of_words = (height * 9 / 20).min(14).max(asking.len());
        let mut above = area;
        take_bottom(&mut above, rows_of_words);
        let plan = self.board.plan(canvas, above, &figure);
        self.board.draw(canvas, &plan, &figure);
        take_top(&mut area, plan.rows);

        let room = usize::from(area.height).saturating_sub(asking.len());
        let mut rule = Vec::new();
        if !plan.has_method() && !self.has_just_slipped() {
            rule = if self.is_deciding() {
                prose::leading_rules(canvas, &figure.rules, &figure.applied, columns, room)
            } else {
                prose::applied_rules(canvas, &figure.rules, &figure.applied, columns, room / 2)
            };
            rule.truncate(room);
        }
        let mut lines = self.passed_lines(canvas, traces, columns, room - rule.len());
        lines.extend(rule);
        lines.extend(asking);
        canvas.lines(inset(area), &lines);
    }

    fn is_deciding(&self) -> bool {
        self.tasks.iter().any(|(_, task)| matches!(task, Task::Choose(_)))
    }

    /// The verdict on a slip quotes the rule itself.
    fn has_just_slipped(&self) -> bool {
        self.feedback.as_ref().is_some_and(|judged| !judged.rule.is_empty())
    }

    fn figure<'a>(&self, traces: &'a Traces) -> Figure<'a> {
        let Some((chapter, index, at)) = self.chapter(traces) else { return Figure::default() };
        let mut figure =
            Figure { rules: chapter.rules(), applied: self.rules_in_force(traces, chapter, at), ..Figure::default() };
        if !self.route.is_veiled {
            let panes = if self.task().is_some() { chapter.views_before(at) } else { chapter.views(at) };
            figure.panes = without(&self.route.withheld, panes);
            figure.chapter = Some((chapter, index));
        }
        if figure.panes.is_empty() {
            let facts = traces.worked.facts(self.route.part, Setting::Screen);
            figure.panes = facts.into_iter().filter_map(|fact| fact.figure.clone()).collect();
            figure.chapter = None;
        }
        figure
    }

    /// Which branch applies may be the very decision that is asked for, so they are all marked until it is taken.
    fn rules_in_force(&self, traces: &Traces, chapter: &dyn Chapter, at: usize) -> Vec<Rule> {
        let solution = traces.solution(self.route.part);
        let Some(step) = self.step_in_hand(traces).filter(|_| self.task().is_some()) else {
            return chapter.step(at).rules;
        };
        if self.is_deciding() {
            let rules = chapter.rules();
            return rules.among(&step.rules).next().map(|first| rules.rest_of_sentence(first.rule)).unwrap_or_default();
        }
        let mut outcomes = step.gives.iter().filter_map(|(result, _)| solution.outcome(result));
        match outcomes.find(|outcome| !outcome.cited_rules.is_empty()) {
            Some(outcome) => outcome.cited_rules.clone(),
            None => step.rules,
        }
    }

    /// As many of the latest as fit, with their working if they all fit so.
    fn passed_lines(&self, canvas: &Canvas, traces: &Traces, columns: usize, room: usize) -> Vec<Line> {
        let solution = traces.solution(self.route.part);
        let passed = (self.passed_from..self.next).rev().filter(|&step| self.route.includes(step)).take(STEPS_TOLD);
        let places = passed.filter_map(|step| place_of(solution, step));
        let steps: Vec<_> = places.map(|(chapter, at)| solution.chapters[chapter].step(at)).collect();
        let in_full: Vec<Line> = steps.iter().rev().flat_map(|step| prose::step(canvas, step, columns)).collect();
        // Working may come to what another question asks for.
        let may_spoil = self.route.is_veiled || !self.route.withheld.is_empty();
        if in_full.len() <= room && !may_spoil {
            return in_full;
        }
        let mut lines = Vec::new();
        for step in &steps {
            let own = canvas.paragraph(&step.sentence, PLAIN, columns);
            if own.len() + lines.len() > room {
                break;
            }
            lines.splice(0..0, own);
        }
        lines
    }

    fn feedback_lines(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        match &self.feedback {
            // What was shown for the asking is no verdict.
            Some(shown) if shown.verdict == Verdict::Follows => {
                canvas.paragraph(&common::labelled(say::solution_label(), &shown.message), ACTIVE, columns)
            }
            Some(judged) => prose::verdict(canvas, judged, prose::Quoting::USUAL, columns),
            None => Vec::new(),
        }
    }

    fn task_lines(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let prompt = |prompt: &Text| canvas.wrapped(Line::of("? ", Tone::Key), prompt, BOLD, columns);
        let Some((asked, task)) = self.task() else {
            let ending = match self.route.question {
                _ if !self.is_finished() => say::chapter_done(),
                Some(_) => say::question_guided(),
                None => say::guide_done(),
            };
            return canvas.paragraph(&ending, BOLD, columns);
        };
        let mut lines = prompt(asked);
        match task {
            Task::Give(expected) => {
                let length = (self.field.text().chars().count() + 1).max(24).min(columns.saturating_sub(2));
                let field = Line::blank(2).then(self.field.line(length, true, canvas.look));
                let form = if self.field.is_blank() { check::form_of(expected) } else { Text::Empty };
                let on_one_line = field.clone().with(" ", PLAIN).then(canvas.words(&form, FAINT));
                if on_one_line.width() <= columns {
                    lines.push(on_one_line);
                } else {
                    lines.push(field);
                    lines.extend(canvas.wrapped(Line::blank(2), &form, FAINT, columns));
                }
            }
            Task::Choose(choice) => {
                let options = choice.options.iter().map(|option| (option, false));
                lines.extend(self.option_lines(canvas, options, columns));
            }
            Task::Pick(pick) => {
                let options =
                    pick.candidates.iter().map(|candidate| (&candidate.label, self.chosen.contains(&candidate.id)));
                lines.extend(self.option_lines(canvas, options, columns));
            }
        }
        lines
    }

    /// Each option is with whether it is picked.
    fn option_lines<'a>(
        &self,
        canvas: &Canvas,
        options: impl Iterator<Item = (&'a Text, bool)>,
        columns: usize,
    ) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut line = Line::default();
        let mut cursor_line = 0;
        for (place, (label, is_picked)) in options.enumerate() {
            let tone = if is_picked { ACTIVE } else { PLAIN };
            let label = canvas.words(label, if place == self.cursor { Tone::Selected } else { tone });
            let bullet = Line::pointer(place == self.cursor).with(if is_picked { "● " } else { "○ " }, tone);
            let option = bullet.then(label).with(" ", PLAIN).clicked(Action::Select(place));
            if line.width() > 0 && line.width() + option.width() > columns {
                lines.push(std::mem::take(&mut line));
            }
            line = line.then(option);
            if place == self.cursor {
                cursor_line = lines.len();
            }
        }
        lines.push(line);
        let top = start_showing(cursor_line..cursor_line + 2, OPTION_LINES, lines.len());
        let is_more = top + OPTION_LINES < lines.len();
        let mut shown: Vec<Line> = lines.into_iter().skip(top).take(OPTION_LINES).collect();
        if let Some(last) = shown.pop() {
            shown.push(last.with(if is_more { "▼" } else { "" }, BOLD));
        }
        shown
    }
}
