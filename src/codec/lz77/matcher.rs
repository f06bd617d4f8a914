//! Finding the longest match in the window without looking at every position of it.

use crate::math::{Limit, Symbol};

/// The chains of a window up to this long fit in a processor's cache.
const SMALL: usize = 1 << 16;

/// Links the positions whose first `prefix` symbols hash alike, latest first. A link is a position plus 1.
struct Chain {
    prefix: usize,
    latest: Vec<u32>,
    /// A ring at least as long as the window.
    earlier: Vec<u32>,
}

impl Chain {
    #[inline]
    fn bucket(&self, text: &[Symbol], position: usize) -> Option<usize> {
        let hash = text
            .get(position..position + self.prefix)?
            .iter()
            .fold(0u32, |hash, &symbol| (hash ^ symbol).wrapping_add(1).wrapping_mul(0x9e37_79b1));
        Some((hash >> (u32::BITS - self.latest.len().ilog2())) as usize)
    }
}

pub(super) struct Matcher<'a> {
    text: &'a [Symbol],
    window: usize,
    farthest: bool,
    /// By falling prefix.
    chains: Vec<Chain>,
    /// The positions before this one are in the chains.
    linked: usize,
    work: usize,
    /// The elementary steps that following one link is worth.
    link_work: usize,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(text: &'a [Symbol], window: usize, farthest: bool) -> Self {
        let ring = window.min(text.len()).next_power_of_two();
        let prefixes = if ring <= SMALL { &[3, 2, 1][..] } else { &[9, 5, 3, 2, 1] };
        let link_work = (ring / SMALL).clamp(2, 128);
        let chain = |&prefix: &usize| Chain { prefix, latest: vec![0; (ring / 8).max(SMALL)], earlier: vec![0; ring] };
        Self { text, window, farthest, chains: prefixes.iter().map(chain).collect(), linked: 0, work: 0, link_work }
    }

    /// The distance and length of the longest match at `position`, of `longest` symbols at most.
    pub(super) fn find(&mut self, position: usize, mut longest: usize) -> Result<(usize, usize), Limit> {
        let (text, mask) = (self.text, self.chains[0].earlier.len() - 1);
        for chain in &mut self.chains {
            for start in self.linked..position {
                if let Some(bucket) = chain.bucket(text, start) {
                    chain.earlier[start & mask] = std::mem::replace(&mut chain.latest[bucket], start as u32 + 1);
                }
            }
        }
        self.linked = position;
        for chain in &self.chains {
            let mut link = chain
                .bucket(text, position)
                .filter(|_| chain.prefix <= longest)
                .map_or(0, |bucket| chain.latest[bucket]);
            let mut best = (0, 0);
            while let Some(start) = (link as usize).checked_sub(1).filter(|start| position - start <= self.window) {
                let length =
                    text[start..].iter().zip(&text[position..position + longest]).take_while(|(a, b)| a == b).count();
                self.work = Limit::Work.admit(self.work + length + self.link_work)?;
                if length > best.1 || (self.farthest && length == best.1) {
                    best = (position - start, length);
                }
                link = if length == longest && !self.farthest { 0 } else { chain.earlier[start & mask] };
            }
            if best.1 >= chain.prefix {
                return Ok(best);
            }
            longest = longest.min(chain.prefix - 1);
        }
        Ok((0, 0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::Dice;

    #[test]
    fn matches_are_those_of_a_look_at_every_position() {
        let mut dice = Dice::new(77);
        let text: Vec<Symbol> = (0..SMALL + 2000).map(|_| dice.below(3) as Symbol).collect();
        for (window, farthest) in [(5, false), (300, true), (SMALL + 500, false), (SMALL + 500, true)] {
            let mut matcher = Matcher::new(&text, window, farthest);
            for position in [1, 9, 40, 300, 5000, SMALL, SMALL + 900, SMALL + 1900] {
                let longest = dice.within(1..=14);
                let length = |distance: usize| {
                    (0..longest).take_while(|i| text[position + i] == text[position + i - distance]).count()
                };
                let all =
                    (1..=window.min(position)).map(|distance| (distance, length(distance))).filter(|found| found.1 > 0);
                let best =
                    all.max_by_key(|&(distance, length)| (length, if farthest { distance } else { window - distance }));
                assert_eq!(matcher.find(position, longest), Ok(best.unwrap_or((0, 0))), "{window} at {position}");
            }
        }
    }
}
