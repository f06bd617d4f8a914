//! Lempel and Ziv's code of 1978: each phrase is an earlier phrase plus one symbol.

mod words;

use std::collections::BTreeMap;
use std::sync::Arc;

use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::phrases::{Id, Links, Phrases};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common, input};
use crate::math::{Alphabet, Dice, Digits, Limit, Source, Words, index_width, watch};
use crate::problem::common::{
    ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, PHRASES, RATE, UNFINISHED, WORDS,
};
use crate::problem::{
    At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level, Message, Mistake, Setting,
};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Step, Table, Value};

static INDEX_WIDTH: Key =
    Key::convention("index_width", Kind::ChoiceOrInteger(&["growing", "minimal"], 63), say::index_width_key);

static ZIV_SUM: Output = Output::extra("ziv_sum", say::ziv_sum);
static ZIV_BOUND: Output = Output::extra("ziv_bound", say::ziv_bound);

static TOO_WIDE: Mistake = Mistake { name: "index-too-wide", message: say::too_wide };
static TOO_NARROW: Mistake = Mistake { name: "index-too-narrow", message: say::too_narrow };

pub(super) static CODEC: Codec = Codec {
    name: "lz78",
    title: say::title,
    about: say::about,
    keys: &[&ALPHABET, &INDEX_WIDTH, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[&PHRASES, &WORDS, &BITS, &RATE, &ZIV_SUM, &ZIV_BOUND, &DECODED],
    mistakes: &[&TOO_WIDE, &TOO_NARROW],
    example: &[("alphabet", "ab"), ("encode", "abaababaabb")],
    drill: Drill { draft, points: [&[], &[UNFINISHED], &[UNFINISHED]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    solve,
};

#[derive(Clone, Copy)]
enum Width {
    /// ⌈log2 i⌉ for phrase i, and at least this.
    Growing(usize),
    Fixed(usize),
}

impl Width {
    fn of(self, phrase: Id) -> usize {
        match self {
            Self::Growing(least) => index_width(phrase.into()).max(least),
            Self::Fixed(width) => width,
        }
    }
}

/// A message cut into phrases. Word `i`, from 0, makes phrase `i + 1`.
struct Parse {
    alphabet: Arc<Alphabet>,
    phrases: Phrases,
    /// The known phrase that the message ends with, if it ends before a new one.
    unfinished: Option<Id>,
    width: Width,
    words: Arc<Words>,
    message: Message,
}

impl Parse {
    fn id(&self, index: usize) -> Id {
        self.unfinished.filter(|_| index as Id == self.phrases.last()).unwrap_or(index as Id + 1)
    }

    /// The words of a student's phrases, if each is an earlier one plus a symbol, or is last and unfinished.
    fn words_of(&self, phrases: &Value) -> Option<Words> {
        let phrases = phrases.each(|phrase| self.alphabet.read(&phrase.as_name()?.text).ok())?;
        let (mut words, mut ids) = (Words::default(), BTreeMap::from([(&[][..], 0)]));
        for (phrase, id) in phrases.iter().zip(1..) {
            let (&last, prefix) = phrase.split_last()?;
            let unfinished = ids.get(&phrase[..]).filter(|_| id as usize == phrases.len());
            words.digits.push_bits(u64::from(*unfinished.or(ids.get(prefix))?), self.width.of(id));
            words.digits.push_bits(last.into(), if unfinished.is_some() { 0 } else { self.alphabet.literal_width() });
            words.end_word().ok()?;
            ids.entry(phrase).or_insert(id);
        }
        Some(words)
    }

    /// Σ c log2 c over the lengths of the distinct phrases, c being how many have each; and the message's
    /// information under its own letter frequencies, which Ziv's inequality says is no less.
    fn ziv(&self) -> [f64; 2] {
        let mut counts = BTreeMap::new();
        (1..=self.phrases.last()).for_each(|id| *counts.entry(self.phrases.get(id).length).or_insert(0.0) += 1.0);
        let entropy = Source::of_counts(self.alphabet.clone(), &self.message).entropy();
        [
            counts.into_values().fold(0.0, |sum, count: f64| sum + count * count.log2()),
            entropy * self.message.len() as f64,
        ]
    }
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, message: Message, width: Width) -> Result<Parse, Fault> {
    let (mut phrases, mut words, mut links) = (Phrases::new(), Words::default(), Links::new(message.len()));
    let (wider, narrower) = (usize::from(job.makes_mistake(&TOO_WIDE)), usize::from(job.makes_mistake(&TOO_NARROW)));
    let write_index = |words: &mut Words, index: Id| {
        let bits = width.of(words.len() as Id + 1);
        words.digits.push_bits(index.into(), (bits + wider).saturating_sub(narrower));
        if u64::from(index) >> bits == 0 {
            Ok(())
        } else {
            Err(Fault::of(&INDEX_WIDTH, say::overflows(words.len() + 1, index, bits)))
        }
    };
    let (mut position, mut unfinished) = (0, None);
    while position < message.len() {
        watch::tick_at(words.len(), position, message.len());
        let (known, length) = links.cut(&mut phrases, &message[position..])?;
        write_index(&mut words, known)?;
        match message.get(position + length) {
            Some(&symbol) => words.digits.push_bits(symbol.into(), alphabet.literal_width()),
            None => unfinished = Some(known),
        }
        words.end_word()?;
        position += length + 1;
    }
    let phrases = phrases.finish(job.request.trace);
    Ok(Parse { alphabet: alphabet.clone(), phrases, unfinished, width, words: Arc::new(words), message })
}

fn decode(job: &mut Job, alphabet: &Arc<Alphabet>, digits: &[u8], width: Width) -> Result<Parse, Fault> {
    let (mut phrases, mut words, mut message, mut unfinished) = (Phrases::new(), Words::default(), Vec::new(), None);
    let count = job.count()?;
    let mut reader = Reader::new(digits, count);
    while reader.next_word(message.len())? {
        watch::tick_at(words.len(), reader.position(), digits.len());
        let index = reader.bits(width.of(phrases.last() + 1))?;
        let known = Id::try_from(index)
            .ok()
            .filter(|&id| id <= phrases.last())
            .ok_or_else(|| reader.refuse(input::no_such_entry(index, phrases.last())))?;
        phrases.spell_into(known, &mut message);
        if known != 0 && (reader.is_done() || count.is_some_and(|count| message.len() >= count)) {
            unfinished = Some(known);
        } else {
            message.push(reader.literal(alphabet)?);
            phrases.add(known, message[message.len() - 1])?;
        }
        words.push(reader.word())?;
    }
    message.truncate(count.unwrap_or(usize::MAX));
    Limit::Message.admit(message.len())?;
    Ok(Parse {
        alphabet: alphabet.clone(),
        phrases: phrases.finish(job.request.trace),
        unfinished,
        width,
        words: Arc::new(words),
        message: Arc::new(message),
    })
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    let width = match job.setting(&INDEX_WIDTH)? {
        Setting::Named(named) => Width::Growing(1 - named),
        Setting::Integer(bits) => Width::Fixed(bits as usize),
    };
    if let Some(message) = message {
        let parse = Arc::new(encode(job, &alphabet, message, width)?);
        let known = parse.clone();
        job.put(&PHRASES, || {
            Value::list(parse.words.len(), move |index| {
                Value::Name(known.phrases.name(&known.alphabet, known.id(index)))
            })
        });
        let known = parse.clone();
        job.put_words_from(&parse.words, &PHRASES, move |phrases| known.words_of(phrases));
        job.put_rate(parse.words.digits.len(), parse.message.len());
        job.put(&ZIV_SUM, || Value::Real(parse.ziv()[0]));
        job.put(&ZIV_BOUND, || Value::Real(parse.ziv()[1]));
        if job.traces(parse.message.len()) {
            job.chapter(Coding::new(parse, None));
        }
    }
    if let Some(digits) = job.code_digits(2)? {
        let parse = Arc::new(decode(job, &alphabet, &digits, width).at(&DECODE)?);
        job.put_decoded(&alphabet, &parse.message);
        if job.traces(parse.message.len()) {
            job.chapter(Coding::new(parse, Some(digits)));
        }
    }
    Ok(())
}

struct Coding {
    parse: Arc<Parse>,
    digits: Option<Arc<Digits>>,
    starts: Vec<usize>,
    ziv: [f64; 2],
}

impl Coding {
    fn new(parse: Arc<Parse>, digits: Option<Arc<Digits>>) -> Self {
        let starts = crate::codec::shared::pieces::starts(
            (0..parse.words.len()).map(|index| parse.phrases.get(parse.id(index)).length as usize),
        );
        Self { ziv: parse.ziv(), parse, digits, starts }
    }

    fn phrase(&self, index: usize) -> Text {
        self.parse.phrases.name(&self.parse.alphabet, self.parse.id(index)).into()
    }

    /// The index that a word holds, and its symbol unless it is an unfinished last one.
    fn fields(&self, index: usize) -> (Id, Option<Text>) {
        let (parse, id) = (&self.parse, self.parse.id(index));
        let phrase = parse.phrases.get(id);
        if id as usize == index + 1 {
            (phrase.prefix, Some(parse.alphabet.name(phrase.last).into()))
        } else {
            (id, None)
        }
    }

    fn closing(&self) -> Step {
        let (symbols, used) = (self.parse.message.len(), self.parse.words.digits.len());
        let Some(digits) = &self.digits else {
            let (rate, entropy) = (used as f64 / symbols as f64, self.ziv[1] / symbols as f64);
            return Step::new(common::all_bits(used, symbols))
                .then_if(symbols > 0, || say::ziv(rate, self.ziv[0], self.ziv[1], entropy))
                .gives(&[&RATE, &ZIV_SUM, &ZIV_BOUND], 0);
        };
        Step::new(common::all_decoded(symbols, self.starts[self.parse.words.len()] - symbols, digits.len() - used))
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        Direction::of(&self.digits).title()
    }

    fn steps(&self) -> usize {
        self.parse.words.len() + 2
    }

    fn step(&self, at: usize) -> Step {
        let parse = &self.parse;
        let index = match at.checked_sub(1) {
            None => return Step::new(Direction::of(&self.digits).pick(say::start(), say::decoding_starts())),
            Some(index) if index == parse.words.len() => return self.closing(),
            Some(index) => index,
        };
        let ((known, symbol), phrase) = (self.fields(index), self.phrase(index));
        let (index_bits, symbol_bits) = parse.words.get(index).split_at(parse.width.of(at as Id));
        let (prefix, index_bits) = (
            parse.phrases.name(&parse.alphabet, known),
            if index_bits.is_empty() { say::no_bits() } else { index_bits.into() },
        );
        let step = Step::new(match (&self.digits, &symbol) {
            (None, Some(symbol)) => say::new_phrase(prefix, known, symbol, at, phrase, index_bits, symbol_bits),
            (None, None) => say::unfinished(phrase, known, index_bits),
            (Some(_), Some(symbol)) => say::reads(index_bits, known, prefix, symbol_bits, symbol, at, phrase),
            (Some(_), None) => say::reads_unfinished(index_bits, known, phrase),
        });
        let step = if self.digits.is_some() {
            step.gives(&[&DECODED], self.starts[index])
        } else {
            step.gives(&[&PHRASES, &WORDS, &BITS], index)
        };
        let asked = Value::Name(parse.phrases.name(&parse.alphabet, parse.id(index)));
        step.routine(symbol.is_some()).point(UNFINISHED, symbol.is_none()).asks(common::ask_phrase(), asked)
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (parse, done) = (&self.parse, at.min(self.parse.words.len()));
        let header = vec!["#".into(), common::phrase(), common::index(), common::symbol(), common::word()];
        let table = Table::around(header, done, done, |index| {
            let (known, symbol) = self.fields(index);
            Cell::row(
                [(index + 1).into(), self.phrase(index), known.into(), symbol.into(), parse.words.get(index).into()],
                Emphasis::progress(index, at),
            )
        });
        let focus = done.checked_sub(1).filter(|_| at == done).map(|index| parse.id(index));
        let rest = tape::rest_of(&parse.alphabet, &parse.message, self.starts[done]);
        vec![
            Pane::table(common::dictionary(), table),
            parse.phrases.tree(&parse.alphabet, done as Id, focus, Text::from),
            tape::by_phrase(&parse.words, &self.digits, done, |index| self.phrase(index), rest),
        ]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.steps() - 1).into_iter().take(2).collect()
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let mut draft = drafts::over_alphabet(dice, level.pick([2, 2, 3]), level.pick([8..=10, 11..=14, 15..=18]));
    draft.extend(drafts::fixed([("index_width", "growing")]));
    draft
}
