//! The native notation: what each form is read as, and which guesses are noted.

mod notation_support;

use notation_support::{faults, guesses, reading, rules, table, table_of, warnings};
use parsewalk::budget::Budget;
use parsewalk::grammar::{Assoc, Operation};
use parsewalk::notation::{FaultKind, Highlight, Notation, Options, ReadError, print, read};

const LISTS: &str = "S -> A B; A -> a A; A ->; B -> b";
const SUMS: &str = "E -> E + T; E -> T; T -> ( E ); T -> id";

#[test]
fn every_arrow_is_read() {
    let arrows =
        "-> → --> => ⇒ ⟶ ::= : = := \\to \\rightarrow －＞ ：：＝ ： ＝ —> ===> ----> ∷= \u{f0e0}";
    for arrow in arrows.split(' ').chain(["- >", ": : ="]) {
        let spaced = format!("S {arrow} A B\nA {arrow} a A | ε\nB {arrow} b");
        table(&[(&spaced, LISTS, "")]);
        if !arrow.starts_with('\\') {
            assert_eq!(
                rules(&format!("S{arrow}AB\nA{arrow}aA|ε\nB{arrow}b")),
                LISTS,
                "{arrow}"
            );
        }
    }
}

#[test]
fn bars_stand_anywhere() {
    table(&[
        ("S -> A B\nA -> a A ｜ ε\nB -> b", LISTS, ""),
        ("S -> A B\nA -> a A\n∣ ε\nB -> b", LISTS, ""),
        ("S -> A B\nA -> a A |\nε\nB -> b", LISTS, ""),
        ("S -> A B\nA -> a A |\nB -> b", LISTS, ""),
        (
            "S -> A B\nA -> a A\n  -> ε\nB -> b",
            LISTS,
            "repeated-arrow",
        ),
        ("S -> A\n     B\nA -> a A \\mid\nB -> b", LISTS, ""),
        ("  S -> A B\n  A -> a A\n     | \n  B -> b", LISTS, ""),
        (
            "S ->\n  | A B\nA ->\n  | a A\n  | ε\nB ->\n  | b",
            LISTS,
            "leading-bar",
        ),
        ("S ->\n  | a", "S ->; S -> a", "(leading-bar?)"),
        ("op -> * | // | %", "op -> *; op -> //; op -> %", "slashes?"),
        ("op -> * | //", "op -> *; op ->", "(slashes?)"),
        ("S ->\n  a\n  b", "S -> a b", "(alternative-per-line?)"),
        ("e -> e || e | x", "e -> e || e; e -> x", ""),
        ("op -> && | || | |=", "op -> &&; op -> ||; op -> |=", ""),
        ("E->E||E|a", "E -> E || E; E -> a", "bar-terminal?"),
    ]);
}

#[test]
fn the_empty_string_has_many_spellings() {
    for empty in
        "ε ϵ ɛ Є € epsilon EPSILON eps Eps \\epsilon %empty '' \"\" 空 <空> ＜空＞ <empty> “”"
            .split(' ')
    {
        table(&[(&format!("S -> A B\nA -> a A | {empty}\nB -> b"), LISTS, "")]);
        table(&[(
            &format!("S->AB\nA->aA|{empty}\nB->b"),
            LISTS,
            "split-letters",
        )]);
    }
    for empty in "@ $ lambda # ~ & ^ empty ＠".split(' ') {
        table(&[(
            &format!("S -> A B\nA -> a A | {empty}\nB -> b"),
            LISTS,
            "empty-sign?",
        )]);
        table(&[(
            &format!("S->AB\nA->aA|{empty}\nB->b"),
            LISTS,
            "split-letters empty-sign?",
        )]);
    }
}

