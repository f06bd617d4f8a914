//! Sorting a text's rotations in linear time, by induced sorting of suffixes (Nong, Zhang and Chan, 2009).

const NONE: u32 = u32::MAX;
const BATCH: usize = 256;

/// The text is read at random, so it is kept as bytes where they will do.
trait Letter: Copy + Ord + Into<u32> {}

impl Letter for u8 {}

impl Letter for u32 {}

/// Where the rotations start, in sorted order, and how many times each distinct rotation comes.
pub(super) fn rotations(text: &[u32], symbols: usize) -> (Vec<u32>, usize) {
    // The suffixes of the least rotation sort as its rotations do.
    let (least, period) = least_rotation(text);
    let rotated = text[least..].iter().chain(&text[..least]);
    let mut order = match symbols <= 256 {
        true => suffixes(&rotated.map(|&symbol| symbol as u8).collect::<Vec<_>>(), symbols),
        false => suffixes(&rotated.copied().collect::<Vec<_>>(), symbols),
    };
    let (least, rest) = (least as u32, (text.len() - least) as u32);
    order.iter_mut().for_each(|start| *start = if *start < rest { *start + least } else { *start - rest });
    (order, text.len() / period)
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

/// A suffix is "small" if it sorts before the next one. The leftmost of each run of small ones are sorted first, by
/// recursion, and the order of all the others follows from theirs.
fn suffixes<T: Letter>(text: &[T], symbols: usize) -> Vec<u32> {
    let (mut leftmost, mut is_small) = (Vec::new(), false);
    for index in (1..text.len()).rev() {
        let before = text[index - 1] < text[index] || (text[index - 1] == text[index] && is_small);
        leftmost.extend((is_small && !before).then_some(index as u32));
        is_small = before;
    }
    leftmost.reverse();
    let mut bounds = vec![0u32; symbols + 1];
    text.iter().for_each(|&symbol| bounds[symbol.into() as usize + 1] += 1);
    (0..symbols).for_each(|symbol| bounds[symbol + 1] += bounds[symbol]);
    let mut order = vec![NONE; text.len()];
    let by_stretch = induce(text, &bounds, &mut order, &leftmost);

    // Each stretch from one leftmost suffix to the next gets its rank as a name, in the place of its length. No two
    // start side by side, and the last one is like no other.
    let mut names = vec![0; text.len() / 2 + 1];
    leftmost.windows(2).for_each(|pair| names[pair[0] as usize / 2] = pair[1] - pair[0] + 1);
    let lengths: Vec<u32> = by_stretch.iter().map(|&start| names[start as usize / 2]).collect();
    let (mut count, mut before) = (0, &text[..0]);
    for (rank, (&start, length)) in by_stretch.iter().zip(lengths).enumerate() {
        if rank % BATCH == 0 {
            fetch(text, by_stretch[rank..].iter());
        }
        let this = &text[start as usize..][..length as usize];
        count += usize::from(this.is_empty() || this != before);
        (names[start as usize / 2], before) = (count as u32 - 1, this);
    }
    let reduced: Vec<u32> = leftmost.iter().map(|&start| names[start as usize / 2]).collect();
    drop(names);
    let sorted: Vec<u32> = match count == reduced.len() {
        true => by_stretch,
        false => suffixes(&reduced, count).into_iter().map(|index| leftmost[index as usize]).collect(),
    };
    induce(text, &bounds, &mut order, &sorted);
    order
}

/// Orders all suffixes from the leftmost small ones, in two scans, and gives those back in their new order. `bounds`
/// has the first row of each symbol.
fn induce<T: Letter>(text: &[T], bounds: &[u32], order: &mut [u32], seeds: &[u32]) -> Vec<u32> {
    let symbol = |index: u32| text[index as usize].into() as usize;
    let put_last = |order: &mut [u32], ends: &mut [u32], start: u32| {
        ends[symbol(start)] -= 1;
        order[ends[symbol(start)] as usize] = start;
    };
    order.fill(NONE);
    let mut ends = bounds[1..].to_vec();
    seeds.iter().rev().for_each(|&start| put_last(order, &mut ends, start));
    let mut starts = bounds.to_vec();
    for row in 0..=text.len() {
        if row % BATCH == 0 {
            fetch(text, order[row..].iter());
        }
        // The empty suffix comes before row 0.
        let after = row.checked_sub(1).map_or(text.len() as u32, |row| order[row]);
        if after != NONE && after > 0 && (row == 0 || symbol(after - 1) >= symbol(after)) {
            let slot = &mut starts[symbol(after - 1)];
            order[*slot as usize] = after - 1;
            *slot += 1;
        }
    }
    ends.copy_from_slice(&bounds[1..]);
    let mut leftmost = Vec::with_capacity(seeds.len());
    for row in (0..text.len()).rev() {
        if row % BATCH == 0 {
            fetch(text, order[..row].iter().rev());
        }
        let after = order[row];
        if after != NONE && after > 0 {
            // A symbol's small suffixes are those past its others.
            let is_small = row as u32 >= starts[symbol(after)];
            match symbol(after - 1) < symbol(after) + usize::from(is_small) {
                true => put_last(order, &mut ends, after - 1),
                false => leftmost.extend(is_small.then_some(after)),
            }
        }
    }
    leftmost.reverse();
    leftmost
}

/// Touches the text at the next few places. These reads overlap, where a scan that branches on each would wait for
/// memory every time.
fn fetch<'a, T: Letter>(text: &[T], places: impl Iterator<Item = &'a u32>) {
    let read = |&place: &u32| text.get(place as usize).map_or(0, |&symbol| symbol.into());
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
            let (order, copies) = super::rotations(&text, symbols);
            assert_eq!(order.into_iter().map(rotation).collect::<Vec<_>>(), expected, "{text:?}");
            assert_eq!(copies, expected.iter().filter(|other| **other == text).count(), "{text:?}");
        }
    }
}
