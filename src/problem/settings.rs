//! Reading the keys that hold integers, choices and digits.

use std::sync::Arc;

use super::common::{COUNT, DECODE, RADIX};
use super::fault::{Fault, nearest};
use super::job::Job;
use super::key::{Key, Kind};
use super::raw::Raw;
use crate::lang::{Text, input};
use crate::math::{Digits, Limit};
use crate::trace::Convention;

/// The value of a key that takes a word or an integer.
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    /// By its place among the key's named values.
    Named(usize),
    Integer(u64),
}

impl Setting {
    const DEFAULT: Self = Self::Named(0);

    fn named(key: &Key, word: &str) -> Option<Self> {
        let word = word.trim().replace('_', "-").to_lowercase();
        let word = match word.as_str() {
            "yes" | "oui" | "vrai" => "true",
            "no" | "non" | "faux" => "false",
            other => other,
        };
        let place = key.named_values().iter().position(|value| value.eq_ignore_ascii_case(word))?;
        Some(Self::Named(place))
    }

    fn read(key: &Key, raw: &Raw) -> Result<Self, Fault> {
        let word = raw.as_str()?;
        if let Some(setting) = Self::named(key, word) {
            return Ok(setting);
        }
        if let Kind::ChoiceOrInteger(_, most) = key.kind
            && raw.number().is_ok()
        {
            return Ok(Self::Integer(raw.integer(0, most)?));
        }
        let suggestion = nearest(&word.to_lowercase(), key.named_values().iter().copied());
        Err(raw.fault(input::unknown_value(Text::excerpt(word), Text::code(key.name)).then(suggestion)))
    }

    fn spelling(self, key: &Key) -> String {
        match self {
            Self::Named(place) => key.named_values()[place].to_owned(),
            Self::Integer(integer) => integer.to_string(),
        }
    }
}

impl Job<'_> {
    /// What the request assumes of the key, or else what the problem gives it, or else its default.
    pub(crate) fn setting(&mut self, key: &'static Key) -> Result<Setting, Fault> {
        let given = self.optional(key, |raw| Setting::read(key, raw))?;
        let assumption = self.request.assumed.iter().find(|(name, _)| *name == key.name);
        let assumed = assumption.and_then(|(_, word)| Setting::named(key, word));
        let setting = assumed.or(given).unwrap_or(Setting::DEFAULT);

        let is_noted = self.solution.conventions.iter().any(|convention| convention.key == key.name);
        if key.is_convention && !is_noted {
            let convention = Convention { key: key.name, value: setting.spelling(key), set: given.is_some() };
            self.solution.conventions.push(convention);
        }
        Ok(setting)
    }

    /// The one of `meanings` that stands where the key's value stands among its named values.
    pub(crate) fn choice<T: Copy, const N: usize>(&mut self, key: &'static Key, meanings: [T; N]) -> Result<T, Fault> {
        debug_assert_eq!(N, key.named_values().len());
        match self.setting(key)? {
            Setting::Named(place) => Ok(meanings[place]),
            Setting::Integer(_) => unreachable!("a key that may hold an integer is read with `setting`"),
        }
    }

    pub(crate) fn switch(&mut self, key: &'static Key) -> Result<bool, Fault> {
        self.choice(key, [false, true])
    }

    /// An integer key, or its default.
    pub(crate) fn integer(&mut self, key: &'static Key) -> Result<Option<u64>, Fault> {
        let Kind::Integer { least, most, default } = key.kind else {
            return self.optional(key, |raw| raw.integer(0, u64::MAX));
        };
        let given = self.optional(key, |raw| raw.integer(least, most))?;
        Ok(given.or(default))
    }

    /// An integer key that is required unless it has a default.
    pub(crate) fn size(&mut self, key: &'static Key) -> Result<usize, Fault> {
        match self.integer(key)? {
            Some(size) => Ok(size as usize),
            None => Err(Self::missing(key)),
        }
    }

    /// A list of integers from `least` to `most`.
    pub(crate) fn integers(&mut self, key: &'static Key, least: u64, most: u64) -> Result<Option<Vec<u64>>, Fault> {
        self.optional_with_doubts(key, |raw, doubts| raw.integers(least, most, doubts))
    }

    pub(crate) fn radix(&mut self) -> Result<u8, Fault> {
        Ok(self.size(&RADIX)? as u8)
    }

    pub(crate) fn count(&mut self) -> Result<Option<usize>, Fault> {
        Ok(self.integer(&COUNT)?.map(|count| count as usize))
    }

    /// How many of the symbols that were decoded to keep.
    pub(crate) fn count_within(&mut self, decoded: usize) -> Result<usize, Fault> {
        let count = self.count()?.unwrap_or(decoded);
        if count > decoded {
            return Err(Fault::of(&COUNT, input::too_few_symbols(decoded, count)));
        }
        Ok(Limit::Message.admit(count)?)
    }

    /// The digits of `decode`.
    pub(crate) fn code_digits(&mut self, radix: u8) -> Result<Option<Arc<Digits>>, Fault> {
        let digits = self.optional(&DECODE, |raw| raw.digits(radix))?;
        Ok(digits.map(Arc::new))
    }

    /// The bits of `decode`, read as a binary fraction whose `0.` may be written.
    pub(crate) fn fraction_digits(&mut self) -> Result<Option<Arc<Digits>>, Fault> {
        let digits = self.optional(&DECODE, bits_after_the_point)?;
        Ok(digits.map(Arc::new))
    }
}

fn bits_after_the_point(raw: &Raw) -> Result<Digits, Fault> {
    let Ok(text) = raw.as_str() else { return raw.digits(2) };
    let text = text.trim_start();
    match text.strip_prefix("0.").or(text.strip_prefix("0,")) {
        // With more dots, they only set words apart.
        Some(rest) if !rest.contains('.') => raw.piece(rest).digits(2),
        _ => raw.digits(2),
    }
}
