use crate::lang::Lang;
use crate::math::{Dice, Name};
use crate::tests::{OnScreen, judge_line};
use crate::trace::{Tape, Task, Tint, Value, View};

fn working(keys: &[(&str, &str)], chapter: usize) -> Vec<String> {
    OnScreen::new("lz77", keys).working(chapter)
}

#[test]
fn a_distance_is_counted_from_the_position_to_code() {
    let lines = working(&[("window", "7"), ("lookahead", "8"), ("history", "cab"), ("encode", "ababacc")], 0);
    let expected = ["d = p − q = 4 − 2 = 2", "ℓ = 5 > d = 2", "p + ℓ + 1 = 4 + 5 + 1 = 10 (next position)"];
    assert_eq!(lines[1..], expected);
}

#[test]
fn a_window_of_eight_needs_four_bits() {
    let lines = working(&[("window", "8"), ("lookahead", "8"), ("encode", "abc")], 1);
    let widths: Vec<&str> = lines[..3].iter().map(|line| &line[line.len() - 1..]).collect();
    assert_eq!(widths, ["4", "3", "2"]);
}

#[test]
fn the_decoder_reads_the_fields_then_finds_where_to_copy_from() {
    let keys = [("window", "3"), ("lookahead", "4"), ("alphabet", "ab"), ("decode", "00001 01100")];
    assert_eq!(working(&keys, 0)[6..], ["d = 01₂ = 1", "ℓ = 10₂ = 2", "place(x) = 0₂ = 0"]);
    assert_eq!(working(&keys, 1), ["q = p − d = 2 − 1 = 1", "ℓ = 2 > d = 1"]);
}

/// Its tokens are (0,0,a) (0,0,b) (2,3,c) (3,2,a), and the last could also have the distance 5.
const TIED: &str = "window=7 | lookahead=4 | overlap=true | encode=ababacbaa";

#[test]
fn conventions_forms_and_own_work_are_allowed_for() {
    let cases = [
        ("encode=aaaab", "tokens=(0,0,a) (1,1,a) (1,1,b)", "right"),
        ("overlap=true | encode=aaaab", "tokens=(0,0,a) (1,1,a) (3,1,b)", "other-convention"),
        ("overlap=false | encode=aaaab", "tokens=(0,0,a) (1,3,b)", "other-convention"),
        ("match=nearest | encode=abacad", "tokens=(0,0,a) (0,0,b) (2,1,c) (4,1,d)", "other-convention"),
        (TIED, "words=0000000 0000001 0101110 1011000", "right"),
        (
            TIED,
            "tokens=<1,0,C(a)> <1,0,C(b)> <2,3,C(c)> <5,2,C(a)> | bits=0010000 0010001 0101110 1011000",
            "right right",
        ),
        (TIED, "tokens=(0,0,a) (0,0,b) (2,3,c) (5,2,a) | words=0000000 0000001 0101110 0111000", "right wrong"),
        (TIED, "tokens=(0,0,a) (0,0,b) (2,3,c) (4,2,a) | bits=0000000 0000001 0101110 1001000", "wrong follows"),
        (TIED, "tokens.2={9, 0, 'b'}", "right"),
    ];
    for (keys, answers, expected) in cases {
        let judged = judge_line(&format!("lz77 | {keys}"), answers);
        let verdicts: Vec<&str> = judged.iter().map(|judged| judged.verdict.name()).collect();
        assert_eq!(verdicts.join(" "), expected, "{keys}: {answers}");
    }
}

#[test]
fn known_mistakes_and_broken_rules_are_named() {
    let cases = [
        (TIED, "tokens=(0,0,a) (0,0,b) (3,2,c) (2,5,a)", "length-and-distance-swapped"),
        (TIED, "words=0000000 0000001 1101010 1010100", "length-and-distance-swapped"),
        (TIED, "tokens=(0,0,a) (0,0,b) (1,3,c) (4,2,a)", "distance-from-zero"),
        (TIED, "tokens=(0,0,a) (0,0,b) (0,3,c) (3,2,a)", "position-for-distance"),
        (TIED, "tokens=(0,1,a) (0,1,b) (2,4,c) (3,3,a)", "symbol-in-length"),
        (TIED, "tokens=(0,0,a) (0,0,b) (2,3,c) (0,0,c) (3,2,a) (0,0,a)", "symbol-not-passed"),
        (TIED, "words=00000000 00000001 01001110 10101000", "length-too-wide"),
        (TIED, "words=0000 0001 101110 111000", "fields-not-padded"),
        ("window=4 | lookahead=4 | encode=abab", "words=00000 00001 10011", "distance-too-narrow"),
        (TIED, "tokens=(0,0,a) (0,0,b) (2,18446744073709551615,c)", "past-the-lookahead"),
        (TIED, "tokens=(0,0,a) (0,0,b) (3,3,c)", "before-the-text"),
        ("encode=abab", "tokens=(0,0,a) (0,0,b) (2,2,EOF)", "token-without-symbol"),
        ("decode_tokens=(0,0,a) (0,0,b) (2,5,c)", "decoded=ababc", "copy-cut-short"),
    ];
    for (keys, answer, name) in cases {
        let judged = judge_line(&format!("lz77 | {keys}"), answer).remove(0);
        assert_eq!(judged.mistake, Some(name), "{keys}: {answer}");
    }
}

