//! A message as it was written, and its reading over an alphabet.

use std::borrow::Cow;
use std::sync::Arc;

use super::alphabet::symbol_names;
use super::fault::{At, Fault};
use super::files::Contents;
use super::key::Key;
use super::raw::Raw;
use crate::lang::{Joint, Text, input};
use crate::math::{Alphabet, Limit, Name, Symbol, listing, watch};

pub(crate) type Message = Arc<Vec<Symbol>>;

/// A message that has no alphabet yet.
pub(crate) struct Written<'a> {
    pub(super) key: &'static Key,
    pub(super) content: Content<'a>,
}

pub(super) enum Content<'a> {
    Text(Cow<'a, str>),
    List(Vec<Cow<'a, str>>),
    /// Byte `b` is the symbol U+00`b`.
    File(Contents),
}

/// A symbol that is not in the alphabet.
struct Stranger {
    name: String,
    /// From 1.
    position: usize,
}

impl Stranger {
    fn at(name: &str, index: usize) -> Self {
        Self { name: name.to_owned(), position: index + 1 }
    }
}

/// The symbols of a message that has spaces or commas between them.
fn separated(words: Vec<&str>, alphabet: &Alphabet) -> Result<Vec<Symbol>, Stranger> {
    let symbol = |(index, word): (usize, &str)| {
        let found = alphabet.find_typed(word).or_else(|| alphabet.find_typed(&listing::unquote(word)));
        found.ok_or_else(|| Stranger::at(word, index))
    };
    words.into_iter().enumerate().map(symbol).collect()
}

impl<'a> Written<'a> {
    pub(crate) fn of_names(key: &'static Key, names: impl Iterator<Item = &'a Raw> + Clone) -> Result<Self, Fault> {
        Ok(Self { key, content: Content::List(symbol_names(names).at(key)?) })
    }

    /// `number` gives the symbol that a name stands for.
    fn read(&self, number: impl FnMut(&str) -> Option<Symbol>) -> Result<Vec<Symbol>, Stranger> {
        match &self.content {
            Content::File(Contents::Bytes(bytes)) => numbered_characters(bytes.iter().copied().map(char::from), number),
            Content::File(Contents::Characters(text)) => numbered_characters(text.chars(), number),
            Content::Text(text) => numbered_characters(text.chars(), number),
            Content::List(names) => numbered_names(names, number),
        }
    }

    /// Its symbols as they stand, or failing that as they are shown, or with spaces or commas between them.
    fn symbols_in(&self, alphabet: &Alphabet) -> Result<Vec<Symbol>, Stranger> {
        let Content::Text(text) = &self.content else { return self.read(|name| alphabet.find(name)) };
        let words = || listing::words(listing::unbracket(text));
        if alphabet.has_long_symbols() {
            return separated(text.split_whitespace().collect(), alphabet).or_else(|_| separated(words(), alphabet));
        }
        let stranger = match self.read(|name| alphabet.find(name)) {
            Ok(symbols) => return Ok(symbols),
            Err(stranger) => stranger,
        };
        let is_one_symbol = |word: &&str| Name::declared(&listing::unquote(word)).chars().count() == 1;
        match alphabet.read_typed(text) {
            Ok(symbols) => Ok(symbols),
            Err(_) if words().len() > 1 && words().iter().all(is_one_symbol) => separated(words(), alphabet),
            Err(_) => Err(stranger),
        }
    }

    pub(crate) fn over(&self, alphabet: &Alphabet) -> Result<Message, Fault> {
        let symbols = self.symbols_in(alphabet).map_err(|Stranger { name, position }| {
            let known = Text::list(alphabet.symbols().map(|symbol| alphabet.name(symbol)), Joint::Comma);
            let stranger = input::stranger(Name::of(name), position, known);
            Fault::of(self.key, stranger.then_if(alphabet.has_long_symbols(), input::split_on_spaces))
        })?;
        Limit::Message.admit(symbols.len()).at(self.key)?;
        Ok(Arc::new(symbols))
    }

    /// Adds its symbols to `alphabet` in order of first appearance.
    pub(crate) fn extending(&self, alphabet: &mut Alphabet) -> Result<Message, Fault> {
        let add = |name: &str| Some(alphabet.add(name)).filter(|&symbol| (symbol as usize) < Limit::Entries.max());
        let symbols = self.read(add).map_err(|_| Limit::Entries).at(self.key)?;
        Limit::Message.admit(symbols.len()).at(self.key)?;
        Ok(Arc::new(symbols))
    }
}

fn numbered_characters(
    characters: impl Iterator<Item = char>,
    mut number: impl FnMut(&str) -> Option<Symbol>,
) -> Result<Vec<Symbol>, Stranger> {
    // A file of megabytes has 256 symbols at most, so each is looked up by its name only once.
    let mut of_byte: [Option<Symbol>; 256] = [None; 256];
    let mut symbols = Vec::with_capacity(characters.size_hint().0);
    for (at, character) in characters.enumerate() {
        watch::checkpoint_at(at);
        if let Some(&Some(symbol)) = of_byte.get(character as usize) {
            symbols.push(symbol);
            continue;
        }
        let mut buffer = [0; 4];
        let name = character.encode_utf8(&mut buffer);
        let symbol = number(name).ok_or_else(|| Stranger::at(name, at))?;
        if let Some(remembered) = of_byte.get_mut(character as usize) {
            *remembered = Some(symbol);
        }
        symbols.push(symbol);
    }
    Ok(symbols)
}

fn numbered_names(names: &[Cow<str>], mut number: impl FnMut(&str) -> Option<Symbol>) -> Result<Vec<Symbol>, Stranger> {
    let mut symbols = Vec::with_capacity(names.len());
    for (at, name) in names.iter().enumerate() {
        watch::checkpoint_at(at);
        symbols.push(number(name).ok_or_else(|| Stranger::at(name, at))?);
    }
    Ok(symbols)
}
