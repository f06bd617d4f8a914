//! The screen, driven by keys and read back as text.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier};

use super::Start;
use super::app::App;
use super::keys::{Layer, Press};
use crate::codec::{self, CODECS};
use crate::draw::Look;
use crate::exercise::{Exercise, Target};
use crate::lang::Lang;
use crate::problem::Problem;
use crate::progress::Progress;
use crate::tests::{for_all, generated, snapshot};

struct Session {
    app: App,
    size: (u16, u16),
    folder: tempfile::TempDir,
}

impl Session {
    fn new(start: Start, look: Look, colour: bool) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut app = App::new(start, look, colour, Progress::open(Some(folder.path().to_owned())));
        app.settle(Duration::from_secs(60));
        Self { app, size: (80, 24), folder }
    }

    fn open(name: impl AsRef<Path>) -> Self {
        Self::new(Start::Target(Target::find(name.as_ref(), &mut Vec::new()).unwrap()), Look::default(), true)
    }

    fn run(codec: &str, keys: &[(&str, &str)]) -> Self {
        let problem = Problem::typed(codec::named(codec).unwrap(), keys).unwrap();
        Self::new(Start::Problem(Arc::new(Exercise::of_problem(problem))), Look::default(), true)
    }

    fn send(&mut self, event: Event) -> &mut Self {
        self.app.receive(vec![event]);
        self.app.settle(Duration::from_secs(60));
        self
    }

    /// Line ends are Enter, arrows are themselves, `⎋` is Esc, and `^` makes the next letter a control.
    fn keys(&mut self, keys: &str) -> &mut Self {
        let mut keys = keys.chars();
        while let Some(key) = keys.next() {
            let named = [
                ('\n', KeyCode::Enter),
                ('\t', KeyCode::Tab),
                ('⎋', KeyCode::Esc),
                ('↓', KeyCode::Down),
                ('↑', KeyCode::Up),
                ('→', KeyCode::Right),
            ];
            let code = named.iter().find(|(sign, _)| *sign == key).map_or(KeyCode::Char(key), |&(_, code)| code);
            self.send(Event::Key(if key == '^' {
                KeyEvent::new(KeyCode::Char(keys.next().unwrap()), KeyModifiers::CONTROL)
            } else {
                code.into()
            }));
        }
        self
    }

    fn buffer(&mut self) -> Buffer {
        let mut terminal = Terminal::new(TestBackend::new(self.size.0, self.size.1)).unwrap();
        terminal.draw(|frame| self.app.draw(frame)).unwrap().buffer.clone()
    }

    fn screen(&mut self) -> String {
        let buffer = self.buffer();
        buffer
            .content
            .chunks(self.size.0.max(1).into())
            .map(|row| row.iter().map(|cell| cell.symbol()).collect::<String>().trim_end().to_owned() + "\n")
            .collect()
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no “{text}” in\n{screen}");
        self
    }

    fn click(&mut self, text: &str) -> &mut Self {
        let (row, column) = self
            .screen()
            .lines()
            .zip(0..)
            .find_map(|(line, row)| Some((row, line.split_once(text)?.0.chars().count() as u16)))
            .unwrap();
        self.send(Event::Mouse(MouseEvent {
            kind: MouseEventKind::Down(MouseButton::Left),
            column,
            row,
            modifiers: KeyModifiers::NONE,
        }))
    }
}

#[test]
fn chosen_screens_keep_their_look() {
    let screens = [
        ("ppm", "prediction/assanissimassa", ":41\n", "2/15"),
        ("huffman", "entropy-coding/nebsteabllib", ":4\n", "2 + 1 = 3"),
        ("tunstall", "tunstall/question-6", "s:5\n", "makes 6 leaves"),
        ("golomb", "entropy-coding/exercise-4", "s:4\n", "16 − 2 × 8 = 0"),
        ("arithmetic", "entropy-coding/exercise-7", "s:5\n", "[0.32, 0.64)"),
        ("questions", "entropy-coding/exercise-1", "\n4\n↓\n2,27\n", "natural logarithms"),
    ];
    for ((name, id, keys, fact), size) in
        screens.into_iter().flat_map(|screen| [(screen, (80, 24)), (screen, (120, 40))])
    {
        let mut session = Session { size, ..Session::open(id) };
        let screen = session.keys(keys).screen();
        assert!(screen.split_whitespace().collect::<Vec<_>>().join(" ").contains(fact), "{screen}");
        snapshot(&format!("screen-{name}-{}x{}", size.0, size.1), &screen);
        if (name, size.0) == ("huffman", 80) {
            generated("README.md", &format!("```text\n{screen}```\n"));
        }
    }
}

