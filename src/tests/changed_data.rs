//! The course follows its data. `EXERCISES=tunstall,mtf` narrows this to the ids that hold one of those words.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use crate::exercise::{Exercise, Target, TextFile, Worked, literals};
use crate::lang::{Lang, Text};
use crate::problem::{Files, Level, Request};

const SEEDS: u64 = 6;
/// A long trace has every small number in it.
const MOST_STEPS: usize = 60;

/// The numbers and strings of a part.
#[derive(Default)]
struct Values {
    keys_and_results: HashSet<String>,
    working: HashSet<String>,
}

fn values_in(text: &Text) -> impl Iterator<Item = String> + use<> {
    literals(&text.to_string(Lang::En)).into_iter().map(|literal| literal.value)
}

impl Values {
    fn of(worked: &Worked, parts: impl Iterator<Item = usize>) -> Self {
        let mut values = Self::default();
        for part in parts {
            let Some(problem) = &worked.exercise.parts[part].problem else { continue };
            for (key, raw) in problem.inputs().filter(|(key, _)| key.named_values().is_empty()) {
                values.keys_and_results.extend(values_in(&Text::plain(raw.to_typed())));
                values.keys_and_results.extend(values_in(&problem.input(key.name).unwrap().value.brief()));
            }
            let solution = &worked.solutions[part];
            for (_, result) in solution.results().filter(|(_, result)| !matches!(result, crate::trace::Value::Bool(_)))
            {
                values.keys_and_results.extend(values_in(&result.brief()));
            }
            for (_, step) in solution.steps().take(MOST_STEPS) {
                let numbers = values_in(&step.working_text().then(step.sentence));
                values
                    .working
                    .extend(numbers.filter(|value| value.starts_with(|c: char| c.is_ascii_digit()) && value.len() > 1));
            }
        }
        values
    }

    fn gone_from(&self, new: &Self) -> HashSet<String> {
        let from_working = self.working.difference(&new.working).filter(|value| !new.keys_and_results.contains(*value));
        self.keys_and_results.difference(&new.keys_and_results).chain(from_working).cloned().collect()
    }
}

/// What the author typed, still says with the new data, and was true of the old alone.
fn leftovers(old: &Worked, new: &Worked) -> Vec<String> {
    let gone = |parts: std::ops::Range<usize>| Values::of(old, parts.clone()).gone_from(&Values::of(new, parts));
    let parts = old.solutions.len();
    let gone_from_all = gone(0..parts);
    let gone_from_each: Vec<HashSet<String>> = (0..parts).map(|part| gone(part..part + 1)).collect();
    let mut leftovers = Vec::new();
    for (part, words) in new.typed_words() {
        for literal in literals(&words) {
            if gone_from_all.contains(&literal.value)
                || part.is_some_and(|part| gone_from_each[part].contains(&literal.value))
            {
                let line_start = words[..literal.at.start].rfind('\n').map_or(0, |end| end + 1);
                leftovers.push(format!(
                    "{} is left in: {}",
                    &words[literal.at],
                    words[line_start..].lines().next().unwrap()
                ));
            }
        }
    }
    leftovers
}

fn worked(text: &str) -> Worked {
    let exercise = Exercise::load(&TextFile::new("changed", text), Files::Nowhere).unwrap();
    Worked::new(Arc::new(exercise), &Request::traced()).unwrap()
}

fn keys(worked: &Worked, part: usize) -> Vec<String> {
    let inputs = worked.exercise.parts[part].problem.iter().flat_map(|problem| problem.inputs());
    inputs.map(|(_, raw)| raw.to_typed()).collect()
}

fn faults_of(exercise: Exercise) -> Vec<String> {
    let old = worked(&exercise.as_file());
    let mut unchanged: Vec<usize> = (0..old.solutions.len()).filter(|&part| !keys(&old, part).is_empty()).collect();
    if unchanged.is_empty() {
        return Vec::new();
    }
    let mut faults = Vec::new();
    for seed in 0..SEEDS {
        let new = match exercise.variant(Level::One, seed) {
            Ok(text) => worked(&text),
            Err(diagnostic) => return vec![diagnostic.brief().to_string(Lang::En)],
        };
        unchanged.retain(|&part| keys(&new, part) == keys(&old, part));
        faults.extend(leftovers(&old, &new));
        if new
            .questions
            .iter()
            .any(|question| question.prompt.is_empty() || (question.asked.is_none() && question.solution.is_empty()))
        {
            faults.push(format!("seed {seed} leaves a question or a proof empty"));
        }
    }
    faults.extend(unchanged.iter().map(|part| format!("no variant changes part {}", part + 1)));
    faults.sort();
    faults.dedup();
    faults
}

#[test]
fn no_text_keeps_old_data_or_what_was_worked_from_them() {
    let wanted = std::env::var("EXERCISES").unwrap_or_default();
    let course = Target::find(&Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises"), &mut Vec::new()).unwrap();
    let mut faults = Vec::new();
    for entry in course.entries().iter().filter(|entry| wanted.split(',').any(|word| entry.id.contains(word))) {
        faults.extend(faults_of(entry.load().unwrap()).into_iter().map(|fault| format!("{}: {fault}", entry.id)));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_number_that_was_typed_is_found() {
    let found = |solution: &str| {
        let file = format!(
            "version = 2\ncodec = 'huffman'\nsource = {{ A = 0.6, B = 0.3, C = 0.1 }}\nvary.source = [{{ A = 0.5, B = 0.25, C = 0.25 }}]\n\
             [[question]]\nask = 'code'\nsolution = '{solution}'"
        );
        faults_of(Exercise::load(&TextFile::new("typed", &file), Files::Nowhere).unwrap()).len()
    };
    assert_eq!(found("A has 0,6, the first merge $0.4$, and a word takes 1.4 bits."), 3);
    assert_eq!(found("A has {{source.A}}. {{if source.A = 0.6}}A word takes 1.4 bits.{{end}}"), 0);
}
