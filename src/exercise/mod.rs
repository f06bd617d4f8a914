//! Exercise files, the bundled course and its glossary, drills, and the comparison of codecs on a file.

mod answers;
mod ask;
mod change;
mod changing;
mod comparison;
mod compute;
mod course;
mod diagnostic;
mod drill;
mod editing;
mod entries;
mod entry;
mod explained;
mod feed;
mod feeding;
mod file;
mod folder;
pub(crate) mod glossary;
mod headroom;
mod lint;
mod load;
mod model;
mod numbering;
mod paper;
mod prose;
mod round_trip;
pub(crate) mod search;
mod sheets;
mod stated;
mod subject;
mod sweep;
mod syntax;
mod variants;
mod variation;
mod worked;

pub(crate) use answers::{Line, written_answers};
pub(crate) use ask::Ask;
pub(crate) use change::Change;
pub(crate) use comparison::{Comparison, Measuring};
#[cfg(test)]
pub(crate) use compute::function_names;
pub(crate) use course::{Loaded, Target, counting_order, first_topic};
pub(crate) use diagnostic::Diagnostic;
#[cfg(test)]
pub(crate) use drill::drill;
pub(crate) use drill::{drill_against, drill_drafts, drills, fresh_seed, likest};
pub(crate) use entries::{Entries, Reader};
pub(crate) use entry::Entry;
pub(crate) use explained::Explained;
pub(crate) use file::{TextFile, write_atomically, write_privately};
pub(crate) use lint::lint;
#[cfg(test)]
pub(crate) use lint::literals;
pub(crate) use load::points;
pub(crate) use model::{Exercise, Student, problem_file};
pub(crate) use sheets::{lecture_sheets, sheet_title};
pub(crate) use stated::{Passage, Setting};
pub(crate) use subject::Subject;
pub(crate) use sweep::{Sweep, SweepPlan};
pub(crate) use worked::{Posed, Worked, digest};
