//! Trees: top-down, sideways or as an outline, and whole or folded.

use std::ops::Range;

use super::folding::{self, Folding};
use super::look::{Look, width};
use super::picture::{Ink, Picture};
use super::room::Room;
use crate::trace::{Emphasis, Node};

/// A forest with no more leaves than this is worked by hand from its drawing, so none of them is ever folded away.
const FEW_LEAVES: usize = 12;

#[derive(Clone, Copy)]
enum Layout {
    TopDown,
    Sideways,
    Outline,
    /// Sideways, with no label on the nodes that are only passed through.
    Bare,
}

impl Layout {
    /// Those that name every node, the best-looking first.
    const LABELLED: [Self; 3] = [Self::TopDown, Self::Sideways, Self::Outline];

    fn draw(self, roots: &[Node], look: Look, room: Room) -> Picture {
        match self {
            Self::TopDown => top_down(roots, look, room.width),
            Self::Sideways => sideways(roots, look),
            Self::Outline => outline(roots, look),
            Self::Bare => sideways(&folding::bare(roots), look),
        }
    }
}

/// The whole forest in each layout. If none of those fits a room that has a height, smaller drawings follow.
pub(super) fn drawings(roots: &[Node], look: Look, room: Room) -> Vec<Picture> {
    let mut drawings: Vec<Picture> = Layout::LABELLED.iter().map(|layout| layout.draw(roots, look, room)).collect();
    // A room of no height only asks what size the whole forest has.
    let is_on_screen = room.height.is_some_and(|height| height > 0);
    if !is_on_screen || drawings.iter().any(|drawing| fits(drawing, room)) {
        return drawings;
    }
    if folding::leaves(roots) <= FEW_LEAVES {
        drawings.push(Layout::Bare.draw(roots, look, room));
    } else {
        drawings.push(folded(roots, look, room));
    }
    drawings
}

fn fits(drawing: &Picture, room: Room) -> bool {
    room.shows(drawing.size()) >= 1.0
}

/// Folds the far subtrees first, then drops the labels along the path, and last the forks at its top.
fn folded(roots: &[Node], look: Look, room: Room) -> Picture {
    let folding = Folding::of(roots);
    let labelled = Layout::LABELLED.iter().filter_map(|&layout| fullest(&folding, layout, look, room));
    // `max_by_key` keeps the last of equals.
    if let Some((_, drawing)) = labelled.rev().max_by_key(|(stage, _)| *stage) {
        return drawing;
    }
    if let Some((_, drawing)) = fullest(&folding, Layout::Bare, look, room) {
        return drawing;
    }
    let mut best = Layout::Bare.draw(&folding.at(0), look, room);
    for shorter in (2..).map_while(|levels| folding::shortened(roots, levels)) {
        let drawing = Layout::Bare.draw(&Folding::of(&shorter).at(0), look, room);
        if room.shows(drawing.size()) > room.shows(best.size()) {
            best = drawing;
        }
        if fits(&best, room) {
            break;
        }
    }
    best
}

/// A stage that fits while the next does not, and its drawing. `None` if even the first is too large.
fn fullest(folding: &Folding, layout: Layout, look: Look, room: Room) -> Option<(usize, Picture)> {
    let drawn = |stage| Some(layout.draw(&folding.at(stage), look, room)).filter(|drawing| fits(drawing, room));
    let mut best = (0, drawn(0)?);
    let mut too_large = folding.stages();
    while best.0 + 1 < too_large {
        let stage = best.0.midpoint(too_large);
        match drawn(stage) {
            Some(drawing) => best = (stage, drawing),
            None => too_large = stage,
        }
    }
    Some(best)
}

/// A node with the column of its middle, relative to its parent's.
pub(crate) struct Placed<'a> {
    pub(crate) node: &'a Node,
    pub(crate) offset: isize,
    pub(crate) children: Vec<Placed<'a>>,
    /// For each depth from here down, the columns taken, relative to this node's middle.
    outline: Vec<Range<isize>>,
}

impl Placed<'_> {
    /// The columns that the whole tree takes.
    pub(crate) fn span(&self) -> Range<isize> {
        self.outline.iter().fold(0..1, |all, level| all.start.min(level.start)..all.end.max(level.end))
    }
}

/// Packs subtrees as closely as their outlines allow. `measure` gives the widths of a node's label and of its edge's.
pub(crate) fn place<'a>(node: &'a Node, gap: isize, measure: &impl Fn(&Node) -> [usize; 2]) -> Placed<'a> {
    let mut children: Vec<Placed> = node.children.iter().map(|child| place(child, gap, measure)).collect();
    let (mut outline, count): (Vec<Range<isize>>, _) = (Vec::new(), children.len());
    for (index, child) in children.iter_mut().enumerate() {
        // The first of several branches has its label on the left, and the others on the right.
        let edge = measure(child.node)[1] as isize;
        let top = &mut child.outline[0];
        *top = if index == 0 && count > 1 { top.start.min(-edge)..top.end } else { top.start..top.end.max(1 + edge) };
        child.offset =
            outline.iter().zip(&child.outline).map(|(taken, level)| taken.end + gap - level.start).max().unwrap_or(0);
        // An even distance lets the parent sit in the very middle.
        child.offset += isize::from(index + 1 == count && child.offset % 2 == 1);
        for (depth, level) in child.outline.iter().enumerate() {
            let end = level.end + child.offset;
            match outline.get_mut(depth) {
                Some(taken) => taken.end = end,
                None => outline.push(level.start + child.offset..end),
            }
        }
    }
    let centre = children.last().map_or(0, |last| last.offset / 2);
    let labelled =
        |child: &&Placed| (child.offset - 1..=child.offset + measure(child.node)[1] as isize).contains(&centre);
    let middle =
        children.iter().take(count.saturating_sub(1)).skip(1).find(labelled).map_or(centre, |child| child.offset);
    children.iter_mut().for_each(|child| child.offset -= middle);
    let label = measure(node)[0].max(1) as isize;
    let own = -(label / 2)..label - label / 2;
    Placed {
        node,
        offset: 0,
        children,
        outline: [own]
            .into_iter()
            .chain(outline.into_iter().map(|level| level.start - middle..level.end - middle))
            .collect(),
    }
}

