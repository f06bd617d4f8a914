//! A state graph, with its states one under another.

use super::look::{Look, width};
use super::picture::{Ink, Picture};
use crate::trace::{Arrow, Emphasis, Graph};

pub(super) fn draw(graph: &Graph, look: Look) -> Picture {
    let is_small = graph.is_whole && graph.states.len() <= Graph::MOST_STATES_IN_TEXT;
    if is_small { with_lanes(graph, look) } else { as_fans(graph, look) }
}

/// Each arrow has a row, and ends in the name of its target, so that no two lines cross.
fn as_fans(graph: &Graph, look: Look) -> Picture {
    let name = |state: usize| format!("({})", look.text(&graph.states[state].text));
    let widest = |width_of: &dyn Fn(&Arrow) -> usize| graph.arrows.iter().map(width_of).max().unwrap_or(0);
    let fork = 2 + widest(&|arrow| width(&name(arrow.from)));
    let label_start = fork + 3;
    let head = label_start + widest(&|arrow| width(&look.text(&arrow.label.text))) + 2;

    let mut picture = Picture::new(look);
    let mut y = 0;
    for fan in graph.arrows.chunk_by(|a, b| a.from == b.from) {
        let state = &graph.states[fan[0].from];
        picture.put(0, y, Picture::sign(state.emphasis), Ink::from(state));
        let name_end = picture.put(1, y, &name(fan[0].from), Ink::from(state));
        picture.put(name_end, y, &"─".repeat(fork - name_end), Ink::Line);
        for (index, Arrow { to, label, .. }) in fan.iter().enumerate() {
            let is_active = label.emphasis == Emphasis::Active;
            picture.put(fork, y, branch(index, fan.len()), Ink::Line);
            picture.put(label_start - 1, y, Picture::sign(label.emphasis), Ink::from(label));
            let label_end = picture.put(label_start, y, &look.text(&label.text), Ink::from(label));
            let shaft = "─".repeat(head - label_end - 1) + "▶";
            let tip = picture.put(label_end + 1, y, &shaft, if is_active { Ink::Active } else { Ink::Line });
            picture.put(tip + 1, y, &name(*to), if is_active { Ink::Active } else { Ink::Plain });
            y += 1;
        }
    }
    picture
}

/// How one of so many arrows leaves their state.
fn branch(index: usize, arrows: usize) -> &'static str {
    let is_first = index == 0;
    let is_last = index + 1 == arrows;
    match (is_first, is_last) {
        (true, true) => "──",
        (true, false) => "┬─",
        (false, false) => "├─",
        (false, true) => "╰─",
    }
}

/// Each state has a lane, for the arrows that lead there.
fn with_lanes(graph: &Graph, look: Look) -> Picture {
    let (mut picture, arrows) = (Picture::new(look), graph.merged_arrows());
    // The row and the end of each state's name, and of each arrow's label.
    let (mut heads, mut tails, mut y) = (Vec::new(), Vec::new(), 0);
    for (from, state) in graph.states.iter().enumerate() {
        picture.put(0, y, Picture::sign(state.emphasis), Ink::from(state));
        heads.push((y, picture.put(1, y, &format!("({})", look.text(&state.text)), Ink::from(state))));
        let own: Vec<_> = arrows.iter().filter(|arrow| arrow.from == from).collect();
        for (index, arrow) in own.iter().enumerate() {
            y += 1;
            picture.put(2, y, if index + 1 == own.len() { "╰─" } else { "├─" }, Ink::Line);
            picture.put(3, y, Picture::sign(arrow.label.emphasis), Ink::from(&arrow.label));
            let label = look.text(&arrow.label.text) + if arrow.to == from { " ↺" } else { "" };
            picture.put(4, y, &label, Ink::from(&arrow.label));
            tails.extend(
                (arrow.to != from).then(|| (y, 4 + width(&label), arrow.to, arrow.label.emphasis == Emphasis::Active)),
            );
        }
        y += 1;
    }
    let mut lane = picture.size().0 + 1;
    let mut lanes = Vec::new();
    for (to, &(head, start)) in heads.iter().enumerate() {
        let sources: Vec<_> = tails.iter().filter(|tail| tail.2 == to).collect();
        if sources.is_empty() {
            continue;
        }
        lane += 2;
        let rows = sources.iter().map(|tail| tail.0).chain([head]);
        let (top, bottom) = (rows.clone().min().unwrap_or(0), rows.max().unwrap_or(0));
        (top..=bottom).for_each(|y| _ = picture.put(lane, y, "│", Ink::Line));
        let is_active = sources.iter().any(|tail| tail.3);
        lanes.extend(
            sources
                .iter()
                .map(|tail| (tail.0, tail.1 + 1, tail.3))
                .chain([(head, start + 1, is_active)])
                .map(|line| (line, lane, top, bottom)),
        );
        picture.put(start, head, "◀", if is_active { Ink::Active } else { Ink::Line });
    }
    // A line passes under the lanes that it crosses.
    for ((y, start, is_active), lane, top, bottom) in lanes {
        let ink = if is_active { Ink::Active } else { Ink::Line };
        for x in start..lane {
            picture.put(x, y, if picture.at(x, y) == ' ' { "─" } else { "" }, ink);
        }
        picture.put(
            lane,
            y,
            if y == top {
                "╮"
            } else if y == bottom {
                "╯"
            } else {
                "┤"
            },
            ink,
        );
    }
    picture
}
