//! A result plotted against a key.

use ratatui::layout::Rect;

use crate::exercise::Sweep;
use crate::lang::Text;
use crate::tui::keys::{Action, Offers};
use crate::tui::order::Order;
use crate::tui::screen::{Screen, Shell};
use crate::tui::widgets::area::{inset, take_top, text_width};
use crate::tui::widgets::{BOLD, Board, Canvas, Figure, Line, PLAIN};

pub(crate) struct Plot {
    title: Text,
    caption: Text,
    figure: Figure<'static>,
    board: Board,
}

impl Plot {
    pub(crate) fn new(sweep: &Sweep) -> Self {
        let figure = Figure { panes: sweep.panes(), ..Figure::default() };
        Self { title: sweep.title(), caption: sweep.caption(), figure, board: Board::default() }
    }
}

impl Screen for Plot {
    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        self.board.offer(&mut offers);
        offers
    }

    fn act(&mut self, action: Action, _shell: &mut Shell) -> Order {
        self.board.act(action);
        if action == Action::Leave { Order::Leave } else { Order::Stay }
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        canvas.heading(&mut area, &canvas.words(&self.title, BOLD), &Line::default());
        let caption = canvas.paragraph(&self.caption, PLAIN, text_width(area));
        canvas.lines(inset(take_top(&mut area, caption.len())), &caption);
        let plan = self.board.plan(canvas, area, &self.figure).stretched_to(area);
        self.board.draw(canvas, &plan, &self.figure);
    }
}
