//! One result of a solved problem, and all that its codec says about judging an answer to it.

use super::rules::Rule;
use super::ruling::{Mistake, Ruling};
use super::value::Value;
use super::view::Pane;
use super::worksheet::Worksheet;
use crate::lang::Text;
use crate::math::Term;

/// A result that a codec declares.
#[derive(Debug)]
pub(crate) struct Output {
    pub(crate) name: &'static str,
    pub(crate) label: fn() -> Text,
    /// Whether an exercise with no questions of its own asks for it.
    pub(crate) main: bool,
    /// Whether finding the names of its entries is part of the question, so that a form must not show them.
    pub(crate) secret_names: bool,
}

impl Output {
    pub(crate) const fn main(name: &'static str, label: fn() -> Text) -> Self {
        Self { name, label, main: true, secret_names: false }
    }

    pub(crate) const fn extra(name: &'static str, label: fn() -> Text) -> Self {
        Self { main: false, ..Self::main(name, label) }
    }
}

/// A question about an answer.
type OnAnswer<T> = Box<dyn Fn(&Value) -> T + Send + Sync>;
type JudgeEntry = Box<dyn Fn(&Value, &Value) -> Option<Ruling> + Send + Sync>;
type Draw = Box<dyn Fn(&Value, Option<usize>) -> Option<Pane> + Send + Sync>;
type Derive = Box<dyn Fn(&[Value]) -> Option<Value> + Send + Sync>;
type Read = Box<dyn Fn(&str, &Value) -> Option<Value> + Send + Sync>;
type Lazily<T> = Box<dyn Fn() -> T + Send + Sync>;

/// How a result is worked out from earlier ones, so that an error or a rounding carried forward is known for one.
pub(crate) struct Derivation {
    pub(crate) inputs: Vec<&'static str>,
    pub(crate) derive: Derive,
}

/// How a known mistake is told from an answer.
pub(crate) enum Symptom {
    /// The answer is this value, as far as its rounding shows.
    Gives(Lazily<Option<Value>>),
    Shows(OnAnswer<bool>),
}

/// How to run an answer through the codec the other way, to show what it would mean.
pub(crate) struct WayBack {
    /// The key that takes the answer.
    pub(crate) key: &'static str,
    /// How many symbols to decode, where the code does not show it.
    pub(crate) count: Option<usize>,
    /// The result to show.
    pub(crate) result: &'static str,
}

pub(crate) struct Outcome {
    pub(crate) output: &'static Output,
    /// `None` if it was not asked for.
    pub(crate) value: Option<Value>,
    pub(crate) worksheet: Option<Worksheet>,
    pub(crate) drawing: Option<Draw>,
    pub(crate) judge: Option<OnAnswer<Option<Ruling>>>,
    pub(crate) entry_judge: Option<JudgeEntry>,
    pub(crate) cited_rules: Vec<Rule>,
    pub(crate) derivations: Vec<Derivation>,
    pub(crate) reader: Option<Read>,
    pub(crate) starting_item: Option<Value>,
    pub(crate) is_found_backwards: bool,
    pub(crate) item_name: Option<Box<dyn Fn(usize) -> Text + Send + Sync>>,
    pub(crate) meaning: Option<OnAnswer<Option<Text>>>,
    pub(crate) entry_meaning: Option<OnAnswer<Option<Text>>>,
    pub(crate) way_back: Option<WayBack>,
    pub(crate) symptoms: Vec<(&'static Mistake, Symptom)>,
    pub(crate) terms: Option<Lazily<Vec<Term>>>,
    pub(crate) drift: f64,
    pub(crate) is_in_nats: bool,
}

impl Outcome {
    pub(crate) fn new(output: &'static Output, value: Option<Value>) -> Self {
        Self {
            output,
            value,
            worksheet: None,
            drawing: None,
            judge: None,
            entry_judge: None,
            cited_rules: Vec::new(),
            derivations: Vec::new(),
            reader: None,
            starting_item: None,
            is_found_backwards: false,
            item_name: None,
            meaning: None,
            entry_meaning: None,
            way_back: None,
            symptoms: Vec::new(),
            terms: None,
            drift: 0.0,
            is_in_nats: false,
        }
    }

    pub(crate) fn answered_in(&mut self, worksheet: Worksheet) -> &mut Self {
        self.worksheet = Some(worksheet);
        self
    }

