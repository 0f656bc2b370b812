//! EBNF, yacc, JavaCC and JFLAP.

mod common;
mod notation_support;

use std::collections::BTreeSet;

use notation_support::{
    accepts, faults, guesses, reading, rules, table, table_of, try_read, warnings, written,
};
use parsewalk::notation::{FaultKind, Notation, ReadError, print};
use regex_automata::meta::Regex;

#[test]
fn ebnf_is_told_by_its_signs() {
    const LIST: &str = "l -> x l_rep; l_rep -> , x l_rep; l_rep ->";
    table(&[
        ("l = \"x\" { \",\" \"x\" } .", LIST, "ebnf rule-ending"),
        (
            "l = 'x', { ',', 'x' }; (* ISO *)",
            LIST,
            "iso-commas ebnf rule-ending",
        ),
        (
            "l = {'+'} . list",
            "l -> l_rep . list; l_rep -> + l_rep; l_rep ->",
            "ebnf",
        ),
        ("l ::= x (',' x)*", LIST, "ebnf"),
        ("l -> x {, x}", LIST, "ebnf"),
        ("%notation ebnf\nl -> x (, x)*", LIST, ""),
        (
            "<n> ::= [<s>]<d>",
            "<n> -> <n_opt> <d>; <n_opt> -> <s>; <n_opt> ->",
            "ebnf?",
        ),
        (
            "<n> ::= <d>+\n<d> ::= 0",
            "<n> -> <d> <n_rep>; <n_rep> -> <d> <n_rep>; <n_rep> ->; <d> -> 0",
            "ebnf?",
        ),
        (
            "E->T{(+|-)T}",
            "E -> T E_rep; E_rep -> E_group T E_rep; E_rep ->; E_group -> +; E_group -> -",
            "ebnf",
        ),
        (
            "<f> ::= (<f>) | [-|+] <f> * x",
            "<f> -> ( <f> ); <f> -> <f_opt> <f> * x; <f_opt> -> -; <f_opt> -> +; <f_opt> ->",
            "bare-signs ebnf?",
        ),
        (
            "a b = 'x', c d | ? any ?;\nc d = 'y';",
            "a b -> x c d; a b -> any; c d -> y",
            "spaced-names ebnf? iso-commas rule-ending",
        ),
    ]);
}

#[test]
fn brackets_are_terminals_in_a_plain_grammar() {
    table(&[
        (
            "block -> { stmts } | a [ i ]",
            "block -> { stmts }; block -> a [ i ]",
            "(ebnf?)",
        ),
        ("<f> ::= ( <f> ) | x", "<f> -> ( <f> ); <f> -> x", ""),
        ("<b> ::= { <b> } <b> | ε", "<b> -> { <b> } <b>; <b> ->", ""),
        ("d -> ( | ) | [ | ]", "d -> (; d -> ); d -> [; d -> ]", ""),
        (
            "R -> R* | (R) | a",
            "R -> R *; R -> ( R ); R -> a",
            "split-signs",
        ),
        ("t -> int* | t*", "t -> int *; t -> t *", "split-signs"),
        (
            "E -> E * E | \"(\" E \")\" | x",
            "E -> E * E; E -> ( E ); E -> x",
            "",
        ),
    ]);
}

#[test]
fn ranges_are_spelled_out() {
    const ABCD: &str = "l -> a; l -> b; l -> c; l -> d";
    table(&[
        ("l -> a|b|…|d", ABCD, "range"),
        ("l -> a | ... | d", ABCD, "range"),
        ("l -> a|b．．．|d", ABCD, "range"),
        ("l -> 'a'..'d'", ABCD, "range"),
        ("l -> [a-d]", ABCD, "range"),
        ("p -> x , ... | x", "p -> x , ...; p -> x", ""),
        ("p -> x | ... | 1", "p -> x; p -> ...; p -> 1", ""),
    ]);
    assert_eq!(reading("id -> (a-z | A-Z)+").grammar.terminals().len(), 52);
    assert_eq!(reading("d -> 0-9 | a-z").grammar.terminals().len(), 36);
}

