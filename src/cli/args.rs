//! The commands and flags.

use std::ffi::OsStr;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, StyledStr, TypedValueParser};
use clap::{Arg, ArgMatches, Args, ColorChoice, FromArgMatches, Parser, Subcommand};
use encoding_rs::Encoding;
use parsewalk::budget::{Budget, Limit};
use parsewalk::language::Comparison;
use parsewalk::lr;
use parsewalk::notation::Notation;
use parsewalk::transform::Step;

use super::approach::{APP_TOPICS, Approach, Approaches, CLASS_TOPICS, PARSE_TOPICS};
use super::help;
use crate::report::diagnostics::notation_name;
use crate::report::limits::describe;
use crate::report::methods::Method;
use crate::report::names::EndMarker;
use crate::report::subject::Format;
use crate::report::text::{Text, grouped};
use crate::report::topics::descent::Code;
use crate::report::transforms::{step_name, step_summary};
use crate::report::words::{Language, Phrase, Textbook, msg, series};
use crate::tui::Tab;

impl From<Phrase> for StyledStr {
    fn from(phrase: Phrase) -> Self {
        Text::from(phrase).to_string().into()
    }
}

const FILE_HELP: Phrase = Phrase("help-file");

#[derive(Debug, Parser)]
#[command(name = "parsewalk", bin_name = "parsewalk", version, about = Phrase("help-about"))]
#[command(override_usage = help::usage(), after_help = help::closing())]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub app: AppArguments,
    #[command(flatten, next_help_heading = msg!("help-heading-common").to_string())]
    pub common: Common,
}

#[derive(Debug, Default, PartialEq, Args)]
pub struct AppArguments {
    #[arg(help = Phrase("help-app-file"))]
    pub file: Option<PathBuf>,
    #[arg(long, help = Phrase("help-app-tab"))]
    pub tab: Option<Tab>,
    #[arg(short, long, value_name = "M", value_parser = Approaches(any_method(), APP_TOPICS))]
    #[arg(help = Phrase("help-app-method"))]
    pub method: Option<Approach>,
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, help = Phrase("help-app-input"))]
    pub input: Option<String>,
}

