//! Commands, their JSON and their exit statuses.

use std::io::Read;
use std::process::Stdio;

use serde_json::json;

use crate::{BINARY, Desk, Ran};

const HUFFMAN: &str = "run huffman --source 'A=0.4 B=0.4 C=0.2' --encode ABAC";

#[test]
fn json_has_the_same_results_in_both_languages() {
    let [en, fr] = ["en", "fr"].map(|lang| Desk::new().run(&format!("{HUFFMAN} --format json --lang {lang}")).json());
    let part = &en["parts"][0];
    assert_eq!((&en["version"], &part["codec"]), (&json!(1), &json!("huffman")));
    assert_eq!(part["conventions"]["merged"], "high");
    assert_eq!(part["results"]["code"], json!({"A": "1", "B": "00", "C": "01"}));
    assert_eq!(part["results"]["mean_length"], "8/5");
    assert_eq!(part["results"], fr["parts"][0]["results"]);
    assert_ne!(part["steps"], fr["parts"][0]["steps"]);
}

#[test]
fn one_result_comes_alone_in_the_language_of_the_locale() {
    let desk = Desk::new();
    assert_eq!(desk.run(&format!("{HUFFMAN} --result bits")).exits(0).out, "100101\n");
    let mut command = desk.command(BINARY);
    command.env("LC_ALL", "fr_FR.UTF-8").args(shlex::split(HUFFMAN).unwrap()).args(["--result", "mean_length"]);
    assert_eq!(Ran::of(HUFFMAN, command.output().unwrap()).out, "1,6\n");
}

#[test]
fn ascii_output_has_nothing_else() {
    for line in ["solve prediction/assanissimassa --ascii", "solve entropy-coding/scaling-1321 --ascii", "list --ascii"]
    {
        assert!(Desk::new().run(line).exits(0).out.is_ascii(), "{line}");
    }
}

#[test]
fn bad_input_exits_with_2_and_says_what_to_do() {
    let cases = [
        ("", "bitslate solve"),
        ("run hufman", "huffman"),
        ("run huffman --sorce 'A=1'", "--source"),
        ("run huffman --source 'A=0.4 B=0.4'", "normalize"),
        ("run golomb --m 4 --decode 0011", "position 4"),
        ("solve entropy-coding/exercice-4", "entropy-coding/exercise-4"),
        ("run golomb --m 4 --encode 1 --result bitz", "bits"),
        ("check entropy-coding/exercise-4 --answer 9=0", "9"),
    ];
    for (line, advice) in cases {
        assert_eq!(Desk::new().run(line).exits(2).says(advice).out, "");
    }
}

#[test]
fn answers_are_judged_and_not_given_away() {
    let desk = Desk::new();
    desk.run(&format!("{HUFFMAN} --answer 'code=A=10 B=0 C=11' --answer 'bits=10 0 10 11'")).exits(0);
    let wrong = desk.run("check entropy-coding/exercise-4 --answer '1=0101 10000 110001 110111' --format json");
    let verdict = &wrong.exits(1).json()["verdicts"][0];
    assert_eq!((&verdict["verdict"], &verdict["at"]), (&json!("wrong"), &json!(3)));
    assert!(!wrong.out.contains("110000"));
}

#[test]
fn a_blank_answer_file_can_be_filled_in_and_checked() {
    let desk = Desk::new();
    let blank = desk.run("check entropy-coding/exercise-4 --blank").out;
    assert!(blank.contains("\n2 = \"\""), "{blank}");
    desk.write("mine.toml", blank.replace("\n2 = \"\"", "\n2 = \"8, 2, 5\""));
    let checked = desk.run("check entropy-coding/exercise-4 mine.toml --format json").json();
    assert_eq!(checked["verdicts"].as_array().map(Vec::len), Some(1));
    assert_eq!(checked["verdicts"][0]["verdict"], "right");
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let desk = Desk::new();
    let mut command = desk.command(BINARY);
    command.args("run binary --value 0.3 --digits 1000000 --result bits".split(' '));
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut start = [0; 6];
    child.stdout.take().unwrap().read_exact(&mut start).unwrap();
    assert_eq!(&start, b"010011");
    assert_eq!(Ran::of("binary", child.wait_with_output().unwrap()).exits(0).err, "");
}

