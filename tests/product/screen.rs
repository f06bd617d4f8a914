//! The screen, through a pseudo-terminal.

use rustix::process::{Pid, Signal, kill_process};

use crate::Desk;
use crate::terminal::Terminal;

const GOLOMB: [&str; 2] = ["open", "entropy-coding/exercise-4"];

/// The alternate screen, bracketed paste, a hidden cursor, the mouse, and raw input.
pub fn modes(terminal: &Terminal) -> [bool; 5] {
    let screen = terminal.parser.screen();
    let echoes = format!("{:?}", terminal.master.get_termios().unwrap().local_flags).contains("ICANON");
    let has_mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
    [screen.alternate_screen(), screen.bracketed_paste(), screen.hide_cursor(), has_mouse, !echoes]
}

#[test]
fn it_opens_steps_and_gives_the_terminal_back() {
    for quit in ["qq", "\x03"] {
        let desk = Desk::new();
        let mut terminal = Terminal::start(desk.0.path(), &[]);
        terminal.shows("q quit").press("/PPM on assanissimassa\r").shows("step 1 of");
        terminal.press("\x1b[C\x1b[C\x1b[C").shows("step 4 of").press("\x1b[D").shows("step 3 of").shows("1/27");
        assert_eq!(modes(terminal.until(|terminal| terminal.parser.screen().hide_cursor())), [true; 5]);
        assert_eq!(terminal.press(quit).ends(), 0);
        assert_eq!(modes(&terminal), [false; 5]);
    }
}

#[test]
fn progress_is_found_again_and_can_be_reset() {
    let desk = Desk::new();
    let mut terminal = Terminal::start(desk.0.path(), &GOLOMB);
    terminal.shows("1○").press("\r0101 10000 110001 110111\r").shows("✗ wrong");
    terminal.press("\x15110000\r").shows("✓ right");
    assert_eq!(terminal.press("\x03").ends(), 0);
    Terminal::start(desk.0.path(), &GOLOMB).shows("1✓").press("<").shows("110000");
    let line = || desk.run("list").out.lines().find(|line| line.contains(GOLOMB[1])).unwrap().to_owned();
    assert!(line().contains("1/3"), "{}", line());
    desk.run("reset entropy-coding/exercise-4").exits(0);
    assert!(!line().contains("1/3"));
}

#[test]
fn a_kill_while_saving_leaves_the_file_whole() {
    // A large file takes long enough to write for the kill to land in the middle.
    let (desk, ballast) = (Desk::new(), "x".repeat(1 << 20));
    desk.write(
        "progress.json",
        format!(r#"{{"version": 1, "exercises": {{"gone": {{"1": {{"answer": "{ballast}"}}}}}}}}"#),
    );
    for _ in 0..5 {
        let mut terminal = Terminal::start(desk.0.path(), &GOLOMB);
        let files = || std::fs::read_dir(desk.0.path()).unwrap().filter_map(|entry| Some(entry.ok()?.file_name()));
        let before: Vec<_> = files().chain(["progress.lock".into()]).collect();
        terminal.shows("q ").press(&format!("\r{}", "\x150\r\x151\r".repeat(100)));
        // The new file is being written beside the old one.
        let is_saving = (0..50_000_000).any(|_| files().any(|name| !before.contains(&name)));
        kill_process(Pid::from_raw(terminal.child.process_id().unwrap() as i32).unwrap(), Signal::KILL).unwrap();
        assert!(is_saving && terminal.ends() != 0);
        let saved: serde_json::Value = serde_json::from_str(&desk.read("progress.json")).unwrap();
        assert!(saved["exercises"]["gone"]["1"]["answer"] == ballast.as_str());
    }
}

#[test]
fn a_dumb_terminal_is_told_what_to_run() {
    let desk = Desk::new();
    let mut terminal = Terminal::of_script(desk.0.path(), "TERM=dumb $0");
    assert_eq!(terminal.shows("TERM=dumb").ends(), 2);
}
