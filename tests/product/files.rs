//! Exercise and answer files, as editors save them.

use crate::Desk;

const EXERCISE: &str = "title = \"Été\"\ncodec = \"huffman\"\nmerged = \"low\"\nsource = \"é=0,4 -1=0,4 É=0,2\"\nencode = [\"é\", \"-1\", \"É\"]\n";
const ANSWERS: &str = "code = \"é=1 -1=00 É=01\"\nmean_length = \"1,6 bit\"\n";

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |unit: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(unit).collect();
    let cased = text.replace("code", "Code").replace("huffman", "Huffman").replace("merged = \"low", "MERGED = \"Low");
    vec![
        ("a byte-order mark", format!("\u{feff}{text}").into()),
        ("UTF-16, little-endian", utf16(u16::to_le_bytes)),
        ("UTF-16, big-endian", utf16(u16::to_be_bytes)),
        ("Windows-1252", text.chars().map(|c| c as u8).collect()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("decomposed accents", text.replace('é', "e\u{301}").replace('É', "E\u{301}").into()),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("minus signs", text.replace('-', "−").into()),
        ("capitals", cased.into()),
    ]
}

#[test]
fn every_form_gives_the_same_result() {
    let desk = Desk::new();
    let plain = desk.write("plain.toml", EXERCISE).run("solve plain.toml --format json").exits(0).json();
    assert_eq!(plain["parts"][0]["results"]["bits"], "10001");
    for (form, bytes) in forms(EXERCISE) {
        let solved = desk.write("other.toml", bytes).run("solve other.toml --format json").json();
        assert_eq!(solved["parts"][0]["results"], plain["parts"][0]["results"], "{form}");
    }
    for (form, bytes) in forms(ANSWERS) {
        let checked = desk.write("answers.toml", bytes).run("check plain.toml answers.toml");
        assert_eq!(checked.status, Some(0), "{form}: {}{}", checked.out, checked.err);
    }
}

#[test]
fn what_is_not_toml_gets_its_cause_and_its_line() {
    let cases = [
        ("source = { A = 0,4, B = 0,6 }", "0.4"),
        ("source = “A=1 B=2”", "straight"),
        ("sorce = \"A=1 B=2\"", "source"),
        ("version = 3", "Upgrade"),
    ];
    for (line, advice) in cases {
        let desk = Desk::new();
        desk.write("a.toml", format!("codec = \"huffman\"\n{line}\n"));
        desk.run("solve a.toml").exits(2).says("a.toml:2").says(advice);
    }
}

#[test]
fn an_exercise_reads_files_in_its_own_folder_only() {
    let desk = Desk::new();
    desk.write("secret", "abc").write("sheet/data/text", "aab");
    let solve = |path: &str| {
        let exercise = format!("codec = 'huffman'\nencode_file = '{path}'");
        desk.write("sheet/a.toml", exercise).run("solve sheet/a.toml --result bits")
    };
    assert_eq!(solve("data/text").exits(0).out, "001\n");
    solve("../secret").exits(2).says("folder");
    solve(desk.path("secret").to_str().unwrap()).exits(2).says("folder");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(desk.path("secret"), desk.path("sheet/link")).unwrap();
        solve("link").exits(2).says("folder");
    }
}

#[test]
fn a_key_under_a_tables_header_is_remarked() {
    let desk = Desk::new();
    let solve = |text: &str| desk.write("a.toml", text).run("solve a.toml --result code");
    let counts = "codec = 'huffman'\n[source]\nA = 2\nB = 1\n";
    solve(&format!("{counts}block = 2")).exits(0).says("warning: a.toml:5: block stands under the line [source]");
    desk.run("lint a.toml").exits(0).says("warning: a.toml:5");
    assert_eq!(solve(&format!("{counts}'block' = 2\nm = 1")).exits(0).err, "");
    solve(&format!("{counts}encode = 'AB'")).exits(2).says("a.toml:5").says("encode stands under the line [source]");
    solve("[source]\nA = 2\nB = 1\ncodec = 'huffman'").exits(2).says("codec stands under the line [source]");
    solve("[[part]]\ncodec = 'huffman'\n[part.source]\nA = 0.5\nB = 0.5\nradix = 3").exits(2).says("[part.source]");
}

