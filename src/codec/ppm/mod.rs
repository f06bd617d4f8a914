//! Prediction by partial matching (Cleary and Witten, 1984): the longest context that has seen a symbol codes it.

mod model;
mod past;
mod story;
mod words;

use std::sync::Arc;

use self::model::{Id, Method, Model, Observer, Rules};
use self::past::{Event, Past, Stamp};
use self::words as say;
use crate::codec::shared::coder::{Channel, Cost, Decoder, Encoder, Seek, Slice};
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::tape::Stream;
use crate::lang::{Text, input};
use crate::math::{Alphabet, Dice, Limit, Name, Notation, Number, Symbol, watch};
use crate::problem::common::{
    ALPHABET, COST, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, HISTORY, MACHINE_BITS, MOST_ORDER, NATURAL_LOGARITHMS,
    UPDATED_FIRST,
};
use crate::problem::{At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level, Message, Mistake};
use crate::trace::{Output, Value};

static ORDER: Key = Key::integer("order", 0, MOST_ORDER, None, say::order_key);
static ESCAPE: Key = Key::convention("escape", Kind::Choice(&["C", "A", "B", "D"]), say::escape_key);
static EXCLUSION: Key = Key::convention("exclusion", Kind::Switch, say::exclusion_key);
static RECOUNT: Key = Key::convention("recount", Kind::Switch, say::recount_key);
static UPDATE: Key = Key::convention("update", Kind::Choice(&["all", "used"]), say::update_key);
static NOVEL: Key = Key::convention("novel", Kind::Choice(&["alphabet-and-escape", "alphabet"]), say::novel_key);

static CONTEXTS: Output = Output { secret_names: true, ..Output::extra("contexts", say::contexts) };
static ESCAPES: Output = Output::extra("escapes", say::escapes);
static PROBABILITIES: Output = Output::main("probabilities", say::probabilities);

static SYMBOLS_WITHOUT_ESCAPE: Mistake = Mistake { name: "escape-left-out", message: say::escape_left_out };
static ALL_WITHOUT_ESCAPE: Mistake = Mistake { name: "escape-left-out-everywhere", message: say::escape_left_out };

const ESCAPED: &str = "escape";
const TWO_ESCAPES: &str = "two escapes";
const EXCLUDED: &str = "exclusion";

/// Totals stay below 2^27, well within a quarter of the range.
const PRECISION: u32 = 32;

pub(super) static CODEC: Codec = Codec {
    name: "ppm",
    title: say::title,
    about: say::about,
    keys: &[
        &ORDER,
        &ALPHABET,
        &HISTORY,
        &ESCAPE,
        &EXCLUSION,
        &RECOUNT,
        &UPDATE,
        &NOVEL,
        &ENCODE,
        &ENCODE_FILE,
        &DECODE,
        &COUNT,
    ],
    outputs: &[&CONTEXTS, &ESCAPES, &PROBABILITIES, &COST, &MACHINE_BITS, &DECODED],
    mistakes: &[&NATURAL_LOGARITHMS, &SYMBOLS_WITHOUT_ESCAPE, &ALL_WITHOUT_ESCAPE, &UPDATED_FIRST],
    example: &[("order", "2"), ("alphabet", "abcdr"), ("encode", "abracadabra")],
    drill: Drill { draft, points: [&[ESCAPED], &[TWO_ESCAPES], &[TWO_ESCAPES, EXCLUDED]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("order", "1")] },
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("order", "3"), ("exclusion", "true")] },
    ],
    solve,
};

/// What is kept of a run: its cost, and as much more as is wanted.
struct Record {
    cost: Cost,
    /// Each weight with its total.
    shares: Log<(u32, u32)>,
    events: Log<Event>,
    stamps: Log<Stamp>,
    /// The time, and the longest context then.
    now: (u32, Id),
    /// The known mistake of a total without its escape: for symbols, and for escapes.
    omits_escape: [bool; 2],
}

