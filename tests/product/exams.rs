//! From a plan and a roster to papers, answer files and marks.

use crate::Desk;
use crate::handouts::compile;

const PLAN: &str = r#"title = "Mid-term: 100% & $5"
[[item]]
codec = "huffman"
level = 2
points = 6
[[item]]
exercise = "mine.toml"
points = 4
"#;

/// Its code has the mean length 1.5, and gives AABC 6 bits.
const MINE: &str = r#"version = 2
title = "Mine"
codec = "huffman"
source = "A=1/2 B=1/4 C=1/4"
encode = "AABC"
[[question]]
ask = "lengths"
[[question]]
ask = "mean_length"
[[question]]
ask = "size"
[[question]]
prompt = "Why is the code of question 1 optimal?"
"#;

/// In Windows-1252.
const ROSTER: &[u8] = b"id;name\r\ne1;Zo\xe9 Roy\r\n;\r\n../../e2;=SUM(A1)\r\ne3;\"Na; Li\"\r\ne4;Absent\r\n";
const SET: &str = "exam plan.toml --roster class.csv --out exam";

fn set_exam() -> Desk {
    let desk = Desk::new();
    desk.write("plan.toml", PLAN).write("mine.toml", MINE).write("class.csv", ROSTER);
    desk.run(SET).exits(0).says("4 papers").says("“mine”, has one version");
    desk
}

/// The right answers to the drill, which is the first four questions, as a student might type them.
fn drill_answers(desk: &Desk, id: &str) -> String {
    let paper = desk.run(&format!("solve exam/papers/{id}.toml --format json")).json();
    let results = &paper["parts"][0]["results"];
    let code = results["code"].as_object().unwrap().iter();
    let code: Vec<String> = code.map(|(symbol, word)| format!("{symbol}: {}", word.as_str().unwrap())).collect();
    let entropy = format!("{:.3}", results["entropy"].as_f64().unwrap()).replace('.', ",");
    let [mean, bits] = ["mean_length", "bits"].map(|name| results[name].to_string().replace('"', ""));
    format!("Q1) {entropy} bits\r\n2. {}\r\n3 : {mean}\r\n4 = {bits}\r\n", code.join(", "))
}

#[test]
fn a_plan_and_a_roster_lead_to_papers_and_to_a_spreadsheet_of_marks() {
    let desk = set_exam();
    assert_eq!(desk.files("exam").len(), 9);
    desk.run("lint exam/papers").exits(0);
    desk.run("export exam/papers --questions --format html --out print").exits(0);
    let printed = desk.read("print/booklet-questions.html");
    assert_eq!(printed.matches("<hr class=\"new-page\">").count(), 3);
    assert_eq!(printed.matches("class=\"room\"").count(), 4 * 8);
    for words in ["Zoé Roy (e1)", "(1.5 points)", "for 10 points", "the code of question 5 optimal"] {
        assert!(printed.contains(words), "{words}");
    }
    let secret = desk.read("exam/secret");
    let secret = secret.lines().find_map(|line| line.strip_prefix("secret ")).unwrap();
    assert!(![printed, desk.read("exam/papers/e1.toml")].concat().contains(secret));

    desk.write("exam/answers/e1.toml", drill_answers(&desk, "e1") + "5: A=1 B=2 C=2\n6: 3/2\n7: 6\n");
    desk.write("exam/answers/E2.txt", "Bob\n5) A=2 B=2 C=2\n6) 2\n7) lots\n");
    desk.write("exam/answers/nobody.toml", "1 = 2");
    std::fs::remove_file(desk.path("exam/answers/e4.toml")).unwrap();
    let answers = || desk.files("exam/answers").iter().map(|path| std::fs::read(path).unwrap()).collect::<Vec<_>>();
    let handed_in = answers();

    let marks = desk.run("mark exam --format csv --lang fr --out feedback");
    let rows = [
        "\u{feff}id;name;q1;q2;q3;q4;q5;q6;q7;q8;total",
        "e1;Zoé Roy;1,5;1,5;1,5;1,5;1;1;1;?;9",
        "../../e2;'=SUM(A1);0;0;0;0;0;0,75;?;?;0,75",
        "e3;\"Na; Li\";0;0;0;0;0;0;0;?;0",
        "e4;Absent;0;0;0;0;0;0;0;0;0",
    ];
    assert_eq!(marks.exits(0).out.lines().collect::<Vec<_>>(), rows);
    assert!(desk.read("feedback/e2.txt").contains("0,75 sur 10"));

    let report = desk.run("mark exam --follows 1/2");
    report.says("0.5 + ?").says("Question 5, 1 student One was told").says("nobody.toml This answer file has no paper");
    report.says("Question 7, unreadable").says("“Bob” is not judged").says("Question 8 is a discussion or a proof");
    report.says("e3 The answer file is blank").says("e4 There is no answer file");
    let json = desk.run("mark exam --format json").json();
    assert_eq!(json["students"][1]["questions"][5]["verdict"], "follows");
    assert_eq!(json["students"][0]["total"], 9.0);
    assert_eq!(json["mistakes"][0]["mistake"], "not-optimal");

    desk.run("mark exam --out exam/answers").exits(2).says("holds the students' answers");
    assert_eq!(answers(), handed_in);
}

