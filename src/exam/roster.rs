//! A class's list, as a spreadsheet saves it or as someone types it.

use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;

use super::file_names::{id_from_name, key_of};
use crate::exercise::{Diagnostic, Student, TextFile};
use crate::lang::{Text, exams as say, input};
use crate::math::single_spaced;
use crate::problem::Fault;

const MOST_STUDENTS: usize = 5000;
const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];
/// A title may stand above the headings.
const ROWS_SEARCHED: usize = 10;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Id,
    /// It may only count the rows, so it is the id only where there is no other.
    Number,
    FirstName,
    Name,
}

impl Column {
    /// As `id_from_name` spells them.
    const HEADINGS: [(Self, &str); 4] = [
        (
            Self::Id,
            "id student-id student-number student-no id-number identifiant matricule numero-etudiant \
             numero-d-etudiant n-etudiant no-etudiant numero-d-identification",
        ),
        (Self::Number, "number numero"),
        (Self::FirstName, "first-name firstname given-name prenom"),
        (
            Self::Name,
            "name names full-name student students student-name last-name lastname surname nom noms nom-complet \
             nom-de-famille nom-prenom etudiant etudiants",
        ),
    ];

    /// What each cell would head.
    fn all_headed(row: &Row) -> Vec<Option<Self>> {
        let mut columns: Vec<Option<Self>> = row.cells.iter().map(|cell| Self::headed(cell)).collect();
        if !columns.contains(&Some(Self::Id))
            && let Some(number) = columns.iter_mut().find(|column| **column == Some(Self::Number))
        {
            *number = Some(Self::Id);
        }
        columns
    }

    fn headed(heading: &str) -> Option<Self> {
        let heading = id_from_name(heading).replace(['_', '.'], "-").replace("--", "-");
        let has_it = |(_, headings): &(Self, &str)| headings.split(' ').any(|known| known == heading);
        Self::HEADINGS.into_iter().find(has_it).map(|(column, _)| column)
    }
}

/// One that is not blank.
struct Row {
    cells: Vec<String>,
    /// Its first line in the file.
    span: Range<usize>,
}

impl Row {
    fn filled(&self) -> impl Iterator<Item = &String> {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    fn fault(&self, message: Text) -> Fault {
        Fault { message, key: None, span: Some(self.span.clone()) }
    }
}

/// The rows of a file, cut at one separator.
struct Reading {
    /// What each column holds. Empty if there are no headings.
    columns: Vec<Option<Column>>,
    /// Those under the headings.
    rows: Vec<Row>,
}

impl Reading {
    fn of(text: &str, separator: u8) -> Self {
        let mut rows = rows_of(text, separator);
        // Spreadsheets take this line for the name of the separator.
        rows.retain(|row| !text[row.span.clone()].trim_start_matches('"').starts_with("sep="));
        let known = |index: &usize| Column::all_headed(&rows[*index]).iter().flatten().count();
        let headings = (0..rows.len().min(ROWS_SEARCHED)).rev().max_by_key(known).filter(|index| known(index) > 0);
        let Some(index) = headings else { return Self { columns: Vec::new(), rows } };
        let columns = Column::all_headed(&rows[index]);
        Self { columns, rows: rows.split_off(index + 1) }
    }

    /// The likelier reading knows more headings, or else finds more cells.
    fn likelihood(&self) -> (usize, usize) {
        (self.columns.iter().flatten().count(), self.rows.iter().map(|row| row.cells.len()).sum())
    }

