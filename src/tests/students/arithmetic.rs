use super::paper::{Script, Slip, Student, bits, letter, message, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "arithmetic", careful, false_, slipping };

const LETTERS: usize = 3;
const LENGTH: usize = 4;
/// Bounds are counted in parts of 1 that are this small, which four tenths and a halving keep whole.
const ONE: i64 = 100_000;
const DECIMALS: usize = 5;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Exact,
    Scaled { has_middle: bool },
    Integer { precision: usize },
}

/// The bounds, as the method writes them: on integers, the upper one is included.
type Bounds = (i64, i64);

#[derive(Clone)]
struct Paper {
    method: Method,
    /// In tenths, from 0.
    sums: Vec<i64>,
    symbols: Vec<usize>,
    /// What each new bound is rounded to a multiple of.
    step: i64,
    /// A symbol whose interval is written wrongly, and what is written.
    slip: Option<(usize, Bounds)>,
}

struct Worked {
    intervals: Vec<Bounds>,
    last: Bounds,
    code: String,
}

impl Paper {
    fn draw(dice: &mut Dice) -> (Self, Script) {
        let tenths = dice.shares(LETTERS, 10);
        let text = message(dice, LETTERS, LENGTH);
        let precision = dice.within(6..=8);
        let has_middle = dice.below(2) == 0;
        let method =
            dice.pick(&[Method::Exact, Method::Exact, Method::Scaled { has_middle }, Method::Integer { precision }]);
        let mut script = Script::default();
        let point = if let Method::Integer { .. } = method { "" } else { "0." };
        let weights: Vec<_> = tenths.iter().enumerate().map(|(at, n)| format!("{}={point}{n}", letter(at))).collect();
        script.key("source", spaced(&weights));
        match method {
            Method::Exact => {}
            Method::Scaled { .. } => script.key("method", "scaled"),
            Method::Integer { .. } => {
                script.key("method", "integer");
                script.key("precision", precision);
            }
        }
        script.key("encode", &text);
        let sums = (0..=LETTERS).map(|count| tenths[..count].iter().sum::<usize>() as i64).collect();
        let symbols = text.bytes().map(|byte| usize::from(byte - b'a')).collect();
        (Self { method, sums, symbols, step: 1, slip: None }, script)
    }

    fn set_conventions(&self, script: &mut Script) {
        match self.method {
            Method::Exact => script.key("point", "midpoint"),
            Method::Scaled { has_middle } => script.key("middle", has_middle),
            Method::Integer { .. } => {}
        }
    }

    /// M, and what is taken from an upper bound to include it.
    fn range(&self) -> (i64, i64) {
        if let Method::Integer { precision } = self.method { (1 << precision, 1) } else { (ONE, 0) }
    }

    /// `None` if an interval comes to nothing.
    fn work(&self) -> Option<Worked> {
        let (whole, included) = self.range();
        let (mut low, mut high) = (0, whole - included);
        let mut intervals = Vec::new();
        let mut code = String::new();
        let mut pending = 0;
        let mut write = |bit: char, pending: &mut usize| {
            code.push(bit);
            code += &(if bit == '0' { "1" } else { "0" }).repeat(std::mem::take(pending));
        };
        for (index, &symbol) in self.symbols.iter().enumerate() {
            let width = high - low + included;
            let round = |bound: i64| (bound + self.step / 2) / self.step * self.step;
            high = round(low + width * self.sums[symbol + 1] / 10) - included;
            low = round(low + width * self.sums[symbol] / 10);
            if let Some((_, written)) = self.slip.filter(|(at, _)| *at == index) {
                (low, high) = written;
            }
            if low >= high + included {
                return None;
            }
            intervals.push((low, high));
            if self.method == Method::Exact {
                continue;
            }
            loop {
                let has_middle = self.method != Method::Scaled { has_middle: false };
                let taken = if high + included <= whole / 2 {
                    write('0', &mut pending);
                    0
                } else if low >= whole / 2 {
                    write('1', &mut pending);
                    whole
                } else if has_middle && low >= whole / 4 && high + included <= 3 * whole / 4 {
                    pending += 1;
                    whole / 2
                } else {
                    break;
                };
                (low, high) = (2 * low - taken, 2 * high - taken + included);
            }
        }
        let ending = match self.method {
            Method::Exact => {
                let length = (0..).find(|length| (high - low) << length >= ONE).unwrap() + 1;
                bits((((low + high) << length) / (2 * ONE)) as usize, length)
            }
            Method::Scaled { .. } => "1".to_owned(),
            Method::Integer { precision } => bits(low as usize, precision),
        };
        ending.chars().for_each(|bit| write(bit, &mut pending));
        Some(Worked { intervals, last: (low, high), code })
    }

