//! Sorting a text's rotations in linear time, by induced sorting of suffixes (Nong, Zhang and Chan, 2009).

const NONE: u32 = u32::MAX;

/// Where the rotations start, in sorted order, and how many times each distinct rotation comes.
pub(super) fn rotations(text: &[u32], symbols: usize) -> (Vec<u32>, usize) {
    // The suffixes of the least rotation sort as its rotations do.
    let (least, period) = least_rotation(text);
    let mut order = suffixes(&[&text[least..], &text[..least]].concat(), symbols);
    order.iter_mut().for_each(|start| *start = ((*start as usize + least) % text.len()) as u32);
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
/// recursion, and the order of all the others follows from theirs in two scans.
fn suffixes(text: &[u32], symbols: usize) -> Vec<u32> {
    let len = text.len();
    let mut small = vec![false; len];
    for index in (0..len.saturating_sub(1)).rev() {
        small[index] = text[index] < text[index + 1] || (text[index] == text[index + 1] && small[index + 1]);
    }
    let is_leftmost = |index: usize| index > 0 && index < len && small[index] && !small[index - 1];
    let mut bounds = vec![0u32; symbols + 1];
    text.iter().for_each(|&symbol| bounds[symbol as usize + 1] += 1);
    (0..symbols).for_each(|symbol| bounds[symbol + 1] += bounds[symbol]);

    let mut order = vec![NONE; len];
    let induce = |order: &mut [u32], seeds: &[u32]| {
        let put_last = |order: &mut [u32], ends: &mut [u32], start: u32| {
            ends[text[start as usize] as usize] -= 1;
            order[ends[text[start as usize] as usize] as usize] = start;
        };
        order.fill(NONE);
        let mut ends = bounds[1..].to_vec();
        seeds.iter().rev().for_each(|&start| put_last(order, &mut ends, start));
        let mut starts = bounds.clone();
        for row in 0..=len {
            // The empty suffix comes before row 0.
            let after = row.checked_sub(1).map_or(len as u32, |row| order[row]);
            if after != NONE && after > 0 && !small[after as usize - 1] {
                let slot = &mut starts[text[after as usize - 1] as usize];
                order[*slot as usize] = after - 1;
                *slot += 1;
            }
        }
        ends.copy_from_slice(&bounds[1..]);
        for row in (0..len).rev() {
            if order[row] != NONE && order[row] > 0 && small[order[row] as usize - 1] {
                put_last(order, &mut ends, order[row] - 1);
            }
        }
    };
    let leftmost: Vec<u32> = (0..len as u32).filter(|&index| is_leftmost(index as usize)).collect();
    induce(&mut order, &leftmost);

    // Each stretch from one leftmost suffix to the next gets its rank as a name. No two start side by side.
    let stretch = |start: usize| (start + 1..len).find(|&end| is_leftmost(end)).map(|end| &text[start..=end]);
    let (mut names, mut count, mut before) = (vec![0; len / 2 + 1], 0, None);
    for start in order.iter().map(|&start| start as usize).filter(|&start| is_leftmost(start)) {
        let this = stretch(start);
        count += usize::from(this.is_none() || this != before);
        (names[start / 2], before) = (count as u32 - 1, this);
    }
    let reduced: Vec<u32> = leftmost.iter().map(|&start| names[start as usize / 2]).collect();
    drop(names);
    let sorted: Vec<u32> = match count == reduced.len() {
        true => order.iter().copied().filter(|&start| is_leftmost(start as usize)).collect(),
        false => suffixes(&reduced, count).into_iter().map(|index| leftmost[index as usize]).collect(),
    };
    induce(&mut order, &sorted);
    order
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
