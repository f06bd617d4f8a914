//! A chapter's method, as numbered lines of pseudo-code.

use crate::lang::{Lang, Text, text};

/// What a step calls a rule. Its number and its wording depend on the problem's conventions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rule(pub(crate) &'static str);

#[derive(Clone)]
pub(crate) struct StatedRule {
    pub(crate) rule: Rule,
    /// From 1.
    number: usize,
    /// How many loops or conditions it stands under.
    pub(crate) depth: usize,
    pub(crate) wording: Text,
}

impl StatedRule {
    /// `R3`, which a reader cannot take for the number of a step or of a question.
    pub(crate) fn label(&self) -> Text {
        text!("R", self.number)
    }

    /// The head of a loop, or a branch before the last, goes on in the next rule.
    fn ends_a_sentence(&self) -> bool {
        !self.wording.to_string(Lang::En).ends_with([':', ';', ','])
    }
}

#[derive(Clone, Default)]
pub(crate) struct Rules(Vec<StatedRule>);

impl Rules {
    pub(crate) fn add(&mut self, rule: Rule, wording: Text) {
        self.add_nested(0, rule, wording);
    }

    pub(crate) fn add_nested(&mut self, depth: usize, rule: Rule, wording: Text) {
        self.0.push(StatedRule { rule, number: self.0.len() + 1, depth, wording });
    }

    pub(crate) fn all(&self) -> &[StatedRule] {
        &self.0
    }

    /// In the order of their numbers.
    pub(crate) fn among<'a>(&'a self, applied: &'a [Rule]) -> impl Iterator<Item = &'a StatedRule> {
        self.0.iter().filter(|stated| applied.contains(&stated.rule))
    }

    /// Each sentence that one of these rules is part of, with its head and all its branches.
    pub(crate) fn sentences_with(&self, applied: &[Rule]) -> Vec<Text> {
        let mut sentences = Vec::new();
        for sentence in self.0.split_inclusive(StatedRule::ends_a_sentence) {
            if sentence.iter().any(|stated| applied.contains(&stated.rule)) {
                sentences.push(Text::join(sentence.iter().map(|stated| &stated.wording), " "));
            }
        }
        sentences
    }

    /// A rule, and those that follow it in its sentence.
    pub(crate) fn rest_of_sentence(&self, rule: Rule) -> Vec<Rule> {
        let mut sentences = self.0.split_inclusive(StatedRule::ends_a_sentence);
        let sentence = sentences.find(|sentence| sentence.iter().any(|stated| stated.rule == rule));
        sentence.unwrap_or_default().iter().map(|stated| stated.rule).skip_while(|&other| other != rule).collect()
    }

    /// `R1, R3–R5`, with no place for a line to break.
    pub(crate) fn labels(&self, applied: &[Rule]) -> Text {
        let stated: Vec<&StatedRule> = self.among(applied).collect();
        let mut labels = Vec::new();
        for run in stated.chunk_by(|before, next| before.number + 1 == next.number) {
            match run {
                [first, _, .., last] => labels.push(text!(first.label(), "–", last.label())),
                _ => labels.extend(run.iter().map(|rule| rule.label())),
            }
        }
        Text::join(labels, ",\u{a0}")
    }

    /// A line for each.
    pub(crate) fn wordings(&self, applied: &[Rule]) -> Text {
        Text::join(self.among(applied).map(|stated| &stated.wording), "\n")
    }

    pub(crate) fn reads_as(&self, other: &Self) -> bool {
        let mut pairs = self.0.iter().zip(&other.0);
        self.0.len() == other.0.len() && pairs.all(|(own, theirs)| own.wording.reads_as(&theirs.wording))
    }
}
