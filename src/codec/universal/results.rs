/// The hard point of a word that has more than three parts.
pub(super) const MANY_PARTS: &str = "three parts";
