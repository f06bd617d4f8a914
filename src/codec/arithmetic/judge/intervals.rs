//! The intervals. Each of a student's is held to their own one before it, which tells a slip from a rounding.

use std::sync::Arc;

use super::hand::{Habit, Hand};
use super::mistakes::name_mistakes;
use super::registers::read_bounds;
use super::span::{Span, unit};
use super::work::{PLACES, Turn, Work};
use crate::codec::arithmetic::algorithm::position::Position;
use crate::codec::arithmetic::results::{INTERVALS, REGISTER_BITS};
use crate::codec::arithmetic::words::verdicts as say;
use crate::lang::{Text, verdicts};
use crate::math::{Closeness, Notation, Number, Quantity, Symbol};
use crate::trace::{Mistake, Outcome, Ruling, Value};

static LISTED_SCALED: Mistake = Mistake { name: "listed-after-scaling", message: say::listed_scaled };
static LAST_NOT_SCALED: Mistake = Mistake { name: "last-not-scaled", message: say::last_not_scaled };

pub(super) fn judge_list(outcome: &mut Outcome, work: &Arc<Work>) {
    let hand = &work.hand;
    outcome.starts_from(hand.value(&hand.whole()).expect("the whole is an interval"));
    outcome.items_named(work.on_index(name));
    outcome.judged_by(work.on_answer(rule_on_list)).means(work.on_answer(meaning_of_list));
    if let Some(precision) = hand.precision {
        outcome.read_by(move |typed, ours| read_bounds(typed, ours, precision));
    }
    if work.is_by_hand() {
        outcome.follows(&[&INTERVALS], work.on_earlier(continued));
    }
    work.follow_setting_up(outcome, list);
    name_mistakes(outcome, work, list);
    let work = work.clone();
    outcome.mistaken_as(&LISTED_SCALED, move || {
        let scaled: Vec<Span> = work.intervals(&work.hand)?.iter().map(|interval| work.hand.scaled(interval)).collect();
        work.hand.list(&scaled)
    });
}

pub(super) fn judge_last(outcome: &mut Outcome, work: &Arc<Work>) {
    outcome.judged_by(work.on_answer(rule_on_last)).means(work.on_answer(meaning_of_last));
    if let Some(precision) = work.hand.precision {
        outcome.read_by(move |typed, ours| read_bounds(typed, ours, precision));
        outcome.items_named(|bound| if bound == 0 { say::low_bound() } else { say::high_bound() });
    }
    if work.is_by_hand() || !work.hand.is_scaled() {
        follow_list(outcome, work);
    }
    let own = work.clone();
    outcome.mistaken_as(&LAST_NOT_SCALED, move || own.hand.value(own.intervals(&own.hand)?.last()?));
    name_mistakes(outcome, work, |work, hand| hand.value(&hand.last(&work.intervals(hand)?)));
}

fn list(work: &Work, hand: &Hand) -> Option<Value> {
    hand.list(&work.intervals(hand)?)
}

/// A decoder's symbols are an answer too, so they are not named.
fn name(work: &Work, index: usize) -> Text {
    match work.message.get(index) {
        Some(&symbol) if work.received.is_none() => say::interval_after(index + 1, work.name(symbol)),
        _ => say::interval_after_unknown(index + 1),
    }
}

/// Where only some of the list is the student's, the rest is worked on from theirs.
fn continued(work: &Work, list: &Value) -> Option<Value> {
    let mut written = Vec::new();
    for interval in list.items()?.iter().take(work.message.len()) {
        let is_theirs = matches!(interval.item(0), Some(Value::Typed(_)));
        written.push(if is_theirs { work.hand.read(&interval) } else { None });
    }
    work.hand.list(&work.hand.intervals(&work.message, &written)?)
}

/// The last interval is the last of the student's list, scaled within their own size of registers.
fn follow_list(outcome: &mut Outcome, work: &Arc<Work>) {
    let hand = work.hand.clone();
    if hand.is_on_integers() {
        outcome
            .follows(&[&REGISTER_BITS, &INTERVALS], move |known| last_of(&hand.with_precision(&known[0])?, &known[1]));
    } else {
        outcome.follows(&[&INTERVALS], move |known| last_of(&hand, &known[0]));
    }
}

