//! The keys of format 2, shared, fed and varied; and what `lint` finds in its texts.

use std::collections::HashSet;

use crate::exercise::{Change, Entry, Exercise, TextFile, lint};
use crate::export::is_printable;
use crate::lang::Lang;
use crate::problem::{Files, Level};

fn result(file: &str, name: &str) -> String {
    crate::Exercise::from_toml(file).unwrap().result(name).unwrap()
}

/// Each as `test:LINE: message`.
fn faults(file: &str) -> Vec<String> {
    let findings = lint(&TextFile::new("test", file), Files::Nowhere, is_printable);
    findings.faults.iter().map(|fault| fault.brief().to_string(Lang::En)).collect()
}

fn assert_one_fault(file: &str, expected: &str) {
    let faults = faults(file);
    assert!(faults.len() == 1 && faults[0].contains(expected), "{faults:?}");
}

#[test]
fn keys_at_the_top_serve_each_part_whose_codec_has_them() {
    let file = "version = 2\ncodec = 'golomb'\nm = 4\nencode = [9]\nsource = { A = 1, B = 1 }\n\
        [[part]]\n[[part.question]]\nprompt = 'Why?'\n[[part]]\nm = 2\n[[part]]\nwithout = ['encode']\ndecode = '11001'\n[[part]]\ncodec = 'entropy'\nwithout = 'encode'";
    assert_eq!(["bits", "decoded", "entropy"].map(|name| result(file, name)), ["\"111101\"", "[9]", "1.0"]);
    let exercise = Exercise::load(&TextFile::new("test", file), Files::Nowhere).unwrap();
    assert!(exercise.parts[0].problem.is_none() && faults(file).is_empty());
    assert_one_fault(
        &file.replace("m = 4", "m = 4\nsorce = 1"),
        "test:4: There is no key “sorce” here. Did you mean “source”?",
    );
    assert!(faults(&file.replace("version = 2", "version = 1"))[0].contains("belongs under a [[part]] line"));
}

#[test]
fn three_codecs_are_chained() {
    let file = "version = 2\n[[part]]\ncodec = 'bwt'\nencode = 'banana'\n[[part]]\ncodec = 'mtf'\nencode = '{{1:last_column}}'\n\
        [[part]]\ncodec = 'huffman'\nencode = '{{2:indices}}'\n[[part]]\ncodec = 'golomb'\nm = '{{= length(3:bits) - 2}}'\nencode = '{{2:indices}}'";
    // nnbaaa gives 2 0 2 2 0 0, which is six bits.
    assert_eq!(result(file, "indices"), "[2,0,2,2,0,0]");
    assert_eq!(result(file, "remainders"), "[2,0,2,2,0,0]");
    assert_eq!(result(file, "mean_length"), "1");
    assert_one_fault(
        &file.replace("1:last_column", "indices"),
        "test:7: A key may quote the results of earlier parts only",
    );
    assert_one_fault(&file.replace("length(3:bits) - 2", "log2(3)"), "needs an exact value");
    assert_one_fault(&file.replace("'banana'", "''"), "test:4");
}

#[test]
fn a_variant_is_the_file_with_drawn_values() {
    let file = "version = 2\ncodec = 'huffman'\n# Kept.\nblock = 1\nvary.block = [2, 0]\nvary.source = 'drill'\n[source]\nA = 1\nB = 1\n";
    let exercise = Exercise::load(&TextFile::new("test", file), Files::Nowhere).unwrap();
    let variants: Vec<String> = (0..6).map(|seed| exercise.variant(Level::One, seed).unwrap()).collect();
    assert!(
        variants
            .iter()
            .all(|text| text.contains("# Kept.\nblock = 2\n") && !text.contains("vary") && faults(text).is_empty())
    );
    assert!(variants.iter().collect::<HashSet<_>>().len() > 3);
    assert_eq!(exercise.variant(Level::One, 4).unwrap(), variants[4]);
    assert_one_fault(&file.replace("vary.block", "vary.radix"), "radix cannot vary here");
}

#[test]
fn a_name_can_vary_and_feed_a_key() {
    let file =
        "version = 2\ncodec = 'entropy'\nlet.p = '0.1'\nvary.p = [0.5]\nsource = { A = '{{p}}', B = '{{= 1 - p}}' }";
    let exercise = Exercise::load(&TextFile::new("test", file), Files::Nowhere).unwrap();
    assert_eq!(result(&exercise.variant(Level::One, 0).unwrap(), "entropy"), "1.0");
}

#[test]
fn a_changed_exercise_is_saved_with_its_changes_and_not_under_its_id() {
    let changes = ["1:m=4", "encode=9"].map(|typed| Change::parse(typed).unwrap());
    let exercise = Entry::bundled("entropy-coding/exercise-4").with_changes(changes.into()).load().unwrap();
    assert_eq!((result(&exercise.as_file(), "bits").as_str(), exercise.home.as_str()), ("\"11001\"", ""));

    let changes = vec![Change::parse("width=7").unwrap()];
    let exercise = Entry::bundled("entropy-coding/exercise-4").with_changes(changes).load().unwrap();
    assert!(exercise.as_file().contains("let.width = 7\n"));
}

#[test]
fn a_seed_keeps_its_variant() {
    let file = "version = 2\ncodec = 'golomb'\nm = 8\nencode = [5]\nvary.m = [4, 5, 6]\nvary.encode = [[1], [2], [3]]";
    let variant = Exercise::load(&TextFile::new("test", file), Files::Nowhere).unwrap().variant(Level::One, 1).unwrap();
    assert!(variant.ends_with("m = 6\nencode = [2]\n"), "{variant}");
}

const GOLOMB: &str = "version = 2\ncodec = 'golomb'\nm = 8\nencode = [5, 23]\n";

#[test]
fn lint_finds_retyped_data() {
    let with = |text: &str| format!("{GOLOMB}statement = '{text}'");
    assert_one_fault(&with("Use order 8."), "test:5: 8 is typed here");
    assert_one_fault(&with("Code $23$."), "{{encode.2}}");
    assert_one_fault(&with("Take $m = 2$.").replace("m = 8", "m = 2"), "{{m}}");
    assert_one_fault("version = 2\ncodec = 'entropy'\nsource = '1/3 2/3'\nnote = '$\\frac{2}{3}$'", "2/3 is typed");
    assert_one_fault("version = 2\ncodec = 'mtf'\nencode = 'banana'\ntitle = 'On `banana`'", "{{encode}}");
    assert!(faults(&with("See question 8, S8, $x_8$, 88, 0.8, {{= 8}} and {{if m = 8}}8{{end}}.")).is_empty());
}

#[test]
fn lint_finds_a_statement_that_gives_an_answer() {
    let with =
        |text: &str| format!("{GOLOMB}statement = '{text}'\n[[question]]\nask = 'bits'\nsolution = '{{{{bits}}}}'");
    assert_one_fault(&with("You will get {{bits}}."), "test:5: {{bits}} prints the answer to question 1");
    assert_one_fault(&with("You will get `0101110111`."), "answer to question 1");
    assert!(faults(&with("It has {{bits|length}} bits, and the quotients are {{quotients}}.")).is_empty());
}

#[test]
fn lint_finds_what_latex_cannot_print_and_only_warns_in_format_1() {
    let file = format!("{GOLOMB}title = 'é ≤ 漢'");
    assert_one_fault(&file, "U+6F22");
    let older =
        lint(&TextFile::new("test", &file.replace("version = 2", "note = 'Order 8.'")), Files::Nowhere, is_printable);
    assert_eq!((older.faults.len(), older.warnings.len()), (0, 2));
}
