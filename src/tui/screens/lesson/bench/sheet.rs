//! A worksheet being filled in: its cells, the one in focus, and the marks of its rows.

use crate::check::{Grid, Purpose, Row, Verdict, is_blank};
use crate::lang::{Lang, Text};
use crate::tui::keys::Action;
use crate::tui::widgets::{Field, Typing};

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Spot {
    pub(super) row: usize,
    pub(super) column: usize,
}

/// What Enter asks for.
#[derive(PartialEq)]
pub(super) enum Check {
    Nothing,
    Rows,
    Whole,
}

pub(super) struct Sheet {
    pub(super) grid: Grid,
    /// An open-ended sheet always ends with a blank row.
    pub(super) fields: Vec<Vec<Field>>,
    pub(super) focus: Spot,
    /// For each row.
    pub(super) marks: Vec<Option<Verdict>>,
    pub(super) wrong_working: Vec<Spot>,
}

impl Sheet {
    /// `None` if the rows were made for another grid.
    pub(super) fn new(grid: &Grid, rows: &[Row]) -> Option<Self> {
        let is_too_long = !grid.is_open_ended() && rows.len() > grid.given.len();
        if is_too_long || rows.iter().any(|row| row.len() != grid.columns.len()) {
            return None;
        }
        let fields = rows.iter().map(|row| row.iter().map(|cell| Field::new(cell)).collect()).collect();
        let mut sheet =
            Self { grid: grid.clone(), fields, focus: Spot::default(), marks: Vec::new(), wrong_working: Vec::new() };
        sheet.add_blank_rows();
        sheet.go_to_row(sheet.next_unfilled_row(0).unwrap_or(0));
        Some(sheet)
    }

    fn add_blank_rows(&mut self) {
        let ends_blank = self.fields.last().is_some_and(|row| row.iter().all(Field::is_blank));
        let rows = if self.grid.is_open_ended() {
            self.fields.len() + usize::from(!ends_blank)
        } else {
            self.grid.given.len()
        };
        self.fields.resize(rows, vec![Field::default(); self.grid.columns.len()]);
        self.marks.resize(rows, None);
    }

    fn row(&self, row: usize) -> Row {
        self.fields[row].iter().map(|field| field.text().to_owned()).collect()
    }

    pub(super) fn rows(&self) -> Vec<Row> {
        (0..self.fields.len()).map(|row| self.row(row)).collect()
    }

    pub(super) fn is_blank(&self) -> bool {
        self.rows().iter().all(is_blank)
    }

    fn is_filled(&self, row: usize) -> bool {
        self.grid.is_filled(&self.row(row))
    }

    /// The text of the cell in focus, if nothing else is typed.
    pub(super) fn only_text(&self) -> Option<&str> {
        let typed = self.fields.iter().flatten().filter(|field| !field.is_blank()).count();
        let field = &self.fields[self.focus.row][self.focus.column];
        if typed == 1 && !field.is_blank() { Some(field.text()) } else { None }
    }

    /// From `start` on, then from the top.
    fn next_unfilled_row(&self, start: usize) -> Option<usize> {
        (start..self.fields.len()).chain(0..start).find(|&row| !self.is_filled(row))
    }

    fn is_working(&self, column: usize) -> bool {
        matches!(self.grid.columns[column].1, Purpose::Working(_))
    }

    /// The working is passed over, unless the student has filled it in the row above and has not yet in this one.
    pub(super) fn go_to_row(&mut self, row: usize) {
        let has_working = |row: usize| {
            (0..self.grid.columns.len()).any(|column| self.is_working(column) && !self.fields[row][column].is_blank())
        };
        let starts_with_working = row > 0 && has_working(row - 1) && !self.is_filled(row);
        let column = (0..self.grid.columns.len()).find(|&column| starts_with_working || !self.is_working(column));
        self.focus = Spot { row, column: column.unwrap_or(0) };
    }

    /// To the first cell of a row that is not as in ours.
    pub(super) fn go_to_fault(&mut self, row: usize, ours: Option<&Row>) {
        self.go_to_row(row);
        if let Some(column) = ours.and_then(|ours| self.grid.first_difference(&self.row(row), ours)) {
            self.focus.column = column;
        }
    }

    /// The first that is begun, and lacks a cell.
    pub(super) fn unfinished_row(&self) -> Option<usize> {
        (0..self.fields.len()).find(|&row| !self.is_filled(row) && !is_blank(&self.row(row)))
    }

    pub(super) fn go_on(&mut self) {
        self.go_to_row(self.next_unfilled_row(self.focus.row + 1).unwrap_or(self.focus.row));
    }

    pub(super) fn act(&mut self, action: Action) {
        let width = self.grid.columns.len();
        let cells = width * self.fields.len();
        let here = self.focus.row * width + self.focus.column;
        let cell = match action {
            Action::Focus(by) => (here + cells).saturating_add_signed(by) % cells,
            Action::Move(by) => {
                here.checked_add_signed(by * width as isize).filter(|&cell| cell < cells).unwrap_or(here)
            }
            Action::Select(cell) => cell.min(cells - 1),
            _ => here,
        };
        self.focus = Spot { row: cell / width, column: cell % width };
    }

    fn touch(&mut self, row: usize) {
        self.marks[row] = None;
        self.wrong_working.retain(|spot| spot.row != row);
        self.add_blank_rows();
    }

