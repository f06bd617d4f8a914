//! The tables in which a student gives a number for each state, and what one step would make of their distribution.

use std::sync::Arc;

use super::results::{STATE_ENTROPIES, STATIONARY};
use super::source::MarkovSource;
use super::words as say;
use crate::lang::Text;
use crate::problem::Job;
use crate::trace::{Cell, Emphasis, Pane, Table, Tint, Value, Worksheet};

/// Once the results are put.
pub(super) fn declare(job: &mut Job, source: &Arc<MarkovSource>) {
    let source = source.clone();
    job.outcome(&STATIONARY)
        .expect("it was put")
        .answered_in(Worksheet::of_entries(say::state(), [Text::formula("π")]))
        .drawn_by(move |answer, wrong| a_step_later(&source, answer, wrong));
    job.outcome(&STATE_ENTROPIES)
        .expect("it was put")
        .answered_in(Worksheet::of_entries(say::state(), [Text::formula("H")]));
}

/// A stationary distribution has the same two columns. `None` until each state has its probability.
fn a_step_later(source: &MarkovSource, answer: &Value, wrong: Option<usize>) -> Option<Pane> {
    let theirs = answer.each(Value::real).filter(|theirs| theirs.len() == source.states().len())?;
    let row = |state: usize| {
        let emphasis = Emphasis::active_if(wrong == Some(state));
        let later = source.transitions.after_a_step(&theirs, state);
        let yours = Cell::new(Text::Real(theirs[state]), emphasis).tinted(Tint::Yours);
        vec![Cell::new(source.name(state), emphasis), yours, Cell::new(Text::Real(later), emphasis)]
    };
    let header = vec![say::state(), Text::formula("π"), say::a_step_later()];
    Some(Pane::table(say::your_distribution(), Table::around(header, theirs.len(), wrong.unwrap_or(0), row)))
}
