//! Reading a number out of a line of working: `H = 7/4 ≈ 1.75 bits per symbol`, `3/4 ≤ 1`.

use crate::check::compare::{compare, nearest};
use crate::math::{Closeness, Digits, Natural, Typed};
use crate::trace::Value;

/// In the singular.
const UNITS: [&str; 26] = [
    "bit",
    "b",
    "sh",
    "shannon",
    "nat",
    "trit",
    "digit",
    "chiffre",
    "symbol",
    "symbole",
    "letter",
    "lettre",
    "state",
    "état",
    "bps",
    "hartley",
    "block",
    "bloc",
    "char",
    "character",
    "caractère",
    "octet",
    "byte",
    "entier",
    "integer",
    "phrase",
];

/// The last member is the answer. An earlier one may be the same number, more exactly.
pub(super) fn against(expected: &Value, typed: &str) -> Option<Value> {
    let members: Vec<&str> = compared_side(typed).split(['=', '≈', '~']).collect();
    let last = member(members.last()?, Some(expected))?;
    if compare(expected, &last).closeness == Closeness::Wrong {
        return Some(last);
    }
    let readings: Vec<Value> = members.iter().rev().filter_map(|text| member(text, Some(expected))).collect();
    let is_exactly_ours = |reading: &&Value| expected.number().is_some() && reading.number() == expected.number();
    readings.iter().find(is_exactly_ours).cloned().or_else(|| nearest(expected, readings))
}

pub(super) fn alone(typed: &str) -> Option<Value> {
    member(compared_side(typed).rsplit(['=', '≈', '~']).next()?, None)
}

/// Whether two numbers of a chain or a comparison do not stand as its signs say: `7/8 > 1`, `1 + 1 = 1.78`.
pub(super) fn contradicts_itself(typed: &str) -> bool {
    let typed = typed.replace("<=", "≤").replace(">=", "≥").replace("=>", " ");
    let is_sign = |c: char| "=≈~≤≥<>".contains(c);
    let members: Vec<Option<Value>> = typed.split(is_sign).map(|text| member(text, None)).collect();
    for (pair, sign) in members.windows(2).zip(typed.matches(is_sign)) {
        let [Some(Value::Typed(left)), Some(Value::Typed(right))] = pair else { continue };
        let gap = left.quantity.to_f64() - right.quantity.to_f64();
        let slack = rounding_of(left, sign) + rounding_of(right, sign) + 1e-9;
        let holds = match sign {
            "≤" | "<" => gap <= slack,
            "≥" | ">" => -gap <= slack,
            _ => gap.abs() <= slack || gap.is_nan(),
        };
        if !holds {
            return true;
        }
    }
    false
}

/// How far a member may be from what it stands for. A whole number is a rounding only beside `≈`.
fn rounding_of(number: &Typed, sign: &str) -> f64 {
    let is_whole = number.precision.is_some_and(|precision| precision.places == 0);
    match number.unit() {
        Some(_) if is_whole && !"≈~".contains(sign) => 0.0,
        // Terms that were each rounded may move a sum by more than its last digit.
        Some(unit) => 3.0 * unit.to_f64(),
        None => number.spread,
    }
}

/// The first unit that an answer names, in the singular.
pub(super) fn unit_of(typed: &str) -> Option<String> {
    let (_, from_unit) = split_at_unit(typed.rsplit(['=', '≈', ':']).next()?);
    let word: String = from_unit.chars().take_while(|c| c.is_alphabetic()).flat_map(char::to_lowercase).collect();
    if word.is_empty() { None } else { Some(word.trim_end_matches('s').to_owned()) }
}

/// The side of a comparison that was worked out: the first, unless that is only a name or a whole bound.
fn compared_side(typed: &str) -> &str {
    let mut sides = Vec::new();
    for side in typed.split(['≤', '≥', '<', '>', '⩽', '⩾']) {
        let side = side.strip_prefix('=').unwrap_or(side);
        if let Some(Value::Typed(number)) = side.rsplit(['=', '≈', '~']).next().and_then(|last| member(last, None)) {
            sides.push((side, number.exact().is_some_and(|exact| exact.is_integer())));
        }
    }
    let is_one_comparison = typed.matches(['≤', '≥', '<', '>', '⩽', '⩾']).count() == 1;
    match sides[..] {
        [(_, true), (worked, false)] if is_one_comparison => worked,
        [(first, _), _] if is_one_comparison => first,
        // In `2.12 ≤ 2.2 < 3.12`, the answer stands between its bounds. `L ≥ 2` gives no value at all.
        [_, (middle, _), _] => middle,
        [(only, _)] if only.contains(['=', '≈']) => only,
        _ if typed.contains(['≤', '≥', '<', '>', '⩽', '⩾']) => "",
        _ => typed,
    }
}

