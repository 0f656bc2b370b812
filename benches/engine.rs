//! The engine's stages, one by one, to see where the time of a whole process goes.

mod support;

use std::path::PathBuf;

use divan::Bencher;
use divan::counter::ItemsCount;
use parsewalk::budget::Budget;
use parsewalk::grammar::Grammar;
use parsewalk::lr::{Automaton, Method};
use parsewalk::parse::{Input, Lexer, Options, Parser, earley};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr, notation};

const SIZES: [&str; 2] = ["C11", "PostgreSQL"];
const TOKENS: usize = 200_000;

fn main() {
    if support::arguments().is_some() {
        divan::Divan::default()
            .sample_count(20)
            .config_with_args()
            .main();
    }
}

fn text(size: &str) -> String {
    let path: PathBuf = if size == SIZES[0] {
        support::c11()
    } else {
        support::postgres()
    };
    std::fs::read_to_string(path).unwrap()
}

fn grammar(text: &str) -> Grammar {
    notation::read(text, &notation::Options::default(), &Budget::default())
        .unwrap()
        .grammar
}

fn analysed(text: &str) -> (Grammar, Sets, Budget) {
    let grammar = grammar(text);
    let sets = Sets::new(&grammar);
    (grammar, sets, Budget::default())
}

#[divan::bench(args = SIZES)]
fn read(bencher: Bencher, size: &str) {
    let text = text(size);
    bencher.bench(|| grammar(&text));
}

#[divan::bench(args = SIZES)]
fn sets(bencher: Bencher, size: &str) {
    let grammar = grammar(&text(size));
    bencher.bench(|| Sets::new(&grammar));
}

#[divan::bench(args = SIZES)]
fn ll1_table(bencher: Bencher, size: &str) {
    let (grammar, sets, budget) = analysed(&text(size));
    bencher.bench(|| ll::Table::new(&grammar, &sets, &budget).unwrap());
}

#[divan::bench(args = SIZES)]
fn lr0_collection(bencher: Bencher, size: &str) {
    let (grammar, _, budget) = analysed(&text(size));
    bencher.bench(|| Automaton::lr0(&grammar, &budget).unwrap());
}

#[divan::bench(args = SIZES)]
fn lalr1_lookaheads(bencher: Bencher, size: &str) {
    let (grammar, sets, budget) = analysed(&text(size));
    let slr = lr::Table::new(&grammar, &sets, Method::Slr1, &budget).unwrap();
    bencher.bench(|| {
        slr.for_method(&grammar, &sets, Method::Lalr1, &budget)
            .unwrap()
    });
}

#[divan::bench(args = SIZES)]
fn ielr1_from_lalr1(bencher: Bencher, size: &str) {
    let (grammar, sets, budget) = analysed(&text(size));
    let lalr = lr::Table::new(&grammar, &sets, Method::Lalr1, &budget).unwrap();
    bencher.bench(|| {
        lalr.for_method(&grammar, &sets, Method::Ielr1, &budget)
            .unwrap()
    });
}

#[divan::bench(args = [SIZES[0]])]
fn lr1_table(bencher: Bencher, size: &str) {
    let (grammar, sets, budget) = analysed(&text(size));
    bencher.bench(|| lr::Table::new(&grammar, &sets, Method::Lr1, &budget).unwrap());
}

fn scanned(grammar: &Grammar) -> Input {
    Lexer::new(grammar)
        .unwrap()
        .scan(&support::expression(TOKENS), &Budget::default())
        .unwrap()
}

#[divan::bench(counter = ItemsCount::new(TOKENS))]
fn scan(bencher: Bencher) {
    let (lexer, text) = (
        Lexer::new(&grammar(support::EXPRESSIONS)).unwrap(),
        support::expression(TOKENS),
    );
    bencher.bench(|| lexer.scan(&text, &Budget::default()).unwrap());
}

#[divan::bench(counter = ItemsCount::new(TOKENS), args = ["LL(1)", "LL(1), traced", "LALR(1)", "LALR(1), traced"])]
fn parse(bencher: Bencher, how: &str) {
    let (grammar, sets, budget) = analysed(support::EXPRESSIONS);
    let top_down = ll::Table::new(&grammar, &sets, &budget).unwrap();
    let bottom_up = lr::Table::new(&grammar, &sets, Method::Lalr1, &budget).unwrap();
    let parser = if how.starts_with("LL") {
        Parser::Predictive(&top_down)
    } else {
        Parser::ShiftReduce(&bottom_up)
    };
    let (input, options) = (scanned(&grammar), Options::default());
    if how.ends_with("traced") {
        bencher.bench(|| {
            parser
                .trace(&grammar, &sets, input.terminals(), &options, &budget)
                .unwrap()
        });
    } else {
        bencher.bench(|| {
            parser
                .recognize(&grammar, &sets, input.terminals(), &options, &budget)
                .unwrap()
        });
    }
}

#[divan::bench(counter = ItemsCount::new(TOKENS))]
fn parse_earley(bencher: Bencher) {
    let (grammar, sets, budget) = analysed(support::EXPRESSIONS);
    let input = scanned(&grammar);
    bencher.bench(|| earley::parse(&grammar, &sets, input.terminals(), &budget).unwrap());
}
