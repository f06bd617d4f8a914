use super::paper::{Calculator, Script, Slip, Student, letter, message, shuffle, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "markov", careful, false_, slipping };

const LETTERS: usize = 3;

/// A context or a state, with how often each letter is counted in it.
struct Row {
    name: String,
    order: usize,
    counts: [usize; LETTERS],
}

struct Paper {
    script: Script,
    rows: Vec<Row>,
    /// `None` for a machine.
    highest_order: Option<usize>,
}

impl Paper {
    fn counted(dice: &mut Dice) -> Self {
        let length = dice.within(8..=16);
        let letters = dice.within(2..=LETTERS);
        let text = message(dice, letters, length);
        let mut paper = Self { script: Script::default(), rows: Vec::new(), highest_order: None };
        paper.script.key("text", &text);
        if dice.below(3) == 0 {
            paper.count_by_state(dice, &text);
        } else {
            paper.count_by_order(dice.below(3), &text);
        }
        paper
    }

    fn count_by_order(&mut self, highest: usize, text: &str) {
        self.script.key("order", highest);
        self.highest_order = Some(highest);
        for order in 0..=highest {
            for at in order..text.len() {
                let context = if order == 0 { "ε" } else { &text[at - order..at] };
                self.count(context, order, text.as_bytes()[at]);
            }
        }
    }

    fn count_by_state(&mut self, dice: &mut Dice, text: &str) {
        let arrows = [(); 2].map(|()| [(); LETTERS].map(|()| dice.within(1..=2)));
        let [first, second] = arrows.map(|[a, b, c]| format!("a={a} b={b} c={c}"));
        self.script.key("machine", format!("1: {first}; 2: {second}"));
        let mut state = 1;
        for symbol in text.bytes() {
            self.count(&state.to_string(), 0, symbol);
            state = arrows[state - 1][usize::from(symbol - b'a')];
        }
    }

    fn count(&mut self, name: &str, order: usize, symbol: u8) {
        if self.rows.iter().all(|row| row.name != name) {
            self.rows.push(Row { name: name.to_owned(), order, counts: [0; LETTERS] });
        }
        let row = self.rows.iter_mut().find(|row| row.name == name).unwrap();
        row.counts[usize::from(symbol - b'a')] += 1;
    }

    /// In any order, with or without the zeros.
    fn write_counts(&mut self, dice: &mut Dice) {
        let has_zeros = dice.below(2) == 0;
        let mut lines = Vec::new();
        for row in &self.rows {
            let listed = row.counts.iter().enumerate().filter(|(_, count)| has_zeros || **count > 0);
            let entries: Vec<String> = listed.map(|(index, count)| format!("{}={count}", letter(index))).collect();
            lines.push(format!("{}: {}", row.name, spaced(&entries)));
        }
        shuffle(dice, &mut lines);
        self.script.answer("contexts", lines.join("; "));
    }

    fn entropies(&self, entropy_of: impl Fn(&[f64]) -> f64) -> Vec<f64> {
        let mut entropies = Vec::new();
        for order in 0..=self.highest_order.unwrap_or(0) {
            let mut bits = 0.0;
            let mut symbols = 0.0;
            for row in self.rows.iter().filter(|row| row.order == order) {
                let total = row.counts.iter().sum::<usize>() as f64;
                bits += total * entropy_of(&row.counts.map(|count| count as f64 / total));
                symbols += total;
            }
            entropies.push(bits / symbols);
        }
        entropies
    }

    fn entropy_result(&self) -> &'static str {
        if self.highest_order.is_some() { "entropies" } else { "entropy" }
    }

    fn write_entropies(&mut self, calculator: Calculator, entropies: &[f64]) {
        let typed: Vec<String> = entropies.iter().map(|&entropy| calculator.written(entropy)).collect();
        self.script.answer(self.entropy_result(), spaced(&typed));
    }
}

fn exact_entropy(probabilities: &[f64]) -> f64 {
    probabilities.iter().filter(|&&p| p > 0.0).map(|p| -p * p.log2()).sum()
}

fn careful(dice: &mut Dice) -> Script {
    let mut paper = Paper::counted(dice);
    let calculator = Calculator::draw(dice);
    paper.write_counts(dice);
    let entropies = paper.entropies(|probabilities| calculator.rounded(calculator.entropy(probabilities)));
    paper.write_entropies(calculator, &entropies);
    paper.script
}

/// One symbol is taken for another, which leaves every total right.
fn false_(dice: &mut Dice) -> Option<Script> {
    let mut paper = Paper::counted(dice);
    let index = dice.below(paper.rows.len());
    let counts = &mut paper.rows[index].counts;
    let symbol = counts.iter().position(|&count| count > 0)?;
    counts[symbol] -= 1;
    counts[(symbol + 1) % LETTERS] += 1;
    paper.write_counts(dice);
    Some(paper.script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut paper = Paper::counted(dice);
    let calculator = Calculator::draw(dice);
    let mut slip = None;
    if dice.below(2) == 0 {
        let item = dice.below(paper.rows.len());
        let symbol = dice.below(LETTERS);
        let count = &mut paper.rows[item].counts[symbol];
        slip = Some(Slip { result: "contexts", item: Some(item), right: format!("{}={count}", letter(symbol)) });
        *count += 1;
    }
    paper.write_counts(dice);
    let mut entropies = paper.entropies(exact_entropy);
    if slip.is_none() {
        let order = dice.below(entropies.len());
        let item = paper.highest_order.map(|_| order);
        slip = Some(Slip { result: paper.entropy_result(), item, right: format!("{:.4}", entropies[order]) });
        entropies[order] += dice.within(10..=60) as f64 / 100.0;
    }
    paper.write_entropies(calculator, &entropies);
    Some((paper.script, slip?))
}
