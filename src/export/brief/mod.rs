//! A brief solution: under each question its answer, the working that leads to it, and one figure.

mod choosing;

use std::io;

use self::choosing::{Choosing, is_long};
use super::block::{Answer, Block};
use super::document::Document;
use crate::exercise::{Ask, Posed, Worked};
use crate::lang::{Atom, Lang, Piece, Text, handout as say};
use crate::problem::common::DECODED;
use crate::trace::{Solution, Value};

/// A longer result is left to its figure, where no question asks for it.
const LONGEST_UNASKED: usize = 16;
/// How many of the next questions may have a better claim to a figure.
const MOST_LOOKED_AHEAD: usize = 8;

pub(super) fn part(document: &mut Document, worked: &Worked, part: usize) -> io::Result<()> {
    let mut choosing = Choosing::new(&worked.solutions[part]);
    if worked.questions_of(part).next().is_none() {
        return illustration(document, worked, part, &choosing);
    }
    for (number, question) in worked.questions_of(part) {
        document.add(Block::Question(number, worked.prompt_with_points(question)))?;
        let later = worked.questions_of(part).filter(|(other, _)| *other > number).take(MOST_LOOKED_AHEAD);
        let asked_later: Vec<&Ask> = later.filter_map(|(_, later)| Some(&later.asked.as_ref()?.0)).collect();
        let mut answer = answer(worked, question, &asked_later, &mut choosing);
        answer.figure = answer.figure.filter(|figure| document.is_first_printing(figure));
        document.add(Block::Answer(Box::new(answer)))?;
    }
    Ok(())
}

fn answer(worked: &Worked, question: &Posed, asked_later: &[&Ask], choosing: &mut Choosing) -> Answer {
    let explanation = question.solution.clone();
    let Some((ask, value)) = &question.asked else { return Answer { explanation, ..Answer::default() } };
    let label = if ask.path.is_empty() { worked.label(question.part, ask) } else { say::answer() };
    let figure = choosing.figure(ask, asked_later);
    let mut working = choosing.working(ask, !explanation.is_empty(), figure.is_some());
    if works_out(&explanation, value) {
        working.clear();
    }
    Answer { result: Some((label, value.brief())), explanation, working, figure }
}

/// Whether an author's text has a sum of its own that comes to `value`.
fn works_out(explanation: &Text, value: &Value) -> bool {
    let Some(real) = value.real() else { return false };
    let decimal = Text::formula(Text::Real(real)).to_string(Lang::En).replace('≈', "");
    let comes_to_it = |atoms: &[Atom]| {
        let last_number = atoms.iter().rfind(|atom| matches!(atom, Atom::Digits(_)));
        let computes = atoms.iter().any(|atom| matches!(atom, Atom::Sign('+' | '×') | Atom::Fraction(..)));
        computes && atoms.iter().any(Atom::is_relation) && last_number == Some(&Atom::Digits(decimal.clone()))
    };
    explanation
        .pieces(Lang::En)
        .iter()
        .any(|piece| matches!(piece, Piece::Formula(atoms) | Piece::Displayed(atoms) if comes_to_it(atoms)))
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
        figure = choosing.figure(&Ask::parse(output.name), &[]).filter(|own| !is_long(own)).or(figure);
    }
    document.add(Block::Paragraph(Text::join(results, " ")))?;
    document.add_unprinted(Vec::from_iter(figure))
}
