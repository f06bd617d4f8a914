//! Nested intervals: a bar for each level, with lines from its chosen part to the ends of the next.

use super::look::{Look, width};
use super::picture::{Ink, Picture};
use crate::lang::Text;
use crate::trace::{Emphasis, IntervalBar, Part};

/// The width of a pane that shares a small screen with another.
pub(super) const NARROW: usize = 36;

/// With no room given, a bar takes the length at which it reads well.
const USUAL_LENGTH: usize = 24;
const SHORTEST: usize = 14;
const LONGEST: usize = 72;

pub(super) fn draw(levels: &[IntervalBar], look: Look, room: usize) -> Picture {
    let mut drawing = Drawing::new(levels, look, room);
    let mut y = 0;
    for (index, level) in levels.iter().enumerate() {
        // The newest bar is the outcome of the step.
        let is_outcome = index > 0 && levels[index - 1].caption.emphasis == Emphasis::Active;
        y = if level.is_yours() { drawing.yours(level, y) } else { drawing.level(level, is_outcome, y) };
        let Some(next) = levels.get(index + 1).filter(|next| !next.is_yours()) else { continue };
        if let Some(chosen) = level.chosen
            && next.is_zoom
        {
            drawing.rails(&level.parts[chosen], y);
        }
        y += 1;
    }
    drawing.picture
}

struct Drawing {
    picture: Picture,
    look: Look,
    /// The column where the bars start.
    left: usize,
    length: usize,
    /// Whether the bounds have lines of their own, for want of room beside the bars.
    is_stacked: bool,
}

impl Drawing {
    fn new(levels: &[IntervalBar], look: Look, room: usize) -> Self {
        let widest = |text: fn(&IntervalBar) -> &Text| {
            levels.iter().map(|level| width(&look.text(text(level)))).max().unwrap_or(0)
        };
        let after_captions = widest(|level| &level.caption.text) + 2;
        let after_lows = after_captions + widest(|level| &level.low) + 1;
        let between_bounds = room.saturating_sub(after_lows + widest(|level| &level.high) + 2);

        let is_stacked = room > 0 && between_bounds < SHORTEST;
        let (left, length) = match room {
            0 => (after_lows, USUAL_LENGTH),
            _ if is_stacked => (after_captions, room.saturating_sub(after_captions + 2).clamp(SHORTEST, LONGEST)),
            _ => (after_lows, between_bounds.min(LONGEST)),
        };
        Self { picture: Picture::new(look), look, left, length, is_stacked }
    }

    fn right(&self) -> usize {
        self.left + self.length
    }

    fn column(&self, share: f64) -> usize {
        self.left + (share.clamp(0.0, 1.0) * self.length as f64).round() as usize
    }

    /// Draws from row `top`, and gives the first row that it leaves free.
    fn level(&mut self, level: &IntervalBar, is_outcome: bool, top: usize) -> usize {
        let ink = Ink::from(&level.caption);
        let bounds_ink = if is_outcome { Ink::Active } else { Ink::Plain };
        let y = if self.is_stacked { self.bounds_alone(level, bounds_ink, top) } else { top };
        self.caption(level, y);
        if !self.is_stacked {
            self.bounds_beside(level, bounds_ink, y);
        }

        self.picture.put(self.left, y, &"─".repeat(self.length), Ink::Line);
        for (number, part) in level.parts.iter().enumerate() {
            let chosen_ink = (level.chosen == Some(number)).then_some(ink);
            self.part(part, chosen_ink, level.pointer, y);
        }
        self.picture.put(self.left, y, "├", Ink::Line);
        self.picture.put(self.right(), y, "┤", Ink::Line);
        if let Some(pointer) = level.pointer {
            self.picture.put(self.column(pointer), y, "◆", ink);
        }
        if level.marks.is_empty() {
            return y + 1;
        }
        self.marks(&level.marks, y);
        y + 2
    }

    fn caption(&mut self, level: &IntervalBar, y: usize) {
        let ink = Ink::from(&level.caption);
        self.picture.put(0, y, Picture::sign(level.caption.emphasis), ink);
        self.picture.put(1, y, &self.look.text(&level.caption.text), ink);
    }

