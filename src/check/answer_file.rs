//! Finding in an answer file all that can be judged, and saying what else is there.

use std::ops::Range;
use std::sync::Arc;

use super::{Answer, read, resolve};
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
        let is_result = |name: &str| {
            let result = Ask::parse(name).result;
            worked.solutions.iter().any(|solution| solution.outcome(&result).is_some())
        };
        let mut answers: Vec<(String, Answer, Option<Range<usize>>)> = Vec::new();
        let mut faults = Vec::new();
        let mut skip = |span: &Option<Range<usize>>, message: Text| {
            faults.push(Fault { message, key: None, span: span.clone() });
        };
        for written in written_answers(file, &is_result) {
            let first = &written.lines[0];
            if written.lines.iter().all(|line| line.text.trim().is_empty()) {
                continue;
            }
            let Some(label) = written.label else {
                skip(&first.span, say::not_an_answer(Text::excerpt(&first.text)));
                continue;
            };
            let answer = match resolve(worked, &label, "", part) {
                Ok(answer) => answer,
                Err(reason) => {
                    skip(&first.span, say::not_judged().then(reason));
                    continue;
                }
            };
            let (own, remarks) = written.lines.split_at(own_lines(worked, &answer, &written.lines));
            for remark in remarks {
                skip(&remark.span, say::not_an_answer(Text::excerpt(&remark.text)));
            }
            for (.., span) in answers.extract_if(.., |(earlier, ..)| *earlier == label) {
                skip(&span, say::answered_again(Text::excerpt(&label)));
            }
            answers.push((label, Answer { typed: joined(own), ..answer }, first.span.clone()));
        }
        faults.sort_by_key(|fault| fault.span.as_ref().map(|span| span.start));
        Self {
            answers: answers.into_iter().map(|(label, answer, _)| (label, answer)).collect(),
            skipped: faults.into_iter().map(|fault| Diagnostic { fault, file: Some(file.clone()) }).collect(),
        }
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
    let first_item = expected.items().and_then(|items| items.get(0));
    let most = match (&expected, first_item) {
        (Value::Bool(_) | Value::Exact(..) | Value::Real(_) | Value::Name(_), _) if fewest == 1 => 1,
        // Any remark would read as more symbols, so only the layout can tell.
        (_, Some(Value::Name(_))) if fewest == 1 => 1 + lines[1..].iter().take_while(|line| line.is_indented).count(),
        _ => lines.len(),
    };
    let is_readable = |&count: &usize| read::read(&expected, &joined(&lines[..count]), true).is_ok();
    let counts = (fewest..=most).rev().take(MOST_REMARKS + 1).chain([fewest]);
    counts.into_iter().find(is_readable).unwrap_or(most)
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
