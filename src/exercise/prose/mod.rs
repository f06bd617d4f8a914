//! An author's text: in one language or both, with what it quotes, and from format 2 its conditions and markup.

mod markdown;
mod place;
mod plain;
mod quote;
mod spans;
mod template;

use std::ops::Range;
use std::sync::Arc;

pub(super) use quote::Quote;
use template::{Expanded, Flaw, Node, Values};

use super::compute::{Condition, Expression, Reference, Scope};
use super::file::{TextFile, Version};
use crate::lang::{Lang, Text, authoring as say, files};
use crate::problem::{Fault, Form, Raw};

/// How many remarks of one kind a text gets. Placing each takes a pass over it.
pub(super) const MOST_IN_A_TEXT: usize = 20;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Layout {
    #[default]
    Paragraphs,
    /// A title or a credit.
    Line,
}

#[derive(Clone, Default)]
pub(crate) struct Prose {
    /// English, then French. A missing one is the other.
    wordings: [Arc<Wording>; 2],
    /// The condition of the whole text.
    condition: Option<Condition>,
    pub(super) missing: Option<Lang>,
    pub(super) span: Option<Range<usize>>,
}

/// A text in one language.
#[derive(Default)]
pub(super) struct Wording {
    text: String,
    /// `None` in format 1.
    nodes: Option<Vec<Node>>,
    layout: Layout,
    /// Its file, and its bytes there with their quotation marks.
    origin: Option<(Arc<TextFile>, Range<usize>)>,
}

/// A text with its quotes in their places.
#[derive(Default)]
pub(super) struct Filled {
    pub(super) text: Text,
    /// What was left out, as its condition fails.
    pub(super) dropped: Vec<Fault>,
}

/// What a text says whatever the data, each thing with its place in the wording.
#[derive(Default)]
pub(super) struct Unconditional<'a> {
    pub(super) words: Vec<(&'a str, usize)>,
    pub(super) quotes: Vec<(Quote, Range<usize>)>,
}

impl Prose {
    pub(super) fn read(raw: &Raw, file: &Arc<TextFile>, version: Version, layout: Layout) -> Result<Self, Fault> {
        let read = |raw: &Raw| Wording::read(raw, file, version, layout).map(Arc::new);
        let mut prose = Self { span: raw.span.clone(), ..Self::default() };
        let Form::Table(entries) = &raw.form else {
            let wording = read(raw)?;
            return Ok(Self { wordings: [wording.clone(), wording], ..prose });
        };
        let mut wordings = [None, None];
        for (key, value) in entries {
            let name = key.as_str()?;
            if version == Version::Two && name.eq_ignore_ascii_case("if") {
                prose.condition = Some(Condition::read(value)?);
                continue;
            }
            let slot = Lang::ALL.iter().position(|lang| lang.code().eq_ignore_ascii_case(name));
            let slot = slot.ok_or_else(|| key.fault(files::unknown_language(Text::excerpt(name))))?;
            wordings[slot] = Some(read(value)?).filter(|wording| !wording.is_empty());
        }
        prose.missing =
            Lang::ALL.into_iter().zip(&wordings).find(|(_, wording)| wording.is_none()).map(|(lang, _)| lang);
        let [en, fr] = wordings;
        prose.wordings = [en.clone().or(fr.clone()), fr.or(en)].map(Option::unwrap_or_default);
        Ok(prose)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.wordings[0].is_empty()
    }

    /// The same whatever the language, for telling that a question has changed.
    pub(super) fn english(&self) -> &str {
        self.wordings[0].text.trim()
    }

    pub(super) fn as_written(&self) -> Text {
        Text::Translated(Arc::new(self.wordings.clone().map(|wording| Text::plain(wording.text.trim()))))
    }

    /// One if it is the same in both languages.
    pub(super) fn wordings(&self) -> &[Arc<Wording>] {
        let [en, fr] = &self.wordings;
        if Arc::ptr_eq(en, fr) { &self.wordings[..1] } else { &self.wordings }
    }

    pub(super) fn is_conditional(&self) -> bool {
        self.condition.is_some()
    }

    /// Whether it shows a value that passes `is_wanted`, in both languages and whatever the data.
    pub(super) fn always_quotes(&self, is_wanted: impl Fn(&Reference) -> bool) -> bool {
        let shows = |wording: &Arc<Wording>| {
            let quotes = wording.unconditional().quotes;
            wording.nodes.is_some() && quotes.iter().any(|(quote, _)| quote.reveals().is_some_and(&is_wanted))
        };
        !self.is_conditional() && self.wordings.iter().all(shows)
    }

    /// With an ellipsis for each quote that is out of reach. A condition that is, is taken to fail.
    pub(super) fn sketch(&self, scope: &Scope, part: usize) -> Text {
        let holds = |condition: &Expression| Ok(scope.holds(condition, part).unwrap_or(false));
        let quoted = |quote: &Quote| Ok(quote.work_out(scope, part).unwrap_or_else(|_| Text::from("…").into()));
        let sketch = |wording: &Arc<Wording>| match &wording.nodes {
            Some(nodes) => wording.set(nodes, &Values { holds: &holds, quoted: &quoted }).unwrap_or_default().text,
            None => plain::filled(&wording.text, |_| Ok("…".into())).unwrap_or_default(),
        };
        if self.condition.as_ref().is_some_and(|condition| !scope.meets(condition, part).unwrap_or(false)) {
            return Text::Empty;
        }
        Text::Translated(Arc::new(self.wordings.each_ref().map(sketch)))
    }

    /// As `fill`, and tries the branches that are not taken: a mistake must not wait for other data to show.
    pub(super) fn first_fill(&self, scope: &Scope, part: usize) -> Result<Filled, Fault> {
        self.wordings().iter().try_for_each(|wording| wording.try_both_branches())?;
        self.fill(scope, part)
    }

