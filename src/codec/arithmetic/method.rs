//! The method of arithmetic coding, and its rules: on exact intervals and on integers, in each direction.

use super::algorithm::rules::Scalings;
use super::words::method as say;
use crate::codec::shared::coder::Rescale;
use crate::codec::shared::tape::Direction;
use crate::lang::Text;
use crate::problem::{Method, Variant};
use crate::trace::{Rule, Rules};

const SOURCE: (&str, &str) = ("source", "A=0.5 B=0.3 C=0.2");
const THREE: (&str, &str) = ("count", "3");

pub(super) const METHOD: Method = Method {
    idea: say::idea,
    cost: say::cost,
    merits: say::merits,
    variants: &[
        Variant { name: "exact", title: say::exact, keys: &[SOURCE, ("encode", "BAC"), ("decode", "1010001"), THREE] },
        Variant { name: "value", title: say::value, keys: &[SOURCE, ("encode", "BAC"), ("value", "0.635"), THREE] },
        Variant { name: "stop", title: say::end_symbol, keys: &[SOURCE, ("stop", "C"), ("value", "0.635")] },
        Variant {
            name: "scaled",
            title: say::scaled,
            keys: &[SOURCE, ("method", "scaled"), ("middle", "false"), ("encode", "BAC"), ("decode", "101"), THREE],
        },
        Variant {
            name: "middle",
            title: say::middle,
            keys: &[SOURCE, ("method", "scaled"), ("middle", "true"), ("encode", "BAC"), ("decode", "10100"), THREE],
        },
        Variant {
            name: "integer",
            title: say::integer,
            keys: &[
                ("source", "A=5 B=3 C=2"),
                ("method", "integer"),
                ("encode", "BAC"),
                ("decode", "1001110000"),
                THREE,
            ],
        },
        Variant {
            name: "adaptive",
            title: say::adaptive,
            keys: &[("adaptive", "true"), ("alphabet", "AB"), ("encode", "ABB"), ("decode", "01110"), THREE],
        },
        Variant {
            name: "halving",
            title: say::halving,
            keys: &[
                ("method", "integer"),
                ("adaptive", "true"),
                ("precision", "4"),
                ("alphabet", "AB"),
                ("encode", "AAB"),
                ("decode", "0011000"),
                THREE,
            ],
        },
    ],
};

pub(super) const CUMULATE: Rule = Rule("cumulate");
pub(super) const REGISTER_SIZE: Rule = Rule("register size");
pub(super) const WINDOW_SIZE: Rule = Rule("window size");
pub(super) const START: Rule = Rule("start");
pub(super) const EACH_SYMBOL: Rule = Rule("each symbol");
pub(super) const LOCATE: Rule = Rule("locate");
pub(super) const FIND: Rule = Rule("find");
pub(super) const DELTA: Rule = Rule("delta");
pub(super) const NARROW: Rule = Rule("narrow");
pub(super) const COUNT: Rule = Rule("count");
pub(super) const HALVE: Rule = Rule("halve");
pub(super) const SCALE: Rule = Rule("scale");
pub(super) const MIDPOINT: Rule = Rule("midpoint");
pub(super) const LENGTH: Rule = Rule("length");
pub(super) const SEND: Rule = Rule("send");
pub(super) const SHORTEN: Rule = Rule("shorten");
pub(super) const END: Rule = Rule("end");
pub(super) const MEASURE: Rule = Rule("measure");
pub(super) const STOP: Rule = Rule("stop");

pub(super) fn rule_of(rescale: Rescale) -> Rule {
    Rule(rescale.name())
}

/// How an exact decoder holds its tag.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tag {
    Value,
    /// All of them at once.
    Bits,
    /// A few bits at a time.
    Window,
}

pub(super) fn exact_encoding(scalings: Scalings, is_adaptive: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(CUMULATE, cumulate_exactly(is_adaptive));
    rules.add(START, say::start().then_if(scalings == Scalings::HalvesAndMiddle, say::none_pending));
    rules.add(EACH_SYMBOL, say::each_symbol());
    add_narrowing(&mut rules, say::narrow(), is_adaptive);
    match scalings {
        Scalings::Never => {
            rules.add(MIDPOINT, say::midpoint());
            rules.add(LENGTH, say::length());
            rules.add(SEND, say::send());
            rules.add(SHORTEN, say::shortest());
        }
        Scalings::Halves => {
            let halves = [say::lower().then(say::write_zero()), say::upper().then(say::write_one())];
            add_scalings(&mut rules, say::scale(), halves, None);
            rules.add(END, say::end_with_one());
        }
        Scalings::HalvesAndMiddle => {
            add_writing_scalings(&mut rules, say::scale(), [say::lower(), say::upper(), say::central()]);
            rules.add(END, say::end_with_one_and_pending());
        }
    }
    rules.add(MEASURE, say::measure());
    rules
}

