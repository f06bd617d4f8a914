//! What stories say of Kraft's sum, and of McMillan's construction.

use crate::codec::shared::symbol_code::lengths::{Group, Lengths};
use crate::codec::shared::symbol_code::method::{ADD_ONE, ALL_ZEROS};
use crate::codec::shared::symbol_code::words as say;
use crate::lang::{Expr, Relation, Text, Working, named, text};
use crate::math::{Natural, Notation, Number};
use crate::trace::Step;

/// Kraft's sum, with a term for each length, set against 1.
pub(crate) fn kraft_working(lengths: &Lengths, radix: u8) -> Working {
    let groups = &lengths.groups;
    let sum = lengths.kraft_sum(radix);
    let relation = Relation::between(&sum, &Number::ONE);
    let powers = Expr::sum(groups.len(), |index| as_power(&groups[index], radix));
    let mut working =
        Working::new("K", named(text!("Σ ", radix, "^(−ℓ)"), powers), Text::Both(sum, Notation::Fractions));
    if let Some(fractions) = as_fractions(groups, radix) {
        working = working.via(fractions);
    }
    if relation == Relation::Equal { working } else { working.is(relation, Working::constant(1u8)) }
}

fn as_power(group: &Group, radix: u8) -> Expr {
    let share = Expr::from(radix).pow(-Expr::from(group.length));
    if group.words == 1 { share } else { Expr::from(group.words) * share }
}

/// `None` where there is nothing to add up, or the denominators are too large to help.
fn as_fractions(groups: &[Group], radix: u8) -> Option<Expr> {
    let mut fractions = Vec::new();
    for group in groups {
        let nodes = u16::from(radix).checked_pow(group.length as u32)?;
        fractions.push(Text::share(group.words as u64, nodes));
    }
    if fractions.len() < 2 { None } else { Some(Expr::sum(fractions.len(), |index| (&fractions[index]).into())) }
}

/// The share of the tree that one word fills.
pub(crate) fn kraft_share(length: usize, radix: u8) -> Text {
    let share = Number::ratio(1u8, Natural::from(radix).pow(length));
    Text::Number(share, Notation::Fractions)
}

/// How a codeword comes from the one made before it.
pub(crate) fn mcmillan_step(before: Option<&[u8]>, word: &[u8], radix: u8) -> Step {
    let Some(before) = before else { return Step::new(say::first_word(word)).applies(&[ALL_ZEROS]) };
    let next = &word[..before.len()];
    let sentence = if next == word { say::next_word(before, word) } else { say::padded_word(before, next, word) };
    let sum = named(say::previous(), Expr::in_base(before, radix)) + 1u8;
    Step::new(sentence).applies(&[ADD_ONE]).works([Working::new(Text::Empty, sum, Expr::in_base(next, radix))])
}
