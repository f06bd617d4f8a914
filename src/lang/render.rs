//! Putting a `Text` into a language.

use std::sync::Arc;

use super::atom::{Atom, settled};
use super::figures::{Figure, with_decimal_mark};
use super::flattening::flattened;
use super::formula::{ROUNDED, read_markup};
use super::language::Lang;
use super::piece::{NO_BREAK, Piece, Run};
use super::template::Template;
use super::tree::{Bounds, Joint, Latex, Mark, Text};
use crate::math::{Charset, Number, visible};

impl Text {
    pub(crate) fn pieces(&self, lang: Lang) -> Vec<Piece> {
        self.pieces_in(lang, Charset::Unicode)
    }

    /// The symbols are spelt in `charset`. The words are not: they only need a likeness, which a terminal gives them.
    fn pieces_in(&self, lang: Lang, charset: Charset) -> Vec<Piece> {
        let mut writer = Writer { lang, charset, is_in_formula: false, pieces: Vec::new() };
        writer.text(self);
        if lang == Lang::Fr {
            for piece in &mut writer.pieces {
                if let Piece::Words(words) = piece {
                    *words = french_spacing(words);
                }
            }
        }
        writer.pieces
    }

    /// For where there is only a line of characters, on which fractions and formulas are spelt out.
    pub(crate) fn runs(&self, lang: Lang, charset: Charset) -> Vec<Run> {
        flattened(self.pieces_in(lang, charset), charset)
    }

    /// For a few plain words that start a heading.
    pub(crate) fn capitalised(&self) -> Self {
        let capitalised = |lang: Lang| {
            let words = self.to_string(lang);
            let mut letters = words.chars();
            Self::plain(letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect::<String>())
        };
        Self::Translated(Arc::new(Lang::ALL.map(capitalised)))
    }

    /// Whether a list or a displayed formula opens it, in either language.
    pub(crate) fn starts_with_block(&self) -> bool {
        let is_block = |piece: &Piece| matches!(piece, Piece::Displayed(_) | Piece::Start(Mark::List { .. }));
        Lang::ALL.into_iter().any(|lang| self.pieces(lang).first().is_some_and(is_block))
    }

    pub(crate) fn reads_as(&self, other: &Self) -> bool {
        self.pieces(Lang::En) == other.pieces(Lang::En)
    }

    pub(crate) fn to_string(&self, lang: Lang) -> String {
        self.to_string_in(lang, Charset::Unicode)
    }

    pub(crate) fn to_string_in(&self, lang: Lang, charset: Charset) -> String {
        let mut string = String::new();
        for run in self.runs(lang, charset) {
            match run {
                Run::Words(words) => string.extend(words.chars().map(|c| if c == NO_BREAK { ' ' } else { c })),
                Run::Code(code) => string.push_str(&code),
                Run::Stress(_) => {}
            }
        }
        string
    }
}

fn french_spacing(words: &str) -> String {
    let mut spaced = String::with_capacity(words.len());
    let mut chars = words.chars().peekable();
    while let Some(c) = chars.next() {
        let binds = spaced.ends_with('«') || chars.peek().is_some_and(|next| ":;?!»%".contains(*next));
        spaced.push(if c == ' ' && binds { NO_BREAK } else { c });
    }
    spaced
}

struct Writer {
    lang: Lang,
    charset: Charset,
    is_in_formula: bool,
    pieces: Vec<Piece>,
}

impl Writer {
    fn words(&mut self, words: &str) {
        match self.pieces.last_mut() {
            Some(Piece::Words(last)) => last.push_str(words),
            _ if words.is_empty() => {}
            _ => self.pieces.push(Piece::Words(words.to_owned())),
        }
    }