    pub(super) fn take(&mut self, typing: &Typing) {
        let Spot { row, column } = self.focus;
        if self.fields[row][column].take(typing) {
            self.touch(row);
        }
    }

    /// Fills cells from a spreadsheet's, from the focus on. Says whether they had room.
    pub(super) fn paste_cells(&mut self, pasted: &str) -> bool {
        let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let width = self.grid.columns.len();
        let needed: Vec<usize> = (0..width).filter(|&column| !self.is_working(column)).collect();
        let mut lines = cut_into_cells(&pasted, needed.len());
        let top = self.focus.row;
        let has_rows = self.grid.is_open_ended() || top + lines.len() <= self.fields.len();
        if !has_rows || lines.len() > Grid::MOST_ROWS {
            return false;
        }
        // The printed columns may have been copied too, and come first.
        if self.are_printed(&lines, top) {
            let printed = self.grid.given_headings.len();
            lines.iter_mut().for_each(|cells| _ = cells.drain(..printed));
        }
        let columns: Vec<usize> = match lines.iter().map(Vec::len).max().unwrap_or(0) {
            pasted if pasted > width => return false,
            pasted if pasted > 1 && pasted == needed.len() => needed,
            pasted => (self.focus.column.min(width - pasted)..width).collect(),
        };
        for (cells, row) in lines.iter().zip(top..) {
            if row == self.fields.len() {
                self.fields.push(vec![Field::default(); width]);
                self.marks.push(None);
            }
            for (cell, &column) in cells.iter().zip(&columns) {
                self.fields[row][column] = Field::new(cell.trim());
            }
            self.touch(row);
        }
        self.focus.row = top + lines.len() - 1;
        true
    }

    /// Whether pasted lines start with the names of the rows that they would fill.
    fn are_printed(&self, lines: &[Vec<&str>], top: usize) -> bool {
        let printed = self.grid.given_headings.len();
        let starts_with_name = |(cells, given): (&Vec<&str>, &Vec<Text>)| {
            cells.len() > printed && given[0].to_string(Lang::En) == cells[0].trim()
        };
        printed > 0 && !self.grid.is_open_ended() && lines.iter().zip(&self.grid.given[top..]).all(starts_with_name)
    }

    /// `[0, 0.8)`, typed in one cell, goes to the cells of its bounds.
    fn spread_item(&mut self) {
        let Spot { row, column } = self.focus;
        let Some(cells) = self.grid.row_of_item(self.fields[row][column].text()) else { return };
        let answers: Vec<usize> =
            (0..cells.len()).filter(|&other| self.grid.columns[other].1 == Purpose::Answer).collect();
        let is_alone = answers.iter().all(|&other| other == column || self.fields[row][other].is_blank());
        if answers.len() > 1 && answers.contains(&column) && is_alone && !self.grid.has_zeros() {
            answers.into_iter().for_each(|other| self.fields[row][other] = Field::new(&cells[other]));
        }
    }

    /// What Enter would ask for, as the cells stand.
    pub(super) fn next_check(&self) -> Check {
        let row = self.focus.row;
        // A blank cell may be a 0, so a row of those only ends at its last cell.
        let goes_on = self.grid.has_zeros() && self.focus.column + 1 < self.grid.columns.len();
        if goes_on && self.marks[row].is_none() && !is_blank(&self.row(row)) {
            return Check::Nothing;
        }
        let unfilled = (0..self.fields.len()).filter(|&row| !self.is_filled(row));
        let is_complete = if self.grid.is_open_ended() {
            is_blank(&self.row(row)) && !self.is_blank() && unfilled.clone().all(|row| is_blank(&self.row(row)))
        } else {
            unfilled.clone().next().is_none()
        };
        if is_complete {
            Check::Whole
        } else if self.is_filled(row) && !self.grid.is_judged_whole {
            Check::Rows
        } else {
            Check::Nothing
        }
    }

    /// Where there is nothing to check yet, goes to the next cell that is needed.
    pub(super) fn enter(&mut self) -> Check {
        self.spread_item();
        let check = self.next_check();
        if check != Check::Nothing {
            return check;
        }
        let Spot { row, column } = self.focus;
        let is_needed = |&other: &usize| self.fields[row][other].is_blank() && !self.is_working(other);
        let next = (column + 1..self.grid.columns.len()).chain(0..column).find(is_needed);
        match next {
            _ if self.is_blank() && self.grid.is_named_by_student() && self.grid.has_zeros() => self.focus.column = 1,
            _ if self.is_blank() => {}
            _ if self.grid.has_zeros() && column + 1 < self.grid.columns.len() => self.focus.column += 1,
            Some(column) if !self.is_filled(row) && !is_blank(&self.row(row)) => self.focus.column = column,
            _ => self.go_on(),
        }
        Check::Nothing
    }
}

/// At tabs; or at spaces, where that gives each line just the cells that a row needs.
fn cut_into_cells(pasted: &str, needed: usize) -> Vec<Vec<&str>> {
    let lines: Vec<&str> = pasted.trim_end_matches('\n').split('\n').collect();
    let is_spaced =
        needed > 1 && lines.iter().all(|line| !line.contains('\t') && line.split_whitespace().count() == needed);
    lines
        .into_iter()
        .map(|line| if is_spaced { line.split_whitespace().collect() } else { line.split('\t').collect() })
        .collect()
}
