//! Burrows and Wheeler's transform (1994): the last column of a text's sorted rotations.

mod sort;
mod story;
mod words;

use std::sync::Arc;

use self::words as say;
use crate::codec::shared::drafts;
use crate::lang::input;
use crate::math::{Alphabet, Dice, Symbol};
use crate::problem::common::{ALPHABET, COUNT, DECODED, ENCODE, ENCODE_FILE, MOST_SYMBOLS};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Key, Kind, Level, Message, Shape};
use crate::trace::{Output, Ruling, Value};

static SENTINEL: Key = Key::convention("sentinel", Kind::Choice(&["none", "first", "last"]), say::sentinel_key);
static COLUMN: Key = Key::free("decode", Shape::Message, say::decode_key);
static ROW_KEY: Key = Key::integer("row", 0, MOST_SYMBOLS, None, say::row_key);

static LAST_COLUMN: Output = Output::main("last_column", say::last_column);
static ROW: Output = Output::main("row", say::row);

const LONG_TIE: &str = "rows that start alike";
const END: &str = "$";

pub(super) static CODEC: Codec = Codec {
    name: "bwt",
    title: say::title,
    about: say::about,
    keys: &[&SENTINEL, &ALPHABET, &ENCODE, &ENCODE_FILE, &COLUMN, &ROW_KEY, &COUNT],
    outputs: &[&LAST_COLUMN, &ROW, &DECODED],
    mistakes: &[],
    example: &[("encode", "banana")],
    drill: Drill { draft, points: [&[], &[LONG_TIE], &[LONG_TIE]] },
    on_files: &[],
    solve,
};

/// A text and its sorted rotations. With a sentinel, that is the text's last symbol.
struct Matrix {
    /// In the order of the sort.
    alphabet: Arc<Alphabet>,
    text: Message,
    /// Where each row starts in the text.
    order: Vec<u32>,
    column: Message,
    /// The first row that is the text itself, and how many are.
    row: usize,
    copies: usize,
}

impl Matrix {
    fn new(alphabet: &Arc<Alphabet>, text: Message) -> Self {
        let (order, copies) = sort::rotations(&text, alphabet.len());
        let column = Arc::new(sort::last_column(&text, alphabet.len(), &order));
        let row = order.iter().position(|&start| start == 0).unwrap_or(0);
        Self { alphabet: alphabet.clone(), text, order, column, row: row - row % copies.max(1), copies }
    }
}

/// For each row, the row that starts with its last symbol: equal symbols keep their order between the two columns.
fn last_to_first(column: &[Symbol], symbols: usize) -> Vec<u32> {
    let mut counts = vec![0; symbols];
    column.iter().for_each(|&symbol| counts[symbol as usize] += 1);
    let mut next = crate::codec::shared::pieces::starts(counts.into_iter());
    let place = |&symbol: &Symbol| {
        next[symbol as usize] += 1;
        next[symbol as usize] as u32 - 1
    };
    column.iter().map(place).collect()
}

/// The alphabet with the sentinel in its place, and the messages renumbered to match.
fn with_sentinel(
    plain: &Alphabet,
    is_last: bool,
    messages: [Option<Message>; 2],
) -> (Arc<Alphabet>, [Option<Message>; 2]) {
    let mut alphabet = Alphabet::default();
    let names = plain.symbols().map(|symbol| plain.name(symbol).text).filter(|name| name != END);
    (!is_last)
        .then(|| END.to_owned())
        .into_iter()
        .chain(names)
        .chain([END.to_owned()])
        .for_each(|name| _ = alphabet.add(&name));
    let renumbered: Vec<Symbol> = plain.symbols().map(|symbol| alphabet.add(&plain.name(symbol).text)).collect();
    (
        Arc::new(alphabet),
        messages.map(|message| Some(Arc::new(message?.iter().map(|&symbol| renumbered[symbol as usize]).collect()))),
    )
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let sentinel = job.choice(&SENTINEL, [None, Some(false), Some(true)])?;
    let written = [job.written_or_file(&ENCODE, &ENCODE_FILE)?, job.written(&COLUMN)?];
    if written.iter().all(Option::is_none) {
        return Err(Fault::of(&ENCODE, input::nothing_to_do()));
    }
    let (alphabet, messages) = job.alphabet_with(written, sentinel.map(|_| END))?;
    let (alphabet, [message, column]) = match sentinel {
        Some(is_last) => with_sentinel(&alphabet, is_last, messages),
        None => (alphabet, messages),
    };
    let end = sentinel.and_then(|_| alphabet.find(END));
    if let Some(mut text) = message {
        if let Some(position) = text.iter().position(|&symbol| Some(symbol) == end) {
            return Err(say::holds_sentinel(position + 1).into());
        }
        Arc::make_mut(&mut text).extend(end);
        let matrix = Arc::new(Matrix::new(&alphabet, text));
        job.put(&LAST_COLUMN, || Value::Spelt(Value::symbols(&alphabet, &matrix.column)));
        let rows = matrix.row as u64..(matrix.row + matrix.copies) as u64;
        job.put(&ROW, || Value::integer(matrix.row))
            .judged_by(move |given| rows.contains(&given.to_u64()?).then(Ruling::default));
        if job.traces(matrix.text.len()) {
            job.chapter(story::Sorting(matrix.clone()));
            if column.is_none() && !matrix.text.is_empty() {
                job.chapter(story::Undoing::new(matrix.row, matrix, false));
            }
        }
    }
    column.map_or(Ok(()), |column| undo(job, &alphabet, &column, end))
}

fn undo(job: &mut Job, alphabet: &Arc<Alphabet>, column: &Message, end: Option<Symbol>) -> Result<(), Fault> {
    let ends: Vec<usize> = (0..column.len()).filter(|&row| Some(column[row]) == end).take(2).collect();
    let row = match (job.integer(&ROW_KEY)?, end, &ends[..]) {
        (given, Some(_), &[row]) if given.is_none_or(|given| given == row as u64) => row,
        (_, Some(_), &[row]) => return Err(Fault::of(&ROW_KEY, say::sentinel_row(row))),
        (_, Some(_), _) => return Err(Fault::of(&COLUMN, say::one_sentinel())),
        (Some(row), ..) if row < column.len().max(1) as u64 => row as usize,
        (Some(row), ..) => return Err(Fault::of(&ROW_KEY, say::no_such_row(row, column.len()))),
        (None, ..) => return Err(Job::missing(&ROW_KEY)),
    };
    let links = last_to_first(column, alphabet.len());
    let rows = std::iter::successors(Some(row), |&row| links.get(row).map(|&next| next as usize));
    let mut text: Vec<Symbol> = rows.take(column.len()).map(|row| column[row]).collect();
    text.reverse();
    drop(links);
    let matrix = Arc::new(Matrix::new(alphabet, Arc::new(text)));
    if let Some(row) = column.iter().zip(matrix.column.iter()).position(|(given, made)| given != made) {
        return Err(Fault::of(&COLUMN, say::no_transform(row + 1)));
    }
    let decoded = &matrix.text[..column.len() - ends.len()];
    let decoded = Arc::new(decoded[..job.count_within(decoded.len())?].to_vec());
    job.put_decoded(alphabet, &decoded);
    if job.traces(column.len()) && !column.is_empty() {
        job.chapter(story::Undoing::new(row, matrix, true));
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let mut draft = drafts::over_alphabet(dice, level.pick([4, 3, 3]), level.pick([5..=5, 6..=7, 8..=9]));
    draft.extend(drafts::fixed([("sentinel", level.pick(["none", "none", "first"]))]));
    draft
}
