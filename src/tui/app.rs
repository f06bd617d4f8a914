//! The stack of screens, the way of an event to the one on top, and the carrying out of its orders.

use std::sync::Arc;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Frame;
use ratatui::layout::Position;

use super::keyboard::{Input, Keyboard};
use super::keys::{Action, Mode, Offers, Press};
use super::order::{Done, Listing, Opening, Order, Place, Start};
use super::screen::{Screen, Shell};
use super::screens::{self, Catalogue, DialogBox, Lesson, Plot, Reader, Results, Scratchpad, Sitting};
use super::widgets::area::{inset, take_bottom};
use super::widgets::{Canvas, Marks, PLAIN, Tone, Typing, footer};
use super::work::{Work, Worker};
use crate::draw::Look;
use crate::exam::mock_exam;
use crate::exercise::{Sweep, Target, Worked, fresh_seed};
use crate::lang::{Lang, Text, input, screen as say};
use crate::problem::Request;
use crate::progress::Progress;

/// Work that ends sooner is waited for, so that no bar flickers.
const PATIENCE: Duration = Duration::from_millis(80);

pub(super) struct App {
    pub(super) shell: Shell,
    screens: Vec<Box<dyn Screen>>,
    worker: Worker,
    work: Option<Work>,
    colour: bool,
    /// Where the last frame can be clicked.
    marks: Marks,
    keyboard: Keyboard,
    /// Suspending or repainting, which is the terminal's to do.
    pub(super) for_terminal: Option<Action>,
    quits: bool,
}

impl App {
    pub(super) fn new(start: Start, look: Look, colour: bool, progress: Progress) -> Self {
        let mut app = Self {
            shell: Shell { look, progress, notice: None },
            screens: Vec::new(),
            worker: Worker::new(),
            work: None,
            colour,
            marks: Marks::default(),
            keyboard: Keyboard::default(),
            for_terminal: None,
            quits: false,
        };
        let order = match start {
            Start::Target(Target::One(entry)) => screens::open_entry(&entry, &mut app.shell),
            Start::Target(target) if target.is_course() => Order::Open(Place::List(Listing::Home)),
            Start::Target(target) => Order::Open(Place::List(Listing::Exercises(target))),
            Start::Problem(exercise) => {
                Order::Open(Place::Exercise(exercise, Opening { on_steps: Some(true), ..Opening::default() }))
            }
        };
        app.obey(order);
        app.settle(PATIENCE);
        app
    }

    pub(super) fn is_over(&self) -> bool {
        self.quits || (self.screens.is_empty() && self.work.is_none())
    }

    /// The error that left nothing to show, if there was one.
    pub(super) fn failure(&self) -> Option<Text> {
        match &self.shell.notice {
            Some((text, Tone::Bad)) if self.screens.is_empty() => Some(text.clone()),
            _ => None,
        }
    }

    /// Saves what was being typed. Gives what had no file to go to, for the terminal to keep as well.
    pub(super) fn close(&mut self) -> String {
        let mut unsaved = String::new();
        while let Some(mut screen) = self.screens.pop() {
            unsaved += &screen.keep_unsaved(&mut self.shell);
            screen.close(&mut self.shell);
        }
        unsaved
    }

    pub(super) fn obey(&mut self, order: Order) {
        match order {
            Order::Stay => {}
            Order::Leave => self.pop(),
            Order::Open(place) => self.open(place),
            Order::Reply(reply) => {
                self.pop();
                self.ask_top(|screen, shell| screen.hear(reply, shell));
            }
            Order::Work(job) => self.work = Some(self.worker.start(job, false)),
            Order::WorkAside(job) => self.work = Some(self.worker.start(job, true)),
        }
    }

    fn ask_top(&mut self, ask: impl FnOnce(&mut dyn Screen, &mut Shell) -> Order) {
        if let Some(screen) = self.screens.last_mut() {
            let order = ask(screen.as_mut(), &mut self.shell);
            self.obey(order);
        }
    }

    fn open(&mut self, place: Place) {
        match place {
            Place::List(listing) => self.push(Catalogue::new(listing, &self.shell)),
            Place::Page(page) => self.push(Reader::new(page)),
            Place::Dialog(dialog) => self.push(DialogBox::new(dialog)),
            Place::Scratchpad(draft) => match Scratchpad::new(draft, &mut self.shell) {
                Ok(pad) => self.push(pad),
                Err(fault) => _ = self.shell.complain(fault),
            },
            Place::Exercise(exercise, opening) => {
                self.obey(Order::work(|| Done::Opened(Worked::new(exercise, &Request::traced()), opening)));
            }
            Place::MockExam(codecs, level) => self.obey(Order::work(move || {
                let paper = mock_exam(&codecs, level, fresh_seed());
                Done::ExamSet(paper.and_then(|paper| Worked::new(Arc::new(paper), &Request::default())))
            })),
            Place::Sweep(problem) => self.obey(Order::work(move || Done::Swept(Sweep::usual(&problem)))),
        }
    }

