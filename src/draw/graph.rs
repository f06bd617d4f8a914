//! A state graph: the states one under another, and a lane to each for the arrows that lead there.

use super::{Ink, Look, Picture, width};
use crate::trace::{Emphasis, Graph};

pub(super) fn draw(graph: &Graph, look: Look) -> Picture {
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
