//! A figure as shapes, and how trees, bars and graphs become one.

use std::f64::consts::{PI, TAU};

use crate::draw::{Look, Placed, place, width};
use crate::lang::Text;
use crate::trace::{Bar, Cell, Emphasis, Graph, IntervalBar, Node};

pub(crate) type Point = (f64, f64);

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

pub(crate) enum Shape {
    Line {
        from: Point,
        to: Point,
        emphasis: Emphasis,
    },
    /// A Bézier curve that ends in an arrow's head.
    Arrow {
        points: [Point; 4],
        emphasis: Emphasis,
    },
    Block {
        corner: Point,
        size: Point,
        emphasis: Emphasis,
    },
    Circle {
        centre: Point,
        radius: f64,
        emphasis: Emphasis,
    },
    /// Small text stands on a patch of paper, so that it can lie over a line.
    Label {
        at: Point,
        anchor: Anchor,
        cell: Cell,
        small: bool,
    },
}

pub(crate) struct Scene {
    pub(crate) shapes: Vec<Shape>,
    /// The top left and bottom right corners.
    pub(crate) bounds: [Point; 2],
    pub(super) look: Look,
}

/// The width of a page.
pub(super) const PAGE: f64 = 92.0;

impl Scene {
    pub(crate) fn size(&self) -> Point {
        let [corner, end] = self.bounds;
        (end.0 - corner.0, end.1 - corner.1)
    }

    pub(super) fn measure(&self, text: &Text) -> f64 {
        width(&self.look.text(text)) as f64
    }

    fn reach(&mut self, (x, y): Point, margin: Point) {
        let [(left, top), (right, bottom)] = self.bounds;
        self.bounds =
            [(left.min(x - margin.0), top.min(y - margin.1)), (right.max(x + margin.0), bottom.max(y + margin.1))];
    }

    pub(super) fn label(&mut self, at: Point, anchor: Anchor, cell: Cell, small: bool) {
        let half = 0.55 * self.measure(&cell.text);
        self.reach((at.0 + [half, 0.0, -half][anchor as usize], at.1), (half + 0.5, 1.6));
        self.shapes.extend((!cell.text.is_empty()).then_some(Shape::Label { at, anchor, cell, small }));
    }

    pub(super) fn line(&mut self, from: Point, to: Point, emphasis: Emphasis) {
        [from, to].into_iter().for_each(|point| self.reach(point, (0.5, 0.5)));
        self.shapes.push(Shape::Line { from, to, emphasis });
    }

