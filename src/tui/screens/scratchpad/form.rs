//! A problem's keys, in fields.

use std::collections::HashMap;
use std::ops::Range;

use crate::lang::{Text, scratchpad as say};
use crate::problem::{Codec, Fault, Files, Key, Problem};
use crate::trace::Warning;
use crate::tui::keys::Action;
use crate::tui::widgets::{BOLD, Canvas, FAINT, Field, Line, PLAIN, Tone, Typing};

pub(super) struct Form {
    pub(super) codec: &'static Codec,
    /// By key, and kept when the codec changes, so that going back loses nothing.
    fields: HashMap<&'static str, Field>,
    files: Files,
    /// 0 is the codec, and its keys follow.
    pub(super) focus: usize,
}

impl Form {
    pub(super) fn of_example(codec: &'static Codec) -> Self {
        let fields = codec.example.iter().map(|&(name, text)| (name, Field::new(text))).collect();
        Self { codec, fields, files: Files::Anywhere, focus: 1 }
    }

    pub(super) fn of_problem(problem: &Problem) -> Self {
        // A file that the exercise names is still looked for beside it.
        let names_a_file = problem.inputs().any(|(key, _)| key.names_a_file());
        let files = if names_a_file { problem.files().clone() } else { Files::Anywhere };
        let fields = problem.inputs().map(|(key, raw)| (key.name, Field::new(&raw.to_typed()))).collect();
        Self { codec: problem.codec, fields, files, focus: 1 }
    }

    /// Keeps what was typed under keys that the other codec has too, and takes the rest from its example.
    pub(super) fn switch(&mut self, codec: &'static Codec) {
        for &(name, text) in codec.example {
            self.fields.entry(name).or_insert_with(|| Field::new(text));
        }
        self.codec = codec;
        self.focus = 1;
    }

    fn text(&self, key: &Key) -> &str {
        self.fields.get(key.name).map_or("", Field::text)
    }

    pub(super) fn problem(&self) -> Problem {
        let mut inputs: Vec<_> = self.codec.keys.iter().map(|key| (key.name, self.text(key))).collect();
        inputs.retain(|(_, text)| !text.is_empty());
        let mut problem =
            Problem::typed(self.codec, &inputs).unwrap_or_else(|_| Problem::new(self.codec, Files::Nowhere));
        problem.read_files_from(self.files.clone());
        problem
    }

    /// `None` while the codec has the focus.
    pub(super) fn key(&self) -> Option<&'static Key> {
        self.codec.keys.get(self.focus.checked_sub(1)?).copied()
    }

    pub(super) fn move_by(&mut self, by: isize) {
        let rows = self.codec.keys.len() + 1;
        self.focus = (self.focus + rows).saturating_add_signed(by) % rows;
    }

    /// Says whether the problem changed.
    pub(super) fn take(&mut self, typing: &Typing) -> bool {
        self.key().is_some_and(|key| self.fields.entry(key.name).or_default().take(typing))
    }

    /// Each named value in turn, then none, which leaves the convention open.
    pub(super) fn cycle(&mut self, key: &'static Key) {
        let values = key.named_values();
        let current = values.iter().position(|value| value.eq_ignore_ascii_case(self.text(key)));
        let next = values.get(current.map_or(0, |place| place + 1));
        self.fields.insert(key.name, Field::new(next.unwrap_or(&"")));
    }

    /// What the field in focus is for.
    pub(super) fn help(&self) -> Text {
        let Some(key) = self.key() else { return (self.codec.about)() };
        let values = key.named_values();
        (key.help)().then_if(!values.is_empty(), || say::values(Text::code(values.join(", "))))
    }

    /// Gives the range of the lines of the field in focus too.
    pub(super) fn lines(
        &self,
        canvas: &Canvas,
        fault: Option<&Fault>,
        doubts: &[Warning],
        columns: usize,
    ) -> (Vec<Line>, Range<usize>) {
        let indent = self.codec.keys.iter().map(|key| key.name.len()).max().unwrap_or(0).max(5) + 2;
        let room = columns.saturating_sub(indent).max(1);
        let codec = self
            .label(0, "codec")
            .padded(indent)
            .with(self.codec.name, if self.focus == 0 { Tone::Selected } else { BOLD });
        let mut lines = vec![codec.clicked(Action::Select(0))];
        let mut in_focus = 0..1;
        for (key, row) in self.codec.keys.iter().zip(1..) {
            let start = lines.len();
            let has_focus = row == self.focus;
            let field = match key.default() {
                Some(default) if self.text(key).is_empty() && !has_focus => Line::of(format!("({default})"), FAINT),
                _ => self.fields.get(key.name).unwrap_or(&Field::default()).line(room, has_focus, canvas.look),
            };
            lines.push(self.label(row, key.name).padded(indent).then(field).clicked(Action::Select(row)));
            if let Some(fault) = fault.filter(|fault| fault.key.map_or(has_focus, |at| at.name == key.name)) {
                lines.extend(canvas.wrapped(Line::of(" ✗ ", Tone::Bad), &fault.message, Tone::Bad, columns));
            }
            for doubt in doubts.iter().filter(|doubt| doubt.key == key.name) {
                lines.extend(canvas.wrapped(Line::of(" ! ", Tone::Caution), &doubt.message, Tone::Caution, columns));
            }
            if has_focus {
                in_focus = start..lines.len();
            }
        }
        (lines, in_focus)
    }

    fn label(&self, row: usize, name: &str) -> Line {
        Line::pointer(row == self.focus).with(name, if row == self.focus { BOLD } else { PLAIN })
    }
}
