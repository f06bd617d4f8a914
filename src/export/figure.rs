//! One figure of a solution, alone.

use super::style::Style;
use super::text::Plain;
use super::{svg, tikz};
use crate::exercise::search::key_words;
use crate::lang::{Joint, Lang, Text, commands as say, common};
use crate::trace::{Chapter, Pane, Solution, View};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FigureFormat {
    Text,
    Svg,
    Tikz,
}

/// `step` counts from 1 through all the chapters. Without it, figures are as a handout has them.
pub(crate) fn choose(solution: &Solution, step: Option<usize>, name: Option<&str>) -> Result<Pane, Text> {
    match step {
        Some(number) => among(at_step(solution, number)?, name),
        None => among(finished(solution), name),
    }
}

/// The one that is named, or else the first.
pub(crate) fn among(mut panes: Vec<Pane>, name: Option<&str>) -> Result<Pane, Text> {
    if panes.is_empty() {
        return Err(say::no_figure());
    }
    let Some(name) = name else { return Ok(panes.swap_remove(0)) };
    match find(&panes, name) {
        Some(index) => Ok(panes.swap_remove(index)),
        None => {
            let mut titles: Vec<Text> = Vec::new();
            for title in panes.iter().map(|pane| common::quoted(&pane.title)) {
                if !titles.iter().any(|listed| listed.reads_as(&title)) {
                    titles.push(title);
                }
            }
            Err(say::no_such_pane(Text::excerpt(name), Text::List(titles, Joint::Comma)))
        }
    }
}

fn at_step(solution: &Solution, number: usize) -> Result<Vec<Pane>, Text> {
    let mut at = number - 1;
    for chapter in &solution.chapters {
        if at < chapter.steps() {
            return Ok(chapter.views(at));
        }
        at -= chapter.steps();
    }
    Err(say::no_such_step(number, number - 1 - at))
}

/// The main one comes first: the first tree, nest of intervals or graph, if there is one.
fn finished(solution: &Solution) -> Vec<Pane> {
    let mut panes: Vec<Pane> =
        solution.chapters.iter().flat_map(|chapter| finished_chapter(chapter.as_ref())).collect();
    let is_drawn = |pane: &Pane| matches!(pane.view, View::Forest(_) | View::Intervals(_) | View::Graph(_));
    if let Some(main) = panes.iter().position(is_drawn) {
        panes[..=main].rotate_right(1);
    }
    panes
}

/// The views of its last step, then its other figures. Where a handout has the same one, it is more nearly whole.
fn finished_chapter(chapter: &dyn Chapter) -> Vec<Pane> {
    let mut figures = chapter.figures();
    let mut panes = Vec::new();
    for view in chapter.views(chapter.steps() - 1) {
        let same = figures.iter().position(|figure| figure.title.reads_as(&view.title));
        panes.push(same.map_or(view, |index| figures.remove(index)).at_rest());
    }
    panes.extend(figures);
    panes
}

/// By its whole title in either language, else by some of its words, else by its kind.
fn find(panes: &[Pane], name: &str) -> Option<usize> {
    let wanted = key_words(name);
    if wanted.is_empty() {
        return None;
    }
    let titles = |pane: &Pane| Lang::ALL.map(|lang| key_words(&pane.title.to_string(lang)));
    let is_titled = |pane: &Pane| titles(pane).contains(&wanted);
    let has_words = |pane: &Pane| titles(pane).iter().any(|title| wanted.iter().all(|word| title.contains(word)));
    let is_of_kind = |pane: &Pane| key_words(kind(&pane.view)) == wanted;
    panes.iter().position(is_titled).or(panes.iter().position(has_words)).or(panes.iter().position(is_of_kind))
}

fn kind(view: &View) -> &'static str {
    match view {
        View::Table(_) => "table",
        View::Forest(_) => "tree",
        View::Tape(_) => "tape",
        View::Intervals(_) => "intervals",
        View::Bars(_) => "bars",
        View::Graph(_) => "graph",
        View::Plot(_) => "plot",
    }
}

pub(crate) fn alone(pane: &Pane, format: FigureFormat, style: Style) -> String {
    match format {
        FigureFormat::Text => Plain(style).figures(std::slice::from_ref(pane)).trim_end().to_owned() + "\n",
        FigureFormat::Svg => svg::file(pane, style.look.lang),
        FigureFormat::Tikz => tikz::snippet(pane, style.look.lang),
    }
}
