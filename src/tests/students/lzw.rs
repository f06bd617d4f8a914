use super::lz78::{flip_a_bit, misread};
use super::paper::{Script, Slip, Student, alphabet, bits, message, spaced, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "lzw", careful, false_, slipping };

struct Paper {
    letters: usize,
    text: String,
    first_index: usize,
}

impl Paper {
    fn draw(dice: &mut Dice) -> Self {
        let letters = dice.within(2..=3);
        let length = dice.within(9..=20);
        Self { letters, text: message(dice, letters, length), first_index: dice.pick(&[0, 0, 1, 1, 5]) }
    }

    fn script(&self, sets_first_index: bool) -> Script {
        let mut script = Script::default();
        script.key("alphabet", alphabet(self.letters));
        if sets_first_index || self.first_index > 1 {
            script.key("first_index", self.first_index);
        }
        script
    }

    /// The phrases and their indices. That of turn `hasty` is cut a symbol too soon, if it has more than one.
    fn cut(&self, hasty: Option<usize>) -> (Vec<String>, Vec<usize>) {
        let mut dictionary: Vec<String> = alphabet(self.letters).chars().map(String::from).collect();
        let mut phrases = Vec::new();
        let mut indices = Vec::new();
        let mut rest = self.text.as_str();
        while !rest.is_empty() {
            let known = dictionary.iter().filter(|entry| rest.starts_with(*entry));
            let mut length = known.map(String::len).max().unwrap();
            if hasty == Some(phrases.len()) && length > 1 {
                length -= 1;
            }
            indices.push(self.first_index + dictionary.iter().position(|entry| *entry == rest[..length]).unwrap());
            phrases.push(rest[..length].to_owned());
            dictionary.extend(rest.get(..=length).map(String::from));
            rest = &rest[length..];
        }
        (phrases, indices)
    }

    /// How many indices there are up to the largest at a turn.
    fn indices_at(&self, turn: usize) -> usize {
        self.first_index + self.letters + turn
    }

    fn words(&self, indices: &[usize]) -> Vec<String> {
        indices.iter().enumerate().map(|(turn, &index)| bits(index, width_for(self.indices_at(turn)))).collect()
    }

    fn answer_from_bits(&self, script: &mut Script, bits: &str) {
        script.answer("bits", bits);
        script.answer("rate", format!("{:.3}", bits.len() as f64 / self.text.len() as f64));
    }

    fn send(&self, dice: &mut Dice, script: &mut Script, indices: &[usize]) {
        if dice.below(2) == 0 {
            script.key("decode_indices", spaced(indices));
        } else {
            script.key("decode", self.words(indices).concat());
        }
    }
}

/// Single symbols as themselves, and other phrases by their indices.
fn with_letters(phrases: &[String], indices: &[usize]) -> String {
    let mut text = String::new();
    for (phrase, index) in phrases.iter().zip(indices) {
        text += &if phrase.len() == 1 { phrase.clone() } else { format!("<{index}>") };
    }
    if text.contains('<') { text } else { spaced(indices) }
}

fn careful(dice: &mut Dice) -> Script {
    let paper = Paper::draw(dice);
    let (phrases, indices) = paper.cut(None);
    if dice.below(4) == 0 {
        let mut script = paper.script(true);
        paper.send(dice, &mut script, &indices);
        script.answer("decoded", &paper.text);
        return script;
    }
    let mut script = paper.script(dice.below(3) == 0);
    script.key("encode", &paper.text);
    script.answer("phrases", spaced(&phrases));
    script.answer("indices", if dice.below(2) == 0 { spaced(&indices) } else { with_letters(&phrases, &indices) });
    let words = paper.words(&indices);
    script.answer("words", spaced(&words));
    paper.answer_from_bits(&mut script, &words.concat());
    script
}

/// Indices that decode to the message but are not of the longest phrases, or that stop short of its end.
fn false_(dice: &mut Dice) -> Option<Script> {
    let paper = Paper::draw(dice);
    let (_, right) = paper.cut(None);
    let (mut phrases, mut indices) = paper.cut(Some(dice.below(right.len())));
    if indices == right {
        phrases.pop();
        indices.pop();
    }
    let mut script = paper.script(false);
    script.key("encode", &paper.text);
    match dice.below(3) {
        0 => script.answer("indices", spaced(&indices)),
        1 => script.answer("indices", with_letters(&phrases, &indices)),
        _ => script.answer("words", spaced(&paper.words(&indices))),
    }
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let paper = Paper::draw(dice);
    let mut script = paper.script(true);
    let (right_phrases, right_indices) = paper.cut(None);
    let turn = dice.below(right_phrases.len());
    let result = dice.pick(&["phrases", "indices", "words", "bits", "decoded"]);
    if result == "decoded" {
        paper.send(dice, &mut script, &right_indices);
        return Some(misread(dice, script, &paper.text));
    }
    let right = match result {
        "phrases" => right_phrases[turn].clone(),
        "indices" => right_indices[turn].to_string(),
        _ => paper.words(&right_indices)[turn].clone(),
    };

    script.key("encode", &paper.text);
    let (phrases, mut indices) = paper.cut(if result == "phrases" { Some(turn) } else { None });
    if result == "phrases" && phrases == right_phrases {
        return None;
    }
    script.answer("phrases", spaced(&phrases));
    if result == "indices" {
        let count = paper.indices_at(turn);
        indices[turn] = (indices[turn] + dice.within(1..=count - 1)) % count;
    }
    script.answer("indices", spaced(&indices));
    let mut words = paper.words(&indices);
    if result == "words" {
        flip_a_bit(dice, &mut words[turn]);
    }
    script.answer("words", spaced(&words));
    if result == "bits" {
        flip_a_bit(dice, &mut words[turn]);
    }
    paper.answer_from_bits(&mut script, &words.concat());
    Some((script, Slip { result, item: Some(turn), right }))
}
