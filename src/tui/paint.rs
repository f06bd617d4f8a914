//! Putting lines, frames and pictures on the screen, whatever its size.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier, Style};
use ratatui::widgets::{Clear, Widget};

use super::keys::Action;
use crate::check::{Judgement, Verdict};
use crate::draw::{Ink, Look, Picture, width};
use crate::lang::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tone {
    Of(Ink),
    Selected,
    Field,
    Good,
    Bad,
    Caution,
}

pub(super) const PLAIN: Tone = Tone::Of(Ink::Plain);
pub(super) const BOLD: Tone = Tone::Of(Ink::Heading);
pub(super) const FAINT: Tone = Tone::Of(Ink::Faint);
pub(super) const ACTIVE: Tone = Tone::Of(Ink::Active);

impl Tone {
    /// Only the terminal's own colours, which its theme keeps readable on light and on dark.
    fn style(self, colour: bool) -> Style {
        let (tint, modifier) = match self {
            Self::Of(Ink::Plain | Ink::Line | Ink::Tinted(_)) => (None, Modifier::empty()),
            Self::Of(Ink::Active | Ink::ActiveTinted(_)) => (Some(Color::Magenta), Modifier::BOLD),
            Self::Of(Ink::Faint) => (None, Modifier::DIM),
            Self::Of(Ink::Excluded) => (Some(Color::Red), Modifier::CROSSED_OUT),
            Self::Of(Ink::Heading) | Self::Caution => (None, Modifier::BOLD),
            Self::Selected => (None, Modifier::REVERSED),
            Self::Field => (None, Modifier::UNDERLINED),
            Self::Good => (Some(Color::Green), Modifier::BOLD),
            Self::Bad => (Some(Color::Red), Modifier::BOLD),
        };
        tint.filter(|_| colour).map_or(Style::new(), |tint| Style::new().fg(tint)).add_modifier(modifier)
    }
}

/// A line of the screen.
#[derive(Clone, Default)]
pub(super) struct Line {
    pub(super) runs: Vec<(String, Tone)>,
    /// What a click on some of its columns does.
    targets: Vec<(Range<usize>, Action)>,
    /// The column of the cursor, if it is on this line.
    cursor: Option<usize>,
}

impl Line {
    pub(super) fn of(text: impl Into<String>, tone: Tone) -> Self {
        Self::default().with(text, tone)
    }

    pub(super) fn with(mut self, text: impl Into<String>, tone: Tone) -> Self {
        self.runs.push((text.into(), tone));
        self
    }

    pub(super) fn width(&self) -> usize {
        self.runs.iter().map(|(run, _)| width(run)).sum()
    }

    pub(super) fn padded(self, columns: usize) -> Self {
        let missing = columns.saturating_sub(self.width());
        self.with(" ".repeat(missing), PLAIN)
    }

    pub(super) fn then(mut self, next: Self) -> Self {
        let before = self.width();
        self.cursor = self.cursor.or(next.cursor.map(|cursor| cursor + before));
        self.targets.extend(
            next.targets.into_iter().map(|(columns, action)| (columns.start + before..columns.end + before, action)),
        );
        self.runs.extend(next.runs);
        self
    }

    pub(super) fn clicked(mut self, action: Action) -> Self {
        self.targets.push((0..self.width(), action));
        self
    }

    pub(super) fn with_cursor(self, cursor: Option<usize>) -> Self {
        Self { cursor, ..self }
    }
}

/// What a frame leaves for the next event.
#[derive(Default)]
pub(super) struct Seen {
    /// Later ones lie on top.
    pub(super) targets: Vec<(Rect, Action)>,
    /// For each thing that scrolls, how far from its natural place it could really go.
    pub(super) offsets: Vec<(isize, isize)>,
    pub(super) cursor: Option<Position>,
}

pub(super) struct Canvas<'a> {
    pub(super) buffer: &'a mut Buffer,
    pub(super) look: Look,
    pub(super) colour: bool,
    pub(super) seen: Seen,
}

/// Takes up to `rows` off the top of an area.
pub(super) fn take_top(area: &mut Rect, rows: usize) -> Rect {
    let height = area.height.min(rows.try_into().unwrap_or(u16::MAX));
    let top = Rect { height, ..*area };
    *area = Rect { y: area.y + height, height: area.height - height, ..*area };
    top
}

pub(super) fn take_bottom(area: &mut Rect, rows: usize) -> Rect {
    let mut bottom = *area;
    *area = take_top(&mut bottom, usize::from(area.height).saturating_sub(rows));
    bottom
}

