//! What there is to see in a sweep, said from its own numbers.

use super::curves::{Curve, Sample, Sweep, are_equal};
use crate::lang::{Text, common, sweeps as say, text};

impl Sweep {
    pub(crate) fn caption(&self) -> Text {
        let mut caption = Text::Empty;
        if let Some(words) = self.words
            && self.curves.iter().any(|curve| curve.is_usual)
        {
            caption = (words.lesson)();
        }
        if let [curve] = &self.curves[..] {
            return caption.then(self.findings(curve));
        }
        let findings = self.curves.iter().map(|curve| common::labelled(&curve.heading, self.findings(curve)));
        Text::join([caption].into_iter().chain(findings), "\n")
    }

    fn findings(&self, curve: &Curve) -> Text {
        let samples = self.finite(curve);
        let numbers = samples.iter().map(|(_, sample)| sample.number);
        let (Some(least), Some(most)) = (numbers.clone().reduce(f64::min), numbers.reduce(f64::max)) else {
            return Text::Empty;
        };
        let places_of = |number: f64| -> Vec<usize> {
            (0..samples.len()).filter(|&place| are_equal(samples[place].1.number, number)).collect()
        };
        let lowest_places = places_of(least);
        let (value, lowest) = samples[lowest_places[0]];
        let setting = self.setting(value);

        if samples.len() == 1 {
            return beside_entropy(say::only_value(&lowest.shown, setting), curve, lowest);
        }
        if lowest_places.len() == samples.len() {
            let is_one_gap = samples.iter().all(|(_, sample)| sample.entropy == lowest.entropy);
            let clause = say::constant(&lowest.shown);
            return if is_one_gap { beside_entropy(clause, curve, lowest) } else { text!(clause, ".") };
        }
        // Of any other result, lower need not be better.
        if !curve.is_usual {
            let (highest_value, highest) = samples[places_of(most)[0]];
            return text!(say::extremes(&lowest.shown, setting, &highest.shown, self.setting(highest_value)), ".");
        }
        let clause = if lowest_places.len() == 1 {
            say::lowest(&lowest.shown, setting)
        } else {
            say::lowest_first(&lowest.shown, setting)
        };
        beside_entropy(clause, curve, lowest).then(self.setback(&samples[..=lowest_places[0]]))
    }

    /// The first rise on the way down to the lowest value.
    fn setback(&self, descent: &[(u64, &Sample)]) -> Option<Text> {
        for pair in descent.windows(2) {
            let (earlier, before) = pair[0];
            let (later, after) = pair[1];
            if after.number > before.number && !are_equal(after.number, before.number) {
                return Some(say::setback(self.setting(later), self.setting(earlier)));
            }
        }
        None
    }
}

/// Ends a sentence about a sample with how far it is from the entropy.
fn beside_entropy(clause: Text, curve: &Curve, sample: &Sample) -> Text {
    let name = &curve.entropy_name;
    let distance = match sample.excess() {
        None => return text!(clause, "."),
        Some(excess) if excess > 0.0 => say::above(excess, name),
        Some(excess) if excess < 0.0 => say::below(-excess, name),
        Some(_) => say::on(name),
    };
    text!(common::labelled(clause, distance), ".")
}