    fn push(&mut self, screen: impl Screen + 'static) {
        self.screens.push(Box::new(screen));
        self.ask_top(|screen, shell| screen.start(shell));
    }

    fn pop(&mut self) {
        let Some(mut screen) = self.screens.pop() else { return };
        screen.close(&mut self.shell);
        if let Some(under) = self.screens.last_mut() {
            under.resume(&mut self.shell);
        }
    }

    fn deliver(&mut self, done: Done) {
        match done {
            Done::Opened(Ok(worked), opening) => {
                if opening.replaces {
                    self.pop();
                }
                let lesson = Lesson::new(worked, opening, &mut self.shell);
                self.push(lesson);
            }
            Done::ExamSet(Ok(worked)) => self.push(Sitting::new(worked)),
            Done::Marked(worked, marks) => {
                self.pop();
                let results = Results::new(worked, marks, &mut self.shell.progress);
                self.push(results);
            }
            Done::Swept(Ok(sweep)) => self.push(Plot::new(&sweep)),
            Done::Swept(Err(fault)) => _ = self.shell.complain(fault),
            Done::Opened(Err(fault), _) | Done::ExamSet(Err(fault)) | Done::Failed(fault) => {
                _ = self.shell.complain(fault)
            }
            // Work aside may end while a dialog floats over the screen that asked for it.
            other => {
                if let Some(screen) = self.screens.iter_mut().rfind(|screen| !screen.floats()) {
                    let order = screen.receive(other, &mut self.shell);
                    self.obey(order);
                }
            }
        }
    }

    fn is_held(&self) -> bool {
        self.screens.is_empty() || self.work.as_ref().is_some_and(|work| !work.in_background)
    }

    pub(super) fn mode(&self) -> Mode {
        match self.screens.last() {
            Some(screen) if !self.is_held() => screen.mode(),
            _ => Mode::Typing,
        }
    }

    /// All that a key can do now, with help and the way out last.
    pub(super) fn offers(&self) -> Offers {
        let mut offers = Offers::default();
        match self.screens.last() {
            Some(screen) if !self.is_held() => {
                offers = screen.offers();
                let own_way_out = offers.0.extract_if(.., |offer| offer.action == Action::Leave).next();
                let usual_way_out = if self.screens.len() == 1 { say::quit() } else { say::back() };
                offers.quiet(&[Action::Language, Action::Repaint, Action::Suspend, Action::Quit]);
                if !screen.floats() && !screen.is_help() {
                    offers.essential(Action::Help, say::help());
                }
                offers.essential(Action::Leave, own_way_out.map_or(usual_way_out, |offer| offer.label));
            }
            _ => offers.essential(Action::Leave, say::cancel()),
        }
        offers
    }

    /// Takes the results of work that ends within `patience`, then the events that waited for it.
    pub(super) fn settle(&mut self, patience: Duration) {
        self.finish_work(patience);
        self.catch_up();
    }

    fn finish_work(&mut self, patience: Duration) {
        while let Some(done) = self.work.as_ref().and_then(|work| work.wait(patience)) {
            self.work = None;
            self.deliver(done);
        }
        if let Some(warning) = self.shell.progress.take_warning() {
            self.shell.tell(warning);
        }
    }

    /// How long until something changes by itself.
    pub(super) fn next_tick(&self) -> Option<Duration> {
        if self.work.is_some() { Some(Duration::from_millis(50)) } else { self.screens.last()?.next_tick() }
    }

    /// Says whether the screen changed.
    pub(super) fn tick(&mut self) -> bool {
        let mut changed = self.work.is_some();
        if !changed && let Some(order) = self.screens.last_mut().and_then(|screen| screen.tick(&mut self.shell)) {
            self.obey(order);
            changed = true;
        }
        self.settle(Duration::ZERO);
        changed
    }

    /// Says whether the screen may have changed.
    pub(super) fn receive(&mut self, events: Vec<Event>) -> bool {
        let was_busy = self.work.is_some();
        events.into_iter().for_each(|event| self.keyboard.push(event));
        // Keys that come faster than ticks must not keep a result off the screen.
        self.finish_work(Duration::ZERO);
        self.catch_up() || was_busy
    }

    /// Takes input until there is none, or work holds the screen. Says whether the screen may have changed.
    fn catch_up(&mut self) -> bool {
        let mut changed = false;
        while !self.is_over() && self.for_terminal.is_none() {
            if self.is_held() {
                let Some(action) = self.keyboard.interruption() else { break };
                self.act(action);
                changed = true;
                continue;
            }
            let Some(input) = self.keyboard.next(self.mode()) else { break };
            if self.handle(input) {
                self.finish_work(self.patience());
                changed = true;
            }
        }
        changed
    }

