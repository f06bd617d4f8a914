//! `run --sweep`: a problem solved at several values of a key.

use std::io::{self, Write};

use super::call::Call;
use super::figure;
use super::outcome::{Outcome, warn};
use super::solve::chosen_results;
use super::waiting::with_bar;
use crate::exercise::{Diagnostic, Sweep, SweepPlan};
use crate::export::{self, Format, json};
use crate::lang::{Text, common, sweeps as say};
use crate::problem::{Fault, Problem};

/// JSON may hold results of any length, and all are kept until the last is known.
const MOST_JSON_MIB: usize = 64;

pub(super) fn sweep(call: &mut Call, problem: &Problem) -> Outcome {
    let [typed] = &call.values::<String>("sweep")[..] else {
        return Err(common::labelled(Text::code("--sweep"), say::one_key()).into());
    };
    let plan = SweepPlan::typed(problem, typed, chosen_results(call))?;
    let style = call.style;
    let mut doubts = Vec::new();
    if style.format == Format::Json {
        let points = with_bar(|_| json_points(&plan, &mut doubts))?;
        warn_of(call, doubts);
        return call.write(|out| json::sweep(out, plan.key.name, &points));
    }
    let sweep = with_bar(|_| Sweep::new(&plan, &mut doubts))?;
    warn_of(call, doubts);
    if figure::is_wanted(call) {
        return figure::of_sweep(call, &sweep);
    }
    call.write(|out| export::sweep(out, &sweep, style))
}

fn warn_of(call: &Call, doubts: Vec<Fault>) {
    let doubts: Vec<Diagnostic> = doubts.into_iter().map(Diagnostic::from).collect();
    warn(call.style.look, &doubts);
}

fn json_points(plan: &SweepPlan, doubts: &mut Vec<Fault>) -> Result<Vec<Vec<u8>>, Fault> {
    let mut room = MOST_JSON_MIB << 20;
    let points = plan.solve(doubts, |value, _, solution| {
        let mut point = Capped { bytes: Vec::new(), room };
        json::sweep_point(&mut point, value, solution, &plan.asks).map_err(|_| say::too_much_json(MOST_JSON_MIB))?;
        room = point.room;
        Ok(point.bytes)
    })?;
    Ok(points.into_values().collect())
}

/// A buffer that refuses more bytes than it has room for.
struct Capped {
    bytes: Vec<u8>,
    room: usize,
}

impl Write for Capped {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.room = self.room.checked_sub(bytes.len()).ok_or(io::ErrorKind::OutOfMemory)?;
        self.bytes.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
