//! Run-length coding.

mod algorithm;
mod cutting;
mod format;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod story;
#[cfg(test)]
mod tests;
mod typed_runs;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::EmptyRun;
use self::cutting::Cutting;
use self::format::{CountCode, Run};
use self::keys::{COUNT_WIDTH, DECODE_RUNS};
use self::results::{LONE_SYMBOL, RUNS, SPLIT};
use self::story::{Counting, Fields, Repeating};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::packing::Packing;
use crate::math::{Alphabet, Dice, Digits};
use crate::problem::common::{
    ALPHABET, CHARACTERS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, MACHINE_BITS, RATE, SIZE, WORDS,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Level, Message, Raw, Setting};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "rle",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&ALPHABET, &COUNT_WIDTH, &ENCODE, &ENCODE_FILE, &CHARACTERS, &DECODE, &DECODE_RUNS, &COUNT],
    outputs: &[&RUNS, &WORDS, &MACHINE_BITS, &SIZE, &RATE, &DECODED],
    mistakes: &[],
    example: &[("count_width", "3"), ("encode", "WWWWWWWWWBWWWBBBB")],
    drill: Drill { draft, points: [&[], &[LONE_SYMBOL], &[LONE_SYMBOL, SPLIT]] },
    on_files: &[FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[] }],
    sweeps: &[],
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    job.at_most_one(&DECODE, &DECODE_RUNS)?;
    let given_alphabet = job.given_alphabet()?;
    let typed = job.optional(&DECODE_RUNS, |raw| typed_runs::of_key(raw, given_alphabet.as_deref()))?;
    let spelt: Vec<Raw> = typed.iter().flatten().map(|run| Raw::text(&run.symbol)).collect();
    let (alphabet, _, message) = job.alphabet_history_and_message_with(&DECODE_RUNS, &spelt)?;
    let code = read_count_code(job)?;
    statement::state(job, &alphabet, code);
    if let Some(message) = message {
        encode(job, &alphabet, code, message)?;
    }
    if let Some(typed) = typed {
        let runs = typed_runs::over(&typed, &alphabet, code).at(&DECODE_RUNS)?;
        decode(job, &alphabet, code, runs, None).at(&DECODE_RUNS)?;
    }
    if let Some(digits) = job.code_digits(2)? {
        let runs = algorithm::read_runs(&digits, job.count()?, code, &alphabet);
        let runs = runs.map_err(|error| error.into_fault(|EmptyRun| say::empty_run())).at(&DECODE)?;
        decode(job, &alphabet, code, runs, Some(digits)).at(&DECODE)?;
    }
    Ok(())
}

fn read_count_code(job: &mut Job) -> Result<CountCode, Fault> {
    match job.setting(&COUNT_WIDTH)? {
        Setting::Named(_) => Ok(CountCode::Gamma),
        Setting::Integer(0) => Err(Fault::of(&COUNT_WIDTH, say::no_width())),
        Setting::Integer(bits) => Ok(CountCode::Fixed(bits as usize)),
    }
}

fn encode(job: &mut Job, alphabet: &Arc<Alphabet>, code: CountCode, message: Message) -> Result<(), Fault> {
    let symbols = message.len();
    let mut log = Log::new(job.traces(symbols));
    let runs = algorithm::encode(&message, code.longest(), &mut log);
    let words = Arc::new(code.words(&runs, alphabet)?);
    let cutting = Cutting::new(alphabet, code, message, runs);

    let ours = cutting.clone();
    job.put(&RUNS, || Value::list(ours.runs.len(), move |turn| ours.value(turn)));
    let ours = cutting.clone();
    job.put_words_from(&words, &RUNS, move |runs| code.words(&judge::runs_of(runs, &ours)?, &ours.alphabet).ok());
    job.put_rate(words.digits.len(), symbols);
    judge::attach(job, &cutting, &words);
    worksheets::declare(job, &cutting);

    if let Some(endings) = log.events() {
        job.chapter(Counting { cutting: cutting.clone(), endings });
        job.chapter(Packing { items: Fields(cutting), words, digits: None, symbols });
    }
    Ok(())
}

/// `digits` are those that the runs were read from, if any.
fn decode(
    job: &mut Job,
    alphabet: &Arc<Alphabet>,
    code: CountCode,
    runs: Vec<Run>,
    digits: Option<Arc<Digits>>,
) -> Result<(), Fault> {
    let written = algorithm::decode(&runs)?;
    let symbols = job.count_within(written.len())?;
    job.put_decoded(alphabet, &Arc::new(written[..symbols].to_vec()));
    job.encode_answers(&RUNS);
    if !job.traces(written.len()) {
        return Ok(());
    }
    let cutting = Cutting::new(alphabet, code, Arc::new(written), runs);
    let mut spare_digits = 0;
    if let Some(digits) = digits {
        let words = Arc::new(code.words(&cutting.runs, alphabet)?);
        spare_digits = digits.len() - words.digits.len();
        job.chapter(Packing { items: Fields(cutting.clone()), words, digits: Some(digits), symbols });
    }
    job.chapter(Repeating { cutting, symbols, spare_digits });
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters: Vec<char> = drafts::letters('a', level.pick([2, 3, 3])).chars().collect();
    let mut message = String::new();
    let mut place = dice.below(letters.len());
    for _ in 0..level.pick([4, 5, 5]) {
        let count = dice.within(level.pick([2..=6, 1..=7, 1..=10]));
        message.extend(std::iter::repeat_n(letters[place], count));
        place = (place + dice.within(1..=letters.len() - 1)) % letters.len();
    }
    vec![("alphabet", letters.iter().collect()), ("count_width", "3".to_owned()), ("encode", message)]
}
