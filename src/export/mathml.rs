//! A formula in MathML.

use crate::lang::Atom;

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
            Atom::Word(word) => format!("<mi>{}</mi>", escape(word)),
            Atom::Digits(digits) => format!("<mn>{digits}</mn>"),
            Atom::Code(code) => format!("<mtext class=\"code\">{}</mtext>", escape(code)),
            Atom::Sign(sign) => operator(*sign, atoms.get(at + 1) != Some(&Atom::Space)),
            Atom::Space if is_beside_operator(atoms, at) => continue,
            Atom::Space => "<mspace width=\".2em\"/>".to_owned(),
            Atom::Rounded => "<mo>≈</mo>".to_owned(),
            Atom::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", group(above), group(below)),
            Atom::Root(inside) => format!("<msqrt>{}</msqrt>", row(inside)),
            Atom::Raised(inside) => script("msup", elements.pop(), inside),
            Atom::Lowered(inside) => script("msub", elements.pop(), inside),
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
    match letter.strip_suffix('\u{304}') {
        Some(bare) => format!("<mover accent=\"true\"><mi>{bare}</mi><mo>‾</mo></mover>"),
        None => format!("<mi>{letter}</mi>"),
    }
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
    format!("<mo{attributes}>{}</mo>", escape(&sign.to_string()))
}

fn is_beside_operator(atoms: &[Atom], at: usize) -> bool {
    atoms[..at].last().is_some_and(Atom::spaces_itself) || atoms.get(at + 1).is_some_and(Atom::spaces_itself)
}

fn script(element: &str, base: Option<String>, inside: &[Atom]) -> String {
    format!("<{element}>{}{}</{element}>", base.unwrap_or_else(|| group(&[])), group(inside))
}
