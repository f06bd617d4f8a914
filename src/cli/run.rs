//! `run`: a problem that is typed as flags.

use std::ffi::OsString;
use std::path::Path;
use std::sync::Arc;

use super::call::Call;
use super::outcome::Outcome;
use super::{check, figure, open, solve, sweep};
use crate::codec;
use crate::exercise::Exercise;
use crate::math::Limit;
use crate::problem::{At, Codec, Fault, Files, Key, Problem, is_stream, read_argument};
use crate::tui::Start;

pub(super) fn run(call: &mut Call, codec: &str) -> Outcome {
    let problem = problem(call, codec::named(codec)?)?;
    if !call.values::<String>("sweep").is_empty() {
        return sweep::sweep(call, &problem);
    }
    let exercise = Arc::new(Exercise::of_problem(problem));
    if figure::is_wanted(call) {
        figure::figure(call, exercise)
    } else if call.flag("open") {
        open::screen(call, Start::Problem(exercise))
    } else if call.values::<String>("answer").is_empty() {
        solve::solve(call, exercise)
    } else {
        check::check(call, exercise)
    }
}

fn problem(call: &Call, codec: &'static Codec) -> Result<Problem, Fault> {
    let mut problem = Problem::new(codec, Files::Anywhere);
    for &key in codec.keys {
        for typed in call.values::<String>(key.name) {
            problem.set_typed(key.name, &typed)?;
        }
        for name in call.values::<OsString>(key.name) {
            set_file(&mut problem, key, Path::new(&name))?;
        }
    }
    Ok(problem)
}

fn set_file(problem: &mut Problem, key: &'static Key, path: &Path) -> Result<(), Fault> {
    if let Some(name) = path.to_str()
        && !is_stream(path)
    {
        return problem.set_typed(key.name, name);
    }
    let bytes = read_argument(path, Limit::Message).at(key)?;
    problem.attach(key.name, path, Arc::new(bytes))
}
