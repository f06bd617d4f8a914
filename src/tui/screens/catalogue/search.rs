//! A search through topics, exercises and the glossary at once.

use super::item::{Destination, Item};
use super::listings;
use crate::exercise::search::{Found, Index, key_words};
use crate::exercise::{Exercise, Target};
use crate::export::reference;
use crate::lang::{Lang, Text, menus as say};
use crate::progress::Progress;
use crate::tui::order::Listing;
use crate::tui::widgets::Field;

pub(super) struct Search {
    pub(super) field: Field,
    /// In the order that settles ties.
    candidates: Vec<(Item, Index)>,
}

impl Search {
    /// Some lists are searched alone, as nothing else would serve there.
    pub(super) fn new(listing: &Listing, progress: &Progress) -> Self {
        let items = match listing {
            Listing::Glossary(_) => listings::terms(None),
            Listing::Homework => listings::items(listing, progress),
            Listing::Exercises(target) if !target.is_course() => everything(target, progress),
            _ => everything(&Target::course(), progress),
        };
        let candidates = items.into_iter().map(|item| (index(&item), item.in_group(Text::Empty)));
        Self { field: Field::default(), candidates: candidates.map(|(index, item)| (item, index)).collect() }
    }

    /// The best first. `None` until a word is typed.
    pub(super) fn results(&self) -> Option<Vec<Item>> {
        let wanted = key_words(self.field.text());
        if wanted.is_empty() {
            return None;
        }
        let mut found: Vec<(usize, &Item)> = Vec::new();
        for (item, index) in &self.candidates {
            found.extend(index.distance(&wanted).map(|distance| (distance + handicap(item), item)));
        }
        found.sort_by_key(|&(distance, _)| distance);
        Some(found.into_iter().map(|(_, item)| item.clone()).collect())
    }
}

fn everything(target: &Target, progress: &Progress) -> Vec<Item> {
    let mut items: Vec<Item> = listings::topics().into_iter().map(|item| item.of_kind(say::topic())).collect();
    items.extend(listings::exercises(target, progress));
    items.extend(listings::terms(None).into_iter().map(|item| item.of_kind(say::term())));
    items
}

/// A topic leads to all the rest, so it comes first. A proof is no way into a subject.
fn handicap(item: &Item) -> usize {
    match &item.destination {
        Destination::List(_) => 0,
        Destination::Term(_) => 4,
        Destination::Exercise(_, exercise) if exercise.starts_with_proof() => 6,
        _ => 3,
    }
}

fn add_both(index: &mut Index, text: &Text, found: Found) {
    for lang in Lang::ALL {
        index.add(&text.to_string(lang), found);
    }
}

fn index(item: &Item) -> Index {
    let mut index = Index::default();
    add_both(&mut index, &item.label, Found::Name);
    match &item.destination {
        Destination::Exercise(entry, exercise) => {
            index.add(&entry.id, Found::OtherName);
            index_exercise(&mut index, exercise);
        }
        Destination::Term(term) => term.every_name().for_each(|name| index.add(name, Found::OtherName)),
        Destination::List(Listing::Topic(codec)) | Destination::Scratchpad(codec) => {
            index.add(codec.name, Found::Name);
            for variant in codec.method.variants {
                add_both(&mut index, &(variant.title)(), Found::Topic);
            }
        }
        _ => {}
    }
    index
}

fn index_exercise(index: &mut Index, exercise: &Exercise) {
    add_both(index, &reference(exercise), Found::OtherName);
    add_both(index, &exercise.summary(), Found::Text);
    for (place, problem) in exercise.problems().enumerate() {
        let found = if place == 0 { Found::Topic } else { Found::Text };
        index.add(problem.codec.name, found);
        add_both(index, &(problem.codec.title)(), found);
    }
}
