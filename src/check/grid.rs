//! The cells of a worksheet, and the one line of text that they stand for. That line is what is judged and saved.

use super::assess::reading;
use super::grid_item::{Item, MOST_COLUMNS, as_name, position_of, quoted};
use super::read::{self, EntryNames};
use crate::exercise::Ask;
use crate::lang::{Lang, Text, common, verdicts as say};
use crate::math::{Name, Typed, listing};
use crate::trace::{Outcome, Value, Worksheet};

/// Stands for a word with no digits.
const NO_DIGITS: &str = "-";

/// What is typed in one row, a text for each of the grid's `columns`.
pub(crate) type Row = Vec<String>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Purpose {
    /// The name of an entry, where finding the names is part of the question.
    Name,
    /// With its index among the worksheet's columns of working.
    Working(usize),
    Answer,
}

#[derive(Clone)]
enum Rows {
    Items,
    /// Digits, a word at a time.
    Words,
    Named(Vec<Name>),
    NamedByStudent,
}

#[derive(Clone)]
pub(crate) struct Grid {
    pub(crate) given_headings: Vec<Text>,
    /// The printed cells of each row. Empty where the student finds how many rows there are.
    pub(crate) given: Vec<Vec<Text>>,
    /// Those that are typed in.
    pub(crate) columns: Vec<(Text, Purpose)>,
    pub(crate) is_judged_whole: bool,
    /// Whether it has words, and one of them may have no digits.
    pub(crate) has_empty_words: bool,
    rows: Rows,
    item: Item,
}

pub(crate) fn is_blank(row: &Row) -> bool {
    row.iter().all(|cell| cell.trim().is_empty())
}

fn length_of(value: &Value) -> Option<usize> {
    match value {
        Value::List(items) => Some(items.len()),
        Value::Map(entries) => Some(entries.len()),
        Value::Stream(words) => Some(words.len()),
        _ => None,
    }
}

impl Grid {
    /// A larger table is no hand work.
    pub(crate) const MOST_ROWS: usize = 130;

    /// `None` for an answer that is best typed on one line.
    pub(crate) fn of(outcome: &Outcome, ask: &Ask, expected: &Value) -> Option<Self> {
        let declared = if ask.path.is_empty() { outcome.worksheet.as_ref() } else { None };
        let plain = Worksheet::default();
        let worksheet = declared.unwrap_or(&plain);
        let length = length_of(expected).filter(|&length| length <= Self::MOST_ROWS)?;
        let item = if worksheet.has_whole_items { Some(Item::Whole) } else { Item::of(expected, length) };
        let item = item.filter(|item| (1..=MOST_COLUMNS).contains(&item.cells()))?;
        let rows = match expected {
            Value::Stream(_) => declared.map(|_| Rows::Words)?,
            Value::Map(_) if outcome.output.secret_names => Rows::NamedByStudent,
            Value::Map(map) => Rows::Named(map.iter().map(|(name, _)| name).collect()),
            _ => Rows::Items,
        };
        let is_open_ended = worksheet.is_open_ended || matches!(rows, Rows::NamedByStudent);
        let mut grid = Self {
            given_headings: Vec::new(),
            given: vec![Vec::new(); if is_open_ended { 0 } else { length }],
            columns: Vec::new(),
            is_judged_whole: worksheet.is_judged_whole,
            has_empty_words: matches!(expected, Value::Stream(words) if (0..length).any(|row| words.get(row).is_empty())),
            rows,
            item,
        };
        grid.print_given(worksheet);
        grid.add_columns(worksheet);
        Some(grid)
    }

    fn print_given(&mut self, worksheet: &Worksheet) {
        if let Rows::Named(names) = &self.rows {
            self.given_headings.push(worksheet.names_heading.clone());
            self.given.iter_mut().zip(names).for_each(|(cells, name)| cells.push(name.clone().into()));
        }
        for (heading, cell) in &worksheet.given {
            self.given_headings.push(heading.clone());
            self.given.iter_mut().enumerate().for_each(|(row, cells)| cells.push(cell(row)));
        }
    }

    fn add_columns(&mut self, worksheet: &Worksheet) {
        if matches!(self.rows, Rows::NamedByStudent) {
            let heading = &worksheet.names_heading;
            self.columns.push((if heading.is_empty() { common::symbol() } else { heading.clone() }, Purpose::Name));
        }
        for (index, (heading, _)) in worksheet.working.iter().enumerate() {
            self.columns.push((heading.clone(), Purpose::Working(index)));
        }
        for index in 0..self.item.cells() {
            let heading = match &self.item {
                Item::Entries(names) => names[index].clone().into(),
                _ => worksheet.headings.get(index).cloned().unwrap_or_else(say::value_heading),
            };
            self.columns.push((heading, Purpose::Answer));
        }
    }

