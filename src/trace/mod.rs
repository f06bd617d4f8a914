//! What solving a problem gives: named results, and a trace of steps with their views.

mod cell;
mod chapter;
mod outcome;
mod plot;
mod replay;
mod rules;
mod ruling;
mod solution;
mod statement;
mod tree;
mod value;
mod view;
mod worksheet;

pub(crate) use cell::{Cell, Emphasis, Tint, window};
pub(crate) use chapter::{Candidate, Chapter, Choice, Pick, Step, Task};
pub(crate) use outcome::{Derivation, Outcome, Output, Symptom, WayBack};
pub(crate) use plot::{Axes, Baseline, Plot, PlotPoint};
pub(crate) use replay::Replay;
pub(crate) use rules::{Rule, Rules, StatedRule};
pub(crate) use ruling::{Gravity, Mistake, Ruling};
pub(crate) use solution::{Convention, Solution, Warning};
pub(crate) use statement::{Fact, Question, Role, Statement};
pub(crate) use tree::{Node, grow};
pub(crate) use value::{List, Map, Value};
pub(crate) use view::{Arrow, Bar, Graph, IntervalBar, Pane, Part, Table, Tape, View};
pub(crate) use worksheet::Worksheet;
