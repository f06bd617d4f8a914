//! The checker accepts what is right, in every form, and finds what is not.

use std::cell::Cell;
use std::sync::Arc;

use super::{for_all, problem, random_keys, spaced, weights};
use crate::check::{self, Judgement, Verdict};
use crate::codec::CODECS;
use crate::exercise::{Exercise, Worked};
use crate::lang::Lang;
use crate::math::{Dice, Digits, Name, Number};
use crate::problem::{Problem, Request};
use crate::trace::{Task, Value};

fn work(problem: Problem) -> Worked {
    Worked::new(Arc::new(Exercise::of_problem(problem)), &Request::traced()).unwrap()
}

pub(super) fn judge(worked: &Worked, answers: &[(&str, impl AsRef<str>)]) -> Vec<Judgement> {
    let answers: Vec<_> =
        answers.iter().map(|(name, typed)| check::resolve(worked, name, typed.as_ref(), None).unwrap()).collect();
    check::judge(worked, &answers).unwrap().0
}

/// `codec | key=value | ...`, and its answers in the same form.
pub(crate) fn judge_line(line: &str, answers: &str) -> Vec<Judgement> {
    let (codec, keys) = line.split_once(" | ").unwrap();
    let [keys, answers] =
        [keys, answers].map(|text| text.split(" | ").map(|field| field.split_once('=').unwrap()).collect::<Vec<_>>());
    judge(&work(problem(codec, &keys)), &answers)
}

#[test]
fn our_own_answers_are_right_as_printed() {
    for &codec in CODECS {
        for_all(14, |dice| {
            let (keys, lang) = (random_keys(codec, dice), dice.pick(&Lang::ALL));
            let worked = work(problem(codec.name, &keys));
            let answers: Vec<(&str, String)> = worked.solutions[0]
                .results()
                .map(|(output, value)| (output.name, value.text().to_string(lang)))
                .collect();
            for (answer, judged) in answers.iter().zip(judge(&worked, &answers)) {
                assert_eq!(
                    judged.verdict,
                    Verdict::Right,
                    "{} {keys:?} {answer:?}: {}",
                    codec.name,
                    judged.message.to_string(Lang::En)
                );
            }
            for (_, task) in worked.solutions[0].steps().flat_map(|(_, step)| step.tasks) {
                match task {
                    Task::Give(value) => assert_eq!(
                        check::judge_value(&value, &value.text().to_string(lang)).verdict,
                        Verdict::Right,
                        "{} {keys:?}",
                        codec.name
                    ),
                    Task::Choose(_) | Task::Pick(_) => {}
                }
            }
        });
    }
}

/// Follows random choices to the end, and gives the mean length that they lead to, and how many were not ours.
fn follow_allowed_picks(problem: &Problem, dice: &mut Dice) -> (Number, usize) {
    let mut request = Request::traced();
    let mut departures = 0;
    loop {
        let solution = problem.solve(&request).unwrap();
        let next = solution.steps().find_map(|(_, step)| match step.tasks.first().cloned() {
            Some((_, Task::Pick(pick))) if pick.turn == request.picks.len() => Some(pick),
            _ => None,
        });
        let Some(pick) = next else {
            return (solution.value("mean_length").unwrap().number().unwrap().clone(), departures);
        };
        let mut chosen = pick.taken.clone();
        assert!(chosen.iter().all(|id| pick.candidates.iter().any(|candidate| candidate.id == *id)));
        for _ in 0..10 {
            let mut other = chosen.clone();
            other[dice.below(chosen.len())] = pick.candidates[dice.below(pick.candidates.len())].id;
            if pick.allows(&other) {
                chosen = other;
            }
        }
        departures += usize::from(chosen.iter().any(|id| !pick.taken.contains(id)));
        request.picks.push(chosen);
    }
}

#[test]
fn a_choice_is_allowed_only_if_it_does_as_well_as_ours() {
    for (codec, key) in [("huffman", "radix"), ("tunstall", "length")] {
        let departures = Cell::new(0);
        for_all(60, |dice| {
            let symbols = dice.within(2..=5);
            let keys = [("source", spaced(weights(dice, symbols).iter())), (key, "3".to_owned())];
            let problem = problem(codec, &keys);
            let ours = problem.solve(&Request::default()).unwrap();
            let (mean_length, departed) = follow_allowed_picks(&problem, dice);
            assert_eq!(Some(&mean_length), ours.value("mean_length").unwrap().number(), "{codec} {keys:?}");
            departures.set(departures.get() + departed);
        });
        assert!(departures.get() > 0, "{codec} allowed no choice but its own");
    }
}