    fn bounds_beside(&mut self, level: &IntervalBar, ink: Ink, y: usize) {
        let low = self.look.text(&level.low);
        self.picture.put(self.left - 1 - width(&low), y, &low, ink);
        self.picture.put(self.right() + 2, y, &self.look.text(&level.high), ink);
    }

    /// Each bound at its own end of the bar, on two rows if they would meet. Gives the first row that is left free.
    fn bounds_alone(&mut self, level: &IntervalBar, ink: Ink, y: usize) -> usize {
        let low = self.look.text(&level.low);
        let high = self.look.text(&level.high);
        let after_low = self.picture.put(self.left, y, &low, ink);
        let high_start = (self.right() + 1).saturating_sub(width(&high));
        let high_row = if high_start > after_low + 1 { y } else { y + 1 };
        self.picture.put(high_start, high_row, &high, ink);
        high_row + 1
    }

    fn part(&mut self, part: &Part, chosen_ink: Option<Ink>, pointer: Option<f64>, y: usize) {
        let start = self.column(part.span.start);
        let end = self.column(part.span.end);
        if let Some(ink) = chosen_ink {
            self.picture.put(start, y, &"━".repeat(end - start), ink);
        }
        self.picture.put(start, y, "┼", Ink::Line);
        self.picture.put(end, y, "┼", Ink::Line);

        // A label moves aside for the pointer, and is left out rather than cut.
        let label = self.look.text(&part.label);
        let room = width(&label);
        if end - start <= room {
            return;
        }
        let is_free = |x: &usize| pointer.is_none_or(|pointer| !(*x..x + room).contains(&self.column(pointer)));
        let places = [(start + end + 1 - room) / 2, start + 1, end - room];
        if let Some(x) = places.into_iter().find(is_free) {
            self.picture.put(x, y, &label, chosen_ink.unwrap_or(Ink::Plain));
        }
    }

    /// A label that would touch the one before it is left out.
    fn marks(&mut self, marks: &[(f64, Text)], y: usize) {
        let mut free_from = 0;
        for (share, label) in marks {
            let x = self.column(*share);
            if self.picture.at(x, y) != '┼' {
                self.picture.put(x, y, "┬", Ink::Line);
            }
            let label = self.look.text(label);
            let start = x.saturating_sub(width(&label) / 2);
            if start >= free_from {
                free_from = self.picture.put(start, y + 1, &label, Ink::Plain) + 1;
            }
        }
    }

    /// From the ends of a part to those of the bar below.
    fn rails(&mut self, part: &Part, y: usize) {
        let start = self.column(part.span.start);
        let end = self.column(part.span.end);
        let rail = |length: usize, [from, to]: [&str; 2]| {
            if length == 0 { "│".to_owned() } else { format!("{from}{}{to}", "─".repeat(length - 1)) }
        };
        self.picture.put(self.left, y, &rail(start - self.left, ["╭", "╯"]), Ink::Line);
        self.picture.put(end, y, &rail(self.right() - end, ["╰", "╮"]), Ink::Line);
        if start == end {
            self.picture.put(start, y, "┴", Ink::Line);
        }
    }

    /// A double line, with an arrow for an end that lies beyond the bar above. Gives the first row that is left free.
    fn yours(&mut self, level: &IntervalBar, y: usize) -> usize {
        let ink = Ink::from(&level.caption);
        self.caption(level, y);
        for Part { span, .. } in &level.parts {
            let start = self.column(span.start);
            let end = self.column(span.end);
            self.picture.put(start.min(end), y, &"═".repeat(start.abs_diff(end)), ink);
            let tips = if start == end { ["◆", "◆"] } else { ["╞", "╡"] };
            for (share, tip) in [span.start, span.end].into_iter().zip(tips) {
                let sign = match share {
                    _ if share < 0.0 => "◀",
                    _ if share > 1.0 => "▶",
                    _ => tip,
                };
                // An arrow says more than the other end does, where both fall in one column.
                if !matches!(self.picture.at(self.column(share), y), '◀' | '<') {
                    self.picture.put(self.column(share), y, sign, ink);
                }
            }
        }
        if self.is_stacked {
            return self.bounds_alone(level, ink, y + 1);
        }
        self.bounds_beside(level, ink, y);
        y + 1
    }
}
