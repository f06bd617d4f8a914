//! The app, with a keyboard and a terminal of its own.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;

use crate::codec;
use crate::draw::Look;
use crate::exercise::{Exercise, Target};
use crate::lang::Lang;
use crate::problem::Problem;
use crate::progress::Progress;
use crate::tui::app::App;
use crate::tui::keys::Billing;
use crate::tui::order::Start;

/// Only a guard against a hang.
const PATIENCE: Duration = Duration::from_secs(120);

pub(super) struct Session {
    pub(super) app: App,
    pub(super) size: (u16, u16),
    pub(super) folder: tempfile::TempDir,
}

fn key_code(key: char) -> KeyCode {
    match key {
        '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        '⇤' => KeyCode::BackTab,
        '⎋' => KeyCode::Esc,
        '↓' => KeyCode::Down,
        '↑' => KeyCode::Up,
        '→' => KeyCode::Right,
        '←' => KeyCode::Left,
        '⇟' => KeyCode::PageDown,
        '⇞' => KeyCode::PageUp,
        '①'..='⑨' => KeyCode::F((key as u32 - '①' as u32 + 1) as u8),
        letter => KeyCode::Char(letter),
    }
}

impl Session {
    pub(super) fn new(start: Start, look: Look, has_colour: bool) -> Self {
        Self::at_home(tempfile::tempdir().unwrap(), start, look, has_colour)
    }

    fn at_home(folder: tempfile::TempDir, start: Start, look: Look, has_colour: bool) -> Self {
        let mut app = App::new(start, look, has_colour, Progress::open(Some(folder.path().to_owned())));
        app.settle(PATIENCE);
        Self { app, size: (80, 24), folder }
    }

    pub(super) fn home() -> Self {
        Self::new(Start::Target(Target::course()), Look::default(), true)
    }

    pub(super) fn open(name: impl AsRef<Path>) -> Self {
        Self::new(Start::Target(Target::find(name.as_ref(), &mut Vec::new()).unwrap()), Look::default(), true)
    }

    pub(super) fn run(codec: &str, keys: &[(&str, &str)]) -> Self {
        let problem = Problem::typed(codec::named(codec).unwrap(), keys).unwrap();
        Self::new(Start::Problem(Arc::new(Exercise::of_problem(problem))), Look::default(), true)
    }

    /// Stops the program, and starts it on the first screen with the same progress.
    pub(super) fn restarted(mut self) -> Self {
        self.app.close();
        Self::at_home(self.folder, Start::Target(Target::course()), Look::default(), true)
    }

    pub(super) fn seen_at(mut self, size: (u16, u16), lang: Lang) -> Self {
        self.app.shell.look.lang = lang;
        Self { size, ..self }
    }

    pub(super) fn settle(&mut self) -> &mut Self {
        self.app.settle(PATIENCE);
        self
    }

    pub(super) fn send(&mut self, event: Event) -> &mut Self {
        self.app.receive(vec![event]);
        self.settle()
    }

    /// Line ends are Enter, arrows are themselves, `⎋` is Esc, `⑤` is F5, and `^` makes the next letter a control.
    pub(super) fn keys(&mut self, keys: &str) -> &mut Self {
        let mut keys = keys.chars();
        while let Some(key) = keys.next() {
            let event = match key {
                '^' => KeyEvent::new(KeyCode::Char(keys.next().unwrap()), KeyModifiers::CONTROL),
                _ => key_code(key).into(),
            };
            self.send(Event::Key(event));
        }
        self
    }

    pub(super) fn paste(&mut self, text: &str) -> &mut Self {
        self.send(Event::Paste(text.to_owned()))
    }

    pub(super) fn buffer(&mut self) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal.draw(|frame| self.app.draw(frame)).unwrap().buffer.clone()
    }

    /// From 80 columns on, each screen that is read is also held to having its essential keys in the footer.
    pub(super) fn screen(&mut self) -> String {
        let screen = text_of(&self.buffer());
        if self.size.0 >= 80 && self.size.1 >= 24 {
            let footer = screen.lines().last().unwrap();
            for offer in self.app.offers().0.iter().filter(|offer| offer.billing == Billing::Essential) {
                assert!(
                    footer.contains(&self.app.shell.look.text(&offer.label)),
                    "{:?} is not in\n{screen}",
                    offer.action
                );
            }
        }
        screen
    }

    /// Whatever the line breaks.
    fn has(&mut self, text: &str) -> bool {
        let on_one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        on_one_line(&self.screen()).contains(&on_one_line(text))
    }

    #[track_caller]
    pub(super) fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.has(text), "no “{text}” in\n{}", self.screen());
        self
    }

    #[track_caller]
    pub(super) fn hides(&mut self, text: &str) -> &mut Self {
        assert!(!self.has(text), "“{text}” is in\n{}", self.screen());
        self
    }

    #[track_caller]
    pub(super) fn click(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        let mut lines = screen.lines().zip(0..);
        let found = lines.find_map(|(line, row)| Some((row, line.split_once(text)?.0.chars().count() as u16)));
        let (row, column) = found.unwrap_or_else(|| panic!("no “{text}” in\n{screen}"));
        let kind = MouseEventKind::Down(MouseButton::Left);
        self.send(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
    }
}

pub(super) fn text_of(buffer: &Buffer) -> String {
    let mut text = String::new();
    for row in buffer.content.chunks(buffer.area.width.max(1).into()) {
        text += row.iter().map(|cell| cell.symbol()).collect::<String>().trim_end();
        text.push('\n');
    }
    text
}
