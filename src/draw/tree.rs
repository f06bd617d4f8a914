//! Trees, top-down or sideways.

use std::ops::Range;

use super::{Ink, Look, Picture, width};
use crate::trace::{Emphasis, Node};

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
pub(super) fn top_down(roots: &[Node], look: Look, room: usize) -> Picture {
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
pub(super) fn sideways(roots: &[Node], look: Look) -> Picture {
    let mut picture = Picture::new(look);
    roots.iter().fold(0, |y, root| branch_across(&mut picture, root, 0, y, look));
    picture
}

/// Gives the line after the subtree. The column at `x` is for the node's sign.
fn branch_across(picture: &mut Picture, node: &Node, x: usize, top: usize, look: Look) -> usize {
    picture.put(x, top, Picture::sign(node.label.emphasis), Ink::from(&node.label));
    let fork = picture.put(x + 1, top, &look.text(&node.label.text), Ink::from(&node.label)) + 1;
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
