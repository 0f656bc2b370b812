//! The corners of Bison's syntax. Each count is that of Bison 3.8.2.

mod notation_support;

use notation_support::{faults, guesses, reading, rules, table_of};
use parsewalk::budget::Budget;
use parsewalk::lr::{Method, Table};
use parsewalk::notation::print;
use parsewalk::sets::Sets;

fn conflicts(text: &str) -> usize {
    let grammar = reading(text).grammar;
    Table::new(
        &grammar,
        &Sets::new(&grammar),
        Method::Lalr1,
        &Budget::default(),
    )
    .unwrap()
    .conflicts()
    .len()
}

#[test]
fn an_unknown_directive_is_a_fault_wherever_it_stands() {
    assert_eq!(
        faults("%Left '+'\n%%\ne : 'n'\n%perc X\n| %emty ;"),
        [1, 4, 5]
            .map(|line| format!("{line} UnknownBisonDirective"))
            .join(", ")
    );
}

#[test]
fn the_last_word_on_default_precedence_holds() {
    let with = |lines: &str| format!("%left '+'\n{lines}\n%%\ne : e '+' e | 'n' ;");
    let lines = [
        "%no-default-prec",
        "%no_default_prec",
        "%no-default-prec %default_prec",
    ];
    assert_eq!(lines.map(|lines| conflicts(&with(lines))), [1, 1, 0]);
    assert_eq!(
        print(&reading(&with(lines[0])).grammar),
        "%no-default-prec\n%left +\ne -> e + e | n\n"
    );
}

#[test]
fn a_token_may_have_several_names() {
    assert_eq!(
        rules("%token '+' \"plus\"\n%%\ne : \"plus\" '+' | YYerror | error 'x' ;"),
        "e -> + +; e -> error; e -> error x"
    );
    let top = "%%\ntop : 'x' | top %prec STOP ;";
    assert_eq!(
        [
            format!("%right STOP 0\n{top}"),
            format!("%right STOP\n{top}")
        ]
        .map(|text| conflicts(&text)),
        [0, 1]
    );
}

#[test]
fn what_bison_does_otherwise_is_noted() {
    let several = "%start b a\n%%\na : 'x' b ; b : 'y' | a ;";
    assert_eq!(
        (
            &*guesses(several),
            reading(several).grammar.to_draft().start
        ),
        ("SeveralStarts", Some("b".into()))
    );
    table_of(
        guesses,
        &[
            ("%define lr.type ielr\n%%\ns : 'x' ;", "LrType"),
            ("%define lr.type lalr\n%%\ns : 'x' ;", ""),
            ("%%\ns : 'x' ; t : 'y' ;", "UselessRulesKept"),
        ],
    );
}

#[test]
fn odd_layouts_change_no_rule() {
    for rest in [
        "\n#line 7 \"old.y\"\n",
        " %expect_rr 0",
        "[ /* it */\tlabel ]",
        " { if (x) <% y; } z <<%w; }",
        " { if (x) { y; %> }",
        " { // a \\\n } \n /\\\n* } *\\\n/ }",
        " { c = u8'}' + L'}'; s = \"a\\\n}\"; }",
    ] {
        assert_eq!(
            rules(&format!("%%\ns : 'a'{rest} | 'b' ;")),
            "s -> a; s -> b",
            "{rest}"
        );
    }
    assert_eq!(
        rules("%%\ns : 'a' t\n  %token B ;\nt : B ;"),
        "s -> a t; t -> B"
    );
}
