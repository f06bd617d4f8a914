//! The time from a key to its frame, in the real binary, on a long trace and on a short one.

use crate::terminal::Terminal;
use crate::{peak_memory, report, text, time};

/// The median time of each kind of move, and the peak memory.
fn measure(problem: &[&str]) -> (Vec<f64>, Option<f64>) {
    let home = tempfile::tempdir().unwrap();
    let mut terminal = Terminal::start(home.path(), &[&["run"], problem, &["--open"]].concat());
    terminal.shows("step 1 of ").shows("q ");
    let text = terminal.text();
    let steps: usize = text.split_once("step 1 of ").unwrap().1.split_whitespace().next().unwrap().parse().unwrap();
    let moves = [
        (">".to_owned(), steps),
        ("\x1b[D".to_owned(), steps - 1),
        (format!(":{}\r", steps / 2), steps / 2),
        ("\x1b[C".to_owned(), steps / 2 + 1),
        ("\x1b[D".to_owned(), steps / 2),
        ("<".to_owned(), 1),
    ];
    let mut times = vec![Vec::new(); moves.len()];
    for _ in 0..25 {
        for ((keys, step), times) in moves.iter().zip(&mut times) {
            // A frame is drawn whole before any of it is sent, and its first line has the step.
            times.push(time(|| drop(terminal.press(keys).shows(&format!("step {step} of ")).text())));
        }
    }
    let median = |mut times: Vec<f64>| {
        times.sort_by(f64::total_cmp);
        times[times.len() / 2]
    };
    (times.into_iter().map(median).collect(), terminal.child.process_id().and_then(peak_memory))
}

pub fn run() {
    let file = text::file(100_000);
    for problem in [&["ppm", "--order", "2"][..], &["ppm", "--order", "5"], &["lz78"]] {
        let (short, _) = measure(&[problem, &["--encode", "assanissimassa"]].concat());
        let (long, memory) = measure(&[problem, &["--encode-file", &file]].concat());
        let times = [long.into_iter().fold(0.0, f64::max), short.iter().sum::<f64>() / short.len() as f64];
        let name = problem.join(" ");
        report(&format!("{name}: slowest frame of 100,000 / mean frame of 14"), "ms", times, 10.0);
        memory.into_iter().for_each(|memory| report(&format!("{name}: memory / its cap"), "MB", [memory, 100.0], 1.0));
    }
}