    fn text(&mut self, text: &Text) {
        let lang = self.lang;
        match text {
            Text::Empty => {}
            Text::Plain(words) => self.words(&visible(words)),
            Text::Code(code) if code.is_empty() => {}
            Text::Code(code) => self.pieces.push(Piece::Code(self.charset.spell(visible(code).replace('\n', "\\n")))),
            Text::Input(value) => self.pieces.push(Piece::Code(self.charset.typed(value))),
            Text::Message(symbols) => self.pieces.push(Piece::Code(self.charset.message(symbols))),
            Text::Translated(texts) => self.text(&texts[lang.pick(0, 1)]),
            Text::Sentence(template, arguments) => {
                let wording = lang.pick(template.en, template.fr);
                self.with_formulas(wording, |writer, stretch| writer.fill(stretch, template, arguments));
            }
            Text::Formula(markup) => self.formula(self.atoms(|inner| inner.text(markup))),
            Text::WithFormulas(prose) => self.with_formulas(prose, Self::words),
            Text::Latex(formula) => self.latex(formula),
            Text::Marked(mark, inside) => {
                self.pieces.push(Piece::Start(*mark));
                inside.iter().for_each(|part| self.text(part));
                self.pieces.push(Piece::End(*mark));
            }
            Text::Working(working) => {
                self.formula(working.atoms(&|text| self.atoms(|inner| inner.text(text))));
                if !working.remark.is_empty() {
                    self.words(" ");
                    self.text(&working.remark);
                }
            }
            Text::Integer(integer) => self.words(&integer.to_string().replace('-', "−")),
            Text::Number(number, notation) => self.figure(Figure::of_number(number, *notation)),
            Text::Share(part, whole) => self.pieces.push(Piece::Fraction(part.to_string(), whole.to_string())),
            Text::Real(real) => self.figure(Figure::of_real(*real)),
            Text::Rounded(real, places) => self.figure(Figure::to_places(*real, *places)),
            Text::Both(number, notation) => self.both(number, Figure::exact(number, *notation)),
            Text::Interval(interval, notation, bounds) => {
                let [low, high] = Figure::of_interval(interval, *notation, *bounds == Bounds::Full);
                match bounds {
                    Bounds::Low => self.figure(low),
                    Bounds::High => self.figure(high),
                    Bounds::Both | Bounds::Full => self.interval(low, high),
                }
            }
            Text::Sequence(parts) => parts.iter().for_each(|part| self.text(part)),
            Text::List(items, joint) => {
                for (index, item) in items.iter().enumerate() {
                    self.words(match joint {
                        _ if index == 0 => "",
                        Joint::And if index + 1 == items.len() => lang.pick(" and ", " et "),
                        Joint::Bounds => lang.pick(",\u{a0}", "\u{a0};\u{a0}"),
                        Joint::Numbers => lang.pick(", ", " ; "),
                        _ => ", ",
                    });
                    self.text(item);
                }
            }
        }
    }

    /// What `write` gives, read as markup.
    fn atoms(&self, write: impl FnOnce(&mut Self)) -> Vec<Atom> {
        let mut inner = Self { is_in_formula: true, pieces: Vec::new(), ..*self };
        write(&mut inner);
        read_markup(inner.pieces)
    }

    fn formula(&mut self, atoms: Vec<Atom>) {
        // Inside another formula, the relation that a rounding changes may be the outer one's.
        let atoms = if self.is_in_formula { atoms } else { settled(atoms) };
        if !atoms.is_empty() {
            self.pieces.push(Piece::Formula(atoms));
        }
    }

    fn latex(&mut self, formula: &Latex) {
        let quoted = formula.quotes.iter().map(|quote| self.atoms(|inner| inner.text(quote)));
        let atoms = formula.atoms(self.lang, quoted.collect());
        if formula.is_displayed && !atoms.is_empty() {
            self.pieces.push(Piece::Displayed(settled(atoms)));
        } else {
            self.formula(atoms);
        }
    }

    /// `write` is given each stretch of `prose` between two dollars, or outside them.
    fn with_formulas(&mut self, prose: &str, write: impl Fn(&mut Self, &str)) {
        for (index, stretch) in prose.split('$').enumerate() {
            if index % 2 == 0 {
                write(self, stretch);
            } else if stretch.is_empty() {
                self.words("$");
            } else {
                self.formula(self.atoms(|inner| write(inner, stretch)));
            }
        }
    }

    /// Writes a stretch of a template, with its arguments in their places.
    fn fill(&mut self, mut rest: &str, template: &Template, arguments: &[Text]) {
        while let Some((before, after)) = rest.split_once('{') {
            self.words(before);
            let (slot, after) = after.split_once('}').unwrap_or((after, ""));
            let mut fields = slot.split('|');
            let name = fields.next();
            let argument = template.names.iter().zip(arguments).find(|(known, _)| Some(**known) == name);
            match (argument, fields.next(), fields.next()) {
                (Some((_, count)), Some(one), Some(many)) => {
                    self.words(if self.is_singular(count) { one } else { many })
                }
                (Some((_, argument)), ..) => self.text(argument),
                (None, ..) => {}
            }
            rest = after;
        }
        self.words(rest);
    }

