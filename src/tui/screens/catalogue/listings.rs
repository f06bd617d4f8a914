//! What each list holds.

use std::path::Path;
use std::sync::Arc;

use super::item::{Destination, Item};
use super::preview::mistake_of;
use crate::codec::{self, CODECS};
use crate::exam::codecs_of;
use crate::exercise::glossary::{self, Term};
use crate::exercise::{Entry, Exercise, Loaded, Target, first_topic, lecture_sheets, sheet_title};
use crate::lang::{Text, common, exams, handout, menus as say};
use crate::problem::{Codec, Level, Problem};
use crate::progress::{Progress, Slip, Status};
use crate::tui::order::Listing;

pub(super) fn title(listing: &Listing) -> Text {
    match listing {
        Listing::Home => Text::code("bitslate"),
        Listing::Topics => say::topics(),
        Listing::Topic(codec) => Text::join([say::topics(), (codec.title)()], " › "),
        Listing::Exercises(target) if target.is_course() => say::sheets(),
        Listing::Exercises(_) => handout::exercises(),
        Listing::Homework => say::homework(),
        Listing::MockExams => exams::mock_exam(),
        Listing::Review => say::review(),
        Listing::Glossary(_) => say::glossary(),
    }
}

pub(super) fn items(listing: &Listing, progress: &Progress) -> Vec<Item> {
    match listing {
        Listing::Home => home(progress),
        Listing::Topics => topics(),
        Listing::Topic(codec) => topic(codec, progress),
        Listing::Exercises(target) => exercises(target, progress),
        Listing::Homework => homework(progress),
        Listing::MockExams => mock_exams(),
        Listing::Review => review(progress),
        Listing::Glossary(codec) => terms(*codec),
    }
}

fn home(progress: &Progress) -> Vec<Item> {
    let list = |label, listing| Item::new(label, Destination::List(listing));
    let mut items = Vec::from_iter(kept_scratchpad(progress));
    if let Some(loaded) = last_opened(progress) {
        let last = exercise_item(loaded, progress);
        let label = common::labelled(say::go_on(), &last.label);
        items.push(Item { label, group: Text::Empty, kind: Text::Empty, ..last });
    }
    let first = first_topic();
    let first_look = Destination::Example(first, &first.method.variants[0]);
    items.extend([
        Item::new(say::first_look(), first_look).about(say::about_first_look()),
        list(say::topics(), Listing::Topics).about(say::about_topics()),
        list(say::sheets(), Listing::Exercises(Target::course())).about(say::about_sheets()),
        list(say::homework(), Listing::Homework).about(say::about_homework()),
        list(exams::mock_exam(), Listing::MockExams).about(exams::about_mock_exam()),
        list(say::review(), Listing::Review).about(say::about_review()),
        list(say::glossary(), Listing::Glossary(None)).about(say::about_glossary()),
    ]);
    items
}

/// An exercise is kept under a file's full path, or else under an id of the course.
fn entry_at(home: &str) -> Entry {
    if Path::new(home).is_absolute() { Entry::of_file(Path::new(home)) } else { Entry::bundled(home) }
}

fn last_opened(progress: &Progress) -> Option<Loaded> {
    let entry = entry_at(progress.last()?);
    let exercise = entry.load().ok()?;
    Some((entry, Ok(Arc::new(exercise))))
}

/// `None` for a slip in a drill or in homework, which have no home.
pub(super) fn problem_of(slip: &Slip) -> Option<Problem> {
    let exercise = entry_at(&slip.exercise).load().ok()?;
    exercise.problems().find(|problem| problem.codec.name == slip.codec).cloned()
}

fn kept_scratchpad(progress: &Progress) -> Option<Item> {
    progress.unsaved.as_ref()?.latest_scratchpad()?;
    Some(Item::new(say::kept_scratchpad(), Destination::KeptScratchpad).about(say::about_kept_scratchpad()))
}

pub(super) fn topics() -> Vec<Item> {
    CODECS.iter().map(|&codec| Item::new((codec.title)(), Destination::List(Listing::Topic(codec)))).collect()
}

fn topic(codec: &'static Codec, progress: &Progress) -> Vec<Item> {
    let mut items = vec![Item::new(say::the_method(), Destination::Method(codec)).in_group(say::method_group())];
    for variant in codec.method.variants {
        items.push(Item::new((variant.title)(), Destination::Example(codec, variant)).in_group(say::examples_group()));
    }
    let mut of_course: Vec<(Entry, Arc<Exercise>)> = Vec::new();
    for (entry, exercise) in Target::course().load() {
        let uses_it = |exercise: &Arc<Exercise>| exercise.problems().any(|problem| problem.codec.name == codec.name);
        of_course.extend(exercise.ok().filter(uses_it).map(|exercise| (entry, exercise)));
    }
    // Those that only call on it in passing come after those that are about it.
    of_course.sort_by_key(|(_, exercise)| {
        let is_about_it = exercise.problems().next().is_some_and(|problem| problem.codec.name == codec.name);
        (!exercise.is_example, !is_about_it, exercise.starts_with_proof())
    });
    for (entry, exercise) in of_course {
        let group = if exercise.is_example { say::examples_group() } else { say::exercises_group() };
        items.push(exercise_item((entry, Ok(exercise)), progress).in_group(group).of_kind(Text::Empty));
    }
    for (level, label) in Level::ALL.into_iter().zip([say::level_one(), say::level_two(), say::level_three()]) {
        let drill = Item::new(label, Destination::Drill(codec, level));
        items.push(drill.in_group(say::drills_group()).about(say::about_drill()));
    }
    items
}

