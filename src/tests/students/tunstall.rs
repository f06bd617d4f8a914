use super::paper::{Calculator, Script, Slip, Student, bits, letter, message, shuffle, spaced};
use crate::math::Dice;

pub(super) static STUDENT: Student = Student { codec: "tunstall", careful, false_, slipping };

/// People round 0.125 up, where a program rounds it to the even digit.
const HALVES_UP: f64 = 1e-12;

struct Work {
    /// Out of `total`.
    counts: Vec<usize>,
    total: usize,
    length: usize,
    message: String,
    numbers_freely: bool,
    /// In lexicographic order.
    phrases: Vec<String>,
    words: Vec<String>,
}

impl Work {
    fn draw(dice: &mut Dice) -> Self {
        let letters = dice.within(2..=3);
        // Small counts make many ties.
        let total = dice.pick(&[letters, 4, 6, 10, 10]);
        let mut work = Self {
            counts: dice.shares(letters, total),
            total,
            length: dice.within(2..=5),
            message: message(dice, letters, 12),
            numbers_freely: dice.below(3) == 0,
            phrases: (0..letters).map(|index| letter(index).to_string()).collect(),
            words: Vec::new(),
        };
        while work.phrases.len() + letters - 1 <= 1 << work.length {
            let likeliest = work.phrases.iter().map(|phrase| work.probability(phrase)).fold(0.0, f64::max);
            let tied: Vec<usize> = (0..work.phrases.len())
                .filter(|&leaf| work.probability(&work.phrases[leaf]) > likeliest * (1.0 - 1e-9))
                .collect();
            work.split(dice.pick(&tied));
        }
        work.number(dice);
        work
    }

    fn probability(&self, phrase: &str) -> f64 {
        phrase.bytes().map(|byte| self.counts[usize::from(byte - b'a')] as f64 / self.total as f64).product()
    }

    fn split(&mut self, leaf: usize) {
        let parent = self.phrases[leaf].clone();
        self.phrases.splice(leaf..=leaf, (0..self.counts.len()).map(|index| format!("{parent}{}", letter(index))));
    }

    /// Takes back a split whose children are all leaves, and gives the leaf. `None` for the root.
    fn unsplit(&mut self) -> Option<String> {
        let mut parent = self.phrases.iter().max_by_key(|phrase| phrase.len())?.clone();
        parent.pop();
        self.phrases.retain(|phrase| !phrase.starts_with(&parent));
        self.phrases.push(parent.clone());
        self.phrases.sort();
        (!parent.is_empty()).then_some(parent)
    }

    fn number(&mut self, dice: &mut Dice) {
        self.words = (0..1 << self.length).map(|index| bits(index, self.length)).collect();
        if self.numbers_freely {
            shuffle(dice, &mut self.words);
        }
        self.words.truncate(self.phrases.len());
    }

    /// The places of the message's phrases in the dictionary.
    fn cut(&self) -> Vec<usize> {
        let mut places = Vec::new();
        let mut rest = &self.message[..];
        while !rest.is_empty() {
            let fits = |phrase: &String| rest.starts_with(phrase) || phrase.starts_with(rest);
            let place = self.phrases.iter().position(fits).unwrap();
            rest = rest.get(self.phrases[place].len()..).unwrap_or("");
            places.push(place);
        }
        places
    }

    fn problem(&self, sets_conventions: bool) -> Script {
        let mut script = Script::default();
        let entries: Vec<String> =
            self.counts.iter().enumerate().map(|(index, count)| format!("{}={count}", letter(index))).collect();
        script.key("source", spaced(&entries));
        script.key("length", self.length);
        script.key("encode", &self.message);
        if sets_conventions {
            script.key("numbering", if self.numbers_freely { "any" } else { "lexicographic" });
        }
        script
    }

    fn answer_code(&self, script: &mut Script) {
        let entries: Vec<String> =
            self.phrases.iter().zip(&self.words).map(|(phrase, word)| format!("{phrase}={word}")).collect();
        script.answer("code", spaced(&entries));
    }

    fn mean_length(&self) -> f64 {
        self.phrases.iter().map(|phrase| self.probability(phrase) * phrase.len() as f64).sum()
    }

    fn answer_measures(&self, script: &mut Script, calculator: Calculator, mean_length: f64) {
        script.answer("mean_length", calculator.written(mean_length));
        script.answer("rate", calculator.written(self.length as f64 / calculator.rounded(mean_length)));
    }

