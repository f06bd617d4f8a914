//! Plots.

use std::ops::Range;

use super::look::{Look, width};
use super::picture::{Ink, Picture};
use super::room::Room;
use crate::lang::sweeps as say;
use crate::trace::{Axes, Baseline, Plot};

const SMALLEST: (usize, usize) = (38, 8);
/// On a page, where a table may stand beside it.
const USUAL: (usize, usize) = (56, 17);
/// Any larger, and the points are too far apart to read as a curve.
const LARGEST: (usize, usize) = (132, 40);
/// Below this height, the values stand on the axis and not under it.
const ROOMY_HEIGHT: usize = 12;

/// A plot stretches to any room, so these are only the sizes that it asks for.
pub(super) fn sizes(room: usize) -> Vec<(usize, usize)> {
    vec![(USUAL.0.min(room).max(SMALLEST.0), USUAL.1), SMALLEST]
}

pub(super) fn draw(plot: &Plot, look: Look, room: Room) -> Picture {
    let (columns, rows) = match room.height {
        Some(height) => (room.width.min(LARGEST.0), height.min(LARGEST.1)),
        None => (room.width.min(USUAL.0), USUAL.1),
    };
    let mut canvas = Canvas::new(plot, look, columns, rows, 0);
    if !canvas.draw() {
        // The baseline's label found no place among the points, and takes a row of its own.
        canvas = Canvas::new(plot, look, columns, rows, 1);
        canvas.draw();
    }
    canvas.picture
}

/// Each differs from the others in shape, so that none needs a colour.
struct Signs {
    point: &'static str,
    own: &'static str,
    link: &'static str,
    baseline: &'static str,
    corner: &'static str,
}

const UNICODE: Signs = Signs { point: "●", own: "◆", link: "·", baseline: "╌", corner: "╰" };
const ASCII: Signs = Signs { point: "*", own: "@", link: ".", baseline: "=", corner: "+" };

struct Canvas<'a> {
    plot: &'a Plot,
    axes: Axes,
    look: Look,
    signs: Signs,
    picture: Picture,
    /// The heights that are labelled, as shares of the axis.
    ticks: Vec<(f64, String)>,
    /// The column of the upright axis.
    axis: usize,
    width: usize,
    /// Where the points may be. The level axis is the row after them.
    rows: Range<usize>,
    is_roomy: bool,
}

impl<'a> Canvas<'a> {
    fn new(plot: &'a Plot, look: Look, columns: usize, height: usize, top: usize) -> Self {
        const FEWEST_ROWS: usize = 3;
        const FEWEST_COLUMNS: usize = 12;
        let is_roomy = height >= ROOMY_HEIGHT;
        let rows_below = if is_roomy { 3 } else { 2 };
        let rows = top..height.saturating_sub(rows_below).max(top + FEWEST_ROWS);

        let axes = plot.axes();
        let ticks = axes.ticks((2 * rows.len() / 5).clamp(3, 10));
        let ticks: Vec<(f64, String)> = ticks.iter().map(|(share, label)| (*share, look.text(label))).collect();
        let axis = 2 + ticks.iter().map(|(_, label)| width(label)).max().unwrap_or(0);
        let signs = if look.ascii { ASCII } else { UNICODE };
        let width = columns.max(axis + FEWEST_COLUMNS);
        Self { plot, axes, look, signs, picture: Picture::new(look), ticks, axis, width, rows, is_roomy }
    }

    /// False if the baseline could not be labelled.
    fn draw(&mut self) -> bool {
        self.draw_upright_axis();
        self.draw_level_axis();
        self.draw_footer();
        if let Some(baseline) = &self.plot.baseline {
            self.draw_baseline(baseline);
        }
        self.draw_curve();
        self.plot.baseline.as_ref().is_none_or(|baseline| self.label_baseline(baseline))
    }

    fn column(&self, point: usize) -> usize {
        let first = self.axis + 2;
        let last = self.width - 2;
        first + (self.axes.across[point] * (last - first) as f64).round() as usize
    }

    /// Before rounding, so that a line between two rows keeps its slope.
    fn level(&self, share: f64) -> f64 {
        self.rows.start as f64 + (1.0 - share.clamp(0.0, 1.0)) * (self.rows.len() - 1) as f64
    }

    fn row(&self, height: f64) -> usize {
        self.level(self.axes.up(height)).round() as usize
    }

    fn draw_upright_axis(&mut self) {
        for y in self.rows.clone() {
            self.picture.put(self.axis, y, "│", Ink::Line);
        }
        let mut last_row = None;
        for (share, label) in &self.ticks {
            let y = self.level(*share).round() as usize;
            if last_row.replace(y) != Some(y) {
                self.picture.put(self.axis - 1 - width(label), y, label, Ink::Plain);
                self.picture.put(self.axis, y, "┤", Ink::Line);
            }
        }
    }