pub(super) fn exercises(target: &Target, progress: &Progress) -> Vec<Item> {
    target.load().into_iter().map(|loaded| exercise_item(loaded, progress)).collect()
}

fn exercise_item((entry, exercise): Loaded, progress: &Progress) -> Item {
    let exercise = match exercise {
        Ok(exercise) => exercise,
        Err(fault) => return Item::new(Text::code(&entry.id), Destination::Broken(entry, fault)),
    };
    let kind = match &exercise.number {
        _ if exercise.is_example => handout::example(),
        Some(number) if number.starts_with(|c: char| c.is_ascii_digit()) => {
            handout::exercise_number(Text::plain(number))
        }
        Some(name) if name.starts_with(|c: char| c.is_ascii_lowercase()) => Text::plain(name),
        _ => say::exercise(),
    };
    let group = exercise.sheet.as_deref().map_or_else(handout::exercises, sheet_title);
    let tally = progress.tally(&exercise);
    Item { tally, kind, group, ..Item::new(exercise.title(), Destination::Exercise(entry, exercise)) }
}

fn homework(progress: &Progress) -> Vec<Item> {
    let mut items = Vec::from_iter(kept_scratchpad(progress));
    for &codec in CODECS {
        items.push(Item::new((codec.title)(), Destination::Scratchpad(codec)).about(say::about_homework()));
    }
    items
}

/// On the whole course, then on each sheet that has several codecs.
fn mock_exams() -> Vec<Item> {
    let sheets = lecture_sheets();
    let course: Vec<Arc<Exercise>> =
        Target::course().load().into_iter().filter_map(|(_, loaded)| loaded.ok()).collect();
    let mut scopes = vec![(exams::all_sheets(), codecs_of(&course, &sheets))];
    scopes.extend(sheets.iter().map(|&sheet| (sheet_title(sheet), codecs_of(&course, &[sheet]))));
    scopes.retain(|(_, codecs)| codecs.len() > 1);
    let item = |(label, codecs)| Item::new(label, Destination::MockExam(codecs)).about(exams::about_mock_exam());
    scopes.into_iter().map(item).collect()
}

/// Drills on what was missed, the latest first; then the exercises that are not yet right without help.
fn review(progress: &Progress) -> Vec<Item> {
    let mut slips: Vec<Slip> = progress.slips().iter().rev().cloned().collect();
    let mut unfinished = Vec::new();
    for (entry, exercise) in Target::course().load() {
        let Ok(exercise) = exercise else { continue };
        let mut is_unfinished = false;
        for (question, record) in progress.records(&exercise).unwrap_or_default() {
            let is_missed = matches!(record.status, Status::Tried | Status::Revealed);
            is_unfinished |= is_missed || (record.helped && record.status == Status::Right);
            if is_missed
                && let (Some((ask, _)), Some(problem)) = (question.asked, &exercise.parts[question.part].problem)
            {
                let codec = problem.codec.name.to_owned();
                slips.push(Slip { exercise: entry.home(), codec, result: ask.result, mistake: None });
            }
        }
        if is_unfinished {
            unfinished.push(exercise_item((entry, Ok(exercise)), progress).in_group(say::unfinished_group()));
        }
    }
    let mut items: Vec<Item> = distinct(slips).into_iter().filter_map(revision).collect();
    items.extend(unfinished.into_iter().map(|item| item.of_kind(Text::Empty)));
    items
}

/// One for each named mistake, and one for each other result that was missed.
fn distinct(mut slips: Vec<Slip>) -> Vec<Slip> {
    // A broken rule has a name, but no words of its own to tell its drill from another.
    for slip in &mut slips {
        if codec::named(&slip.codec).ok().and_then(|codec| mistake_of(codec, slip)).is_none() {
            slip.mistake = None;
        }
    }
    slips.sort_by_key(|slip| slip.mistake.is_none());
    let mut kept: Vec<Slip> = Vec::new();
    for slip in slips {
        let covers = |other: &Slip| {
            let is_same_result = other.codec == slip.codec && other.result == slip.result;
            is_same_result && (slip.mistake.is_none() || other.mistake == slip.mistake)
        };
        if !kept.iter().any(covers) {
            kept.push(slip);
        }
    }
    kept
}

fn revision(slip: Slip) -> Option<Item> {
    let codec = codec::named(&slip.codec).ok()?;
    let output = codec.outputs.iter().find(|output| output.name == slip.result)?;
    let label = Text::join([(codec.title)(), (output.label)()], " · ");
    Some(Item::new(label, Destination::Revision(codec, slip)).in_group(say::missed_group()))
}

pub(super) fn terms(codec: Option<&Codec>) -> Vec<Item> {
    let item = |term: &'static Term| Item::new(term.name.text(), Destination::Term(term));
    let mut items = Vec::new();
    if let Some(codec) = codec {
        let own = glossary::terms().filter(|term| term.codecs.iter().any(|name| name == codec.name));
        items.extend(own.map(|term| item(term).in_group(say::terms_in_hand())));
    }
    for topic in glossary::topics() {
        items.extend(topic.terms.iter().map(|term| item(term).in_group(topic.title.text())));
    }
    items
}
