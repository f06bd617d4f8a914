//! Judging a message's phrases, words and digits.

use std::collections::HashMap;
use std::sync::Arc;

use super::cut::{Cut, OTHER_PADDING, REST_DROPPED};
use super::own::{MOST_PHRASES, Own, read_code, read_even_words, read_phrases};
use super::search::{Clues, Finding, Search};
use super::ties::Ties;
use crate::codec::shared::log::Log;
use crate::codec::tunstall::algorithm;
use crate::codec::tunstall::keys::{DICTIONARY, NUMBERING};
use crate::codec::tunstall::method::{PAD, WALK};
use crate::codec::tunstall::phrase_code::{Numbering, PhraseCode, WordIndex};
use crate::codec::tunstall::results::{CODE, PHRASES, code_value, message_value, phrases_value};
use crate::codec::tunstall::words::verdicts as say;
use crate::lang::{Text, common};
use crate::math::{Digits, Limit, Words};
use crate::problem::Job;
use crate::problem::common::{BITS, WORDS};
use crate::trace::{Mistake, Outcome, Ruling, Value};

static ZEROS_DROPPED: Mistake = Mistake { name: "leading-zeros-dropped", message: say::zeros_dropped };

/// A list of words, or their digits run together.
type Form = fn(&Arc<Words>) -> Value;

struct Encoding {
    ours: PhraseCode,
    is_grown: bool,
    /// Whether the problem leaves it to the student to number the phrases or not.
    is_numbering_open: bool,
    /// By the student's code, once there is one.
    cut: Cut,
    freedom: Freedom,
}

/// What the student's earlier answers have left them to choose.
#[derive(Clone, Copy, PartialEq)]
enum Freedom {
    AnyCode,
    /// Any code that cuts the message as they did.
    SameCut,
    Settled,
}

/// The phrases, words and digits have been put.
pub(crate) fn explain_encoding(job: &mut Job, ours: &PhraseCode, own: Option<&Own>, cut: Cut) {
    let freedom = match own {
        None => Freedom::AnyCode,
        Some(own) if own.is_open => Freedom::SameCut,
        Some(_) => Freedom::Settled,
    };
    let is_grown = !job.has(&DICTIONARY);
    let is_numbering_open = !job.has(&NUMBERING);
    let encoding = Arc::new(Encoding { ours: ours.clone(), is_grown, is_numbering_open, cut, freedom });
    let ours = encoding.clone();
    job.name_words(move |index| say::word_of(index + 1, ours.cut.code.phrase_name(ours.cut.ranks[index])));

    explain_phrases(job.outcome(&PHRASES).expect("they were put"), &encoding);
    let words = job.outcome(&WORDS).expect("they were put");
    explain_words(words, &encoding, Value::words);
    let code = encoding.ours.clone();
    words.read_by(move |typed, expected| expected.items().and(read_even_words(&code, typed)));
    let ours = encoding.clone();
    words.follows(&[&CODE, &PHRASES], move |known| ours.words_from(&known[0], &known[1]));
    explain_words(job.outcome(&BITS).expect("they were put"), &encoding, |words| Value::Stream(words.clone()));
}

fn explain_phrases(outcome: &mut Outcome, encoding: &Arc<Encoding>) {
    outcome.items_named(|index| say::nth_phrase(index + 1)).taught_by(&[WALK, PAD]);
    let ours = encoding.clone();
    outcome.judged_by(move |answer| ours.rule_on_phrases(answer));
    let ours = encoding.clone();
    outcome.follows(&[&CODE], move |known| ours.phrases_from(&known[0]));
}

fn explain_words(outcome: &mut Outcome, encoding: &Arc<Encoding>, form: Form) {
    let ours = encoding.clone();
    outcome.judged_by(move |answer| ours.rule_on_words(answer));
    let ours = encoding.clone();
    outcome.means(move |answer| ours.meaning_of_words(answer));
    let ours = encoding.clone();
    outcome.mistaken_as(&REST_DROPPED, move || Some(form(&Arc::new(ours.without_unfinished_phrase()?))));
    let ours = encoding.clone();
    outcome.mistaken_as(&ZEROS_DROPPED, move || Some(form(&Arc::new(ours.without_leading_zeros()?))));
    let ours = encoding.clone();
    outcome.mistaken_if(&OTHER_PADDING, move |answer| ours.is_padded_otherwise(answer) == Some(true));
}

