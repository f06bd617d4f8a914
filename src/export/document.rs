//! A document being written, in any format.

use std::collections::HashSet;
use std::io;
use std::io::Write;

use super::block::{Block, Letterhead, Writer};
use super::style::{Format, Style};
use super::{html, latex, markdown, text};
use crate::draw::{self, Look, Room};
use crate::lang::Text;
use crate::trace::Pane;

/// A document being written. Blocks go out one by one, as a full trace can be long.
pub(crate) struct Document<'a> {
    writer: Box<dyn Writer>,
    pub(super) out: &'a mut dyn Write,
    /// The figures of the present exercise, drawn in characters.
    pub(super) printed: HashSet<String>,
}

impl Document<'_> {
    /// Writes a document whose blocks `fill` adds. JSON has no blocks, and gives text here.
    pub(super) fn write(
        out: &mut dyn Write,
        style: Style,
        title: &Text,
        fill: impl FnOnce(&mut Document) -> io::Result<()>,
    ) -> io::Result<()> {
        Self::write_headed(out, style, title, &Letterhead::default(), fill)
    }

    pub(super) fn write_headed(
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
    pub(super) fn is_first_printing(&mut self, pane: &Pane) -> bool {
        let picture = draw::draw(&pane.view, Look::default(), Room { width: 200, height: None });
        self.printed.insert((0..picture.size().1).map(|y| text::row(&picture, y, 0, false) + "\n").collect())
    }

    pub(super) fn add_unprinted(&mut self, mut panes: Vec<Pane>) -> io::Result<()> {
        panes.retain(|pane| self.is_first_printing(pane));
        self.add(Block::Figures(panes))
    }

    /// A block with nothing in it is left out.
    pub(super) fn add(&mut self, block: Block) -> io::Result<()> {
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