/// A value that no convention or tie could give in the place of this one.
fn spoilt(value: &Value) -> Option<Value> {
    Some(match value {
        Value::Bool(boolean) => Value::Bool(!boolean),
        Value::Exact(number, notation) => Value::Exact(number + &Number::whole(1000u16), *notation),
        Value::Real(real) => Value::Real(if real.is_finite() { real + 1000.0 } else { 0.0 }),
        Value::Word(digits) => Value::Word([&[9][..], digits].concat()[..].into()),
        Value::Name(_) => Value::Name(Name::of("Z")),
        Value::Interval(..) => Value::Interval(
            Arc::new(crate::math::Interval::between(&Number::whole(7u8), &Number::whole(8u8))?),
            crate::math::Notation::Counts,
        ),
        Value::Expansion(head, period) => {
            Value::Expansion([&[1, 1, 1, 1, 1, 1, 1][..], head].concat()[..].into(), period.clone())
        }
        // An LZ77 token with no match may have any distance, so its length is changed.
        Value::Tuple(fields) if fields.len() == 3 => with_spoilt_item(value, 1)?,
        Value::Tuple(_) | Value::Map(_) => with_spoilt_item(value, 0)?,
        _ => return None,
    })
}

fn with_spoilt_item(value: &Value, at: usize) -> Option<Value> {
    let mut items: Vec<Value> = value.items()?.iter().collect();
    items[at] = spoilt(&items[at])?;
    Some(match value {
        Value::Map(map) => Value::Map(map.iter().zip(items).map(|((name, _), item)| (name, item)).collect()),
        Value::Tuple(_) => Value::Tuple(items),
        Value::List(_) => Value::List(items.into_iter().collect()),
        _ => Value::Message(items.into_iter().collect()),
    })
}

#[test]
fn a_changed_item_is_wrong_and_is_found() {
    for &codec in CODECS {
        for_all(5, |dice| {
            let keys = random_keys(codec, dice);
            let worked = work(problem(codec.name, &keys));
            for (output, value) in worked.solutions[0].results() {
                let (changed, at) = match (value, value.items().map(|items| items.len())) {
                    (Value::Stream(words), _) => {
                        let (mut digits, position) = (words.digits.to_vec(), dice.below(words.digits.len()));
                        digits[position] = 9;
                        (Some(Value::Word(Digits::from(&digits[..]))), Some(words.word_at(position)))
                    }
                    (_, Some(0)) => continue,
                    (_, Some(len)) => Some(dice.below(len)).map(|at| (with_spoilt_item(value, at), Some(at))).unwrap(),
                    _ => (spoilt(value), None),
                };
                let typed = changed.unwrap().text().to_string(Lang::En);
                let judged = judge(&worked, &[(output.name, &typed)]).remove(0);
                let context =
                    format!("{} {keys:?} {}={typed}: {}", codec.name, output.name, judged.message.to_string(Lang::En));
                // Where bits stand for a number, a 9 among them is taken for that number in decimal.
                if value.as_digits().is_some() && ["arithmetic", "binary", "rans"].contains(&codec.name) {
                    assert_eq!(judged.verdict, Verdict::Unreadable, "{context}");
                    continue;
                }
                assert_eq!(judged.verdict, Verdict::Wrong, "{context}");
                assert!(at.is_none() || judged.at == at, "{:?} is not {at:?}: {context}", judged.at);
            }
        });
    }
}

#[test]
fn any_huffman_code_is_right_with_what_follows_from_it() {
    for_all(200, |dice| {
        let (symbols, radix) = (dice.within(2..=8), dice.within(2..=3));
        let weights = weights(dice, symbols);
        let mut words = vec![String::new(); symbols];
        let mut nodes: Vec<(usize, Vec<usize>)> =
            weights.iter().enumerate().map(|(symbol, &weight)| (weight, vec![symbol])).collect();
        nodes.extend((radix == 3 && symbols % 2 == 0).then_some((0, Vec::new())));
        while nodes.len() > 1 {
            nodes.sort_by_cached_key(|(weight, _)| (*weight, dice.below(1000)));
            let mut merged: Vec<_> = nodes.drain(..radix).collect();
            merged.sort_by_cached_key(|_| dice.below(1000));
            merged
                .iter()
                .zip('0'..)
                .for_each(|((_, below), digit)| below.iter().for_each(|&symbol| words[symbol].insert(0, digit)));
            nodes.push((
                merged.iter().map(|(weight, _)| weight).sum(),
                merged.into_iter().flat_map(|(_, below)| below).collect(),
            ));
        }
        let keys = [("source", spaced(weights.iter())), ("radix", radix.to_string()), ("encode", "abab".to_owned())];
        let (worked, bits) =
            (work(problem("huffman", &keys)), [&words[0], &words[1]].map(String::as_str).repeat(2).concat());
        let verdicts =
            [judge(&worked, &[("code", words.join(" ")), ("bits", bits.clone())]), judge(&worked, &[("bits", bits)])]
                .concat();
        assert!(verdicts.iter().all(|judged| judged.verdict == Verdict::Right), "{keys:?} {words:?}");
    });
}

