//! Reading alphabets and messages.

use std::borrow::Cow;
use std::sync::Arc;

use super::common::{ALPHABET, ENCODE, ENCODE_FILE, HISTORY, REPEAT, SOURCE};
use super::fault::{At, Fault};
use super::job::Job;
use super::key::Key;
use super::raw::{Form, Raw};
use crate::lang::{Joint, Text, input};
use crate::math::{Alphabet, Limit, Name, Symbol, VISIBLE_SPACE, first_escape, listing, watch};

pub(crate) type Message = Arc<Vec<Symbol>>;

/// A message that has no alphabet yet.
pub(crate) struct Written<'a> {
    key: &'static Key,
    content: Content<'a>,
}

enum Content<'a> {
    Text(Cow<'a, str>),
    List(Vec<Cow<'a, str>>),
    /// Byte `b` is the symbol U+00`b`.
    Bytes(Arc<Vec<u8>>),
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

    /// Gives each symbol to `number`, which is asked once for each byte value.
    fn read(&self, mut number: impl FnMut(&str) -> Option<Symbol>) -> Result<Vec<Symbol>, Stranger> {
        let mut named = |name: &str, at: usize| {
            watch::checkpoint_at(at);
            number(name).ok_or_else(|| Stranger::at(name, at))
        };
        let mut known = [None; 256];
        let mut lettered = |c: char, at: usize| match known.get(c as usize) {
            Some(&Some(symbol)) => Ok(symbol),
            _ => named(c.encode_utf8(&mut [0; 4]), at).inspect(|&symbol| {
                if let Some(slot) = known.get_mut(c as usize) {
                    *slot = Some(symbol);
                }
            }),
        };
        match &self.content {
            Content::Bytes(bytes) => {
                let mut symbols = Vec::with_capacity(bytes.len());
                for (at, &byte) in bytes.iter().enumerate() {
                    watch::checkpoint_at(at);
                    symbols.push(lettered(byte.into(), at)?);
                }
                Ok(symbols)
            }
            Content::Text(text) => text.chars().enumerate().map(|(at, c)| lettered(c, at)).collect(),
            Content::List(names) => names.iter().enumerate().map(|(at, name)| named(name, at)).collect(),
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

impl<'a> Job<'a> {
    pub(crate) fn written(&mut self, key: &'static Key) -> Result<Option<Written<'a>>, Fault> {
        let gives_symbols = self.has(&SOURCE) || self.has(&ALPHABET);
        self.optional_with_doubts(key, |raw, doubts| {
            if let Form::List(items) = &raw.form {
                return Written::of_names(key, items.iter());
            }
            let text = raw.as_str()?;
            if let Some(escape) = first_escape(text)
                && !gives_symbols
            {
                doubts.push(input::literal_escape(Text::code(escape), escape.len()));
            }
            Ok(Written { key, content: Content::Text(with_spaces(text)) })
        })
    }

    /// A message given in place or in a file.
    pub(crate) fn written_or_file(
        &mut self,
        key: &'static Key,
        file: &'static Key,
    ) -> Result<Option<Written<'a>>, Fault> {
        self.at_most_one(key, file)?;
        match self.file_bytes(file)? {
            Some(bytes) => Ok(Some(Written { key: file, content: Content::Bytes(bytes) })),
            None => self.written(key),
        }
    }

    pub(crate) fn file_bytes(&mut self, key: &'static Key) -> Result<Option<Arc<Vec<u8>>>, Fault> {
        let inputs = self.inputs;
        self.optional(key, |name| inputs.file(key, name))
    }

    /// A message, as many times in a row as `repeat` says.
    pub(crate) fn repeated(&mut self, message: Message) -> Result<Message, Fault> {
        let times = self.size(&REPEAT)?;
        Limit::Message.admit(message.len().saturating_mul(times)).at(&REPEAT)?;
        Ok(if times == 1 { message } else { Arc::new(message.repeat(times)) })
    }

    pub(crate) fn given_alphabet(&mut self) -> Result<Option<Arc<Alphabet>>, Fault> {
        self.optional(&ALPHABET, |raw| read_alphabet(raw).map(Arc::new))
    }

    /// The alphabet, and each of `messages` over it. Left out, it is their symbols, sorted.
    pub(crate) fn alphabet_of<const N: usize>(
        &mut self,
        messages: [Option<Written>; N],
    ) -> Result<(Arc<Alphabet>, [Option<Message>; N]), Fault> {
        self.alphabet_with(messages, None)
    }

    /// As `alphabet_of`, with a symbol that the messages may hold though the given alphabet does not.
    pub(crate) fn alphabet_with<const N: usize>(
        &mut self,
        messages: [Option<Written>; N],
        extra: Option<&str>,
    ) -> Result<(Arc<Alphabet>, [Option<Message>; N]), Fault> {
        let mut read = [const { None }; N];
        if let Some(mut alphabet) = self.given_alphabet()? {
            extra.into_iter().for_each(|name| _ = Arc::make_mut(&mut alphabet).add(name));
            for (slot, written) in read.iter_mut().zip(&messages) {
                *slot = written.as_ref().map(|written| written.over(&alphabet)).transpose()?;
            }
            return Ok((alphabet, read));
        }
        let mut seen = Alphabet::default();
        for (slot, written) in read.iter_mut().zip(&messages) {
            *slot = written.as_ref().map(|written| written.extending(&mut seen)).transpose()?;
        }
        if seen.len() == 0 {
            let is_empty = messages.iter().any(Option::is_some) && !self.decodes();
            return Err(if is_empty { input::empty_message().into() } else { Self::missing(&ALPHABET) });
        }
        let mut names: Vec<String> = seen.symbols().map(|symbol| seen.name(symbol).text).collect();
        names.sort_unstable();
        let mut sorted = Alphabet::default();
        names.iter().for_each(|name| _ = sorted.add(name));
        let renumbered: Vec<Symbol> = seen.symbols().map(|symbol| sorted.add(&seen.name(symbol).text)).collect();
        for symbol in read.iter_mut().flatten().flat_map(Arc::make_mut) {
            *symbol = renumbered[*symbol as usize];
        }
        Ok((Arc::new(sorted), read))
    }

    /// The alphabet and the message to encode, for a codec that needs a message or digits to decode.
    pub(crate) fn alphabet_and_message(&mut self) -> Result<(Arc<Alphabet>, Option<Message>), Fault> {
        let written = self.message_or_digits()?;
        let (alphabet, [message]) = self.alphabet_of([written])?;
        Ok((alphabet, message))
    }

    /// As `alphabet_and_message`, with the `history` that comes before the message.
    pub(crate) fn alphabet_history_and_message(&mut self) -> Result<(Arc<Alphabet>, Message, Option<Message>), Fault> {
        let written = [self.written(&HISTORY)?, self.written_or_file(&ENCODE, &ENCODE_FILE)?];
        if written.iter().all(Option::is_none) && !self.decodes() {
            return Err(Fault::of(&ENCODE, input::nothing_to_do()));
        }
        let (alphabet, [history, message]) = self.alphabet_of(written)?;
        Ok((alphabet, history.unwrap_or_default(), message))
    }

    fn message_or_digits(&mut self) -> Result<Option<Written<'a>>, Fault> {
        match self.written_or_file(&ENCODE, &ENCODE_FILE)? {
            None if !self.decodes() => Err(Fault::of(&ENCODE, input::nothing_to_do())),
            written => Ok(written),
        }
    }
}

/// `␣` is a space, as it is in all that is printed. Beside a real space it can only be itself.
fn with_spaces(text: &str) -> Cow<'_, str> {
    if text.contains(VISIBLE_SPACE) && !text.contains(' ') {
        text.replace(VISIBLE_SPACE, " ").into()
    } else {
        text.into()
    }
}

/// The symbols that `names` stand for, each of which may be typed as it is shown.
fn symbol_names<'a>(names: impl Iterator<Item = &'a Raw> + Clone) -> Result<Vec<Cow<'a, str>>, Fault> {
    let has_space = names.clone().any(|raw| raw.as_str().is_ok_and(|name| name == " "));
    let symbol = |raw: &'a Raw| match raw.as_str()? {
        "" => Err(raw.fault(input::empty_symbol())),
        "␣" if has_space => Ok("␣".into()),
        name if name.contains(['\\', VISIBLE_SPACE]) => Ok(Name::declared(name).into()),
        name => Ok(name.into()),
    };
    names.map(symbol).collect()
}

