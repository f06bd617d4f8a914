//! The words of the workbench: the problem above the desk, and the remarks under it.

use super::form::Form;
use super::state::Bench;
use crate::check::{self, Verdict};
use crate::exercise::{Posed, Setting};
use crate::lang::{Text, common, handout, screen as say};
use crate::progress::Status;
use crate::trace::{Fact, Role, View};
use crate::tui::keys::Action;
use crate::tui::screens::lesson::practice::Practice;
use crate::tui::screens::traces::Traces;
use crate::tui::widgets::prose::Quoting;
use crate::tui::widgets::{ACTIVE, BOLD, Canvas, FAINT, Line, PLAIN, Tone, prose};

impl Bench {
    pub(super) fn problem_lines(
        &self,
        canvas: &Canvas,
        traces: &Traces,
        practice: &Practice,
        columns: usize,
    ) -> Vec<Line> {
        let stated = prose::passages(canvas, &traces.worked.in_words(self.part(traces), Setting::Screen), columns);
        [self.introduction(canvas, traces, columns), stated, self.notes(canvas, traces, practice, columns)].concat()
    }

    /// For when only a few lines are in sight, and the work has begun: the data and the message, then the rest.
    pub(super) fn data_first(
        &self,
        canvas: &Canvas,
        traces: &Traces,
        practice: &Practice,
        columns: usize,
    ) -> Vec<Line> {
        let facts = traces.worked.facts(self.part(traces), Setting::Screen);
        let (method, data): (Vec<&Fact>, Vec<&Fact>) = facts.into_iter().partition(|fact| fact.role == Role::Method);
        let mut lines = Vec::new();
        let mut sentences = Text::Empty;
        for fact in data.into_iter().chain(method) {
            match &fact.figure {
                // A table of two dimensions cannot be run into a sentence.
                Some(figure) if !matches!(figure.view, View::Tape(_)) => {
                    lines.extend(canvas.paragraph(
                        &std::mem::take(&mut sentences).then(&fact.sentence),
                        PLAIN,
                        columns,
                    ));
                    lines.extend(prose::figure(canvas, figure, columns));
                }
                _ => sentences = sentences.then(fact.in_brief()),
            }
        }
        lines.extend(canvas.paragraph(&sentences, PLAIN, columns));
        [lines, self.introduction(canvas, traces, columns), self.notes(canvas, traces, practice, columns)].concat()
    }

    /// What the author says of the exercise, and of the part.
    fn introduction(&self, canvas: &Canvas, traces: &Traces, columns: usize) -> Vec<Line> {
        let worked = &traces.worked;
        let index = self.part(traces);
        let part = &worked.exercise.parts[index];
        let number = worked.part_label(index);
        let mut lines = canvas.paragraph(&worked.section_heading(index), BOLD, columns);
        lines.extend(canvas.paragraph(&worked.statement_over(index), PLAIN, columns));
        lines.extend(canvas.paragraph(&Text::join([number, worked.fill(index, &part.title)], " · "), BOLD, columns));
        lines.extend(canvas.paragraph(&worked.fill(index, &part.statement), PLAIN, columns));
        lines
    }

    /// A note may give a result away, so it waits until there is none left to give. The credit comes last.
    fn notes(&self, canvas: &Canvas, traces: &Traces, practice: &Practice, columns: usize) -> Vec<Line> {
        let worked = &traces.worked;
        let index = self.part(traces);
        let is_settled = |(number, _): (usize, &Posed)| !practice.standings[number - 1].is_open();
        let mut notes = Vec::new();
        if worked.questions_of(index).all(is_settled) {
            notes.push(worked.fill(index, &worked.exercise.parts[index].note));
        }
        if (1..).zip(&worked.questions).all(is_settled) {
            notes.push(worked.note_under(index));
        }
        let mut lines = Vec::new();
        for note in notes.into_iter().filter(|note| !note.is_empty()) {
            lines.extend(canvas.paragraph(&common::labelled(handout::note(), note), PLAIN, columns));
        }
        lines.extend(canvas.paragraph(&worked.exercise.credit(), FAINT, columns));
        lines
    }

