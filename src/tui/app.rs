//! The stack of screens, and the way of an event to the one on top.

use std::sync::Arc;
use std::time::Duration;

use crossterm::event::{Event, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Frame;
use ratatui::layout::{Position, Rect};

use super::Start;
use super::course::Course;
use super::field::Typing;
use super::keyboard::{Input, Keyboard};
use super::keys::{Action, Binding, Layer};
use super::lesson::{Lesson, Opening};
use super::overlay::Overlay;
use super::paint::{BOLD, Canvas, FAINT, Line, PLAIN, Seen, Tone, inset, take_bottom, take_left};
use super::scratchpad::Scratchpad;
use super::work::{Work, Worker};
use crate::draw::Look;
use crate::exercise::{self, Diagnostic, Entry, Exercise, Target, TextFile, Worked};
use crate::lang::{Lang, Text, screen as say};
use crate::problem::{Codec, Files, Level, Request};
use crate::progress::Progress;

/// Work that ends sooner is waited for, so that no bar flickers.
const PATIENCE: Duration = Duration::from_millis(80);

pub(super) enum Screen {
    Course(Course),
    Lesson(Box<Lesson>),
    Scratchpad(Box<Scratchpad>),
}

/// What every screen may use.
pub(super) struct Shell {
    pub(super) look: Look,
    pub(super) progress: Progress,
    pub(super) overlay: Option<Overlay>,
    pub(super) worker: Worker,
    pub(super) work: Option<Work>,
    /// Shown above the footer until the next key.
    notice: Option<(Text, Tone)>,
    /// Whether the screen on top has asked to be closed.
    pub(super) leaves: bool,
}

impl Shell {
    pub(super) fn tell(&mut self, text: Text) {
        self.notice = Some((text, Tone::Caution));
    }

    pub(super) fn complain(&mut self, fault: impl Into<Diagnostic>) {
        self.notice = Some((fault.into().brief(), Tone::Bad));
    }

    /// Solves an exercise, then shows it.
    pub(super) fn open(&mut self, exercise: Arc<Exercise>, opening: Opening) {
        let solve = || Worked::new(exercise, &Request::traced());
        self.work = Some(self.worker.start(false, solve, |app, worked| match worked {
            Ok(worked) => {
                if opening.replaces {
                    app.pop();
                }
                if let Some(doubt) = worked.warnings().first() {
                    app.shell.tell(doubt.warning());
                }
                let lesson = Lesson::new(Arc::new(worked), opening, &mut app.shell);
                app.screens.push(Screen::Lesson(Box::new(lesson)));
            }
            Err(fault) => app.shell.complain(fault),
        }));
    }

    pub(super) fn open_entry(&mut self, entry: &Entry) {
        match entry.load() {
            Ok(exercise) => self.open(Arc::new(exercise), Opening { entry: Some(entry.clone()), ..Opening::default() }),
            Err(fault) => self.complain(fault),
        }
    }

    /// A new exercise. With `replaces`, it takes the place of the drill on the screen.
    pub(super) fn drill(&mut self, codec: &'static Codec, (level, seed): (Level, u64), replaces: bool) {
        let text = exercise::drill(codec, level, seed).map_err(Diagnostic::from);
        match text.and_then(|text| Exercise::load(&TextFile::new(codec.name, &text), Files::Nowhere)) {
            Ok(mut exercise) => {
                exercise.id = format!("{}-{seed}", codec.name);
                self.open(Arc::new(exercise), Opening { level: Some(level), replaces, ..Opening::default() });
            }
            Err(fault) => self.complain(fault),
        }
    }
}

pub(super) struct App {
    pub(super) shell: Shell,
    pub(super) screens: Vec<Screen>,
    colour: bool,
    seen: Seen,
    keyboard: Keyboard,
    /// Suspending or repainting, which is the terminal's to do.
    pub(super) for_terminal: Option<Action>,
    quits: bool,
}

impl App {
    pub(super) fn new(start: Start, look: Look, colour: bool, progress: Progress) -> Self {
        let shell =
            Shell { look, progress, overlay: None, worker: Worker::new(), work: None, notice: None, leaves: false };
        let mut app = Self {
            shell,
            screens: Vec::new(),
            colour,
            seen: Seen::default(),
            keyboard: Keyboard::default(),
            for_terminal: None,
            quits: false,
        };
        match start {
            Start::Target(Target::One(entry)) => app.shell.open_entry(&entry),
            Start::Target(target) => {
                app.screens.push(Screen::Course(Course::new(target, &app.shell)));
                if Scratchpad::kept(&app.shell).is_some() {
                    app.shell.tell(say::scratchpad_waits());
                }
            }
            Start::Problem(exercise) => {
                app.shell.open(exercise, Opening { on_steps: Some(true), ..Opening::default() })
            }
        }
        app.settle(PATIENCE);
        app
    }

    pub(super) fn lesson(&mut self) -> Option<(&mut Lesson, &mut Shell)> {
        if let Some(Screen::Lesson(lesson)) = self.screens.last_mut() { Some((lesson, &mut self.shell)) } else { None }
    }

    pub(super) fn scratchpad(&mut self) -> Option<(&mut Scratchpad, &mut Shell)> {
        if let Some(Screen::Scratchpad(pad)) = self.screens.last_mut() { Some((pad, &mut self.shell)) } else { None }
    }

    pub(super) fn is_over(&self) -> bool {
        self.quits || (self.screens.is_empty() && self.shell.work.is_none())
    }

    /// The error that left nothing to show, if there was one.
    pub(super) fn failure(&self) -> Option<Text> {
        self.shell
            .notice
            .clone()
            .filter(|(_, tone)| self.screens.is_empty() && *tone == Tone::Bad)
            .map(|(text, _)| text)
    }

    /// Saves what was being typed. Gives what had no file to go to, for the terminal to keep as well.
    pub(super) fn close(&mut self) -> String {
        let mut unsaved = String::new();
        while let Some(screen) = self.screens.last_mut() {
            match screen {
                Screen::Scratchpad(pad) => unsaved += &pad.keep_unsaved(&self.shell),
                Screen::Lesson(lesson) => unsaved += &lesson.questions.keep_unsaved(&mut self.shell),
                Screen::Course(_) => {}
            }
            self.pop();
        }
        unsaved
    }

    pub(super) fn pop(&mut self) {
        match self.screens.pop() {
            Some(Screen::Lesson(mut lesson)) => lesson.keep_draft(&mut self.shell),
            Some(Screen::Scratchpad(mut pad)) => pad.forget_kept(),
            _ => {}
        }
        if let Some(Screen::Course(course)) = self.screens.last_mut() {
            course.refresh(&self.shell);
        }
    }

    pub(super) fn layer(&self) -> Layer {
        match (&self.shell.work, &self.shell.overlay, self.screens.last()) {
            (Some(work), ..) if !work.in_background => Layer::Busy,
            (_, Some(overlay), _) => overlay.layer(),
            (.., Some(Screen::Course(course))) => course.layer(),
            (.., Some(Screen::Lesson(lesson))) => lesson.layer(),
            (.., Some(Screen::Scratchpad(_))) => Layer::Scratchpad,
            (.., None) => Layer::Busy,
        }
    }

    /// Takes the results of work that ends within `patience`, then the events that waited for it.
    pub(super) fn settle(&mut self, patience: Duration) {
        self.finish_work(patience);
        self.catch_up();
    }

    fn finish_work(&mut self, patience: Duration) {
        while let Some(sequel) = self.shell.work.as_ref().and_then(|work| work.wait(patience)) {
            self.shell.work = None;
            sequel(self);
        }
        if std::mem::take(&mut self.shell.leaves) {
            self.pop();
        }
        if let Some(warning) = self.shell.progress.take_warning() {
            self.shell.tell(warning);
        }
    }

    /// How long until something changes by itself.
    pub(super) fn next_tick(&self) -> Option<Duration> {
        match self.screens.last() {
            _ if self.shell.work.is_some() => Some(Duration::from_millis(50)),
            Some(Screen::Lesson(lesson)) if self.shell.overlay.is_none() => lesson.next_tick(),
            _ => None,
        }
    }

    /// Says whether the screen changed.
    pub(super) fn tick(&mut self) -> bool {
        let changed = self.shell.work.is_some() || self.lesson().is_some_and(|(lesson, shell)| lesson.tick(shell));
        self.settle(Duration::ZERO);
        changed
    }

    /// Says whether the screen may have changed.
    pub(super) fn receive(&mut self, events: Vec<Event>) -> bool {
        let was_busy = self.shell.work.is_some();
        events.into_iter().for_each(|event| self.keyboard.push(event));
        // Keys that come faster than ticks must not keep a result off the screen.
        self.finish_work(Duration::ZERO);
        self.catch_up() || was_busy
    }

    /// Takes input until there is none, or work holds the screen. Says whether the screen may have changed.
    fn catch_up(&mut self) -> bool {
        let mut changed = false;
        while !self.is_over() && self.for_terminal.is_none() {
            let layer = self.layer();
            if layer == Layer::Busy {
                let Some(action) = self.keyboard.interruption() else { break };
                self.act(action, layer);
                changed = true;
                continue;
            }
            let Some(input) = self.keyboard.next(layer) else { break };
            if self.handle(input, layer) {
                self.finish_work(self.patience());
                changed = true;
            }
        }
        changed
    }

    /// Work in the background is waited for briefly, and not at all if more input may supersede it.
    fn patience(&self) -> Duration {
        match &self.shell.work {
            Some(work) if !work.in_background => PATIENCE,
            _ if self.keyboard.is_empty() => PATIENCE / 4,
            _ => Duration::ZERO,
        }
    }

    fn handle(&mut self, input: Input, layer: Layer) -> bool {
        let action = match &input {
            Input::Typing(Typing::Key(press)) => layer.action(*press),
            Input::Typing(Typing::Letters(_) | Typing::Paste(_)) => None,
            Input::Mouse(mouse) => self.pointed(*mouse),
            Input::Resize => return true,
        };
        if action.is_none() && matches!(input, Input::Mouse(_)) {
            return false;
        }
        self.shell.notice = None;
        match (action, input) {
            (Some(action), _) => self.act(action, layer),
            (None, Input::Typing(typing)) if layer.takes_text() => self.take(&typing),
            _ => {}
        }
        true
    }

    fn pointed(&self, mouse: MouseEvent) -> Option<Action> {
        let target = self
            .seen
            .targets
            .iter()
            .rev()
            .find(|(area, _)| area.contains(Position::new(mouse.column, mouse.row)))
            .map(|&(_, action)| action);
        let by = match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => return target,
            MouseEventKind::ScrollUp => -1,
            MouseEventKind::ScrollDown => 1,
            MouseEventKind::ScrollLeft => return Some(Action::Pan(-1)),
            MouseEventKind::ScrollRight => return Some(Action::Pan(1)),
            _ => return None,
        };
        Some(match (target, self.layer()) {
            (Some(Action::Wheel(pane, _)), _) => Action::Wheel(pane, by),
            (_, Layer::Steps) => Action::Step(by),
            (_, Layer::Questions | Layer::Answer) => Action::Wheel(0, by),
            _ => Action::Move(by),
        })
    }

    fn act(&mut self, action: Action, layer: Layer) {
        match action {
            Action::Quit => self.quits = true,
            Action::Suspend | Action::Repaint => self.for_terminal = Some(action),
            Action::Leave if layer == Layer::Busy => {
                self.shell.work = None;
                self.shell.tell(crate::lang::input::cancelled());
            }
            _ => self.act_on_screen(action, layer),
        }
    }

    fn act_on_screen(&mut self, action: Action, layer: Layer) {
        if let Some(overlay) = self.shell.overlay.take() {
            return overlay.act(action, self);
        }
        match (action, self.screens.last_mut()) {
            (Action::Help, _) => self.shell.overlay = Some(Overlay::Help { layer, top: 0 }),
            (Action::Language, _) => self.shell.look.lang = self.shell.look.lang.pick(Lang::Fr, Lang::En),
            (_, Some(Screen::Course(course))) => {
                let pad = course.act(action, &mut self.shell);
                self.screens.extend(pad.map(Box::new).map(Screen::Scratchpad));
            }
            (_, Some(Screen::Lesson(lesson))) => {
                let pad = lesson.act(action, &mut self.shell, &self.seen);
                self.screens.extend(pad.map(Box::new).map(Screen::Scratchpad));
            }
            (_, Some(Screen::Scratchpad(pad))) => pad.act(action, &mut self.shell, &self.seen),
            (_, None) => {}
        }
    }

    fn take(&mut self, typing: &Typing) {
        match (&mut self.shell.overlay, self.screens.last_mut()) {
            (Some(Overlay::Prompt { field, .. }), _) => _ = field.take(typing),
            (_, Some(Screen::Course(course))) => course.take(typing, self.shell.look),
            (_, Some(Screen::Lesson(lesson))) => lesson.take(typing),
            (_, Some(Screen::Scratchpad(pad))) => pad.take(typing, &mut self.shell),
            (_, None) => {}
        }
    }

    pub(super) fn draw(&mut self, frame: &mut Frame) {
        let mut area = frame.area();
        let mut canvas =
            Canvas { buffer: frame.buffer_mut(), look: self.shell.look, colour: self.colour, seen: Seen::default() };
        let (footer, columns) = (take_bottom(&mut area, 1), usize::from(area.width).saturating_sub(2));
        let busy = self.shell.work.as_ref().map(|work| {
            let done = work.watch.percent() / 5;
            (say::working(Text::plain("█".repeat(done) + &"·".repeat(20 - done)), work.watch.percent()), PLAIN)
        });
        let notice = busy
            .as_ref()
            .or(self.shell.notice.as_ref())
            .map(|(text, tone)| canvas.paragraph(text, *tone, columns))
            .unwrap_or_default();
        canvas.lines(inset(take_bottom(&mut area, notice.len().min(4))), &notice);
        match self.screens.last() {
            Some(Screen::Course(course)) => course.draw(&mut canvas, area),
            Some(Screen::Lesson(lesson)) => lesson.draw(&mut canvas, area),
            Some(Screen::Scratchpad(pad)) => pad.draw(&mut canvas, area),
            None => {}
        }
        self.shell.overlay.iter().for_each(|overlay| overlay.draw(&mut canvas, area));
        self.footer(&mut canvas, inset(footer));
        self.seen = canvas.seen;
        self.seen.cursor.into_iter().for_each(|cursor| frame.set_cursor_position(cursor));
    }

    /// As many of the keys that work now as fit, and always the last two: help and the way out.
    fn footer(&self, canvas: &mut Canvas, mut area: Rect) {
        let applies = |binding: &&Binding| match (self.screens.last(), &self.shell.overlay) {
            (Some(Screen::Lesson(lesson)), None) => lesson.offers(binding.presses[0].1),
            _ => true,
        };
        let hint = |binding: &Binding| {
            let line = Line::of(canvas.look.text(&say::key_name(binding.short, canvas.look.lang)), BOLD)
                .with(format!(" {}  ", canvas.look.text(&(binding.label)())), FAINT);
            line.clicked(binding.presses[binding.presses.len() - 1].1)
        };
        let mut hints: Vec<Line> = self
            .layer()
            .bindings()
            .iter()
            .filter(|binding| !binding.short.is_empty())
            .filter(applies)
            .map(hint)
            .collect();
        while hints.len() > 2 && hints.iter().map(Line::width).sum::<usize>() > usize::from(area.width) + 2 {
            hints.remove(hints.len() - 3);
        }
        if let Some((label, _)) = hints.last_mut().and_then(|hint| hint.runs.last_mut()) {
            label.truncate(label.trim_end().len());
        }
        hints.iter().for_each(|hint| canvas.line(take_left(&mut area, hint.width()), hint));
    }
}
