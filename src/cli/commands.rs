//! What each command does.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{CommandFactory, ValueEnum};
use parsewalk::budget::Stopped;
use parsewalk::grammar::Symbol;
use parsewalk::parse::earley::TreeCount;
use parsewalk::transform::{Cause, Step};
use parsewalk::{language, lr};

use super::approach::Approach;
use super::args::{Arguments, Command, ItemsArguments, ParseArguments};
use super::{Failure, Loaded, Session, Status};
use crate::report::analysis::{Analysis, Table};
use crate::report::exercises::Exercise;
use crate::report::methods::Method;
use crate::report::parsing::{Parsed, Request};
use crate::report::solution::{self, Scope, Solution};
use crate::report::subject::{self, Format, Remark, Subject};
use crate::report::text::Text;
use crate::report::topics::{Selection, chart, descent};
use crate::report::words::{any_of, msg, sentences};
use crate::report::{cases, classes, transforms};
use crate::store::{self, examples};

type Ending = Result<Status, Failure>;

fn formats(command: &Command) -> &'static [Format] {
    match command {
        Command::Table {
            method: Approach::Method(Method::Lr(_)),
            ..
        } => &subject::PARSE[..subject::PARSE.len() - 1],
        Command::Check { .. }
        | Command::Sets { .. }
        | Command::Table { .. }
        | Command::Examples => subject::TABLE,
        Command::Items(ItemsArguments { map: true, .. }) => subject::MAP,
        Command::Items(arguments)
            if arguments.prefix.is_some() || arguments.merge || arguments.propagate =>
        {
            subject::TABLE
        }
        Command::Items(_) | Command::Conflicts { .. } => subject::PICTURE,
        Command::Parse(ParseArguments {
            method: Some(Approach::Topic("cyk", _)),
            ..
        }) => subject::TABLE_AND_TREE,
        Command::Parse(
            ParseArguments {
                method: Some(Approach::Topic(..)),
                ..
            }
            | ParseArguments { chart: true, .. },
        ) => subject::TABLE,
        Command::Parse(_) => subject::PARSE,
        Command::Derive { .. } => subject::TABLE_AND_TREE,
        Command::Report { .. } => subject::PROSE,
        Command::Completions { .. } | Command::Man => &[Format::Text],
        _ => subject::DATA,
    }
}

