//! Judging a student's work. Where the last splits are tied, each choice gives a Tunstall dictionary; and the problem
//! may let its phrases have any distinct words.

mod code;
mod coding;
mod cut;
mod decoding;
mod measures;
mod own;
mod search;
mod ties;

pub(super) use self::code::explain_code;
pub(super) use self::coding::explain_encoding;
pub(super) use self::cut::Cut;
pub(super) use self::decoding::explain_decoded;
pub(super) use self::measures::{explain_entropy, explain_examination, explain_mean_length, explain_rate};
pub(super) use self::own::Own;
pub(super) use self::ties::ends_in_a_tie;
