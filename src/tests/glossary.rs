//! The glossary, and the terms that every text keeps to.

use std::collections::BTreeMap;

use super::source_files::sources;
use crate::codec;
use crate::exercise::glossary::terms;
use crate::exercise::search::key_words;
use crate::exercise::{Entry, Subject, Target};
use crate::lang::Lang;

fn found(typed: &str) -> Result<String, String> {
    match Subject::find(typed).map_err(|error| error.to_string(Lang::En))? {
        Subject::Term(term) => Ok(term.name.en.clone()),
        Subject::Codec(codec, None) => Ok(codec.name.to_owned()),
        Subject::Codec(codec, Some(variant)) => Ok(format!("{} {}", codec.name, variant.name)),
    }
}

#[test]
fn a_name_belongs_to_one_term() {
    let mut owners = BTreeMap::new();
    for term in terms() {
        for name in term.every_name() {
            let owner = owners.entry(key_words(name)).or_insert(&term.name.en);
            assert_eq!(*owner, &term.name.en, "{name}");
        }
    }
}

#[test]
fn every_term_is_found_under_its_own_names() {
    for term in terms() {
        for name in [&term.name.en, &term.name.fr] {
            // A codec's method gives the definition of the term that has its name.
            let is_a_codec = codec::named(name).is_ok();
            assert!(is_a_codec || found(name).as_ref() == Ok(&term.name.en), "{name}: {:?}", found(name));
        }
    }
}

#[test]
fn every_entry_is_whole_and_its_links_lead_somewhere() {
    for term in terms() {
        let name = &term.name.en;
        for meaning in Lang::ALL.map(|lang| term.meaning.pick(lang)) {
            assert!(!meaning.is_empty() && meaning.matches('$').count() % 2 == 0, "{name}");
        }
        assert_eq!(term.related().len(), term.see.len(), "{name}");
        assert!(term.codecs.iter().all(|codec| codec::named(codec).is_ok()), "{name}");
        assert!(term.exercises.iter().all(|id| Entry::bundled(id).read().is_ok()), "{name}");
        assert!(term.sheets.iter().all(|sheet| Target::find(sheet.as_ref(), &mut Vec::new()).is_ok()), "{name}");
    }
}

#[test]
fn a_term_is_found_as_a_student_would_type_it() {
    let cases = [
        ("prefix codes", "Prefix code"),
        ("code préfixe", "Prefix code"),
        ("INEGALITE DE KRAFT", "Kraft's inequality"),
        ("kraft-inequality", "Kraft's inequality"),
        ("l’entropie conditionnelle", "Conditional entropy"),
        ("code de transmission", "Literal"),
        ("Huffman", "huffman"),
        ("adaptive huffman", "adaptive-huffman"),
        ("golomb truncated", "golomb truncated"),
        ("truncated golomb", "golomb truncated"),
    ];
    for (typed, name) in cases {
        assert_eq!(found(typed).as_deref(), Ok(name));
    }
    assert!(found("sibbling propery").unwrap_err().contains("Sibling property"));
    assert!(found("hufman").unwrap_err().contains("The nearest: huffman,"));
    assert!(found("zzz").unwrap_err().contains("lists them all") && found("").is_err());
}

/// Every English and French text of the product, with the place that it comes from.
fn every_text() -> Vec<(String, Lang, String)> {
    let mut texts = Vec::new();
    for file in ["codec", "lang"].iter().flat_map(sources) {
        let Some((_, sentences)) = file.text.split_once("\nsentences! {") else { continue };
        let sentences = sentences.split("\n}").next().unwrap().replace("\\\"", "'");
        let literals = sentences.split('"').skip(1).step_by(2);
        for (literal, lang) in literals.zip(Lang::ALL.into_iter().cycle()) {
            texts.push((file.path.display().to_string(), lang, literal.to_owned()));
        }
    }
    for entry in Target::course().entries() {
        let table: toml::Value = toml::from_str(&entry.read().unwrap().0.text).unwrap();
        add_translated(&table, &entry.id, &mut texts);
    }
    for term in terms() {
        for lang in Lang::ALL {
            texts.push((term.name.en.clone(), lang, format!("{} {}", term.name.pick(lang), term.meaning.pick(lang))));
        }
    }
    texts
}

fn add_translated(value: &toml::Value, place: &str, texts: &mut Vec<(String, Lang, String)>) {
    for lang in Lang::ALL {
        if let Some(text) = value.get(lang.code()).and_then(toml::Value::as_str) {
            texts.push((place.to_owned(), lang, text.to_owned()));
        }
    }
    let in_table = value.as_table().into_iter().flat_map(|table| table.values());
    for inner in in_table.chain(value.as_array().into_iter().flatten()) {
        add_translated(inner, place, texts);
    }
}

/// Without the names of arguments and of quoted results, which no reader sees.
fn without_slots(text: &str) -> String {
    let unquoted: String =
        text.split("{{").map(|piece| piece.split_once("}}").map_or(piece, |(_, after)| after)).collect();
    let mut pieces = unquoted.split('{');
    let mut seen = pieces.next().unwrap().to_owned();
    for piece in pieces {
        seen += piece.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
    }
    seen.replace('\n', " ")
}

#[test]
fn every_text_uses_the_terms_of_the_field() {
    let texts = every_text();
    assert!(texts.len() > 2000);
    let mut faults = Vec::new();
    for (place, lang, text) in texts {
        // The first is the title that drill files were released with.
        let text = without_slots(&text).replace("Joint law", "").to_lowercase().replace("law of large numbers", "");
        let unwanted = lang.pick(["law", "laws", "margin", "margins"], ["phrase", "phrases", "marge", "marges"]);
        if let Some(word) = text.split(|c: char| !c.is_alphabetic()).find(|word| unwanted.contains(word)) {
            faults.push(format!("{place}: “{word}”"));
        }
    }
    faults.dedup();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
