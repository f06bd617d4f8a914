//! An item of a list, and where it leads.

use std::sync::Arc;

use crate::exercise::glossary::Term;
use crate::exercise::{Diagnostic, Entry, Exercise};
use crate::lang::Text;
use crate::problem::{Codec, Level, Variant};
use crate::progress::{Slip, Tally};
use crate::tui::order::Listing;

#[derive(Clone)]
pub(super) enum Destination {
    List(Listing),
    Exercise(Entry, Arc<Exercise>),
    /// A file that cannot be loaded.
    Broken(Entry, Diagnostic),
    Method(&'static Codec),
    Example(&'static Codec, &'static Variant),
    Drill(&'static Codec, Level),
    /// It is drawn from these.
    MockExam(Vec<&'static Codec>),
    /// A drill on what was missed.
    Revision(&'static Codec, Slip),
    Scratchpad(&'static Codec),
    KeptScratchpad,
    Term(&'static Term),
}

#[derive(Clone)]
pub(super) struct Item {
    /// Stands over the first of a run of items that share it.
    pub(super) group: Text,
    /// A word or two before its label: what kind of thing it is.
    pub(super) kind: Text,
    pub(super) label: Text,
    /// Leads its preview.
    pub(super) about: Text,
    pub(super) tally: Option<Tally>,
    pub(super) destination: Destination,
}

impl Item {
    pub(super) fn new(label: Text, destination: Destination) -> Self {
        Self { group: Text::Empty, kind: Text::Empty, label, about: Text::Empty, tally: None, destination }
    }

    pub(super) fn about(self, about: Text) -> Self {
        Self { about, ..self }
    }

    pub(super) fn in_group(self, group: Text) -> Self {
        Self { group, ..self }
    }

    pub(super) fn of_kind(self, kind: Text) -> Self {
        Self { kind, ..self }
    }

    pub(super) fn entry(&self) -> Option<&Entry> {
        match &self.destination {
            Destination::Exercise(entry, _) | Destination::Broken(entry, _) => Some(entry),
            _ => None,
        }
    }

    pub(super) fn codec(&self) -> Option<&'static Codec> {
        match &self.destination {
            Destination::Exercise(_, exercise) => Some(exercise.problems().next()?.codec),
            Destination::List(Listing::Topic(codec))
            | Destination::Method(codec)
            | Destination::Example(codec, _)
            | Destination::Drill(codec, _)
            | Destination::Revision(codec, _)
            | Destination::Scratchpad(codec) => Some(codec),
            _ => None,
        }
    }
}
