//! The commands and flags.

use std::ffi::OsStr;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgMatches, Args, ColorChoice, FromArgMatches, Parser, Subcommand};
use encoding_rs::Encoding;
use parsewalk::budget::{Budget, Limit};
use parsewalk::language::Comparison;
use parsewalk::lr;
use parsewalk::notation::Notation;
use parsewalk::transform::Step;

use crate::report::diagnostics::notation_name;
use crate::report::limits::describe;
use crate::report::methods::Method;
use crate::report::names::EndMarker;
use crate::report::subject::Format;
use crate::report::text::{Text, grouped};
use crate::report::transforms::{step_name, step_summary};
use crate::report::words::{Language, Textbook};
use crate::tui::Tab;

const USAGE: &str = "parsewalk [FILE] [OPTIONS]       open the full-screen app
       parsewalk <COMMAND> [ARGUMENTS]  print one result";
const FILE_HELP: &str = "The grammar: a path, - for standard input, or example:NAME";

pub const EXAMPLES: [(&str, &str); 4] = [
    ("parsewalk example:dangling-else", "open an example in the app"),
    ("parsewalk table example:expr -m slr1", "print ACTION and GOTO"),
    ("parsewalk parse example:expr 'id + id'", "trace a parse"),
    ("parsewalk transform example:expr ll1", "rewrite a grammar for LL(1)"),
];
pub const STATUSES: [&str; 4] =
    ["done", "the answer is no", "bad usage or an unreadable grammar", "a limit was reached"];

fn after_help() -> String {
    let examples = EXAMPLES.map(|(line, purpose)| format!("  {line:40}{purpose}\n")).concat();
    let statuses: String =
        STATUSES.iter().enumerate().map(|(code, meaning)| format!("\n  {code}  {meaning}")).collect();
    format!("Examples:\n{examples}\nExit status:{statuses}")
}

/// Learn how parsers work: transforms, FIRST and FOLLOW, LL(1) and LR tables, and a parse to step through.
#[derive(Debug, Parser)]
#[command(name = "parsewalk", bin_name = "parsewalk", version, override_usage = USAGE, after_help = after_help())]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub app: AppArguments,
    #[command(flatten, next_help_heading = "Options of every command")]
    pub common: Common,
}

#[derive(Debug, Default, PartialEq, Args)]
pub struct AppArguments {
    /// The grammar to open in the app: a path, - for standard input, or example:NAME
    pub file: Option<PathBuf>,
    /// The tab to open on
    #[arg(long)]
    pub tab: Option<Tab>,
    /// The method of the LR Items and Parse tabs
    #[arg(short, long, value_name = "M", value_parser = any_method())]
    pub method: Option<Method>,
    /// The input of the Parse tab
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub input: Option<String>,
}

#[derive(Debug, Args)]
pub struct Common {
    /// How to write the result
    #[arg(long, global = true, default_value = "text")]
    pub format: Format,
    /// Make a doubtful guess of the reader an error
    #[arg(long, global = true)]
    pub strict: bool,
    /// Read the grammar in this notation
    #[arg(long, global = true, value_parser = one_of(Notation::ALL, |notation| notation_name(notation).into()))]
    pub notation: Option<Notation>,
    /// The start symbol
    #[arg(long, global = true, value_name = "NAME")]
    pub start: Option<String>,
    /// The encoding of the grammar's file, such as gbk or windows-1252
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// The language of the messages
    #[arg(long, global = true, value_parser = PossibleValuesParser::new(Language::all().map(Language::code)).try_map(Language::try_from))]
    pub lang: Option<Language>,
    /// The textbook whose layout to follow
    #[arg(long, global = true)]
    pub style: Option<Textbook>,
    /// The end marker to show: $ or #
    #[arg(long, global = true, value_name = "SIGN", value_parser = |sign: &str| EndMarker::try_from(sign.to_owned()))]
    pub end_marker: Option<EndMarker>,
    /// Use ASCII for boxes, arrows, dots and epsilon
    #[arg(long, global = true)]
    pub ascii: bool,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// The grammar as it was read
    Show {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
    },
    /// The classes that the grammar belongs to, and what is wrong with it
    Check {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// Only this class; then exit with 1 if conflicts are left
        #[arg(short, long, value_name = "M", value_parser = table_method())]
        method: Option<Method>,
    },
    /// The grammar after some steps, printed so that it reads back
    Transform {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// The steps, taken in this order
        #[arg(required = true, value_name = "STEP", value_parser = one_of(Step::ALL, step))]
        steps: Vec<Step>,
        /// Also show every move
        #[arg(long)]
        explain: bool,
        /// The nonterminals to take first when removing left recursion
        #[arg(long, value_name = "A,B", value_delimiter = ',')]
        order: Vec<String>,
    },
    /// Nullable, FIRST, FOLLOW and SELECT
    Sets {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
    },
    /// The LL(1) table, or ACTION and GOTO
    Table {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// The method
        #[arg(short, long, value_name = "M", value_parser = table_method())]
        method: Method,
    },
    /// The canonical collection of item sets
    Items {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// The method
        #[arg(short, long, value_name = "M", value_parser = lr_method())]
        method: lr::Method,
        /// Draw the whole automaton instead of listing its states
        #[arg(long)]
        map: bool,
    },
    /// The trace, tree and derivation of an input
    Parse(ParseArguments),
    /// Each conflict, with example sentences and their trees
    Conflicts {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// The method
        #[arg(short, long, value_name = "M", value_parser = table_method())]
        method: Method,
    },
    /// The shortest sentences
    Sentences {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// How many
        #[arg(short = 'n', long, value_name = "N", default_value = "10")]
        count: usize,
    },
    /// The shortest sentence that only one of two grammars derives
    Compare {
        #[arg(value_name = "FILE", help = FILE_HELP)]
        first: PathBuf,
        /// The other grammar
        #[arg(value_name = "FILE")]
        second: PathBuf,
        /// The longest sentences to check
        #[arg(long, value_name = "N", default_value_t = Comparison::DEFAULT_LENGTH)]
        length: usize,
    },
    /// The whole worked solution, to hand in
    Report {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        /// An input to parse; without any, those of the workbook
        #[arg(long = "input", value_name = "TEXT", allow_hyphen_values = true)]
        inputs: Vec<String>,
        /// Only this method's sections; without it, LL(1) and the weakest LR method from slr1 on that fits
        #[arg(short, long, value_name = "M", value_parser = table_method())]
        method: Option<Method>,
    },
    /// A fresh grammar of a class, to practise on
    Exercise {
        /// ll1, or the weakest LR method that fits
        #[arg(long, value_name = "M", value_parser = table_method())]
        class: Method,
        /// The same seed always gives the same grammar
        #[arg(long, value_name = "N")]
        seed: Option<u64>,
    },
    /// The built-in examples
    Examples,
    /// A completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// The manual page, in roff
    Man,
}

