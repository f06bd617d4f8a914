//! One item of an answer, as the cells of a worksheet's row and as text.

use crate::math::{Name, listing};
use crate::trace::Value;

pub(super) const MOST_COLUMNS: usize = 16;

/// How the answer's cells of a row make an item.
#[derive(Clone)]
pub(super) enum Item {
    Single {
        is_name: bool,
    },
    Interval,
    /// For each field, whether it is a name.
    Tuple(Vec<bool>),
    /// A tuple in one cell, as its fields differ from row to row.
    Whole,
    /// A row of a table of tables, in which a blank cell is 0.
    Entries(Vec<Name>),
}

impl Item {
    pub(super) fn of(expected: &Value, length: usize) -> Option<Self> {
        Some(match expected.part_at(0)? {
            Value::Interval(..) => Self::Interval,
            Value::Tuple(fields) => Self::Tuple(fields.iter().map(|field| field.as_name().is_some()).collect()),
            Value::Map(_) => {
                let mut names: Vec<Name> = Vec::new();
                for row in (0..length).filter_map(|index| expected.item(index)) {
                    for name in (0..=MOST_COLUMNS).map_while(|index| row.name_at(index)) {
                        if !names.contains(&name) {
                            names.push(name);
                        }
                    }
                }
                Self::Entries(names)
            }
            single => Self::Single { is_name: single.as_name().is_some() },
        })
    }

    pub(super) fn cells(&self) -> usize {
        match self {
            Self::Single { .. } | Self::Whole => 1,
            Self::Interval => 2,
            Self::Tuple(fields) => fields.len(),
            Self::Entries(names) => names.len(),
        }
    }

    pub(super) fn write(&self, cells: &[&str]) -> String {
        let written = |cell: &str, is_name: bool| if is_name { as_name(cell) } else { cell.to_owned() };
        match self {
            Self::Single { is_name } => written(cells[0], *is_name),
            Self::Whole => cells[0].to_owned(),
            Self::Interval => format!("[{} ; {})", cells[0], cells[1]),
            Self::Tuple(are_names) => {
                let fields: Vec<String> =
                    cells.iter().zip(are_names).map(|(cell, &name)| written(cell, name)).collect();
                let fields = fields.join(" ; ");
                if are_names.contains(&true) { format!("({fields})") } else { format!("[{fields}]") }
            }
            Self::Entries(names) => {
                let filled = names.iter().zip(cells).filter(|(_, cell)| !cell.is_empty());
                let entries: Vec<String> = filled.map(|(name, cell)| format!("{}={cell}", quoted(name))).collect();
                entries.join(" ")
            }
        }
    }

    /// The cells of an item that is written on one line.
    pub(super) fn cut(&self, text: &str) -> Option<Vec<String>> {
        let cells: Vec<String> = match self {
            Self::Single { .. } => vec![text.to_owned()],
            Self::Whole if text.starts_with('(') == text.ends_with(')') => vec![text.to_owned()],
            Self::Whole => return None,
            Self::Interval | Self::Tuple(_) => {
                let separator = if text.contains(';') { ';' } else { ',' };
                let inside = text.trim().strip_prefix(['[', '('])?.strip_suffix([']', ')', '['])?;
                let mut cells: Vec<String> =
                    listing::split(inside, |c| c == separator).into_iter().map(str::to_owned).collect();
                // An empty name at the end is not printed.
                if matches!(self, Self::Tuple(are_names) if are_names.get(cells.len()..) == Some(&[true])) {
                    cells.push("\"\"".to_owned());
                }
                cells
            }
            Self::Entries(names) => {
                let mut cells = vec![String::new(); names.len()];
                for (name, cell) in listing::pairs(text, |_| false)? {
                    cells[position_of(names, &name)?] = cell;
                }
                cells
            }
        };
        if cells.len() == self.cells() { Some(cells) } else { None }
    }
}

pub(super) fn as_name(cell: &str) -> String {
    listing::quote(&listing::unquote(cell))
}

pub(super) fn quoted(name: &Name) -> String {
    listing::quote(&name.shown())
}

pub(super) fn position_of(names: &[Name], typed: &str) -> Option<usize> {
    let typed = listing::unquote(typed);
    names.iter().position(|name| name.shown() == typed || name.text == typed)
}
