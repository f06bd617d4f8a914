//! A problem of a universal code, in words. No sheet defines these codes, so the statement does.

use super::algorithm::Universal;
use super::keys::{K, METHOD};
use super::words::statement as say;
use crate::lang::Text;
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, WORDS};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, code: Universal) {
    job.state(Role::Method, &[&METHOD], definition(code));
    if let Universal::ExpGolomb { k } = code {
        job.state(Role::Method, &[&K], say::order(k));
    }
    job.pose(&WORDS, say::ask_words(), encoding_hint(code));
    job.pose(&BITS, say::ask_bits(), encoding_hint(code));
    job.pose(&DECODED, say::ask_decoded(), decoding_hint(code));
}

fn definition(code: Universal) -> Text {
    match code {
        Universal::Gamma => say::gamma(),
        Universal::Delta => say::delta(),
        Universal::Omega => say::omega(),
        Universal::Fibonacci => say::fibonacci(),
        Universal::ExpGolomb { .. } => say::exp_golomb(),
    }
}

fn encoding_hint(code: Universal) -> Text {
    match code {
        Universal::Gamma => say::writing_gamma(),
        Universal::Delta => say::writing_delta(),
        Universal::Omega => say::writing_omega(),
        Universal::Fibonacci => say::writing_fibonacci(),
        Universal::ExpGolomb { .. } => say::writing_exp_golomb(),
    }
}

fn decoding_hint(code: Universal) -> Text {
    match code {
        Universal::Gamma => say::reading_gamma(),
        Universal::Delta => say::reading_delta(),
        Universal::Omega => say::reading_omega(),
        Universal::Fibonacci => say::reading_fibonacci(),
        Universal::ExpGolomb { .. } => say::reading_exp_golomb(),
    }
}
