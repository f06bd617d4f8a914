//! What every screen is to the app, and what it may use.

use std::time::Duration;

use ratatui::layout::Rect;

use super::keys::{Action, Mode, Offers};
use super::order::{Done, Order, Reply};
use super::widgets::{Canvas, Tone, Typing};
use crate::draw::Look;
use crate::exercise::Diagnostic;
use crate::lang::Text;
use crate::progress::Progress;

pub(super) struct Shell {
    pub(super) look: Look,
    pub(super) progress: Progress,
    /// Shown above the footer until the next key.
    pub(super) notice: Option<(Text, Tone)>,
}

impl Shell {
    pub(super) fn tell(&mut self, text: Text) {
        self.notice = Some((text, Tone::Caution));
    }

    /// Nothing else is to be done, so it gives the order to stay.
    pub(super) fn complain(&mut self, fault: impl Into<Diagnostic>) -> Order {
        self.notice = Some((fault.into().brief(), Tone::Bad));
        Order::Stay
    }
}

pub(super) trait Screen {
    fn mode(&self) -> Mode {
        Mode::Commands
    }

    /// The most useful first. The app adds help, the language, and the way out unless it is here.
    fn offers(&self) -> Offers;

    /// Is given what it offers, `Leave`, and clicks.
    fn act(&mut self, action: Action, shell: &mut Shell) -> Order;

    fn draw(&self, canvas: &mut Canvas, area: Rect);

    /// Whether the screen under it is drawn too.
    fn floats(&self) -> bool {
        false
    }

    fn is_help(&self) -> bool {
        false
    }

    /// What is typed, and is no command that it offers.
    fn take(&mut self, _typing: &Typing, _shell: &mut Shell) -> Order {
        Order::Stay
    }

    /// When it has just been put on the stack.
    fn start(&mut self, _shell: &mut Shell) -> Order {
        Order::Stay
    }

    /// When the screen over it has gone.
    fn resume(&mut self, _shell: &mut Shell) {}

    /// The result of its own job.
    fn receive(&mut self, _done: Done, _shell: &mut Shell) -> Order {
        Order::Stay
    }

    /// The reply to its own dialog.
    fn hear(&mut self, _reply: Reply, _shell: &mut Shell) -> Order {
        Order::Stay
    }

    /// How long until it changes by itself.
    fn next_tick(&self) -> Option<Duration> {
        None
    }

    /// `None` if nothing has changed.
    fn tick(&mut self, _shell: &mut Shell) -> Option<Order> {
        None
    }

    /// When the program is stopped under it: saves what has no file, and gives it for the terminal to keep as well.
    fn keep_unsaved(&mut self, _shell: &mut Shell) -> String {
        String::new()
    }

    /// When it is taken off the stack.
    fn close(&mut self, _shell: &mut Shell) {}
}
