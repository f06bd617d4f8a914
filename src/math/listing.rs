//! Cutting typed lists into items and `name = value` pairs. A comma may be a separator or a decimal mark.
//!
//! Anything between double quotes is one piece, so every character can be a symbol.

use std::iter::once;

/// The characters of `text` that are outside quotes, with their byte positions.
fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut inside, mut escaped) = (false, false);
    let last_quote = text.rfind('"');
    text.char_indices().filter(move |&(at, c)| {
        let was_inside = inside;
        if c == '"' && !escaped && (inside || last_quote != Some(at)) {
            inside = !inside;
        }
        escaped = inside && c == '\\' && !escaped;
        !was_inside && !inside
    })
}

/// Every piece between separators, empty ones included.
pub(crate) fn cut(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut start = 0;
    let ends = unquoted(text).filter(|&(_, c)| is_separator(c)).map(|(at, c)| (at, at + c.len_utf8()));
    ends.chain(once((text.len(), text.len())))
        .map(|(end, next)| &text[std::mem::replace(&mut start, next)..end])
        .collect()
}

/// The trimmed pieces between separators, without the empty ones.
pub(crate) fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    cut(text, is_separator).into_iter().map(str::trim).filter(|piece| !piece.is_empty()).collect()
}

/// What stands before and after the first of `marks` outside quotes.
pub(crate) fn split_once<'a>(text: &'a str, marks: &[char]) -> Option<(&'a str, &'a str)> {
    let (at, mark) = unquoted(text).find(|(_, c)| marks.contains(c))?;
    Some((text[..at].trim(), text[at + mark.len_utf8()..].trim()))
}

/// Words or names, between spaces, commas or semicolons.
pub(crate) fn words(text: &str) -> Vec<&str> {
    split(text, |c| c.is_whitespace() || matches!(c, ',' | ';'))
}

/// The fields of tuples, whatever brackets group them.
pub(crate) fn fields(text: &str) -> Vec<&str> {
    split(text, |c| c.is_whitespace() || ",;()[]{}<>⟨⟩".contains(c))
}

/// The inside of brackets or braces that enclose the whole text.
pub(crate) fn unbracket(text: &str) -> &str {
    let text = text.trim();
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close).filter(|inner| !inner.contains(close));
    inside('[', ']').or_else(|| inside('{', '}')).or_else(|| inside('(', ')')).unwrap_or(text)
}

pub(crate) fn unquote(piece: &str) -> String {
    match piece.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\\\"", "\"").replace("\\\\", "\\"),
        None => piece.to_owned(),
    }
}

/// `name`, in quotes if it could be taken for punctuation.
pub(crate) fn quote(name: &str) -> String {
    let is_sign = |c: char| c.is_whitespace() || "\",;:=≈→>|·()[]{}".contains(c);
    if name.is_empty() || name.contains(is_sign) {
        format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""))
    } else {
        name.to_owned()
    }
}

/// The numbers of a list, each still as text. Where `integers` are expected, every comma separates.
pub(crate) fn numbers(text: &str, integers: bool) -> Vec<String> {
    const OPERATORS: [char; 5] = ['/', '^', '*', '×', '%'];
    let mut items: Vec<String> = Vec::new();
    for word in split(unbracket(text), |c| c.is_whitespace() || matches!(c, ';' | '|')) {
        let word = word.trim_end_matches(',');
        let separates = integers || word.contains(['.', '/']) || word.matches(',').count() > 1 || word.contains("%,");
        let pieces = if separates { split(word, |c| c == ',') } else { vec![word] };
        for piece in pieces.into_iter().filter(|piece| !piece.is_empty()) {
            match items.last_mut() {
                Some(last) if piece.starts_with(OPERATORS) || last.ends_with(&OPERATORS[..4]) => last.push_str(piece),
                _ => items.push(piece.to_owned()),
            }
        }
    }
    items
}