fn member(typed: &str, expected: Option<&Value>) -> Option<Value> {
    let labelled = typed.rsplit_once(':').filter(|(label, _)| label.contains(char::is_alphabetic));
    let typed = labelled.map_or(typed, |(_, number)| number);
    let typed = typed.trim().trim_end_matches(['.', '…']).trim_matches(['"', '\'']);
    let (before_unit, rest) = split_at_unit(typed);
    if !rest.contains(|c: char| c.is_ascii_digit()) {
        return plain(before_unit);
    }
    // More numbers follow the unit, as in `18 bits / 11 symbols`. They may also be a mere remark.
    let first_number = plain(before_unit).filter(|first| expected.is_none_or(|ours| compare(ours, first).is_right()));
    plain(&without_units(typed)).or(first_number)
}

fn plain(typed: &str) -> Option<Value> {
    let typed = typed.trim();
    let rewritten = in_binary(typed).or_else(|| scientific(typed)).unwrap_or_else(|| with_times_signs(typed));
    let number = match Typed::parse(&rewritten) {
        Ok(number) => number,
        Err(_) if has_grouped_digits(typed) => Typed::parse(&typed.replace([' ', '_', '\''], "")).ok()?,
        Err(_) => return None,
    };
    Some(Value::Typed(number))
}

/// `0.101₂`, as a fraction.
fn in_binary(typed: &str) -> Option<String> {
    const MOST_BITS: usize = 3000;
    let bits = typed.strip_suffix('₂').or(typed.strip_suffix("_2")).filter(|bits| bits.len() < MOST_BITS)?;
    let (whole, fraction) = bits.split_once(['.', ',']).unwrap_or((bits, ""));
    let value = Digits::value(&Digits::parse(&[whole, fraction].concat(), 2).ok()?);
    Some(format!("{value}/{}", Natural::ONE << fraction.len()))
}

/// `1.41 × 10^-1` as `1.41e-1`, which is a decimal with its own precision, and no product.
fn scientific(typed: &str) -> Option<String> {
    const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let (mantissa, power) = typed.split_once(['×', '*', 'x', '·'])?;
    let exponent = power.trim().strip_prefix("10")?;
    let mut digits = String::new();
    for c in exponent.strip_prefix('^').unwrap_or(exponent).trim_matches(['(', ')', '{', '}']).chars() {
        match RAISED.chars().position(|raised| raised == c) {
            Some(digit) => digits += &digit.to_string(),
            None => digits.push(if "⁻−".contains(c) { '-' } else { c }),
        }
    }
    let is_raised = exponent.starts_with(|c: char| !c.is_ascii() || c == '^');
    let is_decimal = mantissa.trim().chars().all(|c| c.is_ascii_digit() || ".,-".contains(c));
    if is_raised && is_decimal && digits.parse::<i32>().is_ok() {
        Some(format!("{}e{digits}", mantissa.trim()))
    } else {
        None
    }
}

/// An `x` between two operands.
pub(super) fn with_times_signs(typed: &str) -> String {
    let mut signed = String::with_capacity(typed.len());
    for (at, c) in typed.char_indices() {
        let is_times = matches!(c, 'x' | 'X')
            && typed[..at].trim_end().ends_with(|before: char| before.is_ascii_digit() || before == ')')
            && typed[at + 1..].trim_start().starts_with(|after: char| after.is_ascii_digit() || "(l".contains(after));
        signed.push(if is_times { '×' } else { c });
    }
    signed
}

pub(super) fn split_at_unit(quantity: &str) -> (&str, &str) {
    for (at, _) in quantity.char_indices() {
        let (before, rest) = quantity.split_at(at);
        if !before.ends_with(char::is_alphabetic) && starts_with_unit(rest) {
            return (before, rest);
        }
    }
    (quantity, "")
}

fn without_units(mut quantity: &str) -> String {
    let mut bare = String::new();
    while !quantity.is_empty() {
        let (before, rest) = split_at_unit(quantity);
        bare += before;
        quantity = rest.trim_start_matches(char::is_alphabetic);
    }
    bare
}

fn starts_with_unit(text: &str) -> bool {
    const LONGER_THAN_ANY: usize = 12;
    let letters = text.chars().take_while(|c| c.is_alphabetic()).take(LONGER_THAN_ANY);
    let word: String = letters.flat_map(char::to_lowercase).collect();
    let singular = word.strip_suffix('s').unwrap_or(&word);
    UNITS.contains(&word.as_str()) || UNITS.contains(&singular)
}

/// In threes, as French writes them. The last group of decimals may be short, after a whole one.
fn has_grouped_digits(number: &str) -> bool {
    let groups: Vec<&str> = number.split([' ', '_', '\'']).filter(|group| !group.is_empty()).collect();
    let digits_in = |group: &str| group.bytes().take_while(u8::is_ascii_digit).count();
    let [first @ .., before_last, last] = &groups[..] else { return false };
    let ends_three_decimals =
        |group: &str| group.split_once(['.', ',']).is_some_and(|(_, decimals)| decimals.len() == 3);
    let is_in_decimals = first.iter().chain([before_last]).any(|group| ends_three_decimals(group));
    let last_fits = digits_in(last) == 3 || (is_in_decimals && last.len() < 3 && digits_in(last) == last.len());
    last_fits && groups[1..groups.len() - 1].iter().all(|group| digits_in(group) == 3)
}
