use super::paper::{Calculator, Script, Slip, Student, alphabet, message};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "dmc", careful, false_, slipping };

#[derive(Clone, Copy)]
enum Shares {
    In256ths,
    Exact,
    InHundredths,
}

#[derive(Clone)]
struct State {
    counts: Vec<f64>,
    targets: Vec<usize>,
}

/// The problem, the number of states at the end, and the probability of each symbol.
fn worked(dice: &mut Dice, shares: Shares) -> (Script, usize, Vec<f64>) {
    let letters = dice.within(2..=3);
    let length = dice.within(5..=12);
    let text = message(dice, letters, length);
    let thresholds = dice.pick(&[[2.0, 2.0], [2.0, 2.0], [2.0, 1.0], [3.0, 2.0]]);

    let mut states = vec![State { counts: vec![1.0; letters], targets: vec![0; letters] }];
    let mut current = 0;
    let mut probabilities = Vec::new();
    for symbol in text.bytes().map(|letter| usize::from(letter - b'a')) {
        let count = states[current].counts[symbol];
        probabilities.push(count / states[current].counts.iter().sum::<f64>());
        let target = states[current].targets[symbol];
        let total: f64 = states[target].counts.iter().sum();
        if count + 1e-9 >= thresholds[0] && total - count + 1e-9 >= thresholds[1] {
            let mut clone = states[target].clone();
            for (taken, kept) in clone.counts.iter_mut().zip(&mut states[target].counts) {
                let share = *kept * count / total;
                *taken = match shares {
                    Shares::In256ths => (share * 256.0 + 1e-9).floor() / 256.0,
                    Shares::Exact => share,
                    Shares::InHundredths => (*kept * (count / total) * 100.0).round() / 100.0,
                };
                *kept -= *taken;
            }
            states[current].targets[symbol] = states.len();
            states.push(clone);
        }
        states[current].counts[symbol] += 1.0;
        current = states[current].targets[symbol];
    }
    let mut script = Script::default();
    script.key("alphabet", alphabet(letters));
    script.key("thresholds", format!("{} {}", thresholds[0], thresholds[1]));
    script.key("encode", text);
    (script, states.len(), probabilities)
}

fn cost(calculator: Calculator, probabilities: &[f64]) -> String {
    let terms: Vec<(f64, f64)> = probabilities.iter().map(|&probability| (1.0, probability)).collect();
    calculator.written(calculator.information(&terms))
}

fn careful(dice: &mut Dice) -> Script {
    let shares = dice.pick(&[Shares::In256ths, Shares::Exact, Shares::InHundredths]);
    let (mut script, states, probabilities) = worked(dice, shares);
    script.answer("states", states);
    script.answer("cost", cost(Calculator::draw(dice), &probabilities));
    script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    slipping(dice).map(|(script, _)| script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let (mut script, states, mut probabilities) = worked(dice, Shares::In256ths);
    if dice.below(2) == 0 {
        script.answer("states", dice.pick(&[states - 1, states + 1]));
        return Some((script, Slip { result: "states", item: None, right: states.to_string() }));
    }
    let calculator = Calculator::draw(dice);
    let right = cost(calculator, &probabilities);
    let place = dice.below(probabilities.len());
    probabilities[place] *= 0.75;
    script.answer("states", states);
    script.answer("cost", cost(calculator, &probabilities));
    Some((script, Slip { result: "cost", item: None, right }))
}
