//! A grammar's productions, sets and map, as lines, tables and a picture.

use parsewalk::grammar::ProductionId;
use parsewalk::lr;

use super::analysis::Analysis;
use super::doc::{Align, Block, Column, Rows, Table};
use super::layout::pad;
use super::map::Map;
use super::names::{Names, say};
use super::text::{Mark, Text, count, text};

/// A production's number, as wide as the highest.
pub fn number(names: &Names, production: ProductionId) -> Text {
    let digits = (names.grammar.all_productions().len() - 1).to_string().len();
    pad(production.index().into(), digits, Align::Right).marked(Mark::Faint)
}

/// `3  T → T * F`
pub fn numbered(names: &Names, production: ProductionId) -> Text {
    say!(names, "{}  {}", number(names, production), production)
}

pub fn size(names: &Names) -> Text {
    let grammar = names.grammar;
    let (productions, terminals) = (grammar.productions().len(), grammar.terminals().len());
    text!(
        "{}, {}, {}",
        count(productions, "production"),
        count(grammar.nonterminals().len(), "nonterminal"),
        count(terminals, "terminal")
    )
}

pub fn productions<'a>(names: Names<'a>, list: impl Iterator<Item = ProductionId>) -> Block<'a> {
    let list: Vec<_> = list.collect();
    Block::Lines(Rows::new(list.len(), move |row| numbered(&names, list[row])))
}

pub fn grammar(analysis: &Analysis) -> Vec<Block<'_>> {
    let names = analysis.names();
    let heads: Vec<Text> = names.grammar.nonterminals().map(|id| names.of(id)).collect();
    let helpers = Some(analysis.helpers.legend(&heads)).filter(|legend| !legend.is_empty());
    let terminals = Text::join(names.grammar.terminals().map(|id| names.member(id)), ", ");
    let mut blocks = vec![
        productions(names, names.grammar.productions()),
        Block::Paragraph(say!(
            names,
            "The start symbol is {}. The terminals are { {} }.",
            names.grammar.start(),
            terminals
        )),
    ];
    if let Some(helpers) = helpers {
        blocks.extend([
            Block::Paragraph("These nonterminals stand for parts of the EBNF:".into()),
            Block::Lines(helpers.into()),
        ]);
    }
    blocks
}

pub fn yes_or_no(holds: bool) -> Text {
    if holds { "yes".into() } else { Text::from("no").marked(Mark::Faint) }
}

pub fn sets(analysis: &Analysis) -> Vec<Block<'_>> {
    let (names, grammar, sets) = (analysis.names(), &*analysis.grammar, &analysis.sets);
    let (nonterminals, productions): (Vec<_>, Vec<_>) =
        (grammar.nonterminals().collect(), grammar.productions().collect());
    let first_and_follow = Table {
        columns: ["Nonterminal", "Nullable", "FIRST", "FOLLOW"].map(Column::left).into(),
        rows: Rows::new(nonterminals.len(), move |row| {
            let id = nonterminals[row];
            vec![
                names.of(id),
                yes_or_no(sets.nullable(id)),
                names.set(sets.first(id), sets.nullable(id)),
                names.of(sets.follow(id)),
            ]
        }),
    };
    let select = Table {
        columns: vec![Column::right("No."), Column::left("Production"), Column::left("SELECT")],
        rows: Rows::new(productions.len(), move |row| {
            let id = productions[row];
            vec![id.index().into(), names.of(id), names.of(&sets.select(grammar, id))]
        }),
    };
    vec![Block::Table(first_and_follow), Block::Table(select)]
}

pub fn map<'a>(analysis: &'a Analysis, table: &'a lr::Table) -> Vec<Block<'a>> {
    vec![Block::Map(Map::for_document(analysis, table)), Block::Paragraph(Map::legend())]
}
