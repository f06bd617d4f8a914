use crate::check::Verdict;
use crate::tests::{OnScreen, judge_line};

#[test]
fn places_count_from_0_or_1_unless_the_problem_says() {
    for (keys, answer, verdict) in [
        ("encode=cba", "indices=3 3 3", Verdict::Right),
        ("encode=cba | first_index=0", "indices=3 3 3", Verdict::OtherConvention),
        ("encode=cba | first_index=1", "indices=2 2 2", Verdict::OtherConvention),
        ("decode=3 1 2 | first_index=1", "decoded=cca", Verdict::Right),
        ("decode=2 1 2", "decoded=bba", Verdict::Right),
    ] {
        assert_eq!(judge_line(&format!("mtf | alphabet=abc | {keys}"), answer)[0].verdict, verdict, "{keys}");
    }
}

#[test]
fn a_wrong_way_to_change_the_list_is_named() {
    for (keys, answer, mistake) in [
        ("encode=cabc", "indices=2 0 1 2", "list-never-updated"),
        ("encode=cabc", "indices=3 3 2 3", "swapped-with-front"),
        ("encode=ccab", "indices=2 1 1 2", "moved-one-place"),
        ("decode=2 2 1 0", "decoded=ccba", "list-never-updated"),
        ("decode=2 2 1 0", "decoded=cabb", "swapped-with-front"),
    ] {
        assert_eq!(judge_line(&format!("mtf | alphabet=abc | {keys}"), answer)[0].mistake, Some(mistake), "{answer}");
    }
}

#[test]
fn a_place_is_read_off_the_list_before_its_move() {
    let screen =
        OnScreen::new("mtf", &[("alphabet", "abn"), ("first_index", "1"), ("encode", "nba"), ("decode", "3 3")]);
    assert_eq!(screen.answers(0), ["3", "3", "3"]);
    assert_eq!(screen.before(0, 2, 0), ["place 1 2 3", "symbol n a b"]);
    assert_eq!(screen.before(0, 2, 1)[1..], ["abn", "n 3 nab", "b ▸?", "a"]);
    assert_eq!(screen.before(1, 2, 1)[1..], ["abn", "3 n nab", "3 ▸?"]);
    assert_eq!(screen.worksheet_row("indices", 2), ["a", "bna"]);
}
