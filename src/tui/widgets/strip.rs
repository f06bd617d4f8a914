//! The numbers of an exercise's questions, in its heading.

use super::line::{FAINT, Line, PLAIN, Tone};
use crate::trace::window;
use crate::tui::keys::Action;

/// Those around the selected one, each with its `sign`.
pub(crate) fn question_strip(
    count: usize,
    selected: usize,
    columns: u16,
    sign: impl Fn(usize) -> (&'static str, Tone),
) -> Line {
    let shown = window(count, selected, (usize::from(columns) / 8).max(1));
    let mut line = Line::of(if shown.start > 0 { "… " } else { "" }, FAINT);
    for index in shown.clone() {
        let (sign, tone) = sign(index);
        let number = Line::of((index + 1).to_string(), if index == selected { Tone::Selected } else { PLAIN });
        line = line.with(" ", PLAIN).then(number.with(sign, tone).clicked(Action::Question(index)));
    }
    line.with(if shown.end < count { " …" } else { "" }, FAINT)
}
