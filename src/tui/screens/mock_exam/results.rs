//! The marks of a mock exam. Each question opens on the workbench, with its verdict and its solution.

use std::sync::Arc;

use ratatui::layout::Rect;

use crate::check::Verdict;
use crate::exam::{Finding, Marked, Shares, points_text};
use crate::exercise::Worked;
use crate::lang::{Text, common, exams as say, screen};
use crate::math::Number;
use crate::progress::{Progress, Record, Slip};
use crate::tui::keys::{Action, Offers};
use crate::tui::order::{Dialog, Opening, Order, Place, Reply};
use crate::tui::screen::{Screen, Shell};
use crate::tui::widgets::area::{inset, start_showing, take_bottom, text_width};
use crate::tui::widgets::prose::{self, Quoting};
use crate::tui::widgets::{BOLD, Canvas, FAINT, Line, PLAIN, Tone};

/// Those of the verdict on the selected question, whatever its length, so that the list stays still.
const ROWS_OF_VERDICT: usize = 7;

pub(crate) struct Results {
    worked: Arc<Worked>,
    marks: Vec<Marked>,
    selected: usize,
}

impl Results {
    /// What was missed goes to the review.
    pub(crate) fn new(worked: Arc<Worked>, mut marks: Vec<Marked>, progress: &mut Progress) -> Self {
        for (question, marked) in worked.questions.iter().zip(&marks) {
            if let Some(judged) = marked.judgement().filter(|judged| judged.verdict == Verdict::Wrong)
                && let Some(slip) = Slip::in_answer(&worked, question, judged.mistake)
            {
                progress.add_slip(&slip);
            }
        }
        // No teacher will read what we cannot.
        for marked in &mut marks {
            marked.earned.get_or_insert(Number::ZERO);
        }
        Self { worked, marks, selected: 0 }
    }

    fn go_through(&self) -> Order {
        let record = |marked: &Marked| match &marked.finding {
            Finding::Judged { typed, .. } => Record::handed_in(typed),
            _ => Record::default(),
        };
        let handed_in = self.marks.iter().map(record).collect();
        let opening = Opening { handed_in, question: Some(self.selected), ..Opening::default() };
        Order::Open(Place::Exercise(self.worked.exercise.clone(), opening))
    }

    /// With the index of the selected question's line.
    fn list(&self, canvas: &Canvas) -> (Vec<Line>, usize) {
        let mut lines = Vec::new();
        let mut selected_line = 0;
        let mut last_part = None;
        for (index, (question, marked)) in self.worked.questions.iter().zip(&self.marks).enumerate() {
            if last_part.replace(question.part) != Some(question.part) {
                lines.push(canvas.words(&self.worked.section_heading(question.part), BOLD));
            }
            if index == self.selected {
                selected_line = lines.len();
            }
            let tone = marked.judgement().map_or(FAINT, |judged| Tone::of_verdict(judged.verdict));
            let line = Line::pointer(index == self.selected)
                .with(format!("{:>2}. ", index + 1), PLAIN)
                .with(format!("{} ", marked.sign()), tone)
                .then(canvas.words(&marked.out_of_worth(), tone).padded(13))
                .then(canvas.words(&question.prompt, if index == self.selected { Tone::Selected } else { PLAIN }));
            lines.push(line.clicked(Action::Select(index)));
        }
        (lines, selected_line)
    }

    fn verdict(&self, canvas: &Canvas, columns: usize) -> Vec<Line> {
        let marked = &self.marks[self.selected];
        let mut lines = vec![Line::default()];
        if let Finding::Judged { typed, .. } = &marked.finding {
            lines.extend(canvas.paragraph(
                &common::labelled(screen::your_answer(), Text::excerpt(typed)),
                PLAIN,
                columns,
            ));
        }
        lines.extend(match marked.judgement() {
            Some(judged) => prose::verdict(canvas, judged, Quoting::Needless, columns),
            None => canvas.paragraph(&marked.label().capitalised(), FAINT, columns),
        });
        if marked.judgement().is_some_and(|judged| !matches!(judged.verdict, Verdict::Right | Verdict::Wrong)) {
            lines.extend(canvas.paragraph(&Shares::default().stated(), FAINT, columns));
        }
        lines
    }
}

impl Screen for Results {
    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        offers.essential(Action::Move(1), screen::question());
        offers.essential(Action::Confirm, say::go_through());
        offers
    }

    fn act(&mut self, action: Action, _shell: &mut Shell) -> Order {
        match action {
            Action::Move(by) => self.selected = self.selected.saturating_add_signed(by).min(self.marks.len() - 1),
            Action::Select(index) if index != self.selected => self.selected = index,
            Action::Confirm | Action::Select(_) => return self.go_through(),
            Action::Leave => return Order::ask(Dialog::YesOrNo(say::leave_results())),
            _ => {}
        }
        Order::Stay
    }

    fn hear(&mut self, reply: Reply, _shell: &mut Shell) -> Order {
        if matches!(reply, Reply::Yes) { Order::Leave } else { Order::Stay }
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let (earned, worth) = Marked::totals(&self.marks);
        let title = canvas.words(&self.worked.exercise.title(), BOLD);
        let score = canvas.words(&say::score(points_text(&earned), points_text(&worth)), Tone::Key);
        canvas.heading(&mut area, &title, &score);

        let (list, selected_line) = self.list(canvas);
        let verdict = self.verdict(canvas, text_width(area));
        let rows_left = usize::from(area.height).saturating_sub(list.len());
        canvas.clipped(inset(take_bottom(&mut area, rows_left.max(ROWS_OF_VERDICT))), &verdict);
        let in_sight = selected_line.saturating_sub(1)..selected_line + 1;
        canvas.scrolled(area, &list, start_showing(in_sight, area.height.into(), list.len()));
    }
}
