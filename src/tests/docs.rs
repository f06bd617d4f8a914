//! The docs' key tables, and the way that imports run.

use std::path::Path;

use super::generated;
use crate::codec::{CODECS, Key};
use crate::lang::Lang;

#[test]
fn the_key_tables_are_the_declarations() {
    let users =
        |key: &Key| CODECS.iter().filter(|codec| codec.keys.iter().any(|other| std::ptr::eq(*other, key))).count();
    let row = |key: &Key| {
        let default = key.default().map(|value| format!("`{value}`")).unwrap_or_default();
        let convention = if key.is_convention { " A convention." } else { "" };
        format!(
            "| `{}` | `{}` | {default} | {}{convention} |\n",
            key.name,
            key.placeholder().replace('|', "\\|"),
            (key.help)().to_string(Lang::En)
        )
    };
    let table = |keys: Vec<&Key>| {
        if keys.is_empty() {
            String::new()
        } else {
            format!(
                "| key | value | default | meaning |\n| --- | --- | --- | --- |\n{}\n",
                keys.into_iter().map(row).collect::<String>()
            )
        }
    };
    let mut shared: Vec<&Key> = Vec::new();
    for &key in CODECS.iter().flat_map(|codec| codec.keys) {
        shared.extend((users(key) > 1 && shared.iter().all(|known| !std::ptr::eq(*known, key))).then_some(key));
    }
    let mut page = format!("## Shared keys\n\n{}", table(shared));
    for codec in CODECS {
        let (own, shared): (Vec<&Key>, Vec<&Key>) = codec.keys.iter().partition(|key| users(key) == 1);
        let names = |names: Vec<&str>| names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
        page += &format!(
            "## {}\n\n{}\n\n```sh\n{}\n```\n\n{}",
            codec.name,
            (codec.about)().to_string(Lang::En),
            codec.example_command(),
            table(own)
        );
        page += &format!("Shared keys: {}.\n\n", names(shared.iter().map(|key| key.name).collect()));
        page += &format!("Results: {}.\n\n", names(codec.outputs.iter().map(|output| output.name).collect()));
    }
    generated("docs/keys.md", &page);
}

/// The text of every source file under a folder of `src/`, but for its tests.
fn sources(folder: &Path) -> Vec<(String, String)> {
    let read = |path: &Path| {
        (
            path.display().to_string(),
            std::fs::read_to_string(path).unwrap().split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned(),
        )
    };
    let paths = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    paths
        .filter(|path| !path.ends_with("tests.rs"))
        .flat_map(|path| if path.is_dir() { sources(&path) } else { vec![read(&path)] })
        .collect()
}

#[test]
fn a_folder_imports_only_from_the_rows_below_it() {
    let rows: [&[&str]; 8] = [
        &["cli"],
        &["tui"],
        &["export", "check", "progress"],
        &["exercise", "draw"],
        &["codec"],
        &["trace"],
        &["lang"],
        &["math"],
    ];
    for (depth, folder) in
        rows.iter().enumerate().flat_map(|(depth, row)| row.iter().map(move |folder| (depth, folder)))
    {
        for (path, text) in sources(Path::new(folder)) {
            let mut barred = rows[..=depth].iter().flat_map(|row| row.iter()).filter(|other| *other != folder);
            assert_eq!(barred.find(|other| text.contains(&format!("crate::{other}"))), None, "{path}");
        }
    }
}

#[test]
fn no_codec_is_named_where_views_are_shown_or_answers_judged() {
    for (path, text) in ["tui", "draw", "export", "check"].iter().flat_map(|folder| sources(Path::new(folder))) {
        // The shannon is also a unit, which an answer may end with.
        let text = text.replace("\"sh\", \"shannon\"", "");
        assert_eq!(
            CODECS.iter().map(|codec| codec.name).find(|name| text.contains(&format!("\"{name}\""))),
            None,
            "{path}"
        );
    }
}
