//! Everything that can be printed or exported, and its way into each format.

use std::io::{self, Write};

use parsewalk::grammar::TerminalId;
use parsewalk::language::Comparison;
use parsewalk::transform::Run;
use parsewalk::{lr, notation};

use super::analysis::{Analysis, Table};
use super::cases::{Audience, Case};
use super::classes::{self, Class};
use super::diagnostics::Guessed;
use super::doc::{self, Block, Column, Rows};
use super::map::Map;
use super::parsing::steps::Reader;
use super::parsing::{Parsed, derivation, steps};
use super::solution::Solution;
use super::text::{Mark, Text};
use super::topics::Worksheet;
use super::words::{Textbook, Voice, msg, sentences};
use super::writers::svg::Picture;
use super::writers::{self, Style};
use super::{items, json, languages, listing, tables, transforms};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    #[default]
    Text,
    Json,
    #[value(alias = "markdown")]
    Md,
    #[value(alias = "tex")]
    Latex,
    Csv,
    Dot,
    Judge,
    Svg,
    Html,
}

impl Format {
    pub fn audience(self) -> Audience {
        if self == Format::Json {
            Audience::Program
        } else {
            Audience::Person
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Format::Text => "text",
            Format::Json => "JSON",
            Format::Md => "Markdown",
            Format::Latex => "LaTeX",
            Format::Csv => "CSV",
            Format::Dot => "DOT",
            Format::Judge => "judge",
            Format::Svg => "SVG",
            Format::Html => "HTML",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Format::Text | Format::Judge => "txt",
            Format::Json => "json",
            Format::Md => "md",
            Format::Latex => "tex",
            Format::Csv => "csv",
            Format::Dot => "dot",
            Format::Svg => "svg",
            Format::Html => "html",
        }
    }
}

pub const PROSE: &[Format] = &[Format::Md, Format::Html, Format::Latex, Format::Text];
pub const DATA: &[Format] = &[
    Format::Md,
    Format::Html,
    Format::Latex,
    Format::Text,
    Format::Json,
];
pub const TABLE: &[Format] = &[
    Format::Md,
    Format::Html,
    Format::Latex,
    Format::Text,
    Format::Json,
    Format::Csv,
];
pub const PICTURE: &[Format] = &[
    Format::Md,
    Format::Html,
    Format::Latex,
    Format::Text,
    Format::Json,
    Format::Dot,
];
pub const TABLE_AND_TREE: &[Format] = &[
    Format::Md,
    Format::Html,
    Format::Latex,
    Format::Text,
    Format::Json,
    Format::Csv,
    Format::Dot,
];
pub const MAP: &[Format] = &[
    Format::Svg,
    Format::Md,
    Format::Html,
    Format::Latex,
    Format::Text,
    Format::Dot,
];
pub const PARSE: &[Format] = &[
    Format::Md,
    Format::Html,
    Format::Latex,
    Format::Text,
    Format::Json,
    Format::Csv,
    Format::Dot,
    Format::Judge,
];

/// A note about a grammar, as JSON has it. One about the whole file stands at its beginning.
pub struct Remark {
    pub line: usize,
    pub column: usize,
    pub message: Text,
    /// The guess that it tells of, and whether that is doubtful.
    pub guess: Option<(Guessed, bool)>,
}

impl Remark {
    pub fn on_file(message: &Text) -> Self {
        Self {
            line: 1,
            column: 1,
            message: message.clone(),
            guess: None,
        }
    }
}