impl Raw {
    /// Distinct symbols, one for each of `names`.
    pub(crate) fn alphabet<'a>(
        &self,
        names: impl ExactSizeIterator<Item = &'a Raw> + Clone,
    ) -> Result<Alphabet, Fault> {
        if Limit::Entries.admit(names.len()).spanning(&self.span)? == 0 {
            return Err(self.fault(input::no_symbols()));
        }
        let mut alphabet = Alphabet::default();
        for (index, (name, raw)) in symbol_names(names.clone())?.into_iter().zip(names).enumerate() {
            if alphabet.add(&name) as usize != index {
                return Err(raw.fault(input::symbol_twice(Name::of(name))));
            }
        }
        Ok(alphabet)
    }
}

fn read_alphabet(raw: &Raw) -> Result<Alphabet, Fault> {
    if let Form::List(names) = &raw.form {
        return raw.alphabet(names.iter());
    }
    let run_together = alphabet_of_characters(raw);
    // `a, b, c` has its comma twice, and so can only be a list. `a-z 0-9 _` is a list of no symbols, but of ranges.
    let words = raw.words()?;
    let has_range = words.iter().any(|word| word.as_str().is_ok_and(|word| word.chars().skip(1).any(|c| c == '-')));
    if run_together.is_err() && words.len() > 1 && !has_range {
        return raw.alphabet(words.iter());
    }
    run_together
}

/// `abc`, `a-z0-9`, `ascii` or `bytes`.
fn alphabet_of_characters(raw: &Raw) -> Result<Alphabet, Fault> {
    let text = &*with_spaces(raw.as_str()?);
    let mut symbols: Vec<char> = Vec::new();
    if let Some((_, last)) =
        [("ascii", '\x7f'), ("bytes", 'ÿ')].iter().find(|(name, _)| name.eq_ignore_ascii_case(text))
    {
        symbols.extend('\0'..=*last);
    } else {
        let mut rest = &text.chars().collect::<Vec<_>>()[..];
        while let Some(&first) = rest.first() {
            let (last, used) = if let [_, '-' | '−' | '–', last, ..] = *rest { (last, 3) } else { (first, 1) };
            if last < first {
                return Err(raw.fault(input::backward_range(Name::of(first), Name::of(last))));
            }
            Limit::Entries.admit(symbols.len() + (first..=last).size_hint().0).spanning(&raw.span)?;
            symbols.extend(first..=last);
            rest = &rest[used..];
        }
    }
    if symbols.is_empty() {
        return Err(raw.fault(input::no_symbols()));
    }
    Alphabet::new(symbols.into_iter().map(String::from))
        .map_err(|name| raw.fault(input::symbol_twice(Name::of(name)).then(input::alphabet_form())))
}