#[derive(Debug, Args)]
pub struct Common {
    #[arg(long, global = true, default_value = "text", help = Phrase("help-format"))]
    pub format: Format,
    #[arg(long, global = true, help = Phrase("help-strict"))]
    pub strict: bool,
    #[arg(help = Phrase("help-notation"))]
    #[arg(long, global = true, value_parser = one_of(Notation::ALL, |notation| notation_name(notation).into()))]
    pub notation: Option<Notation>,
    #[arg(long, global = true, value_name = "NAME", help = Phrase("help-start"))]
    pub start: Option<String>,
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding, help = Phrase("help-encoding"))]
    pub encoding: Option<&'static Encoding>,
    #[arg(help = Phrase("help-lang"))]
    #[arg(long, global = true, value_parser = PossibleValuesParser::new(Language::all().map(Language::code)).try_map(Language::try_from))]
    pub lang: Option<Language>,
    #[arg(long, global = true, help = Phrase("help-style"))]
    pub style: Option<Textbook>,
    #[arg(help = Phrase("help-end-marker"))]
    #[arg(long, global = true, value_name = "SIGN", value_parser = |sign: &str| EndMarker::try_from(sign.to_owned()))]
    pub end_marker: Option<EndMarker>,
    #[arg(long, global = true, help = Phrase("help-ascii"))]
    pub ascii: bool,
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", help = Phrase("help-color"))]
    pub color: ColorChoice,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    #[command(about = Phrase("help-show"))]
    Show {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
    },
    #[command(about = Phrase("help-check"))]
    Check {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(short, long, value_name = "M", value_parser = Approaches(table_method(), CLASS_TOPICS))]
        #[arg(help = Phrase("help-check-method"))]
        method: Option<Approach>,
    },
    #[command(about = Phrase("help-transform"))]
    Transform {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(help = Phrase("help-transform-steps"))]
        #[arg(required = true, value_name = "STEP", value_parser = one_of(Step::ALL, step))]
        steps: Vec<Step>,
        #[arg(long, help = Phrase("help-transform-explain"))]
        explain: bool,
        #[arg(long, value_name = "A,B", value_delimiter = ',', help = Phrase("help-transform-order"))]
        order: Vec<String>,
    },
    #[command(about = Phrase("help-sets"))]
    Sets {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
    },
    #[command(about = Phrase("help-table"))]
    Table {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(short, long, value_name = "M", value_parser = Approaches(table_method(), CLASS_TOPICS))]
        #[arg(help = Phrase("help-method"))]
        method: Approach,
    },
    #[command(about = Phrase("help-items"))]
    Items(ItemsArguments),
    #[command(about = Phrase("help-parse"))]
    Parse(ParseArguments),
    #[command(about = Phrase("help-derive"))]
    Derive {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(allow_hyphen_values = true, help = Phrase("help-derive-form"))]
        form: Option<String>,
        #[arg(long, value_name = "N", default_value = "1", help = Phrase("help-derive-tree"))]
        tree: std::num::NonZeroUsize,
    },
    #[command(about = Phrase("help-descent"))]
    Descent {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(long, default_value = "pseudo", help = Phrase("help-descent-code"))]
        code: Code,
    },
    #[command(about = Phrase("help-conflicts"))]
    Conflicts {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(short, long, value_name = "M", value_parser = table_method(), help = Phrase("help-method"))]
        method: Method,
    },
    #[command(about = Phrase("help-sentences"))]
    Sentences {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(short = 'n', long, value_name = "N", default_value = "10", help = Phrase("help-sentences-count"))]
        count: usize,
    },
    #[command(about = Phrase("help-compare"))]
    Compare {
        #[arg(value_name = "FILE", help = FILE_HELP)]
        first: PathBuf,
        #[arg(value_name = "FILE", help = Phrase("help-compare-second"))]
        second: PathBuf,
        #[arg(help = Phrase("help-compare-length"))]
        #[arg(long, value_name = "N", default_value_t = Comparison::DEFAULT_LENGTH)]
        length: usize,
    },
    #[command(about = Phrase("help-report"))]
    Report {
        #[arg(help = FILE_HELP)]
        file: PathBuf,
        #[arg(long = "input", value_name = "TEXT", allow_hyphen_values = true, help = Phrase("help-report-input"))]
        inputs: Vec<String>,
        #[arg(short, long, value_name = "M", value_parser = table_method(), help = Phrase("help-report-method"))]
        method: Option<Method>,
    },
    #[command(about = Phrase("help-exercise"))]
    Exercise {
        #[arg(long, value_name = "M", value_parser = class(), help = Phrase("help-exercise-class"))]
        class: Method,
        #[arg(long, value_name = "N", help = Phrase("help-exercise-seed"))]
        seed: Option<u64>,
    },
    #[command(about = Phrase("help-examples"))]
    Examples,
    #[command(about = Phrase("help-completions"))]
    Completions {
        #[arg(help = Phrase("help-completions-shell"))]
        shell: clap_complete::Shell,
    },
    #[command(about = Phrase("help-man"))]
    Man,
}

#[derive(Debug, Args)]
pub struct ItemsArguments {
    #[arg(help = FILE_HELP)]
    pub file: PathBuf,
    #[arg(short, long, value_name = "M", value_parser = lr_method(), help = Phrase("help-method"))]
    #[arg(required_unless_present_any = ["prefix", "nfa", "merge", "propagate"])]
    pub method: Option<lr::Method>,
    #[arg(long, group = "view", help = Phrase("help-items-map"))]
    pub map: bool,
    #[arg(long, group = "view", value_name = "SYMBOLS", allow_hyphen_values = true, help = Phrase("prefix-summary"))]
    pub prefix: Option<String>,
    #[arg(long, group = "view", conflicts_with = "method", help = Phrase("nfa-summary"))]
    pub nfa: bool,
    #[arg(long, group = "view", conflicts_with = "method", help = Phrase("merge-summary"))]
    pub merge: bool,
    #[arg(long, group = "view", conflicts_with = "method", help = Phrase("propagation-summary"))]
    pub propagate: bool,
}

