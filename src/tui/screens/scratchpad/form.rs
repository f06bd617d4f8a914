//! A problem's keys, in fields.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::draw::width;
use crate::lang::{Joint, Text, common, scratchpad as say};
use crate::problem::{Codec, Fault, Files, Key, Problem};
use crate::trace::Warning;
use crate::tui::keys::Action;
use crate::tui::widgets::{BOLD, Canvas, FAINT, Field, Line, PLAIN, Tone, Typing};

pub(super) struct Form {
    pub(super) codec: &'static Codec,
    /// By key, and kept when the codec changes, so that going back loses nothing.
    fields: HashMap<&'static str, Field>,
    /// The keys whose text is still that of an example, and so is not the student's.
    from_example: HashSet<&'static str>,
    files: Files,
    /// 0 is the codec, and its keys follow.
    pub(super) focus: usize,
}

impl Form {
    pub(super) fn of_example(codec: &'static Codec) -> Self {
        let mut form =
            Self { codec, fields: HashMap::new(), from_example: HashSet::new(), files: Files::Anywhere, focus: 1 };
        form.switch(codec);
        form
    }

    pub(super) fn of_problem(problem: &Problem) -> Self {
        // A file that the exercise names is still looked for beside it.
        let names_a_file = problem.inputs().any(|(key, _)| key.names_a_file());
        let files = if names_a_file { problem.files().clone() } else { Files::Anywhere };
        let fields = problem.inputs().map(|(key, raw)| (key.name, Field::new(&raw.to_typed()))).collect();
        Self { codec: problem.codec, fields, from_example: HashSet::new(), files, focus: 1 }
    }

    /// Keeps what was typed under keys that the other codec has too, and takes the rest from its example.
    pub(super) fn switch(&mut self, codec: &'static Codec) {
        for name in self.from_example.drain() {
            self.fields.remove(name);
        }
        for &(name, text) in codec.example {
            if !self.fields.contains_key(name) {
                self.fields.insert(name, Field::new(text));
                self.from_example.insert(name);
            }
        }
        self.codec = codec;
        self.focus = 1;
    }

