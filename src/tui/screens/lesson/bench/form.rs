//! Where an answer is typed: a worksheet, or one line of text.

use super::sheet::{Check, Sheet, Spot};
use crate::check::{self, Grid, Judgement, Purpose, Row, RowMark, Verdict};
use crate::exercise::{Ask, Posed};
use crate::lang::{Text, screen as say};
use crate::progress::Record;
use crate::trace::{Outcome, Pane, Solution, Value, Worksheet};
use crate::tui::widgets::{Field, Typing};

/// What a question asks for, in the solution that follows the student.
pub(super) struct Asked<'a> {
    pub(super) ask: &'a Ask,
    pub(super) outcome: &'a Outcome,
    pub(super) expected: Value,
}

impl<'a> Asked<'a> {
    pub(super) fn of(question: &'a Posed, solution: &'a Solution) -> Option<Self> {
        let (ask, ours) = question.asked.as_ref()?;
        let expected = ask.find(solution).unwrap_or_else(|_| ours.clone());
        Some(Self { ask, outcome: solution.outcome(&ask.result)?, expected })
    }

    /// Empty where our answer does not fit the grid.
    pub(super) fn our_rows(&self, grid: &Grid) -> Vec<Row> {
        grid.rows_of_value(&self.expected).unwrap_or_default()
    }
}

pub(super) struct Form {
    /// `None` for an answer that is only ever one line.
    pub(super) sheet: Option<Sheet>,
    /// While this is there, it holds the answer, and the sheet waits.
    pub(super) line: Option<Field>,
}

impl Form {
    /// An answer that the worksheet cannot hold stays as it was typed.
    pub(super) fn new(asked: &Asked, record: &Record) -> Self {
        let line = Some(Field::new(&record.answer));
        let Some(grid) = Grid::of(asked.outcome, asked.ask, &asked.expected) else { return Self { sheet: None, line } };
        let saved = Sheet::new(&grid, &record.cells);
        if saved.as_ref().is_some_and(|sheet| grid.line(&sheet.rows()) == record.answer) {
            return Self { sheet: saved, line: None };
        }
        Self { sheet: saved.or_else(|| Sheet::new(&grid, &[])), line }
    }

    pub(super) fn sheet_in_use(&self) -> Option<&Sheet> {
        if self.line.is_some() { None } else { self.sheet.as_ref() }
    }

    pub(super) fn sheet_in_use_mut(&mut self) -> Option<&mut Sheet> {
        if self.line.is_some() { None } else { self.sheet.as_mut() }
    }

    pub(super) fn text(&self) -> String {
        match (&self.line, &self.sheet) {
            (Some(line), _) => line.text().to_owned(),
            (None, Some(sheet)) => sheet.grid.line(&sheet.rows()),
            (None, None) => unreachable!("a form has a line or a sheet"),
        }
    }

    pub(super) fn cells(&self) -> Vec<Row> {
        self.sheet.as_ref().filter(|sheet| !sheet.is_blank()).map(Sheet::rows).unwrap_or_default()
    }

    /// From the worksheet to one line, or back. Says whether it could.
    pub(super) fn switch(&mut self, asked: &Asked) -> bool {
        let text = self.text();
        let Some(sheet) = &self.sheet else { return false };
        if self.line.is_none() {
            self.line = Some(Field::new(&text));
            return true;
        }
        if text == sheet.grid.line(&sheet.rows()) {
            self.line = None;
            return true;
        }
        self.fill_from(asked, &text, |_| true)
    }

    /// Puts an answer that is written on one line into the worksheet, if it has a number of rows that `suits`.
    fn fill_from(&mut self, asked: &Asked, text: &str, suits: impl Fn(usize) -> bool) -> bool {
        let Some(Sheet { grid, .. }) = &self.sheet else { return false };
        let rows = if text.trim().is_empty() {
            Some(Vec::new())
        } else {
            grid.rows_of_line(asked.outcome, &asked.expected, text)
        };
        let rows = rows.filter(|rows| suits(rows.iter().filter(|row| grid.is_filled(row)).count()));
        let Some(sheet) = rows.and_then(|rows| Sheet::new(grid, &rows)) else { return false };
        *self = Self { sheet: Some(sheet), line: None };
        true
    }