#[derive(Debug, Args)]
pub struct ParseArguments {
    #[arg(help = FILE_HELP)]
    pub file: PathBuf,
    #[arg(allow_hyphen_values = true, help = Phrase("help-parse-input"))]
    pub input: Option<String>,
    #[arg(long, value_name = "PATH", conflicts_with = "input", help = Phrase("help-parse-input-file"))]
    pub input_file: Option<PathBuf>,
    #[arg(short, long, value_name = "M", value_parser = Approaches(any_method(), PARSE_TOPICS))]
    #[arg(help = Phrase("help-parse-method"))]
    pub method: Option<Approach>,
    #[arg(long, conflicts_with = "recover", help = Phrase("help-parse-chart"))]
    pub chart: bool,
    #[arg(long, help = Phrase("help-parse-recover"))]
    pub recover: bool,
    #[arg(short, long, help = Phrase("help-parse-quiet"))]
    pub quiet: bool,
    #[arg(long, value_name = "N", default_value = "1", help = Phrase("help-parse-tree"))]
    pub tree: std::num::NonZeroUsize,
}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> PossibleValue,
) -> impl TypedValueParser<Value = T> {
    let find = move |given: String| {
        all.iter()
            .copied()
            .find(|&one| name(one).matches(&given, false))
            .ok_or("unknown")
    };
    PossibleValuesParser::new(all.iter().copied().map(name)).try_map(find)
}

fn step(step: Step) -> PossibleValue {
    PossibleValue::new(step_name(step)).help(step_summary(step).to_string())
}

/// Takes every spelling of the methods that it is given a value for, and lists them in help and
/// completions.
#[derive(Clone)]
struct Methods<T>(fn(Method) -> Option<T>);

impl<T> Methods<T> {
    fn keys(&self) -> Vec<String> {
        Method::all()
            .filter(|&method| self.0(method).is_some())
            .map(Method::key)
            .collect()
    }
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Methods<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &clap::Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<T, clap::Error> {
        let methods = series(self.keys().into_iter().map(Text::from));
        let (take, fault) = (self.0, msg!("usage-methods-here", methods).to_string());
        (move |name: &str| {
            Method::parse(name)
                .and_then(take)
                .ok_or_else(|| fault.clone())
        })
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
    Methods(|method| method.has_table().then_some(method))
}

fn class() -> Methods<Method> {
    Methods(|method| Method::CLASSES.contains(&method).then_some(method))
}

fn lr_method() -> Methods<lr::Method> {
    Methods(|method| {
        if let Method::Lr(method) = method {
            Some(method)
        } else {
            None
        }
    })
}

fn encoding(label: &str) -> Result<&'static Encoding, String> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or_else(|| msg!("usage-try-encodings").to_string())
}

/// A `--max-…` flag for each limit, made from the list that also words the messages.
#[derive(Debug, Default)]
pub struct Limits(pub Budget);

impl Args for Limits {
    fn augment_args(command: clap::Command) -> clap::Command {
        command.args(Limit::ALL.iter().map(|&limit| {
            let (flag, counted) = describe(limit);
            let help = msg!(
                "help-with-default",
                help = msg!("help-limit", counted),
                value = grouped(limit.default_max())
            );
            let argument = Arg::new(flag)
                .long(flag)
                .global(true)
                .value_name("N")
                .value_parser(clap::value_parser!(usize));
            argument
                .help(help.to_string())
                .help_heading(msg!("help-heading-limits").to_string())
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