    fn is_singular(&self, count: &Text) -> bool {
        let count = match count {
            Text::Integer(integer) => *integer as f64,
            Text::Real(real) => *real,
            Text::Number(number, _) | Text::Both(number, _) => number.to_f64(),
            _ => return false,
        };
        self.lang.pick((count - 1.0).abs() < 1e-11, count < 2.0 - 1e-11)
    }

    /// Marks what follows as rounded, turning an `=` just written into `≈`.
    fn about(&mut self) {
        if self.is_in_formula {
            return self.words(&ROUNDED.to_string());
        }
        match self.pieces.last_mut() {
            Some(Piece::Words(last)) if last.ends_with("= ") => last.replace_range(last.len() - 2.., "≈ "),
            Some(Piece::Words(last)) if last.ends_with('=') => last.replace_range(last.len() - 1.., "≈"),
            // One sign covers the terms of a sum that it has opened.
            Some(Piece::Words(last))
                if last.ends_with("+ ") && last.rsplit(". ").next().is_some_and(|sentence| sentence.contains('≈')) => {
            }
            _ => self.words("≈"),
        }
    }

    fn figure(&mut self, figure: Figure) {
        if matches!(figure, Figure::Rounded(_)) {
            self.about();
        }
        self.bare(figure);
    }

    fn bare(&mut self, figure: Figure) {
        match figure {
            Figure::Exact(digits) | Figure::Rounded(digits) => {
                let signed = digits.strip_prefix('-').map(|size| format!("−{size}")).unwrap_or(digits);
                self.words(&with_decimal_mark(&signed, self.lang))
            }
            Figure::Fraction(above, below) => self.pieces.push(Piece::Fraction(above, below)),
        }
    }

    fn both(&mut self, number: &Number, exact: Figure) {
        let needs_decimal = match &exact {
            Figure::Fraction(..) => true,
            Figure::Exact(digits) | Figure::Rounded(digits) => digits.len() > 14 && !number.is_integer(),
        };
        self.bare(exact);
        if needs_decimal {
            self.words(" = ");
            self.figure(Figure::rounded(number));
        }
    }

    fn interval(&mut self, low: Figure, high: Figure) {
        if matches!(low, Figure::Rounded(_)) || matches!(high, Figure::Rounded(_)) {
            self.about();
        }
        self.words("[");
        self.bare(low);
        self.words(self.lang.pick(",\u{a0}", "\u{a0};\u{a0}"));
        self.bare(high);
        self.words(self.lang.pick(")", "["));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::text;
    use crate::math::{Interval, Notation};

    fn both_languages(text: &Text) -> [String; 2] {
        [Lang::En, Lang::Fr].map(|lang| text.to_string(lang))
    }

    #[test]
    fn only_rounded_numbers_are_marked() {
        assert_eq!(both_languages(&text!("H = ", 3f64.log2())), ["H ≈ 1.5850", "H ≈ 1,5850"]);
        assert_eq!(both_languages(&text!("H = ", 1.75)), ["H = 1.75", "H = 1,75"]);
        let rate = Text::Both(Number::ratio(2u8, 3u8), Notation::Decimals);
        assert_eq!(rate.to_string(Lang::En), "2/3 ≈ 0.6667");
    }

    #[test]
    fn intervals_follow_the_language() {
        let interval = Interval { low: 3928u16.into(), width: 32u8.into(), over: 10_000u16.into() };
        let text = Text::interval(&interval, Notation::Decimals, Bounds::Both);
        assert_eq!(both_languages(&text), ["[0.3928, 0.396)", "[0,3928 ; 0,396["]);
    }

    #[test]
    fn a_very_thin_interval_is_its_start_and_its_width() {
        let over = crate::math::Natural::from(10u8).pow(300);
        let interval = Interval { low: &over / 3u8, width: 25u8.into(), over };
        let text = Text::interval(&interval, Notation::Decimals, Bounds::Both);
        assert_eq!(text.to_string(Lang::En), "≈[0.3333333333…, 0.3333333333… + 2.50e-299)");
    }

    #[test]
    fn plurals_follow_the_language() {
        assert_eq!(both_languages(&crate::lang::common::bit_unit(0usize)), ["bits", "bit"]);
        assert_eq!(both_languages(&crate::lang::common::bit_unit(1.5)), ["bits", "bit"]);
    }

    #[test]
    fn control_characters_are_spelt_out() {
        assert_eq!(Text::plain("a\u{1b}[2J\u{202e}").to_string(Lang::En), "a\\x1b[2J\\u202e");
    }
}
