//! How a document is to be written.

use crate::draw::Look;

/// A kind of document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal.
    #[default]
    Text,
    /// For programs.
    Json,
    /// For a code host.
    Markdown,
    /// A whole document for pdflatex.
    Latex,
    /// One file that needs no network.
    Html,
}

impl Format {
    pub(crate) const ALL: [Self; 5] = [Self::Text, Self::Json, Self::Markdown, Self::Latex, Self::Html];

    pub(crate) fn name(self) -> &'static str {
        ["text", "json", "markdown", "latex", "html"][self as usize]
    }

    pub(crate) fn extension(self) -> &'static str {
        ["txt", "json", "md", "tex", "html"][self as usize]
    }
}

/// How much of a solution a document gives.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Detail {
    /// No solution at all.
    Questions,
    /// Results and answers, with no working.
    Results,
    /// Under each question its answer, the working that leads to it, and one figure.
    Brief,
    /// The steps and figures that matter.
    #[default]
    Key,
    /// Every step, with its views.
    All,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    pub(crate) format: Format,
    pub(crate) look: Look,
    pub(crate) detail: Detail,
    /// Whether each question has its hint under it.
    pub(crate) hints: bool,
    /// For text.
    pub(crate) width: usize,
    pub(crate) colour: bool,
}

impl Style {
    /// For a file, which is the same whatever the terminal.
    pub(crate) fn of_file(format: Format, look: Look) -> Self {
        Self { format, look, detail: Detail::Key, hints: false, width: 100, colour: false }
    }
}
