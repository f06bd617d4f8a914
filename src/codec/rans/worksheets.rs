//! The table in which a message is stacked by hand, and what a decoder would make of a student's states.

use std::sync::Arc;

use super::encoding::Encoding;
use super::states::States;
use super::words as say;
use crate::codec::shared::coder::Seek;
use crate::lang::{Text, common};
use crate::math::Digits;
use crate::trace::{Cell, Emphasis, Outcome, Pane, Table, Tint, Value, Worksheet};

pub(super) fn declare(outcome: &mut Outcome, encoding: &Arc<Encoding>, states: &Arc<States>) {
    outcome.answered_in(of_states(encoding, states));
    let encoding = encoding.clone();
    outcome.drawn_by(move |answer, wrong| their_slots(&encoding, answer, wrong));
}

fn of_states(encoding: &Arc<Encoding>, states: &Arc<States>) -> Worksheet {
    let named = encoding.clone();
    let worksheet =
        Worksheet::of_items([Text::formula("x")]).given(common::symbol(), move |row| named.symbol_at(row).into());
    if !encoding.coder.renormalizes {
        return worksheet;
    }
    let encoding = encoding.clone();
    let states = states.clone();
    worksheet.working(say::reduced(), move |row| {
        let slice = encoding.coder.counts.slice(*encoding.message.get(row)?);
        let mut state = states.after(row);
        encoding.coder.shed(&mut state, slice, &mut Digits::default());
        Some(Value::integer(state))
    })
}

/// Each state must fall in a slot of the symbol that was just stacked.
fn their_slots(encoding: &Encoding, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let states = answer.items()?;
    let rows = states.len().min(encoding.message.len());
    let last = rows.checked_sub(1)?;
    let counts = &encoding.coder.counts;
    let header = vec![common::symbol(), Text::formula("x"), Text::formula("x mod M"), say::read_as()];
    let table = Table::around(header, rows, wrong.unwrap_or(last), |row| {
        let state = states.get(row).expect("there is a state for each row");
        let emphasis = Emphasis::active_if(wrong == Some(row));
        let mut cells = Cell::row([encoding.symbol_at(row).into(), state.item_text()], emphasis);
        cells[1].tint = Some(Tint::Yours);
        if let Some(number) = state.number().filter(|number| number.is_integer() && !number.is_negative()) {
            let slot = &number.numerator() % counts.total();
            let owner = encoding.alphabet.name(counts.find(Seek::Point(slot)));
            cells.extend(Cell::row([slot.into(), owner.into()], emphasis));
        }
        cells
    });
    Some(Pane::table(say::your_states(), table))
}
