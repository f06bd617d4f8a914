//! Reading pairs and tokens as textbooks print them: `(0,a)`, `<0, C(a)>`, `[(0, 0, 'a')]`.

use crate::math::listing;
use crate::problem::{Form, Raw};

const BRACKETS: [(char, char); 5] = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>'), ('⟨', '⟩')];
const QUOTES: [(char, char); 5] = [('\'', '\''), ('‘', '’'), ('“', '”'), ('«', '»'), ('`', '`')];

/// What people write where a tuple has no symbol.
const BLANKS: [&str; 14] = ["", " ", "ε", "λ", "∅", "-", "–", "—", "_", "$", "#", "eof", "fin", "null"];

/// The fields of each tuple, without their quotes. A last number may stand without brackets.
pub(crate) fn read(text: &str) -> Option<Vec<Vec<String>>> {
    let mut rest = without_outer_brackets(text.trim().trim_end_matches('.'));
    let mut tuples = Vec::new();
    loop {
        rest = rest.trim_start_matches(|c| is_separator(c) || c == '|');
        if rest.is_empty() {
            return Some(tuples);
        }
        if rest.trim_end().bytes().all(|byte| byte.is_ascii_digit()) {
            tuples.push(vec![rest.trim_end().to_owned()]);
            return Some(tuples);
        }
        let (fields, after) = tuple(rest)?;
        tuples.push(fields);
        rest = after;
    }
}

/// As `read`, where symbols may stand bare between the tuples: `a b (1,2)`. Each makes a tuple of one field, and
/// `symbols_in` cuts a word into them.
pub(crate) fn among_words(text: &str, symbols_in: impl Fn(&str) -> Vec<String>) -> Option<Vec<Vec<String>>> {
    let mut rest = without_outer_brackets(text.trim());
    let mut tuples = Vec::new();
    loop {
        rest = rest.trim_start_matches(is_separator);
        if rest.is_empty() {
            return Some(tuples);
        }
        if opened(rest, &BRACKETS).is_some() {
            let (fields, after) = tuple(rest)?;
            tuples.push(fields);
            rest = after;
        } else if let Some((symbol, after)) = in_double_quotes(rest) {
            tuples.push(vec![symbol]);
            rest = after;
        } else {
            let ends_word = |c: char| is_separator(c) || BRACKETS.iter().any(|&(opening, _)| c == opening);
            let (word, after) = rest.split_at(rest.find(ends_word).unwrap_or(rest.len()));
            tuples.extend(symbols_in(word).into_iter().map(|symbol| vec![symbol]));
            rest = after;
        }
    }
}

/// The fields of each tuple in a key, which holds `[[0, "a"], [1, "b"]]` or `(0,a) (1,b)`. `None` if it holds neither.
pub(crate) fn of_key(raw: &Raw) -> Option<Vec<Vec<Raw>>> {
    let Form::List(items) = &raw.form else {
        let tuples = read(raw.as_str().ok()?)?;
        return Some(
            tuples.into_iter().map(|fields| fields.into_iter().map(|field| raw.piece(field)).collect()).collect(),
        );
    };
    let mut tuples = Vec::new();
    for item in items {
        match &item.form {
            Form::List(fields) => tuples.push(fields.clone()),
            _ => tuples.extend(of_key(item)?),
        }
    }
    Some(tuples)
}

/// For a field that is no symbol of the alphabet.
pub(crate) fn is_blank(field: &str) -> bool {
    BLANKS.contains(&field.to_lowercase().as_str())
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

/// What follows an opening mark, and the mark that closes it.
fn opened<'a>(text: &'a str, marks: &[(char, char)]) -> Option<(&'a str, char)> {
    marks.iter().find_map(|&(opening, closing)| Some((text.strip_prefix(opening)?, closing)))
}

