//! Reading alphabets and messages.

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use super::{At, Fault, Files, Form, Job, Raw};
use crate::codec::Key;
use crate::codec::common::{ALPHABET, ENCODE, ENCODE_FILE, HISTORY, REPEAT};
use crate::lang::{Joint, Text, input};
use crate::math::{Alphabet, Limit, Name, Symbol};

pub(crate) type Message = Arc<Vec<Symbol>>;

/// A message that has no alphabet yet.
pub(crate) struct Written<'a> {
    key: &'static Key,
    content: Content<'a>,
}

enum Content<'a> {
    Text(&'a str),
    List(Vec<&'a str>),
    /// Byte `b` is the symbol U+00`b`.
    Bytes(Vec<u8>),
}

impl Written<'_> {
    /// Gives each symbol to `number`, which is asked once for each byte value.
    fn read(
        &self,
        split: bool,
        mut number: impl FnMut(&str) -> Option<Symbol>,
    ) -> Result<Vec<Symbol>, (String, usize)> {
        let mut named = |name: &str, at: usize| number(name).ok_or_else(|| (name.to_owned(), at + 1));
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
                    symbols.push(lettered(byte.into(), at)?);
                }
                Ok(symbols)
            }
            Content::Text(text) if !split => text.chars().enumerate().map(|(at, c)| lettered(c, at)).collect(),
            Content::Text(text) => text.split_whitespace().enumerate().map(|(at, name)| named(name, at)).collect(),
            Content::List(names) => names.iter().enumerate().map(|(at, name)| named(name, at)).collect(),
        }
    }

    pub(crate) fn over(&self, alphabet: &Alphabet) -> Result<Message, Fault> {
        let symbols = self.read(alphabet.has_long_symbols(), |name| alphabet.find(name)).map_err(|(name, at)| {
            let known = Text::list(alphabet.symbols().map(|symbol| alphabet.name(symbol)), Joint::Comma);
            let stranger = input::stranger(Name::of(name), at, known);
            Fault::of(self.key, stranger.then_if(alphabet.has_long_symbols(), input::split_on_spaces))
        })?;
        Limit::Message.admit(symbols.len()).at(self.key)?;
        Ok(Arc::new(symbols))
    }

    /// Adds its symbols to `alphabet` in order of first appearance.
    pub(crate) fn extending(&self, alphabet: &mut Alphabet) -> Result<Message, Fault> {
        let add = |name: &str| Some(alphabet.add(name)).filter(|&symbol| (symbol as usize) < Limit::Entries.max());
        let symbols = self.read(false, add).map_err(|_| Limit::Entries).at(self.key)?;
        Limit::Message.admit(symbols.len()).at(self.key)?;
        Ok(Arc::new(symbols))
    }
}

impl<'a> Job<'a> {
    pub(crate) fn written(&mut self, key: &'static Key) -> Result<Option<Written<'a>>, Fault> {
        self.optional(key, |raw| {
            let content = match &raw.form {
                Form::List(items) => Content::List(items.iter().map(symbol_name).collect::<Result<_, _>>()?),
                _ => Content::Text(raw.as_str()?),
            };
            Ok(Written { key, content })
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

    pub(crate) fn file_bytes(&mut self, key: &'static Key) -> Result<Option<Vec<u8>>, Fault> {
        let files = &self.problem.files;
        self.optional(key, |raw| {
            let name = raw.as_str()?;
            let outside = || raw.fault(input::outside_folder(Text::code(name)));
            let path = match files {
                Files::Anywhere => Path::new(name).to_owned(),
                Files::Nowhere => return Err(outside()),
                Files::Within(folder) => {
                    // Both are resolved first, so that neither `..` nor a link leads out.
                    let real =
                        |path: &Path| path.canonicalize().map_err(|error| raw.fault(input::cannot_read(path, &error)));
                    let path = real(&folder.join(name))?;
                    if !path.starts_with(real(folder)?) {
                        return Err(outside());
                    }
                    path
                }
            };
            read_bounded(&path, Limit::Message).spanning(&raw.span)
        })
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
        messages: [Option<Written<'a>>; N],
    ) -> Result<(Arc<Alphabet>, [Option<Message>; N]), Fault> {
        self.alphabet_with(messages, None)
    }

    /// As `alphabet_of`, with a symbol that the messages may hold though the given alphabet does not.
    pub(crate) fn alphabet_with<const N: usize>(
        &mut self,
        messages: [Option<Written<'a>>; N],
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

/// A whole regular file. A device or a pipe could block or never end.
pub(crate) fn read_bounded(path: &Path, limit: Limit) -> Result<Vec<u8>, Fault> {
    let failed = |error| Fault::from(input::cannot_read(path, &error));
    let metadata = path.metadata().map_err(failed)?;
    if !metadata.is_file() {
        return Err(input::not_a_file(input::path(path)).into());
    }
    let mut bytes = Vec::with_capacity(limit.admit(metadata.len().try_into().unwrap_or(usize::MAX))?);
    File::open(path).and_then(|file| file.take(limit.max() as u64 + 1).read_to_end(&mut bytes)).map_err(failed)?;
    limit.admit(bytes.len())?;
    Ok(bytes)
}

fn symbol_name(raw: &Raw) -> Result<&str, Fault> {
    Some(raw.as_str()?).filter(|name| !name.is_empty()).ok_or_else(|| raw.fault(input::empty_symbol()))
}

impl Raw {
    /// Distinct symbols, one for each of `names`.
    pub(crate) fn alphabet<'a>(&self, names: impl ExactSizeIterator<Item = &'a Raw>) -> Result<Alphabet, Fault> {
        if Limit::Entries.admit(names.len()).spanning(&self.span)? == 0 {
            return Err(self.fault(input::no_symbols()));
        }
        let mut alphabet = Alphabet::default();
        for (index, raw) in names.enumerate() {
            let name = symbol_name(raw)?;
            if alphabet.add(name) as usize != index {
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
    let text = raw.as_str()?;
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
