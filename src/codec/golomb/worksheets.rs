//! The tables in which runs are counted and integers divided by hand.

use super::algorithm::{Division, Golomb};
use super::results::{QUOTIENTS, REMAINDERS};
use super::words as say;
use crate::codec::shared::integer_code::worksheets::{Integers, WorkedCode};
use crate::lang::Text;
use crate::problem::Job;
use crate::trace::{Value, Worksheet};

impl WorkedCode for Golomb {
    /// The unary code has no division to work out.
    fn working_headings(self) -> Vec<Text> {
        if self.m == 1 { Vec::new() } else { vec![Text::formula("q"), Text::formula("r")] }
    }

    fn working(self, integer: u64) -> Vec<Value> {
        let Division { quotient, remainder } = self.divide(integer);
        vec![Value::integer(quotient), Value::integer(remainder)]
    }
}

pub(super) fn of_runs() -> Worksheet {
    Worksheet::of_items([say::zeros()]).open_ended()
}

/// For the quotients and the remainders, once they are put.
pub(super) fn declare_divisions(job: &mut Job, integers: &Integers) {
    for (output, letter) in [(&QUOTIENTS, "q"), (&REMAINDERS, "r")] {
        job.outcome(output).expect("they were put").answered_in(integers.worksheet(Text::formula(letter)));
    }
}
