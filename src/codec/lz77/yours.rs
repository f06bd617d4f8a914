//! What a student's own tokens would write, beside the message.

use super::judge::Parsing;
use super::words as say;
use crate::codec::shared::lempel_ziv::yours::{self, LONGEST, Parse, Piece};
use crate::codec::shared::sliding::judging::copy_of;
use crate::lang::Text;
use crate::math::{Alphabet, Symbol};
use crate::trace::{Pane, Value};

pub(super) fn tokens(parsing: &Parsing, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let alphabet = &parsing.format.alphabet;
    let (history, message) = parsing.text.split_at(parsing.start);
    let items = yours::items(answer, &parsing.text)?;
    let mut text = history.to_vec();
    let mut pieces = Vec::new();
    for item in items {
        let position = text.len();
        let written = written_by(&item, &text, alphabet);
        let cells = vec![(position + 1).into(), item.brief(), yours::spelt(alphabet, written.as_deref())];
        pieces.push(Piece { cells, length: written.as_ref().map(Vec::len) });
        text.extend(written.into_iter().flatten());
    }
    let header = vec![Text::formula("p"), say::token(), say::written()];
    Some(Parse { title: say::your_tokens(), header, pieces }.beside(alphabet, message, wrong))
}

/// What a token adds to a text, even if it reaches past the window or the lookahead. `None` if it copies from nowhere.
fn written_by(token: &Value, text: &[Symbol], alphabet: &Alphabet) -> Option<Vec<Symbol>> {
    let length = token.item(1)?.to_u64().filter(|&length| length <= LONGEST as u64)?;
    let mut written = Vec::new();
    if length > 0 {
        written = copy_of(text, token.item(0)?.to_u64()?, length as usize)?;
    }
    written.extend(token.item(2).and_then(|next| alphabet.find_typed(&next.as_name()?.text)));
    if written.is_empty() { None } else { Some(written) }
}
