//! Exports, drills for a class, and pdflatex.

use std::path::{Path, PathBuf};

use crate::{Desk, Ran};

const EXERCISE: &str = "sheet = 'mine'\ncodec = 'huffman'\nsource = { A = 0.5, B = 0.3, C = 0.2 }\n";

const ODD_MARKUP: &str = r#"version = 2
title = '*A* $\frac{x^2}{\bar y}$ `%`'
[[question]]
prompt = '''
- [a] $x^a_b^c'' \binom{n}{k} \mathcal{X} \text{50\% of a_b} \texttt{\$} ^2 # \left\{ \frac12 \right| \pmod{m} é_ñ \Sigma$
  1. **bold\
     break**
     - $$\sum_{i} < \lim \sqrt{x}$$
-'''
solution = "```\n{a} 100%\n  b\n```"
"#;

#[test]
fn an_export_is_the_same_at_every_run() {
    let desk = Desk::new();
    for format in ["text", "json", "markdown", "latex", "html"] {
        let export = |folder: &str| {
            desk.run(&format!("export further --format {format} --out {folder}/{format}")).exits(0);
            desk.files(format!("{folder}/{format}")).iter().map(|path| std::fs::read(path).unwrap()).collect::<Vec<_>>()
        };
        let first = export("first");
        assert!(first.len() > 8 && first == export("second"), "{format}");
    }
}

#[test]
fn check_names_what_a_changed_number_made_stale() {
    let desk = Desk::new();
    desk.write("sheet/one.toml", EXERCISE).write("sheet/two.toml", EXERCISE).run("export sheet --out out").exits(0);
    desk.run("export sheet --out out --check").exits(0);
    let before = desk.read("out/one.md");
    assert!(before.contains("1.5"));
    desk.write("sheet/one.toml", EXERCISE.replace("0.5, B = 0.3", "0.7, B = 0.1"));
    let stale = desk.run("export sheet --out out --check");
    assert!(!stale.exits(1).says("one.md").says("mine-booklet.md").out.contains("two.md"));
    assert_eq!(desk.read("out/one.md"), before);
    desk.run("export sheet --out out").exits(0);
    assert!(desk.read("out/one.md").contains("1.3"));
}

#[test]
fn a_file_that_is_not_ours_is_never_touched() {
    let desk = Desk::new();
    desk.write("sheet/one.toml", EXERCISE).write("out/one.md", "mine").write("out/notes.md", "mine too");
    desk.run("export sheet --out out").exits(2).says("one.md");
    assert_eq!((desk.read("out/one.md").as_str(), desk.files("out").len()), ("mine", 2));
    std::fs::remove_file(desk.path("out/one.md")).unwrap();
    desk.run("export sheet --out out").exits(0);
    assert_eq!(desk.read("out/notes.md"), "mine too");
}

#[test]
fn a_class_gets_sheets_without_answers_and_keys_with_them() {
    let desk = Desk::new();
    desk.run("drill golomb --seed 5 --copies 30 --out class").exits(0);
    desk.run("export class --out keys").exits(0);
    desk.run("export class --out sheets --questions").exits(0);
    assert_eq!(["class", "keys", "sheets"].map(|folder| desk.files(folder).len()), [30, 31, 31]);
    let bits = desk.run(&format!("solve '{}' --result bits", desk.files("class")[0].display())).out;
    assert!(desk.read("keys/drills-booklet.md").contains(bits.trim()));
    assert!(!desk.read("sheets/drills-booklet-questions.md").contains(bits.trim()));
}

#[test]
fn a_later_part_does_not_repeat_the_working_of_an_earlier_one() {
    let handout = Desk::new().run("solve entropy-coding/nebsteabllib --format markdown").out;
    assert_eq!((handout.matches("**Merges**").count(), handout.matches("As in part 1.").count()), (1, 6));
}

#[test]
fn rules_that_an_illustration_stated_are_not_stated_again() {
    let solved = Desk::new().run("solve tunstall/question-8");
    assert_eq!(solved.says("those stated above").out.matches("R2  Start from a root").count(), 1);
}

