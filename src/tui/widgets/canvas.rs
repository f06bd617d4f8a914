//! Putting lines and frames on the screen, whatever its size.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::widgets::{Clear, Widget};

use super::area::{inset, take_bottom, take_left, take_top};
use super::line::{BOLD, FAINT, Line, PLAIN, Tone};
use crate::draw::{Look, width};
use crate::lang::Text;
use crate::tui::keys::Action;

/// What a frame leaves for the next event.
#[derive(Default)]
pub(crate) struct Marks {
    /// Later ones lie on top.
    targets: Vec<(Rect, Action)>,
    pub(crate) cursor: Option<Position>,
}

impl Marks {
    pub(crate) fn add(&mut self, area: Rect, action: Action) {
        self.targets.push((area, action));
    }

    pub(crate) fn target_at(&self, position: Position) -> Option<Action> {
        let &(_, action) = self.targets.iter().rfind(|(area, _)| area.contains(position))?;
        Some(action)
    }
}

pub(crate) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    pub(crate) look: Look,
    has_colour: bool,
    pub(crate) marks: Marks,
}

impl<'a> Canvas<'a> {
    pub(crate) fn new(buffer: &'a mut Buffer, look: Look, has_colour: bool) -> Self {
        Self { buffer, look, has_colour, marks: Marks::default() }
    }

    pub(crate) fn words(&self, text: &Text, tone: Tone) -> Line {
        Line::of(self.look.text(text), tone)
    }

    /// Paragraph lines: `lead` starts the first, and the others hang under its end. An empty text has none.
    pub(crate) fn wrapped(&self, mut lead: Line, text: &Text, tone: Tone, columns: usize) -> Vec<Line> {
        if text.is_empty() {
            return Vec::new();
        }
        let indent = lead.width();
        let mut lines = Vec::new();
        for row in self.look.stressed_lines(text, columns.saturating_sub(indent).max(8)) {
            let mut line = std::mem::take(&mut lead).padded(indent);
            for (stretch, is_stressed) in row {
                line = line.with(stretch, if is_stressed { tone.stressed() } else { tone });
            }
            lines.push(line);
        }
        lines
    }

    pub(crate) fn paragraph(&self, text: &Text, tone: Tone, columns: usize) -> Vec<Line> {
        self.wrapped(Line::default(), text, tone, columns)
    }

    pub(crate) fn line(&mut self, area: Rect, line: &Line) {
        let area = Rect { height: area.height.min(1), ..area }.intersection(self.buffer.area);
        if area.is_empty() {
            return;
        }
        let mut x = area.x;
        let mut used = 0;
        for (run, tone) in &line.runs {
            let run = self.look.signs(run);
            used += width(&run);
            let room = usize::from(area.right() - x);
            x = self.buffer.set_stringn(x, area.y, run, room, tone.style(self.has_colour)).0;
        }
        if used > usize::from(area.width) && area.width > 4 {
            self.end_with_ellipsis(area);
        }
        for (columns, action) in &line.targets {
            let mut rest = area;
            take_left(&mut rest, columns.start);
            self.marks.add(take_left(&mut rest, columns.len()), *action);
        }
        if let Some(cursor) = line.cursor.filter(|&cursor| cursor < area.width.into()) {
            self.marks.cursor = Some(Position::new(area.x + cursor as u16, area.y));
        }
    }

    /// A number that would be cut is left out, so that it is not read as another.
    fn end_with_ellipsis(&mut self, row: Rect) {
        let dots = self.look.signs("…");
        let mut x = row.right() - width(&dots) as u16;
        let is_figure = |x: u16| self.buffer[(x, row.y)].symbol().chars().all(|c| "0123456789.,/".contains(c));
        while x > row.x && is_figure(x - 1) {
            x -= 1;
        }
        Clear.render(Rect { x, width: row.right() - x, ..row }, self.buffer);
        self.buffer.set_string(x, row.y, dots, Style::new());
    }

    pub(crate) fn lines(&mut self, mut area: Rect, lines: &[Line]) {
        for line in lines.iter().take(area.height.into()) {
            self.line(take_top(&mut area, 1), line);
        }
    }

    /// As `lines`, with an ellipsis if some are left out.
    pub(crate) fn clipped(&mut self, area: Rect, lines: &[Line]) {
        let mut shown = lines[..lines.len().min(area.height.into())].to_vec();
        if shown.len() < lines.len()
            && let Some(last) = shown.pop()
        {
            shown.push(last.with(" …", FAINT));
        }
        self.lines(area, &shown);
    }

    /// The lines from `top` on, with a sign on the right where more lie beyond.
    pub(crate) fn scrolled(&mut self, area: Rect, lines: &[Line], top: usize) {
        self.lines(inset(area), &lines[top.min(lines.len())..]);
        self.signs_of_more(area, top > 0, top + usize::from(area.height) < lines.len());
    }

    pub(super) fn sign(&mut self, x: u16, y: u16, sign: &str) {
        self.line(Rect::new(x, y, 1, 1), &Line::of(sign, BOLD));
    }

    /// In the last column of an area.
    pub(crate) fn signs_of_more(&mut self, area: Rect, is_more_above: bool, is_more_below: bool) {
        if is_more_above && !area.is_empty() {
            self.sign(area.right() - 1, area.y, "▲");
        }
        if is_more_below && !area.is_empty() {
            self.sign(area.right() - 1, area.bottom() - 1, "▼");
        }
    }

    /// Takes the top row for a heading, with one part on the left, and one on the right that has its room first.
    pub(crate) fn heading(&mut self, area: &mut Rect, left: &Line, right: &Line) {
        let mut row = inset(take_top(area, 1));
        let room = usize::from(row.width).saturating_sub(right.width() + 1);
        self.line(take_left(&mut row, room), left);
        self.line(row, &Line::blank(1).then(right.clone()));
    }

    /// Clears an area and draws a frame around it. Gives the inside.
    pub(crate) fn frame(&mut self, area: Rect, title: &Text, has_focus: bool) -> Rect {
        let mut area = area.intersection(self.buffer.area);
        Clear.render(area, self.buffer);
        let inner = usize::from(area.width).saturating_sub(2);
        let tone = if has_focus { PLAIN } else { FAINT };
        let top = take_top(&mut area, 1);
        let bottom = take_bottom(&mut area, 1);
        self.line(top, &Line::of(format!("╭{}╮", "─".repeat(inner)), tone));
        self.line(bottom, &Line::of(format!("╰{}╯", "─".repeat(inner)), tone));
        self.lines(area, &vec![Line::of("│", tone).padded(inner + 1).with("│", tone); area.height.into()]);
        if !title.is_empty() {
            let title = format!(" {} ", self.look.text(title));
            self.line(inset(top), &Line::of(title, if has_focus { Tone::Selected } else { BOLD }));
        }
        inset(area)
    }
}
