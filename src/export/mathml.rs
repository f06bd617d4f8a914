//! A formula in MathML.

use crate::lang::{Accent, Atom, Font};

pub(super) fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Browsers never break an element across lines, so a long formula is several.
pub(super) fn formula(atoms: &[Atom]) -> String {
    if !Atom::is_breakable(atoms) {
        return format!("<math>{}</math>", row(atoms));
    }
    let mut elements = Vec::new();
    for (index, stretch) in Atom::stretches(atoms).into_iter().enumerate() {
        // With nothing before it, a minus would be taken for the sign of a negative number.
        let lead = if index == 0 { "" } else { "<mi></mi>" };
        elements.push(format!("<math>{lead}{}</math>", row(&stretch)));
    }
    elements.join("<wbr>")
}

fn row(atoms: &[Atom]) -> String {
    let mut elements: Vec<String> = Vec::new();
    for (at, atom) in atoms.iter().enumerate() {
        let element = match atom {
            Atom::Letter(letter) => variable(letter),
            Atom::Styled(font, letter) => format!("<mi>{}</mi>", styled(*font, *letter)),
            Atom::Word(word) if word.chars().count() == 1 => format!("<mtext>{}</mtext>", escape(word)),
            Atom::Word(word) => format!("<mi>{}</mi>", escape(word)),
            Atom::Digits(digits) => format!("<mn>{digits}</mn>"),
            Atom::Code(code) => format!("<mtext class=\"code\">{}</mtext>", escape(code)),
            Atom::Sign(sign @ ('/' | '|' | '′' | '#' | '.' | '!')) if !is_between_spaces(atoms, at) => {
                format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{sign}</mo>")
            }
            Atom::Sign(sign) => operator(*sign, atoms.get(at + 1) != Some(&Atom::Space)),
            Atom::Space if is_beside_operator(atoms, at) => continue,
            Atom::Gap if !Atom::would_run_together(&atoms[..at], &atoms[at + 1..]) => continue,
            Atom::Space | Atom::Gap => "<mspace width=\".2em\"/>".to_owned(),
            Atom::Rounded => "<mo>≈</mo>".to_owned(),
            Atom::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", group(above), group(below)),
            Atom::Binomial(all, chosen) => {
                format!(
                    "<mrow><mo>(</mo><mfrac linethickness=\"0\">{}{}</mfrac><mo>)</mo></mrow>",
                    group(all),
                    group(chosen)
                )
            }
            Atom::Root(inside) => format!("<msqrt>{}</msqrt>", row(inside)),
            Atom::Raised(_) | Atom::Lowered(_) if is_second_of_pair(atoms, at) => continue,
            Atom::Raised(_) | Atom::Lowered(_) => scripted(elements.pop(), &atoms[..at], &atoms[at..]),
            Atom::Fenced(open, inside, close) => fenced(*open, inside, *close),
        };
        elements.push(element);
    }
    elements.concat()
}

fn group(atoms: &[Atom]) -> String {
    format!("<mrow>{}</mrow>", row(atoms))
}

fn variable(letter: &str) -> String {
    let mut chars = letter.chars();
    let bare = format!("<mi>{}</mi>", chars.next().map(String::from).unwrap_or_default());
    let accent = match chars.next().and_then(Accent::of_mark) {
        Some(Accent::Bar) => '‾',
        Some(Accent::Hat) => '^',
        Some(Accent::Tilde) => '~',
        None => return bare,
    };
    format!("<mover accent=\"true\">{bare}<mo>{accent}</mo></mover>")
}

/// Browsers take a letter's font from its code point. Some letters had theirs before the alphabets were encoded.
fn styled(font: Font, letter: char) -> char {
    let (alphabet, older) = match font {
        Font::Calligraphic => ('𝒜', "BℬEℰFℱHℋIℐLℒMℳRℛ"),
        Font::Blackboard => ('𝔸', "CℂHℍNℕPℙQℚRℝZℤ"),
        Font::Bold => ('𝐀', ""),
    };
    let place = ('A'..='Z').chain('a'..='z').position(|known| known == letter).expect("a font has only these");
    let in_alphabet = (alphabet..).nth(place).expect("each alphabet is whole");
    older.split_once(letter).and_then(|(_, after)| after.chars().next()).unwrap_or(in_alphabet)
}

fn fenced(open: char, inside: &[Atom], close: char) -> String {
    if inside.iter().any(Atom::is_tall) {
        format!("<mrow><mo>{open}</mo>{}<mo>{close}</mo></mrow>", group(inside))
    } else {
        format!("<mrow>{}{}{}</mrow>", operator(open, false), group(inside), operator(close, false))
    }
}

/// `leads` says that it opens a term, as the sign of a negative number does.
fn operator(sign: char, leads: bool) -> String {
    let attributes = match sign {
        '−' if leads => " form=\"prefix\"",
        '(' | ')' | '[' | ']' | '{' | '}' | '⌈' | '⌉' | '⌊' | '⌋' | '|' | '‖' | '←' | '→' => {
            " stretchy=\"false\""
        }
        _ => "",
    };
    let sign = match sign {
        'Σ' => '∑',
        'Π' => '∏',
        other => other,
    };
    format!("<mo{attributes}>{}</mo>", escape(&sign.to_string()))
}

fn is_beside_operator(atoms: &[Atom], at: usize) -> bool {
    atoms[..at].last().is_some_and(Atom::spaces_itself) || atoms.get(at + 1).is_some_and(Atom::spaces_itself)
}

fn is_between_spaces(atoms: &[Atom], at: usize) -> bool {
    atoms[..at].last() == Some(&Atom::Space) && atoms.get(at + 1) == Some(&Atom::Space)
}

/// An index and an exponent of one base, in either order.
fn pair(scripts: &[Atom]) -> Option<(&[Atom], &[Atom])> {
    match scripts {
        [Atom::Lowered(below), Atom::Raised(above), ..] | [Atom::Raised(above), Atom::Lowered(below), ..] => {
            Some((below, above))
        }
        _ => None,
    }
}

fn starts_pair(before: &[Atom], scripts: &[Atom]) -> bool {
    pair(scripts).is_some() && !before.last().is_some_and(Atom::is_script)
}

fn is_second_of_pair(atoms: &[Atom], at: usize) -> bool {
    at > 0 && starts_pair(&atoms[..at - 1], &atoms[at - 1..])
}

/// `base` with the first of `scripts`, or the first two. Those of a sum stand under and over it.
fn scripted(base: Option<String>, before: &[Atom], scripts: &[Atom]) -> String {
    let base = base.unwrap_or_else(|| group(&[]));
    let is_sum = matches!(before.last(), Some(Atom::Sign('Σ' | 'Π')));
    let (names, inside) = match (pair(scripts), &scripts[0]) {
        (Some((below, above)), _) if starts_pair(before, scripts) => {
            (["msubsup", "munderover"], group(below) + &group(above))
        }
        (_, Atom::Lowered(below)) => (["msub", "munder"], group(below)),
        (_, Atom::Raised(above)) => (["msup", "mover"], group(above)),
        _ => unreachable!("the first is a script"),
    };
    let element = names[usize::from(is_sum)];
    format!("<{element}>{base}{inside}</{element}>")
}
