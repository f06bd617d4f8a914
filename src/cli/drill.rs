//! `drill`: one new exercise on the standard output, or several in a folder.

use std::path::{Path, PathBuf};

use super::call::Call;
use super::new_files;
use super::outcome::{Failure, Outcome};
use crate::codec;
use crate::exercise::{self, Exercise, Target};
use crate::lang::{commands as say, input};
use crate::problem::{Codec, Level, is_stream};

const MOST_COPIES: u64 = 1000;

/// What new exercises are made from.
enum Pattern {
    Codec(&'static Codec),
    Variants(Box<Exercise>),
}

pub(super) fn drill(call: &mut Call) -> Outcome {
    let pattern = Pattern::named(call, &call.required::<PathBuf>("codec"))?;
    let level_number = call.integer("level", 1, 3)?.unwrap_or(1);
    let level = Level::ALL[level_number as usize - 1];
    let seed = call.integer("seed", 0, u64::MAX)?.unwrap_or_else(exercise::fresh_seed);
    let copies = call.integer("copies", 1, MOST_COPIES)?.unwrap_or(1) as usize;
    let folder = call.value::<PathBuf>("out");
    if copies > 1 && folder.is_none() {
        return Err(say::copies_need_out().into());
    }

    let texts = pattern.draw(level, seed, copies)?;
    let Some(folder) = folder else { return call.write(|out| out.write_all(texts[0].as_bytes())) };
    let digits = copies.to_string().len();
    let path = |copy: usize| folder.join(format!("{}-{copy:0digits$}.toml", pattern.stem()));
    new_files::write_all(&(1..).map(path).zip(texts).collect::<Vec<_>>())?;
    call.say(&say::drilled(copies, input::path(&folder), seed))
}

impl Pattern {
    fn named(call: &Call, name: &Path) -> Result<Self, Failure> {
        let not_a_codec = match codec::named(&name.to_string_lossy()) {
            Ok(codec) => return Ok(Self::Codec(codec)),
            Err(fault) => fault,
        };
        let is_one_word = name.extension().is_none() && name.components().count() == 1;
        if is_one_word && !name.exists() && !is_stream(name) && Target::bundled(name).is_err() {
            return Err(not_a_codec.into());
        }
        Ok(Self::Variants(Box::new(call.entry_named(name)?.load()?)))
    }

    fn draw(&self, level: Level, seed: u64, copies: usize) -> Result<Vec<String>, Failure> {
        match self {
            Self::Codec(codec) => Ok(exercise::drills(codec, level, seed, copies)?),
            Self::Variants(exercise) => Ok(exercise.variants(level, seed, copies)?),
        }
    }

    /// What the names of its files start with.
    fn stem(&self) -> &str {
        match self {
            Self::Codec(codec) => codec.name,
            Self::Variants(exercise) => exercise.id.rsplit('/').next().expect("a split has a last piece"),
        }
    }
}
