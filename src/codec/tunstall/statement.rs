//! A problem of Tunstall's code, or of a given dictionary, in words.

use super::keys::{DICTIONARY, LENGTH, NUMBERING};
use super::phrase_code::PhraseCode;
use super::results::{ADMISSIBLE, CODE, INSTANTANEOUS, MEAN_LENGTH, PHRASES, VALID};
use super::words::statement as say;
use crate::lang::{Text, common, statement};
use crate::problem::Job;
use crate::problem::common::{BITS, DECODED, ENCODE, ENCODE_FILE, ENTROPY, RATE, SIZE, WORDS};
use crate::trace::Role;

pub(super) fn state(job: &mut Job, code: &PhraseCode) {
    if job.has(&DICTIONARY) {
        state_given_dictionary(job, code);
    } else {
        state_grown_dictionary(job, code);
    }
    let numbering = if code.allows_any_words {
        say::any_numbering().then_if(job.decodes(), say::received_numbering)
    } else {
        say::numbering()
    };
    job.state(Role::Method, &[&NUMBERING], numbering).only_for_digits_of(&[&CODE, &WORDS, &BITS, &DECODED]);
    if job.has(&ENCODE) || job.has(&ENCODE_FILE) {
        job.state(Role::Method, &[], say::padding()).only_for(&[&PHRASES, &WORDS, &BITS]);
    }
    pose(job, code);
}

fn state_grown_dictionary(job: &mut Job, code: &PhraseCode) {
    let unit = common::digit_unit(code.radix, code.word_length);
    job.state(Role::Method, &[&LENGTH], say::tunstall(code.word_length, unit));
    // Digits that were received were written with one dictionary, so a tie is no longer free.
    let tie = if job.decodes() { say::fixed_tie() } else { say::free_tie() };
    job.state(Role::Method, &[], tie).only_for(&[&CODE, &PHRASES, &WORDS, &BITS, &DECODED]);
    job.pose(&CODE, say::ask_grown_code(), say::grown_code_hint());
}

fn state_given_dictionary(job: &mut Job, code: &PhraseCode) {
    job.state_given(Role::Data, &DICTIONARY, say::dictionary);
    let length = if job.has(&LENGTH) {
        say::length(code.word_length, common::digit_unit(code.radix, code.word_length))
    } else {
        say::least_length(plural_unit(code))
    };
    job.state(Role::Method, &[&LENGTH], length).only_for(&[&ADMISSIBLE, &CODE, &RATE, &WORDS, &BITS, &DECODED]);
    job.state(Role::Method, &[], say::valid()).only_for(&[&VALID, &ADMISSIBLE]);
    job.state(Role::Method, &[], say::instantaneous()).only_for(&[&INSTANTANEOUS, &ADMISSIBLE]);
    job.state(Role::Method, &[], say::admissible()).only_for(&[&ADMISSIBLE]);

    job.pose(&VALID, say::ask_valid(), say::valid_hint());
    job.pose(&INSTANTANEOUS, say::ask_instantaneous(), say::instantaneous_hint());
    job.pose(&ADMISSIBLE, say::ask_admissible(), say::admissible_hint());
    job.pose(&CODE, say::ask_given_code(), say::given_code_hint());
}

fn pose(job: &mut Job, code: &PhraseCode) {
    job.pose(&ENTROPY, statement::ask_entropy(), statement::entropy_hint());
    job.pose(&MEAN_LENGTH, say::ask_mean_length(), say::mean_length_hint());
    job.pose(&RATE, say::ask_rate(plural_unit(code)), say::rate_hint());
    job.pose(&SIZE, statement::ask_size(plural_unit(code)), statement::size_hint());
    job.pose(&PHRASES, say::ask_phrases(), say::phrases_hint());
    job.pose(&WORDS, say::ask_words(), say::words_hint());
    job.pose(&BITS, statement::ask_bits(), say::words_hint());
    job.pose(&DECODED, statement::ask_decoded(), say::decoded_hint());
}

/// "bits" or "digits", where their number is not to be told.
pub(super) fn plural_unit(code: &PhraseCode) -> Text {
    common::digit_unit(code.radix, 2u8)
}
