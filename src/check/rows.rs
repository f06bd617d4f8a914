//! Judging the rows of a worksheet before all of them are filled.

use super::answer::Answer;
use super::grid::{Grid, Row};
use super::parts::judge;
use super::verdict::{Judgement, Verdict};
use crate::exercise::{Ask, Diagnostic, Worked};
use crate::lang::{Text, verdicts as say};
use crate::problem::Request;
use crate::trace::Value;

pub(crate) struct RowMark {
    pub(crate) row: usize,
    pub(crate) judgement: Judgement,
}

/// As `judge` gives them.
type Requests = Vec<Option<Request>>;

/// A worksheet in the middle of being filled.
pub(crate) struct Unfinished {
    /// The question, with nothing typed.
    pub(crate) question: Answer,
    /// The student's answers to the other questions, which may settle ties and conventions.
    pub(crate) others: Vec<Answer>,
    pub(crate) grid: Grid,
    pub(crate) theirs: Vec<Row>,
    pub(crate) ours: Vec<Row>,
}

impl Unfinished {
    /// A mark for each filled row, down to the first that is wrong.
    pub(crate) fn judge(&self, worked: &Worked) -> Result<(Vec<RowMark>, Requests), Diagnostic> {
        let filled: Vec<usize> = (0..self.theirs.len()).filter(|&row| self.grid.is_filled(&self.theirs[row])).collect();
        let mut completed = None;
        if let Some(rows) = self.completed_with_ours(&filled) {
            let (mut judgements, requests) = self.judge_beside_others(worked, vec![self.whole(&rows)])?;
            if judgements[0].verdict == Verdict::Right {
                return Ok((filled.iter().map(|&row| right(row)).collect(), requests));
            }
            completed = judgements.pop();
        }
        // Our rows may not suit the student's conventions, so theirs are judged alone as well.
        let (mut marks, requests) = self.judge_alone(worked, &filled)?;
        let stops = |mark: &RowMark| !matches!(mark.judgement.verdict, Verdict::Right | Verdict::Follows);
        if let Some(first) = marks.iter().position(stops) {
            marks.truncate(first + 1);
            // A whole answer gets the codec's own reasons, which a single entry does not.
            let mark = &mut marks[first];
            if let Some(whole) = completed.filter(|whole| whole.at == Some(mark.row)) {
                mark.judgement = whole;
            }
        }
        Ok((marks, requests))
    }

    /// Their rows, and ours where they have none yet. `None` where the two need not be in the same order.
    fn completed_with_ours(&self, filled: &[usize]) -> Option<Vec<Row>> {
        if self.grid.is_named_by_student() || self.ours.is_empty() {
            return None;
        }
        let mut rows = self.ours.clone();
        for &row in filled {
            *rows.get_mut(row)? = self.theirs[row].clone();
        }
        Some(rows)
    }

    fn whole(&self, rows: &[Row]) -> Answer {
        Answer { typed: self.grid.line(rows), ..self.question.clone() }
    }

    fn judge_beside_others(&self, worked: &Worked, own: Vec<Answer>) -> Result<(Vec<Judgement>, Requests), Diagnostic> {
        let (mut judgements, requests) = judge(worked, &[self.others.clone(), own].concat())?;
        Ok((judgements.split_off(self.others.len()), requests))
    }

    fn judge_alone(&self, worked: &Worked, filled: &[usize]) -> Result<(Vec<RowMark>, Requests), Diagnostic> {
        let Some(whole) = self.result_with_entries(worked) else { return self.judge_as_start(worked, filled) };
        let entries: Vec<Answer> = filled.iter().map(|&row| self.entry(&whole, row)).collect();
        let (judgements, requests) = self.judge_beside_others(worked, entries.clone())?;
        let mut marks = Vec::new();
        for ((&row, entry), mut judgement) in filled.iter().zip(entries).zip(judgements) {
            if judgement.verdict == Verdict::Wrong && entry.ask.find(&worked.solutions[entry.part]).is_err() {
                judgement.message = say::no_such_row();
            }
            marks.push(RowMark { row, judgement });
        }
        Ok((marks, requests))
    }

    /// What is asked for. Digits have no entries, but another result may list the same words.
    fn result_with_entries(&self, worked: &Worked) -> Option<Ask> {
        let solution = &worked.solutions[self.question.part];
        let Ok(Value::Stream(words)) = self.question.ask.find(solution) else { return Some(self.question.ask.clone()) };
        let listed = Value::words(&words).text();
        let (output, _) =
            solution.results().find(|(_, value)| matches!(value, Value::List(_)) && value.text().reads_as(&listed))?;
        Some(Ask::parse(output.name))
    }

    fn entry(&self, whole: &Ask, row: usize) -> Answer {
        let mut ask = whole.clone();
        ask.path.push(self.grid.key_of(row, &self.theirs[row]));
        Answer { part: self.question.part, ask, typed: self.grid.item_text(&self.theirs[row]) }
    }

    /// For other digits: the rows are right if the first fault is that they stop.
    fn judge_as_start(&self, worked: &Worked, filled: &[usize]) -> Result<(Vec<RowMark>, Requests), Diagnostic> {
        let unbroken = filled.iter().zip(0..).take_while(|&(&row, index)| row == index).count();
        let start = self.whole(&self.theirs[..unbroken]);
        if start.typed.is_empty() {
            // No digit is written yet, which can only be held against our own rows.
            let agree = |&row: &usize| {
                self.ours.get(row).is_none_or(|ours| self.grid.line(std::slice::from_ref(ours)).is_empty())
            };
            let mut marks: Vec<RowMark> = (0..unbroken).take_while(agree).map(right).collect();
            if marks.len() < unbroken {
                marks.push(RowMark {
                    row: marks.len(),
                    judgement: Judgement::new(Verdict::Wrong, say::digits_are_written()),
                });
            }
            return Ok((marks, Vec::new()));
        }
        let (mut judgements, requests) = self.judge_beside_others(worked, vec![start])?;
        let judgement = judgements.remove(0);
        let first_wrong =
            if judgement.verdict == Verdict::Right { unbroken } else { judgement.at.unwrap_or(unbroken - 1) };
        let mut marks: Vec<RowMark> = (0..first_wrong.min(unbroken)).map(right).collect();
        if first_wrong < unbroken {
            marks.push(RowMark { row: first_wrong, judgement });
        }
        Ok((marks, requests))
    }
}

fn right(row: usize) -> RowMark {
    RowMark { row, judgement: Judgement::new(Verdict::Right, Text::Empty) }
}