impl Encoding {
    fn rule_on_phrases(&self, answer: &Value) -> Option<Ruling> {
        Limit::ShortMessage.admit(self.cut.ranks.len()).ok()?;
        let theirs = read_phrases(&self.ours.alphabet, answer)?;
        let Some(slip) = first_difference(&self.cut.phrases(), &theirs) else {
            return Some(self.adopting(Ruling::default(), || Own::open(code_value(&self.cut.code))));
        };
        let clues = Clues { phrases: Some(theirs), words: None };
        match self.search(&clues, say::other_ties(), Own::open) {
            Ok(ruling) => Some(ruling),
            Err(Some(later)) if later > slip => {
                Some(Ruling::against(say::no_tie_explains(say::nth_phrase(later + 1)), Some(later)))
            }
            Err(_) => Some(self.cut.against_phrase(slip, answer.item(slip).as_ref().and_then(Value::as_name))),
        }
    }

    fn rule_on_words(&self, answer: &Value) -> Option<Ruling> {
        Limit::ShortMessage.admit(self.cut.ranks.len()).ok()?;
        let theirs = self.read_words(answer)?;
        let expected: Vec<Digits> = self.cut.words.iter().map(Digits::from).collect();
        let Some(slip) = first_difference(&expected, &theirs) else {
            return Some(self.adopting(Ruling::default(), || code_value(&self.cut.code)));
        };
        // Words that are mostly ours come from our code, and another that agrees for longer does so by chance.
        let alike = expected.iter().zip(&theirs).filter(|(our, their)| our == their).count();
        let are_mostly_ours = 2 * alike > expected.len();

        let clash = self.against_first_clash(&theirs);
        // Where no word is ours, the student has chosen their own, and can only be at odds with themselves.
        let has_own_words = alike == 0 && self.is_numbering_open && self.freedom != Freedom::Settled;

        let phrases = (self.freedom == Freedom::SameCut).then(|| self.cut.phrases());
        let allows_any_words = self.ours.allows_any_words;
        let remark = if allows_any_words { say::other_code() } else { say::other_ties() };
        match self.search(&Clues { phrases, words: Some(theirs) }, remark, |code| code) {
            Ok(ruling) => Some(ruling),
            Err(_) if has_own_words && clash.is_some() => clash,
            Err(Some(later)) if later > slip && !are_mostly_ours => {
                let name = say::nth_word(later + 1);
                let reason = if allows_any_words { say::no_code_explains(name) } else { say::no_tie_explains(name) };
                Some(Ruling::against(reason, Some(later)))
            }
            Err(_) => None,
        }
    }

    /// Two phrases of the message with one word, or one phrase with two.
    fn against_first_clash(&self, theirs: &[Digits]) -> Option<Ruling> {
        let ranks = &self.cut.ranks;
        if theirs.len() != ranks.len() || !theirs.iter().all(|word| self.ours.is_word(word)) {
            return None;
        }
        let mut first_with_phrase = HashMap::new();
        let mut first_with_word = HashMap::new();
        for (index, word) in theirs.iter().enumerate() {
            let same_phrase = *first_with_phrase.entry(ranks[index]).or_insert(index);
            let same_word = *first_with_word.entry(word).or_insert(index);
            if ranks[same_word] != ranks[index] {
                let reason = say::shares_word(index + 1, same_word + 1);
                return Some(Ruling::against(reason, Some(index)).breaking("shared-codeword"));
            }
            if theirs[same_phrase] != *word {
                return Some(Ruling::against(say::changes_word(index + 1, same_phrase + 1), Some(index)));
            }
        }
        None
    }

    /// Accepts what some allowed code gives. The error is the first phrase that none explains, if that is known.
    fn search(&self, clues: &Clues, remark: Text, to_adopt: fn(Value) -> Value) -> Result<Ruling, Option<usize>> {
        if self.freedom == Freedom::Settled {
            return Err(None);
        }
        let dictionary = &self.ours.dictionary;
        let ties = if self.is_grown { Ties::of(dictionary) } else { Ties::none(dictionary) };
        let search = Search { ours: &self.ours, ties: &ties, message: &self.cut.message, clues };
        match search.run() {
            Finding::Explained(attempt) => {
                Ok(self.adopting(Ruling::accepting(remark), || to_adopt(search.code_of(&attempt))))
            }
            Finding::FailsAt(index) => Err(Some(index)),
            Finding::GaveUp => Err(None),
        }
    }

