//! Plays a short visit in the real program, and writes it to `docs/recording.svg`: `cargo test --test recording`.

mod svg;
#[path = "../../tests/product/terminal.rs"]
#[expect(dead_code, reason = "the tests use the rest")]
mod terminal;

use std::time::Duration;

use self::svg::Frame;
use self::terminal::Terminal;

const RIGHT: &str = "\x1b[C";

/// Keys, something that their screen shows, and the seconds that it stays. A screen of 0 seconds is left out.
const VISIT: &[(&str, &str, f64)] = &[
    ("", "Start here", 2.5),
    ("\r", "step 1 of", 1.5),
    (RIGHT, "step 2 of", 1.5),
    (RIGHT, "step 3 of", 1.5),
    (RIGHT, "step 4 of", 2.0),
    ("q/", "Search", 0.0),
    ("exact intervls", "exercise 5", 1.5),
    ("\r", "Your working", 2.0),
    ("\r0\r0.8", "0.8_", 0.8),
    ("\r", "✓", 0.8),
    ("0\r0.64\r", "┤ 0.64", 1.0),
    ("0\r0.512\r", "┤ 0.512", 1.0),
    ("0\r0.1024", "0.1024_", 1.0),
    ("\r", "✗ wrong", 5.0),
    ("\x150.4096\t\x150.512\r", "┤ 0.512", 1.5),
    ("0.4096\r0.49152\r", "✓ right", 3.0),
];

fn main() {
    let home = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(home.path(), &["--color=always"]);
    let mut frames = Vec::new();
    for &(keys, text, seconds) in VISIT {
        terminal.press(keys).shows(text).until_still_for(Duration::from_millis(400));
        if seconds > 0.0 {
            frames.push(Frame { screen: terminal.parser.screen().clone(), seconds });
        }
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/recording.svg");
    std::fs::write(path, svg::animation(&frames)).unwrap();
}
