//! Cutting a message into phrases, and reading words back as phrases.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

use super::{Book, DICTIONARY, LENGTH, words as say};
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common, input};
use crate::math::{Digits, Limit, Symbol, Words};
use crate::problem::common::{BITS, DECODED, PHRASES, UNFINISHED, WORDS};
use crate::problem::{Fault, Job, Message};
use crate::trace::{Chapter, Pane, Ruling, Step, Value};

impl Book {
    pub(super) fn words(&self, ranks: &[u32]) -> Result<Words, Limit> {
        Limit::OutputDigits.admit(ranks.len().saturating_mul(self.length))?;
        Words::gather(ranks.iter().map(|&rank| self.word(rank as usize)))
    }

    fn must_fit(&self) -> Result<(), Fault> {
        if self.fits() {
            Ok(())
        } else {
            Err(Fault::of(&LENGTH, say::room(&self.room(), self.tree.phrases.len()).then(say::lengthen())))
        }
    }

    fn read(&self, digits: &[u8], count: Option<usize>) -> Result<(Vec<u32>, Vec<Symbol>), Fault> {
        let own: Option<HashMap<&[u8], usize>> = self.own_words.as_ref().map(|words| words.iter().zip(0..).collect());
        let mut reader = Reader::new(digits, count);
        let (mut ranks, mut symbols) = (Vec::new(), Vec::new());
        while reader.next_word(symbols.len())? {
            let mut rank = 0usize;
            for _ in 0..self.length {
                rank = rank.saturating_mul(self.radix.into()).saturating_add(reader.digit()?.into());
            }
            let rank = own.as_ref().map_or(rank, |own| own.get(reader.word()).copied().unwrap_or(usize::MAX));
            let last = self.tree.phrases.len() - 1;
            let &id = self.tree.phrases.get(rank).ok_or_else(|| reader.refuse(input::no_such_entry(rank, last)))?;
            symbols.extend(self.tree.symbols(id));
            ranks.push(rank as u32);
        }
        symbols.truncate(count.unwrap_or(usize::MAX));
        Limit::Message.admit(symbols.len())?;
        Ok((ranks, symbols))
    }
}

pub(super) fn encode(job: &mut Job, book: &Book, message: &Message) -> Result<(), Fault> {
    book.must_fit()?;
    if let Some((short, long)) = book.tree.clash() {
        return Err(Fault::of(
            &DICTIONARY,
            say::not_instantaneous(book.name(short), book.name(long)).then(say::cannot_cut()),
        ));
    }
    let stuck = |piece: Range<usize>| say::no_phrase(book.alphabet.spell(&message[piece.clone()]), piece.start + 1);
    let ranks = Arc::new(book.tree.cut(message).map_err(stuck)?);
    let words = Arc::new(book.words(&ranks)?);
    job.put(&PHRASES, || {
        let (book, ranks) = (book.clone(), ranks.clone());
        Value::list(ranks.len(), move |index| Value::Name(book.phrase(ranks[index] as usize)))
    });
    job.put_words(&words);
    if job.traces(message.len()) {
        job.chapter(Coding::new(book, ranks, words, message.clone(), None));
    }
    Ok(())
}

/// The digits were written with our dictionary. What a student's `own` makes of them is accepted too.
pub(super) fn decode(job: &mut Job, book: &Book, own: Option<&Book>) -> Result<(), Fault> {
    let Some(digits) = job.code_digits(book.radix)? else { return Ok(()) };
    book.must_fit()?;
    let count = job.count()?;
    let (ranks, symbols) = book.read(&digits, count)?;
    let (symbols, alphabet) = (Arc::new(symbols), book.alphabet.clone());
    let theirs = own.and_then(|own| own.read(&digits, count).ok());
    job.put_decoded(&book.alphabet, &symbols).judged_by(move |given| {
        (given.each(|name| alphabet.find(&name.as_name()?.text))? == theirs.as_ref()?.1).then(Ruling::default)
    });
    if job.traces(symbols.len()) {
        let words = Arc::new(book.words(&ranks)?);
        job.chapter(Coding::new(book, Arc::new(ranks), words, symbols, Some(digits)));
    }
    Ok(())
}

struct Coding {
    book: Book,
    ranks: Arc<Vec<u32>>,
    words: Arc<Words>,
    message: Message,
    digits: Option<Arc<Digits>>,
    /// Where each phrase starts in the message, then where the last one ends.
    starts: Vec<usize>,
}

impl Coding {
    fn new(
        book: &Book,
        ranks: Arc<Vec<u32>>,
        words: Arc<Words>,
        message: Message,
        digits: Option<Arc<Digits>>,
    ) -> Self {
        let starts = crate::codec::shared::pieces::starts(
            ranks.iter().map(|&rank| book.tree.node(book.tree.phrases[rank as usize]).depth as usize),
        );
        Self { book: book.clone(), ranks, words, message, digits, starts }
    }

    fn phrase(&self, index: usize) -> Text {
        self.book.phrase(self.ranks[index] as usize).into()
    }
}

impl Chapter for Coding {
    fn title(&self) -> Text {
        Direction::of(&self.digits).title()
    }

    fn steps(&self) -> usize {
        self.ranks.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let (book, symbols) = (&self.book, self.message.len());
        let Some(index) = at.checked_sub(1) else {
            return Step::new(if self.digits.is_some() {
                say::decoding_starts(book.length)
            } else {
                say::encoding_starts(symbols)
            });
        };
        let (rank, word, phrase) = (self.ranks[index], self.words.get(index), self.phrase(index));
        let (last, over, used) =
            (at == self.ranks.len(), self.starts[at].saturating_sub(symbols), self.words.digits.len());
        let step = match &self.digits {
            Some(digits) => Step::new(say::word_is(word, rank, phrase))
                .then_if(last, || common::all_decoded(symbols, over, digits.len() - used))
                .gives(&[&DECODED], self.starts[index]),
            None => Step::new(match over {
                0 => say::phrase_is(phrase, rank, word),
                _ => say::unfinished(book.alphabet.spell(&self.message[self.starts[index]..]), phrase, word, symbols),
            })
            .then_if(last, || common::all_coded(used, common::digit_unit(book.radix, used), symbols))
            .gives(&[&PHRASES, &WORDS, &BITS], index),
        };
        step.routine(!last)
            .point(UNFINISHED, over > 0)
            .asks(common::ask_phrase(), Value::Name(book.phrase(rank as usize)))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let rank = at.checked_sub(1).map(|index| self.ranks[index] as usize);
        let rest = tape::rest_of(&self.book.alphabet, &self.message, self.starts[at]);
        let tape = tape::by_phrase(&self.words, &self.digits, at, |index| self.phrase(index), rest);
        vec![self.book.table(rank), self.book.whole_picture(rank), tape]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.ranks.len()).into_iter().skip(2).map(Pane::at_rest).collect()
    }
}
