//! What `explain` prints: a codec's method, the rules of an exercise, an entry of the glossary, or the list of them.

use std::io::{self, Write};

use super::block::Block;
use super::document::Document;
use super::handout::problem_in_words;
use super::style::{Format, Style};
use super::{explanation_json as json, steps};
use crate::codec::CODECS;
use crate::exercise::glossary::{self, Term};
use crate::exercise::{Explained, Setting, Worked, sheet_title};
use crate::lang::{Joint, Lang, Text, common, explain as say, text};
use crate::problem::{Codec, Variant};
use crate::trace::{Rules, Solution};

pub(crate) fn contents(out: &mut dyn Write, style: Style) -> io::Result<()> {
    if style.format == Format::Json {
        return json::contents(out, style.look.lang);
    }
    Document::write(out, style, &say::contents(), |document| {
        document.add(Block::Paragraph(say::how_to_ask()))?;
        document.add(Block::Heading(2, say::methods()))?;
        document.add(Block::Facts(CODECS.iter().map(|codec| (Text::code(codec.name), summary(codec))).collect()))?;
        document.add(Block::Heading(2, say::glossary()))?;
        for topic in glossary::topics() {
            document.add(Block::Heading(3, topic.title.text()))?;
            document.add(Block::Paragraph(names(topic.terms.iter())))?;
        }
        Ok(())
    })
}

fn summary(codec: &Codec) -> Text {
    let variants = codec.method.variants;
    let names = Text::List(variants.iter().map(|variant| Text::code(variant.name)).collect(), Joint::Comma);
    text!((codec.title)(), ".").then_if(variants.len() > 1, || say::variants(names))
}

fn names<'a>(terms: impl Iterator<Item = &'a Term>) -> Text {
    Text::join(terms.map(|term| term.name.text()), "\u{a0}· ")
}

fn codes(items: impl IntoIterator<Item = impl Into<String>>) -> Text {
    Text::List(items.into_iter().map(Text::code).collect(), Joint::Comma)
}

/// Those that have nothing to say are left out.
fn facts<const N: usize>(facts: [(Text, Text); N]) -> Block {
    Block::Facts(facts.into_iter().filter(|(_, value)| !value.is_empty()).collect())
}

pub(crate) fn term(out: &mut dyn Write, term: &Term, style: Style) -> io::Result<()> {
    let lang = style.look.lang;
    if style.format == Format::Json {
        return json::term(out, term, lang);
    }
    let other_names = |lang: Lang| Text::List(term.also.pick(lang).iter().map(Text::plain).collect(), Joint::Comma);
    let other_lang = lang.pick(Lang::Fr, Lang::En);
    let sheets = Text::List(term.sheets.iter().map(|sheet| sheet_title(sheet)).collect(), Joint::Comma);
    Document::write(out, style, &term.name.text(), |document| {
        document.add(Block::Paragraph(term.meaning.text()))?;
        document.add(facts([
            (say::also_called(), other_names(lang)),
            (
                say::in_other_language(),
                Text::join([Text::plain(term.name.pick(other_lang)), other_names(other_lang)], ", "),
            ),
            (say::sheets(), sheets),
            (say::see_also(), names(term.related().into_iter())),
            (say::methods(), codes(term.codecs.iter().map(|codec| format!("bitslate explain {codec}")))),
            (say::exercises(), codes(&term.exercises)),
        ]))
    })
}

