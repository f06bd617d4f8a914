//! Positions in pieces that are laid end to end.

/// Where each piece starts, then where the last one ends.
pub(crate) fn starts(lengths: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut starts = vec![0];
    let mut end = 0;
    for length in lengths {
        end += length;
        starts.push(end);
    }
    starts
}

/// The piece that holds a position, given the pieces' `starts`, and the position within it.
pub(crate) fn locate(starts: &[usize], position: usize) -> (usize, usize) {
    let piece = starts.partition_point(|&start| start <= position) - 1;
    (piece, position - starts[piece])
}
