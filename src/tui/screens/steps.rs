//! A place in the solution of an exercise, with its figure and what its step says.

use std::cell::Cell as Cache;

use ratatui::layout::Rect;

use super::traces::Traces;
use crate::draw::Look;
use crate::lang::{Text, handout, screen as say};
use crate::trace::{Cell, Chapter, Pane, Rules, Solution, Step, Table};
use crate::tui::keys::Action;
use crate::tui::widgets::area::{inset, take_bottom, take_top, text_width};
use crate::tui::widgets::{Board, Canvas, Figure, PLAIN, prose};

/// Of a chapter, this many steps say how many rows the others need.
const STEPS_MEASURED: usize = 60;

/// The rows that a chapter's steps say, with their rules and without.
#[derive(Clone, Copy)]
struct Narration {
    chapter: usize,
    area: Rect,
    look: Look,
    rows_alone: usize,
    rows_with_rules: usize,
}

#[derive(Default)]
pub(crate) struct Steps {
    /// Each chapter's part and place there; `None` is the page of results that ends a part.
    chapters: Vec<(usize, Option<usize>)>,
    /// The steps before each chapter, then all of them.
    starts: Vec<usize>,
    position: usize,
    pub(super) board: Board,
    /// Only a cache.
    narration: Cache<Option<Narration>>,
}

/// The page of results.
struct Summary<'a> {
    solution: &'a Solution,
    note: Text,
}

impl Chapter for Summary<'_> {
    fn title(&self) -> Text {
        handout::results()
    }

    fn rules(&self) -> Rules {
        Rules::default()
    }

    fn steps(&self) -> usize {
        1
    }

    fn step(&self, _at: usize) -> Step {
        Step::new(Text::join(self.solution.notes.iter().chain([&self.note]), " "))
    }

    fn views(&self, _at: usize) -> Vec<Pane> {
        let mut rows = Vec::new();
        for (output, value) in self.solution.results() {
            rows.push(vec![Cell::plain((output.label)()), Cell::plain(value.brief())]);
        }
        vec![Pane::table(handout::results(), Table::new(Vec::new(), rows))]
    }
}

impl Steps {
    pub(super) fn new(traces: &Traces, position: usize) -> Self {
        let mut steps = Self { starts: vec![0], ..Self::default() };
        for part in (0..traces.worked.solutions.len()).filter(|&part| traces.problem(part).is_some()) {
            for (index, chapter) in traces.solution(part).chapters.iter().enumerate() {
                steps.add_chapter(part, Some(index), chapter.steps());
            }
            steps.add_chapter(part, None, 1);
        }
        steps.go(position);
        steps
    }

    fn add_chapter(&mut self, part: usize, place: Option<usize>, steps: usize) {
        self.starts.push(self.len() + steps);
        self.chapters.push((part, place));
    }

    pub(super) fn len(&self) -> usize {
        self.starts[self.chapters.len()]
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.position + 1 >= self.len()
    }

    fn chapter_index(&self) -> Option<usize> {
        if self.len() == 0 { None } else { Some(self.starts.partition_point(|&start| start <= self.position) - 1) }
    }

    pub(super) fn part(&self) -> Option<usize> {
        Some(self.chapters[self.chapter_index()?].0)
    }

    fn start_of(&self, part: usize) -> usize {
        self.starts[self.chapters.partition_point(|&(other, _)| other < part)]
    }

    /// The index of the step among those of its part.
    pub(super) fn step_in_part(&self) -> usize {
        self.part().map_or(0, |part| self.position - self.start_of(part))
    }

    /// Hands `read` the chapter in hand, and the step there.
    pub(super) fn here<T>(&self, traces: &Traces, read: impl FnOnce(&dyn Chapter, usize) -> T) -> Option<T> {
        let index = self.chapter_index()?;
        let (part, place) = self.chapters[index];
        let solution = traces.solution(part);
        let at = self.position - self.starts[index];
        Some(match place {
            Some(chapter) => read(solution.chapters[chapter].as_ref(), at),
            None => read(
                &Summary { solution, note: traces.worked.fill(part, &traces.worked.exercise.parts[part].note) },
                at,
            ),
        })
    }

