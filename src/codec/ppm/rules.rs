//! The points on which versions of PPM differ.

/// The number of symbols in a context.
pub(super) type Order = u8;

#[derive(Clone, Copy)]
pub(super) struct Rules {
    /// That of the longest contexts.
    pub(super) order: Order,
    pub(super) alphabet_size: usize,
    pub(super) method: EscapeMethod,
    /// Whether an escape rules out the symbols that its context offered.
    pub(super) exclusion: bool,
    /// Whether an escape is weighed by the symbols that exclusion leaves, and not by all that its context has seen.
    pub(super) recount: bool,
    pub(super) update: Update,
    pub(super) fallback: Fallback,
}

impl Rules {
    /// Whether `recount` can matter. Method A's escape weighs 1 whatever is excluded.
    pub(super) fn weighs_escape_after_exclusion(self) -> bool {
        self.exclusion && self.method != EscapeMethod::A
    }
}

/// How a context divides its probability between the symbols that it has seen and the escape.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum EscapeMethod {
    A,
    B,
    C,
    D,
}

impl EscapeMethod {
    pub(super) fn weigh(self, seen: Tally) -> Weights {
        let Tally { count, distinct } = seen;
        match self {
            // The escape is one more symbol, seen once.
            Self::A => Weights { symbols: count, escape: 1 },
            // A symbol's first occurrence counts for the escape instead.
            Self::B => Weights { symbols: count - distinct, escape: distinct },
            // It counts for both.
            Self::C => Weights { symbols: count, escape: distinct },
            // It counts half for each. All is doubled, to keep to whole numbers.
            Self::D => Weights { symbols: 2 * count - distinct, escape: distinct },
        }
    }

    /// What one symbol weighs in a context that has seen it `count` times.
    pub(super) fn symbol_weight(self, count: u32) -> u32 {
        self.weigh(Tally { count, distinct: 1 }).symbols
    }

    /// What the escape weighs beside so many distinct symbols. In no method do their counts matter.
    pub(super) fn escape_weight(self, distinct: u32) -> u32 {
        self.weigh(Tally { count: distinct, distinct }).escape
    }

    /// Whether a context offers a symbol that it has seen `count` times, once at least.
    pub(super) fn offers(self, count: u32) -> bool {
        self.symbol_weight(count) > 0
    }

    /// True of all but method B, which waits to see a symbol twice.
    pub(super) fn offers_all_seen(self) -> bool {
        self.offers(1)
    }
}

/// Some of the symbols that have followed a context.
#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    /// The sum of their counts.
    pub(super) count: u32,
    pub(super) distinct: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Weights {
    /// Of all the symbols together.
    pub(super) symbols: u32,
    pub(super) escape: u32,
}

/// The contexts in which a symbol is counted.
#[derive(Clone, Copy)]
pub(super) enum Update {
    All,
    /// The one that coded it, and those that are longer.
    Used,
}

impl Update {
    /// `coded_at` is `None` for order −1, which keeps no counts.
    pub(super) fn lowest_order(self, coded_at: Option<Order>) -> Order {
        match (self, coded_at) {
            (Self::Used, Some(order)) => order,
            (Self::Used, None) | (Self::All, _) => 0,
        }
    }
}

/// What has a share at order −1.
#[derive(Clone, Copy)]
pub(super) enum Fallback {
    /// The escape is never sent: it has nowhere to lead.
    AlphabetAndEscape,
    Alphabet,
}

impl Fallback {
    pub(super) fn shares(self, symbols: usize) -> usize {
        match self {
            Self::AlphabetAndEscape => symbols + 1,
            Self::Alphabet => symbols,
        }
    }
}
