//! Verdicts on the sizes, lengths, pairs and limits that other courses ask for.

use super::problem;
use super::verdicts::{assert_verdicts, last_verdict};
use crate::codec::CODECS;
use crate::lang::Lang;
use crate::problem::Request;

#[test]
fn whatever_gives_bits_gives_their_number() {
    for &codec in CODECS {
        for variant in codec.method.variants {
            let solution = problem(codec.name, variant.keys).solve(&Request::default()).unwrap();
            let Some(bits) = solution.value("bits") else { continue };
            let alone = problem(codec.name, variant.keys).solve(&Request::only(&["size"])).unwrap();
            let size = alone.value("size").and_then(|size| size.to_u64());
            assert_eq!(size, Some(bits.as_digits().unwrap().len() as u64), "{} {}", codec.name, variant.name);
        }
    }
}

#[test]
fn lengths_and_sizes_are_right_for_any_code_that_the_method_allows() {
    const TIED: &str = "source=a=2 b=2 c=1 d=1 | encode=aaac";
    assert_verdicts(
        "huffman",
        &[
            (TIED, "lengths=a=2 b=2 c=2 d=2", "right"),
            (TIED, "lengths=a=2 b=1 c=3 d=3", "right"),
            (TIED, "size=6", "right"),
            (TIED, "size=9", "right"),
            (TIED, "size=7", "wrong"),
            (TIED, "code=a=00 b=01 c=10 d=11 | size=6", "wrong"),
            (TIED, "lengths=a=1 b=1 c=2 d=2", "past-kraft"),
            (TIED, "lengths=a=3 b=3 c=2 d=1", "not-optimal"),
            (TIED, "lengths=a=3 b=3 c=2 d=1 | size=11", "follows"),
            ("source=8 4 2 1 1 | max_length=3", "code=a=0 b=10 c=110 d=1110 e=1111", "past-the-limit"),
            ("source=8 4 2 1 1 | max_length=3", "lengths=a=1 b=2 c=3 d=4 e=4", "past-the-limit"),
            ("source=8 4 2 1 1 | max_length=3", "mean_length=1.875", "limit-ignored"),
            ("source=8 4 2 1 1 | max_length=3", "excess=0", "limit-ignored"),
            ("source=8 4 2 1 1 | max_length=3 | encode=bbbe", "size=10", "limit-ignored"),
        ],
    );
    assert_verdicts("shannon", &[("source=0.6 0.4", "lengths=a=1 b=1", "the length of the codeword of “b”")]);
}

#[test]
fn pairs_and_reserved_indices_are_judged_with_reasons() {
    const UNFINISHED: &str = "encode=aabbab";
    assert_verdicts(
        "lz78",
        &[
            (UNFINISHED, "pairs=<0,a> <1,b> <0,b> <2,EOF>", "right"),
            (UNFINISHED, "pairs=(0,a) (1,b) (0,b) 2", "right"),
            (UNFINISHED, "pairs=(0,a) (1,b) (0,b)", "unfinished"),
            (UNFINISHED, "pairs=(0,a) (0,a) (0,b) (3,a)", "phrase-not-new"),
            (UNFINISHED, "pairs=(0,a) (2,b) (0,b) (2)", "no-such-phrase"),
            (UNFINISHED, "phrases=a ab b ba | pairs=(0,a) (1,b) (0,b) (3,a)", "follows"),
        ],
    );
    assert_verdicts(
        "lzw",
        &[
            ("alphabet=ab | first_index=0 | reserved=2 | encode=ababab", "indices=0 1 2 2", "reserved-indices-used"),
            (
                "alphabet=ab | first_index=0 | index_width=2 | encode=abababa",
                "indices=0 1 2 4",
                "dictionary-overfilled",
            ),
            ("alphabet=ab | first_index=0 | reserved=2 | encode=ababab", "indices=0 1 4 3", "reserved-index"),
            (
                "alphabet=ab | first_index=0 | index_width=4 | encode=ababab",
                "bits=0 01 10 010",
                "index-of-growing-width",
            ),
        ],
    );
}

#[test]
fn a_message_ends_with_its_end_symbol() {
    const ENDED: &str = "source=a=2 b=1 !=1 | value=0.36 | stop=!";
    assert_verdicts(
        "arithmetic",
        &[(ENDED, "decoded=ab!b", "past-the-end-symbol"), (ENDED, "decoded=ab", "end-symbol-left-out")],
    );
}

#[test]
fn a_wrong_size_is_not_told_the_right_one() {
    for &codec in CODECS {
        for variant in codec.method.variants {
            let solution = problem(codec.name, variant.keys).solve(&Request::default()).unwrap();
            // A smaller size turns up by chance among the numbers that go into it.
            let Some(size) = solution.value("size").and_then(|size| size.to_u64()).filter(|&size| size > 6) else {
                continue;
            };
            let keys: Vec<String> = variant.keys.iter().map(|(key, value)| format!("{key}={value}")).collect();
            let verdict = last_verdict(codec.name, &keys.join(" | "), "size=999");
            assert!(
                !verdict.split(|c: char| !c.is_ascii_digit()).any(|number| number == size.to_string()),
                "{keys:?}: {verdict}"
            );
        }
    }
}

#[test]
fn a_table_whose_rows_add_up_to_one_points_to_chain() {
    let notes = |keys: &[(&str, &str)]| {
        let solution = problem("joint", keys).solve(&Request::default()).unwrap();
        solution.notes.iter().map(|note| note.to_string(Lang::En)).collect::<String>()
    };
    assert!(notes(&[("table", "0.9 0.1; 0.4 0.6"), ("normalize", "true")]).contains("chain"));
    assert!(notes(&[("table", "0 1; 1 0")]).contains("chain"));
    assert_eq!(notes(&[("table", "0.9 0.1; 0.4 0.5"), ("normalize", "true")]), "");
}

#[test]
fn a_file_is_read_as_characters_however_it_was_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("text");
    let solve = |bytes: &[u8], characters: &str| {
        std::fs::write(&path, bytes).unwrap();
        problem("rle", &[("encode_file", path.to_str().unwrap()), ("characters", characters)])
            .solve(&Request::default())
    };
    let utf16: Vec<u8> = "\u{feff}éé€\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in ["éé€\n".as_bytes(), "\u{feff}e\u{301}é€\r\n".as_bytes(), b"\xe9\xe9\x80\n", &utf16] {
        let solution = solve(bytes, "true").unwrap();
        assert_eq!(crate::export::json::value(solution.value("runs").unwrap()), r#"[[2,"é"],[1,"€"],[1,"\n"]]"#);
        assert!(solution.notes.is_empty());
    }
    assert!(solve("é".as_bytes(), "false").unwrap().notes[0].to_string(Lang::En).contains("read as bytes"));
    assert!(solve(b"plain", "false").unwrap().notes.is_empty());
    assert_eq!(solve(b"\x7fELF\x02\x01\x01\0\x03", "true").err().unwrap().key.unwrap().name, "encode_file");
}

#[test]
fn indices_given_as_bits_are_pointed_to_their_own_key() {
    let fault = problem("lzw", &[("alphabet", "ab"), ("decode", "0 1 2")]).solve(&Request::default()).err().unwrap();
    assert!(fault.message.to_string(Lang::En).ends_with("use decode_indices."));
}

#[test]
fn a_list_may_end_as_a_sentence_does() {
    assert_verdicts(
        "mtf",
        &[("encode=abba", "indices=0, 1, 0 and 1", "right"), ("encode=abba", "indices=0 ; 1 ; 0 et 1", "right")],
    );
}
