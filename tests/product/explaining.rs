//! `explain`, and the method, the working and the problem in words as documents give them.

use crate::Desk;

#[test]
fn every_codec_is_explained_in_every_format_and_both_languages() {
    let desk = Desk::new();
    let contents = desk.run("explain --format json").json();
    let codecs = contents["codecs"].as_array().unwrap();
    assert_eq!(codecs.len(), 26);
    for (index, entry) in codecs.iter().enumerate() {
        let codec = entry["codec"].as_str().unwrap();
        let method = &desk.run(&format!("explain {codec} --format json")).json()["method"];
        for field in ["idea", "cost", "merits"] {
            assert!(method[field].as_str().unwrap().len() > 20, "{codec}: {field}");
        }
        for variant in entry["variants"].as_array().unwrap() {
            let name = variant.as_str().unwrap();
            let format = ["text", "markdown", "latex", "html"][index % 4];
            desk.run(&format!("explain {codec} {name} --lang fr --format {format}")).exits(0).says("R1");
        }
    }
}

#[test]
fn a_term_comes_with_its_names_and_its_exercises() {
    let desk = Desk::new();
    desk.run("explain inégalité de Kraft").exits(0).says("Kraft's inequality").says("information-theory/mcmillan");
    desk.run("explain sibling property --lang fr").exits(0).says("En anglais").says("adaptive-huffman");
    desk.run("explain --lang fr").exits(0).says("Entropie conditionnelle").says("Dictionnaire admissible");
    desk.run("explain condtional entropy").exits(2).says("Conditional entropy");
}

#[test]
fn an_exercise_gives_its_own_rules_and_no_answer() {
    let desk = Desk::new();
    desk.write("mine.toml", "codec = 'golomb'\nm = 6\nremainder = 'truncated'\nencode = [52]");
    let rules = desk.run("explain mine.toml");
    assert!(!rules.exits(0).says("write r + s on b bits").out.contains("111111110"));
    desk.run("explain entropy-coding/no-such").exits(2).says("no-such");
}

#[test]
fn each_format_typesets_the_working() {
    let desk = Desk::new();
    let in_format = |flags: &str| desk.run(&format!("run golomb --m 6 --encode 52 {flags}"));
    in_format("").says("q = ⌊n / m⌋ = ⌊52/6⌋ = 8");
    in_format("--ascii").says("q = floor(n / m) = floor(52/6) = 8");
    let in_tex = r"$q = \left\lfloor \frac{n}{m}\right\rfloor = \left\lfloor \frac{52}{6}\right\rfloor = 8$";
    in_format("--format latex").says(in_tex);
    in_format("--format markdown").says(in_tex);
    in_format("--format html").says("<mfrac><mrow><mn>52</mn></mrow><mrow><mn>6</mn></mrow></mfrac>");
    let step = &in_format("--format json").json()["parts"][0]["steps"][1];
    assert!(step["rule"].as_str().unwrap().ends_with("write r on b bits."));
    assert_eq!(step["working"], "q = ⌊n / m⌋ = ⌊52/6⌋ = 8\nr = n − q × m = 52 − 8 × 6 = 4 = 100₂");
}

#[test]
fn a_symbol_in_a_formula_stays_text() {
    let desk = Desk::new();
    desk.write(
        "odd.toml",
        r#"codec = 'entropy'
        source = { '$\bye' = 1, '<b>_^' = 3 }"#,
    );
    let in_format = |format: &str| desk.run(&format!("solve odd.toml --format {format} --steps all")).out;
    assert!(!in_format("latex").contains(r"\bye") && !in_format("html").contains("<b>_"));
    let markdown = in_format("markdown");
    for event in pulldown_cmark::Parser::new_ext(&markdown, pulldown_cmark::Options::all()) {
        if let pulldown_cmark::Event::InlineMath(formula) | pulldown_cmark::Event::InlineHtml(formula) = event {
            assert!(!formula.contains("bye") && !formula.contains("<b>"), "{formula}");
        }
    }
    assert!(in_format("text").contains("(<b>_^)"));
}

const TWO_PARTS: &str = r#"
    [[part]]
    statement = { en = "A sensor reports 5, 8 and 16.", fr = "Un capteur relève 5, 8 et 16." }
    codec = "golomb"
    m = 8
    unary = "zeros"
    encode = [5, 8, 16]

    [[part]]
    codec = "golomb"
    m = 3
    unary = "zeros"
    hide = ["m"]
    decode = "0110"
"#;

#[test]
fn a_problem_says_each_thing_once() {
    let desk = Desk::new();
    let sheet = desk.write("two.toml", TWO_PARTS).run("solve two.toml --questions").out.replace('\n', " ");
    assert_eq!(["5, 8 and 16", "in unary", "⌈log₂ m⌉ bits"].map(|words| sheet.matches(words).count()), [1; 3]);
    assert!(sheet.contains("order m = 8") && sheet.contains("as in part 1") && sheet.contains("bits 0110"));
    assert!(!sheet.contains("m = 3") && !sheet.contains("Hint"));
    desk.run("solve two.toml").says("order m = 3");
    desk.run("solve two.toml --questions --hints").says("Hint: Divide by m.");
}
