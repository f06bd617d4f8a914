//! The key table. The footer, the help and the docs are made from it.

use crossterm::event::KeyCode::{self, *};
use crossterm::event::{KeyEvent, KeyModifiers};

use crate::lang::{Text, screen as say};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Action {
    Quit,
    Suspend,
    Repaint,
    Leave,
    Help,
    Language,
    /// Up or down a list, or a pane.
    Move(isize),
    Page(isize),
    /// To the first or the last.
    Jump(isize),
    /// An item that was clicked.
    Select(usize),
    Confirm,
    Deny,
    Search,
    Scratchpad,
    Edit,
    Drill,
    Reset,
    Export,
    /// Opens the form, even on an answer that is right.
    Answer,
    Hint,
    Method,
    Reveal,
    SelfMark(bool),
    Parting,
    ShowSteps,
    ShowQuestions,
    Guide,
    Step(isize),
    Chapter(isize),
    GoTo,
    Play,
    Speed(isize),
    Focus(isize),
    Zoom,
    Pan(isize),
    /// The wheel, over a pane.
    Wheel(usize, isize),
    Toggle,
    Check,
    Save,
    Cycle,
}

/// What has the keyboard.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Layer {
    Course,
    Search,
    Questions,
    Answer,
    Steps,
    GuidedOn,
    GuidedPick,
    GuidedAnswer,
    Scratchpad,
    Menu,
    Prompt,
    YesOrNo,
    Reading,
    Busy,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Press {
    Key(KeyCode),
    Ctrl(char),
    Alt(KeyCode),
    Shift(KeyCode),
}

pub(super) struct Binding {
    pub(super) presses: &'static [(Press, Action)],
    /// What the footer calls its keys; empty to keep it out of the footer.
    pub(super) short: &'static str,
    pub(super) label: fn() -> Text,
}

use Action as A;
use Press::{Alt, Ctrl, Key, Shift};

macro_rules! bind {
    ($short:literal $label:ident: $($($press:expr),+ => $action:expr);+) => {
        Binding { presses: &[$($(($press, $action)),+),+], short: $short, label: say::$label }
    };
}

const fn c(letter: char) -> Press {
    Key(Char(letter))
}

const MOVE: Binding = bind!("↑↓" choose: Key(Up), c('k') => A::Move(-1); Key(Down), c('j') => A::Move(1));
const PAGE: Binding = bind!("" page: Key(PageUp) => A::Page(-1); Key(PageDown) => A::Page(1));
const ENDS: Binding = bind!("" first_last: Key(Home), c('<') => A::Jump(-1); Key(End), c('>'), c('G') => A::Jump(1));
const EDIT: Binding = bind!("e" edit: c('e') => A::Edit);
const ANOTHER: Binding = bind!("n" another: c('n') => A::Drill);
const EXPORT: Binding = bind!("x" export: c('x') => A::Export);
const METHOD: Binding = bind!("i" method: c('i'), Key(F(3)) => A::Method);
const GUIDE: Binding = bind!("g" guided: c('g') => A::Guide);
const RESET: Binding = bind!("" reset: c('R') => A::Reset);
const LANGUAGE: Binding = bind!("" language: c('t'), Key(F(2)) => A::Language);
const HELP: Binding = bind!("?" help: c('?'), Key(F(1)) => A::Help);
const BACK: Binding = bind!("q" back: c('q'), Key(Esc) => A::Leave);
const FIELD_HELP: Binding = bind!("F1" help: Key(F(1)) => A::Help);
const FIELD_METHOD: Binding = bind!("F3" method: Key(F(3)) => A::Method);
const FIELD_BACK: Binding = bind!("Esc" back: Key(Esc) => A::Leave);
const SHOW_ME: Binding = bind!("Tab" show_me: Key(Tab), Key(PageDown) => A::Step(1));
const STEP_BACK: Binding = bind!("" step_back: Key(PageUp) => A::Step(-1));
const LEAVE_GUIDE: Binding = bind!("Esc" stop_guide: Key(Esc) => A::Guide);

