//! Each key that sets a size is refused past its limit, by name, with 1 GiB of memory to do it in.

use crate::{BINARY, Desk, Ran};

fn capped(desk: &Desk, line: &str) -> Ran {
    let mut shell = desk.command("sh");
    shell.args(["-c", "ulimit -v 1048576 && exec \"$0\" \"$@\"", BINARY]).args(shlex::split(line).unwrap());
    Ran::of(line, shell.output().unwrap())
}

#[test]
fn a_size_past_its_limit_is_refused() {
    let cases = [
        ("huffman --source '5 3 2' --block 13", "--block", "2^20"),
        ("huffman --source '1e-900 1' --normalize --block 20", "--block", "2^30"),
        ("shannon --source 1 --block 99999999999999999999", "--block", "1000"),
        ("huffman --source '1 1' --radix 37", "--radix", "36"),
        ("tunstall --source '5 3 2' --length 21", "--length", "2^20"),
        ("tunstall --source '0.999999 0.000001' --length 20", "--length", "2^18"),
        ("tunstall --source '0.9999 0.0001' --length 14", "--length", "2^30"),
        ("arithmetic --source '1 1' --decode 0 --count 10001", "--count", "10000"),
        ("arithmetic --source '1e-900 1' --normalize --value 0 --count 10000", "--count", "2^18"),
        ("arithmetic --source '1 1' --method integer --precision 9999 --encode ab", "--precision", "62"),
        ("ppm --order 2 --alphabet ab --decode 0 --count 16777217", "--count", "16777216"),
        ("ppm --order 17 --encode ab", "--order", "16"),
        ("rans --source '1 1' --decode 1 --count 10001", "--count", "10000"),
        ("binary --value 0.3 --digits 268435457", "--digits", "268435456"),
        ("binary --value 1e-1001", "--value", "1000"),
        ("binary --value 2^-999999999999", "--value", "1000"),
        ("entropy --source '9^999^999 1'", "--source", "1000"),
        ("markov --text abc --order 1 --repeat 16777216", "--repeat", "16777216"),
        ("markov --text abc --order 1 --generate 16777217", "--generate", "16777216"),
        ("dmc --encode abc --repeat 16777216", "--repeat", "16777216"),
        ("kraft --lengths '1 99999999999'", "--lengths", "262144"),
        ("golomb --m 1 --encode 268435456", "--encode", "2^28"),
        ("golomb --geometric 0.999999999999", "--geometric", "2^18"),
        ("universal --method exp-golomb --k 999999999 --encode 1", "--k", "61"),
        ("lz78 --index-width 99999999 --encode ab", "--index-width", "63"),
        ("lz77 --window 99999999999 --encode ab", "--window", "16777216"),
        ("lz77 --lookahead 99999999999 --encode ab", "--lookahead", "16777216"),
        ("lzw --first-index 18446744073709551615 --encode ab", "--first-index", "4294967295"),
    ];
    let desk = Desk::new();
    for (line, key, limit) in cases {
        capped(&desk, &format!("run {line}")).exits(2).says(key).says("limit").says(limit);
    }
    capped(&desk, "drill huffman --copies 999999999 --out class").exits(2).says("--copies").says("1000");
}

#[test]
fn a_file_past_its_limit_is_refused() {
    let desk = Desk::new();
    std::fs::File::create(desk.path("huge")).unwrap().set_len(1 << 32).unwrap();
    desk.write("long", "ab".repeat(5001)).write("long.toml", " ".repeat((1 << 20) + 1));
    capped(&desk, "run lz78 --encode-file huge").exits(2).says("16 MiB");
    capped(&desk, "compare huge").exits(2).says("16 MiB");
    capped(&desk, "run huffman --encode-file /dev/zero").exits(2).says("not a regular file");
    capped(&desk, "solve long.toml").exits(2).says("1 MiB");
    capped(&desk, "check entropy-coding/exercise-4 long.toml").exits(2).says("1 MiB");
    for codec in ["arithmetic", "arithmetic --method scaled", "adaptive-huffman", "rans"] {
        capped(&desk, &format!("run {codec} --encode-file long")).exits(2).says("10000");
    }
}

#[test]
fn many_large_parts_are_refused_together() {
    let desk = Desk::new();
    desk.write("text", "ab".repeat(400_000));
    desk.write("many.toml", "[[part]]\ncodec = 'mtf'\nencode_file = 'text'\n".repeat(2000));
    capped(&desk, "solve many.toml").exits(2).says("many.toml:8").says("1500000");
}

#[test]
fn a_message_too_long_to_trace_keeps_its_results() {
    let desk = Desk::new();
    desk.write("text", "a".repeat(1_000_000) + "b");
    let part = &capped(&desk, "run ppm --order 0 --encode-file text --format json").json()["parts"][0];
    assert_eq!(part["steps"].as_array().map_or(0, Vec::len), 0);
    assert_eq!(part["results"]["contexts"][""], serde_json::json!({"a": 1_000_000, "b": 1}));
    assert!(part["results"]["probabilities"].is_null());
}

#[test]
fn superseded_jobs_in_the_scratchpad_do_not_pile_up() {
    let desk = Desk::new();
    let script = "ulimit -v 1048576 && exec $0 run huffman --source 'a=4 b=3 c=2 d=1' --encode a --open";
    let mut terminal = crate::terminal::Terminal::of_script(desk.0.path(), script);
    terminal.shows("step 1 of").press("e").shows("Scratchpad").press("\t\t\t10").shows("10_").press("\x1b[A\x1b[A");
    for letters in 2..=10 {
        terminal.press("a").shows(&format!(" {}_", "a".repeat(letters)));
    }
    // Jobs that ran on would use up the memory before the last one ends.
    terminal.shows("for 10 symbols");
    assert_eq!(terminal.press("\x03").ends(), 0);
}
