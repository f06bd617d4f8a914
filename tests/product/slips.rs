//! Where a sheet has a slip, the exercise has a note on it and gives the right value. `tests/slips/` lists them.

use serde::Deserialize;

use crate::{Desk, project};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Slip {
    exercise: String,
    /// Some words of the English note.
    note: String,
    /// A slip in a proof or a definition has no result.
    part: Option<usize>,
    result: Option<String>,
    /// JSON, or `~` and a decimal that it rounds to.
    right: Option<String>,
}

#[derive(Deserialize)]
struct Sheet {
    slip: Vec<Slip>,
}

#[test]
fn each_slip_has_its_note_and_the_right_value() {
    let desk = Desk::new();
    let sheets = desk.files(project().join("tests/slips"));
    assert_eq!(sheets.len(), 5);
    let read = |path| toml::from_str::<Sheet>(&std::fs::read_to_string(path).unwrap()).unwrap().slip;
    for slip in sheets.iter().flat_map(read) {
        desk.run(&format!("solve {} --steps none", slip.exercise)).exits(0).says(&slip.note);
        let Some((result, right)) = slip.result.zip(slip.right) else { continue };
        let solved = desk.run(&format!("solve {} --format json --result '{result}'", slip.exercise)).json();
        let ours = &solved["parts"][slip.part.unwrap_or(1) - 1]["results"][&result];
        let Some(rounded) = right.strip_prefix('~') else {
            assert_eq!(ours.to_string(), right, "{}", slip.exercise);
            continue;
        };
        let fraction = ours.as_str().and_then(|text| text.split_once('/'));
        let exact = fraction.map(|(above, below)| above.parse::<f64>().unwrap() / below.parse::<f64>().unwrap());
        let decimals = rounded.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        assert_eq!(format!("{:.decimals$}", exact.or(ours.as_f64()).unwrap()), rounded, "{}", slip.exercise);
    }
}

#[test]
fn the_sheets_figure_for_two_states_comes_of_using_one_weight_twice() {
    let desk = Desk::new();
    desk.run("solve prediction/aaabbc --steps none").exits(0).says("probably comes");
    let solved = desk.run("solve prediction/aaabbc --format json --result contexts").json();
    let entropy_of = |state: &str| {
        let counts = solved["parts"][1]["results"]["contexts"][state].as_object().unwrap();
        let counts: Vec<f64> = counts.values().map(|count| count.as_f64().unwrap()).collect();
        let total: f64 = counts.iter().sum();
        counts.iter().map(|count| count / total * (total / count).log2()).sum::<f64>()
    };
    let first = entropy_of("1");
    let second = entropy_of("2");
    assert_eq!(format!("{first:.2} {second:.2}"), "0.81 1.00");
    assert_eq!(format!("{:.2}", 400.0 / 600.0 * first + 200.0 / 600.0 * second), "0.87");
    assert_eq!(format!("{:.2}", 400.0 / 600.0 * first + 400.0 / 600.0 * second), "1.21");
}
