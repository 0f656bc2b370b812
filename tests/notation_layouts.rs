//! What course files have besides plain rules: other layouts, prose, worked sets and token patterns.

mod notation_support;

use notation_support::{faults, guesses, reading, rules, slips, table};
use parsewalk::notation::print;

const LISTS: &str = "S -> A B; A -> a A; A ->; B -> b";
const TEXT: &str = "S -> A B\nA -> a A | ε\nB -> b\n";

#[test]
fn each_line_under_a_head_may_be_an_alternative() {
    let sums = "sum -> term; sum -> sum + term; term -> x; term -> ( sum )";
    table(&[
        ("sum:\n  term\n  sum + term\nterm:\n  x\n  ( sum )", sums, "AlternativePerLine"),
        ("sum:\nterm\nsum + term\n\nterm:\nx\n( sum )\n\nThat is all", sums, "AlternativePerLine SkippedLine"),
        ("sum\n\tterm\n\tsum + term\nterm\n\tx\n\t( sum )", sums, "AlternativePerLine"),
        ("sum →\n  term\n  sum +\n      term\nterm →\n  x\n  ( sum )", sums, "AlternativePerLine"),
        (
            "or:\n  op\n  or | op\nop: one of\n  = |\n  |= ;",
            "or -> op; or -> or | op; op -> =; op -> |; op -> |=; op -> ;",
            "AlternativePerLine",
        ),
        (
            "call:\n  id ( arg-listopt ) id_opt\narg-list:\n  x\n  adopt",
            "call -> id ( call_opt ) call_opt2; call_opt -> arg-list; call_opt ->; call_opt2 -> id; call_opt2 ->; \
             arg-list -> x; arg-list -> adopt",
            "AlternativePerLine Optional",
        ),
        // Bars, terminators and a plain arrow each show that lines only continue.
        ("s:\n  t\n  u | v\nt:\n  x", "s -> t u; s -> v; t -> x", ""),
        ("s:\n  t\n  u ;\nt:\n  x ;", "s -> t u; t -> x", "JoinedLines Terminator"),
        ("s ->\n  t\n  u\nt ->\n  x", "s -> t u; t -> x", "JoinedLines"),
        ("%notation spaced\ns:\n  t\n  u\nt:\n  x", "s -> t u; t -> x", "JoinedLines"),
    ]);
}

#[test]
fn a_colon_under_a_colon_begins_an_alternative() {
    table(&[
        ("S : A B\nA : a A\n  : ε\nB : b", LISTS, "ArrowIsBar"),
        ("s : x ? s\n  : s | x", "s -> x ? s : s; s -> x", ""),
        ("s -> x\n  : y", "s -> x : y", ""),
        ("S\n : A B\n\n A\n : a A | ε\n\n B\n : b", LISTS, ""),
    ]);
}

#[test]
fn a_hash_is_a_bullet_only_where_every_rule_has_one() {
    table(&[
        ("# S = A B\n# A = a A\n| ε\n# B = b", LISTS, "HashIsBullet"),
        ("# S -> x\n# S -> y\nS -> A B\nA -> a A | ε\nB -> b", LISTS, ""),
        ("# note: one\n# note: two\nS A B\nA a A\nA ε\nB b", LISTS, "NoArrows"),
    ]);
}

#[test]
fn a_sign_after_every_head_is_the_arrow() {
    table(&[
        ("S~AB\nA~aA\nA~`\nB~b", LISTS, "SignIsArrow Split ReadAsEmpty"),
        ("Rules:\nS, A B\nA, a A\nA, ε\nB, b", LISTS, "Title SignIsArrow"),
        ("S===A B\nA===a A | ε\nB===b", LISTS, ""),
        ("S :- A B\nA :- a A | ε\nB :- b", LISTS, ""),
        ("s=-t\nt=x", "s -> - t; t -> x", "Split"),
    ]);
    assert_eq!(faults("1 -2 2\n2 -1 1\n2 -3"), "1 NoArrow");
}

#[test]
fn a_preface_may_have_arrows_and_colons() {
    let preface = "Read -> as may be\nBy: me\nTokens: two\nIt is short\nThe grammar:\n";
    table(&[(&format!("{preface}S = A B\nA = a A | ε\nB = b"), LISTS, "SkippedLine Title Title Title Title")]);
    assert_eq!(rules("S : A B\nLexical rules:\nA : a A | ε\nB : b"), LISTS);
}

