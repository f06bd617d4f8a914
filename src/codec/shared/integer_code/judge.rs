//! What a wrong codeword, or a wrong integer, would mean, and the known mistakes that would give it.

use std::sync::Arc;

use super::algorithm::{IntegerCode, LARGEST};
use super::words as say;
use crate::codec::shared::reader::{DecodeError, ReadError, Reader};
use crate::lang::Text;
use crate::math::{Digits, Words};
use crate::problem::Job;
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Mistake, Outcome, Value};

/// No one writes a longer list, or a longer word, by hand.
pub(crate) const MOST_BY_HAND: usize = 1000;

/// A longer word is not quoted in a verdict.
const MOST_BITS_QUOTED: u64 = 64;

/// What a judge needs to be told of a code.
pub(crate) trait JudgedCode: IntegerCode + Send + Sync + 'static {
    const MISWRITINGS: &'static [Miswriting<Self>];
    const MISREADINGS: &'static [Misreading<Self>];

    /// What the letters stand for that the rules of one codeword use, and do not define.
    fn legend(self) -> Text;
}

pub(crate) struct Miswriting<Code> {
    pub(crate) mistake: Mistake,
    /// The word that it gives for an integer. `None` where it cannot be made.
    pub(crate) write: fn(Code, u64) -> Option<Digits>,
}

pub(crate) struct Misreading<Code> {
    pub(crate) mistake: Mistake,
    /// The integer that it finds in the word of another. `None` where it cannot be made.
    pub(crate) read: fn(Code, u64) -> Option<u64>,
}

/// `words` and `bits` must have been put.
pub(super) fn teach_encoding<Code: JudgedCode>(
    job: &mut Job,
    code: Code,
    integers: &Arc<Vec<u64>>,
    words: &Arc<Words>,
) {
    let named = integers.clone();
    job.name_words(move |index| say::codeword_of(named[index]));
    let encoded = Encoded { code, integers: integers.clone(), words: words.clone() };

    let bits = job.outcome(&BITS).expect("they were put");
    let ours = encoded.clone();
    bits.means(move |given| ours.meaning_of_bits(given.as_digits()?));
    for miswriting in Code::MISWRITINGS {
        let ours = encoded.clone();
        bits.mistaken_as(&miswriting.mistake, move || Some(Value::Stream(ours.miswritten(miswriting)?)));
    }

    let words = job.outcome(&WORDS).expect("they were put");
    let ours = encoded.clone();
    words.means(move |given| ours.meaning_of_words(given));
    for miswriting in Code::MISWRITINGS {
        let ours = encoded.clone();
        words.mistaken_as(&miswriting.mistake, move || Some(Value::words(&ours.miswritten(miswriting)?)));
    }
    // A mistake that is made throughout is a better explanation than one that is made now and then.
    for miswriting in Code::MISWRITINGS {
        let ours = encoded.clone();
        words.mistaken_if(&miswriting.mistake, move |given| ours.has_no_other_fault(miswriting, given));
    }
}

#[derive(Clone)]
struct Encoded<Code> {
    code: Code,
    integers: Arc<Vec<u64>>,
    words: Arc<Words>,
}

impl<Code: JudgedCode> Encoded<Code> {
    fn miswritten(&self, miswriting: &Miswriting<Code>) -> Option<Arc<Words>> {
        if self.integers.len() > MOST_BY_HAND {
            return None;
        }
        let mut words = Words::default();
        for (index, &integer) in self.integers.iter().enumerate() {
            let word = (miswriting.write)(self.code, integer);
            words.push(word.as_deref().unwrap_or(self.words.get(index))).ok()?;
        }
        Some(Arc::new(words))
    }

    /// Whether each word given is either ours, or the one that the mistake gives.
    fn has_no_other_fault(&self, miswriting: &Miswriting<Code>, given: &Value) -> bool {
        let (Some(miswritten), Some(given)) = (self.miswritten(miswriting), given.items()) else { return false };
        let is_explained = |(index, word): (usize, Value)| {
            word.as_digits().is_some_and(|word| word == self.words.get(index) || word == miswritten.get(index))
        };
        given.len() == self.words.len() && given.iter().enumerate().all(is_explained)
    }

