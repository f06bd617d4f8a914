//! A line of the screen, and the tones of its runs.

use std::ops::Range;

use ratatui::style::{Color, Modifier, Style};

use crate::check::Verdict;
use crate::draw::{Ink, width};
use crate::trace::Tint;
use crate::tui::keys::Action;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tone {
    Of(Ink),
    Selected,
    Field,
    /// The name of a key, or a rule's label.
    Key,
    Good,
    Bad,
    Caution,
}

pub(crate) const PLAIN: Tone = Tone::Of(Ink::Plain);
pub(crate) const BOLD: Tone = Tone::Of(Ink::Heading);
pub(crate) const FAINT: Tone = Tone::Of(Ink::Faint);
pub(crate) const ACTIVE: Tone = Tone::Of(Ink::Active);

// Mid tones of the 256 colours, which read on white and on black alike. A theme's own blue or yellow may not.
const BLUE: Color = Color::Indexed(32);
const ORANGE: Color = Color::Indexed(166);
const TEAL: Color = Color::Indexed(30);
const PURPLE: Color = Color::Indexed(133);
const GREEN: Color = Color::Indexed(28);
const RED: Color = Color::Indexed(196);
const OCHRE: Color = Color::Indexed(136);

fn colour_of(tint: Tint) -> Color {
    match tint {
        Tint::Quotient | Tint::Match | Tint::Symbol => BLUE,
        Tint::Remainder | Tint::Literal | Tint::Escape => ORANGE,
        Tint::Context => TEAL,
        Tint::Yours => OCHRE,
    }
}

impl Tone {
    pub(crate) fn of_verdict(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Right => Self::Good,
            Verdict::Wrong => Self::Bad,
            _ => Self::Caution,
        }
    }

    /// For the words that an author emphasises.
    pub(super) fn stressed(self) -> Self {
        if self == BOLD { ACTIVE } else { BOLD }
    }

    pub(super) fn style(self, has_colour: bool) -> Style {
        let (colour, modifier) = match self {
            Self::Of(Ink::Plain | Ink::Line) => (None, Modifier::empty()),
            Self::Of(Ink::Active) => (Some(PURPLE), Modifier::BOLD),
            Self::Of(Ink::Tinted(Tint::Context)) => (Some(TEAL), Modifier::UNDERLINED),
            Self::Of(Ink::Tinted(tint)) => (Some(colour_of(tint)), Modifier::empty()),
            Self::Of(Ink::ActiveTinted(tint)) => (Some(colour_of(tint)), Modifier::BOLD),
            Self::Of(Ink::Faint) => (None, Modifier::DIM),
            Self::Of(Ink::Excluded) => (Some(RED), Modifier::CROSSED_OUT),
            Self::Of(Ink::Heading) => (None, Modifier::BOLD),
            Self::Selected => (None, Modifier::REVERSED),
            Self::Field => (None, Modifier::UNDERLINED),
            Self::Key => (Some(BLUE), Modifier::BOLD),
            Self::Good => (Some(GREEN), Modifier::BOLD),
            Self::Bad => (Some(RED), Modifier::BOLD),
            Self::Caution => (Some(ORANGE), Modifier::BOLD),
        };
        // Nothing is kept of what was under it, such as the line of a frame.
        let style = Style::reset().add_modifier(modifier);
        match colour {
            Some(colour) if has_colour => style.fg(colour),
            _ => style,
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Line {
    pub(super) runs: Vec<(String, Tone)>,
    /// What a click on some of its columns does.
    pub(super) targets: Vec<(Range<usize>, Action)>,
    /// The column of the cursor, if it is on this line.
    pub(super) cursor: Option<usize>,
}

impl Line {
    pub(crate) fn of(text: impl Into<String>, tone: Tone) -> Self {
        Self::default().with(text, tone)
    }

    pub(crate) fn of_inks(runs: Vec<(String, Ink)>) -> Self {
        Self { runs: runs.into_iter().map(|(run, ink)| (run, Tone::Of(ink))).collect(), ..Self::default() }
    }

    pub(crate) fn blank(columns: usize) -> Self {
        Self::default().padded(columns)
    }

    /// The sign before the item of a list that has the cursor, or the room for it.
    pub(crate) fn pointer(is_here: bool) -> Self {
        Self::of(if is_here { "▸" } else { " " }, ACTIVE)
    }

    pub(crate) fn with(mut self, text: impl Into<String>, tone: Tone) -> Self {
        self.runs.push((text.into(), tone));
        self
    }

    pub(crate) fn width(&self) -> usize {
        self.runs.iter().map(|(run, _)| width(run)).sum()
    }

    pub(crate) fn padded(self, columns: usize) -> Self {
        let missing = columns.saturating_sub(self.width());
        self.with(" ".repeat(missing), PLAIN)
    }

    pub(crate) fn then(mut self, next: Self) -> Self {
        let before = self.width();
        self.cursor = self.cursor.or(next.cursor.map(|cursor| cursor + before));
        for (columns, action) in next.targets {
            self.targets.push((columns.start + before..columns.end + before, action));
        }
        self.runs.extend(next.runs);
        self
    }

    pub(crate) fn clicked(mut self, action: Action) -> Self {
        self.targets.push((0..self.width(), action));
        self
    }

    pub(super) fn with_cursor(self, cursor: Option<usize>) -> Self {
        Self { cursor, ..self }
    }
}