    fn interval(&self, (low, high): Bounds) -> String {
        match self.method {
            Method::Integer { .. } => format!("[{low}, {high}]"),
            _ => format!("[{}, {})", decimal(low), decimal(high)),
        }
    }

    fn list(&self, intervals: &[Bounds]) -> String {
        spaced(&intervals.iter().map(|&bounds| self.interval(bounds)).collect::<Vec<_>>())
    }

    fn sum(&self, index: usize) -> String {
        match self.method {
            Method::Integer { .. } => self.sums[index].to_string(),
            _ => decimal(self.sums[index] * ONE / 10),
        }
    }

    fn cumulative(&self, first: usize) -> String {
        spaced(&(first..=LETTERS).map(|index| self.sum(index)).collect::<Vec<_>>())
    }

    fn hand_in(&self, worked: &Worked, script: &mut Script) {
        script.answer("cumulative", self.cumulative(0));
        script.answer("intervals", self.list(&worked.intervals));
        script.answer("interval", self.interval(worked.last));
        if self.method == Method::Exact {
            script.answer("tag", decimal((worked.last.0 + worked.last.1) / 2));
        }
        script.answer("bits", &worked.code);
        if self.method == Method::Exact {
            script.answer("shortest", shortest(worked.last));
        }
        script.answer("rate", format!("{}/{LENGTH}", worked.code.len()));
    }

    fn text(&self) -> String {
        self.symbols.iter().map(|&symbol| letter(symbol)).collect()
    }
}

fn decimal(parts: i64) -> String {
    let written = format!("{}.{:0DECIMALS$}", parts / ONE, parts % ONE);
    written.trim_end_matches('0').trim_end_matches('.').to_owned()
}

/// The first fraction of this many bits that is not below a number.
fn first_from(parts: i64, length: usize) -> i64 {
    ((parts << length) + ONE - 1) / ONE
}

fn shortest((low, high): Bounds) -> String {
    let length = (1..).find(|&length| first_from(low, length) * ONE < high << length).unwrap();
    bits(first_from(low, length) as usize, length)
}

fn rewrite(script: &mut Script, result: &str, typed: String) {
    script.answers.iter_mut().find(|(name, _)| *name == result).unwrap().1 = typed;
}

/// Has the script decode this code, in place of encoding.
fn receive(script: &mut Script, code: &str) {
    script.keys.retain(|(key, _)| *key != "encode");
    script.key("decode", code);
    script.key("count", LENGTH);
}

