//! The document of a sweep.

use std::io::{self, Write};

use super::block::Block;
use super::document::Document;
use super::style::Style;
use crate::exercise::Sweep;

pub(crate) fn sweep(out: &mut dyn Write, sweep: &Sweep, style: Style) -> io::Result<()> {
    Document::write(out, style, &sweep.title(), |document| {
        document.add(Block::Credit(sweep.codec_title()))?;
        add(document, sweep)
    })
}

pub(super) fn add(document: &mut Document, sweep: &Sweep) -> io::Result<()> {
    document.add(Block::Figures(sweep.panes()))?;
    document.add(Block::Paragraph(sweep.caption()))
}
