//! PPM's results, each with the way in which an answer to it is judged.

use super::items::{Items, the_context};
use super::judge::counts::{self, ESCAPE_AS_PROBABILITY, ESCAPE_AS_TOTAL};
use super::judge::numbers::{self, Measure};
use super::judge::route::{self, NEEDLESS_ESCAPES};
use super::method::{DESCENT, ESCAPE, SKIP, START, SYMBOL, UPDATE, WEIGHTS};
use super::named_contexts::NamedContexts;
use super::record::{Probability, Sent};
use super::results::{self, CONTEXTS, COSTS, ESCAPES, PROBABILITIES, SENDERS, SENT};
use super::rules::Update;
use super::words::verdicts as say;
use super::worksheets;
use crate::codec::shared::prediction::judge::{WHOLE_BITS, bits_for, explain_cost};
use crate::lang::{Text, input};
use crate::math::Name;
use crate::problem::Job;
use crate::problem::common::COST;
use crate::trace::{Outcome, Output, Value};

/// A function of an answer, which keeps its own handle on the data that it needs.
fn with<Data: Clone, T>(data: &Data, function: fn(&Data, &Value) -> T) -> impl Fn(&Value) -> T + use<Data, T> {
    let data = data.clone();
    move |answer| function(&data, answer)
}

pub(super) fn put_counts(job: &mut Job, contexts: &NamedContexts) {
    let for_rows = contexts.clone();
    let for_reading = contexts.clone();
    let rules: &[_] = match contexts.rules.update {
        Update::All => &[START],
        Update::Used => &[START, DESCENT, UPDATE],
    };
    job.put(&CONTEXTS, || contexts.counts())
        .answered_in(worksheets::counts())
        .items_named(row_names(contexts, say::counts_of))
        .read_by(move |typed, ours| counts::read_weightless_escape(&for_reading, typed, ours))
        .judged_by(with(contexts, counts::judge_table))
        .entries_judged_by(move |ours, given| counts::judge_row(&for_rows, ours, given))
        .means(with(contexts, counts::wrong_total))
        .taught_by(rules);
}

pub(super) fn put_escapes(job: &mut Job, contexts: &NamedContexts) {
    let from_counts = with(contexts, counts::escapes_from);
    let for_totals = contexts.clone();
    let for_probabilities = contexts.clone();
    job.put(&ESCAPES, || contexts.escape_weights())
        .answered_in(worksheets::escape_weights())
        .items_named(row_names(contexts, say::escape_weight_of))
        .follows(&[&CONTEXTS], move |theirs| from_counts(&theirs[0]))
        .mistaken_as(&ESCAPE_AS_TOTAL, move || Some(for_totals.by_context(counts::total_count)))
        .mistaken_as(&ESCAPE_AS_PROBABILITY, move || Some(for_probabilities.by_context(counts::escape_probability)))
        .taught_by(&[WEIGHTS]);
}

fn row_names(contexts: &NamedContexts, name: fn(Text) -> Text) -> impl Fn(usize) -> Text + use<> {
    let contexts = contexts.clone();
    move |index| match contexts.listed().get(index) {
        Some(&context) => name(the_context(contexts.name(context))),
        None => say::last_rows(),
    }
}

pub(super) fn put_route(job: &mut Job, items: &Items) {
    let drawn = items.clone();
    put_names(job, &SENT, items, Items::what, say::sent_for)
        .answered_in(worksheets::sent(items))
        .drawn_by(move |theirs, at_fault| worksheets::draw_sent(&drawn, theirs, at_fault))
        .means(with(items, route::message_spelt))
        .taught_by(&[DESCENT, SKIP, SYMBOL, ESCAPE])
        .read_by({
            let alphabet = items.contexts.alphabet.clone();
            move |typed, ours| as_asked(route::read_sent(&alphabet, typed)?, ours)
        });
    put_names(job, &SENDERS, items, Items::context, say::contexts_for)
        .answered_in(worksheets::senders(items))
        .taught_by(&[DESCENT, SKIP, SYMBOL, ESCAPE])
        .read_by({
            let items = items.clone();
            // An order says which context it is only at a known place in the list.
            move |typed, ours| ours.items().and_then(|_| route::read_contexts(&items, typed))
        });
}

