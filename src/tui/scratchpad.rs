//! The scratchpad: a problem's keys in fields, and its trace as they are typed.

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use ratatui::layout::Rect;

use super::app::{App, Screen, Shell};
use super::field::{Field, Typing};
use super::keys::Action;
use super::lesson::Opening;
use super::overlay::Overlay;
use super::paint::{
    ACTIVE, BOLD, Canvas, FAINT, Line, PLAIN, Seen, Tone, inset, start_showing, take_bottom, take_left, take_top,
};
use super::stepper::Stepper;
use crate::exercise::{Diagnostic, Exercise, TextFile, Worked, problem_file, write_atomically};
use crate::lang::{Text, input, screen as say};
use crate::problem::{Codec, Fault, Files, Key, Problem, Request};

pub(super) struct Scratchpad {
    codec: &'static Codec,
    /// By key, and kept when the codec changes, so that going back loses nothing.
    fields: HashMap<&'static str, Field>,
    files: Files,
    /// 0 is the codec, and its keys follow.
    focus: usize,
    /// The last problem that could be solved.
    stepper: Option<Stepper>,
    fault: Option<Fault>,
    is_unsaved: bool,
    /// The file that it was restored from, which stays until it is saved, given up or kept anew.
    kept_at: Option<PathBuf>,
}

impl Scratchpad {
    fn new(
        codec: &'static Codec,
        inputs: impl Iterator<Item = (&'static str, String)>,
        files: Files,
        shell: &mut Shell,
    ) -> Self {
        let fields = inputs.map(|(name, text)| (name, Field::new(&text))).collect();
        let mut pad =
            Self { codec, fields, files, focus: 1, stepper: None, fault: None, is_unsaved: false, kept_at: None };
        pad.solve(shell);
        pad
    }

    pub(super) fn of_problem(problem: &Problem, shell: &mut Shell) -> Self {
        // A file that the exercise names is still looked for beside it.
        let names_a_file = problem.inputs().any(|(key, _)| key.names_a_file());
        let files = if names_a_file { problem.files().clone() } else { Files::Anywhere };
        Self::new(problem.codec, problem.inputs().map(|(key, raw)| (key.name, raw.to_typed())), files, shell)
    }

    /// Opens one on a codec's example.
    pub(super) fn open(app: &mut App, codec: &'static Codec) {
        let pad = Self::new(
            codec,
            codec.example.iter().map(|&(name, text)| (name, text.to_owned())),
            Files::Anywhere,
            &mut app.shell,
        );
        app.screens.push(Screen::Scratchpad(Box::new(pad)));
    }

    fn text(&self, key: &Key) -> &str {
        self.fields.get(key.name).map_or("", Field::text)
    }

    fn problem(&self) -> Problem {
        let inputs: Vec<_> =
            self.codec.keys.iter().map(|key| (key.name, self.text(key))).filter(|(_, text)| !text.is_empty()).collect();
        let mut problem =
            Problem::typed(self.codec, &inputs).unwrap_or_else(|_| Problem::new(self.codec, Files::Nowhere));
        problem.read_files_from(self.files.clone());
        problem
    }

    /// The file of a scratchpad that was open when the program last ended.
    pub(super) fn kept(shell: &Shell) -> Option<PathBuf> {
        shell.progress.unsaved.as_ref()?.latest_scratchpad()
    }

    pub(super) fn restore(shell: &mut Shell) -> Option<Self> {
        let path = Self::kept(shell)?;
        let loaded =
            TextFile::read(&path).map_err(Diagnostic::from).and_then(|file| Exercise::load(&file, Files::Anywhere));
        let exercise = loaded.map_err(|fault| shell.complain(fault)).ok()?;
        let pad = Self::of_problem(exercise.problems().next()?, shell);
        shell.tell(say::scratchpad_restored());
        Some(Self { is_unsaved: true, kept_at: Some(path), ..pad })
    }

    /// Writes what would be lost on quitting beside the progress, and gives it as an exercise file.
    pub(super) fn keep_unsaved(&mut self, shell: &Shell) -> String {
        if !self.is_unsaved {
            return String::new();
        }
        let problem = problem_file(&self.problem(), "");
        let is_kept = shell.progress.unsaved.as_ref().is_some_and(|folder| folder.keep_scratchpad(&problem).is_ok());
        if !is_kept {
            self.kept_at = None;
        }
        let remark = say::was_unsaved().then_if(is_kept, say::reopen_scratchpad);
        format!("# {}\n{problem}", shell.look.text(&remark))
    }

    pub(super) fn forget_kept(&mut self) {
        if let Some(path) = self.kept_at.take() {
            // If it stays, it is only offered once more.
            let _ = std::fs::remove_file(path);
        }
    }

    fn solve(&mut self, shell: &mut Shell) {
        let exercise = Arc::new(Exercise::of_problem(self.problem()));
        let solve = || Worked::new(exercise, &Request::traced());
        shell.work = Some(shell.worker.start(true, solve, |app, worked| {
            let Some((pad, _)) = app.scratchpad() else { return };
            pad.fault = worked.as_ref().err().map(|diagnostic| diagnostic.fault.clone());
            if let Ok(worked) = worked {
                // It stays on the last picture, unless the student has stepped away from that.
                let place =
                    pad.stepper.as_ref().filter(|before| before.position() + 2 != before.len()).map(Stepper::position);
                let stepper = pad.stepper.insert(Stepper::new(Arc::new(worked)));
                stepper.go(place.unwrap_or(stepper.len().saturating_sub(2)));
            }
        }));
    }

    fn key(&self) -> Option<&'static Key> {
        self.codec.keys.get(self.focus.checked_sub(1)?).copied()
    }

