//! A formula in TeX's notation, which LaTeX and the code hosts' Markdown both read.

use super::tex;
use crate::lang::{Accent, Atom, FUNCTIONS, Font};

/// Without the dollars around it.
pub(super) fn formula(atoms: &[Atom]) -> String {
    let mut out = String::new();
    for (at, atom) in atoms.iter().enumerate() {
        match atom {
            Atom::Letter(letter) => out += &variable(letter),
            Atom::Styled(font, letter) => out += &styled(*font, *letter),
            Atom::Word(word) => out += &upright(word),
            Atom::Digits(digits) => out += &digits.replace(',', "{,}").replace('…', "\\ldots "),
            Atom::Code(code) if code.chars().all(|c| c.is_ascii_alphanumeric()) => {
                out += &format!("\\mathtt{{{code}}}")
            }
            Atom::Code(code) => out += &tex::typewriter(code),
            Atom::Sign('|') if at > 0 && atoms[at - 1] == Atom::Space && atoms.get(at + 1) == Some(&Atom::Space) => {
                out += "\\mid ";
            }
            Atom::Sign('′') => out += &script('^', "\\prime", &atoms[..at]),
            // With no space, Markdown would find a link or a tag.
            Atom::Sign('(') if out.ends_with(']') => out += " (",
            Atom::Sign('<') => out += "< ",
            Atom::Sign(sign) => out += &symbol(*sign),
            Atom::Space => out += space(&atoms[..at], &atoms[at + 1..]),
            Atom::Gap => out += gap(&atoms[..at], &atoms[at + 1..]),
            Atom::Rounded => out += "\\approx ",
            Atom::Fraction(above, below) => out += &fraction(above, below),
            Atom::Binomial(all, chosen) => out += &format!("\\binom{{{}}}{{{}}}", formula(all), formula(chosen)),
            Atom::Root(inside) => out += &format!("\\sqrt{{{}}}", formula(inside)),
            Atom::Raised(inside) => out += &script('^', &formula(inside), &atoms[..at]),
            Atom::Lowered(inside) => out += &script('_', &formula(inside), &atoms[..at]),
            Atom::Fenced(open, inside, close) => out += &fenced(*open, inside, *close, atom.is_long_bracket()),
        }
    }
    out.replace("  ", " ")
}

fn variable(letter: &str) -> String {
    let mut chars = letter.chars();
    let written = match chars.next() {
        Some(first) if first.is_ascii() => first.to_string(),
        Some(first) => character(first),
        None => String::new(),
    };
    match chars.next().and_then(Accent::of_mark) {
        Some(Accent::Bar) => format!("\\bar{{{written}}}"),
        Some(Accent::Hat) => format!("\\hat{{{written}}}"),
        Some(Accent::Tilde) => format!("\\tilde{{{written}}}"),
        None => written,
    }
}

fn styled(font: Font, letter: char) -> String {
    let command = match font {
        Font::Calligraphic => "mathcal",
        Font::Blackboard => "mathbb",
        Font::Bold => "mathbf",
    };
    format!("\\{command}{{{letter}}}")
}

fn upright(word: &str) -> String {
    match word {
        "mod" => "\\bmod ".to_owned(),
        _ if FUNCTIONS.contains(&word) => format!("\\{word} "),
        _ => format!("\\text{{{}}}", word.chars().map(tex::escaped).collect::<String>()),
    }
}

fn character(c: char) -> String {
    tex::math(c).unwrap_or_else(|| format!("\\text{{{}}}", tex::escaped(c))) + " "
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
        _ => return character(sign),
    };
    format!("{command} ")
}

/// TeX spaces signs and operators by itself, and runs anything else together.
fn space(before: &[Atom], after: &[Atom]) -> &'static str {
    let is_modulo = |atom: &Atom| matches!(atom, Atom::Word(word) if word == "mod");
    let is_spaced = |atom: &Atom| atom.spaces_itself() || atom.is_function() || is_modulo(atom);
    let base_before = before.iter().rfind(|atom| !atom.is_script());
    if base_before.is_some_and(is_spaced) || after.first().is_some_and(is_spaced) {
        return " ";
    }
    // A row is trimmed, which must not leave a backslash at its end. Code hosts would unescape `\,`.
    if after.iter().all(|atom| matches!(atom, Atom::Space | Atom::Gap)) { "\\ {}" } else { "\\ " }
}

/// Factors need nothing between them, but a word or a second number does.
fn gap(before: &[Atom], after: &[Atom]) -> &'static str {
    if Atom::would_run_together(before, after) { space(before, after) } else { " " }
}

fn fraction(above: &[Atom], below: &[Atom]) -> String {
    format!("\\frac{{{}}}{{{}}}", formula(above).trim_end(), formula(below).trim_end())
}

/// A script needs something to stand on, and TeX refuses a second one of the same kind.
fn script(mark: char, inside: &str, before: &[Atom]) -> String {
    let mark_of = |atom: &Atom| match atom {
        Atom::Raised(_) | Atom::Sign('′') => Some('^'),
        Atom::Lowered(_) => Some('_'),
        Atom::Space | Atom::Gap => Some(' '),
        _ => None,
    };
    let lacks_base = before.is_empty() || before.iter().rev().map_while(mark_of).any(|taken| taken == mark);
    format!("{}{mark}{{{inside}}}", if lacks_base { "{}" } else { "" })
}

/// Brackets that grow would keep a long line from breaking, so only a fraction gets them.
fn fenced(open: char, inside: &[Atom], close: char, is_long: bool) -> String {
    let is_tall = inside.iter().any(Atom::is_tall);
    let (left, right) = if is_tall && !is_long { ("\\left", "\\right") } else { ("", "") };
    format!("{left}{}{}{right}{}", symbol(open), formula(inside), symbol(close))
}