fn without_outer_brackets(text: &str) -> &str {
    match opened(text, &BRACKETS) {
        Some((inside, closing)) if opened(inside.trim_start(), &BRACKETS).is_some() => {
            inside.strip_suffix(closing).unwrap_or(text)
        }
        _ => text,
    }
}

/// The tuple that starts the text, and what follows it.
fn tuple(text: &str) -> Option<(Vec<String>, &str)> {
    let (mut rest, closing) = opened(text, &BRACKETS)?;
    let mut fields = Vec::new();
    loop {
        // In `(0, )` and `(0,,)`, the symbol is a separator itself.
        if let Some((symbol, after)) = rest.strip_prefix(',').and_then(|last| one_character_before(closing, last))
            && is_separator(symbol)
        {
            fields.push(symbol.to_string());
            return Some((fields, after));
        }
        rest = rest.trim_start_matches(is_separator);
        if let Some(after) = rest.strip_prefix(closing) {
            return Some((fields, after));
        }
        let (field, after) = match rest.strip_prefix("C(").or(rest.strip_prefix("c(")) {
            Some(inside) => coded_symbol(inside)?,
            None => plain_field(rest, closing)?,
        };
        fields.push(field);
        rest = after;
    }
}

fn one_character_before(closing: char, text: &str) -> Option<(char, &str)> {
    let mut characters = text.chars();
    let first = characters.next()?;
    Some((first, characters.as_str().strip_prefix(closing)?))
}

/// The rest of `C(a)`, which is how some books write the code of a symbol.
fn coded_symbol(inside: &str) -> Option<(String, &str)> {
    if let Some((symbol, after)) = one_character_before(')', inside) {
        return Some((symbol.to_string(), after));
    }
    let (symbol, after) = plain_field(inside.trim_start(), ')')?;
    Some((symbol, after.trim_start().strip_prefix(')')?))
}

fn plain_field(text: &str, closing: char) -> Option<(String, &str)> {
    if let Some(field) = in_double_quotes(text).or_else(|| in_other_quotes(text, closing)) {
        return Some(field);
    }
    let (field, after) = text.split_at(text.find(|c| is_separator(c) || c == closing)?);
    if field.is_empty() { None } else { Some((field.to_owned(), after)) }
}

fn in_double_quotes(text: &str) -> Option<(String, &str)> {
    let mut characters = text.strip_prefix('"')?.char_indices();
    while let Some((at, c)) = characters.next() {
        if c == '\\' {
            characters.next();
        } else if c == '"' {
            let (quoted, after) = text.split_at(at + 2);
            return Some((listing::unquote(quoted), after));
        }
    }
    None
}

fn in_other_quotes(text: &str, closing_bracket: char) -> Option<(String, &str)> {
    let (inside, closing) = opened(text, &QUOTES)?;
    if let Some((symbol, after)) = one_character_before(closing, inside) {
        return Some((symbol.to_string(), after));
    }
    // A quote that is not closed within its tuple is a symbol itself.
    let (name, after) = inside.split_at(inside.find([closing, closing_bracket])?);
    Some((name.trim().to_owned(), after.strip_prefix(closing)?))
}

#[cfg(test)]
mod tests {
    fn read(text: &str) -> String {
        let tuples = super::read(text).unwrap();
        tuples.iter().map(|fields| fields.join("/")).collect::<Vec<_>>().join("|")
    }

    #[test]
    fn any_brackets_and_quotes_will_do() {
        for text in ["(0,x)(1,y)", "<0, C(x)>, <1, C('y')>", "[(0, 'x'), (1, \"y\")]", "⟨0 ; « x »⟩ ⟨1 ; ‘y’⟩."]
        {
            assert_eq!(read(text), "0/x|1/y", "{text}");
        }
    }

    #[test]
    fn punctuation_can_be_a_symbol() {
        assert_eq!(read(r#"(0, ) (0,,) (0,')') (0,') (0,') (0,C())) (0,"\"") 3"#), "0/ |0/,|0/)|0/'|0/'|0/)|0/\"|3");
    }
}
