use crate::lang::Text;

/// Sentences on input that was read one way, and could have been meant another.
pub(crate) type Doubts = Vec<Text>;
