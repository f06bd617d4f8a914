//! A text as LaTeX, with its formulas and its markup.

use super::tex::{run, typewriter};
use super::tex_formula;
use crate::lang::{Lang, Mark, Piece, Text};

pub(super) fn inline(text: &Text, lang: Lang) -> String {
    let mut out = String::new();
    for piece in text.pieces(lang) {
        match piece {
            Piece::Words(words) => run(&words, false, &mut out),
            Piece::Fraction(above, below) if above.len() + below.len() > 40 => {
                run(&format!("{above}/{below}"), false, &mut out)
            }
            Piece::Fraction(above, below) => out.push_str(&format!("$\\frac{{{above}}}{{{below}}}$")),
            Piece::Code(code) => out.push_str(&typewriter(&code)),
            Piece::Formula(atoms) => out.push_str(&format!("${}$", tex_formula::formula(&atoms).trim())),
            Piece::Displayed(atoms) => out.push_str(&format!("\\displayed{{{}}}", tex_formula::formula(&atoms).trim())),
            Piece::Start(Mark::Emphasis) => out.push_str("{\\em "),
            Piece::Start(Mark::Strong) => out.push_str("{\\bfseries "),
            Piece::End(Mark::Emphasis | Mark::Strong) => out.push('}'),
            Piece::Start(Mark::List { .. }) => out.push_str("\\begin{items}\n"),
            Piece::End(Mark::List { .. }) => out.push_str("\\end{items}"),
            Piece::Start(Mark::Item(Some(number))) => out.push_str(&format!("\\item[{number}.] ")),
            Piece::Start(Mark::Item(None)) => out.push_str("\\item "),
            Piece::End(Mark::Item(_)) => out.push('\n'),
        }
    }
    out
}

/// For a heading or a cell.
pub(super) fn one_line(text: &Text, lang: Lang) -> String {
    inline(text, lang).replace("\\breakline\n", " ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_signs_never_join_into_a_third() {
        let written = inline(&Text::plain("!‘ ?‘ ‘‘ ’’ '’ -- –- ,, <<"), Lang::En);
        assert_eq!(written, "!{}‘ ?{}‘ ‘{}‘ ’{}’ '{}’ -{}- –{}- ,{}, {<}{<}");
    }
}
