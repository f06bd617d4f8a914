//! The page of a part: its statement, its data and its questions, with the selected one opened out.

use std::ops::Range;

use ratatui::layout::Rect;

use super::{Questions, Standing};
use crate::check::{self, Verdict};
use crate::draw::{self, Room};
use crate::exercise::{Passage, Posed, Setting};
use crate::lang::{Text, common, handout, screen as say};
use crate::progress::Status;
use crate::tui::keys::Action;
use crate::tui::paint::{ACTIVE, BOLD, Canvas, FAINT, Line, PLAIN, Tone, inset, moved, start_showing, take_top};

/// Where a question's text starts.
const INDENT: usize = 7;

impl Standing {
    fn sign(&self) -> (&'static str, Tone) {
        match self.record.status {
            Status::Right => ("✓", Tone::Good),
            Status::Tried => ("✗", Tone::Bad),
            Status::Revealed => ("◐", PLAIN),
            Status::Open => ("○", FAINT),
        }
    }
}

fn margin() -> Line {
    Line::default().padded(INDENT)
}

impl Questions {
    /// Every question's number and standing.
    fn strip(&self, columns: usize) -> Line {
        let shown = crate::trace::window(self.standings.len(), self.selected, (columns / 5).max(1));
        shown.fold(Line::default(), |line, index| {
            let ((sign, tone), is_selected) = (self.standings[index].sign(), index == self.selected);
            let item = Line::of((index + 1).to_string(), if is_selected { Tone::Selected } else { PLAIN })
                .with(sign, tone)
                .with("  ", PLAIN);
            line.then(if self.form.is_none() { item.clicked(Action::Select(index)) } else { item })
        })
    }

    fn statement(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let (worked, index, look) = (&self.worked, self.part(), canvas.look);
        let (exercise, part) = (&worked.exercise, &worked.exercise.parts[index]);
        let mut lines = canvas.paragraph(&worked.fill(0, &exercise.statement), PLAIN, columns);
        let number = (exercise.parts.len() > 1).then(|| handout::part(index + 1));
        lines.extend(canvas.paragraph(
            &Text::join([number.into(), worked.fill(index, &part.title)], " · "),
            BOLD,
            columns,
        ));
        lines.extend(canvas.paragraph(&worked.fill(index, &part.statement), PLAIN, columns));
        for passage in worked.in_words(index, Setting::Screen) {
            match passage {
                Passage::Words(words) => lines.extend(canvas.paragraph(&words, PLAIN, columns)),
                Passage::Figure(pane) => {
                    let picture = draw::draw(&pane.view, look, Room { width: columns.saturating_sub(1), height: None });
                    for y in 0..picture.size().1 {
                        let runs = picture.runs(y, 0..usize::MAX).into_iter();
                        lines.push(runs.fold(Line::of(" ", PLAIN), |line, (run, _)| line.with(run, BOLD)));
                    }
                }
            }
        }
        lines
    }

