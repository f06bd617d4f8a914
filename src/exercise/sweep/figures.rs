//! A sweep's plots and its table.

use super::curves::{Curve, Sample, Sweep, are_equal};
use crate::lang::{Text, sweeps as say, text};
use crate::trace::{Baseline, Cell, Emphasis, Pane, Plot, PlotPoint, Table};

impl Sweep {
    /// A plot for each result, then the table.
    pub(crate) fn panes(&self) -> Vec<Pane> {
        let plots = self.curves.iter().filter_map(|curve| self.plot(curve));
        plots.chain([self.table()]).collect()
    }

    fn key_heading(&self) -> Text {
        match self.words {
            Some(words) => (words.key)(),
            None => Text::code(self.key.name),
        }
    }

    /// The values of the key at which the curve has a number that an axis can hold.
    pub(super) fn finite<'a>(&self, curve: &'a Curve) -> Vec<(u64, &'a Sample)> {
        let present = self.values.iter().zip(&curve.samples).filter_map(|(&x, sample)| Some((x, sample.as_ref()?)));
        present.filter(|(_, sample)| sample.number.abs() < 1e300).collect()
    }

    fn plot(&self, curve: &Curve) -> Option<Pane> {
        let samples = self.finite(curve);
        if samples.is_empty() {
            return None;
        }
        let point = |&(x, sample): &(u64, &Sample)| PlotPoint { x, y: sample.number, is_own: self.own.contains(&x) };
        let heights: Option<Vec<f64>> = samples.iter().map(|(_, sample)| sample.entropy).collect();
        let label = match curve.constant_entropy() {
            Some(entropy) => text!(&curve.entropy_name, " = ", entropy),
            None => curve.entropy_name.clone(),
        };
        let plot = Plot {
            across: self.key_heading(),
            points: samples.iter().map(point).collect(),
            baseline: heights.map(|heights| Baseline { label, heights }),
        };
        Some(Pane::plot(curve.label.clone(), plot))
    }

    fn table(&self) -> Pane {
        let mut header = vec![self.key_heading()];
        let mut rows: Vec<Vec<Text>> = self.values.iter().map(|&value| vec![value.into()]).collect();
        let mut add_column = |heading: Text, curve: &Curve, cell: fn(&Sample) -> Option<Text>| {
            header.push(heading);
            for (row, sample) in rows.iter_mut().zip(&curve.samples) {
                row.push(sample.as_ref().and_then(cell).unwrap_or("–".into()));
            }
        };
        for curve in &self.curves {
            add_column(curve.heading.clone(), curve, |sample| Some(sample.shown.clone()));
            if curve.entropy_name.is_empty() {
                continue;
            }
            if curve.constant_entropy().is_none() {
                add_column(curve.entropy_name.clone(), curve, |sample| sample.entropy.map(Text::Real));
            }
            add_column(say::excess(), curve, |sample| sample.excess().map(Text::Real));
        }
        let marked = |(row, value)| Cell::row(row, Emphasis::active_if(self.own.contains(value)));
        let rows = rows.into_iter().zip(&self.values).map(marked).collect();
        Pane::table(say::values(), Table::new(header, rows))
    }
}

impl Curve {
    /// The entropy, if there is one and the key does not change it.
    fn constant_entropy(&self) -> Option<f64> {
        let mut entropies = self.samples.iter().flatten().filter_map(|sample| sample.entropy);
        let first = entropies.next()?;
        entropies.all(|entropy| are_equal(entropy, first)).then_some(first)
    }
}
