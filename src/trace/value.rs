//! The values of results.

use std::sync::Arc;

use crate::lang::{Bounds, Joint, Text, common, text};
use crate::math::{
    Alphabet, Digits, Interval, Name, Natural, Notation, Number, Spacing, Symbol, Typed, Words, listing,
};

/// A sequence whose items are made when they are looked at, so that millions of them cost little.
#[derive(Clone)]
pub(crate) struct Lazy<T> {
    len: usize,
    item: Arc<dyn Fn(usize) -> T + Send + Sync>,
}

impl<T: 'static> Lazy<T> {
    pub(crate) fn new(len: usize, item: impl Fn(usize) -> T + Send + Sync + 'static) -> Self {
        Self { len, item: Arc::new(item) }
    }

    pub(crate) fn len(&self) -> usize {
        self.len
    }

    pub(crate) fn get(&self, index: usize) -> Option<T> {
        (index < self.len).then(|| (self.item)(index))
    }

    pub(crate) fn iter(&self) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + Clone {
        (0..self.len).map(|index| (self.item)(index))
    }
}

impl<T: Clone + Send + Sync + 'static> FromIterator<T> for Lazy<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let items: Vec<T> = items.into_iter().collect();
        Self::new(items.len(), move |index| items[index].clone())
    }
}

pub(crate) type List = Lazy<Value>;
pub(crate) type Map = Lazy<(Name, Value)>;

#[derive(Clone)]
pub(crate) enum Value {
    Bool(bool),
    Exact(Number, Notation),
    Real(f64),
    /// A number in a student's answer.
    Typed(Typed),
    Interval(Arc<Interval>, Notation),
    Word(Digits),
    /// Digits in a row. The cuts say which symbol or phrase each belongs to.
    Stream(Arc<Words>),
    /// A binary fraction: the digits before its period, then the period.
    Expansion(Digits, Digits),
    Name(Name),
    /// Symbols in a row.
    Message(List),
    /// Like a message, but one string in JSON.
    Spelt(List),
    /// A few values of different kinds that go together.
    Tuple(Vec<Value>),
    List(List),
    Map(Map),
}

impl Value {
    pub(crate) fn integer(integer: impl Into<Natural>) -> Self {
        Self::Exact(Number::whole(integer), Notation::Counts)
    }

    pub(crate) fn word(digits: &[u8]) -> Self {
        Self::Word(digits.into())
    }

    pub(crate) fn list(len: usize, item: impl Fn(usize) -> Value + Send + Sync + 'static) -> Self {
        Self::List(Lazy::new(len, item))
    }

    pub(crate) fn map(len: usize, entry: impl Fn(usize) -> (Name, Value) + Send + Sync + 'static) -> Self {
        Self::Map(Lazy::new(len, entry))
    }

    pub(crate) fn words(words: &Arc<Words>) -> Self {
        let words = words.clone();
        Self::list(words.len(), move |index| Self::word(words.get(index)))
    }