    pub(super) fn take(&mut self, asked: &Asked, typing: &Typing) {
        if let Some(line) = &mut self.line {
            line.take(typing);
            return;
        }
        let Some(sheet) = &mut self.sheet else { return };
        let Typing::Paste(pasted) = typing else { return sheet.take(typing) };
        let was_blank = sheet.is_blank();
        if !pasted.trim().contains(['\n', '\r', '\t']) {
            return sheet.take(&Typing::Paste(pasted.trim().to_owned()));
        }
        if sheet.paste_cells(pasted) || (was_blank && self.fill_from(asked, pasted, |_| true)) {
            return;
        }
        // The checker reads more forms than the worksheet has room for.
        let mut line = Field::new(&self.text());
        line.take(typing);
        self.line = Some(line);
    }

    pub(super) fn enter(&mut self, asked: &Asked) -> Check {
        if let Some(line) = &self.line {
            return if line.is_blank() { Check::Nothing } else { Check::Whole };
        }
        if self.take_as_whole(asked) {
            return Check::Whole;
        }
        self.sheet.as_mut().map_or(Check::Nothing, Sheet::enter)
    }

    /// The whole answer may have been typed into the first cell. Two pieces could be one item with a space in it.
    fn take_as_whole(&mut self, asked: &Asked) -> bool {
        let Some(sheet) = &self.sheet else { return false };
        let Some(text) = sheet.only_text().map(str::to_owned) else { return false };
        let all_rows = sheet.grid.given.len();
        let is_whole = |rows: usize| rows > 1 && (rows == all_rows || (all_rows == 0 && rows > 2));
        if self.fill_from(asked, &text, is_whole) {
            return true;
        }
        let read = check::reading(asked.outcome, &asked.expected, &text, true).ok();
        let holds_all = match &read {
            Some(Value::Stream(_) | Value::Word(_)) => {
                all_rows != 1
                    && read.as_ref().and_then(Value::as_digits).map(<[u8]>::len)
                        == asked.expected.as_digits().map(<[u8]>::len)
            }
            Some(Value::Map(_)) => text.contains(['=', ':', '→']),
            Some(list) => list.items().is_some_and(|items| items.len() > 2 && is_whole(items.len())),
            None => false,
        };
        if holds_all {
            self.sheet = self.sheet.as_ref().and_then(|sheet| Sheet::new(&sheet.grid, &[]));
            self.line = Some(Field::new(&text));
        }
        holds_all
    }

    /// What the student has written, as far as it can be read.
    fn value(&self, asked: &Asked) -> Option<Value> {
        match self.sheet_in_use() {
            Some(sheet) => sheet.grid.value(asked.outcome, &asked.expected, &sheet.rows()),
            None => check::reading(asked.outcome, &asked.expected, &self.text(), true).ok(),
        }
    }

    /// Their own tree, table or interval.
    pub(super) fn drawing(&self, asked: &Asked, wrong_item: Option<usize>) -> Option<Pane> {
        let draw = asked.outcome.drawing.as_ref().filter(|_| asked.ask.path.is_empty())?;
        draw(&self.value(asked)?, wrong_item)
    }