    /// What every problem has comes first, and what few have comes last.
    fn keys(&self) -> Vec<&'static Key> {
        let is_in_example = |key: &Key| self.codec.example.iter().any(|(name, _)| *name == key.name);
        let mut keys = self.codec.keys.to_vec();
        keys.sort_by_key(|key| (!is_in_example(key), key.names_a_file(), key.is_convention));
        keys
    }

    /// Empties the field at fault if it only holds the example's text, as a message that no longer fits the source
    /// does. Says whether it did.
    pub(super) fn drop_example_at(&mut self, fault: &Fault) -> bool {
        let Some(key) = fault.key else { return false };
        let is_dropped = self.from_example.remove(key.name);
        if is_dropped {
            self.fields.remove(key.name);
        }
        is_dropped
    }

    pub(super) fn focus_on(&mut self, wanted: &Key) {
        if let Some(place) = self.keys().iter().position(|key| key.name == wanted.name) {
            self.focus = place + 1;
        }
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
        self.keys().get(self.focus.checked_sub(1)?).copied()
    }

    pub(super) fn move_by(&mut self, by: isize) {
        let rows = self.codec.keys.len() + 1;
        self.focus = (self.focus + rows).saturating_add_signed(by) % rows;
    }

    /// Says whether the problem changed.
    pub(super) fn take(&mut self, typing: &Typing) -> bool {
        let Some(key) = self.key() else { return false };
        // It is shown as “yes” or “no”, so there is nothing in sight to add letters to.
        if in_words(key, self.text(key)).is_some() && !matches!(typing, Typing::Key(_)) {
            self.fields.remove(key.name);
        }
        let has_changed = self.fields.entry(key.name).or_default().take(typing);
        if has_changed {
            self.from_example.remove(key.name);
        }
        has_changed
    }

    /// Each named value in turn, then none, which leaves the convention open.
    pub(super) fn cycle(&mut self, key: &'static Key) {
        let values = key.named_values();
        let current = values.iter().position(|value| value.eq_ignore_ascii_case(self.text(key)));
        let next = values.get(current.map_or(0, |place| place + 1));
        self.fields.insert(key.name, Field::new(next.unwrap_or(&"")));
        self.from_example.remove(key.name);
    }

    /// What the field in focus is for, after the key's name, by which files and errors call it.
    pub(super) fn help(&self) -> Text {
        let Some(key) = self.key() else { return (self.codec.about)() };
        let values: Vec<Text> =
            key.named_values().iter().map(|value| in_words(key, value).unwrap_or(Text::code(*value))).collect();
        let help = say::help_on(Text::code(key.name), (key.help)());
        help.then_if(!values.is_empty(), || say::values(Text::List(values, Joint::Comma)))
    }

    /// Gives the range of the lines of the field in focus too.
    pub(super) fn lines(
        &self,
        canvas: &Canvas,
        fault: Option<&Fault>,
        doubts: &[Warning],
        columns: usize,
    ) -> (Vec<Line>, Range<usize>) {
        let labels = self.codec.keys.iter().map(|key| width(&canvas.look.text(&(key.label)())));
        let indent = labels.max().unwrap_or(0) + 2;
        let title = canvas.words(&(self.codec.title)(), if self.focus == 0 { Tone::Selected } else { BOLD });
        let mut lines = vec![Line::pointer(self.focus == 0).then(title).clicked(Action::Select(0))];
        let mut in_focus = 0..1;
        for (key, row) in self.keys().into_iter().zip(1..) {
            let start = lines.len();
            let has_focus = row == self.focus;
            let mut label =
                Line::pointer(has_focus).then(canvas.words(&(key.label)(), if has_focus { BOLD } else { PLAIN }));
            if fault.is_some_and(|fault| names(fault, key, canvas)) {
                label = label.with(format!(" ({}) ", key.name), FAINT);
            }
            let field = self.beside_or_under(label.padded(indent), canvas, key, has_focus, columns);
            lines.extend(field.into_iter().map(|line| line.clicked(Action::Select(row))));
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

    /// A text that is too long to stand beside its label goes under it.
    fn beside_or_under(&self, label: Line, canvas: &Canvas, key: &Key, has_focus: bool, columns: usize) -> Vec<Line> {
        const MARGIN: usize = 2;
        let room_beside = columns.saturating_sub(label.width()).max(1);
        let longest = width(self.text(key)).max(key.default().map_or(0, |default| default.len() + 1));
        if longest < room_beside {
            return vec![label.then(self.field(canvas, key, has_focus, room_beside))];
        }
        let room_under = columns.saturating_sub(MARGIN).max(1);
        vec![label, Line::default().padded(MARGIN).then(self.field(canvas, key, has_focus, room_under))]
    }

    fn field(&self, canvas: &Canvas, key: &Key, has_focus: bool, room: usize) -> Line {
        let shown = |value: &str| in_words(key, value).map_or(value.to_owned(), |word| canvas.look.text(&word));
        let text = self.text(key);
        match key.default() {
            Some(default) if text.is_empty() && !has_focus => Line::of(format!("({})", shown(&default)), FAINT),
            _ if in_words(key, text).is_some() => Field::new(&shown(text)).line(room, has_focus, canvas.look),
            _ => self.fields.get(key.name).unwrap_or(&Field::default()).line(room, has_focus, canvas.look),
        }
    }
}

/// Whether a fault calls a key by a name that its label does not show.
fn names(fault: &Fault, key: &Key, canvas: &Canvas) -> bool {
    let has_name = |text: &Text| {
        let text = canvas.look.text(text).to_lowercase();
        text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == key.name)
    };
    has_name(&fault.message) && !has_name(&(key.label)())
}

fn in_words(key: &Key, value: &str) -> Option<Text> {
    match value {
        "true" if key.is_yes_or_no() => Some(common::yes()),
        "false" if key.is_yes_or_no() => Some(common::no()),
        _ => None,
    }
}
