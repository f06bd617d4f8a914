//! A text of format 2, cut into its words, its quotes and its conditions.

use std::ops::Range;

use super::quote::{Quote, Quoted};
use crate::exercise::compute::Expression;
use crate::lang::{SLOT, Text, authoring as say};

const DEEPEST: usize = 8;

/// What is wrong at some bytes of a text.
pub(super) struct Flaw {
    pub(super) message: Text,
    pub(super) at: Range<usize>,
}

pub(super) enum Node {
    Words(Range<usize>),
    Quote(Quote, Range<usize>),
    Conditional(Conditional),
}

pub(super) struct Conditional {
    condition: Expression,
    /// Of its `{{if …}}`.
    at: Range<usize>,
    pub(super) then: Vec<Node>,
    otherwise: Option<Vec<Node>>,
}

enum Tag {
    Quote(Quote),
    If(Expression),
    Else,
    End,
}

fn tag(inside: &str) -> Result<Option<Tag>, Text> {
    let words = inside.trim();
    if let Some(condition) = words.strip_prefix("if").filter(|after| after.starts_with(char::is_whitespace)) {
        return Ok(Some(Tag::If(Expression::parse(condition)?)));
    }
    Ok(match words {
        "else" => Some(Tag::Else),
        "end" => Some(Tag::End),
        _ => Quote::parse(inside)?.map(Tag::Quote),
    })
}

/// Each tag with its bytes. In `\frac{{{a}}}{2}` the first brace is the formula's.
fn tags(text: &str) -> Result<Vec<(Tag, Range<usize>)>, Flaw> {
    let mut tags = Vec::new();
    let mut start = 0;
    while let Some(offset) = text[start..].find("{{") {
        let open = start + offset;
        let opened = &text[open + 2..];
        let inside = &opened[..opened.find(['{', '}']).unwrap_or(opened.len())];
        let at = open..open + inside.len() + 4;
        start = open + 1;
        if opened[inside.len()..].starts_with("}}")
            && let Some(tag) = tag(inside).map_err(|message| Flaw { message, at: at.clone() })?
        {
            start = at.end;
            tags.push((tag, at));
        }
    }
    Ok(tags)
}

pub(super) fn parse(text: &str) -> Result<Vec<Node>, Flaw> {
    let mut nodes = Vec::new();
    // Each open conditional, with the nodes that came before it.
    let mut open: Vec<(Conditional, Vec<Node>)> = Vec::new();
    let mut start = 0;
    for (tag, at) in tags(text)? {
        nodes.push(Node::Words(start..at.start));
        start = at.end;
        let stray = || Flaw { message: say::stray_tag(Text::excerpt(&text[at.clone()])), at: at.clone() };
        match tag {
            Tag::Quote(quote) => nodes.push(Node::Quote(quote, at)),
            Tag::If(_) if open.len() == DEEPEST => return Err(Flaw { message: say::conditions_too_deep(DEEPEST), at }),
            Tag::If(condition) => {
                open.push((
                    Conditional { condition, at, then: Vec::new(), otherwise: None },
                    std::mem::take(&mut nodes),
                ));
            }
            Tag::Else => {
                let (conditional, _) =
                    open.last_mut().filter(|(last, _)| last.otherwise.is_none()).ok_or_else(stray)?;
                conditional.then = std::mem::take(&mut nodes);
                conditional.otherwise = Some(Vec::new());
            }
            Tag::End => {
                let (mut conditional, before) = open.pop().ok_or_else(stray)?;
                let branch = conditional.otherwise.as_mut().unwrap_or(&mut conditional.then);
                *branch = std::mem::replace(&mut nodes, before);
                nodes.push(Node::Conditional(conditional));
            }
        }
    }
    if let Some((conditional, _)) = open.pop() {
        return Err(Flaw { message: say::unended(Text::code("{{end}}")), at: conditional.at });
    }
    nodes.push(Node::Words(start..text.len()));
    Ok(nodes)
}

/// What decides a text's conditions, and gives its quotes their values.
pub(super) struct Values<'a> {
    pub(super) holds: &'a dyn Fn(&Expression) -> Result<bool, Text>,
    pub(super) quoted: &'a dyn Fn(&Quote) -> Result<Quoted, Text>,
}

/// A text with its conditions decided, and a `SLOT` for each quote.
#[derive(Default)]
pub(super) struct Expanded {
    pub(super) source: String,
    pub(super) quotes: Vec<Quoted>,
    /// Where each stretch of `source` starts, and where it started in the text.
    origins: Vec<(usize, usize)>,
    /// The conditions that failed, and have nothing to say instead.
    pub(super) dropped: Vec<Range<usize>>,
    /// Whether what was just left out began its line.
    has_emptied_line: bool,
}

impl Expanded {
    pub(super) fn add(&mut self, text: &str, nodes: &[Node], values: &Values) -> Result<(), Flaw> {
        for node in nodes {
            match node {
                Node::Words(range) => self.add_words(&text[range.clone()], range.start),
                Node::Quote(quote, at) => {
                    self.quotes.push((values.quoted)(quote).map_err(|message| Flaw { message, at: at.clone() })?);
                    self.source.push(SLOT);
                }
                Node::Conditional(Conditional { condition, at, then, otherwise }) => {
                    let holds = (values.holds)(condition).map_err(|message| Flaw { message, at: at.clone() })?;
                    match (holds, otherwise) {
                        (true, _) => self.add(text, then, values)?,
                        (false, Some(otherwise)) => self.add(text, otherwise, values)?,
                        (false, None) => self.leave_out(at),
                    }
                }
            }
        }
        Ok(())
    }

    fn leave_out(&mut self, condition: &Range<usize>) {
        self.dropped.push(condition.clone());
        self.has_emptied_line = self.source.trim_end_matches([' ', '\t']).ends_with('\n');
    }

    fn add_words(&mut self, mut words: &str, mut origin: usize) {
        // A blank line would start a paragraph.
        if std::mem::take(&mut self.has_emptied_line)
            && let Some(next_line) = words.trim_start_matches([' ', '\t']).strip_prefix('\n')
        {
            self.source.truncate(self.source.trim_end_matches([' ', '\t']).len());
            origin += words.len() - next_line.len();
            words = next_line;
        }
        self.origins.push((self.source.len(), origin));
        self.source += words;
        // An author may have typed that very character.
        self.quotes.extend(words.matches(SLOT).map(|slot| Quoted::from(Text::plain(slot))));
    }

    /// The place in the text of some of the words in `source`.
    pub(super) fn origin(&self, at: &Range<usize>) -> Range<usize> {
        let (start, origin) = self.origins.iter().rfind(|(start, _)| *start <= at.start).copied().unwrap_or_default();
        let first = origin + at.start - start;
        first..first + at.len()
    }
}