    fn edge(&mut self, from: Point, to: Point, child: &Node) {
        self.line(from, to, child.label.emphasis);
        self.label(
            ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0),
            Anchor::Middle,
            Cell::new(&child.edge, child.label.emphasis),
            true,
        );
    }

    pub(super) fn forest(&mut self, roots: &[Node]) {
        let placed: Vec<Placed> =
            roots.iter().map(|root| place(root, 2, &|node| [self.measure(&node.label.text) as usize + 1, 1])).collect();
        if placed.iter().any(|tree| tree.span().len() as f64 > 1.25 * PAGE) {
            roots.iter().fold(0.0, |y, root| self.across(root, 0.0, y).1);
            return;
        }
        let (mut x, mut y) = (0.0, 0.0);
        for tree in &placed {
            if x > 0.0 && x + tree.span().len() as f64 > PAGE {
                (x, y) = (0.0, self.bounds[1].1 + 3.0);
            }
            self.down(tree, (x - tree.span().start as f64, y));
            x += tree.span().len() as f64 + 3.0;
        }
    }

    fn down(&mut self, placed: &Placed, (x, y): Point) {
        const LEVEL: f64 = 6.4;
        self.label((x, y), Anchor::Middle, placed.node.label.clone(), false);
        for child in &placed.children {
            let at = (x + child.offset as f64, y + LEVEL);
            self.edge((x, y + 1.4), (at.0, at.1 - 1.4), child.node);
            self.down(child, at);
        }
    }

    /// A tree that grows to the right from `x`, with its leaves from `top` down. Gives its root's y, and the next free one.
    fn across(&mut self, node: &Node, x: f64, top: f64) -> (f64, f64) {
        let end = x + 1.1 * self.measure(&node.label.text) + 0.6;
        let mut next = top;
        let children: Vec<f64> = node
            .children
            .iter()
            .map(|child| {
                let (y, after) = self.across(child, end + 5.0, next);
                next = after;
                y
            })
            .collect();
        let y = children.first().zip(children.last()).map_or(top, |(first, last)| (first + last) / 2.0);
        node.children.iter().zip(children).for_each(|(child, to)| self.edge((end, y), (end + 4.6, to), child));
        self.label((x, y), Anchor::Start, node.label.clone(), false);
        (y, next.max(top + 2.9))
    }

    pub(super) fn intervals(&mut self, levels: &[IntervalBar]) {
        const LENGTH: f64 = 52.0;
        const STEP: f64 = 5.6;
        let captions = -levels.iter().map(|level| 1.1 * self.measure(&level.low)).fold(0.0, f64::max) - 4.0;
        for (number, level) in levels.iter().enumerate() {
            let y = number as f64 * STEP;
            if let Some(span) = level.chosen.map(|chosen| &level.parts[chosen].span) {
                self.shapes.push(Shape::Block {
                    corner: (span.start * LENGTH, y - 0.45),
                    size: ((span.end - span.start) * LENGTH, 0.9),
                    emphasis: level.caption.emphasis,
                });
                if levels.get(number + 1).is_some_and(|next| next.is_zoom) {
                    self.line((span.start * LENGTH, y + 0.6), (0.0, y + STEP - 0.6), Emphasis::Faint);
                    self.line((span.end * LENGTH, y + 0.6), (LENGTH, y + STEP - 0.6), Emphasis::Faint);
                }
            }
            self.line((0.0, y), (LENGTH, y), Emphasis::Plain);
            let ends = level.parts.iter().flat_map(|part| [part.span.start, part.span.end]).chain([0.0, 1.0]);
            ends.for_each(|share| self.line((share * LENGTH, y - 0.8), (share * LENGTH, y + 0.8), Emphasis::Plain));
            for (index, part) in level.parts.iter().enumerate() {
                if level.chosen == Some(index) || (part.span.end - part.span.start) * LENGTH > self.measure(&part.label)
                {
                    self.label(
                        ((part.span.start + part.span.end) / 2.0 * LENGTH, y - 1.8),
                        Anchor::Middle,
                        Cell::plain(&part.label),
                        true,
                    );
                }
            }
            for (share, label) in &level.marks {
                self.line((share * LENGTH, y), (share * LENGTH, y + 1.0), Emphasis::Faint);
                self.label((share * LENGTH, y + 2.2), Anchor::Middle, Cell::plain(label), false);
            }
            self.shapes.extend(level.pointer.map(|pointer| Shape::Circle {
                centre: (pointer * LENGTH, y),
                radius: 0.5,
                emphasis: Emphasis::Active,
            }));
            self.label((captions, y), Anchor::End, level.caption.clone(), false);
            self.label((-1.0, y), Anchor::End, Cell::plain(&level.low), false);
            self.label((LENGTH + 1.0, y), Anchor::Start, Cell::plain(&level.high), false);
        }
    }

    pub(super) fn bars(&mut self, bars: &[Bar]) {
        const LENGTH: f64 = 28.0;
        let scale = LENGTH / bars.iter().map(|bar| bar.span.end).fold(f64::MIN_POSITIVE, f64::max).max(1e-300);
        for (bar, y) in bars.iter().zip((0..).map(|index| f64::from(index) * 2.9)) {
            self.label((-1.0, y), Anchor::End, bar.label.clone(), false);
            self.shapes.push(Shape::Block {
                corner: (bar.span.start * scale, y - 0.9),
                size: ((bar.span.end - bar.span.start) * scale, 1.8),
                emphasis: bar.label.emphasis,
            });
            self.label((LENGTH + 1.0, y), Anchor::Start, Cell::new(&bar.value, bar.label.emphasis), false);
        }
    }

    /// The states stand on a circle. An arrow bends to its left, so that two opposite ones keep apart.
    pub(super) fn graph(&mut self, graph: &Graph) {
        let count = graph.states.len() as f64;
        let radius =
            graph.states.iter().map(|state| self.measure(&state.text) / 2.0 + 1.2).fold(2.6, f64::max).min(8.0);
        let ring = if count > 1.0 {
            (if count > 5.0 { 3.0 } else { 4.0 } * radius).max(7.5) / (PI / count).sin()
        } else {
            0.0
        };
        let angle = |state: usize| PI + TAU * state as f64 / count;
        let toward =
            |(x, y): Point, angle: f64, distance: f64| (x + distance * angle.cos(), y + distance * angle.sin());
        let centre = |state: usize| toward((0.0, 0.0), angle(state), ring);
        let mut labels = Vec::new();
        for arrow in graph.merged_arrows() {
            let (from, to) = (centre(arrow.from), centre(arrow.to));
            let heading = (to.1 - from.1).atan2(to.0 - from.0);
            let (leave, enter, pull) = match arrow.from == arrow.to {
                true => (angle(arrow.from) - 0.55, angle(arrow.from) + 0.55, radius + 7.0),
                false => (heading - 0.3, heading + PI + 0.3, radius + (to.0 - from.0).hypot(to.1 - from.1) / 4.0),
            };
            let points = [
                toward(from, leave, radius),
                toward(from, leave, pull),
                toward(to, enter, pull),
                toward(to, enter, radius),
            ];
            points.into_iter().for_each(|point| self.reach(point, (0.0, 0.0)));
            self.shapes.push(Shape::Arrow { points, emphasis: arrow.label.emphasis });
            // Nearer its start than the middle, where arrows across the circle meet.
            let weights = if arrow.from == arrow.to || count < 4.0 {
                [0.125, 0.375, 0.375, 0.125]
            } else {
                [0.343, 0.441, 0.189, 0.027]
            };
            let along = points
                .iter()
                .zip(weights)
                .fold((0.0, 0.0), |sum, (point, weight)| (sum.0 + weight * point.0, sum.1 + weight * point.1));
            let clear = if arrow.from == arrow.to {
                1.2 + 0.45 * self.measure(&arrow.label.text) * angle(arrow.from).cos().abs()
            } else {
                0.0
            };
            labels.push((toward(along, angle(arrow.from), clear), arrow.label));
        }
        labels.into_iter().for_each(|(at, label)| self.label(at, Anchor::Middle, label, true));
        for (index, state) in graph.states.iter().enumerate() {
            self.reach(centre(index), (radius + 0.5, radius + 0.5));
            self.shapes.push(Shape::Circle { centre: centre(index), radius, emphasis: state.emphasis });
            self.label(centre(index), Anchor::Middle, state.clone(), false);
        }
    }
}

/// A coordinate in print. Sines differ between machines only far below two decimals.
pub(crate) fn rounded(value: f64) -> String {
    ((value * 100.0 + 1e-6).round() / 100.0 + 0.0).to_string()
}
