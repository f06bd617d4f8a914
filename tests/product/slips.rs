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
