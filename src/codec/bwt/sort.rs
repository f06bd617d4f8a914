//! Sorting a text's rotations by induced sorting of suffixes (Nong, Zhang and Chan, 2009).
//!
//! A suffix is "small" if it sorts before the next one, and the leftmost of each run of small ones is a seed. The seeds
//! are sorted first, by recursion on the stretches of text between them, and the order of all others follows.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::math::watch;

/// Set on a suffix's start if the suffix before it is small, so that a scan reads the text only where it has work.
const AFTER_SMALL: u32 = 1 << 31;
const BATCH: usize = 256;

/// The text is read at random, so it is kept in the narrowest type that will do.
trait Letter: Copy + Ord + Hash + Into<u32> {}

impl<T: Copy + Ord + Hash + Into<u32>> Letter for T {}

/// Where the rotations start, in sorted order, and how many times each distinct rotation comes.
pub(super) fn rotations(text: &[u32], symbols: usize) -> (Vec<u32>, usize) {
    // The suffixes of the least rotation sort as its rotations do.
    let (least, period) = least_rotation(text);
    let mut order = narrowed(text[least..].iter().chain(&text[..least]).copied(), symbols);
    let (least, rest) = (least as u32, (text.len() - least) as u32);
    order.iter_mut().for_each(|start| *start = if *start < rest { *start + least } else { *start - rest });
    (order, text.len() / period)
}

/// The last symbol of each rotation.
pub(super) fn last_column(text: &[u32], symbols: usize, order: &[u32]) -> Vec<u32> {
    fn gather<T: Letter>(text: &[T], order: &[u32]) -> Vec<u32> {
        order.iter().map(|&start| text[(start as usize).checked_sub(1).unwrap_or(text.len() - 1)].into()).collect()
    }
    match symbols {
        ..=0x100 => gather(&text.iter().map(|&symbol| symbol as u8).collect::<Vec<_>>(), order),
        _ => gather(text, order),
    }
}

/// Where the least rotation starts, and the text's period, by Duval's factorisation of the text read twice.
fn least_rotation(text: &[u32]) -> (usize, usize) {
    let at = |index: usize| text[if index < text.len() { index } else { index - text.len() }];
    let (mut start, mut found) = (0, (0, 1));
    while start < text.len() {
        let (mut behind, mut ahead) = (start, start + 1);
        while ahead < 2 * text.len() && at(behind) <= at(ahead) {
            behind = if at(behind) < at(ahead) { start } else { behind + 1 };
            ahead += 1;
        }
        found = (start, ahead - behind);
        while start <= behind {
            start += ahead - behind;
        }
    }
    found
}

fn narrowed(text: impl Iterator<Item = u32>, symbols: usize) -> Vec<u32> {
    match symbols {
        0..=0x100 => suffixes(&text.map(|symbol| symbol as u8).collect::<Vec<_>>(), symbols),
        0x101..=0x1_0000 => suffixes(&text.map(|symbol| symbol as u16).collect::<Vec<_>>(), symbols),
        _ => suffixes(&text.collect::<Vec<_>>(), symbols),
    }
}

fn suffixes<T: Letter>(text: &[T], symbols: usize) -> Vec<u32> {
    let (mut seeds, mut is_small) = (Vec::new(), false);
    for index in (1..text.len()).rev() {
        watch::checkpoint_at(index);
        let before = text[index - 1] < text[index] || (text[index - 1] == text[index] && is_small);
        seeds.extend((is_small && !before).then_some(index as u32));
        is_small = before;
    }
    seeds.reverse();
    let mut bounds = vec![0u32; symbols + 1];
    text.iter().for_each(|&symbol| bounds[symbol.into() as usize + 1] += 1);
    (0..symbols).for_each(|symbol| bounds[symbol + 1] += bounds[symbol]);
    let (ranks, count) = rank_few(text, &seeds, seeds.len() / 32).unwrap_or_else(|| rank_many(text, &bounds, &seeds));
    let mut sorted = vec![0; seeds.len()];
    match count == seeds.len() {
        true => ranks.into_iter().zip(seeds).for_each(|(rank, start)| sorted[rank as usize] = start),
        false => sorted = narrowed(ranks.into_iter(), count).into_iter().map(|index| seeds[index as usize]).collect(),
    }
    let (mut order, _) = induce(text, &bounds, &sorted);
    order.iter_mut().for_each(|start| *start &= !AFTER_SMALL);
    order
}

