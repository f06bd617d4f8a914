//! Arguments in; output and an exit status out. Each command has a file.

mod args;
mod call;
mod check;
mod compare;
mod copy;
mod drill;
mod exam;
mod explain;
mod export;
mod figure;
mod lint;
mod list;
mod locale;
mod manual;
mod mark;
mod new_files;
mod open;
mod outcome;
mod reset;
mod run;
mod solve;
mod style;
mod sweep;
mod usage;
mod waiting;
mod working;

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::ArgMatches;

use self::call::Call;
use self::outcome::{Ending, Failure, Outcome, report};
use crate::draw::Look;
use crate::lang::{commands as say, exams, input};

pub(crate) fn main(arguments: Vec<OsString>) -> ExitCode {
    let (arguments, lang) = args::prepare(arguments);
    let began_on_terminal = io::stdout().is_terminal();
    let mut out = BufWriter::new(io::stdout());
    let mut look = Look { lang, ascii: arguments.iter().any(|argument| argument == "--ascii") };
    let mut outcome = match args::command(lang).try_get_matches_from(&arguments) {
        Ok(matches) => {
            let command = Parsed::of(&matches);
            let style = style::of(command.args, lang, command.name == "export");
            look = style.look;
            command.dispatch(&mut Call { args: command.args, style, out: &mut out })
        }
        Err(error) => usage::explain(&error, &arguments, look, &mut out),
    };
    // A reader that has had enough is no error, and nor is a terminal that was closed.
    if let Err(error) = out.flush()
        && error.kind() != ErrorKind::BrokenPipe
        && !began_on_terminal
        && outcome.is_ok()
    {
        outcome = Err(Failure::Output(error));
    }
    ExitCode::from(conclude(outcome, look) as u8)
}

/// The command that was typed, and its own arguments.
struct Parsed<'a> {
    name: &'a str,
    /// For `run`.
    codec: Option<&'a str>,
    args: &'a ArgMatches,
}

impl<'a> Parsed<'a> {
    fn of(matches: &'a ArgMatches) -> Self {
        let (name, args) = matches.subcommand().unwrap_or(("open", matches));
        match args.subcommand() {
            Some((codec, args)) => Self { name, codec: Some(codec), args },
            None => Self { name, codec: None, args },
        }
    }

    fn dispatch(&self, call: &mut Call) -> Outcome {
        if mark::has_its_format(call) && self.name != "mark" {
            return Err(exams::only_for_marks().into());
        }
        if let Some(codec) = self.codec {
            return run::run(call, codec);
        }
        match self.name {
            "figure" => figure::figure(call, call.exercise()?),
            _ if figure::has_its_format(call) => Err(say::only_for_figures().into()),
            "explain" => explain::explain(call),
            "list" => list::list(call),
            "solve" => solve::solve(call, call.exercise()?),
            "check" => check::check(call, call.exercise()?),
            "export" => export::export(call),
            "copy" => copy::copy(call),
            "drill" => drill::drill(call),
            "exam" => exam::exam(call),
            "mark" => mark::mark(call),
            "lint" => lint::lint(call),
            "reset" => reset::reset(call),
            "compare" => compare::compare(call),
            "completions" => manual::completions(call),
            "man" => manual::manual(call),
            _ => open::open(call),
        }
    }
}

/// Reports a failure, if there was one.
fn conclude(outcome: Outcome, look: Look) -> Ending {
    let diagnostic = match outcome {
        Ok(ending) => return ending,
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => return Ending::Done,
        Err(Failure::Output(error)) => input::cannot_write(Path::new("stdout"), &error).into(),
        Err(Failure::Input(diagnostic)) => diagnostic,
    };
    report(look, &diagnostic.full(look.lang, look.charset()));
    Ending::BadInput
}