    fn cell<'a>(&self, row: &'a Row, wanted: Column) -> Option<&'a str> {
        let index = self.columns.iter().position(|&column| column == Some(wanted))?;
        Some(row.cells.get(index).map_or("", String::as_str))
    }

    fn student(&self, row: &Row, text: &str) -> Result<Student, Fault> {
        // A cell may hold a line break, but the rest of the file is no cell.
        let has_line_break = row.cells.iter().any(|cell| cell.contains('\n'));
        if has_line_break && text[row.span.start..].matches('"').count() % 2 == 1 {
            return Err(row.fault(say::unclosed_quote()));
        }
        let is_list_of_names = self.columns.len() <= 1 && !self.columns.contains(&Some(Column::Id));
        if is_list_of_names {
            let name = self.lone_name(row, text)?;
            return Ok(Student { id: id_from_name(&name), name });
        }
        if row.cells.iter().skip(self.columns.len()).any(|cell| !cell.is_empty()) {
            return Err(row.fault(say::too_many_cells(self.columns.len())));
        }
        let names = [Column::FirstName, Column::Name].map(|column| self.cell(row, column).unwrap_or_default());
        let name = single_spaced(&names.join(" "));
        let id = self.cell(row, Column::Id).map_or_else(|| id_from_name(&name), single_spaced);
        Ok(Student { id, name })
    }

    /// `Curie, Marie` is a name, where `17,Marie Curie` is two columns.
    fn lone_name(&self, row: &Row, text: &str) -> Result<String, Fault> {
        let line = &text[row.span.clone()];
        let is_one_name = line.contains(", ") && !line.contains(|c: char| c.is_ascii_digit() || ";\t@".contains(c));
        if row.filled().count() > 1 && !is_one_name {
            return Err(row.fault(say::needs_headings()));
        }
        Ok(single_spaced(&row.filled().cloned().collect::<Vec<_>>().join(", ")))
    }
}

/// The count of the students, which a spreadsheet may have under them.
fn is_total(row: &Row) -> bool {
    let mut cells = row.filled();
    let is_headed_so = cells.next().is_some_and(|first| id_from_name(first) == "total");
    is_headed_so && cells.all(|cell| cell.parse::<f64>().is_ok())
}

fn rows_of(text: &str, separator: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).trim(csv::Trim::All);
    let mut rows = Vec::new();
    // Text in memory, with rows of any length, gives the reader nothing to fail on.
    for record in builder.from_reader(text.as_bytes()).records().flatten() {
        let after_last = record.position().map_or(0, |position| position.byte() as usize);
        let rest = text[after_last..].trim_start_matches(['\r', '\n']);
        let start = text.len() - rest.len();
        let span = start..start + rest.lines().next().unwrap_or_default().len();
        rows.push(Row { cells: record.iter().map(str::to_owned).collect(), span });
    }
    rows.retain(|row| row.filled().next().is_some());
    rows
}

pub(super) fn read(path: &Path) -> Result<Vec<Student>, Diagnostic> {
    let file = TextFile::of_argument(path)?;
    let students = students(&file.text).map_err(|fault| Diagnostic { fault, file: Some(file.clone()) })?;
    match students.len() {
        0 => Err(say::no_students(input::path(path)).into()),
        count if count > MOST_STUDENTS => Err(say::too_many_students(count, MOST_STUDENTS).into()),
        _ => Ok(students),
    }
}

pub(super) fn students(text: &str) -> Result<Vec<Student>, Fault> {
    let readings = SEPARATORS.into_iter().rev().map(|separator| Reading::of(text, separator));
    let reading = readings.max_by_key(Reading::likelihood).expect("there are separators");
    let has_ids = reading.columns.contains(&Some(Column::Id));
    let mut students = Vec::new();
    let mut seen: HashMap<String, (Student, &Row)> = HashMap::new();
    for row in reading.rows.iter().filter(|row| !is_total(row)) {
        let student = reading.student(row, text)?;
        let key = key_of(&student.id);
        if key.is_empty() {
            return Err(row.fault(if has_ids { say::no_id() } else { say::no_name() }));
        }
        if let Some((other, earlier)) = seen.insert(key, (student.clone(), row)) {
            let line = text[..earlier.span.start].matches('\n').count() + 1;
            let id = Text::excerpt(&student.id);
            return Err(row.fault(match has_ids {
                true if other.id == student.id => say::same_id(id, line),
                true => say::same_file(id, Text::excerpt(&other.id), line),
                false => say::same_name(Text::excerpt(&student.name), line),
            }));
        }
        students.push(student);
    }
    Ok(students)
}
