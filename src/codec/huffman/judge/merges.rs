//! Judging the weights of the merges. No tie changes them, but they may be counts, probabilities or percentages.

use std::sync::Arc;

use crate::codec::huffman::algorithm::Tree;
use crate::codec::huffman::results::MERGES;
use crate::codec::huffman::words::verdicts as say;
use crate::codec::shared::symbol_code::{MEAN_LENGTH, MOST_WORDS_BY_HAND};
use crate::lang::{Joint, Text, verdicts};
use crate::math::{Blocks, Closeness, Notation, Number, Quantity};
use crate::problem::Job;
use crate::trace::{Ruling, Value};

/// The merges of our tree. A scale is what the whole source weighs on it.
#[derive(Clone)]
pub(super) struct Merges {
    pub(super) blocks: Arc<Blocks>,
    pub(super) tree: Arc<Tree>,
}

impl Merges {
    pub(super) fn judge(&self, job: &mut Job) {
        let is_wanted = job.wants(&MERGES);
        let outcome = job.outcome(&MERGES).expect("the merges are put before they are judged");
        outcome.items_named(|merge| say::weight_of_merge(merge + 1));
        if is_wanted {
            outcome.drifts(self.drift(&self.our_scale()));
        }
        let merges = self.clone();
        outcome.judged_by(move |given| merges.rule_on_another_scale(given));
        let merges = self.clone();
        outcome.entries_judged_by(move |ours, given| merges.rule_on_one_weight(ours, given));
        let merges = self.clone();
        outcome.means(move |given| merges.meaning(given));

        let merges = self.clone();
        let mean_length = job.outcome(&MEAN_LENGTH).expect("the code is reported before it is judged");
        mean_length.follows(&[&MERGES], move |theirs| merges.mean_length_from(&theirs[0]));
    }

    fn our_scale(&self) -> Number {
        self.blocks.written(&self.blocks.total)
    }

    /// Ours comes first.
    pub(super) fn scales(&self) -> Vec<Number> {
        let mut scales = vec![self.our_scale()];
        for scale in [Number::ONE, Number::whole(self.blocks.total.clone()), Number::whole(100u8)] {
            if !scales.contains(&scale) {
                scales.push(scale);
            }
        }
        scales
    }

    fn weight(&self, merge: usize, scale: &Number) -> Number {
        let weight = self.tree.weight(self.tree.node_made_by(merge));
        Number::ratio(weight.clone(), self.blocks.total.clone()) * scale
    }

    /// The one on which the most weights are right or, failing that, on which they are nearest to ours.
    pub(super) fn scale_of(&self, given: &[Value]) -> Number {
        let misfit = |scale: &Number| {
            let mut wrong = 0;
            let mut distance = 0.0;
            for (merge, theirs) in given.iter().enumerate().take(self.tree.merges()) {
                let ours = self.weight(merge, scale);
                wrong += usize::from(closeness(theirs, &ours) == Closeness::Wrong);
                distance += theirs.real().map_or(0.0, |theirs| (theirs / ours.to_f64()).ln().abs());
            }
            (wrong, distance)
        };
        let mut best = self.our_scale();
        for scale in self.scales().into_iter().skip(1).chain(self.common_denominators(given)) {
            if misfit(&scale) < misfit(&best) {
                best = scale;
            }
        }
        best
    }

    /// Probabilities may be put over any common denominator, which the first weight or the root's then shows.
    fn common_denominators(&self, given: &[Value]) -> Vec<Number> {
        if self.blocks.source.notation == Notation::Counts || self.tree.merges() == 0 {
            return Vec::new();
        }
        let mut scales = Vec::new();
        if let [first, second, ..] = given
            && let Some(first) = first.number()
            && self.tree.merges() > 1
        {
            // One weight alone may be a multiple of ours by a slip.
            let scale = first / &self.weight(0, &Number::ONE);
            if second.number() == Some(&self.weight(1, &scale)) {
                scales.push(scale);
            }
        }
        scales.extend(given.last().and_then(Value::number).cloned());
        let least = Number::whole(self.blocks.total.clone());
        scales.retain(|scale| *scale > least && (scale / &least).is_integer());
        scales
    }

    /// Whether an answer has these probabilities, on any scale.
    pub(super) fn are_given(&self, probabilities: &[Number], given: &Value) -> bool {
        let Some(given) = given.items().filter(|given| given.len() == probabilities.len()) else { return false };
        self.scales().iter().any(|scale| {
            let mut pairs = given.iter().zip(probabilities);
            pairs.all(|(theirs, probability)| closeness(&theirs, &(probability * scale)) == Closeness::Right)
        })
    }

