//! Which problem to solve at which values of a key, and the solving.

use std::collections::BTreeMap;

use crate::exercise::ask::Ask;
use crate::lang::{Text, common, input, sweeps as say};
use crate::math::watch;
use crate::problem::{EntropyLine, Fault, Key, Problem, Raw, Request, UsualSweep};
use crate::trace::{Output, Solution};

pub(crate) struct SweepPlan {
    pub(super) problem: Problem,
    pub(crate) key: &'static Key,
    /// At least one, in rising order.
    pub(super) values: Vec<u64>,
    /// Whether the user chose the values. Of a usual range, those that pass a limit are left out.
    pub(super) are_values_typed: bool,
    /// The values to mark as the problem's own.
    pub(super) own: Vec<u64>,
    /// At least one. Each names a result that the codec declares.
    pub(crate) asks: Vec<Ask>,
    /// What the codec declares for this key.
    pub(super) declared: Option<&'static UsualSweep>,
}

/// The sweeps of its codec that a problem can have.
pub(super) fn suitable(problem: &Problem) -> impl Iterator<Item = &'static UsualSweep> {
    problem.codec.sweeps.iter().filter(|usual| problem.read(|job| Ok((usual.suits)(job))).unwrap_or(false))
}

pub(super) fn is_whole(ask: &Ask, result: &Output) -> bool {
    ask.result == result.name && ask.path.is_empty()
}

pub(super) fn at_flag(flag: &'static str, message: Text) -> Fault {
    common::labelled(Text::code(flag), message).into()
}

/// `block = 3`.
pub(super) fn setting(key: &Key, value: u64) -> Text {
    Text::code(format!("{} = {value}", key.name))
}

impl SweepPlan {
    pub(super) fn usual(problem: &Problem, usual: &'static UsualSweep, values: Vec<u64>, own: Vec<u64>) -> Self {
        Self {
            problem: problem.clone(),
            key: usual.key,
            values,
            are_values_typed: false,
            own,
            asks: vec![Ask::parse(usual.result.name)],
            declared: Some(usual),
        }
    }

    /// What the codec declares for this result, whichever the key.
    pub(super) fn declared_for(&self, ask: &Ask) -> Option<&'static UsualSweep> {
        suitable(&self.problem).find(|usual| is_whole(ask, usual.result))
    }

    pub(super) fn entropy_of(&self, ask: &Ask) -> Option<&'static EntropyLine> {
        suitable(&self.problem).flat_map(|usual| usual.entropies).find(|line| is_whole(ask, line.result))
    }

    fn problem_at(&self, value: u64) -> Result<Problem, Fault> {
        let mut problem = self.problem.clone();
        if let Some(usual) = self.declared
            && self.asks.iter().all(|ask| is_whole(ask, usual.result))
        {
            usual.sets_aside.iter().for_each(|key| problem.remove(key));
        }
        problem.remove(self.key);
        problem.set(self.key.name, Raw::text(value.to_string()))?;
        Ok(problem)
    }

    /// The values, each with what `keep` takes from its solution. Only one solution is held at a time.
    pub(crate) fn solve<T>(
        &self,
        doubts: &mut Vec<Fault>,
        mut keep: impl FnMut(u64, &Problem, &Solution) -> Result<T, Fault>,
    ) -> Result<BTreeMap<u64, T>, Fault> {
        let mut kept = BTreeMap::new();
        // A result may be missing at some values, as the count of blocks is for single symbols, but not at all.
        let mut lookups: Vec<Result<(), Text>> = vec![Err(Text::Empty); self.asks.len()];
        for value in self.in_order_of_solving() {
            watch::progress(kept.len(), self.values.len());
            let problem = self.problem_at(value)?;
            let solution = match problem.solve(&self.request()) {
                Ok(solution) => solution,
                Err(_) if !self.are_values_typed && !kept.is_empty() => continue,
                Err(fault) => return Err(self.refusal(value, fault)),
            };
            if kept.is_empty() {
                *doubts = self.doubts(&solution)?;
            }
            for (ask, lookup) in self.asks.iter().zip(&mut lookups).filter(|(_, lookup)| lookup.is_err()) {
                *lookup = ask.find(&solution).map(drop);
            }
            kept.insert(value, keep(value, &problem, &solution)?);
        }
        match lookups.into_iter().find_map(Result::err) {
            Some(reason) => Err(reason.into()),
            None => Ok(kept),
        }
    }

    fn request(&self) -> Request {
        Request::only(&self.asks.iter().map(|ask| &ask.result).collect::<Vec<_>>())
    }

    /// What must not be refused goes first, before any time is spent on the rest: the ends of a typed range, where
    /// limits are met, or the problem's own value in a usual one.
    fn in_order_of_solving(&self) -> Vec<u64> {
        let ends = [self.values[0], self.values[self.values.len() - 1]];
        let urgent = if self.are_values_typed { &ends[..] } else { &self.own[..] };
        let mut values = self.values.clone();
        values.sort_by_key(|value| !urgent.contains(value));
        values
    }

    /// Says at which value the problem was refused, unless the value had no part in it.
    fn refusal(&self, value: u64, fault: Fault) -> Fault {
        if !self.are_values_typed {
            return fault;
        }
        let message = say::refused_at(setting(self.key, value), &fault.message);
        if fault.key.is_some_and(|key| key.name == self.key.name) {
            return at_flag("--sweep", message);
        }
        let last = self.values[self.values.len() - 1];
        let is_first_of_several = value == self.values[0] && value != last;
        if is_first_of_several && self.is_refused_alike(last, &fault) { fault } else { Fault { message, ..fault } }
    }

    fn is_refused_alike(&self, value: u64, fault: &Fault) -> bool {
        let solved = self.problem_at(value).and_then(|problem| problem.solve(&self.request()));
        solved.is_err_and(|other| other.message.reads_as(&fault.message))
    }

    /// Fails if the swept key plays no part, as every point would then be the same.
    fn doubts(&self, solution: &Solution) -> Result<Vec<Fault>, Fault> {
        let unused = |name: &str| input::unused_key(Text::code(name));
        if solution.idle_keys.contains(&self.key.name) {
            return Err(at_flag("--sweep", unused(self.key.name)));
        }
        let mut doubts = Vec::new();
        for warning in &solution.warnings {
            doubts.push(Fault {
                message: warning.message.clone(),
                key: self.problem.codec.key(warning.key),
                span: None,
            });
        }
        doubts.extend(solution.idle_keys.iter().map(|name| Fault::from(unused(name))));
        Ok(doubts)
    }
}
