//! What stands before an answer on its line: `1)`, `Q1:`, `Question 1 -`, `bits =`.

use crate::math::listing;

/// In lower case, the longest first.
const QUESTION_WORDS: [&str; 9] = ["question", "réponse", "reponse", "answer", "quest", "rép", "ans", "qu", "q"];

/// In the order in which they are tried.
const SEPARATORS: [&str; 14] = ["°)", ".)", ".**", ")", "]", ":", "=>", "=", "→", "->", ". ", "- ", "– ", "/ "];

pub(super) struct Label<'a> {
    pub(super) name: String,
    /// Whether only a space follows its number, as in `1 0101`, which could as well be two numbers of an answer.
    pub(super) is_bare: bool,
    pub(super) rest: &'a str,
}

/// The number in a key such as `Q1` or `question_2`.
pub(super) fn question_number(key: &str) -> Option<String> {
    let number = after_question_word(key.trim()).unwrap_or(key).trim();
    Some(number.parse::<usize>().ok()?.to_string())
}

fn after_question_word(text: &str) -> Option<&str> {
    let starts_with = |word: &&str| text.get(..word.len()).is_some_and(|start| start.to_lowercase() == **word);
    let word = QUESTION_WORDS.into_iter().find(starts_with)?;
    let rest = text[word.len()..].trim_start_matches([' ', '.', '_', '-', '#']);
    Some(rest.strip_prefix("n°").unwrap_or(rest).trim_start())
}

fn after_separator(text: &str) -> Option<&str> {
    let text = text.trim_start();
    if text.trim_end() == "." {
        return Some("");
    }
    SEPARATORS.into_iter().find_map(|separator| text.strip_prefix(separator))
}

impl<'a> Label<'a> {
    pub(super) fn of(line: &'a str, is_result: &dyn Fn(&str) -> bool) -> Option<Self> {
        let line = line.trim_start();
        let line = ["- ", "* ", "• "].into_iter().find_map(|bullet| line.strip_prefix(bullet)).unwrap_or(line);
        let Some(numbered) = Self::numbered(line.trim_start_matches("**")) else { return Self::named(line, is_result) };
        // `1) bits = 0101` names its answer twice.
        let rest = Self::named(numbered.rest, is_result).map_or(numbered.rest, |named| named.rest);
        Some(Self { rest, ..numbered })
    }

    fn numbered(line: &'a str) -> Option<Self> {
        let after_word = after_question_word(line);
        let start = after_word.unwrap_or(line).trim_start_matches(['(', '"']);
        let after_digits = start.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &start[..start.len() - after_digits.len()];
        // No one numbers a question 010 or 1011, and a word of a code may well be that.
        if !(1..=3).contains(&digits.len()) || (digits.len() == 3 && digits.starts_with('0')) || digits == "0" {
            return None;
        }
        let name = question_number(digits)?;
        let after_digits = after_digits.trim_start_matches('"').trim_start_matches("**");
        let Some(rest) = after_separator(after_digits) else {
            let stands_alone =
                after_digits.starts_with([' ', '\t']) || (after_digits.is_empty() && after_word.is_some());
            return stands_alone.then_some(Self { name, is_bare: after_word.is_none(), rest: after_digits });
        };
        let rest = rest.trim_start_matches("**");
        let rest = rest.trim_start().strip_prefix([':', '=']).filter(|more| more.starts_with(' ')).unwrap_or(rest);
        Some(Self { name, is_bare: false, rest })
    }

    fn named(line: &'a str, is_result: &dyn Fn(&str) -> bool) -> Option<Self> {
        let (name, rest) = listing::split_once(line, &['=', ':'])?;
        let name = listing::unquote(name);
        let name = [name.clone(), name.replace(' ', "_")].into_iter().find(|name| is_result(name))?;
        Some(Self { name, is_bare: false, rest })
    }
}
