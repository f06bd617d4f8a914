//! Reading an author's formula, in a subset of LaTeX. Only atoms come out, so no command of theirs reaches a document.

use std::collections::VecDeque;

use super::commands::{self, Command};
use super::markup::{LOWERED, RAISED, take_script, take_while};
use super::spacing::{spaced, tightened};
use crate::lang::atom::{Accent, Atom, Binding, Font, bound};
use crate::lang::language::Lang;
use crate::lang::tree::{Latex, Text};
use crate::math::visible;

/// Stands in a formula's source for each value that it quotes.
pub(crate) const SLOT: char = '\u{fffc}';

pub(crate) const LONGEST_FORMULA: usize = 2000;
pub(crate) const DEEPEST_FORMULA: usize = 12;

const DELIMITERS: &str = "()[]{}|‖⌈⌉⌊⌋⟨⟩";

/// What is wrong with a formula. A string is the command or the sign at fault.
#[derive(Debug, PartialEq)]
pub(crate) enum BadFormula {
    Unknown(String),
    LacksArgument(String),
    NeedsLetter(String),
    NeedsBracket(String),
    Unmatched(String),
    Control(char),
    TooLong,
    TooDeep,
}

impl Latex {
    pub(crate) fn new(source: &str, quotes: Vec<Text>, is_displayed: bool) -> Result<Self, BadFormula> {
        if source.chars().nth(LONGEST_FORMULA).is_some() {
            return Err(BadFormula::TooLong);
        }
        if let Some(control) = source.chars().find(|&c| visible(&c.to_string()) != c.to_string()) {
            return Err(BadFormula::Control(control));
        }
        read(source, Lang::En, VecDeque::new())?;
        Ok(Self { source: source.to_owned(), quotes, is_displayed })
    }

    /// `quoted` has the atoms of each quote.
    pub(in crate::lang) fn atoms(&self, lang: Lang, quoted: VecDeque<Vec<Atom>>) -> Vec<Atom> {
        read(&self.source, lang, quoted).expect("it was read when it was made")
    }
}

fn read(source: &str, lang: Lang, quoted: VecDeque<Vec<Atom>>) -> Result<Vec<Atom>, BadFormula> {
    let mut reader = Reader { rest: source, lang, quoted, depth: 0 };
    let atoms = reader.row()?;
    match reader.rest.chars().next() {
        None => Ok(atoms),
        Some('}') => Err(BadFormula::Unmatched("}".to_owned())),
        Some(_) => Err(BadFormula::Unmatched("\\right".to_owned())),
    }
}

