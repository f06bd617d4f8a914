//! The values that a problem gives to its keys, and the files that they name.

use std::path::Path;
use std::sync::Arc;

use super::fault::{At, Fault};
use super::files::Files;
use super::key::Key;
use super::raw::Raw;

#[derive(Clone)]
pub(super) struct Inputs {
    /// In the order given.
    pub(super) values: Vec<(&'static Key, Arc<Raw>)>,
    pub(super) files: Files,
    /// The contents of files that were read beforehand, by their keys.
    pub(super) attached: Vec<(&'static str, Arc<Vec<u8>>)>,
}

impl Inputs {
    pub(super) fn iter(&self) -> impl Iterator<Item = (&'static Key, &Raw)> {
        self.values.iter().map(|(key, value)| (*key, &**value))
    }

    pub(super) fn get(&self, key: &Key) -> Option<&Raw> {
        let (_, value) = self.iter().find(|(given, _)| given.name == key.name)?;
        Some(value)
    }

    /// The contents of the file that `key` names.
    pub(super) fn file(&self, key: &Key, name: &Raw) -> Result<Arc<Vec<u8>>, Fault> {
        if let Some((_, bytes)) = self.attached.iter().find(|(attached_to, _)| *attached_to == key.name) {
            return Ok(bytes.clone());
        }
        let bytes = self.files.read(Path::new(name.as_str()?)).spanning(&name.span)?;
        Ok(Arc::new(bytes))
    }
}
