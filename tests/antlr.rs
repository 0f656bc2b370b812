//! ANTLR 4 files.

mod notation_support;

use notation_support::{accepts, faults, guesses, rules, scanned, table_of, tokens};
use parsewalk::budget::Budget;
use parsewalk::notation::{FaultKind, Options, ReadError, lexer_grammar_name, read};

fn file(rules: &str) -> String {
    format!("/** A comment. */\ngrammar G;\n{rules}")
}

#[test]
fn labels_options_and_actions_are_no_symbols() {
    let text = file(
        "options { language = Java; } tokens { X } @parser::members { int n; }
         s[int a] returns [int v] locals [int w] @init { n = '}'; } : x=e ( : xs+=N )*? EOF ; catch [E e] { } finally { }
         e : <assoc=right> e op='^' e # Power | {ok()}? N { n++; } # One ;
         N : [0-9]+ ;",
    );
    assert_eq!(
        rules(&text),
        "s -> e s_rep; s_rep -> N s_rep; s_rep ->; e -> e ^ e; e -> N"
    );
    assert_eq!(
        guesses(&text),
        "EndMarker PrecedenceByOrder PredicatesIgnored SemanticActions"
    );
}

#[test]
fn lexer_rules_match_as_in_antlr() {
    let text = file(
        r#"s : ('if' | '+' | ID | STRING | OTHER)* ;
           PLUS : '+' ; ELSE : 'else' ; ID : LETTER (LETTER | '0'..'9')* ; fragment LETTER : [a-z\u00e0-\u{ff}\p{Greek}] ;
           STRING : '"' ('\\' . | ~('"' | [\\\r\n]))* '"' ; QUOTED : '\'' .*? '\'' -> type(STRING) ;
           LINE : '#' ~[\n]* ('\n' | EOF) -> channel(HIDDEN) ; WS : [ \t-] -> skip ; OTHER : . ;"#,
    );
    assert_eq!(
        tokens(&text, r#"if iffy+éλ2 - "a\"b" 'x' 'y'! # end"#),
        "if ID PLUS ID STRING STRING STRING OTHER"
    );
    assert!(!accepts(&text, "else"));
    assert_eq!(tokens(&file("s : A ; A : 'ab'+ ;"), "abab"), "A");
}

#[test]
fn case_can_be_ignored_for_the_file_or_for_one_rule() {
    let text = file(
        "options { caseInsensitive = true; } s : 'go' A B ; A : [a-c] ; B options { caseInsensitive = false; } : 'x' ;",
    );
    assert_eq!(
        ["GoBx", "gobX"].map(|input| accepts(&text, input)),
        [true, false]
    );
}

#[test]
fn a_dot_or_a_tilde_stands_for_the_other_tokens() {
    assert_eq!(
        rules(&file(
            "s : ~('a' | B) ; t : . ; B : 'b' ; C : 'c' ; W : ' ' -> skip ;"
        )),
        "s -> C; t -> a; t -> B; t -> C"
    );
}

#[test]
fn a_token_within_itself_is_followed_for_some_levels() {
    let text = file("s : 'x' ; C : '{' (C | ~[{}])* '}' -> skip ;");
    assert!(accepts(&text, "{a{b{c}}}x") && !accepts(&text, "{{}x"));
    assert_eq!(guesses(&text), "NestedToken");
}

#[test]
fn the_lexer_grammar_is_handed_in() {
    let (parser, budget) = (
        "parser grammar P; options { tokenVocab = L; } s : N '+' N ;",
        Budget::default(),
    );
    assert_eq!(lexer_grammar_name(parser, &budget).as_deref(), Some("L"));
    let with = |lexer: &str| {
        read(
            parser,
            &Options::default().with_lexer_grammar(Some(lexer.into())),
            &budget,
        )
    };
    let grammar = with("lexer grammar L; N : [0-9]+ ; PLUS : '+' ;")
        .unwrap()
        .grammar;
    assert_eq!(scanned(&grammar, "1+22"), "N PLUS N");
    let Err(ReadError::Faults(found)) = with("lexer grammar L; N : M ;") else {
        panic!("M is not defined")
    };
    assert_eq!(found[0].kind, FaultKind::BadLexerGrammar("L".into()));
    assert_eq!(
        (&*guesses(parser), accepts(parser, "N + N")),
        ("NoLexerGrammar", true)
    );
}

#[test]
fn faults_are_placed() {
    table_of(
        |text| faults(&file(text)),
        &[
            ("s : t ;", "3 Undefined"),
            ("s : 'a'\nt : 'b' ;", "4 Expected"),
            ("s : ( 'a' ;", "3 Unclosed"),
            ("s : A ;\nA : [a ;\n", "4 Unclosed"),
            ("import H;", "3 Unsupported"),
        ],
    );
    assert_eq!(faults("lexer grammar L;\nA : 'a' ;"), "1 OnlyLexerRules");
}

#[test]
fn the_end_token_is_dropped_wherever_it_closes_a_sentence() {
    table_of(
        |text| rules(&file(text)),
        &[
            (
                "s : 'a' (';' | EOF) ;",
                "s -> a s_group; s_group -> ;; s_group ->",
            ),
            ("s : 'a' EOF? ;", "s -> a s_opt; s_opt ->"),
        ],
    );
    assert_eq!(
        guesses(&file("s : t t ; t : 'a' (';' | EOF) ;")),
        "EndTokenKept"
    );
}
