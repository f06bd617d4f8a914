//! The language that the user's system asks for.

use crate::lang::Lang;

pub(super) fn language() -> Lang {
    let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
    choose(variable, sys_locale::get_locales)
}

/// The language of `fr_CA.UTF-8`, `fr-CA` or `French_France`, if it is one of ours.
pub(super) fn spoken(locale: &str) -> Option<Lang> {
    let code = locale.split(|c: char| !c.is_alphabetic()).next()?.to_lowercase();
    match code.as_str() {
        "en" | "english" => Some(Lang::En),
        "fr" | "french" | "français" => Some(Lang::Fr),
        _ => None,
    }
}

/// As gettext does: `LANGUAGE` lists preferences, which the plain C locale overrules. With no locale in the
/// environment, as on Windows and often on macOS, the system's own list decides.
fn choose<I: Iterator<Item = String>>(variable: impl Fn(&str) -> Option<String>, system: impl Fn() -> I) -> Lang {
    let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(&variable);
    if matches!(locale.as_deref(), Some("C" | "POSIX")) {
        return Lang::En;
    }
    let preferred = variable("LANGUAGE").and_then(|list| list.split(':').find_map(spoken));
    let fallback = || match &locale {
        Some(locale) => spoken(locale),
        None => system().find_map(|locale| spoken(&locale)),
    };
    preferred.or_else(fallback).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_environment_comes_before_the_system() {
        let cases = [
            ("LANGUAGE=de:fr:en LANG=en_GB.UTF-8", "en-GB", Lang::Fr),
            ("LANGUAGE=en LANG=fr_FR.UTF-8", "fr-FR", Lang::En),
            ("LANGUAGE=de LANG=fr_BE", "", Lang::Fr),
            ("LANGUAGE=fr LC_ALL=C", "fr-FR", Lang::En),
            ("LANG=de_DE", "fr-FR", Lang::En),
            ("LANG=frr_DE", "", Lang::En),
            ("", "br-FR fr-FR en-US", Lang::Fr),
            ("", "", Lang::En),
        ];
        for (environment, system, expected) in cases {
            let variable = |name: &str| {
                environment.split(' ').find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            assert_eq!(choose(variable, || system.split(' ').map(str::to_owned)), expected, "{environment}");
        }
    }
}
