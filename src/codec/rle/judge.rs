//! Why a run or a codeword is wrong, and the known mistakes.

use std::sync::Arc;

use super::algorithm;
use super::cutting::Cutting;
use super::format::{CountCode, Run};
use super::results::{RUNS, run_value};
use super::typed_runs;
use super::words::verdicts as say;
use crate::codec::shared::lempel_ziv::judging::{self, Breach};
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::Reader;
use crate::lang::Text;
use crate::math::{Digits, Symbol, Words};
use crate::problem::Job;
use crate::problem::common::{BITS, DECODE, WORDS};
use crate::trace::{Mistake, Ruling, Value};

static TOTALS: Mistake = Mistake { name: "totals-for-runs", message: say::totals };
static LONE_SYMBOLS_DROPPED: Mistake = Mistake { name: "lone-symbols-dropped", message: say::lone_symbols_dropped };
static NOT_SPLIT: Mistake = Mistake { name: "run-not-split", message: say::not_split };
static SYMBOL_FIRST: Mistake = Mistake { name: "symbol-before-count", message: say::symbol_first };
static NOT_PADDED: Mistake = Mistake { name: "count-not-padded", message: say::not_padded };

/// For the results of encoding, once they are put.
pub(super) fn attach(job: &mut Job, cutting: &Arc<Cutting>, words: &Arc<Words>) {
    let runs = job.outcome(&RUNS).expect("it was put");
    let ours = cutting.clone();
    runs.items_named(run_name).judged_by(move |given| object_to_runs(&ours, given));
    let alphabet = cutting.alphabet.clone();
    runs.read_by(move |typed, expected| typed_runs::of_answer(typed, expected, &alphabet));

    job.name_words(codeword_name);
    job.decode_answers(&[&BITS], &DECODE);
    for output in [&WORDS, &BITS] {
        let ours = cutting.clone();
        let words = words.clone();
        job.outcome(output).expect("it was put").judged_by(move |given| object_to_codewords(&ours, &words, given));
    }
}

fn run_name(turn: usize) -> Text {
    say::nth_run(turn + 1)
}

fn codeword_name(turn: usize) -> Text {
    say::codeword_of_run(turn + 1)
}

/// `None` if some item is no run that a codeword can hold.
pub(super) fn runs_of(given: &Value, ours: &Cutting) -> Option<Vec<Run>> {
    given.each(|item| run_of(item, ours).ok().filter(|run| run.count <= ours.code.longest()))
}

fn run_of(item: &Value, ours: &Cutting) -> Result<Run, Breach> {
    let count = item.item(0).and_then(|count| u32::try_from(count.to_u64()?).ok());
    let (Some(count @ 1..), Some(Value::Name(name))) = (count, item.item(1)) else {
        return Err(Breach::new("not-a-count", say::not_a_count()));
    };
    let symbol = ours.alphabet.find(&name.text).ok_or_else(|| judging::stranger(&name.text))?;
    Ok(Run { count, symbol })
}

fn object_to_runs(ours: &Cutting, given: &Value) -> Option<Ruling> {
    let items = judging::items_of(given)?;
    let check = |turn: usize, item: &Value| {
        let checked = run_of(item, ours).and_then(|run| check_run(ours, turn, run));
        checked.map_err(|breach| breach.after(say::yours_is(item.item_text())))
    };
    let ruling = judging::first_objection(&items, ours.runs.len(), run_name, check)?;
    let theirs = given.each(|item| run_of(item, ours).ok());
    Some(judging::blaming(ruling, theirs.and_then(|theirs| mistake_in_runs(ours, &theirs))))
}

fn check_run(ours: &Cutting, turn: usize, theirs: Run) -> Result<(), Breach> {
    let run = ours.runs[turn];
    let position = ours.position(turn) + 1;
    if theirs.symbol != run.symbol {
        Err(Breach::new("not-what-comes-next", say::other_symbol(position)))
    } else if theirs.count < run.count {
        Err(Breach::new("run-ends-early", say::ends_early(position)))
    } else if theirs.count > ours.code.longest() {
        Err(Breach::new("count-too-large", say::too_large()))
    } else if theirs.count > run.count {
        Err(Breach::new("run-too-long", say::too_long(position)))
    } else {
        Ok(())
    }
}

fn mistake_in_runs(ours: &Cutting, theirs: &[Run]) -> Option<&'static Mistake> {
    let whole_runs = algorithm::encode(&ours.message, u32::MAX, &mut Log::off());
    if theirs == whole_runs {
        Some(&NOT_SPLIT)
    } else if theirs.iter().eq(ours.runs.iter().filter(|run| run.count > 1)) {
        Some(&LONE_SYMBOLS_DROPPED)
    } else {
        let total = |symbol: Symbol| ours.message.iter().filter(|&&other| other == symbol).count();
        let are_totals =
            theirs.len() <= ours.alphabet.len() && theirs.iter().all(|run| run.count as usize == total(run.symbol));
        let covers_all = theirs.iter().map(|run| run.count as usize).sum::<usize>() == ours.message.len();
        (are_totals && covers_all && theirs.len() < whole_runs.len()).then_some(&TOTALS)
    }
}

fn object_to_codewords(ours: &Cutting, words: &Words, given: &Value) -> Option<Ruling> {
    let codewords = judging::codewords_of(given, words)?;
    let check = |turn: usize, codeword: &Value| {
        let bits = judging::bits_of(codeword)?;
        let run = read_codeword(bits, ours)?;
        let read = run_value(run.count.into(), ours.alphabet.name(run.symbol));
        check_run(ours, turn, run).map_err(|breach| breach.after(say::is_the_run(bits, read.text())))
    };
    let ruling = judging::first_objection(&codewords, ours.runs.len(), codeword_name, check)?;
    let theirs = judging::run_together(&codewords).filter(|theirs| theirs[..] != words.digits[..]);
    Some(judging::blaming(ruling, theirs.and_then(|theirs| mistake_in_bits(ours, &theirs))))
}

fn read_codeword(bits: &[u8], ours: &Cutting) -> Result<Run, Breach> {
    let mut reader = Reader::new(bits, None);
    let count = ours.code.read(&mut reader).ok();
    let symbol_bits = &bits[reader.position()..];
    match count {
        Some(count) if symbol_bits.len() == ours.alphabet.literal_width() => {
            Ok(Run { count, symbol: judging::symbol_in(symbol_bits, &ours.alphabet)? })
        }
        _ => {
            let widths = match ours.code {
                CountCode::Fixed(width) => say::fixed_widths(width, ours.alphabet.literal_width()),
                CountCode::Gamma => say::gamma_widths(ours.alphabet.literal_width()),
            };
            Err(Breach::new("codeword-width", say::no_codeword(bits).then(widths)))
        }
    }
}

fn mistake_in_bits(ours: &Cutting, theirs: &[u8]) -> Option<&'static Mistake> {
    let mut symbol_first = Digits::default();
    let mut unpadded = Digits::default();
    for run in &ours.runs {
        symbol_first.push_bits(run.symbol.into(), ours.alphabet.literal_width());
        symbol_first.push_bits(run.count.into(), ours.code.width(run.count));
        unpadded.push_bits(run.count.into(), judging::bare_width(run.count.into()));
        unpadded.push_bits(run.symbol.into(), ours.alphabet.literal_width());
    }
    let mistaken = [(&SYMBOL_FIRST, symbol_first), (&NOT_PADDED, unpadded)];
    mistaken.into_iter().find(|(_, bits)| bits[..] == *theirs).map(|(mistake, _)| mistake)
}
