//! Whatever is printed can be typed in again: in every codec, in both languages, and in ASCII.

use std::collections::HashSet;
use std::sync::Arc;

use super::fairness::judge;
use super::{Keys, for_all, keys_over, problem, solve};
use crate::Verdict;
use crate::codec::{self, CODECS};
use crate::draw::Look;
use crate::exercise::{Exercise, Worked};
use crate::export::json;
use crate::lang::{Lang, Text};
use crate::math::{Dice, Name};
use crate::problem::{Codec, Kind, Request, Shape, toml_string};
use crate::trace::{Solution, View};

/// Symbols that look alike, that are blank, that are punctuation, or that run together into an escape.
const AWKWARD: [&str; 9] =
    ["a _×x", " \n\t\u{a0}b", "\\nx41", "\"'[{=", "é…~≈e", "(),;:", "−2.→>", "e\u{301}漢#\0", "10 %/"];

fn awkward_keys(codec: &'static Codec, dice: &mut Dice) -> (Keys, Look) {
    let look = Look { lang: dice.pick(&Lang::ALL), ascii: dice.below(2) == 0 };
    (keys_over(codec, dice, &AWKWARD), look)
}

fn results(solution: &Solution) -> Vec<(&str, String)> {
    solution.results().map(|(output, value)| (output.name, json::value(value))).collect()
}

fn solve_again(codec: &Codec, keys: &Keys) -> Solution {
    let solved = problem(codec.name, keys).solve(&Request::default());
    solved.unwrap_or_else(|fault| panic!("{} {keys:?}: {}", codec.name, fault.message.to_string(Lang::En)))
}

#[test]
fn a_printed_result_is_a_right_answer() {
    for &codec in CODECS {
        for_all(30, |dice| {
            let (keys, look) = awkward_keys(codec, dice);
            let exercise = Arc::new(Exercise::of_problem(problem(codec.name, &keys)));
            let worked = Worked::new(exercise, &Request::default()).unwrap();
            let printed = worked.solutions[0].results().map(|(output, value)| (output.name, look.text(&value.text())));
            let answers: Vec<(&str, String)> = printed.collect();
            for (answer, judged) in answers.iter().zip(judge(&worked, &answers)) {
                let message = judged.message.to_string(Lang::En);
                assert_eq!(judged.verdict, Verdict::Right, "{} {keys:?} {answer:?}: {message}", codec.name);
            }
        });
    }
}

#[test]
fn a_printed_result_can_be_decoded_and_what_that_prints_encoded() {
    let routes =
        [("bits", "decode"), ("indices", "decode_indices"), ("tokens", "decode_tokens"), ("last_column", "decode")];
    for &codec in CODECS {
        for_all(30, |dice| {
            let (keys, look) = awkward_keys(codec, dice);
            let Some((_, message)) = keys.iter().find(|(name, _)| *name == "encode") else { return };
            let has = |name: &str| codec.keys.iter().any(|key| key.name == name);
            if !has("decode") || has("code") {
                return;
            }
            let encoded = solve_again(codec, &keys);
            let count = crate::math::toml_text(message).map_or(message.split(' ').count(), |text| text.chars().count());
            let printed = |solution: &Solution, name: &str| Some(look.text(&solution.value(name)?.text()));
            let mut shared = keys.clone();
            shared.retain(|(name, _)| *name != "encode");
            for (result, key) in routes {
                let Some(sent) = printed(&encoded, result) else { continue };
                let mut decoder = shared.clone();
                decoder.extend([(if has(key) { key } else { "decode" }, sent), ("count", count.to_string())]);
                decoder.extend(printed(&encoded, "row").map(|row| ("row", row)));
                let mut encoder = shared.clone();
                encoder.push(("encode", printed(&solve_again(codec, &decoder), "decoded").unwrap()));
                assert_eq!(results(&solve_again(codec, &encoder)), results(&encoded), "{keys:?} {encoder:?}");
            }
        });
    }
}

