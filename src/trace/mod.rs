//! What solving a problem gives: named results, and a trace of steps with their views.

mod chapter;
mod replay;
mod solution;
mod tree;
mod value;
mod view;

pub(crate) use chapter::{Candidate, Chapter, Pick, Step, Task};
pub(crate) use replay::Replay;
pub(crate) use solution::{Convention, Formula, Outcome, Output, Ruling, Solution, Warning};
pub(crate) use tree::{Node, grow};
pub(crate) use value::{List, Map, Value};
pub(crate) use view::{Bar, Cell, Emphasis, Graph, IntervalBar, Pane, Part, Table, Tape, View, window};
