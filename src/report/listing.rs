//! A grammar's productions, sets and map, as lines, tables and a picture.

use parsewalk::grammar::ProductionId;
use parsewalk::lr;

use super::analysis::Analysis;
use super::doc::{Align, Block, Column, Rows, Table};
use super::layout::pad;
use super::map::Map;
use super::names::{Names, say};
use super::text::{Mark, Text};
use super::words::msg;

/// A production's number, as wide as the highest.
pub fn number(names: &Names, production: ProductionId) -> Text {
    let digits = (names.grammar.all_productions().len() - 1)
        .to_string()
        .len();
    pad(production.index().into(), digits, Align::Right).marked(Mark::Faint)
}

/// `3  T → T * F`
pub fn numbered(names: &Names, production: ProductionId) -> Text {
    say!(names, "{}  {}", number(names, production), production)
}

pub fn size(names: &Names) -> Text {
    let grammar = names.grammar;
    msg!(
        "grammar-size",
        productions = grammar.productions().len(),
        nonterminals = grammar.nonterminals().len(),
        terminals = grammar.terminals().len()
    )
}

/// As [`numbered`] words them, but whole, however long a body is.
pub fn productions<'a>(names: Names<'a>, list: impl Iterator<Item = ProductionId>) -> Block<'a> {
    let list: Vec<_> = list.collect();
    Block::Lines(Rows::new(list.len(), move |row| {
        let production = &names.grammar[list[row]];
        say!(
            names,
            "{}  {} → {}",
            number(&names, list[row]),
            production.head,
            &*production.body
        )
    }))
}

pub fn grammar(analysis: &Analysis) -> Vec<Block<'_>> {
    let names = analysis.names();
    let heads: Vec<Text> = names
        .grammar
        .nonterminals()
        .map(|id| names.of(id))
        .collect();
    let helpers = Some(analysis.helpers.legend(&heads)).filter(|legend| !legend.is_empty());
    let terminals = Text::join(names.grammar.terminals().map(|id| names.member(id)), ", ");
    let mut blocks = vec![
        productions(names, names.grammar.productions()),
        Block::Paragraph(msg!(
            names; "grammar-start-and-terminals",
            start = names.grammar.start(),
            terminals = say!(names, "{ {} }", terminals)
        )),
    ];
    if let Some(helpers) = helpers {
        blocks.extend([
            Block::Paragraph(msg!("grammar-helpers")),
            Block::Lines(helpers.into()),
        ]);
    }
    blocks
}

pub fn yes_or_no(holds: bool) -> Text {
    if holds {
        msg!("answer-yes")
    } else {
        msg!("answer-no").marked(Mark::Faint)
    }
}

pub fn first_and_follow(analysis: &Analysis) -> Block<'_> {
    let (names, sets) = (analysis.names(), &analysis.sets);
    let nonterminals: Vec<_> = names.grammar.nonterminals().collect();
    Block::Table(Table {
        columns: [
            msg!("column-nonterminal"),
            msg!("column-nullable"),
            "FIRST".into(),
            "FOLLOW".into(),
        ]
        .map(Column::left)
        .into(),
        rows: Rows::new(nonterminals.len(), move |row| {
            let id = nonterminals[row];
            vec![
                names.of(id),
                yes_or_no(sets.nullable(id)),
                names.first_set(sets, id),
                names.of(sets.follow(id)),
            ]
        }),
    })
}

pub fn sets(analysis: &Analysis) -> Vec<Block<'_>> {
    let (names, grammar, sets) = (analysis.names(), &*analysis.grammar, &analysis.sets);
    let productions: Vec<_> = grammar.productions().collect();
    let select = Table {
        columns: vec![
            Column::right(msg!("column-number")),
            Column::left(msg!("column-production")),
            Column::left("SELECT"),
        ],
        rows: Rows::new(productions.len(), move |row| {
            let id = productions[row];
            vec![
                id.index().into(),
                names.of(id),
                names.of(&sets.select(grammar, id)),
            ]
        }),
    };
    vec![first_and_follow(analysis), Block::Table(select)]
}

pub fn map<'a>(analysis: &'a Analysis, table: &'a lr::Table) -> Vec<Block<'a>> {
    vec![
        Block::Map(Map::for_document(analysis, table)),
        Block::Paragraph(Map::legend()),
    ]
}
