//! Sentential forms and their phrases, against the definitions.

mod common;

use common::{grammar, language, random_grammars};
use parsewalk::budget::Budget;
use parsewalk::forms::{self, Form, ReadError};
use parsewalk::grammar::{Grammar, Symbol};
use parsewalk::notation;
use parsewalk::parse::Lexer;

const EXPR: &str = "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | i";

fn read(grammar: &Grammar, text: &str) -> Result<Form, ReadError> {
    forms::read(grammar, &Lexer::new(grammar).unwrap(), text, &Budget::default())
}

fn spelled(grammar: &Grammar, symbols: &[Symbol]) -> String {
    symbols.iter().map(|&symbol| grammar.name(symbol)).collect::<Vec<_>>().join(" ")
}

#[test]
fn forms_are_read_as_students_type_them() {
    let primed = "E -> T E' ; E' -> + T E' | ε ; T -> id | num | ( E )";
    let chinese = "<条件> -> <表达式> < <表达式> | <表达式> >= <表达式> ; <表达式> -> <表达式> + 标识符 | 标识符";
    let words = "stmt -> if-stmt | e ; if-stmt -> if e - stmt";
    for (rules, text, symbols) in [
        (EXPR, "E+T*F", "E + T * F"),
        (EXPR, " E + （T）\n", "E + ( T )"),
        (EXPR, "#E+T#", "E + T"),
        (EXPR, "<E>+i $", "E + i"),
        (EXPR, "", ""),
        ("S -> S S + | S S * | a", "SSS+a*+", "S S S + a * +"),
        ("S -> # S | $", "#S$", "# S $"),
        (primed, " ε ", ""),
        (primed, "TE'", "T E'"),
        (primed, "idE’", "id E'"),
        (primed, "Total+42+TE′", "id + num + T E'"),
        (chinese, "<表达式><<表达式>+甲", "<表达式> < <表达式> + 标识符"),
        (chinese, "<表达式>>=x", "<表达式> >= 标识符"),
        ("<句子> -> a <句子> | b", "a句子", "a <句子>"),
        (words, "if e-if-stmt", "if e - if-stmt"),
    ] {
        let grammar = grammar(rules);
        assert_eq!(spelled(&grammar, read(&grammar, text).unwrap().symbols()), symbols, "{text}");
    }
}

#[test]
fn text_that_is_no_symbol_is_found_with_its_place() {
    for (text, before, unknown) in [("E+XY*F", 2, "XY"), ("E?T", 1, "?"), ("E # T", 1, "#"), ("T*E'", 3, "'")] {
        let Err(ReadError::NoSymbol { position, span }) = read(&grammar(EXPR), text) else { panic!("{text}") };
        assert_eq!((position, &text[span.range()]), (before, unknown));
    }
}

#[test]
fn a_sentence_is_read_as_the_lexer_reads_it_even_if_it_looks_like_nonterminals() {
    let text = "%token name /[A-Za-z]+/\nE -> E + T | T\nT -> name";
    let grammar = notation::read(text, &Default::default(), &Budget::default()).unwrap().grammar;
    for (text, symbols, doubtful) in [("x+T", "name + name", Some(2)), ("E+", "E +", None), ("x+<T>", "name + T", None)]
    {
        let form = read(&grammar, text).unwrap();
        assert_eq!((spelled(&grammar, form.symbols()).as_str(), form.doubtful_token()), (symbols, doubtful));
    }
    for (text, grammar) in random_grammars(100) {
        let lexer = Lexer::new(&grammar).unwrap();
        for sentence in language(&grammar, 3) {
            let form = read(&grammar, &lexer.spell(&grammar, &sentence)).unwrap();
            assert!(form.symbols().iter().copied().eq(sentence.into_iter().map(Symbol::from)), "{text}");
        }
    }
}

#[test]
fn a_form_may_have_any_number_of_nonterminals() {
    let form = read(&grammar(EXPR), &"T+".repeat(50_000)).unwrap();
    assert_eq!((form.symbols().len(), form.span(99_999).start()), (100_000, 99_999));
}
