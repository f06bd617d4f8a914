use super::paper::{Script, Slip, Student, alphabet, message, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "mtf", careful, false_, slipping };

const LETTERS: usize = 4;

struct Work {
    script: Script,
    text: Vec<char>,
    indices: Vec<usize>,
    first_index: usize,
    decodes: bool,
}

fn work(dice: &mut Dice) -> Work {
    let first_index = dice.below(2);
    let text = message(dice, LETTERS, 8);
    let mut list: Vec<char> = alphabet(LETTERS).chars().collect();
    let mut indices = Vec::new();
    for symbol in text.chars() {
        let place = list.iter().position(|&listed| listed == symbol).unwrap();
        list.remove(place);
        list.insert(0, symbol);
        indices.push(first_index + place);
    }
    let decodes = dice.below(3) == 0;
    let mut script = Script::default();
    script.key("alphabet", alphabet(LETTERS));
    if decodes {
        script.key("decode", spaced(&indices));
    } else {
        script.key("encode", &text);
    }
    Work { script, text: text.chars().collect(), indices, first_index, decodes }
}

impl Work {
    fn hand_in(mut self) -> Script {
        if self.decodes {
            self.script.answer("decoded", String::from_iter(self.text));
        } else {
            self.script.answer("indices", spaced(&self.indices));
        }
        self.script
    }
}

fn careful(dice: &mut Dice) -> Script {
    let mut work = work(dice);
    // A problem must at least be solvable by its own convention.
    if work.decodes && work.indices.contains(&LETTERS) {
        work.script.key("first_index", 1);
    }
    work.hand_in()
}

fn false_(dice: &mut Dice) -> Option<Script> {
    slipping(dice).map(|(script, _)| script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = work(dice);
    work.script.key("first_index", work.first_index);
    let item = dice.below(work.text.len());
    let shift = dice.within(1..=LETTERS - 1);
    let slip = if work.decodes {
        let right = work.text[item];
        work.text[item] = alphabet(LETTERS).chars().cycle().skip_while(|&letter| letter != right).nth(shift)?;
        Slip { result: "decoded", item: Some(item), right: right.to_string() }
    } else {
        let right = work.indices[item];
        work.indices[item] = (right - work.first_index + shift) % LETTERS + work.first_index;
        Slip { result: "indices", item: Some(item), right: right.to_string() }
    };
    Some((work.hand_in(), slip))
}
