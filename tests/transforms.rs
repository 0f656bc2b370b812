//! Every transform keeps the sentences and does its job, one replayable move at a time.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{
    Assoc, Draft, Formula, Grammar, Level, Operation, Rule, Span, Symbol, Word,
};
use parsewalk::ll;
use parsewalk::sets::Sets;
use parsewalk::transform::{Cause, MoveKind, Note, Options, Reason, Run, Step, run};

fn take(grammar: &Grammar, step: Step) -> Run {
    run(grammar, &[step], &Options::default(), &Budget::default())
}

fn spelled(rules: &[Rule]) -> String {
    let body =
        |rule: &Rule| match Vec::from_iter(rule.body.iter().map(|word| &**word.name())).join(" ") {
            empty if empty.is_empty() => "ε".to_owned(),
            body => body,
        };
    let line = |rules: &[Rule]| {
        format!(
            "{} -> {}",
            rules[0].head,
            Vec::from_iter(rules.iter().map(body)).join(" | ")
        )
    };
    Vec::from_iter(rules.chunk_by(|a, b| a.head == b.head).map(line)).join(" ; ")
}

fn result(text: &str, step: Step) -> String {
    let done = take(&grammar(text), step);
    assert_eq!(done.failure, None, "{text}");
    spelled(&done.result().unwrap().to_draft().rules)
}

fn sentences(grammar: &Grammar, length: usize) -> BTreeSet<Vec<String>> {
    let words = |sentence: Vec<_>| {
        sentence
            .into_iter()
            .map(|id| grammar.text(id).to_owned())
            .collect()
    };
    language(grammar, length).into_iter().map(words).collect()
}

fn conflicts(grammar: &Grammar) -> usize {
    ll::Table::new(grammar, &Sets::new(grammar), &Budget::default())
        .unwrap()
        .conflicts()
        .len()
}

/// The pairs that a relation joins in one step or more.
fn closure<T: Ord + Copy>(mut pairs: BTreeSet<(T, T)>) -> BTreeSet<(T, T)> {
    for via in BTreeSet::from_iter(pairs.iter().map(|pair| pair.0)) {
        let into = Vec::from_iter(pairs.iter().filter(|pair| pair.1 == via).map(|pair| pair.0));
        let out = Vec::from_iter(pairs.iter().filter(|pair| pair.0 == via).map(|pair| pair.1));
        pairs.extend(
            into.iter()
                .flat_map(|&from| out.iter().map(move |&to| (from, to))),
        );
    }
    pairs
}

fn job_is_done(grammar: &Grammar, step: Step) -> bool {
    let sets = Sets::new(grammar);
    let rules = || {
        grammar
            .productions()
            .map(|id| (Symbol::from(grammar[id].head), &*grammar[id].body))
    };
    let start = Symbol::from(grammar.start());
    match step {
        Step::Simplify => {
            let uses = closure(
                rules()
                    .flat_map(|(head, body)| body.iter().map(move |&used| (head, used)))
                    .collect(),
            );
            let mut live = BTreeSet::from_iter(grammar.terminals().map(Symbol::from));
            for (head, body) in grammar.nonterminals().flat_map(|_| rules()) {
                if body.iter().all(|symbol| live.contains(symbol)) {
                    live.insert(head);
                }
            }
            rules().all(|(head, body)| {
                body != [head]
                    && live.contains(&head)
                    && (head == start || uses.contains(&(start, head)))
            })
        }
        Step::LeftRecursion => {
            let corners = rules().flat_map(|(head, body)| {
                (0..body.len())
                    .filter(|&at| sets.all_nullable(&body[..at]))
                    .map(move |at| (head, body[at]))
            });
            closure(corners.collect())
                .iter()
                .all(|(from, to)| from != to)
        }
        Step::LeftFactor | Step::DeepFactor => {
            BTreeSet::from_iter(rules().map(|(head, body)| (head, body.first()))).len()
                == rules().len()
        }
        Step::Epsilon => rules().all(|(head, body)| {
            !body.is_empty() || head == start && rules().all(|(_, body)| !body.contains(&start))
        }),
        Step::Unit => rules().all(|(_, body)| !matches!(body, [Symbol::Nonterminal(_)])),
        Step::Cnf => {
            use Symbol::{Nonterminal, Terminal};
            job_is_done(grammar, Step::Epsilon)
                && rules().all(|(_, body)| {
                    matches!(body, [] | [Terminal(_)] | [Nonterminal(_), Nonterminal(_)])
                })
        }
        _ => job_is_done(grammar, Step::LeftRecursion) && job_is_done(grammar, Step::LeftFactor),
    }
}

