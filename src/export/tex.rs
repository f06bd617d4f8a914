//! Text as pdflatex takes it, with only the fonts that every installation has.

use unicode_normalization::UnicodeNormalization;

const GREEK: [&str; 25] = [
    "alpha",
    "beta",
    "gamma",
    "delta",
    "varepsilon",
    "zeta",
    "eta",
    "theta",
    "iota",
    "kappa",
    "lambda",
    "mu",
    "nu",
    "xi",
    "",
    "pi",
    "rho",
    "varsigma",
    "sigma",
    "tau",
    "upsilon",
    "varphi",
    "chi",
    "psi",
    "omega",
];

/// Signs, each before its command in math mode.
const MATH: &str = r"≈\approx ≤\le ≥\ge ≠\ne ×\times ÷\div ±\pm −- →\to ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇔\Leftrightarrow ↦\mapsto
    ∞\infty ∅\emptyset ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∖\setminus ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟨\langle ⟩\rangle ‖\| ℓ\ell
    ·\cdot ⋅\cdot •\bullet ∑\Sigma ∏\Pi √\surd ′' ∀\forall ∃\exists ≡\equiv ∘\circ ○\circ ▸\triangleright ✓\checkmark ✗\times ∎\blacksquare ⊕\oplus
    △\triangle ▵\triangle ∆\Delta ▲\blacktriangle ▽\triangledown ∇\nabla □\square ◊\lozenge ⊥\bot ⊤\top ↑\uparrow ↓\downarrow ↵\hookleftarrow ⇥\rightarrow
    ∣\mid ∼\sim ≃\simeq ≪\ll ≫\gg ∝\propto ∂\partial ∫\int ∧\wedge ∨\vee ⊗\otimes ∗\ast ★\bigstar ⋯\cdots ⋮\vdots ♠\spadesuit ♥\heartsuit ♦\diamondsuit ♣\clubsuit
    ℕ\mathbb{N} ℤ\mathbb{Z} ℝ\mathbb{R} µ\mu οo ϵ\epsilon ϕ\phi Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega";

/// The names of the control characters, whose pictures no font here has.
const CONTROLS: &str = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US";

/// Greek capitals that look like Latin ones, each before its like.
const LIKE_LATIN: &str = "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΧX";

pub(super) fn math(c: char) -> Option<String> {
    let greek =
        (c as usize).checked_sub('α' as usize).and_then(|index| GREEK.get(index)).filter(|name| !name.is_empty());
    let sign = MATH.split_whitespace().find_map(|entry| entry.strip_prefix(c)).map(str::to_owned);
    let base: String = c.nfkd().collect();
    let raised =
        ("²³¹".contains(c) || ('⁰'..='ⁿ').contains(&c) || ('ʰ'..='ˣ').contains(&c) || ('ᴬ'..='ᵛ').contains(&c))
            .then_some('^');
    let lowered = (('₀'..='ₜ').contains(&c) || ('ᵢ'..='ᵥ').contains(&c) || c == 'ⱼ').then_some('_');
    let script = raised
        .or(lowered)
        .zip(Some(base.replace('−', "-")).filter(|base| base.is_ascii()))
        .map(|(sign, base)| format!("{{}}{sign}{{{base}}}"));
    greek.map(|name| format!("\\{name}")).or(sign).or(script)
}

/// Whether TeX's fonts would print the two as one other sign, as they print `!‘` as ¡.
fn is_ligature(first: char, second: char) -> bool {
    matches!((first, second), ('!' | '?' | '‘', '‘') | ('\'' | '’', '\'' | '’') | ('-' | '–', '-') | (',', ','))
}

