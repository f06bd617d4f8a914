//! A class's marks as CSV, in the form that a spreadsheet expects in each language.

use std::io::{self, Write};

use super::class::Class;
use super::points::Marked;
use crate::lang::Lang;
use crate::math::{Number, single_spaced};

/// Enough for thirds to add up to their total, as it is shown.
const DECIMALS: usize = 4;

impl Class {
    /// In French: semicolons, decimal commas, and the mark by which a spreadsheet knows UTF-8.
    pub(crate) fn write_csv(&self, out: &mut dyn Write, lang: Lang) -> io::Result<()> {
        let questions = self.most_questions();
        let mut headings = vec!["id".to_owned(), "name".to_owned()];
        headings.extend((1..=questions).map(|number| format!("q{number}")));
        headings.push("total".to_owned());

        let mut writer = csv::WriterBuilder::new().delimiter(lang.pick(b',', b';')).from_writer(Vec::new());
        writer.write_record(headings)?;
        for script in &self.scripts {
            let mut cells = vec![as_text(&script.student.id), as_text(&script.student.name)];
            let earned = script.marks.iter().map(|marked| marked.earned.as_ref());
            cells.extend(earned.map(|points| points.map_or("?".to_owned(), |points| as_number(points, lang))));
            cells.resize(2 + questions, String::new());
            cells.push(as_number(&Marked::totals(&script.marks).0, lang));
            writer.write_record(cells)?;
        }
        out.write_all(lang.pick("", "\u{feff}").as_bytes())?;
        out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
    }
}

/// An apostrophe keeps a spreadsheet from running it as a formula.
fn as_text(words: &str) -> String {
    let words = single_spaced(words);
    if words.starts_with(['=', '+', '-', '@']) { format!("'{words}") } else { words }
}

fn as_number(points: &Number, lang: Lang) -> String {
    let digits = points.to_decimal(DECIMALS);
    digits.trim_end_matches('0').trim_end_matches('.').replace('.', lang.pick(".", ","))
}
