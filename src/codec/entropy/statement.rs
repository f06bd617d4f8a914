//! A problem of entropy or divergence, in words.

use super::algorithm::Base;
use super::keys::{AGAINST, BASE};
use super::model::Model;
use super::results::{CROSS_ENTROPY, DIVERGENCE, ENTROPY_IN_BASE, INFORMATION, MESSAGE_INFORMATION};
use super::words::statement as say;
use crate::lang::{Text, common, statement};
use crate::math::Notation;
use crate::problem::common::{FIXED_LENGTH, NORMALIZE};
use crate::problem::{Fault, Headings, Job};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, base: Base) {
    // Each question names its unit, which says enough where the base is left at 2.
    if job.has(&BASE) {
        let sentence = match base {
            Base::Integer(radix) => say::base(radix, base.units()),
            Base::E => say::natural_base(),
        };
        job.state(Role::Method, &[&BASE], sentence);
    }
    pose(job, base);
}

pub(super) fn state_model(job: &mut Job, model: &Model) -> Result<(), Fault> {
    let (sentence, row) = if model.notation == Notation::Counts || job.switch(&NORMALIZE)? {
        (say::model_of_weights(), common::weight())
    } else {
        (say::model_of_probabilities(), statement::probability())
    };
    job.state_table(&[&AGAINST, &NORMALIZE], sentence, Headings::new(say::model_title(), common::symbol(), row));
    if model.is_by_position {
        job.state(Role::Data, &[&AGAINST], say::by_position());
    }
    Ok(())
}

fn pose(job: &mut Job, base: Base) {
    let log = base.log_name();
    let units = base.units();
    let hint = |hint: Text| hint.then(base.unusual().map(say::base_hint));
    job.pose(&INFORMATION, say::ask_information(&units), hint(say::information_hint(&log)));
    job.pose(&ENTROPY_IN_BASE, say::ask_entropy(&units), hint(say::entropy_hint(&log)));
    job.pose(&FIXED_LENGTH, say::ask_fixed_length(base.of_digits().units()), say::fixed_length_hint(base.radix()));
    job.pose(&MESSAGE_INFORMATION, say::ask_message(&units), hint(say::message_hint()));
    job.pose(&CROSS_ENTROPY, say::ask_cross_entropy(&units), hint(say::cross_entropy_hint(&log)));
    job.pose(&DIVERGENCE, say::ask_divergence(&units), hint(say::divergence_hint(&log)));
}
