//! A solved problem.

use super::{Chapter, Statement, Step, Value};
use crate::lang::Text;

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

/// A codec's word on an answer that need not equal its own.
#[derive(Default)]
pub(crate) struct Ruling {
    /// What is wrong, with the index of the item at fault if there is one. `None` for a valid answer.
    pub(crate) objection: Option<(Text, Option<usize>)>,
    /// The student's own construction, to solve the rest of the problem from.
    pub(crate) own: Option<Value>,
    /// Whether the answer left part of that construction open, so that some of it is a guess.
    pub(crate) is_guess: bool,
}

impl Ruling {
    pub(crate) fn against(reason: Text, at: Option<usize>) -> Self {
        Self { objection: Some((reason, at)), ..Self::default() }
    }

    pub(crate) fn adopting(self, own: Value) -> Self {
        Self { own: Some(own), ..self }
    }
}

/// `None` leaves the answer to a plain comparison.
type Judge = Box<dyn Fn(&Value) -> Option<Ruling> + Send + Sync>;

type Derive = Box<dyn Fn(&[Value]) -> Option<Value> + Send + Sync>;

/// How a result is worked out from earlier ones, so that an error carried forward is known for one.
pub(crate) struct Derivation {
    pub(crate) inputs: Vec<&'static str>,
    pub(crate) derive: Derive,
}

pub(crate) struct Outcome {
    pub(crate) output: &'static Output,
    /// `None` if it was not asked for.
    pub(crate) value: Option<Value>,
    pub(crate) judge: Option<Judge>,
    pub(crate) derivations: Vec<Derivation>,
}

impl Outcome {
    pub(crate) fn judged_by(&mut self, judge: impl Fn(&Value) -> Option<Ruling> + Send + Sync + 'static) -> &mut Self {
        self.judge = Some(Box::new(judge));
        self
    }

    /// `inputs` must be declared before this result.
    pub(crate) fn follows(
        &mut self,
        inputs: &[&Output],
        derive: impl Fn(&[Value]) -> Option<Value> + Send + Sync + 'static,
    ) -> &mut Self {
        self.derivations
            .push(Derivation { inputs: inputs.iter().map(|input| input.name).collect(), derive: Box::new(derive) });
        self
    }
}

/// A convention that the solution depends on.
#[derive(Clone, Debug)]
pub(crate) struct Convention {
    pub(crate) key: &'static str,
    pub(crate) value: String,
    /// Whether the problem sets it.
    pub(crate) set: bool,
}

/// A key that was read one way, and could have been meant another.
pub(crate) struct Warning {
    pub(crate) key: &'static str,
    pub(crate) message: Text,
}

#[derive(Default)]
pub(crate) struct Solution {
    pub(crate) statement: Statement,
    pub(crate) conventions: Vec<Convention>,
    /// In the order in which the codec declares them.
    pub(crate) outcomes: Vec<Outcome>,
    pub(crate) chapters: Vec<Box<dyn Chapter>>,
    pub(crate) notes: Vec<Text>,
    /// Each is among the notes too.
    pub(crate) warnings: Vec<Warning>,
    /// Keys that were given and played no part.
    pub(crate) idle_keys: Vec<&'static str>,
}

impl Solution {
    pub(crate) fn outcome(&self, name: &str) -> Option<&Outcome> {
        self.outcomes.iter().find(|outcome| outcome.output.name == name)
    }

    pub(crate) fn value(&self, name: &str) -> Option<&Value> {
        self.outcome(name)?.value.as_ref()
    }

    pub(crate) fn results(&self) -> impl Iterator<Item = (&'static Output, &Value)> {
        self.outcomes.iter().filter_map(|outcome| Some((outcome.output, outcome.value.as_ref()?)))
    }

    /// A rough measure of the memory it holds, in steps or entries. A symbol of a message weighs far less than those.
    pub(crate) fn size(&self) -> usize {
        let of_result = |(_, value): (_, &Value)| match value {
            Value::Map(entries) => entries.len(),
            Value::Stream(words) => words.len() / 16,
            Value::List(items) | Value::Message(items) | Value::Spelt(items) => items.len() / 16,
            _ => 0,
        };
        self.results().map(of_result).chain(self.chapters.iter().map(|chapter| chapter.steps())).max().unwrap_or(0)
    }

    /// Every step, with its chapter and its place there.
    pub(crate) fn steps(&self) -> impl Iterator<Item = ((usize, usize), Step)> {
        let chapters = self.chapters.iter().enumerate();
        chapters.flat_map(|(index, chapter)| (0..chapter.steps()).map(move |at| ((index, at), chapter.step(at))))
    }

    /// The chapter and step that give item `item` of a result, or failing that its nearest item.
    pub(crate) fn locate(&self, name: &str, item: usize) -> Option<(usize, usize)> {
        let mut nearest: Option<(usize, (usize, usize))> = None;
        for (place, step) in self.steps() {
            let distances =
                step.gives.iter().filter(|(result, _)| *result == name).map(|(_, given)| given.abs_diff(item));
            nearest = nearest.into_iter().chain(distances.map(|distance| (distance, place))).min();
            if nearest.is_some_and(|(distance, _)| distance == 0) {
                break;
            }
        }
        nearest.map(|(_, place)| place)
    }
}