fn last_of(hand: &Hand, list: &Value) -> Option<Value> {
    let last = hand.read(&list.items()?.iter().next_back()?)?;
    hand.value(&hand.scaled(&last))
}

/// A student's list, beside ours.
struct Listing {
    theirs: Vec<Span>,
    ours: Vec<Span>,
    turns: Vec<Turn>,
    /// Those that are neither ours nor worked from the one before, even allowing for rounding.
    slips: Vec<usize>,
}

impl Listing {
    fn of(work: &Work, given: &Value) -> Option<Self> {
        let theirs = work.read_list(given)?;
        let ours = work.intervals(&work.hand)?;
        let turns = work.turns(&theirs, &work.message);
        let mut slips = Vec::new();
        for (index, turn) in turns.iter().enumerate() {
            let tolerance = tolerance(&given.item(index)?);
            let is_near = |other: &Span| match &tolerance {
                Some(tolerance) if !work.hand.is_on_integers() => theirs[index].is_near(other, tolerance),
                _ => theirs[index] == *other,
            };
            if !is_near(&ours[index]) && !narrowings(&work.hand, turn, work.message[index]).iter().any(is_near) {
                slips.push(index);
            }
        }
        Some(Self { theirs, ours, turns, slips })
    }
}

/// What a symbol leaves, with its share as it is or rounded.
fn narrowings(hand: &Hand, turn: &Turn, symbol: Symbol) -> Vec<Span> {
    let share = turn.model.share(symbol);
    let mut narrowings = vec![hand.narrow(&turn.interval, &share)];
    if !hand.is_on_integers() {
        narrowings.extend(PLACES.map(|places| hand.with(Habit::RoundsShares(places)).narrow(&turn.interval, &share)));
    }
    narrowings
}

/// The decimals of the finer bound, since the other may have lost its last zeros. `None` for fractions.
fn places(interval: &Value) -> Option<usize> {
    let places = interval.each(|bound| match bound {
        Value::Typed(typed) => Some(typed.precision?.places),
        _ => None,
    })?;
    places.into_iter().chain([*PLACES.start()]).max()
}

fn tolerance(interval: &Value) -> Option<Number> {
    places(interval).map(unit)
}

/// Whether the plain comparison takes each bound for ours, or for a rounding of it.
fn passes_for(given: &Value, ours: &Span) -> bool {
    let passes = |index: usize, bound: &Number| match given.item(index) {
        Some(Value::Typed(typed)) => typed.closeness(&Quantity::Exact(bound.clone())) != Closeness::Wrong,
        _ => false,
    };
    passes(0, &ours.low) && passes(1, &ours.end)
}

/// Rules only where the student has rounded. Elsewhere the plain comparison finds the slip, and can show our numbers.
fn rule_on_list(work: &Work, given: &Value) -> Option<Ruling> {
    if work.hand.is_on_integers() {
        return None;
    }
    let Listing { theirs, ours, slips, .. } = Listing::of(work, given)?;
    let first_far = given.items()?.iter().zip(&ours).position(|(their, our)| !passes_for(&their, our))?;
    match slips.first() {
        Some(&slip) if theirs[..slip] == ours[..slip] => None,
        Some(&slip) => Some(Ruling::against(verdicts::first_slip(name(work, slip)), Some(slip))),
        None if theirs.len() != ours.len() => None,
        None => {
            Some(Ruling::imprecise(verdicts::see_item(name(work, first_far)).then(say::drifted()), Some(first_far)))
        }
    }
}

fn meaning_of_list(work: &Work, given: &Value) -> Option<Text> {
    let Listing { theirs, ours, turns, slips } = Listing::of(work, given)?;
    let slip = *slips.first()?;
    let meaning = place_in(work, &turns[slip], work.message[slip], &theirs[slip]);
    let carries_it = slips.len() == 1 && slip + 1 < turns.len() && theirs[slip + 1] != ours[slip + 1];
    Some(meaning.then_if(carries_it, say::later_ones_follow))
}