impl Observer for Record {
    #[inline(always)]
    fn coded(&mut self, order: Option<usize>, slice: Slice, escape: u32, is_escape: bool, bits: usize) {
        let (weight, total) = (
            slice.weight as u32,
            slice.total as u32 - if self.omits_escape[usize::from(is_escape)] { escape } else { 0 },
        );
        self.cost.add(weight.into(), total.into());
        self.shares.see(|| (weight, total));
        let (time, top) = self.now;
        self.events.see(|| Event {
            time,
            top,
            order: order.map(|order| order as u8),
            weight,
            total,
            escape,
            is_escape,
            bits: bits as u32,
        });
    }

    #[inline(always)]
    fn counted(&mut self, context: Id, place: u32) {
        self.stamps.see(|| Stamp { context, place, time: self.now.0 });
    }
}

fn run(job: &mut Job, rules: Rules, history: &[Symbol], channel: &mut impl Channel) -> Result<(Model, Record), Fault> {
    let traced = job.traces(history.len() + channel.symbols());
    let everywhere = job.makes_mistake(&ALL_WITHOUT_ESCAPE);
    let mut record = Record {
        cost: Cost::NONE,
        shares: Log::new(job.wants_long(&PROBABILITIES, channel.symbols())),
        events: Log::new(traced),
        stamps: Log::new(traced),
        now: (0, model::EMPTY),
        omits_escape: [everywhere || job.makes_mistake(&SYMBOLS_WITHOUT_ESCAPE), everywhere],
    };
    let updates_first = job.makes_mistake(&UPDATED_FIRST);
    let mut model = Model::new(rules);
    for &symbol in history {
        watch::tick(model.time as usize, history.len());
        record.now = (model.time, model.current);
        let found = model.locate(symbol);
        model.update(found, &mut record).at(&HISTORY)?;
    }
    for index in 0..channel.symbols() {
        watch::tick(index, channel.symbols());
        record.now = (model.time, model.current);
        let top = (model.current, model.depth());
        if updates_first && let Seek::Symbol(symbol) = channel.seek(1) {
            let found = model.locate(symbol);
            model.update(found, &mut record)?;
            model.code(top, channel, &mut record)?;
            channel.found(symbol)?;
            continue;
        }
        let found = model.code(top, channel, &mut record)?;
        model.update(found, &mut record)?;
        channel.found(found.symbol)?;
        // One symbol adds a share for each order at most, and the list is not to grow past its limit.
        Limit::ListItems.admit(record.shares.len() + rules.order + 2)?;
    }
    Ok((model, record))
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, history, message) = job.alphabet_history_and_message()?;
    let (order, method) = (job.size(&ORDER)?, job.choice(&ESCAPE, [Method::C, Method::A, Method::B, Method::D])?);
    let rules = Rules {
        order,
        symbols: alphabet.len(),
        method,
        exclusion: job.switch(&EXCLUSION)?,
        recount: job.switch(&RECOUNT)?,
        update_all: job.choice(&UPDATE, [true, false])?,
        novel_escape: job.choice(&NOVEL, [true, false])?,
    };
    let text = |message: &Message| {
        if history.is_empty() { message.clone() } else { Arc::new([&history[..], message].concat()) }
    };
    let digits = job.fraction_digits()?;
    if message.is_some() || digits.is_none() {
        let coded = message.clone().unwrap_or_default();
        let mut encoder = Encoder::new(PRECISION, &coded);
        let (model, record) = run(job, rules, &history, &mut encoder)?;
        let words = Arc::new(encoder.finish());
        if message.is_some() {
            job.put(&MACHINE_BITS, || Value::Stream(words.clone()));
        }
        let learnt = Learnt { model: Arc::new(model), alphabet: alphabet.clone(), text: text(&coded) };
        conclude(job, learnt, record, history.len(), Stream::Written(words), true);
    }
    if let Some(digits) = digits {
        let mut decoder = Decoder::new(PRECISION, &digits, job.size(&COUNT)?, true);
        let (model, record) = run(job, rules, &history, &mut decoder)?;
        let decoded = Arc::new(decoder.finish());
        job.put_decoded(&alphabet, &decoded);
        let learnt = Learnt { model: Arc::new(model), alphabet, text: text(&decoded) };
        conclude(job, learnt, record, history.len(), Stream::Read(digits), message.is_none());
    }
    Ok(())
}

