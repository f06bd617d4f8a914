//! Sharing an area out among panes, so that as much as possible of each is seen.

use ratatui::layout::Rect;

use super::area::{take_bottom, take_left, take_top};
use crate::draw::{self, Look, Room};
use crate::trace::{Pane, View};

/// The frame, across or down.
const BORDER: usize = 2;
/// More than these are not set side by side.
const MOST_PANES: usize = 4;

/// What a pane needs.
#[derive(Clone)]
pub(super) struct Needs {
    index: usize,
    /// For each of several steps, the sizes at which it can be drawn whole, the best-looking first.
    sizes: Vec<Vec<(usize, usize)>>,
    /// The rows of a tape, which goes along the bottom and may scroll.
    tape_rows: Option<usize>,
    weight: f64,
}

impl Needs {
    /// `steps` holds the panes of several steps of one kind, so that a layout suits them all and need not change
    /// between them. The pane in `focus` counts for most.
    pub(super) fn of(steps: &[Vec<Pane>], focus: usize, look: Look, width: u16) -> Vec<Self> {
        let inside = usize::from(width).saturating_sub(BORDER);
        let mut all = Vec::new();
        for (index, pane) in steps[0].iter().enumerate() {
            let title = draw::width(&look.text(&pane.title)) + 2;
            let sizes_at = |panes: &Vec<Pane>| {
                let sizes = draw::sizes(&panes[index].view, look, inside).into_iter();
                sizes.map(|(columns, rows)| (columns.max(title), rows.max(1))).collect()
            };
            let tape_rows = if let View::Tape(tape) = &pane.view { Some(tape.captions.len()) } else { None };
            let weight = if index == focus { 3.0 } else { 1.0 - 0.05 * index as f64 };
            all.push(Self { index, sizes: steps.iter().map(sizes_at).collect(), tape_rows, weight });
        }
        all
    }

    /// 1 if all of it shows at every step.
    fn share_shown(&self, area: Rect) -> f64 {
        let room = inside(area);
        let best = |sizes: &Vec<(usize, usize)>| sizes.iter().map(|&size| room.shows(size)).fold(0.0, f64::max);
        self.sizes.iter().map(best).sum::<f64>() / self.sizes.len() as f64
    }

    fn worth(&self, area: Rect) -> f64 {
        let room = inside(area);
        if room.width < 8 || room.height < Some(1) {
            return -10.0;
        }
        let mut total = 0.0;
        for sizes in &self.sizes {
            total += sizes.iter().zip(0..).map(|(&size, rank)| worth_of_drawing(room, size, rank)).fold(-2.0, f64::max);
        }
        self.weight * total / self.sizes.len() as f64
    }

    /// The widths, or the heights, at which it is just whole at its largest.
    fn snug_lengths(&self, length: fn(&(usize, usize)) -> usize) -> Vec<usize> {
        let ways = self.sizes.iter().map(Vec::len).max().unwrap_or(0);
        let largest = |way: usize| self.sizes.iter().filter_map(|sizes| sizes.get(way)).map(length).max();
        (0..ways).filter_map(largest).map(|length| length + BORDER).collect()
    }
}

fn inside(area: Rect) -> Room {
    let height = usize::from(area.height).saturating_sub(BORDER);
    Room { width: usize::from(area.width).saturating_sub(BORDER), height: Some(height) }
}

/// Rows may scroll away, as what a step changed is kept in sight. A pane that loses columns is better left out.
fn worth_of_drawing(room: Room, (columns, rows): (usize, usize), rank: u32) -> f64 {
    let height = room.height.unwrap_or(rows);
    let across = (room.width as f64 / columns as f64).min(1.0);
    let down = (height as f64 / rows as f64).min(1.0);
    let shown = if down < 1.0 { 0.2 + 0.6 * down.powf(1.3) } else { 1.0 };
    let worth = if across < 1.0 { 0.5 * shown * across.powi(3) - 0.5 } else { shown };
    let is_a_slit = height < rows.min(4);
    // Width to spare is worth a little, so that it is shared evenly.
    let spare = 0.004 * (room.width as f64 / columns as f64).min(1.2);
    worth + spare - 0.6 * f64::from(is_a_slit) - 0.01 * f64::from(rank)
}

/// An area for each pane. That of a pane which is left out is empty.
#[derive(Clone, Default)]
pub(super) struct Layout {
    pub(super) areas: Vec<Rect>,
    pub(super) worth: f64,
}

impl Layout {
    /// The panes in order, over their tapes. The last ones are left out where the others gain more by it.
    pub(super) fn best(area: Rect, needs: &[Needs], focus: usize) -> Self {
        let mut kept = needs.to_vec();
        let mut best = Self { areas: vec![Rect::default(); needs.len()], worth: f64::MIN };
        loop {
            if kept.iter().filter(|needs| needs.tape_rows.is_none()).count() <= MOST_PANES {
                for with_tapes in [true, false] {
                    let is_wanted = |needs: &&Needs| with_tapes || needs.tape_rows.is_none() || needs.index == focus;
                    let wanted: Vec<&Needs> = kept.iter().filter(is_wanted).collect();
                    let layout = Self::of_all(area, &wanted, needs.len());
                    if layout.worth > best.worth {
                        best = layout;
                    }
                }
            }
            let last = kept.iter().rposition(|needs| needs.tape_rows.is_none() && needs.index != focus);
            match last {
                Some(last) if !best.is_whole(needs) => _ = kept.remove(last),
                _ => return best,
            }
        }
    }

