//! A page to read: a method, an entry of the glossary, or help.

use ratatui::layout::Rect;

use crate::lang::{Text, screen as say};
use crate::tui::keys::{Action, Mode, Offers};
use crate::tui::order::{Listing, Order, Page, Place};
use crate::tui::screen::{Screen, Shell};
use crate::tui::widgets::area::text_width;
use crate::tui::widgets::{BOLD, Canvas, Line, Pager, pages};

const WIDEST: usize = 100;

enum Content {
    Page(Page),
    /// On the screen that it was asked from.
    Help(Offers, Mode),
}

pub(crate) struct Reader {
    content: Content,
    pager: Pager,
}

impl Reader {
    pub(crate) fn new(page: Page) -> Self {
        Self { content: Content::Page(page), pager: Pager::default() }
    }

    pub(crate) fn help(offers: Offers, mode: Mode) -> Self {
        Self { content: Content::Help(offers, mode), pager: Pager::default() }
    }

    fn title(&self) -> Text {
        match &self.content {
            Content::Page(Page::Method(page)) => Text::join([say::method_title(), (page.codec.title)()], " › "),
            Content::Page(Page::Term(term)) => Text::join([say::glossary_title(), term.name.text()], " › "),
            Content::Help(..) => say::help_title(),
        }
    }
}

impl Screen for Reader {
    fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        if self.pager.is_clipped() {
            offers.essential(Action::Move(1), say::scroll());
        }
        offers.quiet(&[Action::Move(1), Action::Page(1), Action::Jump(1)]);
        if let Content::Page(Page::Method(_)) = self.content {
            offers.useful(Action::Glossary, say::glossary());
        }
        offers
    }

    fn is_help(&self) -> bool {
        matches!(self.content, Content::Help(..))
    }

    fn act(&mut self, action: Action, _shell: &mut Shell) -> Order {
        match (action, &self.content) {
            (Action::Leave, _) => return Order::Leave,
            (Action::Glossary, Content::Page(Page::Method(page))) => {
                return Order::Open(Place::List(Listing::Glossary(Some(page.codec))));
            }
            (Action::Move(by), _) => self.pager.scroll(by),
            (Action::Page(by), _) => self.pager.turn(by),
            (Action::Jump(by), _) => self.pager.scroll(isize::MAX / 2 * by),
            _ => {}
        }
        Order::Stay
    }

    fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        canvas.heading(&mut area, &canvas.words(&self.title(), BOLD), &Line::default());
        let columns = text_width(area).min(WIDEST);
        let mut lines = match &self.content {
            Content::Page(Page::Method(page)) => pages::method(canvas, page, columns),
            Content::Page(Page::Term(term)) => pages::term(canvas, term, columns),
            Content::Help(offers, mode) => pages::help(canvas, offers, *mode, columns),
        };
        lines.insert(0, Line::default());
        self.pager.draw(canvas, area, &lines);
    }
}
