//! Answers as students type them, and their marks.

mod common;

use common::{grammar, random_grammars};
use parsewalk::budget::Budget;
use parsewalk::grammar::{Grammar, NonterminalId, Symbol};
use parsewalk::lr::{Method, StateId, Table};
use parsewalk::practice::{Claim, Examiner, Question, Unreadable, respell_empty};
use parsewalk::sets::Sets;

const EXPR: &str = "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id";
const EXPR_LL: &str =
    "E -> T E' ; E' -> + T E' | ε ; T -> F T' ; T' -> * F T' | ε ; F -> ( E ) | id";

/// How many parts are missing and extra.
fn mark(
    text: &str,
    method: Method,
    question: impl Fn(&Grammar) -> Question,
    answer: &str,
) -> Result<(usize, usize), Unreadable> {
    let g = grammar(text);
    let sets = Sets::new(&g);
    let table = Table::new(&g, &sets, method, &Budget::default()).unwrap();
    let examiner = Examiner::new(&g, &sets, Some(&table));
    let marking = examiner.mark(question(&g), &examiner.read(question(&g), answer)?);
    Ok((marking.missing.len(), marking.extra.len()))
}

fn nonterminal(g: &Grammar, name: &str) -> NonterminalId {
    g.symbol(name).and_then(Symbol::nonterminal).unwrap()
}

#[test]
fn order_commas_braces_and_the_spelling_of_epsilon_do_not_matter() {
    let first = |answer| {
        mark(
            EXPR_LL,
            Method::Slr1,
            |g| Question::First(nonterminal(g, "E'")),
            answer,
        )
    };
    for right in [
        "+ ε",
        "{ eps, + }",
        "{+,epsilon}",
        "｛＋，λ｝",
        "'+' @",
        "+、空",
    ] {
        assert_eq!(first(right), Ok((0, 0)), "{right}");
    }
    assert_eq!(first("+ * #"), Ok((1, 2)));
    assert_eq!(first("{ }"), Ok((2, 0)));
    assert_eq!(first("+, T"), Err(Unreadable::Terminal("T".into())));
}

#[test]
fn a_comma_that_is_a_terminal_counts_only_where_it_separates_nothing() {
    let follow = |answer| {
        mark(
            "S -> ( L ) | e ; L -> L , S | S",
            Method::Slr1,
            |g| Question::Follow(nonterminal(g, "S")),
            answer,
        )
    };
    for right in ["), \",\", $", ") , $", "{),,,#}", "{ ,, ), $ }"] {
        assert_eq!(follow(right), Ok((0, 0)), "{right}");
    }
    assert_eq!(follow("), $"), Ok((1, 0)));
    assert_eq!(follow(") , $ e"), Ok((0, 1)));
}

#[test]
fn rows_take_numbers_bodies_and_whole_productions() {
    let ll = |answer| {
        mark(
            EXPR_LL,
            Method::Slr1,
            |g| Question::LlRow(nonterminal(g, "E'")),
            answer,
        )
    };
    assert_eq!(ll("+TE′\n\n-\n3\n\nE' → eps"), Ok((0, 0)));
    assert_eq!(ll("2 | 3\n\n\n\n\neps"), Ok((1, 1)));
    let lr = |state, answer| {
        mark(
            EXPR,
            Method::Slr1,
            move |_| Question::LrRow(StateId::new(state)),
            answer,
        )
    };
    assert_eq!(lr(2, "r2\nS7\n\nreduce E -> T\n\nr 2"), Ok((0, 0)));
    assert_eq!(lr(0, "\n\ns4\n\ns5\n\n1\n2\n4"), Ok((1, 1)));
    assert_eq!(lr(0, "s99"), Err(Unreadable::Action("s99".into())));
}

