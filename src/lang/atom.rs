//! A formula in one language, ready for any format.

pub(crate) const FUNCTIONS: [&str; 16] =
    ["log", "ln", "lg", "exp", "max", "min", "sup", "inf", "lim", "limsup", "liminf", "arg", "gcd", "Pr", "sin", "cos"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Atom {
    /// A variable, perhaps followed by the mark of an `Accent`.
    Letter(String),
    Styled(Font, char),
    /// Set upright: `log`, `low`.
    Word(String),
    /// A number, with the language's decimal mark.
    Digits(String),
    /// Symbols or code digits, shown character for character.
    Code(String),
    Sign(char),
    Space,
    /// A space that only a line of characters needs.
    Gap,
    /// Says that the next number is rounded. None is left in a formula that is `settled`.
    Rounded,
    Fraction(Vec<Atom>, Vec<Atom>),
    Binomial(Vec<Atom>, Vec<Atom>),
    Root(Vec<Atom>),
    /// An exponent of the atom before it.
    Raised(Vec<Atom>),
    /// An index of the atom before it.
    Lowered(Vec<Atom>),
    /// Between brackets that grow with what they hold.
    Fenced(char, Vec<Atom>, char),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Accent {
    Bar,
    Hat,
    Tilde,
}

impl Accent {
    /// The combining character.
    pub(crate) fn mark(self) -> char {
        match self {
            Self::Bar => '\u{304}',
            Self::Hat => '\u{302}',
            Self::Tilde => '\u{303}',
        }
    }

    pub(crate) fn of_mark(mark: char) -> Option<Self> {
        [Self::Bar, Self::Hat, Self::Tilde].into_iter().find(|accent| accent.mark() == mark)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Font {
    Calligraphic,
    Blackboard,
    Bold,
}

impl Font {
    pub(super) fn has(self, letter: char) -> bool {
        letter.is_ascii_uppercase() || (self == Self::Bold && letter.is_ascii_lowercase())
    }
}

/// How well a run of atoms holds together without brackets, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd, Eq, Ord)]
pub(super) enum Binding {
    Modulo,
    Sum,
    Product,
    Tight,
}

impl Atom {
    pub(crate) fn is_relation(&self) -> bool {
        matches!(self, Self::Sign(sign) if "=≈≠<>≤≥←→⇒⇔∈∉∼≃≡∝≪≫↔↦⊂⊆⊥".contains(*sign))
    }

    /// Whether it can stand between two terms.
    pub(super) fn is_operator(&self) -> bool {
        matches!(self, Self::Sign(sign) if "+−×·÷±∘⊕⊗∪∩∖∧∨".contains(*sign))
    }

    /// Whether it applies to what follows it, as a logarithm or a sum does.
    pub(crate) fn is_function(&self) -> bool {
        match self {
            Self::Word(word) => FUNCTIONS.contains(&word.as_str()),
            _ => matches!(self, Self::Sign('Σ' | 'Π' | '∫')),
        }
    }

    pub(crate) fn is_script(&self) -> bool {
        matches!(self, Self::Raised(_) | Self::Lowered(_))
    }

    pub(super) fn is_opening(&self) -> bool {
        matches!(self, Self::Sign('(' | '[' | '{' | '⌈' | '⌊' | '⟨') | Self::Fenced(..))
    }

    /// Whether it clings to what is before it.
    pub(super) fn is_closing(&self) -> bool {
        matches!(self, Self::Sign(')' | ']' | '}' | '⌉' | '⌋' | '⟩' | ',' | '.' | '!' | '′'))
    }

    pub(super) fn starts_term(&self) -> bool {
        match self {
            Self::Word(word) => word != "mod",
            Self::Sign(sign) => self.is_function() || "(⌈⌊".contains(*sign),
            Self::Space | Self::Gap | Self::Raised(_) | Self::Lowered(_) => false,
            _ => true,
        }
    }

    /// Whether a format that knows mathematics sets its own space around it.
    pub(crate) fn spaces_itself(&self) -> bool {
        self.is_relation() || self.is_operator() || matches!(self, Self::Sign(sign) if "/,;|‖".contains(*sign))
    }

    /// Whether the atoms on each side of a `Gap` would be read as one word or number without it.
    pub(crate) fn would_run_together(before: &[Atom], after: &[Atom]) -> bool {
        let (Some(last), Some(next)) = (before.last(), after.first()) else { return false };
        let is_spelt = |atom: &Atom| matches!(atom, Self::Word(_) | Self::Code(_)) && !atom.is_function();
        is_spelt(last) || is_spelt(next) || matches!((last, next), (Self::Digits(_), Self::Digits(_)))
    }

    /// The runs of atoms inside it.
    fn rows(&self) -> Vec<&[Atom]> {
        match self {
            Self::Fraction(above, below) | Self::Binomial(above, below) => vec![above, below],
            Self::Root(inside) | Self::Raised(inside) | Self::Lowered(inside) | Self::Fenced(_, inside, _) => {
                vec![inside]
            }
            _ => Vec::new(),
        }
    }

    /// Whether it, or any atom inside it, passes a test.
    pub(crate) fn holds(&self, test: fn(&Atom) -> bool) -> bool {
        test(self) || self.rows().into_iter().flatten().any(|inner| inner.holds(test))
    }

    pub(crate) fn is_tall(&self) -> bool {
        self.holds(|atom| matches!(atom, Self::Fraction(..) | Self::Binomial(..) | Self::Sign('Σ' | 'Π')))
    }

    /// 1 if it opens a bracket, and −1 if it closes one.
    fn nesting(&self) -> isize {
        match self {
            Self::Sign('(' | '⌈' | '⌊') => 1,
            Self::Sign(')' | '⌉' | '⌋') => -1,
            _ => 0,
        }
    }

    /// Cuts a formula where a line may break: before a relation, a plus or a minus, but not inside short brackets.
    pub(crate) fn stretches(atoms: &[Atom]) -> Vec<Vec<Atom>> {
        let mut stretches = vec![Vec::new()];
        let mut open_brackets = 0;
        for (at, atom) in atoms.iter().enumerate() {
            open_brackets += atom.nesting();
            let may_start_a_line = |next: &Atom| next.is_relation() || matches!(next, Self::Sign('+' | '−'));
            let current = stretches.last_mut().expect("there is always one");
            match atom {
                Self::Space if open_brackets <= 0 && atoms.get(at + 1).is_some_and(may_start_a_line) => {
                    stretches.push(Vec::new())
                }
                Self::Fenced(open, inside, close) if atom.is_long_bracket() => {
                    let mut inner = Self::stretches(inside).into_iter();
                    current.push(Self::Sign(*open));
                    current.extend(inner.next().expect("there is always one"));
                    stretches.extend(inner);
                    stretches.last_mut().expect("there is always one").push(Self::Sign(*close));
                }
                _ => current.push(atom.clone()),
            }
        }
        stretches
    }

    /// Whether it holds so many terms that a line must be able to break inside it.
    pub(crate) fn is_long_bracket(&self) -> bool {
        const MOST_TERMS_UNBROKEN: usize = 3;
        matches!(self, Self::Fenced(_, inside, _) if Self::stretches(inside).len() > MOST_TERMS_UNBROKEN)
    }

    /// Whether a line may break in it at all.
    pub(crate) fn is_breakable(atoms: &[Atom]) -> bool {
        const FEWEST_TO_BREAK: usize = 12;
        atoms.len() >= FEWEST_TO_BREAK || atoms.iter().any(Self::is_long_bracket)
    }
}

pub(super) fn binding(atoms: &[Atom]) -> Binding {
    let mut loosest = Binding::Tight;
    let mut open_brackets = 0;
    for (at, atom) in atoms.iter().enumerate() {
        open_brackets += atom.nesting();
        let is_factor = matches!(atom, Atom::Letter(_) | Atom::Styled(..) | Atom::Root(_))
            && atoms[..at].last().is_some_and(|before| before.starts_term() || before.nesting() < 0);
        match atom {
            _ if open_brackets > 0 => {}
            Atom::Word(word) if word == "mod" => loosest = Binding::Modulo,
            Atom::Sign('×' | '·') => loosest = loosest.min(Binding::Product),
            _ if atom.is_operator() || atom.is_relation() => loosest = loosest.min(Binding::Sum),
            _ if is_factor => loosest = loosest.min(Binding::Product),
            Atom::Space | Atom::Gap | Atom::Fraction(..) | Atom::Sign('/') => loosest = loosest.min(Binding::Product),
            _ => {}
        }
    }
    loosest
}

/// In brackets, unless it holds together as well as `needed`.
pub(super) fn bound(atoms: Vec<Atom>, needed: Binding) -> Vec<Atom> {
    if binding(&atoms) >= needed { atoms } else { vec![Atom::Fenced('(', atoms, ')')] }
}

/// Turns the `=` before a rounded number into `≈`. Where there is none, the number keeps a `≈` of its own.
pub(super) fn settled(atoms: Vec<Atom>) -> Vec<Atom> {
    let mut row: Vec<Atom> = Vec::new();
    let mut last_relation = None;
    for atom in atoms {
        if atom.is_relation() {
            last_relation = Some(row.len());
        }
        if !atom.holds(|inner| *inner == Atom::Rounded) {
            row.push(atom);
            continue;
        }
        let equality = last_relation.filter(|&at| matches!(row[at], Atom::Sign('=' | '≈')));
        match equality {
            Some(at) => {
                row[at] = Atom::Sign('≈');
                row.extend(with_marks(vec![atom], None));
            }
            None => row.extend(with_marks(vec![atom], Some(&Atom::Sign('≈')))),
        }
    }
    row
}

/// With `mark`, or nothing, in place of each `Rounded`.
fn with_marks(atoms: Vec<Atom>, mark: Option<&Atom>) -> Vec<Atom> {
    let mut row = Vec::new();
    for atom in atoms {
        match atom {
            Atom::Rounded => row.extend(mark.cloned()),
            Atom::Fraction(above, below) => row.push(Atom::Fraction(with_marks(above, mark), with_marks(below, mark))),
            Atom::Binomial(all, chosen) => row.push(Atom::Binomial(with_marks(all, mark), with_marks(chosen, mark))),
            Atom::Root(inside) => row.push(Atom::Root(with_marks(inside, mark))),
            Atom::Raised(inside) => row.push(Atom::Raised(with_marks(inside, mark))),
            Atom::Lowered(inside) => row.push(Atom::Lowered(with_marks(inside, mark))),
            Atom::Fenced(open, inside, close) => row.push(Atom::Fenced(open, with_marks(inside, mark), close)),
            other => row.push(other),
        }
    }
    row
}