    /// What stands under the selected question, and the line of it that must be in sight.
    fn opened(
        &self,
        canvas: &Canvas,
        question: &Posed,
        standing: &Standing,
        columns: usize,
    ) -> (Vec<Line>, Option<usize>) {
        let (look, mut lines, mut focus) = (canvas.look, Vec::new(), None);
        let labelled = |label: Text, text: &Text, tone: Tone| {
            canvas.wrapped(margin(), &common::labelled(label, text), tone, columns)
        };
        match (&self.form, &question.asked) {
            (Some(form), Some((_, expected))) => {
                let advice = form.advice().or_else(|| (!form.is_grid()).then(|| check::form_of(expected)));
                lines.extend(canvas.wrapped(margin(), &advice.into(), FAINT, columns));
                let (own, line) = form.lines(columns.saturating_sub(INDENT), look);
                focus = Some(lines.len() + line);
                lines.extend(own.into_iter().map(|line| margin().then(line)));
            }
            _ if standing.record.answer.is_empty() => {}
            _ => lines.extend(labelled(
                say::your_answer(),
                &Text::code(standing.record.answer.chars().take(600).collect::<String>()),
                PLAIN,
            )),
        }
        lines.extend(standing.judgement.iter().flat_map(|judged| canvas.verdict(INDENT, judged, columns)));
        if standing.shows_hint {
            lines.extend(labelled(say::hint_label(), &question.hint, PLAIN));
        }
        let is_right = standing.judgement.as_ref().is_some_and(|judged| judged.verdict == Verdict::Right);
        if standing.shows_solution {
            let value = question.asked.as_ref().map(|(_, value)| value.brief());
            lines.extend(canvas.wrapped(
                margin(),
                &common::labelled(say::solution_label(), Text::from(value)),
                ACTIVE,
                columns,
            ));
            lines.extend(canvas.wrapped(margin(), &question.solution, PLAIN, columns));
        }
        let next = match (&question.asked, standing.shows_solution) {
            _ if self.form.is_some() => None,
            (None, false) => Some(say::work_it_out()),
            (None, true) if standing.record.status == Status::Revealed => Some(say::mark_yourself()),
            _ if self.parting().is_some() => Some(say::see_parting()),
            _ if is_right && self.selected + 1 < self.standings.len() => Some(say::next_question()),
            _ => None,
        };
        lines.extend(canvas.wrapped(margin(), &next.into(), FAINT, columns));
        (lines, focus)
    }

    /// The lines, and those that should be in sight.
    fn page(&self, canvas: &Canvas, columns: usize) -> (Vec<Line>, Range<usize>) {
        let (worked, part) = (&self.worked, self.part());
        let (mut lines, mut wanted) = (self.statement(canvas, columns), 0..0);
        lines.push(Line::default());
        for (number, question) in worked.questions_of(part) {
            let (standing, is_selected) = (&self.standings[number - 1], number == self.selected + 1);
            let (sign, tone) = standing.sign();
            let lead = Line::of(if is_selected { "▸" } else { " " }, ACTIVE)
                .with(sign, tone)
                .with(format!("{number:>3}. "), BOLD);
            if !is_selected {
                let line = lead.with(canvas.look.text(&question.prompt), FAINT);
                lines.push(if self.form.is_none() { line.clicked(Action::Select(number - 1)) } else { line });
                continue;
            }
            let start = lines.len();
            lines.extend(canvas.wrapped(lead, &question.prompt, BOLD, columns));
            let (opened, focus) = self.opened(canvas, question, standing, columns);
            wanted = focus
                .map_or(start, |focus| (lines.len() + focus).min(start.max((lines.len() + focus).saturating_sub(12))))
                ..lines.len() + opened.len();
            lines.extend(opened);
        }
        // A note may give a result away, so it waits until the student has got somewhere.
        let has_earned = |(number, _): (usize, &Posed)| {
            matches!(self.standings[number - 1].record.status, Status::Right | Status::Revealed)
        };
        if worked.exercise.is_example || worked.questions_of(part).any(has_earned) {
            for note in [worked.fill(part, &worked.exercise.parts[part].note), worked.fill(0, &worked.exercise.note)]
                .into_iter()
                .filter(|note| !note.is_empty())
            {
                lines.extend([Line::default()].into_iter().chain(canvas.paragraph(
                    &common::labelled(handout::note(), note),
                    PLAIN,
                    columns,
                )));
            }
        }
        lines.extend([Line::default()].into_iter().chain(canvas.paragraph(&worked.exercise.credit(), FAINT, columns)));
        (lines, wanted)
    }

    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let columns = usize::from(area.width).saturating_sub(2).min(110);
        canvas.line(inset(take_top(&mut area, 1)), &self.strip(columns));
        let ((mut lines, wanted), rows) = (self.page(canvas, columns), usize::from(area.height));
        while lines.last().is_some_and(|line| line.width() == 0) {
            lines.pop();
        }
        let (top, offset) =
            moved(start_showing(wanted, rows, lines.len()), self.offset, lines.len().saturating_sub(rows));
        canvas.scrolled(area, &lines, top);
        canvas.seen.offsets.push((0, offset));
    }
}
