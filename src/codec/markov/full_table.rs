//! How many entries a table would need, to hold every context of an order with every symbol after it.

use super::keys::{ALPHABET_SIZE, ORDER};
use super::method::{self, FULL_TABLE, START};
use super::results::TABLE_SIZES;
use super::words::full_table as say;
use crate::lang::{Text, Working, named};
use crate::math::Natural;
use crate::problem::{Fault, Job, Mistake};
use crate::trace::{Cell, Chapter, Emphasis, Pane, Role, Rules, Step, Table, Value, Worksheet};

static CONTEXTS_ALONE: Mistake = Mistake { name: "contexts-alone", message: say::contexts_alone };

#[derive(Clone, Copy)]
struct FullTables {
    alphabet_size: u64,
    highest_order: usize,
}

pub(super) fn measure(job: &mut Job, alphabet_size: u64) -> Result<(), Fault> {
    let highest_order = job.size(&ORDER)?;
    let fact = say::tables(alphabet_size, highest_order);
    job.state(Role::Data, &[&ALPHABET_SIZE, &ORDER], fact).only_for(&[&TABLE_SIZES]);
    job.pose(&TABLE_SIZES, say::ask(), say::hint());

    let tables = FullTables { alphabet_size, highest_order };
    job.put(&TABLE_SIZES, || tables.by_order(FullTables::entries))
        .answered_in(tables.worksheet())
        .items_named(say::size_at)
        .mistaken_as(&CONTEXTS_ALONE, move || Some(tables.by_order(FullTables::contexts)));
    job.chapter(tables);
    Ok(())
}

impl FullTables {
    fn contexts(self, order: usize) -> Natural {
        Natural::from(self.alphabet_size).pow(order)
    }

    fn entries(self, order: usize) -> Natural {
        self.contexts(order) * self.alphabet_size
    }

    fn worksheet(self) -> Worksheet {
        Worksheet::of_items([say::entries()])
            .given(Text::formula("k"), Text::from)
            .working(say::contexts(), move |order| Some(Value::integer(self.contexts(order))))
    }

    fn by_order(self, count: fn(Self, usize) -> Natural) -> Value {
        Value::list(self.highest_order + 1, move |order| Value::integer(count(self, order)))
    }
}

impl Chapter for FullTables {
    fn title(&self) -> Text {
        say::title()
    }

    fn rules(&self) -> Rules {
        method::sizing_tables()
    }

    fn steps(&self) -> usize {
        self.highest_order + 2
    }

    fn step(&self, at: usize) -> Step {
        let Some(order) = at.checked_sub(1) else {
            return Step::new(say::start(self.alphabet_size)).applies(&[START]);
        };
        let symbols = named("N", self.alphabet_size);
        let formula = symbols.clone().pow(named("k", order)) * symbols;
        Step::new(say::at_order(order))
            .applies(&[FULL_TABLE])
            .works([Working::new(say::entries(), formula, &self.entries(order))])
            .gives(&[&TABLE_SIZES], order)
            .asks(say::ask_entries(order), Value::integer(self.entries(order)))
    }

    fn views(&self, at: usize) -> Vec<Pane> {
        let mut rows = Vec::new();
        for order in 0..at {
            let cells = [order.into(), Text::from(&self.contexts(order)), Text::from(&self.entries(order))];
            rows.push(Cell::row(cells, Emphasis::active_if(order + 1 == at)));
        }
        let header = vec![Text::formula("k"), say::contexts(), say::entries()];
        vec![Pane::table(say::title(), Table::new(header, rows))]
    }
}
