//! Putting other values into the text of an exercise file, and keeping the rest as it was typed.

use toml_edit::{DocumentMut, Item, TableLike, Value};

use crate::problem::{Raw, plain_name};

#[derive(Clone)]
pub(super) struct Editing(DocumentMut);

impl Editing {
    /// `text` must be that of an exercise which has loaded.
    pub(super) fn of(text: &str) -> Option<Self> {
        text.parse().ok().map(Self)
    }

    /// That of a part, however TOML lets it be written, or else the top. A file with no parts is its own.
    fn table(&mut self, part: Option<usize>) -> &mut dyn TableLike {
        let (Some(index), Some(key)) = (part, spelling_of(self.0.as_table(), "part")) else {
            return self.0.as_table_mut();
        };
        let parts = &mut self.0[&key];
        let own = if parts.is_table_like() { parts } else { &mut parts[index] };
        own.as_table_like_mut().expect("a part is a table")
    }

    pub(super) fn remove(&mut self, part: Option<usize>, name: &str) {
        let table = self.table(part);
        if let Some(key) = spelling_of(table, name) {
            table.remove(&key);
        }
    }

    pub(super) fn has_key(&mut self, part: Option<usize>, name: &str) -> bool {
        spelling_of(self.table(part), name).is_some()
    }

    pub(super) fn set_key(&mut self, part: Option<usize>, name: &str, value: &Raw) {
        set(self.table(part), name, value);
    }

    /// A name under `let`, if that table has it.
    pub(super) fn redefine(&mut self, part: Option<usize>, name: &str, value: &Raw) {
        let table = self.table(part);
        if let Some(definitions) = spelling_of(table, "let").and_then(|key| table.get_mut(&key)?.as_table_like_mut())
            && spelling_of(definitions, name).is_some()
        {
            set(definitions, name, value);
        }
    }

    pub(super) fn text(&self) -> String {
        self.0.to_string()
    }
}

fn spelling_of(table: &dyn TableLike, name: &str) -> Option<String> {
    table.iter().map(|(key, _)| key.to_owned()).find(|key| plain_name(key) == plain_name(name))
}

fn set(table: &mut dyn TableLike, name: &str, raw: &Raw) {
    let value: Value = raw.to_toml().parse().expect("a value prints as TOML");
    let key = spelling_of(table, name).unwrap_or_else(|| name.to_owned());
    match table.get_mut(&key) {
        // In place, so that the comments above it stay.
        Some(Item::Value(old)) => *old = value,
        _ => {
            table.remove(&key);
            table.insert(&key, Item::Value(value));
        }
    }
}
