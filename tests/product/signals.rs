//! However the screen is ended or interrupted, nothing typed is lost and the terminal is given back.

use std::fs::File;
use std::io::{Read, Write};
use std::process::Child;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use rustix::termios::{Winsize, tcsetwinsize};

use crate::screen::modes;
use crate::terminal::Terminal;
use crate::{BINARY, Desk};

const GOLOMB: [&str; 2] = ["open", "entropy-coding/exercise-4"];

fn signal(terminal: &Terminal, signal: Signal) {
    kill_process(Pid::from_raw(terminal.child.process_id().unwrap() as i32).unwrap(), signal).unwrap();
}

#[test]
fn a_signal_does_what_ctrl_c_does() {
    for sent in [Signal::TERM, Signal::HUP, Signal::INT] {
        let desk = Desk::new();
        let mut terminal = Terminal::start(desk.0.path(), &GOLOMB);
        signal(terminal.shows("1○").press("\r0101 100").shows("0101 100_"), sent);
        assert_eq!((terminal.ends(), modes(&terminal)), (0, [false; 5]));
        assert!(desk.read("progress.json").contains("0101 100"));

        let mut terminal = Terminal::start(desk.0.path(), &GOLOMB);
        signal(terminal.shows("1○").press("e").shows("Scratchpad").press("765").shows("8765_"), sent);
        assert_eq!((terminal.ends(), modes(&terminal)), (0, [false; 5]));
        assert!(terminal.text().contains("m = 8765"), "{}", terminal.text());

        let mut terminal = Terminal::start(desk.0.path(), &[]);
        terminal
            .shows("unsaved scratchpad")
            .press("\r")
            .shows("8765_")
            .press("\x13\r")
            .shows("Wrote")
            .press("\x03")
            .ends();
        assert!(desk.read("golomb.toml").contains("m = 8765") && desk.files("unsaved").is_empty());
    }
}

#[test]
fn answers_to_a_typed_problem_are_kept_too() {
    let desk = Desk::new();
    let mut terminal = Terminal::start(desk.0.path(), &["run", "golomb", "--m", "4", "--encode", "5", "--open"]);
    signal(terminal.shows("step 1 of").press("a\r1001").shows("1001_"), Signal::HUP);
    terminal.ends();
    desk.run("check unsaved/problem-1.toml unsaved/answers-1.toml").exits(0).says("✓");
}

/// The program on a terminal that does not control it, so that closing the terminal sends it no signal.
fn detached(desk: &Desk) -> (Child, File) {
    let master = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    grantpt(&master).and_then(|()| unlockpt(&master)).unwrap();
    tcsetwinsize(&master, Winsize { ws_row: 24, ws_col: 80, ws_xpixel: 0, ws_ypixel: 0 }).unwrap();
    let name = ptsname(&master, Vec::new()).unwrap().into_string().unwrap();
    let slave = || File::options().read(true).write(true).open(&name).unwrap();
    let mut command = desk.command(BINARY);
    command.args(GOLOMB).env("TERM", "xterm").stdin(slave()).stdout(slave()).stderr(slave());
    (command.spawn().unwrap(), master.into())
}

fn read_until(terminal: &mut File, text: &str) {
    let mut seen = Vec::new();
    while !String::from_utf8_lossy(&seen).contains(text) {
        let mut buffer = [0; 4096];
        let length = terminal.read(&mut buffer).unwrap();
        seen.extend(&buffer[..length]);
    }
}

#[test]
fn a_closed_terminal_ends_the_program_with_no_signal() {
    let desk = Desk::new();
    let (mut child, mut terminal) = detached(&desk);
    read_until(&mut terminal, "○");
    terminal.write_all("\r0101§".as_bytes()).unwrap();
    read_until(&mut terminal, "§");
    drop(terminal);
    // Only a guard against a hang: nothing is timed by it.
    let ended = (0..3000).find_map(|_| {
        std::thread::sleep(Duration::from_millis(10));
        child.try_wait().unwrap()
    });
    let _ = child.kill().and_then(|()| child.wait());
    assert_eq!(ended.map(|status| status.code()), Some(Some(0)));
    assert!(desk.read("progress.json").contains("0101§"));
}

#[test]
fn ctrl_z_suspends_and_resuming_repaints() {
    let desk = Desk::new();
    let script = format!("set -m; $0 {}; echo suspended; read line; fg; echo ended with $?", GOLOMB.join(" "));
    let mut terminal = Terminal::of_script(desk.0.path(), &script);
    terminal.shows("1○").press("\r0101").shows("0101_").press("\x1a").shows("suspended");
    assert_eq!(modes(&terminal), [false; 5]);
    terminal.press("\n").shows("0101_").press("1").shows("01011_");
    assert!(terminal.parser.screen().alternate_screen());
    terminal.press("\x03").shows("ended with 0");
}

#[test]
fn ctrl_l_and_being_continued_repaint() {
    let desk = Desk::new();
    let mut terminal = Terminal::start(desk.0.path(), &GOLOMB);
    let spoil = |terminal: &mut Terminal| {
        terminal.shows("q quit").parser.process(b"\x1b[2J");
        assert!(!terminal.text().contains("1○"));
    };
    spoil(&mut terminal);
    terminal.press("\x0c").shows("1○");
    spoil(&mut terminal);
    signal(&terminal, Signal::CONT);
    terminal.shows("1○");
}
