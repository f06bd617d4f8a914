use super::paper::{Script, Slip, Student, alphabet, message, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "mtf", careful, false_, slipping };

const LETTERS: usize = 4;

/// The problem, and the places of its symbols from 0.
fn worked(dice: &mut Dice) -> (Script, Vec<usize>) {
    let text = message(dice, LETTERS, 8);
    let mut list: Vec<char> = alphabet(LETTERS).chars().collect();
    let mut places = Vec::new();
    for symbol in text.chars() {
        let place = list.iter().position(|&listed| listed == symbol).unwrap();
        list.remove(place);
        list.insert(0, symbol);
        places.push(place);
    }
    let mut script = Script::default();
    script.key("alphabet", alphabet(LETTERS));
    script.key("encode", text);
    (script, places)
}

fn careful(dice: &mut Dice) -> Script {
    let (mut script, places) = worked(dice);
    script.answer("indices", spaced(&places));
    script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    slipping(dice).map(|(script, _)| script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let (mut script, mut places) = worked(dice);
    let item = dice.below(places.len());
    let slip = Slip { result: "indices", item: Some(item), right: places[item].to_string() };
    places[item] = (places[item] + dice.within(1..=LETTERS - 1)) % LETTERS;
    script.answer("indices", spaced(&places));
    Some((script, slip))
}