#[test]
fn the_docs_list_the_key_table() {
    let layers = [
        (Layer::Course, "The course"),
        (Layer::Questions, "Questions"),
        (Layer::Answer, "Typing an answer"),
        (Layer::Steps, "Steps"),
        (Layer::GuidedPick, "Guided mode: choosing"),
        (Layer::GuidedAnswer, "Guided mode: typing"),
        (Layer::Scratchpad, "The scratchpad"),
    ];
    let table = |(layer, title): (Layer, &str)| {
        let rows = layer
            .bindings()
            .iter()
            .map(|binding| format!("| `{}` | {} |\n", binding.names(), (binding.label)().to_string(Lang::En)));
        format!("### {title}\n\n| keys | action |\n| --- | --- |\n{}\n", rows.collect::<String>())
    };
    generated("docs/screen.md", &layers.map(table).concat());
}

#[test]
fn no_keys_and_no_size_make_it_panic() {
    let layers = [Layer::Course, Layer::Questions, Layer::Answer, Layer::Steps, Layer::GuidedPick, Layer::Scratchpad];
    // Saving and exporting would write in the working folder, and drills would make the run differ each time.
    let is_safe = |press: &Press| {
        ![Press::Key(KeyCode::Char('x')), Press::Key(KeyCode::Char('n')), Press::Ctrl('s')].contains(press)
    };
    let presses: Vec<Press> = layers
        .iter()
        .flat_map(|layer| layer.bindings())
        .flat_map(|binding| binding.presses)
        .map(|&(press, _)| press)
        .filter(is_safe)
        .collect();
    for_all(60, |dice| {
        let (course, codec) = (Target::course(), dice.pick(CODECS));
        let start = match dice.below(8) {
            0 => Start::Target(Target::find(Path::new("further"), &mut Vec::new()).unwrap()),
            1..4 => Start::Problem(Arc::new(Exercise::of_problem(Problem::typed(codec, codec.example).unwrap()))),
            _ => Start::Target(Target::One(course.entries()[dice.below(course.entries().len())].clone())),
        };
        let look = Look { lang: dice.pick(&Lang::ALL), ascii: dice.below(3) == 0 };
        let mut session = Session::new(start, look, false);
        for _ in 0..40 {
            let kind = dice.pick(&[
                MouseEventKind::Down(MouseButton::Left),
                MouseEventKind::ScrollDown,
                MouseEventKind::ScrollUp,
            ]);
            session.send(match (dice.below(12), dice.pick(&presses)) {
                (0, _) => Event::Mouse(MouseEvent {
                    kind,
                    column: dice.below(80) as u16,
                    row: dice.below(23) as u16,
                    modifiers: KeyModifiers::NONE,
                }),
                (1, _) => Event::Paste(dice.pick(&["A\t1\nB\t2", "漢\u{1b}[2J", "a=0 b=1"]).to_owned()),
                (_, Press::Ctrl(letter)) => Event::Key(KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)),
                (_, Press::Alt(code)) => Event::Key(KeyEvent::new(code, KeyModifiers::ALT)),
                (_, Press::Shift(code)) => Event::Key(KeyEvent::new(code, KeyModifiers::SHIFT)),
                (_, Press::Key(code)) => Event::Key(code.into()),
            });
            session.size = (dice.pick(&[0, 1, 2, 5, 31, 40, 80]), dice.pick(&[0, 1, 2, 3, 6, 13, 24]));
            let (screen, buffer) = (session.screen(), session.buffer());
            assert!(
                !screen.contains(|c: char| (c.is_control() && c != '\n') || (look.ascii && !c.is_ascii())),
                "{screen}"
            );
            assert!(buffer.content.iter().all(|cell| cell.fg == Color::Reset));
        }
    });
}

#[test]
fn what_a_step_changed_is_marked_by_more_than_colour() {
    let buffer = Session::run("golomb", &[("m", "6"), ("encode", "3 14")]).keys("→").buffer();
    let marks: Vec<_> = buffer.content.windows(2).filter(|pair| pair[0].symbol() == "▸").collect();
    assert_eq!(marks.len(), 2);
    assert!(marks.iter().all(|pair| pair[0].fg == Color::Magenta && pair[0].modifier.contains(Modifier::BOLD)));
    Session::run("ppm", &[("order", "1"), ("history", "abaca"), ("encode", "a"), ("exclusion", "true")])
        .keys("→→")
        .shows("✗1");
}

#[test]
fn an_exercise_hides_its_solution_and_leads_to_the_wrong_step() {
    let mut session = Session::open("entropy-coding/exercise-4");
    assert!(!session.screen().contains("110111"));
    session
        .keys("\n0101 10000 110001 110111\n")
        .shows("✗ wrong")
        .shows("codeword of 16")
        .keys("w")
        .shows("16 − 2 × 8 = 0");
    session.keys("a\n^u0101 10000 110000 110111\n").shows("✓ right");
}