    /// As `best`, in no more rows than it needs.
    pub(super) fn snug(area: Rect, needs: &[Needs], focus: usize) -> Self {
        let mut best = Self::best(area, needs, focus);
        let enough = best.worth - 0.05;
        let mut too_few = 0;
        let mut rows = area.height;
        while rows - too_few > 1 {
            let middle = too_few + (rows - too_few) / 2;
            let shorter = Self::best(Rect { height: middle, ..area }, needs, focus);
            if shorter.worth >= enough && shorter.shows_as_much_as(&best, needs) {
                best = shorter;
                rows = middle;
            } else {
                too_few = middle;
            }
        }
        best
    }

    fn shows_as_much_as(&self, other: &Self, needs: &[Needs]) -> bool {
        needs.iter().all(|own| own.share_shown(self.areas[own.index]) >= own.share_shown(other.areas[own.index]))
    }

    /// A tape may scroll.
    fn is_whole(&self, needs: &[Needs]) -> bool {
        needs.iter().all(|own| match own.tape_rows {
            Some(_) => !self.areas[own.index].is_empty(),
            None => own.share_shown(self.areas[own.index]) == 1.0,
        })
    }

    /// The row under the lowest pane, or the top of `area` if there is none.
    pub(super) fn bottom(&self, area: Rect) -> u16 {
        self.areas.iter().filter(|own| !own.is_empty()).map(|own| own.bottom()).max().unwrap_or(area.y)
    }

    fn of_all(mut area: Rect, needs: &[&Needs], count: usize) -> Self {
        let mut layout = Self { areas: vec![Rect::default(); count], worth: 0.0 };
        let (tapes, others): (Vec<&Needs>, Vec<&Needs>) = needs.iter().partition(|needs| needs.tape_rows.is_some());
        let rows_of_others: usize =
            others.iter().flat_map(|own| own.snug_lengths(|size| size.1).first().copied()).sum();
        for tape in tapes.into_iter().rev() {
            let spare = usize::from(area.height).saturating_sub(rows_of_others);
            let in_one_band = tape.tape_rows.unwrap_or(0) + BORDER;
            let whole = tape.snug_lengths(|size| size.1).into_iter().filter(|&rows| rows <= spare);
            let is_whole = |&rows: &usize| tape.share_shown(Rect { height: rows as u16, ..area }) == 1.0;
            let rows = whole.filter(is_whole).min().unwrap_or(in_one_band);
            let own = if others.is_empty() { take_top(&mut area, rows) } else { take_bottom(&mut area, rows) };
            layout.worth +=
                if usize::from(own.height) < rows { -10.0 } else { tape.weight * (0.6 + 0.1 * tape.share_shown(own)) };
            layout.areas[tape.index] = own;
        }
        let (worth, areas) = cut_among(area, &others);
        layout.worth += worth;
        for (needs, own) in others.iter().zip(areas) {
            layout.areas[needs.index] = own;
        }
        layout
    }
}

/// The best way to cut an area in two, again and again, and what that is worth.
fn cut_among(area: Rect, needs: &[&Needs]) -> (f64, Vec<Rect>) {
    match needs {
        [] => return (0.0, Vec::new()),
        [only] => return (only.worth(area), vec![area]),
        _ => {}
    }
    let mut found = (f64::MIN, vec![area; needs.len()]);
    for count in 1..needs.len() {
        let (before, after) = needs.split_at(count);
        let across = cuts(area.width, before, after, |size| size.0).into_iter().map(|cut| {
            let mut rest = area;
            (take_left(&mut rest, cut), rest)
        });
        let down = cuts(area.height, before, after, |size| size.1).into_iter().map(|cut| {
            let mut rest = area;
            (take_top(&mut rest, cut), rest)
        });
        for (first_area, second_area) in across.chain(down) {
            let (first_worth, first_areas) = cut_among(first_area, before);
            let (second_worth, second_areas) = cut_among(second_area, after);
            if first_worth + second_worth > found.0 {
                found = (first_worth + second_worth, [first_areas, second_areas].concat());
            }
        }
    }
    found
}

/// The places worth trying: in proportion to their number or their needs, and where a pane beside the cut is just whole.
fn cuts(whole: u16, before: &[&Needs], after: &[&Needs], length: fn(&(usize, usize)) -> usize) -> Vec<usize> {
    const THINNEST: usize = BORDER + 1;
    let whole = usize::from(whole);
    let mut cuts = vec![whole * before.len() / (before.len() + after.len())];
    cuts.extend(before.iter().flat_map(|needs| needs.snug_lengths(length)));
    cuts.extend(after.iter().flat_map(|needs| needs.snug_lengths(length)).filter_map(|own| whole.checked_sub(own)));
    if let ([first], [second]) = (before, after)
        && let (Some(first), Some(second)) = (first.snug_lengths(length).first(), second.snug_lengths(length).first())
    {
        cuts.push(whole * first / (first + second));
    }
    cuts.retain(|&cut| cut >= THINNEST && cut + THINNEST <= whole);
    cuts.sort_unstable();
    cuts.dedup();
    cuts
}
