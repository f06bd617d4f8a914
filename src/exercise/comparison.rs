//! A real file's entropies beside each codec's measured rate.

use std::collections::VecDeque;
use std::io;
use std::path::Path;
use std::sync::mpsc::{Receiver, channel};
use std::sync::{Arc, Mutex};

use super::headroom::fits_two_codecs;
use super::round_trip::{self, BLOCK_SORTING};
use crate::codec::{self, CODECS};
use crate::lang::{Text, course as say, input};
use crate::math::Limit;
use crate::math::watch::{self, Watch};
use crate::problem::{Codec, DecoderKnows, Fault, FileUse, Problem, Request, read_argument};
use crate::trace::{Bar, Cell, Emphasis, Pane, Table, Value};

const HIGHEST_ORDER: usize = 3;

/// A program may count on the place of a released row in JSON, so any other comes after these.
const RELEASED_ROWS: [&str; 16] = [
    "shannon",
    "fano",
    "shannon-fano-elias",
    "huffman",
    "adaptive-huffman method=fgk",
    "adaptive-huffman method=vitter",
    "tunstall length=16",
    "arithmetic method=integer precision=40",
    "arithmetic method=integer adaptive=true precision=24",
    "lz78",
    "ppm order=1",
    "ppm order=3 exclusion=true",
    "dmc thresholds=64 64",
    "lz77",
    "lzw",
    "rans renormalize=true",
];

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
        Text::Code(row_name(self.codec, self.keys))
    }
}

fn row_name(codec: &str, keys: &[(&str, &str)]) -> String {
    keys.iter().fold(codec.to_owned(), |name, (key, value)| format!("{name} {key}={value}"))
}

fn uses() -> impl Iterator<Item = (&'static Codec, &'static FileUse)> {
    CODECS.iter().flat_map(|&codec| codec.on_files.iter().map(move |how| (codec, how)))
}

type Task = Box<dyn FnOnce() + Send>;

/// Adds work to a list of tasks, and gives the place where its result will come.
fn task<T: Send + 'static>(tasks: &mut VecDeque<Task>, work: impl FnOnce() -> T + Send + 'static) -> Receiver<T> {
    let (sender, result) = channel();
    // No one is listening if the comparison was given up.
    tasks.push_back(Box::new(move || _ = sender.send(work())));
    result
}

/// A comparison that other threads are working out. They stop when it is dropped.
pub(crate) struct Measuring {
    name: String,
    bytes: usize,
    entropies: Receiver<Vec<f64>>,
    rows: Vec<Receiver<Row>>,
    watch: Watch,
}

impl Measuring {
    pub(crate) fn start(path: &Path) -> Result<Self, Fault> {
        let bytes = Arc::new(read_argument(path, Limit::Message)?);
        if bytes.is_empty() {
            return Err(say::empty_file(input::path(path)).into());
        }
        let mut tasks = VecDeque::new();
        let text = bytes.clone();
        let entropies = task(&mut tasks, move || entropies(&text));
        let mut rows = Vec::new();
        for (codec, how) in uses() {
            let text = bytes.clone();
            rows.push(task(&mut tasks, move || {
                let bits = round_trip::by_codec(codec, how, &text).map_err(|fault| fault.message);
                Row { codec: codec.name, keys: how.keys, needs_table: how.decoder_knows == DecoderKnows::Counts, bits }
            }));
        }
        let text = bytes.clone();
        rows.push(task(&mut tasks, move || {
            let bits = round_trip::by_block_sorting(&text).map_err(|fault| fault.message);
            Row { codec: BLOCK_SORTING, keys: &[], needs_table: false, bits }
        }));
        let watch = Watch::default();
        let most_threads = if fits_two_codecs(&bytes) { 2 } else { 1 };
        share_out(tasks, most_threads, &watch);
        Ok(Self { name: path.display().to_string(), bytes: bytes.len(), entropies, rows, watch })
    }

    pub(crate) fn title(&self) -> Text {
        say::comparison(Text::plain(&self.name), self.bytes)
    }

