//! A figure in SVG: inside a page, or as a file of its own.

use super::block::with_line_feeds;
use super::mathml::escape;
use super::scene::{Anchor, Point, Scene, Shape, rounded};
use crate::lang::{Lang, Text};
use crate::trace::{Cell, Emphasis, Pane};

pub(super) const STYLE: &str = include_str!("figure.css");

pub(super) fn class(emphasis: Emphasis) -> &'static str {
    ["", " class=\"active\"", " class=\"faint\"", " class=\"excluded\""][emphasis as usize]
}

/// For a page, which has the style.
pub(super) fn element(scene: &Scene, title: &Text, lang: Lang) -> String {
    const EMS_TO_A_UNIT: f64 = 0.48;
    let width = rounded(scene.size().0 * EMS_TO_A_UNIT);
    format!("<svg {} style=\"width:{width}em\">\n{}</svg>\n", frame(scene, title, lang), shapes(scene, lang))
}

pub(super) fn file(pane: &Pane, lang: Lang) -> String {
    const PIXELS_TO_A_UNIT: f64 = 9.0;
    let scene = Scene::of(&pane.view, lang);
    let (width, height) = scene.size();
    let (left, top) = scene.bounds[0];
    let size = |scale: f64| format!("width=\"{}\" height=\"{}\"", rounded(width * scale), rounded(height * scale));
    [
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".to_owned(),
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" {} {}",
            frame(&scene, &pane.title, lang),
            size(PIXELS_TO_A_UNIT)
        ),
        format!(" font-family=\"Times New Roman, Times, serif\">\n<style>\n{}</style>\n", with_line_feeds(STYLE)),
        // Dark slides would hide the lines.
        format!("<rect x=\"{}\" y=\"{}\" {} style=\"fill:#fff\"/>\n", rounded(left), rounded(top), size(1.0)),
        shapes(&scene, lang),
        "</svg>\n".to_owned(),
    ]
    .concat()
}

fn frame(scene: &Scene, title: &Text, lang: Lang) -> String {
    let title = characters(title, lang);
    format!("role=\"img\" aria-label=\"{title}\" viewBox=\"{} {}\"", point(scene.bounds[0]), point(scene.size()))
}

/// XML has no way at all to write the last two code points of the basic plane.
fn characters(text: &Text, lang: Lang) -> String {
    escape(&text.to_string(lang)).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

fn point((x, y): Point) -> String {
    format!("{} {}", rounded(x), rounded(y))
}

fn shapes(scene: &Scene, lang: Lang) -> String {
    scene.shapes.iter().map(|shape| one_shape(shape, lang) + "\n").collect()
}

fn one_shape(shape: &Shape, lang: Lang) -> String {
    match shape {
        Shape::Line { from, to, emphasis } => {
            format!("<path{} d=\"M{}L{}\"/>", class(*emphasis), point(*from), point(*to))
        }
        Shape::Arrow { points, emphasis } => arrow(*points, *emphasis),
        Shape::Block { corner, size, emphasis } => {
            let [x, y, width, height] = [corner.0, corner.1, size.0, size.1].map(rounded);
            format!("<rect{} x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>", class(*emphasis))
        }
        Shape::Circle { centre, radius, emphasis } => {
            let [x, y, radius] = [centre.0, centre.1, *radius].map(rounded);
            format!("<circle{} cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"/>", class(*emphasis))
        }
        Shape::Label { at, anchor, cell, small } => label(*at, *anchor, cell, *small, lang),
    }
}

fn arrow(points: [Point; 4], emphasis: Emphasis) -> String {
    let [.., before, tip] = points;
    let heading = (tip.1 - before.1).atan2(tip.0 - before.0);
    let barb = |angle: f64| point((tip.0 - 1.3 * angle.cos(), tip.1 - 1.3 * angle.sin()));
    let [left, right] = [heading - 0.4, heading + 0.4].map(barb);
    let [from, a, b, to] = points.map(point);
    format!("<path{} d=\"M{from}C{a} {b} {to}M{left}L{to}L{right}\"/>", class(emphasis))
}

/// Small text may lie over a line, so a thick white copy goes under it.
fn label((x, y): Point, anchor: Anchor, cell: &Cell, is_small: bool, lang: Lang) -> String {
    let anchor = ["start", "middle", "end"][anchor as usize];
    let size = if is_small { 1.6 } else { 1.9 };
    let place = format!(
        "x=\"{}\" y=\"{}\" text-anchor=\"{anchor}\" font-size=\"{size}\"",
        rounded(x),
        rounded(y + 0.33 * size)
    );
    let words = characters(&cell.text, lang);
    let halo = if is_small {
        format!("<text class=\"halo\" aria-hidden=\"true\" {place}>{words}</text>")
    } else {
        String::new()
    };
    format!("{halo}<text{} {place}>{words}</text>", class(cell.emphasis))
}