    fn draw_level_axis(&mut self) {
        let y = self.rows.end;
        let line = self.signs.corner.to_owned() + &"─".repeat(self.width - self.axis - 1);
        self.picture.put(self.axis, y, &line, Ink::Line);

        let mut taken: Vec<Range<usize>> = Vec::new();
        let gap = if self.plot.points.len() > 12 { 2 } else { 1 };
        for index in self.plot.by_importance() {
            let point = self.plot.points[index];
            let label = point.x.to_string();
            let column = self.column(index);
            let start = column.saturating_sub(label.len() / 2).min(self.width.saturating_sub(label.len()));
            let end = start + label.len();
            // A label is left out rather than cut or run into another.
            if taken.iter().any(|other| start < other.end + gap && other.start < end + gap) {
                continue;
            }
            taken.push(start..end);
            self.picture.put(column, y, "┬", Ink::Line);
            let ink = if point.is_own { Ink::Active } else { Ink::Plain };
            self.picture.put(start, y + usize::from(self.is_roomy), &label, ink);
        }
    }

    /// The axis's title at its end, and before it the key to the problem's own point, if both fit.
    fn draw_footer(&mut self) {
        let y = self.rows.end + 1 + usize::from(self.is_roomy);
        let title = self.look.text(&self.axes.title);
        let start = self.width.saturating_sub(width(&title));
        self.picture.put(start, y, &title, Ink::Heading);

        let key = format!("{} {}", self.signs.own, self.look.text(&say::own()));
        let has_own = self.plot.points.iter().any(|point| point.is_own);
        if has_own && let Some(latest) = start.checked_sub(width(&key) + 2) {
            self.picture.put(latest.min(self.axis + 2), y, &key, Ink::Faint);
        }
    }

    /// Joins the heights, one for each point, with straight lines.
    fn trace(&mut self, heights: &[f64], sign: &str, ink: Ink) {
        for index in 1..heights.len() {
            let [left, right] = [index - 1, index].map(|point| self.column(point) as f64);
            let [from, to] = [index - 1, index].map(|point| self.level(self.axes.up(heights[point])));
            let steps = (right - left).max((to - from).abs()).ceil().max(1.0);
            for step in 0..=steps as usize {
                let along = step as f64 / steps;
                let x = left + along * (right - left);
                let y = from + along * (to - from);
                self.picture.put(x.round() as usize, y.round() as usize, sign, ink);
            }
        }
    }

    fn draw_baseline(&mut self, baseline: &Baseline) {
        let y = self.row(baseline.heights[0]);
        if baseline.heights.iter().all(|&height| self.row(height) == y) {
            self.picture.put(self.axis + 1, y, &self.signs.baseline.repeat(self.width - self.axis - 1), Ink::Line);
        }
    }

    fn draw_curve(&mut self) {
        let heights: Vec<f64> = self.plot.points.iter().map(|point| point.y).collect();
        self.trace(&heights, self.signs.link, Ink::Faint);
        // Over the links, which would hide it just where the curve comes close.
        if let Some(baseline) = &self.plot.baseline {
            self.trace(&baseline.heights, self.signs.baseline, Ink::Line);
        }
        for index in self.plot.by_importance().into_iter().rev() {
            let point = self.plot.points[index];
            let (sign, ink) = if point.is_own { (self.signs.own, Ink::Active) } else { (self.signs.point, Ink::Plain) };
            self.picture.put(self.column(index), self.row(point.y), sign, ink);
        }
    }

    /// On the line itself, or else as a key in the nearest free space.
    fn label_baseline(&mut self, baseline: &Baseline) -> bool {
        let label = self.look.text(&baseline.label);
        let key = format!(" {} {label} ", self.signs.baseline.repeat(2));
        if self.rows.start > 0 {
            self.picture.put(self.width.saturating_sub(width(&key) - 1), 0, key.trim_end(), Ink::Plain);
            return true;
        }
        let line = self.row(baseline.heights[0]);
        if self.write_over(self.signs.baseline, line, &format!(" {label} ")) {
            return true;
        }
        let mut rows: Vec<usize> = self.rows.clone().collect();
        rows.sort_by_key(|row| row.abs_diff(line));
        rows.into_iter().any(|y| self.write_over(" ", y, &key))
    }

    /// Writes `text` in the first stretch of a row that holds only `sign`, and leaves one of them at each end.
    fn write_over(&mut self, sign: &str, y: usize, text: &str) -> bool {
        let length = width(text) + 2;
        let is_free = |start: &usize| (*start..start + length).all(|x| sign.starts_with(self.picture.at(x, y)));
        let Some(start) = (self.axis + 1..=self.width.saturating_sub(length)).find(is_free) else { return false };
        self.picture.put(start + 1, y, text, Ink::Plain);
        true
    }
}
