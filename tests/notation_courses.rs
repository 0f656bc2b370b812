//! The habits of lab programs and their authors: lists of symbols, private signs, and translators' actions.
//! Each guess has a row where it holds, and one that looks alike where it must not.

mod notation_support;

use notation_support::{faults, guesses, reading, rules, slips, table};
use parsewalk::notation::print;

const LISTS: &str = "S -> A B; A -> a A; A ->; B -> b";
const SUMS: &str = "E -> E + T; E -> T; T -> T * F; T -> F; F -> ( E ); F -> i";

fn start(text: &str) -> String {
    let grammar = reading(text).grammar;
    grammar.name(grammar.start()).to_owned()
}

#[test]
fn lists_of_symbols_come_in_any_order_and_with_any_label() {
    let text = "A -> aA | e\nB -> b\nS -> AB";
    for lists in [
        "S\na b\nA B S",
        "S,A,B\na,b\nS",
        "SAB\na b\nS",
        "3\nA B S\n2\na b\nS\n3",
        "N = {A, B, S}\nE = {a, b}\nS = S",
        "NoTerminales = { A B S }\nTerminales = { a b }\nAxioma = S",
        "非终结符：A B S\n终结符：a b\n开始符号：S",
        "[nonterminals]\nA\nB\nS\n[terminals]\na\nb\n[start]\nS\n[productions]",
    ] {
        let text = format!("{lists}\n{text}");
        assert_eq!((&*rules(&text), &*start(&text)), ("A -> a A; A ->; B -> b; S -> A B", "S"), "{text}");
    }
    assert_eq!(start("B\nA\nS\nS -> A B\nA -> a\nB -> b"), "S");
    assert_eq!(start("N = A S\nA -> a\nS -> A\nS = S"), "S");
    assert_eq!(rules("N = A S\nA -> a\nS -> A\nS = S"), "A -> a; S -> A");
    table(&[("a b\nS -> a S | e", "S -> a S; S -> e", "Title MayBeEmpty")]);
}

#[test]
fn the_one_symbol_that_no_list_has_is_empty() {
    table(&[
        ("S A B\na b\nS -> A B\nA -> a A | E\nB -> b", LISTS, "LabLayout ReadAsEmpty"),
        ("S A B\na b\nS -> A B\nA -> a A | 0\nB -> b", LISTS, "LabLayout ReadAsEmpty"),
        ("S A\na E\nS -> A\nA -> a A | E", "S -> A; A -> a A; A -> E", "LabLayout"),
        ("S A\na b\nS -> A\nA -> a A | c", "S -> A; A -> a A; A -> c", "LabLayout Unlisted"),
    ]);
}

#[test]
fn other_spellings_of_empty_need_evidence() {
    let tails = |word: &str| format!("p -> t r\nr -> + t r | {word}\nt -> id q\nq -> * id q | {word}");
    let empty = rules(&tails("ε"));
    for word in ["E", "'epsilon'", r"'\L'", "<LAMBDA>", "vazio", "nullStr", "!"] {
        assert_eq!((&rules(&tails(word)), &*guesses(&tails(word))), (&empty, "ReadAsEmpty"), "{word}");
    }
    for legend in ["// e is the empty string", "//e表示空串", "# use e for epsilon"] {
        assert_eq!(rules(&format!("{legend}\n{}", tails("e"))), empty, "{legend}");
    }
    assert_ne!(rules(&format!("// e is not empty\n{}", tails("e"))), empty);
    assert_ne!(rules(&tails("\"epsilon\"")), empty);
    assert_eq!(rules(&(tails("#") + "\nu -> x | #\nop -> = | #")), empty + "; u -> x; u ->; op -> =; op ->");
    table(&[
        ("s -> 'ε' | x", "s -> ε; s -> x", ""),
        ("S -> a S | E", "S -> a S; S -> E", ""),
        ("S -> a S ε | b", "S -> a S; S -> b", "EmptyAmongSymbols"),
        ("s -> x s | %epsilon", "s -> x s; s ->", ""),
        ("s -> x a p\na -> + | -\np -> ^", "s -> x a p; a -> +; a -> -; p -> ^", "MayBeEmpty"),
        ("s -> x p\np -> ^", "s -> x p; p ->", "ReadAsEmpty"),
    ]);
}