    /// Waits for each line of the table in turn, and gives its cells to `show`.
    pub(crate) fn finish(self, mut show: impl FnMut(&[Text]) -> io::Result<()>) -> io::Result<Comparison> {
        let entropies = self.entropies.recv().expect("each task sends its result");
        let mut comparison = Comparison { name: self.name.clone(), bytes: self.bytes, entropies, rows: Vec::new() };
        comparison.entropy_lines().try_for_each(|cells| show(&cells))?;
        for (index, row) in self.rows.iter().enumerate() {
            watch::progress(index + 1, self.rows.len() + 1);
            let row = row.recv().expect("each task sends its result");
            show(&comparison.line(&row))?;
            comparison.rows.push(row);
        }
        Ok(comparison)
    }
}

impl Drop for Measuring {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}

fn share_out(tasks: VecDeque<Task>, most_threads: usize, watch: &Watch) {
    let tasks = Arc::new(Mutex::new(tasks));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    for _ in 0..cores.min(most_threads) {
        let tasks = tasks.clone();
        let watch = watch.clone();
        let next = move || tasks.lock().ok()?.pop_front();
        std::thread::spawn(move || watch.run(|| std::iter::from_fn(next).for_each(|task| task())));
    }
}

/// Of the highest orders that the model's limit allows.
fn entropies(bytes: &Arc<Vec<u8>>) -> Vec<f64> {
    let up_to = |order: usize| {
        let mut problem = Problem::typed(codec::named("markov").ok()?, &[("order", order.to_string())]).ok()?;
        problem.attach("text_file", Path::new(""), bytes.clone()).ok()?;
        problem.solve(&Request::only(&["entropies"])).ok()?.value("entropies")?.each(Value::real)
    };
    (0..=HIGHEST_ORDER).rev().find_map(up_to).unwrap_or_default()
}

impl Comparison {
    pub(crate) fn rate(&self, bits: usize) -> f64 {
        bits as f64 / self.bytes as f64
    }

    pub(crate) fn rows_as_released(&self) -> Vec<&Row> {
        let place = |row: &&Row| RELEASED_ROWS.iter().position(|&name| name == row_name(row.codec, row.keys));
        let mut rows: Vec<&Row> = self.rows.iter().collect();
        rows.sort_by_key(|row| place(row).unwrap_or(RELEASED_ROWS.len()));
        rows
    }

    pub(crate) fn header() -> [Text; 4] {
        [Text::Empty, say::bits_per_byte(), say::bytes(), say::table()]
    }

    /// All that can stand in the table's first column.
    pub(crate) fn names() -> Vec<Text> {
        let codecs = uses().map(|(codec, how)| row_name(codec.name, how.keys));
        (0..=HIGHEST_ORDER)
            .map(say::entropy_of_order)
            .chain(codecs.chain([BLOCK_SORTING.to_owned()]).map(Text::Code))
            .collect()
    }

    fn named_entropies(&self) -> impl Iterator<Item = (Text, f64)> {
        self.entropies.iter().enumerate().map(|(order, &entropy)| (say::entropy_of_order(order), entropy))
    }

    fn entropy_lines(&self) -> impl Iterator<Item = Vec<Text>> {
        self.named_entropies().map(|(name, entropy)| vec![name, Text::Rounded(entropy, 3)])
    }

    fn line(&self, row: &Row) -> Vec<Text> {
        let Ok(bits) = row.bits else { return vec![row.name(), "–".into()] };
        let table = if row.needs_table { say::not_counted() } else { say::no_table() };
        vec![row.name(), Text::Rounded(self.rate(bits), 3), bits.div_ceil(8).into(), table]
    }

    pub(crate) fn table(&self) -> Pane {
        let lines = self.entropy_lines().chain(self.rows.iter().map(|row| self.line(row)));
        let rows = lines.map(|cells| cells.into_iter().map(Cell::plain).collect());
        Pane::table(say::rates(), Table::new(Self::header().into(), rows.collect()))
    }

    pub(crate) fn chart(&self) -> Pane {
        let measured = self.rows.iter().filter_map(|row| Some((row.name(), self.rate(*row.bits.as_ref().ok()?))));
        let bar = |(name, rate)| Bar::new(name, 0.0..rate, Text::Rounded(rate, 2), Emphasis::Plain);
        Pane::bars(say::chart(), self.named_entropies().chain(measured).map(bar).collect())
    }
}
