//! Links, pipes, permissions and names that are not text.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::{BINARY, Desk, Ran};

const GOLOMB: &str = "codec = 'golomb'\nm = 4\nencode = [5]";

#[test]
fn a_pipe_is_read_like_a_file() {
    let desk = Desk::new();
    assert_eq!(desk.pipe(GOLOMB, "solve /dev/stdin --result bits").exits(0).out, "1001\n");
    assert_eq!(desk.pipe("aab", "run huffman --encode-file /dev/stdin --result bits").exits(0).out, "001\n");
    // An exercise file, which may come from anyone, cannot make the program wait.
    desk.write("a.toml", "codec = 'huffman'\nencode_file = '-'")
        .pipe("aab", "solve a.toml")
        .exits(2)
        .says("no such file");
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_need_not_be_utf_8() {
    use std::os::unix::ffi::OsStrExt;
    let desk = Desk::new();
    let name = std::ffi::OsStr::from_bytes(b"\xe9t\xe9");
    fs::write(desk.0.path().join(name), "aab").unwrap();
    let run = |line: &str| Ran::of(line, desk.command(BINARY).args(line.split(' ')).arg(name).output().unwrap());
    let compared = run("compare --format json").exits(0).json();
    assert!(compared["comparison"]["codecs"].as_array().unwrap().iter().all(|row| row["bits"].is_u64()));
    assert_eq!(run("run huffman --result bits --encode-file").exits(0).out, "001\n");
}

#[test]
fn a_linked_folder_is_read_once() {
    let desk = Desk::new();
    desk.write("sheet/own/a.toml", GOLOMB).write("elsewhere/b.toml", GOLOMB);
    for (target, link) in [("../elsewhere", "linked"), (".", "loop"), ("own", "alias"), ("gone", "broken")] {
        symlink(target, desk.path("sheet").join(link)).unwrap();
    }
    let listed = desk.run("list sheet --format json");
    listed.exits(0).says("sheet/loop").says("sheet/alias").says("sheet/broken");
    let exercises = listed.json()["exercises"].take();
    let ids: Vec<&str> = exercises.as_array().unwrap().iter().map(|entry| entry["id"].as_str().unwrap()).collect();
    assert_eq!(ids, ["linked/b", "own/a"]);
}

#[test]
fn a_replaced_file_keeps_its_mode_and_its_link() {
    let desk = Desk::new();
    desk.write("a.toml", GOLOMB).run("export a.toml --out out").exits(0);
    for mode in [0o600, 0o664] {
        fs::set_permissions(desk.path("out/a.md"), Permissions::from_mode(mode)).unwrap();
        desk.write("a.toml", format!("title = '{mode}'\n{GOLOMB}")).run("export a.toml --out out").says("Wrote 1");
        assert_eq!(desk.path("out/a.md").metadata().unwrap().permissions().mode() & 0o777, mode);
    }
    fs::rename(desk.path("out/a.md"), desk.path("key.md")).unwrap();
    symlink("../key.md", desk.path("out/a.md")).unwrap();
    desk.write("a.toml", format!("title = 'Linked'\n{GOLOMB}")).run("export a.toml --out out").exits(0);
    assert!(desk.path("out/a.md").is_symlink() && desk.read("key.md").contains("Linked"));
    desk.write("key.md", "precious").run("export a.toml --out out").exits(2).says("not written by bitslate");

    desk.write("synced.json", r#"{"version": 1, "exercises": {"gone": {}}}"#);
    symlink("synced.json", desk.path("progress.json")).unwrap();
    desk.run("reset --all").exits(0);
    assert!(desk.path("progress.json").is_symlink() && !desk.read("synced.json").contains("gone"));
}
