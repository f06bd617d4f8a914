//! This student knows nothing of packages, and tries every list of lengths.

use super::paper::{Script, Slip, Student, bits, letter, message, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "huffman", careful, false_, slipping };

struct Work {
    script: Script,
    weights: Vec<usize>,
    text: String,
    /// Those that a prefix code within the limit can have, the best first.
    candidates: Vec<Vec<usize>>,
}

fn work(dice: &mut Dice) -> Work {
    let symbols = dice.within(4..=6);
    let limit: usize = dice.within(3..=4);
    let weights: Vec<usize> = (0..symbols).map(|_| dice.pick(&[1, 1, 2, 3, 5, 9, 20])).collect();
    let mut candidates = vec![Vec::new()];
    for _ in 0..symbols {
        candidates = candidates
            .iter()
            .flat_map(|start| (1..=limit).map(move |length| [&start[..], &[length]].concat()))
            .collect();
    }
    candidates.retain(|lengths| lengths.iter().map(|length| 1 << (limit - length)).sum::<usize>() <= 1 << limit);
    candidates.sort_by_key(|lengths| cost(lengths, &weights));
    let text = message(dice, symbols, 6);
    let mut script = Script::default();
    script.key("source", spaced(&weights));
    script.key("max_length", limit);
    script.key("encode", &text);
    Work { script, weights, text, candidates }
}

fn cost(lengths: &[usize], weights: &[usize]) -> usize {
    lengths.iter().zip(weights).map(|(length, weight)| length * weight).sum()
}

fn by_symbol(values: impl Iterator<Item = String>) -> String {
    values.enumerate().map(|(symbol, value)| format!("{}={value} ", letter(symbol))).collect()
}

/// Counting down from all ones, which is not our way.
fn code(lengths: &[usize]) -> Vec<String> {
    const DEPTH: usize = 4;
    let mut order: Vec<usize> = (0..lengths.len()).collect();
    order.sort_by_key(|&symbol| lengths[symbol]);
    let mut words = vec![String::new(); lengths.len()];
    let mut room = 1 << DEPTH;
    for symbol in order {
        room -= 1 << (DEPTH - lengths[symbol]);
        words[symbol] = bits(room >> (DEPTH - lengths[symbol]), lengths[symbol]);
    }
    words
}

impl Work {
    fn best(&self) -> usize {
        let least = cost(&self.candidates[0], &self.weights);
        self.candidates.iter().take_while(|lengths| cost(lengths, &self.weights) == least).count()
    }

    fn hand_in(mut self, candidate: usize, gives_code: bool) -> Script {
        let lengths = &self.candidates[candidate];
        if gives_code {
            self.script.answer("code", by_symbol(code(lengths).into_iter()));
        }
        self.script.answer("lengths", by_symbol(lengths.iter().map(usize::to_string)));
        self.script
            .answer("mean_length", format!("{}/{}", cost(lengths, &self.weights), self.weights.iter().sum::<usize>()));
        self.script.answer("size", self.text.bytes().map(|symbol| lengths[usize::from(symbol - b'a')]).sum::<usize>());
        self.script
    }
}

fn careful(dice: &mut Dice) -> Script {
    let work = work(dice);
    let candidate = dice.below(work.best());
    work.hand_in(candidate, dice.below(2) == 0)
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let work = work(dice);
    let next_best = work.best();
    let mut script = work.hand_in(next_best, dice.below(2) == 0);
    script.answers.truncate(1);
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let work = work(dice);
    let right = by_symbol(work.candidates[0].iter().map(usize::to_string));
    let next_best = work.best();
    Some((work.hand_in(next_best, false), Slip { result: "lengths", item: None, right }))
}
