//! Reading a formula that is written as a terminal shows it: `⌈−log₂ p_min⌉ + 2^(k − 1)`.
//!
//! One letter is a variable, and several are a word. `^`, `_` and `√` take a letter, a word, a number or a bracket, and
//! backticks hold code digits. Only the product's own texts are read so: a user's symbols arrive as `Piece::Code`.

use std::collections::VecDeque;

use crate::lang::atom::Atom;
use crate::lang::piece::{NO_BREAK, Piece};

/// Stands in markup before a number that was rounded.
pub(in crate::lang) const ROUNDED: char = '\u{e000}';

pub(super) const RAISED: [char; 11] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻'];
pub(super) const LOWERED: [char; 11] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉', '₋'];
pub(super) const ON_THE_LINE: [char; 11] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '−'];

const BAR: char = '\u{304}';

pub(in crate::lang) fn read_markup(pieces: Vec<Piece>) -> Vec<Atom> {
    let mut tokens = Vec::new();
    for piece in pieces {
        match piece {
            Piece::Words(words) => tokens.extend(tokens_of(&words)),
            Piece::Code(code) => tokens.push(Atom::Code(code)),
            Piece::Fraction(above, below) => tokens.extend(fraction(&above, below)),
            Piece::Formula(atoms) | Piece::Displayed(atoms) => tokens.extend(atoms),
            Piece::Start(_) | Piece::End(_) => {}
        }
    }
    with_scripts(tokens.into())
}

fn fraction(above: &str, below: String) -> Vec<Atom> {
    let size = above.trim_start_matches('-');
    let unsigned = Atom::Fraction(vec![Atom::Digits(size.to_owned())], vec![Atom::Digits(below)]);
    if size == above { vec![unsigned] } else { vec![Atom::Sign('−'), unsigned] }
}

fn tokens_of(mut rest: &str) -> Vec<Atom> {
    let mut tokens = Vec::new();
    while let Some(first) = rest.chars().next() {
        if first.is_ascii_digit() {
            tokens.extend(take_number(&mut rest));
        } else if RAISED.contains(&first) {
            tokens.push(Atom::Raised(take_script(&mut rest, RAISED)));
        } else if LOWERED.contains(&first) {
            tokens.push(Atom::Lowered(take_script(&mut rest, LOWERED)));
        } else if is_latin(first) {
            tokens.push(take_name(&mut rest));
        } else if first == '`' {
            let (code, after) = rest[1..].split_once('`').unwrap_or((&rest[1..], ""));
            tokens.push(Atom::Code(code.to_owned()));
            rest = after;
        } else {
            tokens.push(lone(first));
            rest = &rest[first.len_utf8()..];
        }
    }
    tokens
}

fn is_latin(c: char) -> bool {
    c.is_alphabetic() && c < 'ɐ'
}

fn lone(c: char) -> Atom {
    match c {
        ' ' | '\n' | NO_BREAK => Atom::Space,
        ROUNDED => Atom::Rounded,
        '-' => Atom::Sign('−'),
        'Σ' | 'Π' => Atom::Sign(c),
        _ if c.is_alphabetic() => Atom::Letter(c.into()),
        _ => Atom::Sign(c),
    }
}

pub(super) fn take_while<'a>(rest: &mut &'a str, keeps: impl Fn(char) -> bool) -> &'a str {
    let end = rest.find(|c| !keeps(c)).unwrap_or(rest.len());
    let (taken, after) = rest.split_at(end);
    *rest = after;
    taken
}

fn take_name(rest: &mut &str) -> Atom {
    let name = take_while(rest, |c| is_latin(c) || c == BAR);
    let letters = name.chars().filter(|&c| c != BAR).count();
    if letters == 1 { Atom::Letter(name.to_owned()) } else { Atom::Word(name.to_owned()) }
}

pub(super) fn take_script(rest: &mut &str, signs: [char; 11]) -> Vec<Atom> {
    let mut on_the_line = String::new();
    for c in take_while(rest, |c| signs.contains(&c)).chars() {
        let place = signs.iter().position(|&sign| sign == c).expect("only these were taken");
        on_the_line.push(ON_THE_LINE[place]);
    }
    tokens_of(&on_the_line)
}

/// `12`, `0,5`, `0.33…12`, or `2.5e-9`, which becomes a product.
fn take_number(rest: &mut &str) -> Vec<Atom> {
    let is_digit = |c: char| c.is_ascii_digit() || c == '…';
    let mut digits = take_while(rest, is_digit).to_owned();
    if rest.starts_with(['.', ',']) && rest[1..].starts_with(|c: char| c.is_ascii_digit()) {
        digits += &rest[..1];
        *rest = &rest[1..];
        digits += take_while(rest, is_digit);
    }
    let mut number = vec![Atom::Digits(digits)];
    if let Some(after) = rest.strip_prefix("e-") {
        *rest = after;
        let exponent = vec![Atom::Sign('−'), Atom::Digits(take_while(rest, is_digit).to_owned())];
        number.extend(tokens_of(" × 10"));
        number.push(Atom::Raised(exponent));
    }
    number
}

fn with_scripts(mut tokens: VecDeque<Atom>) -> Vec<Atom> {
    let mut atoms = Vec::new();
    while let Some(token) = tokens.pop_front() {
        atoms.push(match token {
            Atom::Sign('√') => Atom::Root(take_operand(&mut tokens)),
            Atom::Sign('^') => Atom::Raised(take_operand(&mut tokens)),
            Atom::Sign('_') => Atom::Lowered(take_operand(&mut tokens)),
            other => other,
        });
    }
    atoms
}

fn take_operand(tokens: &mut VecDeque<Atom>) -> Vec<Atom> {
    match tokens.pop_front() {
        Some(Atom::Sign('(')) => with_scripts(take_until_closed(tokens)),
        Some(lead @ (Atom::Sign('−') | Atom::Rounded)) => [vec![lead], take_operand(tokens)].concat(),
        Some(token) => vec![token],
        None => Vec::new(),
    }
}

fn take_until_closed(tokens: &mut VecDeque<Atom>) -> VecDeque<Atom> {
    let mut inside = VecDeque::new();
    let mut open_brackets = 1;
    while let Some(token) = tokens.pop_front() {
        match token {
            Atom::Sign('(') => open_brackets += 1,
            Atom::Sign(')') if open_brackets == 1 => break,
            Atom::Sign(')') => open_brackets -= 1,
            _ => {}
        }
        inside.push_back(token);
    }
    inside
}
