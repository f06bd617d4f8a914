//! The definitions and theorems of the course. They are in `glossary/`, a file for each topic.

use std::sync::{Arc, LazyLock};

use serde::Deserialize;

use crate::lang::{Lang, Text};

/// In the order of the course.
const FILES: [&str; 9] = [
    include_str!("../../glossary/probability.toml"),
    include_str!("../../glossary/information.toml"),
    include_str!("../../glossary/codes.toml"),
    include_str!("../../glossary/huffman.toml"),
    include_str!("../../glossary/integers.toml"),
    include_str!("../../glossary/tunstall.toml"),
    include_str!("../../glossary/arithmetic.toml"),
    include_str!("../../glossary/dictionaries.toml"),
    include_str!("../../glossary/prediction.toml"),
];

static TOPICS: LazyLock<Vec<Topic>> = LazyLock::new(|| {
    FILES.iter().map(|file| toml::from_str(file).expect("the built-in glossary is well formed")).collect()
});

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct InBoth<T> {
    pub(crate) en: T,
    pub(crate) fr: T,
}

impl<T> InBoth<T> {
    pub(crate) fn pick(&self, lang: Lang) -> &T {
        lang.pick(&self.en, &self.fr)
    }
}

impl InBoth<String> {
    pub(crate) fn text(&self) -> Text {
        let halves = Lang::ALL.map(|lang| Text::WithFormulas(self.pick(lang).replace("\r\n", "\n").into()));
        Text::Translated(Arc::new(halves))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Topic {
    pub(crate) title: InBoth<String>,
    #[serde(rename = "term")]
    pub(crate) terms: Vec<Term>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Term {
    pub(crate) name: InBoth<String>,
    /// Its other names, the sheets' own among them.
    pub(crate) also: InBoth<Vec<String>>,
    pub(crate) meaning: InBoth<String>,
    /// Those that define or state it.
    pub(crate) sheets: Vec<String>,
    /// The English names of related terms.
    pub(crate) see: Vec<String>,
    pub(crate) codecs: Vec<String>,
    /// The ids of those that use it.
    pub(crate) exercises: Vec<String>,
}

impl Term {
    pub(crate) fn every_name(&self) -> impl Iterator<Item = &String> {
        [&self.name.en, &self.name.fr].into_iter().chain(&self.also.en).chain(&self.also.fr)
    }

    pub(crate) fn related(&self) -> Vec<&'static Term> {
        self.see.iter().filter_map(|name| terms().find(|term| term.name.en == *name)).collect()
    }
}

pub(crate) fn topics() -> &'static [Topic] {
    &TOPICS
}

pub(crate) fn terms() -> impl Iterator<Item = &'static Term> {
    topics().iter().flat_map(|topic| &topic.terms)
}
