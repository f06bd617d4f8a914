//! Undoing what editors and keyboards do to text.

use unicode_normalization::UnicodeNormalization;

/// Composes accents, and gives line ends and no-break spaces their plain forms.
pub(crate) fn tidy_layout(text: &str) -> String {
    if text.is_ascii() && !text.contains('\r') {
        return text.to_owned();
    }
    let plain = |c: char| match c {
        '\r' => '\n',
        '\u{a0}' | '\u{202f}' | '\u{2007}' | '\u{2009}' => ' ',
        _ => c,
    };
    text.replace("\r\n", "\n").nfc().filter(|&c| c != '\u{feff}').map(plain).collect()
}

/// An accented letter, and the end of a line, as one character each, whichever system saved them.
pub(crate) fn composed(text: &str) -> String {
    text.replace("\r\n", "\n").nfc().collect()
}

/// Gives the minus sign of a number its plain form. An author's prose keeps its own.
pub(crate) fn plain_minus(text: &str) -> String {
    let (mut plain, mut chars) = (String::with_capacity(text.len()), text.chars().peekable());
    while let Some(c) = chars.next() {
        let is_minus = matches!(c, '−' | '–')
            && chars.peek().is_some_and(char::is_ascii_digit)
            && !plain.ends_with(char::is_alphanumeric);
        plain.push(if is_minus { '-' } else { c });
    }
    plain
}

pub(crate) fn tidy(text: &str) -> String {
    plain_minus(&tidy_layout(text))
}

/// Its words on one line, with no control character.
pub(crate) fn single_spaced(text: &str) -> String {
    let words = text.split(|c: char| c.is_whitespace() || c.is_control());
    words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_is_made_plain() {
        assert_eq!(super::tidy("e\u{301}\u{a0}=\u{202f}−2\r\n1 − p, 2018–2019"), "é = -2\n1 − p, 2018–2019");
    }
}
