//! A table of numbers, with or without headings and totals along its edges.

use super::cell;
use super::doubts::Doubts;
use super::sheet::{Separator, Sheet};
use crate::lang::{Text, tables as say};

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Grid {
    /// Each is empty if the table has no such headings.
    pub(crate) row_names: Vec<String>,
    pub(crate) column_names: Vec<String>,
    /// The rows may differ in length.
    pub(crate) rows: Vec<Vec<String>>,
}

impl Grid {
    /// `size` is how many rows and columns the table is known to have, if that is known.
    pub(crate) fn read(text: &str, size: Option<(usize, usize)>, doubts: &mut Doubts) -> Result<Self, Text> {
        let mut sheet = Sheet::read(text)?;
        sheet.drop_titles(doubts);
        if sheet.height() < 2 || sheet.is_sparse() {
            return Ok(Self { rows: sheet.rows, ..Self::default() });
        }
        if sheet.separator == Separator::DoubtfulComma {
            doubts.push(say::commas_separate(Text::excerpt(&sheet.rows[0].join(","))));
        }
        let mut grid = Self::default();
        if has_column_headings(&sheet, size, doubts)? {
            grid.column_names = sheet.rows.remove(0);
        }
        let corner = grid.column_names.first();
        let has_row_headings = is_name(sheet.cell(0, 0))
            || corner.is_some_and(|corner| is_corner(corner) || grid.column_names.len() < sheet.width());
        if has_row_headings {
            grid.row_names = sheet.rows.iter_mut().map(|row| row.remove(0)).collect();
            if grid.column_names.len() > sheet.width() {
                grid.column_names.remove(0);
            }
        }
        grid.rows = sheet.rows;
        grid.drop_margins(doubts);
        Ok(grid)
    }

    /// Leaves out the last column and the last row if they are named as totals and are totals.
    fn drop_margins(&mut self, doubts: &mut Doubts) {
        let is_named = |names: &[String]| {
            names.len() > 2 && names.last().is_some_and(|name| name.is_empty() || cell::names_a_margin(name))
        };
        // A last row of totals may have no grand total, and the column of totals no heading.
        let body = &self.rows[..self.rows.len() - usize::from(is_named(&self.row_names))];
        let width = body[0].len();
        if width == 0 || body.iter().any(|row| row.len() != width) {
            return;
        }
        let rows_add_up = body.iter().all(|row| ends_in_sum(row.iter().map(String::as_str).collect()));
        if self.column_names.len() + 1 == width && width > 2 && rows_add_up {
            self.column_names.push(String::new());
        }
        let drops_column = is_named(&self.column_names) && rows_add_up;
        let column_adds_up = |column: usize| {
            ends_in_sum(self.rows.iter().map(|row| row.get(column).map_or("", String::as_str)).collect())
        };
        let columns_add_up = (0..width - usize::from(drops_column)).all(column_adds_up);
        let drops_row = is_named(&self.row_names) && columns_add_up;
        if drops_column {
            self.column_names.pop();
            self.rows.iter_mut().for_each(|row| row.truncate(width - 1));
        }
        if drops_row {
            self.row_names.pop();
            self.rows.pop();
        }
        let last_names = [self.row_names.last(), self.column_names.last()];
        if let Some(name) = last_names.into_iter().flatten().find(|name| cell::names_a_margin(name)) {
            doubts.push(say::total_kept(Text::excerpt(name)));
        } else if rows_add_up && columns_add_up && !drops_column && !drops_row && width > 2 && self.rows.len() > 2 {
            doubts.push(say::unnamed_margins());
        }
    }
}

fn ends_in_sum(mut cells: Vec<&str>) -> bool {
    cells.pop().is_some_and(|last| cell::is_sum(last, &cells))
}

fn is_name(cell: &str) -> bool {
    !cell.is_empty() && !cell::is_number(cell)
}

/// A blank, or `X/Y`, where the headings of the rows and of the columns meet.
fn is_corner(cell: &str) -> bool {
    cell.is_empty() || (is_name(cell) && cell.contains(['/', '\\']))
}

fn has_column_headings(sheet: &Sheet, size: Option<(usize, usize)>, doubts: &mut Doubts) -> Result<bool, Text> {
    let top = sheet.row(0);
    let corner = top[0];
    let rest = &top[1..];
    let has_named_rows = is_name(sheet.cell(1, 0));
    if rest.iter().any(|cell| is_name(cell)) {
        // One bad cell among numbers is no row of headings, and is refused later.
        return Ok(!cell::is_number(corner)
            || has_named_rows
            || !rest.iter().any(|cell| cell::is_number(cell)) && rest.len() > 1);
    }
    if cell::is_number(corner) {
        return Ok(has_named_rows && top.len() < sheet.width());
    }
    if corner.is_empty() && !has_named_rows {
        // With numbers all round it, a blank corner may as well be a blank for zero.
        if sheet.height() == 2 || top.len() == 2 || size == Some((sheet.height(), top.len())) {
            return Err(say::blank_corner());
        }
        doubts.push(say::corner_headings());
    }
    if is_corner(corner) || !has_named_rows {
        return Ok(true);
    }
    // A word, then numbers: the headings of the columns, or a first row with its name.
    if let Some((rows, _)) = size {
        return Ok(rows < sheet.height());
    }
    let is_variable = corner.eq_ignore_ascii_case("x") && !sheet.cell(1, 0).eq_ignore_ascii_case("y");
    let has_shares_below = !sheet.row(1)[1..].iter().all(|cell| cell::is_whole(cell));
    if rest.iter().all(|cell| cell::is_whole(cell)) && has_shares_below && !cell::is_sum("0", rest) {
        return Ok(true);
    }
    let are_headings = is_variable || (cell::is_numbering(rest) && sheet.height() > 2);
    if are_headings {
        doubts.push(say::read_as_headings(Text::excerpt(&top.join(" "))));
    }
    Ok(are_headings)
}
