//! Tunstall's code (1967): phrases of varying length, each sent as a word of fixed length.

mod coding;
mod dictionary;
mod story;
mod ties;
mod words;

use std::collections::BTreeSet;
use std::sync::Arc;

use self::dictionary::{Dictionary, Id};
use self::words as say;
use crate::codec::shared::drafts;
use crate::lang::Text;
use crate::math::{Alphabet, Dice, Digits, Limit, Name, Natural, Notation, Number, Source, Words, ceil_log};
use crate::problem::common::{
    ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, NATURAL_LOGARITHMS, NORMALIZE, PHRASES,
    RADIX, RATE, SOURCE, TIE, UNFINISHED, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Level, Message, Raw, Shape};
use crate::trace::{Output, Value};

static LENGTH: Key = Key::integer("length", 1, 1000, None, say::length_key);
static DICTIONARY: Key = Key::free("dictionary", Shape::Phrases, say::dictionary_key);

static VALID: Output = Output::main("valid", say::valid);
static INSTANTANEOUS: Output = Output::main("instantaneous", say::instantaneous);
static ADMISSIBLE: Output = Output::main("admissible", say::admissible);
static CODE: Output = Output { secret_names: true, ..Output::main("code", say::code) };
static MEAN_LENGTH: Output = Output::main("mean_length", say::mean_length);

pub(super) static CODEC: Codec = Codec {
    name: "tunstall",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &LENGTH, &RADIX, &DICTIONARY, &ALPHABET, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[
        &ENTROPY,
        &VALID,
        &INSTANTANEOUS,
        &ADMISSIBLE,
        &CODE,
        &MEAN_LENGTH,
        &RATE,
        &PHRASES,
        &WORDS,
        &BITS,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS],
    example: &[("source", "a=0.6 b=0.3 c=0.1"), ("length", "3"), ("encode", "abaacbaaa")],
    drill: Drill { draft, points: [&[], &[UNFINISHED], &[TIE]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Counts, keys: &[("length", "16")] }],
    solve,
};

/// A dictionary with its words.
#[derive(Clone)]
struct Book {
    alphabet: Arc<Alphabet>,
    tree: Arc<Dictionary>,
    radix: u8,
    length: usize,
    notation: Notation,
    /// A student's words, in the order of the phrases. Ours are the phrases' ranks.
    own_words: Option<Arc<Words>>,
}

impl Book {
    fn name(&self, id: Id) -> Name {
        self.alphabet.spell(&self.tree.symbols(id))
    }

    fn phrase(&self, rank: usize) -> Name {
        self.name(self.tree.phrases[rank])
    }

    fn word(&self, rank: usize) -> Digits {
        match &self.own_words {
            Some(words) => words.get(rank).into(),
            None if self.radix == 2 => Digits::of_bits(rank as u64, self.length),
            None => Digits::of_natural(&rank.into(), self.radix, self.length),
        }
    }

    fn probability(&self, id: Id) -> Text {
        self.tree.probability(id).map(|probability| Text::Number(probability.clone(), self.notation)).into()
    }

    /// How many words there are.
    fn room(&self) -> Natural {
        Natural::from(self.radix).pow(self.length)
    }

    fn fits(&self) -> bool {
        Natural::from(self.tree.phrases.len()) <= self.room()
    }

