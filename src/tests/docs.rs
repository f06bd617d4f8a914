//! The docs' key tables.

use super::source_files::source_folder;
use super::{generated, project_file};
use crate::codec::CODECS;
use crate::lang::Lang;
use crate::problem::Key;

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

#[test]
fn the_guide_to_codecs_shows_a_whole_codec_as_it_is() {
    let mut listing = String::new();
    for file in [
        "algorithm.rs",
        "mod.rs",
        "keys.rs",
        "results.rs",
        "method.rs",
        "statement.rs",
        "story.rs",
        "judge.rs",
        "words.rs",
    ] {
        let source = project_file(&source_folder().join("codec/mtf").join(file));
        let state = if file == "algorithm.rs" { " open" } else { "" };
        listing +=
            &format!("<details{state}><summary>src/codec/mtf/{file}</summary>\n\n```rust\n{source}```\n\n</details>\n");
    }
    generated("docs/new-codec.md", &listing);
}
