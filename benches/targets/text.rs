//! Text to compress: a seeded walk through the word pairs of the course's own English and French.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

fn prose(path: &Path) -> String {
    let Ok(entries) = std::fs::read_dir(path) else { return std::fs::read_to_string(path).unwrap() };
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.iter().map(|path| prose(path)).collect()
}

pub fn dice() -> impl FnMut(usize) -> usize {
    let mut random = ChaCha8Rng::seed_from_u64(2018);
    move |below| random.next_u32() as usize % below
}

pub fn bytes(length: usize) -> Vec<u8> {
    let prose = prose(&Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises"));
    let is_word = |word: &&str| word.trim_end_matches([',', '.']).chars().all(char::is_alphabetic);
    let words: Vec<&str> = prose.split_whitespace().filter(is_word).collect();
    let mut followers: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for (word, next) in words.iter().zip(words.iter().cycle().skip(1)) {
        followers.entry(word).or_default().push(next);
    }
    let (mut dice, mut word, mut text) = (dice(), words[0], Vec::new());
    while text.len() < length {
        text.extend(word.bytes().chain([b' ']));
        word = followers[word][dice(followers[word].len())];
    }
    text.truncate(length);
    text
}

/// The path of a file of that text.
pub fn file(length: usize) -> String {
    static WRITTEN: std::sync::Mutex<Vec<usize>> = std::sync::Mutex::new(Vec::new());
    let (path, mut written) = (format!("{}/text-{length}", env!("CARGO_TARGET_TMPDIR")), WRITTEN.lock().unwrap());
    if !written.contains(&length) {
        std::fs::write(&path, bytes(length)).unwrap();
        written.push(length);
    }
    path
}
