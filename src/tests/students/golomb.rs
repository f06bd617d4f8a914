use super::paper::{Calculator, Script, Slip, Student, bits, spaced, width_for};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "golomb", careful, false_, slipping };

const INTEGERS: usize = 4;

/// One student's way through a problem, and the slip that they make on it, if any.
struct Work {
    script: Script,
    is_truncated: bool,
    has_ones: bool,
    slips_in: Option<&'static str>,
    slip: Option<Slip>,
}

impl Work {
    fn new(dice: &mut Dice, slips_in: Option<&'static str>) -> Self {
        let is_truncated = dice.below(2) == 0;
        let has_ones = dice.below(2) == 0;
        let mut script = Script::default();
        if slips_in.is_some() || dice.below(2) == 0 {
            script.key("remainder", if is_truncated { "truncated" } else { "fixed" });
            script.key("unary", if has_ones { "ones" } else { "zeros" });
        }
        Self { script, is_truncated, has_ones, slips_in, slip: None }
    }

    /// Hands in a list, and gives it as it was written.
    fn list(&mut self, dice: &mut Dice, result: &'static str, mut items: Vec<usize>) -> Vec<usize> {
        if self.slips_in == Some(result) {
            let item = dice.below(items.len());
            self.slip = Some(Slip { result, item: Some(item), right: items[item].to_string() });
            items[item] = if items[item] == 0 { 1 } else { items[item] - 1 };
        }
        self.script.answer(result, spaced(&items));
        items
    }

    fn number(&mut self, calculator: Calculator, result: &'static str, mut value: f64) {
        if self.slips_in == Some(result) {
            self.slip = Some(Slip { result, item: None, right: calculator.written(value) });
            value += 0.3;
        }
        self.script.answer(result, calculator.written(value));
    }

    fn spare(&self, m: usize) -> usize {
        if self.is_truncated { (1 << width_for(m)) - m } else { 0 }
    }

    /// Finds the best order, and gives the one that was written.
    fn measure(&mut self, dice: &mut Dice) -> usize {
        let theta = dice.within(60..=92) as f64 / 100.0;
        self.script.key("geometric", theta);
        let mut m = (1..).find(|&m| theta.powi(m) + theta.powi(m + 1) <= 1.0).unwrap() as usize;
        if self.slips_in == Some("best_m") {
            self.slip = Some(Slip { result: "best_m", item: None, right: m.to_string() });
            m += 1;
        }
        self.script.answer("best_m", m);

        let calculator = Calculator::draw(dice);
        self.number(
            calculator,
            "entropy",
            calculator.information(&[(1.0, 1.0 - theta), (theta / (1.0 - theta), theta)]),
        );
        let power = |exponent: usize| calculator.rounded(theta.powi(exponent as i32));
        self.number(calculator, "mean_length", power(self.spare(m)) / (1.0 - power(m)) + width_for(m) as f64);
        m
    }

    fn word(&self, m: usize, quotient: usize, remainder: usize) -> String {
        let unary = if self.has_ones { "1".repeat(quotient) + "0" } else { "0".repeat(quotient) + "1" };
        let spare = self.spare(m);
        if remainder < spare {
            return unary + &bits(remainder, width_for(m) - 1);
        }
        let raised = remainder + spare;
        unary + &bits(raised, width_for(m).max(width_for(raised + 1)))
    }

    fn encode(&mut self, dice: &mut Dice, m: usize, mut integers: Vec<usize>) {
        if self.slips_in == Some("integers") || dice.below(2) == 0 {
            self.script.key("runs", integers.iter().map(|&zeros| "0".repeat(zeros) + "1").collect::<String>());
            integers = self.list(dice, "integers", integers);
        } else {
            self.script.key("encode", spaced(&integers));
        }
        let quotients = self.list(dice, "quotients", integers.iter().map(|n| n / m).collect());
        let left = |(n, q): (&usize, &usize)| n.checked_sub(q * m).unwrap_or(n % m);
        let remainders = self.list(dice, "remainders", integers.iter().zip(&quotients).map(left).collect());
        let mut words: Vec<String> = quotients.iter().zip(remainders).map(|(&q, r)| self.word(m, q, r)).collect();
        if self.slips_in == Some("words") {
            let item = dice.below(words.len());
            self.slip = Some(Slip { result: "words", item: Some(item), right: words[item].clone() });
            let place = dice.below(words[item].len() + 1);
            words[item].insert(place, dice.pick(&['0', '1']));
        }
        self.script.answer("words", spaced(&words));
        self.script.answer("bits", words.concat());
    }
}

fn worked(dice: &mut Dice, slips_in: Option<&'static str>) -> Work {
    let mut work = Work::new(dice, slips_in);
    let m = if matches!(slips_in, Some("best_m" | "entropy" | "mean_length")) || dice.below(3) == 0 {
        work.measure(dice)
    } else {
        let m = dice.within(1..=12);
        work.script.key("m", m);
        m
    };
    let integers: Vec<usize> = (0..INTEGERS).map(|_| dice.below(5 * m)).collect();
    work.encode(dice, m, integers.clone());
    // Bits can only be decoded by a code that the problem settles.
    let is_settled = work.script.keys.iter().any(|(key, _)| *key == "unary") && slips_in != Some("best_m");
    if is_settled {
        let sent: String = integers.iter().map(|n| work.word(m, n / m, n % m)).collect();
        work.script.key("decode", sent);
        work.list(dice, "decoded", integers);
    }
    work
}

fn careful(dice: &mut Dice) -> Script {
    worked(dice, None).script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let (mut script, slip) = slipping(dice)?;
    let slipped = script.answers.iter().position(|(result, _)| *result == slip.result)?;
    script.answers.truncate(slipped + 1);
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let results = ["best_m", "entropy", "mean_length", "integers", "quotients", "remainders", "words", "decoded"];
    let result = dice.pick(&results);
    let work = worked(dice, Some(result));
    Some((work.script, work.slip?))
}
