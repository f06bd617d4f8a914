//! Arbitrary text gets a result or an error, and stays text in every format.

use std::sync::Arc;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::fairness::judge;
use super::{config, problem};
use crate::codec::CODECS;
use crate::draw::width;
use crate::exercise::{Exercise, Target, TextFile, Worked, lint};
use crate::lang::Lang;
use crate::math::{Charset, Typed};
use crate::problem::{Files, Request};
use crate::{Format, Verdict};

/// Text made of the pieces that the readers look for, so that it gets past their first check.
fn text() -> impl Strategy<Value = String> {
    let pieces = "0 1 2 9 10 0,5 1/ ^ - − . , ; : = [ ] ( ) { } \" ' \\ \\u{ \\x % e log a b A é 漢 ε → ≈ inf 1e9 999999999999 \t \n \u{1b}".split(' ').chain([" "]);
    prop_oneof![
        prop::collection::vec(select(pieces.collect::<Vec<_>>()), 0..12).prop_map(|pieces| pieces.concat()),
        ".{0,12}"
    ]
}

fn is_harmless(text: &str) -> bool {
    !text.contains(|c: char| c.is_control() && c != '\n')
}

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn a_number_is_read_or_refused(text in text()) {
        prop_assert!(!Typed::parse(&text).is_ok_and(|typed| typed.quantity.to_f64().is_nan()));
    }

    #[test]
    fn any_key_takes_any_text(codec: Index, key: Index, text in text()) {
        let codec = codec.get(CODECS);
        let key = key.get(codec.keys).name;
        let keys: Vec<_> = codec.example.iter().copied().filter(|(name, _)| *name != key).chain([(key, &*text)]).collect();
        // Large sizes are the limits' business, and slow in a test build.
        prop_assume!(text.parse::<u32>().is_err() || text.len() < 2);
        if let Err(fault) = problem(codec.name, &keys).solve(&Request::default()) {
            prop_assert!(fault.key.is_some() && is_harmless(&fault.message.to_string(Lang::Fr)));
        }
    }
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn any_result_takes_any_answer(codec: Index, result: Index, text in text()) {
        let codec = codec.get(CODECS);
        let worked = Worked::new(Arc::new(Exercise::of_problem(problem(codec.name, codec.example))), &Request::default()).unwrap();
        let judged = judge(&worked, &[(result.get(&worked.solutions[0].outcomes).output.name, &text)]).remove(0);
        let message = judged.message.to_string(Lang::En);
        prop_assert!(is_harmless(&message));
        prop_assert!(judged.verdict == Verdict::Right || !message.is_empty());
        if text.is_empty() {
            prop_assert_eq!(judged.verdict, Verdict::Unreadable);
        }
    }

    #[test]
    fn a_damaged_exercise_is_loaded_or_refused(entry: Index, place: Index, cut in 0..9usize, text in text()) {
        let course = Target::course();
        let entries: Vec<_> = course.entries().iter().filter(|entry| entry.id.starts_with("further")).collect();
        let mut letters: Vec<char> = entry.get(&entries).read().unwrap().0.text.chars().collect();
        let start = place.index(letters.len() - cut);
        letters.splice(start..start + cut, text.chars());
        for fault in lint(&TextFile::new("damaged", &String::from_iter(letters)), Files::Nowhere, crate::export::is_printable).faults {
            prop_assert!(fault.full(Lang::En, Charset::Unicode).contains("damaged") && is_harmless(&fault.full(Lang::En, Charset::Unicode)));
        }
    }
}

#[test]
fn an_authors_text_stays_text() {
    let file = "title = \"<b>50% & $x_1$ \\\\bye *a* \\u001b[2J\"\ncodec = \"huffman\"\nencode = \"<|`\\u009b\"";
    let render = |format| crate::Exercise::from_toml(file).unwrap().render(format, Lang::En).unwrap();
    assert!(Format::ALL.into_iter().all(|format| is_harmless(&render(format))));
    assert!(render(Format::Html).contains("<h1>&lt;b&gt;50% &amp; $x_1$"));
    assert!(render(Format::Latex).contains(r"{<}b{>}50\% \& \$x\_1\$ \textbackslash{}bye"));
    assert!(render(Format::Markdown).contains(r"# &lt;b\>50% &amp; \$x\_1\$ \\bye \*a\*"));
    assert!(render(Format::Markdown).contains("| `\\|` |"));
}

#[test]
fn wide_characters_keep_a_table_aligned() {
    let text = crate::Exercise::from_problem("entropy", &[("source", "漢=3 a=1")])
        .unwrap()
        .render(Format::Text, Lang::En)
        .unwrap();
    let column_of = |cell: &str| {
        text.lines().filter(|line| !line.contains('“')).find_map(|line| Some(width(line.split_once(cell)?.0)))
    };
    assert_eq!(column_of("3/4  ≈0.4150"), column_of("1/4  2"));
    assert!(column_of("1/4  2").is_some());
}