impl Session {
    pub(super) fn perform(&self, command: Command) -> Ending {
        if !formats(&command).contains(&self.console.format) {
            let names = formats(&command).iter().filter_map(|format| {
                Some(format.to_possible_value()?.get_name().to_owned().into())
            });
            return Err(Failure::usage(msg!(
                "usage-formats",
                formats = any_of(names, 10)
            )));
        }
        match command {
            Command::Show { file } => {
                let loaded = self.load(&file)?;
                self.print(&Subject::Grammar(&loaded.analysis, &loaded.remarks))
            }
            Command::Check { file, method: None } => self.check(self.load(&file)?, None),
            Command::Check {
                file,
                method: Some(Approach::Method(method)),
            } => self.check(self.load(&file)?, Some(method)),
            Command::Check {
                file,
                method: Some(Approach::Topic(key, selection)),
            } => self.check_topic(key, selection, self.load(&file)?.analysis),
            Command::Transform {
                file,
                steps,
                explain,
                order,
            } => self.transform(self.load(&file)?, &steps, explain, order),
            Command::Sets { file } => self.print(&Subject::Sets(&self.load(&file)?.analysis)),
            Command::Table {
                file,
                method: Approach::Topic(_, selection),
            } => self.print(&Subject::Worksheet(&*self.worksheet(
                selection,
                self.load(&file)?.analysis,
                None,
            )?)),
            Command::Table {
                file,
                method: Approach::Method(method),
            } => {
                let analysis = self.load(&file)?.analysis;
                self.print(&Subject::Table(&analysis, self.table(&analysis, method)?))
            }
            Command::Items(arguments) => self.items(arguments),
            Command::Parse(arguments) => self.parse(arguments),
            Command::Derive { file, form, tree } => {
                let loaded = self.load(&file)?;
                let (_, form) = self.input(&file, form, None, loaded.input)?;
                self.derive(loaded.analysis, &form, tree)
            }
            Command::Descent { file, code } => {
                let selection = Selection::of(&descent::TOPIC).with_variant(code as usize);
                self.answer(&*self.worksheet(selection, self.load(&file)?.analysis, None)?)
            }
            Command::Conflicts { file, method } => {
                self.conflicts(&self.load(&file)?.analysis, method)
            }
            Command::Sentences { file, count } => {
                self.sentences(&self.load(&file)?.analysis, count)
            }
            Command::Compare {
                first,
                second,
                length,
            } => self.compare(&self.load(&first)?, &self.load(&second)?, length),
            Command::Report {
                file,
                inputs,
                method,
            } => {
                let Loaded {
                    mut document,
                    analysis,
                    input,
                    ..
                } = self.load(&file)?;
                document.workbook.inputs.extend(input);
                if !inputs.is_empty() {
                    document.workbook.inputs = inputs;
                }
                let solve = || {
                    Solution::new(
                        analysis,
                        document.workbook.assignment(),
                        method.map_or(Scope::Whole(None), Scope::Only),
                        self.budget(),
                    )
                };
                let progress = || msg!("console-progress-report", count = self.budget().progress());
                self.print(&Subject::Solution(&self.console.counting(progress, solve)?))
            }
            Command::Exercise { class, seed } => {
                let exercise = Exercise::new(class, seed);
                if seed.is_none() {
                    self.console.note(&exercise.how_to_repeat());
                }
                self.print(&Subject::Grammar(
                    &Analysis::new(exercise.grammar(), self.end_marker),
                    &[],
                ))
            }
            Command::Examples => {
                let describe = |example: &examples::Example| {
                    (
                        example.name,
                        example.workbook().title,
                        example.workbook().teaches,
                    )
                };
                self.print(&Subject::Examples(
                    &examples::ALL.iter().map(describe).collect::<Vec<_>>(),
                ))
            }
            Command::Completions { shell } => {
                // The generator panics on a failed write, as to a closed pipe.
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut Arguments::command(), "parsewalk", &mut script);
                Ok(io::stdout().write_all(&script).map(|()| Status::Done)?)
            }
            Command::Man => Ok(super::manual::write(&mut io::stdout()).map(|()| Status::Done)?),
        }
    }

    pub(super) fn print(&self, subject: &Subject) -> Ending {
        self.console
            .print(subject, self.budget())
            .map(|()| Status::Done)
    }

    pub(super) fn table<'a>(
        &self,
        analysis: &'a Analysis,
        method: Method,
    ) -> Result<Table<'a>, Stopped> {
        let progress = || {
            msg!(
                "console-progress-states",
                method,
                count = self.budget().progress()
            )
        };
        self.console
            .counting(progress, || analysis.table(method, self.budget()))
    }

    fn check(&self, mut loaded: Loaded, only: Option<Method>) -> Ending {
        let methods = if only.is_some() {
            only.as_slice()
        } else {
            Method::CLASSES
        };
        let classes = classes::rows(methods, |method| self.table(&loaded.analysis, method));
        let like_bison = Method::Lr(loaded.analysis.asked_method.unwrap_or(lr::Method::Lalr1));
        let table = self
            .table(&loaded.analysis, only.unwrap_or(like_bison))
            .ok();
        let unreachable = table
            .and_then(|table| classes::unreachable_states_remark(&loaded.analysis.grammar, table));
        loaded
            .remarks
            .extend(unreachable.iter().map(Remark::on_file));
        self.print(&Subject::Classes(
            &loaded.analysis,
            &classes,
            &loaded.remarks,
        ))?;
        unreachable.inspect(|remark| self.console.note(remark));
        let mut status = Status::Done;
        for &(method, table) in &classes {
            let stand_in = loaded.analysis.stand_in(method);
            if let (Err(stopped), Some(_)) = (table, stand_in) {
                self.console.note(&msg!("console-class-by-ielr", stopped));
            }
            match stand_in.map_or(table, Ok) {
                Err(stopped) => {
                    self.console
                        .error(&msg!("console-class-unknown", method, stopped));
                    status = Status::Limit;
                }
                Ok(table) if only.is_some() && table.conflicts() > 0 => status = Status::No,
                Ok(_) => {}
            }
        }
        Ok(status)
    }

    fn transform(
        &self,
        mut loaded: Loaded,
        steps: &[Step],
        explain: bool,
        order: Vec<String>,
    ) -> Ending {
        if let Some(unknown) = order.iter().find(|name| {
            loaded
                .analysis
                .grammar
                .symbol(name)
                .and_then(Symbol::nonterminal)
                .is_none()
        }) {
            return Err(Failure::usage(msg!(
                "usage-order-unknown",
                name = Text::quoted(unknown)
            )));
        }
        let order = if order.is_empty() {
            &loaded.document.workbook.order
        } else {
            &order
        };
        let run = solution::transform(&loaded.analysis, steps, order, self.budget());
        if let Some(failure) = &run.failure {
            let (status, message) = match failure.cause {
                // Reading the grammar has already told why.
                Cause::EmptyLanguage(_) => (Status::No, msg!("console-nothing-to-transform")),
                Cause::Stopped(_) => (Status::Limit, transforms::failure(failure)),
                _ => (Status::No, transforms::failure(failure)),
            };
            return Err(Failure(status, Some(message)));
        }
        let result = solution::result_of(&run, &loaded.analysis);
        let mut notes: Vec<Text> = run
            .stages
            .iter()
            .flat_map(transforms::stage_notes)
            .collect();
        if steps.last() == Some(&Step::Ll1) {
            notes.push(transforms::ll1_verdict(
                &result.names(),
                result.ll(self.budget())?,
            ));
        }
        loaded.remarks.extend(notes.iter().map(Remark::on_file));
        self.print(&if explain {
            Subject::Working(&result, &loaded.remarks, &run)
        } else {
            Subject::Grammar(&result, &loaded.remarks)
        })?;
        notes.iter().for_each(|note| self.console.note(note));
        Ok(Status::Done)
    }

    /// The name and the text of the input: an argument, a file, the grammar file's `own`, or
    /// standard input.
    fn input(
        &self,
        file: &Path,
        argument: Option<String>,
        input_file: Option<PathBuf>,
        own: Option<String>,
    ) -> Result<(String, String), Failure> {
        let (stdin, grammar_took_stdin) = (Path::new("-"), file == Path::new("-"));
        let unnamed = msg!("console-input-label").to_string();
        Ok(match (argument, input_file, own) {
            (Some(text), ..) => (unnamed, text),
            (_, Some(path), _) => (
                crate::report::text::visible(&path.to_string_lossy()).into_owned(),
                store::read_input(&path, self.budget())?,
            ),
            (.., Some(own)) if grammar_took_stdin || io::stdin().is_terminal() => (unnamed, own),
            _ if grammar_took_stdin => {
                return Err(Failure::usage(msg!("usage-input-as-argument")));
            }
            _ => {
                if io::stdin().is_terminal() {
                    self.console.note(&msg!("console-type-the-input"));
                }
                (unnamed, store::read_input(stdin, self.budget())?)
            }
        })
    }

    fn parse(&self, arguments: ParseArguments) -> Ending {
        let ParseArguments {
            file,
            input,
            input_file,
            method,
            chart,
            recover,
            quiet,
            tree,
        } = arguments;
        let (method, topic) = match method {
            None | Some(Approach::Method(Method::Earley)) if chart => {
                (None, Some(Selection::of(&chart::TOPIC)))
            }
            _ if chart => return Err(Failure::usage(msg!("usage-chart-needs-earley"))),
            Some(Approach::Topic(..)) if recover => {
                return Err(Failure::usage(msg!("usage-recover-needs-table")));
            }
            Some(Approach::Topic(_, selection)) => (None, Some(selection)),
            Some(Approach::Method(method)) => (Some(method), None),
            None => (None, None),
        };
        if topic.is_some() && tree.get() > 1 {
            return Err(Failure::usage(msg!("usage-tree-needs-earley")));
        }
        let loaded = self.load(&file)?;
        let (label, text) = self.input(&file, input, input_file, loaded.input)?;
        if let Some(selection) = topic {
            let sheet = self.worksheet(selection, loaded.analysis, Some(&text))?;
            self.print(&if quiet {
                Subject::Verdict(&*sheet)
            } else {
                Subject::Worksheet(&*sheet)
            })?;
            return Ok(sheet.answer().into());
        }
        let mut request = Request {
            text: text.into(),
            method,
            quiet,
            tree: tree.get() - 1,
            ..Request::default()
        };
        request.options.recover = recover;
        let parse = || Parsed::new(loaded.analysis, request, self.budget());
        let progress = || msg!("console-progress-parse", count = self.budget().progress());
        let parsed = self.console.counting(progress, parse)?;
        match parsed.forest.as_ref().map(|forest| forest.count()) {
            Some(TreeCount::Exactly(trees)) if trees < tree.get() as u64 => {
                return Err(Failure::usage(msg!(
                    "usage-too-few-trees",
                    count = trees as usize
                )));
            }
            None if tree.get() > 1 && parsed.accepted() => {
                return Err(Failure::usage(msg!("usage-tree-needs-earley")));
            }
            _ => {}
        }

        parsed
            .cautions()
            .iter()
            .for_each(|caution| self.console.warning(caution));
        self.print(&Subject::Parse(&parsed))?;
        if !quiet || recover {
            self.console
                .diagnose(&parsed.errors(), &label, &parsed.request.text);
        }
        parsed
            .value_fault()
            .inspect(|fault| self.console.warning(fault));
        match parsed.loop_named() {
            Some(looped) => Err(Failure(
                Status::Limit,
                Some(sentences([looped, msg!("topic-instead-of-loop-command")])),
            )),
            None => Ok(if parsed.accepted() {
                Status::Done
            } else {
                Status::No
            }),
        }
    }

    fn conflicts(&self, analysis: &Analysis, method: Method) -> Ending {
        let (table, done) = (self.table(analysis, method)?, AtomicUsize::new(0));
        let audience = self.console.format.audience();
        let entries = cases::entries(analysis, table, audience, self.budget())?;
        let total = entries.len();
        let progress = || {
            msg!(
                "console-progress-conflicts",
                count = done.load(Ordering::Relaxed),
                total
            )
        };
        let find = || cases::find(analysis, table, &entries, audience, &done, self.budget());
        let cases = self.console.counting(progress, find)?;
        classes::unreachable_states_remark(&analysis.grammar, table)
            .inspect(|remark| self.console.note(remark));
        self.print(&Subject::Conflicts(analysis, table, &cases))
    }

    fn sentences(&self, analysis: &Analysis, wanted: usize) -> Ending {
        let sentences = language::sentences(&analysis.grammar, wanted, self.budget());
        self.print(&Subject::Sentences(analysis, &sentences.found))?;
        match (sentences.stopped, sentences.found.len()) {
            (Some(stopped), _) => return Err(stopped.into()),
            (_, found) if found < wanted => self
                .console
                .note(&msg!("console-all-sentences", count = found)),
            _ => {}
        }
        Ok(Status::Done)
    }

    fn compare(&self, first: &Loaded, second: &Loaded, length: usize) -> Ending {
        let compare = || {
            language::compare(
                &first.analysis.grammar,
                &second.analysis.grammar,
                length,
                self.budget(),
            )
        };
        let progress = || msg!("console-progress-compare", count = self.budget().progress());
        let comparison = self.console.counting(progress, compare)?;
        self.print(&Subject::Comparison(
            &comparison,
            &first.document.label(),
            &second.document.label(),
        ))?;
        match (&comparison.witness, comparison.stopped) {
            (Some(_), _) => Ok(Status::No),
            (_, Some(stopped)) => Err(stopped.into()),
            _ => Ok(Status::Done),
        }
    }
}