    pub(super) fn take(&mut self, typing: &Typing, shell: &mut Shell) {
        if self.key().is_some_and(|key| self.fields.entry(key.name).or_default().take(typing)) {
            self.is_unsaved = true;
            self.solve(shell);
        }
    }

    /// Keeps what was typed under keys that the other codec has too, and takes the rest from its example.
    fn switch(&mut self, codec: &'static Codec, shell: &mut Shell) {
        if !self.is_unsaved {
            self.fields.clear();
        }
        codec.example.iter().for_each(|&(name, text)| _ = self.fields.entry(name).or_insert_with(|| Field::new(text)));
        (self.codec, self.focus, self.stepper) = (codec, 1, None);
        self.solve(shell);
    }

    pub(super) fn act(&mut self, action: Action, shell: &mut Shell, seen: &Seen) {
        let rows = self.codec.keys.len() + 1;
        match (action, self.key()) {
            (Action::Move(by), _) => self.focus = (self.focus + rows).saturating_add_signed(by) % rows,
            (Action::Select(row), _) if row != self.focus => self.focus = row.min(rows - 1),
            (Action::Cycle | Action::Select(_), None) => {
                shell.overlay = Some(Overlay::codecs(Some(self.codec), |app, codec| {
                    app.scratchpad().into_iter().for_each(|(pad, shell)| pad.switch(codec, shell))
                }));
            }
            (Action::Cycle | Action::Select(_), Some(key)) if !key.named_values().is_empty() => {
                // Each named value in turn, then none, which leaves the convention open.
                let next = key
                    .named_values()
                    .iter()
                    .position(|value| value.eq_ignore_ascii_case(self.text(key)))
                    .map_or(0, |place| place + 1);
                self.fields.insert(key.name, Field::new(key.named_values().get(next).unwrap_or(&"")));
                self.is_unsaved = true;
                self.solve(shell);
            }
            (Action::Cycle, _) => self.focus = (self.focus + 1) % rows,
            (Action::ShowSteps | Action::ShowQuestions, _) => {
                let exercise = Exercise::of_problem(self.problem()).asking_everything();
                shell.open(
                    Arc::new(exercise),
                    Opening { on_steps: Some(action == Action::ShowSteps), ..Opening::default() },
                );
            }
            (Action::Save, _) => {
                shell.overlay =
                    Some(Overlay::prompt(say::save_where(), &format!("{}.toml", self.codec.name), |app, name| {
                        Self::save(app, name.into(), false)
                    }))
            }
            (Action::Leave, _) if shell.work.take().is_some() => shell.tell(input::cancelled()),
            (Action::Leave, _) if self.is_unsaved => {
                shell.overlay = Some(Overlay::yes_or_no(say::leave_unsaved(), App::pop))
            }
            (Action::Leave, _) => shell.leaves = true,
            _ => self.stepper.iter_mut().for_each(|stepper| stepper.act(action, seen)),
        }
    }

