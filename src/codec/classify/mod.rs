//! Whether a given code is regular, decipherable and a prefix code, and how good it is for a source.

mod dangling;
mod story;
pub(crate) mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::symbol_code::words::code as code_label;
use crate::codec::shared::symbol_code::{self, BLOCK, CodeInputs, Lengths, word_lengths};
use crate::codec::shared::trie::Trie;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Blocks, Dice, Limit, Name, Natural, Notation, Source, Words};
use crate::problem::common::{
    BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH, KRAFT_SUM, NATURAL_LOGARITHMS, NORMALIZE,
    RADIX, RATE, RATE_PER_BLOCK, SOURCE, WORDS,
};
use crate::problem::tabular::{Doubts, Holds};
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Key, Level, Raw, Shape};
use crate::trace::{Output, Ruling, Value};

static CODE: Key = Key::free("code", Shape::Code, say::code_key);
static SYMBOL_RATE: Key = Key::free("symbol_rate", Shape::Number, say::symbol_rate_key);

static REGULAR: Output = Output::main("regular", say::regular);
static PREFIX: Output = Output::main("prefix", say::prefix);
static DECIPHERABLE: Output = Output::main("decipherable", say::decipherable);
static AMBIGUITY: Output = Output::extra("ambiguity", say::ambiguity);
static INFORMATION_RATE: Output = Output::main("information_rate", say::information_rate);
/// The code is given, so no question asks for it unbidden.
static GIVEN_CODE: Output = Output::extra("code", code_label);

/// Regular, not prefix, and within Kraft's bound: only the test can tell, and either way.
const NEEDS_TEST: &str = "needs the test";
const THREE_ROUNDS: &str = "three rounds";

