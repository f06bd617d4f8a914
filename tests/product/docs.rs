//! Every command in the README and the docs runs.
//!
//! A page's `sh` blocks run in order, in one folder. A `toml` block whose first line is `# NAME` is saved there under
//! that name, and a `csv` block as `class.csv`. A command that is to fail ends with `# exits with N`.

use std::path::{Path, PathBuf};

use crate::{Desk, project};

fn pages() -> Vec<PathBuf> {
    [Desk::new().files(project().join("docs")), vec![project().join("README.md")]].concat()
}

#[cfg(unix)]
fn opens_the_screen(desk: &Desk, arguments: &str) {
    let words = shlex::split(arguments).unwrap();
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let mut terminal = crate::terminal::Terminal::start(desk.0.path(), &words);
    assert_eq!(terminal.shows("? help").press("\x03").ends(), 0, "{arguments}");
}

/// The tests have a pseudo-terminal only on Unix.
#[cfg(not(unix))]
fn opens_the_screen(_desk: &Desk, _arguments: &str) {}

/// Runs the commands of a page, and gives how many there are.
fn follow(page: &Path, has_tex: bool) -> usize {
    let desk = Desk::new();
    let text = std::fs::read_to_string(page).unwrap().replace("\r\n", "\n");
    let mut count = 0;
    desk.write("novel.txt", "It was a short novel, and it was over soon. ".repeat(20));
    for (kind, block) in text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
        if let Some(name) = block.lines().next().and_then(|line| line.strip_prefix("# ")).filter(|_| kind == "toml") {
            desk.write(name, block);
        }
        if kind == "csv" {
            desk.write("class.csv", block);
        }
        for line in block.replace("\\\n", " ").lines().filter(|_| kind == "sh") {
            let status = line.split_once("# exits with ").map_or(0, |(_, status)| status[..1].parse().unwrap());
            let command = line.split(" #").next().unwrap().trim_end();
            let (command, file) =
                command.split_once(" > ").map_or((command, None), |(left, right)| (left, Some(right)));
            match command.split_once(' ').unwrap_or((command, "")) {
                ("bitslate", rest) if rest.is_empty() || rest.starts_with("open") || rest.ends_with("--open") => {
                    opens_the_screen(&desk, rest)
                }
                ("bitslate", rest) => {
                    let ran = desk.run(rest);
                    ran.exits(status);
                    file.into_iter().for_each(|file| _ = desk.write(file, &ran.out));
                }
                ("pdflatex", file) if has_tex => {
                    let output = desk.command("pdflatex").args(["-interaction=nonstopmode", file]).output().unwrap();
                    crate::Ran::of(line, output).exits(0).says("Output written");
                }
                ("pdflatex", file) => assert!(desk.path(file).is_file(), "{line}"),
                // These build or run the tests themselves.
                _ => assert!(command.contains("cargo ") || command == ".ci/run", "{line}"),
            }
            count += 1;
        }
    }
    count
}

#[test]
fn every_command_runs() {
    assert!(pages().iter().map(|page| follow(page, false)).sum::<usize>() > 40);
}

#[test]
#[ignore = "needs pdflatex"]
fn the_teachers_guide_ends_in_a_pdf() {
    assert!(follow(&project().join("docs/teachers.md"), true) > 5);
}

#[test]
fn every_link_leads_to_a_file() {
    for page in pages() {
        let text = std::fs::read_to_string(&page).unwrap();
        for target in text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next()) {
            assert!(page.with_file_name(target).exists(), "{}: {target}", page.display());
        }
    }
}
