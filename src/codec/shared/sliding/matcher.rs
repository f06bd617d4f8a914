//! Finding the longest match in the window without looking at every position of it.
//!
//! A match of 3 symbols or more can only start where the next 3 symbols have come before. So positions that begin alike
//! are chained together, and only those are tried. Failing that, the chains of 2 symbols are tried, and then of 1.

use crate::math::{Limit, Symbol};

/// The chains of a window up to this long fit in a processor's cache.
const SMALL_WINDOW: usize = 1 << 16;

/// Which of several longest matches is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Tie {
    Nearest,
    Farthest,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Match {
    pub(crate) distance: usize,
    pub(crate) length: usize,
}

impl Match {
    pub(crate) const NONE: Self = Self { distance: 0, length: 0 };
}

pub(crate) struct Matcher<'a> {
    text: &'a [Symbol],
    window: usize,
    tie: Tie,
    may_overlap: bool,
    /// By falling length of prefix, down to 1.
    levels: Vec<Chains<'a>>,
    /// The positions before this one are in the chains.
    linked: usize,
    /// The elementary steps taken so far.
    work: usize,
    /// The elementary steps that following one link is worth: more as the chains outgrow the cache.
    link_work: usize,
}

impl<'a> Matcher<'a> {
    pub(crate) fn new(text: &'a [Symbol], window: usize, tie: Tie) -> Self {
        let reach = window.min(text.len()).next_power_of_two();
        // In a large window, too many positions share their first 3 symbols.
        let prefixes: &[usize] = if reach <= SMALL_WINDOW { &[3, 2, 1] } else { &[9, 5, 3, 2, 1] };
        let levels = prefixes.iter().map(|&prefix| Chains::new(text, prefix, reach)).collect();
        let link_work = (reach / SMALL_WINDOW).clamp(2, 128);
        Self { text, window, tie, may_overlap: true, levels, linked: 0, work: 0, link_work }
    }

    /// Whether a match may run on past the position that it is sought for.
    pub(crate) fn overlapping(self, may_overlap: bool) -> Self {
        Self { may_overlap, ..self }
    }

    /// The longest match at `position`, of `most` symbols at most. Positions must be asked for in order.
    pub(crate) fn longest_match(&mut self, position: usize, mut most: usize) -> Result<Match, Limit> {
        self.link_up_to(position);
        for level in 0..self.levels.len() {
            let prefix = self.levels[level].prefix;
            if prefix > most {
                continue;
            }
            let best = self.best_in_chain(level, position, most)?;
            if best.length >= prefix {
                return Ok(best);
            }
            // Any match as long as the prefix would have been in that chain.
            most = prefix - 1;
        }
        Ok(Match::NONE)
    }

    fn link_up_to(&mut self, position: usize) {
        for chains in &mut self.levels {
            for start in self.linked..position {
                chains.link(start);
            }
        }
        self.linked = position;
    }

    /// Tries the positions of the window that are chained with `position`, from the nearest to the farthest.
    fn best_in_chain(&mut self, level: usize, position: usize, most: usize) -> Result<Match, Limit> {
        let chains = &self.levels[level];
        let ahead = &self.text[position..position + most];
        let source = if self.may_overlap { self.text } else { &self.text[..position] };
        let mut best = Match::NONE;
        let mut candidate = chains.latest_like(position);
        while let Some(start) = candidate
            && position - start <= self.window
        {
            let length = common_length(&source[start..], ahead);
            self.work = Limit::Work.admit(self.work + length + self.link_work)?;
            let wins_tie = length == best.length && self.tie == Tie::Farthest;
            if length > best.length || wins_tie {
                best = Match { distance: position - start, length };
            }
            if length == most && self.tie == Tie::Nearest {
                break;
            }
            candidate = chains.before(start);
        }
        Ok(best)
    }
}

/// How many symbols two stretches start with alike.
fn common_length(first: &[Symbol], second: &[Symbol]) -> usize {
    first.iter().zip(second).take_while(|(a, b)| a == b).count()
}