    /// The student's own tree, table or interval. `draw` is given their answer, which may be only its first rows or
    /// some of its entries, and the index of its first wrong item if it has one. It shows nothing that they have not
    /// written, or had right.
    pub(crate) fn drawn_by(
        &mut self,
        draw: impl Fn(&Value, Option<usize>) -> Option<Pane> + Send + Sync + 'static,
    ) -> &mut Self {
        self.drawing = Some(Box::new(draw));
        self
    }

    /// Judges by the definition. `None` leaves the answer to a plain comparison, which any ruling outranks.
    pub(crate) fn judged_by(&mut self, judge: impl Fn(&Value) -> Option<Ruling> + Send + Sync + 'static) -> &mut Self {
        self.judge = Some(Box::new(judge));
        self
    }

    /// As `judged_by`, for an answer to one entry. `judge` is given our entry, then the answer.
    pub(crate) fn entries_judged_by(
        &mut self,
        judge: impl Fn(&Value, &Value) -> Option<Ruling> + Send + Sync + 'static,
    ) -> &mut Self {
        self.entry_judge = Some(Box::new(judge));
        self
    }

    /// The rules that a wrong answer is told, with no working, where those of its step would give it away.
    pub(crate) fn taught_by(&mut self, rules: &[Rule]) -> &mut Self {
        self.cited_rules = rules.to_vec();
        self
    }

    /// `inputs` must be declared before this result, or be the result itself, for entries that are answered one by one.
    pub(crate) fn follows(
        &mut self,
        inputs: &[&Output],
        derive: impl Fn(&[Value]) -> Option<Value> + Send + Sync + 'static,
    ) -> &mut Self {
        let inputs = inputs.iter().map(|input| input.name).collect();
        self.derivations.push(Derivation { inputs, derive: Box::new(derive) });
        self
    }

    /// A form that only this result has. `read` is given the text, and our value of what is asked, which may be one
    /// entry. What it returns is the only reading; `None` leaves the text to the usual ones.
    pub(crate) fn read_by(
        &mut self,
        read: impl Fn(&str, &Value) -> Option<Value> + Send + Sync + 'static,
    ) -> &mut Self {
        self.reader = Some(Box::new(read));
        self
    }

    /// What a student may list before its first item: the first interval, the empty phrase.
    pub(crate) fn starts_from(&mut self, item: Value) -> &mut Self {
        self.starting_item = Some(item);
        self
    }

    /// Its items are worked out from the last to the first, so the earliest slip is the last wrong one.
    pub(crate) fn found_backwards(&mut self) -> &mut Self {
        self.is_found_backwards = true;
        self
    }

    /// What each item, or each word of a stream, is: “the codeword of 23”. It must not give the item away.
    pub(crate) fn items_named(&mut self, name: impl Fn(usize) -> Text + Send + Sync + 'static) -> &mut Self {
        self.item_name = Some(Box::new(name));
        self
    }

    /// What a wrong answer would mean: “Your probabilities add up to 1.1.”
    pub(crate) fn means(&mut self, meaning: impl Fn(&Value) -> Option<Text> + Send + Sync + 'static) -> &mut Self {
        self.meaning = Some(Box::new(meaning));
        self
    }

    /// As `means`, for an answer to one row or entry of it.
    pub(crate) fn entry_means(
        &mut self,
        meaning: impl Fn(&Value) -> Option<Text> + Send + Sync + 'static,
    ) -> &mut Self {
        self.entry_meaning = Some(Box::new(meaning));
        self
    }

    /// Names a wrong answer that equals `value`, which is only worked out if there is one.
    pub(crate) fn mistaken_as(
        &mut self,
        mistake: &'static Mistake,
        value: impl Fn() -> Option<Value> + Send + Sync + 'static,
    ) -> &mut Self {
        self.symptoms.push((mistake, Symptom::Gives(Box::new(value))));
        self
    }

    /// Names a wrong answer that passes `test`.
    pub(crate) fn mistaken_if(
        &mut self,
        mistake: &'static Mistake,
        test: impl Fn(&Value) -> bool + Send + Sync + 'static,
    ) -> &mut Self {
        self.symptoms.push((mistake, Symptom::Shows(Box::new(test))));
        self
    }

    /// The terms that a student adds up to get it, and may round on the way.
    pub(crate) fn sums(&mut self, terms: impl Fn() -> Vec<Term> + Send + Sync + 'static) -> &mut Self {
        self.terms = Some(Box::new(terms));
        self
    }

    /// How far any other rounding on the way may move each number in it.
    pub(crate) fn drifts(&mut self, by: f64) -> &mut Self {
        self.drift = by;
        self
    }
}
