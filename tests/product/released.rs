//! What worked with a release works now. `tests/released/README.md` describes the fixtures.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::{Desk, project};

/// JSON fields that hold sentences, which may be reworded.
const WORDED: [&str; 5] = ["sentence", "message", "title", "statement", "notes"];

/// A release's fixtures, and a copy of its files to work in.
struct Release {
    folder: PathBuf,
    desk: Desk,
}

impl Release {
    fn all() -> Vec<Self> {
        let entries = std::fs::read_dir(project().join("tests/released")).unwrap();
        let folders = entries.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir());
        let releases: Vec<Self> = folders.map(Self::unpack).collect();
        assert!(!releases.is_empty());
        releases
    }

    fn unpack(folder: PathBuf) -> Self {
        let desk = Desk::new();
        let files = folder.join("files");
        for path in desk.files(&files) {
            let name = path.strip_prefix(&files).unwrap();
            desk.write(name.to_str().unwrap(), std::fs::read(&path).unwrap());
        }
        Self { folder, desk }
    }

    fn text(&self, name: &str) -> String {
        std::fs::read_to_string(self.folder.join(name)).unwrap()
    }

    fn rows<T: DeserializeOwned>(&self, name: &str) -> Vec<T> {
        let rows: Vec<T> = self.text(name).lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        assert!(!rows.is_empty(), "{name}");
        rows
    }

    /// Puts the progress file where the binary looks for it, and gives what it holds.
    fn restore_progress(&self) -> Progress {
        let mut progress: Value = serde_json::from_str(&self.text("progress.json")).unwrap();
        let exercises = progress["exercises"].as_object_mut().unwrap();
        for (home, records) in std::mem::take(exercises) {
            let home = match home.strip_prefix("FOLDER/") {
                Some(name) => self.desk.path(name).canonicalize().unwrap().display().to_string(),
                None => home,
            };
            exercises.insert(home, records);
        }
        self.desk.write("progress.json", progress.to_string());
        serde_json::from_value(progress).unwrap()
    }
}

/// Where `now` fails to hold all that `released` did.
fn departure(released: &Value, now: &Value, field: &str) -> Option<String> {
    let is_kept = match (released, now) {
        _ if WORDED.contains(&field) => std::mem::discriminant(released) == std::mem::discriminant(now),
        (Value::Object(fields), Value::Object(fields_now)) => {
            return fields.iter().find_map(|(name, value)| match fields_now.get(name) {
                Some(value_now) => departure(value, value_now, name).map(|place| format!(".{name}{place}")),
                None => Some(format!(".{name} is gone")),
            });
        }
        (Value::Array(items), Value::Array(items_now)) if items.len() <= items_now.len() => {
            let may_grow = ["steps", "questions", "codecs", "exercises", "parts"].contains(&field);
            if may_grow || items.len() == items_now.len() {
                let mut pairs = items.iter().zip(items_now).enumerate();
                return pairs.find_map(|(index, (item, item_now))| {
                    departure(item, item_now, "").map(|place| format!("[{index}]{place}"))
                });
            }
            false
        }
        // The last digit of a logarithm depends on the platform.
        (Value::Number(number), Value::Number(number_now)) if number.is_f64() && number_now.is_f64() => {
            (number.as_f64().unwrap() - number_now.as_f64().unwrap()).abs() < 1e-9
        }
        _ => released == now,
    };
    (!is_kept).then(|| format!(" was {released}, and is {now}"))
}

