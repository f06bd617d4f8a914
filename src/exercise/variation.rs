//! What `vary` says.

use crate::lang::authoring as say;
use crate::problem::{Fault, Form, Raw};

const AS_DRILLS: &str = "drill";

/// What a `vary` says, at the top of a file or in a part.
#[derive(Clone)]
pub(super) enum Variation {
    /// Each key is drawn for itself.
    Apart(Vec<(Raw, Choices)>),
    /// Sets of keys, of which one is drawn.
    Together(Vec<Vec<(Raw, Raw)>>),
}

#[derive(Clone)]
pub(super) enum Choices {
    Among(Vec<Raw>),
    AsDrills,
}

impl Variation {
    pub(super) fn read(raw: &Raw) -> Result<Self, Fault> {
        let keys_of = |set: &Raw| match &set.form {
            Form::Table(entries) => Ok(entries.clone()),
            _ => Err(set.fault(say::vary_form())),
        };
        let choices = |(key, values): (Raw, Raw)| match &values.form {
            Form::List(listed) if !listed.is_empty() => Ok((key, Choices::Among(listed.clone()))),
            Form::Text(word) if word.eq_ignore_ascii_case(AS_DRILLS) => Ok((key, Choices::AsDrills)),
            _ => Err(values.fault(say::vary_form())),
        };
        match &raw.form {
            Form::List(sets) if !sets.is_empty() => {
                Ok(Self::Together(sets.iter().map(keys_of).collect::<Result<_, _>>()?))
            }
            _ => Ok(Self::Apart(keys_of(raw)?.into_iter().map(choices).collect::<Result<_, _>>()?)),
        }
    }

    pub(super) fn keys(&self) -> Vec<&Raw> {
        match self {
            Self::Apart(keys) => keys.iter().map(|(key, _)| key).collect(),
            Self::Together(sets) => sets.iter().flatten().map(|(key, _)| key).collect(),
        }
    }
}