/// Where a wrong interval lies, within the one before it.
fn place_in(work: &Work, turn: &Turn, symbol: Symbol, theirs: &Span) -> Text {
    let hand = &work.hand;
    if theirs.is_empty() {
        return say::empty_interval();
    }
    if theirs.low < turn.interval.low || theirs.end > turn.interval.end {
        return if hand.is_scaled() { say::leaves_scaled() } else { say::leaves_previous() };
    }
    let share_of = |symbol| hand.narrow(&turn.interval, &turn.model.share(symbol));
    let ours = share_of(symbol);
    let owner = |number: &Number| hand.owner(&turn.model, &turn.interval, number).filter(|&owner| owner != symbol);
    if lacks_only_high(hand, theirs, &ours) {
        return say::part_of_share().then(say::mind_the_brackets());
    }
    let has_our_width = theirs.width() == ours.width();
    if let Some(other) = owner(&theirs.midpoint()) {
        let share = share_of(other);
        if share.low <= theirs.low && theirs.end <= share.end {
            let other = work.name(other);
            return if has_our_width { say::right_width_in_share(other) } else { say::in_share(other) };
        }
    }
    let neighbour = if theirs.low < ours.low { owner(&theirs.low) } else { None };
    let neighbour = neighbour.or_else(|| if theirs.end > ours.end { owner(&ours.end) } else { None });
    match neighbour {
        Some(other) if has_our_width => say::right_width_overlaps(work.name(other)),
        Some(other) => say::overlaps(work.name(other)),
        None => say::part_of_share(),
    }
}

/// What comes of closing the right registers with an open bracket.
fn lacks_only_high(hand: &Hand, theirs: &Span, ours: &Span) -> bool {
    hand.is_on_integers() && theirs.low == ours.low && &theirs.end + &Number::ONE == ours.end
}

fn rule_on_last(work: &Work, given: &Value) -> Option<Ruling> {
    let theirs = work.hand.read(given)?;
    let places = places(given)?;
    if passes_for(given, &work.hand.last(&work.intervals(&work.hand)?)) {
        return None;
    }
    // Doublings and products add decimals to a rounded number, so fewer may have been kept than are written.
    let mut ways = PLACES.filter(|&kept| kept <= places).flat_map(|kept| work.rounded_intervals(kept));
    let has_drifted = ways.any(|way| theirs.is_near(&work.hand.last(&way), &unit(places)));
    has_drifted.then(|| Ruling::imprecise(say::drifted(), None))
}

fn meaning_of_last(work: &Work, given: &Value) -> Option<Text> {
    let hand = &work.hand;
    let theirs = hand.read(given)?;
    if theirs.is_empty() {
        return Some(say::empty_interval());
    }
    if theirs.low.is_negative() || theirs.end > hand.whole().end {
        return Some(if hand.is_on_integers() { say::leaves_registers() } else { say::leaves_unit() });
    }
    if work.intervals(hand).is_some_and(|ours| lacks_only_high(hand, &theirs, &hand.last(&ours))) {
        return Some(say::mind_the_brackets());
    }
    if let Some(rescale) = hand.due(&theirs) {
        return Some(say::still_scales(rescale.name()));
    }
    let has_our_width = theirs.width() == hand.last(&work.intervals(hand)?).width();
    if hand.is_scaled() {
        return Some(if has_our_width { say::right_width_misplaced() } else { say::wrong_scaled_width() });
    }
    let notation = if places(given).is_some() { Notation::Decimals } else { hand.notation };
    let width = if has_our_width {
        say::right_width_misplaced()
    } else {
        say::width_is(Text::Number(theirs.width(), notation))
    };
    let decoded = work.decode(hand, &Position::of_number(&theirs.midpoint()))?;
    let is_another = decoded != *work.message;
    Some(width.then_if(is_another, || say::midpoint_decodes_to(work.message_value(decoded).text())))
}
