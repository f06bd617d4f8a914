use super::paper::{Calculator, Script, Slip, Student, letter, message, shuffle, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "huffman", careful, false_, slipping };

struct Problem {
    script: Script,
    /// Of the symbols.
    probabilities: Vec<f64>,
    /// The symbols or the pairs, with their counts.
    names: Vec<String>,
    counts: Vec<usize>,
    radix: usize,
    size: usize,
    /// As places in `names`.
    message: Vec<usize>,
}

impl Problem {
    fn draw(dice: &mut Dice) -> Self {
        let size = dice.pick(&[1, 1, 1, 2]);
        let letters = if size == 1 { dice.within(4..=8) } else { dice.within(2..=3) };
        let radix = dice.pick(&[2, 2, 3, 4]);
        let mut counts: Vec<usize> = (0..letters).map(|_| dice.within(1..=6)).collect();
        let mut names: Vec<String> = (0..letters).map(|symbol| letter(symbol).to_string()).collect();
        let total: usize = counts.iter().sum();
        let probabilities = counts.iter().map(|&count| count as f64 / total as f64).collect();
        let text = message(dice, letters, 6);

        let mut script = Script::default();
        let over = if dice.below(2) == 0 { format!("/{total}") } else { String::new() };
        script.key("source", table(&names, counts.iter().map(|count| format!("{count}{over}"))));
        script.key("radix", radix);
        script.key("block", size);
        script.key("encode", &text);
        if size == 2 {
            counts = counts.iter().flat_map(|first| counts.iter().map(move |second| first * second)).collect();
            names = names.iter().flat_map(|first| names.iter().map(move |second| format!("{first}{second}"))).collect();
        }
        let place = |at: usize| names.iter().position(|name| *name == text[at..at + size]).unwrap();
        let message = (0..text.len()).step_by(size).map(place).collect();
        Self { script, probabilities, names, counts, radix, size, message }
    }

    fn total(&self) -> usize {
        self.counts.iter().sum()
    }

    fn dummies(&self) -> usize {
        (0..).find(|dummies| (self.counts.len() + dummies - 1).is_multiple_of(self.radix - 1)).unwrap()
    }

    /// With dice, ties and digits are drawn. Without, they are the sheet's. The sum of one merge may be too high.
    fn build(&self, dummies: usize, mut dice: Option<&mut Dice>, slip: Option<(usize, usize)>) -> Work {
        let mut list: Vec<(usize, Vec<usize>)> =
            self.counts.iter().zip(0..).map(|(&count, at)| (count, vec![at])).collect();
        list.extend(vec![(0, Vec::new()); dummies]);
        let mut work = Work { merges: Vec::new(), code: vec![String::new(); self.counts.len()] };
        while list.len() > 1 {
            let mut digits: Vec<usize> = (0..self.radix).collect();
            if let Some(dice) = &mut dice {
                shuffle(dice, &mut list);
                shuffle(dice, &mut digits);
            }
            list.sort_by_key(|(weight, _)| usize::MAX - weight);
            let mut parent = (0, Vec::new());
            for ((weight, leaves), digit) in
                list.split_off(list.len().saturating_sub(self.radix)).into_iter().zip(digits)
            {
                for &leaf in &leaves {
                    work.code[leaf].insert_str(0, &digit.to_string());
                }
                parent.0 += weight;
                parent.1.extend(leaves);
            }
            if let Some((merge, error)) = slip
                && merge == work.merges.len()
            {
                parent.0 += error;
            }
            work.merges.push(parent.0);
            list.insert(0, parent);
        }
        work
    }

    fn cost(&self, code: &[String]) -> usize {
        code.iter().zip(&self.counts).map(|(word, count)| word.len() * count).sum()
    }

    fn words(&self, code: &[String]) -> Vec<String> {
        self.message.iter().map(|&place| code[place].clone()).collect()
    }

    fn hand_in_merges(&mut self, merges: &[usize], as_counts: bool) {
        let over = if as_counts { String::new() } else { format!("/{}", self.total()) };
        let weights: Vec<String> = merges.iter().map(|weight| format!("{weight}{over}")).collect();
        self.script.answer("merges", spaced(&weights));
    }

