//! Text as a terminal shows it: in a language, perhaps in ASCII, measured and wrapped.

use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthChar;

use crate::lang::{Lang, NO_BREAK, Run, Text};
use crate::math::Charset;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Look {
    pub(crate) lang: Lang,
    pub(crate) ascii: bool,
}

impl Look {
    pub(crate) fn charset(self) -> Charset {
        if self.ascii { Charset::Ascii } else { Charset::Unicode }
    }

    /// Spaces that must not break a line are kept as such, for `wrap`.
    fn bound(self, text: &Text) -> String {
        let mut bound = String::new();
        for run in text.runs(self.lang, self.charset()) {
            bound += &match run {
                Run::Words(words) if self.ascii => plain_words(&words),
                // The name of a block, such as `a1 a2`, stays on one line.
                Run::Code(name) if name.len() <= 12 => name.replace(' ', "\u{a0}"),
                Run::Words(text) | Run::Code(text) => text,
            };
        }
        bound
    }

    /// On one line.
    pub(crate) fn text(self, text: &Text) -> String {
        self.bound(text).replace([NO_BREAK, '\n'], " ")
    }

    pub(crate) fn lines(self, text: &Text, width: usize) -> Vec<String> {
        wrap(&self.bound(text), width)
    }

    /// The rows of one line of working. Those that go on from the first are indented.
    pub(crate) fn working_lines(self, line: &Text, width: usize) -> Vec<String> {
        const INDENT: &str = "    ";
        let whole = self.lines(line, width);
        if whole.len() == 1 {
            return whole;
        }
        let mut rows = self.lines(line, width.saturating_sub(INDENT.len()).max(1));
        for row in &mut rows[1..] {
            row.insert_str(0, INDENT);
        }
        rows
    }

    /// Signs and words that are already in a language.
    pub(crate) fn signs(self, signs: &str) -> String {
        if self.ascii { signs.chars().map(plain_word).collect() } else { signs.to_owned() }
    }
}

fn plain_words(words: &str) -> String {
    let words = words.replace("«\u{a0}", "«").replace("\u{a0}»", "»").replace("←→", "<>");
    words.chars().map(|c| if c == NO_BREAK { c.into() } else { plain_word(c) }).collect()
}

fn plain_word(c: char) -> String {
    let bare: String = c.nfkd().filter(char::is_ascii).collect();
    plain_sign(c).unwrap_or_else(|| if bare.is_empty() { Charset::Ascii.spell(c.into()) } else { bare })
}

/// A sign that draws lines stays one character wide.
fn plain_sign(c: char) -> Option<String> {
    const SIGNS: &[(&str, &str)] = &[
        ("─−–—", "-"),
        ("│", "|"),
        ("╭╮╰╯┬┴├┤┼⊕", "+"),
        ("━═", "="),
        ("╞", "["),
        ("╡", "]"),
        ("▸›▶", ">"),
        ("◀‹", "<"),
        ("▲↑", "^"),
        ("▼↓", "v"),
        ("█▉▊▋▌", "#"),
        ("▍▎▏", " "),
        ("✗×", "x"),
        ("✓", "+"),
        ("•◆●", "*"),
        ("○", "o"),
        ("◐", "%"),
        ("·⋅", "."),
        ("¶", "$"),
        ("↺", "@"),
        ("…", "..."),
        ("≈", "~"),
        ("≤", "<="),
        ("≥", ">="),
        ("≠", "!="),
        ("→⇒", "->"),
        ("←", "<-"),
        ("“”«»", "\""),
        ("‘’′", "'"),
        ("⌈", "ceil("),
        ("⌊", "floor("),
        ("⌉⌋", ")"),
        ("Σ∑", "sum"),
        ("ℓ", "l"),
        ("θ", "theta"),
        ("ε", "\"\""),
        ("∅", "{}"),
        ("∞", "inf"),
        ("‖", "||"),
        ("²", "^2"),
        ("³", "^3"),
        ("ⁿ", "^n"),
        ("œ", "oe"),
        ("°", "o"),
        ("∈", " in "),
        ("κ", "kappa"),
        ("π", "pi"),
        ("δ", "delta"),
        ("λ", "lambda"),
        ("μ", "mu"),
        ("η", "eta"),
        ("ρ", "rho"),
        ("σ", "sigma"),
        ("√", "sqrt"),
        ("Π∏", "prod"),
        ("⇔", "<=>"),
        ("\u{304}", "bar"),
        ("α", "alpha"),
        ("β", "beta"),
        ("γ", "gamma"),
        ("Δ", "Delta"),
        ("τ", "tau"),
        ("φ", "phi"),
        ("ω", "omega"),
    ];
    if c.is_ascii() {
        Some(c.into())
    } else {
        SIGNS.iter().find(|(signs, _)| signs.contains(c)).map(|(_, plain)| (*plain).to_owned())
    }
}

pub(crate) fn width(text: &str) -> usize {
    text.chars().map(|c| c.width().unwrap_or(0)).sum()
}

/// Breaks at spaces, and inside a word only if it is longer than a line.
pub(super) fn wrap(text: &str, room: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let (mut line, mut used) = (String::new(), 0);
        for (index, word) in paragraph.split(' ').enumerate() {
            if used > 0 && used + 1 + width(word) > room && (width(word) <= room || used + 8 > room) {
                lines.push(std::mem::take(&mut line));
                used = 0;
            } else if index > 0 {
                line.push(' ');
                used += 1;
            }
            for c in word.chars() {
                let columns = c.width().unwrap_or(0);
                if used > 0 && used + columns > room {
                    lines.push(std::mem::take(&mut line));
                    used = 0;
                }
                line.push(if c == NO_BREAK { ' ' } else { c });
                used += columns;
            }
        }
        lines.push(line);
    }
    lines
}