/// The rank of each stretch from one seed to the next, and how many differ. A natural text has few, which are quick to
/// gather and compare. `None` if there are more than `most`.
fn rank_few<T: Letter>(text: &[T], seeds: &[u32], most: usize) -> Option<(Vec<u32>, usize)> {
    let (mut numbers, mut ranks) = (FxHashMap::default(), Vec::with_capacity(seeds.len()));
    for pair in seeds.windows(2) {
        watch::checkpoint_at(ranks.len());
        let next = Some(numbers.len()).filter(|&count| count < most)? as u32;
        ranks.push(*numbers.entry(&text[pair[0] as usize..=pair[1] as usize]).or_insert(next));
    }
    let last = numbers.len() as u32;
    let mut distinct: Vec<(&[T], u32)> = numbers.into_iter().collect();
    distinct.push((&text[*seeds.last()? as usize..], last));
    ranks.push(last);
    // A stretch sorts after those that it begins, as it ends on a small suffix; but the last one ends with the text.
    let end = |number: u32| [if number == last { 0 } else { u32::MAX }];
    let raised = |&symbol: &T| symbol.into() + 1;
    distinct
        .sort_unstable_by(|a, b| a.0.iter().map(raised).chain(end(a.1)).cmp(b.0.iter().map(raised).chain(end(b.1))));
    let mut rank_of = vec![0; distinct.len()];
    distinct.iter().zip(0..).for_each(|(&(_, number), rank)| rank_of[number as usize] = rank);
    ranks.iter_mut().for_each(|number| *number = rank_of[*number as usize]);
    Some((ranks, distinct.len()))
}

/// The same for any number of them: inducing from the seeds in any order sorts their stretches.
fn rank_many<T: Letter>(text: &[T], bounds: &[u32], seeds: &[u32]) -> (Vec<u32>, usize) {
    let (order, small_from) = induce(text, bounds, seeds);
    let small = small_from.iter().zip(&bounds[1..]).flat_map(|(&start, &end)| &order[start as usize..end as usize]);
    let by_stretch: Vec<u32> = small.copied().filter(|start| (1..AFTER_SMALL).contains(start)).collect();
    // A stretch's length, then its rank, is kept at half its start: no two start side by side. The last one is like
    // no other, and has no length.
    let mut names = order;
    seeds.windows(2).for_each(|pair| names[pair[0] as usize / 2] = pair[1] - pair[0] + 1);
    seeds.last().into_iter().for_each(|&start| names[start as usize / 2] = 0);
    let (mut count, mut before) = (0, &text[..0]);
    for batch in by_stretch.chunks(BATCH) {
        watch::checkpoint();
        fetch(text, batch.iter().copied());
        fetch(&names, batch.iter().map(|start| start / 2));
        for &start in batch {
            let name = &mut names[start as usize / 2];
            let this = &text[start as usize..][..*name as usize];
            count += usize::from(this.is_empty() || this != before);
            (*name, before) = (count as u32 - 1, this);
        }
    }
    (seeds.iter().map(|&start| names[start as usize / 2]).collect(), count)
}

