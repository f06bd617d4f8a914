//! What stands between two pairs of braces: `{{rate}}`, `{{2:code.A}}`, `{{= 2 * entropy | decimal}}`.

use crate::exercise::compute::{Expression, Found, Reference, Scope, items};
use crate::lang::{Joint, Text, authoring as say, files, text};
use crate::math::Notation;
use crate::trace::Value;

#[derive(Clone)]
pub(crate) struct Quote {
    pub(crate) expression: Expression,
    pub(crate) filter: Option<String>,
}

/// A value as it is shown.
#[derive(Clone)]
pub(super) struct Quoted {
    pub(super) in_words: Text,
    /// Without the decimal that follows a fraction, as it may be one term of many.
    pub(super) in_formula: Text,
}

impl From<Text> for Quoted {
    fn from(text: Text) -> Self {
        Self { in_words: text.clone(), in_formula: text }
    }
}

impl Quote {
    /// `None` for braces that hold no name.
    pub(super) fn of_name(inside: &str) -> Option<Self> {
        let (name, filter) =
            inside.rsplit_once('|').map_or((inside, None), |(name, filter)| (name, Some(filter.trim())));
        Some(Self { expression: Expression::Reference(Reference::parse(name)?), filter: filter.map(str::to_owned) })
    }

    /// As `of_name`, or an expression after `=`.
    pub(crate) fn parse(inside: &str) -> Result<Option<Self>, Text> {
        let Some(computed) = inside.trim_start().strip_prefix('=') else { return Ok(Self::of_name(inside)) };
        let filtered = computed.rsplit_once('|').filter(|(_, filter)| filter.trim().chars().all(char::is_alphanumeric));
        let (expression, filter) =
            filtered.map_or((computed, None), |(expression, filter)| (expression, Some(filter.trim())));
        Ok(Some(Self { expression: Expression::parse(expression)?, filter: filter.map(str::to_owned) }))
    }

    /// The name whose value it shows as it is, in whatever form.
    pub(crate) fn reveals(&self) -> Option<&Reference> {
        match &self.expression {
            Expression::Reference(reference) if self.filter.as_deref() != Some("length") => Some(reference),
            _ => None,
        }
    }

    pub(super) fn work_out(&self, scope: &Scope, part: usize) -> Result<Quoted, Text> {
        let found = match &self.expression {
            Expression::Reference(reference) => scope.find(reference, part)?,
            computed => Found { value: scope.evaluate(computed, part)?, is_input: false, as_typed: None },
        };
        if self.filter.is_some() {
            return self.show(&found.value).map(Quoted::from);
        }
        let in_formula = if found.value.is_long() { found.value.brief() } else { found.value.item_text() };
        Ok(match found.as_typed {
            Some(as_typed) => as_typed.into(),
            None if found.is_input => in_formula.into(),
            None => Quoted { in_words: found.value.brief(), in_formula },
        })
    }

    pub(super) fn show(&self, value: &Value) -> Result<Text, Text> {
        const MOST_PLACES: usize = 12;
        let Some(filter) = self.filter.as_deref() else { return Ok(value.brief()) };
        let shown = match filter {
            "decimal" => value.real().map(Text::Real),
            "percent" => value.real().map(|real| text!(Text::Rounded(100.0 * real, 1), files::percent())),
            "fraction" => value.number().map(|number| Text::Number(number.clone(), Notation::Fractions)),
            "length" => value.as_digits().map(<[u8]>::len).or(value.items().map(|items| items.len())).map(Text::from),
            "list" => shown_items(value).map(|shown| in_a_sentence(shown, value)),
            "terms" => shown_items(value).map(|items| Text::join(items, " + ")),
            "factors" => shown_items(value).map(|items| Text::join(items, " × ")),
            _ => {
                let places = filter.parse().ok().filter(|&places| places <= MOST_PLACES);
                places.and_then(|places| rounded(value, places))
            }
        };
        shown.ok_or_else(|| say::bad_filter(Text::excerpt(filter), value.brief()))
    }
}

/// A number, or each of a list.
fn rounded(value: &Value, places: usize) -> Option<Text> {
    let one = |number: &Value| match number.number() {
        Some(exact) if exact.decimal_places().is_some_and(|own| own <= places) => {
            Some(Text::Number(exact.clone(), Notation::Decimals))
        }
        _ => Some(Text::Rounded(number.real()?, places)),
    };
    one(value)
        .or_else(|| Some(Text::list(items(value).ok()?.iter().map(one).collect::<Option<Vec<_>>>()?, Joint::Numbers)))
}

/// “a, b and c”. A comma cannot part decimals where it is the decimal mark.
fn in_a_sentence(mut shown: Vec<Text>, whole: &Value) -> Text {
    let is_decimal = |item: &Value| item.real().is_some_and(|real| real.fract() != 0.0);
    if shown.len() > 2 && items(whole).is_ok_and(|items| items.iter().any(is_decimal)) {
        let last = shown.pop().expect("there are several");
        shown = vec![Text::List(shown, Joint::Numbers), last];
    }
    Text::List(shown, Joint::And)
}

/// Many keep their first few and their last.
fn shown_items(value: &Value) -> Option<Vec<Text>> {
    const MOST_SHOWN: usize = 32;
    const FIRST_FEW: usize = 6;
    let all = items(value).ok()?;
    let shown = |item: &Value| if item.is_long() { item.brief() } else { item.item_text() };
    if all.is_empty() {
        return Some(vec!["∅".into()]);
    }
    if all.len() <= MOST_SHOWN {
        return Some(all.iter().map(shown).collect());
    }
    Some(all[..FIRST_FEW].iter().map(shown).chain(["…".into(), shown(&all[all.len() - 1])]).collect())
}
