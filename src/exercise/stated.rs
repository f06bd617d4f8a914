//! A part's problem in words, without what its author or an earlier part has said.

use super::compute::Reference;
use super::prose::Prose;
use super::worked::Worked;
use crate::lang::{Lang, Text, common, stands_alone, statement as say};
use crate::problem::Key;
use crate::problem::common::{DECODE, ENCODE};
use crate::trace::{Fact, Pane, Role};

/// Where a problem is to be read.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setting {
    /// A part alone, beside its questions.
    Screen,
    /// The example of a method, which leaves the student no choice to make.
    Example,
    QuestionSheet,
    /// The only one that shows the keys which the author hid.
    Solution,
}

pub(crate) enum Passage {
    Words(Text),
    Figure(Box<Pane>),
}

/// Sentences run on in one paragraph until a figure comes, or a fact that stands apart.
#[derive(Default)]
struct Passages {
    all: Vec<Passage>,
    is_paragraph_closed: bool,
}

impl Passages {
    fn say(&mut self, sentence: Text) {
        match self.all.last_mut() {
            Some(Passage::Words(paragraph)) if !self.is_paragraph_closed => {
                *paragraph = std::mem::take(paragraph).then(sentence);
            }
            _ => self.all.push(Passage::Words(sentence)),
        }
        self.is_paragraph_closed = false;
    }

    fn tell(&mut self, fact: &Fact) {
        self.is_paragraph_closed |= fact.is_apart;
        self.say(fact.sentence.clone());
        self.is_paragraph_closed = fact.is_apart;
        self.all.extend(fact.figure.clone().map(Box::new).map(Passage::Figure));
    }
}

impl Worked {
    pub(crate) fn in_words(&self, part: usize, setting: Setting) -> Vec<Passage> {
        let facts = self.facts(part, setting);
        let of_role = |role: Role| -> Vec<&Fact> { facts.iter().copied().filter(|fact| fact.role == role).collect() };
        let mut passages = Passages::default();

        let data = of_role(Role::Data);
        let same_data = self.parts_with_same_data(part, setting, &data);
        let (new, same_method) = self.new_in_method(part, setting, of_role(Role::Method));
        // “The alphabet is the symbols that occur” reads the same, and is another alphabet each time.
        let are_given = data.iter().flat_map(|fact| &fact.keys).any(|key| self.typed(part, key).is_some());
        let covers_data = are_given && same_method.is_some_and(|earlier| same_data.contains(&earlier));
        // A sentence of data is as short as a reference to it, and clearer.
        let has_table = data.iter().any(|fact| fact.figure.is_some());
        match same_data.first() {
            _ if covers_data => {}
            Some(&earlier) if has_table => passages.say(say::data_as_in_part(self.part_number(earlier))),
            _ => self.tell_unsaid(part, setting, &data, &mut passages),
        }

        let (free, fixed): (Vec<&Fact>, Vec<&Fact>) =
            new.iter().partition(|fact| setting != Setting::Example && self.is_free(part, fact));
        self.tell_unsaid(part, setting, &fixed, &mut passages);
        if let Some(earlier) = same_method {
            let reference = match (covers_data, new.is_empty()) {
                (true, true) => say::all_as_in_part,
                (true, false) => say::data_and_rest_as_in_part,
                (false, true) => say::method_as_in_part,
                (false, false) => say::rest_as_in_part,
            };
            passages.say(reference(self.part_number(earlier)));
        }
        self.tell_unsaid(part, setting, &of_role(Role::Task), &mut passages);

        if !free.is_empty() {
            passages.is_paragraph_closed = true;
            passages.say(say::free_choices());
            self.tell_unsaid(part, setting, &free, &mut passages);
        }
        passages.all
    }

    pub(crate) fn is_shown(&self, part: usize, setting: Setting) -> bool {
        setting == Setting::Solution || self.is_on_the_sheet(part)
    }

    /// Those that the part's questions need, and that may be shown.
    pub(crate) fn facts(&self, part: usize, setting: Setting) -> Vec<&Fact> {
        let hidden = self.hidden(part);
        let is_hidden = |key: &&'static str| setting != Setting::Solution && hidden.contains(key);
        let asked = self.results_wanted(part);
        let mut facts = Vec::new();
        for fact in &self.solutions[part].statement.facts {
            let is_shown = !fact.keys.iter().any(is_hidden);
            let is_repeat = fact.stands_in_for.is_some_and(|key| !is_hidden(&key));
            let is_needed = fact.results.is_empty() || fact.results.iter().any(|result| asked.contains(result));
            if is_needed && is_shown && !is_repeat {
                facts.push(fact);
            }
        }
        facts
    }

    /// Those that its questions ask for. A given may have to be worked out too, for the sake of a later part.
    fn results_wanted(&self, part: usize) -> Vec<&str> {
        if self.questions_of(part).next().is_none() && self.is_on_the_sheet(part) {
            return self.solutions[part]
                .results()
                .filter(|(output, _)| output.main)
                .map(|(output, _)| output.name)
                .collect();
        }
        let asked = self.questions_of(part).filter_map(|(_, question)| question.asked.as_ref());
        asked.map(|(ask, _)| ask.result.as_str()).collect()
    }

    fn tell_unsaid(&self, part: usize, setting: Setting, facts: &[&Fact], passages: &mut Passages) {
        for fact in facts {
            match self.in_place_of_answer(part, fact).filter(|_| setting == Setting::QuestionSheet) {
                Some(reference) => passages.say(reference),
                None if self.author_quotes(part, fact) => {}
                None => passages.tell(fact),
            }
        }
    }

