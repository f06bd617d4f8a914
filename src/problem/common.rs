//! The keys, results and known mistakes that several codecs share.

use super::key::{Key, Kind, Shape};
use crate::lang::{keys as say, verdicts};
use crate::math::{Digits, Limit};
use crate::trace::{Mistake, Output};

pub(crate) const MOST_SYMBOLS: u64 = Limit::Message.max() as u64;

pub(crate) static SOURCE: Key = Key::free("source", Shape::Source, say::source_field, say::source);
pub(crate) static NORMALIZE: Key = Key::new("normalize", Kind::Switch, say::normalize_field, say::normalize);
pub(crate) static SYMBOL_ORDER: Key = Key::convention(
    "symbol_order",
    Kind::Choice(&["appearance", "sorted"]),
    say::symbol_order_field,
    say::symbol_order,
);
pub(crate) static ALPHABET: Key = Key::free("alphabet", Shape::Symbols, say::alphabet_field, say::alphabet);
pub(crate) static ENCODE: Key = Key::free("encode", Shape::Message, say::encode_field, say::encode);
pub(crate) static ENCODE_FILE: Key = Key::free("encode_file", Shape::File, say::encode_file_field, say::encode_file);
pub(crate) static CHARACTERS: Key = Key::new("characters", Kind::Switch, say::characters_field, say::characters);
pub(crate) static REPEAT: Key = Key::integer("repeat", 1, MOST_SYMBOLS, Some(1), say::repeat_field, say::repeat);
pub(crate) static HISTORY: Key = Key::free("history", Shape::Message, say::history_field, say::history);
pub(crate) static DECODE: Key = Key::free("decode", Shape::Digits, say::decode_field, say::decode);
pub(crate) static COUNT: Key = Key::integer("count", 0, MOST_SYMBOLS, None, say::count_field, say::count);
pub(crate) static RADIX: Key =
    Key::integer("radix", 2, Digits::MAX_RADIX as u64, Some(2), say::radix_field, say::radix);

pub(crate) static WORDS: Output = Output::extra("words", say::words);
pub(crate) static BITS: Output = Output::main("bits", say::bits);
/// `BITS` where no one works them by hand, so that no question asks for them unbidden.
pub(crate) static MACHINE_BITS: Output = Output::extra("bits", say::bits);
pub(crate) static DECODED: Output = Output::main("decoded", say::decoded);
pub(crate) static ENTROPY: Output = Output::main("entropy", say::entropy);
pub(crate) static FIXED_LENGTH: Output = Output::extra("fixed_length", say::fixed_length);
pub(crate) static KRAFT_SUM: Output = Output::extra("kraft_sum", say::kraft_sum);
pub(crate) static SIZE: Output = Output::extra("size", say::size);
pub(crate) static RATE: Output = Output::extra("rate", say::rate);
pub(crate) static PHRASES: Output = Output::main("phrases", say::phrases);
pub(crate) static COST: Output = Output::main("cost", say::cost);

pub(crate) static NATURAL_LOGARITHMS: Mistake =
    Mistake { name: "natural-logarithms", message: say::natural_logarithms };
pub(crate) static DECIMAL_LOGARITHMS: Mistake =
    Mistake { name: "decimal-logarithms", message: say::decimal_logarithms };
pub(crate) static TOTAL_FOR_RATE: Mistake = Mistake { name: "total-for-rate", message: verdicts::total_for_rate };
pub(crate) static RATE_PER_BLOCK: Mistake = Mistake { name: "rate-per-block", message: say::rate_per_block };
pub(crate) static UPDATED_FIRST: Mistake = Mistake { name: "updated-first", message: say::updated_first };

/// Hard points that several codecs have.
pub(crate) const TIE: &str = "tie";
pub(crate) const UNFINISHED: &str = "unfinished";

pub(crate) const MOST_ORDER: u64 = 16;