    /// For an answer on one line.
    pub(super) fn answer_lines(&self, canvas: &Canvas, traces: &Traces, columns: usize) -> Vec<Line> {
        let (Some(asked), Some(Form { line: Some(field), .. })) = (self.asked(traces), &self.form) else {
            return Vec::new();
        };
        let label = Line::pointer(self.is_typing).then(canvas.words(&common::labelled(say::your_answer(), ""), PLAIN));
        if !self.is_typing && field.is_blank() {
            return vec![label.then(canvas.words(&say::press_enter_to_type(), FAINT)).clicked(Action::Select(0))];
        }
        let room = columns.saturating_sub(label.width()).max(1);
        let mut lines = vec![label.then(field.line(room, self.is_typing, canvas.look)).clicked(Action::Select(0))];
        if self.is_typing && field.is_blank() {
            lines.extend(canvas.wrapped(Line::blank(1), &check::form_of(&asked.expected), FAINT, columns));
        }
        lines
    }

    pub(super) fn remark_lines(
        &self,
        canvas: &Canvas,
        traces: &Traces,
        practice: &Practice,
        quoting: Quoting,
        columns: usize,
    ) -> Vec<Line> {
        let Some(question) = self.question(traces) else { return Vec::new() };
        let standing = &practice.standings[self.selected];
        let mut lines = Vec::new();
        // What has just been asked for comes first, so that it is in sight.
        if standing.shows_solution {
            let value = self.asked(traces).map(|asked| asked.expected.brief());
            lines.extend(canvas.paragraph(
                &common::labelled(say::solution_label(), Text::from(value)),
                ACTIVE,
                columns,
            ));
            lines.extend(canvas.paragraph(&question.solution, PLAIN, columns));
        } else if standing.shows_hint {
            let label = canvas.words(&common::labelled(handout::hint(), ""), Tone::Key);
            lines.extend(canvas.wrapped(label, &question.hint, PLAIN, columns));
        }
        let verdict = self.verdict(practice);
        lines.extend(verdict.iter().flat_map(|judged| prose::verdict(canvas, judged, quoting, columns)));
        lines.extend(canvas.wrapped(Line::of("✗ ", Tone::Bad), &self.on_working, PLAIN, columns));
        let advice = match (&self.form, verdict.map(|judged| judged.verdict)) {
            (None, _) if !standing.shows_solution && standing.is_open() => say::work_it_out(),
            (None, _) if standing.shows_solution && standing.record.status == Status::Revealed => say::mark_yourself(),
            (Some(_), Some(Verdict::Right)) if standing.record.helped => say::right_with_help(),
            (Some(form), None) if self.is_typing && lines.is_empty() => advice_on(form),
            (Some(form), None) if lines.is_empty() && form.sheet_in_use().is_some() => say::press_enter_to_fill(),
            _ => Text::Empty,
        };
        lines.extend(canvas.paragraph(&advice, FAINT, columns));
        lines
    }
}

fn advice_on(form: &Form) -> Text {
    let Some(sheet) = form.sheet_in_use() else { return Text::Empty };
    let grid = &sheet.grid;
    let checking = if grid.is_judged_whole { say::checked_at_the_end() } else { say::checked_by_rows() };
    let has_working = grid.columns.iter().any(|(_, purpose)| matches!(purpose, check::Purpose::Working(_)));
    checking
        .then_if(grid.is_open_ended(), say::ends_on_blank_row)
        .then_if(grid.has_empty_words, say::dash_for_nothing)
        .then_if(grid.has_zeros(), say::blank_is_zero)
        .then_if(grid.has_zeros() && grid.is_named_by_student(), say::blank_is_empty_name)
        .then_if(has_working, say::working_is_optional)
}