#[test]
fn the_lock_allows_additions_and_nothing_else() {
    let released = r#"{"bits": "01", "words": [1, 2], "message": "a", "steps": [{"chapter": 1}]}"#;
    let departs = |from: &str, to: &str| {
        let [released, now] = [released, &released.replace(from, to)].map(|text| serde_json::from_str(text).unwrap());
        departure(&released, &now, "").is_some()
    };
    assert!(!departs("\"a\"", "\"b\", \"more\": 1") && !departs("}]", "}, {}]"));
    assert!(departs("01", "10") && departs("2]", "2, 3]") && departs("\"a\"", "1") && departs("chapter", "part"));
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Command {
    line: String,
    status: i32,
    json: Option<Value>,
    prints: Option<String>,
    says: Option<String>,
    #[serde(default)]
    writes: Vec<String>,
}

impl Command {
    fn repeat(&self, desk: &Desk) {
        let ran = desk.run(&self.line);
        ran.exits(self.status);
        if let Some(released) = &self.json {
            assert_eq!(departure(released, &ran.json(), ""), None, "{}", self.line);
        }
        if let Some(printed) = &self.prints {
            assert_eq!(&ran.out, printed, "{}", self.line);
        }
        if let Some(words) = &self.says {
            ran.says(words);
        }
        for name in &self.writes {
            assert!(desk.path(name).is_file(), "{}: {name}", self.line);
        }
    }
}

#[test]
fn commands_keep_their_statuses_their_json_and_their_files() {
    for release in Release::all() {
        for command in release.rows::<Command>("commands.jsonl") {
            command.repeat(&release.desk);
        }
        let booklets = [release.text("booklet.json"), release.desk.read("json/tunstall-booklet.json")];
        let [released, now] = booklets.map(|text| serde_json::from_str(&text).unwrap());
        assert_eq!(departure(&released, &now, ""), None);
    }
}

#[test]
fn a_seed_gives_the_same_drill() {
    for release in Release::all() {
        for command in release.rows::<Command>("drills.jsonl") {
            command.repeat(&release.desk);
        }
    }
}

#[test]
fn flags_keep_their_values_and_codecs_their_results() {
    #[derive(Deserialize)]
    struct Help {
        command: String,
        flags: BTreeMap<String, Vec<String>>,
        #[serde(default)]
        results: Vec<String>,
    }
    let words = |text: &str| -> Vec<String> {
        text.split(|c: char| !c.is_alphanumeric() && !"-_".contains(c)).map(str::to_owned).collect()
    };
    for release in Release::all() {
        for Help { command, flags, results } in release.rows("flags.jsonl") {
            let help = release.desk.run(&format!("{command} --help")).out;
            // A flag and its values stand at the start of a line, before the gap that leads to its description.
            let declarations: Vec<Vec<String>> = help
                .lines()
                .map(str::trim_start)
                .filter(|line| line.starts_with('-'))
                .map(|line| words(line.split("  ").next().unwrap()))
                .collect();
            for (flag, values) in flags {
                let declared = declarations.iter().find(|words| words.contains(&flag));
                let declared = declared.unwrap_or_else(|| panic!("{command} has lost {flag}"));
                assert!(values.iter().all(|value| declared.contains(value)), "{command} {flag}");
                // The first value is the default, unless the flag stands alone.
                assert_eq!(values.first(), declared.iter().find(|word| values.contains(word)), "{command} {flag}");
            }
            let listed = words(help.split("Results").nth(1).unwrap_or(""));
            assert!(results.iter().all(|result| listed.contains(result)), "{command}");
        }
    }
}

#[test]
fn the_course_keeps_its_ids_and_question_numbers() {
    #[derive(Deserialize)]
    struct Exercise {
        id: String,
        asks: Vec<Option<String>>,
    }
    for release in Release::all() {
        for Exercise { id, asks } in release.rows("course.jsonl") {
            let sheet = release.desk.run(&format!("solve {id} --questions --format json")).json();
            let parts = sheet["parts"].as_array().unwrap();
            let questions: Vec<&Value> = parts.iter().flat_map(|part| part["questions"].as_array().unwrap()).collect();
            assert!(questions.len() >= asks.len(), "{id}");
            for (index, (ask, question)) in asks.iter().zip(questions).enumerate() {
                assert_eq!(question["number"], index + 1, "{id}");
                // A proof may come to be checked, but a result that was asked for stays so.
                assert!(ask.is_none() || question["ask"].as_str() == ask.as_deref(), "{id}, question {}", index + 1);
            }
        }
    }
}

#[derive(Deserialize)]
struct Progress {
    exercises: BTreeMap<String, BTreeMap<usize, Record>>,
}

#[derive(Deserialize)]
struct Record {
    status: String,
    answer: String,
}

#[test]
fn saved_progress_still_counts() {
    for release in Release::all() {
        let progress = release.restore_progress();
        let lists = ["list", "list exercises"].map(|list| release.desk.run(&format!("{list} --format json")).json());
        let listed: Vec<&Value> = lists.iter().flat_map(|list| list["exercises"].as_array().unwrap()).collect();
        for (home, records) in &progress.exercises {
            let id = home
                .strip_suffix(".toml")
                .map_or(home.as_str(), |path| Path::new(path).file_name().unwrap().to_str().unwrap());
            let exercise = listed.iter().find(|exercise| exercise["id"] == id).unwrap();
            let right = records.values().filter(|record| record.status == "right").count();
            assert_eq!(exercise["progress"]["right"], right, "{id}");
        }
    }
}

/// The screen judges saved answers again when it opens an exercise.
#[test]
fn saved_answers_are_still_right() {
    for release in Release::all() {
        for (home, records) in release.restore_progress().exercises {
            let mut arguments = vec!["check".to_owned(), home];
            for (number, record) in records {
                if record.status == "right" && !record.answer.is_empty() {
                    arguments.push(format!("--answer={number}={}", record.answer));
                }
            }
            release.desk.run(&shlex::try_join(arguments.iter().map(String::as_str)).unwrap()).exits(0);
        }
    }
}

#[cfg(unix)]
#[test]
fn the_screen_shows_wrong_answers_and_drafts_as_they_were_saved() {
    use crate::terminal::Terminal;

    for release in Release::all() {
        release.restore_progress();
        let open = |file| Terminal::start(release.desk.0.path(), &["open", file]);
        open("exercises/exercise-4.toml").shows("0101 10000 110001 110111").shows("✗ wrong");
        open("exercises/drill.toml").shows("1○").press(">").shows("Your answer: 0.7");
    }
}
