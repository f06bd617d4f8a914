use super::measuring::{counted_words, scattered_words};
use super::paper::{Script, Slip, Student, shuffle, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "kraft", careful, false_, slipping };

const LONGEST: usize = 4;

struct Problem {
    script: Script,
    lengths: Vec<usize>,
    radix: usize,
    /// Kraft's sum is `used / whole`.
    used: usize,
    whole: usize,
}

impl Problem {
    fn draw(dice: &mut Dice) -> Self {
        let radix = dice.within(2..=3);
        let lengths: Vec<usize> = (0..dice.within(3..=5)).map(|_| dice.within(1..=LONGEST)).collect();
        let mut script = Script::default();
        script.key("lengths", spaced(&lengths));
        script.key("radix", radix);
        let used = lengths.iter().map(|&length| radix.pow((LONGEST - length) as u32)).sum();
        Self { script, lengths, radix, used, whole: radix.pow(LONGEST as u32) }
    }

    fn fits(&self) -> bool {
        self.used <= self.whole
    }

    fn conclude(&mut self, used: usize) {
        self.script.answer("kraft_sum", format!("{used}/{}", self.whole));
        self.script.answer("feasible", if used <= self.whole { "yes" } else { "no" });
    }

    fn counted(&self, mut order: Vec<usize>) -> Vec<String> {
        order.sort_by_key(|&index| self.lengths[index]);
        counted_words(&self.lengths, &order, self.radix)
    }
}

fn careful(dice: &mut Dice) -> Script {
    let mut problem = Problem::draw(dice);
    problem.conclude(problem.used);
    if problem.fits() {
        let mut order: Vec<usize> = (0..problem.lengths.len()).collect();
        shuffle(dice, &mut order);
        let words = if dice.below(2) == 0 {
            problem.script.key("assign", "kraft");
            problem.counted(order)
        } else {
            scattered_words(dice, &problem.lengths, problem.radix)
        };
        problem.script.answer("words", spaced(&words));
    }
    problem.script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let mut problem = Problem::draw(dice);
    if !problem.fits() {
        problem.script.answer("feasible", "yes");
        return Some(problem.script);
    }
    let mut words = scattered_words(dice, &problem.lengths, problem.radix);
    let width = words[1].len();
    words[1] = format!("{:0<width$.width$}", words[0]);
    problem.script.answer("words", spaced(&words));
    Some(problem.script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut problem = Problem::draw(dice);
    problem.script.key("assign", "kraft");
    if !problem.fits() || dice.below(2) == 0 {
        let right = format!("{}/{}", problem.used, problem.whole);
        problem.conclude(problem.used + problem.whole / problem.radix);
        return Some((problem.script, Slip { result: "kraft_sum", item: None, right }));
    }
    problem.conclude(problem.used);
    let mut words = problem.counted((0..problem.lengths.len()).collect());
    let item = dice.below(words.len());
    let slip = Slip { result: "words", item: Some(item), right: spaced(&words) };
    words[item].push('1');
    problem.script.answer("words", spaced(&words));
    Some((problem.script, slip))
}