#[test]
fn a_printed_problem_is_the_same_problem() {
    for &codec in CODECS {
        for_all(30, |dice| {
            let (keys, look) = awkward_keys(codec, dice);
            let expected = solve_again(codec, &keys);
            let mut retyped = keys.clone();
            for (name, typed) in &mut retyped {
                let Some(fact) = expected.statement.facts.iter().find(|fact| fact.keys.first() == Some(name)) else {
                    continue;
                };
                if let Some(pane) = &fact.figure {
                    *typed = copied(&pane.view, look);
                } else if !fact.quoted.is_empty() && !is_integers(codec, name) {
                    *typed = look.text(&fact.quoted);
                }
            }
            assert_eq!(results(&solve_again(codec, &retyped)), results(&expected), "{keys:?} {retyped:?}");
        });
    }
}

/// A list of integers is stated with “and” before its last.
fn is_integers(codec: &Codec, key: &str) -> bool {
    matches!(codec.key(key).unwrap().kind, Kind::Free(Shape::Integers))
}

/// A figure's cells, as a spreadsheet would give them back.
fn copied(view: &View, look: Look) -> String {
    let rows: Vec<Vec<Text>> = match view {
        View::Tape(tape) => {
            tape.columns.iter().map(|cells| cells.iter().map(|cell| cell.text.clone()).collect()).collect()
        }
        View::Table(table) => {
            let body = table.rows.iter().map(|cells| cells.iter().map(|cell| cell.text.clone()).collect());
            [table.header.clone()].into_iter().chain(body).collect()
        }
        _ => unreachable!(),
    };
    let line = |row: &Vec<Text>| row.iter().map(|cell| look.text(cell)).collect::<Vec<_>>().join("\t") + "\n";
    let headings = if matches!(view, View::Tape(_)) { "symbol\tvalue\n" } else { "" };
    headings.to_owned() + &rows.iter().map(line).collect::<String>()
}

#[test]
fn a_printed_code_is_a_code() {
    for_all(100, |dice| {
        let (mut keys, look) = awkward_keys(codec::named("huffman").unwrap(), dice);
        keys.retain(|(name, _)| ["source", "encode", "radix"].contains(name));
        let built = solve("huffman", &keys);
        keys.push(("code", look.text(&built.value("code").unwrap().text())));
        let given = solve_again(codec::named("classify").unwrap(), &keys);
        assert_eq!(json::value(given.value("bits").unwrap()), json::value(built.value("bits").unwrap()), "{keys:?}");
    });
}

#[test]
fn no_two_symbols_are_printed_alike() {
    let mut names: Vec<String> = ('\0'..'\u{2800}').map(String::from).collect();
    names.extend(["\\n", "\\x20", "\\xe9", "...", "->", "U+00E9"].map(String::from));
    for ascii in [false, true] {
        let mut seen = HashSet::new();
        for name in &names {
            let printed = Look { lang: Lang::En, ascii }.text(&Name::of(name).into());
            assert_eq!(&Name::declared(&printed), name);
            assert!(seen.insert(printed), "{name:?}");
        }
    }
}

#[test]
fn a_message_is_typed_as_it_is_shown() {
    let decoded = |keys: &[(&str, &str)]| {
        let bits = json::value(solve("lzw", keys).value("bits").unwrap());
        json::value(solve("lzw", &[keys[0], ("decode", &bits)]).value("decoded").unwrap())
    };
    let cases = [
        ("ab␣", "a b", r#"["a"," ","b"]"#),
        ("ab ", "a␣b", r#"["a"," ","b"]"#),
        ("ab", "a b a", r#"["a","b","a"]"#),
        ("a, b, c", "a,c", r#"["a","c"]"#),
        ("a1 a2", "a2, a1", r#"["a2","a1"]"#),
        ("ascii", "a\\n", r#"["a","\\","n"]"#),
        (&toml_string("a\n"), "a\\n", r#"["a","\n"]"#),
    ];
    for (alphabet, message, symbols) in cases {
        assert_eq!(decoded(&[("alphabet", alphabet), ("encode", message)]), symbols, "{message} over {alphabet}");
    }
    assert_eq!(solve("lzw", &[("encode", "a\\nb")]).warnings.len(), 1);
    let tokens = solve("lz77", &[("decode_tokens", "(0,0,␣) (1,2,b)")]);
    assert_eq!(json::value(tokens.value("decoded").unwrap()), r#"[" "," "," ","b"]"#);
    let long = solve("mtf", &[("alphabet", r#"["a", "b", "ab"]"#), ("decode", "0 1")]);
    assert_eq!(long.value("decoded").unwrap().text().to_string(Lang::En), "a b");
}
