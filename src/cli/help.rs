//! `--help` in the user's language. clap's own words are only English, so ours take their place.

use clap::{Arg, ArgAction, Command, CommandFactory};

use super::args::Arguments;
use crate::report::doc::Align;
use crate::report::layout::{pad, spaces, width};
use crate::report::text::Text;
use crate::report::words::{Phrase, msg};

pub const EXAMPLES: [(&str, Phrase); 4] = [
    (
        "parsewalk example:dangling-else",
        Phrase("help-example-app"),
    ),
    (
        "parsewalk table example:expr -m slr1",
        Phrase("help-example-table"),
    ),
    (
        "parsewalk parse example:expr 'id + id'",
        Phrase("help-example-parse"),
    ),
    (
        "parsewalk transform example:expr ll1",
        Phrase("help-example-transform"),
    ),
];
pub const STATUSES: [Phrase; 4] = [
    Phrase("help-status-done"),
    Phrase("help-status-no"),
    Phrase("help-status-unusable"),
    Phrase("help-status-limit"),
];

/// The two ways to call the program. The second lines up under the first, which follows the
/// heading.
pub fn usage() -> String {
    let indent = spaces(width(&msg!("help-heading-usage")) + ": ".len());
    let (app, command) = (msg!("help-usage-app"), msg!("help-usage-command"));
    format!(
        "parsewalk [FILE] [OPTIONS]       {app}\n{indent}parsewalk <COMMAND> [ARGUMENTS]  {command}"
    )
}

/// The examples and the exit statuses.
pub fn closing() -> String {
    let examples = EXAMPLES
        .map(|(line, purpose)| format!("  {line:40}{}\n", Text::from(purpose)))
        .concat();
    let status = |(code, meaning)| format!("\n  {code}  {}", Text::from(meaning));
    let statuses: String = STATUSES.into_iter().enumerate().map(status).collect();
    format!(
        "{}:\n{examples}\n{}:{statuses}",
        msg!("help-heading-examples"),
        msg!("help-heading-statuses")
    )
}

/// The program, with all of its help worded.
pub fn program() -> Command {
    let mut program = Arguments::command();
    // This adds `--help`, `--version` and the command `help`, which need words too.
    program.build();
    worded(program)
}

fn worded(command: Command) -> Command {
    let (bold, usage) = (
        *command.get_styles().get_usage(),
        msg!("help-heading-usage"),
    );
    let template = format!(
        "{{about-with-newline}}\n{bold}{usage}:{bold:#} {{usage}}\n\n{{all-args}}{{after-help}}"
    );
    let command = if command.get_name() == "help" {
        command.about(Phrase("help-command-help"))
    } else {
        command
    };
    command
        .help_template(template)
        .subcommand_help_heading(msg!("help-heading-commands").to_string())
        .mut_args(|arg| with_values(with_heading(arg)))
        .mut_subcommands(worded)
}

fn with_heading(arg: Arg) -> Arg {
    let (heading, arg) = match arg.get_action() {
        ArgAction::Help => (
            msg!("help-heading-common"),
            arg.help(Phrase("help-flag-help")).long_help(None),
        ),
        ArgAction::Version => (
            msg!("help-heading-options"),
            arg.help(Phrase("help-flag-version")),
        ),
        _ if arg.get_help_heading().is_some() => return arg,
        _ if arg.is_positional() => (msg!("help-heading-arguments"), arg),
        _ => (msg!("help-heading-options"), arg),
    };
    arg.help_heading(heading.to_string())
}

/// Puts an argument's default and possible values into its help.
pub fn with_values(arg: Arg) -> Arg {
    if !arg.get_action().takes_values() {
        return arg;
    }
    let mut help = Text::from(arg.get_help().map(ToString::to_string).unwrap_or_default());
    if let [value] = arg.get_default_values() {
        help = msg!(
            "help-with-default",
            help,
            value = value.to_string_lossy().into_owned()
        );
    }
    let values = arg.get_possible_values();
    let names = || {
        values
            .iter()
            .map(|value| Text::from(value.get_name().to_owned()))
    };
    let widest = names().map(|name| width(&name)).max().unwrap_or(0);
    let explained = names().zip(&values).filter_map(|(name, value)| {
        Some(format!(
            "\n- {}  {}",
            pad(name, widest, Align::Left),
            value.get_help()?
        ))
    });
    let explained: String = explained.collect();
    let arg = if explained.is_empty() {
        arg
    } else {
        arg.long_help(format!("{help}\n{explained}"))
    };
    if !values.is_empty() {
        // clap breaks a line only at a space, so the commas are the same in every language.
        help = msg!("help-with-values", help, values = Text::join(names(), ", "));
    }
    arg.help(help.to_string())
        .hide_default_value(true)
        .hide_possible_values(true)
}
