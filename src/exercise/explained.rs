//! A codec's method with its examples solved, and what the course has on it.

use std::sync::Arc;

use super::course::Target;
use super::diagnostic::Diagnostic;
use super::glossary::{self, Term};
use super::model::Exercise;
use super::worked::Worked;
use crate::problem::{Codec, Problem, Request, Variant};

pub(crate) struct Explained {
    pub(crate) codec: &'static Codec,
    /// Whether one variant was asked for. It is then the only example.
    pub(crate) is_one_variant: bool,
    /// The usual one first.
    pub(crate) examples: Vec<(&'static Variant, Worked)>,
    /// The term that has the codec's name, and which its method would otherwise hide.
    pub(crate) definition: Option<&'static Term>,
    pub(crate) terms: Vec<&'static Term>,
    /// The ids of those that use it.
    pub(crate) exercises: Vec<String>,
}

impl Explained {
    pub(crate) fn new(codec: &'static Codec, variant: Option<&'static Variant>) -> Result<Self, Diagnostic> {
        let mut examples = Vec::new();
        for variant in variant.map_or(codec.method.variants, std::slice::from_ref) {
            let exercise = Exercise::of_problem(Problem::typed(codec, variant.keys)?).asking_everything();
            examples.push((variant, Worked::new(Arc::new(exercise), &Request::traced())?));
        }
        let mut exercises = Vec::new();
        for (entry, exercise) in Target::course().load() {
            if exercise?.problems().any(|problem| problem.codec.name == codec.name) {
                exercises.push(entry.id);
            }
        }
        let terms = glossary::terms().filter(|term| term.codecs.iter().any(|name| name == codec.name)).collect();
        let definition =
            glossary::terms().find(|term| variant.is_none() && term.name.en.eq_ignore_ascii_case(codec.name));
        Ok(Self { codec, is_one_variant: variant.is_some(), examples, definition, terms, exercises })
    }
}
