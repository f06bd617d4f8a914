//! Keys, as terminals and keyboards deliver them.

use std::path::Path;
use std::sync::Arc;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::style::Color;

use super::session::{Session, text_of};
use crate::codec::CODECS;
use crate::draw::Look;
use crate::exercise::{Exercise, Target};
use crate::lang::Lang;
use crate::math::Dice;
use crate::problem::Problem;
use crate::tests::{for_all, generated};
use crate::tui::keyboard::Keyboard;
use crate::tui::keys::{Action, BINDINGS, Mode, Press};
use crate::tui::order::{Order, Start};

fn every_press() -> Vec<(Press, Action)> {
    BINDINGS.iter().flat_map(|binding| binding.presses).copied().collect()
}

#[test]
fn a_key_has_one_meaning_and_the_docs_list_it() {
    let presses = every_press();
    for (index, (press, _)) in presses.iter().enumerate() {
        assert!(presses[..index].iter().all(|(other, _)| other != press), "{press:?}");
    }
    let mut table = String::from("| keys | meaning |\n| --- | --- |\n");
    for binding in BINDINGS {
        table += &format!("| `{}` | {} |\n", binding.names(Mode::Commands), (binding.meaning)().to_string(Lang::En));
    }
    generated("docs/screen.md", &table);
}

#[test]
fn help_gives_the_keys_that_work_there_and_the_marks() {
    let mut session = Session::open("entropy-coding/exercise-4").seen_at((100, 60), Lang::En);
    session.keys("?").shows("g F7 Be guided").shows("(✓) Right, after a hint").hides("Play the steps");
    session.keys("q\n①").shows("F7 Be guided").hides("g F7");
}

#[test]
fn the_footer_says_what_enter_and_escape_will_do() {
    let mut session = Session::open("entropy-coding/exercise-4");
    session.shows("Enter answer").shows("q quit");
    session.keys("\n0101").shows("Enter check row").shows("Esc back");
    session.keys("↓10000↓110000↓110111").shows("Enter check all").keys("\n").shows("Enter next");
    session.keys("↓↓").hides("Enter").keys("\n").hides("No, for two reasons").keys("r").shows("No, for two reasons");
}

fn random_start(dice: &mut Dice) -> Start {
    let course = Target::course();
    let codec = dice.pick(CODECS);
    match dice.below(8) {
        0 => Start::Target(Target::find(Path::new("further"), &mut Vec::new()).unwrap()),
        1 => Start::Target(course),
        2..4 => Start::Problem(Arc::new(Exercise::of_problem(Problem::typed(codec, codec.example).unwrap()))),
        _ => Start::Target(Target::One(course.entries()[dice.below(course.entries().len())].clone())),
    }
}

fn random_event(dice: &mut Dice, presses: &[Press]) -> Event {
    let kind =
        dice.pick(&[MouseEventKind::Down(MouseButton::Left), MouseEventKind::ScrollDown, MouseEventKind::ScrollUp]);
    match (dice.below(14), dice.pick(presses)) {
        (0, _) => {
            let column = dice.below(80) as u16;
            Event::Mouse(MouseEvent { kind, column, row: dice.below(23) as u16, modifiers: KeyModifiers::NONE })
        }
        (1, _) => {
            Event::Paste(dice.pick(&["A\t1\nB\t2", "漢\u{1b}[2J", "a=0 b=1", "0\n10\n\n1\t\t0", "[0, 1)"]).to_owned())
        }
        (2 | 3, _) => Event::Key(KeyCode::Char(dice.pick(&['0', '1', 'a'])).into()),
        (4..7, _) => Event::Key(KeyCode::Enter.into()),
        (_, Press::Ctrl(letter)) => Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)),
        (_, Press::Alt(code)) => Event::Key(KeyEvent::new(code, KeyModifiers::ALT)),
        (_, Press::Shift(code)) => Event::Key(KeyEvent::new(code, KeyModifiers::SHIFT)),
        (_, Press::Key(code)) => Event::Key(code.into()),
    }
}

