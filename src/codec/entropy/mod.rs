//! Information, entropy and divergence (Shannon, 1948; Kullback and Leibler, 1951).

mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::drafts;
use crate::lang::{Text, common};
use crate::math::{Alphabet, Dice, Number, Source, Symbol};
use crate::problem::common::{ENCODE, ENCODE_FILE, ENTROPY, FIXED_LENGTH, NATURAL_LOGARITHMS, NORMALIZE, SOURCE};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Key, Kind, Level, Setting, Shape};
use crate::trace::{Bar, Cell, Chapter, Emphasis, Output, Pane, Step, Table, Value, window};

static BASE: Key = Key::new("base", Kind::ChoiceOrInteger(&["2", "e"], u32::MAX as u64), say::base_key);
static AGAINST: Key = Key::free("against", Shape::Source, say::against_key);

static INFORMATION: Output = Output::extra("information", say::information);
static ENTROPY_IN_BASE: Output = Output::main("entropy", say::entropy);
static CROSS_ENTROPY: Output = Output::extra("cross_entropy", say::cross_entropy);
static DIVERGENCE: Output = Output::main("divergence", say::divergence);

const OTHER_BASE: &str = "other base";
const TWO_SOURCES: &str = "divergence";

pub(super) static CODEC: Codec = Codec {
    name: "entropy",
    title: say::title,
    about: say::about,
    keys: &[&SOURCE, &NORMALIZE, &BASE, &AGAINST, &ENCODE, &ENCODE_FILE],
    outputs: &[&INFORMATION, &ENTROPY_IN_BASE, &FIXED_LENGTH, &CROSS_ENTROPY, &DIVERGENCE],
    mistakes: &[&NATURAL_LOGARITHMS],
    example: &[("source", "A=0.5 B=0.3 C=0.2")],
    drill: Drill { draft, points: [&[], &[OTHER_BASE], &[TWO_SOURCES]] },
    on_files: &[],
    solve,
};

struct Sums {
    source: Source,
    /// `None` for e.
    base: Option<u64>,
    entropy: f64,
    /// The other source's probability of each symbol.
    against: Option<Vec<Number>>,
}

impl Sums {
    fn information(&self, probability: &Number) -> f64 {
        probability.information() / self.base.map_or(std::f64::consts::LOG2_E, |base| (base as f64).log2())
    }

    /// p × −log q, which is 0 where p is.
    fn term(&self, symbol: Symbol, q: &Number) -> f64 {
        let p = self.source.probability(symbol);
        match (p.is_zero(), q.is_zero()) {
            (true, _) => 0.0,
            (_, true) => f64::INFINITY,
            _ => p.to_f64() * self.information(q),
        }
    }

    fn cross_entropy(&self) -> Option<f64> {
        Some(self.against.as_ref()?.iter().zip(0..).map(|(q, symbol)| self.term(symbol, q)).sum())
    }

    fn fixed_length(&self) -> usize {
        let reaches = |length: &u32| self.base.unwrap_or(2).saturating_pow(*length) >= self.source.len() as u64;
        (1..).find(reaches).unwrap_or(1) as usize
    }

    fn unit(&self, amount: f64) -> Text {
        match self.base {
            Some(2) => common::bit_unit(amount),
            Some(base) => say::digits_of_base(amount, base),
            None => say::nats(amount),
        }
    }

    fn number(&self, number: Number) -> Text {
        Text::Number(number, self.source.notation)
    }
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (source, _) = job.source_and_message()?;
    let base = match job.setting(&BASE)? {
        Setting::Named(named) => [Some(2), None][named],
        Setting::Integer(0 | 1) => return Err(Fault::of(&BASE, say::bad_base())),
        Setting::Integer(base) => Some(base),
    };
    let base = base.filter(|_| !job.makes_mistake(&NATURAL_LOGARITHMS));
    let against = job.source(&AGAINST)?.map(|other| matched(&source.alphabet, &other)).transpose()?;
    let mut sums = Sums { source, base, entropy: 0.0, against };
    sums.entropy = sums.source.entropy() * sums.information(&Number::ratio(1u8, 2u8));
    let sums = Arc::new(sums);

    let known = sums.clone();
    let information = move |index: usize| {
        let symbol = index as Symbol;
        (known.source.alphabet.name(symbol), Value::Real(known.information(&known.source.probability(symbol))))
    };
    job.put(&INFORMATION, || Value::map(sums.source.len(), information));
    let known = sums.clone();
    job.put(&ENTROPY_IN_BASE, || Value::Real(sums.entropy)).follows(&[&INFORMATION], move |given| {
        let informations = given[0].each(Value::real)?.into_iter().zip(known.source.alphabet.symbols());
        let terms = informations.map(|(information, symbol)| information * known.source.probability(symbol).to_f64());
        Some(Value::Real(terms.filter(|term| !term.is_nan()).sum()))
    });
    job.put(&FIXED_LENGTH, || Value::integer(sums.fixed_length()));
    if let Some(cross) = sums.cross_entropy() {
        job.put(&CROSS_ENTROPY, || Value::Real(cross));
        job.put(&DIVERGENCE, || Value::Real((cross - sums.entropy).max(0.0)))
            .follows(&[&ENTROPY_IN_BASE, &CROSS_ENTROPY], |given| {
                Some(Value::Real(given[1].real()? - given[0].real()?))
            });
    }
    job.chapter(Terms(sums));
    Ok(())
}

