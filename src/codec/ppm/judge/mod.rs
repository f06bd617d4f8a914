//! How answers about PPM are read, judged and explained.

pub(super) mod counts;
pub(super) mod mistakes;
pub(super) mod numbers;
pub(super) mod route;
