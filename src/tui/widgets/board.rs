//! The panes of a figure, with the whole method beside or under them where there is room.

use std::cell::RefCell;
use std::mem::{Discriminant, discriminant};

use ratatui::layout::Rect;

use super::area::{inset, take_right, take_top};
use super::canvas::Canvas;
use super::layout::{Layout, Needs};
use super::line::FAINT;
use super::prose;
use super::viewport::{self, Offset};
use crate::draw::{self, Look, Room};
use crate::lang::{Text, screen as say};
use crate::trace::{Chapter, Pane, Rule, Rules, View};
use crate::tui::keys::{Action, Offers, Scroller};

/// A chapter this short is looked at in several places before its panes are laid out.
const SAMPLED: usize = 300;
/// The widths that the method is tried at, beside the panes.
const METHOD_WIDTHS: [usize; 4] = [76, 60, 50, 42];

#[derive(Default)]
pub(crate) struct Figure<'a> {
    pub(crate) panes: Vec<Pane>,
    pub(crate) rules: Rules,
    pub(crate) applied: Vec<Rule>,
    /// A chapter that is being stepped through, and a number that tells it from the others. Its panes stay still.
    pub(crate) chapter: Option<(&'a dyn Chapter, usize)>,
}

impl Figure<'_> {
    /// With its frame, in a pane of this width.
    pub(crate) fn method_rows(&self, canvas: &Canvas, width: usize) -> usize {
        prose::method(canvas, &self.rules, &[], width.saturating_sub(3)).len() + 2
    }

    pub(crate) fn draw_method(&self, canvas: &mut Canvas, area: Rect) {
        let inside = canvas.frame(area, &say::method_title(), false);
        let lines = prose::method(canvas, &self.rules, &self.applied, usize::from(area.width).saturating_sub(3));
        canvas.lines(inside, &lines);
    }
}

#[derive(Clone, Default)]
pub(crate) struct Plan {
    panes: Vec<Rect>,
    method: Option<Rect>,
    /// How many of the area's rows it takes.
    pub(crate) rows: usize,
}

impl Plan {
    pub(crate) fn has_method(&self) -> bool {
        self.method.is_some()
    }

    pub(crate) fn move_down(&mut self, rows: usize) {
        for area in self.panes.iter_mut().chain(&mut self.method) {
            area.y += rows as u16;
        }
    }

    /// The lowest panes go down to the bottom of `area`.
    pub(crate) fn stretched_to(mut self, area: Rect) -> Self {
        for pane in self.panes.iter_mut().filter(|pane| !pane.is_empty()) {
            if usize::from(pane.bottom() - area.y) == self.rows {
                pane.height = area.bottom() - pane.y;
            }
        }
        Self { rows: area.height.into(), ..self }
    }
}

/// What a plan was made for.
#[derive(PartialEq)]
struct Occasion {
    chapter: usize,
    kinds: Vec<Discriminant<View>>,
    area: Rect,
    look: Look,
    focus: usize,
}

#[derive(Default)]
pub(crate) struct Board {
    focus: usize,
    pub(crate) is_zoomed: bool,
    /// For each pane. Drawing cuts them down to what there is to scroll.
    offsets: RefCell<Vec<Offset>>,
    /// Only a cache: drawing gives the same picture without it.
    plans: RefCell<Vec<(Occasion, Plan)>>,
}

fn kinds(panes: &[Pane]) -> Vec<Discriminant<View>> {
    panes.iter().map(|pane| discriminant(&pane.view)).collect()
}

impl Board {
    /// For when the figure changes.
    pub(crate) fn recentre(&mut self) {
        self.offsets.get_mut().fill(Offset::default());
    }

    pub(crate) fn offer(&self, offers: &mut Offers) {
        offers.useful(Action::Zoom, if self.is_zoomed { say::unzoom() } else { say::zoom() });
        offers.useful(Action::Focus(1), say::pane());
        offers.quiet(&[Action::Move(1), Action::Pan(1)]);
    }

    pub(crate) fn act(&mut self, action: Action) {
        let panes = self.offsets.get_mut().len().max(1);
        self.focus = self.focus.min(panes - 1);
        match action {
            Action::Focus(by) => self.focus = (self.focus + panes).saturating_add_signed(by) % panes,
            Action::Move(by) => self.scroll(0, by),
            Action::Pan(by) => self.scroll(8 * by, 0),
            Action::Wheel(Scroller::Pane(pane), by) => {
                self.focus = pane;
                self.scroll(0, 2 * by);
            }
            Action::Zoom => {
                self.is_zoomed = !self.is_zoomed;
                self.recentre();
            }
            _ => {}
        }
    }

    fn scroll(&mut self, across: isize, down: isize) {
        if let Some(offset) = self.offsets.get_mut().get_mut(self.focus) {
            *offset = Offset { across: offset.across + across, down: offset.down + down };
        }
    }

