//! Recursive descent: the procedures in three languages, and a run through them.

mod c;
mod listing;
mod pseudo;
mod python;
mod sheet;
mod spelling;

use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::descent::Trace;
use parsewalk::ll;
use parsewalk::sets::Sets;
use parsewalk::transform::{self, Step};

use self::listing::{Listing, Writer};
use self::sheet::{Run, Sheet};
use super::tokens::{self, Scanned};
use super::{Chapter, Refusal, Request, Takes, Topic, Worksheet};
use crate::report::analysis::Analysis;
use crate::report::conflicts::ll_kind;
use crate::report::words::{Phrase, msg, sentences};

pub const TOPIC: Topic = Topic {
    key: "descent",
    name: Phrase("descent-name"),
    summary: Phrase("descent-summary"),
    chapter: Chapter::Parsing,
    takes: Takes::Input,
    example: "expr-ll1",
    work_out,
};

/// What the procedures are written in. Its number is the request's variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Code {
    Pseudo,
    C,
    Python,
}

impl Code {
    const ALL: [Code; 3] = [Code::Pseudo, Code::C, Code::Python];

    fn write(self, writer: Writer) -> Listing {
        match self {
            Code::Pseudo => pseudo::write(writer),
            Code::C => c::write(writer),
            Code::Python => python::write(writer),
        }
    }
}

fn work_out(
    Request {
        analysis,
        text,
        variant,
    }: Request,
    budget: &Budget,
) -> Result<Box<dyn Worksheet>, Refusal> {
    let table = analysis.ll(budget)?;
    if let Some(&conflict) = table.conflicts().first() {
        return Err(unsuited(&analysis, table, conflict, budget)?);
    }
    let run = match text
        .map(|text| tokens::scan(&analysis, text, sheet::METHOD, budget))
        .transpose()?
    {
        Some(Scanned::Strays(errors)) => return Ok(errors),
        Some(Scanned::Tokens(tokens)) => Some(Run {
            trace: Trace::new(&analysis.grammar, table, &tokens, budget)?,
            tokens,
        }),
        None => None,
    };
    let code = variant
        .and_then(|index| Code::ALL.get(index).copied())
        .unwrap_or(Code::Pseudo);
    let listing = code.write(Writer::new(analysis.names(), table, budget)?);
    Ok(Box::new(Sheet {
        analysis,
        listing,
        run,
        code,
    }))
}

fn unsuited(
    analysis: &Analysis,
    table: &ll::Table,
    conflict: ll::Conflict,
    budget: &Budget,
) -> Result<Refusal, Stopped> {
    let kind = ll_kind(&analysis.names(), &analysis.sets, table, conflict);
    let helps = transform_helps(analysis, budget);
    budget.go_on()?;
    let way = (helps == Some(false)).then(|| msg!("descent-no-transform-helps"));
    let reason = sentences([msg!("descent-not-ll1"), kind].into_iter().chain(way));
    Ok(Refusal::Unsuited {
        reason,
        step: (helps == Some(true)).then_some(Step::Ll1),
    })
}

/// Whether the way to LL(1) gets there, unless it is too long to try: nobody asked for this
/// transform.
fn transform_helps(analysis: &Analysis, budget: &Budget) -> Option<bool> {
    const MOST_SYMBOLS: usize = 200_000;
    let budget = budget
        .clone()
        .with(Limit::Growth, budget.max(Limit::Growth).min(MOST_SYMBOLS));
    let run = transform::run(
        &analysis.grammar,
        &[Step::Ll1],
        &Default::default(),
        &budget,
    );
    let result =
        Some(run.result().unwrap_or(&analysis.grammar)).filter(|_| run.failure.is_none())?;
    Some(
        ll::Table::new(result, &Sets::new(result), &budget)
            .ok()?
            .conflicts()
            .is_empty(),
    )
}