#[test]
fn items_are_read_with_any_dot_and_under_lr1_with_lookaheads() {
    let closure = |method, answer| {
        mark(
            "S -> C C ; C -> c C | d",
            method,
            |_| Question::Closure(StateId::START),
            answer,
        )
    };
    assert_eq!(
        closure(Method::Lalr1, "S' -> .S\nS→•CC\n C -> . c C\n\nC::=·d"),
        Ok((0, 0))
    );
    assert_eq!(
        closure(
            Method::Lr1,
            "[S -> .CC, $]\nC -> .cC, c/d\nC -> .d, c\nC -> .d, d"
        ),
        Ok((0, 0))
    );
    assert_eq!(
        closure(Method::Lr1, "S -> .CC, #\nC -> .cC, c/d/$"),
        Ok((2, 1))
    );
    assert_eq!(
        closure(Method::Lr1, "S -> .CC"),
        Err(Unreadable::NoLookahead("S -> .CC".into()))
    );
    let goto = |answer| {
        mark(
            EXPR,
            Method::Lr0,
            |g| Question::Goto(StateId::START, g.symbol("T").unwrap()),
            answer,
        )
    };
    assert_eq!(
        (goto("E -> T .\nT -> T . * F"), goto("E -> T .\nT -> .F")),
        (Ok((0, 0)), Ok((1, 1)))
    );
}

#[test]
fn of_several_readings_the_best_counts() {
    let start = |_: &Grammar| Question::Closure(StateId::START);
    let terminal = |g: &Grammar, name| g.symbol(name).and_then(Symbol::terminal).unwrap();
    let right = Ok((0, 0));
    assert_eq!(
        mark(
            "S -> 0 S 1 | 1",
            Method::Lr0,
            |g| Question::LlRow(g.start()),
            "1\n2"
        ),
        right
    );
    assert_eq!(
        mark(
            "S -> ( L ) | a ; L -> S , L | S",
            Method::Lr0,
            |g| Question::First(g.start()),
            "{ ( , a }"
        ),
        right
    );
    let over_the_dot = |g: &Grammar| Question::Goto(StateId::new(2), g.symbol(".").unwrap());
    assert_eq!(
        mark(
            "S -> L ; L -> L . id | id",
            Method::Lr0,
            over_the_dot,
            "L -> L . . id"
        ),
        right
    );
    assert_eq!(
        mark(
            "S -> A b ; A -> ε | e",
            Method::Lr0,
            start,
            "S -> . A b\nA -> .\nA -> . e"
        ),
        right
    );
    assert_eq!(
        mark(
            "E -> E / a | a",
            Method::Lr1,
            start,
            "E -> . E / a, / $\nE -> . a, $ /"
        ),
        right
    );
    assert_eq!(
        mark(
            "S -> A B ; A -> a ; B -> B b",
            Method::Lr1,
            start,
            "S -> . A B, $\nA -> . a"
        ),
        right
    );
    assert_eq!(
        mark(
            "E -> E + B | B ; B -> 0 | 1",
            Method::Slr1,
            |g| Question::LrMove(StateId::START, terminal(g, "1")),
            "shift 1"
        ),
        right
    );
}

#[test]
fn any_action_of_a_conflict_is_a_right_move() {
    let next = |g: &Grammar| g.symbol("*").and_then(Symbol::terminal).unwrap();
    let moved = |method, answer| {
        mark(
            EXPR,
            method,
            |g| Question::LrMove(StateId::new(2), next(g)),
            answer,
        )
    };
    for answer in ["shift", "s7", "r2", "reduce E -> T"] {
        assert_eq!(moved(Method::Lr0, answer), Ok((0, 0)), "{answer}");
    }
    assert_eq!(
        (moved(Method::Slr1, "r2"), moved(Method::Slr1, "shift 9")),
        (Ok((1, 1)), Ok((1, 1)))
    );
    assert_eq!(moved(Method::Slr1, "shift *"), Ok((0, 0)));
    for wrong in ["s99", "shift id", "goto 3", "r0", "reduce T * F", "r(3)"] {
        assert_eq!(moved(Method::Slr1, wrong), Ok((1, 1)), "{wrong}");
    }
    assert_eq!(
        moved(Method::Slr1, "matchless"),
        Err(Unreadable::Move("matchless".into()))
    );
    let predicted = |answer| {
        mark(
            EXPR_LL,
            Method::Slr1,
            |g| Question::LlMove(g.symbol("T'").unwrap(), next(g)),
            answer,
        )
    };
    assert_eq!(
        (predicted("* F T'"), predicted("5"), predicted("match")),
        (Ok((0, 0)), Ok((0, 0)), Ok((1, 1)))
    );
    for wrong in ["match id", "+ T E'", "s5", "predict E -> T E'"] {
        assert_eq!(predicted(wrong), Ok((1, 1)), "{wrong}");
    }
}

