//! Reading alphabets and the names of symbols.

use std::borrow::Cow;

use super::fault::{At, Fault};
use super::raw::{Form, Raw};
use crate::lang::input;
use crate::math::{Alphabet, Limit, Name, VISIBLE_SPACE};

/// `␣` is a space, as it is in all that is printed. Beside a real space it can only be itself.
pub(super) fn with_spaces(text: &str) -> Cow<'_, str> {
    if text.contains(VISIBLE_SPACE) && !text.contains(' ') {
        text.replace(VISIBLE_SPACE, " ").into()
    } else {
        text.into()
    }
}

/// The symbols that `names` stand for, each of which may be typed as it is shown.
pub(super) fn symbol_names<'a>(names: impl Iterator<Item = &'a Raw> + Clone) -> Result<Vec<Cow<'a, str>>, Fault> {
    let has_space = names.clone().any(|raw| raw.as_str().is_ok_and(|name| name == " "));
    let mut symbols = Vec::new();
    for raw in names {
        symbols.push(match raw.as_str()? {
            "" => return Err(raw.fault(input::empty_symbol())),
            "␣" if has_space => "␣".into(),
            name if name.contains(['\\', VISIBLE_SPACE]) => Name::declared(name).into(),
            name => name.into(),
        });
    }
    Ok(symbols)
}

impl Raw {
    /// Distinct symbols, one for each of `names`.
    pub(crate) fn alphabet<'a>(
        &self,
        names: impl ExactSizeIterator<Item = &'a Raw> + Clone,
    ) -> Result<Alphabet, Fault> {
        if Limit::Entries.admit(names.len()).spanning(&self.span)? == 0 {
            return Err(self.fault(input::no_symbols()));
        }
        let mut alphabet = Alphabet::default();
        for (index, (name, raw)) in symbol_names(names.clone())?.into_iter().zip(names).enumerate() {
            if alphabet.add(&name) as usize != index {
                return Err(raw.fault(input::symbol_twice(Name::of(name))));
            }
        }
        Ok(alphabet)
    }
}

pub(super) fn read_alphabet(raw: &Raw) -> Result<Alphabet, Fault> {
    if let Form::List(names) = &raw.form {
        return raw.alphabet(names.iter());
    }
    let run_together = alphabet_of_characters(raw);
    // `a, b, c` has its comma twice, and so can only be a list. `a-z 0-9 _` is a list of no symbols, but of ranges.
    let words = raw.words()?;
    let has_range = words.iter().any(|word| word.as_str().is_ok_and(|word| word.chars().skip(1).any(|c| c == '-')));
    if run_together.is_err() && words.len() > 1 && !has_range {
        return raw.alphabet(words.iter());
    }
    run_together
}

/// `abc`, `a-z0-9`, `ascii` or `bytes`.
fn alphabet_of_characters(raw: &Raw) -> Result<Alphabet, Fault> {
    let text = with_spaces(raw.as_str()?);
    let symbols: Vec<char> = match text.to_ascii_lowercase().as_str() {
        "ascii" => ('\0'..='\x7f').collect(),
        "bytes" => ('\0'..='ÿ').collect(),
        _ => with_ranges_filled(raw, &text)?,
    };
    if symbols.is_empty() {
        return Err(raw.fault(input::no_symbols()));
    }
    Alphabet::new(symbols.into_iter().map(String::from))
        .map_err(|name| raw.fault(input::symbol_twice(Name::of(name)).then(input::alphabet_form())))
}

fn with_ranges_filled(raw: &Raw, text: &str) -> Result<Vec<char>, Fault> {
    let typed: Vec<char> = text.chars().collect();
    let mut symbols = Vec::new();
    let mut rest = &typed[..];
    loop {
        let (range, after) = match rest {
            [] => return Ok(symbols),
            [first, '-' | '−' | '–', last, after @ ..] => (*first..=*last, after),
            [only, after @ ..] => (*only..=*only, after),
        };
        if range.is_empty() {
            return Err(raw.fault(input::backward_range(Name::of(*range.start()), Name::of(*range.end()))));
        }
        Limit::Entries.admit(symbols.len() + range.clone().count()).spanning(&raw.span)?;
        symbols.extend(range);
        rest = after;
    }
}
