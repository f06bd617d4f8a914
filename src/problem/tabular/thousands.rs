//! An integer that a space has cut in two, as in `1 000`.

use super::cell::is_cut_thousand;
use crate::lang::{Text, tables};

/// What to say of a list in which one integer seems to have been cut at its thousands.
pub(crate) fn cut_thousand(words: &[impl AsRef<str>]) -> Option<Text> {
    let is_padded = words.len() > 2 && words.iter().all(|word| word.as_ref().len() == 3);
    let pair = words.windows(2).find(|pair| is_cut_thousand(pair[0].as_ref(), pair[1].as_ref()) && !is_padded)?;
    let first = pair[0].as_ref();
    let second = pair[1].as_ref();
    Some(tables::cut_thousand(Text::code(format!("{first} {second}")), Text::code(format!("{first}{second}"))))
}
