//! The JSON of each result. Programs rely on it: fields may be added, but none changes or goes.

mod parsing;
mod stream;

use std::io;

use parsewalk::grammar::{Grammar, Rule, Symbol, TerminalId};
use parsewalk::language::{Comparison, Side};
use parsewalk::lr::{self, Action};
use parsewalk::sets::TerminalSet;
use parsewalk::transform::Run;
use serde_json::{Map, Value, json};

pub use self::parsing::{conflicts, derivation, parse, tree};
use self::stream::list;
pub use self::stream::{Object, object};
use super::analysis::{Analysis, Table};
use super::classes::Class;
use super::items::ItemSet;
use super::subject::Remark;
use super::text::Text;
use super::transforms;

fn names<S: Into<Symbol>>(grammar: &Grammar, symbols: impl IntoIterator<Item = S>) -> Vec<&str> {
    symbols
        .into_iter()
        .map(|symbol| grammar.name(symbol))
        .collect()
}

fn action(action: Action) -> String {
    Text::from(action).to_string()
}

pub fn grammar(json: &mut Object, grammar: &Grammar, remarks: &[Remark]) -> io::Result<()> {
    json.field("start", grammar.name(grammar.start()))?;
    json.field("terminals", names(grammar, grammar.terminals()))?;
    json.field("nonterminals", names(grammar, grammar.nonterminals()))?;
    let production = |id: parsewalk::grammar::ProductionId| {
        let body = names(grammar, grammar[id].body.iter().copied());
        json!({"number": id.index(), "head": grammar.name(grammar[id].head), "body": body})
    };
    json.list("productions", grammar.productions().map(production))?;
    notes(json, remarks)
}

pub fn notes(json: &mut Object, remarks: &[Remark]) -> io::Result<()> {
    let note = |remark: &Remark| {
        json!({
            "line": remark.line,
            "column": remark.column,
            "message": remark.message.to_string(),
        })
    };
    json.list("notes", remarks.iter().map(note))?;
    let guess = |remark: &Remark| {
        let (guess, is_doubtful) = remark.guess.as_ref()?;
        Some(json!({
            "name": guess.name,
            "line": remark.line,
            "column": remark.column,
            "message": remark.message.to_string(),
            "doubtful": is_doubtful,
            "instead": guess.instead,
            "confirm": guess.confirm,
        }))
    };
    json.list("guesses", remarks.iter().filter_map(guess))
}

pub fn stages(json: &mut Object, run: &Run) -> io::Result<()> {
    let rules = |rules: &[Rule]| -> Vec<Value> {
        rules
            .iter()
            .map(|rule| {
                json!({
                    "head": &*rule.head,
                    "body": rule.body.iter().map(|word| &**word.name()).collect::<Vec<_>>(),
                })
            })
            .collect()
    };
    list(json.key("stages")?, &run.stages, |out, stage| {
        object(out, |json| {
            json.field("step", transforms::step_name(stage.step))?;
            json.field("reason", transforms::stage_reason(stage).to_string())?;
            let moves = stage.moves.iter().map(|made| {
                let message = transforms::move_sentence(made).to_string();
                json!({
                    "message": message,
                    "removed": rules(&made.removed),
                    "added": rules(&made.added),
                })
            });
            json.list("moves", moves)
        })
    })
}

pub fn classes(json: &mut Object, analysis: &Analysis, classes: &[Class]) -> io::Result<()> {
    let class = |&(method, table): &Class| {
        let fields = match table {
            Ok(table @ Table::Ll(_)) => {
                json!({"member": table.is_member(), "conflicts": table.conflicts()})
            }
            Ok(Table::Lr(table)) => json!({
                "member": table.is_member(),
                "states": table.automaton().states().len(),
                "shift_reduce": table.shift_reduce(),
                "reduce_reduce": table.reduce_reduce(),
                "settled": table.settled().len(),
            }),
            Err(stopped) if let Some(other) = analysis.stand_in(method) => json!({
                "member": other.is_member(),
                "conflicts_left": other.conflicts() > 0,
                "decided_by": other.method().key(),
                "limit": Text::from(stopped).to_string(),
            }),
            Err(stopped) => json!({"member": null, "limit": Text::from(stopped).to_string()}),
        };
        (method.key(), fields)
    };
    json.field("classes", classes.iter().map(class).collect::<Map<_, _>>())
}

