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
    fn spelt(self, run: Run) -> String {
        match run {
            Run::Words(words) if self.ascii => plain_words(&words),
            // The name of a block, such as `a1 a2`, stays on one line.
            Run::Code(name) if name.len() <= 12 => name.replace(' ', "\u{a0}"),
            Run::Words(text) | Run::Code(text) => text,
            Run::Stress(_) => String::new(),
        }
    }

    fn bound(self, text: &Text) -> String {
        text.runs(self.lang, self.charset()).into_iter().map(|run| self.spelt(run)).collect()
    }

    /// As `lines`, each cut into stretches that say whether they are emphasised.
    pub(crate) fn stressed_lines(self, text: &Text, width: usize) -> Vec<Vec<(String, bool)>> {
        let mut bound = String::new();
        // One for each character but the blanks, which wrapping adds and drops.
        let mut stresses = Vec::new();
        let mut is_stressed = false;
        for run in text.runs(self.lang, self.charset()) {
            if let Run::Stress(stress) = run {
                is_stressed = stress;
            }
            let spelt = self.spelt(run);
            stresses.extend(spelt.chars().filter(|c| !c.is_whitespace()).map(|_| is_stressed));
            bound += &spelt;
        }
        let mut stresses = stresses.into_iter();
        wrap(&bound, width).iter().map(|line| stretches(line, &mut stresses)).collect()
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

fn stretches(line: &str, stresses: &mut impl Iterator<Item = bool>) -> Vec<(String, bool)> {
    let mut stretches = vec![(String::new(), false)];
    for c in line.chars() {
        let (stretch, was_stressed) = stretches.last_mut().expect("there is always one");
        let is_stressed = if c.is_whitespace() { *was_stressed } else { stresses.next() == Some(true) };
        if is_stressed == *was_stressed {
            stretch.push(c);
        } else {
            stretches.push((c.into(), is_stressed));
        }
    }
    stretches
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
        ("ζ", "zeta"),
        ("ν", "nu"),
        ("ξ", "xi"),
        ("χ", "chi"),
        ("ψ", "psi"),
        ("Ω", "Omega"),
        ("Θ", "Theta"),
        ("\u{302}", "hat"),
        ("\u{303}", "tilde"),
        ("∼≃", "~"),
        ("≡", "=="),
        ("±", "+-"),
        ("↦", "|->"),
        ("↔", "<->"),
        ("≪", "<<"),
        ("≫", ">>"),
        ("⟨", "<"),
        ("⟩", ">"),
        ("∉", "not in"),
        ("⊂⊆", "subset of"),
        ("∪", "union"),
        ("∩", "inter"),
        ("∖", "\\"),
        ("∀", "for all "),
        ("∃", "exists "),
        ("∫", "integral"),
        ("∂", "d"),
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

/// An item of a list and a displayed formula are indented, and their later lines more so.
fn hang_of(paragraph: &str) -> usize {
    let indent = paragraph.chars().take_while(|&c| c == NO_BREAK).count();
    if indent == 0 { 0 } else { indent + 2 }
}

/// Breaks at spaces, and inside a word only if it is longer than a line.
pub(super) fn wrap(text: &str, room: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.split('\n') {
        let (mut line, mut used) = (String::new(), 0);
        let hang = hang_of(paragraph).min(room / 2);
        for (index, word) in paragraph.split(' ').enumerate() {
            if used > 0 && used + 1 + width(word) > room && (width(word) <= room || used + 8 > room) {
                lines.push(std::mem::replace(&mut line, " ".repeat(hang)));
                used = hang;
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