fn counted(rules: &[Rule]) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for rule in rules {
        *counts
            .entry(spelled(std::slice::from_ref(rule)))
            .or_default() += 1;
    }
    counts
}

#[test]
fn each_step_keeps_the_sentences_and_does_its_job() {
    for (text, before) in random_grammars(250) {
        let wanted = sentences(&before, 4);
        for &step in Step::ALL {
            let done = take(&before, step);
            if let Some(failure) = done.failure {
                assert_eq!(
                    failure.cause,
                    Cause::EmptyLanguage("S".into()),
                    "{step:?} on {text}"
                );
                assert!(language(&before, 10).is_empty(), "{step:?} on {text}");
                continue;
            }
            let after = done.result().unwrap();
            assert_eq!(sentences(after, 4), wanted, "{step:?} on {text}");
            assert!(job_is_done(after, step), "{step:?} on {text}");
        }
    }
}

#[test]
fn the_moves_lead_from_before_to_after() {
    for (text, before) in random_grammars(150) {
        for stage in Step::ALL
            .iter()
            .flat_map(|&step| take(&before, step).stages)
        {
            assert_ne!(stage.step, Step::Ll1);
            assert_eq!(
                stage.rules_after(0),
                stage.before.to_draft().rules,
                "{text}"
            );
            for (index, made) in stage.moves.iter().enumerate().take(30) {
                let (earlier, later) = (stage.rules_after(index), stage.rules_after(index + 1));
                let (gained, lost) = (
                    [earlier, made.added.clone()].concat(),
                    [later, made.removed.clone()].concat(),
                );
                assert_eq!(
                    counted(&gained),
                    counted(&lost),
                    "{:?} on {text}",
                    made.kind
                );
            }
        }
    }
}

#[test]
fn no_single_move_changes_the_sentences() {
    for (text, before) in random_grammars(120) {
        let wanted = sentences(&before, 3);
        for stage in [Step::Cnf, Step::Ll1]
            .into_iter()
            .flat_map(|step| take(&before, step).stages)
        {
            for moves in 1..stage.moves.len().min(15) {
                let mut draft = stage.after.to_draft();
                draft.rules = stage.rules_after(moves);
                // Halfway through, a useless rule may hold a nonterminal whose own rules are gone.
                let heads = stage.before.nonterminals().map(|id| stage.before.name(id));
                draft.rules.extend(
                    heads.map(|head| Rule::new(head, vec![Word::Nonterminal(head.into())])),
                );
                let Ok(halfway) = draft.build(&Budget::default()) else {
                    assert!(
                        matches!(stage.moves[moves].kind, MoveKind::Unreachable(_)),
                        "{text}"
                    );
                    continue;
                };
                assert_eq!(
                    sentences(&halfway, 3),
                    wanted,
                    "{:?} on {text}",
                    stage.moves[moves - 1].kind
                );
            }
        }
    }
}

#[test]
fn left_recursion_gives_the_textbooks_results() {
    for (before, after) in [
        (
            "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id",
            "E -> T E' ; E' -> + T E' | ε ; T -> F T' ; T' -> * F T' | ε ; F -> ( E ) | id",
        ),
        (
            "S -> A c | c ; A -> B b | b ; B -> S a | a",
            "S -> A c | c ; A -> B b | b ; B -> b c a B' | c a B' | a B' ; B' -> b c a B' | ε",
        ),
        (
            "S -> A a | b ; A -> A c | S d | ε",
            "S -> A a | b ; A -> b d A' | A' ; A' -> c A' | a d A' | ε",
        ),
        (
            "S -> ( L ) | a ; L -> L c S | S",
            "S -> ( L ) | a ; L -> S L' ; L' -> c S L' | ε",
        ),
        ("S -> A | x ; A -> S | y", "S -> A | x ; A -> x | y"),
    ] {
        assert_eq!(result(before, Step::LeftRecursion), after);
    }
}

#[test]
fn the_order_of_nonterminals_can_be_chosen() {
    let options = Options::ordered(["B", "none", "A"]);
    let before = grammar("S -> A c | c ; A -> B b | b ; B -> S a | a");
    let done = run(
        &before,
        &[Step::LeftRecursion],
        &options,
        &Budget::default(),
    );
    assert_eq!(
        spelled(&done.result().unwrap().to_draft().rules),
        "S -> a b c S' | b c S' | c S' ; S' -> a b c S' | ε ; A -> S a b | a b | b ; B -> S a | a"
    );
}

