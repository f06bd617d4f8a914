//! A question that lies over a screen for a moment.

use ratatui::layout::Rect;

use crate::lang::{Text, screen as say};
use crate::tui::keys::{Action, Mode, Offers};
use crate::tui::order::{Dialog, Order, Reply};
use crate::tui::screen::{Screen, Shell};
use crate::tui::widgets::area::start_showing;
use crate::tui::widgets::{BOLD, Canvas, Field, Line, PLAIN, Tone, Typing};

const WIDEST: usize = 68;

pub(crate) struct DialogBox {
    question: Text,
    /// Empty where the reply is typed.
    items: Vec<Text>,
    cursor: usize,
    field: Field,
    is_yes_or_no: bool,
}

impl DialogBox {
    pub(crate) fn new(dialog: Dialog) -> Self {
        let plain =
            |question| Self { question, items: Vec::new(), cursor: 0, field: Field::default(), is_yes_or_no: false };
        match dialog {
            Dialog::Menu { question, items, cursor } => Self { items, cursor, ..plain(question) },
            Dialog::Prompt { question, text } => Self { field: Field::new(&text), ..plain(question) },
            Dialog::YesOrNo(question) => {
                Self { items: vec![say::no(), say::yes()], is_yes_or_no: true, ..plain(question) }
            }
        }
    }

    fn choose(&self, item: usize) -> Order {
        match item {
            _ if !self.is_yes_or_no => Order::Reply(Reply::Chosen(item)),
            0 => Order::Leave,
            _ => Order::Reply(Reply::Yes),
        }
    }
}

impl Screen for DialogBox {
    fn floats(&self) -> bool {
        true
    }

    fn mode(&self) -> Mode {
        if self.items.is_empty() { Mode::Typing } else { Mode::Commands }
    }

    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        if !self.items.is_empty() {
            offers.essential(Action::Move(1), say::choose());
            offers.quiet(&[Action::Page(1), Action::Jump(1)]);
        }
        offers.essential(Action::Confirm, say::confirm());
        offers.essential(Action::Leave, say::cancel());
        offers
    }

    fn take(&mut self, typing: &Typing, _shell: &mut Shell) -> Order {
        if self.items.is_empty() {
            self.field.take(typing);
        }
        Order::Stay
    }

    fn act(&mut self, action: Action, _shell: &mut Shell) -> Order {
        let by = match action {
            Action::Leave => return Order::Leave,
            Action::Select(item) => return self.choose(item),
            Action::Confirm if !self.items.is_empty() => return self.choose(self.cursor),
            Action::Confirm if !self.field.is_blank() => {
                return Order::Reply(Reply::Typed(self.field.text().trim().to_owned()));
            }
            Action::Move(by) => by,
            Action::Page(by) => 10 * by,
            Action::Jump(by) => self.items.len() as isize * by,
            _ => 0,
        };
        self.cursor = self.cursor.saturating_add_signed(by).min(self.items.len().saturating_sub(1));
        Order::Stay
    }

    fn draw(&self, canvas: &mut Canvas, area: Rect) {
        let columns = usize::from(area.width).saturating_sub(4).min(WIDEST);
        let mut lines = canvas.paragraph(&self.question, BOLD, columns);
        let cursor_line = lines.len() + self.cursor;
        for (index, item) in self.items.iter().enumerate() {
            let is_here = index == self.cursor;
            let label = canvas.words(item, if is_here { Tone::Selected } else { PLAIN });
            lines.push(Line::pointer(is_here).then(label).clicked(Action::Select(index)));
        }
        if self.items.is_empty() {
            lines.push(self.field.line(columns, true, canvas.look));
        }
        let width = area.width.min(columns as u16 + 4);
        let height = area.height.min(lines.len().min(1000) as u16 + 2);
        let centred = Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height);
        let inside = canvas.frame(centred, &Text::Empty, true);
        let top = start_showing(cursor_line..cursor_line + 2, inside.height.into(), lines.len());
        canvas.scrolled(inside, &lines, top);
    }
}
