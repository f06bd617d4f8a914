use super::paper::{Calculator, Script, Slip, Student, letter, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "chain", careful, false_, slipping };

const PARTS: usize = 10;

struct Work {
    script: Script,
    rows: Vec<Vec<f64>>,
    stationary: Vec<f64>,
}

/// The distribution is found by running the chain until it settles, and not from equations.
fn work(dice: &mut Dice) -> Work {
    let states = dice.within(2..=3);
    let row = |_| dice.shares(states, PARTS).into_iter().map(|share| share as f64 / PARTS as f64).collect();
    let rows: Vec<Vec<f64>> = (0..states).map(row).collect();
    let mut stationary = vec![1.0 / states as f64; states];
    for _ in 0..500 {
        stationary = (0..states).map(|to| (0..states).map(|from| stationary[from] * rows[from][to]).sum()).collect();
    }
    let mut script = Script::default();
    script.key("states", spaced(&(0..states).map(letter).collect::<Vec<_>>()));
    script.key("transitions", rows.iter().map(|row| spaced(row)).collect::<Vec<_>>().join("; "));
    Work { script, rows, stationary }
}

impl Work {
    fn hand_in(mut self, calculator: Calculator) -> Script {
        let listed = |numbers: &[f64]| {
            let entries = numbers
                .iter()
                .enumerate()
                .map(|(state, &number)| format!("{}={}", letter(state), calculator.written(number)));
            entries.collect::<Vec<_>>().join(" ")
        };
        let stationary: Vec<f64> = self.stationary.iter().map(|&probability| calculator.rounded(probability)).collect();
        let entropies: Vec<f64> = self.rows.iter().map(|row| calculator.rounded(calculator.entropy(row))).collect();
        let rate = stationary.iter().zip(&entropies).map(|(probability, entropy)| probability * entropy).sum();
        self.script.answer("stationary", listed(&stationary));
        self.script.answer("entropy", calculator.written(calculator.entropy(&stationary)));
        self.script.answer("state_entropies", listed(&entropies));
        self.script.answer("entropy_rate", calculator.written(rate));
        self.script
    }
}

fn careful(dice: &mut Dice) -> Script {
    work(dice).hand_in(Calculator::draw(dice))
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let (mut script, _) = slipping(dice)?;
    script.answers.truncate(1);
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = work(dice);
    let right = format!("{:.4}", work.stationary[0]);
    work.stationary[0] += 0.06;
    work.stationary[1] -= 0.06;
    Some((work.hand_in(Calculator::draw(dice)), Slip { result: "stationary", item: Some(0), right }))
}