fn character(c: char, out: &mut String) {
    let has_glyph =
        matches!(c, '¡'..='ž' | '–' | '—' | '‘' | '’' | '“' | '”' | '„' | '‹' | '›' | '…' | '€' | '‰' | '†')
            && !"ĦħŦŧĸŉĿŀ\u{ad}".contains(c);
    match c {
        '\\' => out.push_str("\\textbackslash{}"),
        '^' => out.push_str("\\textasciicircum{}"),
        '~' => out.push_str("\\textasciitilde{}"),
        '`' => out.push_str("\\textasciigrave{}"),
        '"' => out.push_str("\\textquotedbl{}"),
        '␣' => out.push_str("\\textvisiblespace{}"),
        '\u{a0}' => out.push('~'),
        '\u{202f}' | '\u{2009}' => out.push_str("\\,"),
        '␀'..='␟' | '⎋' => {
            let name = CONTROLS.split(' ').nth((c as usize).wrapping_sub('␀' as usize));
            out.push_str(&format!("{{\\scriptsize\\fbox{{{}}}}}", name.unwrap_or("ESC")));
        }
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
        // Braces keep these from making ligatures, or the argument of a command before them.
        '<' | '>' | '[' | ']' | '*' | '|' => out.extend(['{', c, '}']),
        _ if out.chars().next_back().is_some_and(|before| is_ligature(before, c)) => out.extend(['{', '}', c]),
        _ if c.is_ascii() => out.push(c),
        _ => match (math(c), LIKE_LATIN.split_once(c).and_then(|(_, rest)| rest.chars().next())) {
            (Some(math), _) => out.push_str(&format!("\\ensuremath{{{math}}}")),
            (_, Some(latin)) => out.push(latin),
            _ if has_glyph => out.push(c),
            _ => match c.nfd().collect::<Vec<_>>()[..] {
                [base, '\u{301}'] if math(base).is_some() => {
                    out.push_str(&format!("\\ensuremath{{\\acute{{{}}}}}", math(base).unwrap_or_default()))
                }
                [base, ref marks @ ..] if base.is_ascii_alphabetic() && !marks.is_empty() => {
                    out.push_str(&accented(base, marks))
                }
                _ => out.push_str(&format!("{{\\scriptsize\\fbox{{U+{:04X}}}}}", u32::from(c))),
            },
        },
    }
}

/// A Latin letter that the font lacks, as Vietnamese has. A mark that LaTeX has no command for is left off.
fn accented(letter: char, marks: &[char]) -> String {
    const MARKS: [(char, &str); 10] = [
        ('\u{300}', "`"),
        ('\u{301}', "'"),
        ('\u{302}', "^"),
        ('\u{303}', "~"),
        ('\u{304}', "="),
        ('\u{306}', "u"),
        ('\u{308}', "\""),
        ('\u{30c}', "v"),
        ('\u{323}', "d"),
        ('\u{326}', "c"),
    ];
    let commands = marks.iter().filter_map(|mark| MARKS.iter().find(|(known, _)| known == mark));
    commands.fold(letter.to_string(), |inner, (_, command)| format!("\\{command}{{{inner}}}"))
}

/// A long run with no space may break anywhere.
pub(super) fn run(text: &str, is_code: bool, out: &mut String) {
    let mut unbroken = 0;
    for c in text.chars() {
        unbroken = if matches!(c, ' ' | '\n') { 0 } else { unbroken + 1 };
        if unbroken > 24 && unbroken % 4 == 0 {
            // TeX reads no line of unbounded length.
            out.push_str(if unbroken % 64 == 0 { "\\allowbreak%\n" } else { "\\allowbreak{}" });
        }
        match c {
            ' ' if is_code => out.push_str("\\ "),
            '\'' if is_code => out.push_str("\\textquotesingle{}"),
            '\n' => out.push_str("\\breakline\n"),
            _ => character(c, out),
        }
    }
}

pub(super) fn escaped(c: char) -> String {
    let mut out = String::new();
    character(c, &mut out);
    out
}

/// Whether a handout shows it as itself, and not by its code point.
pub(crate) fn is_printable(c: char) -> bool {
    !escaped(c).contains("U+")
}

pub(super) fn typewriter(code: &str) -> String {
    let mut out = "\\texttt{".to_owned();
    run(code, true, &mut out);
    out + "}"
}
