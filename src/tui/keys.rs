//! The key table. A key has one meaning, on whichever screen offers it. The footer, the help and the docs are made
//! from this table.

use std::mem::discriminant;

use crossterm::event::KeyCode::{self, *};
use crossterm::event::{KeyEvent, KeyModifiers};

use crate::lang::{Text, screen as say};

/// A number is a direction: −1 or 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Action {
    Quit,
    Suspend,
    Repaint,
    Leave,
    Help,
    Language,
    Move(isize),
    Step(isize),
    Page(isize),
    Jump(isize),
    Focus(isize),
    Pan(isize),
    Confirm,
    Search,
    Scratchpad,
    Edit,
    Drill,
    Reset,
    Export,
    Save,
    HandIn,
    Answer,
    OneLine,
    Hint,
    Method,
    Glossary,
    Reveal,
    SelfMark(bool),
    Solution,
    Guide,
    Sweep,
    GoTo,
    Play,
    Speed(isize),
    Zoom,
    /// A click on an item of a list, a field or a cell.
    Select(usize),
    /// A click on a question's number.
    Question(usize),
    /// The wheel over something that scrolls. A click there has no direction.
    Wheel(Scroller, isize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Scroller {
    Pane(usize),
    Problem,
    Remarks,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Key(KeyCode),
    Ctrl(char),
    Alt(KeyCode),
    Shift(KeyCode),
}

/// The keys of one action, in both directions if it has two. The handiest come first.
pub(super) struct Binding {
    pub(super) presses: &'static [(Press, Action)],
    pub(super) meaning: fn() -> Text,
}

use Action as A;
use Press::{Alt, Ctrl, Key, Shift};

macro_rules! bind {
    ($meaning:ident: $($($press:expr),+ => $action:expr);+) => {
        Binding { presses: &[$($(($press, $action)),+),+], meaning: say::$meaning }
    };
}

const fn c(letter: char) -> Press {
    Key(Char(letter))
}

#[rustfmt::skip]
pub(super) const BINDINGS: &[Binding] = &[
    bind!(means_confirm: Key(Enter) => A::Confirm),
    bind!(means_leave: c('q'), Key(Esc) => A::Leave),
    bind!(means_move: Key(Up), c('k') => A::Move(-1); Key(Down), c('j') => A::Move(1)),
    bind!(means_step: Key(Left) => A::Step(-1); Key(Right) => A::Step(1)),
    bind!(means_page: Key(PageUp), c('[') => A::Page(-1); Key(PageDown), c(']') => A::Page(1)),
    bind!(means_jump: Key(Home), c('<') => A::Jump(-1); Key(End), c('>') => A::Jump(1)),
    bind!(means_focus: Key(Tab) => A::Focus(1); Key(BackTab) => A::Focus(-1)),
    bind!(means_pan: Shift(Left), c('H') => A::Pan(-1); Shift(Right), c('L') => A::Pan(1)),
    bind!(means_help: c('?'), Key(F(1)) => A::Help),
    bind!(means_language: c('t'), Key(F(2)) => A::Language),
    bind!(means_method: c('i'), Key(F(3)) => A::Method),
    bind!(means_glossary: c('d'), Key(F(4)) => A::Glossary),
    bind!(means_hint: c('h'), Key(F(5)) => A::Hint),
    bind!(means_reveal: c('r'), Key(F(6)) => A::Reveal),
    bind!(means_guide: c('g'), Key(F(7)) => A::Guide),
    bind!(means_solution: c('s'), Key(F(8)) => A::Solution),
    bind!(means_sweep: c('v'), Key(F(9)) => A::Sweep),
    bind!(means_answer: c('a'), Ctrl('r') => A::Answer),
    bind!(means_one_line: Ctrl('t') => A::OneLine),
    bind!(means_self_mark: c('y'), c('o') => A::SelfMark(true); c('m') => A::SelfMark(false)),
    bind!(means_zoom: c('z'), Ctrl('f') => A::Zoom),
    bind!(means_play: c(' ') => A::Play),
    bind!(means_speed: c('-') => A::Speed(-1); c('+'), c('=') => A::Speed(1)),
    bind!(means_go_to: c(':') => A::GoTo),
    bind!(means_search: c('/') => A::Search),
    bind!(means_drill: c('n') => A::Drill),
    bind!(means_scratchpad: c('p') => A::Scratchpad),
    bind!(means_edit: c('e') => A::Edit),
    bind!(means_export: c('x') => A::Export),
    bind!(means_save: Ctrl('s') => A::Save),
    bind!(means_hand_in: Ctrl('d') => A::HandIn),
    bind!(means_reset: c('R') => A::Reset),
    bind!(means_repaint: Ctrl('l') => A::Repaint),
    bind!(means_suspend: Ctrl('z') => A::Suspend),
    bind!(means_quit: Ctrl('c') => A::Quit),
];

/// Whether a field has the keyboard. It then takes letters, and the keys that move its cursor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mode {
    Commands,
    Typing,
}

