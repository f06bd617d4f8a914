//! Taking a file's keys one by one, and noting every fault on the way.

use std::sync::Arc;

use super::diagnostic::Diagnostic;
use super::file::{TextFile, Version};
use super::prose::{Layout, Prose};
use super::syntax;
use crate::lang::{Text, authoring, files, input};
use crate::problem::{Fault, Form, Raw, nearest};

/// A table whose keys are taken one by one, in any letter case.
pub(crate) type Entries = Vec<(Raw, Raw)>;

pub(crate) struct Reader {
    pub(super) file: Arc<TextFile>,
    pub(super) version: Version,
    pub(super) faults: Vec<Fault>,
    /// Faults that only `lint` looks for at this stage.
    pub(super) lesser: Vec<Fault>,
}

impl Reader {
    pub(crate) fn of(file: &Arc<TextFile>) -> Self {
        Self { file: file.clone(), version: Version::One, faults: Vec::new(), lesser: Vec::new() }
    }

    /// Those at the top of its file.
    pub(crate) fn entries(&self) -> Result<Entries, Fault> {
        syntax::parse(&self.file.text)
    }

    /// The fault that stands first in the file, if there is any.
    pub(crate) fn finish(self) -> Result<(), Diagnostic> {
        let start = |fault: &Fault| fault.span.as_ref().map_or(usize::MAX, |span| span.start);
        let first = self.faults.into_iter().min_by_key(start);
        first.map_or(Ok(()), |fault| Err(Diagnostic { fault, file: Some(self.file) }))
    }

    pub(crate) fn keep<T: Default>(&mut self, result: Result<T, Fault>) -> T {
        result.unwrap_or_else(|fault| {
            self.faults.push(fault);
            T::default()
        })
    }

    pub(crate) fn take(&mut self, entries: &mut Entries, name: &'static str) -> Option<Raw> {
        let mut found = entries.extract_if(.., |(key, _)| key.as_str().is_ok_and(|key| key.eq_ignore_ascii_case(name)));
        let first = found.next();
        self.faults.extend(found.map(|(key, _)| key.fault(input::key_twice(Text::code(name)))));
        first.map(|(_, value)| value)
    }

    pub(crate) fn read<T>(
        &mut self,
        entries: &mut Entries,
        name: &'static str,
        read: impl FnOnce(&Raw) -> Result<T, Fault>,
    ) -> Option<T> {
        let result = self.take(entries, name).map(|raw| read(&raw)).transpose();
        self.keep(result)
    }

    /// As `read`, for a key that came with format 2.
    pub(super) fn read_newer<T>(
        &mut self,
        entries: &mut Entries,
        name: &'static str,
        read: impl FnOnce(&Raw) -> Result<T, Fault>,
    ) -> Option<T> {
        let value = self.take(entries, name)?;
        if self.version == Version::One {
            self.faults.push(value.fault(authoring::needs_format_2(Text::code(name))));
            return None;
        }
        self.keep(read(&value).map(Some))
    }

    pub(super) fn prose(&mut self, entries: &mut Entries, name: &'static str) -> Prose {
        let layout = if matches!(name, "title" | "credit") { Layout::Line } else { Layout::Paragraphs };
        let result = self.take(entries, name).map(|raw| Prose::read(&raw, &self.file, self.version, layout));
        let prose = self.keep(result.transpose()).unwrap_or_default();
        if let Some(lang) = prose.missing {
            let message = files::untranslated(Text::code(name), Text::code(lang.code()));
            self.lesser.push(Fault { message, key: None, span: prose.span.clone() });
        }
        prose
    }

    /// The tables of `[[name]]`, each with its place.
    pub(crate) fn tables(&mut self, entries: &mut Entries, name: &'static str) -> Option<Vec<(Raw, Entries)>> {
        self.read(entries, name, |raw| {
            let table = |raw: &Raw| match &raw.form {
                Form::Table(entries) => Ok((raw.piece(""), entries.clone())),
                _ => Err(raw.fault(files::tables_expected(Text::code(name)))),
            };
            if let Form::List(tables) = &raw.form { tables.iter().map(table).collect() } else { Ok(vec![table(raw)?]) }
        })
    }

    pub(crate) fn refuse_rest(&mut self, entries: Entries, known: &[&'static str]) {
        for (key, _) in entries {
            let name = key.as_str().unwrap_or_default();
            self.faults.push(key.fault(
                files::unknown_key(Text::excerpt(name)).then(nearest(&name.to_lowercase(), known.iter().copied())),
            ));
        }
    }

    /// The entries that bear one of `names` in a table that a `[header]` line opens. To TOML, such a table runs on
    /// to the next header.
    pub(super) fn misplaced(&self, entries: &Entries, names: &[&str]) -> Vec<Fault> {
        let spelling = |raw: &Raw| raw.span.clone().and_then(|span| self.file.text.get(span)).unwrap_or_default();
        let mut faults = Vec::new();
        for (_, value) in entries {
            let Form::Table(inner) = &value.form else { continue };
            faults.extend(self.misplaced(inner, names));
            let Some(header) = spelling(value).strip_prefix('[').and_then(|rest| rest.split(']').next()) else {
                continue;
            };
            for (key, _) in inner {
                // A quoted name is a symbol by choice, and so is one letter, though `m` and `x` are keys.
                let written = spelling(key);
                if written.len() > 1 && names.iter().any(|name| name.eq_ignore_ascii_case(written)) {
                    faults.push(key.fault(files::under_header(Text::code(written), Text::excerpt(header))));
                }
            }
        }
        faults
    }
}
