//! Answer files as students write them.

use serde_json::{Value, json};

use crate::Desk;

const EXERCISE: &str = "[[part]]\ncodec = 'golomb'\nm = 8\nencode = [5, 12]
[[part.question]]\nask = 'words'\n[[part.question]]\nask = 'quotients'\n[[part.question]]\nprompt = 'Why?'
[[part]]\ncodec = 'huffman'\nsource = 'A=2 B=1 C=1'\ndecode = '1 00'
[[part.question]]\nask = 'code'\n[[part.question]]\nask = 'mean_length'\n[[part.question]]\nask = 'decoded'";

fn check(answers: &str) -> Value {
    Desk::new().write("a.toml", EXERCISE).write("mine.txt", answers).run("check a.toml mine.txt --format json").json()
}

/// The labels of the answers that are right, and the numbers of the lines that are skipped.
fn summary(answers: &str) -> (String, Vec<u64>) {
    let report = check(answers);
    let verdicts = report["verdicts"].as_array().unwrap();
    assert!(verdicts.iter().all(|judged| judged["verdict"] == "right"), "{answers}\n{report}");
    let labels: Vec<&str> = verdicts.iter().map(|judged| judged["ask"].as_str().unwrap()).collect();
    (
        labels.join(" "),
        report["skipped"].as_array().unwrap().iter().map(|line| line["line"].as_u64().unwrap()).collect(),
    )
}

#[test]
fn any_label_and_any_quotes_will_do() {
    let labels = [
        "N) ",
        "QN: ",
        "N. ",
        "N = ",
        "N ",
        "N\t",
        "(N) ",
        "Question N - ",
        "- N: ",
        "**N.** ",
        "N°) ",
        "q.N ",
        "Réponse N : ",
    ];
    let quotes = [("", ""), ("\"", "\""), ("“", "”"), ("« ", " »"), ("'", "'"), ("\"", "")];
    for (label, (open, close)) in labels.into_iter().zip(quotes.into_iter().cycle()) {
        let line = |number: &str, answer: &str| format!("{}{open}{answer}{close}\r\n", label.replace('N', number));
        assert_eq!(summary(&(line("1", "0101 10100") + &line("2", "0, 1"))), ("1 2".into(), vec![]), "{label}");
    }
}

#[test]
fn all_that_can_be_judged_is_and_the_rest_is_named() {
    let cases: [(&str, &str, &[u64]); 14] = [
        ("Student 7\nGroup: B\n\n1) 0101 10100", "1", &[1, 2]),
        ("name = 'Student 7'\nQ1 = '0101 10100'\n[answers]\n5 = 1.5", "1 5", &[1]),
        ("1 = \"0101 10100\" # sure\n2 = \"0 1\n7 = \"5\"\n4 =\n", "1 2", &[3]),
        ("3) Because the remainder\nhas three bits.\n5) 1,5 bits", "5", &[1]),
        ("5) 1.5\nThanks!", "5", &[2]),
        ("6) AB\nThanks!", "6", &[2]),
        ("1) 0101\n10100\nThanks!\n2)\n\n0 1", "1 2", &[3]),
        ("4)\nA: 0\nB: 10\nC: 11\n\nmean length: 3/2", "4 mean_length", &[]),
        ("4)\nsymbol\tcode\nA\t0\nB\t10\nC\t11", "4", &[]),
        ("Student 7\n4 = \"\"\"\nA=0\n\nB=10 C=11\"\"\"\n2 = [0, 1]", "4 2", &[1]),
        ("Student 7\n4 = { A = \"0\", B = \"10\", C = \"11\" }", "4", &[1]),
        ("5) 2\n5) 1.5", "5", &[1]),
        ("1) words = 0101 10100\ncode.A = 1", "1 code.A", &[]),
        ("'code.B' = 0b00", "code.B", &[]),
    ];
    for (answers, judged, skipped) in cases {
        assert_eq!(summary(answers), (judged.to_owned(), skipped.to_vec()), "{answers}");
    }
}

#[test]
fn unanswered_questions_are_listed() {
    assert_eq!(check("2) 0 1\nmean_length = 1.5\n6)")["unanswered"], json!([1, 4, 6]));
    let desk = Desk::new();
    desk.write("a.toml", EXERCISE).write("mine.txt", "Student 7\n2) 0 1");
    desk.run("check a.toml mine.txt").exits(0).says("Questions 1, 4, 5 and 6").says("mine.txt:1: “Student 7”");
    desk.write("mine.txt", "Student 7\n9) 1")
        .run("check a.toml mine.txt")
        .exits(2)
        .says("no question 9")
        .says("No line");
}