#[test]
fn an_integer_keeps_its_spelling_where_that_is_the_data() {
    let cases = [
        ("codec = 'binary'\ndecode = 0b0110", "value", "0.375"),
        ("codec = 'golomb'\nm = 0x4\nencode = [0b101]", "bits", "1001"),
        ("codec = 'mtf'\nencode = 0xABBA", "indices", "0, 1, 0, 1"),
        ("codec = 'classify'\ncode = { a = 0b0, b = 0b01 }\nencode = 'ba'", "bits", "010"),
    ];
    for (text, result, right) in cases {
        let solved = Desk::new().write("a.toml", text).run(&format!("solve a.toml --result {result}"));
        assert_eq!(solved.exits(0).out.trim(), right, "{text}");
    }
}

#[test]
fn a_doubtful_reading_is_a_warning_in_every_command() {
    let desk = Desk::new();
    desk.write("a.toml", "codec = 'entropy'\nsource = \"1 10\\n2 5\\n3 5\"");
    for line in [
        "solve a.toml",
        "solve a.toml --result entropy",
        "check a.toml --answer entropy=1.5",
        "lint a.toml",
        "export a.toml --out out",
    ] {
        let ran = desk.run(line);
        assert!(
            ran.exits(0).err.starts_with("warning: a.toml:2: The numbers 1, 2, 3 are read as the symbols"),
            "{line}"
        );
    }
}

#[test]
fn a_dash_is_the_standard_input() {
    let desk = Desk::new();
    let golomb = "codec = 'golomb'\nm = 4\nencode = [5]";
    assert_eq!(desk.pipe(golomb, "solve - --result bits").exits(0).out, "1001\n");
    desk.pipe(golomb, "lint -").exits(0).says("1 file, 0 faults");
    desk.write("a.toml", golomb).pipe("bits: 1001", "check a.toml -").exits(0);
    desk.pipe(golomb, "check - -").exits(2).says("only once");
    assert_eq!(desk.pipe("aab", "run huffman --encode-file - --result bits").exits(0).out, "001\n");
    // The checker solves several times, and must find the bytes each time.
    desk.pipe("aab", "run huffman --encode-file - --answer bits=011").exits(1).says("wrong");
    assert_eq!(desk.pipe("abcd", "compare - --format json").exits(0).json()["comparison"]["bytes"], 4);
}

#[test]
fn a_files_name_is_not_tidied() {
    for name in ["my\u{a0}text", "e\u{301}te\u{301}", "notes –2", "[1]"] {
        let desk = Desk::new();
        desk.write(name, "aab").write("a.toml", format!("codec = 'huffman'\nencode_file = '{name}'"));
        assert_eq!(desk.run(&format!("run huffman --encode-file '{name}' --result bits")).exits(0).out, "001\n");
        assert_eq!(desk.run("solve a.toml --result bits").exits(0).out, "001\n");
        assert!(
            desk.run(&format!("compare '{name}' --format json")).json()["comparison"]["codecs"][0]["bits"].is_u64()
        );
    }
}

#[test]
fn other_toml_files_in_a_folder_are_passed_over() {
    let desk = Desk::new();
    desk.write("sheet/a.toml", "codec = 'golomb'\nm = 4\nencode = [5]");
    desk.write("sheet/Cargo.toml", "[package]\nname = 'a'\n[dependencies]\ncodec = '1'");
    desk.write("sheet/answers.toml", "code = 'a=0'\n1 = '0101'").write("sheet/mine.toml", "1) 0101");
    desk.run("export sheet --out out").exits(0).says("Cargo.toml” has no codec").says("answers.toml").says("mine.toml");
    assert!(desk.path("out/a.md").is_file());
    for broken in ["codek = 'golomb'", "codec = golomb", "source = 'a=1'"] {
        desk.write("sheet/b.toml", broken).run("export sheet --out out").exits(2).says("b.toml");
    }
}
