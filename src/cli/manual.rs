//! The manual page: one page, with every command's flags.

use std::io::{self, Write};

use clap::{Arg, CommandFactory};
use clap_mangen::Man;

use super::args::{Arguments, EXAMPLES, STATUSES};

const OPENING: &str = r".SH SYNOPSIS
\fBparsewalk\fR [\fIFILE\fR] [\fIOPTIONS\fR]
.br
\fBparsewalk\fR \fICOMMAND\fR [\fIARGUMENTS\fR]
.SH DESCRIPTION
Without a command, the full-screen app opens, with the cursor in its Editor.
Press Esc to stop typing, then 1 to 6 for the tabs, ? for help and q to quit.
With a command, one result is printed.
";

const CLOSING: &str = r".SH ENVIRONMENT
.TP
.BR LC_ALL , \ LC_CTYPE , \ LANG , \ TERM
Signs are ASCII unless the locale is UTF\-8, and always on a VT100 or the Linux console.
.TP
.B NO_COLOR
If it is not empty, there is no colour.
.TP
.BR XDG_CONFIG_HOME , \ XDG_STATE_HOME
They take the place of ~/.config and ~/.local/state.
.SH FILES
.TP
.I ~/.config/parsewalk/settings.ron
Keys, colours and the end marker.
.TP
.I ~/.local/state/parsewalk/recovery
Unsaved text, which the next start offers back.
";

pub fn write(out: &mut dyn Write) -> io::Result<()> {
    let program = Arguments::command();
    let page = Man::new(program.clone().mut_args(with_values_inline));
    page.render_title(out)?;
    page.render_name_section(out)?;
    out.write_all(OPENING.as_bytes())?;
    page.render_options_section(out)?;
    writeln!(out, ".SH COMMANDS")?;
    for command in program.get_subcommands() {
        writeln!(out, ".SS {}", command.get_name())?;
        let name = format!("parsewalk {}", command.get_name());
        let command = command.clone().bin_name(name).disable_help_flag(true).mut_args(with_values_inline);
        let usage = command.clone().render_usage().to_string();
        writeln!(out, ".B {}", usage.trim_start_matches("Usage: ").replace('-', r"\-"))?;
        let (page, mut sections) = (Man::new(command), Vec::new());
        page.render_description_section(&mut sections)?;
        page.render_options_section(&mut sections)?;
        for line in String::from_utf8_lossy(&sections).lines() {
            writeln!(out, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
        }
    }
    writeln!(out, ".SH EXAMPLES")?;
    for (line, purpose) in EXAMPLES {
        writeln!(out, ".TP\n.B {}\n{purpose}", line.replace('-', r"\-").replace('\'', r"\(aq"))?;
    }
    writeln!(out, ".SH EXIT STATUS")?;
    for (code, meaning) in STATUSES.iter().enumerate() {
        writeln!(out, ".TP\n.B {code}\n{meaning}")?;
    }
    out.write_all(CLOSING.as_bytes())
}

/// Bare values go into the sentence; as a list, each would take two lines.
fn with_values_inline(arg: Arg) -> Arg {
    let values = arg.get_possible_values();
    if !arg.get_action().takes_values() || values.is_empty() || values.iter().any(|value| value.get_help().is_some()) {
        return arg;
    }
    let names: Vec<&str> = values.iter().map(|value| value.get_name()).collect();
    let help = format!("{} ({})", arg.get_help().cloned().unwrap_or_default(), names.join(", "));
    arg.help(help).hide_possible_values(true)
}
