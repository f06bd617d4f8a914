//! The running sums of counts that change, in a Fenwick tree (Fenwick, 1994).
//!
//! In a plain table of sums, raising one count would change every sum after it. Here, raising a count, reading a sum
//! and searching the sums each take one step for each bit of an index.

#[derive(Clone)]
pub(super) struct RunningSums {
    /// `blocks[end]` is the sum of the `block_length(end)` counts just before index `end`. `blocks[0]` is not used.
    blocks: Vec<u64>,
}

impl RunningSums {
    pub(super) fn new(counts: &[u64]) -> Self {
        let mut blocks = vec![0];
        blocks.extend_from_slice(counts);
        // Each block is complete when its turn comes, and is added to the smallest block that holds it.
        for end in 1..blocks.len() {
            let enclosing = end + block_length(end);
            if enclosing < blocks.len() {
                blocks[enclosing] += blocks[end];
            }
        }
        Self { blocks }
    }

    /// The sum of the counts before an index.
    #[inline]
    pub(super) fn before(&self, index: usize) -> u64 {
        let mut sum = 0;
        let mut end = index;
        while end > 0 {
            sum += self.blocks[end];
            end -= block_length(end);
        }
        sum
    }

    /// The last index whose sum `before` it is at most `point`.
    #[inline]
    pub(super) fn index_holding(&self, point: u64) -> usize {
        let counts = self.blocks.len() - 1;
        let mut index = 0;
        let mut rest = point;
        // Steps over each block that fits in what is left, from the longest to the shortest.
        for level in (0..=counts.ilog2()).rev() {
            let end = index + (1 << level);
            if end <= counts && self.blocks[end] <= rest {
                rest -= self.blocks[end];
                index = end;
            }
        }
        index
    }

    /// Adds 1 to a count, and so to each block that holds it.
    #[inline]
    pub(super) fn raise(&mut self, index: usize) {
        let mut end = index + 1;
        while end < self.blocks.len() {
            self.blocks[end] += 1;
            end += block_length(end);
        }
    }
}

/// The largest power of two that divides `end`.
#[inline]
fn block_length(end: usize) -> usize {
    end & end.wrapping_neg()
}
