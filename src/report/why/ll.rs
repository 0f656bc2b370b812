//! Why a cell of the LL(1) table holds what it does.

use parsewalk::grammar::{NonterminalId, ProductionId, TerminalId};
use parsewalk::ll::{Conflict, Table};

use super::{Fact, Reason, SetFact, sets};
use crate::report::analysis::Analysis;
use crate::report::conflicts;
use crate::report::methods::Method;
use crate::report::names::{Names, say};
use crate::report::text::Text;
use crate::report::words::{msg, sentences};

pub fn cell_name(names: &Names, row: NonterminalId, column: TerminalId) -> Text {
    say!(names, "M[{}, {}]", row, column)
}

/// Why a production stands in a column.
pub fn entry(analysis: &Analysis, production: ProductionId, column: TerminalId) -> Vec<Reason> {
    let names = analysis.names();
    let claim = msg!(
        names; "why-ll-holds",
        production,
        cell = cell_name(&names, analysis.grammar[production].head, column)
    );
    sets::selects(analysis, claim, production, column)
        .unwrap_or_else(|| sets::explain(analysis, SetFact::Select(production, Some(column))))
}

pub fn cell(
    analysis: &Analysis,
    table: &Table,
    row: NonterminalId,
    column: TerminalId,
) -> Vec<Reason> {
    let (names, mut held) = (analysis.names(), table.cell(&analysis.grammar, row, column));
    let conflict = Conflict {
        nonterminal: row,
        terminal: column,
    };
    if let Ok(index) = table.conflicts().binary_search(&conflict) {
        let kind = conflicts::ll_kind(&names, &analysis.sets, table, conflict)
            .resting_on(Fact::Conflict(Method::Ll1, index));
        let each = held
            .take(super::MOST_LINKS)
            .filter_map(|production| entry(analysis, production, column).into_iter().next());
        return [kind].into_iter().chain(each).collect();
    }
    if let Some(production) = held.next() {
        return entry(analysis, production, column);
    }
    let cell = cell_name(&names, row, column);
    let reason = match analysis.sets.nullable(row) {
        true => msg!(names; "why-ll-empty-nullable", cell, column, row),
        false => msg!(names; "why-ll-empty", cell, column, row),
    };
    vec![reason.resting_on(Fact::Set(SetFact::Nullable(row)))]
}

/// The step of filling the table that enters one production.
pub fn entering(analysis: &Analysis, table: &Table, id: ProductionId) -> Reason {
    let (names, production) = (analysis.names(), &analysis.grammar[id]);
    let (head, body) = (production.head, &*production.body);
    let entered = msg!(names; "why-ll-enter", head, production = id, columns = table.select(id));
    let source = match (body.is_empty(), analysis.sets.all_nullable(body)) {
        (true, _) => msg!(names; "why-ll-enter-empty", head),
        (_, true) => msg!(names; "why-ll-enter-nullable", body, head),
        _ => msg!(names; "why-ll-enter-not-nullable", body),
    };
    sentences([entered, source]).resting_on(Fact::Set(SetFact::Select(
        id,
        table.select(id).iter().next(),
    )))
}
