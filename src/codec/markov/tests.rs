use crate::lang::Lang;
use crate::tests::on_screen::{guided_answers, lines_of, solved};
use crate::trace::Value;

fn working(keys: &[(&str, &str)]) -> Vec<String> {
    let solution = solved("markov", keys);
    let lines = solution.steps().flat_map(|(_, step)| step.working);
    lines.map(|line| crate::lang::Text::from(line).to_string(Lang::En)).collect()
}

#[track_caller]
fn assert_has(lines: &[String], expected: &str) {
    assert!(lines.iter().any(|line| line == expected), "{lines:#?}");
}

#[test]
fn contexts_are_weighted_by_the_symbols_counted_at_their_order() {
    let lines = working(&[("text", "aabaabab"), ("order", "1")]);
    assert_has(&lines, "N = L − k = 8 − 1 = 7");
    assert_has(&lines, "H(a) = −Σ p log₂ p = −2/5 × log₂ (2/5) − 3/5 × log₂ (3/5) ≈ 0.9710 bits");
    assert_has(&lines, "H₁ = Σ (n(c) / N) × H(c) ≈ 5/7 × 0.9710 ≈ 0.6935 bits per symbol");
}

#[test]
fn two_states_have_the_weights_of_the_sheet() {
    let lines = working(&[("text", "aaabbc"), ("repeat", "100"), ("machine", "1: a=1 b=2; 2: b=2 c=1")]);
    assert_has(&lines, "H(2) = −Σ p log₂ p = −2 × 100/200 × log₂ (100/200) = 1 bit");
    assert_has(&lines, "H = Σ (n(c) / N) × H(c) ≈ 400/600 × 0.8113 + 200/600 × 1 ≈ 0.8742 bits per symbol");
}

#[test]
fn an_order_past_the_text_counts_nothing() {
    let lines = working(&[("text", "ab"), ("order", "3")]);
    assert!(!lines.iter().any(|line| line.contains("2 − 3") || line.contains("/0")), "{lines:#?}");
}

#[test]
fn a_context_is_not_named_before_it_is_counted() {
    let solution = solved("markov", &[("text", "aabab"), ("order", "1")]);
    let (chapter, at) = solution.locate("contexts", 2).unwrap();
    let chapter = &solution.chapters[chapter];
    assert_eq!(lines_of(&chapter.views_before(at)[0])[1..], ["a a:1, b:2 3", "▸?"]);
    assert_eq!(lines_of(&chapter.views(at)[1]), ["a a b a b", "after “b” ▸a"]);
}

#[test]
fn a_large_machine_shows_the_neighbours_of_its_current_state() {
    let solution = solved("markov", &[("text", "aab"), ("machine", "1: a=2 b=1; 2: a=3 b=1; 3: a=4 b=1; 4: a=4 b=1")]);
    assert_eq!(guided_answers(&solution)[..3], ["2", "3", "1"]);
    assert_eq!(lines_of(&solution.chapters[0].views_before(2)[0]), ["▸(2)─┬─ a ─▶ (3)", "╰─ b ─▶ (1)"]);
}

#[test]
fn a_students_entropies_are_drawn_as_far_as_they_go() {
    let solution = solved("markov", &[("text", "aabab"), ("order", "2")]);
    let draw = solution.outcome("entropies").unwrap().drawing.as_ref().unwrap();
    let theirs = Value::List([0.5, -1.0].map(Value::Real).into_iter().collect());
    assert_eq!(lines_of(&draw(&theirs, Some(1)).unwrap()).len(), 2);
}
