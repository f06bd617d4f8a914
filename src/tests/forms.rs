//! A right answer is never wrong for the way that it is written, and no way of writing makes a wrong one right.

use super::fairness::judge;
use super::{for_all, judge_line, problem, random_keys};
use crate::check::Verdict::{self, Imprecise, Right, Unreadable, Wrong};
use crate::codec::CODECS;
use crate::exercise::{Exercise, Worked};
use crate::export::json;
use crate::lang::{Lang, common};
use crate::problem::Request;
use crate::trace::Value;

const HUFFMAN: &str = "huffman | source=A=0.4 B=0.3 C=0.2 D=0.1 | encode=ABD";
const KRAFT: &str = "kraft | lengths=1 2 3";
const GOLOMB: &str = "golomb | m=6 | remainder=fixed | unary=ones | encode=3 14 20";
const MTF: &str = "mtf | alphabet=abn | encode=nnbaab";
const LZ78: &str = "lz78 | encode=abaababa";
const ARITHMETIC: &str = "arithmetic | source=A=0.5 B=0.3 C=0.2 | encode=BACA";
const PPM: &str =
    "ppm | order=1 | alphabet=abc | history=abab | encode=c | escape=C | exclusion=false | novel=alphabet-and-escape";
const TUNSTALL: &str = "tunstall | source=a=0.8 b=0.2 | length=2";
const TAGGED: &str = "arithmetic | source=a=0.5 b=0.3 c=0.2 | encode=bacb";
const REGISTERS: &str = "arithmetic | source=a=5 b=3 c=2 | encode=bacb | method=integer";
const COUNTING: &str = "ppm | order=1 | encode=abacab";
const CUTTING: &str = "tunstall | source=a=0.6 b=0.3 c=0.1 | length=3 | encode=abaacbaaa";
const BWT: &str = "bwt | encode=banana";
const JOINT: &str = "joint | x=a b | y=u v w | table=1 1 3; 3 1 1";
const DECODING: &str = "mtf | alphabet=abn | decode=2 0 2 2";

