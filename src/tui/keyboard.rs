//! From the terminal's events to what the student did, kept in order until the screen can take it.

use std::collections::VecDeque;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, MouseEvent};

use super::keys::{Action, Mode, Press};
use super::widgets::Typing;

/// Windows reports the release of these with no press, as they wait for a letter.
const DEAD_KEYS: &str = "^¨`~´";

pub(super) enum Input {
    Typing(Typing),
    Mouse(MouseEvent),
    Resize,
}

#[derive(Default)]
pub(super) struct Keyboard {
    waiting: VecDeque<Input>,
    /// The letters that are down. Only Windows tells of their release.
    held: Vec<char>,
}

impl Keyboard {
    pub(super) fn push(&mut self, event: Event) {
        let input = match event {
            Event::Key(key) => self.typing(key).map(Input::Typing),
            Event::Paste(text) => Some(Input::Typing(Typing::Paste(text))),
            Event::Mouse(mouse) => Some(Input::Mouse(mouse)),
            Event::Resize(..) => Some(Input::Resize),
            Event::FocusGained | Event::FocusLost => None,
        };
        self.waiting.extend(input);
    }

    fn typing(&mut self, key: KeyEvent) -> Option<Typing> {
        match (key.kind, key.code) {
            (KeyEventKind::Release, KeyCode::Char(letter)) => self.alt_code(letter),
            (KeyEventKind::Release, _) => None,
            (_, code) => {
                self.held.extend(code.as_char().filter(|letter| !self.held.contains(letter)));
                Some(Typing::Key(Press::of(key)))
            }
        }
    }

    /// Windows delivers Alt-144 as the release of an É that was never pressed.
    fn alt_code(&mut self, released: char) -> Option<Typing> {
        if self.held.is_empty() {
            return (!DEAD_KEYS.contains(released)).then(|| Typing::Letters(released.to_string()));
        }
        // A key comes up as another letter if Shift came up first.
        let index = self.held.iter().position(|&letter| letter == released).unwrap_or(0);
        self.held.remove(index);
        None
    }

    pub(super) fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    /// In a field, letters in a row come together, so that the work they cause is done once.
    pub(super) fn next(&mut self, mode: Mode) -> Option<Input> {
        let letter = |input: &Input| match input {
            Input::Typing(Typing::Key(Press::Key(code))) if mode == Mode::Typing => code.as_char(),
            _ => None,
        };
        let letters: String = self.waiting.iter().map_while(letter).collect();
        if letters.is_empty() {
            return self.waiting.pop_front();
        }
        self.waiting.drain(..letters.chars().count());
        Some(Input::Typing(Typing::Letters(letters)))
    }

    /// While work holds the screen: the first key that does not wait for it. Cancelling drops those before it.
    pub(super) fn interruption(&mut self) -> Option<Action> {
        // By the time the work ends, a click would land on something else.
        self.waiting.retain(|input| matches!(input, Input::Typing(_)));
        let urgent = |(index, input): (usize, &Input)| {
            let Input::Typing(Typing::Key(press)) = input else { return None };
            let action = press.action(Mode::Typing)?;
            let is_urgent = matches!(action, Action::Leave | Action::Quit | Action::Suspend | Action::Repaint);
            if is_urgent { Some((index, action)) } else { None }
        };
        let (index, action) = self.waiting.iter().enumerate().find_map(urgent)?;
        let first = if action == Action::Leave { 0 } else { index };
        self.waiting.drain(first..=index);
        Some(action)
    }
}