#[test]
fn a_lowering_lists_the_rules_of_one_written_rule() {
    let text = "s = t | 'x'.\nt = ['a'] t_opt ['a'].\nt_opt = {'b'}.";
    let lowerings = reading(text).lowerings;
    let shown: Vec<_> = lowerings
        .into_iter()
        .map(|one| (&text[one.span.range()], written(one.rules)))
        .collect();
    let t = "t -> t_opt2 t_opt t_opt2; t_opt2 -> a; t_opt2 ->".to_owned();
    assert_eq!(
        shown,
        [
            ("t = ['a'] t_opt ['a'].", t),
            ("t_opt = {'b'}.", "t_opt -> b t_opt; t_opt ->".to_owned())
        ]
    );
    assert_eq!(
        faults("%notation ebnf\na -> ( b\nb -> c ]\nc -> [^a-z]"),
        "2 Unclosed, 3 Unopened, 4 Unsupported"
    );
}

/// The same expression in EBNF and as a regular expression.
fn expression(rng: &mut fastrand::Rng, depth: usize) -> (String, String) {
    if depth == 0 {
        let letter = rng.choice(['a', 'b']).unwrap();
        return (format!("'{letter}'"), letter.into());
    }
    let (left, right) = (rng.usize(..depth), rng.usize(..depth));
    let ((a, x), (b, y)) = (expression(rng, left), expression(rng, right));
    match rng.u8(..7) {
        0 => (format!("{a} {b}"), format!("{x}{y}")),
        1 => (format!("({a} | {b})"), format!("({x}|{y})")),
        2 => (format!("[{a} | {b}]"), format!("({x}|{y})?")),
        3 => (format!("{{{a} {b}}}"), format!("({x}{y})*")),
        4 => (format!("({a} | {b})+"), format!("({x}|{y})+")),
        5 => (format!("({a})? {b}"), format!("({x})?{y}")),
        _ => (format!("{a} ({b})*"), format!("{x}({y})*")),
    }
}

#[test]
fn lowering_keeps_the_language() {
    let spell = |length: usize, bits: usize| {
        (0..length)
            .map(|at| ['a', 'b'][bits >> at & 1])
            .collect::<String>()
    };
    let strings: Vec<String> = (0..=4)
        .flat_map(|length| (0..1 << length).map(move |bits| spell(length, bits)))
        .collect();
    for seed in 0..150 {
        let (ebnf, regex) = expression(&mut fastrand::Rng::with_seed(seed), 4);
        let grammar = reading(&format!("%notation ebnf\ns = {ebnf}")).grammar;
        let regex = Regex::new(&format!("^{regex}$")).unwrap();
        let derived = common::language(&grammar, 4)
            .into_iter()
            .map(|ids| ids.iter().map(|&id| grammar.text(id)).collect());
        let matched: BTreeSet<String> = strings
            .iter()
            .filter(|string| regex.is_match(string))
            .cloned()
            .collect();
        assert_eq!(derived.collect::<BTreeSet<String>>(), matched, "{ebnf}");
    }
}

#[test]
fn yacc_host_code_is_skipped() {
    let text = r#"%{
        const char *s = "%} %% '"; /* %} */
        #error don't
%}
%code requires { struct s { int i; }; }
%define api.value.type {std::map<int, int>}
%union { int n; }
%token <std::vector<int>> A 300, B
%destructor { free($$); } <*>
%%
%type <std::pair<a::b, c>> s;
s : A { if (c == '}') puts("}\"{"); /* } */ // }
        auto r = R"x(" })x"; int n = 1'000; }
  | s B
t.x-y : error ';' ; | %empty
%%
unbalanced { " '
"#;
    assert_eq!(rules(text), "s -> A; s -> s B; t.x-y -> error ;; t.x-y ->");
    assert_eq!(
        (reading(text).notation, guesses(text)),
        (Notation::Yacc, "SkippedActions UselessRulesKept".into())
    );
}

#[test]
fn yacc_symbols_keep_their_identity() {
    let text = r#"%token PLUS "+" NUM _("number") END 0 "end of file" a
%left "+" '+'
%%
top : e "end of file" ;
e[sum] : e[l] "+" e[r] { $sum = $l + $[r]; } | e PLUS a %prec '+' | 'a' '+' "<=" | "number" { $$ = $<n>1; use($1); }"#;
    let expected = "%token PLUS /\\+/\n%token \"'a'\" /a/\n%left PLUS +\ntop -> e\n\
        e -> e PLUS e          { $$ = $1 + $3 }\n   | e PLUS a %prec +\n   | \"'a'\" + <=\n   | NUM               { $$ = ? }\n";
    assert_eq!(print(&reading(text).grammar), expected);
    assert_eq!(guesses(text), "EndMarker SkippedActions");
}