#[test]
fn the_way_is_cleared_in_a_stage_of_its_own_and_only_where_needed() {
    let reasons = |text| {
        Vec::from_iter(
            take(&grammar(text), Step::LeftRecursion)
                .stages
                .into_iter()
                .map(|s| s.reason),
        )
    };
    let hidden = "S -> N S b | a X ; N -> ε ; X -> X x | ε";
    assert_eq!(
        reasons(hidden),
        [Reason::NullableInTheWay("S".into()), Reason::Requested]
    );
    assert_eq!(
        result(hidden, Step::LeftRecursion),
        "S -> a X S' ; S' -> b S' | ε ; X -> X' ; X' -> x X' | ε"
    );
    assert_eq!(
        reasons("S -> S a | A ; A -> S | y"),
        [Reason::Cycle("S".into()), Reason::Requested]
    );
    assert_eq!(
        reasons("S -> a | B ; B -> B c"),
        [Reason::NoWayOut("B".into()), Reason::Requested]
    );
}

#[test]
fn substitution_that_would_explode_is_factored_on_the_way() {
    let ring = (0..30).map(|n| format!("N{n} -> N{0} a | N{0} b | c", (n + 1) % 30));
    for text in [
        &Vec::from_iter(ring).join(" ; "),
        "S -> A ; A -> S A C | ε ; B -> A A | A C a B ; C -> a A b | B B S | b B S",
        "S -> B B ; A -> B ; B -> S A b | ε | C A S B ; C -> a a B a | B",
    ] {
        let before = grammar(text);
        let stage = take(&before, Step::LeftRecursion).stages.pop().unwrap();
        assert_eq!(stage.notes, [Note::FactoredOnTheWay], "{text}");
        assert!(
            job_is_done(&stage.after, Step::LeftRecursion) && stage.after.productions().len() < 300,
            "{text}"
        );
        assert_eq!(sentences(&stage.after, 4), sentences(&before, 4), "{text}");
    }
}

#[test]
fn the_other_steps_give_the_textbooks_results() {
    for (step, before, after) in [
        (
            Step::Simplify,
            "S -> A B | a | S | a ; A -> b ; B -> B c",
            "S -> a",
        ),
        (
            Step::LeftFactor,
            "S -> i E t S | i E t S e S | a ; E -> b",
            "S -> i E t S S' | a ; S' -> e S | ε ; E -> b",
        ),
        (
            Step::LeftFactor,
            "A -> a b c | a b d | a e | ε | ε",
            "A -> a A' | ε ; A' -> b A'' | e ; A'' -> c | d",
        ),
        (
            Step::DeepFactor,
            "A -> id | B | a ; B -> id b",
            "A -> id A' | a ; A' -> b | ε",
        ),
        (
            Step::DeepFactor,
            "S -> a d | A c ; A -> a S | b A",
            "S -> a S' | b A c ; S' -> d | S c ; A -> a S | b A",
        ),
        (
            Step::DeepFactor,
            "S -> B | C ; B -> a B | b ; C -> a C | c",
            "S -> a S | b | c",
        ),
        (
            Step::DeepFactor,
            "S -> A x | B y ; A -> B z ; B -> b | c",
            "S -> B S' ; S' -> z x | y ; B -> b | c",
        ),
        (
            Step::Epsilon,
            "S -> a S b | ε",
            "S0 -> S | ε ; S -> a S b | a b",
        ),
        (
            Step::Epsilon,
            "S -> A B ; A -> a | ε ; B -> b | ε",
            "S -> A B | A | B | ε ; A -> a ; B -> b",
        ),
        (
            Step::Unit,
            "E -> E + T | T ; T -> T * F | F ; F -> a",
            "E -> E + T | T * F | a ; T -> T * F | a ; F -> a",
        ),
        (
            Step::Cnf,
            "S -> a S + | b S + | a",
            "S -> T_a V_1 | T_b V_1 | a ; T_a -> a ; T_1 -> + ; T_b -> b ; V_1 -> S T_1",
        ),
    ] {
        assert_eq!(result(before, step), after);
    }
}

#[test]
fn endless_factoring_is_taken_back() {
    let text = "S -> A p | B q ; A -> a A p | d ; B -> a B q | e";
    for step in [Step::DeepFactor, Step::Ll1] {
        assert_eq!(result(text, step), text);
        assert_eq!(
            take(&grammar(text), step).stages[0].notes,
            [Note::GaveUp(vec!["S".into()])]
        );
    }
    let recursive = take(&grammar("S -> S a | b"), Step::DeepFactor);
    assert_eq!(
        recursive.stages[0].notes,
        [Note::BehindLeftRecursion(vec!["S".into()])]
    );
}

