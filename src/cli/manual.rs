//! The manual page: one page, with every command's flags.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_mangen::Man;

use super::args::Arguments;
use super::help::{self, EXAMPLES, STATUSES};
use crate::report::text::Text;
use crate::report::words::{Phrase, msg};

const SYNOPSIS: &str = r"\fBparsewalk\fR [\fIFILE\fR] [\fIOPTIONS\fR]
.br
\fBparsewalk\fR \fICOMMAND\fR [\fIARGUMENTS\fR]";

const VARIABLES: [(&str, Phrase); 3] = [
    (
        r".BR LC_ALL , \ LC_CTYPE , \ LANG , \ TERM",
        Phrase("manual-locale"),
    ),
    (".B NO_COLOR", Phrase("manual-no-color")),
    (
        r".BR XDG_CONFIG_HOME , \ XDG_STATE_HOME",
        Phrase("manual-folders"),
    ),
];

const FILES: [(&str, Phrase); 2] = [
    (
        ".I ~/.config/parsewalk/settings.ron",
        Phrase("manual-settings"),
    ),
    (
        ".I ~/.local/state/parsewalk/recovery",
        Phrase("manual-recovery"),
    ),
];

pub fn write(out: &mut dyn Write) -> io::Result<()> {
    let page = Man::new(help::program());
    page.render_title(out)?;
    section(out, msg!("manual-heading-name"))?;
    writeln!(out, r"parsewalk \- {}", escaped(msg!("help-about")))?;
    section(out, msg!("manual-heading-synopsis"))?;
    writeln!(out, "{SYNOPSIS}")?;
    section(out, msg!("manual-heading-description"))?;
    writeln!(out, "{}", escaped(msg!("manual-description")))?;
    page.render_options_section(out)?;
    section(out, msg!("help-heading-commands"))?;
    Arguments::command()
        .get_subcommands()
        .try_for_each(|each| command(out, each))?;
    let examples = EXAMPLES.map(|(line, purpose)| (format!(".B {}", escaped(line)), purpose));
    list(out, msg!("help-heading-examples"), examples)?;
    let statuses = STATUSES
        .into_iter()
        .enumerate()
        .map(|(code, meaning)| (format!(".B {code}"), meaning));
    list(out, msg!("help-heading-statuses"), statuses)?;
    list(out, msg!("manual-heading-environment"), VARIABLES)?;
    list(out, msg!("manual-heading-files"), FILES)
}

fn command(out: &mut dyn Write, command: &clap::Command) -> io::Result<()> {
    writeln!(out, ".SS {}", command.get_name())?;
    let name = format!("parsewalk {}", command.get_name());
    let command = command
        .clone()
        .bin_name(name)
        .disable_help_flag(true)
        .mut_args(help::with_values);
    let usage = command.clone().render_usage().to_string();
    writeln!(
        out,
        ".B {}",
        escaped(usage.trim_start_matches("Usage: ").to_owned())
    )?;
    let (page, mut sections) = (Man::new(command), Vec::new());
    page.render_description_section(&mut sections)?;
    page.render_options_section(&mut sections)?;
    String::from_utf8_lossy(&sections)
        .lines()
        .try_for_each(|line| match line {
            _ if line.starts_with(".SH") => writeln!(out, ".PP"),
            // roff would join the lines of a list of values.
            _ if line.starts_with(r"\- ") => writeln!(out, ".br\n{line}"),
            _ => writeln!(out, "{line}"),
        })
}

fn section(out: &mut dyn Write, title: Text) -> io::Result<()> {
    writeln!(out, ".SH {}", title.to_string().to_uppercase())
}

/// A section of terms in roff, each with its meaning.
fn list(
    out: &mut dyn Write,
    title: Text,
    entries: impl IntoIterator<Item = (impl std::fmt::Display, Phrase)>,
) -> io::Result<()> {
    section(out, title)?;
    entries
        .into_iter()
        .try_for_each(|(term, meaning)| writeln!(out, ".TP\n{term}\n{}", escaped(meaning)))
}

fn escaped(words: impl Into<Text>) -> String {
    words
        .into()
        .to_string()
        .replace('-', r"\-")
        .replace('\'', r"\(aq")
}
