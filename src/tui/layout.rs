//! Sharing an area out among panes, so that as much as possible of each is seen.

use ratatui::layout::Rect;

use super::paint::{take_bottom, take_left, take_top};
use crate::draw::{self, Look, Room};
use crate::trace::{Pane, View};

/// For each of several steps, the sizes at which a pane can be drawn whole.
type Needs = Vec<Vec<(usize, usize)>>;

/// The most evenly spaced places tried for one cut.
const CUTS: usize = 30;

/// Tapes go along the bottom, and the other panes in order above them. `steps` holds the panes of several steps of
/// one kind, so that a layout suits them all and need not change between them.
pub(super) fn arrange(mut area: Rect, steps: &[Vec<Pane>], look: Look) -> Vec<Rect> {
    let panes = &steps[0];
    let mut areas = vec![Rect::default(); panes.len()];
    let is_tape = |index: &usize| matches!(panes[*index].view, View::Tape(_));
    let (tapes, others): (Vec<usize>, Vec<usize>) = (0..panes.len()).partition(is_tape);
    for &index in tapes.iter().rev() {
        if let View::Tape(tape) = &panes[index].view {
            let rows = tape.captions.len() + 2;
            areas[index] = if others.is_empty() { take_top(&mut area, rows) } else { take_bottom(&mut area, rows) };
        }
    }
    let inside = usize::from(area.width).saturating_sub(2);
    let needs: Vec<Needs> = others
        .iter()
        .map(|&index| steps.iter().map(|panes| draw::sizes(&panes[index].view, look, inside)).collect())
        .collect();
    others.into_iter().zip(best(area, &needs, true).1).for_each(|(index, own)| areas[index] = own);
    areas
}

fn worth(area: Rect, needs: &Needs) -> f64 {
    let [width, height] = [area.width, area.height].map(|length| usize::from(length).saturating_sub(2));
    let room = Room { width, height: Some(height) };
    // Room to spare is worth a little, so that it is shared evenly; a drawing that comes first looks better.
    let spare = |(columns, rows): (usize, usize)| {
        ((width as f64 / columns.max(16) as f64).sqrt() + 0.3 * (height as f64 / rows.max(4) as f64).sqrt()).min(2.5)
    };
    let of_step = |sizes: &Vec<(usize, usize)>| {
        sizes
            .iter()
            .zip(0..)
            .map(|(&size, rank)| room.shows(size).powf(1.3) + 0.01 * spare(size) - 0.015 * f64::from(rank))
            .fold(0.0, f64::max)
    };
    if width < 10 || height < 2 { -1.0 } else { needs.iter().map(of_step).sum::<f64>() / needs.len() as f64 }
}

/// The best way to cut an area, again and again, among panes. The one that `leads` counts for more.
fn best(area: Rect, needs: &[Needs], leads: bool) -> (f64, Vec<Rect>) {
    if needs.len() < 2 {
        return (needs.first().map_or(0.0, |needs| worth(area, needs) * if leads { 1.5 } else { 1.0 }), vec![area]);
    }
    let mut found = (f64::MIN, vec![area; needs.len()]);
    // Besides even steps, the cuts at which the first or the last pane is just wide enough at its last step.
    let widths = |needs: &Needs| needs.last().into_iter().flatten().map(|size| size.0 + 2).collect::<Vec<_>>();
    let last =
        widths(&needs[needs.len() - 1]).into_iter().filter_map(|width| usize::from(area.width).checked_sub(width));
    let snug: Vec<usize> = widths(&needs[0]).into_iter().chain(last).collect();
    for (length, take, snug) in
        [(area.width, take_left as fn(&mut Rect, usize) -> Rect, snug), (area.height, take_top, Vec::new())]
    {
        let even = (0..=usize::from(length)).step_by(usize::from(length).div_ceil(CUTS).max(1));
        for (cut, count) in even.chain(snug).flat_map(|cut| (1..needs.len()).map(move |count| (cut, count))) {
            let mut rest = area;
            let (first, second) =
                (best(take(&mut rest, cut), &needs[..count], leads), best(rest, &needs[count..], false));
            if first.0 + second.0 > found.0 {
                found = (first.0 + second.0, [first.1, second.1].concat());
            }
        }
    }
    found
}