    fn save(app: &mut App, mut path: PathBuf, replace: bool) {
        let Some((pad, shell)) = app.scratchpad() else { return };
        if path.extension().is_none() {
            path.set_extension("toml");
        }
        match write_atomically(&path, problem_file(&pad.problem(), "").as_bytes(), replace) {
            Ok(()) => {
                pad.is_unsaved = false;
                shell.tell(say::written(input::path(&path)));
            }
            Err(_) if !replace && path.is_file() => {
                shell.overlay =
                    Some(Overlay::yes_or_no(say::overwrite(input::path(&path)), |app| Self::save(app, path, true)))
            }
            Err(error) => shell.complain(input::cannot_write(&path, &error)),
        }
    }

    /// On how the key was read, unless a fault has come since.
    fn doubts(&self, key: &Key) -> Vec<&Text> {
        let Some(stepper) = self.stepper.as_ref().filter(|_| self.fault.is_none()) else { return Vec::new() };
        let warnings = stepper.worked.solutions.iter().flat_map(|solution| &solution.warnings);
        warnings.filter(|warning| warning.key == key.name).map(|warning| &warning.message).collect()
    }

    /// The lines of the form, and the range of those of the field in focus.
    fn form(&self, canvas: &Canvas, columns: usize) -> (Vec<Line>, std::ops::Range<usize>) {
        let indent = self.codec.keys.iter().map(|key| key.name.len()).max().unwrap_or(0).max(5) + 2;
        let label = |row: usize, name: &str| {
            Line::of(if row == self.focus { "▸" } else { " " }, ACTIVE)
                .with(name, if row == self.focus { BOLD } else { PLAIN })
                .padded(indent)
        };
        let mut lines = vec![
            label(0, "codec")
                .with(self.codec.name, if self.focus == 0 { Tone::Selected } else { BOLD })
                .clicked(Action::Select(0)),
        ];
        let (room, mut wanted) = (columns.saturating_sub(indent).max(1), 0..1);
        for (key, row) in self.codec.keys.iter().zip(1..) {
            let (start, default) =
                (lines.len(), key.default().filter(|_| self.text(key).is_empty() && row != self.focus));
            let field =
                || self.fields.get(key.name).cloned().unwrap_or_default().line(room, row == self.focus, canvas.look);
            lines.push(
                label(row, key.name)
                    .then(default.map_or_else(field, |default| Line::of(format!("({default})"), FAINT)))
                    .clicked(Action::Select(row)),
            );
            let fault =
                self.fault.as_ref().filter(|fault| fault.key.map_or(row == self.focus, |at| at.name == key.name));
            lines.extend(
                fault
                    .iter()
                    .flat_map(|fault| canvas.wrapped(Line::of(" ✗ ", Tone::Bad), &fault.message, Tone::Bad, columns)),
            );
            for doubt in self.doubts(key) {
                lines.extend(canvas.wrapped(Line::of(" ! ", Tone::Caution), doubt, Tone::Caution, columns));
            }
            wanted = if row == self.focus { start..lines.len() } else { wanted };
        }
        (lines, wanted)
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, mut area: Rect) {
        let look = canvas.look;
        let title = Line::of(look.text(&Text::join([say::scratchpad_title(), (self.codec.title)()], " › ")), BOLD);
        let state = self.stepper.as_ref().map(|stepper| {
            Text::join(
                [self.fault.as_ref().map(|_| say::last_good()), Some(stepper.chapter_title()), Some(stepper.counter())],
                " · ",
            )
        });
        canvas.bar(inset(take_top(&mut area, 1)), &title, &Line::of(look.text(&state.into()), PLAIN));
        let share = (usize::from(area.width) * 2 / 5).clamp(34, 56);
        let mut left = take_left(&mut area, share);
        let columns = usize::from(left.width).saturating_sub(2);
        let values = self
            .key()
            .map(Key::named_values)
            .filter(|values| !values.is_empty())
            .map(|values| say::values(Text::code(values.join(", "))));
        let help = canvas.paragraph(
            &self.key().map_or_else(self.codec.about, |key| (key.help)()).then(values),
            FAINT,
            columns,
        );
        let rows = help.len().min(usize::from(left.height) / 3);
        canvas.clipped(inset(take_bottom(&mut left, rows)), &help);
        let (lines, wanted) = self.form(canvas, columns);
        canvas.scrolled(left, &lines, start_showing(wanted, left.height.into(), lines.len()));
        self.stepper.iter().for_each(|stepper| stepper.draw(canvas, area, &[]));
    }
}
