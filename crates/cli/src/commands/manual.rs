//! Files for the shell and for `man`, made from the command line's grammar.

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

use crate::args::{Args, EXAMPLES};
use crate::failure::Failure;

/// `lastx completions`
pub(crate) fn completions(shell: Shell, out: &mut dyn Write) -> Result<(), Failure> {
    // The generator panics if a write fails, so it is given one that cannot.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Args::command(), "lastx", &mut script);
    Ok(out.write_all(&script)?)
}

/// `lastx man`
pub(crate) fn man(out: &mut dyn Write) -> Result<(), Failure> {
    let mut command = Args::command().disable_help_subcommand(true);
    command.build();
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    page.render_synopsis_section(out)?;
    page.render_options_section(out)?;

    let mut roff = Roff::new();
    roff.control("SH", ["COMMANDS"]);
    for subcommand in command.get_subcommands_mut() {
        let usage = subcommand.render_usage().to_string();
        let about = subcommand.get_about().map_or_default(ToString::to_string);
        roff.control("TP", []).text([roman(usage.trim_start_matches("Usage: "))]);
        roff.text([roman(about)]);
    }
    roff.control("SH", ["EXAMPLES"]).control("nf", []);
    for example in EXAMPLES.trim().lines() {
        roff.text([roman(example.trim())]);
    }
    roff.control("fi", []).to_writer(out)?;
    page.render_extra_section(out)?;
    Ok(page.render_version_section(out)?)
}