#[test]
fn a_caption_needs_a_mark() {
    for caption in
        ["• Lists", "·列表", "[Lists]", "【列表】", "== Lists ==", "-- the lists", ";; lists", "Lists\n-----"]
    {
        table(&[(&format!("S -> A B\n{caption}\nA -> a A | ε\nB -> b"), LISTS, "Title")]);
    }
    for line in ["Lists", "[A]", "- a b", "-- A"] {
        assert_eq!(faults(&format!("S -> A B\n{line}\nA -> a A | ε\nB -> b")), "2 NoArrow");
    }
}

#[test]
fn worked_sets_and_a_second_grammar_are_skipped() {
    let merged = format!("{LISTS}; S -> B; A -> c; B -> d");
    table(&[
        (&format!("{TEXT}First集：\nS -> {{a, b}}\nA -> {{a, ε}}"), LISTS, "WorkedSets"),
        (&format!("{TEXT}FOLLOW sets\nS $\n1 S -> A B   a, b"), LISTS, "WorkedSets"),
        (&format!("{TEXT}FIRST(S) -> {{a, b}}"), LISTS, "WorkedSets"),
        (&format!("{TEXT}Version 2\nS -> B\nA -> c\nB -> d"), LISTS, "SecondGrammar"),
        (&format!("{TEXT}// again\nS -> B\nA -> c\nB -> b"), LISTS, "SecondGrammar"),
        (&format!("{TEXT}\nS -> B\nA -> c\nB -> d"), &merged, "StartResumes"),
        (&format!("%notation spaced\n{TEXT}More:\nS -> B\nA -> c\nB -> d"), &merged, "Title"),
        ("s -> first\nfirst -> x", "s -> first; first -> x", ""),
    ]);
    assert_eq!(faults("S -> A\nFirst\nA -> a"), "2 NoArrow");
}

#[test]
fn a_remark_stands_after_several_spaces() {
    for remark in
        ["  # a pair", "\t-- two lists", "   （两个列表）", "  --> 两个列表", "    两个列表", "*******", "------a b"]
    {
        table(&[(&format!("S -> A B{remark}\nA -> a A | ε\nB -> b"), LISTS, "Remark")]);
    }
    table(&[
        ("s -> x   -- s | y", "s -> x -- s; s -> y", ""),
        ("s -> if   ( cond ) | y", "s -> if ( cond ); s -> y", ""),
        ("句 -> 我   一心一意", "句 -> 我 一心一意", ""),
    ]);
    assert_eq!(guesses("s = 'let' { any other letter }"), "ReadAsEbnf Description");
}

#[test]
fn a_word_that_ends_several_recursions_is_empty() {
    let tails = |word: &str| format!("E -> T R\nR -> + T R | {word}\nT -> id Q\nQ -> * id Q | {word}");
    for word in ["nil", "None", "KONG"] {
        assert_eq!((rules(&tails(word)), &*guesses(&tails(word))), (rules(&tails("ε")), "ReadAsEmpty"));
    }
    assert_eq!(guesses(&tails("stop")), "MayBeEmpty");
    for text in [tails("e"), tails("e") + "\nU -> e\nV -> e\nW -> e\nX -> e"] {
        assert!(rules(&text).contains("R -> e;"), "{text}");
        assert_eq!(guesses(&text), "MayBeEmpty");
    }
    assert_eq!(guesses(&tails("num")), "");
    assert_eq!(guesses(&(tails("stop") + "\nU -> stop\nV -> stop\nW -> stop\nX -> stop")), "ReadAsEmpty");
    table(&[
        ("A -> a A | e\nB -> b B | e", "A -> a A; A -> e; B -> b B; B -> e", "MayBeEmpty"),
        ("<s> ::= x <s> | <eps>", "<s> -> x <s>; <s> ->", ""),
    ]);
}

#[test]
fn the_first_head_is_the_start_whatever_another_is_called() {
    let chain: String = (1..10).map(|n| format!("p{n} -> x p{}\n", n + 1)).collect();
    let large = format!("kw -> if\nprogram -> p1\n{chain}");
    for text in ["<op> -> +\n<程序> -> x <op>", "A -> a\nS -> A", "op -> +\nprogram -> x", large.trim_end()] {
        assert_eq!(print(&reading(text).grammar).trim_end(), text);
        assert_eq!(guesses(text), "");
        assert!(slips(text).starts_with("MayBeStart Unreachable"), "{text}");
    }
    assert_eq!(slips("%start op\nop -> +\nprogram -> x op"), "Unreachable");
    assert_eq!(slips("S -> a\nprogram -> x"), "Unreachable");
}

