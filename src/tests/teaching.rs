//! Every codec shows its method, its working, and its problem in words.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::blackboard;
use super::samples::{Sample, drills, for_each_codec, variants};
use crate::codec::CODECS;
use crate::exercise::{Passage, Setting, Target, Worked};
use crate::lang::{Lang, Text};
use crate::problem::{Codec, Request};
use crate::trace::{Solution, Value};

/// Of a long chapter, this many steps are looked at from each end.
const STEPS_AT_EACH_END: usize = 150;

fn places(steps: usize) -> impl Iterator<Item = usize> {
    (0..steps).filter(move |&at| at < STEPS_AT_EACH_END || at + STEPS_AT_EACH_END >= steps)
}

#[test]
fn every_step_applies_a_rule_of_its_chapter() {
    for_each_codec(|_, samples, faults| {
        for sample in samples {
            for chapter in &sample.solution.chapters {
                let rules = chapter.rules();
                for step in places(chapter.steps()).map(|at| chapter.step(at)) {
                    let is_stated = |rule| rules.all().iter().any(|stated| stated.rule == rule);
                    if step.rules.is_empty() || !step.rules.iter().copied().all(is_stated) {
                        let sentence = step.sentence.to_string(Lang::En);
                        faults.push(format!("{}: “{sentence}” applies {:?}", sample.keys(), step.rules));
                    }
                }
            }
        }
    });
}

