//! Move-to-front (Ryabko, 1980; Bentley and others, 1986): a symbol is sent as its place in a list, and then leads it.

use std::sync::Arc;

use super::common::*;
use super::tape::{self, Direction};
use super::{Codec, Dice, Draft, Drill, Fault, Job, Key, Level, Message, Shape, drill};
use crate::lang::codecs::mtf as say;
use crate::lang::{Text, common};
use crate::math::{Alphabet, Limit, Symbol, watch};
use crate::trace::{Cell, Chapter, Mark, Output, Pane, Replay, Step, Table, Value};

static DECODE_INDICES: Key = Key::free("decode", Shape::Integers, say::decode_key);

static INDICES: Output = Output::main("indices", say::indices);

const REPEATED: &str = "repeat";

pub(super) static CODEC: Codec = Codec {
    name: "mtf",
    title: say::title,
    about: say::about,
    keys: &[&ALPHABET, &ENCODE, &ENCODE_FILE, &DECODE_INDICES, &COUNT],
    outputs: &[&INDICES, &DECODED],
    mistakes: &[],
    example: &[("alphabet", "abn"), ("encode", "nnbaaa")],
    drill: Drill { draft, points: [&[], &[REPEATED], &[REPEATED]] },
    on_files: &[],
    solve,
};

/// Gives the symbol that was at `place`.
fn move_to_front(list: &mut [Symbol], place: u32) -> Symbol {
    list[..=place as usize].rotate_right(1);
    list[0]
}

/// Both ways are one loop: `place` says where the symbol of each turn is. Gives the places and the symbols.
fn run(
    alphabet: &Alphabet,
    turns: usize,
    place: impl Fn(&[Symbol], usize) -> u32,
) -> Result<(Vec<u32>, Vec<Symbol>), Fault> {
    let (mut list, mut work) = (alphabet.symbols().collect::<Vec<_>>(), 0);
    let turn = |turn: usize| {
        watch::tick(turn, turns);
        let place = place(&list, turn);
        work = Limit::Work.admit(work + place as usize)?;
        Ok((place, move_to_front(&mut list, place)))
    };
    (0..turns).map(turn).collect()
}

fn solve(job: &mut Job) -> Result<(), Fault> {
    let (alphabet, message) = job.alphabet_and_message()?;
    if let Some(message) = message {
        let place =
            |list: &[Symbol], turn: usize| list.iter().position(|&symbol| symbol == message[turn]).unwrap_or(0) as u32;
        let places = Arc::new(run(&alphabet, message.len(), place)?.0);
        job.put(&INDICES, || Value::integers(&places));
        Moving::trace(job, &alphabet, places, message, Direction::Encoding);
    }
    if let Some(given) = job.integers(&DECODE_INDICES, 0, alphabet.len() as u64 - 1)? {
        let count = job.count_within(given.len())?;
        let (places, message) = run(&alphabet, count, |_, turn| given[turn] as u32)?;
        let message = Arc::new(message);
        job.put_decoded(&alphabet, &message);
        Moving::trace(job, &alphabet, Arc::new(places), message, Direction::Decoding);
    }
    Ok(())
}

struct Moving {
    alphabet: Arc<Alphabet>,
    lists: Replay<Vec<Symbol>>,
    places: Arc<Vec<u32>>,
    message: Message,
    direction: Direction,
}

impl Moving {
    fn trace(job: &mut Job, alphabet: &Arc<Alphabet>, places: Arc<Vec<u32>>, message: Message, direction: Direction) {
        if job.traces(message.len()) {
            let lists = Replay::new(alphabet.symbols().collect(), message.len(), 4 * alphabet.len());
            job.chapter(Self { alphabet: alphabet.clone(), lists, places, message, direction });
        }
    }

    /// What a turn reads, and what it writes.
    fn sides(&self, turn: usize) -> [Text; 2] {
        let (symbol, place) = (Text::from(self.alphabet.name(self.message[turn])), Text::from(self.places[turn]));
        if self.direction == Direction::Encoding { [symbol, place] } else { [place, symbol] }
    }
}

impl Chapter for Moving {
    fn title(&self) -> Text {
        self.direction.title()
    }

    fn steps(&self) -> usize {
        self.message.len() + 1
    }

    fn step(&self, at: usize) -> Step {
        let Some(turn) = at.checked_sub(1) else { return Step::new(say::start()) };
        let (name, place) = (self.alphabet.name(self.message[turn]), self.places[turn]);
        let step = Step::new(if place == 0 { say::stays(name.clone()) } else { say::moves(name.clone(), place) });
        let step = step.routine(true).point(REPEATED, place == 0 && turn > 0);
        match self.direction {
            Direction::Encoding => step.gives(&[&INDICES], turn).asks(say::ask_place(name), Value::integer(place)),
            Direction::Decoding => step.gives(&[&DECODED], turn).asks(common::ask_symbol(), Value::Name(name)),
        }
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let list = |done: usize| {
            let advance = |list: &mut Vec<Symbol>, turn: usize| _ = move_to_front(list, self.places[turn]);
            self.lists.at(done, advance, |list| tape::rest_of(&self.alphabet, list, 0))
        };
        let row = |done: usize| {
            let sides = done.checked_sub(1).map(|turn| self.sides(turn)).unwrap_or_default();
            Cell::row(sides.into_iter().chain([list(done)]), Mark::active_if(done == at))
        };
        let table = Table::around(vec![common::input(), common::output(), say::list_after()], at + 1, at, row);
        vec![Pane::table(common::working(), table), tape::by_item(self.message.len(), at, |turn| self.sides(turn))]
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    drill::over_alphabet(dice, level.pick([3, 4, 6]), level.pick([5..=6, 8..=9, 11..=12]))
}
