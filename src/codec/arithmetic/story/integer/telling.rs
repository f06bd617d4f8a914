//! Each step of the integer coder: its sentence, its rules, and its lines from `working`.

use super::record::Record;
use super::rows::RowKind;
use super::tables::binary;
use super::working::{self, Size};
use crate::codec::arithmetic::algorithm::integer::{Bounds, Coded};
use crate::codec::arithmetic::algorithm::rules::Scalings;
use crate::codec::arithmetic::method::{EACH_SYMBOL, END, FIND, HALVE, LOCATE, NARROW, REGISTER_SIZE, START};
use crate::codec::arithmetic::results::{INTERVALS, REGISTER_BITS, cumulative_counts, low_and_high};
use crate::codec::arithmetic::story::decisions;
use crate::codec::arithmetic::story::letters::Ends;
use crate::codec::arithmetic::story::steps::{self, MOST_SUMS_ASKED, MOST_SYMBOLS_TOLD};
use crate::codec::arithmetic::words::{statement, steps as say};
use crate::codec::shared::coder::{Rescale, Slice};
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::math::{Name, Symbol};
use crate::problem::common::{BITS, DECODED};
use crate::trace::{Step, Value};

fn ends(record: &Record, symbol: Symbol, slice: Slice) -> Ends {
    Ends::new(&record.alphabet, symbol, slice.before.into(), slice.end().into())
}

fn is_long(record: &Record) -> bool {
    record.message.len() > MOST_SYMBOLS_TOLD
}

pub(super) fn cumulating(record: &Record) -> Step {
    record.read_counts(0, |counts| {
        let count = |symbol| counts.slice(symbol).weight.into();
        let ends = |symbol| ends(record, symbol, counts.slice(symbol));
        let step = steps::cumulating(&record.alphabet, "n", count, ends);
        // Equal counts are not worth a question.
        if record.is_adaptive || record.alphabet.len() > MOST_SUMS_ASKED {
            return step;
        }
        step.asks(statement::ask_cumulative(), cumulative_counts(counts))
    })
}

pub(super) fn sizing(record: &Record, size: Size) -> Step {
    let step = Step::new(say::quarter())
        .then_if(size.is_imposed, || say::suffices(size.bits))
        .applies(&[REGISTER_SIZE])
        .works(record.read_counts(0, |counts| working::sizing(size, counts)))
        .gives(&[&REGISTER_BITS], 0);
    if size.is_imposed { step } else { step.asks(say::ask_size(), Value::integer(size.bits)) }
}

pub(super) fn starting(record: &Record) -> Step {
    let row = record.rows.get(0);
    let lines = working::starting(row.registers);
    let step = match record.stream.direction() {
        Direction::Encoding => Step::new(say::registers_start()).works(lines),
        Direction::Decoding => {
            let tag = working::first_tag(row.tag(record.stream.digits()), row.registers.precision);
            Step::new(say::registers_start().then(say::tag_starts())).works(lines).works([tag])
        }
    };
    step.applies(&[START]).asks(say::ask_first_bounds(), low_and_high(Bounds::of(row.registers)))
}

pub(super) fn finding(record: &Record, index: usize) -> Step {
    let slice = record.rows.events[index].slice;
    let before = record.rows.get(record.rows.first_of(index) - 1);
    let tag = before.tag(record.stream.digits());
    let point = before.registers.point(tag, slice.total);
    let step = Step::new(say::found(record.name(index)))
        .applies(&[EACH_SYMBOL, LOCATE, FIND])
        .works([
            working::range(before.registers),
            working::position(before.registers, tag, slice.total, point),
            steps::within(&ends(record, record.message[index], slice), point),
        ])
        .routine(is_long(record))
        .gives(&[&DECODED], index)
        .asks(say::ask_position(), Value::integer(point));
    decisions::which_symbol(step, say::at_position(point), &record.alphabet, record.message[index])
}

pub(super) fn narrowing(record: &Record, index: usize) -> Step {
    let Coded { slice, scaling, .. } = record.rows.events[index];
    let before = record.rows.get(record.rows.first_of(index) - 1).registers;
    let ends = ends(record, record.message[index], slice);
    let [start, end] = [slice.before, slice.end()].map(|sum| Text::share(sum, slice.total));
    let is_routine = is_long(record) || record.stream.direction() == Direction::Decoding;
    Step::new(say::takes(record.name(index), start, end))
        .applies(&[EACH_SYMBOL, NARROW])
        .works(working::narrowing(before, slice, &ends, scaling.narrowed))
        .routine(is_routine)
        .gives(&[&INTERVALS], index)
        .asks(say::ask_bounds(record.name(index)), low_and_high(Bounds::of(scaling.narrowed)))
}

pub(super) fn counting(record: &Record, index: usize) -> Step {
    let slice = record.rows.events[index].slice;
    steps::counting(&record.alphabet, record.message[index], slice.weight, slice.total)
}

pub(super) fn halving(record: &Record, index: usize, size: Size) -> Step {
    let raised = record.raised_counts(index);
    let total = record.read_counts(index + 1, |halved| working::new_total(working::halves(&raised), halved));
    Step::new(say::halved()).applies(&[HALVE]).works([working::is_full(raised.total(), size.bits), total])
}

/// `number` is that of its row.
pub(super) fn scaling(record: &Record, number: usize) -> Step {
    let before = record.rows.get(number - 1);
    let after = record.rows.get(number);
    let RowKind::Scaling(rescale) = after.kind else { unreachable!("the rows after a narrowing are its scalings") };
    let precision = after.registers.precision;
    let low = binary(before.registers.low, precision);
    let high = binary(before.registers.high, precision);
    let sentence = match rescale {
        Rescale::S1 => say::same_bit(low, high, Text::digits(&[0]), rescale.name()),
        Rescale::S2 => say::same_bit(low, high, Text::digits(&[1]), rescale.name()),
        Rescale::S3 => say::straddles(low, high),
    };
    let step = steps::scaling(Scalings::HalvesAndMiddle, rescale, sentence)
        .works(working::scaling(rescale, before.registers, after.registers))
        .asks(say::ask_shifted(rescale.name()), low_and_high(Bounds::of(after.registers)));

    let code = record.stream.digits();
    if record.stream.direction() == Direction::Encoding {
        return steps::with_output(step, rescale, record.rows.written_by(number, code), after.pending);
    }
    let tag = after.tag(code);
    let new_bit = (tag & 1) as u8;
    Step { sentence: step.sentence.then(say::tag_follows(Text::digits(&[new_bit]))), ..step }
        .works([working::scaled_tag(rescale, before.tag(code), new_bit, tag, precision)])
}

pub(super) fn ending(record: &Record, stop: Option<&Name>) -> Step {
    let symbols = record.message.len();
    if record.stream.direction() == Direction::Decoding {
        return steps::stopping(symbols, stop);
    }
    let last = record.rows.get(record.rows.count());
    let code = record.stream.digits();
    Step::new(say::ends_with_low())
        .then_if(last.pending > 0, || say::pending_inside(last.pending, &code[last.written()..]))
        .applies(&[END])
        .works([working::last_low(last.registers)])
        // The ending counts as part of the last symbol's word, and answers for any bit past it.
        .gives(&[&BITS], symbols.saturating_sub(1))
        .gives(&[&BITS], symbols)
        .asks(say::ask_ending(), Value::word(&code[last.written()..]))
}