/// The pairs of `A=0,4 B=0,6`, `A: 0, B: 10` or `A → 0`, still quoted; `None` if the text is not of that form.
///
/// A name is one word unless punctuation sets it off or `is_name` knows a longer one.
pub(crate) fn pairs(text: &str, is_name: impl Fn(&str) -> bool) -> Option<Vec<(String, String)>> {
    let text = unbracket(text);
    let arrows = cut(text, |c| c == '>').iter().rev().skip(1).all(|piece| piece.ends_with('-'));
    let text = if arrows { text.replace("->", "→") } else { text.to_owned() };
    let marks = [&['=', '≈'][..], &['→'], &[':']];
    let marks = marks.into_iter().find(|marks| unquoted(&text).any(|(_, c)| marks.contains(&c)))?;
    let segments = cut(&text, |c| marks.contains(&c));
    let (first, last) = (segments.first()?, segments.last()?);
    let mut name = first.trim();
    let mut pairs = Vec::new();
    for segment in &segments[1..segments.len() - 1] {
        let (value, next) = value_and_name(segment, &is_name)?;
        pairs.push((name.to_owned(), value.to_owned()));
        name = next;
    }
    pairs.push((name.to_owned(), trim_value(last).to_owned()));
    pairs.iter().all(|(name, _)| !name.is_empty()).then_some(pairs)
}

fn trim_value(value: &str) -> &str {
    value.trim().trim_end_matches([',', ';']).trim_end()
}

/// Splits what stands between two marks into the value of one pair and the name of the next.
fn value_and_name<'a>(segment: &'a str, is_name: &impl Fn(&str) -> bool) -> Option<(&'a str, &'a str)> {
    const LONGEST_NAME: usize = 64;
    let segment = segment.trim_end();
    let at = |wanted: &dyn Fn(usize, char) -> bool| -> Vec<usize> {
        let found = unquoted(segment).filter(|&(at, c)| wanted(at, c));
        found.map(|(at, c)| at + c.len_utf8()).filter(|&next| next < segment.len()).collect()
    };
    let punctuation = at(&|at, c| matches!(c, ';' | '\n') || segment[at..].starts_with(", "));
    let value_start = segment.len() - segment.trim_start().len();
    let spaces = at(&|at, c| c.is_whitespace() && at > value_start);
    let known = spaces.iter().rev().take(LONGEST_NAME).rev().find(|&&start| is_name(segment[start..].trim()));
    let commas = at(&|at, c| c == ',' && spaces.last().is_none_or(|&space| at > space));
    let start = *punctuation.last().or(known).or(commas.last()).or(spaces.last())?;
    Some((trim_value(&segment[..start]), segment[start..].trim()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> String {
        let pairs = pairs(text, |name| name == "a1 a2").unwrap();
        pairs.iter().map(|(name, value)| format!("<{}|{value}>", unquote(name))).collect()
    }

    #[test]
    fn pairs_are_found_whatever_separates_them() {
        for text in ["A=0,4 B=0,6", "A=0,4,B=0,6", "A : 0,4 ; B : 0,6", "{A -> 0,4, B -> 0,6}", "A = 0,4\nB = 0,6\n"] {
            assert_eq!(read(text), "<A|0,4><B|0,6>", "{text}");
        }
        assert_eq!(read("A=35 % B=65 %"), "<A|35 %><B|65 %>");
        assert_eq!(read("A=35 %,B=65 %"), "<A|35 %><B|65 %>");
        assert_eq!(read("a1 a1=0 a1 a2=10"), "<a1 a1|0><a1 a2|10>");
        assert_eq!(read(r#""="=1 ","=2 "\""=3"#), "<=|1><,|2><\"|3>");
    }

    #[test]
    fn a_comma_is_a_decimal_mark_only_where_it_can_be() {
        assert_eq!(numbers("0,3 0,45; 1", false), ["0,3", "0,45", "1"]);
        assert_eq!(numbers("[0.3,0.45, 1 / 2]", false), ["0.3", "0.45", "1/2"]);
        assert_eq!(numbers("3,8", true), ["3", "8"]);
        assert_eq!(numbers("3,8,12 35 %", false), ["3", "8", "12", "35%"]);
    }
}
