//! The commands and their flags. Those of `run` come from the codecs' own declarations.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, Command, ValueHint, value_parser};

use super::{figure, locale, mark};
use crate::codec::{self, CODECS};
use crate::exam::{Shares, points_text};
use crate::export::Format;
use crate::lang::{Joint, Lang, Text, commands as say, common, handout, sweeps};
use crate::problem::{Codec, Key, Kind};

const WHEN: [&str; 3] = ["auto", "always", "never"];
const PLAN_EXAMPLE: &str = r#"

  title = "Mid-term"

  [[item]]
  codec = "huffman"
  level = 2
  points = 6

  [[item]]
  exercise = "further/lzss"
  points = 4"#;

/// The language, which help and errors need before the arguments are parsed; and the arguments, with a codec's name
/// and `--color WHEN` in the forms that the parser takes.
pub(super) fn prepare(mut arguments: Vec<OsString>) -> (Vec<OsString>, Lang) {
    let mut lang = locale::language();
    let mut has_codec = false;
    let mut index = 1;
    while index < arguments.len() {
        let this = word_at(&arguments, index);
        let next = word_at(&arguments, index + 1);
        if let Some(code) = this.strip_prefix("--lang=") {
            lang = locale::spoken(code).unwrap_or(Lang::En);
        } else if this == "--lang" {
            lang = locale::spoken(&next).unwrap_or(Lang::En);
        } else if this == "--color" && WHEN.contains(&next.as_str()) {
            arguments.splice(index..index + 2, [format!("--color={next}").into()]);
        } else if (this == "run" || this == "drill")
            && !has_codec
            && let Ok(codec) = codec::named(&next)
        {
            arguments[index + 1] = codec.name.into();
            has_codec = true;
        }
        index += 1;
    }
    (arguments, lang)
}

/// Empty past the end, and for an argument that is not Unicode.
fn word_at(arguments: &[OsString], index: usize) -> String {
    arguments.get(index).and_then(|word| word.to_str()).unwrap_or_default().to_owned()
}

/// Takes any name, and offers the codecs to a shell's completion.
#[derive(Clone)]
struct CodecOrFile;

impl TypedValueParser for CodecOrFile {
    type Value = PathBuf;

    fn parse_ref(&self, _: &Command, _: Option<&Arg>, value: &OsStr) -> Result<PathBuf, clap::Error> {
        Ok(value.into())
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(CODECS.iter().map(|codec| PossibleValue::new(codec.name))))
    }
}

struct Builder(Lang);

impl Builder {
    fn flag(&self, name: &'static str, help: Text) -> Arg {
        Arg::new(name).long(name).help(help.to_string(self.0)).help_heading(say::options().to_string(self.0))
    }

    fn switch(&self, name: &'static str, help: Text) -> Arg {
        self.flag(name, help).action(ArgAction::SetTrue)
    }

