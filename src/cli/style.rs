//! How to write, from the flags and the terminal.

use std::io::{self, IsTerminal};

use clap::ArgMatches;

use crate::draw::Look;
use crate::export::{Detail, Format, Style};
use crate::lang::Lang;

pub(super) fn of(args: &ArgMatches, lang: Lang, is_export: bool) -> Style {
    let (usual_format, usual_detail) =
        if is_export { (Format::Markdown, Detail::Brief) } else { (Format::Text, Detail::Key) };
    let colour = wants_colour(args);
    crossterm::style::force_color_output(colour);
    Style {
        format: chosen_format(args).unwrap_or(usual_format),
        look: Look { lang, ascii: args.get_flag("ascii") },
        detail: chosen_detail(args).unwrap_or(usual_detail),
        hints: matches!(args.try_get_one("hints"), Ok(Some(true))),
        width: line_width(),
        colour,
    }
}

pub(super) fn is_dumb_terminal() -> bool {
    std::env::var_os("TERM").is_some_and(|term| term == "dumb")
}

fn chosen(args: &ArgMatches, flag: &str) -> Option<String> {
    let value = args.try_get_one::<String>(flag).ok()??;
    Some(value.to_lowercase())
}

fn chosen_format(args: &ArgMatches) -> Option<Format> {
    let name = chosen(args, "format")?;
    Format::ALL.into_iter().find(|format| format.name() == name)
}

fn wants_colour(args: &ArgMatches) -> bool {
    match chosen(args, "color").as_deref() {
        Some("always") => true,
        Some("never") => false,
        _ => {
            let is_refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
            io::stdout().is_terminal() && !is_refused && !is_dumb_terminal()
        }
    }
}

fn chosen_detail(args: &ArgMatches) -> Option<Detail> {
    if let Ok(Some(true)) = args.try_get_one("questions") {
        return Some(Detail::Questions);
    }
    Some(match chosen(args, "steps")?.as_str() {
        "brief" => Detail::Brief,
        "all" => Detail::All,
        "none" => Detail::Results,
        _ => Detail::Key,
    })
}

fn line_width() -> usize {
    const OFF_A_TERMINAL: usize = 100;
    const NARROWEST: u16 = 40;
    const WIDEST: u16 = 140;
    if io::stdout().is_terminal()
        && let Ok((columns, _)) = crossterm::terminal::size()
        && columns >= NARROWEST
    {
        return columns.min(WIDEST).into();
    }
    OFF_A_TERMINAL
}
