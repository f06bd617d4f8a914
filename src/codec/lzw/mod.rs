//! Welch's variant of LZ78 (1984): the dictionary starts with the alphabet, so only indices are sent.

mod phrases;
mod words;

use std::sync::Arc;

use self::phrases::{Id, Links, Phrases};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common, input};
use crate::math::{Alphabet, Dice, Limit, Symbol, Words, index_width, watch};
use crate::problem::common::{ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, PHRASES, RATE, WORDS};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Level, Message, Shape};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Step, Table, Value};

static FIRST_INDEX: Key = Key::integer("first_index", 0, u32::MAX as u64, Some(0), say::first_index_key);
static DECODE_INDICES: Key = Key::free("decode_indices", Shape::Integers, say::decode_indices_key);

static INDICES: Output = Output::main("indices", say::indices);

const USED_AT_ONCE: &str = "an entry used at once";

pub(super) static CODEC: Codec = Codec {
    name: "lzw",
    title: say::title,
    about: say::about,
    keys: &[&ALPHABET, &FIRST_INDEX, &ENCODE, &ENCODE_FILE, &DECODE, &DECODE_INDICES, &COUNT],
    outputs: &[&Output::extra(PHRASES.name, PHRASES.label), &INDICES, &WORDS, &BITS, &RATE, &DECODED],
    mistakes: &[],
    example: &[("alphabet", "ab"), ("encode", "abababa")],
    drill: Drill { draft, points: [&[], &[USED_AT_ONCE], &[USED_AT_ONCE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    solve,
};

/// The dictionary's entries are numbered from 1 inside, and from `first` outside.
struct Book {
    alphabet: Arc<Alphabet>,
    first: u64,
    phrases: Phrases,
    /// The entries sent, in turn.
    sent: Vec<Id>,
}

impl Book {
    /// With the links for a message of this many symbols.
    fn new(alphabet: &Arc<Alphabet>, first: u64, symbols: usize) -> Result<(Self, Links), Limit> {
        let (mut phrases, mut links) = (Phrases::new(), Links::new(symbols));
        alphabet.symbols().try_for_each(|symbol| links.cut(&mut phrases, &[symbol]).map(drop))?;
        Ok((Self { alphabet: alphabet.clone(), first, phrases, sent: Vec::new() }, links))
    }

    fn index(&self, id: Id) -> u64 {
        self.first + u64::from(id) - 1
    }

    /// The encoder's last entry when it sends the index of this turn.
    fn newest(&self, turn: usize) -> Id {
        (self.alphabet.len() + turn) as Id
    }

    fn width(&self, turn: usize) -> usize {
        index_width(self.index(self.newest(turn)) + 1).max(1)
    }

    fn name(&self, id: Id) -> Text {
        self.phrases.name(&self.alphabet, id).into()
    }

    fn encode(&mut self, mut links: Links, message: &[Symbol]) -> Result<(), Fault> {
        let mut position = 0;
        while position < message.len() {
            watch::tick_at(self.sent.len(), position, message.len());
            let (known, length) = links.cut(&mut self.phrases, &message[position..])?;
            self.sent.push(known);
            // The symbol after the phrase is not sent: it begins the next one.
            position += length;
        }
        Ok(())
    }

    /// Takes one index. The decoder is an entry behind, as that entry ends with this phrase's first symbol.
    /// `None` if the index is not in the dictionary.
    fn receive(&mut self, index: u64, message: &mut Vec<Symbol>) -> Option<Result<(), Limit>> {
        let id =
            index.checked_sub(self.first).filter(|&offset| offset < self.newest(self.sent.len()).into())? as Id + 1;
        let (start, before) = (message.len(), self.sent.last().copied());
        let is_unfinished = id > self.phrases.last();
        self.phrases.spell_into(before.filter(|_| is_unfinished).unwrap_or(id), message);
        message.extend(is_unfinished.then_some(message[start]));
        self.sent.push(id);
        Some(before.map_or(Ok(()), |before| self.phrases.add(before, message[start])))
    }

    fn words(&self, indices: impl Iterator<Item = u64>) -> Result<Words, Limit> {
        let mut words = Words::default();
        for (turn, index) in indices.enumerate() {
            words.digits.push_bits(index, self.width(turn));
            words.end_word()?;
        }
        Ok(words)
    }
}

/// The message of the bits or of the indices, if there are either.
fn decode(job: &mut Job, book: &mut Book) -> Result<Option<Vec<Symbol>>, Fault> {
    job.at_most_one(&DECODE, &DECODE_INDICES)?;
    let mut message = Vec::new();
    let unknown =
        |book: &Book, index: u64| say::unknown_index(index, book.first, book.index(book.newest(book.sent.len())));
    if let Some(indices) = job.integers(&DECODE_INDICES, 0, u64::MAX)? {
        for (index, number) in indices.into_iter().zip(1usize..) {
            let taken = book
                .receive(index, &mut message)
                .ok_or_else(|| input::bad_item(number, unknown(book, index)))
                .at(&DECODE_INDICES)?;
            taken.and(Limit::Message.admit(message.len())).at(&DECODE_INDICES)?;
        }
    } else if let Some(digits) = job.code_digits(2)? {
        let mut reader = Reader::new(&digits, job.count()?);
        while reader.next_word(message.len()).at(&DECODE)? {
            watch::tick_at(book.sent.len(), reader.position(), digits.len());
            let index = reader.bits(book.width(book.sent.len()))?;
            book.receive(index, &mut message).ok_or_else(|| reader.refuse(unknown(book, index)))?.at(&DECODE)?;
        }
    } else {
        return Ok(None);
    }
    message.truncate(job.count_within(message.len())?);
    Ok(Some(message))
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let first = job.size(&FIRST_INDEX)? as u64;
    if let Some(message) = message {
        let (mut book, links) = Book::new(&alphabet, first, message.len())?;
        book.encode(links, &message)?;
        let coding = Coding::new(job, book, message, Direction::Encoding)?;
        let (book, known) = (coding.book.clone(), coding.book.clone());
        job.put(&PHRASES, || {
            Value::list(book.sent.len(), move |turn| Value::Name(book.phrases.name(&book.alphabet, book.sent[turn])))
        });
        job.put(&INDICES, || Value::list(known.sent.len(), move |turn| Value::integer(known.index(known.sent[turn]))));
        let book = coding.book.clone();
        job.put_words_from(&coding.words, &INDICES, move |indices| {
            book.words(indices.each(Value::to_u64)?.into_iter()).ok()
        });
        job.put_rate(coding.words.digits.len(), coding.message.len());
        job.chapter_of(coding.message.len(), coding);
    }
    let (mut book, _) = Book::new(&alphabet, first, 0)?;
    if let Some(message) = decode(job, &mut book)?.map(Arc::new) {
        job.put_decoded(&alphabet, &message);
        let coding = Coding::new(job, book, message, Direction::Decoding)?;
        job.chapter_of(coding.message.len(), coding);
    }
    Ok(())
}

struct Coding {
    book: Arc<Book>,
    message: Message,
    words: Arc<Words>,
    starts: Vec<usize>,
    direction: Direction,
}

impl Coding {
    fn new(job: &Job, book: Book, message: Message, direction: Direction) -> Result<Self, Limit> {
        let drawn = job.request.trace && Limit::TracedMessage.admit(message.len()).is_ok();
        let book = Book { phrases: book.phrases.finish(drawn), ..book };
        let starts = crate::codec::shared::pieces::starts(
            book.sent.iter().filter(|_| drawn).map(|&id| book.phrases.get(id).length as usize),
        );
        Ok(Self {
            words: Arc::new(book.words(book.sent.iter().map(|&id| book.index(id)))?),
            book: Arc::new(book),
            message,
            starts,
            direction,
        })
    }

    /// The entry that a turn adds, if it adds one.
    fn added(&self, turn: usize) -> Option<Id> {
        let id = self.book.newest(turn) + self.direction.pick(1, 0);
        Some(id).filter(|&id| id > self.book.newest(0) && id <= self.book.phrases.last())
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        self.direction.title()
    }

    fn steps(&self) -> usize {
        self.book.sent.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let book = &self.book;
        let Some(turn) = at.checked_sub(1) else {
            return Step::new(say::start(book.first, book.index(book.newest(0))));
        };
        let (id, last) = (book.sent[turn], at == book.sent.len());
        let (phrase, index, at_once) = (book.name(id), book.index(id), turn > 0 && id == book.newest(turn));
        let added = self.added(turn).map(|id| (book.index(id), book.name(id)));
        let step = match self.direction {
            Direction::Encoding => Step::new(
                say::sends(phrase, index, self.words.get(turn)).then(added.map(|(index, name)| say::adds(name, index))),
            )
            .then_if(last, || common::all_bits(self.words.digits.len(), self.message.len()))
            .gives(&[&PHRASES, &INDICES, &WORDS, &BITS], turn),
            Direction::Decoding if at_once => Step::new(say::not_yet(index, book.name(book.sent[turn - 1]), phrase))
                .gives(&[&DECODED], self.starts[turn]),
            Direction::Decoding => {
                Step::new(say::receives(index, phrase).then(added.map(|(index, name)| say::completes(index, name))))
                    .gives(&[&DECODED], self.starts[turn])
            }
        };
        step.routine(!last && !at_once)
            .point(USED_AT_ONCE, at_once)
            .asks(common::ask_phrase(), Value::Name(book.phrases.name(&book.alphabet, id)))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let book = &self.book;
        let (used, added) = at.checked_sub(1).map_or((None, None), |turn| (Some(book.sent[turn]), self.added(turn)));
        let last = book.newest(self.direction.pick(at, at.saturating_sub(1))).min(book.phrases.last());
        let row = |entry: usize| {
            let id = entry as Id + 1;
            Cell::row([book.index(id).into(), book.name(id)], Emphasis::active_if(added == Some(id)))
        };
        let table = Table::around(vec![common::index(), common::phrase()], last as usize, last as usize, row);
        let sides = |turn: usize| [book.name(book.sent[turn]), book.index(book.sent[turn]).into()];
        let tape = match self.direction {
            Direction::Encoding => {
                tape::by_piece(at, sides, tape::rest_of(&book.alphabet, &self.message, self.starts[at]))
            }
            Direction::Decoding => tape::by_item(book.sent.len(), at, |turn| {
                let [phrase, index] = sides(turn);
                [index, phrase]
            }),
        };
        let index = |id: Id| if id == 0 { "•".into() } else { book.index(id).into() };
        vec![Pane::table(common::dictionary(), table), book.phrases.tree(&book.alphabet, last, used, index), tape]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let draft = drafts::over_alphabet(dice, level.pick([2, 2, 3]), level.pick([6..=8, 10..=12, 14..=16]));
    [draft, drafts::fixed([("first_index", "0")])].concat()
}
