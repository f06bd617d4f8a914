use crate::codec::shared::integer_code::algorithm::{IntegerCode, LARGEST};
use crate::codec::shared::integer_code::story::ExplainedCode;
use crate::codec::shared::tape::Direction::{self, Decoding, Encoding};
use crate::codec::universal::algorithm::Universal::{self, Delta, ExpGolomb, Fibonacci, Gamma, Omega};
use crate::lang::{Lang, Text};
use crate::math::Digits;
use crate::tests::on_screen::{guided_answers, solved};

fn working(code: Universal, integer: u64, direction: Direction) -> Vec<String> {
    let mut word = Digits::default();
    code.write(integer, &mut word);
    let step = code.explain(integer, &word, direction);
    step.working.into_iter().map(|line| Text::from(line).to_string(Lang::En)).collect()
}

#[test]
fn an_encoder_shows_each_number_that_it_writes() {
    assert_eq!(working(Gamma, 13, Encoding), ["n = 13 = 1101₂ on 4 bits", "z = ℓ − 1 = 4 − 1 = 3"]);
    assert_eq!(working(Delta, 40, Encoding), ["n = 40 = 101000₂ on 6 bits", "ℓ = 6 = 110₂ on 3 bits"]);
    assert_eq!(working(Omega, 40, Encoding)[1], "n = ℓ − 1 = 6 − 1 = 5 = 101₂ on 3 bits");
    assert_eq!(working(Fibonacci, 40, Encoding), ["n = 40 = 34 + 6 = 34 + 5 + 1"]);
    assert_eq!(working(ExpGolomb { k: 2 }, 13, Encoding)[1], "z = ℓ − 1 − k = 5 − 1 − 2 = 2");
}

#[test]
fn a_decoder_shows_each_number_that_it_reads() {
    assert_eq!(working(Delta, 40, Decoding), ["ℓ = 110₂ = 6", "n = 101000₂ = 40"]);
    assert_eq!(working(Omega, 40, Decoding)[2], "n = 101000₂ = 40 read on 5 + 1 bits");
    assert_eq!(working(Fibonacci, 40, Decoding), ["n = 1 + 5 + 34 = 40"]);
    assert_eq!(working(ExpGolomb { k: 2 }, 13, Decoding)[2], "n = m − 2^k = 17 − 2² = 13");
}

#[test]
fn the_least_and_the_largest_integers_take_a_few_lines() {
    for code in [Gamma, Delta, Omega, Fibonacci, ExpGolomb { k: 0 }, ExpGolomb { k: 61 }] {
        for integer in [code.least(), LARGEST] {
            assert!(working(code, integer, Encoding).len() <= 5);
            assert!(working(code, integer, Decoding).len() <= 4);
        }
    }
}

#[test]
fn guided_mode_asks_for_the_binary_form_or_for_the_cut() {
    let solution = solved("universal", &[("method", "gamma"), ("encode", "5"), ("decode", "0111")]);
    assert_eq!(guided_answers(&solution), ["101", "00101", "1", "011", "3", "0", "1", "1"]);
}
