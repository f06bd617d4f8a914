//! A formula on one line of plain characters.

use super::atom::{Atom, Binding, bound};
use super::markup::{LOWERED, ON_THE_LINE, RAISED};
use crate::lang::{NO_BREAK, Run};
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
        for atom in atoms {
            match atom {
                Atom::Letter(text) | Atom::Word(text) | Atom::Digits(text) => self.words(text),
                Atom::Code(code) => self.runs.push(Run::Code(code.clone())),
                Atom::Sign(sign) => self.sign(*sign),
                Atom::Space => self.sign(NO_BREAK),
                Atom::Rounded => self.sign('≈'),
                Atom::Fraction(above, below) => self.fraction(above, below),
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
        self.row(&bound(above.to_vec(), if has_two_bars { Binding::Tight } else { Binding::Product }));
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
            [Atom::Letter(_) | Atom::Word(_) | Atom::Digits(_) | Atom::Code(_) | Atom::Sign(_)] => self.row(inside),
            _ => self.row(&[Atom::Fenced('(', inside.to_vec(), ')')]),
        }
    }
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
