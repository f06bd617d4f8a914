//! Several exercises in one document.

use std::io::{self, Write};

use super::block::{Block, Letterhead};
use super::document::Document;
use super::style::{Detail, Format, Style};
use super::{handout, json};
use crate::exercise::Worked;
use crate::lang::{Lang, Text, common, handout as say, text};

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
    if all.iter().all(|worked| worked.exercise.is_paper()) {
        return write_papers(out, all, letterhead, style);
    }
    let title = letterhead.title_or(title);
    let title = if style.detail == Detail::Questions { title } else { say::solutions(title) };
    let first = &all[0].exercise;
    let is_alike =
        |worked: &&Worked| worked.exercise.sheet == first.sheet && worked.exercise.credit().reads_as(&first.credit());
    let has_one_source = all.iter().all(is_alike);
    let headings: Vec<Text> = all
        .iter()
        .zip(1usize..)
        .map(|(worked, place)| {
            // Numbers from different sheets would mislead, so they are left to the line under each heading.
            let number = if has_one_source {
                handout::number_on_sheet(&worked.exercise)
            } else {
                Some(say::exercise_number(place))
            };
            heading(worked.exercise.title(), number)
        })
        .collect();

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
            handout::contents(document, worked, 2, style)?;
        }
        Ok(())
    })
}

/// Each as it would be printed alone, so that the pile can be dealt out.
fn write_papers(out: &mut dyn Write, all: &[&Worked], letterhead: &Letterhead, style: Style) -> io::Result<()> {
    let title_of = |worked: &Worked| handout::title(worked, letterhead, style);
    Document::write_headed(out, style, &title_of(all[0]), letterhead, |document| {
        handout::contents(document, all[0], 1, style)?;
        for worked in &all[1..] {
            document.add(Block::NewPage)?;
            document.add(Block::Letterhead(letterhead.clone()))?;
            document.add(Block::Heading(1, title_of(worked)))?;
            handout::contents(document, worked, 1, style)?;
        }
        Ok(())
    })
}

fn heading(title: Text, number: Option<Text>) -> Text {
    let Some(number) = number else { return title };
    let in_lower_case = |text: &Text| text.to_string(Lang::En).to_lowercase();
    match in_lower_case(&number) {
        words if in_lower_case(&title).starts_with(&words) => title,
        // A section of the sheet is a reference, and no name.
        words if words.starts_with('§') => title.then(text!("(", number, ")")),
        _ => common::labelled(number.capitalised(), title),
    }
}