#[test]
fn each_form_is_read_for_what_it_says() {
    let cases: &[(&str, &str, Verdict)] = &[
        (KRAFT, "kraft_sum=7/8 <= 1", Right),
        (KRAFT, "kraft_sum=K = 1/2 + 1/4 + 1/8 = 7/8 ≤ 1", Right),
        (KRAFT, "kraft_sum=1 > 7/8", Right),
        (KRAFT, "kraft_sum=0.111₂", Right),
        (KRAFT, "kraft_sum=7/8 > 1", Unreadable),
        (KRAFT, "kraft_sum=1/2 + 1/4 = 7/8", Unreadable),
        (KRAFT, "kraft_sum=1", Wrong),
        (HUFFMAN, "entropy=1.85 nats", Unreadable),
        ("entropy | source=1 1 | base=e", "entropy=0.693 nat", Right),
        ("entropy | source=1 1 | base=e", "entropy=0.693 bit", Unreadable),
        (KRAFT, "kraft_sum=K ≤ 1", Unreadable),
        ("kraft | lengths=1 2 2", "kraft_sum=7/8 <= 1", Wrong),
        (KRAFT, "feasible=Oui, car 7/8 ≤ 1", Right),
        (KRAFT, "feasible=no: the sum is too large", Wrong),
        (HUFFMAN, "mean_length=0.4x1 + 0.3 x 2 + 0.3x3", Right),
        (HUFFMAN, "mean_length=0.4x1 + 0.3 x 2 + 0.3x4", Wrong),
        (HUFFMAN, "mean_length=Longueur moyenne : 1,9 bit par symbole.", Right),
        (HUFFMAN, "mean_length=1.85 ≤ 1.9 < 2.85", Right),
        (HUFFMAN, "mean_length=19 bits / 10 symbols", Right),
        (HUFFMAN, "mean_length=19 bits for 10 symbols", Unreadable),
        (HUFFMAN, "mean_length=19/10 ≈ 2", Right),
        (HUFFMAN, "mean_length=19/10 = 2.9", Wrong),
        (HUFFMAN, "efficiency=97.18", Unreadable),
        (HUFFMAN, "redundancy=2,82 × 10⁻²", Right),
        (HUFFMAN, "redundancy=3*10^-2", Imprecise),
        (HUFFMAN, "code=A 1 B 01 C 000 D 001", Right),
        (HUFFMAN, "code=(A,1) (B,01) (C,000) (D,001)", Right),
        (HUFFMAN, "code=A => 0, B => 10, C => 110, D => 111", Right),
        (HUFFMAN, "code=C = {'A': '0', 'B': '10', 'C': '110', 'D': '111'}", Right),
        (HUFFMAN, "code=code : A=1 B=01 C=000 D=001", Right),
        (HUFFMAN, "code=A 1 B 01 C 000 D 011", Wrong),
        (GOLOMB, "words=3=0011 14=110010 20=1110010", Right),
        (GOLOMB, "words=3 -> 0011, 14 -> 110010, 20 -> 1110010", Right),
        (GOLOMB, "words=1) 0011 2) 110010 3) 1110010", Right),
        (GOLOMB, "words=14=110010 3=0011 20=1110010", Unreadable),
        (GOLOMB, "words=3=0011 14=110011 20=1110010", Wrong),
        (GOLOMB, "bits=bits = « 0011 110010 1110010 » (17 bits)", Right),
        (GOLOMB, "bits=00111100101110010...", Right),
        (MTF, "indices=2-0-2-2-0-1", Right),
        (MTF, "indices=202201", Right),
        (MTF, "indices=2 -> 0 -> 2 -> 2 -> 0 -> 1", Right),
        (MTF, "indices=2.0 2.2 0.1", Unreadable),
        (MTF, "indices=2-0-2-1-0-1", Wrong),
        (LZ78, "phrases=1:a 2:b 3:aa 4:ba 5:ba", Right),
        (LZ78, "phrases=['a', 'b', 'aa', 'ba', 'ba']", Right),
        (LZ78, "phrases=a & b & aa & ba & ba", Unreadable),
        (LZ78, "phrases=1:a 2:b 3:a 4:ab 5:aba", Wrong),
        (DECODING, "decoded=Message : « nnba »", Right),
        (DECODING, "decoded=n-n-b-a", Right),
        (DECODING, "decoded=nnba.", Unreadable),
        (DECODING, "decoded=n-n-a-b", Wrong),
        (ARITHMETIC, "interval=0.62 - 0.635", Right),
        (ARITHMETIC, "interval=0,62 ≤ x < 0,635", Right),
        (ARITHMETIC, "interval=low = 0.62, high = 0.635", Right),
        (ARITHMETIC, "interval=[0,620 000 0 ; 0,635 000 0[", Right),
        (PPM, "probabilities=P = 1/2 x 1/3 x 1/4 = 1/24", Right),
        (PPM, "probabilities=1/2 × 1/3 × 1/5 = 1/30", Wrong),
        (TUNSTALL, "code=00 01 10 11", Unreadable),
        (TUNSTALL, "code=aaa aab ab b", Right),
        (TAGGED, "shortest=101001", Right),
        (TAGGED, "shortest=41/64", Unreadable),
        (TAGGED, "shortest=0.640625", Unreadable),
        (TAGGED, "bits=0.6395", Unreadable),
        (REGISTERS, "bits=0.625", Unreadable),
        ("rans | source=a=5 b=2 c=1 | encode=bacab", "bits=454", Unreadable),
        ("binary | value=0.375", "bits=3/8", Unreadable),
        (COUNTING, "contexts=∅: a=3 b=2 c=1; a: b=2 c=1; b: a=1; c: a=1", Right),
        (COUNTING, "contexts=λ: a=3 b=2 c=1; a: b=2 c=1; b: a=1; c: a=1", Right),
        (COUNTING, "contexts=order 0: a=3 b=2 c=1; a: b=2 c=1; b: a=1; c: a=1", Right),
        (COUNTING, "contexts=∅: a=3 b=2 c=2; a: b=2 c=1; b: a=1; c: a=1", Wrong),
        (COUNTING, "escapes=∅=3 a=2 b=1 c=1", Right),
        (COUNTING, "escapes=Ordre 0: 3; a: 2; b: 1; c: 1", Right),
        (REGISTERS, "intervals=[16,25) [0,9) [14,18) [16,25)", Right),
        (REGISTERS, "intervals=[16 ; 25[ [0 ; 9[ [14 ; 18[ [16 ; 25[", Right),
        (REGISTERS, "intervals=[16,24] [0,9) [14,17] [16,25)", Right),
        (REGISTERS, "intervals=[(16,24), (0,8), (14,17), (16,24)]", Right),
        (REGISTERS, "intervals=[[16,24], [0,8], [14,17], [16,24]]", Right),
        (REGISTERS, "intervals=[16,24) [0,8) [14,17) [16,24)", Wrong),
        (REGISTERS, "interval=[0, 18)", Right),
        (REGISTERS, "interval=[00000, 10010)", Right),
        (REGISTERS, "interval=[0, 17)", Wrong),
        (COUNTING, "cost=12", Imprecise),
        (COUNTING, "cost=14 bits", Imprecise),
        (COUNTING, "cost=15", Imprecise),
        (COUNTING, "cost=log2(4096) = 12", Right),
        (BWT, "last_column=(nnbaaa, 3)", Unreadable),
        (BWT, "last_column=L = nnbaaa, I = 3", Unreadable),
        (BWT, "last_column=annb$aa 4", Unreadable),
        (BWT, "last_column=annb#aa", Right),
        ("bwt | encode=banana | sentinel=first", "last_column=annb#aa", Right),
        ("bwt | encode=banana | sentinel=first", "last_column=ann#baa", Wrong),
        ("binary | value=0.35", "expansion=0.01 0110 0110 0110…", Unreadable),
        ("binary | value=0.35", "expansion=0.01 0110 0110...", Unreadable),
        ("binary | value=0.375", "bits=011000", Right),
        ("binary | value=0.375", "bits=011001", Wrong),
        (JOINT, "x_given_y=1/4 3/4; 1/2 1/2; 3/4 1/4", Right),
        (JOINT, "x_given_y=1/4 1/2 3/4; 3/4 1/2 1/4", Right),
        (JOINT, "x_given_y=1/4 1/2 1/4; 3/4 1/2 3/4", Wrong),
        (JOINT, "y_given_x=0.2 0.6; 0.2 0.2; 0.6 0.2", Right),
        (GOLOMB, "remainders=011 010 010", Unreadable),
        (GOLOMB, "remainders=101 100 100", Unreadable),
        (GOLOMB, "quotients=0 110 1110", Unreadable),
        (GOLOMB, "remainders=3 2 1", Wrong),
        (HUFFMAN, "code=A=1 B=2 C=3 D=3", Unreadable),
        (HUFFMAN, "code=1 2 3 3", Unreadable),
    ];
    let mut faults = Vec::new();
    for (problem, answer, verdict) in cases {
        let judged = judge_line(problem, answer).remove(0);
        if judged.verdict != *verdict {
            faults.push(format!("{answer} is {:?}: {}", judged.verdict, judged.message.to_string(Lang::En)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn an_answer_without_its_names_learns_neither_them_nor_their_number() {
    for typed in ["code=00 01 10 11", "code=00 01 10"] {
        let message = judge_line(TUNSTALL, typed)[0].message.to_string(Lang::En);
        assert!(!message.contains('4') && !message.contains("aa"), "{message}");
    }
}

#[test]
fn a_result_is_right_after_its_label_and_as_json() {
    for &codec in CODECS {
        for_all(6, |dice| {
            let mut keys = random_keys(codec, dice);
            while keys.iter().any(|(_, value)| value.contains(['é', '\\', '%', 'ε', '|'])) {
                keys = random_keys(codec, dice);
            }
            let worked =
                Worked::new(Exercise::of_problem(problem(codec.name, &keys)).into(), &Request::default()).unwrap();
            let lang = dice.pick(&Lang::ALL);
            for (output, value) in worked.solutions[0].results() {
                let mut forms = vec![json::value(value)];
                if !matches!(value, Value::Map(_)) {
                    forms.push(common::labelled((output.label)(), value.text()).to_string(lang));
                }
                for typed in forms {
                    let judged = judge(&worked, &[(output.name, &typed)]).remove(0);
                    assert_eq!(judged.verdict, Right, "{} {keys:?} {}={typed}", codec.name, output.name);
                }
            }
        });
    }
}

/// The message for the last of the answers.
fn told(problem: &str, answers: &str) -> String {
    judge_line(problem, answers).pop().unwrap().message.to_string(Lang::En)
}

#[test]
fn a_register_that_is_left_out_by_its_bracket_is_told_so() {
    for answer in ["intervals=[16,24) [0,8) [14,17) [16,24)", "interval=[0, 17)"] {
        assert!(told(REGISTERS, answer).contains("brackets"), "{answer}");
    }
}

#[test]
fn bits_follow_from_a_wrong_size_of_registers() {
    let intervals = "intervals=[32,50] [0,18] [30,37] [40,48] | ";
    for between in [intervals, "", "interval=[0,35] | "] {
        let judged = judge_line(REGISTERS, &format!("precision=6 | {between}bits=101000100000"));
        assert!(judged[1..].iter().all(|later| later.verdict == Verdict::Follows), "{between}");
    }
}

#[test]
fn phrases_alone_leave_their_words_to_be_chosen() {
    for phrases in ["aaa aab aac ab ac b c", "c b ac ab aac aab aaa"] {
        for words in ["111 110 101 100", "011 010 101 000"] {
            let judged = judge_line(CUTTING, &format!("code={phrases} | words={words}"));
            assert!(judged.iter().all(|judged| judged.verdict == Right), "{phrases} {words}");
        }
    }
    let message = told(CUTTING, "words=100 100 010 111");
    assert!(message.starts_with("Phrase number 2 shares its codeword with phrase number 1"), "{message}");
}

#[test]
fn digits_are_not_given_away_in_decimal() {
    assert!(!told(CUTTING, "words=100 010 101 000").contains("= 3"));
    assert!(!told("rans | source=a=5 b=2 c=1 | encode=bacab", "bits=111000111").contains("454"));
}

#[test]
fn a_wrong_answer_is_decoded_whole_and_in_a_students_words() {
    for (problem, answer, meaning) in [
        ("mtf | alphabet=abcd | encode=dcab", "indices=3 3 2 4", "The list has no place 4"),
        ("mtf | alphabet=abcd | encode=dcab", "indices=3 3 2 3 1", "decode to dcaba."),
        ("mtf | encode=nnbaaa", "indices=2 0 2 2 0", "decode to nnbaa."),
        ("lzw | encode=abababaab", "bits=00110100100", "decode to abababaaba."),
        ("lz78 | encode=abaababaabba", "bits=000101010010000101011", "decode to abaababaabbaa."),
        (KRAFT, "words=0 10 010", "Codewords 1 and 3 clash"),
    ] {
        let message = told(problem, answer);
        assert!(message.contains(meaning), "{message}");
    }
}

#[test]
fn a_wrong_message_is_lent_no_convention_that_it_matches_by_chance() {
    for (problem, answer) in [("bwt | decode=nnbaaa | row=3", "decoded=banana$"), (BWT, "last_column=annbaa")] {
        let message = told(problem, answer);
        assert!(!message.contains("convention"), "{message}");
    }
    assert!(told(BWT, "last_column=anbn$aa").contains("convention"));
}
