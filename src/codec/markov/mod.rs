//! Sources with memory: the counts of a text by context or by state, and text drawn from them.

mod machine;
mod story;
mod tally;
mod words;

use std::sync::Arc;

use self::machine::Machine;
use self::tally::{Counter, Pair, Tally};
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::math::{Alphabet, Dice, Limit, Name, Symbol, watch};
use crate::problem::common::{ENTROPY, MOST_ORDER, MOST_SYMBOLS, NATURAL_LOGARITHMS, REPEAT};
use crate::problem::{At, Codec, Draft, Drill, Fault, Job, Key, Level, Message, Shape};
use crate::trace::{Output, Value};

static TEXT: Key = Key::free("text", Shape::Message, say::text_key);
static TEXT_FILE: Key = Key::free("text_file", Shape::File, say::text_file_key);
static ORDER: Key = Key::integer("order", 0, MOST_ORDER, None, say::order_key);
static MACHINE: Key = Key::free("machine", Shape::Machine, say::machine_key);
static GENERATE: Key = Key::integer("generate", 0, MOST_SYMBOLS, None, say::generate_key);
static SEED: Key = Key::integer("seed", 0, u64::MAX, Some(0), say::seed_key);

static CONTEXTS: Output = Output { secret_names: true, ..Output::main("contexts", say::contexts) };
static ENTROPIES: Output = Output::main("entropies", say::entropies);
static GENERATED: Output = Output::extra("generated", say::generated);

const CERTAIN: &str = "certain";

pub(super) static CODEC: Codec = Codec {
    name: "markov",
    title: say::title,
    about: say::about,
    keys: &[&TEXT, &TEXT_FILE, &REPEAT, &ORDER, &MACHINE, &GENERATE, &SEED],
    outputs: &[&CONTEXTS, &ENTROPIES, &ENTROPY, &GENERATED],
    mistakes: &[&NATURAL_LOGARITHMS],
    example: &[("text", "abracadabra"), ("order", "2")],
    drill: Drill { draft, points: [&[], &[CERTAIN], &[CERTAIN]] },
    on_files: &[],
    solve,
};

/// A text with its counts: a tally for each order from 0, or the one of a machine.
struct Sample {
    alphabet: Alphabet,
    text: Message,
    tallies: Vec<Tally>,
    machine: Option<Arc<Machine>>,
    /// Where each tally's rows start among them all.
    starts: Vec<usize>,
}

impl Sample {
    fn context(&self, order: usize, row: &[Pair]) -> Name {
        match &self.machine {
            Some(machine) => machine.states.name(row[0].context),
            None => self.alphabet.spell(&self.text[row[0].first as usize - order..row[0].first as usize]),
        }
    }

    fn counts(&self, row: &[Pair]) -> Value {
        Value::Map(row.iter().map(|pair| (self.alphabet.name(pair.symbol), Value::integer(pair.count))).collect())
    }
}

/// A context of order k + 1 is a pair of order k, so each order is counted from the last.
fn count_orders(text: &[Symbol], order: usize) -> Result<Vec<Tally>, Fault> {
    let (mut contexts, mut tallies, mut room) = (vec![0; text.len()], Vec::new(), Limit::ModelEntries.max());
    for order in 0..=order {
        let mut counter = Counter::default();
        // `contexts[start]` numbers the `order` symbols from `start` on.
        for (start, (context, &symbol)) in contexts.iter_mut().zip(text.iter().skip(order)).enumerate() {
            watch::tick(start, text.len());
            *context = counter.add(*context, symbol, start + order, room).at(&ORDER)?;
        }
        let tally = counter.finish();
        room -= tally.pairs.len();
        tallies.push(tally);
    }
    Ok(tallies)
}

