//! What the student has missed, and so should meet again.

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
