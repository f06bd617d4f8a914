//! Every codec decodes what it encodes, under every convention, and can show each step of both.

use super::{for_all, problem, random_keys};
use crate::codec::CODECS;
use crate::draw::{self, Look, Room};
use crate::export::json;
use crate::lang::Lang;
use crate::problem::{Form, Raw, Request};
use crate::trace::Solution;

fn show_every_step(solution: &Solution) {
    assert!(!solution.chapters.is_empty());
    for ((chapter, at), step) in solution.steps() {
        let [en, fr] = Lang::ALL.map(|lang| step.sentence.to_string(lang));
        assert!(!en.is_empty() && !fr.is_empty() && !(en.clone() + &fr).contains(['{', '}']), "{en}");
        for pane in solution.chapters[chapter].views(at) {
            draw::draw(&pane.view, Look::default(), Room { width: 50, height: Some(12) });
        }
    }
}

#[test]
fn every_codec_gives_its_message_back() {
    let has = |codec: &crate::problem::Codec, name: &str| codec.keys.iter().any(|key| key.name == name);
    for &codec in CODECS.iter().filter(|codec| has(codec, "encode") && has(codec, "decode") && !has(codec, "code")) {
        for_all(if has(codec, "escape") || has(codec, "middle") { 150 } else { 40 }, |dice| {
            let (mut keys, trace) = (random_keys(codec, dice), dice.below(4) == 0);
            let encoder = problem(codec.name, &keys);
            let encoded = encoder
                .solve(&Request { trace, ..Request::default() })
                .unwrap_or_else(|fault| panic!("{keys:?}: {}", fault.message.to_string(Lang::En)));
            let Some((_, Raw { form: Form::Text(message), .. })) =
                encoder.inputs().find(|(key, _)| key.name == "encode")
            else {
                unreachable!()
            };
            let is_integers = !has(codec, "source") && !has(codec, "alphabet");
            let items: Vec<String> = if is_integers {
                message.split(' ').map(str::to_owned).collect()
            } else {
                message.chars().map(|c| serde_json::json!(c).to_string()).collect()
            };

            let sent = ["bits", "indices", "last_column"].into_iter().find_map(|name| encoded.value(name)).unwrap();
            keys.retain(|(name, _)| *name != "encode");
            keys.extend([("decode", json::value(sent)), ("count", items.len().to_string())]);
            keys.extend(encoded.value("row").map(|row| ("row", json::value(row))));
            let decoded = problem(codec.name, &keys)
                .solve(&Request { trace, ..Request::default() })
                .unwrap_or_else(|fault| panic!("{keys:?}: {}", fault.message.to_string(Lang::En)));
            assert_eq!(
                json::value(decoded.value("decoded").unwrap()),
                format!("[{}]", items.join(",")),
                "{} {keys:?}",
                codec.name
            );
            if trace {
                [encoded, decoded].iter().for_each(show_every_step);
            }
        });
    }
}

#[test]
fn a_given_code_decodes_with_or_without_looking_ahead() {
    for code in ["a=0 b=10 c=11", "a=1 b=10 c=100"] {
        for_all(20, |dice| {
            let message: String = (0..dice.within(1..=12)).map(|_| dice.pick(&['a', 'b', 'c'])).collect();
            let bits =
                json::value(super::solve("classify", &[("code", code), ("encode", &message)]).value("bits").unwrap());
            let decoded = problem("classify", &[("code", code), ("decode", &bits)]).solve(&Request::traced()).unwrap();
            assert_eq!(decoded.value("decoded").unwrap().text().to_string(Lang::En), message);
            show_every_step(&decoded);
        });
    }
}

#[test]
fn every_example_and_empty_message_can_be_shown() {
    for &codec in CODECS {
        show_every_step(&problem(codec.name, codec.example).solve(&Request::traced()).unwrap());
        for_all(6, |dice| {
            let mut keys = random_keys(codec, dice);
            keys.iter_mut().filter(|(name, _)| *name == "encode").for_each(|(_, message)| message.clear());
            match problem(codec.name, &keys).solve(&Request::traced()) {
                Ok(solution) => show_every_step(&solution),
                Err(fault) => panic!("{} {keys:?}: {}", codec.name, fault.message.to_string(Lang::En)),
            }
        });
    }
}

#[test]
fn arbitrary_bits_decode_or_are_refused() {
    for &codec in CODECS.iter().filter(|codec| codec.keys.iter().any(|key| key.name == "count")) {
        let decoded = std::cell::Cell::new(0);
        for_all(60, |dice| {
            let mut keys = random_keys(codec, dice);
            let message = keys.iter().find(|(name, _)| *name == "encode").cloned();
            keys.retain(|(name, _)| !["encode", "decode"].contains(name));
            let count = dice.below(8);
            keys.push(("count", count.to_string()));
            if codec.keys.iter().any(|key| key.name == "row") {
                // A transform gives symbols, not bits.
                keys.extend([("decode", message.unwrap().1), ("row", "0".to_owned())]);
            } else if codec.name == "mtf" {
                // It receives indices, which run together would be one large number.
                keys.push(("decode", (0..count).map(|_| dice.pick(&["0 ", "1 "])).collect()));
            } else {
                keys.push(("decode", (0..dice.below(40)).map(|_| dice.pick(&['0', '1'])).collect()));
            }
            for &mistake in codec.mistakes {
                let request = Request { mistake: Some(mistake), ..Request::default() };
                if let Err(fault) = problem(codec.name, &keys).solve(&request) {
                    assert!(fault.key.is_some(), "{} {keys:?} {}", codec.name, mistake.name);
                }
            }
            match problem(codec.name, &keys).solve(&Request::traced()) {
                Ok(solution) => {
                    assert_eq!(
                        solution.value("decoded").unwrap().items().unwrap().len(),
                        count,
                        "{} {keys:?}",
                        codec.name
                    );
                    show_every_step(&solution);
                    decoded.set(decoded.get() + 1);
                }
                Err(fault) => assert!(fault.key.is_some(), "{} {keys:?}", codec.name),
            }
        });
        assert!(decoded.get() > 0, "{} refused them all", codec.name);
    }
}