fn edge_ink(node: &Node) -> Ink {
    if node.label.emphasis == Emphasis::Active { Ink::Active } else { Ink::Line }
}

/// Trees that do not fit side by side go on below.
fn top_down(roots: &[Node], look: Look, room: usize) -> Picture {
    let measure = |node: &Node| [width(&Picture::label(&node.label, look)), width(&look.text(&node.edge))];
    let (mut picture, mut x, mut y) = (Picture::new(look), 1, 0);
    for root in roots {
        let placed = place(root, 2, &measure);
        let span = placed.span();
        if x > 1 && x + span.len() > room {
            (x, y) = (1, picture.size().1 + 1);
        }
        branch_down(&mut picture, &placed, x as isize - span.start, y, look);
        x += span.len() + 3;
    }
    picture
}

fn branch_down(picture: &mut Picture, placed: &Placed, middle: isize, y: usize, look: Look) {
    let label = Picture::label(&placed.node.label, look);
    picture.put(middle as usize - width(&label) / 2, y, &label, Ink::from(&placed.node.label));
    let (Some(first), Some(last)) = (placed.children.first(), placed.children.last()) else { return };
    let column = |offset: isize| (middle + offset) as usize;
    picture.put(column(first.offset), y + 1, &"─".repeat((last.offset - first.offset) as usize), Ink::Line);
    picture.put(column(0), y + 1, "┴", Ink::Line);
    for child in &placed.children {
        let (edge, is_first, is_last) =
            (look.text(&child.node.edge), child.offset == first.offset, child.offset == last.offset);
        let corner = match (is_first, is_last) {
            (true, true) => "│",
            (true, _) => "╭",
            (_, true) => "╮",
            _ if child.offset == 0 => "┼",
            _ => "┬",
        };
        picture.put(column(child.offset), y + 1, corner, Ink::Line);
        picture.put(
            if is_first && !is_last { column(child.offset) - width(&edge) } else { column(child.offset) + 1 },
            y + 1,
            &edge,
            edge_ink(child.node),
        );
        branch_down(picture, child, middle + child.offset, y + 2, look);
    }
}

/// A line for each leaf.
fn sideways(roots: &[Node], look: Look) -> Picture {
    let mut picture = Picture::new(look);
    roots.iter().fold(0, |y, root| branch_across(&mut picture, root, 0, y, look));
    picture
}

/// Gives the line after the subtree. The column at `x` is for the node's sign.
fn branch_across(picture: &mut Picture, node: &Node, x: usize, top: usize, look: Look) -> usize {
    let is_bare = node.label.text.is_empty() && !node.children.is_empty();
    let fork = if is_bare { x } else { put_label(picture, node, x, top, look) + 1 };
    let edges: Vec<String> = node.children.iter().map(|child| look.text(&child.edge)).collect();
    let (widest, mut y) = (edges.iter().map(|edge| width(edge)).max().unwrap_or(0), top);
    for (index, (child, edge)) in node.children.iter().zip(&edges).enumerate() {
        let is_last = index + 1 == edges.len();
        picture.put(fork, y, [["├", "╰"], ["┬", "─"]][usize::from(index == 0)][usize::from(is_last)], Ink::Line);
        picture.put(fork + 1, y, &"─".repeat(widest + 1), Ink::Line);
        picture.put(fork + 1, y, edge, edge_ink(child));
        let end = branch_across(picture, child, fork + widest + 2, y, look);
        (y + 1..end).filter(|_| !is_last).for_each(|line| _ = picture.put(fork, line, "│", Ink::Line));
        y = end;
    }
    y.max(top + 1)
}

/// The column at `x` is for the node's sign. Gives the column after the label.
fn put_label(picture: &mut Picture, node: &Node, x: usize, y: usize, look: Look) -> usize {
    picture.put(x, y, Picture::sign(node.label.emphasis), Ink::from(&node.label));
    picture.put(x + 1, y, &look.text(&node.label.text), Ink::from(&node.label))
}

/// A line for each node, so that a deep tree with long labels stays narrow.
fn outline(roots: &[Node], look: Look) -> Picture {
    let mut picture = Picture::new(look);
    roots.iter().fold(0, |y, root| branch_below(&mut picture, root, 0, y, look));
    picture
}

/// Gives the line after the subtree.
fn branch_below(picture: &mut Picture, node: &Node, x: usize, top: usize, look: Look) -> usize {
    put_label(picture, node, x, top, look);
    let fork = x + 1;
    let mut y = top + 1;
    for (index, child) in node.children.iter().enumerate() {
        let is_last = index + 1 == node.children.len();
        picture.put(fork, y, if is_last { "╰" } else { "├" }, Ink::Line);
        let after_edge = picture.put(fork + 1, y, &look.text(&child.edge), edge_ink(child));
        let end = branch_below(picture, child, after_edge, y, look);
        if !is_last {
            for line in y + 1..end {
                picture.put(fork, line, "│", Ink::Line);
            }
        }
        y = end;
    }
    y
}

#[cfg(test)]
mod tests;
