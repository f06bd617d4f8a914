//! Coding a file and decoding it again, by one codec or by several in a row. Each way gives the number of bits.

use std::path::Path;
use std::sync::Arc;

use super::headroom::byte_counts;
use crate::codec;
use crate::lang::course as say;
use crate::math::{digit_string, index_width};
use crate::problem::common::{BITS, DECODED, ENCODE_FILE};
use crate::problem::{Codec, DecoderKnows, Fault, FileUse, Form, Problem, Raw, Request};
use crate::trace::{Solution, Value};

/// The name of the row in which the three codecs follow one another, as in bzip2.
pub(super) const BLOCK_SORTING: &str = "bwt+mtf+arithmetic";

/// As in bzip2.
const BLOCK: usize = 900_000;

const LAST_STAGE: FileUse = FileUse {
    decoder_knows: DecoderKnows::Alphabet,
    keys: &[("method", "integer"), ("adaptive", "true"), ("precision", "16")],
};

pub(super) fn by_codec(codec: &'static Codec, how: &FileUse, bytes: &Arc<Vec<u8>>) -> Result<usize, Fault> {
    let mut agreed = Problem::typed(codec, how.keys)?;
    match how.decoder_knows {
        DecoderKnows::Alphabet => agreed.set("alphabet", Raw::text("bytes"))?,
        DecoderKnows::Counts => agreed.set("source", counted_source(bytes))?,
    }
    let bits = encode(&agreed, bytes, &[BITS.name])?.value(BITS.name).and_then(Value::as_digits).map(digit_string);
    let bits = bits.expect("a codec that is used on files gives bits");
    let length = bits.len();
    check_decoded(agreed, [("decode", bits), ("count", bytes.len().to_string())], bytes)?;
    Ok(length)
}

/// Each stage is decoded back to what went into it, and so the three together give the file back.
pub(super) fn by_block_sorting(bytes: &[u8]) -> Result<usize, Fault> {
    let on_bytes = |name: &str| Problem::typed(codec::named(name)?, &[("alphabet", "bytes")]);
    let mut bits = 0;
    for block in bytes.chunks(BLOCK) {
        let block = Arc::new(block.to_vec());
        let sorted = encode(&on_bytes("bwt")?, &block, &["last_column", "row"])?;
        let column = Arc::new(each_item(&sorted, "last_column", byte_of));
        let row = sorted.value("row").and_then(Value::to_u64).expect("the transform gives its row");
        let column_text = column.iter().copied().map(char::from).collect();
        check_decoded(on_bytes("bwt")?, [("decode", column_text), ("row", row.to_string())], &block)?;

        let moved = encode(&on_bytes("mtf")?, &column, &["indices"])?;
        let places = Arc::new(each_item(&moved, "indices", |index| index.to_u64()?.try_into().ok()));
        let places_text = places.iter().map(|place| format!("{place} ")).collect();
        check_decoded(on_bytes("mtf")?, [("decode", places_text)], &column)?;

        bits += index_width(block.len() as u64) + by_codec(codec::named("arithmetic")?, &LAST_STAGE, &places)?;
    }
    Ok(bits)
}

fn encode(agreed: &Problem, bytes: &Arc<Vec<u8>>, results: &[&str]) -> Result<Solution, Fault> {
    let mut encoder = agreed.clone();
    encoder.attach(ENCODE_FILE.name, Path::new(""), bytes.clone())?;
    encoder.solve(&Request::only(results))
}

fn check_decoded<const N: usize>(
    mut decoder: Problem,
    received: [(&str, String); N],
    bytes: &[u8],
) -> Result<(), Fault> {
    for (key, value) in received {
        decoder.set(key, Raw::text(value))?;
    }
    let decoded = decoder.solve(&Request::only(&[DECODED.name]))?.value(DECODED.name).and_then(Value::items);
    let is_restored = decoded
        .is_some_and(|decoded| decoded.iter().map(|symbol| byte_of(&symbol)).eq(bytes.iter().copied().map(Some)));
    if is_restored { Ok(()) } else { Err(say::not_restored().into()) }
}

fn each_item(solution: &Solution, result: &str, read: impl Fn(&Value) -> Option<u8>) -> Vec<u8> {
    solution.value(result).and_then(|value| value.each(read)).expect("over the alphabet of bytes, each item is one")
}

fn byte_of(symbol: &Value) -> Option<u8> {
    symbol.as_name()?.text.parse::<char>().ok()?.try_into().ok()
}

fn counted_source(bytes: &[u8]) -> Raw {
    let mut entries = Vec::new();
    for (byte, count) in (0..=u8::MAX).zip(byte_counts(bytes)) {
        if count > 0 {
            entries.push((Raw::text(char::from(byte)), Raw::text(count.to_string())));
        }
    }
    Form::Table(entries).into()
}
