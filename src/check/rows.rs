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
        let unbroken = filled.iter().zip(0..).take_while(|&(&row, index)| row == index).count();
        let Some(ask) = self.result_with_entries(worked) else { return self.judge_digits(worked, unbroken) };

        // With our rows after theirs, the codec can judge by its definition, and know a mistake.
        let mut completed = None;
        if let Some(rows) = self.completed_with_ours(&filled) {
            let (judgement, requests) = self.judge_whole(worked, &ask, &rows)?;
            if judgement.verdict == Verdict::Right {
                return Ok((filled.into_iter().map(right).collect(), requests));
            }
            completed = Some(judgement);
        }
        // Our rows may not suit the student's conventions, so theirs are judged alone as well.
        let (mut marks, requests) = self.judge_entries(worked, &ask, &filled)?;
        let stops = |mark: &RowMark| !mark.judgement.verdict.stands();
        let Some(first) = marks.iter().position(stops) else { return Ok((marks, requests)) };
        marks.truncate(first + 1);
        let mark = &mut marks[first];
        if mark.judgement.verdict == Verdict::Wrong {
            // A list gets the codec's own reasons, which an entry does not. They must speak of the student's rows only.
            let (start, _) = self.judge_whole(worked, &ask, &self.theirs[..unbroken])?;
            if start.verdict == Verdict::Wrong
                && start.at == Some(mark.row)
                && mark.row < unbroken
                && !self.grid.has_names()
            {
                mark.judgement = start;
            }
        }
        let contradicts = mark.judgement.verdict.contradicts();
        let known = completed.filter(|whole| whole.at == Some(mark.row)).and_then(|whole| whole.known_mistake);
        if let Some(mistake) = known.filter(|_| contradicts && mark.judgement.known_mistake.is_none()) {
            mark.judgement.name_mistake(mistake);
        }
        Ok((marks, requests))
    }

    /// What is asked for. Digits have no entries, but another result may list the same words.
    fn result_with_entries(&self, worked: &Worked) -> Option<Ask> {
        let solution = &worked.solutions[self.question.part];
        let Ok(Value::Stream(words)) = self.question.ask.find(solution) else { return Some(self.question.ask.clone()) };
        let listed = Value::words(&words).text();
        let lists_them = |value: &Value| matches!(value, Value::List(_)) && value.text().reads_as(&listed);
        let (output, _) = solution.results().find(|(_, value)| lists_them(value))?;
        Some(Ask::parse(output.name))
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

    fn judge_beside_others(&self, worked: &Worked, own: Vec<Answer>) -> Result<(Vec<Judgement>, Requests), Diagnostic> {
        let (mut judgements, requests) = judge(worked, &[self.others.clone(), own].concat())?;
        Ok((judgements.split_off(self.others.len()), requests))
    }

    fn judge_whole(&self, worked: &Worked, ask: &Ask, rows: &[Row]) -> Result<(Judgement, Requests), Diagnostic> {
        let answer = Answer { part: self.question.part, ask: ask.clone(), typed: self.grid.line(rows) };
        let (mut judgements, requests) = self.judge_beside_others(worked, vec![answer])?;
        Ok((judgements.remove(0), requests))
    }

    fn judge_entries(
        &self,
        worked: &Worked,
        whole: &Ask,
        filled: &[usize],
    ) -> Result<(Vec<RowMark>, Requests), Diagnostic> {
        let entries: Vec<Answer> = filled.iter().map(|&row| self.entry(whole, row)).collect();
        let (judgements, requests) = self.judge_beside_others(worked, entries.clone())?;
        let mut marks = Vec::new();
        for ((&row, entry), mut judgement) in filled.iter().zip(entries).zip(judgements) {
            if judgement.verdict == Verdict::Wrong && entry.ask.find(&worked.solutions[entry.part]).is_err() {
                judgement.message = if self.grid.has_names() { say::no_such_name() } else { say::row_too_many() };
            }
            marks.push(RowMark { row, judgement });
        }
        Ok((marks, requests))
    }

    fn entry(&self, whole: &Ask, row: usize) -> Answer {
        let mut ask = whole.clone();
        ask.path.push(self.grid.key_of(row, &self.theirs[row]));
        Answer { part: self.question.part, ask, typed: self.grid.item_text(&self.theirs[row]) }
    }

    /// For the first rows of digits that no result lists. The checker only sees them run together, so where they are
    /// cut is held against our own rows.
    fn judge_digits(&self, worked: &Worked, rows: usize) -> Result<(Vec<RowMark>, Requests), Diagnostic> {
        let (start, requests) = self.judge_whole(worked, &self.question.ask, &self.theirs[..rows])?;
        let has_digits = !self.grid.line(&self.theirs[..rows]).is_empty();
        let mut fault = None;
        if has_digits && start.verdict != Verdict::Right {
            let row = start.at.unwrap_or(rows - 1);
            fault = (row < rows).then_some(RowMark { row, judgement: start });
        }
        let goes_our_way = requests.iter().all(Option::is_none) && rows <= self.ours.len();
        let miscut =
            (0..rows).find(|&row| goes_our_way && !self.grid.has_same_digits(&self.theirs[row], &self.ours[row]));
        if let Some(row) = miscut.filter(|&row| fault.as_ref().is_none_or(|fault| row < fault.row)) {
            fault = Some(RowMark { row, judgement: Judgement::new(Verdict::Wrong, say::written_elsewhere()) });
        }
        let mut marks: Vec<RowMark> = (0..fault.as_ref().map_or(rows, |fault| fault.row)).map(right).collect();
        marks.extend(fault);
        Ok((marks, requests))
    }
}

fn right(row: usize) -> RowMark {
    RowMark { row, judgement: Judgement::new(Verdict::Right, Text::Empty) }
}