#[test]
fn rules_need_no_arrow_under_lists_or_with_counts() {
    table(&[
        ("E T F\n+ * i ( )\nE E+T|T\nT T*F|F\nF (E)|i", SUMS, "LabLayout NoArrows Split"),
        ("1 S A B\n2 A a A\n3 A ε\n4 B b", LISTS, "NoArrows"),
        ("S 2 A B\nA 2 a A\nA 1 ε\nB 1 b", LISTS, "NoArrows BodyLength"),
        ("S 0 S\nS 1 S\nS 0", "S -> 0 S; S -> 1 S; S -> 0", "NoArrows"),
        ("1\nS -> A B\n2\nA -> a A\nA -> ε\n1\nB -> b\n1\nB -> c", &format!("{LISTS}; B -> c"), "LabLayout"),
        ("S > A b\nA > a", "S -> A b; A -> a", "SignIsArrow"),
        ("S-i=E\nE-E+i\nE-i", "S -> i = E; E -> E + i; E -> i", "SignIsArrow Split"),
        ("a-b : c-d\nc-d : x\nc-d : a-b", "a-b -> c-d; c-d -> x; c-d -> a-b", ""),
    ]);
}

#[test]
fn a_gloss_or_a_sign_may_stand_before_most_heads() {
    table(&[
        ("开始 S → A B 注：'B' 是 S 的结尾\n列表 A → a A | ε\n结尾 B → b", LISTS, "Gloss Remark"),
        ("@ S → A B\n@ A → a A | ε\n@ B → b", LISTS, "Gloss"),
        ("r1 S → A B\nr2 A → a A | ε\nr3 B → b", LISTS, "Gloss"),
        ("// s: a b\n// a: x a\n// a: ε\n// b: y", "s -> a b; a -> x a; a ->; b -> y", "WithinComment"),
        ("# S = A\nB\n# A = a A | ε\n# B = b\n# B = c", &format!("{LISTS}; B -> c"), "HashIsBullet"),
    ]);
    assert_eq!(faults("S -> a B\n= B -> b\nB -> c\nB -> d\nB -> e"), "2 LongHead");
}

#[test]
fn prose_after_a_blank_line_is_a_caption_unless_it_may_be_a_rule() {
    table(&[
        ("S -> A B\n\nNow the lists\nA -> a A | ε\nB -> b", LISTS, "Title"),
        ("S -> A B\nList-Rules:\n  A -> a A | ε\n  B -- > b", LISTS, "Title"),
        ("s -> var\nvar:\n  x | y\ns -> z", "s -> var; var -> x; var -> y; s -> z", ""),
    ]);
    assert_eq!(faults("s -> list end\n\nlist x\nend -> y"), "3 NoArrow");
}

#[test]
fn another_sign_is_the_bar_where_there_is_none() {
    table(&[
        ("E->E+T/T\nT->T*F/F\nF->(E)/i", SUMS, "Split SignIsBar"),
        ("S -> A B\nA -> a A, ε\nB -> b, c", &format!("{LISTS}; B -> c"), "SignIsBar"),
        ("s -> o s || ε\no -> || || &&", "s -> o s; s ->; o -> ||; o -> &&", "SignIsBar"),
        ("E -> E / T", "E -> E / T", ""),
        ("T -> T / F\nT -> F\nF -> x / y", "T -> T / F; T -> F; F -> x / y", ""),
        (
            "a -> b || b\na -> x\nb -> c || c\nb -> y\nc -> d || d\nd -> z || z",
            "a -> b || b; a -> x; b -> c || c; b -> y; c -> d || d; d -> z || z",
            "",
        ),
        ("s -> s || t\ns -> t\nt -> x || y", "s -> s || t; s -> t; t -> x || y", ""),
    ]);
}

#[test]
fn a_bar_is_a_terminal_where_each_alternative_has_its_own_rule() {
    let others = "\ne -> t\nt -> x\nt -> y o\no -> &";
    let read = "e -> t; t -> x; t -> y o; o -> &; o -> |";
    assert_eq!(rules(&format!("e -> e | t{others}\no -> |")), format!("e -> e | t; {read}"));
    assert!(rules(&format!("e -> z | t{others}\no -> |")).ends_with("o ->; o ->"));
}

