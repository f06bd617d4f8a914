//! Documents: worked solutions as text, JSON, Markdown, LaTeX and HTML.

mod booklet;
mod brief;
mod comparison;
pub(crate) mod explanation;
mod explanation_json;
pub(crate) mod figure;
mod folder;
mod handout;
mod html;
pub(crate) mod json;
mod latex;
mod markdown;
mod mathml;
mod paper;
mod report;
mod scene;
mod stamp;
mod steps;
mod svg;
mod sweep;
mod tex;
mod tex_formula;
mod text;
mod tikz;

use std::collections::HashSet;
use std::io::{self, Write};

pub(crate) use comparison::compare;
pub(crate) use folder::{Export, write_own};
pub(crate) use handout::{Letterhead, headed_solution, reference, solution, step};
pub(crate) use report::{Piece, facts, report};
pub(crate) use sweep::sweep;
pub(crate) use tex::is_printable;
pub(crate) use text::{paint, write_value};

use crate::draw::{self, Look, Room};
use crate::lang::{Mark, Text, handout as say, text};
use crate::trace::{Pane, Rules};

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

/// A piece of a document, in no format yet.
pub(crate) enum Block {
    /// From 1, for the document's title.
    Heading(usize, Text),
    Letterhead(Letterhead),
    /// The headings of the chapters that follow.
    Contents(Vec<Text>),
    /// The heading of an exercise among several, with its place in the contents, from 1.
    Chapter(usize, Text),
    /// A line in small print.
    Credit(Text),
    Paragraph(Text),
    /// A paragraph set apart, after its label.
    Note(Text, Text),
    /// Labels with their values.
    Facts(Vec<(Text, Text)>),
    /// Numbered paragraphs.
    Items(Vec<(usize, Text)>),
    /// A numbered question whose answer comes next.
    Question(usize, Text),
    Answer(Box<Answer>),
    /// Figures that may stand side by side.
    Figures(Vec<Pane>),
    Rules(Rules),
    /// A numbered question, over so many blank lines for its answer.
    ToAnswer(usize, Text, usize),
    /// Starts a page, and numbers pages from 1 again.
    NewPage,
    /// The name that stands on each page from here on.
    Owner(Text),
    Steps(Vec<ToldStep>),
}

#[derive(Default)]
pub(crate) struct Answer {
    /// Its label and its value. A proof has none.
    result: Option<(Text, Text)>,
    explanation: Text,
    working: Vec<ToldStep>,
    figure: Option<Pane>,
}

impl Answer {
    /// With a word before it where there is no result, so that a proof is seen to start.
    fn explained(&self) -> Text {
        let lead = Text::Marked(Mark::Strong, vec![say::solution()]);
        match &self.result {
            Some(_) => self.explanation.clone(),
            None if self.explanation.starts_with_block() => Text::join([&lead, &self.explanation], "\n"),
            None => lead.then(&self.explanation),
        }
    }
}

#[derive(Default)]
pub(crate) struct ToldStep {
    /// `None` where steps are left out around it.
    number: Option<usize>,
    sentence: Text,
    /// The labels of the rules that it applies.
    rules: Text,
    working: Vec<Text>,
}

impl ToldStep {
    /// `[R2, R3]`.
    fn tag(&self) -> Text {
        if self.rules.is_empty() { Text::Empty } else { text!("[", &self.rules, "]") }
    }
}

trait Writer {
    fn begin(&self, title: &Text) -> String;

    fn block(&self, block: &Block) -> String;

    fn end(&self) -> &'static str {
        ""
    }
}

/// What marks a document as ours, so that an export may replace it. It stands in the first line or two.
const STAMP: &str = "Generated by bitslate";

/// A document being written. Blocks go out one by one, as a full trace can be long.
pub(crate) struct Document<'a> {
    writer: Box<dyn Writer>,
    out: &'a mut dyn Write,
    /// The figures of the present exercise, drawn in characters.
    printed: HashSet<String>,
}

impl Document<'_> {
    /// Writes a document whose blocks `fill` adds. JSON has no blocks, and gives text here.
    fn write(
        out: &mut dyn Write,
        style: Style,
        title: &Text,
        fill: impl FnOnce(&mut Document) -> io::Result<()>,
    ) -> io::Result<()> {
        Self::write_headed(out, style, title, &Letterhead::default(), fill)
    }

    fn write_headed(
        out: &mut dyn Write,
        style: Style,
        title: &Text,
        letterhead: &Letterhead,
        fill: impl FnOnce(&mut Document) -> io::Result<()>,
    ) -> io::Result<()> {
        let writer: Box<dyn Writer> = match style.format {
            Format::Text | Format::Json => Box::new(text::Plain(style)),
            Format::Markdown => Box::new(markdown::Markdown(style.look)),
            Format::Latex => Box::new(latex::Latex(style.look.lang)),
            Format::Html => Box::new(html::Html(style.look.lang)),
        };
        out.write_all(writer.begin(title).as_bytes())?;
        let mut document = Document { writer, out, printed: HashSet::new() };
        document.add(Block::Letterhead(letterhead.clone()))?;
        document.add(Block::Heading(1, title.clone()))?;
        fill(&mut document)?;
        document.out.write_all(document.writer.end().as_bytes())
    }

    /// Whether the exercise has not had this figure yet. From now on it has.
    fn is_first_printing(&mut self, pane: &Pane) -> bool {
        let picture = draw::draw(&pane.view, Look::default(), Room { width: 200, height: None });
        self.printed.insert((0..picture.size().1).map(|y| text::row(&picture, y, 0, false) + "\n").collect())
    }

    fn add_unprinted(&mut self, mut panes: Vec<Pane>) -> io::Result<()> {
        panes.retain(|pane| self.is_first_printing(pane));
        self.add(Block::Figures(panes))
    }

    /// A block with nothing in it is left out.
    fn add(&mut self, block: Block) -> io::Result<()> {
        let is_empty = match &block {
            Block::Heading(_, text)
            | Block::Credit(text)
            | Block::Paragraph(text)
            | Block::Note(_, text)
            | Block::Owner(text) => text.is_empty(),
            Block::Letterhead(letterhead) => letterhead.in_lines().is_empty(),
            Block::Answer(answer) => answer.result.is_none() && answer.explanation.is_empty(),
            Block::Contents(_) | Block::Chapter(..) | Block::Question(..) | Block::ToAnswer(..) | Block::NewPage => {
                false
            }
            Block::Facts(facts) => facts.is_empty(),
            Block::Items(items) => items.is_empty(),
            Block::Figures(panes) => panes.is_empty(),
            Block::Rules(rules) => rules.all().is_empty(),
            Block::Steps(steps) => steps.is_empty(),
        };
        if is_empty { Ok(()) } else { self.out.write_all(self.writer.block(&block).as_bytes()) }
    }
}

/// A file built into the program has the line ends of the checkout, which must not change a handout's bytes.
fn with_line_feeds(built_in: &str) -> String {
    built_in.replace("\r\n", "\n")
}