#[test]
fn a_sign_is_empty_only_where_that_is_safe() {
    table(&[
        ("O -> + | ^", "O -> +; O -> ^", "(empty-sign?)"),
        ("O -> *\nO -> &", "O -> *; O -> &", ""),
        ("S -> a @ S | @", "S -> a @ S; S -> @", ""),
        ("S -> @ | ε", "S -> @; S ->", ""),
        ("S -> a S | \"@\"", "S -> a S; S -> @", ""),
        (
            "S -> A | @\nA -> a | $",
            "S -> A; S -> @; A -> a; A -> $",
            "(empty-sign?) (empty-sign?)",
        ),
        ("%epsilon none\nS -> a S | @", "S -> a S; S -> @", ""),
        ("S -> a S | e", "S -> a S; S -> e", "(empty-sign?)"),
        ("L -> d | e | f", "L -> d; L -> e; L -> f", ""),
        (
            "%epsilon e\nS->iSeS|e",
            "S -> i S e S; S ->",
            "split-letters",
        ),
        ("E -> λ x . E | x", "E -> λ x . E; E -> x", ""),
        (
            "<s> ::= <空> ;\n | a",
            "<s> -> ;; <s> -> a",
            "EmptyAmongSymbols",
        ),
        ("V -> null | true", "V -> null; V -> true", ""),
        (
            "S -> A | null\nA -> a | null",
            "S -> A; S -> null; A -> a; A -> null",
            "(empty-sign?)",
        ),
        ("S -> eps x\neps -> y", "S -> eps x; eps -> y", ""),
    ]);
}

#[test]
fn compact_words_are_split() {
    table(&[
        ("E->E+T|T\nT->(E)|id", SUMS, "split-signs"),
        ("E → E＋T ｜ T\nT → （E） ｜ ｉｄ", SUMS, "split-signs"),
        ("E -> E + T | T\nT -> (E) | id", SUMS, "split-signs"),
        (
            "S -> Aa | b\nA -> Ac | Sd",
            "S -> A a; S -> b; A -> A c; A -> S d",
            "split-letters",
        ),
        ("S -> 0S1 | 01", "S -> 0 S 1; S -> 0 1", "split-letters"),
        ("S -> 0 S 1 | 01", "S -> 0 S 1; S -> 01", "(split-letters?)"),
        ("S -> ab | ba", "S -> a b; S -> b a", "split-letters"),
        (
            "S->SS+|SS*|a",
            "S -> S S +; S -> S S *; S -> a",
            "split-signs split-letters",
        ),
        (
            "S->(S)S|[S]|{S}|<S>|()",
            "S -> ( S ) S; S -> [ S ]; S -> { S }; S -> < S >; S -> ( )",
            "split-signs",
        ),
        (
            "S->iEtSS'|a\nS'->eS|ε\nE->b",
            "S -> i E t S S'; S -> a; S' -> e S; S' ->; E -> b",
            "split-letters",
        ),
        (
            "S->ifEthenSelseS|id:=E\nE->num",
            "S -> if E then S else S; S -> id := E; E -> num",
            "split-letters split-signs",
        ),
        (
            "S->L=R|R\nL->*R|id\nR->L",
            "S -> L = R; S -> R; L -> * R; L -> id; R -> L",
            "split-signs",
        ),
        (
            "E->TE1\nE1->+TE1|ε\nT->NUM",
            "E -> T E1; E1 -> + T E1; E1 ->; T -> NUM",
            "split-letters split-signs",
        ),
        (
            "S->(L)|a\nL->L,S|S",
            "S -> ( L ); S -> a; L -> L , S; L -> S",
            "split-signs",
        ),
        ("S->aB", "S -> a B", "split-letters"),
        (
            "%token foo\nS->fooS|xy",
            "S -> foo S; S -> x y",
            "split-letters",
        ),
        (
            "%notation compact\nS -> dog | id",
            "S -> d o g; S -> id",
            "",
        ),
        (
            "expr -> expr+term | term\nterm -> (expr) | x",
            "expr -> expr + term; expr -> term; term -> ( expr ); term -> x",
            "split-signs",
        ),
        (
            "句子→主语谓语\n主语→我\n谓语→跑",
            "句子 -> 主语 谓语; 主语 -> 我; 谓语 -> 跑",
            "split-letters",
        ),
        (
            "语句→if条件then语句|空\n条件→真",
            "语句 -> if 条件 then 语句; 语句 ->; 条件 -> 真",
            "split-letters",
        ),
    ]);
}

