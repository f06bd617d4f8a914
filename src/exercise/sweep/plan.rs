//! Which problem to solve at which values of a key, and the solving.

use crate::exercise::Ask;
use crate::lang::{Text, common, input, sweeps as say};
use crate::math::watch;
use crate::problem::{EntropyLine, Fault, Key, Problem, Raw, Request, UsualSweep};
use crate::trace::{Output, Solution};

pub(crate) struct SweepPlan {
    pub(super) problem: Problem,
    pub(crate) key: &'static Key,
    /// At least one, in rising order.
    pub(super) values: Vec<u64>,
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

    /// What `keep` takes from the solution at each value. Only one solution is held at a time.
    pub(crate) fn solve<T>(
        &self,
        doubts: &mut Vec<Fault>,
        mut keep: impl FnMut(u64, &Problem, &Solution) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        let names: Vec<&String> = self.asks.iter().map(|ask| &ask.result).collect();
        let request = Request::only(&names);
        let mut kept = Vec::new();
        // A result may be missing at some values, as the count of blocks is for single symbols, but not at all.
        let mut lookups: Vec<Result<(), Text>> = vec![Err(Text::Empty); self.asks.len()];

        // A value that is refused is most often at an end, so the ends go before any time is spent between them.
        let last = self.values.len() - 1;
        let mut order: Vec<usize> = (0..=last).collect();
        order.sort_by_key(|&index| (index != 0, index != last));
        for (done, index) in order.into_iter().enumerate() {
            watch::progress(done, self.values.len());
            let value = self.values[index];
            let problem = self.problem_at(value)?;
            let solution = problem.solve(&request).map_err(|fault| self.refusal(value, fault))?;
            if done == 0 {
                *doubts = self.doubts(&solution)?;
            }
            for (ask, lookup) in self.asks.iter().zip(&mut lookups).filter(|(_, lookup)| lookup.is_err()) {
                *lookup = ask.find(&solution).map(drop);
            }
            kept.push((index, keep(value, &problem, &solution)?));
        }
        if let Some(reason) = lookups.into_iter().find_map(Result::err) {
            return Err(common::labelled(Text::code("--result"), reason).into());
        }
        kept.sort_by_key(|(index, _)| *index);
        Ok(kept.into_iter().map(|(_, item)| item).collect())
    }

    /// Says at which value the problem was refused, unless the value had no part in it.
    fn refusal(&self, value: u64, fault: Fault) -> Fault {
        let blames_the_key = fault.key.is_some_and(|key| key.name == self.key.name);
        let message = say::refused_at(setting(self.key, value), &fault.message);
        if blames_the_key {
            return common::labelled(Text::code("--sweep"), message).into();
        }
        let is_missing = fault.key.is_some_and(|key| self.problem.get(key).is_none());
        if is_missing { fault } else { Fault { message, ..fault } }
    }

    /// Fails if the swept key plays no part, as every point would then be the same.
    fn doubts(&self, solution: &Solution) -> Result<Vec<Fault>, Fault> {
        let unused = |name: &str| input::unused_key(Text::code(name));
        if solution.idle_keys.contains(&self.key.name) {
            return Err(common::labelled(Text::code("--sweep"), unused(self.key.name)).into());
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