    /// For a key that is the answer to an earlier question, which a question sheet must not print.
    fn in_place_of_answer(&self, part: usize, fact: &Fact) -> Option<Text> {
        let own = &self.exercise.parts[part];
        let feed = own.feeds.iter().find(|feed| fact.keys.first() == Some(&feed.key))?;
        let question = self.question_asking(feed.origin.as_ref()?, part)?;
        let key = own.problem.as_ref()?.codec.key(feed.key)?;
        Some(match key.name {
            name if name == DECODE.name => say::decodes_answer(question),
            name if name == ENCODE.name => say::encodes_answer(question),
            _ => common::labelled((key.label)(), say::answer_to(question)),
        })
    }

    /// Whether it only states conventions that the problem leaves to the student.
    fn is_free(&self, part: usize, fact: &Fact) -> bool {
        let conventions = &self.solutions[part].conventions;
        let is_unset = |key: &&str| conventions.iter().any(|convention| convention.key == *key && !convention.set);
        !fact.keys.is_empty() && fact.keys.iter().all(is_unset)
    }

    /// The numbered parts that a reader has in sight above this one.
    fn parts_above(&self, part: usize, setting: Setting) -> Vec<usize> {
        let above = self.exercise.whole_of(part).parts.start..part;
        above.filter(|&earlier| setting != Setting::Screen && self.is_on_the_sheet(earlier)).collect()
    }

    /// Those that have these data, and no others.
    fn parts_with_same_data(&self, part: usize, setting: Setting, facts: &[&Fact]) -> Vec<usize> {
        let mut parts = self.parts_above(part, setting);
        parts.retain(|&earlier| {
            let count = self.facts(earlier, setting).iter().filter(|fact| fact.role == Role::Data).count();
            count > 0 && count == facts.len() && facts.iter().all(|fact| self.was_told(earlier, setting, part, fact))
        });
        parts
    }

    /// The facts of the method that are still to be told, and the part that has told the others.
    fn new_in_method<'a>(
        &self,
        part: usize,
        setting: Setting,
        method: Vec<&'a Fact>,
    ) -> (Vec<&'a Fact>, Option<usize>) {
        let told_it_all = |&earlier: &usize| method.iter().all(|fact| self.was_told(earlier, setting, part, fact));
        if let Some(earlier) = self.parts_above(part, setting).into_iter().find(told_it_all)
            && !method.is_empty()
        {
            return (Vec::new(), Some(earlier));
        }
        let has_problem = |&earlier: &usize| self.exercise.parts[earlier].problem.is_some();
        let Some(previous) = self.parts_above(part, setting).into_iter().rfind(has_problem) else {
            return (method, None);
        };
        let mut new = method.clone();
        new.retain(|fact| !self.was_told(previous, setting, part, fact));
        if new.len() == method.len() {
            return (method, None);
        }
        (new, Some(previous))
    }

    /// Whether an earlier part has a fact of this one.
    fn was_told(&self, earlier: usize, setting: Setting, part: usize, fact: &Fact) -> bool {
        // Two tables may follow the same sentence.
        let has_same_data = |key: &&str| self.typed(earlier, key) == self.typed(part, key);
        if fact.figure.is_some() && !fact.keys.iter().all(has_same_data) {
            return false;
        }
        self.facts(earlier, setting).into_iter().any(|other| {
            other.sentence.reads_as(&fact.sentence) && self.is_free(earlier, other) == self.is_free(part, fact)
        })
    }

    fn typed(&self, part: usize, name: &str) -> Option<String> {
        let problem = self.exercise.parts[part].problem.as_ref()?;
        Some(problem.get(problem.codec.key(name)?)?.to_typed())
    }

    /// Whether the part's statement or one of its questions gives a fact's value, in each language.
    fn author_quotes(&self, part: usize, fact: &Fact) -> bool {
        let own = &self.exercise.parts[part];
        let whole = self.exercise.whole_of(part);
        let mut proses = vec![(whole.parts.start, whole.statement), (part, &own.statement)];
        proses.extend(own.questions.iter().flatten().map(|question| (part, &question.prompt)));
        if !fact.quoted.is_empty() && self.is_quoted_by_name(part, &fact.keys, &proses) {
            return true;
        }
        let written = Text::join(proses.into_iter().map(|(home, prose)| self.fill(home, prose)), "\n");
        Lang::ALL.into_iter().all(|lang| stands_alone(&fact.quoted.to_string(lang), &written.to_string(lang)))
    }

    /// Whether `keys` is one key of data, and a text quotes all of it, in whatever form. Each text comes with its part.
    fn is_quoted_by_name(&self, part: usize, keys: &[&str], proses: &[(usize, &Prose)]) -> bool {
        let &[name] = keys else { return false };
        let key = self.exercise.parts[part].problem.as_ref().and_then(|problem| problem.codec.key(name));
        if !key.is_some_and(Key::holds_data) {
            return false;
        }
        let has_same_value = |other: usize| self.typed(other, name) == self.typed(part, name);
        let names_it = |reference: &Reference, home: usize| {
            let is_whole = reference.ask.result == name && reference.ask.path.is_empty();
            is_whole && self.part_quoted(reference, home).is_some_and(has_same_value)
        };
        proses.iter().any(|(home, prose)| prose.always_quotes(|reference| names_it(reference, *home)))
    }
}
