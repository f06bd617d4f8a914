//! Several exercises in one document.

use std::io::{self, Write};

use super::handout::{self, Letterhead};
use super::{Block, Detail, Document, Format, Style, json};
use crate::exercise::{Exercise, Worked};
use crate::lang::{Lang, Text, common, handout as say};

/// `title` serves unless the letterhead has one.
pub(super) fn write(
    out: &mut dyn Write,
    all: &[&Worked],
    title: Text,
    letterhead: &Letterhead,
    style: Style,
) -> io::Result<()> {
    if style.format == Format::Json {
        return json::booklet(out, all, style);
    }
    let title = letterhead.title_or(title);
    let title = if style.detail == Detail::Questions { title } else { say::solutions(title) };
    let first = &all[0].exercise;
    let is_alike =
        |worked: &&Worked| worked.exercise.sheet == first.sheet && worked.exercise.credit().reads_as(&first.credit());
    let has_one_source = all.iter().all(is_alike);
    let headings: Vec<Text> = all.iter().map(|worked| heading(&worked.exercise, has_one_source)).collect();

    Document::write_headed(out, style, &title, letterhead, |document| {
        if has_one_source {
            document.add(Block::Credit(first.credit()))?;
        }
        if all.len() > 1 {
            document.add(Block::Contents(headings.clone()))?;
        }
        for (index, (worked, heading)) in all.iter().zip(headings).enumerate() {
            document.add(Block::Chapter(index + 1, heading))?;
            if !has_one_source {
                document.add(Block::Credit(handout::source(&worked.exercise)))?;
            }
            handout::exercise(document, worked, 2, style)?;
        }
        Ok(())
    })
}

/// Numbers from different sheets would mislead, so they are then left to the line under it.
fn heading(exercise: &Exercise, is_numbered: bool) -> Text {
    let number = handout::number_on_sheet(exercise).filter(|_| is_numbered);
    let says_it_already = |number: &Text| {
        let start = |text: &Text| text.to_string(Lang::En).to_lowercase();
        start(&exercise.title()).starts_with(&start(number))
    };
    match number {
        Some(number) if !says_it_already(&number) => common::labelled(number.capitalised(), exercise.title()),
        _ => exercise.title(),
    }
}
