//! Pieces as runs, for a line of characters.

use super::formula::on_one_line;
use super::piece::{NO_BREAK, Piece, Run};
use super::tree::Mark;
use crate::math::Charset;

pub(super) fn flattened(pieces: Vec<Piece>, charset: Charset) -> Vec<Run> {
    let indent = |levels: usize| NO_BREAK.to_string().repeat(2 * levels);
    let mut runs = Vec::new();
    let mut open_lists = 0;
    let mut open_stresses = 0;
    let mut is_first_item = false;
    for piece in pieces {
        match piece {
            Piece::Words(words) => runs.push(Run::Words(words)),
            Piece::Code(code) => runs.push(Run::Code(code)),
            Piece::Fraction(above, below) => runs.push(Run::Words(format!("{above}/{below}"))),
            Piece::Formula(atoms) => runs.extend(on_one_line(&atoms, charset)),
            Piece::Displayed(atoms) => {
                runs.push(Run::Words(indent(open_lists + 2)));
                runs.extend(on_one_line(&atoms, charset));
            }
            Piece::Start(Mark::List { .. }) => {
                open_lists += 1;
                is_first_item = true;
            }
            Piece::End(Mark::List { .. }) => open_lists -= 1,
            Piece::Start(Mark::Item(number)) => {
                let line_break = if std::mem::take(&mut is_first_item) { "" } else { "\n" };
                let label = number.map_or("•".to_owned(), |number| format!("{number}."));
                runs.push(Run::Words(format!("{line_break}{}{label}{NO_BREAK}", indent(open_lists))));
            }
            Piece::End(Mark::Item(_)) => {}
            Piece::Start(Mark::Emphasis | Mark::Strong) => {
                open_stresses += 1;
                runs.push(Run::Stress(true));
            }
            Piece::End(Mark::Emphasis | Mark::Strong) => {
                open_stresses -= 1;
                runs.push(Run::Stress(open_stresses > 0));
            }
        }
    }
    runs
}