pub(crate) fn method(out: &mut dyn Write, explained: &Explained, style: Style) -> io::Result<()> {
    if style.format == Format::Json {
        return json::method(out, explained, style);
    }
    let codec = explained.codec;
    let (variant, worked) = &explained.examples[0];
    let title =
        if explained.is_one_variant { common::labelled((codec.title)(), (variant.title)()) } else { (codec.title)() };
    Document::write(out, style, &title, |document| {
        document.add(Block::Paragraph(explained.definition.map(|term| term.meaning.text()).into()))?;
        document.add(Block::Paragraph((codec.method.idea)()))?;
        document.add(Block::Note(say::cost(), (codec.method.cost)()))?;
        document.add(Block::Note(say::merits(), (codec.method.merits)()))?;
        document.add(Block::Heading(2, say::example()))?;
        problem_in_words(document, worked.in_words(0, Setting::Example))?;
        for chapter in &worked.solutions[0].chapters {
            document.add(Block::Heading(3, chapter.title()))?;
            document.add(Block::Rules(chapter.rules()))?;
            steps::tell_every_step(document, chapter.as_ref())?;
        }
        other_variants(document, explained)?;
        document.add(Block::Heading(2, say::further()))?;
        document.add(facts([
            (say::terms(), names(explained.terms.iter().copied())),
            (say::exercises(), codes(&explained.exercises)),
            (say::drill(), Text::code(format!("bitslate drill {} | bitslate solve - --questions", codec.name))),
        ]))
    })
}

/// The rules in which they differ. Each has its own worked example, for the asking.
fn other_variants(document: &mut Document, explained: &Explained) -> io::Result<()> {
    let [(_, first), others @ ..] = &explained.examples[..] else { return Ok(()) };
    if others.is_empty() {
        return Ok(());
    }
    let mut printed: Vec<Rules> = first.solutions[0].chapters.iter().map(|chapter| chapter.rules()).collect();
    document.add(Block::Heading(2, say::other_variants()))?;
    for (variant, worked) in others {
        document.add(Block::Heading(3, (variant.title)()))?;
        new_rules(document, &worked.solutions[0], 4, &mut printed)?;
        document.add(Block::Paragraph(say::see_variant(command(explained.codec, variant))))?;
    }
    Ok(())
}

fn command(codec: &Codec, variant: &Variant) -> Text {
    Text::code(format!("bitslate explain {} {}", codec.name, variant.name))
}

fn new_rules(document: &mut Document, solution: &Solution, level: usize, printed: &mut Vec<Rules>) -> io::Result<()> {
    for chapter in &solution.chapters {
        let rules = chapter.rules();
        if !printed.iter().any(|earlier| earlier.reads_as(&rules)) {
            document.add(Block::Heading(level, chapter.title()))?;
            document.add(Block::Rules(rules.clone()))?;
            printed.push(rules);
        }
    }
    Ok(())
}

/// The rules under an exercise's own conventions, and nothing of its solution.
pub(crate) fn rules(out: &mut dyn Write, worked: &Worked, style: Style) -> io::Result<()> {
    if style.format == Format::Json {
        return json::rules(out, worked, style.look.lang);
    }
    Document::write(out, style, &say::method_of(worked.exercise.title()), |document| {
        let mut printed: Vec<Rules> = Vec::new();
        let mut introduced = Vec::new();
        for (index, (part, solution)) in worked.exercise.parts.iter().zip(&worked.solutions).enumerate() {
            let Some(problem) = &part.problem else { continue };
            let is_printed = |rules: Rules| printed.iter().any(|earlier| earlier.reads_as(&rules));
            if solution.chapters.iter().all(|chapter| is_printed(chapter.rules())) {
                continue;
            }
            let is_one_of_several = worked.solutions.len() > 1;
            if is_one_of_several {
                document.add(Block::Heading(2, common::labelled(worked.part_label(index), (problem.codec.title)())))?;
            }
            if !introduced.contains(&problem.codec.name) {
                introduced.push(problem.codec.name);
                document.add(Block::Paragraph((problem.codec.method.idea)()))?;
            }
            new_rules(document, solution, 2 + usize::from(is_one_of_several), &mut printed)?;
        }
        let commands = introduced.iter().map(|codec| format!("bitslate explain {codec}"));
        document.add(Block::Paragraph(if introduced.is_empty() {
            say::no_method()
        } else {
            say::see_variant(codes(commands))
        }))
    })
}
