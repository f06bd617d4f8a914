use super::paper::{Calculator, Script, Slip, Student, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "joint", careful, false_, slipping };

const RESULTS: [&str; 13] = [
    "joint",
    "px",
    "py",
    "y_given_x",
    "x_given_y",
    "hx",
    "hy",
    "hxy",
    "hy_given_each_x",
    "hx_given_each_y",
    "hy_given_x",
    "hx_given_y",
    "mutual_information",
];

/// A numerator and a denominator.
type Fraction = (usize, usize);

fn real((above, below): Fraction) -> f64 {
    above as f64 / below as f64
}

fn reals(fractions: &[Fraction]) -> Vec<f64> {
    fractions.iter().copied().map(real).collect()
}

fn columns<T: Copy>(rows: &[Vec<T>]) -> Vec<Vec<T>> {
    (0..rows[0].len()).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}

/// Counts with some zeros, but no empty row or column.
fn table(dice: &mut Dice) -> Vec<Vec<usize>> {
    let rows = dice.within(2..=3);
    let width = dice.within(2..=4);
    let count = |dice: &mut Dice, x: usize, y: usize| dice.below(5) + usize::from(x == y % rows || y == x % width);
    (0..rows).map(|x| (0..width).map(|y| count(dice, x, y)).collect()).collect()
}

fn problem(counts: &[Vec<usize>]) -> Script {
    let mut script = Script::default();
    script.key("table", counts.iter().map(|row| spaced(row)).collect::<Vec<_>>().join("; "));
    script
}

/// Writes each answer down, and gives back what the student goes on from.
struct Pen<'a> {
    dice: &'a mut Dice,
    calculator: Calculator,
    has_decimals: bool,
    script: Script,
    slipped: Option<&'static str>,
    slip: Option<Slip>,
}

impl Pen<'_> {
    fn probabilities(&self, row: &[Fraction]) -> String {
        let written = |&(above, below): &Fraction| {
            if self.has_decimals { format!("{:.3}", real((above, below))) } else { format!("{above}/{below}") }
        };
        spaced(&row.iter().map(written).collect::<Vec<_>>())
    }

    /// One too many in a numerator.
    fn miscount(&mut self, result: &'static str, row: &mut [Fraction], row_index: Option<usize>) {
        let place = self.dice.below(row.len());
        let right = format!("= {}/{} ", row[place].0, row[place].1);
        self.slip = Some(Slip { result, item: row_index.or(Some(place)), right });
        row[place].0 += 1;
    }

    fn distribution(&mut self, result: &'static str, mut row: Vec<Fraction>) -> Vec<Fraction> {
        if self.slipped == Some(result) {
            self.miscount(result, &mut row, None);
        }
        self.script.answer(result, self.probabilities(&row));
        row
    }

    fn table(&mut self, result: &'static str, mut rows: Vec<Vec<Fraction>>) -> Vec<Vec<Fraction>> {
        if self.slipped == Some(result) {
            let index = self.dice.below(rows.len());
            self.miscount(result, &mut rows[index], Some(index));
        }
        let typed: Vec<String> = rows.iter().map(|row| self.probabilities(row)).collect();
        self.script.answer(result, typed.join("; "));
        rows
    }

    fn amounts(&mut self, result: &'static str, mut amounts: Vec<f64>) -> Vec<f64> {
        if self.slipped == Some(result) {
            let place = self.dice.below(amounts.len());
            self.slip = Some(Slip {
                result,
                item: (amounts.len() > 1).then_some(place),
                right: format!("{:.4}", amounts[place]),
            });
            amounts[place] += self.dice.within(20..=90) as f64 / 100.0;
        }
        let typed: Vec<String> = amounts.iter().map(|&amount| self.calculator.written(amount)).collect();
        self.script.answer(result, spaced(&typed));
        amounts.into_iter().map(|amount| self.calculator.rounded(amount)).collect()
    }

    fn amount(&mut self, result: &'static str, amount: f64) -> f64 {
        self.amounts(result, vec![amount])[0]
    }

    /// After a slip, the sums are exact, so that only the slip accounts for what comes of it.
    fn entropy(&self, row: &[Fraction]) -> f64 {
        if self.slip.is_none() {
            return self.calculator.entropy(&reals(row));
        }
        reals(row).into_iter().filter(|&p| p > 0.0).map(|p| -p * p.log2()).sum()
    }

    /// By the weighted mean, or else the `difference` of the chain rule.
    fn conditional_entropy(
        &mut self,
        result: &'static str,
        weights: &[Fraction],
        each: &[f64],
        difference: f64,
    ) -> f64 {
        let mean = reals(weights).iter().zip(each).map(|(weight, entropy)| weight * entropy).sum();
        let amount = self.dice.pick(&[mean, difference]);
        self.amount(result, amount)
    }
}

