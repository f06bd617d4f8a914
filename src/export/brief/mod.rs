//! A brief solution: under each question its answer, the working that leads to it, and one figure.

mod choosing;

use std::io;

use self::choosing::Choosing;
use super::{Answer, Block, Document};
use crate::exercise::{Ask, Posed, Worked};
use crate::lang::{Text, handout as say};
use crate::problem::common::DECODED;
use crate::trace::Solution;

/// A longer result is left to its figure, where no question asks for it.
const LONGEST_UNASKED: usize = 16;

pub(super) fn part(document: &mut Document, worked: &Worked, part: usize) -> io::Result<()> {
    let mut choosing = Choosing::new(&worked.solutions[part]);
    if worked.questions_of(part).next().is_none() {
        return illustration(document, worked, part, &choosing);
    }
    for (number, question) in worked.questions_of(part) {
        document.add(Block::Question(number, worked.prompt_with_points(question)))?;
        answer(document, worked, question, &mut choosing)?;
    }
    Ok(())
}

fn answer(document: &mut Document, worked: &Worked, question: &Posed, choosing: &mut Choosing) -> io::Result<()> {
    let explanation = question.solution.clone();
    let Some((ask, value)) = &question.asked else {
        return document.add(Block::Answer(Answer { explanation, ..Answer::default() }));
    };
    let label = if ask.path.is_empty() { worked.label(question.part, ask) } else { say::answer() };
    let figure = choosing.figure(ask);
    let working = choosing.working(ask, !explanation.is_empty(), figure.is_some());
    let figure = figure.filter(|figure| document.is_first_printing(figure));
    document.add(Block::Answer(Answer { result: Some((label, value.brief())), explanation, working, figure }))
}

/// A part with no question gives those of its main results that are news, and the figure of the last.
fn illustration(document: &mut Document, worked: &Worked, part: usize, choosing: &Choosing) -> io::Result<()> {
    let mut results = Vec::new();
    let mut figure = None;
    for (output, value) in worked.solutions[part].results().filter(|(output, _)| output.main) {
        let is_short = value.extent(LONGEST_UNASKED) < LONGEST_UNASKED;
        let is_same =
            |earlier: &Solution| earlier.value(output.name).is_some_and(|known| known.brief().reads_as(&value.brief()));
        let is_new = output.name == DECODED.name || !worked.solutions[..part].iter().any(is_same);
        if is_short && is_new {
            results.push(say::result((output.label)(), value.brief()));
        }
        figure = choosing.figure(&Ask::parse(output.name)).or(figure);
    }
    document.add(Block::Paragraph(Text::join(results, " ")))?;
    document.add_unprinted(Vec::from_iter(figure))
}
