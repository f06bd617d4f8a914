//! Students of the codes of Shannon, of Fano, and of Shannon, Fano and Elias.

use super::measuring::{RESULTS, Sheet, Source, counted_words, digits, kraft_sum, scattered_words};
use super::paper::{Script, Slip, Student, shuffle, spaced};
use crate::math::Dice;

pub(super) static SHANNON: Student = Student {
    codec: "shannon",
    careful: |dice| careful(dice, shannon),
    false_: |dice| false_(dice, shannon),
    slipping: |dice| slipping(dice, shannon),
};
pub(super) static FANO: Student = Student {
    codec: "fano",
    careful: |dice| careful(dice, fano),
    false_: |dice| false_(dice, fano),
    slipping: |dice| slipping(dice, fano),
};
pub(super) static ELIAS: Student = Student {
    codec: "shannon-fano-elias",
    careful: |dice| careful(dice, elias),
    false_: |dice| false_(dice, elias),
    slipping: |dice| slipping(dice, elias),
};

/// Whether the student makes choices of their own, or the problem sets them all.
#[derive(Clone, Copy, PartialEq)]
enum Choices {
    Free,
    Set,
}

/// Adds its keys to the script, and gives the code with its radix.
type Build = fn(&mut Dice, &mut Script, &Source, Choices) -> (Vec<String>, usize);

fn falling(dice: &mut Dice, source: &Source, choices: Choices) -> Vec<usize> {
    let mut order: Vec<usize> = (0..source.weights.len()).collect();
    if choices == Choices::Free {
        shuffle(dice, &mut order);
    }
    order.sort_by_key(|&block| std::cmp::Reverse(source.weights[block]));
    order
}

fn least_length(weight: usize, total: usize, radix: usize) -> usize {
    (0..).find(|&length| weight * radix.pow(length) >= total).unwrap() as usize
}

fn shannon(dice: &mut Dice, script: &mut Script, source: &Source, choices: Choices) -> (Vec<String>, usize) {
    let radix = dice.within(2..=3);
    script.key("radix", radix);
    let lengths: Vec<usize> =
        source.weights.iter().map(|&weight| least_length(weight, source.total(), radix)).collect();
    if choices == Choices::Free && dice.below(3) == 0 {
        return (scattered_words(dice, &lengths, radix), radix);
    }
    let order = falling(dice, source, choices);
    let is_cumulative = dice.below(2) == 0;
    if choices == Choices::Set || dice.below(2) == 0 {
        script.key("assign", if is_cumulative { "cumulative" } else { "kraft" });
    }
    let mut code = counted_words(&lengths, &order, radix);
    if is_cumulative {
        let mut above = 0;
        for block in order {
            code[block] = digits(above * radix.pow(lengths[block] as u32) / source.total(), radix, lengths[block]);
            above += source.weights[block];
        }
    }
    (code, radix)
}

fn fano(dice: &mut Dice, script: &mut Script, source: &Source, choices: Choices) -> (Vec<String>, usize) {
    if choices == Choices::Set {
        script.key("cut", "later");
    }
    let weight = |part: &[usize]| part.iter().map(|&block| source.weights[block]).sum::<usize>();
    let mut code = vec![String::new(); source.weights.len()];
    let mut parts = vec![falling(dice, source, choices)];
    while let Some(part) = parts.pop() {
        let mut cuts: Vec<usize> = (1..part.len()).rev().collect();
        let mut labels = ['0', '1'];
        if choices == Choices::Free {
            shuffle(dice, &mut cuts);
            shuffle(dice, &mut labels);
        }
        let gap = |&cut: &usize| weight(&part[..cut]).abs_diff(weight(&part[cut..]));
        let Some(cut) = cuts.into_iter().min_by_key(gap) else { continue };
        for (side, label) in [&part[..cut], &part[cut..]].into_iter().zip(labels) {
            side.iter().for_each(|&block| code[block].push(label));
            parts.push(side.to_vec());
        }
    }
    (code, 2)
}

fn elias(_: &mut Dice, _: &mut Script, source: &Source, _: Choices) -> (Vec<String>, usize) {
    let mut code = Vec::new();
    let mut start = 0;
    for &weight in &source.weights {
        let length = least_length(weight, source.total(), 2) + 1;
        code.push(digits(((2 * start + weight) << length) / (2 * source.total()), 2, length));
        start += weight;
    }
    (code, 2)
}

fn work(dice: &mut Dice, build: Build, choices: Choices, slips_in: Option<&'static str>) -> Sheet {
    let mut script = Script::default();
    let source = Source::draw(dice, &mut script);
    let (mut code, radix) = build(dice, &mut script, &source, choices);
    let mut sheet = Sheet::new(dice, script, slips_in);
    let (received, mut decoded) = source.message(dice);
    let (message, text) = source.message(dice);
    sheet.script.key("encode", text);
    if choices == Choices::Set {
        sheet.script.key("decode", received.iter().map(|&block| code[block].as_str()).collect::<String>());
    }

    let entropy = sheet.entropy(&source);
    if slips_in == Some("code") {
        let block = dice.below(code.len());
        sheet.slip =
            Some(Slip { result: "code", item: Some(block), right: format!("{}={}", source.names[block], code[block]) });
        code[block].push('0');
    }
    sheet.script.answer("code", source.table(&code));
    sheet.measure(&source, &code, radix, entropy);
    sheet.write("kraft_sum", kraft_sum(&code, radix));

    let mut words: Vec<String> = message.iter().map(|&block| code[block].clone()).collect();
    if slips_in == Some("words") {
        let turn = dice.below(words.len());
        let right = words.concat();
        sheet.slip = Some(Slip { result: "words", item: Some(turn), right });
        words[turn].insert(0, '1');
    }
    sheet.script.answer("words", spaced(&words));
    sheet.script.answer("bits", words.concat());
    if slips_in == Some("decoded") {
        let place = dice.below(decoded.len());
        sheet.slip = Some(Slip { result: "decoded", item: Some(place), right: decoded.clone() });
        decoded.replace_range(place..=place, if decoded[place..].starts_with('a') { "b" } else { "a" });
    }
    if choices == Choices::Set {
        sheet.script.answer("decoded", decoded);
    }
    sheet
}

fn careful(dice: &mut Dice, build: Build) -> Script {
    let choices = if dice.below(4) == 0 { Choices::Set } else { Choices::Free };
    work(dice, build, choices, None).script
}

/// One word starts another, or a symbol has two words.
fn false_(dice: &mut Dice, build: Build) -> Option<Script> {
    let mut script = Script::default();
    let source = Source::draw(dice, &mut script);
    let (mut code, _) = build(dice, &mut script, &source, Choices::Free);
    script.key("encode", source.names.concat() + &source.names[0]);
    let block = dice.within(1..=code.len() - 1);
    if dice.below(3) == 0 {
        script.answer("words", spaced(&code) + " " + &code[block]);
        return Some(script);
    }
    let width = code[block].len();
    code[block] = format!("{:0<width$.width$}", code[0]);
    if dice.below(2) == 0 {
        script.answer("code", source.table(&code));
    } else {
        script.answer("words", spaced(&code) + " " + &code[0]);
    }
    Some(script)
}

fn slipping(dice: &mut Dice, build: Build) -> Option<(Script, Slip)> {
    let results = [&RESULTS[..], &["code", "code", "words", "decoded"]].concat();
    let result = results[dice.below(results.len())];
    let sheet = work(dice, build, Choices::Set, Some(result));
    Some((sheet.script, sheet.slip?))
}
