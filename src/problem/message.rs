//! Reading the keys that hold a message, and the alphabet that it is over.

use std::path::Path;
use std::sync::Arc;

use super::alphabet::{read_alphabet, with_spaces};
use super::common::{ALPHABET, CHARACTERS, ENCODE, ENCODE_FILE, HISTORY, REPEAT, SOURCE};
use super::encodings::{has_wide_characters, text_of};
use super::fault::{At, Fault};
use super::files::Contents;
use super::job::Job;
use super::key::Key;
use super::raw::{Form, Raw};
use super::written::{Content, Message, Written};
use crate::lang::{Text, input, statement};
use crate::math::{Alphabet, Limit, Symbol, composed, first_escape};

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
        match self.file_contents(file)? {
            Some(contents) => Ok(Some(Written { key: file, content: Content::File(contents) })),
            None => self.written(key),
        }
    }

    pub(crate) fn file_contents(&mut self, key: &'static Key) -> Result<Option<Contents>, Fault> {
        let Some(name) = self.raw(key) else { return Ok(None) };
        let bytes = self.inputs.file(key, name).at(key)?;
        let path = Path::new(name.as_str()?);
        if self.switch(&CHARACTERS)? {
            let text = text_of(path, &bytes).at(key)?;
            return Ok(Some(Contents::Characters(composed(&text))));
        }
        if has_wide_characters(&bytes) {
            self.note(input::read_as_bytes(input::path(path)));
        }
        Ok(Some(Contents::Bytes(bytes)))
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
            if let Some(name) = extra {
                Arc::make_mut(&mut alphabet).add(name);
            }
            for (slot, written) in read.iter_mut().zip(&messages) {
                if let Some(written) = written {
                    *slot = Some(written.over(&alphabet)?);
                }
            }
            return Ok((alphabet, read));
        }
        let mut seen = Alphabet::default();
        for (slot, written) in read.iter_mut().zip(&messages) {
            if let Some(written) = written {
                *slot = Some(written.extending(&mut seen)?);
            }
        }
        if seen.len() == 0 {
            let is_empty = messages.iter().any(Option::is_some) && !self.decodes();
            return Err(if is_empty { input::empty_message().into() } else { Self::missing(&ALPHABET) });
        }
        self.state_unless_covered(&ALPHABET, statement::alphabet_of_message());
        let alphabet = sorted(&seen, &mut read);
        Ok((Arc::new(alphabet), read))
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

    /// As `alphabet_history_and_message`, where the items to decode in `key` spell their `symbols` out, so that they
    /// need no alphabet beside them.
    pub(crate) fn alphabet_history_and_message_with(
        &mut self,
        key: &'static Key,
        symbols: &[Raw],
    ) -> Result<(Arc<Alphabet>, Message, Option<Message>), Fault> {
        if self.has(&ALPHABET) || symbols.is_empty() {
            return self.alphabet_history_and_message();
        }
        let spelt = Written::of_names(key, symbols.iter())?;
        let written = [self.written(&HISTORY)?, self.written_or_file(&ENCODE, &ENCODE_FILE)?, Some(spelt)];
        let (alphabet, [history, message, _]) = self.alphabet_of(written)?;
        Ok((alphabet, history.unwrap_or_default(), message))
    }

    fn message_or_digits(&mut self) -> Result<Option<Written<'a>>, Fault> {
        match self.written_or_file(&ENCODE, &ENCODE_FILE)? {
            None if !self.decodes() => Err(Fault::of(&ENCODE, input::nothing_to_do())),
            written => Ok(written),
        }
    }
}

/// The same symbols in order. The messages are renumbered to match.
fn sorted(alphabet: &Alphabet, messages: &mut [Option<Message>]) -> Alphabet {
    let mut names: Vec<String> = alphabet.symbols().map(|symbol| alphabet.name(symbol).text).collect();
    names.sort_unstable();
    let sorted = Alphabet::new(names).expect("the names of an alphabet are distinct");
    let mut renumbered: Vec<Symbol> = Vec::new();
    for symbol in alphabet.symbols() {
        renumbered.push(sorted.find(&alphabet.name(symbol).text).expect("both have the same names"));
    }
    for symbol in messages.iter_mut().flatten().flat_map(Arc::make_mut) {
        *symbol = renumbered[*symbol as usize];
    }
    sorted
}
