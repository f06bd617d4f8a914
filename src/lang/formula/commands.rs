//! The commands of LaTeX that an author's formula may use.

use crate::lang::atom::{Accent, FUNCTIONS, Font};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Command {
    Letter(char),
    Sign(char),
    /// Set upright under its own name, as `\log` is.
    Function,
    /// So many spaces.
    Space(usize),
    ThinSpace,
    Fraction,
    Binomial,
    Root,
    Accent(Accent),
    Font(Font),
    Upright,
    Code,
    /// The bar of “given”.
    Given,
    Modulo,
    BracketedModulo,
    Left,
    Right,
    /// It only tunes a size or a space, which each format chooses for itself.
    Tuning,
}

/// Each name is followed by its character.
const LETTERS: &str = "alphaα betaβ gammaγ deltaδ epsilonε varepsilonε zetaζ etaη thetaθ iotaι kappaκ lambdaλ muμ nuν xiξ \
    piπ rhoρ sigmaσ tauτ upsilonυ phiφ varphiφ chiχ psiψ omegaω GammaΓ DeltaΔ ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ PhiΦ PsiΨ \
    OmegaΩ ellℓ";

const SIGNS: &str = "le≤ leq≤ leqslant≤ ge≥ geq≥ geqslant≥ ne≠ neq≠ lt< gt> approx≈ sim∼ simeq≃ equiv≡ propto∝ ll≪ gg≫ \
    to→ rightarrow→ longrightarrow→ gets← leftarrow← leftrightarrow↔ mapsto↦ Rightarrow⇒ implies⇒ Leftrightarrow⇔ iff⇔ \
    in∈ notin∉ subset⊂ subseteq⊆ cup∪ cap∩ setminus∖ emptyset∅ varnothing∅ forall∀ exists∃ land∧ wedge∧ lor∨ vee∨ \
    times× cdot· div÷ pm± circ∘ ast* oplus⊕ otimes⊗ sumΣ prodΠ int∫ partial∂ infty∞ prime′ perp⊥ triangle△ square□ \
    dots… ldots… cdots… lceil⌈ rceil⌉ lfloor⌊ rfloor⌋ langle⟨ rangle⟩ lbrace{ rbrace} vert| lvert| rvert| Vert‖ \
    colon: {{ }} |‖ %% ## && $$ __";

const OTHERS: &[(&str, Command)] = &[
    ("frac dfrac tfrac", Command::Fraction),
    ("binom", Command::Binomial),
    ("sqrt", Command::Root),
    ("bar overline", Command::Accent(Accent::Bar)),
    ("hat", Command::Accent(Accent::Hat)),
    ("tilde", Command::Accent(Accent::Tilde)),
    ("mathcal", Command::Font(Font::Calligraphic)),
    ("mathbb", Command::Font(Font::Blackboard)),
    ("mathbf", Command::Font(Font::Bold)),
    ("text mathrm operatorname", Command::Upright),
    ("mathtt texttt", Command::Code),
    ("mid", Command::Given),
    ("bmod mod", Command::Modulo),
    ("pmod", Command::BracketedModulo),
    ("left", Command::Left),
    ("right", Command::Right),
    (",", Command::ThinSpace),
    (": ;", Command::Space(1)),
    ("quad", Command::Space(3)),
    ("qquad", Command::Space(6)),
    ("! big bigl bigr Big Bigl Bigr displaystyle limits", Command::Tuning),
];

fn with_characters(table: &'static str) -> impl Iterator<Item = (&'static str, char)> + Clone {
    table.split_whitespace().map(|entry| {
        let (at, character) = entry.char_indices().next_back().expect("a split gives no empty entry");
        (&entry[..at], character)
    })
}

/// Each with its name, which has no backslash.
fn all() -> impl Iterator<Item = (&'static str, Command)> + Clone {
    let letters = with_characters(LETTERS).map(|(name, letter)| (name, Command::Letter(letter)));
    let signs = with_characters(SIGNS).map(|(name, sign)| (name, Command::Sign(sign)));
    let functions = FUNCTIONS.into_iter().map(|name| (name, Command::Function));
    let others = OTHERS.iter().flat_map(|&(names, command)| names.split(' ').map(move |name| (name, command)));
    letters.chain(signs).chain(functions).chain(others)
}

pub(super) fn named(name: &str) -> Option<Command> {
    if name.trim().is_empty() {
        return Some(Command::Space(1));
    }
    all().find(|(known, _)| *known == name).map(|(_, command)| command)
}

pub(crate) fn command_names() -> impl Iterator<Item = &'static str> + Clone {
    all().map(|(name, _)| name)
}
