//! A formula in TeX's notation, which LaTeX and the code hosts' Markdown both read.

use super::tex;
use crate::lang::Atom;

const OPERATORS: [&str; 5] = ["log", "ln", "max", "min", "lim"];

/// Without the dollars around it.
pub(super) fn formula(atoms: &[Atom]) -> String {
    let mut out = String::new();
    for (at, atom) in atoms.iter().enumerate() {
        match atom {
            Atom::Letter(letter) => out += &variable(letter),
            Atom::Word(word) => out += &upright(word),
            Atom::Digits(digits) => out += &digits.replace(',', "{,}").replace('…', "\\ldots "),
            Atom::Code(code) if code.chars().all(|c| c.is_ascii_alphanumeric()) => {
                out += &format!("\\mathtt{{{code}}}")
            }
            Atom::Code(code) => out += &tex::typewriter(code),
            Atom::Sign('|') if at > 0 && atoms[at - 1] == Atom::Space && atoms.get(at + 1) == Some(&Atom::Space) => {
                out += "\\mid ";
            }
            Atom::Sign(sign) => out += &symbol(*sign),
            Atom::Space => out += space(&atoms[..at], &atoms[at + 1..]),
            Atom::Rounded => out += "\\approx ",
            Atom::Fraction(above, below) => out += &fraction(above, below),
            Atom::Root(inside) => out += &format!("\\sqrt{{{}}}", formula(inside)),
            Atom::Raised(inside) => out += &script('^', inside, &atoms[..at]),
            Atom::Lowered(inside) => out += &script('_', inside, &atoms[..at]),
            Atom::Fenced(open, inside, close) => out += &fenced(*open, inside, *close, atom.is_long_bracket()),
        }
    }
    out.replace("  ", " ")
}

fn variable(letter: &str) -> String {
    let mut chars = letter.chars();
    let written = match chars.next() {
        Some(first) if first.is_ascii() => first.to_string(),
        Some(first) => symbol(first),
        None => String::new(),
    };
    if chars.next().is_some() { format!("\\bar{{{written}}}") } else { written }
}

fn upright(word: &str) -> String {
    match word {
        "mod" => "\\bmod ".to_owned(),
        _ if OPERATORS.contains(&word) => format!("\\{word} "),
        _ => format!("\\text{{{word}}}"),
    }
}

fn symbol(sign: char) -> String {
    let command = match sign {
        'Σ' => "\\sum",
        'Π' => "\\prod",
        '…' => "\\dots",
        '|' => "\\vert",
        '‖' => "\\Vert",
        '{' => "\\lbrace",
        '}' => "\\rbrace",
        '*' => "\\ast",
        '%' => "\\%",
        '−' => return "-".to_owned(),
        _ if "+=<>()[]/,;:.!?'".contains(sign) => return sign.to_string(),
        _ => &tex::math(sign).unwrap_or_else(|| format!("\\text{{{}}}", tex::escaped(sign))),
    };
    format!("{command} ")
}

/// TeX spaces signs and operators by itself, and runs anything else together.
fn space(before: &[Atom], after: &[Atom]) -> &'static str {
    let is_spaced = |atom: &Atom| match atom {
        Atom::Word(word) => word == "mod" || OPERATORS.contains(&word.as_str()),
        _ => atom.spaces_itself() || matches!(atom, Atom::Sign('Σ' | 'Π')),
    };
    let base_before = before.iter().rfind(|atom| !matches!(atom, Atom::Raised(_) | Atom::Lowered(_)));
    if base_before.is_some_and(is_spaced) || after.first().is_some_and(is_spaced) { " " } else { "\\ " }
}

fn fraction(above: &[Atom], below: &[Atom]) -> String {
    format!("\\frac{{{}}}{{{}}}", formula(above).trim_end(), formula(below).trim_end())
}

/// A script needs something to stand on, and TeX refuses a second one of the same kind.
fn script(mark: char, inside: &[Atom], before: &[Atom]) -> String {
    let lacks_base =
        matches!((before.last(), mark), (None, _) | (Some(Atom::Raised(_)), '^') | (Some(Atom::Lowered(_)), '_'));
    format!("{}{mark}{{{}}}", if lacks_base { "{}" } else { "" }, formula(inside))
}

/// Brackets that grow would keep a long line from breaking, so only a fraction gets them.
fn fenced(open: char, inside: &[Atom], close: char, is_long: bool) -> String {
    let is_tall = inside.iter().any(Atom::is_tall);
    let (left, right) = if is_tall && !is_long { ("\\left", "\\right") } else { ("", "") };
    format!("{left}{}{}{right}{}", symbol(open), formula(inside), symbol(close))
}
