//! A message of 16 MiB against a tenth of it, each in a process of its own.

use std::process::Command;

use bitslate::Exercise;

use crate::{peak_memory, report, text, time};

/// The argument that makes this program do one job, and print its time and memory.
pub const ALONE: &str = "--alone";

/// A codec, the result to work out, and its keys.
pub const JOBS: [&str; 24] = [
    "entropy entropy",
    "markov entropies order=3",
    "shannon bits",
    "fano bits",
    "shannon-fano-elias bits",
    "huffman bits",
    "adaptive-huffman bits method=fgk",
    "adaptive-huffman bits method=vitter",
    "golomb bits m=64",
    "tunstall bits length=12",
    "arithmetic bits method=integer",
    "arithmetic bits method=integer adaptive=true",
    "lz78 bits",
    "ppm bits order=3",
    "dmc bits",
    "dmc bits unit=bit",
    "universal bits method=exp-golomb k=6",
    "lz77 bits",
    "lzss bits min_match=3",
    "lzw bits",
    "rle bits",
    "bwt last_column",
    "mtf indices",
    "rans bits renormalize=true",
];

pub fn alone(job: &[String]) {
    let keys: Vec<(&str, &str)> = job[2..].iter().filter_map(|key| key.split_once('=')).collect();
    let seconds =
        time(|| Exercise::from_problem(&job[0], &keys).and_then(|exercise| exercise.result(&job[1])).unwrap());
    println!("{seconds} {}", peak_memory(std::process::id()).unwrap_or(f64::NAN));
}

pub fn run(job: &str) {
    let key = if job.starts_with("markov") { "text_file" } else { "encode_file" };
    let measure = |length: usize| {
        let mut command = Command::new(std::env::current_exe().unwrap());
        let output =
            command.arg(ALONE).args(job.split(' ')).arg(format!("{key}={}", text::file(length))).output().unwrap();
        assert!(output.status.success(), "{job}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap().split_whitespace().map(|figure| figure.parse().unwrap()).collect()
    };
    let runs: Vec<[Vec<f64>; 2]> = (0..3).map(|_| [1 << 24, (1 << 24) / 10].map(measure)).collect();
    let least = |figure: usize| [0, 1].map(|size| runs.iter().map(|run| run[size][figure]).fold(f64::NAN, f64::min));
    report(&format!("{job}: time"), "ms", least(0), 20.0);
    report(&format!("{job}: memory"), "MB", least(1), 20.0);
}