#[test]
fn names_stay_whole() {
    table(&[
        (
            "S -> NP V\nNP -> Det Noun\nV -> Verb | saw",
            "S -> NP V; NP -> Det Noun; V -> Verb; V -> saw",
            "",
        ),
        (
            "E -> E PLUS T | T\nT -> ID | NUM",
            "E -> E PLUS T; E -> T; T -> ID; T -> NUM",
            "",
        ),
        (
            "S -> IF E THEN S | L\nE -> L LE L\nL -> x",
            "S -> IF E THEN S; S -> L; E -> L LE L; L -> x",
            "(split-letters?)",
        ),
        ("A1 -> t1 A12 | t 1", "A1 -> t1 A12; A1 -> t 1", ""),
        ("S -> dog | cat", "S -> dog; S -> cat", "(split-letters?)"),
        ("%notation spaced\nS -> aS | (S)", "S -> aS; S -> (S)", ""),
        (
            "type -> type-name | a.b #if",
            "type -> type-name; type -> a.b #if",
            "(actions?)",
        ),
        (
            "a-list -> a-list x | x",
            "a-list -> a-list x; a-list -> x",
            "",
        ),
        (
            "l -> x l+\nl+ -> , x l+ | ε",
            "l -> x l+; l+ -> , x l+; l+ ->",
            "",
        ),
        ("数 -> 整数 | 数 加 数", "数 -> 整数; 数 -> 数 加 数", ""),
        (
            "R -> < | <= | <> | > | a < b > c",
            "R -> <; R -> <=; R -> <>; R -> >; R -> a < b > c",
            "",
        ),
        (
            "<if  stmt> ::= if<c>then< if stmt >\n<c> ::= x",
            "<if stmt> -> if <c> then <if stmt>; <c> -> x",
            "",
        ),
        ("＜项＞'::=＜项＞'x｜y", "<项>' -> <项>' x; <项>' -> y", ""),
        (
            "expr -> <expr> x | y",
            "expr -> expr x; expr -> y",
            "same-name?",
        ),
        (
            "<c> ::= '<l>'\n<l> ::= a",
            "<c> -> ' <l> '; <l> -> a",
            "quote-terminals?",
        ),
    ]);
    for prime in ["'", "’", "′", "‘", "`"] {
        let text = format!("E -> T E{prime}\nE{prime} -> + T E{prime} | ε\nT -> x");
        table(&[(&text, "E -> T E'; E' -> + T E'; E' ->; T -> x", "")]);
        assert_eq!(rules(&text.replace(' ', "")), rules(&text));
    }
}

#[test]
fn quotes_make_any_text_a_terminal() {
    table(&[
        (
            r#"S -> "|" '->' "a b" "\"" '\\' "ε" "//""#,
            r#"S -> | -> a b " \ ε //"#,
            "",
        ),
        (
            "S -> '\\' | ''' | ‘（’ | “x”",
            "S -> \\; S -> '; S -> (; S -> x",
            "",
        ),
        ("e -> '('e')' | x", "e -> ( e ); e -> x", ""),
        ("Q -> \" id \"", "Q ->  id ", "(quote-terminals?)"),
        ("Q -> a\nQ -> '", "Q -> a; Q -> '", ""),
        ("`a b` -> `a b` x | y", "a b -> a b x; a b -> y", ""),
    ]);
    let grammar = reading("S -> \"S\" S | x").grammar;
    assert_eq!(
        grammar
            .terminals()
            .map(|id| grammar.name(id))
            .collect::<Vec<_>>(),
        ["\"S\"", "x"]
    );
}

