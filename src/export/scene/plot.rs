//! A plot as shapes.

use super::shapes::{Anchor, Point, Scene, Shape};
use crate::lang::{Text, sweeps as say};
use crate::trace::{Axes, Baseline, Cell, Emphasis, Plot};

/// Of the part that the points span.
const WIDTH: f64 = 44.0;
const HEIGHT: f64 = 26.0;
/// Between that part and the axes.
const MARGIN: f64 = 2.0;
const TICK: f64 = 0.6;
/// More marks than this would hide the curve.
const MOST_MARKS: usize = 48;

const LEFT: f64 = -MARGIN;
const RIGHT: f64 = WIDTH + MARGIN;
const BOTTOM: f64 = HEIGHT + MARGIN;

fn place(axes: &Axes, point: usize, height: f64) -> Point {
    (axes.across[point] * WIDTH, (1.0 - axes.up(height)) * HEIGHT)
}

impl Scene {
    pub(super) fn plot(&mut self, plot: &Plot) {
        let axes = plot.axes();
        self.upright_axis(&axes);
        self.level_axis(plot, &axes);
        if let Some(baseline) = &plot.baseline {
            self.baseline(baseline, &axes);
        }
        self.curve(plot, &axes);
        self.plot_key(plot);
    }

    fn upright_axis(&mut self, axes: &Axes) {
        self.line((LEFT, -MARGIN), (LEFT, BOTTOM), Emphasis::Plain);
        for (share, label) in axes.ticks(7) {
            let y = (1.0 - share) * HEIGHT;
            self.line((LEFT - TICK, y), (LEFT, y), Emphasis::Plain);
            self.label((LEFT - 2.0 * TICK, y), Anchor::End, Cell::plain(label), false);
        }
    }

    fn level_axis(&mut self, plot: &Plot, axes: &Axes) {
        self.line((LEFT, BOTTOM), (RIGHT, BOTTOM), Emphasis::Plain);
        // The middle and the half-width of each label so far.
        let mut taken: Vec<(f64, f64)> = Vec::new();
        for index in plot.by_importance() {
            let point = plot.points[index];
            let label = Text::from(point.x);
            let x = axes.across[index] * WIDTH;
            let half = 0.55 * self.measure(&label) + 0.6;
            if taken.iter().any(|(other, other_half)| (x - other).abs() < half + other_half) {
                continue;
            }
            taken.push((x, half));
            self.line((x, BOTTOM), (x, BOTTOM + TICK), Emphasis::Plain);
            self.label((x, BOTTOM + 2.2), Anchor::Middle, Cell::new(label, Emphasis::active_if(point.is_own)), false);
        }
        self.label((WIDTH / 2.0, BOTTOM + 5.0), Anchor::Middle, Cell::plain(&axes.title), false);
    }

    fn baseline(&mut self, baseline: &Baseline, axes: &Axes) {
        let places: Vec<Point> = (0..).zip(&baseline.heights).map(|(point, &y)| place(axes, point, y)).collect();
        let (_, level) = places[0];
        if places.iter().all(|(_, y)| (y - level).abs() < 0.01) {
            // In one stroke, so that its dashes are even.
            self.line((LEFT, level), (RIGHT, level), Emphasis::Faint);
        } else {
            places.windows(2).for_each(|pair| self.line(pair[0], pair[1], Emphasis::Faint));
        }
    }

    fn curve(&mut self, plot: &Plot, axes: &Axes) {
        let places: Vec<Point> = (0..).zip(&plot.points).map(|(index, point)| place(axes, index, point.y)).collect();
        places.windows(2).for_each(|pair| self.line(pair[0], pair[1], Emphasis::Active));
        for (point, &centre) in plot.points.iter().zip(&places) {
            if point.is_own {
                self.own_mark(centre);
            } else if places.len() <= MOST_MARKS {
                self.shapes.push(Shape::Circle { centre, radius: 0.45, emphasis: Emphasis::Active });
            }
        }
    }

    /// A full square among hollow circles, which needs no colour.
    fn own_mark(&mut self, (x, y): Point) {
        const SIDE: f64 = 1.3;
        let corner = (x - SIDE / 2.0, y - SIDE / 2.0);
        self.shapes.push(Shape::Block { corner, size: (SIDE, SIDE), emphasis: Emphasis::Active });
    }

    /// Under the plot, where it can hide no point.
    fn plot_key(&mut self, plot: &Plot) {
        let y = BOTTOM + 8.4;
        let mut x = LEFT;
        if let Some(baseline) = &plot.baseline {
            self.line((x, y), (x + 4.0, y), Emphasis::Faint);
            self.label((x + 5.0, y), Anchor::Start, Cell::plain(&baseline.label), false);
            x += 8.0 + self.measure(&baseline.label);
        }
        if plot.points.iter().any(|point| point.is_own) {
            self.own_mark((x + 1.0, y));
            self.label((x + 2.6, y), Anchor::Start, Cell::plain(say::own()), false);
        }
    }
}