/// A list of one name stands for that name, where one item is asked for.
fn as_asked(list: Value, ours: &Value) -> Option<Value> {
    match ours {
        Value::List(_) => Some(list),
        _ if list.item(1).is_none() => list.item(0),
        _ => None,
    }
}

/// A list with a name for each item sent. `about` says what an item is, from the symbol that it leads to.
fn put_names<'a>(
    job: &'a mut Job,
    output: &'static Output,
    items: &Items,
    name: fn(&Items, Sent) -> Name,
    about: fn(Text) -> Text,
) -> &'a mut Outcome {
    let [listed, named, mistaken] = [items; 3].map(Items::clone);
    job.put(output, || Value::list(items.sent.len(), move |index| Value::Name(name(&listed, listed.sent[index]))))
        .items_named(move |index| about(named.nth_symbol(index)))
        .mistaken_as(&NEEDLESS_ESCAPES, move || route::with_needless_escapes(&mistaken, name))
}

pub(super) fn put_probabilities(job: &mut Job, kept: Option<Vec<Probability>>, items: Option<&Items>) {
    if kept.is_none() && job.wants(&PROBABILITIES) {
        job.note(input::only_by_name(Text::code(PROBABILITIES.name)));
        return;
    }
    let outcome = job.put(&PROBABILITIES, || {
        let probabilities = kept.expect("a result that is wanted was kept");
        Value::list(probabilities.len(), move |index| results::fraction(probabilities[index]))
    });
    outcome.answered_in(worksheets::probabilities(items)).means(numbers::impossible_probability);
    match items {
        Some(items) => judge_numbers(outcome, items, Measure::Probability),
        None => {
            outcome.items_named(|index| say::nth_probability(index + 1));
        }
    }
}

pub(super) fn put_costs(job: &mut Job, items: &Items) {
    let unit = job.information(1.0);
    let drift = if job.wants(&COSTS) { numbers::drift_of_a_cost(items) } else { 0.0 };
    let sent = items.sent.clone();
    let mistaken = items.clone();
    let outcome = job
        .put(&COSTS, || {
            Value::list(sent.len(), move |index| Value::Real(unit * bits_for(sent[index].probability.to_f64())))
        })
        .answered_in(worksheets::costs(items))
        .follows(&[&PROBABILITIES], |theirs| numbers::costs_of(&theirs[0]))
        .drifts(drift)
        .means(numbers::negative_cost)
        .mistaken_as(&WHOLE_BITS, move || Some(numbers::costs_in_whole_bits(&mistaken)));
    judge_numbers(outcome, items, Measure::Cost);
}

fn judge_numbers(outcome: &mut Outcome, items: &Items, measure: Measure) {
    let [named, judged] = [items; 2].map(Items::clone);
    outcome.items_named(move |index| measure.name(&named, index));
    outcome.judged_by(move |given| numbers::judge(&judged, measure, given));
}

pub(super) fn put_cost(job: &mut Job, bits: f64, items: Option<&Items>) {
    let cost = job.information(bits);
    let outcome = job.put(&COST, || Value::Real(cost));
    outcome.follows(&[&PROBABILITIES], |theirs| numbers::sum_of(&numbers::costs_of(&theirs[0])?));
    if let Some(items) = items.cloned() {
        outcome.follows(&[&COSTS], |theirs| numbers::sum_of(&theirs[0]));
        let symbols = items.contexts.text.len() - items.history_length;
        explain_cost(outcome, symbols, move || Some(items.probabilities()));
    }
}
