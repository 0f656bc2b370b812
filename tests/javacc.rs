//! JavaCC files give the tokens and the values that the generated parser gives.

mod notation_support;

use notation_support::{accepts, guesses, reading, rules, tokens, value};
use parsewalk::notation::print;
use parsewalk::parse::ValueFault;

const TOKENS: &str = r#"SKIP : { " " } TOKEN : { <N: (["0"-"9", "."])+> }"#;

fn file(productions: &str) -> String {
    format!("PARSER_BEGIN(P) class P {{ }} PARSER_END(P)\n{TOKENS}\n{productions}")
}

/// The value of `statements`, where `a` and `b` are the two numbers of the input.
fn computed(kind: &str, statements: &str, input: &str) -> Result<f64, Option<ValueFault>> {
    let parse = match kind {
        "int" => "Integer.parseInt",
        "long" => "Long.parseLong",
        "float" => "Float.parseFloat",
        _ => "Double.parseDouble",
    };
    let productions = format!(
        "{kind} s() : {{ {kind} a, b; }} {{ a = n() b = n() {{ {statements} }} }}
         {kind} n() : {{ Token t; }} {{ t = <N> {{ return {parse}(t.image); }} }}"
    );
    value(&file(&productions), input)
}

#[test]
fn a_call_in_an_action_is_part_of_the_body() {
    let lab = file(
        r#"int e() : { int v; } { v = t() ( "+" { v += t(); } | "-" { v -= this.t(); } )* <EOF> { return v; } }
           int t() : { int v = n(); } { ( "*" { v *= n(); } )* { return v; } }
           int n() : {} { <N> { return Integer.parseInt(token.image); } }"#,
    );
    assert!(rules(&lab).starts_with(
        "e -> t e_rep; e_rep -> + t e_rep; e_rep -> - t e_rep; e_rep ->; t -> n t_rep;"
    ));
    assert_eq!(
        (value(&lab, "2+7*9-2*6"), value(&lab, "8-3-2")),
        (Ok(53.0), Ok(3.0))
    );
    assert_eq!(value(&lab, &("1+".repeat(20_000) + "1")), Ok(20_001.0));
    assert_eq!(value(&print(&reading(&lab).grammar), "2+7*9-2*6"), Ok(53.0));
}

