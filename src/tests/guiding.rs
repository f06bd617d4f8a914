//! Every codec can be worked on the screen: in worksheets, and by decisions that the state in sight allows.

use super::samples::{Sample, for_each_codec};
use crate::draw::{self, Look, Room};
use crate::lang::{Lang, Shown, Text, stands_alone};
use crate::trace::{Chapter, Pane, Solution, Step, Task, Value};

/// A longer trace is no hand work.
const MOST_STEPS: usize = 150;

fn hand_work(samples: &[Sample]) -> impl Iterator<Item = &Sample> {
    let small = samples.iter().filter(|sample| sample.solution.size() <= MOST_STEPS);
    // The examples and the course come first. Of the rest, a few are enough.
    small.enumerate().filter(|(index, _)| *index < 16 || index % 7 == 0).map(|(_, sample)| sample)
}

fn drawn(panes: &[Pane]) -> String {
    let mut text = String::new();
    for pane in panes {
        text += &format!("{}\n", pane.title.to_string(Lang::En));
        let picture = draw::draw(&pane.view, Look::default(), Room { width: 2000, height: None });
        for y in 0..picture.size().1 {
            text.extend(picture.runs(y, 0..usize::MAX).into_iter().map(|(run, _)| run));
            text.push('\n');
        }
    }
    text
}

/// The problem and the rules, which a student has at any step.
fn always_known(solution: &Solution, chapter: &dyn Chapter) -> String {
    let facts = solution.statement.facts.iter().map(|fact| fact.in_brief());
    let rules = chapter.rules();
    let wordings = rules.all().iter().map(|rule| rule.wording.clone());
    Text::join(facts.chain(wordings), "\n").to_string(Lang::En)
}

/// What a student picks from is on the screen too.
fn candidates(step: &Step) -> String {
    let mut labels = Vec::new();
    for (_, task) in &step.tasks {
        if let Task::Pick(pick) = task {
            labels.extend(pick.candidates.iter().map(|candidate| &candidate.label));
        }
    }
    Text::join(labels, "\n").to_string(Lang::En)
}

/// A fraction is its two terms.
fn numbers_in(text: &str) -> Vec<&str> {
    let pieces = text.split(|c: char| !c.is_ascii_digit() && c != '.');
    pieces.map(|piece| piece.trim_matches('.')).filter(|piece| !piece.is_empty()).collect()
}

/// A number in base 2 is cut out of the bits in sight, or is a number in sight written another way.
fn without_binary(line: &str) -> String {
    let mut pieces: Vec<&str> = line.split('₂').collect();
    let last = pieces.pop().unwrap_or_default();
    pieces.iter().map(|piece| piece.trim_end_matches(['0', '1', '.'])).chain([last]).collect::<Vec<_>>().join(" ")
}

/// The numbers that a step's working takes from elsewhere: neither from its formulas nor from its earlier lines.
fn inputs(step: &Step) -> Vec<String> {
    let mut own = String::from("0 1 2");
    let mut inputs = Vec::new();
    for line in &step.working {
        own += &format!(" {}", Text::from(line.showing(Shown::Letters)).to_string(Lang::En));
        let with_numbers = without_binary(&Text::from(line.showing(Shown::Inputs)).to_string(Lang::En));
        let known = numbers_in(&own);
        inputs
            .extend(numbers_in(&with_numbers).into_iter().filter(|number| !known.contains(number)).map(str::to_owned));
        own += &format!(" {}", Text::from(line.clone()).to_string(Lang::En));
    }
    inputs.retain(|input| !counts_equal_terms(input, step));
    inputs
}

/// The 3 of `3 × 1/4 × log₂ (1/4)` is found by counting cells, and is written in none.
fn counts_equal_terms(number: &str, step: &Step) -> bool {
    let working = step.working_text().to_string(Lang::En);
    let words: Vec<&str> = working.split_whitespace().map(|word| word.trim_start_matches(['−', '('])).collect();
    words.windows(5).any(|term| matches!(term, [times, "×", _, "×", "log₂"] if *times == number))
}

