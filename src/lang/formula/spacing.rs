//! The spaces that TeX would set in an author's formula, since a line of characters has none of its own.

use crate::lang::atom::Atom;

/// `atoms` has a `Gap` wherever the author typed a space. Only those that keep two terms apart are left.
pub(super) fn spaced(atoms: Vec<Atom>) -> Vec<Atom> {
    let mut row: Vec<Atom> = Vec::new();
    let mut has_gap = false;
    let mut wants_space = false;
    for atom in atoms {
        if atom == Atom::Gap {
            has_gap = true;
            continue;
        }
        if atom.is_script() {
            row.push(atom);
            has_gap = false;
            continue;
        }
        let is_infix = atom.is_relation() || (atom.is_operator() && ends_with_term(&row));
        let is_apart = row.last().is_none_or(|last| *last == Atom::Space) || atom == Atom::Space;
        if !is_apart && !atom.is_closing() {
            row.extend(joint(&row, &atom, wants_space || is_infix, has_gap));
        }
        wants_space = is_infix || matches!(atom, Atom::Sign(',' | ';'));
        has_gap = false;
        row.push(atom);
    }
    row
}

/// What goes between a row and its next atom.
fn joint(row: &[Atom], next: &Atom, wants_space: bool, has_gap: bool) -> Option<Atom> {
    let base = row.iter().rfind(|atom| !atom.is_script())?;
    let has_script = row.last().is_some_and(Atom::is_script);
    if wants_space {
        return Some(Atom::Space);
    }
    if base.is_function() {
        let is_applied = next.is_opening() && !matches!(base, Atom::Sign(_)) && !has_gap;
        return (!is_applied).then_some(Atom::Space);
    }
    if !ends_with_term(row) {
        return (has_gap && matches!(base, Atom::Sign('/'))).then_some(Atom::Gap);
    }
    if next.is_function() && *base != Atom::Sign('|') {
        return Some(Atom::Space);
    }
    // In `p_i q` the index must be seen to end.
    let ends_index = has_script && next.starts_term() && !next.is_opening();
    (has_gap || ends_index).then_some(Atom::Gap)
}

/// Whether a plus or a minus after it stands between two terms, and is not a sign.
fn ends_with_term(row: &[Atom]) -> bool {
    let Some(last) = row.iter().rfind(|atom| !matches!(atom, Atom::Space | Atom::Gap) && !atom.is_script()) else {
        return false;
    };
    let is_lead_in = matches!(last, Atom::Sign(sign) if "([{⌈⌊⟨,;/".contains(*sign));
    !(is_lead_in || last.is_relation() || last.is_operator() || last.is_function())
}

/// An index or an exponent has no space around its signs.
pub(super) fn tightened(atoms: Vec<Atom>) -> Vec<Atom> {
    let is_sign = |atom: Option<&Atom>| atom.is_some_and(|atom| atom.spaces_itself() && *atom != Atom::Sign('|'));
    let mut row: Vec<Atom> = Vec::new();
    for (at, atom) in atoms.iter().enumerate() {
        let is_beside_sign = is_sign(row.last()) || is_sign(atoms.get(at + 1));
        if *atom != Atom::Space || !is_beside_sign {
            row.push(atom.clone());
        }
    }
    row
}
