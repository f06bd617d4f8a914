//! How the workbench is drawn: the problem, the question, the student's work beside the figure, then the remarks.

use ratatui::layout::Rect;

use super::desk::Desk;
use super::state::Bench;
use crate::tui::keys::{Action, Scroller};
use crate::tui::screens::lesson::practice::Practice;
use crate::tui::screens::traces::Traces;
use crate::tui::widgets::area::{inset, take_bottom, take_top, text_width};
use crate::tui::widgets::prose::Quoting;
use crate::tui::widgets::{BOLD, Canvas, Line, Tone};

const FEWEST_PROBLEM_ROWS: usize = 3;

/// How many rows the words above and below the desk have.
#[derive(Clone, Copy)]
struct Rows {
    problem: usize,
    remarks: usize,
}

impl Rows {
    /// The remarks have the first call on `room`, once the problem has its few rows.
    fn shared(room: usize, wanted: Rows) -> Self {
        let remarks = wanted.remarks.min(room.saturating_sub(wanted.problem.min(FEWEST_PROBLEM_ROWS)));
        Self { problem: wanted.problem.min(room - remarks), remarks }
    }

    fn around(self, mut area: Rect, asking: usize) -> Rect {
        take_top(&mut area, self.problem + asking);
        take_bottom(&mut area, self.remarks);
        area
    }
}

impl Bench {
    pub(crate) fn draw(&self, canvas: &mut Canvas, mut area: Rect, traces: &Traces, practice: &Practice) {
        let columns = text_width(area);
        let mut problem = self.problem_lines(canvas, traces, practice, columns);
        let Some(question) = self.question(traces) else { return self.problem.draw(canvas, area, &problem) };
        let desk = Desk::new(self, canvas, traces, practice);
        if self.board.is_zoomed && desk.has_figure() {
            return desk.draw_zoomed(canvas, area);
        }
        let mut asking = vec![Line::default(); usize::from(area.height >= 32)];
        let number = Line::of(format!("{}. ", self.selected + 1), Tone::Key);
        asking.extend(canvas.wrapped(number, &question.prompt, BOLD, columns));
        asking.extend(self.answer_lines(canvas, traces, columns));
        let height = usize::from(area.height).saturating_sub(asking.len());

        let remark_lines = |quoting| self.remark_lines(canvas, traces, practice, quoting, columns);
        let mut remarks = remark_lines(Quoting::Needless);
        let room = height.saturating_sub(desk.fewest_rows(canvas, height, !remarks.is_empty()));
        let mut rows = Rows::shared(room, Rows { problem: problem.len(), remarks: remarks.len() });
        let mut plan = desk.plan(canvas, rows.around(area, asking.len()));
        if !plan.has_method() {
            remarks = remark_lines(Quoting::USUAL);
            rows = Rows::shared(room, Rows { problem: problem.len(), remarks: remarks.len() });
            plan = desk.plan(canvas, rows.around(area, asking.len()));
            let spare_rows = height.saturating_sub(problem.len() + plan.rows + remarks.len());
            remarks = remark_lines(Quoting::Within(spare_rows.max(Quoting::USUAL_ROWS)));
        }
        // The words take back the rows that the desk has no use for.
        let final_rows = Rows::shared(height - plan.rows, Rows { problem: problem.len(), remarks: remarks.len() });
        let shift = final_rows.problem.saturating_sub(rows.problem);
        plan.move_down(shift);

        let problem_area = take_top(&mut area, rows.problem + shift);
        if self.is_typing && problem.len() > problem_area.height.into() {
            problem = self.data_first(canvas, traces, practice, columns);
        }
        canvas.marks.add(problem_area, Action::Wheel(Scroller::Problem, 0));
        self.problem.draw(canvas, problem_area, &problem);
        canvas.lines(inset(take_top(&mut area, asking.len())), &asking);
        desk.draw(canvas, &plan);
        take_top(&mut area, plan.rows);
        canvas.marks.add(area, Action::Wheel(Scroller::Remarks, 0));
        self.remarks.draw(canvas, area, &remarks);
    }
}