#[test]
fn deep_factoring_leaves_a_hidden_prefix_only_with_a_note() {
    for (text, before) in random_grammars(400) {
        let Some(stage) = take(&before, Step::DeepFactor).stages.pop() else {
            continue;
        };
        let (after, sets) = (&stage.after, Sets::new(&stage.after));
        for head in after.nonterminals() {
            let firsts = after
                .productions_of(head)
                .iter()
                .map(|&id| sets.first_of(after, &after[id].body).len());
            let noted = stage.notes.iter().any(|note| {
                matches!(note, Note::GaveUp(heads) | Note::BehindLeftRecursion(heads) if heads.contains(&after.name(head).into()))
            });
            assert!(
                noted || firsts.sum::<usize>() == sets.first(head).len(),
                "{} in {text}",
                after.name(head)
            );
        }
    }
}

#[test]
fn ll1_goes_as_far_as_helps_and_no_further() {
    for text in [
        "A -> id | B | a ; B -> id b",
        "S -> a d | A c ; A -> a S | b A",
        "S -> ( L ) | a ; L -> L c S | S",
        "S -> A a b ; A -> a | ε",
        "S -> A a ; A -> B | C ; B -> ε ; C -> ε",
    ] {
        assert_eq!(
            conflicts(take(&grammar(text), Step::Ll1).result().unwrap()),
            0,
            "{text}"
        );
    }
    let dangling = "S -> i E t S | i E t S e S | a ; E -> b";
    assert_eq!(
        result(dangling, Step::Ll1),
        result(dangling, Step::LeftFactor)
    );
    let fine = take(&grammar("S -> a S | ε ; U -> u"), Step::Ll1);
    assert_eq!(
        (fine.stages.len(), &fine.stages[0].reason),
        (1, &Reason::AlreadyLl1)
    );
    for (text, before) in random_grammars(300) {
        for stage in take(&before, Step::Ll1)
            .stages
            .iter()
            .filter(|stage| stage.step == Step::DeepFactor)
        {
            assert!(conflicts(&stage.after) < conflicts(&stage.before), "{text}");
        }
    }
}

#[test]
fn new_names_never_clash() {
    assert_eq!(
        result("E -> E E' | E'' ; E' -> x", Step::LeftRecursion),
        "E -> E'' E''' ; E''' -> E' E''' | ε ; E' -> x"
    );
    assert_eq!(
        result("<e> -> <e> a | b", Step::LeftRecursion),
        "<e> -> b <e'> ; <e'> -> a <e'> | ε"
    );
    assert_eq!(
        result("S -> S0 S | ε", Step::Epsilon),
        "S0' -> S | ε ; S -> S0 S | S0"
    );
    assert!(
        result(
            "A -> a | a a | b | b b | c | c c | d | d d",
            Step::LeftFactor
        )
        .contains("c A''' | d A_4")
    );
}

fn edited(text: &str, edit: impl FnOnce(&mut Draft)) -> Grammar {
    let mut draft = grammar(text).to_draft();
    edit(&mut draft);
    draft.build(&Budget::default()).unwrap()
}

#[test]
fn actions_survive_whole_or_not_at_all() {
    let outcome = |text, rule: usize, reads, step| {
        let before = edited(text, |draft| {
            draft.rules[rule].formula = Formula::new(vec![Operation::Value(reads)])
        });
        let stage = take(&before, step).stages.pop().unwrap();
        let kept = stage
            .after
            .productions()
            .filter(|&id| stage.after[id].formula.is_some())
            .count();
        (kept, stage.notes)
    };
    let (kept, dropped) = ((1, vec![]), (0, vec![Note::ActionsDropped]));
    let text = "S -> L n ; L -> L x | x";
    assert_eq!(outcome(text, 0, 2, Step::LeftRecursion), kept);
    assert_eq!(outcome(text, 0, 1, Step::LeftRecursion), dropped);
    assert_eq!(outcome(text, 0, 0, Step::LeftRecursion), dropped);
    assert_eq!(outcome(text, 1, 2, Step::LeftRecursion), dropped);
    assert_eq!(
        outcome("S -> n N | n N x ; N -> m", 2, 0, Step::LeftFactor),
        dropped
    );
    assert_eq!(
        outcome("S -> n | S | U ; U -> U", 0, 0, Step::Simplify),
        kept
    );
}

