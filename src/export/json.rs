//! JSON, which is the same in every language but for its sentences.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::json;

use super::style::{Detail, Style};
use crate::exercise::{Ask, Comparison, Passage, Setting, Worked};
use crate::lang::{Lang, Text};
use crate::math::Number;
use crate::trace::{Chapter, Solution, Value};

const VERSION: u8 = 1;

/// Serialises what an iterator gives as it comes, since a result or a trace can have millions of items.
struct Each<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Each<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

struct Exact(Number);

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_u64() {
            Some(integer) => serializer.serialize_u64(integer),
            None => serializer.collect_str(&self.0),
        }
    }
}

struct Data(Value);

impl Serialize for Data {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.0 {
            Value::Bool(boolean) => serializer.serialize_bool(*boolean),
            Value::Exact(number, _) => Exact(number.clone()).serialize(serializer),
            Value::Real(_) | Value::Typed(_) => match self.0.real().filter(|real| real.is_finite()) {
                Some(real) => serializer.serialize_f64(real + 0.0),
                None => serializer.serialize_str("inf"),
            },
            Value::Interval(interval, _) => <[Number; 2]>::from(interval.bounds()).map(Exact).serialize(serializer),
            Value::Word(digits) => serializer.collect_str(digits),
            Value::Stream(words) => serializer.collect_str(&words.digits),
            Value::Expansion(head, period) => serializer.serialize_str(&Value::expansion_string(head, period)),
            Value::Name(name) => serializer.serialize_str(&name.text),
            Value::Spelt(symbols) => {
                let names = || symbols.iter().filter_map(|symbol| Some(symbol.as_name()?.text.clone()));
                let joint = if names().any(|name| name.chars().nth(1).is_some()) { " " } else { "" };
                serializer.serialize_str(&names().reduce(|text, name| text + joint + &name).unwrap_or_default())
            }
            Value::Tuple(items) => serializer.collect_seq(items.iter().cloned().map(Data)),
            Value::Message(items) | Value::List(items) => serializer.collect_seq(items.iter().map(Data)),
            Value::Map(map) => serializer.collect_map(map.iter().map(|(name, value)| (name.text, Data(value)))),
        }
    }
}

struct Results<'a>(&'a Solution, Option<&'a [Ask]>);

impl Serialize for Results<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.1 {
            Some(asks) => serializer
                .collect_map(asks.iter().filter_map(|ask| Some((ask.to_string(), Data(ask.find(self.0).ok()?))))),
            None => serializer.collect_map(self.0.results().map(|(output, value)| (output.name, Data(value.clone())))),
        }
    }
}

struct Part<'a> {
    worked: &'a Worked,
    index: usize,
    /// The only results to give.
    asks: Option<&'a [Ask]>,
    style: Style,
}

impl Serialize for Part<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (solution, lang, detail) = (&self.worked.solutions[self.index], self.style.look.lang, self.style.detail);
        let mut map = serializer.serialize_map(None)?;
        let part = &self.worked.exercise.parts[self.index];
        let hidden = self.worked.hidden(self.index);
        map.serialize_entry("codec", &part.problem.as_ref().map(|problem| problem.codec.name))?;
        // A switch is a boolean, and a width a number.
        let typed = |value: &str| serde_json::from_str(value).unwrap_or_else(|_| json!(value));
        let conventions: serde_json::Map<_, _> = solution
            .conventions
            .iter()
            .filter(|convention| detail != Detail::Questions || (convention.set && !hidden.contains(&convention.key)))
            .map(|convention| (convention.key.to_owned(), typed(&convention.value)))
            .collect();
        map.serialize_entry("conventions", &conventions)?;
        if detail == Detail::Questions {
            let questions = self.worked.questions_of(self.index).map(|(number, question)| {
                let ask = question.asked.as_ref().map(|(ask, _)| ask.to_string());
                json!({"number": number, "ask": ask, "sentence": question.prompt.to_string(lang), "hint": question.hint.to_string(lang), "points": Exact(question.worth())})
            });
            let inputs = part.problem.iter().flat_map(|problem| problem.inputs());
            let shown = inputs.filter(|(key, _)| !hidden.contains(&key.name));
            let keys: serde_json::Map<_, _> =
                shown.map(|(key, raw)| (key.name.to_owned(), json!(raw.to_typed()))).collect();
            map.serialize_entry("keys", &keys)?;
            map.serialize_entry("statement", &statement(self.worked, self.index, self.style))?;
            map.serialize_entry("questions", &questions.collect::<Vec<_>>())?;
            return map.end();
        }
        map.serialize_entry("results", &Results(solution, self.asks))?;
        map.serialize_entry("steps", &Each(|| steps(solution, lang)))?;
        if !solution.notes.is_empty() {
            map.serialize_entry("notes", &solution.notes.iter().map(|note| note.to_string(lang)).collect::<Vec<_>>())?;
        }
        map.end()
    }
}

/// The author's words and then the problem's, as a question sheet in plain text has them.
pub(super) fn statement(worked: &Worked, part: usize, style: Style) -> String {
    let mut paragraphs = Vec::new();
    if part == worked.exercise.whole_of(part).parts.start {
        paragraphs.push(worked.statement_over(part));
    }
    paragraphs.push(worked.fill(part, &worked.exercise.parts[part].statement));
    for passage in worked.in_words(part, Setting::Screen) {
        paragraphs.push(match passage {
            Passage::Words(words) => words,
            Passage::Figure(pane) => pane.in_brief(),
        });
    }
    Text::join(paragraphs, "\n\n").to_string(style.look.lang)
}

