//! Each speed target, measured beside its peer. `cargo bench -- ppm` runs only the groups with that in their name.

mod costs;
mod frames;
mod peers;
mod scaling;
#[allow(dead_code, reason = "only the tests look at the terminal's modes")]
#[path = "../../tests/product/terminal.rs"]
mod terminal;
mod text;

use std::hint::black_box;
use std::time::Instant;

/// The least time, in seconds, of each of two pieces of work. They take turns, so that a busy machine slows both.
fn race<A, B>(rounds: usize, mut ours: impl FnMut() -> A, mut theirs: impl FnMut() -> B) -> [f64; 2] {
    let times = (0..rounds).map(|_| [time(&mut ours), time(&mut theirs)]);
    times.fold([f64::MAX; 2], |best, new| [best[0].min(new[0]), best[1].min(new[1])])
}

fn time<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

/// One line of the report. `most` is the greatest ratio that meets the target.
fn report(work: &str, unit: &str, [ours, theirs]: [f64; 2], most: f64) {
    let (ratio, scale) = (ours / theirs, if unit == "ms" { 1000.0 } else { 1.0 });
    let (ours, theirs, verdict) = (ours * scale, theirs * scale, if ratio <= most { "met" } else { "MISSED" });
    println!("{work:<58} {ours:>9.2} / {theirs:>8.2} {unit} = {ratio:>6.3}, at most {most}: {verdict}");
}

/// The most memory that a process has held, in MB. Only Linux tells.
fn peak_memory(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kib: f64 = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
    Some(kib * 1024.0 / 1e6)
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    if let [mode, job @ ..] = &arguments[..]
        && mode == scaling::ALONE
    {
        return scaling::alone(job);
    }
    let is_wanted = |name: &str| arguments.is_empty() || arguments.iter().any(|word| name.contains(word.as_str()));
    let groups: [(&str, fn()); 11] = [
        ("peer huffman", peers::huffman),
        ("peer komm", peers::komm),
        ("peer ppm", peers::ppm),
        ("peer adaptive arithmetic", peers::adaptive_arithmetic),
        ("peer exact arithmetic", peers::exact_arithmetic),
        ("cost of judging", costs::judging),
        ("cost of json steps", costs::json_steps),
        ("cost of skewed tunstall", costs::skewed_tunstall),
        ("cost of compare", costs::compare),
        ("cost of marking", costs::marking),
        ("frames", frames::run),
    ];
    groups.into_iter().filter(|(name, _)| is_wanted(name)).for_each(|(_, run)| run());
    scaling::JOBS.into_iter().filter(|job| is_wanted(&format!("scaling {job}"))).for_each(scaling::run);
}
