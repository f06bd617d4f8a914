//! The course's sheets, with their titles and credits.

use crate::lang::{Text, course as say};

/// A sheet's id, its title, and its source if it is not ours.
type Sheet = (&'static str, fn() -> Text, Option<fn() -> Text>);

/// In the order of the course.
pub(super) const SHEETS: [Sheet; 7] = [
    ("information-theory", say::information_theory, Some(say::information_theory_credit)),
    ("entropy-coding", say::entropy_coding, Some(say::entropy_coding_credit)),
    ("statistical-coding", say::statistical_coding, Some(say::statistical_coding_credit)),
    ("tunstall", say::tunstall, Some(say::tunstall_credit)),
    ("prediction", say::prediction, Some(say::prediction_credit)),
    ("further", say::further, None),
    ("drills", say::drills, None),
];

pub(crate) fn sheet_title(sheet: &str) -> Text {
    SHEETS.iter().find(|known| known.0 == sheet).map_or_else(|| Text::plain(sheet), |known| known.1())
}

/// The ids of those that a lecturer gave.
pub(crate) fn lecture_sheets() -> Vec<&'static str> {
    SHEETS.iter().filter(|(.., credit)| credit.is_some()).map(|(id, ..)| *id).collect()
}

pub(super) fn credit(sheet: &str) -> Option<Text> {
    SHEETS.iter().find(|known| known.0 == sheet)?.2.map(|credit| credit())
}