pub(super) fn take_left(area: &mut Rect, columns: usize) -> Rect {
    let width = area.width.min(columns.try_into().unwrap_or(u16::MAX));
    let left = Rect { width, ..*area };
    *area = Rect { x: area.x + width, width: area.width - width, ..*area };
    left
}

/// Without a column on either side.
pub(super) fn inset(mut area: Rect) -> Rect {
    take_left(&mut area, 1);
    Rect { width: area.width.saturating_sub(1), ..area }
}

/// The start of a window of `size` over `len` things that shows `wanted`, and if not all of it, its start.
pub(super) fn start_showing(wanted: Range<usize>, size: usize, len: usize) -> usize {
    wanted.end.saturating_sub(size).min(wanted.start).min(len.saturating_sub(size))
}

/// `start` moved by `offset` within its bounds, and the offset that is left of it.
pub(super) fn moved(start: usize, offset: isize, most: usize) -> (usize, isize) {
    let moved = start.saturating_add_signed(offset).min(most);
    (moved, moved as isize - start as isize)
}

impl Canvas<'_> {
    /// Paragraph lines: `lead` starts the first, and the others hang under its end. An empty text has none.
    pub(super) fn wrapped(&self, lead: Line, text: &Text, tone: Tone, columns: usize) -> Vec<Line> {
        let (indent, mut lead) = (lead.width(), Some(lead));
        let lines =
            if text.is_empty() { Vec::new() } else { self.look.lines(text, columns.saturating_sub(indent).max(8)) };
        lines.into_iter().map(|line| lead.take().unwrap_or_default().padded(indent).with(line, tone)).collect()
    }

    pub(super) fn paragraph(&self, text: &Text, tone: Tone, columns: usize) -> Vec<Line> {
        self.wrapped(Line::default(), text, tone, columns)
    }

    pub(super) fn verdict(&self, indent: usize, judged: &Judgement, columns: usize) -> Vec<Line> {
        let tone = match judged.verdict {
            Verdict::Right => Tone::Good,
            Verdict::Wrong => Tone::Bad,
            _ => Tone::Caution,
        };
        let lead = self.look.text(&text!(judged.verdict.sign(), " ", judged.verdict.label(), "  "));
        self.wrapped(Line::default().padded(indent).with(lead, tone), &judged.message, PLAIN, columns)
    }

    /// A line that is too long ends with an ellipsis.
    pub(super) fn line(&mut self, area: Rect, line: &Line) {
        let area = Rect { height: area.height.min(1), ..area }.intersection(self.buffer.area);
        if area.is_empty() {
            return;
        }
        let (mut x, mut used) = (area.x, 0);
        for (run, tone) in &line.runs {
            let run = self.look.signs(run);
            used += width(&run);
            x = self.buffer.set_stringn(x, area.y, run, usize::from(area.right() - x), tone.style(self.colour)).0;
        }
        if used > usize::from(area.width) && area.width > 4 {
            let dots = self.look.signs("…");
            self.buffer.set_string(area.right() - width(&dots) as u16, area.y, dots, Style::new());
        }
        for (columns, action) in &line.targets {
            let mut rest = area;
            take_left(&mut rest, columns.start);
            self.seen.targets.push((take_left(&mut rest, columns.len()), *action));
        }
        self.seen.cursor = line
            .cursor
            .filter(|&cursor| cursor < area.width.into())
            .map(|cursor| Position::new(area.x + cursor as u16, area.y))
            .or(self.seen.cursor);
    }

    pub(super) fn lines(&mut self, mut area: Rect, lines: &[Line]) {
        lines.iter().take(area.height.into()).for_each(|line| self.line(take_top(&mut area, 1), line));
    }

    /// As `lines`, with an ellipsis if some are left out.
    pub(super) fn clipped(&mut self, area: Rect, lines: &[Line]) {
        let mut shown = lines[..lines.len().min(area.height.into())].to_vec();
        let last = (shown.len() < lines.len()).then(|| shown.pop()).flatten();
        shown.extend(last.map(|last| last.with(" …", FAINT)));
        self.lines(area, &shown);
    }

    /// The lines from `top` on, with a sign on the right where more lie beyond.
    pub(super) fn scrolled(&mut self, area: Rect, lines: &[Line], top: usize) {
        self.lines(inset(area), &lines[top.min(lines.len())..]);
        self.beyond(area, top > 0, top + usize::from(area.height) < lines.len());
    }

    fn sign(&mut self, area: Rect, x: u16, y: u16, sign: &str) {
        self.line(Rect::new(x, y, 1, 1).intersection(area), &Line::of(sign, BOLD));
    }

    fn beyond(&mut self, area: Rect, above: bool, below: bool) {
        for (y, sign, shown) in [(area.y, "▲", above), (area.bottom().saturating_sub(1), "▼", below)] {
            if shown {
                self.sign(area, area.right().saturating_sub(1), y, sign);
            }
        }
    }

    /// A line with one part on the left, and one on the right that has its room first.
    pub(super) fn bar(&mut self, mut area: Rect, left: &Line, right: &Line) {
        let room = usize::from(area.width).saturating_sub(right.width() + 1);
        self.line(take_left(&mut area, room), left);
        self.line(area, &Line::of(" ", PLAIN).then(right.clone()));
    }

    /// Clears an area and draws a frame around it. Gives the inside.
    pub(super) fn frame(&mut self, area: Rect, title: &Text, focused: bool) -> Rect {
        let mut area = area.intersection(self.buffer.area);
        Clear.render(area, self.buffer);
        let (inner, tone) = (usize::from(area.width).saturating_sub(2), if focused { PLAIN } else { FAINT });
        let (top, bottom) = (take_top(&mut area, 1), take_bottom(&mut area, 1));
        self.line(top, &Line::of(format!("╭{}╮", "─".repeat(inner)), tone));
        self.line(bottom, &Line::of(format!("╰{}╯", "─".repeat(inner)), tone));
        self.lines(area, &vec![Line::of("│", tone).padded(inner + 1).with("│", tone); area.height.into()]);
        if !title.is_empty() {
            self.line(
                inset(top),
                &Line::of(format!(" {} ", self.look.text(title)), if focused { Tone::Selected } else { PLAIN }),
            );
        }
        inset(area)
    }

    /// A picture inside its frame, with what is active in sight, then moved by `offset`. Gives the offset really used.
    pub(super) fn picture(&mut self, inside: Rect, picture: &Picture, offset: (isize, isize)) -> (isize, isize) {
        let (size, room) = (picture.size(), (usize::from(inside.width), usize::from(inside.height)));
        let pinned = (
            if picture.pinned.0 * 3 < room.0 { picture.pinned.0 } else { 0 },
            if room.1 > 2 { picture.pinned.1 } else { 0 },
        );
        let (columns, rows) = picture.focus.clone().unwrap_or_default();
        let start = |focus: Range<usize>,
                     latest: usize,
                     pinned: usize,
                     room: usize,
                     size: usize,
                     margin: usize,
                     offset: isize| {
            let (room, size) = (room - pinned, size.saturating_sub(pinned));
            let focus = if focus.len() > room { latest.saturating_sub(room)..latest } else { focus };
            moved(
                start_showing(
                    focus.start.saturating_sub(pinned)..(focus.end + margin).saturating_sub(pinned),
                    room,
                    size,
                ),
                offset,
                size.saturating_sub(room),
            )
        };
        // A row that is active as a whole is read from its start.
        let is_row = picture.pinned.1 > 0 && columns.start <= picture.pinned.0 && picture.pinned.0 > 0;
        let (left, dx) = start(
            if is_row { 0..0 } else { columns },
            picture.latest.0,
            pinned.0,
            room.0,
            size.0,
            room.0 / 4,
            offset.0,
        );
        let stops = picture.stops.iter().filter_map(|stop| stop.checked_sub(pinned.0));
        let left =
            stops.filter(|_| offset.0 == 0).find(|stop| (left..left + room.0 / 3).contains(stop)).unwrap_or(left);
        let (top, dy) = start(rows, picture.latest.1, pinned.1, room.1, size.1, 2, offset.1);
        let lines = (0..pinned.1).chain(pinned.1 + top..size.1).take(room.1).map(|y| {
            let runs = [picture.runs(y, 0..pinned.0), picture.runs(y, pinned.0 + left..left + room.0)].concat();
            Line { runs: runs.into_iter().map(|(run, ink)| (run, Tone::Of(ink))).collect(), ..Line::default() }
        });
        self.lines(inside, &lines.collect::<Vec<_>>());
        let frame = Rect { x: inside.x.saturating_sub(1), width: inside.width + 2, ..inside };
        self.beyond(frame, top > 0, top + room.1 < size.1);
        for (x, sign, shown) in
            [(inside.x, "◀", left > 0), (inside.right().saturating_sub(1), "▶", left + room.0 < size.0)]
        {
            if shown && !inside.is_empty() {
                self.sign(Rect { height: inside.height + 1, ..inside }, x, inside.bottom(), sign);
            }
        }
        (dx, dy)
    }
}