impl Action {
    /// Whatever their directions.
    pub(super) fn is_like(self, other: Self) -> bool {
        discriminant(&self) == discriminant(&other)
    }

    pub(super) fn binding(self) -> Option<&'static Binding> {
        BINDINGS.iter().find(|binding| binding.presses[0].1.is_like(self))
    }
}

impl Press {
    /// Windows reports AltGr, which AZERTY needs for brackets, as Ctrl and Alt together.
    pub(super) fn of(key: KeyEvent) -> Self {
        let has_ctrl = key.modifiers.contains(KeyModifiers::CONTROL);
        let has_alt = key.modifiers.contains(KeyModifiers::ALT);
        match key.code {
            Char(letter) if has_ctrl && !has_alt => Ctrl(letter.to_ascii_lowercase()),
            code if has_alt && !has_ctrl => Alt(code),
            Left | Right if key.modifiers.contains(KeyModifiers::SHIFT) => Shift(key.code),
            code => Key(code),
        }
    }

    fn is_command_in(self, mode: Mode) -> bool {
        mode == Mode::Commands || !matches!(self, Key(Char(_) | Left | Right | Home | End))
    }

    pub(super) fn action(self, mode: Mode) -> Option<Action> {
        let mut presses = BINDINGS.iter().flat_map(|binding| binding.presses);
        let &(_, action) = presses.find(|(known, _)| *known == self)?;
        if self.is_command_in(mode) { Some(action) } else { None }
    }

    pub(super) fn name(self) -> String {
        match self {
            Ctrl(letter) => format!("Ctrl-{}", letter.to_ascii_uppercase()),
            Alt(code) => format!("Alt-{}", Key(code).name()),
            Shift(code) => format!("Shift-{}", Key(code).name()),
            Key(Char(' ')) => "Space".to_owned(),
            Key(Char(letter)) => letter.into(),
            Key(F(number)) => format!("F{number}"),
            Key(BackTab) => "Shift-Tab".to_owned(),
            Key(Up) => "↑".to_owned(),
            Key(Down) => "↓".to_owned(),
            Key(Left) => "←".to_owned(),
            Key(Right) => "→".to_owned(),
            Key(PageUp) => "PgUp".to_owned(),
            Key(PageDown) => "PgDn".to_owned(),
            Key(code) => format!("{code:?}"),
        }
    }
}

impl Binding {
    /// The names of the keys that work in this mode, a group for each direction.
    fn groups(&self, mode: Mode) -> Vec<Vec<String>> {
        let mut groups = Vec::new();
        for presses in self.presses.chunk_by(|first, second| first.1 == second.1) {
            let usable = presses.iter().filter(|(press, _)| press.is_command_in(mode));
            groups.push(usable.map(|(press, _)| press.name()).collect::<Vec<_>>());
        }
        groups.retain(|group| !group.is_empty());
        groups
    }

    /// All its keys, with a slash between directions. Empty if none works in this mode.
    pub(super) fn names(&self, mode: Mode) -> String {
        let groups: Vec<String> = self.groups(mode).iter().map(|group| group.join(" ")).collect();
        groups.join("  /  ")
    }

    /// For the footer.
    pub(super) fn short_name(&self, mode: Mode) -> String {
        let firsts: Vec<String> = self.groups(mode).iter().map(|group| group[0].clone()).collect();
        match self.presses[0].1 {
            A::Focus(_) => firsts[0].clone(),
            A::Move(_) | A::Step(_) => firsts.concat(),
            _ => firsts.join("/"),
        }
    }
}

/// Where a screen tells of an action.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Billing {
    /// Always in the footer, from 80 columns on.
    Essential,
    /// In the footer if there is room.
    Useful,
    HelpOnly,
}

/// Something that a screen will do now. No other key reaches it, so its footer is always true.
#[derive(Clone)]
pub(super) struct Offer {
    pub(super) action: Action,
    pub(super) label: Text,
    pub(super) billing: Billing,
}

#[derive(Clone, Default)]
pub(super) struct Offers(pub(super) Vec<Offer>);

impl Offers {
    pub(super) fn essential(&mut self, action: Action, label: Text) {
        self.0.push(Offer { action, label, billing: Billing::Essential });
    }

    pub(super) fn useful(&mut self, action: Action, label: Text) {
        self.0.push(Offer { action, label, billing: Billing::Useful });
    }

    pub(super) fn quiet(&mut self, actions: &[Action]) {
        self.0.extend(actions.iter().map(|&action| Offer { action, label: Text::Empty, billing: Billing::HelpOnly }));
    }

    pub(super) fn has(&self, action: Action) -> bool {
        self.0.iter().any(|offer| offer.action.is_like(action))
    }
}