fn sums(lines: &[Vec<Fraction>]) -> Vec<Fraction> {
    lines.iter().map(|line| (line.iter().map(|cell| cell.0).sum(), line[0].1)).collect()
}

fn divided(lines: &[Vec<Fraction>], marginal: &[Fraction]) -> Vec<Vec<Fraction>> {
    lines.iter().zip(marginal).map(|(line, sum)| line.iter().map(|cell| (cell.0, sum.0)).collect()).collect()
}

fn worked(dice: &mut Dice, slipped: Option<&'static str>) -> (Script, Option<Slip>) {
    let counts = table(dice);
    let total: usize = counts.iter().flatten().sum();
    let calculator = Calculator::draw(dice);
    let has_decimals = slipped.is_none() && dice.below(2) == 0;
    let mut pen = Pen { dice, calculator, has_decimals, script: problem(&counts), slipped, slip: None };

    let rows = pen.table("joint", counts.iter().map(|row| row.iter().map(|&count| (count, total)).collect()).collect());
    let px = pen.distribution("px", sums(&rows));
    let py = pen.distribution("py", sums(&columns(&rows)));
    let y_given_x = pen.table("y_given_x", divided(&rows, &px));
    let x_given_y = pen.table("x_given_y", divided(&columns(&rows), &py));
    let is_product = |x: usize, y: usize| rows[x][y].0 * total == px[x].0 * py[y].0;
    let are_independent = (0..px.len()).all(|x| (0..py.len()).all(|y| is_product(x, y)));
    pen.script.answer("independent", if are_independent { "yes" } else { "no" });

    let hx = pen.amount("hx", pen.entropy(&px));
    let hy = pen.amount("hy", pen.entropy(&py));
    let hxy = pen.amount("hxy", pen.entropy(&rows.concat()));
    let by_x = pen.amounts("hy_given_each_x", y_given_x.iter().map(|row| pen.entropy(row)).collect());
    let by_y = pen.amounts("hx_given_each_y", x_given_y.iter().map(|row| pen.entropy(row)).collect());
    let hy_given_x = pen.conditional_entropy("hy_given_x", &px, &by_x, hxy - hx);
    let hx_given_y = pen.conditional_entropy("hx_given_y", &py, &by_y, hxy - hy);
    let overlap = pen.dice.pick(&[hx + hy - hxy, hy - hy_given_x, hx - hx_given_y]);
    pen.amount("mutual_information", overlap);
    (pen.script, pen.slip)
}

fn careful(dice: &mut Dice) -> Script {
    worked(dice, None).0
}

/// Independent variables, which fail the test once their marginals are rounded.
fn false_(dice: &mut Dice) -> Option<Script> {
    let weights = [dice.within(1..=5), dice.within(1..=5)];
    let total = weights[0] + weights[1];
    let mut script = problem(&weights.map(|weight| vec![weight, 2 * weight]));
    script.answer("px", spaced(&weights.map(|weight| format!("{:.2}", real((weight, total))))));
    script.answer("py", "0.33 0.67");
    script.answer("independent", "no");
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let result = dice.pick(&RESULTS);
    let (script, slip) = worked(dice, Some(result));
    Some((script, slip?))
}
