//! The way that imports run, and the way that a codec's folder is cut.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::source_files::{SourceFile, source_folder, sources};
use crate::codec::CODECS;

/// For each file, those that it imports from.
struct Imports(BTreeMap<PathBuf, BTreeSet<PathBuf>>);

impl Imports {
    fn among(files: &[SourceFile]) -> Self {
        let imported_by =
            |file: &SourceFile| file.imported_files(files).iter().map(|other| other.path.clone()).collect();
        Self(files.iter().map(|file| (file.path.clone(), imported_by(file))).collect())
    }

    /// What a file imports, what those import, and so on.
    fn reached_from(&self, start: &Path) -> BTreeSet<&Path> {
        let mut reached = BTreeSet::new();
        let mut waiting = Vec::from_iter(&self.0[start]);
        while let Some(file) = waiting.pop() {
            if reached.insert(file.as_path()) {
                waiting.extend(&self.0[file]);
            }
        }
        reached
    }

    /// The imports that lie on a circle.
    fn circular(&self) -> Vec<String> {
        let mut circular = Vec::new();
        for (file, imported) in &self.0 {
            for other in imported.iter().filter(|other| self.reached_from(other).contains(file.as_path())) {
                circular.push(format!("{} imports {}", file.display(), other.display()));
            }
        }
        circular
    }
}

fn codec_folders() -> Vec<String> {
    let entries = std::fs::read_dir(source_folder().join("codec")).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.filter(|name| name != "mod.rs" && name != "shared" && !name.starts_with('.')).collect()
}

#[track_caller]
fn assert_none(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn a_circle_is_seen_through_a_parent_and_through_a_third_file() {
    let file = |path: &str, text: &str| SourceFile { path: path.into(), text: text.to_owned() };
    let circular = |files: &[SourceFile]| Imports::among(files).circular().len();
    assert_eq!(circular(&[file("x/mod.rs", "mod a;"), file("x/a.rs", "use super::Thing;")]), 2);
    let chain =
        |last: &str| [file("x/a.rs", "use super::b::B;"), file("x/b.rs", "use crate::x::c;"), file("x/c.rs", last)];
    assert_eq!(circular(&chain("fn f() { super::a::go(); }")), 3);
    assert_eq!(circular(&chain("")), 0);
}

#[test]
fn no_files_import_one_another_in_a_circle() {
    let mut files = sources("");
    // The root declares every folder, and nothing takes more than a path from it.
    files.retain(|file| !file.path.ends_with("lib.rs") && !file.path.ends_with("main.rs"));
    assert_none(&Imports::among(&files).circular());
}

#[test]
fn an_algorithm_takes_plain_data_and_gives_events() {
    let files = sources("codec");
    let imports = Imports::among(&files);
    let mut faults = Vec::new();
    assert_eq!(codec_folders().len(), CODECS.len());
    for folder in codec_folders() {
        let algorithm = Path::new("codec").join(&folder).join("algorithm.rs");
        if !imports.0.contains_key(&algorithm) {
            faults.push(format!("{folder} has no algorithm.rs"));
            continue;
        }
        let reached = imports.reached_from(&algorithm);
        if !reached.contains(Path::new("codec/shared/log.rs")) {
            faults.push(format!("{folder}'s algorithm reports to no log"));
        }
        for file in files.iter().filter(|file| file.path == algorithm || reached.contains(file.path.as_path())) {
            for imported in file.imported_folders().iter().filter(|name| *name != "math" && *name != "codec") {
                faults.push(format!("{folder}'s algorithm needs {}, which imports {imported}", file.path.display()));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn a_codec_takes_nothing_from_another_but_its_algorithm() {
    let folders = codec_folders();
    let mut faults = Vec::new();
    for file in sources("codec") {
        for route in file.imports() {
            let [layer, folder, rest @ ..] = &route[..] else { continue };
            let is_another =
                layer == "codec" && folders.contains(folder) && !file.path.starts_with(format!("codec/{folder}"));
            let is_allowed =
                !file.path.starts_with("codec/shared") && rest.first().is_some_and(|name| name == "algorithm");
            if is_another && !is_allowed {
                faults.push(format!("{} imports {}", file.path.display(), route.join("::")));
            }
        }
    }
    assert_none(&faults);
}

#[test]
fn a_folder_imports_only_from_the_rows_below_it() {
    let rows: [&[&str]; 10] = [
        &["cli"],
        &["tui"],
        &["exam"],
        &["export", "check", "progress"],
        &["exercise", "draw"],
        &["codec"],
        &["problem"],
        &["trace"],
        &["lang"],
        &["math"],
    ];
    for (depth, row) in rows.iter().enumerate() {
        let below = rows[depth + 1..].concat();
        for folder in *row {
            for file in sources(folder) {
                for imported in file.imported_folders() {
                    let is_allowed = imported == *folder || below.contains(&imported.as_str());
                    assert!(is_allowed, "{} imports {imported}", file.path.display());
                }
            }
        }
    }
}

#[test]
fn no_codec_is_named_where_views_are_shown_or_answers_judged() {
    for file in ["tui", "draw", "export", "check"].iter().flat_map(sources) {
        // The shannon is also a unit, which an answer may end with.
        let text = if file.path.ends_with("read/numbers.rs") {
            file.text.replace("\"shannon\"", "")
        } else {
            file.text.clone()
        };
        for codec in CODECS {
            assert!(!text.contains(&format!("\"{}\"", codec.name)), "{} names {}", file.path.display(), codec.name);
        }
    }
}