    pub(crate) fn is_open_ended(&self) -> bool {
        self.given.is_empty()
    }

    pub(crate) fn is_named_by_student(&self) -> bool {
        matches!(self.rows, Rows::NamedByStudent)
    }

    pub(super) fn has_names(&self) -> bool {
        matches!(self.rows, Rows::Named(_) | Rows::NamedByStudent)
    }

    /// For words.
    pub(crate) fn has_same_digits(&self, first: &Row, second: &Row) -> bool {
        let digits = |row: &Row| self.item_text(row).replace(|c: char| !c.is_ascii_alphanumeric(), "");
        digits(first) == digits(second)
    }

    /// The column of the first cell of an answer that is not as in our row.
    pub(crate) fn first_difference(&self, theirs: &Row, ours: &Row) -> Option<usize> {
        let number = |cell: &str| {
            Typed::parse(if cell.is_empty() { "0" } else { cell }).ok().map(|typed| typed.quantity.to_f64())
        };
        let differs = |&column: &usize| match (number(theirs[column].trim()), number(&ours[column])) {
            (Some(given), Some(right)) => (given - right).abs() > 1e-4 * right.abs(),
            _ => theirs[column].trim() != ours[column],
        };
        (theirs.len() - self.item.cells()..theirs.len()).find(differs)
    }

    /// Whether a blank cell is a 0, and so leaves its row whole.
    pub(crate) fn has_zeros(&self) -> bool {
        matches!(self.item, Item::Entries(_))
    }

    pub(crate) fn blank_row(&self) -> Row {
        vec![String::new(); self.columns.len()]
    }

