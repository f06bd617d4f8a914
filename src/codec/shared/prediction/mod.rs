//! What PPM and DMC have in common: a model gives probabilities, and an arithmetic coder turns them into bits.

pub(crate) mod judge;
pub(crate) mod landing;
pub(crate) mod statement;
pub(crate) mod story;
pub(crate) mod tape;
mod words;