/// Chains together the positions whose first `prefix` symbols hash alike, latest first.
struct Chains<'a> {
    text: &'a [Symbol],
    prefix: usize,
    /// For each hash, the latest position that has it. Its length is a power of two.
    latest: Vec<Link>,
    /// For each position, the one before it in its chain. This is a ring, whose length is a power of two and covers the
    /// window: a position's link is overwritten only once it has left the window.
    earlier: Vec<Link>,
}

impl<'a> Chains<'a> {
    fn new(text: &'a [Symbol], prefix: usize, reach: usize) -> Self {
        let buckets = (reach / 8).max(SMALL_WINDOW);
        Self { text, prefix, latest: vec![Link::END; buckets], earlier: vec![Link::END; reach] }
    }

    /// Puts a position at the head of its chain.
    fn link(&mut self, position: usize) {
        let Some(bucket) = self.bucket(position) else { return };
        let slot = self.slot(position);
        self.earlier[slot] = self.latest[bucket];
        self.latest[bucket] = Link::to(position);
    }

    /// The head of the chain that a position belongs in.
    fn latest_like(&self, position: usize) -> Option<usize> {
        self.latest[self.bucket(position)?].position()
    }

    fn before(&self, position: usize) -> Option<usize> {
        self.earlier[self.slot(position)].position()
    }

    /// `None` if the text ends within the prefix.
    fn bucket(&self, position: usize) -> Option<usize> {
        const SCATTER: u32 = 0x9e37_79b1;
        let mut hash: u32 = 0;
        for &symbol in self.text.get(position..position + self.prefix)? {
            hash = (hash ^ symbol).wrapping_add(1).wrapping_mul(SCATTER);
        }
        // The high bits of a product are the best mixed.
        let bucket_bits = self.latest.len().ilog2();
        Some((hash >> (u32::BITS - bucket_bits)) as usize)
    }

    /// The position modulo the length of the ring.
    fn slot(&self, position: usize) -> usize {
        position & (self.earlier.len() - 1)
    }
}

/// A position or the end of a chain, in four bytes.
#[derive(Clone, Copy)]
struct Link(u32);

impl Link {
    const END: Self = Self(u32::MAX);

    fn to(position: usize) -> Self {
        Self(position as u32)
    }

    fn position(self) -> Option<usize> {
        if self.0 == Self::END.0 { None } else { Some(self.0 as usize) }
    }
}

#[cfg(test)]
mod tests {
    use super::{Match, Matcher, SMALL_WINDOW, Symbol, Tie};
    use crate::math::Dice;

    fn by_a_look_at_every_position(text: &[Symbol], window: usize, tie: Tie, position: usize, most: usize) -> Match {
        let mut best = Match::NONE;
        for distance in 1..=window.min(position) {
            let length = (0..most).take_while(|i| text[position + i] == text[position + i - distance]).count();
            let wins_tie = length > 0 && length == best.length && tie == Tie::Farthest;
            if length > best.length || wins_tie {
                best = Match { distance, length };
            }
        }
        best
    }

    #[test]
    fn matches_are_those_of_a_look_at_every_position() {
        let mut dice = Dice::new(77);
        let text: Vec<Symbol> = (0..SMALL_WINDOW + 2000).map(|_| dice.below(3) as Symbol).collect();
        let large = SMALL_WINDOW + 500;
        for (window, tie) in [(5, Tie::Nearest), (300, Tie::Farthest), (large, Tie::Nearest), (large, Tie::Farthest)] {
            let mut matcher = Matcher::new(&text, window, tie);
            for position in [1, 9, 40, 300, 5000, SMALL_WINDOW, SMALL_WINDOW + 900, SMALL_WINDOW + 1900] {
                let most = dice.within(1..=14);
                let best = by_a_look_at_every_position(&text, window, tie, position, most);
                assert_eq!(matcher.longest_match(position, most), Ok(best), "{window} at {position}");
            }
        }
    }
}
