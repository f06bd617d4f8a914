//! A formula on one line of plain characters.

use super::markup::{LOWERED, ON_THE_LINE, RAISED};
use crate::lang::atom::{Atom, Binding, Font, bound};
use crate::lang::piece::{NO_BREAK, Run};
use crate::math::Charset;

pub(crate) fn on_one_line(atoms: &[Atom], charset: Charset) -> Vec<Run> {
    let mut line = Line { charset, runs: Vec::new() };
    let gap = if Atom::is_breakable(atoms) { ' ' } else { NO_BREAK };
    for (index, stretch) in Atom::stretches(atoms).into_iter().enumerate() {
        if index > 0 {
            line.sign(gap);
        }
        line.row(&stretch);
    }
    line.runs
}

struct Line {
    charset: Charset,
    runs: Vec<Run>,
}

impl Line {
    fn words(&mut self, words: &str) {
        match self.runs.last_mut() {
            Some(Run::Words(last)) => last.push_str(words),
            _ => self.runs.push(Run::Words(words.to_owned())),
        }
    }

    fn sign(&mut self, sign: char) {
        self.words(sign.encode_utf8(&mut [0; 4]));
    }

    fn row(&mut self, atoms: &[Atom]) {
        for (at, atom) in atoms.iter().enumerate() {
            match atom {
                Atom::Letter(text) | Atom::Word(text) | Atom::Digits(text) => self.words(text),
                Atom::Code(code) => self.runs.push(Run::Code(code.clone())),
                Atom::Sign(sign) => self.sign(*sign),
                Atom::Styled(font, letter) => self.sign(in_terminal(*font, *letter)),
                Atom::Space | Atom::Gap => self.sign(NO_BREAK),
                Atom::Rounded => self.sign('≈'),
                Atom::Fraction(..) if is_among_factors(&atoms[..at], &atoms[at + 1..]) => {
                    self.row(&[Atom::Fenced('(', vec![atom.clone()], ')')])
                }
                Atom::Fraction(above, below) => self.fraction(above, below),
                Atom::Binomial(all, chosen) => {
                    let inside = [&all[..], &[Atom::Sign(','), Atom::Space], chosen].concat();
                    self.row(&[Atom::Sign('C'), Atom::Fenced('(', inside, ')')])
                }
                Atom::Root(inside) => self.row(&[Atom::Sign('√'), Atom::Fenced('(', inside.clone(), ')')]),
                Atom::Raised(inside) => self.script('^', RAISED, inside),
                Atom::Lowered(inside) => self.script('_', LOWERED, inside),
                Atom::Fenced(open, inside, close) => {
                    self.sign(*open);
                    self.row(inside);
                    self.sign(*close);
                }
            }
        }
    }

    fn fraction(&mut self, above: &[Atom], below: &[Atom]) {
        let is_of_integers = is_integer(above) && is_integer(below);
        let has_two_bars = matches!(above, [Atom::Fraction(..)]);
        // In `log n / n`, the logarithm would seem to cover the quotient.
        let ends_in_bracket = matches!(above.last(), Some(Atom::Fenced(..) | Atom::Sign(')')));
        let has_open_end = above.iter().any(Atom::is_function) && !ends_in_bracket;
        self.row(&bound(above.to_vec(), if has_two_bars || has_open_end { Binding::Tight } else { Binding::Product }));
        self.words(if is_of_integers { "/" } else { "\u{a0}/\u{a0}" });
        self.row(&bound(below.to_vec(), Binding::Tight));
    }

    /// An integer has small digits of its own. Anything else follows `mark`.
    fn script(&mut self, mark: char, small_digits: [char; 11], inside: &[Atom]) {
        if self.charset == Charset::Unicode
            && let Some(small) = in_small_digits(inside, small_digits)
        {
            return self.words(&small);
        }
        let is_base_of_logarithm = mark == '_'
            && is_integer(inside)
            && matches!(self.runs.last(), Some(Run::Words(last)) if last.ends_with("log"));
        if !is_base_of_logarithm {
            self.sign(mark);
        }
        match inside {
            [Atom::Letter(_) | Atom::Styled(..) | Atom::Word(_) | Atom::Digits(_) | Atom::Code(_) | Atom::Sign(_)] => {
                self.row(inside)
            }
            _ => self.row(&[Atom::Fenced('(', inside.to_vec(), ')')]),
        }
    }
}

/// Few terminals have these fonts, beyond the sets of numbers.
fn in_terminal(font: Font, letter: char) -> char {
    match (font, letter) {
        (Font::Blackboard, 'N') => 'ℕ',
        (Font::Blackboard, 'Z') => 'ℤ',
        (Font::Blackboard, 'R') => 'ℝ',
        _ => letter,
    }
}

/// Whether a fraction's slash would seem to cover what is beside it.
fn is_among_factors(before: &[Atom], after: &[Atom]) -> bool {
    let is_blank = |atom: &Atom| matches!(atom, Atom::Space | Atom::Gap);
    let previous = before.iter().rfind(|atom| !is_blank(atom) && !atom.is_script());
    let next = after.iter().find(|atom| !is_blank(atom));
    let is_unit = |atom: &Atom| matches!(atom, Atom::Word(_)) && !atom.is_function();
    let is_bound_before = previous.is_some_and(|atom| match atom {
        Atom::Word(_) => atom.is_function(),
        Atom::Sign(sign) => *sign == '/',
        _ => *atom != Atom::Rounded,
    });
    is_bound_before || next.is_some_and(|atom| atom.is_script() || (atom.starts_term() && !is_unit(atom)))
}

fn is_integer(atoms: &[Atom]) -> bool {
    matches!(atoms, [Atom::Digits(digits)] if digits.bytes().all(|digit| digit.is_ascii_digit()))
}

fn in_small_digits(atoms: &[Atom], small_digits: [char; 11]) -> Option<String> {
    let written = match atoms {
        [Atom::Digits(digits)] => digits.clone(),
        [Atom::Sign('−'), Atom::Digits(digits)] => format!("−{digits}"),
        _ => return None,
    };
    let mut small = String::new();
    for c in written.chars() {
        small.push(small_digits[ON_THE_LINE.iter().position(|&sign| sign == c)?]);
    }
    Some(small)
}
