//! Undoing what editors and keyboards do to text.

use unicode_normalization::UnicodeNormalization;

/// Composes accents, and gives line ends, no-break spaces and the minus sign of a number their plain forms.
pub(crate) fn tidy(text: &str) -> String {
    if text.is_ascii() && !text.contains('\r') {
        return text.to_owned();
    }
    let mut tidy = String::with_capacity(text.len());
    let mut chars = text.nfc().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\r' if chars.peek() == Some(&'\n') => {}
            '\r' => tidy.push('\n'),
            '\u{feff}' => {}
            '\u{a0}' | '\u{202f}' | '\u{2007}' | '\u{2009}' => tidy.push(' '),
            '−' | '–' if chars.peek().is_some_and(char::is_ascii_digit) && !tidy.ends_with(char::is_alphanumeric) =>
            {
                tidy.push('-');
            }
            _ => tidy.push(c),
        }
    }
    tidy
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_is_made_plain() {
        assert_eq!(super::tidy("e\u{301}\u{a0}=\u{202f}−2\r\n1 − p, 2018–2019"), "é = -2\n1 − p, 2018–2019");
    }
}