    /// Work in the background is waited for briefly, and not at all if more input may supersede it.
    fn patience(&self) -> Duration {
        match &self.work {
            Some(work) if !work.in_background => PATIENCE,
            _ if self.keyboard.is_empty() => PATIENCE / 4,
            _ => Duration::ZERO,
        }
    }

    /// Says whether the screen may have changed.
    fn handle(&mut self, input: Input) -> bool {
        let action = match &input {
            Input::Typing(Typing::Key(press)) => press.action(self.mode()).filter(|&action| self.offers().has(action)),
            Input::Typing(Typing::Letters(_) | Typing::Paste(_)) => None,
            Input::Mouse(mouse) => self.pointed(*mouse),
            Input::Resize => return true,
        };
        if action.is_none() && matches!(input, Input::Mouse(_)) {
            return false;
        }
        self.shell.notice = None;
        match (action, input) {
            // One Esc too many, on the way back, must not end the program.
            (Some(Action::Leave), Input::Typing(Typing::Key(Press::Key(KeyCode::Esc)))) if self.would_quit() => {
                self.shell.tell(say::press_q_to_quit());
            }
            (Some(action), _) => self.act(action),
            (None, Input::Typing(typing)) => {
                let typing = typing.with_letters_as_text();
                self.ask_top(|screen, shell| screen.take(&typing, shell));
            }
            _ => {}
        }
        true
    }

    fn would_quit(&self) -> bool {
        let [only] = &self.screens[..] else { return false };
        self.work.is_none() && !only.offers().has(Action::Leave)
    }

    fn pointed(&self, mouse: MouseEvent) -> Option<Action> {
        let target = self.marks.target_at(Position::new(mouse.column, mouse.row));
        let turned = match (mouse.kind, target) {
            (MouseEventKind::Down(MouseButton::Left), _) => return target,
            (MouseEventKind::ScrollUp, Some(Action::Wheel(over, _))) => return Some(Action::Wheel(over, -1)),
            (MouseEventKind::ScrollDown, Some(Action::Wheel(over, _))) => return Some(Action::Wheel(over, 1)),
            (MouseEventKind::ScrollUp, _) => Action::Move(-1),
            (MouseEventKind::ScrollDown, _) => Action::Move(1),
            (MouseEventKind::ScrollLeft, _) => Action::Pan(-1),
            (MouseEventKind::ScrollRight, _) => Action::Pan(1),
            _ => return None,
        };
        if self.offers().has(turned) { Some(turned) } else { None }
    }

    fn act(&mut self, action: Action) {
        let is_under_dialog = self.screens.last().is_some_and(|screen| screen.floats());
        match action {
            Action::Quit => self.quits = true,
            Action::Suspend | Action::Repaint => self.for_terminal = Some(action),
            Action::Leave if self.work.is_some() && !is_under_dialog => {
                self.work = None;
                self.shell.tell(input::cancelled());
            }
            Action::Help => self.push(Reader::help(self.offers(), self.mode())),
            Action::Language => {
                self.shell.look.lang = self.shell.look.lang.pick(Lang::Fr, Lang::En);
            }
            _ => self.ask_top(|screen, shell| screen.act(action, shell)),
        }
    }

    pub(super) fn draw(&mut self, frame: &mut Frame) {
        let mut area = frame.area();
        let mut canvas = Canvas::new(frame.buffer_mut(), self.shell.look, self.colour);
        let footer_area = inset(take_bottom(&mut area, 1));
        if let Some((text, tone)) = self.progress_bar().or(self.shell.notice.clone()) {
            let lines = canvas.paragraph(&text, tone, inset(area).width.into());
            canvas.clipped(inset(take_bottom(&mut area, lines.len().min(4))), &lines);
        }
        let lowest_in_sight = self.screens.iter().rposition(|screen| !screen.floats()).unwrap_or(0);
        for screen in &self.screens[lowest_in_sight..] {
            // Only the screen on top can be clicked.
            canvas.marks = Marks::default();
            screen.draw(&mut canvas, area);
        }
        footer::draw(&mut canvas, footer_area, &self.offers(), self.mode());
        self.marks = canvas.marks;
        if let Some(cursor) = self.marks.cursor {
            frame.set_cursor_position(cursor);
        }
    }

    fn progress_bar(&self) -> Option<(Text, Tone)> {
        let percent = self.work.as_ref()?.watch.percent();
        let bar = "█".repeat(percent / 5) + &"·".repeat(20 - percent / 5);
        Some((say::working(Text::plain(bar), percent), PLAIN))
    }
}
