//! A number plotted against an integer, and the axes that every drawing of it shares.

use std::sync::Arc;

use crate::lang::{Text, sweeps as say};

#[derive(Clone, Debug)]
pub(crate) struct Plot {
    /// What runs across. What runs up is the title of the pane.
    pub(crate) across: Text,
    /// At least one, by rising `x`.
    pub(crate) points: Vec<PlotPoint>,
    pub(crate) baseline: Option<Baseline>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct PlotPoint {
    pub(crate) x: u64,
    /// Finite.
    pub(crate) y: f64,
    /// Whether it is the problem as it was given.
    pub(crate) is_own: bool,
}

/// A line to compare the points with.
#[derive(Clone, Debug)]
pub(crate) struct Baseline {
    pub(crate) label: Text,
    /// One for each point.
    pub(crate) heights: Vec<f64>,
}

/// Where a plot's numbers lie on its axes, as shares of their lengths from the bottom left corner.
pub(crate) struct Axes {
    pub(crate) title: Text,
    /// For each point.
    pub(crate) across: Vec<f64>,
    low: f64,
    high: f64,
}

impl Plot {
    pub(crate) fn axes(&self) -> Axes {
        let (low, high) = self.extent();
        let first = self.points[0].x;
        let linear = shares(self.points.iter().map(|point| (point.x - first) as f64).collect());
        let logarithmic = shares(self.points.iter().map(|point| (point.x as f64).ln_1p()).collect());
        // Values that double would crowd at the left of a linear axis.
        const CROWDED: f64 = 1.0 / 32.0;
        if least_gap(&linear) < CROWDED && least_gap(&logarithmic) > 2.0 * least_gap(&linear) {
            return Axes { title: say::logarithmic(&self.across), across: logarithmic, low, high };
        }
        Axes { title: self.across.clone(), across: linear, low, high }
    }

    /// The axis holds the points and the baseline, and no more: from 0, their approach would not show.
    fn extent(&self) -> (f64, f64) {
        let of_baseline = self.baseline.iter().flat_map(|baseline| baseline.heights.iter().copied());
        let heights = self.points.iter().map(|point| point.y).chain(of_baseline);
        let low = heights.clone().fold(f64::INFINITY, f64::min);
        let high = heights.fold(f64::NEG_INFINITY, f64::max);
        let size = low.abs().max(high.abs());
        if high - low > 1e-9 * size.max(1e-3) {
            return (low, high);
        }
        if size < 1e-9 { (0.0, 1.0) } else { (low - size / 4.0, high + size / 4.0) }
    }

    /// The points in the order in which their `x` deserves a label, where not all have room for one.
    pub(crate) fn by_importance(&self) -> Vec<usize> {
        let last = self.points.len() - 1;
        let mut order: Vec<usize> = (0..=last).collect();
        order.sort_by_key(|&index| (!self.points[index].is_own, index != 0 && index != last));
        order
    }
}

impl Axes {
    pub(crate) fn up(&self, height: f64) -> f64 {
        (height - self.low) / (self.high - self.low)
    }

    /// Round heights with their labels: as many as there can be up to `most`, and two at least.
    pub(crate) fn ticks(&self, most: usize) -> Vec<(f64, Text)> {
        let mut exponent = (self.high - self.low).log10().floor() as i32 + 1;
        let mut ticks = Vec::new();
        loop {
            for mantissa in [5.0, 2.0, 1.0] {
                let finer = self.multiples(mantissa * 10f64.powi(exponent));
                if finer.len() > most && ticks.len() >= 2 {
                    return ticks;
                }
                ticks = finer.into_iter().map(|height| (self.up(height), self.label(height, exponent))).collect();
            }
            exponent -= 1;
        }
    }

    fn multiples(&self, step: f64) -> Vec<f64> {
        const SLACK: f64 = 1e-6;
        let first = (self.low / step - SLACK).ceil() as i64;
        let last = (self.high / step + SLACK).floor() as i64;
        (first..=last).map(|multiple| multiple as f64 * step).collect()
    }

    /// `height` is a multiple of 10 to the `exponent`.
    fn label(&self, height: f64, exponent: i32) -> Text {
        let magnitude = self.low.abs().max(self.high.abs()).log10().floor() as i32;
        let digits = if (-4..7).contains(&magnitude) {
            format!("{height:.*}", (-exponent).max(0) as usize)
        } else {
            format!("{height:.*e}", (magnitude - exponent).max(0) as usize)
        };
        Text::Translated(Arc::new([Text::plain(&digits), Text::plain(digits.replace('.', ","))]))
    }
}

/// Rising numbers, moved and scaled to run from 0 to 1. One alone stands in the middle.
fn shares(numbers: Vec<f64>) -> Vec<f64> {
    let first = numbers[0];
    let span = numbers[numbers.len() - 1] - first;
    numbers.iter().map(|number| if span > 0.0 { (number - first) / span } else { 0.5 }).collect()
}

fn least_gap(shares: &[f64]) -> f64 {
    shares.windows(2).map(|pair| pair[1] - pair[0]).fold(1.0, f64::min)
}