pub enum Subject<'a> {
    Grammar(&'a Analysis, &'a [Remark]),
    /// The result, and the working that led to it.
    Working(&'a Analysis, &'a [Remark], &'a Run),
    Classes(&'a Analysis, &'a [Class<'a>], &'a [Remark]),
    Sets(&'a Analysis),
    Table(&'a Analysis, Table<'a>),
    Items(&'a Analysis, &'a lr::Table),
    Map(&'a Analysis, &'a lr::Table),
    Parse(&'a Parsed),
    Derivation(&'a Parsed),
    Conflicts(&'a Analysis, Table<'a>, &'a [Case]),
    Sentences(&'a Analysis, &'a [Vec<TerminalId>]),
    /// With the names of the two grammars.
    Comparison(&'a Comparison, &'a str, &'a str),
    /// The name, title and purpose of each example.
    Examples(&'a [(&'a str, String, String)]),
    Solution(&'a Solution),
    Worksheet(&'a dyn Worksheet),
    /// Only the verdict of a worksheet.
    Verdict(&'a dyn Worksheet),
    /// The key of a class whose method does not suit the grammar, and the reason.
    Unsuited(&'a str, &'a Text),
}

impl Subject<'_> {
    /// Writes in one of the formats of the lists above that suits the subject.
    pub fn write(&self, out: &mut dyn Write, format: Format, style: Style) -> io::Result<()> {
        let voice = match format {
            // Programs read these.
            Format::Json | Format::Judge => Voice {
                textbook: Textbook::Dragon,
                ..Voice::current()
            },
            _ => Voice::current(),
        };
        voice.during(|| self.write_as(out, format, style))
    }

    fn write_as(&self, out: &mut dyn Write, format: Format, style: Style) -> io::Result<()> {
        let print = if style.ascii {
            notation::print_ascii
        } else {
            notation::print
        };
        match (format, self) {
            (Format::Json, _) => {
                json::object(out, |json| self.json(json)).and_then(|()| writeln!(out))
            }
            (Format::Judge, Subject::Parse(parsed)) => steps::write_judge(out, parsed),
            (Format::Svg, Subject::Map(analysis, table)) => {
                Picture::of_map(&Map::for_document(analysis, table))
                    .with_caption(Map::legend())
                    .write(out)
            }
            (Format::Svg, _) => Err(io::Error::new(
                io::ErrorKind::Unsupported,
                "only a map has an SVG picture",
            )),
            (Format::Csv, &Subject::Table(analysis, table)) => {
                writers::csv::write(out, &[tables::grid(analysis, table)])
            }
            (Format::Csv, Subject::Parse(parsed)) => {
                let table = parsed
                    .trace
                    .iter()
                    .map(|trace| Block::Table(steps::table(parsed, trace, Reader::Program)));
                writers::csv::write(out, &Vec::from_iter(table))
            }
            (
                Format::Dot,
                Subject::Items(analysis, table)
                | Subject::Map(analysis, table)
                | Subject::Table(analysis, Table::Lr(table)),
            ) => writers::dot::automaton(out, &items::graph(analysis, table)),
            (Format::Dot, Subject::Parse(parsed)) => writers::dot::trees(
                out,
                &Vec::from_iter(
                    parsed
                        .trace
                        .iter()
                        .map(|trace| (Text::default(), parsed.figure(trace))),
                ),
            ),
            (Format::Dot, Subject::Worksheet(sheet)) if let Some(graph) = sheet.graph() => {
                writers::dot::automaton(out, &graph)
            }
            (Format::Text, Subject::Worksheet(sheet)) if let Some(program) = sheet.program() => {
                out.write_all(program.source.as_bytes())
            }
            (Format::Dot, _) => {
                let trees = self.blocks().into_iter().filter_map(|block| {
                    if let Block::Trees(trees) = block {
                        Some(trees)
                    } else {
                        None
                    }
                });
                writers::dot::trees(out, &trees.flatten().collect::<Vec<_>>())
            }
            (Format::Text, Subject::Grammar(analysis, _)) => {
                out.write_all(print(&analysis.grammar).as_bytes())
            }
            // The working goes into comments, so that the whole still reads back.
            (Format::Text, Subject::Working(analysis, _, run)) => {
                let mut working = Vec::new();
                let style = Style {
                    width: style.width.map(|width| width.saturating_sub(3)),
                    ..style
                };
                writers::text::write(&mut working, &transforms::explain(run), style)?;
                String::from_utf8_lossy(&working)
                    .lines()
                    .try_for_each(|line| writeln!(out, "{}", format!("// {line}").trim_end()))?;
                write!(out, "\n{}", print(&analysis.grammar))
            }
            (Format::Text | Format::Judge | Format::Md, _) => {
                self.sections().enumerate().try_for_each(|(index, blocks)| {
                    out.write_all(if index == 0 { b"" } else { b"\n" })?;
                    match format {
                        Format::Md => writers::markdown::write(out, &blocks),
                        _ => writers::text::write(out, &blocks, style),
                    }
                })
            }
            (Format::Html, _) => writers::html::write(out, self.sections().flatten()),
            (Format::Latex, _) => writers::latex::write(out, &self.blocks()),
            (Format::Csv, _) => writers::csv::write(out, &self.blocks()),
        }
    }

    fn blocks(&self) -> Vec<Block<'_>> {
        self.sections().flatten().collect()
    }

    /// The blocks, worded a state or a conflict at a time, since all at once may not fit in memory.
    fn sections(&self) -> Box<dyn Iterator<Item = Vec<Block<'_>>> + '_> {
        let whole = match *self {
            Subject::Grammar(analysis, _) => listing::grammar(analysis),
            Subject::Working(analysis, _, run) => {
                let result = [Block::Heading(3, msg!("section-result"))]
                    .into_iter()
                    .chain(listing::grammar(analysis));
                transforms::explain(run).into_iter().chain(result).collect()
            }
            Subject::Classes(analysis, classes, _) => classes::blocks(analysis, classes),
            Subject::Sets(analysis) => listing::sets(analysis),
            Subject::Table(analysis, table) => tables::blocks(analysis, table),
            Subject::Items(analysis, table) => {
                return Box::new(
                    table
                        .automaton()
                        .states()
                        .map(|state| items::blocks(analysis, table, state)),
                );
            }
            Subject::Map(analysis, table) => listing::map(analysis, table),
            Subject::Parse(parsed) => parsed.blocks(),
            Subject::Derivation(parsed) => {
                match parsed.trace.as_ref().filter(|_| parsed.accepted()) {
                    Some(trace) => derivation::blocks(parsed, trace),
                    None => vec![Block::Paragraph(parsed.verdict())],
                }
            }
            Subject::Conflicts(analysis, table, cases) => {
                let count = cases.iter().filter(|case| case.is_ambiguous()).count();
                let ambiguity = (count > 0).then(|| msg!("conflicts-prove-ambiguity", count));
                let causes = (cases.len() < table.conflicts())
                    .then(|| msg!("conflicts-causes", count = cases.len()));
                let summary = sentences(
                    [classes::verdict(table)]
                        .into_iter()
                        .chain(causes)
                        .chain(ambiguity),
                );
                let summary = vec![Block::Paragraph(summary.marked(Mark::Strong))];
                return Box::new(
                    cases
                        .iter()
                        .map(|case| case.blocks(analysis))
                        .chain([summary]),
                );
            }
            Subject::Sentences(analysis, sentences) => {
                let names = analysis.names();
                vec![Block::Lines(Rows::new(sentences.len(), move |row| {
                    names.of(&*sentences[row])
                }))]
            }
            Subject::Comparison(comparison, first, second) => {
                vec![Block::Paragraph(languages::comparison(
                    comparison, first, second,
                ))]
            }
            Subject::Examples(examples) => {
                let row = |(name, _, teaches): &(&str, String, String)| {
                    vec![Text::quoted(name), Text::quoted(teaches)]
                };
                let rows = examples.iter().map(row).collect::<Vec<_>>().into();

                vec![
                    Block::Table(doc::Table {
                        columns: [msg!("examples-name"), msg!("examples-teaches")]
                            .map(Column::left)
                            .into(),
                        rows,
                    }),
                    Block::Paragraph(msg!("examples-usage")),
                ]
            }
            Subject::Solution(solution) => solution.blocks(),
            Subject::Worksheet(sheet) => sheet.blocks(),
            Subject::Verdict(sheet) => vec![Block::Paragraph(sheet.verdict())],
            Subject::Unsuited(_, reason) => vec![Block::Paragraph(reason.clone())],
        };
        Box::new(std::iter::once(whole))
    }

    fn json(&self, json: &mut json::Object) -> io::Result<()> {
        match *self {
            Subject::Grammar(analysis, remarks) => json::grammar(json, &analysis.grammar, remarks),
            Subject::Working(analysis, remarks, run) => {
                json::grammar(json, &analysis.grammar, remarks)
                    .and_then(|()| json::stages(json, run))
            }
            Subject::Classes(analysis, classes, remarks) => {
                json::classes(json, analysis, classes).and_then(|()| json::notes(json, remarks))
            }
            Subject::Sets(analysis) => json::sets(json, analysis),
            Subject::Table(analysis, table) => json::table(json, &analysis.grammar, table),
            Subject::Items(analysis, table) | Subject::Map(analysis, table) => {
                json::items(json, analysis, table)
            }
            Subject::Parse(parsed) => json::parse(json, parsed),
            Subject::Derivation(parsed) => json::derivation(json, parsed),
            Subject::Conflicts(analysis, _, cases) => {
                json::conflicts(json, &analysis.grammar, cases)
            }
            Subject::Sentences(analysis, sentences) => {
                json::sentences(json, &analysis.grammar, sentences)
            }
            Subject::Comparison(comparison, ..) => json::comparison(json, comparison),
            Subject::Examples(examples) => json::examples(json, examples),
            Subject::Worksheet(sheet) | Subject::Verdict(sheet) => sheet.json(json),
            Subject::Unsuited(class, reason) => json.field(
                "classes",
                serde_json::json!({class: {"member": false, "reason": reason.to_string()}}),
            ),
            Subject::Solution(_) => Err(io::Error::new(
                io::ErrorKind::Unsupported,
                "a report has no JSON",
            )),
        }
    }
}