    fn meaning_of_words(&self, given: &Value) -> Option<Text> {
        let given = given.items()?;
        let mut pairs = given.iter().zip(self.words.iter());
        let (theirs, ours) = pairs.find(|(theirs, ours)| theirs.as_digits() != Some(ours))?;
        let theirs = theirs.as_digits()?;
        if !are_bits(theirs) {
            return Some(say::not_bits());
        }
        let mut reader = Reader::new(theirs, None);
        let meaning = match self.code.read(&mut reader) {
            Ok(integer) if reader.is_done() => say::stands_for(integer),
            // To say where the decoder stops would be to give the codeword.
            Ok(_) if reader.word() == ours => say::goes_on(),
            Ok(integer) => say::starts_with_another(integer),
            Err(DecodeError::Reading(ReadError::EndsInsideWord(_))) => say::unfinished(),
            Err(_) => say::no_such_codeword(),
        };
        Some(meaning.then(self.code.legend()))
    }

    fn meaning_of_bits(&self, given: &[u8]) -> Option<Text> {
        if !are_bits(given) {
            return Some(say::not_bits());
        }
        let is_wrong = |&index: &usize| given.get(self.words.span(index)) != Some(self.words.get(index));
        let index = (0..self.words.len()).find(is_wrong)?;
        let rest = &given[self.words.span(index).start..];
        let meaning = match self.code.read(&mut Reader::new(rest, None)) {
            Ok(integer) => say::would_read(integer),
            Err(_) => say::would_read_nothing(),
        };
        Some(meaning.then(self.code.legend()))
    }
}

pub(super) fn are_bits(digits: &[u8]) -> bool {
    digits.iter().all(|&digit| digit <= 1)
}

pub(super) fn teach_decoding<Code: JudgedCode>(decoded: &mut Outcome, code: Code, integers: &Arc<Vec<u64>>) {
    decoded.items_named(|index| say::nth_integer(index + 1));
    let ours = integers.clone();
    decoded.means(move |given| meaning_of_integers(code, &ours, given));
    for misreading in Code::MISREADINGS {
        let ours = integers.clone();
        decoded.mistaken_as(&misreading.mistake, move || {
            each_by_hand(&ours, |integer| Some((misreading.read)(code, integer).unwrap_or(integer)))
        });
    }
}

fn meaning_of_integers(code: impl JudgedCode, ours: &[u64], given: &Value) -> Option<Text> {
    let (_, theirs) = first_wrong_integer(ours, given)?;
    let Some(integer) = theirs.to_u64().filter(|&integer| integer >= code.least()) else {
        return Some(say::codes_integers_from(code.least()));
    };
    if integer > LARGEST || code.length(integer) > MOST_BITS_QUOTED {
        return None;
    }
    let mut word = Digits::default();
    code.write(integer, &mut word);
    Some(say::would_be_written(integer, &word).then(code.legend()))
}

/// The first item of an answer that is not the integer at its place, with that place.
pub(crate) fn first_wrong_integer(ours: &[u64], given: &Value) -> Option<(usize, Value)> {
    let given = given.items()?;
    let mut items = given.iter().take(ours.len()).enumerate();
    items.find(|(index, theirs)| theirs.to_u64() != Some(ours[*index]))
}

/// The list of what `work` makes of each integer, unless there are more than anyone works by hand.
pub(crate) fn each_by_hand(integers: &[u64], work: impl Fn(u64) -> Option<u64>) -> Option<Value> {
    if integers.len() > MOST_BY_HAND {
        return None;
    }
    let worked: Vec<u64> = integers.iter().map(|&integer| work(integer)).collect::<Option<_>>()?;
    Some(Value::integers(&Arc::new(worked)))
}