#[test]
fn lint_reports_every_fault_of_every_file() {
    let desk = Desk::new();
    let asks = "title = { en = 'One' }\ncodec = 'golomb'\nm = 4\nencode = [1]\n[[question]]\nask = 'bitz'\n";
    desk.write("sheet/a.toml", asks).write("sheet/b.toml", "codec = 'golomb'\nm = 4\nencod = [1]\n");
    desk.run("lint sheet")
        .exits(2)
        .says("a.toml:1")
        .says("translation")
        .says("a.toml:6")
        .says("b.toml:3")
        .says("encode");
}

#[test]
fn lint_finds_an_unclosed_quote_and_blames_no_quote_for_a_broken_part() {
    let desk = Desk::new();
    let parts = "[[part]]\ncodec = 'huffman'\nsource = '0.5 0.6'\n[[part]]\ncodec = 'huffman'\nsource = '1 1'\n";
    desk.write("a.toml", format!("{parts}note = '{{{{1:rate}}}}'\nstatement = 'It is {{{{rate}} bits.'"));
    desk.run("lint a.toml").exits(2).says("2 faults").says("a.toml:3").says("two closing braces");
}

#[test]
fn questions_in_json_have_the_problem_and_no_result() {
    let part = &Desk::new().run(&format!("{HUFFMAN} --zero lighter --questions --format json")).json()["parts"][0];
    assert_eq!((&part["keys"]["encode"], &part["conventions"]), (&json!("ABAC"), &json!({"zero": "lighter"})));
    assert!(
        part["results"].is_null() && part["questions"].as_array().unwrap().iter().any(|asked| asked["ask"] == "code")
    );
}

#[test]
fn compare_sets_entropies_beside_rates_that_were_decoded() {
    let desk = Desk::new();
    desk.write("text", "abcd".repeat(250));
    let compared = desk.run("compare text --format json").exits(0).json()["comparison"].take();
    assert_eq!(compared["entropies"], json!([2.0, 0.0, 0.0, 0.0]));
    let rows = compared["codecs"].as_array().unwrap();
    let bits = |codec: &str| rows.iter().find(|row| row["codec"] == codec).unwrap()["bits"].as_u64().unwrap();
    assert_eq!(bits("huffman"), 2000);
    assert!(bits("ppm") < 200 && rows.iter().all(|row| row["bits"].is_u64()));
    desk.run("compare text").says("not counted");
}

#[test]
fn completions_and_the_manual_know_the_codecs_keys() {
    for line in ["completions bash", "completions zsh", "completions fish", "man", "run lz78 --help"] {
        let ran = Desk::new().run(line);
        assert!(ran.exits(0).out.replace("\\-", "-").contains("index-width"), "{line}");
    }
}

#[test]
fn a_closed_pipe_does_not_change_the_exit_status() {
    let desk = Desk::new();
    desk.write(
        "bad.toml",
        "codec = 'golomb'\n".to_owned() + &(0..200).map(|n| format!("k{n} = 1\n")).collect::<String>(),
    );
    // Each prints more than a buffer holds, so it meets the closed pipe before it knows how it ends.
    let stale = format!("export --check --steps none --out {}", "out/".repeat(40));
    let wrong = format!("check entropy-coding/exercise-4 {}", "--answer 1=0 ".repeat(150));
    for (line, status) in [(&*stale, 1), (&wrong, 1), ("lint bad.toml --format json", 2)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        Ran::of(line, desk.command(BINARY).args(line.split_whitespace()).stdout(writer).output().unwrap())
            .exits(status);
    }
}

#[test]
fn the_language_variable_is_heeded() {
    let desk = Desk::new();
    let mut command = desk.command(BINARY);
    command.env("LANGUAGE", "de:fr:en").args(shlex::split(HUFFMAN).unwrap()).args(["--result", "mean_length"]);
    assert_eq!(Ran::of(HUFFMAN, command.output().unwrap()).out, "1,6\n");
}

#[test]
fn ascii_keeps_symbols_apart() {
    let run = |line: &str| Desk::new().run(&format!("run {line} --ascii"));
    let code = run("huffman --source '\" \"=8 _=4 ×=2 x=1 …=1' --result code");
    assert_eq!(code.exits(0).out, "\\x20=1 _=01 \\xd7=001 x=0000 \\u2026=0001\n");
    run("huffman --source 'x=1 y=1' --encode ×").exits(2).says("\\xd7");
}

#[test]
fn only_a_number_takes_the_languages_decimal_mark() {
    Desk::new().run("run dmc --encode ab --thresholds 2,3 --questions").says("θ₂ = 3");
    Desk::new().run("run mtf --encode 3.14 --questions --lang fr").says("Le message est 3.14.");
    Desk::new().run("run binary --value 0.25 --questions --lang fr").says("0,25");
}