#[derive(Debug, Args)]
pub struct ParseArguments {
    #[arg(help = FILE_HELP)]
    pub file: PathBuf,
    /// The text to parse; without it, standard input
    #[arg(allow_hyphen_values = true)]
    pub input: Option<String>,
    /// Take the input from a file
    #[arg(long, value_name = "PATH", conflicts_with = "input")]
    pub input_file: Option<PathBuf>,
    /// The method; without it, the first that fits
    #[arg(short, long, value_name = "M", value_parser = any_method())]
    pub method: Option<Method>,
    /// Go on after an error
    #[arg(long)]
    pub recover: bool,
    /// Only the verdict
    #[arg(short, long)]
    pub quiet: bool,
    /// Which tree of an ambiguous input Earley shows
    #[arg(long, value_name = "N", default_value = "1")]
    pub tree: std::num::NonZeroUsize,
}

fn one_of<T: Copy + Send + Sync>(all: &'static [T], name: fn(T) -> PossibleValue) -> impl TypedValueParser<Value = T> {
    let find = move |given: String| all.iter().copied().find(|&one| name(one).matches(&given, false)).ok_or("unknown");
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(find)
}

fn step(step: Step) -> PossibleValue {
    PossibleValue::new(step_name(step)).help(step_summary(step).to_string())
}

/// Takes every spelling of the methods that it is given a value for, and lists them in help and completions.
#[derive(Clone)]
struct Methods<T>(fn(Method) -> Option<T>);

impl<T> Methods<T> {
    fn keys(&self) -> Vec<String> {
        Method::ALL.into_iter().filter(|&method| self.0(method).is_some()).map(Method::key).collect()
    }
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Methods<T> {
    type Value = T;

    fn parse_ref(&self, command: &clap::Command, arg: Option<&Arg>, value: &OsStr) -> Result<T, clap::Error> {
        let (take, fault) = (self.0, format!("the methods here are {}", self.keys().join(", ")));
        (move |name: &str| Method::parse(name).and_then(take).ok_or_else(|| fault.clone()))
            .parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.keys().into_iter().map(PossibleValue::new)))
    }
}

fn any_method() -> Methods<Method> {
    Methods(Some)
}

fn table_method() -> Methods<Method> {
    Methods(|method| Method::CLASSES.contains(&method).then_some(method))
}

fn lr_method() -> Methods<lr::Method> {
    Methods(|method| if let Method::Lr(method) = method { Some(method) } else { None })
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("try utf-8, utf-16, gbk, big5, shift_jis or windows-1252")
}

/// A `--max-…` flag for each limit, made from the list that also words the messages.
#[derive(Debug, Default)]
pub struct Limits(pub Budget);

impl Args for Limits {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(Limit::ALL.iter().map(|&limit| {
            let (flag, counted) = describe(limit);
            let help = format!("The most {} [default: {}]", Text::from(counted), grouped(limit.default_max()));
            let argument =
                Arg::new(flag).long(flag).global(true).value_name("N").value_parser(clap::value_parser!(usize));
            argument.help(help).help_heading("Limits")
        }))
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Limits {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let raise = |budget: Budget, &limit| match matches.get_one(describe(limit).0) {
            Some(&max) => budget.with(limit, max),
            None => budget,
        };
        Ok(Self(Limit::ALL.iter().fold(Budget::default(), raise)))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|limits| *self = limits)
    }
}
