use super::paper::{Script, Slip, Student};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "binary", careful, false_, slipping };

/// A fraction, doubled until a rest came back. One that ends has the period 0.
struct Work {
    script: Script,
    head: String,
    period: String,
    count: usize,
}

impl Work {
    fn draw(dice: &mut Dice) -> Self {
        let denominator = dice.pick(&[7, 10, 12, 16, 20, 24, 28, 32]);
        let mut rest = dice.within(1..=denominator - 1);
        let count = dice.within(4..=8);
        let mut script = Script::default();
        script.key("value", format!("{rest}/{denominator}"));
        script.key("digits", count);

        let mut rests = Vec::new();
        let mut head = String::new();
        while !rests.contains(&rest) {
            rests.push(rest);
            head.push(if 2 * rest >= denominator { '1' } else { '0' });
            rest = 2 * rest % denominator;
        }
        let period = head.split_off(rests.iter().position(|&earlier| earlier == rest).unwrap());
        Self { script, head, period, count }
    }

    fn bits(&self, count: usize) -> String {
        self.head.chars().chain(self.period.chars().cycle()).take(count).collect()
    }

    /// Adds bits to decode, and gives their value in 64ths.
    fn decode(&mut self, dice: &mut Dice) -> usize {
        let value = dice.within(1..=63);
        self.script.key("decode", format!("{value:06b}"));
        value
    }
}

fn flipped(bits: &str, place: usize) -> String {
    let other = if &bits[place..=place] == "0" { '1' } else { '0' };
    format!("{}{other}{}", &bits[..place], &bits[place + 1..])
}

fn careful(dice: &mut Dice) -> Script {
    let mut work = Work::draw(dice);
    let bits = format!("{}{}", dice.pick(&["", "0.", "0,", "."]), work.bits(work.count));
    work.script.answer("bits", bits);
    // A student may see the period late, or only on its second round.
    let start = work.head.len() + dice.below(3);
    let written = work.bits(start + work.period.len() * dice.within(1..=2));
    work.script.answer("expansion", format!("0.{}({})", &written[..start], &written[start..]));
    let value = work.decode(dice);
    let typed = if dice.below(2) == 0 { format!("{value}/64") } else { format!("{:.4}", value as f64 / 64.0) };
    work.script.answer("value", typed);
    work.script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let mut work = Work::draw(dice);
    let bits = work.bits(work.count);
    match dice.below(3) {
        0 if bits.starts_with('0') && bits.contains('1') => work.script.answer("bits", format!("0.{}", &bits[1..])),
        1 if work.period != "0" => work.script.answer("expansion", format!("0.{}", work.bits(30))),
        _ => work.script.answer("bits", flipped(&bits, work.count - 1)),
    }
    Some(work.script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = Work::draw(dice);
    if dice.below(4) == 0 {
        let value = work.decode(dice);
        work.script.answer("value", format!("{}/64", value ^ (1 << dice.below(6))));
        return Some((work.script, Slip { result: "value", item: None, right: (value as f64 / 64.0).to_string() }));
    }
    let right = work.bits(work.count);
    let place = dice.below(work.count);
    let bits = flipped(&right, place);
    work.script.answer("bits", &bits);
    let start = work.head.len();
    if work.period != "0"
        && let Some(period) = bits.get(start..start + work.period.len())
    {
        work.script.answer("expansion", format!("0.{}({period})", &bits[..start]));
    }
    Some((work.script, Slip { result: "bits", item: Some(place), right }))
}