/// The first token's worth of a drawn window, found as a student would: from the ruler and the text alone.
fn read_off(tape: &Tape, may_overlap: bool, takes_nearest: bool) -> String {
    let row = |row: usize| tape.columns.iter().map(|column| column[row].text.to_string(Lang::En)).collect::<Vec<_>>();
    let ruler = row(1);
    let text = row(2);
    let position = ruler.iter().position(|mark| mark == "›").unwrap();
    let in_view = ruler.iter().filter(|mark| *mark == "›").count();
    let mut best = (0, 0);
    for (start, mark) in ruler.iter().enumerate() {
        let Ok(distance) = mark.parse::<usize>() else { continue };
        let most = if may_overlap { in_view - 1 } else { distance.min(in_view - 1) };
        let length = (0..most).take_while(|step| text[start + step] == text[position + step]).count();
        if length > best.1 || (length > 0 && length == best.1 && takes_nearest) {
            best = (distance, length);
        }
    }
    format!("({}, {}, {})", best.0, best.1, text[position + best.1])
}

#[test]
fn each_asked_token_is_read_off_the_window_beside_it() {
    for seed in 0..200 {
        let mut dice = Dice::new(seed);
        let message: String = (0..dice.within(1..=24)).map(|_| dice.pick(&['a', 'a', 'b', 'c'])).collect();
        let window = dice.within(1..=9).to_string();
        let lookahead = dice.within(1..=6).to_string();
        let overlap = dice.pick(&["true", "false"]);
        let tie = dice.pick(&["nearest", "farthest"]);
        let history = dice.pick(&["b", "cab"]);
        let keys = [("window", &*window), ("lookahead", &lookahead), ("overlap", overlap), ("match", tie)];
        let screen = OnScreen::new("lz77", &[&keys[..], &[("history", history), ("encode", &message)]].concat());
        let chapter = &screen.0.chapters[0];
        for at in 1..chapter.steps() {
            let View::Tape(tape) = &chapter.views_before(at)[0].view else { panic!("the window comes first") };
            let Some((_, Task::Give(token))) = chapter.step(at).tasks.pop() else { panic!("the token comes last") };
            let read = read_off(tape, overlap == "true", tie == "nearest");
            assert_eq!(read, token.text().to_string(Lang::En), "{keys:?} {history} {message}");
            assert!(tape.columns.iter().flatten().all(|cell| cell.tint.is_none()), "the match is given away");
        }
    }
}

const SLIDING: &[(&str, &str)] = &[("window", "7"), ("lookahead", "4"), ("encode", "ababacbaa")];

#[test]
fn the_match_is_chosen_before_its_token_is_given() {
    let expected = [
        "(0, 0, a)",
        "the one at q = 1 / [none]",
        "(0, 0, b)",
        "[the one at q = 1] / the one at q = 2 / none",
        "(2, 3, c)",
        "the one at q = 2 / [the one at q = 4] / none",
        "(3, 2, a)",
    ];
    assert_eq!(OnScreen::new("lz77", SLIDING).answers(0), expected);
}

#[test]
fn the_copy_and_the_symbol_after_it_have_their_tints() {
    let View::Tape(tape) = &OnScreen::new("lz77", SLIDING).0.chapters[0].views(4)[0].view else { panic!() };
    let tints: Vec<_> = tape.columns[6..].iter().map(|column| column[2].tint).collect();
    assert_eq!(tints, [Some(Tint::Match), Some(Tint::Match), Some(Tint::Literal)]);
}

#[test]
fn the_decoders_ruler_counts_from_the_position_to_write() {
    let screen = OnScreen::new("lz77", &[("decode_tokens", "(0,0,a) (0,0,b) (2,3,c)")]);
    assert_eq!(screen.before(0, 3, 0), ["position 1 2 3", "distance 2 1 ›", "text a b▸?", "match"]);
}

#[test]
fn own_tokens_are_spelt_out_beside_the_message() {
    let screen = OnScreen::new("lz77", SLIDING);
    assert_eq!(screen.worksheet_row("tokens", 3), ["7"]);
    assert_eq!(screen.worksheet_row("bits", 2), ["abac"]);
    let token = |&(distance, length, next): &(u64, u64, &str)| {
        Value::Tuple(vec![Value::integer(distance), Value::integer(length), Value::Name(Name::of(next))])
    };
    let theirs = [(0, 0, "a"), (0, 0, "b"), (1, 3, "c"), (u64::MAX, 1, "a"), (1, u64::MAX, "z")];
    let drawn = screen.yours("tokens", &Value::List(theirs.iter().map(token).collect()), Some(2));
    assert_eq!(drawn[..4], ["p token writes message", "1 (0, 0, a) a a", "2 (0, 0, b) b b", "▸3 (1, 3, c) bbbc abac"]);
    assert!(drawn[4].ends_with('?') && drawn[5].ends_with('?') && drawn[6] == "baa", "{drawn:?}");
}