#[test]
fn each_verdict_is_given_where_it_is_due() {
    let huffman = "huffman | source=A=0.2 B=0.4 C=0.2 D=0.1 E=0.1 | encode=BAD";
    let spelt = &huffman.replace("BAD", "ABCDE");
    let cases = [
        (
            huffman,
            "code=A:01, B:11, C:00, D:101, E:100 | efficiency=96,45 % | entropy=H ≈ 2,12 bits/symbole",
            "right right right",
        ),
        (&format!("{huffman} | merged=high"), "code=A=01 B=1 C=000 D=0010 E=0011", "other-convention"),
        (huffman, "bits=001.000.10 | code=000 001 01 10 11 | mean_length=2,6", "follows wrong follows"),
        (huffman, "entropy=2.1 | mean_length=2.21 | rate=two | variance=1.36", "imprecise wrong unreadable right"),
        (huffman, "entropy=2.00 | efficiency=0.909 | redundancy=0.091", "wrong follows follows"),
        (huffman, "code.B=0 | code.A=10 | bits=0 10 1110", "right right right"),
        (spelt, "words=10 0 110 1110 1111 | bits=10 00 11 010 011 | variance=0.16", "right wrong wrong"),
        ("fano | source=3 1 1 1 1", "code=a=00 b=01 c=10 d=110 e=111", "right"),
        ("fano | source=3 1 1 1 1 | cut=earlier", "code=a=00 b=01 c=10 d=110 e=111", "other-convention"),
        (
            "tunstall | source=0.7 0.3 | length=3 | encode=baa",
            "code=aaaaa aaaab aaab aab ab baa bab bb | bits=101",
            "right right",
        ),
        ("tunstall | source=0.7 0.3 | length=3 | encode=baa", "bits=101", "right"),
        // 590 is 1001001110 in binary.
        ("rans | source=5 2 1 | encode=bacab", "states=5 8 71 113 590 | bits=1001001110", "wrong follows"),
        ("lzw | encode=abababa", "indices=0 1 2 2 | bits=0 01 10 010", "wrong follows"),
        // The third phrase should be ab. A second a is the empty phrase plus a, and ba is phrase 2 plus a.
        ("lz78 | encode=ababa | index_width=growing", "phrases=a b a ba | words=00 01 000 100", "wrong follows"),
        ("golomb | m=6 | encode=52 0", "words=111111110110 000 | bits=111111110100 0000", "right wrong"),
        ("universal | encode=1 6", "words=1 00 110", "right"),
        (
            "arithmetic | source=A=0.1 B=0.9 | encode=BBBBA",
            "interval=[0,3439 ; 0,40951[ | intervals.1=[0.1, 1)",
            "right right",
        ),
        ("arithmetic | source=A=0.01 B=0.99 | encode=BBAA", "interval=[0.020, 0.020)", "imprecise"),
        ("arithmetic | source=40 1 9 | method=integer | encode=a", "cumulative=40 41 50", "right"),
        ("joint | table=1 1; 0 2", "independent=non | y_given_x=1: 1/2 50%; 2: 2=1 | hx=log2(2)", "right right right"),
        ("classify | code=0 01 10 1", "ambiguity=10", "right"),
        ("binary | value=0.2", "expansion=0,00(1100)", "right"),
        ("bwt | encode=abab | sentinel=none", "row=1", "right"),
        ("lz77 | lookahead=2 | history=aaa | encode=ab", "tokens=(2,1,b)", "right"),
    ];
    for (line, answers, expected) in cases {
        assert_eq!(
            spaced(judge_line(line, answers).iter().map(|judged| judged.verdict.name())),
            expected,
            "{line}: {answers}"
        );
    }
}

#[test]
fn a_verdict_gives_a_reason_that_can_be_checked() {
    let cases = [
        ("golomb | m=6 | encode=52", "bits=111111110110", "Yours: The remainder r is truncated"),
        ("huffman | source=4 2 1 1", "code=0 01 110 111", "a prefix of that of b"),
        (
            "huffman | source=4 2 1 1",
            "code=00 01 10 11",
            "Merge 2 of your tree joins a (4) and b (2), while the lighter c+d (2)",
        ),
    ];
    for (line, answers, reason) in cases {
        let message = judge_line(line, answers)[0].message.to_string(Lang::En);
        assert!(message.contains(reason), "{message}");
    }
}