#[test]
fn a_code_is_typed_in_a_grid_and_the_trace_follows_it() {
    let mut session = Session::run("huffman", &[("source", "A=2 B=1 C=1"), ("encode", "CAB")]);
    session.keys("a↓\n0\n11\n⎋\n").shows("B 11_").keys("\t\t10\n").shows("✓ right");
    session.keys("\n↓\n10 0 11\n").shows("✓ right").keys("sG").shows("10011");
}

#[test]
fn guided_mode_follows_a_tie_and_refuses_a_heavier_node() {
    let mut session = Session::run("huffman", &[("source", "A=3 B=1 C=1 D=1")]);
    session.keys("g\n→\n").shows("A lighter node is left out").keys("\n→\n").shows("a tie allows it").shows("BC (2)");
    let mut session = Session::run("tunstall", &[("source", "1 1"), ("length", "2")]);
    session.keys("g").click("b (1/2)").shows("“b” is the likeliest leaf");
    let mut session = Session::run("arithmetic", &[("source", "1 1"), ("encode", "ba")]);
    session.keys("g\t[0, 1/2)\n").shows("step 2 of").keys("^u[0,5 ; 1[\n").shows("step 3 of");
}

#[test]
fn the_scratchpad_solves_as_one_types_and_asks_before_replacing_a_file() {
    let mut session = Session::run("golomb", &[("m", "6"), ("encode", "14")]);
    let path = session.folder.path().join("mine.toml");
    std::fs::write(&path, "precious").unwrap();
    session.keys("e^u0").shows("✗ “0” will not do").shows("110010").keys("^u4").shows("111010");
    session.keys(&format!("^s^u{}\n", path.display())).shows("Replace").keys("n");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "precious");
    session.keys(&format!("^s^u{}\ny", path.display()));
    assert_eq!(crate::Exercise::from_file(&path).unwrap().result("bits").unwrap(), "\"111010\"");
}

#[test]
fn a_saved_file_is_loaded_again_and_a_changed_question_is_no_longer_right() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let save = |session: &mut Session, text: &str| {
        std::fs::write(&path, text).unwrap();
        session.app.tick();
        session.app.settle(Duration::from_secs(60));
    };
    std::fs::write(&path, "codec = 'golomb'\nm = 4\nencode = [5]").unwrap();
    let mut session = Session::open(&path);
    session.keys("\n1001\n").shows("1✓");
    save(&mut session, "codec = 'golomb'\nm = 4\nencode = [5");
    session.shows("mine.toml:3").shows("1✓");
    save(&mut session, "codec = 'golomb'\nm = 4\nencode = [5, 6]");
    session.shows("1○").shows("Your answer: 1001");
}

#[test]
fn the_course_is_searched_and_a_drill_and_an_export_are_one_key_away() {
    let mut session = Session::new(Start::Target(Target::course()), Look { lang: Lang::Fr, ascii: false }, true);
    session.keys("/PREDICTION assanissimassa\n").shows("étape 1 sur").keys("t").shows("step 1 of");
    let path = session.folder.path().join("step.md");
    session.keys(&format!("→→x↓↓\n^u{}\n", path.display()));
    assert!(std::fs::read_to_string(path).unwrap().contains(r"\frac{1}{27}"));
    session.keys("n").shows("a drill of level 2");
}

#[test]
fn long_work_can_be_cancelled() {
    let mut session = Session::run("golomb", &[("m", "6"), ("encode", "14")]);
    let (stopped, has_stopped) = std::sync::mpsc::channel::<()>();
    let (started, has_started) = std::sync::mpsc::channel();
    let endless = move || {
        // It is dropped only when the job's own frame is.
        let _stopped = stopped;
        started.send(()).unwrap();
        loop {
            crate::math::watch::checkpoint();
        }
    };
    session.app.shell.work = Some(session.app.shell.worker.start(false, endless, |_, ()| unreachable!()));
    has_started.recv().unwrap();
    session.shows("Working").keys("⎋").shows("cancelled").keys("→").shows("step 2 of");
    assert_eq!(has_stopped.recv_timeout(Duration::from_secs(60)), Err(std::sync::mpsc::RecvTimeoutError::Disconnected));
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
    let mut keyboard = super::keyboard::Keyboard::default();
    let paste: Vec<Event> =
        "ab".repeat(20_000).chars().map(|letter| Event::Key(KeyCode::Char(letter).into())).collect();
    paste.iter().for_each(|event| keyboard.push(event.clone()));
    assert_eq!(std::iter::from_fn(|| keyboard.next(Layer::Scratchpad)).count(), 1);
    session.keys("e↓↓").app.receive(paste);
    assert!(session.app.close().contains(&format!("encode = \"{}\"", "ab".repeat(20_001))));
}

#[test]
fn a_doubt_is_shown_under_its_field() {
    let mut session = Session::run("entropy", &[("source", "1 10\n2 5\n3 5")]);
    session.shows("warning: --source: The numbers 1, 2, 3").keys("e").shows("! The numbers 1, 2, 3");
}