/// A model at its end, with the text that names its contexts.
#[derive(Clone)]
struct Learnt {
    model: Arc<Model>,
    alphabet: Arc<Alphabet>,
    text: Message,
}

impl Learnt {
    fn name(&self, id: Id) -> Name {
        let origin = self.model.origins[id as usize];
        self.alphabet.spell(&self.text[origin.end as usize - usize::from(origin.order)..origin.end as usize])
    }

    /// A map over the contexts that have seen a symbol, by order and then by first appearance.
    fn by_context(&self, value: fn(&Self, Id) -> Value) -> Value {
        let mut ids: Vec<Id> =
            (0..self.model.contexts.len() as Id).filter(|&id| !self.model.entries(id).is_empty()).collect();
        ids.sort_by_key(|&id| self.model.origins[id as usize].order);
        let learnt = self.clone();
        Value::map(ids.len(), move |index| (learnt.name(ids[index]), value(&learnt, ids[index])))
    }

    fn counts(&self, id: Id) -> Value {
        let learnt = self.clone();
        Value::map(self.model.entries(id).len(), move |place| {
            let entry = learnt.model.entries(id)[place];
            (learnt.alphabet.name(entry.symbol), Value::integer(entry.count))
        })
    }

    fn escape(&self, id: Id) -> Value {
        Value::integer(self.model.rules.escape(self.model.contexts[id as usize].distinct))
    }
}

/// Adds the trace of a run, and its results if it `reports`.
fn conclude(job: &mut Job, learnt: Learnt, record: Record, history: usize, stream: Stream, reports: bool) {
    if reports {
        job.put(&CONTEXTS, || learnt.by_context(Learnt::counts));
        job.put(&ESCAPES, || learnt.by_context(Learnt::escape));
    }
    if reports && [&ENCODE, &ENCODE_FILE, &DECODE].iter().any(|key| job.has(key)) {
        let share = |(weight, total): (u32, u32)| Value::Exact(Number::ratio(weight, total), Notation::Fractions);
        match record.shares.events() {
            None if job.wants(&PROBABILITIES) => job.note(input::only_by_name(Text::code(PROBABILITIES.name))),
            shares => {
                let shares = shares.unwrap_or_default();
                job.put(&PROBABILITIES, || Value::list(shares.len(), move |index| share(shares[index])));
            }
        }
        let cost = job.information(record.cost.bits());
        job.put(&COST, || Value::Real(cost)).follows(&[&PROBABILITIES], |known| {
            Some(Value::Real(known[0].each(Value::real)?.into_iter().map(|probability| -probability.log2()).sum()))
        });
    }
    if let (Some(events), Some(stamps)) = (record.events.events(), record.stamps.events()) {
        job.chapter(story::Coding::new(Past::new(learnt, stamps), events, history, stream, record.cost.bits()));
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let alphabet = drafts::letters('a', level.pick([3, 4, 4]));
    let history = drafts::message(dice, &alphabet[..3], level.pick([5..=6, 8..=10, 9..=11]));
    let encode = drafts::message(dice, &alphabet, 2..=3);
    let mut draft = vec![
        ("order", level.pick(["1", "2", "2"]).to_owned()),
        ("alphabet", alphabet),
        ("history", history),
        ("encode", encode),
    ];
    draft.extend(drafts::fixed([
        ("escape", "C"),
        ("exclusion", level.pick(["false", "false", "true"])),
        ("update", "all"),
    ]));
    draft
}
