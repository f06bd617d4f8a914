//! What is done with a symbol code once it is built: measuring it, then encoding and decoding with it.

use std::sync::Arc;

use super::inputs::CodeInputs;
use super::judge::{self, CodeJudge, LEAF_TO_ROOT, Rules};
use super::judge_lengths::LengthJudge;
use super::lengths::word_lengths;
use super::measures::Measures;
use super::results::{CODE, LENGTHS, VARIANCE};
use super::sample::code_of;
use super::story::decoding::Decoding;
use super::story::encoding::Encoding;
use super::story::measuring::Measuring;
use super::words as say;
use super::wrong_coding::{Owner, into_fault, meaning_of_digits, meaning_of_message};
use super::{coding, derivations, own_tree, worksheets, wrong_measures};
use crate::codec::shared::log::Log;
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, verdicts};
use crate::math::{Symbol, Words};
use crate::problem::common::{BITS, DECODED, SIZE, WORDS};
use crate::problem::{Fault, Job, Message};

impl CodeInputs {
    /// Reports a code. `words` is called only if something needs more than the `lengths`. Without `rules`, no other
    /// code is allowed.
    pub(crate) fn report(
        &self,
        job: &mut Job,
        lengths: &[u32],
        words: impl FnOnce() -> Result<Words, Fault>,
        rules: Option<Arc<dyn Rules>>,
    ) -> Result<(), Fault> {
        let theirs = job.request.own.as_ref().and_then(code_of).map(Arc::new);
        let lengths = theirs.as_ref().map_or_else(|| lengths.to_vec(), |theirs| word_lengths(theirs));
        let measures = Measures::new(job, self, &lengths)?;
        measures.put(job, self);

        let codes = Codes::new(job, words, theirs)?;
        let inputs = self.clone();
        let worksheet = self.code_worksheet(job);
        let is_only_code = rules.as_ref().is_none_or(|rules| rules.allows_one_code());
        job.put(&CODE, || self.code_value(codes.in_use.clone()))
            .answered_in(if is_only_code { worksheet } else { worksheet.judged_whole() })
            .items_named(move |block| say::verdicts::codeword_of(inputs.name(block)));
        let may_tie = codes.theirs.is_none() && rules.as_ref().is_some_and(|rules| rules.lengths_may_tie());
        self.put_lengths(job, lengths.clone(), may_tie);
        derivations::declare(job, self, &measures, &codes.in_use);
        wrong_measures::explain(job, self, &measures);
        if codes.theirs.is_some() {
            job.note(say::own_code());
        }
        if job.request.trace {
            job.chapter(Measuring::new(self, measures, &codes.in_use, rules.is_none()));
        }

        let owner = match (&rules, &codes.theirs) {
            (None, _) => Owner::Problem,
            (_, Some(_)) => Owner::Student,
            (_, None) => Owner::Solution,
        };
        encode(job, self, &codes, owner)?;
        if let Some(message) = &self.message {
            worksheets::of_message(job, self, message, is_only_code || codes.theirs.is_some());
        }
        derivations::of_size(job, self);
        decode(job, self, &codes)?;

        if let Some(rules) = rules {
            derivations::of_kraft_sum(job, self.radix);
            self.draw_their_code(job, rules.clone());
            let judge = CodeJudge::new(self, &codes.ours, rules.clone());
            judge.rule_on_the_code(job);
            // Once the code is settled, by a student's answer or by a mistake, there is no other to look for.
            if codes.theirs.is_none() && job.request.mistake.is_none() {
                judge.rule_on_what_implies_a_code(job);
                LengthJudge { inputs: self.clone(), ours: lengths, rules }.rule_on_lengths_and_size(job);
            }
        }
        Ok(())
    }

    /// Where they `may_tie`, no length is right or wrong by itself.
    fn put_lengths(&self, job: &mut Job, lengths: Vec<u32>, may_tie: bool) {
        let worksheet = self.worksheet_of(Text::formula("ℓ"), job);
        let inputs = self.clone();
        job.put(&LENGTHS, || self.lengths_value(lengths))
            .answered_in(if may_tie { worksheet.judged_whole() } else { worksheet })
            .items_named(move |block| say::verdicts::length_of(inputs.name(block)));
    }

    fn draw_their_code(&self, job: &mut Job, rules: Arc<dyn Rules>) {
        let inputs = self.clone();
        let outcome = job.outcome(&CODE).expect("it was put");
        outcome.drawn_by(move |answer, fault| own_tree::draw(answer, fault, &inputs, rules.as_ref()));
    }

    /// Encodes and decodes with a code, and says nothing of how good it is.
    pub(crate) fn apply(&self, job: &mut Job, code: &Arc<Words>) -> Result<(), Fault> {
        let codes = Codes { ours: code.clone(), theirs: None, in_use: code.clone(), are_needed: true };
        encode(job, self, &codes, Owner::Problem)?;
        if let Some(message) = &self.message {
            worksheets::of_message(job, self, message, true);
        }
        decode(job, self, &codes)
    }
}

