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
        ("version = 2", "Upgrade"),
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
