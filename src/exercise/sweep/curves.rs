//! A sweep once it is worked out: a curve for each result.

use super::plan;
use super::plan::SweepPlan;
use crate::exercise::ask::Ask;
use crate::lang::{Joint, Text, sweeps as say, text};
use crate::problem::{Codec, EntropyLine, Fault, Key, Problem, SweepWords};
use crate::trace::{Solution, Value};

/// Only the numbers are kept of each solution.
pub(crate) struct Sweep {
    codec: &'static Codec,
    pub(super) key: &'static Key,
    /// The codec's words for this key, if it has any.
    pub(super) words: Option<&'static SweepWords>,
    /// In rising order.
    pub(super) values: Vec<u64>,
    /// The values that the problem has, or that the parts of an exercise have.
    pub(super) own: Vec<u64>,
    /// At least one.
    pub(super) curves: Vec<Curve>,
}

/// One result, at each value of the key.
pub(super) struct Curve {
    /// For its column.
    pub(super) heading: Text,
    /// With its unit.
    pub(super) label: Text,
    /// Whether it is the result that the codec's words for the key are about.
    pub(super) is_usual: bool,
    pub(super) entropy_name: Text,
    /// `None` where the problem has no such result.
    pub(super) samples: Vec<Option<Sample>>,
}

#[derive(Clone)]
pub(super) struct Sample {
    pub(super) number: f64,
    pub(super) shown: Text,
    pub(super) entropy: Option<f64>,
}

/// Numbers this close differ by rounding alone.
pub(super) fn are_equal(a: f64, b: f64) -> bool {
    a == b || (a - b).abs() < 1e-11 * a.abs().min(b.abs()).max(1.0)
}

impl Sweep {
    /// Whether `usual` has something to plot. It reads none of the problem's data.
    pub(crate) fn is_offered(problem: &Problem) -> bool {
        plan::suitable(problem).next().is_some()
    }

    /// The codec's usual result, over its usual range of its usual key.
    pub(crate) fn usual(problem: &Problem) -> Result<Self, Fault> {
        let usual = plan::suitable(problem).next().ok_or_else(say::nothing_to_sweep)?;
        let range = problem.read(usual.range)?;
        Self::new(&SweepPlan::usual(problem, usual, range.values, Vec::from_iter(range.own)), &mut Vec::new())
    }

    /// `doubts` is given what the user should be warned of.
    pub(crate) fn new(plan: &SweepPlan, doubts: &mut Vec<Fault>) -> Result<Self, Fault> {
        let rows = plan.solve(doubts, |_, problem, solution| {
            plan.asks.iter().map(|ask| Sample::take(plan, ask, problem, solution)).collect::<Result<Vec<_>, _>>()
        })?;
        let mut curves = Vec::new();
        for (column, ask) in plan.asks.iter().enumerate() {
            curves.push(Curve::new(plan, ask, rows.values().map(|row| row[column].clone()).collect()));
        }
        Ok(Self {
            codec: plan.problem.codec,
            key: plan.key,
            words: plan.declared.map(|usual| &usual.words),
            values: rows.into_keys().collect(),
            own: plan.own.clone(),
            curves,
        })
    }

    pub(crate) fn title(&self) -> Text {
        if let (Some(words), [Curve { is_usual: true, .. }]) = (self.words, &self.curves[..]) {
            return (words.title)();
        }
        let results = match &self.curves[..] {
            [curve] => curve.label.clone(),
            curves => Text::List(curves.iter().map(|curve| curve.heading.clone()).collect(), Joint::And),
        };
        say::title(results, Text::code(self.key.name))
    }

    pub(crate) fn codec_title(&self) -> Text {
        (self.codec.title)()
    }

    /// One value of the key, to follow "with".
    pub(super) fn setting(&self, value: u64) -> Text {
        match self.words {
            Some(words) => (words.setting)(value),
            None => plan::setting(self.key, value),
        }
    }
}

impl Curve {
    fn new(plan: &SweepPlan, ask: &Ask, samples: Vec<Option<Sample>>) -> Self {
        let (heading, label) = match plan.declared_for(ask) {
            Some(usual) => ((usual.words.result)(), (usual.words.measure)()),
            None => (Text::excerpt(&ask.to_string()), label(plan.problem.codec, ask)),
        };
        Self {
            heading,
            label,
            is_usual: plan.declared.is_some_and(|usual| plan::is_whole(ask, usual.result)),
            entropy_name: plan.entropy_of(ask).map(|line| (line.name)()).into(),
            samples,
        }
    }
}

fn label(codec: &Codec, ask: &Ask) -> Text {
    let output = codec.outputs.iter().find(|output| output.name == ask.result);
    let label = (output.expect("a plan asks only for results that the codec declares").label)();
    label.then_if(!ask.path.is_empty(), || text!("[", Text::excerpt(&ask.path.join(", ")), "]"))
}

impl Sample {
    fn take(plan: &SweepPlan, ask: &Ask, problem: &Problem, solution: &Solution) -> Result<Option<Self>, Fault> {
        let Ok(mut value) = ask.find(solution) else { return Ok(None) };
        if let Some(read) = plan.declared_for(ask).and_then(|usual| usual.reading) {
            let Some(number) = read(&value) else { return Ok(None) };
            value = number;
        }
        let Some(number) = value.real() else {
            let name = Text::excerpt(&ask.to_string());
            return Err(plan::at_flag("--result", say::not_a_number(name)));
        };
        // Fractions with different denominators cannot be compared at a glance.
        let shown = match value.number() {
            Some(exact) if exact.is_integer() => Value::integer(exact.numerator()).brief(),
            _ => Text::Real(number),
        };
        let measure = |line: &EntropyLine| problem.read(line.measure);
        let entropy = plan.entropy_of(ask).map(measure).transpose()?;
        Ok(Some(Self { number, shown, entropy }))
    }

    /// How far it is above the entropy.
    pub(super) fn excess(&self) -> Option<f64> {
        let entropy = self.entropy?;
        Some(if are_equal(self.number, entropy) { 0.0 } else { self.number - entropy })
    }
}
