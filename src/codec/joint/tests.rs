use super::CODEC;
use crate::exercise::{Passage, Setting, Target, Worked};
use crate::lang::{Lang, Text};
use crate::math::{Name, Typed};
use crate::problem::{Problem, Request};
use crate::tests::OnScreen;
use crate::trace::{Solution, Task, Value, View};

fn exercise(id: &str) -> Worked {
    let mut course = Target::course().load().into_iter().map(|(_, exercise)| exercise.unwrap());
    Worked::new(course.find(|exercise| exercise.id == id).unwrap(), &Request::traced()).unwrap()
}

/// What guided mode asks for, by prompts that hold `wanted`, to the sheet's two decimals.
fn asked(solution: &Solution, wanted: &str) -> Vec<String> {
    let mut values = Vec::new();
    for (_, step) in solution.steps() {
        if let Some((prompt, Task::Give(value))) = step.tasks.first().cloned()
            && prompt.to_string(Lang::En).contains(wanted)
        {
            values.push(format!("{:.2}", value.real().unwrap()));
        }
    }
    values
}

fn working(table: &str) -> String {
    let solution = Problem::typed(&CODEC, &[("table", table)]).unwrap().solve(&Request::traced()).unwrap();
    Text::join(solution.steps().map(|(_, step)| step.working_text()), "\n").to_string(Lang::En)
}

#[test]
fn example_9_has_the_entropies_of_the_sheet() {
    let worked = exercise("prediction/dice-entropies");
    let solution = &worked.solutions[0];
    let printed = ["2.58", "2.25", "1.79", "1.25", "0.65", "0.00"];
    assert_eq!(asked(solution, "H(Y | X = "), printed);
    assert_eq!(asked(solution, "H(Y | X)"), ["1.42"]);
    assert_eq!(asked(solution, "H(X | Y = "), ["0.00", "0.92", "1.37", "1.66", "1.88", "2.05"]);

    let written = worked.questions[2].solution.to_string(Lang::En);
    assert!(printed[..5].iter().all(|value| written.contains(value)), "{written}");
}

#[test]
fn a_handout_has_the_table_of_example_9() {
    let worked = exercise("prediction/dice-entropies");
    let mut figures = worked.solutions[0].chapters.iter().flat_map(|chapter| chapter.figures());
    let figure = figures.find(|pane| pane.title.to_string(Lang::En) == "Entropy of Y for each value of X").unwrap();
    let View::Table(table) = figure.view else { panic!("it is a table") };
    let entropies: Vec<String> = table.rows.iter().map(|row| row[3].text.to_string(Lang::En)).collect();
    assert_eq!(entropies, ["≈2.5850", "≈2.2516", "≈1.7925", "≈1.2516", "≈0.6500", "0", "≈1.4218"]);
}

#[test]
fn the_values_are_stated_only_where_the_table_is_hidden() {
    let lists_values = |id: &str, setting: Setting| {
        let passages = exercise(id).in_words(0, setting);
        let wanted = "Y takes the values 1, 2, 3, 4, 5 and 6.";
        passages
            .iter()
            .any(|passage| matches!(passage, Passage::Words(words) if words.to_string(Lang::En).contains(wanted)))
    };
    assert!(lists_values("prediction/exercise-30", Setting::QuestionSheet));
    assert!(!lists_values("prediction/exercise-30", Setting::Solution));
    assert!(!lists_values("prediction/bayes", Setting::QuestionSheet));
}

#[test]
fn a_table_is_worked_from_its_counts() {
    let working = working("3 1; 2 2; 0 0");
    let lines = [
        "P(Y = 1) = Σ_x p(x, y) = (3 + 2) / 8 = 5/8",
        "P(X = 1) × P(Y = 1) = 4/8 × 5/8 = 5/16 ≠ P(X = 1, Y = 1) = 3/8",
        "P(X = 2 | Y = 1) = p(x, y) / p(y) = (2/8) / (5/8) = 2/5",
        "H(Y | X) = Σ p(x) × H(Y | X = x) ≈ 4/8 × 0.8113 + 4/8 × 1 ≈ 0.9056 bits",
    ];
    for line in lines {
        assert!(working.contains(line), "{line} is not in:\n{working}");
    }
}

const WEATHER: &[(&str, &str)] = &[("x", "sun rain"), ("y", "dry wet"), ("table", "5 1; 1 3")];

#[test]
fn the_table_starts_empty_and_is_given_a_row_at_a_time() {
    let screen = OnScreen::new("joint", WEATHER);
    assert_eq!(screen.before(0, 2, 0)[1..], ["sun 5 1", "rain ▸· ▸·", "total"]);
    assert_eq!(screen.0.locate("joint", 1), Some((0, 2)));
    assert_eq!(screen.answers(0), ["3/5", "2/5", "3/5", "2/5", "yes / [no]"]);
}

#[test]
fn an_own_table_has_its_own_sums() {
    let entries = |entries: &[(&str, &str)]| {
        let entry = |(name, typed): &(&str, &str)| (Name::of(*name), Value::Typed(Typed::parse(typed).unwrap()));
        Value::Map(entries.iter().map(entry).collect())
    };
    let rows = [("sun", entries(&[("dry", "1/2"), ("wet", "1/10")])), ("rain", entries(&[("wet", "0.4")]))];
    let theirs = Value::Map(rows.map(|(name, row)| (Name::of(name), row)).into_iter().collect());
    let screen = OnScreen::new("joint", WEATHER);
    assert_eq!(screen.yours("joint", &theirs, Some(1))[1..], ["sun 1/2 1/10 3/5", "▸rain 0.4 0.4", "total 1/2 0.5 1"]);
    assert_eq!(screen.yours("y_given_x", &theirs, None).len(), 3);
    assert_eq!(screen.yours("px", &entries(&[("rain", "1/3")]), None)[1..], ["rain 1/3", "total 1/3"]);
    // An answer of the wrong shape is drawn as far as it goes.
    assert_eq!(screen.yours("joint", &entries(&[("fog", "1")]), Some(9))[1], "fog");
    assert_eq!(screen.yours("px", &theirs, None)[3], "total");
}