#[test]
fn what_stands_around_rules_is_skipped() {
    let numbered = |numbers: [&str; 3]| {
        format!(
            "{}S -> A B\n{}A -> a A | ε\n{}B -> b",
            numbers[0], numbers[1], numbers[2]
        )
    };
    let styles = [
        ["1. ", "2. ", "10. "],
        ["(1)", "(2)", "(3)"],
        ["0: ", "1: ", "2: "],
        ["1) ", "2) ", "3) "],
        ["①", "②", "③"],
    ];
    for numbers in styles.into_iter().chain([
        ["1、", "2、", "3、"],
        ["r1: ", "r2: ", "r3: "],
        ["(a) ", "(b) ", "(c) "],
        ["- "; 3],
        ["• "; 3],
        ["* "; 3],
    ]) {
        table(&[(&numbered(numbers), LISTS, "numbering")]);
    }
    table(&[
        (
            "```bnf\nS -> A B\nA -> a A | ε\nB -> b\n```",
            LISTS,
            "markup",
        ),
        (
            "`S -> A B`\n- `A -> a A | ε`\n`B -> b`",
            LISTS,
            "markup numbering",
        ),
        (
            "$S \\to A B$\n$A \\to a A \\mid \\varepsilon$\n$B \\to b$",
            LISTS,
            "markup",
        ),
        (
            "1 S -> A B\n2 A -> a A\n3   | ε\n4 B -> b",
            LISTS,
            "numbering",
        ),
        (
            "S -> A B  (1)\nA -> a A | ε  (2)\nB -> b  (3)",
            LISTS,
            "rule-numbers",
        ),
        (
            "Bob's \"exercise\nS -> A B\nA -> a A | ε\nB -> b",
            LISTS,
            "title",
        ),
        ("Grammar:\nS : A B\nA : a A | ε\nB : b", LISTS, "lab-lists"),
        (
            "Exercise 2: lists\nS = A B\nA = a A | ε\nB = b",
            LISTS,
            "title",
        ),
        (
            "S -> A B\n2. Lists:\nA -> a A | ε\n-----\nB -> b\n\nInput: a b",
            LISTS,
            "title",
        ),
        (
            "文法G[S]：S→AB\n        A→aA|ε\n        B→b",
            LISTS,
            "heading split-letters",
        ),
        (
            "G = (N, T, P, S)\nN = {S, A, B}\nP = { S -> A B, A -> a A | ε, B -> b }",
            LISTS,
            "heading lab-lists inline-rules",
        ),
        (
            "1、开始\nS -> A B\n2、列表\nA -> a A | ε\nB -> b",
            LISTS,
            "title",
        ),
        ("S→AB；A→aA|ε；B→b", LISTS, "split-letters inline-rules"),
        ("S -> A B    A -> a A | ε    B -> b", LISTS, "inline-rules"),
        ("S -> A B,\nA -> a A | ε,\nB -> b.", LISTS, "rule-ending"),
        (
            "S -> A B . A -> a A | . B -> b .",
            LISTS,
            "rule-ending inline-rules",
        ),
        (
            "S\n  : A B\n  ;\nA\n  : 'a' A\n  | /* empty */\n  ;\nB : b;",
            LISTS,
            "rule-ending",
        ),
        (
            "S\tA B\nA\ta A\nA\t~\nB\tb",
            LISTS,
            "other-arrow empty-sign?",
        ),
        (
            "\u{feff}S\u{a0}->\u{3000}A\tB\r\nA -> a\u{200b} A | ε\rB -> b\u{1a}",
            LISTS,
            "",
        ),
        ("s -> x # the end", "s -> x # the end", "(remark?)"),
        ("s -> x ; | y ;", "s -> x ;; s -> y ;", ""),
        ("s -> l ;\nl -> x", "s -> l ;; l -> x", ""),
        ("e -> e -> id | x", "e -> e -> id; e -> x", ""),
        ("e : e -> id | x\nx : y", "e -> e -> id; e -> x; x -> y", ""),
        ("s -> let\n     id = s | x", "s -> let id = s; s -> x", ""),
    ]);
}

#[test]
fn lab_layouts_are_read() {
    table(&[
        (
            "4\nS=AB\nA=aA\nA=#\nB=b",
            LISTS,
            "lab-lists split-letters empty-sign?",
        ),
        ("S\nS -> A B\nA -> a A |\nB -> b\nEND", LISTS, "lab-lists"),
        (
            "3 2 4\nS A B\na b\nS->AB\nA->aA|e\nB->b",
            LISTS,
            "lab-lists split-letters empty-sign?",
        ),
    ]);
    let declared = reading("S\nA S\nab = e\n2\nA -> abA | e\nS -> A=A\nab = ab");
    assert_eq!(
        print(&declared.grammar),
        "%start S\nA -> ab A | ε\nS -> A = A\n"
    );
    assert_eq!(declared.input.as_deref(), Some("ab = ab"));
}

#[test]
fn an_end_marker_is_dropped_where_it_only_closes_the_start() {
    table(&[
        ("P -> L $\nL -> x", "P -> L; L -> x", "end-marker"),
        ("P -> L $end\nL -> x", "P -> L; L -> x", ""),
        (
            "P -> L $\nL -> x \"$end\"",
            "P -> L; L -> x $end",
            "end-marker",
        ),
        ("%start P\nL -> x\nP -> L #", "P -> L; L -> x", "end-marker"),
        (
            "%start P\nL -> x\nP -> L L #",
            "L -> x; P -> L L",
            "end-marker?",
        ),
        (
            "P -> L # | #\nL -> x",
            "P -> L; P ->; L -> x",
            "end-marker?",
        ),
        (
            "P->L#|x#\nL->x",
            "P -> L; P -> x; L -> x",
            "split-signs end-marker?",
        ),
        ("P -> L \"$\"\nL -> x", "P -> L $; L -> x", ""),
        ("P -> L $\nL -> $ x", "P -> L $; L -> $ x", ""),
        ("P -> x P # | y #", "P -> x P #; P -> y #", ""),
    ]);
}

