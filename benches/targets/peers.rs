//! Our codecs against other people's. Our side starts from the keys as typed and ends with the result as JSON.

use std::io::Cursor;
use std::process::Command;

use arcode::bitbit::BitWriter;
use bitslate::Exercise;
use dashu_int::UBig;
use minimum_redundancy::{BitsPerFragment, Coding};

use crate::{race, report, text};

const SOURCE: &str = "0.5 0.3 0.2";
const TENTHS: [usize; 3] = [5, 3, 2];

fn ours(codec: &str, keys: &[(&str, &str)], result: &str) -> String {
    Exercise::from_problem(codec, keys).and_then(|exercise| exercise.result(result)).unwrap()
}

fn fraction(json: &str) -> f64 {
    let (above, below) = json.trim().trim_matches('"').split_once('/').unwrap();
    above.parse::<f64>().unwrap() / below.parse::<f64>().unwrap()
}

pub fn huffman() {
    let rate = || ours("huffman", &[("source", SOURCE), ("block", "10")], "rate");
    let peer = || {
        let extend = |blocks: Vec<usize>, _| blocks.iter().flat_map(|block| TENTHS.map(|p| block * p)).collect();
        let weights = (0..10).fold(vec![1], extend);
        let coding = Coding::from_unsorted(BitsPerFragment(1), weights.clone().into(), &mut weights.clone());
        coding.codes().map(|(weight, word)| weight * word.len as usize).sum::<usize>() as f64 / 1e11
    };
    assert!((fraction(&rate()) - peer()).abs() < 1e-12);
    report("Huffman, blocks of 10 / minimum_redundancy", "ms", race(30, rate, peer), 2.5);
}

/// Whole processes. `PYTHON` names an interpreter that has `komm`.
pub fn komm() {
    let python = std::env::var("PYTHON").unwrap_or("python3".to_owned());
    let printed = |command: &mut Command| {
        let output = command.output().ok().filter(|output| output.status.success())?;
        String::from_utf8(output.stdout).ok()
    };
    let peer = |script: &str| printed(Command::new(&python).args(["-c", &format!("import komm, numpy\n{script}")]));
    if peer("").is_none() {
        return println!("Not measured: {python} has no komm.");
    }
    let blocks = "p = numpy.ones(1)\nfor _ in range(10): p = numpy.kron(p, [.5, .3, .2])\n";
    let races = [
        ("huffman", ["--block", "10"], format!("{blocks}print(komm.HuffmanCode(p).average_length(p) / 10)")),
        ("tunstall", ["--length", "16"], "p = [.5, .3, .2]\nprint(komm.TunstallCode(p, 16).rate(p))".to_owned()),
    ];
    for (codec, size, script) in races {
        let mut command = Command::new(env!("CARGO_BIN_EXE_bitslate"));
        command.args(["run", codec, "--source", SOURCE, "--result", "rate", "--format", "json"]).args(size);
        let json: serde_json::Value = serde_json::from_str(&printed(&mut command).unwrap()).unwrap();
        let (rate, theirs) = (json["parts"][0]["results"]["rate"].to_string(), peer(&script).unwrap());
        assert!((fraction(&rate) - theirs.trim().parse::<f64>().unwrap()).abs() < 1e-6);
        let times = race(3, || printed(&mut command), || peer(&script));
        report(&format!("the process `run {codec} {}` / komm", size.join(" ")), "ms", times, 0.05);
    }
}

pub fn ppm() {
    let file = text::file(1_000_000);
    let peer = || {
        let mut encoder = ppmd_rust::Ppmd7Encoder::new(Vec::new(), 3, 16 << 20).unwrap();
        std::io::Write::write_all(&mut encoder, &std::fs::read(&file).unwrap()).unwrap();
        encoder.finish(false).unwrap()
    };
    for exclusion in ["false", "true"] {
        let keys = [("order", "3"), ("alphabet", "bytes"), ("exclusion", exclusion), ("encode_file", &file)];
        let times = race(15, || ours("ppm", &keys, "bits"), peer);
        report(&format!("PPM order 3, 1 MB, exclusion {exclusion} / ppmd-rust"), "ms", times, 3.0);
    }
}

pub fn adaptive_arithmetic() {
    let file = text::file(1_000_000);
    let keys = [("method", "integer"), ("adaptive", "true"), ("alphabet", "bytes"), ("encode_file", &file)];
    let peer = || {
        let (mut model, mut encoder) =
            (arcode::Model::builder().num_bits(8).build(), arcode::ArithmeticEncoder::new(48));
        let mut bits = BitWriter::new(Cursor::new(Vec::new()));
        for byte in std::fs::read(&file).unwrap() {
            encoder.encode(byte.into(), &model, &mut bits).unwrap();
            model.update_symbol(byte.into());
        }
        encoder.finish_encode(&mut bits).unwrap();
        bits
    };
    report("adaptive arithmetic, 1 MB / arcode", "ms", race(15, || ours("arithmetic", &keys, "bits"), peer), 1.0);
}

pub fn exact_arithmetic() {
    let mut dice = text::dice();
    let symbols: Vec<usize> = (0..10_000).map(|_| [0, 0, 0, 0, 0, 1, 1, 1, 2, 2][dice(10)]).collect();
    let message: String = symbols.iter().map(|&symbol| ['a', 'b', 'c'][symbol]).collect();
    let bare = || {
        let (mut low, mut width, mut denominator) = (UBig::ZERO, UBig::ONE, UBig::ONE);
        for &symbol in &symbols {
            low = low * 10u8 + &width * TENTHS[..symbol].iter().sum::<usize>();
            width *= TENTHS[symbol];
            denominator *= 10u8;
        }
        (low, width, denominator)
    };
    let times = race(30, || ours("arithmetic", &[("source", SOURCE), ("encode", &message)], "bits"), bare);
    report("exact arithmetic, 10,000 symbols / a bare loop", "ms", times, 3.0);
}