struct Reader<'a> {
    rest: &'a str,
    lang: Lang,
    quoted: VecDeque<Vec<Atom>>,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, start: &str) -> bool {
        let after = self.rest.strip_prefix(start);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn next_char(&mut self) -> Option<char> {
        let next = self.rest.chars().next()?;
        self.rest = &self.rest[next.len_utf8()..];
        Some(next)
    }

    fn is_at_end_of_row(&self) -> bool {
        let after_right = self.rest.strip_prefix("\\right");
        let is_at_right = after_right.is_some_and(|after| !after.starts_with(|c: char| c.is_ascii_alphabetic()));
        self.rest.is_empty() || self.rest.starts_with('}') || is_at_right
    }

    /// Up to the end, a closing brace or `\right`.
    fn row(&mut self) -> Result<Vec<Atom>, BadFormula> {
        let mut atoms = Vec::new();
        while !self.is_at_end_of_row() {
            if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
                atoms.push(self.number());
            } else {
                atoms.extend(self.term()?);
            }
        }
        Ok(spaced(atoms))
    }

    /// A point, or `{,}`, becomes the language's decimal mark. In English a bare comma parts two integers.
    fn number(&mut self) -> Atom {
        let is_digit = |c: char| c.is_ascii_digit();
        let decimal_mark = self.lang.pick(".", ",");
        let mut digits = take_while(&mut self.rest, is_digit).to_owned();
        for written in [".", "{,}", decimal_mark] {
            if self.rest.strip_prefix(written).is_some_and(|after| after.starts_with(is_digit)) {
                self.eat(written);
                digits += decimal_mark;
                digits += take_while(&mut self.rest, is_digit);
                break;
            }
        }
        Atom::Digits(digits)
    }

    /// All recursion passes through here, so this is where it is bounded.
    fn term(&mut self) -> Result<Vec<Atom>, BadFormula> {
        // A level of nesting takes two terms: the command, and its group.
        if self.depth > 2 * DEEPEST_FORMULA {
            return Err(BadFormula::TooDeep);
        }
        self.depth += 1;
        let atoms = self.bare_term();
        self.depth -= 1;
        atoms
    }

    fn bare_term(&mut self) -> Result<Vec<Atom>, BadFormula> {
        if self.rest.starts_with(RAISED) {
            return Ok(vec![Atom::Raised(take_script(&mut self.rest, RAISED))]);
        }
        if self.rest.starts_with(LOWERED) {
            return Ok(vec![Atom::Lowered(take_script(&mut self.rest, LOWERED))]);
        }
        let atom = match self.next_char().expect("the caller has seen that there is one") {
            '\\' => return self.command(),
            '{' if self.eat(",}") => Atom::Digits(",".to_owned()),
            '{' => return self.rest_of_group(),
            SLOT => return Ok(self.quote()),
            '^' => Atom::Raised(tightened(self.argument("^")?)),
            '_' => Atom::Lowered(tightened(self.argument("_")?)),
            '&' => return Err(BadFormula::Unknown("&".to_owned())),
            '~' => Atom::Space,
            '-' => Atom::Sign('−'),
            '\'' => Atom::Sign('′'),
            'Σ' | '∑' => Atom::Sign('Σ'),
            'Π' | '∏' => Atom::Sign('Π'),
            digit @ '0'..='9' => Atom::Digits(digit.into()),
            ' ' if self.rest.trim_start().starts_with("\\rvert") => return Ok(Vec::new()),
            space if space.is_whitespace() => Atom::Gap,
            letter if letter.is_alphabetic() => self.letter(letter),
            sign => Atom::Sign(sign),
        };
        Ok(vec![atom])
    }

    fn letter(&mut self, letter: char) -> Atom {
        let mut written = String::from(letter);
        if self.rest.chars().next().and_then(Accent::of_mark).is_some() {
            written.extend(self.next_char());
        }
        Atom::Letter(written)
    }

    fn rest_of_group(&mut self) -> Result<Vec<Atom>, BadFormula> {
        let inside = self.row()?;
        if self.eat("}") { Ok(inside) } else { Err(BadFormula::Unmatched("{".to_owned())) }
    }

    /// A value stays whole: before an exponent, a fraction or a negative number gets brackets.
    fn quote(&mut self) -> Vec<Atom> {
        // While the form alone is checked, there are no values.
        let atoms = self.quoted.pop_front().unwrap_or_else(|| vec![Atom::Sign('…')]);
        let after = self.rest.trim_start();
        if after.starts_with('^') || after.starts_with(RAISED) {
            return bound(atoms, Binding::Tight);
        }
        atoms
    }

    fn argument(&mut self, of: &str) -> Result<Vec<Atom>, BadFormula> {
        self.rest = self.rest.trim_start();
        if self.is_at_end_of_row() || self.rest.starts_with(['^', '_']) {
            return Err(BadFormula::LacksArgument(of.to_owned()));
        }
        Ok(spaced(self.term()?))
    }

    fn command_name(&mut self) -> &'a str {
        let letters = take_while(&mut self.rest, |c| c.is_ascii_alphabetic());
        if !letters.is_empty() {
            return letters;
        }
        let start = self.rest;
        &start[..self.next_char().map_or(0, char::len_utf8)]
    }

    fn command(&mut self) -> Result<Vec<Atom>, BadFormula> {
        let name = self.command_name();
        let written = format!("\\{name}");
        let Some(command) = commands::named(name) else { return Err(BadFormula::Unknown(written)) };
        // The space that ends this name is no gap, and would make the bar look like that of “given”.
        if name == "lvert" {
            self.rest = self.rest.trim_start();
        }
        let modulo = || Atom::Word("mod".to_owned());
        Ok(match command {
            Command::Letter(letter) => vec![Atom::Letter(letter.into())],
            Command::Sign(sign) => vec![Atom::Sign(sign)],
            Command::Function => vec![Atom::Word(name.to_owned())],
            Command::Space(count) => vec![Atom::Space; count],
            Command::ThinSpace => vec![Atom::Gap],
            Command::Fraction => vec![Atom::Fraction(self.argument(&written)?, self.argument(&written)?)],
            Command::Binomial => vec![Atom::Binomial(self.argument(&written)?, self.argument(&written)?)],
            Command::Root if self.rest.starts_with('[') => return Err(BadFormula::Unknown(written + "[")),
            Command::Root => vec![Atom::Root(self.argument(&written)?)],
            Command::Accent(accent) => vec![self.accented(accent, written)?],
            Command::Font(font) => vec![self.in_font(font, written)?],
            Command::Upright => self.verbatim(written, Atom::Word)?,
            Command::Code => self.verbatim(written, Atom::Code)?,
            Command::Given => vec![Atom::Space, Atom::Sign('|'), Atom::Space],
            Command::Modulo => vec![Atom::Space, modulo(), Atom::Space],
            Command::BracketedModulo => {
                let inside = [vec![modulo(), Atom::Space], self.argument(&written)?].concat();
                vec![Atom::Space, Atom::Fenced('(', inside, ')')]
            }
            Command::Left => self.fenced()?,
            Command::Right => return Err(BadFormula::Unmatched(written)),
            Command::Tuning => Vec::new(),
        })
    }

    fn accented(&mut self, accent: Accent, command: String) -> Result<Atom, BadFormula> {
        match &self.argument(&command)?[..] {
            [Atom::Letter(letter)] if letter.chars().count() == 1 => {
                Ok(Atom::Letter(format!("{letter}{}", accent.mark())))
            }
            _ => Err(BadFormula::NeedsLetter(command)),
        }
    }

    fn in_font(&mut self, font: Font, command: String) -> Result<Atom, BadFormula> {
        let letter = match &self.argument(&command)?[..] {
            [Atom::Letter(letter)] => letter.parse::<char>().ok(),
            _ => None,
        };
        match letter {
            Some(letter) if font.has(letter) => Ok(Atom::Styled(font, letter)),
            _ => Err(BadFormula::NeedsLetter(command)),
        }
    }

    /// The characters between the next braces. Spaces at their ends stay, as in `\text{ if }`.
    fn verbatim(&mut self, command: String, atom: fn(String) -> Atom) -> Result<Vec<Atom>, BadFormula> {
        self.rest = self.rest.trim_start();
        if self.eat(SLOT.encode_utf8(&mut [0; 4])) {
            return Ok(self.quote());
        }
        if !self.eat("{") {
            return Err(BadFormula::LacksArgument(command));
        }
        let mut atoms = Vec::new();
        let mut characters = String::new();
        loop {
            match self.next_char() {
                None | Some('{') => return Err(BadFormula::Unmatched("{".to_owned())),
                Some('}') => break,
                Some('\\') => characters.push(self.escaped_character()?),
                Some('\n' | '~') => characters.push(' '),
                Some(SLOT) => {
                    atoms.extend(between_spaces(&std::mem::take(&mut characters), atom));
                    atoms.extend(self.quote());
                }
                Some(other) => characters.push(other),
            }
        }
        atoms.extend(between_spaces(&characters, atom));
        Ok(atoms)
    }

    fn escaped_character(&mut self) -> Result<char, BadFormula> {
        let name = self.command_name();
        match commands::named(name) {
            Some(Command::Sign(character) | Command::Letter(character)) => Ok(character),
            Some(Command::Space(_) | Command::ThinSpace) => Ok(' '),
            _ => Err(BadFormula::Unknown(format!("\\{name}"))),
        }
    }

    fn fenced(&mut self) -> Result<Vec<Atom>, BadFormula> {
        let open = self.delimiter("\\left")?;
        let inside = self.row()?;
        if !self.eat("\\right") {
            return Err(BadFormula::Unmatched("\\left".to_owned()));
        }
        let close = self.delimiter("\\right")?;
        Ok(vec![Atom::Fenced(open, inside, close)])
    }

    fn delimiter(&mut self, command: &str) -> Result<char, BadFormula> {
        self.rest = self.rest.trim_start();
        let delimiter = match self.next_char() {
            Some('\\') => self.escaped_character().ok(),
            Some('{' | '}') => None,
            other => other,
        };
        delimiter.filter(|&sign| DELIMITERS.contains(sign)).ok_or_else(|| BadFormula::NeedsBracket(command.to_owned()))
    }
}

fn between_spaces(characters: &str, atom: fn(String) -> Atom) -> Vec<Atom> {
    let mut atoms = Vec::new();
    if characters.starts_with(' ') {
        atoms.push(Atom::Space);
    }
    if !characters.trim().is_empty() {
        atoms.push(atom(characters.trim().to_owned()));
        if characters.ends_with(' ') {
            atoms.push(Atom::Space);
        }
    }
    atoms
}