pub fn sets(json: &mut Object, analysis: &Analysis) -> io::Result<()> {
    let (grammar, sets) = (&*analysis.grammar, &analysis.sets);
    json.field(
        "nullable",
        names(
            grammar,
            grammar.nonterminals().filter(|&id| sets.nullable(id)),
        ),
    )?;
    for (key, set) in [
        ("first", parsewalk::sets::Sets::first as fn(_, _) -> _),
        ("follow", parsewalk::sets::Sets::follow),
    ] {
        object(json.key(key)?, |json| {
            grammar.nonterminals().try_for_each(|id| {
                json.field(
                    grammar.name(id),
                    names(grammar, TerminalSet::iter(set(sets, id))),
                )
            })
        })?;
    }
    json.list(
        "select",
        grammar
            .productions()
            .map(|id| names(grammar, sets.select(grammar, id).iter())),
    )
}

pub fn table(json: &mut Object, grammar: &Grammar, table: Table) -> io::Result<()> {
    json.field("method", table.method().key())?;
    match table {
        Table::Ll(table) => object(json.key("cells")?, |json| {
            grammar.nonterminals().try_for_each(|row| {
                let cell = |column| {
                    (
                        grammar.name(column).to_owned(),
                        table
                            .cell(grammar, row, column)
                            .map(|id| id.index())
                            .collect(),
                    )
                };
                json.field(
                    grammar.name(row),
                    table.filled(row).iter().map(cell).collect::<Map<_, _>>(),
                )
            })
        }),
        Table::Lr(table) => json.list(
            "states",
            table
                .automaton()
                .states()
                .map(|state| lr_row(grammar, table, state)),
        ),
    }
}

fn lr_row(grammar: &Grammar, table: &lr::Table, state: lr::StateId) -> Value {
    let (mut actions, mut overruled) = (Map::new(), Map::new());
    for column in table.filled(grammar, state).iter() {
        let cell = table.cell(grammar, state, column);
        for (map, list) in [
            (&mut actions, cell.actions),
            (&mut overruled, cell.overruled),
        ] {
            if !list.is_empty() {
                map.insert(
                    grammar.name(column).to_owned(),
                    list.into_iter().map(action).collect(),
                );
            }
        }
    }
    let gotos = table
        .automaton()
        .transitions(state)
        .iter()
        .filter(|(on, _)| on.nonterminal().is_some());
    json!({"actions": actions, "gotos": edges(grammar, gotos.copied()), "overruled": overruled})
}

fn edges(
    grammar: &Grammar,
    edges: impl IntoIterator<Item = (Symbol, lr::StateId)>,
) -> Map<String, Value> {
    edges
        .into_iter()
        .map(|(on, to)| (grammar.name(on).to_owned(), to.index().into()))
        .collect()
}

pub fn items(json: &mut Object, analysis: &Analysis, table: &lr::Table) -> io::Result<()> {
    let grammar = &*analysis.grammar;
    json.field("method", Table::Lr(table).method().key())?;
    list(
        json.key("states")?,
        table.automaton().states(),
        |out, state| {
            let set = ItemSet::new(analysis, table, state);
            object(out, |json| {
                list(
                    json.key("items")?,
                    set.items.iter().enumerate(),
                    |out, (index, entry)| {
                        object(out, |json| {
                            json.field("production", entry.item.production.index())?;
                            json.field("dot", entry.item.dot())?;
                            json.field("kernel", entry.added_by.is_none())?;
                            json.field(
                                "lookaheads",
                                names(
                                    grammar,
                                    set.lookaheads_of(index)
                                        .into_iter()
                                        .flat_map(TerminalSet::iter),
                                ),
                            )
                        })
                    },
                )?;
                json.field(
                    "transitions",
                    edges(grammar, set.transitions(&analysis.names(), table)),
                )
            })
        },
    )
}

pub fn sentences(
    json: &mut Object,
    grammar: &Grammar,
    sentences: &[Vec<TerminalId>],
) -> io::Result<()> {
    json.list(
        "sentences",
        sentences
            .iter()
            .map(|sentence| names(grammar, sentence.iter().copied())),
    )
}

pub fn comparison(json: &mut Object, comparison: &Comparison) -> io::Result<()> {
    let witness = comparison.witness.as_ref();
    json.field("equal", witness.is_none())?;
    json.field("length", comparison.length)?;
    json.field(
        "witness",
        witness.map(|witness| {
            witness
                .sentence
                .iter()
                .map(|name| &**name)
                .collect::<Vec<_>>()
        }),
    )?;
    json.field(
        "only_in",
        witness.map(|witness| if witness.only_in == Side::First { 1 } else { 2 }),
    )
}

pub fn examples(json: &mut Object, examples: &[(&str, String, String)]) -> io::Result<()> {
    json.list(
        "examples",
        examples.iter().map(
            |(name, title, teaches)| json!({"name": name, "title": title, "teaches": teaches}),
        ),
    )
}
