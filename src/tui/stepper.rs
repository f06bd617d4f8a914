//! A place in the steps of an exercise, and the panes there.

use std::cell::RefCell;
use std::mem::{Discriminant, discriminant};
use std::sync::Arc;

use ratatui::layout::Rect;

use super::keys::Action;
use super::layout;
use super::narration::narration;
use super::paint::{Canvas, Line, PLAIN, Seen, inset, take_bottom};
use crate::draw::{self, Look, Room};
use crate::exercise::Worked;
use crate::lang::{Text, handout, screen as say};
use crate::trace::{Cell, Chapter, Pane, Rules, Solution, Step, Table, View};

/// A chapter this short is looked at in several places before its panes are laid out.
const SAMPLED: usize = 300;
/// Of a longer one, this many steps say how much room the others need.
const FIRST_STEPS: usize = 8;

/// What a layout was made for: the chapter, the kinds of its panes, the area and the look.
type Occasion = (usize, Vec<Discriminant<View>>, Rect, Look);

/// The chapter, the columns, the rows to be had, and the look.
type NarrationOccasion = (usize, usize, usize, Look);

pub(super) struct Stepper {
    pub(super) worked: Arc<Worked>,
    /// For each part, its solution along the student's own choices.
    followed: Vec<Option<Solution>>,
    /// Each chapter's part and place there; `None` is the page of results that ends a part.
    chapters: Vec<(usize, Option<usize>)>,
    /// The steps before each chapter, then all of them.
    starts: Vec<usize>,
    position: usize,
    focus: usize,
    pub(super) zoomed: bool,
    offsets: Vec<(isize, isize)>,
    /// Only a cache: drawing gives the same picture without it.
    layout: RefCell<Option<(Occasion, Vec<Rect>)>>,
    /// A cache too.
    narration_rows: std::cell::Cell<Option<(NarrationOccasion, usize)>>,
}

/// The page of results.
struct Summary<'a>(&'a Solution, Text);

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
        Step::new(Text::join(self.0.notes.iter().cloned().chain([self.1.clone()]), " "))
    }

    fn views(&self, _at: usize) -> Vec<Pane> {
        let rows =
            self.0.results().map(|(output, value)| vec![Cell::plain((output.label)()), Cell::plain(value.brief())]);
        vec![Pane::table(handout::results(), Table::new(Vec::new(), rows.collect()))]
    }
}

impl Stepper {
    pub(super) fn new(worked: Arc<Worked>) -> Self {
        let followed = worked.solutions.iter().map(|_| None).collect();
        let mut stepper = Self {
            worked,
            followed,
            chapters: Vec::new(),
            starts: Vec::new(),
            position: 0,
            focus: 0,
            zoomed: false,
            offsets: Vec::new(),
            layout: RefCell::default(),
            narration_rows: Default::default(),
        };
        stepper.count();
        stepper
    }

    fn count(&mut self) {
        let solved = (0..self.followed.len()).filter(|&part| self.worked.exercise.parts[part].problem.is_some());
        self.chapters = solved
            .flat_map(|part| {
                (0..self.solution(part).chapters.len()).map(Some).chain([None]).map(move |chapter| (part, chapter))
            })
            .collect();
        self.starts = vec![0];
        for index in 0..self.chapters.len() {
            self.starts.push(self.starts[index] + self.with_chapter(index, |chapter| chapter.steps()));
        }
        self.layout.take();
        self.narration_rows.take();
        self.go(self.position);
    }

    pub(super) fn solution(&self, part: usize) -> &Solution {
        self.followed[part].as_ref().unwrap_or(&self.worked.solutions[part])
    }

    /// Shows a part along the student's choices, or with `None` along ours again.
    pub(super) fn follow(&mut self, part: usize, solution: Option<Solution>) {
        if solution.is_some() || self.followed[part].is_some() {
            self.followed[part] = solution;
            self.count();
        }
    }

    fn with_chapter<T>(&self, index: usize, read: impl FnOnce(&dyn Chapter) -> T) -> T {
        match self.chapters[index] {
            (part, Some(chapter)) => read(self.solution(part).chapters[chapter].as_ref()),
            (part, None) => {
                read(&Summary(self.solution(part), self.worked.fill(part, &self.worked.exercise.parts[part].note)))
            }
        }
    }

    pub(super) fn len(&self) -> usize {
        self.starts[self.chapters.len()]
    }

    pub(super) fn position(&self) -> usize {
        self.position
    }

    /// The index of a position's chapter.
    fn chapter_at(&self, position: usize) -> Option<usize> {
        (position < self.len()).then(|| self.starts.partition_point(|&start| start <= position) - 1)
    }

    /// Hands `read` the chapter of a position, and the step there.
    pub(super) fn at<T>(&self, position: usize, read: impl FnOnce(&dyn Chapter, usize) -> T) -> Option<T> {
        let index = self.chapter_at(position)?;
        Some(self.with_chapter(index, |chapter| read(chapter, position - self.starts[index])))
    }

    pub(super) fn part(&self) -> Option<usize> {
        Some(self.chapters[self.chapter_at(self.position)?].0)
    }

    pub(super) fn go(&mut self, position: usize) {
        self.position = position.min(self.len().saturating_sub(1));
        self.offsets.clear();
    }

    /// To a step of a chapter of a part, or to the start of the part.
    pub(super) fn go_into(&mut self, part: usize, place: Option<(usize, usize)>) {
        let first = self.chapters.partition_point(|&(other, _)| other < part);
        let (chapter, at) = place.unwrap_or_default();
        self.go(self.starts[(first + chapter).min(self.chapters.len())] + at);
    }

