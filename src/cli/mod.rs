//! Arguments in; output and an exit status out.

mod args;
mod check;
mod course;
mod locale;
mod solve;
mod usage;
mod waiting;

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use clap::ArgMatches;

use crate::draw::Look;
use crate::exercise::{Diagnostic, Exercise, Target};
use crate::export::{Detail, Format, Style};
use crate::lang::{Lang, commands as say, input};
use crate::problem::Fault;
use crate::tui;

/// How a command that did its work ends.
#[derive(Clone, Copy)]
enum Ending {
    Done = 0,
    /// An answer is not right, or output is stale.
    NotRight = 1,
    /// The faults have been reported.
    BadInput = 2,
}

enum Failure {
    Input(Diagnostic),
    Output(io::Error),
}

impl<T: Into<Diagnostic>> From<T> for Failure {
    fn from(fault: T) -> Self {
        Self::Input(fault.into())
    }
}

type Outcome = Result<Ending, Failure>;

/// What every command has: its arguments, how to write, and where.
struct Call<'a> {
    args: &'a ArgMatches,
    style: Style,
    out: &'a mut dyn Write,
}

impl Call<'_> {
    fn value<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Option<T> {
        self.args.try_get_one::<T>(name).ok().flatten().cloned()
    }

    fn values<T: Clone + Send + Sync + 'static>(&self, name: &str) -> Vec<T> {
        self.args.try_get_many::<T>(name).ok().flatten().into_iter().flatten().cloned().collect()
    }

    fn flag(&self, name: &str) -> bool {
        self.value(name).unwrap_or(false)
    }

    /// A reader that has had enough is no error, and must not change how the command ends.
    fn write(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome {
        match write(self.out) {
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(Failure::Output(error)),
            _ => Ok(Ending::Done),
        }
    }

    fn say(&mut self, text: &crate::lang::Text) -> Outcome {
        let line = self.style.look.text(text);
        self.write(|out| writeln!(out, "{line}"))
    }

    fn target(&self, name: &Path) -> Result<Target, Fault> {
        let mut warnings = Vec::new();
        let target = Target::find(name, &mut warnings);
        warnings.iter().for_each(|passed_over| warn(self.style.look, passed_over));
        target
    }

    /// The targets named, or the whole course.
    fn targets(&self) -> Result<Vec<Target>, Failure> {
        let named =
            self.values::<PathBuf>("target").iter().map(|name| self.target(name)).collect::<Result<Vec<_>, _>>()?;
        Ok(if named.is_empty() { vec![Target::course()] } else { named })
    }

    fn exercise(&self) -> Result<Arc<Exercise>, Failure> {
        let name: PathBuf = self.value("target").unwrap_or_default();
        if name == Path::new("-") && self.value::<PathBuf>("answers").as_ref() == Some(&name) {
            return Err(say::input_twice().into());
        }
        match self.target(&name)? {
            Target::One(entry) => Ok(Arc::new(entry.load()?)),
            Target::Many(_) => Err(say::one_exercise(input::path(&name)).into()),
        }
    }

    fn open(&self, start: tui::Start) -> Outcome {
        if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
            return Err(say::no_terminal().into());
        }
        if is_dumb_terminal() {
            return Err(say::dumb_terminal().into());
        }
        let failure = tui::run(start, self.style.look, self.style.colour).map_err(Failure::Output)?;
        failure.map_or(Ok(Ending::Done), |message| Err(message.into()))
    }
}

/// An error or a warning. If that cannot be written either, nothing more can be done.
fn report(look: Look, message: &str) {
    let _ = writeln!(io::stderr(), "{}", look.signs(message));
}

fn warn(look: Look, doubt: &Diagnostic) {
    report(look, &look.text(&doubt.warning()));
}

fn is_dumb_terminal() -> bool {
    std::env::var_os("TERM").is_some_and(|term| term == "dumb")
}

fn style(args: &ArgMatches, lang: Lang, default: Format) -> Style {
    let chosen = |name: &str| args.try_get_one::<String>(name).ok().flatten().map(|value| value.to_lowercase());
    let is_terminal = io::stdout().is_terminal();
    let columns =
        is_terminal.then(crossterm::terminal::size).and_then(Result::ok).map(|(columns, _)| usize::from(columns));
    let unwanted = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) || is_dumb_terminal();
    let colour =
        chosen("color").filter(|when| when != "auto").map_or(is_terminal && !unwanted, |when| when == "always");
    crossterm::style::force_color_output(colour);
    Style {
        format: Format::ALL
            .into_iter()
            .find(|format| Some(format.name()) == chosen("format").as_deref())
            .unwrap_or(default),
        look: Look { lang, ascii: args.get_flag("ascii") },
        detail: match chosen("steps").as_deref() {
            _ if args.try_get_one("questions").ok().flatten() == Some(&true) => Detail::Questions,
            Some("all") => Detail::All,
            Some("none") => Detail::Results,
            _ => Detail::Key,
        },
        width: columns.filter(|&columns| columns >= 40).map_or(100, |columns| columns.min(140)),
        colour,
    }
}

fn dispatch(name: &str, call: &mut Call) -> Outcome {
    match name {
        "list" => course::list(call),
        "solve" => call.exercise().and_then(|exercise| solve::show(call, exercise)),
        "check" => call.exercise().and_then(|exercise| check::check(call, exercise)),
        "export" => course::export(call),
        "drill" => course::drill(call),
        "lint" => course::lint(call),
        "reset" => course::reset(call),
        "compare" => solve::compare(call),
        "completions" => usage::completions(call),
        "man" => usage::manual(call),
        _ => {
            let target = call.targets()?.swap_remove(0);
            if let Target::One(entry) = &target {
                entry.load()?;
            }
            call.open(tui::Start::Target(target))
        }
    }
}

pub(crate) fn main(arguments: Vec<OsString>) -> ExitCode {
    let (arguments, lang) = args::prepare(arguments);
    let began_on_terminal = io::stdout().is_terminal();
    let mut out = BufWriter::new(io::stdout());
    let (look, outcome) = match args::command(lang).try_get_matches_from(&arguments) {
        Ok(matches) => {
            let (name, own) = matches.subcommand().unwrap_or(("open", &matches));
            let (codec, args) = own.subcommand().unzip();
            let args = args.unwrap_or(own);
            let style = style(args, lang, if name == "export" { Format::Markdown } else { Format::Text });
            let mut call = Call { args, style, out: &mut out };
            (style.look, if let Some(codec) = codec { solve::run(&mut call, codec) } else { dispatch(name, &mut call) })
        }
        Err(error) => {
            let look = Look { lang, ascii: arguments.iter().any(|argument| argument == "--ascii") };
            (look, usage::explain(&error, &arguments, look, &mut out))
        }
    };
    // A reader that has had enough is no error, and nor is a terminal that was closed.
    let flushed = match out.flush() {
        Err(error) if error.kind() != ErrorKind::BrokenPipe && !began_on_terminal => Err(Failure::Output(error)),
        _ => Ok(()),
    };
    let diagnostic = match outcome.and_then(|ending| flushed.map(|()| ending)) {
        Ok(ending) => return ExitCode::from(ending as u8),
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => input::cannot_write(Path::new("stdout"), &error).into(),
        Err(Failure::Input(diagnostic)) => diagnostic,
    };
    report(look, &diagnostic.full(lang, look.charset()));
    ExitCode::from(Ending::BadInput as u8)
}