/// Orders all suffixes from the seeds, in two scans, and gives the row where each symbol's small ones begin. `bounds`
/// has each symbol's first row. An empty row holds 0, which has no suffix before it.
fn induce<T: Letter>(text: &[T], bounds: &[u32], seeds: &[u32]) -> (Vec<u32>, Vec<u32>) {
    let symbol = |index: u32| text[index as usize].into() as usize;
    let marked = |start: u32, is_small: bool| {
        start | if start > 0 && symbol(start - 1) < symbol(start) + usize::from(is_small) { AFTER_SMALL } else { 0 }
    };
    let mut order = vec![0; text.len()];
    let mut ends = bounds[1..].to_vec();
    for batch in seeds.rchunks(BATCH) {
        watch::checkpoint();
        fetch(text, batch.iter().copied());
        for &start in batch.iter().rev() {
            ends[symbol(start)] -= 1;
            order[ends[symbol(start)] as usize] = start;
        }
    }
    let mut starts = bounds.to_vec();
    for row in 0..=text.len() {
        if row % BATCH == 0 {
            watch::checkpoint();
            fetch(text, order[row..].iter().map(|&after| if after & AFTER_SMALL == 0 { after } else { 0 }));
        }
        // The empty suffix comes before row 0.
        let after = row.checked_sub(1).map_or(text.len() as u32, |row| order[row]);
        if after > 0 && after & AFTER_SMALL == 0 {
            let slot = &mut starts[symbol(after - 1)];
            order[*slot as usize] = marked(after - 1, false);
            *slot += 1;
        }
    }
    ends.copy_from_slice(&bounds[1..]);
    for row in (0..text.len()).rev() {
        if row % BATCH == 0 {
            watch::checkpoint();
            fetch(text, order[..row].iter().rev().map(|&after| after.saturating_sub(AFTER_SMALL)));
        }
        if let Some(after) = order[row].checked_sub(AFTER_SMALL) {
            let slot = &mut ends[symbol(after - 1)];
            *slot -= 1;
            order[*slot as usize] = marked(after - 1, true);
        }
    }
    (order, starts)
}

/// Touches the text at the next few places. These reads overlap, where a scan that branches on each would wait for
/// memory every time.
fn fetch<T: Letter>(text: &[T], places: impl Iterator<Item = u32>) {
    let read = |place: u32| text.get(place as usize).map_or(0, |&symbol| symbol.into());
    std::hint::black_box(places.take(BATCH).map(read).fold(0, u32::wrapping_add));
}

#[cfg(test)]
mod tests {
    use crate::math::Dice;

    #[test]
    fn rotations_sort_as_by_comparison() {
        for seed in 0..3000 {
            let mut dice = Dice::new(seed);
            let symbols = dice.within(1..=4);
            let unit: Vec<u32> = (0..dice.within(1..=24)).map(|_| dice.below(symbols) as u32).collect();
            let text = unit.repeat(dice.within(1..=3));
            let rotation = |start: u32| [&text[start as usize..], &text[..start as usize]].concat();
            let mut expected: Vec<_> = (0..text.len() as u32).map(rotation).collect();
            expected.sort();
            let symbols = if seed < 60 { [300, 70_000][seed as usize % 2] } else { symbols };
            let (order, copies) = super::rotations(&text, symbols);
            let column: Vec<u32> = expected.iter().map(|row| row[row.len() - 1]).collect();
            assert_eq!(super::last_column(&text, symbols, &order), column, "{text:?}");
            assert_eq!(order.into_iter().map(rotation).collect::<Vec<_>>(), expected, "{text:?}");
            assert_eq!(copies, expected.iter().filter(|other| **other == text).count(), "{text:?}");
        }
    }

    #[test]
    fn both_ways_rank_the_stretches_alike() {
        for seed in 0..3000 {
            let mut dice = Dice::new(seed);
            let symbols = dice.within(2..=4);
            let text: Vec<u8> = (0..dice.within(4..=60)).map(|_| dice.below(symbols) as u8).collect();
            let is_small = |start: u32| text[start as usize..] < text[start as usize + 1..];
            let seeds: Vec<u32> =
                (1..text.len() as u32).filter(|&start| is_small(start) && !is_small(start - 1)).collect();
            let bounds: Vec<u32> =
                (0..=symbols as u8).map(|next| text.iter().filter(|&&symbol| symbol < next).count() as u32).collect();
            let expected = (!seeds.is_empty()).then(|| super::rank_many(&text, &bounds, &seeds));
            assert_eq!(super::rank_few(&text, &seeds, usize::MAX), expected, "{text:?}");
        }
    }
}