#[test]
fn calls_count_in_the_order_in_which_they_run() {
    let text = file(
        r#"int s() : {} { { return minus(n()); } }
           int minus(int left) : { int right; } { "-" right = n() { return left - right; } }
           int n() : { String s; } { s = <N>.image { return Integer.valueOf(s).intValue(); } }"#,
    );
    assert_eq!(value(&text, "9-2"), Ok(7.0));
    let sometimes =
        file(r#"void s() : {} { "a" { if (x) t(); other.s(); } } void t() : {} { "b" }"#);
    assert_eq!(
        (&*rules(&sometimes), &*guesses(&sometimes)),
        ("s -> a t; t -> b", "SkippedJava ConditionalCall")
    );
    assert_eq!(
        rules(&file(
            r#"void s() : {} { try { "a" } catch (E e) { s(); } }"#
        )),
        "s -> a"
    );
}

#[test]
fn arithmetic_has_the_types_of_java() {
    for (kind, statements, input, expected) in [
        ("int", "return a / b;", "7 2", 3.0),
        ("int", "return -a / b + -a % b;", "7 2", -4.0),
        ("int", "return a * b;", "65536 65536", 0.0),
        ("long", "return a * b;", "65536 65536", 4_294_967_296.0),
        ("int", "a *= 1.5; a++; --b; return a - b;", "3 2", 4.0),
        ("int", "return (int) Math.pow(a, b) / 3;", "2 4", 5.0),
        ("double", "return a / b + 1 / 2;", "7 2", 3.5),
        ("double", "int c = (int) a; return c / 2 * b;", "7.9 2", 6.0),
        ("float", "return a + b;", "0.1 0.2", 0.3),
    ] {
        assert_eq!(
            computed(kind, statements, input),
            Ok(expected),
            "{statements}"
        );
    }
    assert_eq!(
        computed("int", "return a / b;", "1 0"),
        Err(Some(ValueFault::DivisionByZero))
    );
    assert_eq!(
        computed("int", "return a;", "1.5 0"),
        Err(Some(ValueFault::NotANumber))
    );
}

#[test]
fn other_java_takes_away_only_the_values_that_it_may_change() {
    assert_eq!(
        computed("int", "log(a); if (a > 0) b = 1; return a;", "7 2"),
        Ok(7.0)
    );
    for statements in [
        "if (a > 0) b = 1; return b;",
        "if (a > 0) return 1; return b;",
        "while (a > 0) { --a; } return a;",
        "int c = a++; return a;",
        "return a + field;",
        "return Math.max(a, b);",
        "return 010;",
    ] {
        assert_eq!(
            computed("int", statements, "7 2"),
            Err(Some(ValueFault::Skipped)),
            "{statements}"
        );
    }
}

#[test]
fn actions_keep_their_place_in_every_form_of_ebnf() {
    let counter = |body: &str| file(&format!("int s() : {{ int v = 1; }} {{ {body} }}"));
    for (body, input, expected) in [
        (
            r#"{ v = 2; } ( "a" { v *= 3; } )* { return v + 1; }"#,
            "a a",
            19.0,
        ),
        (
            r#"( "a" { v *= 3; } | "b" { v += 1; } )+ { return v; }"#,
            "b a b",
            7.0,
        ),
        (
            r#""a" ( ";" { v = 2; } | <EOF> { v = 3; } ) { return v; }"#,
            "a",
            3.0,
        ),
        (r#"[ "a" { v = 5; } ] { return v; }"#, "", 1.0),
        (r#"( "a" | { v = 4; } ) "b" { return v; }"#, "b", 4.0),
        (
            r#"( "a" { return 1; } | "b" { return 1 + s(); } ) "#,
            "b b a",
            3.0,
        ),
    ] {
        assert_eq!(value(&counter(body), input), Ok(expected), "{body}");
    }
    // The two options are one helper, which cannot have both actions.
    let shared = counter(r#"[ "a" { v += 1; } ] "b" [ "a" { v *= 5; } ] { return v; }"#);
    assert_eq!(
        (value(&shared, "b a"), &*guesses(&shared)),
        (Err(Some(ValueFault::Skipped)), "SkippedJava")
    );
}

#[test]
fn a_start_rule_that_returns_nothing_shows_what_it_prints() {
    let printing = |what: &str| {
        let start =
            format!("void s() : {{ int v; }} {{ <N> {{ v = 4; System.out.println({what}); }} }}");
        value(&file(&start), "0").ok()
    };
    assert_eq!(
        [r#""= " + v * 2"#, "v", r#""= " + v + 1"#].map(printing),
        [Some(8.0), Some(4.0), None]
    );
    assert_eq!(printing("v); System.out.println(v + 1"), None);
}

#[test]
fn tokens_match_as_in_javacc() {
    let word = r#"TOKEN : { <W: (["a"-"z"])+> }"#;
    let rule = r#"void s() : {} { "if" | <W> }"#;
    assert_eq!(
        (
            &*tokens(&format!("{word}\n{rule}"), "if"),
            &*tokens(&format!("{rule}\n{word}"), "if")
        ),
        ("W", "if")
    );
    let reserved = format!("TOKEN : {{ <LOOP: \"loop\"> }} {word}\n{rule}");
    assert_eq!(
        ["loop", "loops", "W", "<W>", "a b"].map(|it| accepts(&reserved, it)),
        [false, true, false, true, false]
    );
    let gap = "TOKEN : { <GAP: (\" \")+> } SKIP : { \" \" | \"\\t\" } TOKEN : { <TAB: \"\\t\"> }\n\
        void s() : {} { \"a\" <GAP> [ <TAB> ] \"b\" }";
    assert_eq!(tokens(gap, "a \tb\n"), "a GAP b");
}

#[test]
fn an_unused_production_is_not_the_start_for_that_alone() {
    let start = |text: &str| reading(text).grammar.to_draft().start.unwrap().to_string();
    let (sum, old) = (
        r#"void e() : {} { t() } void t() : {} { "(" e() ")" | "n" }"#,
        r#"void old() : {} { "x" }"#,
    );
    assert_eq!(
        [
            start(&file(&format!("{sum} {old}"))),
            start(&file(&format!("{old} {sum}")))
        ],
        ["e", "e"]
    );
    assert_eq!(
        start(&file(&format!(
            "void a() : {{}} {{ <EOF> }} void b() : {{}} {{ e() <EOF> }} {sum}"
        ))),
        "a"
    );
    let main =
        "PARSER_BEGIN(P) class P { static void main(String[] a) { new P().t(); } } PARSER_END(P)";
    assert_eq!(start(&format!("{main} {sum}")), "t");
}
