//! An author's text: in one language or both, and quoting results as `{{bits}}`.

use std::ops::Range;
use std::sync::Arc;

use super::Ask;
use crate::lang::{Lang, Text, files, text};
use crate::math::Notation;
use crate::problem::{Fault, Form, Raw};
use crate::trace::Value;

#[derive(Clone, Default)]
pub(crate) struct Prose {
    /// English, then French. A missing one is the other.
    texts: [String; 2],
    pub(super) missing: Option<Lang>,
    pub(super) span: Option<Range<usize>>,
}

/// `{{rate}}`, `{{2:rate}}` for that of part 2, `{{rate|decimal}}`.
pub(super) struct Quote<'a> {
    pub(super) part: Option<usize>,
    pub(super) ask: Ask,
    form: Option<&'a str>,
}

impl<'a> Quote<'a> {
    /// `None` for braces that hold no result's name, which stay as they are.
    fn parse(inside: &'a str) -> Option<Self> {
        let (inside, form) =
            inside.rsplit_once('|').map_or((inside, None), |(inside, form)| (inside, Some(form.trim())));
        let numbered = inside.split_once(':').and_then(|(part, ask)| Some((part.trim().parse().ok()?, ask)));
        let ask = Ask::parse(numbered.map_or(inside, |(_, ask)| ask).trim());
        let is_name = ask.result.starts_with(|c: char| c.is_ascii_alphabetic())
            && ask.result.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        is_name.then(|| Self { part: numbered.map(|(part, _)| part), ask, form })
    }

    fn show(&self, value: &Value) -> Result<Text, Text> {
        let shown = match self.form {
            None => Some(value.brief()),
            Some("decimal") => value.real().map(Text::Real),
            Some("percent") => value.real().map(|real| text!(Text::Rounded(100.0 * real, 1), files::percent())),
            Some("fraction") => value.number().map(|number| Text::Number(number.clone(), Notation::Fractions)),
            Some("length") => {
                value.as_digits().map(<[u8]>::len).or(value.items().map(|items| items.len())).map(Text::from)
            }
            Some(_) => None,
        };
        shown.ok_or_else(|| {
            files::bad_form(Text::excerpt(self.form.unwrap_or_default()), Text::code(self.ask.to_string()))
        })
    }
}

impl Prose {
    pub(super) fn read(raw: &Raw) -> Result<Self, Fault> {
        let mut texts = [None, None];
        match &raw.form {
            Form::Table(entries) => {
                for (key, text) in entries {
                    let name = key.as_str()?;
                    let slot = Lang::ALL.iter().position(|lang| lang.code().eq_ignore_ascii_case(name));
                    texts[slot.ok_or_else(|| key.fault(files::unknown_language(Text::excerpt(name))))?] =
                        Some(text.as_str()?.trim()).filter(|text| !text.is_empty());
                }
            }
            _ => texts = [Some(raw.as_str()?.trim()); 2],
        }
        let missing = Lang::ALL.into_iter().zip(texts).find(|(_, text)| text.is_none()).map(|(lang, _)| lang);
        let [en, fr] = texts;
        Ok(Self {
            texts: [en.or(fr), fr.or(en)].map(|text| text.unwrap_or_default().to_owned()),
            missing,
            span: raw.span.clone(),
        })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.texts[0].is_empty()
    }

    /// The same whatever the language, for telling that a question has changed.
    pub(super) fn english(&self) -> &str {
        &self.texts[0]
    }

    pub(super) fn as_written(&self) -> Text {
        Text::Translated(Arc::new(self.texts.clone().map(Text::plain)))
    }

    /// With an ellipsis for each quoted result.
    pub(super) fn unfilled(&self) -> Text {
        self.replace(|_| Ok("…".into())).unwrap_or_default()
    }

    /// With each quoted result in its place.
    pub(super) fn fill(&self, find: impl Fn(&Quote) -> Result<Value, Text>) -> Result<Text, Fault> {
        let halves =
            self.texts.iter().flat_map(|text| text.split("{{").skip(1)).filter_map(|rest| rest.split_once('}'));
        let mut unclosed =
            halves.filter(|(_, after)| !after.starts_with('}')).filter_map(|(inside, _)| Quote::parse(inside));
        if let Some(quote) = unclosed.find(|quote| find(quote).is_ok()) {
            let message = files::unclosed_quote(Text::code(quote.ask.to_string()));
            return Err(Fault { message, key: None, span: self.span.clone() });
        }
        self.replace(|quote| quote.show(&find(quote)?))
    }

    fn replace(&self, show: impl Fn(&Quote) -> Result<Text, Text>) -> Result<Text, Fault> {
        let fill = |mut rest: &str| {
            let mut parts = Vec::new();
            while let Some((before, (inside, after))) =
                rest.split_once("{{").and_then(|(before, rest)| Some((before, rest.split_once("}}")?)))
            {
                parts.push(Text::plain(before));
                parts.push(match Quote::parse(inside) {
                    Some(quote) => show(&quote)?,
                    None => Text::plain(["{{", inside, "}}"].concat()),
                });
                rest = after;
            }
            parts.push(Text::plain(rest));
            Ok(Text::Sequence(parts))
        };
        let placed = |message: Text| Fault { message, key: None, span: self.span.clone() };
        Ok(Text::Translated(Arc::new([fill(&self.texts[0]).map_err(placed)?, fill(&self.texts[1]).map_err(placed)?])))
    }
}
