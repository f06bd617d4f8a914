//! Help, errors in the arguments, completions and the man page.

use std::ffi::OsString;
use std::io::Write;

use clap::error::{ContextKind, ErrorKind};

use super::{Call, Ending, Failure, Outcome, args, report};
use crate::codec;
use crate::draw::Look;
use crate::lang::{Text, commands as say, input};
use crate::problem::nearest;

/// Prints help, or puts the parser's complaint in the user's language.
pub(super) fn explain(error: &clap::Error, arguments: &[OsString], look: Look, out: &mut dyn Write) -> Outcome {
    let context = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
    let (argument, value) = (context(ContextKind::InvalidArg), context(ContextKind::InvalidValue));
    let flag = Text::excerpt(argument.split([' ', '=', '[']).next().unwrap_or_default());
    let whole = args::command(look.lang);
    // The innermost command that the arguments name.
    let (path, command) = arguments.iter().skip(1).fold(("bitslate".to_owned(), &whole), |(path, command), word| {
        command
            .find_subcommand(word)
            .map_or((path.clone(), command), |inner| (format!("{path} {}", inner.get_name()), inner))
    });
    let message = match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            return out
                .write_all(look.signs(&error.render().to_string()).as_bytes())
                .map(|()| Ending::Done)
                .map_err(Failure::Output);
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            report(look, error.render().to_string().trim_end());
            return Ok(Ending::BadInput);
        }
        ErrorKind::InvalidSubcommand if command.get_name() == "run" => {
            return Err(codec::named(&context(ContextKind::InvalidSubcommand))
                .err()
                .unwrap_or(say::codec_first().into())
                .into());
        }
        ErrorKind::InvalidSubcommand => {
            let name = context(ContextKind::InvalidSubcommand);
            say::unknown_command(Text::excerpt(&name)).then(nearest(
                &name,
                whole.get_subcommands().map(clap::Command::get_name).collect::<Vec<_>>().into_iter(),
            ))
        }
        ErrorKind::UnknownArgument if argument.starts_with('-') => {
            let flags: Vec<String> = command
                .get_arguments()
                .chain(whole.get_arguments())
                .filter_map(|arg| Some(format!("--{}", arg.get_long()?)))
                .collect();
            say::unknown_flag(flag).then(nearest(&argument.to_lowercase(), flags.iter().map(String::as_str)))
        }
        ErrorKind::UnknownArgument => say::unexpected(Text::excerpt(&argument)),
        ErrorKind::InvalidValue if value.is_empty() => say::needs_value(flag),
        ErrorKind::InvalidValue => {
            let known = context(ContextKind::ValidValue);
            input::unknown_value(Text::excerpt(&value), flag).then(nearest(&value, known.split(", ")))
        }
        ErrorKind::MissingRequiredArgument => say::missing(Text::code(argument)),
        ErrorKind::MissingSubcommand => say::codec_first(),
        ErrorKind::ArgumentConflict => input::both_keys(flag, Text::code(context(ContextKind::PriorArg))),
        ErrorKind::InvalidUtf8 => say::not_unicode(),
        _ => say::misused(flag),
    };
    Err(message.then(say::see_help(Text::code(path))).into())
}

pub(super) fn completions(call: &mut Call) -> Outcome {
    let mut script = Vec::new();
    let shell = call.value("shell").unwrap_or(clap_complete::Shell::Bash);
    clap_complete::generate(shell, &mut args::command(call.style.look.lang), "bitslate", &mut script);
    call.write(|out| out.write_all(&script))
}

/// One page: the program, then a section for each command and each codec.
pub(super) fn manual(call: &mut Call) -> Outcome {
    let mut whole = args::command(call.style.look.lang);
    let commands: Vec<clap::Command> = whole
        .get_subcommands()
        .flat_map(|command| [command].into_iter().chain(command.get_subcommands()))
        .cloned()
        .collect();
    whole.build();
    call.write(|out| {
        clap_mangen::Man::new(whole).render(out)?;
        commands.into_iter().try_for_each(|command| {
            let prefix = if codec::named(command.get_name()).is_ok() { "run " } else { "" };
            writeln!(out, ".SH \"bitslate {prefix}{}\"", command.get_name())?;
            let (page, mut section) = (clap_mangen::Man::new(command), Vec::new());
            page.render_description_section(&mut section)?;
            page.render_options_section(&mut section)?;
            let section = String::from_utf8_lossy(&section).into_owned();
            section.lines().filter(|line| !line.starts_with(".SH")).try_for_each(|line| writeln!(out, "{line}"))
        })
    })
}
