use super::paper::{Script, Slip, Student, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "universal", careful, false_, slipping };

const INTEGERS: usize = 4;

fn gamma(n: usize) -> String {
    let binary = format!("{n:b}");
    "0".repeat(binary.len() - 1) + &binary
}

fn omega(mut n: usize) -> String {
    let mut word = "0".to_owned();
    while n > 1 {
        let group = format!("{n:b}");
        word.insert_str(0, &group);
        n = group.len() - 1;
    }
    word
}

fn fibonacci(mut n: usize) -> String {
    let mut word = "1".to_owned();
    for number in [55, 34, 21, 13, 8, 5, 3, 2, 1] {
        if number <= n {
            word.insert(0, '1');
            n -= number;
        } else if word.len() > 1 {
            word.insert(0, '0');
        }
    }
    word
}

/// The code's keys, some integers, and their codewords.
fn worked(dice: &mut Dice) -> (Script, Vec<usize>, Vec<String>) {
    let method = dice.pick(&["gamma", "delta", "omega", "fibonacci", "exp-golomb"]);
    let k = dice.below(4);
    let mut script = Script::default();
    script.key("method", method);
    if method == "exp-golomb" {
        script.key("k", k);
    }
    let integers: Vec<usize> = (0..INTEGERS).map(|_| dice.within(1..=80)).collect();
    let word = |&n: &usize| match method {
        "gamma" => gamma(n),
        "delta" => gamma(format!("{n:b}").len()) + &format!("{n:b}")[1..],
        "omega" => omega(n),
        "fibonacci" => fibonacci(n),
        _ => gamma(n + (1 << k))[k..].to_owned(),
    };
    let words = integers.iter().map(word).collect();
    (script, integers, words)
}

fn careful(dice: &mut Dice) -> Script {
    let (mut script, integers, words) = worked(dice);
    script.key("encode", spaced(&integers));
    script.key("decode", words.concat());
    script.answer("words", spaced(&words));
    script.answer("bits", words.concat());
    script.answer("decoded", spaced(&integers));
    script
}

/// The bits are right, but one of them is in the wrong word.
fn false_(dice: &mut Dice) -> Option<Script> {
    let (mut script, integers, mut words) = worked(dice);
    script.key("encode", spaced(&integers));
    let bit = words[0].pop()?;
    words[1].insert(0, bit);
    script.answer("words", spaced(&words));
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let (mut script, mut integers, mut words) = worked(dice);
    let item = dice.below(INTEGERS);
    if dice.below(3) == 0 {
        script.key("decode", words.concat());
        let slip = Slip { result: "decoded", item: Some(item), right: integers[item].to_string() };
        integers[item] += dice.within(1..=3);
        script.answer("decoded", spaced(&integers));
        return Some((script, slip));
    }
    script.key("encode", spaced(&integers));
    let result = dice.pick(&["words", "bits"]);
    let slip = Slip { result, item: Some(item), right: words[item].clone() };
    let place = dice.below(words[item].len());
    let flipped = if words[item].remove(place) == '0' { '1' } else { '0' };
    words[item].insert(place, flipped);
    if result == "words" {
        script.answer("words", spaced(&words));
    }
    script.answer("bits", words.concat());
    Some((script, slip))
}