    pub(crate) fn integers<T: Copy + Into<Natural> + Send + Sync + 'static>(integers: &Arc<Vec<T>>) -> Self {
        let integers = integers.clone();
        Self::list(integers.len(), move |index| Self::integer(integers[index]))
    }

    pub(crate) fn symbols(alphabet: &Arc<Alphabet>, symbols: &Arc<Vec<Symbol>>) -> List {
        let (alphabet, symbols) = (alphabet.clone(), symbols.clone());
        Lazy::new(symbols.len(), move |index| Self::Name(alphabet.name(symbols[index])))
    }

    pub(crate) fn number(&self) -> Option<&Number> {
        match self {
            Self::Exact(number, _) => Some(number),
            Self::Typed(typed) => typed.exact(),
            _ => None,
        }
    }

    pub(crate) fn to_u64(&self) -> Option<u64> {
        self.number()?.to_u64()
    }

    pub(crate) fn real(&self) -> Option<f64> {
        match self {
            Self::Real(real) => Some(*real),
            Self::Typed(typed) => Some(typed.quantity.to_f64()),
            _ => self.number().map(Number::to_f64),
        }
    }

    /// An interval of ours, or the pair of bounds in an answer.
    pub(crate) fn interval(&self) -> Option<Interval> {
        match self {
            Self::Interval(interval, _) => Some(Interval::clone(interval)),
            Self::Tuple(bounds) => Interval::between(bounds.first()?.number()?, bounds.get(1)?.number()?),
            _ => None,
        }
    }

    pub(crate) fn as_digits(&self) -> Option<&[u8]> {
        match self {
            Self::Word(digits) => Some(digits),
            Self::Stream(words) => Some(&words.digits),
            _ => None,
        }
    }

    pub(crate) fn as_name(&self) -> Option<&Name> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    /// The items of a sequence, or the values of a map.
    pub(crate) fn items(&self) -> Option<List> {
        match self {
            Self::List(items) | Self::Message(items) | Self::Spelt(items) => Some(items.clone()),
            Self::Tuple(items) => Some(items.iter().cloned().collect()),
            Self::Map(map) => {
                let map = map.clone();
                Some(Lazy::new(map.len, move |index| (map.item)(index).1))
            }
            _ => None,
        }
    }

    pub(crate) fn item(&self, index: usize) -> Option<Value> {
        self.items()?.get(index)
    }

    /// The name of a map's entry.
    pub(crate) fn name_at(&self, index: usize) -> Option<Name> {
        if let Self::Map(map) = self { Some(map.get(index)?.0) } else { None }
    }

    /// What `read` makes of each item, if it takes them all.
    pub(crate) fn each<T>(&self, read: impl Fn(&Value) -> Option<T>) -> Option<Vec<T>> {
        self.items()?.iter().map(|item| read(&item)).collect()
    }

    /// One step down a path: an entry by its name, or an item by its position from 1. Gives its index too.
    pub(crate) fn child(&self, key: &str) -> Option<(usize, Value)> {
        if let Self::Map(map) = self {
            let found = map.iter().enumerate().find(|(_, (name, _))| name.text == key);
            let unshown = Name::unshow(key);
            let shown = || map.iter().enumerate().find(|(_, (name, _))| name.shown() == key || name.text == unshown);
            return found.or_else(shown).map(|(index, (_, value))| (index, value));
        }
        let index = key.parse::<usize>().ok()?.checked_sub(1)?;
        match self {
            Self::Interval(interval, notation) => {
                let bound = <[Number; 2]>::from(interval.bounds()).into_iter().nth(index)?;
                Some((index, Self::Exact(bound, *notation)))
            }
            _ => Some((index, self.items()?.get(index)?)),
        }
    }

    pub(crate) fn at_path(&self, path: &[String]) -> Option<Value> {
        path.iter().try_fold(self.clone(), |value, key| Some(value.child(key)?.1))
    }

    /// The same list or table, with another value at the end of a path.
    pub(crate) fn with_child(&self, path: &[String], new: Value) -> Option<Value> {
        let Some((key, rest)) = path.split_first() else { return Some(new) };
        let (index, child) = self.child(key)?;
        let child = child.with_child(rest, new)?;
        let old = self.items()?;
        let item = move |at: usize| if at == index { child.clone() } else { (old.item)(at) };
        match self {
            Self::List(items) => Some(Self::list(items.len, item)),
            Self::Map(map) => {
                let entry = map.item.clone();
                Some(Self::map(map.len, move |at| (entry(at).0, item(at))))
            }
            _ => None,
        }
    }

    /// An item, or a word of a stream.
    pub(crate) fn part_at(&self, index: usize) -> Option<Value> {
        match self {
            Self::Stream(words) if index < words.len() => Some(Self::word(words.get(index))),
            _ => self.item(index),
        }
    }

    /// How many items or digits printing it takes, counted no further than `enough`.
    pub(crate) fn extent(&self, enough: usize) -> usize {
        match (self, self.items()) {
            (Self::Interval(interval, _), _) => 1 + interval.information() as usize / 24,
            (Self::Exact(number, _), _) => 1 + number.size() / 24,
            (Self::Expansion(head, period), _) => 1 + (head.len() + period.len()) / 8,
            (_, Some(items)) if items.len() < enough => {
                items.iter().fold(0, |sum, item| if sum < enough { sum + item.extent(enough - sum) } else { sum })
            }
            (_, Some(items)) => items.len(),
            (_, None) => 1 + self.as_digits().map_or(0, <[u8]>::len) / 8,
        }
    }

    /// In full, and in a form that the checker reads back.
    pub(crate) fn text(&self) -> Text {
        match self {
            Self::Exact(number, notation) => Text::Both(number.clone(), *notation),
            _ => self.item_text(),
        }
    }

    pub(crate) fn is_long(&self) -> bool {
        const READABLE: usize = 400;
        self.extent(READABLE) >= READABLE
    }

    /// As `text`, or its first items if it is too long to read.
    pub(crate) fn brief(&self) -> Text {
        let (start, len) = match self {
            _ if !self.is_long() => return self.text(),
            Self::Exact(number, notation) => return Text::Number(number.clone(), *notation),
            Self::Interval(interval, notation) => return Text::Interval(interval.clone(), *notation, Bounds::Both),
            Self::Expansion(head, period) => {
                return Text::with_point(&Self::expansion_string(head, period)[..72]).then("…");
            }
            Self::Message(items) | Self::Spelt(items) => {
                (Self::Message(items.iter().take(60).collect()).text(), items.len())
            }
            Self::List(items) => (Text::join(items.iter().take(8).map(|item| item.brief()), " "), items.len()),
            Self::Map(map) => {
                let is_table = matches!(map.get(0), Some((_, Self::Map(_))));
                let entry =
                    |(name, value): (Name, Value)| text!(name, if is_table { ": " } else { "=" }, value.brief());
                (
                    Text::join(
                        map.iter().take(if is_table { 3 } else { 8 }).map(entry),
                        if is_table { "; " } else { " " },
                    ),
                    map.len(),
                )
            }
            _ => {
                self.as_digits().map_or_else(|| (self.text(), 1), |digits| (Text::digits(&digits[..60]), digits.len()))
            }
        };
        start.then(common::in_all(len))
    }

    /// As `text`, for a value that stands among others.
    pub(crate) fn item_text(&self) -> Text {
        let quoted = |name: &Name| match name.text.is_empty() {
            true => Text::from(name.clone()),
            false => Text::Code(listing::quote(&name.shown())),
        };
        match self {
            Self::Bool(true) => common::yes(),
            Self::Bool(false) => common::no(),
            Self::Exact(number, _) if number.is_integer() => Text::Both(number.clone(), Notation::Counts),
            Self::Exact(number, notation) => Text::Number(number.clone(), *notation),
            Self::Real(real) => Text::Real(*real),
            Self::Typed(typed) => match typed.exact() {
                Some(number) => Text::Number(number.clone(), Notation::Decimals),
                None => Text::Real(typed.quantity.to_f64()),
            },
            Self::Interval(interval, notation) => Text::Interval(interval.clone(), *notation, Bounds::Full),
            Self::Word(digits) => Text::Code(digits.to_string()),
            Self::Stream(words) => Text::Code(words.digits.to_string()),
            Self::Expansion(head, period) => Text::with_point(&Self::expansion_string(head, period)),
            Self::Name(name) => quoted(name),
            Self::Message(symbols) | Self::Spelt(symbols) => message_text(symbols),
            Self::Tuple(items) if items.len() == 2 && items.iter().all(|item| item.real().is_some()) => {
                text!("[", Text::List(items.iter().map(Self::item_text).collect(), Joint::Bounds), "]")
            }
            Self::Tuple(items) => {
                // An empty name would be shown as ε, which can be a symbol too.
                let fields = items.iter().filter(|item| item.as_name().is_none_or(|name| !name.text.is_empty()));
                text!("(", Text::List(fields.map(Self::item_text).collect(), Joint::Comma), ")")
            }
            Self::List(items) => {
                let texts = items.iter().map(|item| item.item_text());
                match items.get(0) {
                    None => "∅".into(),
                    Some(Self::Exact(..) | Self::Real(_)) => Text::List(texts.collect(), Joint::Numbers),
                    Some(_) => Text::join(texts, " "),
                }
            }
            Self::Map(map) if map.len() == 0 => "∅".into(),
            Self::Map(map) => {
                let nested = matches!(map.get(0), Some((_, Self::Map(_))));
                // Where ε is a symbol, it cannot also stand for the empty name.
                let has_epsilon = map.iter().take(1 << 12).any(|(name, _)| name.text == "ε");
                let entry = |(name, value): (Name, Value)| {
                    text!(
                        if has_epsilon && name.text.is_empty() { Text::code("\"\"") } else { quoted(&name) },
                        if nested { ": " } else { "=" },
                        value.item_text()
                    )
                };
                Text::join(map.iter().map(entry), if nested { "; " } else { " " })
            }
        }
    }

    /// `0.1(0011)`: the period is in brackets.
    pub(crate) fn expansion_string(head: &Digits, period: &Digits) -> String {
        match (head.is_empty(), period.is_empty()) {
            (true, true) => "0.0".to_owned(),
            (false, true) => format!("0.{head}"),
            (_, false) => format!("0.{head}({period})"),
        }
    }
}

fn message_text(symbols: &List) -> Text {
    let names = symbols.iter().filter_map(|symbol| symbol.as_name().cloned());
    let is_long = |name: Name| name.spacing == Spacing::Around || name.text.chars().nth(1).is_some();
    if !names.clone().any(is_long) {
        return Text::Message(names.map(|name| name.text).collect());
    }
    let mut spaced = String::new();
    for name in names {
        if !spaced.is_empty() {
            spaced.push(' ');
        }
        spaced.push_str(&listing::quote(&name.shown()));
    }
    Text::Code(spaced)
}