#[test]
fn private_marks_on_symbols_and_bodies_are_dropped() {
    table(&[
        ("E->E,+,T|T\nT->T,*,F|F\nF->(,E,)|i", SUMS, "SignIsSpace"),
        ("L->L,S|S\nS->(L)|a,L|b,L", "L -> L , S; L -> S; S -> ( L ); S -> a , L; S -> b , L", "Split"),
        ("E -> E $+ T | T\nT -> T $* F | F\nF -> $( E $) | $i", SUMS, "TerminalPrefix"),
        ("E -> [ E + T | T ]\nT -> [ T * F | F ]\nF -> [ ( E ) | i ]", SUMS, "EnclosedBodies"),
        ("S -> A B.\nA -> a A\nA -> ε.\nB -> b.", LISTS, "Terminator"),
        ("<s>::='IF'<s>'END'|'X'", "<s> -> IF <s> END; <s> -> X", ""),
        ("<s> -> <s>' 'x'<s>\n<s>' -> y", "<s> -> <s>' x <s>; <s>' -> y", ""),
        ("s -> e^'\ne^' -> x e^' | y", "s -> e^'; e^' -> x e^'; e^' -> y", ""),
        (
            "st : KW:if st\n    (KW:else st)?\n  : x",
            &rules("st -> KW:if st (KW:else st)? | x"),
            "ReadAsEbnf ArrowIsBar",
        ),
        ("a-b -> x a-b-1 | y", "a-b -> x a-b-1; a-b -> y", ""),
    ]);
}

#[test]
fn a_translators_actions_are_no_symbols() {
    table(&[
        (
            "S -> A { B.in = A.n } B\nA -> a A1 { A.n = A1.n + 1 }\n | ε\n{ log(0) }\nB -> b",
            LISTS,
            "SemanticActions SameName",
        ),
        ("S -> A B { print('+') }\nA -> a A | ε\nB -> b", LISTS, "SemanticActions"),
        ("S -> #open A B @close\nA -> a #push A | #pop\nB -> b", LISTS, "SemanticActions"),
        ("s -> { id.id = s } | x", "s -> { id.id = s }; s -> x", ""),
        ("s -> { print ( s ) } | x", "s -> { print ( s ) }; s -> x", ""),
        ("s -> #include x | #define x | #endif", "s -> #include x; s -> #define x; s -> #endif", ""),
        ("%notation spaced\ns -> #aaa x #bbb #ccc", "s -> #aaa x #bbb #ccc", ""),
    ]);
}

#[test]
fn brackets_before_a_postfix_sign_only_group() {
    for (text, same) in [("{ t }?", "t?"), ("{ t }+", "t+"), ("[ t ]+", "t+"), ("[ t u ]*", "( t u )*")] {
        assert_eq!(rules(&format!("s = 'x' {text}")), rules(&format!("s = 'x' {same}")), "{text}");
    }
    let pascal = rules("t -> array [ n ] of t { , t }\ni -> [ n ] | ε");
    assert!(pascal.starts_with("t -> array [ n ] of t t_rep") && pascal.ends_with("i -> [ n ]; i ->"), "{pascal}");
    assert_eq!(rules("%notation ebnf\ni -> [ n ] | ε"), "i -> n; i ->; i ->");
}

#[test]
fn a_class_of_characters_does_not_make_braces_repeat() {
    let text = "s -> { s } | d s | ε\nd -> [0-2]";
    assert_eq!(rules(text), "s -> { s }; s -> d s; s ->; d -> 0; d -> 1; d -> 2");
}

#[test]
fn tokens_may_be_described_in_several_parts_or_in_prose() {
    let printed = |text: &str| print(&reading(text).grammar);
    let strings = "s -> str\nstr -> '\"' [^\"]* '\"'\n | \"'\" [^']* \"'\"";
    assert_eq!(printed(strings), "%token str /\"[^\"]*\"|'[^']*'/\ns -> str\n");
    assert_eq!(printed("s -> n\nn -> ^\\d+$\nn -> 0x[0...9]+"), "%token n /\\d+|0x[0-9]+/\ns -> n\n");
    table(&[
        ("<s> -> <n> <s> | ε\n<n> -> any decimal number", "<s> -> <n> <s>; <s> ->", "DescribedToken"),
        ("s -> t\nt -> any s", "s -> t; t -> any s", ""),
    ]);
}