pub(crate) fn compile(desk: &Desk, file: &Path) {
    let mut command = desk.command("pdflatex");
    command.current_dir(file.parent().unwrap()).args(["-interaction=nonstopmode", "-halt-on-error"]);
    let ran = Ran::of(&file.display().to_string(), command.arg(file.file_name().unwrap()).output().unwrap());
    let log = String::from_utf8_lossy(&std::fs::read(file.with_extension("log")).unwrap()).into_owned();
    ran.exits(0);
    for line in log.lines().filter(|line| line.starts_with("Overfull")) {
        let points: f64 = line.split_once('(').unwrap().1.split_once("pt").unwrap().0.parse().unwrap();
        assert!(points <= 10.0, "{}: {line}", file.display());
    }
    let has_stand_in = std::fs::read_to_string(file).unwrap().contains("\\fbox{U+");
    assert!(!log.contains("Missing character") && !has_stand_in, "{}: a sign does not print", file.display());
}

fn pages(log: &Path) -> usize {
    let log = String::from_utf8_lossy(&std::fs::read(log).unwrap()).replace('\n', "");
    let (_, written) = log.split_once("Output written on").unwrap();
    written.split(['(', ' ']).find_map(|word| word.parse().ok()).unwrap()
}

/// For each language, one document that holds every method and every term.
fn explanations(desk: &Desk) -> Vec<(&'static str, String)> {
    let contents = desk.run("explain --format json").json();
    let mut subjects = Vec::new();
    for codec in contents["codecs"].as_array().unwrap() {
        for variant in codec["variants"].as_array().unwrap() {
            subjects.push(format!("{} {variant}", codec["codec"]));
        }
    }
    subjects.extend(contents["terms"].as_array().unwrap().iter().map(|term| term["name"].to_string()));
    let mut documents = Vec::new();
    for lang in ["en", "fr"] {
        let mut document =
            desk.run(&format!("explain --format latex --lang {lang}")).out.replace("\\end{document}", "");
        for subject in &subjects {
            let own = desk.run(&format!("explain {subject} --format latex --lang {lang}")).out;
            document += &own.split_once("\\begin{document}").unwrap().1.replace("\\end{document}", "");
        }
        documents.push((lang, document + "\\end{document}\n"));
    }
    documents
}

#[test]
#[ignore = "needs pdflatex"]
fn every_exercise_compiles_in_both_languages() {
    let desk = Desk::new();
    let odd = r#"title = '50% of <a_b> & \bye | é β △'
        codec = 'ppm'
        order = 1
        encode = '%_\<&| éÇαΩ△␛#$^~{}"[*-- %_'"#;
    desk.write("odd.toml", odd).run("export odd.toml --format latex --steps all --out tex/odd").exits(0);
    desk.write("formulas.toml", ODD_MARKUP)
        .run("export formulas.toml --format latex --out tex/odd --course '50% & \\bye' --date '#1'")
        .exits(0);
    for lang in ["en", "fr"] {
        for kind in ["", "--questions --hints"] {
            desk.run(&format!("export --format latex --lang {lang} {kind} --out tex/{lang}")).exits(0);
        }
        desk.run(&format!("export --format latex --lang {lang} --steps key --join all --out tex/{lang}")).exits(0);
    }
    for (name, document) in explanations(&desk) {
        desk.write(&format!("tex/explain/{name}.tex"), document);
    }
    // A booklet holds the same blocks as its exercises, so few of these need be compiled again.
    let is_wanted = |path: &PathBuf| {
        let is_in_a_sheet = ["en", "fr"].iter().any(|lang| path.parent().unwrap().parent().unwrap().ends_with(lang));
        !is_in_a_sheet || path.ends_with("assanissimassa.tex")
    };
    let files: Vec<PathBuf> = desk.files("tex").into_iter().filter(is_wanted).collect();
    assert_eq!(files.iter().filter(|path| path.to_string_lossy().contains("booklet")).count(), 24);
    let workers = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        for share in files.chunks(files.len().div_ceil(workers)) {
            scope.spawn(|| share.iter().for_each(|file| compile(&desk, file)));
        }
    });
    for lang in ["en", "fr"] {
        assert!(pages(&desk.path(&format!("tex/{lang}/prediction/assanissimassa.log"))) <= 3);
        assert!(pages(&desk.path(&format!("tex/{lang}/entropy-coding-booklet.log"))) <= 35);
    }
}