pub(super) fn steps(solution: &Solution, lang: Lang) -> impl Iterator<Item = serde_json::Value> {
    (1..).zip(&solution.chapters).flat_map(move |(number, chapter)| steps_of(chapter.as_ref(), number, lang))
}

fn steps_of(chapter: &dyn Chapter, number: usize, lang: Lang) -> impl Iterator<Item = serde_json::Value> {
    let rules = chapter.rules();
    // Thousands of steps apply the same few rules, whose formulas are slow to set.
    let mut wordings = BTreeMap::new();
    (0..chapter.steps()).map(move |at| {
        let step = chapter.step(at);
        let rule = wordings.entry(step.rules.clone()).or_insert_with(|| rules.wordings(&step.rules).to_string(lang));
        let mut fields = json!({"chapter": number, "sentence": step.sentence.to_string(lang), "rule": rule});
        if !step.working.is_empty() {
            fields["working"] = json!(step.working_text().to_string(lang));
        }
        fields
    })
}

/// Writes `{"version": 1, name: value}`, with control characters escaped so that none reaches a terminal.
pub(crate) fn write(out: &mut dyn Write, name: &str, value: &impl Serialize) -> io::Result<()> {
    write_fields(out, &[(name, value)])
}

/// As `write`, for several fields.
pub(crate) fn write_fields(out: &mut dyn Write, fields: &[(&str, impl Serialize)]) -> io::Result<()> {
    write!(out, "{{\"version\":{VERSION}")?;
    for (name, value) in fields {
        write!(out, ",\"{name}\":")?;
        value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Harmless))?;
    }
    writeln!(out, "}}")
}

/// JSON itself escapes only the controls below the space.
struct Harmless;

impl serde_json::ser::Formatter for Harmless {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, writer: &mut W, fragment: &str) -> io::Result<()> {
        if !fragment.bytes().any(|byte| matches!(byte, 0x7f | 0xc2)) {
            return writer.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|c| {
            if c.is_control() { write!(writer, "\\u{:04x}", u32::from(c)) } else { write!(writer, "{c}") }
        })
    }
}

pub(crate) fn value(value: &Value) -> String {
    serde_json::to_string(&Data(value.clone())).unwrap_or_default()
}

fn parts<'a>(worked: &'a Worked, asks: Option<&'a [Ask]>, style: Style) -> Vec<Part<'a>> {
    (0..worked.solutions.len()).map(|index| Part { worked, index, asks, style }).collect()
}

pub(super) fn solution(out: &mut dyn Write, worked: &Worked, style: Style) -> io::Result<()> {
    write(out, "parts", &parts(worked, None, style))
}

pub(crate) fn results(out: &mut dyn Write, worked: &Worked, asks: &[Ask], style: Style) -> io::Result<()> {
    write(out, "parts", &parts(worked, Some(asks), style))
}

pub(super) fn booklet(out: &mut dyn Write, all: &[&Worked], style: Style) -> io::Result<()> {
    #[derive(serde::Serialize)]
    struct Exercise<'a> {
        id: &'a str,
        parts: Vec<Part<'a>>,
    }
    write(
        out,
        "exercises",
        &all.iter()
            .map(|worked| Exercise { id: &worked.exercise.id, parts: parts(worked, None, style) })
            .collect::<Vec<_>>(),
    )
}

/// One point of a sweep.
pub(crate) fn sweep_point(out: &mut dyn Write, value: u64, solution: &Solution, asks: &[Ask]) -> io::Result<()> {
    write!(out, "{{\"value\":{value},\"results\":")?;
    Results(solution, Some(asks)).serialize(&mut serde_json::Serializer::with_formatter(&mut *out, Harmless))?;
    write!(out, "}}")
}

/// `points` are as `sweep_point` wrote them, so that no solution had to be kept until the last was known.
pub(crate) fn sweep(out: &mut dyn Write, key: &str, points: &[Vec<u8>]) -> io::Result<()> {
    write!(out, "{{\"version\":{VERSION},\"sweep\":{{\"key\":\"{key}\",\"points\":[")?;
    for (index, point) in points.iter().enumerate() {
        if index > 0 {
            write!(out, ",")?;
        }
        out.write_all(point)?;
    }
    writeln!(out, "]}}}}")
}

pub(super) fn comparison(out: &mut dyn Write, comparison: &Comparison, lang: Lang) -> io::Result<()> {
    let codecs = comparison.rows_as_released().into_iter().map(|row| {
        let keys: serde_json::Map<_, _> = row.keys.iter().map(|(key, value)| ((*key).to_owned(), json!(value))).collect();
        match &row.bits {
            Ok(bits) => json!({"codec": row.codec, "keys": keys, "bits": bits, "rate": comparison.rate(*bits), "needs_table": row.needs_table, "decoded": true}),
            Err(reason) => json!({"codec": row.codec, "keys": keys, "message": reason.to_string(lang)}),
        }
    });
    write(
        out,
        "comparison",
        &json!({"file": comparison.name, "bytes": comparison.bytes, "entropies": comparison.entropies, "codecs": codecs.collect::<Vec<_>>()}),
    )
}