const ANYWHERE: [(Press, Action); 3] = [(Ctrl('c'), A::Quit), (Ctrl('z'), A::Suspend), (Ctrl('l'), A::Repaint)];

impl Layer {
    /// While a field has the focus, no letter is a shortcut.
    pub(super) fn takes_text(self) -> bool {
        matches!(self, Self::Search | Self::Answer | Self::GuidedAnswer | Self::Scratchpad | Self::Prompt)
    }

    /// The most useful first, and the way out last.
    #[rustfmt::skip]
    pub(super) fn bindings(self) -> &'static [Binding] {
        match self {
            Self::Course => const { &[
                MOVE, bind!("Enter" open: Key(Enter), Key(Right), c('l') => A::Confirm), bind!("/" search: c('/') => A::Search),
                bind!("p" scratchpad: c('p') => A::Scratchpad), bind!("n" drill: c('n') => A::Drill), EDIT, PAGE, ENDS, RESET,
                LANGUAGE, HELP, bind!("q" quit: c('q'), Key(Esc) => A::Leave),
            ] },
            Self::Search => const { &[
                bind!("↑↓" choose: Key(Up) => A::Move(-1); Key(Down) => A::Move(1)), bind!("Enter" open: Key(Enter) => A::Confirm),
                PAGE, FIELD_HELP, FIELD_BACK,
            ] },
            Self::Questions => const { &[
                bind!("w" parting: c('w') => A::Parting),
                bind!("y/m" self_mark: c('y'), c('o') => A::SelfMark(true); c('m') => A::SelfMark(false)),
                bind!("Enter" answer: c('a') => A::Answer; Key(Enter) => A::Confirm), MOVE, bind!("h" hint: c('h') => A::Hint), METHOD,
                bind!("r" reveal: c('r') => A::Reveal), bind!("s" steps: c('s'), Key(Tab), Key(Right) => A::ShowSteps), GUIDE, EDIT,
                ANOTHER, EXPORT, PAGE, ENDS, RESET, LANGUAGE, HELP, BACK,
            ] },
            Self::Answer => const { &[
                bind!("Enter" next_or_check: Key(Enter) => A::Confirm), bind!("Ctrl-S" check: Ctrl('s') => A::Check),
                bind!("Tab" cell: Key(Tab) => A::Focus(1); Key(BackTab) => A::Focus(-1)),
                bind!("" row: Key(Up) => A::Move(-1); Key(Down) => A::Move(1)), PAGE, FIELD_METHOD, FIELD_HELP, FIELD_BACK,
            ] },
            Self::Steps => const { &[
                bind!("←→" step: Key(Left), c('h'), Key(Backspace) => A::Step(-1); Key(Right), c('l'), Key(Enter) => A::Step(1)),
                METHOD, bind!("a" questions: c('a'), c('s') => A::ShowQuestions), GUIDE, bind!("z" zoom: c('z') => A::Zoom),
                bind!("Tab" pane: Key(Tab) => A::Focus(1); Key(BackTab) => A::Focus(-1)), bind!("Space" play: c(' ') => A::Play), EDIT,
                bind!("[ ]" chapter: c('['), Key(PageUp) => A::Chapter(-1); c(']'), Key(PageDown) => A::Chapter(1)), ENDS,
                bind!("" go_to: c(':') => A::GoTo), bind!("" speed: c('-') => A::Speed(-1); c('+'), c('=') => A::Speed(1)),
                bind!("" scroll: Key(Up), c('k') => A::Move(-1); Key(Down), c('j') => A::Move(1)),
                bind!("" pan: Shift(Left), c('H') => A::Pan(-1); Shift(Right), c('L') => A::Pan(1)),
                ANOTHER, EXPORT, LANGUAGE, HELP, BACK,
            ] },
            Self::GuidedOn => const { &[
                bind!("Enter" go_on: Key(Enter), Key(Right), c('l'), c(' '), Key(Tab), Key(PageDown) => A::Step(1)),
                bind!("←" step_back: Key(Left), c('h'), Key(PageUp) => A::Step(-1)), METHOD, HELP,
                bind!("Esc" stop_guide: Key(Esc), c('g'), c('q') => A::Guide),
            ] },
            Self::GuidedPick => const { &[
                bind!("←→" choose: Key(Left), Key(Up), c('h'), c('k') => A::Move(-1); Key(Right), Key(Down), c('l'), c('j') => A::Move(1)),
                bind!("Enter" take: Key(Enter), c(' ') => A::Toggle), SHOW_ME, STEP_BACK, METHOD, HELP, LEAVE_GUIDE,
            ] },
            Self::GuidedAnswer => const { &[bind!("Enter" check: Key(Enter) => A::Check), SHOW_ME, STEP_BACK, FIELD_METHOD, FIELD_HELP, LEAVE_GUIDE] },
            Self::Scratchpad => const { &[
                bind!("↑↓" field: Key(Up), Key(BackTab) => A::Move(-1); Key(Down), Key(Tab) => A::Move(1)),
                bind!("Enter" change: Key(Enter) => A::Cycle), bind!("Ctrl-O" steps: Ctrl('o') => A::ShowSteps),
                bind!("Ctrl-R" answer: Ctrl('r') => A::ShowQuestions), bind!("Ctrl-S" save: Ctrl('s') => A::Save),
                bind!("PgUp/PgDn" step: Key(PageUp) => A::Step(-1); Key(PageDown) => A::Step(1)), FIELD_HELP, FIELD_BACK,
            ] },
            Self::Menu => const { &[MOVE, bind!("Enter" take: Key(Enter), Key(Right), c('l') => A::Confirm), PAGE, ENDS, BACK] },
            Self::Prompt => const { &[bind!("Enter" confirm: Key(Enter) => A::Confirm), FIELD_BACK] },
            Self::YesOrNo => const { &[bind!("y" yes: c('y'), c('o') => A::Confirm), bind!("n" no: c('n'), Key(Esc), c('q') => A::Deny)] },
            Self::Reading => const { &[
                bind!("↑↓" scroll: Key(Up), c('k') => A::Move(-1); Key(Down), c('j') => A::Move(1)), PAGE,
                bind!("q" back: c('q'), Key(Esc), c('?'), c('i'), Key(F(1)), Key(Enter) => A::Leave),
            ] },
            Self::Busy => const { &[bind!("Esc" cancel: Key(Esc) => A::Leave)] },
        }
    }

    pub(super) fn action(self, press: Press) -> Option<Action> {
        let presses = self.bindings().iter().flat_map(|binding| binding.presses);
        ANYWHERE.iter().chain(presses).find(|(known, _)| *known == press).map(|&(_, action)| action)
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

    pub(super) fn name(self) -> String {
        match self {
            Ctrl(letter) => format!("Ctrl-{}", letter.to_ascii_uppercase()),
            Alt(code) => format!("Alt-{}", Key(code).name()),
            Shift(code) => format!("Shift-{}", Key(code).name()),
            Key(Char(' ')) => "Space".to_owned(),
            Key(Char(letter)) => letter.into(),
            Key(F(number)) => format!("F{number}"),
            Key(BackTab) => "Shift-Tab".to_owned(),
            Key(code) => {
                let names = [(Up, "↑"), (Down, "↓"), (Left, "←"), (Right, "→"), (PageUp, "PgUp"), (PageDown, "PgDn")];
                names
                    .iter()
                    .find(|(known, _)| *known == code)
                    .map_or_else(|| format!("{code:?}"), |(_, name)| (*name).to_owned())
            }
        }
    }
}

impl Binding {
    /// All its keys, with a slash between those that do different things.
    pub(super) fn names(&self) -> String {
        let group =
            |presses: &[(Press, Action)]| presses.iter().map(|(press, _)| press.name()).collect::<Vec<_>>().join(" ");
        self.presses.chunk_by(|a, b| a.1 == b.1).map(group).collect::<Vec<_>>().join("  /  ")
    }
}