    fn code(&self) -> Value {
        let book = self.clone();
        Value::map(self.tree.phrases.len(), move |rank| (book.phrase(rank), Value::Word(book.word(rank))))
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let is_given = job.has(&DICTIONARY);
    let (ours, source, message) = if is_given { given(job, radix)? } else { grown(job, radix)? };
    let own = job.request.own.as_ref().and_then(|own| ties::read(&ours, source.as_ref(), own).ok());
    let book = own.clone().unwrap_or_else(|| ours.clone());

    let (valid, instantaneous) = (book.tree.gap(book.alphabet.len()).is_none(), book.tree.clash().is_none());
    if is_given {
        job.put(&VALID, || Value::Bool(valid));
        job.put(&INSTANTANEOUS, || Value::Bool(instantaneous));
        job.put(&ADMISSIBLE, || Value::Bool(valid && instantaneous && book.fits()));
        job.chapter(story::Examining(ours.clone()));
    } else if job.request.trace {
        job.chapter(story::Growing::new(ours.clone()));
    }
    if ours.fits() {
        job.put(&CODE, || book.code());
    }
    if let Some(source) = &source {
        let entropy = job.information(source.entropy());
        job.put(&ENTROPY, || Value::Real(entropy));
        if valid && instantaneous {
            let (mean, length, notation) = (book.tree.mean_length(), Number::whole(book.length), book.notation);
            let value = Value::Exact(&length / &mean, notation);
            job.put(&MEAN_LENGTH, || Value::Exact(mean.clone(), notation));
            job.put(&RATE, || value).follows(&[&MEAN_LENGTH], move |known| {
                Some(Value::Exact(&length / known[0].number().filter(|mean| !mean.is_zero())?, notation))
            });
            job.chapter(story::Measuring { book: book.clone(), mean, entropy });
        }
    }
    if let Some(message) = &message {
        coding::encode(job, &book, message)?;
    }
    coding::decode(job, &ours, own.as_ref())?;
    if !is_given {
        ties::install(job, ours, source, message.filter(|_| own.is_none()));
    }
    Ok(())
}

type Inputs = (Book, Option<Source>, Option<Message>);

fn grown(job: &mut Job, radix: u8) -> Result<Inputs, Fault> {
    let (source, message) = job.positive_source_and_message()?;
    if source.len() < 2 {
        return Err(Fault::of(if job.has(&SOURCE) { &SOURCE } else { &ENCODE }, say::needs_two()));
    }
    let length = job.size(&LENGTH)?;
    let room = Limit::Entries.admit(usize::from(radix).saturating_pow(length as u32)).at(&LENGTH)?;
    if room < source.len() {
        let needed = ceil_log(radix, &source.len().into(), &Natural::ONE);
        return Err(Fault::of(&LENGTH, say::too_short(room, source.len(), needed)));
    }
    let tree = Arc::new(Dictionary::grow(&source, room, &job.request.picks).at(&LENGTH)?);
    let book =
        Book { alphabet: source.alphabet.clone(), tree, radix, length, notation: source.notation, own_words: None };
    Ok((book, Some(source), message))
}

fn given(job: &mut Job, radix: u8) -> Result<Inputs, Fault> {
    let written = job.required(&DICTIONARY, Raw::words)?;
    let (alphabet, source, message) = if job.has(&SOURCE) {
        let (source, message) = job.source_and_message()?;
        (source.alphabet.clone(), Some(source), message)
    } else {
        let alphabet = job.given_alphabet()?.ok_or_else(|| Fault::of(&DICTIONARY, say::needs_symbols()))?;
        let message = job.written_or_file(&ENCODE, &ENCODE_FILE)?.map(|written| written.over(&alphabet)).transpose()?;
        (alphabet, None, message)
    };
    let mut phrases = BTreeSet::new();
    for raw in &written {
        let text = raw.as_str().at(&DICTIONARY)?;
        let reason = match alphabet.read_typed(text).map(|phrase| (phrase.is_empty(), phrases.insert(phrase))) {
            Ok((false, true)) => continue,
            Ok((true, _)) => say::empty_phrase(),
            Ok(_) => say::phrase_twice(Name::of(text)),
            Err(stranger) => say::stranger(Name::of(text), Name::of(stranger)),
        };
        return Err(raw.fault(reason)).at(&DICTIONARY);
    }
    if phrases.is_empty() {
        return Err(Fault::of(&DICTIONARY, say::no_phrases()));
    }
    let least = ceil_log(radix, &phrases.len().into(), &Natural::ONE).max(1);
    let length = job.integer(&LENGTH)?.map_or(least, |length| length as usize);
    Limit::OutputDigits.admit(phrases.len() * length).at(&LENGTH)?;
    let tree = Arc::new(Dictionary::of(phrases.into_iter().collect(), source.as_ref()).at(&DICTIONARY)?);
    let notation = source.as_ref().map_or(Notation::Counts, |source| source.notation);
    Ok((Book { alphabet, tree, radix, length, notation, own_words: None }, source, message))
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = drafts::letters('a', level.pick([2, 3, 2]));
    let source = drafts::decimal_source(dice, &letters, 10);
    vec![
        ("source", source),
        ("length", level.pick(["2", "3", "3"]).to_owned()),
        ("encode", drafts::message(dice, &letters, 8..=11)),
    ]
}