/// Each symbol comes from the longest context that the text has seen followed. A machine in a state that the text
/// never left goes back to its first. The log has the order and the pair drawn.
fn generate(
    sample: &Sample,
    length: usize,
    mut dice: Dice,
    log: &mut Log<(usize, Pair)>,
) -> Result<Vec<Symbol>, Fault> {
    Limit::Work.admit(length.saturating_mul(sample.alphabet.len() * sample.tallies.len())).at(&GENERATE)?;
    let (mut contexts, mut drawn) = (vec![0], Vec::with_capacity(length));
    for index in 0..length {
        watch::tick(index, length);
        let rows: Vec<&[Pair]> =
            contexts.iter().zip(&sample.tallies).map(|(&context, tally)| tally.following(context)).collect();
        let order = rows.iter().rposition(|row| !row.is_empty());
        let pair = tally::draw(order.map_or(sample.tallies[0].row(0), |order| rows[order]), &mut dice);
        log.see(|| (order.unwrap_or(0), pair));
        drawn.push(pair.symbol);
        contexts.clear();
        contexts.push(sample.machine.as_ref().and_then(|machine| machine.next(pair.context, pair.symbol)).unwrap_or(0));
        contexts.extend(
            rows.iter().map_while(|row| row.iter().find(|other| other.symbol == pair.symbol)).map(|pair| pair.id),
        );
    }
    Ok(drawn)
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let mut alphabet = Alphabet::default();
    let once = job.written_or_file(&TEXT, &TEXT_FILE)?.ok_or_else(|| Job::missing(&TEXT))?.extending(&mut alphabet)?;
    if once.is_empty() {
        return Err(Fault::of(if job.has(&TEXT) { &TEXT } else { &TEXT_FILE }, say::empty_text()));
    }
    let (period, text) = (once.len(), job.repeated(once)?);
    job.at_most_one(&ORDER, &MACHINE)?;
    let machine = job.optional(&MACHINE, |raw| Machine::read(raw, &alphabet))?.map(Arc::new);
    let tallies = match &machine {
        Some(machine) => vec![machine.run(&text, &alphabet)?.0],
        None => count_orders(&text, job.size(&ORDER)?)?,
    };
    let starts = crate::codec::shared::pieces::starts(tallies.iter().map(Tally::len));
    let sample = Arc::new(Sample { alphabet, text, tallies, machine, starts });

    let known = sample.clone();
    job.put(&CONTEXTS, || {
        Value::map(sample.starts[sample.tallies.len()], move |index| {
            let (order, row) = crate::codec::shared::pieces::locate(&known.starts, index);
            (known.context(order, known.tallies[order].row(row)), known.counts(known.tallies[order].row(row)))
        })
    });
    let entropies: Vec<Value> =
        sample.tallies.iter().map(|tally| Value::Real(job.information(tally.entropy))).collect();
    let traced = job.traces(sample.text.len());
    match sample.machine.clone() {
        Some(machine) => {
            job.put(&ENTROPY, || entropies[0].clone());
            if traced {
                let shown = (2 * period).min(sample.text.len()).min(24);
                job.chapter(machine::Walk { sample: sample.clone(), machine, shown });
            }
        }
        None => {
            job.put(&ENTROPIES, || Value::List(entropies.into_iter().collect()));
            if traced {
                (0..sample.tallies.len()).for_each(|order| job.chapter(story::Order { sample: sample.clone(), order }));
            }
        }
    }
    if let Some(length) = job.integer(&GENERATE)?.map(|length| length as usize) {
        let (seed, mut log) = (job.integer(&SEED)?.unwrap_or(0), Log::new(job.traces(length)));
        let drawn = Arc::new(generate(&sample, length, Dice::new(seed), &mut log)?);
        job.put(&GENERATED, || Value::Spelt(Value::symbols(&Arc::new(sample.alphabet.clone()), &drawn)));
        if let Some(draws) = log.events() {
            job.chapter(story::Drawing { sample, seed, draws, drawn });
        }
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let text = drafts::message(dice, level.pick(["ab", "ab", "abc"]), level.pick([8..=10, 11..=13, 13..=15]));
    vec![("text", text), ("order", level.pick(["1", "2", "2"]).to_owned())]
}
