//! The lines of working of the integer coder.

use crate::codec::arithmetic::story::letters::{Ends, high, low, width};
use crate::codec::arithmetic::words as say;
use crate::codec::shared::coder::{Counts, Registers, Rescale, Slice};
use crate::lang::{Expr, Relation, Text, Working, common, named};
use crate::math::Digits;

/// How many bits the registers have, and why.
#[derive(Clone, Copy)]
pub(crate) struct Size {
    pub(crate) bits: u32,
    /// The fewest that will do.
    pub(crate) least: u32,
    /// Whether it was given, or is the usual one for adaptive counts, and so only has to be checked.
    pub(crate) is_imposed: bool,
}

/// M, the number of values that a register can take.
fn span(precision: u32) -> u64 {
    1 << precision
}

/// `M / 2` or `M / 4`, with its value.
fn part_of_span(precision: u32, parts: u8) -> Working {
    Working::new(Text::Empty, named("M", span(precision)) / parts, span(precision) / u64::from(parts))
}

fn in_binary(register: u64, precision: u32) -> Expr {
    Expr::in_base(&Digits::of_bits(register, precision as usize), 2)
}

pub(super) fn sizing(size: Size, counts: &Counts) -> [Working; 2] {
    let least_count = counts.slice(counts.rarest()).weight;
    let formula = (Expr::from(4u8) * named("T", counts.total()) / named("n_min", least_count)).log2().ceil();
    let bits = if size.is_imposed {
        Working::given("n_b", size.bits).is(Relation::AtLeast, Working::new(Text::Empty, formula, size.least))
    } else {
        Working::new("n_b", formula, size.bits).then(common::bit_unit(size.bits))
    };
    [bits, Working::new("M", Expr::from(2u8).pow(named("n_b", size.bits)), span(size.bits))]
}

pub(super) fn starting(registers: Registers) -> [Working; 2] {
    let Registers { low, high, precision } = registers;
    [
        Working::new(say::low(), low, in_binary(low, precision)),
        Working::new(say::high(), named("M", span(precision)) - 1u8, in_binary(high, precision)).via(high),
    ]
}

pub(super) fn first_tag(tag: u64, precision: u32) -> Working {
    Working::new("v", in_binary(tag, precision), tag)
}

pub(super) fn range(registers: Registers) -> Working {
    Working::new(say::width(), high(registers.high) - low(registers.low) + 1u8, registers.range())
}

pub(super) fn position(registers: Registers, tag: u64, total: u64, point: u64) -> Working {
    let reach = named("v", tag) - low(registers.low) + 1u8;
    Working::new("t", ((reach * named("T", total) - 1u8) / width(registers.range())).floor(), point)
}

pub(super) fn narrowing(before: Registers, slice: Slice, ends: &Ends, after: Registers) -> [Working; 3] {
    let bound = |sum: Expr| low(before.low) + (width(before.range()) * sum / named("T", slice.total)).floor();
    [
        range(before),
        Working::new(say::high(), bound(ends.named_end()) - 1u8, after.high),
        Working::new(say::low(), bound(ends.named_start()), after.low),
    ]
}

pub(super) fn is_full(total: u64, precision: u32) -> Working {
    Working::given("T", total).is(Relation::AtLeast, part_of_span(precision, 4))
}

/// The sum of the halves, where `raised` are the counts just before halving.
pub(super) fn halves(raised: &Counts) -> Expr {
    let counts = raised.counts();
    Expr::sum(counts.len(), |index| (Expr::from(counts[index]) / 2u8).ceil())
}

pub(super) fn new_total(halves: Expr, halved: &Counts) -> Working {
    let counts = halved.counts();
    Working::new("T", halves, halved.total()).via(Expr::sum(counts.len(), |index| counts[index].into()))
}

/// Why a scaling applies, then the bounds that it gives.
pub(super) fn scaling(rescale: Rescale, before: Registers, after: Registers) -> [Working; 3] {
    let precision = before.precision;
    let old_low = Working::given(say::low(), before.low);
    let old_high = Working::given(say::high(), before.high);
    let quarter = span(precision) / 4;
    let test = match rescale {
        Rescale::S1 => old_high.is(Relation::Below, Working::given("M / 2", 2 * quarter)),
        Rescale::S2 => old_low.is(Relation::AtLeast, Working::given("M / 2", 2 * quarter)),
        Rescale::S3 => Working::given("M / 4", quarter)
            .is(Relation::AtMost, old_low)
            .is(Relation::Below, old_high)
            .is(Relation::Below, Working::given("3M / 4", 3 * quarter)),
    };
    let new_low = scaled(rescale, low(before.low), precision);
    let new_high = scaled(rescale, high(before.high), precision) + 1u8;
    [
        test,
        Working::new(say::low(), new_low, in_binary(after.low, precision)).via(after.low),
        Working::new(say::high(), new_high, in_binary(after.high, precision)).via(after.high),
    ]
}

/// `bit` is the one that the tag takes in.
pub(super) fn scaled_tag(rescale: Rescale, before: u64, bit: u8, after: u64, precision: u32) -> Working {
    let formula = scaled(rescale, named("v", before), precision) + named("bit", bit);
    Working::new("v", formula, in_binary(after, precision)).via(after)
}

fn scaled(rescale: Rescale, register: Expr, precision: u32) -> Expr {
    let doubled = Expr::from(2u8) * register;
    match rescale {
        Rescale::S1 => doubled,
        Rescale::S2 => doubled - named("M", span(precision)),
        Rescale::S3 => doubled - named("M / 2", span(precision) / 2),
    }
}

pub(super) fn last_low(registers: Registers) -> Working {
    Working::new(say::low(), registers.low, in_binary(registers.low, registers.precision))
}
