//! A companion for a course on data compression: solve a problem, check answers to it, and render its solution.
//!
//! ```
//! use bitslate::{Exercise, Format, Lang, Verdict};
//!
//! let exercise = Exercise::from_problem("huffman", &[("source", "A=0.4 B=0.4 C=0.2"), ("encode", "ABAC")])?;
//! assert_eq!(exercise.result("mean_length")?, "\"8/5\"");
//!
//! // Another optimal code, and the bits that it gives.
//! let marks = exercise.check(&[("code", "A=10 B=0 C=11"), ("bits", "10 0 10 11")], Lang::En)?;
//! assert!(marks.iter().all(|mark| mark.verdict == Verdict::Right));
//!
//! assert!(exercise.render(Format::Markdown, Lang::Fr)?.contains("# Code de Huffman"));
//! # Ok::<(), bitslate::Error>(())
//! ```

#![warn(missing_docs)]

mod api;
mod check;
mod cli;
mod codec;
mod draw;
mod exam;
mod exercise;
mod export;
mod lang;
mod math;
mod problem;
mod progress;
#[cfg(test)]
mod tests;
mod trace;
mod tui;

pub use api::{Error, Exercise, Mark, main};
pub use check::Verdict;
pub use export::Format;
pub use lang::Lang;
