use super::paper::{Calculator, Script, Slip, Student, letter, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "entropy", careful, false_, slipping };

const RESULTS: [&str; 6] =
    ["information", "entropy", "fixed_length", "message_information", "cross_entropy", "divergence"];

/// Counts for the first letters as they are typed, and their probabilities.
fn distribution(dice: &mut Dice, symbols: usize) -> (String, Vec<f64>) {
    let total = dice.pick(&[10, 12, 16, 20, 30]);
    let counts = dice.shares(symbols, total);
    let entries: Vec<String> = counts.iter().enumerate().map(|(at, count)| format!("{}={count}", letter(at))).collect();
    (spaced(&entries), counts.iter().map(|&count| count as f64 / total as f64).collect())
}

/// Every answer, with a slip in the result `slipped` if there is one.
fn worked(dice: &mut Dice, slipped: Option<&'static str>) -> (Script, Option<Slip>) {
    let symbols = dice.within(2..=6);
    let (source, p) = distribution(dice, symbols);
    let (against, q) = distribution(dice, symbols);
    let message: Vec<usize> = (0..5).map(|_| dice.below(symbols)).collect();
    let (base, bits_in_a_unit, radix) =
        dice.pick(&[("2", 1.0, 2usize), ("2", 1.0, 2), ("3", 3f64.log2(), 3), ("e", std::f64::consts::LOG2_E, 2)]);
    let mut script = Script::default();
    script.key("source", source);
    script.key("against", against);
    script.key("encode", message.iter().map(|&symbol| letter(symbol)).collect::<String>());
    script.key("base", base);

    let calculator = Calculator::draw(dice);
    let mut slip = None;
    let error = dice.within(30..=90) as f64 / 100.0;
    let mut write = |result: &'static str, item: Option<usize>, value: f64| {
        if slipped != Some(result) {
            return calculator.rounded(value);
        }
        slip = Some(Slip { result, item, right: format!("{value:.4}") });
        calculator.rounded(value + error)
    };

    let mut information: Vec<f64> = p.iter().map(|p| calculator.rounded(-p.log2() / bits_in_a_unit)).collect();
    let item = dice.below(symbols);
    information[item] = write("information", Some(item), -p[item].log2() / bits_in_a_unit);
    let entropy = if slipped.is_some() || base != "2" || dice.below(2) == 0 {
        p.iter().zip(&information).map(|(p, information)| p * information).sum()
    } else {
        calculator.entropy(&p)
    };
    let entropy = write("entropy", None, entropy);
    let carried = write("message_information", None, message.iter().map(|&symbol| information[symbol]).sum());
    let costs: Vec<(f64, f64)> = p.iter().copied().zip(q).collect();
    let cross_entropy = if base == "2" {
        calculator.information(&costs)
    } else {
        costs.iter().map(|(p, q)| p * calculator.rounded(-q.log2() / bits_in_a_unit)).sum()
    };
    let cross_entropy = write("cross_entropy", None, cross_entropy);
    let divergence = write("divergence", None, cross_entropy - entropy);
    let mut length = (1..).find(|&length| radix.pow(length) >= symbols).unwrap();
    if slipped == Some("fixed_length") {
        // The rule and the problem's own numbers are small integers too.
        slip = Some(Slip { result: "fixed_length", item: None, right: format!("= {length} ") });
        length += 1;
    }

    script.answer("information", spaced(&information.iter().map(|&each| calculator.written(each)).collect::<Vec<_>>()));
    script.answer("entropy", calculator.written(entropy));
    script.answer("fixed_length", length);
    script.answer("message_information", calculator.written(carried));
    script.answer("cross_entropy", calculator.written(cross_entropy));
    script.answer("divergence", calculator.written(divergence));
    (script, slip)
}

fn careful(dice: &mut Dice) -> Script {
    worked(dice, None).0
}

/// A divergence just below 0, from two distributions that are nearly the same.
fn false_(dice: &mut Dice) -> Option<Script> {
    let count = dice.within(20..=80);
    let p = count as f64 / 100.0;
    let entropy = -p * p.log2() - (1.0 - p) * (1.0 - p).log2();
    let rounded_down = (100.0 * entropy).floor() / 100.0;
    let mut script = Script::default();
    script.key("source", format!("a={count} b={}", 100 - count));
    script.key("against", format!("a={} b={}", count + 1, 99 - count));
    script.answer("entropy", format!("{:.2}", rounded_down + 0.01));
    script.answer("cross_entropy", format!("{rounded_down:.2}"));
    script.answer("divergence", "-0.010");
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let result = dice.pick(&RESULTS);
    let (script, slip) = worked(dice, Some(result));
    Some((script, slip?))
}
