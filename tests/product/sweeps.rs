//! `run --sweep`, and the handouts that end with a sweep.

use serde_json::json;

use crate::Desk;
use crate::handouts::compile;

const HUFFMAN: &str = "run huffman --source 'A=0.25 B=0.75'";

#[test]
fn json_has_each_value_with_the_results_that_run_gives() {
    let desk = Desk::new();
    let points = json!([
        {"value": 1, "results": {"rate": 1}},
        {"value": 2, "results": {"rate": "27/32"}},
        {"value": 3, "results": {"rate": "79/96"}},
    ]);
    let expected = json!({"version": 1, "sweep": {"key": "block", "points": points}});
    for flags in ["block=1..3 --result rate", "block=3,1,2,2", "'Block = 1 .. 2, 3' --block 2 --lang fr"] {
        assert_eq!(desk.run(&format!("{HUFFMAN} --sweep {flags} --format json")).exits(0).json(), expected);
    }

    let results = "--result code --result entropy --result blocks.AB --format json";
    let swept = desk.run(&format!("{HUFFMAN} --sweep block=2 {results}")).json();
    let alone = desk.run(&format!("{HUFFMAN} --block 2 {results}")).json();
    assert_eq!(swept["sweep"]["points"][0]["results"], alone["parts"][0]["results"]);
}

#[test]
fn every_format_has_the_plot_and_the_table() {
    let desk = Desk::new();
    let run = |flags: &str| desk.run(&format!("{HUFFMAN} --sweep block {flags}"));
    run("").exits(0).says("Rate by block length").says("entropy ≈ 0.8113").says("2 0.84375 ≈0.0325");
    run("--lang fr").says("entropie ≈ 0,8113").says("2 0,84375");
    assert!(run("--ascii --lang fr").exits(0).out.is_ascii());
    run("--format markdown").says("```text").says("| 2 | 0.84375 |");
    run("--format latex").says("\\begin{tikzpicture}").says("2 & 0.84375");
    run("--format html").says("<svg").says("<td>0.84375</td>");
}

#[test]
fn a_piped_message_serves_every_value() {
    let ran = Desk::new().pipe("abracadabra", "run ppm --encode-file - --sweep order=0..3 --format json");
    assert_eq!(ran.exits(0).json()["sweep"]["points"].as_array().unwrap().len(), 4);
}

#[test]
fn a_bad_sweep_is_refused_with_its_cause_and_place() {
    let desk = Desk::new();
    for (flags, message) in [
        ("blok=1..3", "--sweep: huffman has no key “blok”. Did you mean “block”?"),
        ("source=1..3", "--sweep: source is not an integer key"),
        ("block=", "--sweep: A value is missing."),
        ("block=6..1", "--sweep: The range 6..1 runs backwards."),
        ("block=1-6", "--sweep: “1-6” is neither an integer nor a range."),
        ("block=0..3", "an integer of 1 or more"),
        ("block=1..30", "--sweep: With block = 30: This is past the limit"),
        ("count=0..9999999", "past the limit of 1000 values"),
        ("count=1..3", "The key count plays no part"),
        ("radix", "no usual range for radix"),
        ("block --result code", "--result: code is not a number"),
        ("block --result rat", "Did you mean “rate”?"),
        ("block --result bits", "no result “bits”"),
        ("block --sweep radix=2..3", "Only one key"),
        ("block --answer rate=1", "Give --sweep or --answer, not both."),
        ("block --open", "Give --sweep or --open, not both."),
    ] {
        let ran = desk.run(&format!("{HUFFMAN} --sweep {flags}"));
        assert!(ran.exits(2).says(message).out.is_empty());
    }
    desk.run("run huffman --sweep block").exits(2).says("The key source is needed.");
    desk.run("run huffman --source '0.5 0.7' --sweep block=1..3").exits(2).says("--source: The probabilities");
    desk.run("run tunstall --source '1 1 1' --sweep length=1..4").exits(2).says("With length = 1: 2 codewords");
    desk.run("run kraft --lengths '1 2' --sweep radix=2..4").exits(2).says("Name one with --result.");
}

#[test]
fn a_solution_about_blocks_ends_with_their_sweep_and_its_questions_do_not() {
    let desk = Desk::new();
    let plots = |line: String| desk.run(&line).exits(0).out.matches("Rate by block length").count();
    for id in ["entropy-coding/extended-alphabet", "entropy-coding/exercise-2"] {
        assert_eq!(plots(format!("solve {id}")), 1);
        assert_eq!(plots(format!("solve {id} --questions")), 0);
        assert_eq!(plots(format!("solve {id} --steps none")), 0);
    }
    assert_eq!(plots(HUFFMAN.to_owned()), 0);
}

#[test]
#[ignore = "needs pdflatex"]
fn a_sweep_compiles_in_both_languages() {
    let desk = Desk::new();
    for problem in [
        "huffman --source '0.8 0.02 0.18' --sweep block",
        "huffman --source '3 2 1' --sweep radix=2..5 --result mean_length --result kraft_sum",
        "golomb --m 6 --encode '3 14 20' --sweep m=1..300",
        "lz77 --encode abracadabra --sweep window",
    ] {
        for lang in ["en", "fr"] {
            desk.write("sweep.tex", &desk.run(&format!("run {problem} --format latex --lang {lang}")).exits(0).out);
            compile(&desk, &desk.path("sweep.tex"));
        }
    }
}
