//! Tests that hold every codec to the same rules, and the helpers that they share.

mod blackboard;
mod cancelling;
mod changed_data;
mod docs;
mod drills;
mod exercises;
mod fairness;
mod format_2;
mod forms;
mod glossary;
mod guiding;
mod hostile;
mod imports;
mod mistakes;
pub(crate) mod on_screen;
mod other_courses;
pub(crate) mod own_figures;
mod readable;
mod round_trip;
mod samples;
mod source_files;
mod students;
mod sweeps;
mod tables;
mod teaching;
mod theorems;
mod values;
pub(crate) mod verdicts;
mod worksheets;
mod writing;

use std::path::Path;

use proptest::prelude::any;
use proptest::test_runner::{Config, RngSeed, TestRunner};

pub(crate) use self::fairness::judge_line;
pub(crate) use self::on_screen::OnScreen;
use crate::codec;
use crate::math::Dice;
use crate::problem::{Codec, Kind, Problem, Request};
use crate::trace::Solution;

pub(crate) fn config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Config::default()
    }
}

/// Runs a property on seeded dice.
pub(crate) fn for_all(cases: u32, property: impl Fn(&mut Dice)) {
    let run = TestRunner::new(Config { max_shrink_iters: 0, ..config(cases) }).run(&any::<u64>(), |seed| {
        property(&mut Dice::new(seed));
        Ok(())
    });
    run.unwrap_or_else(|failure| panic!("{failure}"));
}

pub(crate) fn snapshot(name: &str, text: &str) {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/snapshots");
    insta::with_settings!({ snapshot_path => folder, prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name.replace('/', "--"), text);
    });
}

/// With line feeds, whatever the checkout has.
fn project_file(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

/// Keeps a generated part of a page under `docs/` true to the code. `UPDATE_DOCS=1` rewrites it.
pub(crate) fn generated(page: &str, text: &str) {
    let path = format!("{}/{page}", env!("CARGO_MANIFEST_DIR"));
    let old = project_file(Path::new(&path));
    let ((before, _), (_, after)) =
        (old.split_once("<!-- generated -->\n").unwrap(), old.split_once("<!-- end -->").unwrap());
    let new = format!("{before}<!-- generated -->\n{text}<!-- end -->{after}");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &new).unwrap();
    } else {
        assert!(old == new, "{page} is stale: run UPDATE_DOCS=1 cargo test");
    }
}

/// Whether a test of every codec is to try this one. `CODECS=ppm,dmc` picks some.
fn is_chosen(codec: &str) -> bool {
    std::env::var("CODECS").map_or(true, |names| names.split(',').any(|name| name == codec))
}

type Keys = Vec<(&'static str, String)>;

pub(crate) fn problem(codec: &str, keys: &[(&str, impl AsRef<str>)]) -> Problem {
    Problem::typed(codec::named(codec).unwrap(), keys).unwrap()
}

fn solve(codec: &str, keys: &[(&str, impl AsRef<str>)]) -> Solution {
    problem(codec, keys).solve(&Request::default()).unwrap()
}

fn real(solution: &Solution, name: &str) -> f64 {
    solution.value(name).unwrap().real().unwrap()
}

fn spaced(items: impl Iterator<Item = impl ToString>) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
}

/// Small counts, which tie often.
fn weights(dice: &mut Dice, symbols: usize) -> Vec<usize> {
    (0..symbols).map(|_| dice.within(1..=6)).collect()
}

/// A small problem with a message to encode, every choice and switch drawn at random. A codec that takes no message
/// gets one of its drills.
fn random_keys(codec: &'static Codec, dice: &mut Dice) -> Keys {
    keys_over(codec, dice, &["abcde", "é 0,=", "\\\"ε%|"])
}

/// As `random_keys`, with the symbols taken from one of `alphabets`.
fn keys_over(codec: &'static Codec, dice: &mut Dice, alphabets: &[&str]) -> Keys {
    let has = |name: &str| codec.keys.iter().any(|key| key.name == name);
    if !has("decode") || !has("encode") || has("code") {
        let level = dice.pick(&crate::problem::Level::ALL);
        return (codec.drill.draft)(dice, level);
    }
    let mut keys = Keys::new();
    for key in codec.keys {
        let range = match (key.name, &key.kind) {
            ("radix", _) => 2..=4,
            ("block", _) => 1..=2,
            ("first_index", Kind::Choice(_)) => 0..=1,
            ("order" | "k" | "first_index", _) => 0..=3,
            ("length", _) => 3..=4,
            ("lookahead", _) if has("min_match") => 3..=9,
            ("m" | "window" | "lookahead", _) => 1..=9,
            ("min_match" | "count_width", _) if dice.below(3) > 0 => 1..=3,
            ("reserved", _) => 0..=2,
            ("index_width", _) if has("reserved") && dice.below(2) == 0 => 4..=5,
            ("normalize" | "characters", _) | (_, Kind::Integer { .. } | Kind::Free(_) | Kind::Grid(..)) => continue,
            _ => {
                keys.push((key.name, dice.pick(key.named_values()).to_owned()));
                continue;
            }
        };
        keys.push((key.name, dice.within(range).to_string()));
    }
    let symbols = dice.within(1 + usize::from(has("length"))..=5);
    let letters: Vec<char> = dice.pick(alphabets).chars().take(symbols).collect();
    let quoted = |letter: &char| crate::problem::toml_string(&letter.to_string());
    let text = |dice: &mut Dice, most: usize| {
        crate::problem::toml_string(&(0..dice.within(1..=most)).map(|_| dice.pick(&letters)).collect::<String>())
    };
    if has("source") && !keys.contains(&("adaptive", "true".to_owned())) {
        let entries: Vec<String> = letters
            .iter()
            .zip(weights(dice, symbols))
            .map(|(letter, weight)| format!("{} = {weight}", quoted(letter)))
            .collect();
        keys.push(("source", format!("{{ {} }}", entries.join(", "))));
    } else if has("alphabet") {
        keys.push(("alphabet", format!("[{}]", letters.iter().map(quoted).collect::<Vec<_>>().join(", "))));
    }
    if has("history") && dice.below(2) == 0 {
        keys.push(("history", text(dice, 6)));
    }
    let takes_symbols = has("source") || has("alphabet");
    keys.push((
        "encode",
        if takes_symbols { text(dice, 14) } else { spaced((0..dice.within(1..=5)).map(|_| dice.within(1..=70))) },
    ));
    keys
}
