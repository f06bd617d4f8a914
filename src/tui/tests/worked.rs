//! Exercises worked from the keyboard with one slip, at two sizes and in both languages.

use super::session::Session;
use crate::lang::Lang;
use crate::tests::snapshot;

struct Script {
    name: &'static str,
    open: fn() -> Session,
    /// Up to the verdict on the slip.
    slip: &'static str,
    /// What that verdict's screen shows, in English and in French.
    reason: [&'static str; 2],
    /// The right value, which it must not show.
    withheld: &'static str,
    /// From there to the right answer.
    mend: &'static str,
    /// How the question then stands in the heading.
    mark: &'static str,
}

/// Decimals have a comma in French.
fn localised(text: &str, lang: Lang) -> String {
    lang.pick(text.to_owned(), text.replace('.', ","))
}

fn work_through(script: &Script) {
    for size in [(80, 24), (120, 40)] {
        let mut screens = Vec::new();
        for lang in Lang::ALL {
            let mut session = (script.open)().seen_at(size, lang);
            session.keys(&localised(script.slip, lang)).shows(lang.pick("✗ wrong", "✗ faux"));
            session.shows(lang.pick(script.reason[0], script.reason[1])).hides(&localised(script.withheld, lang));
            screens.push(session.screen());
            session.keys(&localised(script.mend, lang)).shows(script.mark);
            screens.push(session.screen());
        }
        snapshot(&format!("screen-{}-{}x{}", script.name, size.0, size.1), &screens.join("\n"));
    }
}

#[test]
fn golomb() {
    work_through(&Script {
        name: "golomb",
        open: || Session::open("entropy-coding/exercise-4"),
        slip: "\n0101\n10000\n1100\n",
        reason: ["codeword of 16", "mot-code de 16"],
        withheld: "110000",
        mend: "00\n110111\n",
        mark: "1✓",
    });
}

#[test]
fn tunstall() {
    // The last split is of “aab”, where “ab” or “ba” is likelier.
    work_through(&Script {
        name: "tunstall",
        open: || Session::open("tunstall/question-6"),
        slip: "\naaaaa\n000\naaaab\n001\naaab\n010\naaba\n011\naabb\n100\nab\n101\nba\n110\nbb\n111\n\n",
        reason: ["Your tree", "Votre arbre"],
        withheld: "abb 101",
        mend: "↑↑↑↑↑^uaab↓^uaba↓^uabb↓↓↓\n",
        mark: "1✓",
    });
}

#[test]
fn huffman_on_pairs() {
    work_through(&Script {
        name: "huffman-pairs",
        open: || Session::open("entropy-coding/exercise-2"),
        slip: "↓↓\n1/16\n3/16\n3/16\n9/16\n\n1.62\n\n00\n01\n10\n11\n",
        reason: ["Your tree", "Votre arbre"],
        withheld: "101",
        mend: "^u0↑^u10↑^u111↑^u110\n",
        mark: "5✓",
    });
}

#[test]
fn huffman_on_27_blocks() {
    // A Huffman code, but for “acc” and “aac”, whose codewords are swapped.
    work_through(&Script {
        name: "huffman-27",
        open: || Session::run("huffman", &[("source", "a=0.8 b=0.02 c=0.18"), ("block", "3")]),
        slip: "a↓\n0\n1000010\n10010\n1000011\n100011010000\n100010100\n110\n100010101\n101\n1000100\n100011010001\n\
            100010110\n100011010010\n10001101001111\n10001101001100\n100010111\n10001101001101\n1000110101\n111\n\
            100011000\n10011\n100011001\n10001101001110\n1000110110\n100000\n1000110111\n1000111\n",
        reason: ["Your tree", "Votre arbre"],
        withheld: "2.4628",
        mend: "↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↑↓↓^u101↓↓↓↓↓↓^u10010\n",
        mark: "2✓",
    });
}

#[test]
fn ppm_on_assanissimassa() {
    // With no exclusion, the 14 symbols and the 5 distinct ones weigh 19 at order 0.
    work_through(&Script {
        name: "ppm-assanissimassa",
        open: || Session::open("prediction/assanissimassa"),
        slip: "a\n3\n\n\n1/2\n2/5\n1/14\n",
        reason: ["P(m | ε)", "P(m | ε)"],
        withheld: "1/19",
        mend: "^u1/19\n\n",
        mark: "2✓",
    });
}

#[test]
fn ppm_on_exercise_31() {
    work_through(&Script {
        name: "ppm-31",
        open: || Session::open("prediction/exercise-31"),
        slip: "↓\n1/3\n1/2\n1/2\n1/3\n1/3\n2/3\n",
        reason: ["✓", "✓"],
        withheld: "2/5",
        mend: "^u2/5\n1/4\n1/2\n1/2\n2/7\n1/4\n1/2\n1/5\n1/2\n1/2\n1/4\n1/2\n1/2\n1/2\n1/4\n2/3\n\n",
        mark: "2✓",
    });
}

#[test]
fn exact_intervals() {
    work_through(&Script {
        name: "arithmetic-5",
        open: || Session::open("entropy-coding/exercise-5"),
        slip: "\n0\n0.8\n0\n0.64\n0\n0.512\n0\n0.1024\n",
        reason: ["╞═", "╞═"],
        withheld: "0.4096",
        mend: "^u0.4096\t^u0.512\n0.4096\n0.49152\n",
        mark: "1✓",
    });
}

#[test]
fn integer_intervals() {
    // The bit that is pending after C is left out.
    work_through(&Script {
        name: "arithmetic-8",
        open: || Session::open("entropy-coding/exercise-8"),
        slip: "\n0\n40\n41\n50\n\n8\n\n-\n1\n10010\n",
        reason: ["“B”", "« B »"],
        withheld: "100010",
        mend: "^u100010\n010000000\n",
        mark: "3✓",
    });
}
