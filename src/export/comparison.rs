//! The document of `compare`. As text, each row is written as soon as it is measured.

use std::io::{self, Write};

use super::text::paint;
use super::{Block, Document, Format, Style, json};
use crate::draw::{Ink, width};
use crate::exercise::{Comparison, Measuring};
use crate::lang::{Text, course as say};

pub(crate) fn compare(out: &mut dyn Write, measuring: Measuring, style: Style) -> io::Result<()> {
    if style.format == Format::Json {
        return json::comparison(out, &measuring.finish(|_| Ok(()))?, style.look.lang);
    }
    Document::write(out, style, &measuring.title(), |document| {
        let comparison = match style.format {
            Format::Text => table_as_it_comes(document.out, measuring, style)?,
            _ => measuring.finish(|_| Ok(()))?,
        };
        let table = (style.format != Format::Text).then(|| comparison.table());
        document.add(Block::Figures(table.into_iter().chain([comparison.chart()]).collect()))?;
        let failures = comparison.rows.iter().filter_map(|row| Some((row.name(), row.bits.clone().err()?)));
        document.add(Block::Facts(failures.collect()))?;
        document.add(Block::Paragraph(say::how_measured()))
    })
}

/// The widths of the columns are fixed before any row is known.
fn table_as_it_comes(out: &mut dyn Write, measuring: Measuring, style: Style) -> io::Result<Comparison> {
    const WIDEST_NUMBER: usize = 8;
    let look = style.look;
    let header = Comparison::header();
    let mut widths = header.clone().map(|heading| width(&look.text(&heading)).max(WIDEST_NUMBER));
    widths[0] = Comparison::names().iter().map(|name| width(&look.text(name))).max().unwrap_or(0);
    let line = |cells: &[Text]| {
        let mut line = String::new();
        for (cell, room) in cells.iter().map(|cell| look.text(cell)).zip(widths) {
            line += &format!("  {cell}{}", " ".repeat(room.saturating_sub(width(&cell))));
        }
        line.trim_end().to_owned()
    };
    writeln!(out, "  {}", paint(&look.text(&say::rates()), Ink::Heading, style.colour))?;
    writeln!(out, "{}", line(&header))?;
    out.flush()?;
    let comparison = measuring.finish(|cells| writeln!(out, "{}", line(cells)).and_then(|()| out.flush()))?;
    writeln!(out)?;
    Ok(comparison)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::Look;
    use crate::export::Detail;

    /// A pipe whose reader sees what was written at each flush.
    #[derive(Default)]
    struct Pipe {
        waiting: Vec<u8>,
        deliveries: Vec<String>,
    }

    impl Write for Pipe {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.waiting.write(bytes)
        }

        fn flush(&mut self) -> io::Result<()> {
            self.deliveries.push(String::from_utf8(std::mem::take(&mut self.waiting)).unwrap());
            Ok(())
        }
    }

    #[test]
    fn each_row_reaches_the_reader_by_itself() {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(b"abracadabra").unwrap();
        let style =
            Style { format: Format::Text, look: Look::default(), detail: Detail::Key, width: 80, colour: false };
        let mut pipe = Pipe::default();
        compare(&mut pipe, Measuring::start(file.path()).unwrap(), style).unwrap();
        for name in Comparison::names() {
            let name = style.look.text(&name);
            let is_its_row = |delivery: &String| delivery.lines().count() == 1 && delivery.trim().starts_with(&name);
            assert!(pipe.deliveries.iter().any(is_its_row), "{name}: {:?}", pipe.deliveries);
        }
    }
}
