//! What a student's own tokens would write, beside the message.

use super::parse::Parse;
use super::words as say;
use crate::codec::shared::lempel_ziv::yours::{self, LONGEST, Piece};
use crate::codec::shared::sliding::judging::copy_of;
use crate::lang::Text;
use crate::math::{Alphabet, Symbol};
use crate::trace::{Pane, Value};

pub(super) fn tokens(ours: &Parse, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let alphabet = &ours.format.alphabet;
    let (history, message) = ours.text.split_at(ours.start);
    let mut text = history.to_vec();
    let mut pieces = Vec::new();
    for item in yours::items(answer, &ours.text)? {
        let written = written_by(&item, &text, alphabet);
        let cells = vec![(text.len() + 1).into(), item.brief(), yours::spelt(alphabet, written.as_deref())];
        pieces.push(Piece { cells, length: written.as_ref().map(Vec::len) });
        text.extend(written.into_iter().flatten());
    }
    let header = vec![Text::formula("p"), say::token(), say::written()];
    Some(yours::Parse { title: say::your_tokens(), header, pieces }.beside(alphabet, message, wrong))
}

/// What a token adds to a text, even if it breaks the limits on a match. `None` if it stands for nothing.
fn written_by(token: &Value, text: &[Symbol], alphabet: &Alphabet) -> Option<Vec<Symbol>> {
    if let Value::Name(symbol) = token.item(1)? {
        return Some(vec![alphabet.find(&symbol.text)?]);
    }
    let length = token.item(2)?.to_u64().filter(|length| (1..=LONGEST as u64).contains(length))?;
    copy_of(text, token.item(1)?.to_u64()?, length as usize)
}
