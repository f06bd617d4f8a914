//! Whether a text quotes a value.

/// A shorter value turns up in a sentence by chance.
const SHORTEST_QUOTE: usize = 3;

/// Whether `value` is in `text`, and not as a piece of a longer word or number.
pub(crate) fn stands_alone(value: &str, text: &str) -> bool {
    if value.chars().count() < SHORTEST_QUOTE {
        return false;
    }
    text.match_indices(value)
        .any(|(at, _)| !goes_on(text[..at].chars().rev()) && !goes_on(text[at + value.len()..].chars()))
}

fn goes_on(mut beside: impl Iterator<Item = char>) -> bool {
    match beside.next() {
        Some('.' | ',' | '/') => beside.next().is_some_and(|c| c.is_ascii_digit()),
        next => next.is_some_and(char::is_alphanumeric),
    }
}
