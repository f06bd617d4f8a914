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
        ("huffman | source=8 4 2 1 1 | max_length=3", "lengths", r#"{"a":1,"b":3,"c":3,"d":3,"e":3}"#),
        ("huffman | source=8 4 2 1 1 | max_length=9", "lengths", r#"{"a":1,"b":2,"c":3,"d":4,"e":4}"#),
        ("huffman | source=5 | max_length=1", "code", r#"{"a":"0"}"#),
        ("huffman | encode=mississippi", "size", "21"),
        ("tunstall | source=a=0.6 b=0.3 c=0.1 | length=3 | encode=aaab", "size", "6"),
        ("golomb | m=4 | encode=0 9", "size", "8"),
        ("arithmetic | source=a=2 b=1 !=1 | value=0.36 | stop=!", "decoded", r#"["a","b","!"]"#),
        ("arithmetic | source=a=2 b=1 !=1 | value=0.36 | stop=! | count=2", "decoded", r#"["a","b"]"#),
        ("arithmetic | source=a=2 b=1 !=1 | method=integer | decode=01011 | stop=!", "decoded", r#"["a","b","!"]"#),
        ("arithmetic | source=a=2 b=1 !=1 | method=integer | value=0.36 | stop=!", "decoded", r#"["a","b","!"]"#),
        ("lz78 | encode=aabbab", "pairs", r#"[[0,"a"],[1,"b"],[0,"b"],[2,""]]"#),
        ("lz78 | decode_pairs=(0,a) (1,$) (2)", "decoded", r#"["a","a","$","a","$"]"#),
        (r#"lz78 | decode_pairs=[[0, "a"], [1, ""]]"#, "decoded", r#"["a","a"]"#),
        ("lzw | alphabet=ab | reserved=2 | encode=ababab", "indices", "[0,1,4,4]"),
        ("lzw | alphabet=ab | index_width=2 | encode=abababababa", "indices", "[0,1,2,2,2,2,0]"),
        (
            "lzw | alphabet=ab | index_width=2 | decode_indices=0 1 3 3 2",
            "decoded",
            r#"["a","b","b","b","b","b","a","b"]"#,
        ),
        ("lzw | alphabet=ab | reserved=2 | encode=abab", "bits", r#""00001100""#),
        ("lzw | alphabet=ab | reserved=2 | index_width=4 | decode=0001 0100", "decoded", r#"["b","b","b"]"#),
        ("rans | source=a=5 b=2 c=1 | decode_state=471 | count=3", "decoded", r#"["b","a","c"]"#),
        (
            "rans | source=a=5 b=2 c=1 | renormalize=true | decode_state=12 | decode=100 | count=3",
            "decoded",
            r#"["b","a","a"]"#,
        ),
        ("dmc | unit=bit | alphabet=abcd | encode=bb", "cost", "3.169925001442312"),
        ("lzss | window=4 | lookahead=5 | min_match=2 | encode=ababab", "bits", r#""000110110""#),
        ("lzss | min_match=2 | decode_tokens=ab(2,3)c", "decoded", r#"["a","b","a","b","a","c"]"#),
        ("rle | count_width=2 | encode=aaaab", "runs", r#"[[3,"a"],[1,"a"],[1,"b"]]"#),
        ("rle | encode=aaaaab", "bits", r#""00101011""#),
        ("rle | decode_runs=2Wb3×0", "decoded", r#"["W","W","b","0","0","0"]"#),
        ("chain | transitions=0.9 0.1; 0.4 0.6", "stationary", r#"{"1":"4/5","2":"1/5"}"#),
        ("chain | transitions=0 1; 1 0", "entropy_rate", "0.0"),
        (
            "chain | states=a b c | transitions=1 1 0; 0 3 1; 0 1 1 | normalize=true",
            "stationary",
            r#"{"a":0,"b":"2/3","c":"1/3"}"#,
        ),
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
        ("joint | table=0.9 0.1; 0.4 0.6", "table", "use the codec chain"),
        ("chain | states=a b | transitions=0.5 0.4; 0.5 0.5", "transitions", "“a” adds up to 0.9"),
        ("chain | transitions=0.9 0.4; 0.1 0.6", "transitions", "exchange rows and columns"),
        ("chain | states=a b c | transitions=1 0 0; 0 0 1; 0 1 0", "transitions", "{a} and {b, c}"),
        ("chain | transitions=0.5 0.5", "transitions", "1 row and 2 columns"),
        ("chain | transitions=0 0; 1 1 | normalize=true", "transitions", "only zeros"),
        ("chain | states=a | transitions=1 0; 0 1", "states", "1 label"),
        ("huffman | source=1 1 1 1 1 | max_length=2", "max_length", "4 codewords at most, and 5 are needed"),
        ("huffman | source=1 1 1 | radix=3 | max_length=2", "max_length", "binary"),
        ("arithmetic | source=1 1 | value=0 | stop=b", "stop", "not among the first"),
        ("arithmetic | source=1 1 | value=0.3 | stop=z", "stop", "not in the alphabet"),
        ("arithmetic | source=1 1 | value=0.3", "count", "or stop"),
        ("lz78 | decode_pairs=(0,a) (2,b)", "decode_pairs", "Item 2"),
        ("lz78 | decode_pairs=(0,a) (1) (1,b)", "decode_pairs", "only the last"),
        ("lzw | alphabet=ab | reserved=1 | decode_indices=0 2", "decode_indices", "reserved"),
        ("lzw | alphabet=ab | reserved=1 | index_width=1 | encode=abab", "index_width", "run to 2"),
        ("rans | source=1 1 | decode_state=2.5 | count=1", "decode_state", "whole number"),
        ("rans | source=3 1 | renormalize=true | decode_state=9 | count=1", "decode_state", "9"),
        ("dmc | unit=bit | alphabet=abc | decode=1111 | count=1", "decode", "Literal number 1"),
        ("lzss | min_match=5 | lookahead=4 | encode=a", "min_match", "sees only 4"),
        (
            "lzss | decode_tokens=(0,a) (1,2,1)",
            "decode_tokens",
            "Item 2 cannot be decoded: its distance, 2, reaches before",
        ),
        ("lzss | min_match=2 | decode_tokens=(0,a) (1,1,1)", "decode_tokens", "its length is 1"),
        ("rle | count_width=2 | decode_runs=3a4b", "decode_runs", "Item 2"),
        ("rle | decode_runs=3a4", "decode_runs", "12W1B"),
        ("rle | decode_runs=4000000000a", "decode_runs", "limit"),
        ("rle | alphabet=ab | count_width=2 | decode=011 000", "decode", "from position 4"),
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