#[test]
fn a_longer_roster_changes_no_paper_and_no_answer() {
    let desk = set_exam();
    desk.write("exam/answers/e1.toml", "1 = 'mine'");
    let before: Vec<_> = desk.files("exam").into_iter().map(|path| (std::fs::read(&path).unwrap(), path)).collect();
    desk.write("class.csv", "id,name\ne0,New\ne3,Renamed\ne1,Zoé Roy\n");
    desk.run(SET).exits(0).says("1 paper was written").says("2 students had a paper").says("now has Renamed (e3)");
    assert!(before.iter().all(|(bytes, path)| std::fs::read(path).unwrap() == *bytes));

    let drill =
        |id: &str| desk.read(&format!("exam/papers/{id}.toml")).split("[[exercise]]").nth(1).unwrap().to_owned();
    let drills: std::collections::HashSet<String> = ["e0", "e1", "e2", "e3", "e4"].map(drill).into();
    assert_eq!(drills.len(), 5);

    let lost = desk.read("exam/papers/e1.toml");
    std::fs::remove_file(desk.path("exam/papers/e1.toml")).unwrap();
    desk.run(SET).exits(0).says("was there before its paper");
    assert_eq!((desk.read("exam/papers/e1.toml"), desk.read("exam/answers/e1.toml")), (lost, "1 = 'mine'".into()));

    desk.run("exam plan.toml --roster class.csv --out another").exits(0);
    assert_ne!(desk.read("another/secret"), desk.read("exam/secret"));
    desk.write("plan.toml", PLAN.replace("level = 2", "level = 3")).run(SET).exits(2).says("come from another plan");
}

#[test]
fn a_faulty_plan_or_roster_is_refused_with_its_place_and_writes_nothing() {
    let desk = Desk::new();
    desk.write("class.csv", "A\nB\n").write("mine.toml", MINE);
    for (plan, fault) in [
        ("title = 'T'", "has no [[item]]"),
        ("[[item]]\ncodec = 'hufman'", "plan.toml:2"),
        ("[[item]]\ncodec = 'huffman'\nlevel = 4", "plan.toml:3"),
        ("[[item]]\ncodec = 'huffman'\npoint = 4", "Did you mean “points”"),
        ("[[item]]\ncodec = 'huffman'\nexercise = 'mine.toml'", "not both"),
        ("[[item]]\nexercise = 'missing.toml'", "plan.toml:2"),
        ("[[item]]\ncodec = 'huffman'\npoints = -1", "plan.toml:3"),
    ] {
        desk.write("plan.toml", plan).run(SET).exits(2).says(fault);
    }
    desk.write("plan.toml", PLAN).write("class.csv", "id,name\n1,A\n1,B\n");
    desk.run(SET).exits(2).says("Two students have the id “1”").says("class.csv:3");
    assert!(!desk.path("exam").exists());
    desk.run("mark exam").exits(2).says("holds no papers");
    desk.run("mark exam --follows 2").exits(2).says("from 0 to 1");
    desk.run("list --format csv").exits(2).says("bitslate mark");
}

#[test]
fn homework_is_marked_from_a_folder_of_files_in_any_state() {
    let desk = Desk::new();
    desk.write("in/mine.toml", MINE).write("in/ana.txt", "lengths: A=1 B=2 C=2\n2: 1.5\n3: 7");
    desk.write("in/bo.toml", "2 = 1.5")
        .write("in/bo.txt", "2 = 2")
        .write("in/cy.pdf", b"%PDF\0\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0b\x0c\x0e");
    let marks = desk.run("mark in/mine.toml in --format csv");
    assert_eq!(marks.exits(0).out, "id,name,q1,q2,q3,q4,total\nana,,1,1,0,?,2\nbo,,?,?,?,?,0\ncy,,?,?,?,?,0\n");
    marks.says("Leave only one of them").says("cy.pdf");
}

#[test]
fn what_is_written_beside_the_blank_is_never_silently_nothing() {
    let desk = set_exam();
    let blank = desk.read("exam/answers/e1.toml");
    let filled = blank.replace("5 = \"\"", "5 = \"\" A=1 B=2 C=2").replace("6 = \"\"", "6 = \"\" # 1.5");
    desk.write("exam/answers/e1.toml", filled.replace("7 = \"\"", "# 7 = 6")).write("exam/answers/e4.toml", blank);
    desk.write("exam/answers/e3.toml", "A=1 B=2 C=2\nsix bits\n");
    let marks = desk.run("mark exam --format csv");
    marks.says("e1,Zoé Roy,0,0,0,0,1,?,?,?,1").says("Na; Li,?,?,?,?,?,?,?,?,0");
    marks.says("“1.5” is a comment").says("e4.toml:2: “The answers of Zoé Roy (e1)");
    assert!(!marks.err.contains("Give a number"));
}

#[test]
#[ignore = "needs pdflatex"]
fn papers_and_marks_compile_and_each_paper_starts_at_page_one() {
    let desk = Desk::new();
    desk.write("plan.toml", PLAN).write("mine.toml", MINE);
    desk.write("class.csv", "id,name\ne1,Nguyễn Thị Hà\ne2,Ștefan\ne3,A_B & \\bye\ne4,Zoé").run(SET).exits(0);
    desk.run("export exam/papers --questions --format latex --lang fr --course Codage --out tex").exits(0);
    desk.run("export exam/papers --format latex --out tex").exits(0);
    let marks = desk.run("mark exam --format latex --out tex/feedback").out;
    desk.write("tex/marks.tex", marks);
    for name in ["booklet-questions", "booklet", "marks", "feedback/e2"] {
        compile(&desk, &desk.path(&format!("tex/{name}.tex")));
    }
    let log = std::fs::read(desk.path("tex/booklet-questions.log")).unwrap();
    let pages = String::from_utf8_lossy(&log)
        .split('[')
        .filter(|page| page.starts_with("1\n") || page.starts_with("1]") || page.starts_with("1{"))
        .count();
    assert_eq!(pages, 4);
}