    fn answer_cells<'a>(&self, row: &'a Row) -> Vec<&'a str> {
        row[row.len() - self.item.cells()..].iter().map(|cell| cell.trim()).collect()
    }

    /// Whether it has all the cells of an item.
    pub(crate) fn is_filled(&self, row: &Row) -> bool {
        let cells = self.answer_cells(row);
        if self.has_zeros() {
            return cells.iter().any(|cell| !cell.is_empty());
        }
        let lacks_name = self.is_named_by_student() && row[0].trim().is_empty();
        !lacks_name && cells.iter().all(|cell| !cell.is_empty())
    }

    pub(super) fn item_text(&self, row: &Row) -> String {
        self.item.write(&self.answer_cells(row))
    }

    /// The step of a path that leads to a row.
    pub(super) fn key_of(&self, index: usize, row: &Row) -> String {
        match &self.rows {
            Rows::Items | Rows::Words => (index + 1).to_string(),
            Rows::Named(names) => names[index].text.clone(),
            Rows::NamedByStudent => listing::unquote(row[0].trim()),
        }
    }

    /// The rows that are filled, as they would be typed on one line.
    pub(crate) fn line(&self, rows: &[Row]) -> String {
        let sign = if self.has_zeros() { ": " } else { "=" };
        let mut items = Vec::new();
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| self.is_filled(row)) {
            let item = self.item_text(row);
            items.push(match &self.rows {
                Rows::Words if [NO_DIGITS, "−", "∅", "ε"].contains(&item.as_str()) => continue,
                Rows::Items | Rows::Words => item,
                Rows::Named(names) => format!("{}{sign}{item}", quoted(&names[index])),
                Rows::NamedByStudent => format!("{}{sign}{item}", as_name(row[0].trim())),
            });
        }
        items.join(if matches!(self.rows, Rows::Words) { " " } else { "; " })
    }

    /// The row of one item that is typed whole, such as `[0, 0.8)`.
    pub(crate) fn row_of_item(&self, text: &str) -> Option<Row> {
        let cells = self.item.cut(text)?;
        let mut row = self.blank_row();
        row.splice(row.len() - cells.len().., cells);
        Some(row)
    }

    /// Our own answer, as a student would fill it in.
    pub(crate) fn rows_of_value(&self, value: &Value) -> Option<Vec<Row>> {
        let mut rows = Vec::new();
        for index in 0..length_of(value)? {
            let text = value.part_at(index)?.item_text().to_string(Lang::En);
            let mut row = match text.as_str() {
                "∅" if self.has_zeros() => self.blank_row(),
                "" => self.row_of_item(NO_DIGITS)?,
                text => self.row_of_item(text)?,
            };
            if self.is_named_by_student() {
                row[0] = quoted(&value.name_at(index)?);
            }
            rows.push(row);
        }
        Some(rows)
    }

    /// The rows of an answer that was typed on one line. `None` unless they surely say the same.
    pub(crate) fn rows_of_line(&self, outcome: &Outcome, expected: &Value, line: &str) -> Option<Vec<Row>> {
        let said = |line: &str| Some(self.read(outcome, expected, line)?.text().to_string(Lang::En));
        let wanted = said(line)?;
        let says_the_same = |rows: &Vec<Row>| said(&self.line(rows)).as_ref() == Some(&wanted);
        let mut cuttings = self.cuttings(line.trim()).into_iter();
        cuttings.find(|rows| (self.is_open_ended() || rows.len() <= self.given.len()) && says_the_same(rows))
    }

    fn cuttings(&self, line: &str) -> Vec<Vec<Row>> {
        let by_semicolons = listing::split(line, |c| c == ';' || c == '\n');
        let mut cuttings = Vec::new();
        if self.has_zeros() {
            let entries = by_semicolons.iter().map(|row| listing::split_once(row, &[':']));
            cuttings.extend(entries.collect::<Option<Vec<_>>>().and_then(|entries| self.rows_of_entries(&entries)));
        } else if let Some(pairs) = listing::pairs(line, |_| false) {
            let entries: Vec<(&str, &str)> = pairs.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
            cuttings.extend(self.rows_of_entries(&entries));
        }
        let by_spaces = listing::split(line, char::is_whitespace);
        for items in [by_spaces, listing::words(line), by_semicolons, in_brackets(line)] {
            cuttings.extend(items.into_iter().map(|item| self.row_of_item(item)).collect::<Option<Vec<Row>>>());
        }
        // The finest first, as a cell that holds several items reads the same too.
        cuttings.retain(|rows| rows.iter().flatten().all(|cell| !cell.ends_with([';', ','])));
        cuttings
    }

    fn rows_of_entries(&self, entries: &[(&str, &str)]) -> Option<Vec<Row>> {
        let mut rows = vec![self.blank_row(); self.given.len()];
        for &(name, text) in entries {
            let mut row = self.row_of_item(text)?;
            match &self.rows {
                Rows::Named(names) => rows[position_of(names, name)?] = row,
                Rows::NamedByStudent => {
                    row[0] = name.to_owned();
                    rows.push(row);
                }
                Rows::Items | Rows::Words => return None,
            }
        }
        Some(rows)
    }

    /// As the checker reads it, except that entries may be left out.
    fn read(&self, outcome: &Outcome, expected: &Value, line: &str) -> Option<Value> {
        reading(outcome, expected, line, false).or_else(|_| read::answer(expected, line, EntryNames::Open)).ok()
    }

    /// What the rows so far say.
    pub(crate) fn value(&self, outcome: &Outcome, expected: &Value, rows: &[Row]) -> Option<Value> {
        let Rows::Named(names) = &self.rows else {
            let unbroken = rows.iter().take_while(|row| self.is_filled(row) || self.is_named_by_student()).count();
            return self.read(outcome, expected, &self.line(&rows[..unbroken]));
        };
        let mut entries = Vec::new();
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| self.is_filled(row)) {
            let entry = read::answer(&expected.item(index)?, &self.item_text(row), EntryNames::Open);
            entries.extend(entry.ok().map(|entry| (names[index].clone(), entry)));
        }
        if entries.is_empty() { None } else { Some(Value::Map(entries.into_iter().collect())) }
    }

    /// The index, in our own answer, of the item that a row stands for.
    pub(crate) fn item_of(&self, index: usize, row: &Row, expected: &Value) -> Option<usize> {
        if self.is_named_by_student() {
            return Some(expected.child(&self.key_of(index, row))?.0);
        }
        expected.part_at(index).map(|_| index)
    }

    /// The row of an item of `theirs`, which has its entries in our order and not in the student's.
    pub(crate) fn row_of(&self, item: usize, expected: &Value, theirs: Option<&Value>, rows: &[Row]) -> Option<usize> {
        if !self.is_named_by_student() {
            return Some(item.min(rows.len() - 1));
        }
        // A dictionary's fault lies in its tree, and in no one row.
        if self.is_judged_whole {
            return None;
        }
        let name = theirs?.name_at(item)?;
        // An entry that they left out has no row, and the next one has only taken its place.
        if expected.child(&name.text).is_some_and(|(our_place, _)| our_place > item) {
            return None;
        }
        let is_named = |row: &Row| position_of(std::slice::from_ref(&name), row[0].trim()).is_some();
        rows.iter().position(|row| self.is_filled(row) && is_named(row))
    }
}

/// The items of `[0, 1) [0 ; 0,5[ (2, a)`, each with its brackets.
fn in_brackets(line: &str) -> Vec<&str> {
    let mut items = Vec::new();
    let mut start = None;
    for (at, c) in line.char_indices() {
        match start {
            None if "[(".contains(c) => start = Some(at),
            Some(from) if "])[".contains(c) => {
                items.push(&line[from..=at]);
                start = None;
            }
            _ => {}
        }
    }
    items
}
