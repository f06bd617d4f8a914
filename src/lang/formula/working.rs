//! A line of working, as on a blackboard: a name, its formula, the same in numbers, and the value.

use super::expr::Setter;
use crate::lang::atom::{Atom, settled};
use crate::lang::tree::{Expr, Relation, Shown, Text, Working, Writing};

const EQUALS: [Atom; 3] = [Atom::Space, Atom::Sign('='), Atom::Space];

impl Relation {
    /// `<`, `=` or `>`, whichever holds.
    pub(crate) fn between<T: PartialOrd>(left: &T, right: &T) -> Self {
        if left < right {
            Self::Below
        } else if left > right {
            Self::Above
        } else {
            Self::Equal
        }
    }

    fn sign(self) -> char {
        match self {
            Self::Below => '<',
            Self::AtMost => '≤',
            Self::Equal => '=',
            Self::Unequal => '≠',
            Self::AtLeast => '≥',
            Self::Above => '>',
        }
    }
}

impl Working {
    /// `value` is what the codec found. A stage that would repeat the one before it is not printed.
    pub(crate) fn new(name: impl Into<Text>, formula: impl Into<Expr>, value: impl Into<Expr>) -> Self {
        let stages = vec![formula.into(), value.into()];
        Self {
            name: name.into(),
            stages,
            compared: None,
            remark: Text::Empty,
            writing: Writing::Numbers,
            shown: Shown::Whole,
            has_secret_inputs: false,
        }
    }

    /// A value that is only recalled, to be compared with another.
    pub(crate) fn given(name: impl Into<Text>, value: impl Into<Expr>) -> Self {
        let value = value.into();
        Self::new(name, value.clone(), value)
    }

    pub(crate) fn constant(value: impl Into<Expr>) -> Self {
        Self::given(Text::Empty, value)
    }

    /// One more stage, just before the value.
    pub(crate) fn via(mut self, stage: impl Into<Expr>) -> Self {
        self.stages.insert(self.stages.len() - 1, stage.into());
        self
    }

    /// Goes on with a comparison that holds: `… = 7/8 ≤ 1`.
    pub(crate) fn is(mut self, relation: Relation, other: Self) -> Self {
        self.compared = Some(match self.compared.take() {
            Some((first_relation, middle)) => (first_relation, Box::new(middle.is(relation, other))),
            None => (relation, Box::new(other)),
        });
        self
    }

    /// Words after the value, such as its unit.
    pub(crate) fn then(self, remark: impl Into<Text>) -> Self {
        Self { remark: self.remark.then(remark), ..self }
    }

    /// For a line whose inputs are themselves what is asked, such as the total of the counts that a step finds.
    pub(crate) fn with_secret_inputs(self, has_secret_inputs: bool) -> Self {
        Self { has_secret_inputs, ..self }
    }

    pub(crate) fn showing(&self, shown: Shown) -> Self {
        let shown = if shown == Shown::Inputs && self.has_secret_inputs { Shown::Letters } else { shown };
        Self { shown, remark: Text::Empty, ..self.clone() }
    }

    pub(crate) fn value(&self) -> Text {
        Self::constant(self.stages[self.stages.len() - 1].clone()).into()
    }

    pub(in crate::lang) fn atoms(&self, set_text: &dyn Fn(&Text) -> Vec<Atom>) -> Vec<Atom> {
        settled(if self.shown == Shown::Whole { self.chain(set_text) } else { self.unfinished(set_text) })
    }

    /// Nothing, where there is no formula to show.
    fn unfinished(&self, set_text: &dyn Fn(&Text) -> Vec<Atom>) -> Vec<Atom> {
        let set = |writing: Writing, stage: &Expr| Setter { writing, set_text }.set(stage);
        let letters = set(Writing::Letters, &self.stages[0]);
        let numbers = set(Writing::Numbers, &self.stages[0]);
        let is_the_value = numbers == set(Writing::Numbers, &self.stages[self.stages.len() - 1]);
        let mut written = vec![set_text(&self.name)];
        if letters != numbers && letters != written[0] {
            written.push(letters);
        }
        if self.shown == Shown::Inputs && !is_the_value {
            written.extend([numbers, vec![Atom::Sign('?')]]);
        }
        written.retain(|atoms| !atoms.is_empty());
        if written.len() < 2 { Vec::new() } else { written.join(&EQUALS[..]) }
    }

