//! What the student has missed, and so should meet again.

use crate::exercise::{Posed, Worked};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Slip {
    /// What the exercise's progress is kept under. Empty for a drill or a typed problem.
    pub(crate) exercise: String,
    pub(crate) codec: String,
    pub(crate) result: String,
    /// The name of the mistake, if it was a known one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) mistake: Option<String>,
}

impl Slip {
    /// `None` for a proof.
    pub(crate) fn in_answer(worked: &Worked, question: &Posed, mistake: Option<&str>) -> Option<Self> {
        let (ask, _) = question.asked.as_ref()?;
        Some(Self {
            exercise: worked.exercise.home.clone(),
            codec: worked.exercise.parts[question.part].problem.as_ref()?.codec.name.to_owned(),
            result: ask.result.clone(),
            mistake: mistake.map(str::to_owned),
        })
    }
}