#[test]
fn a_mid_rule_action_is_an_empty_rule() {
    let text = "%token a b\n%%\ns : a { $$ = $1 * 2; } b { f(); } { $$ = $2; } ;";
    let expected =
        "%start s\n`$@1` -> ε  { $$ = $0 * 2 }\n`$@2` -> ε\ns -> a `$@1` b `$@2`  { $$ = $2 }\n";
    assert_eq!(print(&reading(text).grammar), expected);
}

#[test]
fn yacc_faults_are_placed() {
    table_of(
        faults,
        &[
            (
                "%token a\n%%\na : 'x' ;\ns : + a { $$ = $3; } ; t\n u : 'y",
                "3 TerminalHead, 4 Stray, 4 ValueBeyondBody, 4 Expected, 5 Unclosed",
            ),
            ("%%\ns : 'a' { f(\n", "2 Unclosed"),
            ("%%\ns : 'a' /* | 'b'\n", "2 Unclosed"),
        ],
    );
    assert_eq!(warnings("%%\ns : id ;"), "LooksLikeNonterminal");
    assert_eq!(rules("%left +\n%%\nE -> E + E | x"), "E -> E + E; E -> x");
}

const JAVACC: &str = r##"options { STATIC = false; }
PARSER_BEGIN(P) class P { String s = "PARSER_END }"; } PARSER_END(P)
SKIP : { " " | <"#" (~["\n"])*> | "/*" : IN }
<IN> SKIP : { "*/" : DEFAULT | <~[]> }
TOKEN [IGNORE_CASE] : { <IF: "if"> }
TOKEN : { <NUM: (<DIGIT>){1,3}> { count++; } | <#DIGIT: ["0"-"9", "\u005f"]> | <UNUSED: "u"> }
List<int[]> item(int a) throws E #Item : { Token t; }
{ LOOKAHEAD(2, x()) "if" t.kind = <NUM>.kind | try { a[0] = item(f(1)) [ <BANG: "!"> ] #N(2) } catch (E e) { } | { none(); } }
void all() : {} { ( item(0) )+ <EOF> }
"##;

#[test]
fn javacc_tokens_become_patterns() {
    let expected = "%start all\n%lexer exact\n%skip / /\n%skip /\\#([^\\n])*/\n%skip /(?:\\/\\*)(?s:.)*?(?:\\*\\/)/\n\
        %token IF /(?i)if/\n%token NUM /(([0-9_])){1,3}/\n%token UNUSED /u/\n%token BANG /!/\n\
        item -> IF NUM | item item_opt | ε\nitem_opt -> BANG | ε\nall -> item all_rep\nall_rep -> item all_rep | ε\n";
    assert_eq!(print(&reading(JAVACC).grammar), expected);
    assert_eq!(
        guesses(JAVACC),
        "LexicalStatesIgnored LookaheadIgnored SkippedJava Start EndMarker"
    );
}

#[test]
fn only_a_javacc_state_without_tokens_is_a_comment() {
    let skips = |states: &str| {
        reading(&format!("{states}\nvoid a() : {{}} {{ \"x\" }}"))
            .grammar
            .declarations()
            .skips
            .clone()
    };
    let line = "MORE : { \"--\" : L }\n<L> SPECIAL_TOKEN : { <END: \";\" | \"!\"> : DEFAULT }\n<L, M> MORE : { <~[]> }";
    assert_eq!(skips(line), [r"(?:\-\-)(?s:.)*?(?:;|!)"]);
    let string =
        "MORE : { \"'\" : S }\n<S> TOKEN : { <TEXT: \"'\"> : DEFAULT }\n<S> MORE : { <~[]> }";
    let nested = "SKIP : { \"{\" : C }\n<C> SKIP : { \"{\" : D | \"}\" : DEFAULT }";
    assert!(skips(string).is_empty() && skips(nested).is_empty());
}

#[test]
fn javacc_faults_are_placed() {
    table_of(
        faults,
        &[
            ("void a() : {}\n{ b() <C> }", "2 Undefined, 2 Undefined"),
            ("void a() : {}\n{ ( \"x\" }", "2 Unclosed"),
            (
                "TOKEN : { <A: \"a\" <A>> }\nvoid a() : {} { <A> }",
                "1 Unsupported",
            ),
        ],
    );
    assert_eq!(
        rules("options { USER_TOKEN_MANAGER = true; }\nvoid a() : {} { <A> }"),
        "a -> A"
    );
}

#[test]
fn jflap_symbols_are_characters() {
    let file = |kind: &str, inner: &str| {
        format!("\n<?xml version=\"1.0\"?>\n<structure><type>{kind}</type>\n{inner}</structure>")
    };
    let production = |left: &str, right: &str| {
        format!("<production><left>{left}</left><right>{right}</right></production>")
    };
    let inner = production("S", "id&lt;S")
        + "<production><left>S</left><right/></production>"
        + &production("", "");
    table(&[(&file("grammar", &inner), "S -> i d < S; S ->", "")]);
    assert_eq!(
        faults(&file("grammar", &production("aS", "a"))),
        "4 LongHead"
    );
    let without_rule = file("grammar", &(production("S", "aB") + &production("S", "b")));
    table(&[(
        &without_rule,
        "S -> a B; S -> b; B -> B",
        "VariableWithoutRule",
    )]);
    assert!(accepts(&without_rule, "b") && !accepts(&without_rule, "aB"));
    assert_eq!(faults(&file("fa", "")), "3 NotAGrammar");
    assert_eq!(faults(&file("grammar", "<production>")), "4 BadXml");
}

#[test]
fn lowering_keeps_an_ll1_grammar_ll1() {
    let text = "<表达式> ::= [+|-]<项>{<加法运算符> <项>}\n<加法运算符> ::= +|-\n<项> ::= x+ | ‘(’<表达式>(‘,’<表达式>)*‘)’";
    let grammar = reading(text).grammar;
    let sets = parsewalk::sets::Sets::new(&grammar);
    assert_eq!(grammar.nonterminals().len(), 7);
    for head in grammar.nonterminals() {
        let selects = grammar
            .productions_of(head)
            .iter()
            .map(|&id| sets.select(&grammar, id));
        let all: Vec<_> = selects
            .flat_map(|select| select.iter().collect::<Vec<_>>())
            .collect();
        assert_eq!(
            all.len(),
            BTreeSet::from_iter(&all).len(),
            "{}",
            grammar.name(head)
        );
    }
}

#[test]
fn other_formats_are_refused_by_name() {
    for (text, notation) in [
        ("word = \"hi\" / \"ho\"", Notation::Abnf),
        ("number = 1*digit\ndigit = %x30-39", Notation::Abnf),
        (
            "Sum <- Term ('+' Term)*\nTerm <- [0-9]+ / '(' Sum ')'",
            Notation::Peg,
        ),
        ("sum = { term ~ \"+\" ~ term }", Notation::Peg),
        (
            "sum\n = a:term \"+\" b:sum { return a + b; }\n / term",
            Notation::Peg,
        ),
        ("start: atom\natom: NUMBER -> number", Notation::Lark),
        ("sum: NUMBER\n%import common.NUMBER", Notation::Lark),
        (
            "%lex\n%%\n\\d+ return 'N'\n/lex\n%%\ne : N ;",
            Notation::Jison,
        ),
        (
            "%token N\n%start e\n%type <int> e\n%%\ne:\n | N { 1 } ;",
            Notation::Ocamlyacc,
        ),
        (
            "%token N\n%start <int> e\n%%\ne: n = N { n }",
            Notation::Ocamlyacc,
        ),
        (
            "%%\nSum -> Result<u64, ()>:\n 'n' { Ok(1) } ;",
            Notation::Grmtools,
        ),
    ] {
        let Err(ReadError::Faults(found)) = try_read(text) else {
            panic!("{text} is read")
        };
        assert_eq!(found[0].kind, FaultKind::OtherNotation(notation), "{text}");
    }
    table_of(
        rules,
        &[
            (
                "%token N\n%start e\n%type <n> e\n%%\ne:\n | N { $$ = 1; } ;",
                "e ->; e -> N",
            ),
            ("E = E \"/\" n | n", "E -> E / n; E -> n"),
        ],
    );
}
