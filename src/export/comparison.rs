//! The document of `compare`. As text, each row is written as soon as it is measured.

use std::io::{self, Write};

use super::block::Block;
use super::document::Document;
use super::json;
use super::style::{Format, Style};
use super::text::paint;
use crate::draw::{Ink, Look, width};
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

fn table_as_it_comes(out: &mut dyn Write, measuring: Measuring, style: Style) -> io::Result<Comparison> {
    let columns = Columns::fitting(style);
    writeln!(out, "  {}", paint(&style.look.text(&say::rates()), Ink::Heading, style.colour))?;
    columns.write_row(out, &Comparison::header())?;
    let comparison = measuring.finish(|cells| columns.write_row(out, cells))?;
    writeln!(out)?;
    Ok(comparison)
}

/// The widths of the columns, which are fixed before any row is known.
struct Columns {
    widths: [usize; 4],
    look: Look,
}

impl Columns {
    const GAP: &str = "  ";

    fn fitting(style: Style) -> Self {
        const WIDEST_NUMBER: usize = 8;
        let look = style.look;
        let width_of = |text: &Text| width(&look.text(text));
        let [_, rate, bytes, table] = Comparison::header().map(|heading| width_of(&heading).max(WIDEST_NUMBER));
        let table = table.max(width_of(&say::not_counted()));
        let left_for_names = style.width.saturating_sub(rate + bytes + table + 4 * Self::GAP.len());
        let names = Comparison::names().iter().map(width_of).filter(|&name| name <= left_for_names).max();
        Self { widths: [names.unwrap_or(0), rate, bytes, table], look }
    }

    /// A name that is too long for its column has a line to itself.
    fn write_row(&self, out: &mut dyn Write, cells: &[Text]) -> io::Result<()> {
        let mut cells: Vec<String> = cells.iter().map(|cell| self.look.text(cell)).collect();
        if width(&cells[0]) > self.widths[0] {
            writeln!(out, "{}{}", Self::GAP, std::mem::take(&mut cells[0]))?;
        }
        let mut line = String::new();
        for (cell, room) in cells.iter().zip(self.widths) {
            let padding = " ".repeat(room.saturating_sub(width(cell)));
            line.extend([Self::GAP, cell, &padding]);
        }
        writeln!(out, "{}", line.trim_end())?;
        out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
    fn each_row_reaches_the_reader_by_itself_and_fits_the_line() {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(b"abracadabra").unwrap();
        let style = Style { width: 80, ..Style::of_file(Format::Text, Look::default()) };
        let mut pipe = Pipe::default();
        compare(&mut pipe, Measuring::start(file.path()).unwrap(), style).unwrap();
        let [_heading, rows @ ..] = &pipe.deliveries[..] else { panic!("nothing was flushed") };
        assert_eq!(rows.len(), Comparison::names().len());
        for (row, name) in rows.iter().zip(Comparison::names()) {
            assert!(row.trim().starts_with(&style.look.text(&name)), "{row}");
            assert!(row.lines().all(|line| width(line) <= style.width), "{row}");
        }
    }
}
