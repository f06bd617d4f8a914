//! A real file's entropies beside each codec's measured rate.

use std::path::Path;

use crate::codec::common::{BITS, DECODED};
use crate::codec::{CODECS, Codec, Fault, FileUse, Form, Model, Problem, Raw, Request, read_bounded};
use crate::lang::{Text, course as say, input};
use crate::math::{Limit, digit_string};
use crate::trace::{Bar, Cell, Mark, Pane, Table, Value, Watch};

const HIGHEST_ORDER: usize = 3;

pub(crate) struct Comparison {
    pub(crate) name: String,
    pub(crate) bytes: usize,
    /// By order from 0, as far as the model's limit allows.
    pub(crate) entropies: Vec<f64>,
    pub(crate) rows: Vec<Row>,
}

pub(crate) struct Row {
    pub(crate) codec: &'static str,
    pub(crate) keys: &'static [(&'static str, &'static str)],
    /// Whether the decoder needs a table of counts, which the bits do not include.
    pub(crate) needs_table: bool,
    /// The bits, which have been decoded back to the file; or why there are none.
    pub(crate) bits: Result<usize, Text>,
}

impl Row {
    pub(crate) fn name(&self) -> Text {
        Text::Code(self.keys.iter().fold(self.codec.to_owned(), |name, (key, value)| format!("{name} {key}={value}")))
    }
}

/// `begin` hears the name of each piece of work, with how many are done and how many there are.
pub(crate) fn compare(path: &Path, watch: &Watch, begin: impl Fn(&str, usize, usize)) -> Result<Comparison, Fault> {
    let (bytes, name) = (read_bounded(path, Limit::Message)?, path.display().to_string());
    if bytes.is_empty() {
        return Err(say::empty_file(input::path(path)).into());
    }
    let uses: Vec<(&'static Codec, &FileUse)> =
        CODECS.iter().flat_map(|&codec| codec.on_files.iter().map(move |how| (codec, how))).collect();
    let counter = Codec::named("markov")?;
    begin(counter.name, 0, uses.len() + 1);
    let entropies = (0..=HIGHEST_ORDER).rev().find_map(|order| {
        let mut problem = Problem::typed(counter, &[("order", order.to_string())]).ok()?;
        problem.set("text_file", Raw::text(&name)).ok()?;
        problem.solve(&only("entropies", watch)).ok()?.value("entropies")?.each(Value::real)
    });
    let rows = uses.iter().zip(1..).map(|(&(codec, how), done)| {
        begin(codec.name, done, uses.len() + 1);
        let bits = round_trip(codec, how, &name, &bytes, watch).map_err(|fault| fault.message);
        Row { codec: codec.name, keys: how.1, needs_table: how.0 == Model::Counts, bits }
    });
    Ok(Comparison { rows: rows.collect(), bytes: bytes.len(), entropies: entropies.unwrap_or_default(), name })
}

fn only(result: &str, watch: &Watch) -> Request {
    Request { watch: watch.clone(), ..Request::only(&[result]) }
}

fn round_trip(codec: &'static Codec, how: &FileUse, name: &str, bytes: &[u8], watch: &Watch) -> Result<usize, Fault> {
    let mut shared = Problem::typed(codec, how.1)?;
    match how.0 {
        Model::Alphabet => shared.set("alphabet", Raw::text("bytes"))?,
        Model::Counts => {
            let mut counts = [0usize; 256];
            bytes.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
            let entries = (0..=u8::MAX).zip(counts).filter(|&(_, count)| count > 0);
            shared.set(
                "source",
                Form::Table(
                    entries.map(|(byte, count)| (Raw::text(char::from(byte)), Raw::text(count.to_string()))).collect(),
                )
                .into(),
            )?;
        }
    }
    let mut encoder = shared.clone();
    encoder.set("encode_file", Raw::text(name))?;
    let bits = encoder
        .solve(&only(BITS.name, watch))?
        .value(BITS.name)
        .and_then(|bits| bits.as_digits().map(digit_string))
        .unwrap_or_default();
    let length = bits.len();
    shared.set("decode", Raw::text(bits))?;
    shared.set("count", Raw::text(bytes.len().to_string()))?;
    let decoded = shared.solve(&only(DECODED.name, watch))?.value(DECODED.name).and_then(Value::items);
    let is_byte =
        |(symbol, &byte): (Value, &u8)| symbol.as_name().is_some_and(|name| name.text.chars().eq([char::from(byte)]));
    match decoded {
        Some(decoded) if decoded.len() == bytes.len() && decoded.iter().zip(bytes).all(is_byte) => Ok(length),
        _ => Err(say::not_restored().into()),
    }
}

impl Comparison {
    pub(crate) fn rate(&self, bits: usize) -> f64 {
        bits as f64 / self.bytes as f64
    }

    /// The table, then the chart.
    pub(crate) fn figures(&self) -> [Pane; 2] {
        let entropies =
            self.entropies.iter().enumerate().map(|(order, &entropy)| (say::entropy_of_order(order), entropy));
        let mut rows: Vec<Vec<Cell>> = entropies
            .clone()
            .map(|(name, entropy)| Cell::row([name, Text::Rounded(entropy, 3)], Mark::Plain))
            .collect();
        rows.extend(self.rows.iter().map(|row| match &row.bits {
            Ok(bits) => {
                let table = if row.needs_table { say::not_counted() } else { say::no_table() };
                Cell::row([row.name(), Text::Rounded(self.rate(*bits), 3), bits.div_ceil(8).into(), table], Mark::Plain)
            }
            Err(_) => Cell::row([row.name(), "–".into()], Mark::Plain),
        }));
        let measured = self.rows.iter().filter_map(|row| Some((row.name(), self.rate(*row.bits.as_ref().ok()?))));
        let bars = entropies
            .chain(measured)
            .map(|(name, rate)| Bar::new(name, 0.0..rate, Text::Rounded(rate, 2), Mark::Plain));
        let header = vec![Text::Empty, say::bits_per_byte(), say::bytes(), say::table()];
        [Pane::table(say::rates(), Table::new(header, rows)), Pane::bars(say::chart(), bars.collect())]
    }
}