#[test]
fn private_signs_are_read_or_warned_of() {
    table(&[
        ("S: ${A}${B}\nA: ${a}${A}|${empty}\nB: ${b}", LISTS, "Placeholders ReadAsEmpty"),
        ("P = {\nS -> { x }\n}", "S -> { x }", "Title"),
        ("S -> ${ x } y", "S -> $ { x } y", "Split"),
        ("s -> 'x' 'y'^* 'z'?", &rules("s -> 'x' 'y'* 'z'?"), "Superscript ReadAsEbnf"),
        ("R -> R ^ * | a", "R -> R ^ *; R -> a", ""),
        ("d -> '0' + '1' + '2'", "d -> 0 + 1 + 2", "MayBeBar"),
        ("d -> '0' + '1' + '2' | x", "d -> 0 + 1 + 2; d -> x", ""),
        ("obj -> any data structure", "obj -> any data structure", "Description"),
        ("str -> \"{all but quotes}\"", "str -> {all but quotes}", "QuotedDescription"),
        ("S -> A B\nA -> a A | ε\nB -> b\n\nSample program\nx = 1;\nf(x);\ny = 2;", LISTS, "Sample"),
    ]);
    assert_eq!(faults("S -> ['A', 'b']\nA -> ['a']\nA -> ['null']"), "1 Unsupported");
}

#[test]
fn a_second_grammar_under_other_names_is_warned_of() {
    let second = "\nP -> Q R\nQ -> q\nR -> r";
    assert!(slips(&format!("S -> A\nA -> a{second}")).contains("MayBeSecondGrammar"));
    assert!(!slips(&format!("S -> A\nA -> a{second} A")).contains("MayBeSecondGrammar"));
    let other = "\n\nS -> P\nP -> Q\nQ -> q";
    table(&[(&format!("S -> A B\nA -> a A | ε\nB -> b{other}{other}"), LISTS, "SecondGrammar")]);
}

#[test]
fn a_rule_that_is_a_regular_expression_defines_a_token() {
    let text = "block -> { id = num }\nid -> [a-z][a-z0-9]*\nnum -> /\\d+(\\.\\d+)?/";
    let expected = "%token id /[a-z][a-z0-9]*/\n%token num /\\d+(\\.\\d+)?/\nblock -> { id = num }\n";
    assert_eq!((&*print(&reading(text).grammar), &*guesses(text)), (expected, "ReadAsPattern ReadAsPattern"));
    let first = "a -> [a-z | A-Z]+\nb -> ([0-9] | [_])+\ns -> a b";
    assert_eq!(print(&reading(first).grammar), "%token a /[a-zA-Z]+/\n%token b /([0-9]|[_])+/\ns -> a b\n");
    for text in ["n -> [0-9]+", "s -> n\nn -> [0-9]+\n | x", "s -> n\nn -> sign[0-9]+\nsign -> -"] {
        assert!(reading(text).grammar.declarations().patterns.is_empty(), "{text}");
    }
}

#[test]
fn signs_and_names_are_told_apart() {
    table(&[
        ("<s> -> x ++; | ;; y", "<s> -> x ++ ;; <s> -> ;; y", "Split"),
        ("S->AB|KW_if\nA->Colon\nB->Abcde", "S -> A B; S -> KW_if; A -> Colon; B -> A b c d e", "Split KeptWhole"),
        ("s -> <(> s <)> | s <>=> s | x", "s -> ( s ); s -> s >= s; s -> x", "MarksAreQuotes"),
        ("<s> -> <(> <s> <)> | <if> <;>", "<s> -> ( <s> ); <s> -> if ;", "MarksAreQuotes"),
        (
            "s -> *name* \\; s ; 一串语句\ns -> x \\| y ;",
            "s -> name ; s; s -> x | y",
            "MarksAreQuotes Terminator Remark",
        ),
        ("s -> x s | %\nt -> * | %", "s -> x s; s -> %; t -> *; t -> %", "MayBeEmpty"),
        ("E -> E1 + T2 | T\nT -> '−' x", "E -> E + T; E -> T; T -> - x", "SameName"),
        ("S -> 0 S1 | ε", "S -> 0 S 1; S ->", "Split"),
        ("S -> A B\n  列表（两个）：\n  A -> a A | ε\nB -> b", LISTS, "Title"),
        ("s -> x s | %", "s -> x s; s -> %", "MayBeEmpty"),
        ("/*\n S -> A B\n A -> a A | ε\n B -> b\n*/\n", LISTS, "WithinComment"),
        ("s -> f ( x , ... )", "s -> f ( x , ... )", "Dots"),
        (
            "block -> { stmt* }\nstmt -> x",
            "block -> { block_rep }; block_rep -> stmt block_rep; block_rep ->; stmt -> x",
            "SignIsTerminal ReadAsEbnf",
        ),
        ("S -> A B\nA -> a A\n\x7f  | ε\nB -> b", LISTS, ""),
    ]);
    assert!(rules("s -> '(' t+ ')' = x\nt -> ( s )").ends_with("t -> ( s )"));
}