    pub(super) fn go(&mut self, position: usize) {
        self.position = position.min(self.len().saturating_sub(1));
        self.board.recentre();
    }

    pub(super) fn go_into(&mut self, part: usize, step: usize) {
        self.go(self.start_of(part) + step);
    }

    pub(super) fn act(&mut self, action: Action) {
        let mut starts = self.starts.iter().copied();
        match action {
            Action::Step(by) => self.go(self.position.saturating_add_signed(by)),
            Action::Jump(by) => self.go(if by < 0 { 0 } else { usize::MAX }),
            Action::Page(..0) => self.go(starts.rfind(|&start| start < self.position).unwrap_or(0)),
            Action::Page(_) => self.go(starts.find(|&start| start > self.position).unwrap_or(usize::MAX)),
            _ => self.board.act(action),
        }
    }

    pub(super) fn counter(&self) -> Text {
        say::step_of(self.position + 1, self.len())
    }

    pub(super) fn chapter_title(&self, traces: &Traces) -> Text {
        self.here(traces, |chapter, _| chapter.title()).into()
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, area: Rect, traces: &Traces) {
        if self.here(traces, |chapter, at| self.draw_step(canvas, area, chapter, at)).is_none() {
            canvas.lines(inset(area), &canvas.paragraph(&say::no_steps(), PLAIN, text_width(area)));
        }
    }

    /// The whole method stands with the panes where there is room, and else the step's own rules stand under them.
    fn draw_step(&self, canvas: &mut Canvas, mut area: Rect, chapter: &dyn Chapter, at: usize) {
        let index = self.chapter_index().expect("there is a step");
        let step = chapter.step(at);
        let columns = text_width(area);
        let mut told = prose::step(canvas, &step, columns);
        let usual = self.usual_narration(canvas, area, chapter, index);
        let figure = Figure {
            panes: chapter.views(at),
            rules: chapter.rules(),
            applied: step.rules,
            chapter: Some((chapter, index)),
        };
        let above = |rows: usize| {
            let mut above = area;
            take_bottom(&mut above, rows.min(usize::from(area.height) * 2 / 3));
            above
        };
        let mut plan = self.board.plan(canvas, above(usual.rows_alone.max(told.len())), &figure);
        if !plan.has_method() {
            let room = rows_for_narration(area).saturating_sub(told.len());
            told.splice(0..0, prose::applied_rules(canvas, &figure.rules, &figure.applied, columns, room));
            plan = self.board.plan(canvas, above(usual.rows_with_rules.max(told.len())), &figure);
        }
        self.board.draw(canvas, &plan, &figure);
        take_top(&mut area, plan.rows);
        canvas.clipped(inset(area), &told);
    }

    /// Rows are kept for what a chapter's steps say, needed or not, so that the panes stay still.
    fn usual_narration(&self, canvas: &Canvas, area: Rect, chapter: &dyn Chapter, index: usize) -> Narration {
        let is_for_here = |known: &Narration| known.chapter == index && known.area == area && known.look == canvas.look;
        if let Some(known) = self.narration.get().filter(is_for_here) {
            return known;
        }
        let mut usual = Narration { chapter: index, area, look: canvas.look, rows_alone: 0, rows_with_rules: 0 };
        let rules = chapter.rules();
        let room = rows_for_narration(area);
        for step in (0..chapter.steps().min(STEPS_MEASURED)).map(|at| chapter.step(at)) {
            let rows = prose::step(canvas, &step, text_width(area)).len();
            let applied =
                prose::applied_rules(canvas, &rules, &step.rules, text_width(area), room.saturating_sub(rows));
            usual.rows_alone = usual.rows_alone.max(rows.min(room));
            usual.rows_with_rules = usual.rows_with_rules.max((rows + applied.len()).min(room));
        }
        self.narration.set(Some(usual));
        usual
    }
}

fn rows_for_narration(area: Rect) -> usize {
    usize::from(area.height) * 2 / 5
}
