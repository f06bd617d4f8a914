//! A document of paragraphs, tables and lists, such as a class's marks.

use std::io::{self, Write};

use super::block::Block;
use super::document::Document;
use super::style::Style;
use crate::lang::Text;
use crate::trace::{Pane, Table};

pub(crate) enum Piece {
    Heading(Text),
    Paragraph(Text),
    Table(Table),
    /// Labels with their values, under a heading. With none, the heading is left out too.
    Facts(Text, Vec<(Text, Text)>),
}

pub(crate) fn report(out: &mut dyn Write, title: &Text, pieces: Vec<Piece>, style: Style) -> io::Result<()> {
    Document::write(out, style, title, |document| {
        for piece in pieces {
            match piece {
                Piece::Heading(text) => document.add(Block::Heading(2, text))?,
                Piece::Paragraph(text) => document.add(Block::Paragraph(text))?,
                Piece::Table(table) => document.add(Block::Figures(vec![Pane::table(Text::Empty, table)]))?,
                Piece::Facts(_, facts) if facts.is_empty() => {}
                Piece::Facts(heading, facts) => {
                    document.add(Block::Heading(2, heading))?;
                    document.add(Block::Facts(facts))?;
                }
            }
        }
        Ok(())
    })
}

/// Labels with their values, and nothing else.
pub(crate) fn facts(out: &mut dyn Write, title: &Text, facts: Vec<(Text, Text)>, style: Style) -> io::Result<()> {
    Document::write(out, style, title, |document| document.add(Block::Facts(facts)))
}