    fn answer_phrases(&self, script: &mut Script, cut: &[usize]) {
        script.answer("phrases", spaced(&cut.iter().map(|&place| &self.phrases[place]).collect::<Vec<_>>()));
    }

    fn words_of(&self, cut: &[usize]) -> Vec<String> {
        cut.iter().map(|&place| self.words[place].clone()).collect()
    }
}

fn answer_words(script: &mut Script, words: &[String]) {
    script.answer("words", spaced(words));
    script.answer("bits", words.concat());
}

fn careful(dice: &mut Dice) -> Script {
    let work = Work::draw(dice);
    let calculator = Calculator::draw(dice);
    let mut script = work.problem(false);
    let is_given = dice.below(4) == 0;
    let probabilities: Vec<f64> = work.counts.iter().map(|&count| count as f64 / work.total as f64).collect();
    script.answer("entropy", calculator.written(calculator.entropy(&probabilities)));
    if is_given {
        script.key("dictionary", spaced(&work.phrases));
        for property in ["valid", "instantaneous", "admissible"] {
            script.answer(property, "yes");
        }
    }
    work.answer_code(&mut script);
    let rounded_terms = work
        .phrases
        .iter()
        .map(|phrase| calculator.rounded(work.probability(phrase) * phrase.len() as f64 + HALVES_UP));
    let mean_length = if dice.below(2) == 0 { rounded_terms.sum() } else { work.mean_length() };
    work.answer_measures(&mut script, calculator, mean_length);
    let cut = work.cut();
    work.answer_phrases(&mut script, &cut);
    answer_words(&mut script, &work.words_of(&cut));
    // A received message is written with the solution's code, which has no choice left if it is given in order.
    if is_given && !work.numbers_freely {
        script.key("decode", work.words_of(&cut).concat());
        script.key("count", work.message.len());
        script.answer("decoded", &work.message);
    }
    script
}

fn false_(dice: &mut Dice) -> Option<Script> {
    let mut work = Work::draw(dice);
    let mut script = work.problem(false);
    let cut = work.cut();
    match dice.below(4) {
        0 => {
            work.words[0] = work.words[1].clone();
            work.answer_code(&mut script);
        }
        1 => {
            work.unsplit()?;
            work.answer_code(&mut script);
        }
        2 => {
            // Two phrases of the message are sent alike.
            let other = *cut.iter().find(|&&place| !work.phrases[place].starts_with(&work.phrases[cut[0]][..1]))?;
            work.words[other] = work.words[cut[0]].clone();
            work.answer_phrases(&mut script, &cut);
            script.answer("bits", work.words_of(&cut).concat());
        }
        _ => {
            // The bits come from another numbering than the words.
            script.answer("words", spaced(&work.words_of(&cut)));
            work.words.rotate_left(1);
            script.answer("bits", work.words_of(&cut).concat());
        }
    }
    Some(script)
}

fn slipping(dice: &mut Dice) -> Option<(Script, Slip)> {
    let mut work = Work::draw(dice);
    let calculator = Calculator::draw(dice);
    let mut script = work.problem(true);
    let result = dice.pick(&["code", "mean_length", "phrases", "words"]);
    let mut slip = Slip { result, item: None, right: String::new() };
    if result == "code" {
        // The last split is left out, or goes to a leaf that is less likely.
        let leaf = work.unsplit()?;
        let least = (0..work.phrases.len())
            .min_by(|&a, &b| work.probability(&work.phrases[a]).total_cmp(&work.probability(&work.phrases[b])))?;
        if work.probability(&work.phrases[least]) < 0.99 * work.probability(&leaf) && dice.below(2) == 0 {
            work.split(least);
        }
        work.number(dice);
    }
    work.answer_code(&mut script);

    let mut mean_length = work.mean_length();
    if result == "mean_length" {
        slip.right = format!("{mean_length:.4}");
        mean_length += 0.4;
    }
    work.answer_measures(&mut script, calculator, mean_length);

    let mut cut = work.cut();
    let item = dice.below(cut.len());
    let other = (cut[item] + dice.within(1..=work.phrases.len() - 1)) % work.phrases.len();
    if result == "phrases" {
        slip = Slip { result, item: Some(item), right: work.phrases[cut[item]].clone() };
        cut[item] = other;
    }
    work.answer_phrases(&mut script, &cut);
    if result == "words" {
        slip = Slip { result, item: Some(item), right: work.words[cut[item]].clone() };
        cut[item] = other;
    }
    answer_words(&mut script, &work.words_of(&cut));
    Some((script, slip))
}