pub(super) static CODEC: Codec = Codec {
    name: "classify",
    title: say::title,
    about: say::about,
    keys: &[&CODE, &RADIX, &SOURCE, &NORMALIZE, &BLOCK, &SYMBOL_RATE, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[
        &REGULAR,
        &PREFIX,
        &DECIPHERABLE,
        &AMBIGUITY,
        &KRAFT_SUM,
        &symbol_code::BLOCKS,
        &FIXED_LENGTH,
        &ENTROPY,
        &GIVEN_CODE,
        &symbol_code::MEAN_LENGTH,
        &RATE,
        &symbol_code::EFFICIENCY,
        &symbol_code::REDUNDANCY,
        &symbol_code::VARIANCE,
        &INFORMATION_RATE,
        &WORDS,
        &BITS,
        &DECODED,
    ],
    mistakes: &[&NATURAL_LOGARITHMS, &RATE_PER_BLOCK],
    example: &[("code", "a=0 b=01 c=10")],
    drill: Drill { draft, points: [&[], &[NEEDS_TEST], &[NEEDS_TEST, THREE_ROUNDS]] },
    on_files: &[],
    solve,
};

/// The names, unless the words come alone, and the words.
fn read_code(raw: &Raw, radix: u8, doubts: &mut Doubts) -> Result<(Option<Alphabet>, Words), Fault> {
    let (names, written) = match raw.series(Holds::Words(radix), doubts)? {
        Some(series) => series,
        None => (Vec::new(), raw.words()?),
    };
    Limit::Entries.admit(written.len())?;
    let mut words = Words::default();
    for (word, number) in written.iter().zip(1usize..) {
        words.push(
            Some(
                word.digits(radix)
                    .map_err(|fault| Fault { message: input::in_item(number, fault.message), ..fault })?,
            )
            .filter(|digits| !digits.is_empty())
            .as_ref()
            .ok_or_else(|| word.fault(say::empty_word(number)))?,
        )?;
    }
    if words.len() == 0 {
        return Err(raw.fault(say::no_words()));
    }
    let alphabet = if names.is_empty() { None } else { Some(raw.alphabet(names.iter())?) };
    Ok((alphabet, words))
}

/// The words in the order of the blocks. A code for single symbols is extended by concatenation.
fn for_blocks(blocks: &Blocks, names: Option<&Alphabet>, words: &Words) -> Result<Words, Fault> {
    let (source, by_symbol) = (&blocks.source, words.len() == blocks.source.len());
    let entries = if by_symbol { source.len() } else { blocks.len() };
    let name = |entry: usize| if by_symbol { source.alphabet.name(entry as u32) } else { blocks.name(entry) };
    let place = |entry: usize| {
        let name = name(entry);
        let find = |names: &Alphabet| names.find(&name.text).or_else(|| names.find_typed(&name.shown()));
        names.map_or(Some(entry), |names| find(names).map(|place| place as usize)).filter(|&place| place < words.len())
    };
    let places = (0..entries)
        .map(|entry| place(entry).ok_or_else(|| say::no_word(name(entry))))
        .collect::<Result<Vec<_>, _>>()?;
    if words.len() != entries {
        return Err(say::too_many_words(words.len(), entries).into());
    }
    let mut code = Words::default();
    for block in 0..blocks.len() {
        let parts = if by_symbol { blocks.symbols(block) } else { vec![block as u32] };
        parts.into_iter().for_each(|part| code.digits.extend(words.get(places[part as usize])));
        code.end_word()?;
    }
    Ok(code)
}

/// The plan, and whether its source is a real one: that of the problem, or the counts of its message.
fn plan(job: &mut Job, names: Option<&Alphabet>, words: usize, radix: u8) -> Result<(CodeInputs, bool), Fault> {
    if job.has(&SOURCE) {
        let (source, message) = job.source_and_message()?;
        return Ok((CodeInputs::new(job, source, message, radix)?, true));
    }
    let alphabet = Arc::new(
        names.cloned().unwrap_or_else(|| Alphabet::new((0..words).map(Alphabet::default_name)).unwrap_or_default()),
    );
    let message = job.written_or_file(&ENCODE, &ENCODE_FILE)?.map(|written| written.over(&alphabet)).transpose()?;
    let counted = message
        .as_ref()
        .filter(|message| !message.is_empty())
        .map(|message| Source::of_counts(alphabet.clone(), message));
    let is_real = counted.is_some();
    let source = counted.unwrap_or_else(|| Source::new(alphabet, vec![Natural::ONE; words], Notation::Counts));
    Ok((CodeInputs::new(job, source, message, radix)?, is_real))
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let radix = job.radix()?;
    let (names, words) = job
        .optional_with_doubts(&CODE, |raw, doubts| read_code(raw, radix, doubts))?
        .ok_or_else(|| Job::missing(&CODE))?;
    let (plan, has_source) = plan(job, names.as_ref(), words.len(), radix)?;
    let code = Arc::new(for_blocks(&plan.blocks, names.as_ref(), &words).at(&CODE)?);
    let (trie, lengths) = (Trie::new(code.clone()), word_lengths(&code));
    let groups = Lengths::new(&lengths, &plan.blocks.weights).at(&CODE)?;
    let (twins, ambiguity) =
        (trie.twins().map(|twins| (twins.short, twins.long)), dangling::shortest_ambiguity(&trie).at(&CODE)?);

    job.put(&REGULAR, || Value::Bool(twins.is_none()));
    job.put(&PREFIX, || Value::Bool(trie.clash().is_none()));
    job.put(&DECIPHERABLE, || Value::Bool(ambiguity.is_none()));
    if let Some(found) = &ambiguity {
        let (trie, shortest) = (trie.clone(), found.digits.len());
        job.put(&AMBIGUITY, || Value::Word(found.digits.clone())).judged_by(move |given| {
            let digits = given.as_digits()?;
            Some(
                match (
                    digits.len() <= 4 * shortest + 64 && dangling::reads_two_ways(&trie, digits),
                    digits.len() == shortest,
                ) {
                    (true, true) => Ruling::default(),
                    (true, false) => Ruling::against(say::not_shortest(), None),
                    (false, _) => Ruling::against(say::not_ambiguous(), None),
                },
            )
        });
    }
    let rate = groups.mean(&plan.blocks).to_f64() / plan.blocks.size as f64;
    let speed = if has_source { job.optional(&SYMBOL_RATE, read_speed)? } else { None };
    let flow = speed.map(|speed| (speed, speed * job.information(plan.blocks.source.entropy()) / rate));
    let kraft_sum = groups.kraft_sum(radix);
    if job.request.trace {
        let rounds = if twins.is_none() { dangling::rounds(&trie).at(&CODE)? } else { Vec::new() };
        job.chapter(story::Examining { plan: plan.clone(), trie, twins, rounds, ambiguity, lengths: groups, flow });
    }
    if let Some((speed, flow)) = flow {
        job.put(&INFORMATION_RATE, || Value::Real(flow))
            .follows(&[&ENTROPY, &RATE], move |known| Some(Value::Real(speed * known[0].real()? / known[1].real()?)));
    }
    if has_source {
        return plan.report(job, &lengths, || Ok(Words::clone(&code)), None);
    }
    job.put(&KRAFT_SUM, || Value::Exact(kraft_sum, Notation::Fractions));
    plan.apply(job, &code)
}

fn read_speed(raw: &Raw) -> Result<f64, Fault> {
    let speed = raw.number()?.to_f64();
    if speed > 0.0 && speed.is_finite() {
        Ok(speed)
    } else {
        Err(raw.fault(say::bad_speed(Text::from(Name::of(raw.as_str()?)))))
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = drafts::letters('a', level.pick([3, 4, 4]));
    let words: Vec<String> = letters.chars().map(|_| drafts::message(dice, "01", 1..=level.pick([3, 3, 4]))).collect();
    vec![("code", drafts::source(&letters, words))]
}
