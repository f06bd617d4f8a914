//! Results and refusals whose right values come from elsewhere: the sheets, the papers, or working by hand.

use super::{problem, real, solve};
use crate::export::json;
use crate::lang::Lang;
use crate::problem::Request;

/// `codec | key=value | ...`.
fn parse(line: &str) -> (&str, Vec<(&str, &str)>) {
    let mut fields = line.split(" | ");
    (fields.next().unwrap(), fields.map(|field| field.split_once('=').unwrap()).collect())
}

#[test]
fn known_results() {
    let cases = [
        ("kraft | lengths=1 3 3", "words", r#"["0","100","101"]"#),
        ("shannon | source=.25 .25 .2 .15 .15", "code", r#"{"a":"00","b":"01","c":"100","d":"101","e":"110"}"#),
        (
            "shannon | source=.25 .25 .2 .15 .15 | assign=cumulative",
            "code",
            r#"{"a":"00","b":"01","c":"100","d":"101","e":"110"}"#,
        ),
        (
            "shannon-fano-elias | source=.25 .25 .2 .15 .15",
            "code",
            r#"{"a":"001","b":"011","c":"1001","d":"1100","e":"1110"}"#,
        ),
        ("fano | source=3 1 1 1 1 | cut=later", "code", r#"{"a":"00","b":"01","c":"100","d":"101","e":"11"}"#),
        (
            "huffman | source=B=3 L=2 E=2 I=1 A=1 T=1 S=1 N=1 | encode=NEBSTEABLLIB",
            "bits",
            r#""00010101000001110101101000100101110""#,
        ),
        (
            "huffman | source=.25 .25 .2 .1 .1 .1 | radix=3 | zero=lighter",
            "code",
            r#"{"a":"1","b":"0","c":"21","d":"20","e":"222","f":"221"}"#,
        ),
        ("huffman | source=.2 .4 .2 .1 .1 | merged=low", "variance", r#""34/25""#),
        ("huffman | source=.34 .32 .31 .03", "variance", "0"),
        ("huffman | source=A=1/4 B=3/4 | block=2 | encode=BBB", "bits", r#""0100""#),
        ("adaptive-huffman | encode=ABBBAC", "words", r#"["000","001","11","1","01","0010"]"#),
        (
            "adaptive-huffman | method=fgk | encode=abbcacccb",
            "words",
            r#"["00","001","01","0010","01","10","10","0","10"]"#,
        ),
        ("golomb | m=5 | remainder=truncated | encode=2 3 8", "words", r#"["010","0110","10110"]"#),
        ("golomb | m=2 | runs=0010001100", "integers", "[2,3,0,2]"),
        ("golomb | geometric=1/2", "mean_length", "2"),
        ("tunstall | source=0.7 0.3 | length=3", "mean_length", r#""32831/10000""#),
        ("tunstall | alphabet=ab | dictionary=a ab b", "instantaneous", "false"),
        ("binary | value=0.2", "expansion", r#""0.(0011)""#),
        ("arithmetic | source=A=0.4 B=0.4 C=0.2 | encode=ABABC", "interval", r#"["644/3125","132/625"]"#),
        ("arithmetic | source=1 1 1 | method=scaled | middle=true | encode=bbbb", "bits", r#""1000000""#),
        ("arithmetic | source=A=40 B=1 C=9 | method=integer | encode=ACBA", "bits", r#""1100010010000000""#),
        ("arithmetic | adaptive=true | encode=ABBBAC", "interval", r#"["31/144","68/315"]"#),
        ("lz78 | encode=ababa", "words", r#"["00","01","011","01"]"#),
        (
            "ppm | order=2 | alphabet=a-z | history=assanissimassa | encode=d",
            "probabilities",
            r#"["1/2","2/5","5/19","1/27"]"#,
        ),
        (
            "ppm | order=1 | alphabet=abcd | novel=alphabet | escape=B | history=aaab | encode=cab",
            "probabilities",
            r#"["1/2","1/4","2/5","2/3","1/2","1/4"]"#,
        ),
        ("classify | code=0 01 10", "ambiguity", r#""010""#),
        ("entropy | source=1 1 | against=1 0", "divergence", r#""inf""#),
        ("markov | text=abab | machine=1: a=2 b=1; 2: a=2 b=1", "contexts", r#"{"1":{"a":2},"2":{"b":2}}"#),
        ("universal | method=gamma | encode=1 2 9", "words", r#"["1","010","0001001"]"#),
        ("universal | method=delta | encode=1 2 17", "words", r#"["1","0100","001010001"]"#),
        ("universal | method=omega | encode=1 2 17", "words", r#"["0","100","10100100010"]"#),
        ("universal | method=fibonacci | encode=1 4 12", "words", r#"["11","1011","101011"]"#),
        ("universal | method=exp-golomb | k=1 | encode=0 2 6", "words", r#"["10","0100","001000"]"#),
        ("lz77 | window=4 | lookahead=8 | encode=aaaaab", "tokens", r#"[[0,0,"a"],[1,4,"b"]]"#),
        ("lz77 | window=8 | lookahead=2 | match=farthest | history=abab | encode=ac", "tokens", r#"[[4,1,"c"]]"#),
        ("lzw | encode=abababa", "indices", "[0,1,2,4]"),
        ("lzw | alphabet=ab | decode_indices=0 2 3", "decoded", r#"["a","a","a","a","a","a"]"#),
        ("bwt | encode=banana", "last_column", r#""nnbaaa""#),
        ("bwt | encode=banana | sentinel=first", "last_column", r#""annb$aa""#),
        ("mtf | alphabet=a-z | encode=bananaaa", "indices", "[1,1,13,1,1,1,0,0]"),
        ("rans | source=3 3 2 | encode=abaccbacb", "states", "[0,3,8,38,158,421,1121,4487,11965]"),
    ];
    for (line, result, right) in cases {
        let (codec, keys) = parse(line);
        assert_eq!(json::value(solve(codec, &keys).value(result).unwrap()), right, "{line}");
    }
}

#[test]
fn dmc_learns_a_repeated_text() {
    let encoded = solve("dmc", &[("encode", "aaabbc"), ("repeat", "100")]);
    assert!(real(&encoded, "rate") < 0.3);
    let bits = json::value(encoded.value("bits").unwrap());
    let decoded = solve("dmc", &[("alphabet", "abc"), ("decode", &bits), ("count", "600")]);
    assert_eq!(json::value(decoded.value("decoded").unwrap()).replace(['"', ',', '[', ']'], ""), "aaabbc".repeat(100));
}

#[test]
fn bad_input_is_refused_with_its_key_and_cause() {
    let cases = [
        ("huffman | source=A=1 B=1 | encode=ABQ", "encode", "“Q”, at position 3"),
        ("huffman | source=A=1 B=0", "source", "weight of zero"),
        ("huffman | source=.33 .33 .33", "source", "0.99"),
        ("huffman | source=[0,4, 0,6]", "source", "decimal marks"),
        ("huffman | source=2 1 1 | decode=11 0", "decode", "inside a codeword"),
        ("entropy | source=0,4,0,6", "source", "decimal marks"),
        ("joint | table=1 2; 3", "table", "Row 2 has 1 cell"),
        ("binary | value=1", "value", "outside [0, 1)"),
        ("arithmetic | source=1 1 | value=-0.1 | count=1", "value", "outside [0, 1)"),
        ("arithmetic | source=1 30 1 | method=integer | precision=4 | encode=a", "precision", "At least 7"),
        ("markov | text=ab | machine=1: a=1", "machine", "no arrow for “b”, at position 2"),
        ("golomb | m=3 | decode=011", "decode", "remainder is 3"),
        ("tunstall | source=1 | length=3", "source", "two symbols"),
        (
            "lz77 | alphabet=ab | window=2 | decode_tokens=(0,0,a) (3,1,b)",
            "decode_tokens",
            "Item 2 cannot be decoded: its distance, 3, is past the window",
        ),
        ("lzw | alphabet=ab | decode_indices=0 3", "decode_indices", "Item 2"),
        ("lz78 | alphabet=ab | decode=00 01 11 0", "decode", "from position 5"),
        ("mtf | alphabet=ab | decode=0 2", "decode", "Item 2"),
        ("bwt | decode=ab | row=0", "decode", "No text"),
        ("universal | encode=1 0", "encode", "Item 2"),
    ];
    for (line, key, cause) in cases {
        let (codec, keys) = parse(line);
        let fault =
            problem(codec, &keys).solve(&Request::default()).err().unwrap_or_else(|| panic!("{line} was accepted"));
        let message = fault.message.to_string(Lang::En);
        assert!(fault.key.is_some_and(|at| at.name == key) && message.contains(cause), "{line}: {message}");
    }
}