    pub(super) fn act(&mut self, action: Action, seen: &Seen) {
        let panes = seen.offsets.len().max(1);
        self.focus = self.focus.min(panes - 1);
        let mut scroll = |pane: usize, dx: isize, dy: isize| {
            // What the last frame could really show is the place to go on from.
            self.offsets.clone_from(&seen.offsets);
            self.offsets.get_mut(pane).into_iter().for_each(|offset| *offset = (offset.0 + dx, offset.1 + dy));
            pane
        };
        match action {
            Action::Move(by) => self.focus = scroll(self.focus, 0, by),
            Action::Pan(by) => self.focus = scroll(self.focus, 8 * by, 0),
            Action::Wheel(pane, by) => self.focus = scroll(pane, 0, 2 * by),
            Action::Focus(by) => self.focus = (self.focus + panes).saturating_add_signed(by) % panes,
            Action::Zoom => (self.zoomed, self.offsets) = (!self.zoomed, Vec::new()),
            Action::Step(by) => self.go(self.position.saturating_add_signed(by)),
            Action::Jump(by) => self.go(if by < 0 { 0 } else { usize::MAX }),
            Action::Chapter(..0) => {
                self.go(self.starts.iter().copied().rfind(|&start| start < self.position).unwrap_or(0))
            }
            Action::Chapter(_) => {
                self.go(self.starts.iter().copied().find(|&start| start > self.position).unwrap_or(usize::MAX))
            }
            _ => {}
        }
    }

    pub(super) fn counter(&self) -> Text {
        say::step_of(self.position + 1, self.len())
    }

    pub(super) fn chapter_title(&self) -> Text {
        self.at(self.position, |chapter, _| chapter.title()).into()
    }

    fn areas(&self, area: Rect, index: usize, panes: &[Pane], look: Look) -> Vec<Rect> {
        let kinds = |panes: &[Pane]| panes.iter().map(|pane| discriminant(&pane.view)).collect::<Vec<_>>();
        let occasion = (index, kinds(panes), area, look);
        let mut layout = self.layout.borrow_mut();
        if let Some((_, areas)) = layout
            .as_ref()
            .filter(|(known, _)| *known == occasion && self.starts[index + 1] - self.starts[index] <= SAMPLED)
        {
            return areas.clone();
        }
        let mut samples: Vec<Vec<Pane>> = self.with_chapter(index, |chapter| {
            let places =
                (1..=6).map(|sixths| (chapter.steps() - 1) * sixths / 6).filter(|_| chapter.steps() <= SAMPLED);
            places.map(|at| chapter.views(at)).filter(|sample| kinds(sample) == occasion.1).collect()
        });
        samples.extend(samples.is_empty().then(|| panes.to_vec()));
        layout.insert((occasion, layout::arrange(area, &samples, look))).1.clone()
    }

    /// The rows that are kept for what a chapter's steps say, needed or not, so that the panes stay still.
    fn usual_rows(&self, canvas: &Canvas, index: usize, columns: usize, room: usize) -> usize {
        let occasion = (index, columns, room, canvas.look);
        if let Some((known, rows)) = self.narration_rows.get()
            && known == occasion
        {
            return rows;
        }
        let rows = self.with_chapter(index, |chapter| {
            let rules = chapter.rules();
            let places = 0..chapter.steps().min(if chapter.steps() <= SAMPLED { SAMPLED } else { FIRST_STEPS });
            places.map(|at| narration(canvas, &rules, &chapter.step(at), columns, room).len()).max().unwrap_or(0)
        });
        self.narration_rows.set(Some((occasion, rows.min(room))));
        rows.min(room)
    }

    /// The panes, what the step says under them, and `more` lines under that.
    pub(super) fn draw(&self, canvas: &mut Canvas, mut area: Rect, more: &[Line]) {
        let look = canvas.look;
        let columns = usize::from(area.width).saturating_sub(2);
        let height = usize::from(area.height);
        let shown = self.at(self.position, |chapter, at| (chapter.rules(), chapter.step(at), chapter.views(at)));
        let (Some(index), Some((rules, step, panes))) = (self.chapter_at(self.position), shown) else {
            return canvas.lines(inset(area), &canvas.paragraph(&say::no_steps(), PLAIN, columns));
        };
        let room = (height * 2 / 5).saturating_sub(more.len());
        let mut told = narration(canvas, &rules, &step, columns, room);
        let most_rows = height * 2 / 3;
        if told.len() + more.len() > most_rows {
            told = narration(canvas, &Rules::default(), &step, columns, room);
        }
        let rows = told.len().max(self.usual_rows(canvas, index, columns, room)) + more.len();
        let mut below = inset(take_bottom(&mut area, rows.min(most_rows)));
        canvas.lines(take_bottom(&mut below, more.len()), more);
        canvas.clipped(below, &told);

        let focus = self.focus.min(panes.len().saturating_sub(1));
        let alone = self.zoomed || area.width < 30 || area.height < 9;
        let areas = if alone {
            (0..panes.len()).map(|pane| if pane == focus { area } else { Rect::default() }).collect()
        } else {
            self.areas(area, index, &panes, look)
        };
        for (number, (pane, own)) in panes.iter().zip(areas).enumerate() {
            let mut offset = self.offsets.get(number).copied().unwrap_or_default();
            if !own.is_empty() {
                let title = pane
                    .title
                    .clone()
                    .then_if(alone && panes.len() > 1, || crate::lang::text!("(", number + 1, "/", panes.len(), ")"));
                let inside = canvas.frame(own, &title, number == focus);
                let picture = draw::draw(
                    &pane.view,
                    look,
                    Room { width: inside.width.into(), height: Some(inside.height.into()) },
                );
                offset = canvas.picture(inside, &picture, offset);
                canvas.seen.targets.push((own, Action::Wheel(number, 0)));
            }
            canvas.seen.offsets.push(offset);
        }
    }
}
