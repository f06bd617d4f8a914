//! How a codec puts its problem into words. The keys that many codecs share are stated here, unless it does so itself.

use super::common::{
    ALPHABET, BITS, CHARACTERS, COUNT, DECODE, ENCODE, ENCODE_FILE, HISTORY, NORMALIZE, RADIX, REPEAT, SIZE, SOURCE,
};
use super::given::{self, Headings};
use super::job::{Job, Weights};
use super::key::Key;
use crate::lang::{Text, common, statement as say};
use crate::trace::{Fact, Output, Question, Role};

impl Job<'_> {
    pub(crate) fn state(&mut self, role: Role, keys: &[&Key], sentence: Text) -> &mut Fact {
        let facts = &mut self.solution.statement.facts;
        facts.push(Fact::new(role, keys.iter().map(|key| key.name).collect(), sentence));
        facts.last_mut().expect("one was just added")
    }

    /// States a key by a sentence around its value as it was typed. A key that was left out is not stated.
    pub(crate) fn state_given(&mut self, role: Role, key: &Key, sentence: impl FnOnce(Text) -> Text) {
        if let Some(value) = self.given(key) {
            self.state(role, &[key], sentence(value.clone())).quoting(value);
        }
    }

    /// As `state_given`, for a file. The first sentence is for one that is read as bytes, the second as characters.
    pub(crate) fn state_file(&mut self, role: Role, key: &Key, sentences: [fn(Text) -> Text; 2]) {
        let Some(path) = self.given(key) else { return };
        // A bad value is refused where the file is read.
        let Ok(sentence) = self.choice(&CHARACTERS, sentences) else { return };
        self.state(role, &[key, &CHARACTERS], sentence(path.clone())).quoting(path);
    }

    /// As `state_given`, for data that are shown as a table under the sentence.
    pub(crate) fn state_table(&mut self, keys: &[&Key], sentence: Text, headings: Headings) {
        let Some(value) = self.given(keys[0]) else { return };
        match given::figure(self.inputs, keys[0], headings) {
            Some(figure) => self.state(Role::Data, keys, sentence).with_figure(figure),
            None => self.state(Role::Data, keys, sentence.then(value)),
        };
    }

    /// A key's value as it was typed. `None` too when only results are wanted, as nothing is stated then.
    pub(crate) fn given(&self, key: &Key) -> Option<Text> {
        if self.request.only.is_some() { None } else { given::value(self.inputs, key) }
    }

    /// `hint` comes from the method, and gives no value away.
    pub(crate) fn pose(&mut self, output: &Output, prompt: Text, hint: Text) {
        self.solution.statement.questions.push(Question { result: output.name, prompt, hint });
    }

    /// Says how a key that was left out was filled in, unless the codec states that key.
    pub(super) fn state_unless_covered(&mut self, key: &Key, sentence: Text) {
        self.fallback_facts.push(Fact::new(Role::Data, vec![key.name], sentence));
    }

    /// Adds the shared keys that the codec has read and not stated, before its own facts of the same role.
    pub(super) fn complete_statement(&mut self) {
        let own = std::mem::take(&mut self.solution.statement.facts);
        self.state_shared_data();
        self.state_shared_tasks();
        let mut facts = std::mem::take(&mut self.fallback_facts);
        facts.append(&mut self.solution.statement.facts);
        let is_covered = |key: &str| own.iter().any(|fact| fact.keys.contains(&key));
        facts.retain(|fact| !is_covered(fact.keys[0]) && !self.solution.idle_keys.contains(&fact.keys[0]));
        facts.extend(own);
        facts.sort_by_key(|fact| fact.role);
        // What decides the bits mostly decides how many there are.
        for fact in facts.iter_mut().filter(|fact| fact.results.contains(&BITS.name) && !fact.is_about_digits) {
            fact.results.push(SIZE.name);
        }
        self.solution.statement.facts = facts;
    }

    fn state_shared_data(&mut self) {
        self.state_source();
        let listed = self.inputs.get(&ALPHABET).and_then(|raw| raw.as_str().ok()).map(str::to_ascii_lowercase);
        match listed.as_deref() {
            Some("ascii") => _ = self.state(Role::Data, &[&ALPHABET], say::ascii_alphabet()),
            Some("bytes") => _ = self.state(Role::Data, &[&ALPHABET], say::byte_alphabet()),
            _ => self.state_given(Role::Data, &ALPHABET, say::alphabet),
        }
        match self.given_integer(&RADIX) {
            Some(2) => _ = self.state(Role::Method, &[&RADIX], say::binary_code()),
            Some(radix) => _ = self.state(Role::Method, &[&RADIX], say::radix(radix)),
            None => {}
        }
    }

    fn state_source(&mut self) {
        let Some(weights) = self.source_weights else { return };
        let (sentence, row) = match weights {
            Weights::Counts => (say::source_of_counts(), common::count()),
            Weights::Probabilities => (say::source_of_probabilities(), say::probability()),
            Weights::Proportions => (say::source_of_proportions(), common::weight()),
        };
        self.state_table(&[&SOURCE, &NORMALIZE], sentence, Headings::new(say::source(), common::symbol(), row));
    }

    fn state_shared_tasks(&mut self) {
        self.state_given(Role::Task, &HISTORY, say::history);
        self.state_given(Role::Task, &ENCODE, say::message);
        self.state_file(Role::Task, &ENCODE_FILE, [say::message_in_file, say::characters_in_file]);
        if let Some(times) = self.given_integer(&REPEAT).filter(|&times| times > 1) {
            self.state(Role::Task, &[&REPEAT], say::repeated(times));
        }
        let is_binary = self.given_integer(&RADIX).is_none_or(|radix| radix == 2);
        self.state_given(Role::Task, &DECODE, if is_binary { say::bits_received } else { say::digits_received });
        if let Some(count) = self.given_integer(&COUNT) {
            self.state(Role::Task, &[&COUNT], say::count(count));
        }
    }

    fn given_integer(&self, key: &Key) -> Option<u64> {
        self.inputs.get(key)?.integer(0, u64::MAX).ok()
    }
}