    /// The code, its measures and the bounds. `cost` is the sum of count × length.
    fn hand_in_from_the_code(&mut self, code: &[String], cost: usize, entropy: f64, calculator: Calculator) {
        let total = self.total();
        self.script.answer("code", table(&self.names, code.iter()));
        self.script.answer("mean_length", format!("{cost}/{total}"));
        self.script.answer("rate", format!("{cost}/{}", total * self.size));
        let rate = cost as f64 / (total * self.size) as f64;
        let in_digits = entropy / (self.radix as f64).log2();
        self.script.answer("efficiency", calculator.written(in_digits / rate));
        self.script.answer("shannon_bound", calculator.written(in_digits + 1.0 / self.size as f64));
        if self.radix == 2 {
            let greatest = *self.counts.iter().max().unwrap() as f64 / total as f64;
            let excess = if greatest < 0.5 { greatest + 0.086 } else { greatest };
            self.script.answer("gallager_bound", calculator.written(entropy + excess / self.size as f64));
        }
    }

    fn hand_in_words(&mut self, words: &[String]) {
        self.script.answer("words", spaced(words));
        self.script.answer("bits", words.concat());
    }
}

struct Work {
    merges: Vec<usize>,
    code: Vec<String>,
}

fn table<T: std::fmt::Display>(names: &[String], values: impl Iterator<Item = T>) -> String {
    spaced(&names.iter().zip(values).map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>())
}

fn careful(dice: &mut Dice) -> Script {
    let mut problem = Problem::draw(dice);
    let calculator = Calculator::draw(dice);
    let work = problem.build(problem.dummies(), Some(dice), None);
    let entropy = calculator.rounded(calculator.entropy(&problem.probabilities));
    problem.script.answer("entropy", calculator.written(entropy));
    if problem.radix > 2 {
        problem.script.answer("dummies", problem.dummies());
    }
    if dice.below(3) == 0 {
        let rounded = work.merges.iter().map(|&weight| calculator.written(weight as f64 / problem.total() as f64));
        problem.script.answer("merges", spaced(&rounded.collect::<Vec<_>>()));
    } else {
        problem.hand_in_merges(&work.merges, dice.below(2) == 0);
    }
    problem.hand_in_from_the_code(&work.code, problem.cost(&work.code), entropy, calculator);
    problem.hand_in_words(&problem.words(&work.code));
    problem.script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let mut problem = Problem::draw(dice);
    let Work { mut merges, mut code } = problem.build(problem.dummies(), Some(dice), None);
    let least = problem.cost(&code);
    let [first, second] = [0; 2].map(|_| dice.below(code.len()));
    match dice.below(4) {
        0 => {
            let merge = dice.below(merges.len());
            merges[merge] += 1;
            problem.hand_in_merges(&merges, dice.below(2) == 0);
        }
        1 => {
            // Every symbol is shown, with a codeword that is one digit too long for one of them.
            code[first].push('0');
            problem.script.keys.retain(|(key, _)| *key != "encode");
            problem.script.key("encode", problem.names.concat());
            problem.script.answer("words", spaced(&code));
        }
        _ => {
            code.swap(first, second);
            if problem.cost(&code) == least {
                code[first] = format!("{}0", code[(first + 1) % code.len()]);
            }
            problem.script.answer("code", table(&problem.names, code.iter()));
        }
    }
    Some(problem.script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut problem = Problem::draw(dice);
    let calculator = Calculator::draw(dice);
    let result = dice.pick(&["entropy", "dummies", "merges", "merges", "code", "mean_length", "words"]);
    let mut slip = Slip { result, item: None, right: String::new() };

    let mut entropy = calculator.rounded(problem.probabilities.iter().map(|p| -p * p.log2()).sum());
    if result == "entropy" {
        slip.right = calculator.written(entropy);
        entropy += 0.3;
    }
    problem.script.answer("entropy", calculator.written(entropy));

    let dummies = problem.dummies() + usize::from(result == "dummies");
    if problem.radix > 2 {
        problem.script.answer("dummies", dummies);
    } else if result == "dummies" {
        return None;
    }

    let mut work = problem.build(dummies, None, None);
    if result == "merges" {
        let merge = dice.below(work.merges.len());
        slip = Slip { result, item: Some(merge), right: format!("{}/{}", work.merges[merge], problem.total()) };
        work = problem.build(dummies, None, Some((merge, dice.within(1..=4))));
    }
    // Merges that come of wrong dummies are not followed over a denominator that could be reduced.
    problem.hand_in_merges(&work.merges, result != "dummies" && dice.below(2) == 0);

    if result == "code" {
        let place = dice.below(work.code.len());
        work.code[place].push('1');
    }
    let cost = problem.cost(&work.code) + if result == "mean_length" { problem.total() / 2 } else { 0 };
    problem.hand_in_from_the_code(&work.code, cost, entropy, calculator);

    let mut words = problem.words(&work.code);
    if result == "words" {
        let turn = dice.below(words.len());
        slip.item = Some(turn);
        words[turn].push('0');
    }
    problem.hand_in_words(&words);
    Some((problem.script, slip))
}
