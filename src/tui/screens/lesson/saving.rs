//! Writing an exercise, or one of its steps, to a file.

use std::path::Path;

use crate::draw::Look;
use crate::exercise::Diagnostic;
use crate::export::{self, Detail, Format, Style};
use crate::lang::{Text, input, screen as say};
use crate::tui::screens::steps::Steps;
use crate::tui::screens::traces::Traces;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extract {
    Solution,
    Questions,
    Step,
}

impl Extract {
    pub(super) const ALL: [Self; 3] = [Self::Solution, Self::Questions, Self::Step];

    pub(super) fn label(self) -> Text {
        match self {
            Self::Solution => say::whole_solution(),
            Self::Questions => say::only_questions(),
            Self::Step => say::this_step(),
        }
    }

    pub(super) fn usual_name(self, traces: &Traces) -> String {
        let ending = match self {
            Self::Solution => "",
            Self::Questions => "-questions",
            Self::Step => "-step",
        };
        format!("{}{ending}.html", traces.worked.exercise.id.replace('/', "-"))
    }

    pub(super) fn write(self, path: &Path, traces: &Traces, steps: &Steps, look: Look) -> Result<(), Diagnostic> {
        let format = format_of(path).ok_or_else(say::unknown_ending)?;
        let style = |detail| Style { detail, ..Style::of_file(format, look) };
        let worked = &traces.worked;
        let mut bytes = Vec::new();
        let written = match self {
            Self::Solution => export::solution(&mut bytes, worked, style(Detail::Key)),
            Self::Questions => export::solution(&mut bytes, worked, style(Detail::Questions)),
            Self::Step => {
                let title = worked.exercise.title();
                steps
                    .here(traces, |chapter, at| export::step(&mut bytes, &title, chapter, at, style(Detail::All)))
                    .unwrap_or(Ok(()))
            }
        };
        written.map_err(|error| input::cannot_write(path, &error))?;
        Ok(export::write_own(path, bytes, format, look.lang)?)
    }
}

fn format_of(path: &Path) -> Option<Format> {
    let extension = path.extension()?;
    Format::ALL.into_iter().find(|&format| format != Format::Json && extension.eq_ignore_ascii_case(format.extension()))
}
