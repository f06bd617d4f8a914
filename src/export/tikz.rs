//! A figure in TikZ: inside a handout, or as a snippet that needs nothing of our preamble.

use super::block::with_line_feeds;
use super::scene::{Point, Scene, Shape, rounded};
use super::tex_text::one_line;
use crate::lang::Lang;
use crate::trace::{Cell, Emphasis, Pane};

/// The colour and the styles that pictures use.
pub(super) const SETTINGS: &str = include_str!("figure.tex");

fn style(emphasis: Emphasis) -> &'static str {
    ["plain", "marked", "faint", "excluded"][emphasis as usize]
}

pub(super) fn cell(cell: &Cell, lang: Lang) -> String {
    let text = one_line(&cell.text, lang);
    match cell.emphasis {
        _ if text.is_empty() => text,
        Emphasis::Plain => text,
        Emphasis::Active => format!("\\textcolor{{accent}}{{\\textbf{{{text}}}}}"),
        Emphasis::Faint => format!("\\textcolor{{black!55}}{{{text}}}"),
        Emphasis::Excluded => format!("\\textcolor{{black!55}}{{$\\times${text}}}"),
    }
}

/// `label` sets the text of a node.
pub(super) fn picture(scene: &Scene, label: impl Fn(&Cell) -> String) -> String {
    // TeX's lengths end near 16,000 points, so a huge figure is drawn to a smaller scale.
    let (width, height) = scene.size();
    let scale = (2500.0 / width.max(height)).min(1.0);
    let point = |(x, y): Point| format!("({},{})", rounded(x * scale), rounded(y * scale));
    let mut picture = "\\begin{tikzpicture}[figure]\n".to_owned();
    for shape in &scene.shapes {
        picture += &match shape {
            Shape::Line { from, to, emphasis } => {
                format!("\\draw[{}] {} -- {};\n", style(*emphasis), point(*from), point(*to))
            }
            Shape::Arrow { points, emphasis } => {
                let [from, a, b, to] = points.map(point);
                format!("\\draw[-stealth,{}] {from} .. controls {a} and {b} .. {to};\n", style(*emphasis))
            }
            Shape::Block { corner, size, emphasis } => {
                let strength = if *emphasis == Emphasis::Active { 100 } else { 40 };
                format!("\\fill[accent!{strength}] {} rectangle +{};\n", point(*corner), point(*size))
            }
            Shape::Circle { centre, radius, emphasis } => {
                let radius = rounded(radius / 2.0);
                format!("\\draw[{},fill=white] {} circle[radius={radius}em];\n", style(*emphasis), point(*centre))
            }
            Shape::Label { at, anchor, cell, small } => {
                let anchor = ["west", "center", "east"][*anchor as usize];
                let size = if *small { ",fill=white,font=\\footnotesize" } else { "" };
                format!("\\node[anchor={anchor}{size}] at {} {{{}}};\n", point(*at), label(cell))
            }
        };
    }
    picture + "\\end{tikzpicture}"
}

/// Its settings stay within a group. It defines no command with an argument, which a Beamer frame would refuse.
pub(super) fn snippet(pane: &Pane, lang: Lang) -> String {
    let picture = picture(&Scene::of(&pane.view, lang), |own| in_any_document(cell(own, lang)));
    let template = with_line_feeds(include_str!("snippet.tex"));
    let (before, after) = template.split_once("PICTURE").expect("the template has its place");
    [&before.replace("SETTINGS\n", &with_line_feeds(SETTINGS)), &picture, after].concat()
}

/// LaTeX's first font encoding lacks some signs, and prints others in the place of `<`, `>` and `|`.
fn in_any_document(label: String) -> String {
    let lacking = ["{<}", "{>}", "{|}", "\\textquotedbl", "\\_", "\\{", "\\}", "\\textbackslash"];
    let is_lacking = |c: char| !c.is_ascii() && !"àâçéèêëîïôùûü“”’…".contains(c);
    if label.contains(is_lacking) || lacking.iter().any(|sign| label.contains(sign)) {
        format!("\\fontencoding{{T1}}\\selectfont {label}")
    } else {
        label
    }
}