/// The rules that some samples state, and those that they apply. A rule's wording leaves its numbers out.
#[derive(Default)]
struct Reach {
    stated: BTreeSet<(&'static str, String)>,
    applied: BTreeSet<(&'static str, String)>,
}

impl Reach {
    fn of(samples: &[Sample]) -> Self {
        let mut reach = Self::default();
        for chapter in samples.iter().flat_map(|sample| &sample.solution.chapters) {
            let applied: BTreeSet<_> = places(chapter.steps()).flat_map(|at| chapter.step(at).rules).collect();
            for stated in chapter.rules().all() {
                let wording = stated.wording.to_string(Lang::En).replace(char::is_numeric, "");
                if applied.contains(&stated.rule) {
                    reach.applied.insert((stated.rule.0, wording.clone()));
                }
                reach.stated.insert((stated.rule.0, wording));
            }
        }
        reach
    }
}

#[test]
fn every_rule_is_reached_by_an_example() {
    for_each_codec(|codec, samples, faults| {
        let by_all = Reach::of(samples);
        faults.extend(by_all.stated.difference(&by_all.applied).map(|rule| format!("no step applies {rule:?}")));
        let by_variants = Reach::of(&variants(codec));
        let names: BTreeSet<&str> = by_all.stated.iter().map(|(name, _)| *name).collect();
        for name in names {
            if !by_variants.applied.iter().any(|(applied, _)| *applied == name) {
                faults.push(format!("no variant shows “{name}”"));
            }
        }
    });
}

#[test]
fn every_line_of_working_comes_to_the_value_that_it_states() {
    for_each_codec(|_, samples, faults| {
        let mut lines = 0;
        let mut too_long = 0;
        for sample in samples {
            for chapter in &sample.solution.chapters {
                for working in places(chapter.steps()).flat_map(|at| chapter.step(at).working) {
                    let line = Text::from(working.in_numbers()).to_string(Lang::En);
                    lines += 1;
                    // The middle of a very long number is not printed.
                    if line.contains('…') {
                        too_long += 1;
                    } else if let Err(fault) = blackboard::verify(&line) {
                        faults.push(format!("{}: {line}: {fault}", sample.keys()));
                    }
                }
            }
        }
        if too_long > lines / 20 {
            faults.push(format!("{too_long} of {lines} lines cannot be worked out"));
        }
    });
}

#[test]
fn every_key_is_stated_and_every_result_has_a_question() {
    for_each_codec(|_, samples, faults| {
        for sample @ Sample { problem, solution } in samples {
            let given = problem.inputs().map(|(key, _)| key.name).filter(|key| !solution.idle_keys.contains(key));
            for key in given.chain(solution.conventions.iter().map(|convention| convention.key)) {
                if !solution.statement.facts.iter().any(|fact| fact.keys.contains(&key)) {
                    faults.push(format!("{}: nothing states {key}", sample.keys()));
                }
            }
            for (output, _) in solution.results() {
                if solution.statement.question(output.name).is_none_or(|question| question.hint.is_empty()) {
                    faults.push(format!("{}: {} lacks a question or a hint", sample.keys(), output.name));
                }
            }
        }
    });
}

#[test]
fn every_result_comes_from_a_step_and_names_its_items() {
    for_each_codec(|_, samples, faults| {
        for sample in samples.iter().filter(|sample| sample.solution.size() < 2 * STEPS_AT_EACH_END) {
            let given: BTreeSet<&str> =
                sample.solution.steps().flat_map(|(_, step)| step.gives).map(|(name, _)| name).collect();
            for outcome in &sample.solution.outcomes {
                let name = outcome.output.name;
                let Some(value) = &outcome.value else { continue };
                let is_listed =
                    matches!(value, Value::List(_) | Value::Stream(_) | Value::Message(_) | Value::Spelt(_));
                if is_listed && value.part_at(0).is_none() {
                    continue;
                }
                if !given.contains(name) {
                    faults.push(format!("{}: no step gives {name}", sample.keys()));
                }
                if is_listed && outcome.item_name.is_none() {
                    faults.push(format!("{}: the items of {name} have no names", sample.keys()));
                }
            }
        }
    });
}

#[test]
fn each_value_of_a_choice_has_its_own_phrase() {
    for_each_codec(|codec, samples, faults| {
        let told = |solution: &Solution| {
            let sentences = solution.statement.facts.iter().map(|fact| &fact.sentence);
            Text::join(sentences, " ").to_string(Lang::Fr)
        };
        for sample in &samples[..codec.method.variants.len()] {
            for convention in &sample.solution.conventions {
                for &value in codec.key(convention.key).unwrap().named_values() {
                    let request = Request { assumed: vec![(convention.key, value)], ..Request::default() };
                    let Ok(other) = sample.problem.solve(&request) else { continue };
                    if value != convention.value && told(&other) == told(&sample.solution) {
                        faults.push(format!("{}: {} = {value} changes no sentence", sample.keys(), convention.key));
                    }
                }
            }
        }
    });
}

/// A key's name where no French sentence would have it: with an underscore, or before an equals sign.
fn key_in(sheet: &str, codec: &Codec) -> Option<&'static str> {
    let is_printed = |name: &&str| {
        let is_set = name.len() > 1 && sheet.contains(&format!("{name} = "));
        is_set || (name.contains('_') && sheet.contains(name)) || sheet.contains(&format!("--{name}"))
    };
    codec.keys.iter().map(|key| key.name).find(is_printed)
}

#[test]
fn no_question_sheet_or_drill_prints_a_key() {
    let course: Vec<_> = Target::course().load().into_iter().map(|(_, exercise)| exercise.unwrap()).collect();
    let drills = CODECS.iter().flat_map(|codec| drills(codec)).map(Arc::new);
    let mut faults = Vec::new();
    for exercise in course.into_iter().chain(drills) {
        let worked = Worked::new(exercise, &Request::default()).unwrap();
        for (index, part) in worked.exercise.parts.iter().enumerate() {
            let Some(problem) = &part.problem else { continue };
            let mut texts = Vec::new();
            for passage in worked.in_words(index, Setting::Screen) {
                texts.push(match passage {
                    Passage::Words(words) => words,
                    Passage::Figure(pane) => pane.title,
                });
            }
            texts.extend(
                worked.questions_of(index).flat_map(|(_, question)| [question.prompt.clone(), question.hint.clone()]),
            );
            let sheet = Text::join(texts, "\n").to_string(Lang::Fr);
            faults.extend(
                key_in(&sheet, problem.codec).map(|key| format!("{} prints {key}: {sheet}", worked.exercise.id)),
            );
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
