//! Lifting code, formulas and quotes out of a text, so that Markdown sees only its words.

use std::collections::VecDeque;
use std::sync::Arc;

use super::quote::Quoted;
use super::template::{Expanded, Flaw};
use crate::lang::{
    BadFormula, DEEPEST_FORMULA, LONGEST_FORMULA, Latex, SLOT, Text, authoring as say, command_names, input,
};

/// Markdown would make links, tags, headings and quotations of these. Here they are only characters.
const ONLY_CHARACTERS: &str = "<>[]&#=~`";

/// What was lifted out.
pub(super) enum Span {
    Inline(Text),
    /// It takes lines of its own.
    Apart(Text),
}

pub(super) struct Lifted {
    /// With a `SLOT` for each span.
    pub(super) markdown: String,
    pub(super) spans: VecDeque<Span>,
}

struct Lifter<'a> {
    source: &'a str,
    at: usize,
    quotes: std::slice::Iter<'a, Quoted>,
    may_display: bool,
    lifted: Lifted,
}

/// A flaw's bytes are those of `expanded.source`.
pub(super) fn lift(expanded: &Expanded, may_display: bool) -> Result<Lifted, Flaw> {
    let lifted = Lifted { markdown: String::new(), spans: VecDeque::new() };
    let mut lifter = Lifter { source: &expanded.source, at: 0, quotes: expanded.quotes.iter(), may_display, lifted };
    while let Some(next) = lifter.rest().chars().next() {
        match next {
            '$' => lifter.formula()?,
            '`' => lifter.code(),
            '{' if lifter.rest().starts_with("{{") => return Err(lifter.flaw(say::not_a_quote(), 2)),
            '\\' if lifter.rest()[1..].starts_with(|c: char| c.is_ascii_punctuation()) => lifter.copy(2),
            SLOT => {
                let quoted = lifter.next_quote().in_words.clone();
                lifter.put(Span::Inline(quoted), SLOT.len_utf8());
            }
            _ => lifter.character(next),
        }
    }
    Ok(lifter.lifted)
}

impl<'a> Lifter<'a> {
    fn rest(&self) -> &'a str {
        &self.source[self.at..]
    }

    fn flaw(&self, message: Text, length: usize) -> Flaw {
        Flaw { message, at: self.at..self.at + length }
    }

    fn next_quote(&mut self) -> &'a Quoted {
        self.quotes.next().expect("each slot has its quote")
    }

    fn copy(&mut self, length: usize) {
        self.lifted.markdown += &self.rest()[..length];
        self.at += length;
    }

    fn character(&mut self, character: char) {
        if ONLY_CHARACTERS.contains(character) {
            self.lifted.markdown.push('\\');
        }
        self.copy(character.len_utf8());
    }

    fn put(&mut self, span: Span, length: usize) {
        self.lifted.markdown.push(SLOT);
        self.lifted.spans.push_back(span);
        self.at += length;
    }

    fn formula(&mut self) -> Result<(), Flaw> {
        let dollars = if self.rest().starts_with("$$") { "$$" } else { "$" };
        let opened = &self.rest()[dollars.len()..];
        let end =
            next_dollar(opened).filter(|&end| opened[end..].starts_with(dollars) && !opened[..end].contains("\n\n"));
        let source = &opened[..end.ok_or_else(|| self.flaw(say::lone_dollar(), dollars.len()))?];
        let quotes = source.matches(SLOT).map(|_| self.next_quote().in_formula.clone()).collect();
        let is_displayed = dollars == "$$" && self.may_display;
        let formula =
            Latex::new(source, quotes, is_displayed).map_err(|bad| self.bad_formula(bad, dollars.len(), source))?;
        let text = Text::Latex(Arc::new(formula));
        self.put(if is_displayed { Span::Apart(text) } else { Span::Inline(text) }, source.len() + 2 * dollars.len());
        Ok(())
    }

    fn bad_formula(&self, bad: BadFormula, dollars: usize, source: &str) -> Flaw {
        let message = match &bad {
            BadFormula::Unknown(command) => {
                let unknown = say::unknown_command(Text::excerpt(command)).then(suggestion(command));
                let start = self.at + dollars + source.find(command.as_str()).expect("it was read there");
                return Flaw { message: unknown, at: start..start + command.len() };
            }
            BadFormula::LacksArgument(command) => say::lacks_argument(Text::excerpt(command)),
            BadFormula::NeedsLetter(command) => say::needs_letter(Text::excerpt(command)),
            BadFormula::NeedsBracket(command) => say::needs_bracket(Text::excerpt(command)),
            BadFormula::Unmatched(sign) => say::unmatched(Text::excerpt(sign)),
            BadFormula::Control(control) => say::control_in_formula(Text::code(*control)),
            BadFormula::TooLong | BadFormula::TooDeep => say::formula_too_large(LONGEST_FORMULA, DEEPEST_FORMULA),
        };
        self.flaw(message, dollars)
    }

    /// Between two equal runs of backticks. Three or more, with lines of their own, keep their lines.
    fn code(&mut self) {
        let rest = self.rest();
        let opened = rest.trim_start_matches('`');
        let fence = &rest[..rest.len() - opened.len()];
        let Some(end) = opened.find(fence) else {
            fence.chars().for_each(|backtick| self.character(backtick));
            return;
        };
        let inside = &opened[..end];
        let span = match inside.split_once('\n') {
            Some((language, lines)) if fence.len() >= 3 && self.may_display && !language.contains(SLOT) => {
                let lines: Vec<Text> = lines.trim_end().lines().map(|line| self.code_line(line)).collect();
                Span::Apart(Text::join(lines, "\n"))
            }
            _ => Span::Inline(self.code_line(inside.replace('\n', " ").trim())),
        };
        self.put(span, inside.len() + 2 * fence.len());
    }

    fn code_line(&mut self, line: &str) -> Text {
        let mut parts = Vec::new();
        for (index, stretch) in line.split(SLOT).enumerate() {
            if index > 0 {
                parts.push(self.next_quote().in_formula.clone());
            }
            parts.push(Text::code(stretch));
        }
        Text::Sequence(parts)
    }
}

/// The first that no backslash escapes.
fn next_dollar(text: &str) -> Option<usize> {
    let mut is_escaped = false;
    for (at, c) in text.char_indices() {
        if c == '$' && !is_escaped {
            return Some(at);
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    None
}

/// The list of all commands is too long to give.
fn suggestion(command: &str) -> Text {
    let name = command.trim_start_matches('\\');
    let is_near = |known: &&str| name.len() > 3 && strsim::damerau_levenshtein(known, name) == 1;
    match command_names().find(is_near) {
        Some(known) => input::did_you_mean(Text::code(format!("\\{known}"))),
        None => say::see_commands(),
    }
}
