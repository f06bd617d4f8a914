//! A problem in words: what is given, how it is to be worked, and what can be asked of it.

use super::outcome::Output;
use super::view::Pane;
use crate::lang::{Text, text};

/// Facts are told in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// What several parts of an exercise may share: a source, an alphabet, a code.
    Data,
    /// A size, a convention, or a rule that the student could not guess.
    Method,
    /// What there is to encode or decode.
    Task,
}

/// One thing that a student must be told. It is given, and never worked out, so it spoils no question.
#[derive(Clone)]
pub(crate) struct Fact {
    pub(crate) role: Role,
    /// The keys that it puts into words.
    pub(crate) keys: Vec<&'static str>,
    pub(crate) sentence: Text,
    /// The table that the sentence introduces.
    pub(crate) figure: Option<Pane>,
    /// The value that it is there to give. An author who quotes that has said it already.
    pub(crate) quoted: Text,
    /// The only results that it bears on; empty for all.
    pub(crate) results: Vec<&'static str>,
    /// Whether it decides which digits are written, and not how many.
    pub(crate) is_about_digits: bool,
    /// Whether it is long enough to be a paragraph of its own.
    pub(crate) is_apart: bool,
    /// A key whose own fact says as much, so that this one is only told where that key is hidden.
    pub(crate) stands_in_for: Option<&'static str>,
}

impl Fact {
    pub(crate) fn new(role: Role, keys: Vec<&'static str>, sentence: Text) -> Self {
        Self {
            role,
            keys,
            sentence,
            figure: None,
            quoted: Text::Empty,
            results: Vec::new(),
            is_about_digits: false,
            is_apart: false,
            stands_in_for: None,
        }
    }

    /// With its table run into its sentence.
    pub(crate) fn in_brief(&self) -> Text {
        match &self.figure {
            Some(figure) => self.sentence.clone().then(text!(figure.in_brief(), ".")),
            None => self.sentence.clone(),
        }
    }

    pub(crate) fn quoting(&mut self, value: Text) -> &mut Self {
        self.quoted = value;
        self
    }

    pub(crate) fn only_for(&mut self, outputs: &[&Output]) -> &mut Self {
        self.results = outputs.iter().map(|output| output.name).collect();
        self
    }

    /// As `only_for`, for a rule that changes the digits of the codewords and not their lengths.
    pub(crate) fn only_for_digits_of(&mut self, outputs: &[&Output]) -> &mut Self {
        self.is_about_digits = true;
        self.only_for(outputs)
    }

    pub(crate) fn apart(&mut self) -> &mut Self {
        self.is_apart = true;
        self
    }

    pub(crate) fn only_if_hidden(&mut self, key: &'static str) -> &mut Self {
        self.stands_in_for = Some(key);
        self
    }

    pub(crate) fn with_figure(&mut self, figure: Pane) -> &mut Self {
        self.figure = Some(figure);
        self
    }
}

/// How a result is asked for, where no author has written the question.
pub(crate) struct Question {
    pub(crate) result: &'static str,
    pub(crate) prompt: Text,
    pub(crate) hint: Text,
}

#[derive(Default)]
pub(crate) struct Statement {
    pub(crate) facts: Vec<Fact>,
    pub(crate) questions: Vec<Question>,
}

impl Statement {
    /// The latest, so that a codec can reword a question that shared code has posed.
    pub(crate) fn question(&self, result: &str) -> Option<&Question> {
        self.questions.iter().rfind(|question| question.result == result)
    }
}
