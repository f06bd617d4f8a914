//! `completions` and `man`, which are made from the commands' own declarations.

use std::io::{self, Write};

use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use super::args;
use super::call::Call;
use super::outcome::Outcome;

pub(super) fn completions(call: &mut Call) -> Outcome {
    let shell: Shell = call.required("shell");
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut args::command(call.style.look.lang), "bitslate", &mut script);
    call.write(|out| out.write_all(&script))
}

/// One page: the program, then a section for each command and each codec.
pub(super) fn manual(call: &mut Call) -> Outcome {
    let program = args::command(call.style.look.lang);
    call.write(|out| {
        Man::new(program.clone()).render(out)?;
        for command in program.get_subcommands() {
            write_section(out, command.get_name(), command)?;
            for codec in command.get_subcommands() {
                write_section(out, &format!("{} {}", command.get_name(), codec.get_name()), codec)?;
            }
        }
        Ok(())
    })
}

fn write_section(out: &mut dyn Write, name: &str, command: &Command) -> io::Result<()> {
    writeln!(out, ".SH \"bitslate {name}\"")?;
    let page = Man::new(command.clone());
    let mut section = Vec::new();
    page.render_description_section(&mut section)?;
    page.render_options_section(&mut section)?;
    for line in String::from_utf8_lossy(&section).lines() {
        // Its own headings would stand level with ours.
        if !line.starts_with(".SH") {
            writeln!(out, "{line}")?;
        }
    }
    Ok(())
}
