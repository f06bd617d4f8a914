//! Universal codes for integers.

mod algorithm;
mod judge;
mod keys;
mod method;
mod results;
mod statement;
mod story;
mod sweeps;
mod words;
mod worksheets;

use self::algorithm::{Flaw, Universal};
use self::keys::{K, METHOD};
use self::results::MANY_PARTS;
use self::words as say;
use crate::codec::shared::drafts;
use crate::codec::shared::integer_code::algorithm::IntegerCode;
use crate::codec::shared::integer_code::job::{self as integer_job, INTEGERS};
use crate::codec::shared::integer_code::words::too_large;
use crate::codec::shared::integer_code::worksheets::Integers;
use crate::lang::{Text, input};
use crate::math::Dice;
use crate::problem::common::{BITS, CHARACTERS, COUNT, DECODE, DECODED, ENCODE_FILE, SIZE, WORDS};
use crate::problem::{Codec, Draft, Drill, Fault, Job, Level};

pub(super) static CODEC: Codec = Codec {
    name: "universal",
    title: say::title,
    about: say::about,
    method: method::METHOD,
    keys: &[&METHOD, &K, &INTEGERS, &ENCODE_FILE, &CHARACTERS, &DECODE, &COUNT],
    outputs: &[&WORDS, &BITS, &SIZE, &DECODED],
    mistakes: &[],
    example: &[("method", "delta"), ("encode", "1 5 19")],
    drill: Drill { draft, points: [&[], &[], &[MANY_PARTS]] },
    on_files: &[],
    sweeps: sweeps::SWEEPS,
    solve,
};

fn solve(job: &mut Job) -> Result<(), Fault> {
    let code = read_code(job)?;
    statement::state(job, code);
    if let Some(integers) = integer_job::read_integers(job, code.least())? {
        integer_job::encode(job, code, &Integers::Stated(integers.clone()), &[])?;
        judge::cite_rules(job);
    } else if !job.has(&DECODE) {
        return Err(Fault::of(&INTEGERS, input::nothing_to_do()));
    }
    integer_job::decode(job, code, explain_flaw)
}

fn read_code(job: &mut Job) -> Result<Universal, Fault> {
    let methods =
        [Universal::Gamma, Universal::Delta, Universal::Omega, Universal::Fibonacci, Universal::ExpGolomb { k: 0 }];
    match job.choice(&METHOD, methods)? {
        // Only this method reads `k`, so that with any other the key is reported as playing no part.
        Universal::ExpGolomb { .. } => Ok(Universal::ExpGolomb { k: job.size(&K)? }),
        code => Ok(code),
    }
}

fn explain_flaw(flaw: Flaw) -> Text {
    match flaw {
        Flaw::IntegerTooLarge => too_large(),
    }
}

fn draft(dice: &mut Dice, level: Level) -> Draft {
    let methods: &[&str] = level.pick([&["gamma"], &["delta", "exp-golomb"], &["omega", "fibonacci"]]);
    let method = dice.pick(methods);
    let largest = level.pick([20, 40, 60]);
    vec![("method", method.to_owned()), ("encode", drafts::integers(dice, 4, 1..=largest))]
}
