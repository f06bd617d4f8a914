//! A text of format 1, in which only the quote of a result is markup.

use super::quote::Quote;
use crate::exercise::compute::Reference;
use crate::lang::Text;

/// With what `show` makes of each quote. Braces that hold no name stay as they are.
pub(super) fn filled(mut rest: &str, show: impl Fn(&Quote) -> Result<Text, Text>) -> Result<Text, Text> {
    let mut parts = Vec::new();
    while let Some((before, opened)) = rest.split_once("{{")
        && let Some((inside, after)) = opened.split_once("}}")
    {
        parts.push(Text::plain(before));
        parts.push(match Quote::of_name(inside) {
            Some(quote) => show(&quote)?,
            None => Text::plain(["{{", inside, "}}"].concat()),
        });
        rest = after;
    }
    parts.push(Text::plain(rest));
    Ok(Text::Sequence(parts))
}

/// The names that have two braces before them and one after.
pub(super) fn unclosed(text: &str) -> Vec<Reference> {
    let mut references = Vec::new();
    for opened in text.split("{{").skip(1) {
        if let Some((inside, after)) = opened.split_once('}')
            && !after.starts_with('}')
        {
            references.extend(Reference::parse(inside.split('|').next().unwrap_or(inside)));
        }
    }
    references
}
