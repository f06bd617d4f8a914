use crate::check::Verdict;
use crate::tests::{OnScreen, judge_line};

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    OnScreen::new("bwt", keys).working(chapter)
}

#[test]
fn the_rows_of_banana_are_found_from_its_counts() {
    let expected = [
        "C(a) = 0",
        "C(b) = C(a) + n(a) = 0 + 3 = 3",
        "C(n) = C(b) + n(b) = 3 + 1 = 4",
        "i = C(a) + k = 0 + 0 = 0",
        "i = C(n) + k = 4 + 0 = 4",
        "i = C(a) + k = 0 + 1 = 1",
        "i = C(n) + k = 4 + 1 = 5",
        "i = C(a) + k = 0 + 2 = 2",
    ];
    assert_eq!(working(&[("decode", "nnbaaa"), ("row", "3")], 0), expected);
}

#[test]
fn a_symbol_that_does_not_occur_has_no_rows() {
    let lines = working(&[("alphabet", "abc"), ("sentinel", "last"), ("encode", "ca")], 1);
    assert_eq!(lines[..3], ["C(a) = 0", "C(c) = C(a) + n(a) = 0 + 1 = 1", "C($) = C(c) + n(c) = 1 + 1 = 2"]);
}

#[test]
fn rows_numbered_from_1_are_worked_with_throughout() {
    let lines = working(&[("decode", "nnbaaa"), ("row", "4"), ("first_index", "1")], 0);
    assert_eq!(lines[..2], ["C(a) = 1", "C(b) = C(a) + n(a) = 1 + 3 = 4"]);
    assert_eq!(lines[4], "i = C(n) + k = 5 + 0 = 5");
}

#[test]
fn rows_and_texts_are_judged_by_what_they_do() {
    for (keys, answers, verdict) in [
        ("encode=banana | sentinel=none", "row=4", Verdict::Right),
        ("encode=banana | sentinel=none | first_index=0", "row=4", Verdict::OtherConvention),
        ("encode=abab | sentinel=none | first_index=1", "row=2", Verdict::Right),
        ("encode=abab | sentinel=none | first_index=1", "row=4", Verdict::Wrong),
        ("decode=nnbaaa | sentinel=none | row=4", "decoded=banana", Verdict::Right),
        ("decode=annb$aa | sentinel=first", "decoded=banana$", Verdict::Right),
        ("encode=banana | sentinel=first | first_index=0", "last_column=a$nbnaa | row=1", Verdict::Follows),
    ] {
        let judged = judge_line(&format!("bwt | {keys}"), answers).pop().unwrap();
        assert_eq!(judged.verdict, verdict, "{keys} {answers}");
    }
}

#[test]
fn known_mistakes_are_named() {
    for (keys, answer, mistake) in [
        ("encode=banana | sentinel=none", "last_column=aaabnn", "first-column"),
        ("encode=banana | sentinel=none", "last_column=abanan", "rotations-unsorted"),
        ("encode=banana | sentinel=none", "last_column=bnnaaa", "sorted-by-first-symbol"),
        ("encode=banana | sentinel=first", "last_column=annbaa", "sentinel-left-out"),
        ("decode=nnbaaa | sentinel=none | row=0", "decoded=nanaba", "written-backwards"),
        ("decode=nnbaaa | sentinel=none | row=3", "decoded=nabana", "started-from-another-row"),
    ] {
        assert_eq!(judge_line(&format!("bwt | {keys}"), answer)[0].mistake, Some(mistake), "{answer}");
    }
}

#[test]
fn the_first_slip_in_a_decoded_text_is_the_nearest_to_its_end() {
    assert_eq!(judge_line("bwt | decode=nnbaaa | sentinel=none | row=3", "decoded=anabna")[0].at, Some(3));
}

#[test]
fn the_least_rotation_is_chosen_among_those_left() {
    let screen = OnScreen::new("bwt", &[("encode", "cab")]);
    assert_eq!(screen.answers(0), ["cab / [abc] / bca", "cab / [bca]", "2"]);
    assert_eq!(screen.before(0, 2, 0), ["cab", "abc ✓", "bca"]);
    assert_eq!(OnScreen::new("bwt", &[("encode", "abab")]).answers(0), ["[abab] / baba", "[abab] / baba", "0"]);
}

#[test]
fn a_move_is_asked_from_the_row_that_it_leaves() {
    let screen = OnScreen::new("bwt", &[("decode", "nnbaaa"), ("row", "3")]);
    assert_eq!(screen.answers(0), ["a", "0", "4", "1", "5", "2"]);
    assert_eq!(screen.before(0, 4, 0)[1..3], ["0 a ▸n 0", "1 a n 1"]);
    assert_eq!(screen.before(0, 4, 2)[3], "▸n 2 4");
}
