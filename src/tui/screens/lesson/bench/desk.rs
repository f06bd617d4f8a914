//! The middle of the workbench: the worksheet, the figure and the method.

use ratatui::layout::Rect;

use super::form::Form;
use super::state::Bench;
use super::table::Table;
use crate::trace::{Pane, Solution};
use crate::tui::screens::lesson::practice::Practice;
use crate::tui::screens::lesson::spoilers::{place_of, without};
use crate::tui::screens::traces::Traces;
use crate::tui::widgets::area::{take_left, take_top};
use crate::tui::widgets::{self, Canvas, Figure};

/// A figure is of no use in less.
const FEWEST_ROWS: usize = 7;
const FEWEST_COLUMNS: usize = 28;
/// From this width on, the method may stand under the worksheet, in a column of this width.
const WIDE: u16 = 110;
const METHOD_COLUMNS: usize = 48;

pub(super) struct Desk<'a> {
    bench: &'a Bench,
    table: Option<Table<'a>>,
    figure: Figure<'static>,
    shows_solution: bool,
}

#[derive(Default)]
pub(super) struct Plan {
    table: Rect,
    /// Where it stands under the table, and not with the panes.
    method: Option<Rect>,
    panes: Option<widgets::Plan>,
    pub(super) rows: usize,
}

impl Plan {
    pub(super) fn has_method(&self) -> bool {
        self.method.is_some() || self.panes.as_ref().is_some_and(widgets::Plan::has_method)
    }

    pub(super) fn move_down(&mut self, rows: usize) {
        for area in [&mut self.table].into_iter().chain(&mut self.method) {
            area.y += rows as u16;
        }
        self.panes.iter_mut().for_each(|panes| panes.move_down(rows));
    }
}

impl<'a> Desk<'a> {
    pub(super) fn new(bench: &'a Bench, canvas: &Canvas, traces: &Traces, practice: &Practice) -> Self {
        let sheet = bench.form.as_ref().and_then(Form::sheet_in_use);
        Self {
            bench,
            table: sheet.map(|sheet| Table::new(canvas, sheet, bench.is_typing)),
            figure: figure(bench, traces, practice),
            shows_solution: practice.standings[bench.selected].shows_solution,
        }
    }

    pub(super) fn has_figure(&self) -> bool {
        !self.figure.panes.is_empty()
    }

    /// Of `height`, those that it keeps from the words around it.
    pub(super) fn fewest_rows(&self, canvas: &Canvas, height: usize, has_remarks: bool) -> usize {
        let table_rows = self.table.as_ref().map_or(0, |table| table.size(canvas).1);
        // A solution that has been asked for matters more than the figure.
        if self.shows_solution {
            return table_rows.min(FEWEST_ROWS);
        }
        let most =
            if self.bench.is_typing || has_remarks { (height * 11 / 20).max(FEWEST_ROWS) } else { FEWEST_ROWS + 1 };
        if self.has_figure() { most } else { table_rows.min(most) }
    }

    /// The figure goes beside the worksheet, or else under it.
    pub(super) fn plan(&self, canvas: &Canvas, mut area: Rect) -> Plan {
        let mut plan = Plan::default();
        let mut rows_above_figure = 0;
        if let Some(table) = &self.table {
            let (columns, rows) = table.size(canvas);
            if columns + FEWEST_COLUMNS > area.width.into() {
                plan.table = take_top(&mut area, rows);
                rows_above_figure = plan.table.height.into();
            } else {
                let wider = columns.max(METHOD_COLUMNS);
                let method_rows = self.figure.method_rows(canvas, wider);
                let has_room =
                    area.width >= WIDE && 2 * wider <= area.width.into() && rows + method_rows <= area.height.into();
                let has_method_under = has_room && self.has_figure() && !self.figure.rules.all().is_empty();
                let mut left = take_left(&mut area, if has_method_under { wider } else { columns });
                plan.table = take_top(&mut left, rows);
                plan.method = has_method_under.then(|| take_top(&mut left, method_rows));
            }
            plan.rows = usize::from(plan.table.height + plan.method.map_or(0, |method| method.height));
        }
        if area.height >= 4 {
            let panes_alone = Figure { panes: self.figure.panes.clone(), ..Figure::default() };
            let panes =
                self.bench.board.plan(canvas, area, if plan.method.is_some() { &panes_alone } else { &self.figure });
            plan.rows = plan.rows.max(rows_above_figure + panes.rows);
            plan.panes = Some(panes);
        }
        plan
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, plan: &Plan) {
        if let Some(table) = &self.table {
            table.draw(canvas, plan.table);
        }
        if let Some(area) = plan.method {
            self.figure.draw_method(canvas, area);
        }
        if let Some(panes) = &plan.panes {
            self.bench.board.draw(canvas, panes, &self.figure);
        }
    }

    pub(super) fn draw_zoomed(&self, canvas: &mut Canvas, area: Rect) {
        let board = &self.bench.board;
        board.draw(canvas, &board.plan(canvas, area, &self.figure), &self.figure);
    }
}

/// The student's own drawing, the state that they have earned, and the rules of the step in hand.
fn figure(bench: &Bench, traces: &Traces, practice: &Practice) -> Figure<'static> {
    let (Some(asked), Some(form)) = (bench.asked(traces), &bench.form) else { return Figure::default() };
    let solution = traces.solution(bench.part(traces));
    let standing = &practice.standings[bench.selected];
    let stage = &bench.stage;
    let mut figure = Figure { applied: stage.contradicted_rules.clone(), ..Figure::default() };
    // A line is drawn once it is judged, and a right answer is in the figure already.
    if !standing.is_right() && (form.sheet_in_use().is_some() || standing.judgement.is_some()) {
        figure.panes.extend(form.drawing(&asked, bench.wrong_item(practice)));
    }
    figure.panes.extend(without(&stage.withheld, state_after(solution, stage.earned, standing.is_open())));
    if let Some((chapter, _)) = place_of(solution, stage.in_hand) {
        figure.rules = solution.chapters[chapter].rules();
    }
    figure
}

/// The state after some steps. While there is more to find, it is the one that the next step is taken from.
fn state_after(solution: &Solution, steps: usize, goes_on: bool) -> Vec<Pane> {
    let Some((chapter, at)) = steps.checked_sub(1).and_then(|last| place_of(solution, last)) else { return Vec::new() };
    let chapter = &solution.chapters[chapter];
    if goes_on && at + 1 < chapter.steps() { chapter.views_before(at + 1) } else { chapter.views(at) }
}
