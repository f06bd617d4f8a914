//! Help, and errors in the arguments.

use std::ffi::OsString;
use std::io::Write;

use clap::Command;
use clap::error::{ContextKind, Error, ErrorKind};

use super::args;
use super::outcome::{Ending, Failure, Outcome, report};
use crate::codec;
use crate::draw::Look;
use crate::lang::{Text, commands as say, input};
use crate::problem::{Fault, nearest};

/// Prints help, or puts the parser's complaint in the user's language.
pub(super) fn explain(error: &Error, arguments: &[OsString], look: Look, out: &mut dyn Write) -> Outcome {
    let program = args::command(look.lang);
    let (path, command) = innermost_command(&program, arguments);
    match error.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => {
            let help = look.signs(&error.render().to_string());
            out.write_all(help.as_bytes()).map_err(Failure::Output)?;
            Ok(Ending::Done)
        }
        ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            report(look, error.render().to_string().trim_end());
            Ok(Ending::BadInput)
        }
        ErrorKind::InvalidSubcommand if command.get_name() == "run" => Err(not_a_codec(error).into()),
        _ => Err(complaint(error, &program, command).then(say::see_help(Text::code(path))).into()),
    }
}

/// The command that the arguments name, and the words that lead to it.
fn innermost_command<'a>(program: &'a Command, arguments: &[OsString]) -> (String, &'a Command) {
    let mut path = "bitslate".to_owned();
    let mut command = program;
    for word in arguments.iter().skip(1) {
        if let Some(inner) = command.find_subcommand(word) {
            path = format!("{path} {}", inner.get_name());
            command = inner;
        }
    }
    (path, command)
}

/// Empty if the error does not say.
fn context(error: &Error, kind: ContextKind) -> String {
    error.get(kind).map(ToString::to_string).unwrap_or_default()
}

fn not_a_codec(error: &Error) -> Fault {
    match codec::named(&context(error, ContextKind::InvalidSubcommand)) {
        Ok(_) => say::codec_first().into(),
        Err(fault) => fault,
    }
}

fn complaint(error: &Error, program: &Command, command: &Command) -> Text {
    let argument = context(error, ContextKind::InvalidArg);
    let value = context(error, ContextKind::InvalidValue);
    let flag = flag_name(&argument);
    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let name = context(error, ContextKind::InvalidSubcommand);
            let commands: Vec<&str> = program.get_subcommands().map(Command::get_name).collect();
            say::unknown_command(Text::excerpt(&name)).then(nearest(&name, commands.into_iter()))
        }
        ErrorKind::UnknownArgument if argument.starts_with('-') => {
            let flags = [long_flags(command), long_flags(program)].concat();
            say::unknown_flag(flag).then(nearest(&argument.to_lowercase(), flags.iter().map(String::as_str)))
        }
        ErrorKind::UnknownArgument => say::unexpected(Text::excerpt(&argument)),
        ErrorKind::InvalidValue if value.is_empty() => say::needs_value(flag),
        ErrorKind::InvalidValue => {
            let valid_values = context(error, ContextKind::ValidValue);
            input::unknown_value(Text::excerpt(&value), flag).then(nearest(&value, valid_values.split(", ")))
        }
        ErrorKind::MissingRequiredArgument => say::missing(Text::code(argument)),
        ErrorKind::MissingSubcommand => say::codec_first(),
        ErrorKind::ArgumentConflict => input::both_keys(flag, flag_name(&context(error, ContextKind::PriorArg))),
        ErrorKind::InvalidUtf8 => say::not_unicode(),
        _ => say::misused(flag),
    }
}

/// Without the value that the parser shows after it.
fn flag_name(argument: &str) -> Text {
    let end = argument.find([' ', '=', '[']).unwrap_or(argument.len());
    Text::excerpt(&argument[..end])
}

fn long_flags(command: &Command) -> Vec<String> {
    let names = command.get_arguments().filter_map(|argument| argument.get_long());
    names.map(|name| format!("--{name}")).collect()
}