/// The other source's probabilities, in our order. Weights given alone are taken in that order.
fn matched(alphabet: &Alphabet, other: &Source) -> Result<Vec<Number>, Fault> {
    let unnamed = other
        .alphabet
        .symbols()
        .all(|symbol| other.alphabet.name(symbol).text == Alphabet::default_name(symbol as usize));
    let by_name = alphabet.symbols().map(|symbol| other.alphabet.find(&alphabet.name(symbol).text).ok_or(symbol));
    let symbols = match by_name.collect::<Result<Vec<_>, _>>() {
        Ok(symbols) => symbols,
        Err(_) if unnamed && other.len() == alphabet.len() => alphabet.symbols().collect(),
        Err(missing) => return Err(Fault::of(&AGAINST, say::unmatched(alphabet.name(missing)))),
    };
    Ok(symbols.into_iter().map(|symbol| other.probability(symbol)).collect())
}

/// A step for each term, one for their sum, and two for the other source.
struct Terms(Arc<Sums>);

impl Chapter for Terms {
    fn title(&self) -> Text {
        say::title()
    }

    fn steps(&self) -> usize {
        self.0.source.len() + if self.0.against.is_some() { 5 } else { 3 }
    }

    fn step(&self, at: usize) -> Step {
        let (sums, source) = (&self.0, &self.0.source);
        let own_term = |index: usize| Text::Real(sums.term(index as Symbol, &source.probability(index as Symbol)));
        match at.checked_sub(source.len() + 1) {
            _ if at == 0 => {
                Step::new(say::start(sums.base.map_or("e".into(), Text::from))).point(OTHER_BASE, sums.base != Some(2))
            }
            None => {
                let (name, p) = (source.alphabet.name(at as Symbol - 1), source.probability(at as Symbol - 1));
                let information = sums.information(&p);
                let sentence = match p.is_zero() {
                    true => say::never(name.clone()),
                    false => {
                        say::term(name.clone(), sums.number(p), information, sums.unit(information), own_term(at - 1))
                    }
                };
                Step::new(sentence)
                    .routine(at > 1)
                    .gives(&[&INFORMATION], at - 1)
                    .asks(say::ask_information(name), Value::Real(information))
            }
            Some(0) => Step::new(say::sum(common::sum(source.len(), own_term), sums.entropy, sums.unit(sums.entropy)))
                .gives(&[&ENTROPY], 0)
                .asks(say::ask_entropy(), Value::Real(sums.entropy)),
            Some(1) => {
                let (most, length) = (sums.information(&Number::ratio(1u8, source.len())), sums.fixed_length());
                let unit = if sums.base.is_some() { sums.unit(length as f64) } else { common::bit_unit(length) };
                Step::new(say::bounds(source.len(), most, length, unit)).gives(&[&FIXED_LENGTH], 0)
            }
            Some(after) => {
                let cross = sums.cross_entropy().unwrap_or_default();
                let divergence = (cross - sums.entropy).max(0.0);
                match after {
                    2 => Step::new(say::cross(cross, sums.unit(cross)))
                        .then_if(cross.is_infinite(), say::impossible)
                        .gives(&[&CROSS_ENTROPY], 0),
                    _ => Step::new(say::excess(divergence, sums.unit(divergence)))
                        .gives(&[&DIVERGENCE], 0)
                        .asks(say::ask_divergence(), Value::Real(divergence))
                        .point(TWO_SOURCES, true),
                }
            }
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let (sums, source) = (&self.0, &self.0.source);
        let crossed = at > source.len() + 2;
        let mut header = vec![common::symbol(), "p".into(), "−log p".into(), "−p log p".into()];
        header.extend(sums.against.iter().flat_map(|_| ["q".into(), "−p log q".into()]));
        let row = |index: usize| {
            let symbol = index as Symbol;
            let (p, emphasis) = (source.probability(symbol), Emphasis::progress(index, at));
            let worked =
                [sums.information(&p), sums.term(symbol, &p)].map(|real| (index < at).then(|| Text::Real(real)).into());
            let mut row =
                Cell::row([source.alphabet.name(symbol).into(), sums.number(p)].into_iter().chain(worked), emphasis);
            if let Some(q) = sums.against.as_ref().map(|against| &against[index]) {
                row.push(Cell::plain(sums.number(q.clone())));
                row.extend(
                    crossed.then(|| Cell::new(sums.term(symbol, q), Emphasis::active_if(at == source.len() + 3))),
                );
            }
            row
        };
        let mut table = Table::around(header, source.len(), at, row);
        if at > source.len() {
            let mut total = Cell::row([common::total(), 1u8.into(), Text::Empty], Emphasis::Plain);
            total.push(Cell::new(sums.entropy, Emphasis::active_if(at == source.len() + 1)));
            total.extend(
                sums.cross_entropy()
                    .filter(|_| crossed)
                    .into_iter()
                    .flat_map(|cross| Cell::row([1u8.into(), cross.into()], Emphasis::Plain)),
            );
            table.rows.push(total);
        }
        let bar = |index: usize| {
            let p = source.probability(index as Symbol);
            Bar::new(
                source.alphabet.name(index as Symbol),
                0.0..p.to_f64(),
                sums.number(p),
                Emphasis::active_if(index + 1 == at),
            )
        };
        vec![
            Pane::table(say::terms(), table),
            Pane::bars(say::probabilities(), window(source.len(), at, 40).map(bar).collect()),
        ]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let letters = drafts::letters('A', dice.within(3..=level.pick([4, 5, 4])));
    let mut draft = vec![("source", drafts::decimal_source(dice, &letters, 20))];
    draft.extend(match level {
        Level::One => None,
        Level::Two => Some(("base", dice.pick(&["3", "4", "e"]).to_owned())),
        Level::Three => Some(("against", drafts::decimal_source(dice, &letters, 10))),
    });
    draft
}