    pub(super) fn fill(&self, scope: &Scope, part: usize) -> Result<Filled, Fault> {
        if let Some(condition @ Condition { written, .. }) = &self.condition
            && !scope.meets(condition, part)?
        {
            let dropped = written.fault(say::text_dropped(Text::excerpt(written.as_str()?)));
            return Ok(Filled { text: Text::Empty, dropped: vec![dropped] });
        }
        let [en, fr] = [self.wordings[0].fill(scope, part)?, self.wordings[1].fill(scope, part)?];
        // The French has the same conditions as a rule, and one word about each is enough.
        let dropped = if fr.dropped.len() > en.dropped.len() { fr.dropped } else { en.dropped };
        Ok(Filled { text: Text::Translated(Arc::new([en.text, fr.text])), dropped })
    }
}

#[cfg(test)]
impl Prose {
    pub(super) fn typed_words(&self, scope: &Scope, part: usize) -> String {
        let holds = |condition: &Expression| scope.holds(condition, part);
        let mut expanded = Expanded::default();
        if self.condition.as_ref().is_none_or(|condition| scope.meets(condition, part).unwrap()) {
            for wording in self.wordings() {
                let values = Values { holds: &holds, quoted: &|_| Ok(Text::Empty.into()) };
                assert!(expanded.add(&wording.text, wording.nodes.as_deref().unwrap_or_default(), &values).is_ok());
                expanded.source.push('\n');
            }
        }
        expanded.source
    }
}

impl Wording {
    fn read(raw: &Raw, file: &Arc<TextFile>, version: Version, layout: Layout) -> Result<Self, Fault> {
        let origin = raw.span.clone().map(|span| (file.clone(), span));
        if version == Version::One {
            return Ok(Self { text: raw.as_str()?.trim().to_owned(), nodes: None, layout, origin });
        }
        let mut wording = Self { text: raw.as_str()?.to_owned(), nodes: None, layout, origin };
        if let Some((file, span)) = &wording.origin {
            place::refuse_eaten_backslash(&file.text, span)?;
        }
        wording.nodes = Some(template::parse(&wording.text).map_err(|flaw| wording.fault(flaw.message, flaw.at))?);
        Ok(wording)
    }

    fn is_empty(&self) -> bool {
        self.text.trim().is_empty()
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// A fault at some bytes of the text, placed in the file.
    pub(super) fn fault(&self, message: Text, at: Range<usize>) -> Fault {
        let span = self.origin.as_ref().map(|(file, span)| place::in_file(&file.text, span, &self.text, at));
        Fault { message, key: None, span }
    }

    pub(super) fn unconditional(&self) -> Unconditional<'_> {
        let parsed_here;
        let nodes = match &self.nodes {
            Some(nodes) => nodes,
            None => {
                parsed_here = template::parse(&self.text).unwrap_or_default();
                &parsed_here
            }
        };
        let mut said = Unconditional::default();
        for node in nodes {
            match node {
                Node::Words(range) => said.words.push((&self.text[range.clone()], range.start)),
                Node::Quote(quote, at) => said.quotes.push((quote.clone(), at.clone())),
                Node::Conditional(_) => {}
            }
        }
        said
    }

    fn fill(&self, scope: &Scope, part: usize) -> Result<Filled, Fault> {
        let Some(nodes) = &self.nodes else {
            let text = self.fill_plain(scope, part).map_err(|message| self.fault(message, 0..0))?;
            return Ok(Filled { text, dropped: Vec::new() });
        };
        let holds = |condition: &Expression| scope.holds(condition, part);
        self.set(nodes, &Values { holds: &holds, quoted: &|quote| quote.work_out(scope, part) })
    }

    fn try_both_branches(&self) -> Result<(), Fault> {
        let nodes = self.nodes.as_deref().unwrap_or_default();
        if nodes.iter().any(|node| matches!(node, Node::Conditional(_))) {
            for truth in [true, false] {
                self.set(nodes, &Values { holds: &|_| Ok(truth), quoted: &|_| Ok(Text::from("…").into()) })?;
            }
        }
        Ok(())
    }

    fn fill_plain(&self, scope: &Scope, part: usize) -> Result<Text, Text> {
        if let Some(meant) = plain::unclosed(&self.text).iter().find(|name| scope.result(name, part).is_ok()) {
            return Err(files::unclosed_quote(Text::code(meant.ask.to_string())));
        }
        plain::filled(&self.text, |quote| match &quote.expression {
            Expression::Reference(reference) => quote.show(&scope.result(reference, part)?),
            _ => unreachable!("format 1 quotes only names"),
        })
    }

    fn set(&self, nodes: &[Node], values: &Values) -> Result<Filled, Fault> {
        let mut expanded = Expanded::default();
        expanded.add(&self.text, nodes, values).map_err(|flaw| self.fault(flaw.message, flaw.at))?;
        let placed = |flaw: Flaw| self.fault(flaw.message, expanded.origin(&flaw.at));
        let lifted = spans::lift(&expanded, self.layout == Layout::Paragraphs).map_err(placed)?;
        let text = match self.layout {
            Layout::Paragraphs => markdown::paragraphs(lifted),
            Layout::Line => markdown::one_line(lifted),
        };
        let dropped =
            |at: &Range<usize>| self.fault(say::sentence_dropped(Text::excerpt(&self.text[at.clone()])), at.clone());
        Ok(Filled {
            text: text.map_err(|message| self.fault(message, 0..0))?,
            dropped: expanded.dropped.iter().take(MOST_IN_A_TEXT).map(dropped).collect(),
        })
    }
}