#[test]
fn a_block_that_defines_the_start_anew_is_named() {
    let (first, second) = ("S -> a A\nA -> b", "S -> A c\nA -> d");
    table(&[
        (&format!("{first}\nExercise 2\n{second}"), "S -> a A; A -> b", "SecondGrammar"),
        (&format!("{first}\n\n{second}\n\nS -> A A\nA -> e"), "S -> a A; A -> b", "SecondGrammar"),
        (&format!("{first}\n\n{second}"), "S -> a A; A -> b; S -> A c; A -> d", "StartResumes"),
        (&format!("{first}\n\nS -> A B\nB -> d"), "S -> a A; A -> b; S -> A B; B -> d", ""),
    ]);
    assert_eq!(faults(&format!("main()\n{{\n{}x = y\n}}", "f(x)\n".repeat(8))), "1 UnknownLayout");
    assert_eq!(faults(&"token 1\n{a} {0,b}\n".repeat(5)), "1 UnknownLayout");
}

#[test]
fn line_breaks_names_and_sections_may_be_spelled_otherwise() {
    table(&[
        (r"S->AB\nA->aA|ε\nB->b\n", LISTS, "Split SpelledLineBreak"),
        ("S->AB/nA->aA|ε/nB->/", "S -> A B; A -> a A; A ->; B -> /", "Split SpelledLineBreak"),
        ("{S}@{A}{B}\n{A}@[a]{A} | ε\n{B}@[b]", LISTS, "BracketedNames SignIsArrow"),
        ("[S] -> [A] [B]\n[A] -> a [A] | ε\n[B] -> b", LISTS, "BracketedNames"),
        (
            "%Tokens a b\n%Non-terminals A B S\n%Start S\n%Rules\nS : A B\nA : a A | e\nB : b",
            LISTS,
            "LabLayout Start ReadAsEmpty",
        ),
        ("S -> A B\nA -> a A | ε\nB -> b\n.", LISTS, "Terminator"),
        ("s -> t\nt -> x |\n.", "s -> t; t -> x; t -> .", ""),
        ("S->c'x'S|y", "S -> c ' x ' S; S -> y", "SignIsTerminal"),
        ("S->aT'E'S|y", "S -> a T' E' S; S -> y", "Split"),
        ("s -> -num | ! s", "s -> - num; s -> ! s", "Split"),
    ]);
    assert_eq!(faults("%tokn a\nS -> a"), "1 UnknownDirective");
}

#[test]
fn each_kind_of_bracket_must_show_its_use_in_a_grammar_that_seldom_needs_ebnf() {
    let lists = "\nlist -> list stmt | ε\nargs -> x , args | x";
    let read = rules(&format!("stmt -> {{ list }} | id [ n ] (a|b) ;{lists}"));
    assert!(read.starts_with("stmt -> { list }; stmt -> id [ n ] stmt_group ;"), "{read}");
    let read = rules(&format!("stmt -> x {{ , x }} | [ sign ] x{lists}"));
    assert!(read.starts_with("stmt -> x stmt_rep; stmt -> stmt_opt x"), "{read}");
    assert!(rules(&format!("stmt -> {{ list }} '+' (a|b) ;{lists}")).starts_with("stmt -> { list } + stmt_group"));
    assert!(rules("alt -> seq { | seq }\nseq -> x { , x }").contains("alt_rep -> | seq alt_rep"));
}

#[test]
fn an_arrow_is_as_long_as_most_rules_have_it() {
    for arrow in ["::=", "=", ":"] {
        for sign in ["=", ">"] {
            let text = format!("s{arrow}x op\nop{arrow}<\nop{arrow}+\nop{arrow}-\nop{arrow}{sign}");
            assert_eq!(rules(&text), format!("s -> x op; op -> <; op -> +; op -> -; op -> {sign}"), "{text}");
        }
    }
    assert_eq!(rules("S::==A B\nA::==a A|ε\nB::==b"), LISTS);
}

#[test]
fn a_cup_file_is_read_without_its_java() {
    let text = "import java_cup.runtime.*;\nparser code {: int x; :};\nterminal PLUS, TIMES;\nterminal Integer N;\n\
        non terminal Integer e, top;\nprecedence left PLUS;\nprecedence left TIMES, N;\nstart with top;\n\
        e ::= e:a PLUS e:b {: RESULT = a +\n b; :}\n | e TIMES e\n | N:n {: RESULT = n; :};\ntop ::= e;";
    let expected = "%start top\n%left PLUS\n%left TIMES N\ne -> e PLUS e | e TIMES e | N\ntop -> e\n";
    assert_eq!(print(&reading(text).grammar), expected);
    assert_eq!(rules("%notation spaced\ns ::= x:y {: a :}"), "s -> x:y {: a :}");
    assert_eq!(faults("s ::= x {: a :}\n | y {: b"), "2 Unclosed");
}