    /// Marks the rows from the verdict on the whole answer, and goes to the one at fault.
    pub(super) fn mark_whole(&mut self, asked: &Asked, judgement: &Judgement) {
        let theirs = self.value(asked);
        let Some(sheet) = self.sheet_in_use_mut() else { return };
        let rows = sheet.rows();
        let at_fault = judgement.at.and_then(|item| sheet.grid.row_of(item, &asked.expected, theirs.as_ref(), &rows));
        let is_in_order = !sheet.grid.is_judged_whole && !sheet.grid.is_named_by_student();
        let ours = asked.our_rows(&sheet.grid);
        // Digits are right as a whole however they are cut, but a row is not.
        let is_miscut = |row: usize| {
            sheet.grid.has_empty_words && ours.get(row).is_some_and(|own| !sheet.grid.has_same_digits(&rows[row], own))
        };
        let miscut: Vec<usize> = (0..rows.len()).filter(|&row| is_miscut(row)).collect();
        for (row, cells) in rows.iter().enumerate() {
            let comes_before = |fault: usize| if asked.outcome.is_found_backwards { row > fault } else { row < fault };
            sheet.marks[row] = match at_fault {
                Some(fault) if fault == row => Some(judgement.verdict),
                _ if miscut.contains(&row) => None,
                _ if judgement.verdict == Verdict::Right && sheet.grid.is_filled(cells) => Some(Verdict::Right),
                Some(fault) if is_in_order && comes_before(fault) => Some(Verdict::Right),
                _ => None,
            };
        }
        if let Some(row) = at_fault {
            go_to_fault(sheet, asked, &ours, row);
        }
    }

    /// Goes to the row at fault, or else on to the next.
    pub(super) fn mark_rows(&mut self, asked: &Asked, marks: &[RowMark]) {
        let Some(sheet) = self.sheet_in_use_mut() else { return };
        sheet.marks.fill(None);
        for mark in marks {
            sheet.marks[mark.row] = Some(mark.judgement.verdict);
        }
        match marks.last() {
            Some(last) if !last.judgement.verdict.stands() => {
                go_to_fault(sheet, asked, &asked.our_rows(&sheet.grid), last.row)
            }
            _ => sheet.go_on(),
        }
    }

    /// Checks the working of the rows that have a mark. Gives a remark on the first cell that is wrong.
    pub(super) fn mark_working(&mut self, asked: &Asked) -> Text {
        let (Some(sheet), Some(worksheet)) = (self.sheet_in_use_mut(), &asked.outcome.worksheet) else {
            return Text::Empty;
        };
        sheet.wrong_working.clear();
        let rows = sheet.rows();
        for (row, cells) in rows.iter().enumerate() {
            // Working that follows from an earlier slip is not ours, and need not be wrong.
            let is_comparable = matches!(sheet.marks[row], Some(Verdict::Right | Verdict::Wrong));
            let Some(item) = sheet.grid.item_of(row, cells, &asked.expected).filter(|_| is_comparable) else {
                continue;
            };
            for (column, &(_, purpose)) in sheet.grid.columns.iter().enumerate() {
                if let Purpose::Working(index) = purpose
                    && !cells[column].trim().is_empty()
                    && let Some(ours) = (worksheet.working[index].1)(item)
                    && is_wrong_working(worksheet, &ours, cells[column].trim())
                {
                    sheet.wrong_working.push(Spot { row, column });
                }
            }
        }
        sheet
            .wrong_working
            .first()
            .map(|spot| say::wrong_working(&sheet.grid.columns[spot.column].0, spot.row + 1))
            .into()
    }

    /// The items of the result whose rows are marked right.
    pub(super) fn right_items(&self, asked: &Asked) -> Vec<usize> {
        let Some(sheet) = self.sheet_in_use().filter(|_| asked.ask.path.is_empty()) else { return Vec::new() };
        let rows = sheet.rows().into_iter().enumerate().filter(|&(row, _)| sheet.marks[row] == Some(Verdict::Right));
        rows.filter_map(|(row, cells)| sheet.grid.item_of(row, &cells, &asked.expected)).collect()
    }
}

fn is_wrong_working(worksheet: &Worksheet, ours: &Value, typed: &str) -> bool {
    let respelt = worksheet.spellings.iter().filter(|(other, _)| *other == typed).map(|&(_, own)| own);
    respelt.chain([typed]).all(|spelling| check::judge_value(ours, spelling).verdict == Verdict::Wrong)
}

fn go_to_fault(sheet: &mut Sheet, asked: &Asked, ours: &[Row], row: usize) {
    let item = sheet.grid.item_of(row, &sheet.rows()[row], &asked.expected);
    sheet.go_to_fault(row, item.and_then(|item| ours.get(item)));
}
