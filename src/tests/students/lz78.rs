use std::collections::BTreeSet;

use super::paper::{Calculator, Script, Slip, Student, alphabet, bits, letter, message, spaced, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "lz78", careful, false_, slipping };

/// An index, and the place of a symbol unless the phrase is unfinished.
type Pair = (usize, Option<usize>);

struct Paper {
    letters: usize,
    text: String,
    index_width: &'static str,
}

impl Paper {
    fn draw(dice: &mut Dice) -> Self {
        let letters = dice.within(2..=4);
        let length = dice.within(8..=18);
        Self { letters, text: message(dice, letters, length), index_width: dice.pick(&["growing", "minimal", "4"]) }
    }

    fn script(&self, sets_width: bool) -> Script {
        let mut script = Script::default();
        script.key("alphabet", alphabet(self.letters));
        if sets_width || self.index_width == "4" {
            script.key("index_width", self.index_width);
        }
        script
    }

    /// The phrase of turn `hasty` is cut a symbol too soon, if it has more than one.
    fn phrases(&self, hasty: Option<usize>) -> Vec<String> {
        let mut phrases: Vec<String> = Vec::new();
        let mut rest = self.text.as_str();
        while !rest.is_empty() {
            let mut length = 1;
            while length < rest.len() && phrases.iter().any(|phrase| *phrase == rest[..length]) {
                length += 1;
            }
            if hasty == Some(phrases.len()) && length > 1 {
                length -= 1;
            }
            phrases.push(rest[..length].to_owned());
            rest = &rest[length..];
        }
        phrases
    }

    fn words(&self, pairs: &[Pair]) -> Vec<String> {
        let mut words = Vec::new();
        for (&(index, symbol), number) in pairs.iter().zip(1..) {
            let width = match self.index_width {
                "growing" => width_for(number).max(1),
                "minimal" => width_for(number),
                _ => 4,
            };
            words
                .push(bits(index, width) + &symbol.map_or(String::new(), |place| bits(place, width_for(self.letters))));
        }
        words
    }

    fn answer_from_bits(&self, script: &mut Script, bits: &str) {
        script.answer("bits", bits);
        script.answer("rate", format!("{}/{}", bits.len(), self.text.len()));
    }
}

fn pairs(phrases: &[String]) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for (turn, phrase) in phrases.iter().enumerate() {
        let index_of = |piece: &str| phrases[..turn].iter().position(|earlier| earlier == piece).map(|at| at + 1);
        let (prefix, last) = phrase.split_at(phrase.len() - 1);
        pairs.push(match index_of(phrase) {
            Some(index) if turn + 1 == phrases.len() => (index, None),
            _ => (index_of(prefix).unwrap_or(0), Some(usize::from(last.as_bytes()[0] - b'a'))),
        });
    }
    pairs
}

fn written(dice: &mut Dice, pairs: &[Pair]) -> String {
    let form = dice.pick(&["(J,X)", "<J, C(X)> ", "(J, 'X'), "]);
    let blank = dice.pick(&["(J)", "(J,ε)", "(J, EOF)"]);
    let mut text = String::new();
    for &(index, symbol) in pairs {
        let pair = symbol.map_or(blank.to_owned(), |place| form.replace('X', &letter(place).to_string()));
        text += &pair.replace('J', &index.to_string());
    }
    text
}

fn ziv_sum(calculator: Calculator, phrases: &[String]) -> String {
    let distinct: BTreeSet<&String> = phrases.iter().collect();
    let mut terms = Vec::new();
    for length in 1..=distinct.len() {
        let count = distinct.iter().filter(|phrase| phrase.len() == length).count() as f64;
        terms.push((count, 1.0 / count));
    }
    calculator.written(calculator.information(&terms))
}

fn careful(dice: &mut Dice) -> Script {
    let paper = Paper::draw(dice);
    let mut script = paper.script(dice.below(2) == 0);
    let phrases = paper.phrases(None);
    let pairs = pairs(&phrases);
    let words = paper.words(&pairs);
    if dice.below(4) == 0 {
        script = paper.script(true);
        script.key("decode", words.concat());
        script.answer("decoded", &paper.text);
        return script;
    }
    script.key("encode", &paper.text);
    let forms = [spaced(&phrases), format!("ε, {}", phrases.join(", ")), written(dice, &pairs)];
    script.answer("phrases", &forms[dice.below(forms.len())]);
    script.answer("words", if dice.below(2) == 0 { spaced(&words) } else { written(dice, &pairs) });
    paper.answer_from_bits(&mut script, &words.concat());

    let calculator = Calculator::draw(dice);
    script.answer("ziv_sum", ziv_sum(calculator, &phrases));
    let counts = alphabet(paper.letters).chars().map(|c| paper.text.matches(c).count() as f64).collect::<Vec<_>>();
    let terms: Vec<_> = counts.iter().map(|&count| (count, count / paper.text.len() as f64)).collect();
    script.answer("ziv_bound", calculator.written(calculator.information(&terms)));
    script
}

/// Pairs with one index or symbol changed, or with one pair too few or too many.
fn false_(dice: &mut Dice) -> Option<Script> {
    let paper = Paper::draw(dice);
    let mut script = paper.script(false);
    script.key("encode", &paper.text);
    let mut pairs = pairs(&paper.phrases(None));
    let turn = dice.below(pairs.len());
    match dice.below(4) {
        0 => pairs[turn].0 += dice.within(1..=4),
        1 => pairs[turn].1 = Some((pairs[turn].1? + 1) % paper.letters),
        2 => _ = pairs.pop(),
        _ => pairs.push((0, Some(0))),
    }
    script.answer(dice.pick(&["phrases", "words"]), written(dice, &pairs));
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let paper = Paper::draw(dice);
    let mut script = paper.script(true);
    let right_phrases = paper.phrases(None);
    let turn = dice.below(right_phrases.len());
    let result = dice.pick(&["phrases", "words", "bits", "decoded"]);
    let phrases = paper.phrases(if result == "phrases" { Some(turn) } else { None });
    let mut words = paper.words(&pairs(&phrases));
    if result == "decoded" {
        script.key("decode", words.concat());
        return Some(misread(dice, script, &paper.text));
    }
    if result == "phrases" && phrases == right_phrases {
        return None;
    }
    let right = if result == "phrases" { right_phrases[turn].clone() } else { words[turn].clone() };

    script.key("encode", &paper.text);
    script.answer("phrases", spaced(&phrases));
    if result == "words" {
        flip_a_bit(dice, &mut words[turn]);
    }
    script.answer("words", spaced(&words));
    if result == "bits" {
        flip_a_bit(dice, &mut words[turn]);
    }
    paper.answer_from_bits(&mut script, &words.concat());
    script.answer("ziv_sum", ziv_sum(Calculator::draw(dice), &phrases));
    Some((script, Slip { result, item: Some(turn), right }))
}

pub(super) fn flip_a_bit(dice: &mut Dice, word: &mut String) {
    let at = dice.below(word.len());
    let flipped = if word[at..].starts_with('0') { "1" } else { "0" };
    word.replace_range(at..=at, flipped);
}

/// Hands in a decoded message with one symbol wrong.
pub(super) fn misread(dice: &mut Dice, mut script: Script, text: &str) -> (Script, Slip) {
    let at = dice.below(text.len());
    let mut decoded = text.to_owned();
    decoded.replace_range(at..=at, if text[at..].starts_with('a') { "b" } else { "a" });
    script.answer("decoded", decoded);
    (script, Slip { result: "decoded", item: Some(at), right: text.to_owned() })
}