#[test]
fn sheets_of_exercises_and_long_lists_are_read() {
    table(&[
        ("E -> T\nT -> x\n\nS -> E y\nE -> b\n\nP -> T\nT -> z", "E -> T; T -> x", "SecondGrammar"),
        ("E -> T\n\nT -> x\n\nT -> F\n\nF -> y\n\nF -> z", "E -> T; T -> x; T -> F; F -> y; F -> z", ""),
        (
            "S\nA\nB\nstop\na\nb\nstop\nS AB\nA aA\nA @\nB b\nstop",
            LISTS,
            "Title LabLayout Title NoArrows Split ReadAsEmpty",
        ),
        ("S' -> E\nE -> x\n\nS' -> S\nS -> y\n\nS' -> T\nT -> z", "S' -> E; E -> x", "SecondGrammar"),
        (
            "s -> t  # the top\nt -> x  # one name\nt -> y s  # s again",
            "s -> t; t -> x; t -> y s",
            "Remark Remark Remark",
        ),
        ("s -> \" id \" | id", "s -> \" id \"; s -> id", "SignIsTerminal SignIsTerminal"),
        ("s -> \" or \" | id", "s ->  or ; s -> id", "PaddedQuote"),
    ]);
}

#[test]
fn a_sign_is_what_the_rest_of_the_text_leaves_it_to_be() {
    let ops = "\no -> + || - || * || / || | || &\nt -> x || y || z\nu -> 1 || 2";
    assert!(rules(&format!("s -> t o u || t{ops}")).contains("o -> /; o -> |; o -> &"));
    table(&[
        ("T->FY/F\nY->*FY/*F", "T -> F Y; T -> F; Y -> * F Y; Y -> * F", "Split SignIsBar"),
        ("l -> x m\nm -> | l | ε\nn -> y", "l -> x m; m -> | l; m ->; n -> y", "SignIsTerminal"),
        ("l -> | x m\nm -> | l | ε", "l ->; l -> x m; m ->; m -> l; m ->", ""),
        ("S -> A B\nA -> a A\nA -> !\nB -> b", LISTS, "ReadAsEmpty"),
        ("s -> o a + b\no -> ! | not", "s -> o a + b; o -> !; o -> not", ""),
        ("S -> A B\nA -> a A | ' '\nB -> b | ' '", &format!("{LISTS}; B ->"), "ReadAsEmpty"),
        ("s -> x w\nw -> ' ' w | ' '", "s -> x w; w ->   w; w ->  ", ""),
        (
            "sum\nterm\nsum + term\n;;\n\nterm\nx\n( list )\n;;\n\nlist\nsum\n;;",
            "sum -> term; sum -> sum + term; term -> x; term -> ( list ); list -> sum",
            "AlternativePerLine",
        ),
    ]);
    assert_eq!(faults("S -> a/* b\nA -> a */ /* c"), "2 Unclosed");
    assert!(slips("p -> x\ntop -> p $").starts_with("MayBeStart"));
}

#[test]
fn brackets_around_every_symbol_of_one_kind_only_mark_it() {
    table(&[
        (
            "E -> {E} + {T} | {T}\nT -> {T} * {F} | {F}\nF -> ( {E} ) | i | {F} !",
            &format!("{SUMS}; F -> F !"),
            "BracketsMarkSymbols",
        ),
        (
            "E -> E { + } T | T\nT -> T { * } F | F\nF -> { ( } E { ) } | { i } | { a } { b } { c }",
            &format!("{SUMS}; F -> a b c"),
            "BracketsMarkSymbols",
        ),
        ("s -> { s } | x", "s -> { s }; s -> x", ""),
    ]);
}

#[test]
fn whoever_repeats_with_a_star_means_bare_braces_as_terminals() {
    let read = rules("unit -> (func)* '(' x ')'\nfunc -> id ( a , b ) { body } | id++ ; | id--");
    assert!(read.ends_with("func -> id ( a , b ) { body }; func -> id ++ ;; func -> id --"), "{read}");
    assert!(rules("unit -> (func)* x\nfunc -> id { , id }").contains("func_rep -> , id func_rep"));
}

#[test]
fn attributes_below_the_rules_are_no_rules() {
    assert_eq!(rules("E -> E + T | T\nT -> x\nE.val := T.val\nT.val : x"), "E -> E + T; E -> T; T -> x");
    assert_eq!(faults("S -> if\nif:<IF,->"), "2 HeadIsNoName");
}

