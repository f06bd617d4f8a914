//! A cell of any view, and how it stands out.

use std::ops::Range;

use crate::lang::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Emphasis {
    #[default]
    Plain,
    /// What the step changed or is looking at.
    Active,
    /// Not reached yet, or only there for context.
    Faint,
    /// Ruled out.
    Excluded,
}

impl Emphasis {
    pub(crate) fn active_if(condition: bool) -> Self {
        if condition { Self::Active } else { Self::Plain }
    }

    /// For item `index` of a list in which `done` items are dealt with, the last of them by this step.
    pub(crate) fn progress(index: usize, done: usize) -> Self {
        if index >= done { Self::Faint } else { Self::active_if(index + 1 == done) }
    }
}

/// The part that a thing plays, which a colour tells at a glance. A heading, a caption or a sign must tell it too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tint {
    Quotient,
    Remainder,
    Match,
    Literal,
    Symbol,
    Escape,
    Context,
    /// The student's own work, where all else is ours.
    Yours,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub(crate) text: Text,
    pub(crate) emphasis: Emphasis,
    pub(crate) tint: Option<Tint>,
}

impl Cell {
    pub(crate) fn new(text: impl Into<Text>, emphasis: Emphasis) -> Self {
        Self { text: text.into(), emphasis, tint: None }
    }

    pub(crate) fn tinted(self, tint: Tint) -> Self {
        Self { tint: Some(tint), ..self }
    }

    pub(crate) fn plain(text: impl Into<Text>) -> Self {
        Self::new(text, Emphasis::Plain)
    }

    /// Cells that share a mark.
    pub(crate) fn row(texts: impl IntoIterator<Item = Text>, emphasis: Emphasis) -> Vec<Self> {
        texts.into_iter().map(|text| Self::new(text, emphasis)).collect()
    }
}

/// At most `size` of `len` indices, around `focus`.
pub(crate) fn window(len: usize, focus: usize, size: usize) -> Range<usize> {
    let start = focus.saturating_sub(size / 2).min(len.saturating_sub(size));
    start..len.min(start + size)
}
