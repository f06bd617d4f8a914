//! Finding in an answer file all that can be judged, and saying what else is there.

use std::ops::Range;
use std::sync::Arc;

use super::answer::{Answer, resolve};
use super::read::{self, EntryNames};
use crate::exercise::{Ask, Diagnostic, Line, TextFile, Worked, written_answers};
use crate::lang::{Text, verdicts as say};
use crate::problem::Fault;
use crate::trace::Value;

/// An answer is cut short by no more lines than this to make it readable.
const MOST_REMARKS: usize = 4;

#[derive(Default)]
pub(crate) struct AnswerFile {
    /// Each after its question's number or its result's name.
    pub(crate) answers: Vec<(String, Answer)>,
    /// The lines that are not judged, and why.
    pub(crate) skipped: Vec<Diagnostic>,
}

impl AnswerFile {
    /// `part` is the one that the names of results refer to.
    pub(crate) fn read(file: &Arc<TextFile>, worked: &Worked, part: Option<usize>) -> Self {
        let mut sorting = Sorting { worked, part, answers: Vec::new(), faults: Vec::new() };
        for written in written_answers(file, &|name| names_a_result(worked, name)) {
            sorting.add(written.label, &written.lines);
        }
        sorting.faults.sort_by_key(|fault| fault.span.as_ref().map(|span| span.start));
        Self {
            answers: sorting.answers.into_iter().map(|found| (found.label, found.answer)).collect(),
            skipped: sorting.faults.into_iter().map(|fault| Diagnostic { fault, file: Some(file.clone()) }).collect(),
        }
    }
}

fn names_a_result(worked: &Worked, name: &str) -> bool {
    let result = Ask::parse(name).result;
    worked.solutions.iter().any(|solution| solution.outcome(&result).is_some())
}

/// The lines of a file so far, sorted into answers and the rest.
struct Sorting<'a> {
    worked: &'a Worked,
    part: Option<usize>,
    answers: Vec<Found>,
    faults: Vec<Fault>,
}

struct Found {
    label: String,
    answer: Answer,
    span: Option<Range<usize>>,
}

impl Sorting<'_> {
    fn add(&mut self, label: Option<String>, lines: &[Line]) {
        if lines.iter().all(|line| line.text.trim().is_empty()) {
            return;
        }
        let span = lines[0].span.clone();
        let Some(label) = label else { return self.skip_remark(&lines[0]) };
        let mut answer = match resolve(self.worked, &label, "", self.part) {
            Ok(answer) => answer,
            Err(reason) => return self.skip(span, say::not_judged().then(reason)),
        };
        let (own, remarks) = lines.split_at(own_lines(self.worked, &answer, lines));
        answer.typed = joined(own);
        for remark in remarks {
            self.skip_remark(remark);
        }
        if let Some(place) = self.answers.iter().position(|earlier| earlier.label == label) {
            let replaced = self.answers.remove(place);
            self.skip(replaced.span, say::answered_again(Text::excerpt(&label)));
        }
        self.answers.push(Found { label, answer, span });
    }

    fn skip_remark(&mut self, line: &Line) {
        self.skip(line.span.clone(), say::not_an_answer(Text::excerpt(&line.text)));
    }

    fn skip(&mut self, span: Option<Range<usize>>, message: Text) {
        self.faults.push(Fault { message, key: None, span });
    }
}

fn joined(lines: &[Line]) -> String {
    let texts = lines.iter().map(|line| line.text.as_str()).filter(|text| !text.is_empty());
    texts.collect::<Vec<_>>().join("\n")
}

/// How many of the lines are the answer: the most that can be read as one.
fn own_lines(worked: &Worked, answer: &Answer, lines: &[Line]) -> usize {
    let fewest = if lines[0].text.is_empty() { 2 } else { 1 };
    if lines.len() <= fewest {
        return lines.len();
    }
    let expected = answer.ask.find(&worked.solutions[answer.part]).expect("the answer was resolved");
    let most = match (&expected, expected.item(0)) {
        (Value::Bool(_) | Value::Exact(..) | Value::Real(_) | Value::Name(_), _) if fewest == 1 => 1,
        // Any remark would read as more symbols, so only the layout can tell.
        (_, Some(Value::Name(_))) if fewest == 1 => 1 + lines[1..].iter().take_while(|line| line.is_indented).count(),
        _ => lines.len(),
    };
    for count in (fewest..=most).rev().take(MOST_REMARKS + 1).chain([fewest]) {
        if read::answer(&expected, &joined(&lines[..count]), EntryNames::Open).is_ok() {
            return count;
        }
    }
    most
}

/// The numbers of the questions that could be judged, and that none of `answers` is to.
pub(crate) fn unanswered(worked: &Worked, answers: &[Answer]) -> Vec<usize> {
    let mut numbers = Vec::new();
    for (question, number) in worked.questions.iter().zip(1..) {
        let Some((ask, _)) = &question.asked else { continue };
        let covers = |answer: &Answer| {
            answer.part == question.part && answer.ask.result == ask.result && ask.path.starts_with(&answer.ask.path)
        };
        if !answers.iter().any(covers) {
            numbers.push(number);
        }
    }
    numbers
}
