//! What judging, tracing and comparing cost beside plain solving, and what an exam costs. Each is a whole process.

use std::process::{Command, Stdio};

use serde_json::Value;

use crate::{race, report, text, time};

fn bitslate(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bitslate"));
    command.args(arguments).stdout(Stdio::null());
    command
}

fn run(mut command: Command, status: i32) {
    assert_eq!(command.status().unwrap().code(), Some(status), "{command:?}");
}

/// The times of a problem with `more` arguments, and with `--steps none`.
fn beside_solving(problem: &[&str], more: &[&str], status: i32) -> [f64; 2] {
    let with = |more: &[&str]| bitslate(&[problem, more].concat());
    race(5, || run(with(more), status), || run(with(&["--steps", "none"]), 0))
}

pub fn judging() {
    for source in ["0.5 0.3 0.2", "0.4 0.3 0.2 0.1"] {
        let problem = ["run", "huffman", "--source", source, "--block", "8"];
        let times = beside_solving(&problem, &["--answer", "rate=1.23"], 1);
        report(&format!("a wrong rate, blocks of 8 from {source} / solving"), "ms", times, 10.0);
    }
}

pub fn json_steps() {
    for length in [6_000, 10_000] {
        let mut dice = text::dice();
        let message: String = (0..length).map(|_| char::from(b"aaaaabbbcc"[dice(10)])).collect();
        let problem = ["run", "arithmetic", "--source", "0.5 0.3 0.2", "--encode", &message];
        let times = beside_solving(&problem, &["--format", "json"], 0);
        report(&format!("exact arithmetic, {length} symbols, JSON steps / solving"), "ms", times, 20.0);
    }
}

/// The phrases are thousands of letters long, and so are their probabilities. An even source has neither cost.
pub fn skewed_tunstall() {
    let tunstall =
        |source: &str, bits: &str| run(bitslate(&["run", "tunstall", "--source", source, "--length", bits]), 0);
    let times = race(3, || tunstall("0.999 0.001", "14"), || tunstall("0.5 0.5", "14"));
    report("Tunstall, 14 bits, from 0.999 0.001 / from 0.5 0.5", "ms", times, 100.0);
}

/// `taskset` holds the other side to one core.
pub fn compare() {
    let file = text::file(1_000_000);
    let on_one_core = || {
        let mut command = Command::new("taskset");
        command.args(["1", env!("CARGO_BIN_EXE_bitslate"), "compare", &file]).stdout(Stdio::null());
        command
    };
    if !on_one_core().status().is_ok_and(|status| status.success()) {
        return println!("Not measured: there is no taskset.");
    }
    let times = race(3, || run(bitslate(&["compare", &file]), 0), || run(on_one_core(), 0));
    report("compare, 1 MB, two cores / one", "ms", times, 0.75);
}

/// Every student answers every question. Two in three hand in the answers to another paper, which are the slowest to
/// judge, as each known mistake is tried on them.
pub fn marking() {
    const STUDENTS: usize = 300;
    const MOST_SECONDS: f64 = 10.0;
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    let item = |codec| format!("[[item]]\ncodec = '{codec}'\nlevel = 2\npoints = 4\n");
    let plan = ["huffman", "arithmetic", "adaptive-huffman", "lz78", "ppm"].map(item).concat();
    let roster: String = (0..STUDENTS).map(|student| format!("s{student}\n")).collect();
    std::fs::write(path("plan.toml"), plan).unwrap();
    std::fs::write(path("class.txt"), roster).unwrap();
    let set = bitslate(&["exam", &path("plan.toml"), "--roster", &path("class.txt"), "--out", &path("exam")]);
    let setting = time(|| run(set, 0));

    for student in 0..STUDENTS {
        let copied = student - student % 3;
        let answers = right_answers(&path(&format!("exam/papers/s{copied}.toml")));
        std::fs::write(path(&format!("exam/answers/s{student}.toml")), answers).unwrap();
    }
    let marking = time(|| run(bitslate(&["mark", &path("exam")]), 0));
    report(&format!("setting {STUDENTS} papers of 5 drills / the time allowed"), "s", [setting, MOST_SECONDS], 1.0);
    report(&format!("marking {STUDENTS} papers of 5 drills / the time allowed"), "s", [marking, MOST_SECONDS], 1.0);
}

/// As an answer file.
fn right_answers(paper: &str) -> String {
    let printed = |more: &[&str]| {
        let output = bitslate(&[&["solve", paper], more].concat()).stdout(Stdio::piped()).output().unwrap();
        serde_json::from_slice::<Value>(&output.stdout).unwrap()
    };
    let [asked, solved] = [&["--questions", "--format", "json"][..], &["--format", "json"]].map(printed);
    let mut answers = String::new();
    for (index, part) in asked["parts"].as_array().unwrap().iter().enumerate() {
        for question in part["questions"].as_array().unwrap() {
            let result = &solved["parts"][index]["results"][question["ask"].as_str().unwrap()];
            answers += &format!("{} = '{}'\n", question["number"], typed(result));
        }
    }
    answers
}

fn typed(result: &Value) -> String {
    match result {
        Value::String(text) => text.clone(),
        Value::Array(items) => format!("[{}]", items.iter().map(typed).collect::<Vec<_>>().join(", ")),
        Value::Object(entries) => entries.iter().map(|(name, value)| format!("{name}={} ", typed(value))).collect(),
        number => number.to_string(),
    }
}