#[test]
fn answers_may_be_written_as_on_paper() {
    let first = |answer| {
        mark(
            EXPR_LL,
            Method::Slr1,
            |g| Question::First(nonterminal(g, "T'")),
            answer,
        )
    };
    for right in [
        "FIRST(T')={*,@}",
        "first ( T′ ) ＝ { *, EPS }",
        "FIRST(T') = * <空>",
    ] {
        assert_eq!(first(right), Ok((0, 0)), "{right}");
    }
    assert_eq!(
        first("FIRST(T')={F}"),
        Err(Unreadable::Terminal("F".into()))
    );
    let closure =
        |text, method, answer| mark(text, method, |_| Question::Closure(StateId::START), answer);
    assert_eq!(
        closure(
            EXPR,
            Method::Lr0,
            "E -> .E+T | .T\nT -> •T*F | .F\nF -> .(E)\n| .id"
        ),
        Ok((0, 0))
    );
    assert_eq!(
        closure(
            "S -> C C ; C -> c C | d",
            Method::Lr1,
            "S -> .CC, $\nC -> .cC, c|d | .d, c/d"
        ),
        Ok((0, 0))
    );
    let row = |answer| {
        mark(
            EXPR_LL,
            Method::Slr1,
            |g| Question::LlRow(nonterminal(g, "E'")),
            answer,
        )
    };
    assert_eq!(row("(2)\n\n\n（3）\n\n(3) E' -> ε"), Ok((0, 0)));
}

#[test]
fn every_kind_of_answer_takes_the_same_spellings_of_epsilon() {
    const TEXT: &str = "S -> a S | ε";
    for empty in [
        "ε",
        "Epsilon",
        "eps",
        "\\varepsilon",
        "λ",
        "@",
        "e",
        "^",
        "&",
        "~",
        "空串",
        "<空>",
        "''",
        "null",
    ] {
        let marked = |question: fn(&Grammar) -> Question, answer: String| {
            mark(TEXT, Method::Lr0, question, &answer)
        };
        assert_eq!(
            marked(|g| Question::First(g.start()), format!("a, {empty}")),
            Ok((0, 0))
        );
        assert_eq!(
            marked(|g| Question::LlRow(g.start()), format!("1\n{empty}")),
            Ok((0, 0))
        );
        assert_eq!(
            marked(
                |_| Question::Closure(StateId::START),
                format!("S -> .aS | {empty}.")
            ),
            Ok((0, 0))
        );
        assert_eq!(
            marked(
                |g| Question::LlMove(g.start().into(), g.end_marker()),
                format!("S -> {empty}")
            ),
            Ok((0, 0))
        );
        assert_eq!(
            respell_empty(&grammar(TEXT), &format!("S -> {empty} | a S")),
            "S -> ε | a S\n"
        );
    }
    assert_eq!(
        respell_empty(&grammar("S -> e"), "S -> e | @"),
        "S -> e | ε\n"
    );
}

#[test]
fn a_set_written_out_is_marked_right_and_one_with_a_member_left_out_is_not() {
    for (text, g) in random_grammars(200) {
        let sets = Sets::new(&g);
        let examiner = Examiner::new(&g, &sets, None);
        for id in g.nonterminals() {
            let mut members: Vec<&str> =
                sets.first(id).iter().map(|member| g.name(member)).collect();
            members.extend(sets.nullable(id).then_some("ε"));
            let read: Vec<Claim> = examiner
                .read(Question::First(id), &members.join(", "))
                .unwrap();
            assert!(
                examiner.mark(Question::First(id), &read).is_right(),
                "{text}"
            );
            if let [left_out, rest @ ..] = read.as_slice() {
                assert_eq!(
                    examiner.mark(Question::First(id), rest).missing,
                    [*left_out],
                    "{text}"
                );
            }
        }
    }
}