#[test]
fn a_nonterminal_closed_by_the_end_marker_is_production_0() {
    let appel = "S -> E $\nE -> E + T | T\nT -> id | ( E )\n";
    let grammar = reading(appel).grammar;
    assert!(grammar.has_own_augmentation());
    assert!(
        grammar
            .to_draft()
            .build(&Budget::default())
            .unwrap()
            .has_own_augmentation()
    );
    assert_eq!(
        parsewalk::notation::print(&grammar),
        appel.replace('$', "$end")
    );
    assert_eq!(
        parsewalk::notation::print(&reading("E' -> E $\nE -> x").grammar),
        "E' -> E\nE -> x\n"
    );
    for text in [
        "S -> E\nE -> x",
        "S -> E $ | x $\nE -> x",
        "S -> E $\nE -> ( S ) | x",
        "S -> x $",
    ] {
        assert!(!reading(text).grammar.has_own_augmentation(), "{text}");
    }
    assert_eq!(
        warnings("S' -> E $\nE -> x") + &warnings("E' -> E\nE -> x"),
        ""
    );
}

#[test]
fn directives_are_read() {
    let text = "%token num /[0-9]+\\/x/ // a fraction\n%skip /;.*/\n%left + -\n%right / '|'\n%precedence NEG\n%start E\n\
                X -> x\nE -> E + E | E - E | E / E | E \"|\" E | - E %prec NEG | num | X";
    let grammar = reading(text).grammar;
    let declarations = grammar.declarations();
    assert_eq!(
        (&*declarations.patterns[0].regex, &*declarations.skips[0]),
        ("[0-9]+/x", ";.*")
    );
    let ranks = grammar
        .productions()
        .map(|id| grammar[id].precedence.map(|rank| (rank.level, rank.assoc)));
    let (left, right) = (Some((0, Assoc::Left)), Some((1, Assoc::Right)));
    assert_eq!(
        Vec::from_iter(ranks),
        [
            None,
            left,
            left,
            right,
            right,
            Some((2, Assoc::Unspecified)),
            None,
            None
        ]
    );
    assert_eq!(grammar.name(grammar.start()), "E");
}

#[test]
fn options_outrank_the_text() {
    let with = |text, options| read(text, &options, &Budget::default());
    let start = |name: &str| Options::default().with_start(Some(name.into()));
    assert_eq!(
        print(
            &with("%start A\nA -> B\nB -> b", start("B"))
                .unwrap()
                .grammar
        ),
        "%start B\nA -> B\nB -> b\n"
    );
    let Err(ReadError::Faults(faults)) = with("A -> a", start("Z")) else {
        panic!()
    };
    assert_eq!(
        (faults[0].span, &faults[0].kind),
        (
            None,
            &FaultKind::UnknownStart {
                name: "Z".into(),
                first: "A".into()
            }
        )
    );
    let text = "%notation spaced\nS -> { a }";
    let ebnf = Some(Notation::Ebnf);
    assert_eq!(
        with(text, Options::default().with_hint(ebnf))
            .unwrap()
            .notation,
        Notation::Spaced
    );
    assert_eq!(
        with(text, Options::default().with_notation(ebnf))
            .unwrap()
            .notation,
        Notation::Ebnf
    );
}

#[test]
fn actions_become_formulas() {
    use Operation::*;
    let formula = |action: &str| {
        let grammar = reading(&format!("S -> a b c {action}")).grammar;
        grammar[grammar.productions().next().unwrap()]
            .formula
            .as_ref()
            .map(|formula| formula.operations().to_vec())
    };
    for (action, postfix) in [
        (
            "{ $$ = $1 - $2 - $3 }",
            vec![Value(1), Value(2), Subtract, Value(3), Subtract],
        ),
        (
            "{$$=$1-($2-$0);}",
            vec![Value(1), Value(2), Value(0), Subtract, Subtract],
        ),
        (
            "{ $$ = -pow($1, 2e1) / .5 }",
            vec![Value(1), Number(20.0), Power, Negate, Number(0.5), Divide],
        ),
        (
            "{ $<n>$ = 1 + 2 * - -$<n>3 }",
            vec![
                Number(1.0),
                Number(2.0),
                Value(3),
                Negate,
                Negate,
                Multiply,
                Add,
            ],
        ),
    ] {
        assert_eq!(formula(action), Some(postfix), "{action}");
    }
    for skipped in [
        "{ $$ = $1 < $3 }",
        "{ $$ = f(\"}\") }",
        "{ $$ = 1; $$ = 2 }",
        "{ $$ = 010 }",
        "{ $$ = --$1 }",
        "{ $$ = (1 }",
    ] {
        assert_eq!(formula(skipped), Some(vec![Unknown]), "{skipped}");
        assert_eq!(guesses(&format!("S -> a b c {skipped}")), "SkippedActions");
    }
    assert_eq!(formula("{ x }"), None);
}