    /// Holds later answers to this one. The code is a guess, as others may do the same with this message.
    fn adopting(&self, ruling: Ruling, code: impl FnOnce() -> Value) -> Ruling {
        if self.freedom == Freedom::Settled || self.ours.dictionary.len() > MOST_PHRASES {
            return ruling;
        }
        Ruling { is_guess: true, ..ruling.adopting(code()) }
    }

    fn read_words(&self, answer: &Value) -> Option<Vec<Digits>> {
        match answer.as_digits() {
            Some(digits) => Some(digits.chunks(self.ours.word_length).map(Digits::from).collect()),
            None => answer.each(|word| word.as_digits().map(Digits::from)),
        }
    }

    fn read_small_code(&self, code: &Value) -> Option<PhraseCode> {
        if code.items()?.len() > MOST_PHRASES {
            return None;
        }
        read_code(&self.ours, None, code).ok()
    }

    fn phrases_from(&self, code: &Value) -> Option<Value> {
        let theirs = self.read_small_code(code)?;
        let ranks = algorithm::cut(&theirs.dictionary, &self.cut.message, &mut Log::off()).ok()?;
        Some(phrases_value(&theirs, &Arc::new(ranks)))
    }

    fn words_from(&self, code: &Value, phrases: &Value) -> Option<Value> {
        let theirs = self.read_small_code(code)?;
        let mut ranks = Vec::new();
        for phrase in read_phrases(&theirs.alphabet, phrases)? {
            // A piece that was left unpadded is still sent as the phrase that extends it.
            let rank = theirs.dictionary.find(&phrase).or_else(|| theirs.dictionary.first_phrase_of(&phrase))?;
            if phrase.is_empty() || theirs.dictionary.phrase_length(rank) < phrase.len() {
                return None;
            }
            ranks.push(rank);
        }
        Some(Value::words(&Arc::new(theirs.words(&ranks).ok()?)))
    }

    fn meaning_of_words(&self, answer: &Value) -> Option<Text> {
        let code = &self.cut.code;
        let words = self.read_words(answer)?;
        if words.iter().any(|word| !code.is_word(word)) {
            return Some(say::ragged(code.word_length, common::digit_unit(code.radix, code.word_length)));
        }
        let digits = Words::gather(words).ok()?.digits;
        let message = algorithm::decode(code, &digits, None, &mut Log::off()).ok()?;
        if message.is_empty() || message.starts_with(&self.cut.message) {
            return None;
        }
        let message = message_value(code, message).brief();
        match code.numbering {
            Numbering::ByRank => Some(say::decodes_by_ours(message)),
            Numbering::Listed(_) => Some(say::decodes_by_theirs(message)),
        }
    }

    fn without_unfinished_phrase(&self) -> Option<Words> {
        self.cut.unfinished()?;
        Words::gather(self.cut.words.iter().take(self.cut.words.len() - 1)).ok()
    }

    fn without_leading_zeros(&self) -> Option<Words> {
        let mut words = Words::default();
        for word in self.cut.words.iter() {
            let first_kept = word.iter().position(|&digit| digit != 0).unwrap_or(word.len().saturating_sub(1));
            words.push(&word[first_kept..]).ok()?;
        }
        Some(words)
    }

    fn is_padded_otherwise(&self, answer: &Value) -> Option<bool> {
        let code = &self.cut.code;
        let rest = self.cut.unfinished()?;
        let mut theirs = self.read_words(answer)?;
        let last = theirs.pop().filter(|word| code.is_word(word))?;
        let number = WordIndex::of(code).number_of(&last);
        let rank = code.dictionary.ranks().nth(number)?;
        let starts_rightly = Words::gather(theirs).ok()? == self.without_unfinished_phrase()?;
        Some(starts_rightly && code.dictionary.phrase(rank).starts_with(rest))
    }
}

fn first_difference<T: PartialEq>(ours: &[T], theirs: &[T]) -> Option<usize> {
    (0..ours.len().max(theirs.len())).find(|&index| ours.get(index) != theirs.get(index))
}
