//! The counts of a text by context or by state, their entropy, and text drawn from them.

mod algorithm;
mod full_table;
mod judge;
mod keys;
mod machine;
mod method;
mod reading;
mod results;
mod sample;
mod statement;
mod story;
mod sweeps;
mod tally;
#[cfg(test)]
mod tests;
mod words;
mod worksheets;

use std::sync::Arc;

use self::algorithm::WalkError;
use self::keys::{ALPHABET_SIZE, GENERATE, MACHINE, ORDER, SEED, TEXT, TEXT_FILE};
use self::machine::Machine;
use self::results::{CERTAIN, CONTEXTS, ENTROPIES, GENERATED, TABLE_SIZES};
use self::sample::Sample;
use self::story::{Drawing, Order, Walk};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::math::{Alphabet, Dice, Limit};
use crate::problem::common::{CHARACTERS, DECIMAL_LOGARITHMS, ENTROPY, NATURAL_LOGARITHMS, REPEAT};
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Level, Message};
use crate::trace::Value;

pub(super) static CODEC: Codec = Codec {
    name: "markov",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&TEXT, &TEXT_FILE, &CHARACTERS, &REPEAT, &ORDER, &ALPHABET_SIZE, &MACHINE, &GENERATE, &SEED],
    outputs: &[&CONTEXTS, &ENTROPIES, &ENTROPY, &TABLE_SIZES, &GENERATED],
    mistakes: &[&NATURAL_LOGARITHMS, &DECIMAL_LOGARITHMS],
    example: &[("text", "abracadabra"), ("order", "2")],
    drill: Drill { draft, points: [&[], &[CERTAIN], &[CERTAIN]] },
    on_files: &[],
    sweeps: sweeps::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    if let Some(alphabet_size) = job.integer(&ALPHABET_SIZE)? {
        full_table::measure(job, alphabet_size)?;
        if !job.has(&TEXT) && !job.has(&TEXT_FILE) {
            return Ok(());
        }
    }
    let input = read_text(job)?;
    job.at_most_one(&ORDER, &MACHINE)?;
    let sample = match job.optional(&MACHINE, |raw| reading::machine(raw, &input.alphabet))? {
        Some(machine) => measure_by_state(job, input, Arc::new(machine))?,
        None => measure_by_order(job, input)?,
    };
    job.put(&CONTEXTS, || results::contexts_value(&sample)).answered_in(worksheets::counts(&sample));
    if let Some(length) = job.integer(&GENERATE)? {
        generate(job, sample.clone(), length as usize)?;
    }
    judge::prepare(job, &sample);
    Ok(())
}

struct InputText {
    alphabet: Alphabet,
    text: Message,
    /// Its length before it was repeated.
    period: usize,
}

fn read_text(job: &mut Job) -> Result<InputText, Fault> {
    let Some(written) = job.written_or_file(&TEXT, &TEXT_FILE)? else {
        return Err(Job::missing(&TEXT));
    };
    let mut alphabet = Alphabet::default();
    let once = written.extending(&mut alphabet)?;
    if once.is_empty() {
        let key = if job.has(&TEXT) { &TEXT } else { &TEXT_FILE };
        return Err(Fault::of(key, say::empty_text()));
    }
    let period = once.len();
    let text = job.repeated(once)?;
    statement::state_text(job, text.len() / period);
    Ok(InputText { alphabet, text, period })
}

fn measure_by_order(job: &mut Job, input: InputText) -> Result<Arc<Sample>, Fault> {
    let highest_order = job.size(&ORDER)?;
    statement::state_orders(job, highest_order);
    let tallies = algorithm::count_orders(&input.text, highest_order).at(&ORDER)?;
    let sample = Arc::new(Sample::new(input.alphabet, input.text, None, tallies));

    let is_traced = job.traces(sample.text.len());
    let mut entropies = Vec::new();
    for (order, tally) in sample.tallies.iter().enumerate() {
        let mut log = Log::new(is_traced);
        entropies.push(algorithm::conditional_entropy(tally, &mut log));
        if let Some(terms) = log.events() {
            job.chapter(Order::new(&sample, order, terms, &entropies));
        }
    }
    let reported = entropies.iter().map(|&bits| Value::Real(job.information(bits))).collect();
    job.put(&ENTROPIES, || Value::List(reported))
        .answered_in(worksheets::entropies(&sample))
        .drawn_by(worksheets::draw_entropies);
    Ok(sample)
}

fn measure_by_state(job: &mut Job, input: InputText, machine: Arc<Machine>) -> Result<Arc<Sample>, Fault> {
    statement::state_machine(job, &machine);
    let is_traced = job.traces(input.text.len());
    let mut move_log = Log::new(is_traced);
    let tally = algorithm::count_states(&input.text, &machine, &mut move_log)
        .map_err(|error| walk_fault(error, &machine, &input.alphabet))?;

    let mut term_log = Log::new(is_traced);
    let entropy = algorithm::conditional_entropy(&tally, &mut term_log);
    let reported = job.information(entropy);
    job.put(&ENTROPY, || Value::Real(reported));

    let sample = Arc::new(Sample::new(input.alphabet, input.text, Some(machine), vec![tally]));
    if let Some(moves) = move_log.events()
        && let Some(terms) = term_log.events()
    {
        job.chapter(Walk::new(&sample, input.period, &moves, terms, entropy));
    }
    Ok(sample)
}

fn walk_fault(error: WalkError, machine: &Machine, alphabet: &Alphabet) -> Fault {
    match error {
        WalkError::NoArrow { state, symbol, position } => {
            Fault::of(&MACHINE, say::missing_arrow(machine.states.name(state), alphabet.name(symbol), position + 1))
        }
        WalkError::PastLimit(limit) => limit.into(),
    }
}

fn generate(job: &mut Job, sample: Arc<Sample>, length: usize) -> Result<(), Fault> {
    let seed = job.integer(&SEED)?.expect("the seed has a default");
    statement::state_drawing(job, length, seed);
    let mut log = Log::new(job.traces(length));
    // A draw may go through the whole alphabet at each order.
    let work_for_a_draw = sample.alphabet.len() * sample.tallies.len();
    Limit::Work.admit(length.saturating_mul(work_for_a_draw)).at(&GENERATE)?;

    let mut dice = Dice::new(seed);
    let drawn = match &sample.machine {
        Some(machine) => algorithm::draw_by_state(&sample.tallies[0], machine, length, &mut dice, &mut log),
        None => algorithm::draw_by_order(&sample.tallies, length, &mut dice, &mut log),
    };
    job.put(&GENERATED, || Value::Spelt(Value::symbols(&sample.alphabet, &Arc::new(drawn))));
    if let Some(draws) = log.events() {
        job.chapter(Drawing::new(sample, seed, draws));
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = level.pick(["ab", "ab", "abc"]);
    let length = level.pick([8..=10, 11..=13, 13..=15]);
    let order = level.pick(["1", "2", "2"]);
    vec![("text", drafts::message(dice, letters, length)), ("order", order.to_owned())]
}
