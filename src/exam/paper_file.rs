//! The text of a paper: a heading, then each exercise's own file under `[[exercise]]`.

use toml_edit::{ArrayOfTables, DocumentMut, Item, TableLike, Value};

use super::renumbering::renumbered;
use crate::exercise::Student;
use crate::math::Number;
use crate::problem::{plain_name, toml_string};

const OPENING: &str = "\n[[exercise]]\n";
/// They say where an exercise stands on its own sheet.
const KEYS_LEFT_OUT: [&str; 3] = ["kind", "number", "position"];
const KEYS_OF_PROSE: [&str; 6] = ["title", "statement", "note", "prompt", "hint", "solution"];

/// `title` is TOML.
pub(super) fn heading(title: &str, student: Option<&Student>) -> String {
    let mut heading = format!("version = 2\ntitle = {title}\n");
    if let Some(Student { id, name }) = student {
        heading += &format!("student = {{ id = {}, name = {} }}\n", toml_string(id), toml_string(name));
    }
    heading
}

/// `file` must be that of an exercise which has loaded.
pub(super) fn section(file: &str, points: Option<&Number>, questions_before: usize) -> String {
    let mut exercise = file.parse::<DocumentMut>().expect("it has loaded").into_table();
    exercise.retain(|key, _| !KEYS_LEFT_OUT.contains(&plain_name(key).as_str()));
    if let Some(points) = points {
        let integer = points.to_u64().and_then(|integer| i64::try_from(integer).ok());
        exercise["points"] = Item::Value(integer.map_or_else(|| points.to_string().into(), Value::from));
    }
    renumber_table(&mut exercise, false, questions_before);
    let mut paper = DocumentMut::new();
    paper["exercise"] = Item::ArrayOfTables(ArrayOfTables::from_iter([exercise]));
    format!("\n{}\n", paper.to_string().trim())
}

/// Those of a paper, as `section` wrote them.
pub(super) fn sections_of(paper: &str) -> impl Iterator<Item = String> {
    paper.split(OPENING).skip(1).map(|body| format!("{OPENING}{body}"))
}

fn renumber_table(table: &mut dyn TableLike, is_prose: bool, offset: usize) {
    for (key, item) in table.iter_mut() {
        let is_prose = is_prose || KEYS_OF_PROSE.contains(&plain_name(key.get()).as_str());
        match item {
            Item::Value(value) => renumber_value(value, is_prose, offset),
            Item::Table(inner) => renumber_table(inner, is_prose, offset),
            Item::ArrayOfTables(all) => all.iter_mut().for_each(|inner| renumber_table(inner, is_prose, offset)),
            Item::None => {}
        }
    }
}

fn renumber_value(value: &mut Value, is_prose: bool, offset: usize) {
    match value {
        Value::String(text) if is_prose => {
            let moved = renumbered(text.value(), offset);
            if moved != *text.value() {
                *value = moved.into();
            }
        }
        Value::InlineTable(inner) => renumber_table(inner, is_prose, offset),
        Value::Array(all) => all.iter_mut().for_each(|inner| renumber_value(inner, is_prose, offset)),
        _ => {}
    }
}