#[test]
fn precedence_survives_whole_or_not_at_all() {
    let outcome = |text, step| {
        let before = edited(text, |draft| {
            draft.declarations.levels.push(Level {
                assoc: Assoc::Left,
                names: vec!["+".into()],
            });
            draft.rules.last_mut().unwrap().prec = Some("+".into());
        });
        let stage = take(&before, step).stages.pop().unwrap();
        let marked = stage
            .after
            .productions()
            .filter(|&id| stage.after[id].prec.is_some())
            .count();
        (stage.after.declarations().levels.len(), marked, stage.notes)
    };
    assert_eq!(
        outcome("S -> a E | a b ; E -> n | E + E", Step::Unit),
        (1, 1, vec![])
    );
    assert_eq!(
        outcome("S -> a E | a b ; E -> n | ( E + E", Step::LeftFactor),
        (1, 1, vec![])
    );
    assert_eq!(
        outcome("E -> A | E Q ; Q -> + ; A -> n | - E", Step::LeftRecursion),
        (0, 0, vec![Note::PrecedenceDropped])
    );
}

#[test]
fn only_untouched_rules_keep_their_place_in_the_text() {
    let before = edited("S -> S a | B ; B -> b", |draft| {
        draft
            .rules
            .iter_mut()
            .for_each(|r| r.span = Some(Span::new(1, 2)))
    });
    let rules = take(&before, Step::LeftRecursion)
        .result()
        .unwrap()
        .to_draft()
        .rules;
    assert_eq!(
        Vec::from_iter(rules.iter().map(|rule| rule.span.is_some())),
        [false, false, false, true]
    );
}

#[test]
fn a_failure_leaves_the_stages_before_it() {
    let (before, steps) = (
        grammar("E -> E + T | T ; T -> id"),
        [Step::Simplify, Step::LeftRecursion, Step::Unit],
    );
    let done = run(
        &before,
        &steps,
        &Options::default(),
        &Budget::default().with(Limit::Growth, 3),
    );
    let failure = done.failure.unwrap();
    assert_eq!(
        (done.stages.len(), failure.step, failure.requested),
        (1, Step::LeftRecursion, 1)
    );
    assert_eq!(
        failure.cause,
        Cause::Stopped(Stopped::Limit {
            limit: Limit::Growth,
            max: 3
        })
    );

    let cancelled = Budget::default();
    cancelled.cancel();
    for &step in Step::ALL {
        let failure = run(&before, &[step], &Options::default(), &cancelled)
            .failure
            .unwrap();
        assert_eq!(failure.cause, Cause::Stopped(Stopped::Cancelled));
    }
}

#[test]
fn many_optional_symbols_are_cut_up_first() {
    let optional = |count: usize| {
        let body = Vec::from_iter((0..count).map(|n| format!("A{n}"))).join(" ");
        grammar(
            &(0..count).fold(format!("S -> {body} | x {body} y"), |text, n| {
                format!("{text} ; A{n} -> a{n} | ε")
            }),
        )
    };
    let before = optional(10);
    let done = take(&before, Step::Epsilon);
    assert_eq!(
        done.stages[0].moves[0].kind,
        MoveKind::Shorten { nullable: 10 }
    );
    assert_eq!(sentences(done.result().unwrap(), 4), sentences(&before, 4));
    let done = take(&optional(40), Step::Epsilon);
    assert!(job_is_done(done.result().unwrap(), Step::Epsilon));
    assert!(done.result().unwrap().productions().len() < 500);
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let mut draft = Draft::default();
    for n in 0..5_000 {
        let next = if n < 4_999 {
            Word::Nonterminal(format!("N{}", n + 1).into())
        } else {
            Word::Terminal("u".into())
        };
        draft.rules.push(Rule::new(format!("N{n}"), vec![next]));
        draft
            .rules
            .push(Rule::new(format!("N{n}"), vec![Word::Terminal("t".into())]));
    }
    let before = draft.build(&Budget::default()).unwrap();
    let small_stack = std::thread::Builder::new().stack_size(128 << 10);
    let check = move || {
        Step::ALL
            .iter()
            .for_each(|&step| assert_eq!(take(&before, step).failure, None, "{step:?}"))
    };
    small_stack.spawn(check).unwrap().join().unwrap();
}

#[test]
fn ll1_finds_an_order_that_works_unless_one_was_chosen() {
    let g = grammar("S -> Q c | c ; Q -> R b | b ; R -> S a | a");
    let conflicts = |order: &[&str]| {
        let options = Options::ordered(order.iter().copied());
        let run = run(&g, &[Step::Ll1], &options, &Budget::default());
        let result = run.result().unwrap();
        let sets = Sets::new(result);
        ll::Table::new(result, &sets, &Budget::default())
            .unwrap()
            .conflicts()
            .len()
    };
    assert_eq!((conflicts(&[]), conflicts(&["S", "Q", "R"])), (0, 1));
}