#[test]
fn a_guided_question_can_be_answered_from_the_state_beside_it() {
    for_each_codec(|_, samples, faults| {
        for sample in hand_work(samples) {
            for ((chapter, at), step) in sample.solution.steps().filter(|(_, step)| !step.tasks.is_empty()) {
                let chapter = sample.solution.chapters[chapter].as_ref();
                let state = drawn(&chapter.views_before(at));
                let prompts = Text::join(step.tasks.iter().map(|(prompt, _)| prompt), "\n").to_string(Lang::En);
                let known = always_known(&sample.solution, chapter);
                let in_sight = format!("{state}\n{prompts}\n{}\n{known}", candidates(&step));
                let numbers = numbers_in(&in_sight);
                if let Some(input) = inputs(&step).into_iter().find(|input| !numbers.contains(&input.as_str())) {
                    faults.push(format!("{}: “{prompts}” needs {input}, which is not in\n{state}", sample.keys()));
                }
                for (_, task) in &step.tasks {
                    if let Task::Choose(choice) = task {
                        assert!(choice.options.len() > 1 && choice.right < choice.options.len(), "{prompts}");
                    }
                }
            }
        }
    });
}

#[test]
fn each_result_has_the_steps_that_give_it_and_is_not_shown_before() {
    for_each_codec(|_, samples, faults| {
        for sample in hand_work(samples) {
            faults.extend(shown_too_soon(&sample.solution).map(|fault| format!("{}: {fault}", sample.keys())));
        }
    });
}

/// Results that some problems cannot help showing early, as something else.
fn is_a_coincidence(name: &str, spelt: &str, solution: &Solution, known: &str) -> bool {
    match name {
        // It is a rotation of the text.
        "last_column" => known.split(|c: char| !c.is_alphanumeric()).any(|word| word.repeat(2).contains(spelt)),
        // For a fair coin, it can equal the cost of one side, or its share of the mean.
        "divergence" => solution.value("entropy").and_then(Value::real) == Some(1.0),
        _ => false,
    }
}

fn shown_too_soon(solution: &Solution) -> Option<String> {
    // A shorter value turns up by chance, as does one that the problem or another result has too.
    const SHORTEST: usize = 5;
    let spelt = |value: &Value| value.item_text().to_string(Lang::En).trim_start_matches('≈').to_owned();
    let mut waiting: Vec<_> = solution.results().map(|(output, value)| (output.name, spelt(value))).collect();
    waiting.retain(|(_, spelt)| spelt.chars().count() >= SHORTEST && !spelt.contains(' '));
    // A message that is cut into one phrase is spelt like that entry of the dictionary.
    waiting.retain(|(name, _)| *name != "phrases" || solution.value(name).is_some_and(|cut| cut.item(1).is_some()));
    for chapter in &solution.chapters {
        let known = always_known(solution, chapter.as_ref());
        waiting.retain(|(_, spelt)| !stands_alone(spelt, &known));
        waiting.retain(|(name, spelt)| !is_a_coincidence(name, spelt, solution, &known));
        for at in 0..chapter.steps() {
            if waiting.is_empty() {
                return None;
            }
            let step = chapter.step(at);
            for &(name, item) in &step.gives {
                let Some(value) = solution.value(name) else { continue };
                let given = value.part_at(item).unwrap_or(value.clone()).text().to_string(Lang::En);
                waiting.retain(|(result, spelt)| *result != name && !stands_alone(spelt, &given));
            }
            let shown = drawn(&chapter.views(at)) + &step.sentence.to_string(Lang::En);
            if let Some((result, spelt)) = waiting.iter().find(|(_, spelt)| stands_alone(spelt, &shown)) {
                return Some(format!("{result} is shown before any step gives it, as {spelt} in\n{shown}"));
            }
        }
    }
    None
}

#[test]
fn each_list_and_table_has_a_worksheet() {
    for_each_codec(|_, samples, faults| {
        for sample in hand_work(samples) {
            for outcome in &sample.solution.outcomes {
                let Some(value @ (Value::List(_) | Value::Map(_))) = &outcome.value else { continue };
                let Some(worksheet) = &outcome.worksheet else {
                    faults.push(format!("{} has no worksheet", outcome.output.name));
                    continue;
                };
                assert!(!worksheet.is_open_ended || worksheet.given.is_empty(), "{}", outcome.output.name);
                for row in 0..value.items().map_or(0, |items| items.len()) {
                    assert!(worksheet.given.iter().all(|(_, cell)| cell(row).to_string(Lang::En).len() < 200));
                    let mut working = worksheet.working.iter().filter_map(|(_, cell)| cell(row));
                    assert!(working.all(|value| !value.is_long()), "{}", outcome.output.name);
                }
            }
        }
        faults.sort();
        faults.dedup();
    });
}