    fn chain(&self, set_text: &dyn Fn(&Text) -> Vec<Atom>) -> Vec<Atom> {
        let mut written = vec![set_text(&self.name)];
        if self.writing == Writing::Numbers {
            written.push(Setter { writing: Writing::Letters, set_text }.set(&self.stages[0]));
        }
        for stage in &self.stages {
            written.push(Setter { writing: self.writing, set_text }.set(stage));
        }
        written.retain(|atoms| !atoms.is_empty());
        written.dedup();
        let mut atoms = written.join(&EQUALS[..]);
        if let Some((relation, other)) = &self.compared {
            atoms.extend([Atom::Space, Atom::Sign(relation.sign()), Atom::Space]);
            atoms.extend(other.chain(set_text));
        }
        atoms
    }

    /// What the line claims, with nothing but numbers.
    #[cfg(test)]
    pub(crate) fn in_numbers(&self) -> Self {
        let compared = self.compared.as_ref().map(|(relation, other)| (*relation, Box::new(other.in_numbers())));
        let stages = self.stages.clone();
        Self {
            name: Text::Empty,
            stages,
            compared,
            remark: Text::Empty,
            writing: Writing::EveryTerm,
            shown: Shown::Whole,
            has_secret_inputs: false,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::draw::Look;
    use crate::lang::{Lang, named, text};
    use crate::math::Name;

    fn printed(working: Working) -> [String; 3] {
        let line = Text::from(working);
        [line.to_string(Lang::En), line.to_string(Lang::Fr), Look { lang: Lang::En, ascii: true }.text(&line)]
    }

    #[test]
    fn a_line_gives_the_formula_its_numbers_and_the_value() {
        let share = named(text!("F(", Name::of("A"), ")"), 0.8);
        let high = Working::new("high", named("low", 0.4096) + named("width", 0.1024) * share, 0.49152);
        let [en, fr, _] = printed(high);
        assert_eq!(en, "high = low + width × F(A) = 0.4096 + 0.1024 × 0.8 = 0.49152");
        assert_eq!(fr, "high = low + width × F(A) = 0,4096 + 0,1024 × 0,8 = 0,49152");
    }

    #[test]
    fn rounding_shows_in_the_relation_before_it() {
        let cost = Working::new("cost", -Expr::from(Text::share(2u8, 5u8)).log2(), 2.5f64.log2()).then("bits");
        let [en, _, ascii] = printed(cost);
        assert_eq!(en, "cost = −log₂ (2/5) ≈ 1.3219 bits");
        assert_eq!(ascii, "cost = -log2 (2/5) ~ 1.3219 bits");
        let length = Working::new("ℓ", named("i", 3f64.log2()).ceil(), 2u8).is(Relation::Below, Working::constant(3u8));
        assert_eq!(printed(length)[0], "ℓ = ⌈i⌉ ≈ ⌈1.5850⌉ = 2 < 3");
    }

    #[test]
    fn brackets_stand_where_they_are_needed() {
        let number = |value: u8| Expr::from(value);
        let cases = [
            (number(2) / (number(1) + 2u8 + 2u8), "2 / (1 + 2 + 2)"),
            (number(9) - (number(3) - 1u8) * 2u8, "9 − (3 − 1) × 2"),
            (number(9) - (number(3) + 1u8), "9 − (3 + 1)"),
            ((number(4) * 50u8 / 1u8).log2().ceil(), "⌈log₂ (4 × 50 / 1)⌉"),
            (number(1) / 2u8 / (number(1) / 4u8), "(1/2) / (1/4)"),
            ((number(1) / 2u8).pow(-number(4)), "(1/2)⁻⁴"),
            (number(8).log2() * 2u8 + number(7) % 3u8, "(log₂ 8) × 2 + (7 mod 3)"),
            (Expr::sum(9, |index| index.into()), "0 + 1 + 2 + … + 8"),
        ];
        for (expr, expected) in cases {
            assert_eq!(printed(Working::constant(expr))[0], expected);
        }
    }

    #[test]
    fn scripts_stay_clear_in_ascii() {
        let line = Working::new("p_min", Expr::from(2u8).pow(14u8) * Expr::in_base(&[1, 0], 2), 32768u32);
        let [en, _, ascii] = printed(line);
        assert_eq!([en, ascii], ["p_min = 2¹⁴ × 10₂ = 32768", "p_min = 2^14 x 10_2 = 32768"]);
    }
}