#[test]
fn two_slashes_divide_only_where_a_comment_would_make_no_sense() {
    table(&[
        ("R -> // F R\nR -> ε", "R -> // F R; R ->", "SignIsTerminal"),
        ("T -> T // F | F", "T -> T // F; T -> F", "SignIsTerminal"),
        ("o -> * | // | %", "o -> *; o -> //; o -> %", "SignIsTerminal"),
        ("R -> a R\nR -> // ends the R", "R -> a R; R ->", ""),
        ("T -> F // factor", "T -> F", ""),
    ]);
}

#[test]
fn what_touches_a_word_is_not_always_part_of_it() {
    table(&[
        ("s -> x ; t\n  -> y\nt -> z", "s -> x ; t; s -> y; t -> z", ""),
        ("<s> ::= default: <s> | list<int>", "<s> -> default : <s>; <s> -> list <int>", "Split"),
        ("s -> #include<stdio> s | x", "s -> # include < stdio > s; s -> x", "Split"),
        ("<s> ::= “<id>”\n<id> ::= x", "<s> -> \" <id> \"; <id> -> x", "SameName"),
        ("s -> x s | None\nt -> y | None\nu -> none", "s -> x s; s ->; t -> y; t ->; u ->", "ReadAsEmpty"),
    ]);
    let slashed = "s -> IF ID P\nIF -> / if /\nID -> /[a-z]+/\nP -> /\\+/\nW -> [ \\t]";
    let expected = "%token IF /if/\n%token ID /[a-z]+/\n%token P /\\+/\n%token W /[ \\t]/\ns -> IF ID P\n";
    assert_eq!(print(&reading(slashed).grammar), expected);
}

#[test]
fn a_refusal_or_a_warning_names_the_true_cause() {
    assert_eq!(faults("s : t\nmy t : x\nt : y"), "2 LongHead");
    assert_eq!(faults("s -> t\nt x = y\nt -> y"), "2 NoArrow");
    assert_eq!(rules("%% here are the rules\ns = x"), "s -> x");
    assert_eq!(slips("W -> L W | L\nL -> A | B | C | D | E | F"), "");
    assert_eq!(slips("STMT -> if EXPR then STMT else STMT | skip | stop"), "LooksLikeNonterminal");
    assert_eq!(slips("STMT -> WHILE STMT DONE | skip"), "");
}

#[test]
fn an_author_may_double_or_name_brackets_to_free_the_plain_ones() {
    let same = |text: &str, ebnf: &str| assert_eq!(rules(text), rules(&format!("%notation ebnf\n{ebnf}")), "{text}");
    same("<s> ::= { {{ <s> }} } | x {{ , x }}", "<s> ::= '{' { <s> } '}' | x { , x }");
    same("<s> ::= f [[ , x ]] [[ y ]] | a [ <s> ]", "<s> ::= f [ , x ] [ y ] | a '[' <s> ']'");
    same("<s> ::= [[ x ; ]]+ [[ , y ]]* [ z ]", "<s> ::= ( x ; )+ ( , y )* [ z ]");
    assert_eq!(
        rules("st : LPAREN (K:IF st) | (a|b) c"),
        "st -> LPAREN K:IF st; st -> st_group c; st_group -> a; st_group -> b"
    );
    assert!(rules("st : LPAREN (a|b) | f ( st )").contains("st -> f ( st )"));
    same("s ::= 'x' l+\nl ::= [a-b | 0-1]", "s ::= 'x' l+\nl ::= a | b | 0 | 1");
}

#[test]
fn what_only_looks_like_a_grammar_is_refused_or_cut_off() {
    assert_eq!(faults(&"key = A\nitem = { B , NT }\n".repeat(5)), "1 UnknownLayout");
    assert_eq!(faults("s\n1\n2\nx t\n\nt\n1\n1\nu\n\nu\n1\n2\ny z"), "4 UnknownLayout");
    table(&[
        ("p -> q\nq -> x\n-----\ns -> t\nt -> y", "p -> q; q -> x", "SecondGrammar"),
        ("P -> SIGN\nSIGN -> x\n-----\nS -> I\nI -> y", "P -> SIGN; SIGN -> x", "SecondGrammar"),
        ("p -> q\nq -> x\n-----\ns -> t q\nt -> y", "p -> q; q -> x; s -> t q; t -> y", ""),
    ]);
}