    fn rule_on_another_scale(&self, given: &Value) -> Option<Ruling> {
        let given: Vec<Value> = given.items()?.iter().collect();
        let scale = self.scale_of(&given);
        if scale == self.our_scale() {
            return None;
        }
        let drift = self.drift(&scale);
        let mut first_imprecise = None;
        for merge in 0..self.tree.merges() {
            let name = say::weight_of_merge(merge + 1);
            let Some(theirs) = given.get(merge) else {
                return Some(Ruling::against(verdicts::items_stop_early(name), Some(merge)));
            };
            let ours = self.weight(merge, &scale);
            let error = theirs.real()? - ours.to_f64();
            let advice = match closeness(theirs, &ours) {
                Closeness::Right => continue,
                Closeness::Imprecise => verdicts::coarse(),
                Closeness::Wrong if error.abs() < drift => verdicts::drifted(),
                Closeness::Wrong => {
                    let side = if error > 0.0 { verdicts::too_high() } else { verdicts::too_low() };
                    let reason = verdicts::first_slip(name).then(side).then(say::adds_up(self.terms(merge, &scale)));
                    return Some(Ruling::against(reason, Some(merge)));
                }
            };
            first_imprecise.get_or_insert(Ruling::imprecise(verdicts::see_item(name).then(advice), Some(merge)));
        }
        let count = self.tree.merges();
        if given.len() > count {
            return Some(Ruling::against(verdicts::items_go_on(count), Some(count)));
        }
        first_imprecise.or(Some(self.accepting(scale)))
    }

    /// The weights of the nodes that a merge takes.
    fn terms(&self, merge: usize, scale: &Number) -> Text {
        let mut terms = Vec::new();
        for &child in self.tree.children(self.tree.node_made_by(merge)) {
            let probability = Number::ratio(self.tree.weight(child).clone(), self.blocks.total.clone());
            terms.push(Text::Number(probability * scale, Notation::Decimals));
        }
        Text::list(terms, Joint::And)
    }

    fn rule_on_one_weight(&self, ours: &Value, given: &Value) -> Option<Ruling> {
        let probability = ours.number()? / &self.our_scale();
        let is_right = |scale: &Number| closeness(given, &(&probability * scale)) == Closeness::Right;
        Some(self.accepting(self.scales().into_iter().find(is_right)?))
    }

    fn accepting(&self, scale: Number) -> Ruling {
        let [theirs, ours] = [scale, self.our_scale()].map(|scale| Text::Number(scale, Notation::Counts));
        Ruling::accepting(say::other_scale(theirs, ours))
    }

    /// How far a sum moves if each probability in it is rounded to two decimals, or to two significant digits.
    fn drift(&self, scale: &Number) -> f64 {
        const NOISE: f64 = 1e-9;
        let are_counts =
            *scale == Number::whole(self.blocks.total.clone()) && self.blocks.source.notation == Notation::Counts;
        if are_counts || self.blocks.len() > MOST_WORDS_BY_HAND {
            return 0.0;
        }
        let mut drift = 0.0;
        for block in 0..self.blocks.len() {
            let probability = self.blocks.probability(block).to_f64();
            let unit = 10f64.powf(probability.log10().floor() - 1.0).min(0.01);
            drift += ((probability / unit).round() * unit - probability).abs();
        }
        if drift > NOISE { (drift + NOISE) * scale.to_f64() } else { 0.0 }
    }

    fn meaning(&self, given: &Value) -> Option<Text> {
        let weights = given.each(Value::real)?;
        if weights.len() != self.tree.merges() {
            return Some(say::merge_count(weights.len(), self.tree.radix() - 1));
        }
        if let Some(earlier) = weights.windows(2).position(|pair| pair[1] < pair[0]) {
            return Some(say::lighter_than_the_last(earlier + 2));
        }
        let given: Vec<Value> = given.items()?.iter().collect();
        let holds_all = closeness(given.last()?, &self.scale_of(&given)) != Closeness::Wrong;
        if holds_all { None } else { Some(say::root_holds_all()) }
    }

    /// Each merge adds a digit to the codewords below it, so the merges add up to the mean length.
    fn mean_length_from(&self, given: &Value) -> Option<Value> {
        let given: Vec<Value> = given.items()?.iter().collect();
        if given.len() != self.tree.merges() || !(1..=MOST_WORDS_BY_HAND).contains(&given.len()) {
            return None;
        }
        let mut sum = Number::ZERO;
        for weight in &given {
            sum = sum + weight.number()?;
        }
        Some(Value::Exact(sum / &self.scale_of(&given), self.blocks.source.notation))
    }
}

/// `theirs` was typed, or worked out from what was.
pub(super) fn closeness(theirs: &Value, ours: &Number) -> Closeness {
    match theirs {
        Value::Typed(typed) => typed.closeness(&Quantity::Exact(ours.clone())),
        _ if theirs.number() == Some(ours) => Closeness::Right,
        _ => Closeness::Wrong,
    }
}