#[test]
fn no_keys_and_no_size_make_it_panic() {
    // Saving and exporting would write in the working folder, drills would make each run differ, and the rest end it.
    let left_out = [Action::Export, Action::Save, Action::Drill, Action::Quit, Action::Suspend, Action::Repaint];
    let presses = every_press().into_iter().filter(|(_, action)| !left_out.contains(action));
    let presses: Vec<Press> = presses.map(|(press, _)| press).collect();
    let scripts = std::env::var("SCRIPTS").map_or(50, |scripts| scripts.parse().unwrap());
    for_all(scripts, |dice| {
        let look = Look { lang: dice.pick(&Lang::ALL), ascii: dice.below(3) == 0 };
        let mut session = Session::new(random_start(dice), look, false);
        for _ in 0..40 {
            session.send(random_event(dice, &presses));
            session.size = (dice.pick(&[0, 1, 2, 5, 31, 40, 80, 120]), dice.pick(&[0, 1, 2, 3, 6, 13, 24]));
            let buffer = session.buffer();
            let screen = text_of(&buffer);
            assert!(
                !screen.contains(|c: char| (c.is_control() && c != '\n') || (look.ascii && !c.is_ascii())),
                "{screen}"
            );
            assert!(buffer.content.iter().all(|cell| cell.fg == Color::Reset));
        }
    });
}

#[test]
fn long_work_can_be_cancelled() {
    let mut session = Session::run("golomb", &[("m", "6"), ("encode", "14")]);
    let (stopped, has_stopped) = channel::<()>();
    let (started, has_started) = channel();
    session.app.obey(Order::work(move || {
        // It is dropped only when the job's own frame is.
        let _stopped = stopped;
        started.send(()).unwrap();
        loop {
            crate::math::watch::checkpoint();
        }
    }));
    has_started.recv().unwrap();
    session.shows("Working…").keys("⎋").shows("cancelled").keys("→").shows("step 2 of");
    assert_eq!(has_stopped.recv_timeout(Duration::from_secs(60)), Err(RecvTimeoutError::Disconnected));
}

#[test]
fn alt_and_a_letter_is_not_that_letter() {
    let alt = |letter| Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::ALT));
    let mut session = Session::open("entropy-coding/exercise-4");
    assert!(!session.send(alt('q')).app.is_over());
    session.keys("\n01 11").send(alt('b')).send(alt('x')).keys("0").shows("01 011_");
    let alt_gr = KeyModifiers::ALT | KeyModifiers::CONTROL;
    session.send(Event::Key(KeyEvent::new(KeyCode::Char('['), alt_gr))).shows("01 0[11_");
}

#[test]
fn a_release_with_no_press_is_an_alt_code() {
    let release =
        |letter| Event::Key(KeyEvent::new_with_kind(KeyCode::Char(letter), KeyModifiers::NONE, KeyEventKind::Release));
    let mut session = Session::open("entropy-coding/exercise-4");
    // A key that repeats, one that comes up after Shift, a dead key, and then Alt-144.
    session.keys("\naa").send(release('a')).keys("2").send(release('é')).send(release('¨')).send(release('É'));
    session.shows("aa2É_");
}

#[test]
fn a_paste_that_comes_as_keys_is_taken_whole() {
    let mut session = Session::run("lzw", &[("encode", "ab")]);
    let mut keyboard = Keyboard::default();
    let paste: Vec<Event> =
        "ab".repeat(20_000).chars().map(|letter| Event::Key(KeyCode::Char(letter).into())).collect();
    paste.iter().for_each(|event| keyboard.push(event.clone()));
    assert_eq!(std::iter::from_fn(|| keyboard.next(Mode::Typing)).count(), 1);
    session.keys("e").shows("Message").click("Message").app.receive(paste);
    assert!(session.app.close().contains(&format!("encode = \"{}\"", "ab".repeat(20_001))));
}

#[test]
fn escape_goes_back_but_only_q_quits() {
    let mut session = Session::home();
    assert!(!session.keys("↓\n⎋⎋⎋").shows("press q").app.is_over());
    assert!(session.keys("q").app.is_over());
}
