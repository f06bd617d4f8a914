use super::paper::{Calculator, Script, Slip, Student, bits, letter, spaced, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "rans", careful, false_, slipping };

struct Problem {
    counts: Vec<usize>,
    total: usize,
    renormalizes: bool,
    start: usize,
    message: Vec<usize>,
}

impl Problem {
    fn draw(dice: &mut Dice) -> Self {
        let total = dice.pick(&[8, 10, 16]);
        let renormalizes = dice.below(2) == 0;
        let start = if renormalizes { total + dice.below(total) } else { dice.below(2 * total) };
        let message = (0..dice.within(3..=6)).map(|_| dice.below(3)).collect();
        Self { counts: dice.shares(3, total), total, renormalizes, start, message }
    }

    /// The states and the bits. The state after symbol `slip` comes out one too high.
    fn encode(&self, slip: Option<usize>) -> (Vec<usize>, String) {
        let mut x = self.start;
        let mut states = Vec::new();
        let mut shed = String::new();
        for (index, &symbol) in self.message.iter().enumerate() {
            let f = self.counts[symbol];
            let c: usize = self.counts[..symbol].iter().sum();
            while self.renormalizes && x >= 2 * f {
                shed.insert_str(0, &bits(x, 1));
                x /= 2;
            }
            x = x / f * self.total + c + x % f + usize::from(slip == Some(index));
            states.push(x);
        }
        let width = if self.renormalizes { width_for(2 * self.total) } else { 1 };
        (states, format!("{x:0width$b}{shed}"))
    }

    fn script(&self) -> Script {
        let mut script = Script::default();
        let entries: Vec<String> =
            self.counts.iter().enumerate().map(|(index, count)| format!("{}={count}", letter(index))).collect();
        script.key("source", spaced(&entries));
        script.key("state", self.start);
        script.key("renormalize", self.renormalizes);
        script
    }

    fn encoding(&self, dice: &mut Dice, states: &[usize], bits: &str) -> Script {
        let mut script = self.script();
        script.key("encode", spelt(&self.message));
        script.answer("states", spaced(states));
        script.answer("bits", bits);
        script.answer("rate", Calculator::draw(dice).written(bits.len() as f64 / self.message.len() as f64));
        script
    }

    fn decoding(&self, answer: &[usize]) -> Script {
        let mut script = self.script();
        script.key("decode", self.encode(None).1);
        script.key("count", self.message.len());
        script.answer("decoded", spelt(answer));
        script
    }
}

fn spelt(message: &[usize]) -> String {
    message.iter().map(|&symbol| letter(symbol)).collect()
}

fn flipped(bits: &str, place: usize) -> String {
    format!("{}{}{}", &bits[..place], if &bits[place..=place] == "0" { 1 } else { 0 }, &bits[place + 1..])
}

fn careful(dice: &mut Dice) -> Script {
    let problem = Problem::draw(dice);
    if dice.below(4) == 0 {
        return problem.decoding(&problem.message);
    }
    let (mut states, bits) = problem.encode(None);
    if dice.below(3) == 0 {
        states.insert(0, problem.start);
    }
    problem.encoding(dice, &states, &bits)
}

/// The right bits, with one more at the end.
fn false_(dice: &mut Dice) -> Option<Script> {
    let problem = Problem::draw(dice);
    let (states, bits) = problem.encode(None);
    let mut script = problem.encoding(dice, &states, &format!("{bits}1"));
    script.answers.pop();
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let problem = Problem::draw(dice);
    let (states, bits) = problem.encode(None);
    let item = dice.below(states.len());
    match dice.below(4) {
        0 => {
            // Whatever is found after a wrong symbol is as good as chance.
            let mut found = problem.message.clone();
            found[..item].fill_with(|| dice.below(3));
            found[item] = (found[item] + 1) % 3;
            Some((
                problem.decoding(&found),
                Slip { result: "decoded", item: Some(item), right: spelt(&problem.message) },
            ))
        }
        1 => {
            let place = dice.below(bits.len());
            let script = problem.encoding(dice, &states, &flipped(&bits, place));
            Some((script, Slip { result: "bits", item: Some(place), right: bits }))
        }
        _ => {
            let (their_states, their_bits) = problem.encode(Some(item));
            let slip = Slip { result: "states", item: Some(item), right: states[item].to_string() };
            Some((problem.encoding(dice, &their_states, &their_bits), slip))
        }
    }
}
