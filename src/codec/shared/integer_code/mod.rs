//! What the codes for lists of integers share: reading the list, the two loops, and their trace.

pub(crate) mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::reader::Reader;
use crate::codec::shared::tape::{self, Direction};
use crate::lang::{Text, common};
use crate::math::{Digits, Limit, Words, watch};
use crate::problem::common::{BITS, DECODE, DECODED, ENCODE_FILE, WORDS};
use crate::problem::{At, Fault, Job, Key, Shape};
use crate::trace::{Cell, Chapter, Emphasis, Output, Pane, Step, Table, Value};

pub(crate) static INTEGERS: Key = Key::free("encode", Shape::Integers, say::encode_key);

/// Leaves room to add a few of them without overflow.
pub(crate) const LARGEST: u64 = 1 << 62;

/// A word for each integer from `least` on.
pub(crate) trait IntegerCode: Copy + Send + Sync + 'static {
    fn least(self) -> u64;

    /// The length of a word, known before it is written.
    fn length(self, integer: u64) -> u64;

    fn write(self, integer: u64, out: &mut Digits);

    fn read(self, reader: &mut Reader) -> Result<u64, Fault>;

    /// How a word is made.
    fn rule(self) -> Text;

    /// The columns of the working, between the integer and its word.
    fn header(self) -> Vec<Text>;

    fn working(self, integer: u64, word: &[u8]) -> Vec<Text>;

    fn explain(self, integer: u64, word: &[u8], direction: Direction) -> Step;
}

/// The integers to encode. A file's bytes are counted from `least`.
pub(crate) fn message(job: &mut Job, least: u64) -> Result<Option<Arc<Vec<u64>>>, Fault> {
    job.at_most_one(&INTEGERS, &ENCODE_FILE)?;
    let Some(bytes) = job.file_bytes(&ENCODE_FILE)? else {
        return Ok(job.integers(&INTEGERS, least, LARGEST)?.map(Arc::new));
    };
    if least > 0 {
        job.note(say::bytes_raised(least));
    }
    Ok(Some(Arc::new(bytes.iter().map(|&byte| u64::from(byte) + least).collect())))
}

/// `working` are the results, besides the words, that have an item for each integer.
pub(crate) fn encode(
    job: &mut Job,
    code: impl IntegerCode,
    integers: Arc<Vec<u64>>,
    working: &[&'static Output],
) -> Result<(), Fault> {
    let total = integers.iter().fold(0u64, |total, &integer| total.saturating_add(code.length(integer)));
    Limit::OutputDigits.admit(total.try_into().unwrap_or(usize::MAX))?;
    let mut words = Words::default();
    for (index, &integer) in integers.iter().enumerate() {
        watch::tick(index, integers.len());
        code.write(integer, &mut words.digits);
        words.end_word()?;
    }
    let words = Arc::new(words);
    job.put_words(&words);
    if job.traces(integers.len()) {
        job.chapter(Coding { code, integers, words, digits: None, working: working.to_vec() });
    }
    Ok(())
}

pub(crate) fn decode(job: &mut Job, code: impl IntegerCode) -> Result<(), Fault> {
    let Some(digits) = job.code_digits(2)? else { return Ok(()) };
    let mut reader = Reader::new(&digits, job.count()?);
    let (mut integers, mut words) = (Vec::new(), Words::default());
    while reader.next_word(integers.len()).at(&DECODE)? {
        watch::tick_at(integers.len(), reader.position(), digits.len());
        integers.push(code.read(&mut reader)?);
        words.push(reader.word())?;
    }
    let integers = Arc::new(integers);
    job.put(&DECODED, || Value::integers(&integers));
    if job.traces(integers.len()) {
        job.chapter(Coding { code, integers, words: Arc::new(words), digits: Some(digits), working: Vec::new() });
    }
    Ok(())
}

struct Coding<C> {
    code: C,
    integers: Arc<Vec<u64>>,
    words: Arc<Words>,
    /// What is being decoded.
    digits: Option<Arc<Digits>>,
    working: Vec<&'static Output>,
}

impl<C: IntegerCode> Chapter for Coding<C> {
    fn title(&self) -> Text {
        Direction::of(&self.digits).title()
    }

    fn steps(&self) -> usize {
        self.integers.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some(index) = at.checked_sub(1) else { return Step::new(self.code.rule()) };
        let (integer, word) = (self.integers[index], self.words.get(index));
        let step = self.code.explain(integer, word, Direction::of(&self.digits));
        let (last, used) = (at == self.integers.len(), self.words.digits.len());
        match &self.digits {
            None => step
                .then_if(last, || say::all_coded(used, at))
                .gives(&[&WORDS, &BITS], index)
                .gives(&self.working, index)
                .asks(common::ask_word(integer), Value::word(word)),
            Some(digits) => step
                .then_if(last && used < digits.len(), || common::digits_unread(digits.len() - used))
                .gives(&[&DECODED], index)
                .asks(common::ask_integer(), Value::integer(integer)),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let ordered = |integer: Text, working: Vec<Text>, word: Text| {
            let [first, last] = if self.digits.is_some() { [word, integer] } else { [integer, word] };
            [vec![first], working, vec![last]].concat()
        };
        let header = ordered("n".into(), self.code.header(), common::word());
        let table = Table::around(header, at, at, |index| {
            let (integer, word) = (self.integers[index], self.words.get(index));
            Cell::row(
                ordered(integer.into(), self.code.working(integer, word), word.into()),
                Emphasis::progress(index, at),
            )
        });
        let tape = tape::either_way(&self.words, &self.digits, at, |index| self.integers[index].into());
        vec![Pane::table(common::working(), table), tape]
    }

    fn figures(&self) -> Vec<Pane> {
        self.views(self.integers.len()).into_iter().take(1).map(Pane::at_rest).collect()
    }
}
