//! What `explain` gives as JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::json::{statement, steps, write, write_fields};
use super::style::Style;
use crate::codec::CODECS;
use crate::exercise::glossary::{self, Term};
use crate::exercise::{Explained, Worked};
use crate::lang::Lang;
use crate::trace::Solution;

pub(super) fn contents(out: &mut dyn Write, lang: Lang) -> io::Result<()> {
    let mut codecs = Vec::new();
    for codec in CODECS {
        let variants: Vec<&str> = codec.method.variants.iter().map(|variant| variant.name).collect();
        codecs.push(json!({"codec": codec.name, "title": (codec.title)().to_string(lang), "variants": variants}));
    }
    let terms = glossary::terms().map(|term| json!({"name": term.name.pick(lang)})).collect();
    write_fields(out, &[("codecs", codecs), ("terms", terms)])
}

pub(super) fn term(out: &mut dyn Write, term: &Term, lang: Lang) -> io::Result<()> {
    let see: Vec<&String> = term.related().into_iter().map(|other| other.name.pick(lang)).collect();
    let fields = json!({
        "name": term.name.pick(lang),
        "names": term.every_name().collect::<Vec<_>>(),
        "meaning": term.meaning.text().to_string(lang),
        "sheets": term.sheets,
        "see": see,
        "codecs": term.codecs,
        "exercises": term.exercises,
    });
    write(out, "term", &fields)
}

fn chapters(solution: &Solution, lang: Lang) -> Vec<Value> {
    let mut chapters = Vec::new();
    for chapter in &solution.chapters {
        let rules: Vec<String> = chapter.rules().all().iter().map(|rule| rule.wording.to_string(lang)).collect();
        chapters.push(json!({"title": chapter.title().to_string(lang), "rules": rules}));
    }
    chapters
}

pub(super) fn method(out: &mut dyn Write, explained: &Explained, style: Style) -> io::Result<()> {
    let lang = style.look.lang;
    let mut variants = Vec::new();
    for (variant, worked) in &explained.examples {
        let solution = &worked.solutions[0];
        variants.push(json!({
            "name": variant.name,
            "title": (variant.title)().to_string(lang),
            "chapters": chapters(solution, lang),
            "statement": statement(worked, 0, style),
            "steps": steps(solution, lang).collect::<Vec<_>>(),
        }));
    }
    let codec = explained.codec;
    let fields = json!({
        "codec": codec.name,
        "title": (codec.title)().to_string(lang),
        "idea": (codec.method.idea)().to_string(lang),
        "cost": (codec.method.cost)().to_string(lang),
        "merits": (codec.method.merits)().to_string(lang),
        "variants": variants,
        "exercises": explained.exercises,
    });
    write(out, "method", &fields)
}

pub(super) fn rules(out: &mut dyn Write, worked: &Worked, lang: Lang) -> io::Result<()> {
    let mut parts = Vec::new();
    for (part, solution) in worked.exercise.parts.iter().zip(&worked.solutions) {
        let codec = part.problem.as_ref().map(|problem| problem.codec.name);
        parts.push(json!({"codec": codec, "chapters": chapters(solution, lang)}));
    }
    write(out, "parts", &parts)
}