/// The codes that one solving deals with.
struct Codes {
    /// The one that the algorithm builds.
    ours: Arc<Words>,
    /// A student's, which a ruling adopted.
    theirs: Option<Arc<Words>>,
    /// The one that is shown, and that the message is encoded with.
    in_use: Arc<Words>,
    /// Whether anything that is wanted depends on the words. If not, ours has none, and nothing is coded.
    are_needed: bool,
}

impl Codes {
    fn new(job: &Job, build: impl FnOnce() -> Result<Words, Fault>, theirs: Option<Arc<Words>>) -> Result<Self, Fault> {
        let need_words = [&CODE, &VARIANCE, &WORDS, &BITS, &SIZE, &DECODED];
        let are_needed = job.request.trace || need_words.iter().any(|output| job.wants(output));
        let ours = Arc::new(if are_needed { build()? } else { Words::default() });
        let in_use = match &theirs {
            Some(theirs) => theirs.clone(),
            None if job.makes_mistake(&LEAF_TO_ROOT) => Arc::new(judge::reversed(&ours)),
            None => ours.clone(),
        };
        Ok(Self { ours, theirs, in_use, are_needed })
    }
}

fn encode(job: &mut Job, inputs: &CodeInputs, codes: &Codes, owner: Owner) -> Result<(), Fault> {
    let Some(message) = &inputs.message else { return Ok(()) };
    let mut log = Log::new(job.traces(message.len()));
    let mut words = Words::default();
    if codes.are_needed {
        words = coding::encode(&inputs.blocks, &codes.in_use, message, &mut log)?;
    }
    let words = Arc::new(words);
    if let Owner::Problem = owner {
        job.put_words(&words);
    } else {
        let inputs = inputs.clone();
        job.put_words_from(&words, &CODE, move |theirs| {
            let code = code_of(theirs).filter(|code| code.len() == inputs.blocks.len())?;
            coding::encode(&inputs.blocks, &code, inputs.message.as_ref()?, &mut Log::off()).ok()
        });
    }
    explain_encodings(job, inputs, message, &codes.in_use, owner);

    if let Some(coded) = log.events() {
        let trie = Trie::new(codes.in_use.clone());
        job.chapter(Encoding { inputs: inputs.clone(), trie, coded, words, symbols: message.len() });
    }
    Ok(())
}

fn explain_encodings(job: &mut Job, inputs: &CodeInputs, message: &Message, code: &Arc<Words>, owner: Owner) {
    let blocks = inputs.blocks.clone();
    let message = message.clone();
    job.name_words(move |turn| {
        let Some(symbols) = message.chunks(blocks.size).nth(turn) else { return verdicts::nth_item(turn + 1) };
        let name = blocks.name(blocks.index(symbols));
        let describe = if blocks.size == 1 { say::verdicts::word_of_symbol } else { say::verdicts::word_of_block };
        describe(turn + 1, name)
    });
    for output in [&WORDS, &BITS] {
        let inputs = inputs.clone();
        let code = code.clone();
        let outcome = job.outcome(output).expect("they were just put");
        outcome.means(move |given| meaning_of_digits(given, &inputs, &code, owner));
    }
}

/// The digits were written with our code, so that is the one to decode with. What a student's gives is accepted too.
fn decode(job: &mut Job, inputs: &CodeInputs, codes: &Codes) -> Result<(), Fault> {
    let Some(digits) = job.code_digits(inputs.radix)? else { return Ok(()) };
    let count = job.count()?;
    let trie = Trie::new(codes.ours.clone());
    // Whether the message is short enough to trace is known only once it is decoded.
    let mut log = Log::new(job.request.trace);
    let mut message = Vec::new();
    if codes.are_needed {
        message = coding::decode(&inputs.blocks, &trie, &digits, count, &mut log).map_err(into_fault)?;
    }
    let message = Arc::new(message);

    let alphabet = inputs.blocks.source.alphabet.clone();
    let their_message = decode_with_theirs(inputs, codes, &digits, count);
    let decoded = job.put_decoded(&alphabet, &message);
    decoded.judged_by(move |given| judge::accept_message(given, &alphabet, their_message.as_ref()?));
    let inputs_to_encode = inputs.clone();
    let code = codes.in_use.clone();
    decoded.means(move |given| meaning_of_message(given, &inputs_to_encode, &code));

    if job.traces(message.len()) {
        let coded = log.events().expect("the log is on whenever a trace is asked for");
        job.chapter(Decoding::new(inputs, trie, digits, coded, message.len())?);
    }
    Ok(())
}

fn decode_with_theirs(inputs: &CodeInputs, codes: &Codes, digits: &[u8], count: Option<usize>) -> Option<Vec<Symbol>> {
    let trie = Trie::new(codes.theirs.clone()?);
    coding::decode(&inputs.blocks, &trie, digits, count, &mut Log::off()).ok()
}