pub(super) fn exact_decoding(scalings: Scalings, is_adaptive: bool, tag: Tag, has_end_symbol: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(CUMULATE, cumulate_exactly(is_adaptive));
    match tag {
        Tag::Value => rules.add(START, say::start().then(say::tag_of_value())),
        Tag::Bits => rules.add(START, say::start().then(say::tag_of_bits())),
        Tag::Window => {
            rules.add(WINDOW_SIZE, say::window_size());
            rules.add(START, say::start());
        }
    }
    let has_window = tag == Tag::Window;
    rules.add(EACH_SYMBOL, say::each_unknown());
    rules.add_nested(1, LOCATE, if has_window { say::read_window() } else { say::locate() });
    rules.add_nested(1, FIND, say::find());
    if has_window {
        rules.add_nested(1, DELTA, say::delta());
    }
    add_narrowing(&mut rules, say::narrow(), is_adaptive);
    if scalings != Scalings::Never {
        let heading = if has_window { say::scale_and_slide() } else { say::scale_with_tag() };
        let middle = (scalings == Scalings::HalvesAndMiddle).then(|| say::central().then_if(has_window, say::flip));
        add_scalings(&mut rules, heading, [say::lower(), say::upper()], middle);
    }
    rules.add(STOP, stopping(has_end_symbol));
    rules
}

pub(super) fn on_integers(direction: Direction, is_adaptive: bool, has_end_symbol: bool) -> Rules {
    let mut rules = Rules::default();
    rules.add(CUMULATE, if is_adaptive { say::cumulate_adaptive_counts() } else { say::cumulate_counts() });
    rules.add(REGISTER_SIZE, say::register_size());
    match direction {
        Direction::Encoding => {
            rules.add(START, say::start_registers().then(say::none_pending()));
            rules.add(EACH_SYMBOL, say::each_symbol_on_integers());
        }
        Direction::Decoding => {
            rules.add(START, say::start_registers().then(say::fill_tag()));
            rules.add(EACH_SYMBOL, say::each_unknown_on_integers());
            rules.add_nested(1, LOCATE, say::locate_on_integers());
            rules.add_nested(1, FIND, say::find());
        }
    }
    add_narrowing(&mut rules, say::narrow_on_integers(), is_adaptive);
    if is_adaptive {
        rules.add_nested(1, HALVE, say::halve());
    }
    let [lower, upper, middle] = [say::lower_on_integers(), say::upper_on_integers(), say::central_on_integers()];
    match direction {
        Direction::Encoding => {
            add_writing_scalings(&mut rules, say::shift(), [lower, upper, middle]);
            rules.add(END, say::end_with_low());
            rules.add(MEASURE, say::measure());
        }
        Direction::Decoding => {
            add_scalings(&mut rules, say::shift_with_tag(), [lower, upper], Some(middle));
            rules.add(STOP, stopping(has_end_symbol));
        }
    }
    rules
}

fn stopping(has_end_symbol: bool) -> Text {
    if has_end_symbol { say::stop_at_symbol() } else { say::stop() }
}

fn cumulate_exactly(is_adaptive: bool) -> Text {
    if is_adaptive { say::cumulate_frequencies() } else { say::cumulate_probabilities() }
}

fn add_narrowing(rules: &mut Rules, narrow: Text, is_adaptive: bool) {
    rules.add_nested(1, NARROW, narrow);
    if is_adaptive {
        rules.add_nested(1, COUNT, say::count());
    }
}

fn add_scalings(rules: &mut Rules, heading: Text, [lower, upper]: [Text; 2], middle: Option<Text>) {
    rules.add_nested(1, SCALE, heading);
    rules.add_nested(2, rule_of(Rescale::S1), lower);
    rules.add_nested(2, rule_of(Rescale::S2), upper);
    if let Some(middle) = middle {
        rules.add_nested(2, rule_of(Rescale::S3), middle);
    }
}

/// All three scalings, each with what it does to an encoder's output.
fn add_writing_scalings(rules: &mut Rules, heading: Text, [lower, upper, middle]: [Text; 3]) {
    let halves = [lower.then(say::write_zero_and_pending()), upper.then(say::write_one_and_pending())];
    add_scalings(rules, heading, halves, Some(middle.then(say::wait())));
}
