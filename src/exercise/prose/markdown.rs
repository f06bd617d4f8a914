//! The paragraphs, emphasis and lists of a text.

use std::collections::VecDeque;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::spans::{Lifted, Span};
use crate::lang::{Mark, SLOT, Text, authoring as say};

/// LaTeX has few levels of lists, and a handout takes some for itself.
const DEEPEST_LIST: usize = 3;
const DEEPEST: usize = 12;

/// What comes between the last words and the next, from the least.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
enum Break {
    #[default]
    None,
    Space,
    Line,
    Paragraph,
}

/// The text, or an emphasis, a list or an item that is still open in it.
#[derive(Default)]
struct Frame {
    mark: Option<Mark>,
    parts: Vec<Text>,
    /// For a numbered list.
    next_number: Option<u64>,
}

struct Builder {
    spans: VecDeque<Span>,
    frames: Vec<Frame>,
    pending: Break,
    /// After a list or a displayed formula, which has space around it already.
    is_after_block: bool,
}

pub(super) fn paragraphs(lifted: Lifted) -> Result<Text, Text> {
    let mut builder = Builder::new(lifted.spans);
    builder.read(&without_margin(&lifted.markdown), 0)?;
    Ok(builder.finish())
}

/// For a title, in which `1.` starts no list.
pub(super) fn one_line(mut lifted: Lifted) -> Result<Text, Text> {
    lifted.spans.push_front(Span::Inline(Text::Empty));
    let line = lifted.markdown.trim().replace(['\n', '\r'], " ");
    let lead = if line.starts_with(['*', '_']) { format!("{SLOT} ") } else { SLOT.into() };
    let mut builder = Builder::new(lifted.spans);
    builder.read(&(lead + &line), 0)?;
    Ok(builder.finish())
}

/// A text may be indented as a whole, to sit well in its file.
fn without_margin(text: &str) -> String {
    let indent = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let margin = text.lines().filter(|line| indent(line) < line.len()).map(indent).min().unwrap_or(0);
    text.lines().map(|line| line.get(margin..).unwrap_or_default()).collect::<Vec<_>>().join("\n")
}

impl Builder {
    fn new(spans: VecDeque<Span>) -> Self {
        Self { spans, frames: vec![Frame::default()], pending: Break::None, is_after_block: false }
    }

    fn finish(mut self) -> Text {
        Text::Sequence(self.frames.swap_remove(0).parts)
    }

    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the text's own is never closed")
    }

    /// `indents` counts the indented blocks around it. Markdown takes those for code; here they are words like any other.
    fn read(&mut self, markdown: &str, indents: usize) -> Result<(), Text> {
        let mut indented: Option<String> = None;
        for event in Parser::new(markdown) {
            if self.frames.len() + indents > DEEPEST {
                return Err(say::markup_too_deep(DEEPEST_LIST));
            }
            match event {
                Event::Start(Tag::CodeBlock(_)) => indented = Some(String::new()),
                Event::End(TagEnd::CodeBlock) => {
                    self.read(&without_margin(&indented.take().unwrap_or_default()), indents + 1)?
                }
                Event::Text(words) => match &mut indented {
                    Some(block) => *block += &words,
                    None => self.words(&words),
                },
                Event::Start(tag) => self.start(&tag)?,
                Event::End(TagEnd::Emphasis | TagEnd::Strong) => self.close(),
                Event::End(TagEnd::Item | TagEnd::List(_)) => self.close_block(),
                Event::SoftBreak => self.wait(Break::Space),
                Event::HardBreak => self.wait(Break::Line),
                _ => self.wait(Break::Paragraph),
            }
        }
        Ok(())
    }

    fn start(&mut self, tag: &Tag) -> Result<(), Text> {
        match tag {
            Tag::Emphasis => self.open(Mark::Emphasis),
            Tag::Strong => self.open(Mark::Strong),
            Tag::List(first) => {
                let lists = self.frames.iter().filter(|frame| matches!(frame.mark, Some(Mark::List { .. })));
                if lists.count() == DEEPEST_LIST {
                    return Err(say::markup_too_deep(DEEPEST_LIST));
                }
                self.pending = Break::Line;
                self.open(Mark::List { is_numbered: first.is_some() });
                self.frame().next_number = *first;
            }
            Tag::Item => {
                let number = self.frame().next_number;
                self.frame().next_number = number.map(|number| number + 1);
                self.pending = Break::None;
                self.open(Mark::Item(number));
            }
            _ => self.wait(Break::Paragraph),
        }
        Ok(())
    }

    fn wait(&mut self, wanted: Break) {
        if wanted > self.pending {
            self.pending = wanted;
        }
    }

    /// A break is only written between two things, so a sentence that was left out leaves no hole.
    fn add(&mut self, part: Text) {
        if !part.is_empty() {
            self.write_break();
            self.frame().parts.push(part);
        }
    }

    fn write_break(&mut self) {
        let pending = std::mem::take(&mut self.pending);
        let is_after_block = std::mem::take(&mut self.is_after_block);
        let joint = match pending {
            _ if self.frame().parts.is_empty() => return,
            _ if is_after_block => "\n",
            Break::None => return,
            Break::Space => " ",
            Break::Line => "\n",
            Break::Paragraph => "\n\n",
        };
        self.frame().parts.push(joint.into());
    }

    fn open(&mut self, mark: Mark) {
        self.write_break();
        self.frames.push(Frame { mark: Some(mark), ..Frame::default() });
    }

    fn close(&mut self) {
        let Frame { mark, parts, .. } = self.frames.pop().expect("it was opened");
        self.frame().parts.push(Text::Marked(mark.expect("only the text's own has none"), parts));
    }

    fn close_block(&mut self) {
        self.is_after_block = matches!(self.frame().mark, Some(Mark::List { .. }));
        self.close();
    }

    fn words(&mut self, words: &str) {
        for (index, stretch) in words.split(SLOT).enumerate() {
            if index > 0 {
                self.span();
            }
            let spaced: Vec<&str> = stretch.split([' ', '\t']).filter(|word| !word.is_empty()).collect();
            if stretch.starts_with([' ', '\t']) {
                self.wait(Break::Space);
            }
            self.add(Text::plain(spaced.join(" ")));
            if stretch.ends_with([' ', '\t']) {
                self.wait(Break::Space);
            }
        }
    }

    fn span(&mut self) {
        match self.spans.pop_front().expect("each slot has its span") {
            Span::Inline(text) => self.add(text),
            Span::Apart(text) => {
                self.pending = Break::Line;
                self.add(text);
                self.is_after_block = true;
            }
        }
    }
}
