//! Adaptive Huffman coding: both sides keep the tree of the counts so far. A new symbol is an escape and a literal.

mod literals;
mod rebuilt;
mod siblings;
mod story;
mod words;

use std::sync::Arc;

use self::literals::Literals;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::log::Log;
use crate::codec::shared::reader::Reader;
use crate::lang::Text;
use crate::math::{Alphabet, Dice, Digits, Limit, Symbol, Words, watch};
use crate::problem::common::{ALPHABET, BITS, COUNT, DECODE, DECODED, ENCODE, ENCODE_FILE, RATE, UPDATED_FIRST, WORDS};
use crate::problem::{
    At, Codec, DecoderKnows, Draft, Drill, Fault, FileUse, Job, Key, Kind, Level, Message, Mistake, Shape,
};
use crate::trace::{Output, Pane};

static METHOD: Key = Key::convention("method", Kind::Choice(&["rebuild", "fgk", "vitter"]), say::method_key);
static LITERALS: Key = Key::free("literals", Shape::Code, say::literals_key);

/// Updating first leaves open how a new symbol is sent: by the escape of the new tree, or of the old.
static UPDATED_EARLY: Mistake = Mistake { name: UPDATED_FIRST.name, message: say::updated_first };
static UPDATED_EARLY_IF_KNOWN: Mistake = Mistake { name: "updated-first-if-known", message: say::updated_first };

const MOVE: &str = "move";
const INNER_MOVE: &str = "inner move";

pub(super) static CODEC: Codec = Codec {
    name: "adaptive-huffman",
    title: say::title,
    about: say::about,
    keys: &[&ALPHABET, &METHOD, &LITERALS, &ENCODE, &ENCODE_FILE, &DECODE, &COUNT],
    outputs: &[&Output::main(WORDS.name, WORDS.label), &BITS, &RATE, &DECODED],
    mistakes: &[&UPDATED_EARLY, &UPDATED_EARLY_IF_KNOWN],
    example: &[("alphabet", "abcd"), ("method", "fgk"), ("encode", "abbcacc")],
    drill: Drill { draft, points: [&[], &[MOVE], &[INNER_MOVE]] },
    on_files: &[
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("method", "fgk")] },
        FileUse { decoder_knows: DecoderKnows::Alphabet, keys: &[("method", "vitter")] },
    ],
    solve,
};

/// A step of an update. Nodes are named by their places in the tree's own list.
#[derive(Clone, Copy)]
enum Change {
    /// The symbol's count is now this.
    Rebuilt(u64),
    Split(usize),
    TookEscape(usize),
    Swapped {
        /// Whether only the leaves of its weight were in the running.
        among_leaves: bool,
        from: usize,
        to: usize,
    },
    Slid {
        from: usize,
        to: usize,
        is_inner: bool,
    },
    /// The symbol's weight is now this.
    Raised(u32),
}

/// A code that follows the counts. `None` for a symbol is the escape.
trait Tree: Clone + Send + Sync + 'static {
    fn knows(&self, symbol: Symbol) -> bool;

    fn write(&self, symbol: Option<Symbol>, out: &mut Digits);

    fn read(&self, reader: &mut Reader) -> Result<Option<Symbol>, Fault>;

    /// Counts a symbol. The observer sees the tree after each change.
    fn update(&mut self, symbol: Symbol, observer: &mut impl FnMut(&Self, Change));

    fn label(&self, alphabet: &Alphabet, node: usize) -> Text;

    /// Marks the `moved` nodes, or else the way to `focus`.
    fn views(&self, alphabet: &Alphabet, focus: Option<Option<Symbol>>, moved: &[usize]) -> Vec<Pane>;

    fn rule(&self) -> Text;

    /// The steps spent that the message's length does not bound.
    fn work(&self) -> usize;
}

/// Updates the tree, and logs how many changes that took.
fn count(tree: &mut impl Tree, symbol: Symbol, log: &mut Log<usize>) -> Result<(), Limit> {
    let mut changes = 0;
    tree.update(symbol, &mut |_, _| changes += 1);
    log.see(|| changes);
    Limit::Work.admit(tree.work()).map(drop)
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let vitter = job.choice(&METHOD, [None, Some(false), Some(true)])?;
    let (literals, message) = Literals::read(job)?;
    match vitter {
        None => code(job, rebuilt::Rebuilt::of(Vec::new()), literals, message, Limit::ShortMessage),
        Some(vitter) => {
            code(job, siblings::Siblings::new(literals.alphabet.len(), vitter), literals, message, Limit::Message)
        }
    }
}

fn code<T: Tree>(
    job: &mut Job,
    start: T,
    literals: Arc<Literals>,
    message: Option<Message>,
    limit: Limit,
) -> Result<(), Fault> {
    if let Some(message) = message {
        limit.admit(message.len())?;
        let (mut tree, mut words, mut log) = (start.clone(), Words::default(), Log::new(job.traces(message.len())));
        let (early, early_if_known) = (job.makes_mistake(&UPDATED_EARLY), job.makes_mistake(&UPDATED_EARLY_IF_KNOWN));
        for (index, &symbol) in message.iter().enumerate() {
            watch::tick(index, message.len());
            let known = tree.knows(symbol);
            let updates_first = early || (early_if_known && known);
            if updates_first {
                count(&mut tree, symbol, &mut log)?;
            }
            tree.write(known.then_some(symbol), &mut words.digits);
            if !known {
                literals.write(symbol, &mut words.digits);
            }
            words.end_word()?;
            if !updates_first {
                count(&mut tree, symbol, &mut log)?;
            }
        }
        let words = Arc::new(words);
        job.put_words(&words);
        job.put_rate(words.digits.len(), message.len());
        if let Some(changes) = log.events() {
            job.chapter(story::Coding::new(start.clone(), literals.clone(), message, words, None, changes));
        }
    }
    let Some(digits) = job.code_digits(2)? else { return Ok(()) };
    let wanted = job.count()?;
    limit.admit(wanted.unwrap_or(0)).at(&COUNT)?;
    let (mut tree, mut reader, mut log) = (start.clone(), Reader::new(&digits, wanted), Log::new(job.request.trace));
    let (mut message, mut words) = (Vec::new(), Words::default());
    while reader.next_word(message.len()).at(&DECODE)? {
        watch::tick(limit.admit(message.len() + 1).at(&DECODE)?, wanted.unwrap_or(digits.len()));
        let symbol = match tree.read(&mut reader)? {
            Some(symbol) => symbol,
            None => Some(literals.take(&mut reader)?)
                .filter(|&symbol| !tree.knows(symbol))
                .ok_or_else(|| reader.refuse(say::not_new()))?,
        };
        count(&mut tree, symbol, &mut log)?;
        message.push(symbol);
        words.push(reader.word())?;
    }
    let message = Arc::new(message);
    job.put_decoded(&literals.alphabet, &message);
    if let Some(changes) = log.events().filter(|_| job.traces(message.len())) {
        job.chapter(story::Coding::new(start, literals, message, Arc::new(words), Some(digits), changes));
    }
    Ok(())
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let mut draft = drafts::over_alphabet(dice, level.pick([3, 4, 4]), level.pick([5..=6, 6..=7, 7..=9]));
    draft.extend(drafts::fixed([("method", level.pick(["rebuild", "fgk", "vitter"]))]));
    draft
}
