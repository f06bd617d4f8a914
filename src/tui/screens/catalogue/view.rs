//! How a list is drawn: its items, and the preview of one beside or under them.

use ratatui::layout::Rect;

use super::item::{Destination, Item};
use super::preview;
use crate::lang::{Text, menus as say, text};
use crate::tui::keys::Action;
use crate::tui::widgets::area::{inset, start_showing, take_bottom, take_left, take_top, text_width};
use crate::tui::widgets::{BOLD, Canvas, FAINT, Field, Line, PLAIN, Tone};

/// A preview is of no use in less, and hard to read in more.
const PREVIEW_WIDTHS: (usize, usize) = (42, 100);

pub(super) struct List<'a> {
    pub(super) title: &'a Text,
    /// Of the search, while there is one.
    pub(super) field: Option<&'a Field>,
    pub(super) items: &'a [Item],
    pub(super) cursor: usize,
    pub(super) when_empty: Text,
}

impl List<'_> {
    pub(super) fn draw_with_welcome(&self, canvas: &mut Canvas, mut area: Rect) {
        let title = canvas.words(self.title, Tone::Key).with("  ", PLAIN).then(canvas.words(&say::tagline(), BOLD));
        canvas.heading(&mut area, &title, &Line::default());
        let welcome = canvas.paragraph(&say::welcome(), PLAIN, text_width(area));
        canvas.lines(inset(take_top(&mut area, welcome.len() + 1)), &welcome);
        self.draw_items(canvas, area);
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let title = match self.field {
            Some(field) => {
                let prompt = canvas.words(&Text::join([self.title.clone(), say::search_prompt()], " › "), BOLD);
                let room = text_width(area).saturating_sub(prompt.width() + 3).clamp(1, 40);
                prompt.with(" ", PLAIN).then(field.line(room, true, canvas.look))
            }
            None => canvas.words(self.title, BOLD),
        };
        let count = if self.field.is_none() { self.count_of_done() } else { Text::Empty };
        canvas.heading(&mut area, &title, &canvas.words(&count, PLAIN));
        self.draw_items(canvas, area);
    }

    fn count_of_done(&self) -> Text {
        let exercises = self.items.iter().filter(|item| item.entry().is_some()).count();
        let done = self.items.iter().filter(|item| item.tally.is_some_and(|tally| tally.is_done())).count();
        // Review lists only what is not done.
        let is_review = self.items.iter().any(|item| matches!(item.destination, Destination::Revision(..)));
        if exercises == 0 || is_review { Text::Empty } else { say::done(done, exercises) }
    }

    fn draw_items(&self, canvas: &mut Canvas, mut area: Rect) {
        let Some(current) = self.items.get(self.cursor) else {
            take_top(&mut area, 1);
            return canvas.lines(inset(area), &canvas.paragraph(&self.when_empty, PLAIN, text_width(area)));
        };
        let (lines, cursor_line) = self.lines(canvas);
        let (narrowest, widest) = PREVIEW_WIDTHS;
        let wanted = lines.iter().map(Line::width).max().unwrap_or(0) + 3;
        let room = usize::from(area.width).saturating_sub(narrowest);
        let list = if 5 * room >= 4 * wanted {
            let list = take_left(&mut area, wanted.min(room));
            area = take_left(&mut area, widest);
            list
        } else {
            let rows_left = usize::from(area.height).saturating_sub(lines.len());
            let rows = rows_left.max(if area.height > 14 { usize::from(area.height) / 3 } else { 0 });
            let preview = take_bottom(&mut area, rows);
            std::mem::replace(&mut area, preview)
        };
        let rows = usize::from(list.height);
        canvas.scrolled(list, &lines, start_showing(cursor_line..cursor_line + rows / 2 + 1, rows, lines.len()));

        let preview = preview::lines(canvas, current, usize::from(area.width).saturating_sub(4));
        if area.height > 2 {
            let inside = canvas.frame(take_top(&mut area, preview.len() + 2), &current.label, false);
            canvas.clipped(inset(inside), &preview);
        }
    }

    /// With the headings of their groups. Gives the line of the cursor too.
    fn lines(&self, canvas: &Canvas) -> (Vec<Line>, usize) {
        let widest = |line: fn(&Canvas, &Item) -> Line| self.items.iter().map(|item| line(canvas, item).width()).max();
        let kind_width = widest(kind).unwrap_or(0);
        let mut lines = Vec::new();
        let mut cursor_line = 0;
        let mut group = &Text::Empty;
        for (index, item) in self.items.iter().enumerate() {
            if !item.group.reads_as(group) {
                group = &item.group;
                if index > 0 {
                    lines.push(Line::default());
                }
                lines.push(canvas.words(group, Tone::Key));
            }
            let is_here = index == self.cursor;
            if is_here {
                cursor_line = lines.len();
            }
            let label = canvas.words(&item.label, if is_here { Tone::Selected } else { PLAIN });
            let line = Line::pointer(is_here).then(kind(canvas, item).padded(kind_width)).then(label);
            lines.push(line.then(standing(canvas, item)).clicked(Action::Select(index)));
        }
        (lines, cursor_line)
    }
}

fn kind(canvas: &Canvas, item: &Item) -> Line {
    if item.kind.is_empty() { Line::default() } else { canvas.words(&item.kind, FAINT).with("  ", PLAIN) }
}

fn standing(canvas: &Canvas, item: &Item) -> Line {
    match (item.tally, &item.destination) {
        (_, Destination::Broken(..)) => Line::of(" ✗", Tone::Bad),
        (Some(tally), _) => {
            let tone = if tally.is_done() { Tone::Good } else { Tone::Caution };
            canvas.words(&text!("  ", tally.sign(), " ", tally.right, "/", tally.questions), tone)
        }
        (None, _) => Line::default(),
    }
}