fn careful(dice: &mut Dice) -> Script {
    let (mut paper, mut script) = Paper::draw(dice);
    let exact = paper.work().unwrap();
    let (whole, included) = paper.range();
    if dice.below(5) == 0 {
        receive(&mut script, &exact.code);
        script.answer("intervals", paper.list(&exact.intervals));
        script.answer("decoded", paper.text());
        return script;
    }
    if included == 0 && dice.below(3) == 0 {
        paper.step = dice.pick(&[ONE / 100, ONE / 1000]);
        if let Some(rounded) = paper.work() {
            paper.hand_in(&rounded, &mut script);
            // A rate alone does not show which bits it counts.
            script.answers.pop();
            return script;
        }
    }
    paper.hand_in(&exact, &mut script);
    rewrite(&mut script, "cumulative", paper.cumulative(dice.below(2)));
    if dice.below(2) == 0 {
        rewrite(&mut script, "intervals", paper.list(&[&[(0, whole - included)], &exact.intervals[..]].concat()));
    }
    if paper.method == Method::Exact && dice.below(2) == 0 {
        let (low, high) = exact.last;
        rewrite(&mut script, "tag", decimal(low + dice.below((high - low) as usize) as i64));
        rewrite(&mut script, "bits", format!("0.{}", bits(first_from(low, 20) as usize, 20)));
        script.answers.pop();
    }
    script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let (paper, mut script) = Paper::draw(dice);
    let worked = paper.work()?;
    if paper.method != Method::Exact {
        paper.set_conventions(&mut script);
        script.answer("bits", flipped(&worked.code, dice.below(worked.code.len())));
        return Some(script);
    }
    let (low, high) = worked.last;
    script.answer("interval", paper.interval(worked.last));
    let length = worked.code.len();
    match dice.below(5) {
        0 => script.answer("tag", decimal(high)),
        1 => {
            let cut = (low + high) / 2 / 1000 * 1000;
            script.answer("tag", decimal(if cut < low { cut } else { high + 1 }));
        }
        2 if low > 0 => script.answer("bits", bits(first_from(low, length) as usize - 1, length)),
        3 if first_from(high, length) < 1 << length => {
            script.answer("bits", bits(first_from(high, length) as usize, length))
        }
        _ => script.answer("shortest", shortest(worked.last) + "0"),
    }
    Some(script)
}

fn flipped(code: &str, at: usize) -> String {
    format!("{}{}{}", &code[..at], if &code[at..=at] == "0" { 1 } else { 0 }, &code[at + 1..])
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let (mut paper, mut script) = Paper::draw(dice);
    paper.set_conventions(&mut script);
    let right = paper.work()?;
    let item = dice.below(LENGTH);
    let slip = match dice.below(5) {
        0 => {
            let item = dice.within(1..=LETTERS - 1);
            let slip = Slip { result: "cumulative", item: Some(item), right: paper.sum(item) };
            paper.sums[item] += dice.pick(&[-1, 1]);
            paper.hand_in(&paper.work()?, &mut script);
            slip
        }
        1 => {
            // A slip that leaves the bounds whole to the end: the share of another symbol.
            let mut astray = paper.clone();
            astray.symbols[item] = (astray.symbols[item] + dice.within(1..=LETTERS - 1)) % LETTERS;
            paper.hand_in(&astray.work()?, &mut script);
            Slip { result: "intervals", item: Some(item), right: paper.interval(right.intervals[item]) }
        }
        2 => {
            let (low, high) = right.intervals[item];
            let half = (high - low) / 2;
            paper.slip = Some((item, dice.pick(&[(low + half, high), (low, high - half)])));
            paper.hand_in(&paper.work().filter(|_| half > 0)?, &mut script);
            Slip { result: "intervals", item: Some(item), right: paper.interval((low, high)) }
        }
        3 => {
            paper.hand_in(&right, &mut script);
            let longer = flipped(&right.code, 0) + "1";
            rewrite(&mut script, "rate", format!("{}/{LENGTH}", longer.len()));
            rewrite(&mut script, "bits", longer);
            Slip { result: "bits", item: None, right: right.code }
        }
        _ => {
            receive(&mut script, &right.code);
            script.keys.retain(|(key, _)| *key != "point");
            let slip = Slip { result: "decoded", item: Some(item), right: paper.text() };
            paper.symbols[item] = (paper.symbols[item] + 1) % LETTERS;
            script.answer("decoded", paper.text());
            slip
        }
    };
    Some((script, slip))
}