    fn choice(&self, name: &'static str, values: &[&'static str], help: Text) -> Arg {
        self.flag(name, help)
            .value_parser(PossibleValuesParser::new(values))
            .value_name(values.join("|"))
            .hide_possible_values(true)
            .ignore_case(true)
    }

    fn path(&self, name: &'static str, placeholder: &'static str, help: Text) -> Arg {
        let arg =
            Arg::new(name).value_name(placeholder).value_parser(value_parser!(PathBuf)).value_hint(ValueHint::AnyPath);
        arg.help(help.to_string(self.0)).help_heading(say::arguments().to_string(self.0))
    }

    fn out(&self, help: Text) -> Arg {
        self.flag("out", help).value_name("DIR").value_parser(value_parser!(PathBuf)).value_hint(ValueHint::DirPath)
    }

    fn command(&self, name: &'static str, about: Text) -> Command {
        let template = format!(
            "{{about-with-newline}}\n{}{{usage}}\n\n{{all-args}}{{after-help}}",
            common::labelled(say::usage(), Text::Empty).to_string(self.0)
        );
        let command = Command::new(name).about(about.to_string(self.0)).help_template(template).max_term_width(100);
        command
            .disable_help_flag(true)
            .disable_help_subcommand(true)
            .args_override_self(true)
            .subcommand_help_heading(say::commands().to_string(self.0))
    }

    fn steps(&self) -> Arg {
        self.choice("steps", &["brief", "key", "all", "none"], say::steps())
    }

    fn hints(&self) -> Arg {
        self.switch("hints", say::hints()).requires("questions")
    }

    fn showing(&self) -> [Arg; 4] {
        let result =
            self.flag("result", say::result()).value_name("NAME").action(ArgAction::Append).conflicts_with("questions");
        [result, self.steps(), self.switch("questions", say::questions()), self.hints()]
    }

    fn set(&self) -> Arg {
        self.flag("set", say::set()).value_name("[N:]KEY=VALUE").action(ArgAction::Append)
    }

    fn letterhead(&self) -> [Arg; 4] {
        let flags =
            [("title", say::title()), ("course", say::course()), ("date", say::date()), ("header", say::header())];
        flags.map(|(name, help)| self.flag(name, help).value_name("TEXT"))
    }

    fn which_figure(&self) -> [Arg; 2] {
        [
            self.flag("step", say::step()).value_name("N").allow_hyphen_values(true),
            self.flag("pane", say::pane()).value_name("NAME"),
        ]
    }

    fn answer(&self) -> Arg {
        self.flag("answer", say::answer()).value_name("ASK=VALUE").action(ArgAction::Append).allow_hyphen_values(true)
    }

    fn sweep(&self, codec: &Codec) -> Arg {
        let mut usual_keys: Vec<&str> = codec.sweeps.iter().map(|usual| usual.key.name).collect();
        usual_keys.dedup();
        let listed = Text::List(usual_keys.iter().copied().map(Text::code).collect(), Joint::And);
        let help = sweeps::flag().then_if(!usual_keys.is_empty(), || sweeps::flag_usual(listed));
        self.flag("sweep", help)
            .value_name("KEY=VALUES")
            .action(ArgAction::Append)
            .conflicts_with_all(["answer", "open", "questions", "step"])
            .hide(!codec.keys.iter().any(|key| key.integers().is_some()))
    }

    fn key(&self, key: &Key) -> Arg {
        let mut help = (key.help)();
        if let Some(value) = key.default()
            && !matches!(key.kind, Kind::Switch)
        {
            help = help.then(say::default(Text::code(value)));
        }
        let mut arg = self.flag(key.name, help).help_heading(say::keys().to_string(self.0));
        arg = arg.long(key.flag()).value_name(key.placeholder()).action(ArgAction::Append);
        if key.name.contains('_') {
            arg = arg.alias(key.name);
        }
        match key.kind {
            Kind::Switch => arg.num_args(0..=1).default_missing_value("true"),
            _ if key.names_a_file() => {
                arg.value_parser(value_parser!(OsString)).value_hint(ValueHint::FilePath).allow_hyphen_values(true)
            }
            _ => arg.allow_hyphen_values(true),
        }
    }

    fn codec(&self, codec: &Codec) -> Command {
        let results = common::labelled(
            handout::results(),
            Text::List(codec.outputs.iter().map(|output| Text::code(output.name)).collect(), Joint::Comma),
        );
        let example = common::labelled(say::example(), Text::code(codec.example_command()));
        self.command(codec.name, (codec.about)())
            .after_help(format!("{}\n\n{}", results.to_string(self.0), example.to_string(self.0)))
            .args(codec.keys.iter().map(|key| self.key(key)))
            .args(self.showing())
            .arg(self.sweep(codec))
            .arg(self.switch("figure", say::figure_flag()).conflicts_with_all([
                "answer",
                "open",
                "questions",
                "result",
            ]))
            .args(self.which_figure())
            .args([self.answer().conflicts_with_all(["result", "open"]), self.switch("open", say::open_flag())])
    }

    fn commands(&self) -> Vec<Command> {
        let one = || self.path("target", "ID|FILE", say::one_target()).required(true);
        let many = |placeholder| self.path("target", placeholder, say::many_targets());
        let number = |name, help| self.flag(name, help).value_name("N").allow_hyphen_values(true);
        let usual = Shares::default();
        let share = |name, help: Text, usual| {
            self.flag(name, help.then(say::default(points_text(usual)))).value_name("SHARE").allow_hyphen_values(true)
        };
        let codec = Arg::new("codec")
            .value_name("CODEC|ID|FILE")
            .value_parser(CodecOrFile)
            .value_hint(ValueHint::FilePath)
            .hide_possible_values(true);
        let shell = Arg::new("shell")
            .value_name("bash|zsh|fish|elvish|powershell")
            .value_parser(value_parser!(clap_complete::Shell))
            .hide_possible_values(true);
        let positional = |arg: Arg, help: Text| {
            arg.required(true).help(help.to_string(self.0)).help_heading(say::arguments().to_string(self.0))
        };
        let run = self
            .command("run", say::run())
            .subcommand_value_name("CODEC")
            .subcommand_help_heading("Codecs")
            .arg_required_else_help(true);
        vec![
            self.command("open", say::open()).args([many("ID|FILE|DIR"), self.set()]),
            self.command("list", say::list()).arg(many("DIR")),
            self.command("explain", say::explain())
                .arg(self.path("subject", "CODEC|TERM|ID|FILE", say::subject()).num_args(0..)),
            self.command("solve", say::solve()).args([one(), self.set()]).args(self.showing()).args(self.letterhead()),
            run.subcommand_required(true).subcommands(CODECS.iter().map(|codec| self.codec(codec))),
            self.command("check", say::check()).args([
                one(),
                self.path("answers", "ANSWERS.toml", say::answers()),
                self.answer(),
                self.set(),
                number("part", say::part()),
                self.switch("blank", say::blank()).conflicts_with_all(["answers", "answer"]),
            ]),
            self.command("export", say::export())
                .args([
                    many("ID|FILE|DIR").num_args(0..),
                    self.out(say::export_out()).required(true),
                    self.switch("questions", say::questions()),
                    self.hints(),
                    self.switch("check", say::check_flag()),
                    self.steps(),
                    self.set(),
                    self.flag("join", say::join()).value_name("NAME"),
                ])
                .args(self.letterhead()),
            self.command("figure", say::figure())
                .args([one(), number("part", say::figure_part()), self.set()])
                .args(self.which_figure()),
            self.command("copy", say::copy()).args([
                self.path("target", "ID|SHEET", say::copy_targets()).num_args(1..).required(true),
                self.out(say::drill_out()).required(true),
            ]),
            self.command("drill", say::drill()).args([
                positional(codec, say::codec()),
                number("seed", say::seed()),
                self.choice("level", &["1", "2", "3"], say::level()),
                number("copies", say::copies()),
                self.out(say::drill_out()),
            ]),
            self.command("exam", say::exam()).after_help(say::plan_example().to_string(self.0) + PLAN_EXAMPLE).args([
                self.path("plan", "PLAN.toml", say::plan()).required(true),
                self.flag("roster", say::roster())
                    .value_name("FILE")
                    .value_parser(value_parser!(PathBuf))
                    .value_hint(ValueHint::FilePath)
                    .required(true),
                self.out(say::exam_out()).required(true),
            ]),
            self.command("mark", say::mark()).args([
                self.path("target", "DIR|ID|FILE", say::mark_target()).required(true),
                self.path("answers", "ANSWERS_DIR", say::answers_folder()),
                self.out(say::feedback_out()),
                share("follows", say::follows_share(), &usual.follows),
                share("other-convention", say::other_convention_share(), &usual.other_convention),
                share("imprecise", say::imprecise_share(), &usual.imprecise),
            ]),
            self.command("lint", say::lint()).arg(many("FILE|DIR").num_args(0..)),
            self.command("compare", say::compare()).arg(self.path("target", "FILE", say::any_file()).required(true)),
            self.command("reset", say::reset()).args([
                self.path("target", "ID|FILE|DIR", say::reset_targets()).num_args(0..),
                self.switch("all", say::reset_all()),
            ]),
            self.command("completions", say::completions()).arg(positional(shell, say::shell())),
            self.command("man", say::man()),
        ]
    }
}

pub(crate) fn command(lang: Lang) -> Command {
    let builder = Builder(lang);
    let common = [
        builder.choice(
            "format",
            &[&Format::ALL.map(Format::name)[..], &figure::FORMATS, &[mark::CSV]].concat(),
            say::format(),
        ),
        builder.choice("lang", &Lang::ALL.map(Lang::code), say::lang()),
        builder.switch("ascii", say::ascii()),
        builder
            .choice("color", &WHEN, say::color())
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("always"),
        builder.flag("help", say::help()).short('h').action(ArgAction::Help),
    ];
    builder
        .command("bitslate", say::about())
        .bin_name("bitslate")
        .version(env!("CARGO_PKG_VERSION"))
        .disable_version_flag(true)
        .args(common.map(|arg| arg.global(true).display_order(900)))
        .arg(builder.flag("version", say::version()).short('V').action(ArgAction::Version).display_order(901))
        .after_help(say::exit_statuses().to_string(lang))
        .subcommands(builder.commands())
}