#[test]
fn probable_mistakes_get_a_warning() {
    table_of(
        warnings,
        &[
            ("S -> ( E ) | x", "LooksLikeNonterminal"),
            ("S -> ( \"E\" ) | x", ""),
            ("L -> A | … | Z", ""),
            ("<s> ::= <t> | x", "LooksLikeNonterminal"),
            ("expr -> Expr x | y", "DiffersInCase"),
            ("S -> A Num\nA -> a\nNum -> num", ""),
            ("s -> VAR var SEMI\nvar -> x", ""),
            ("s -> VAR x\nvar -> y\ns -> var", "DiffersInCase"),
            ("S -> a | b\nS -> a", "Repeated"),
            ("S -> a | B\nB -> B b\nC -> c", "Unproductive Unreachable"),
            ("S -> S a", "EmptyLanguage"),
            (
                "D -> 0\nN -> D | N D\nP -> N",
                "MayBeStart Unreachable Unreachable",
            ),
            (
                "K -> k\nP -> A\nA -> B\nB -> C\nC -> c",
                "MayBeStart Unreachable Unreachable Unreachable Unreachable",
            ),
            ("%left +-\nS -> a %prec X", "UnusedName NoPrecedence"),
            ("s = 'a'.\nt = 'b' {'c'}.", "Unreachable"),
        ],
    );
}

#[test]
fn faults_point_at_their_lines() {
    table_of(
        faults,
        &[
            (
                "S -> A B\nA a A\nb B -> b\nB -> \"b c\n",
                "2 NoArrow, 3 LongHead, 4 Unclosed",
            ),
            ("s -> t\nt u\nt -> x ;\n | y ;\n | z ;", "2 NoArrow"),
            ("S->aSBC|aBC\nCB->BC\nB->b\nC->c", "2 LongHead"),
            ("S->aSB|ab\nbB->bb\nB->b", "2 LongHead"),
            ("<a> ::= x\n<a><b> ::= y", "2 LongHead"),
            ("S -> a\n'a' -> b", "2 TerminalHead"),
            ("", "1 NoRules"),
            (
                "This is no grammar.\nIt is only prose.\nThere is more of it.",
                "1 NoArrow",
            ),
            ("S -> a /* b\nA -> c", "1 Unclosed"),
            ("S -> a { $$ = $1\nA -> c", "1 Unclosed"),
            ("S -> a { $$ = $2 }", "1 ValueBeyondBody"),
            ("S -> a { $$ = $1 } b", "1 Expected"),
            ("S -> a %prec", "1 Expected"),
            ("S -> a \u{1b}b", "1 Stray"),
            ("%start T\nS -> a", "1 UnknownStart"),
            (
                "%lft +\n%token a /(/\n%token b /bc\n%notation x\nS -> a",
                "1 UnknownDirective, 2 BadPattern, 3 Unclosed, 4 Expected",
            ),
            ("%left -\n%right -\nS -> -", "2 SecondPrecedence"),
        ],
    );
}

#[test]
fn spans_are_bytes_of_the_text_as_given() {
    let text = "\u{feff}%left ＋\r\nE→E＋T′｜x // sum\r\nT′→y";
    let reading = reading(text);
    let grammar = &reading.grammar;
    let alternatives: Vec<&str> = grammar
        .productions()
        .map(|id| &text[grammar[id].span.unwrap().range()])
        .collect();
    assert_eq!(alternatives, ["E＋T′", "x", "y"]);
    let painted = |kind| {
        let spans = reading
            .highlights
            .iter()
            .filter(|(_, highlight)| *highlight == kind);
        spans
            .map(|(span, _)| &text[span.range()])
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(painted(Highlight::Nonterminal), "E E T′ T′");
    assert_eq!(painted(Highlight::Terminal), "＋ ＋ x y");
    assert_eq!(painted(Highlight::Directive), "%left");
    assert_eq!(painted(Highlight::Comment), "// sum");
}