    fn focus_among(&self, panes: &[Pane]) -> usize {
        self.focus.min(panes.len().saturating_sub(1))
    }

    pub(crate) fn plan(&self, canvas: &Canvas, area: Rect, figure: &Figure) -> Plan {
        let focus = self.focus_among(&figure.panes);
        if self.is_zoomed && !figure.panes.is_empty() {
            let mut panes = vec![Rect::default(); figure.panes.len()];
            panes[focus] = area;
            return Plan { panes, method: None, rows: area.height.into() };
        }
        let Some((chapter, number)) = figure.chapter.filter(|(chapter, _)| chapter.steps() <= SAMPLED) else {
            return plan(canvas, area, figure, std::slice::from_ref(&figure.panes), focus);
        };
        let occasion = Occasion { chapter: number, kinds: kinds(&figure.panes), area, look: canvas.look, focus };
        let mut plans = self.plans.borrow_mut();
        if let Some((_, plan)) = plans.iter().find(|(known, _)| *known == occasion) {
            return plan.clone();
        }
        let places = (1..=4).map(|quarters| (chapter.steps() - 1) * quarters / 4);
        let mut samples: Vec<Vec<Pane>> = places.map(|at| chapter.views(at)).collect();
        samples.retain(|sample| kinds(sample) == occasion.kinds);
        samples.insert(0, figure.panes.clone());
        let plan = plan(canvas, area, figure, &samples, focus);
        plans.retain(|(known, _)| known.chapter == number);
        plans.push((occasion, plan.clone()));
        plan
    }

    pub(crate) fn draw(&self, canvas: &mut Canvas, plan: &Plan, figure: &Figure) {
        let mut offsets = self.offsets.borrow_mut();
        offsets.resize(figure.panes.len(), Offset::default());
        let shown: Vec<usize> = (0..figure.panes.len()).filter(|&index| !plan.panes[index].is_empty()).collect();
        let hidden = figure.panes.len() - shown.len();
        for &index in &shown {
            let pane = &figure.panes[index];
            let has_focus = index == self.focus && index > 0;
            let inside = canvas.frame(plan.panes[index], &pane.title, has_focus || self.is_zoomed);
            let room = Room { width: inside.width.into(), height: Some(inside.height.into()) };
            let picture = draw::draw(&pane.view, canvas.look, room);
            offsets[index] = viewport::draw(canvas, inside, &picture, offsets[index]);
            canvas.marks.add(plan.panes[index], Action::Wheel(Scroller::Pane(index), 0));
            if hidden > 0 && index == shown[0] {
                tell_of_hidden(canvas, plan.panes[index], &pane.title, hidden);
            }
        }
        if let Some(area) = plan.method {
            figure.draw_method(canvas, area);
        }
    }
}

/// On the top of a frame, if its title leaves room.
fn tell_of_hidden(canvas: &mut Canvas, mut frame: Rect, title: &Text, hidden: usize) {
    let note = canvas.words(&say::more_panes(hidden), FAINT).clicked(Action::Focus(1));
    let mut top = inset(take_top(&mut frame, 1));
    if draw::width(&canvas.look.text(title)) + note.width() + 3 <= top.width.into() {
        canvas.line(take_right(&mut top, note.width()), &note);
    }
}

/// The method only takes room that the panes can spare.
fn plan(canvas: &Canvas, area: Rect, figure: &Figure, samples: &[Vec<Pane>], focus: usize) -> Plan {
    let needs = Needs::of(samples, focus, canvas.look, area.width);
    let alone = if needs.is_empty() { Layout::default() } else { Layout::snug(area, &needs, focus) };
    let rows = usize::from(alone.bottom(area) - area.y);
    let height = usize::from(area.height);
    if figure.rules.all().is_empty() || area.width < 30 {
        return Plan { panes: alone.areas, method: None, rows };
    }
    for width in METHOD_WIDTHS.into_iter().filter(|width| 2 * width <= area.width.into() && !needs.is_empty()) {
        let mut left = area;
        let mut right = take_right(&mut left, width);
        let own_rows = figure.method_rows(canvas, width);
        if own_rows <= height && Layout::best(left, &needs, focus).worth >= alone.worth - 0.1 {
            let beside = Layout::snug(left, &needs, focus);
            let rows = own_rows.max((beside.bottom(area) - area.y).into());
            return Plan { panes: beside.areas, method: Some(take_top(&mut right, own_rows)), rows };
        }
    }
    let own_rows = figure.method_rows(canvas, area.width.into());
    if rows + own_rows > height {
        return Plan { panes: alone.areas, method: None, rows };
    }
    let mut under = area;
    take_top(&mut under, rows);
    Plan { panes: alone.areas, method: Some(take_top(&mut under, own_rows)), rows: rows + own_rows }
}
