//! Sentence templates, checked when the crate is compiled.
//!
//! `{name}` is an argument. `{name|one|many}` is one of two words, chosen by that argument's number.
//! `$…$` is a formula, in the markup of `formula/markup.rs`, and `$$` a dollar.

/// A sentence in both languages, with the names of its arguments.
#[derive(Debug)]
pub(crate) struct Template {
    pub(super) en: &'static str,
    pub(super) fr: &'static str,
    pub(super) names: &'static [&'static str],
}

impl Template {
    /// Fails the build if a language is missing, skips an argument, or uses one that was not declared.
    pub(crate) const fn new(en: &'static str, fr: &'static str, names: &'static [&'static str]) -> Self {
        assert!(!en.is_empty() && !fr.is_empty(), "a sentence needs both languages");
        let all = (1 << names.len()) - 1;
        assert!(used(en, names) == all, "the English sentence skips an argument");
        assert!(used(fr, names) == all, "the French sentence skips an argument");
        assert!(closes_formulas(en) && closes_formulas(fr), "a formula lacks its second dollar");
        Self { en, fr, names }
    }
}

const fn closes_formulas(text: &str) -> bool {
    let text = text.as_bytes();
    let mut is_closed = true;
    let mut at = 0;
    while at < text.len() {
        if text[at] == b'$' {
            is_closed = !is_closed;
        }
        at += 1;
    }
    is_closed
}

/// The arguments that `text` uses, one bit each.
const fn used(text: &str, names: &[&str]) -> u32 {
    let text = text.as_bytes();
    let (mut at, mut used) = (0, 0);
    while at < text.len() {
        if text[at] == b'{' {
            let mut index = 0;
            while index < names.len() && !is_at(text, at + 1, names[index].as_bytes()) {
                index += 1;
            }
            assert!(index < names.len(), "a sentence uses an argument that it does not declare");
            used |= 1 << index;
        }
        at += 1;
    }
    used
}

const fn is_at(text: &[u8], start: usize, name: &[u8]) -> bool {
    let mut at = 0;
    while at < name.len() && start + at < text.len() && text[start + at] == name[at] {
        at += 1;
    }
    at == name.len() && start + at < text.len() && matches!(text[start + at], b'}' | b'|')
}

/// Declares a function for each sentence: `name(arguments) = "English" | "French";`.
macro_rules! sentences {
    ($($name:ident $(($($argument:ident),*))? = $en:literal | $fr:literal;)*) => {$(
        pub(crate) fn $name($($($argument: impl Into<$crate::lang::Text>),*)?) -> $crate::lang::Text {
            static TEMPLATE: $crate::lang::Template =
                $crate::lang::Template::new($en, $fr, &[$($(stringify!($argument)),*)?]);
            $crate::lang::Text::Sentence(&TEMPLATE, vec![$($($argument.into()),*)?])
        }
    )*};
}
pub(crate) use sentences;
