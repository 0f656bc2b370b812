//! Examples of conflicts, replayed through the parsers and held against brute force.

mod common;

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use common::{grammar, language, random_grammars, random_text};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, ProductionId, Symbol, TerminalId};
use parsewalk::language::conflicts::{
    Evidence, Finder, LlCause, ll_cause, ll_conflicts_by_cause, resolving_states,
};
use parsewalk::lr::{Action, Method, StateId};
use parsewalk::parse::earley::{self, Outcome};
use parsewalk::parse::{NodeId, Order, Tree};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

/// One move of a parser: the cell, the action, the position, and the node that it works on.
type Move<C, A> = (C, A, usize, NodeId);

fn lookahead(grammar: &Grammar, sentence: &[TerminalId], position: usize) -> TerminalId {
    sentence
        .get(position)
        .copied()
        .unwrap_or(grammar.end_marker())
}

fn ll_moves(grammar: &Grammar, tree: &Tree) -> Vec<Move<ll::Conflict, ProductionId>> {
    let (sentence, mut position, mut moves) = (tree.sentence(), 0, Vec::new());
    for (node, _) in tree.walk(Order::Leftmost) {
        let Some(production) = tree[node].production() else {
            position += 1;
            continue;
        };
        let terminal = lookahead(grammar, &sentence, position);
        moves.push((
            ll::Conflict {
                nonterminal: grammar[production].head,
                terminal,
            },
            production,
            position,
            node,
        ));
    }
    moves
}

fn lr_moves(grammar: &Grammar, table: &lr::Table, tree: &Tree) -> Vec<Move<lr::Conflict, Action>> {
    let (sentence, mut position, mut moves) = (tree.sentence(), 0, Vec::new());
    let mut stack = vec![StateId::START];
    let mirrored: Vec<NodeId> = tree.walk(Order::Rightmost).map(|(node, _)| node).collect();
    for &node in mirrored.iter().rev() {
        let cell = lr::Conflict {
            state: stack[stack.len() - 1],
            terminal: lookahead(grammar, &sentence, position),
        };
        stack.truncate(stack.len() - tree.children(node).len());
        let next = table
            .automaton()
            .goto(stack[stack.len() - 1], tree[node].symbol())
            .unwrap();
        stack.push(next);
        match tree[node].production() {
            Some(production) => moves.push((cell, Action::Reduce(production), position, node)),
            None => {
                moves.push((
                    cell,
                    Action::Shift(next),
                    position,
                    tree[node].parent().unwrap(),
                ));
                position += 1;
            }
        }
    }
    moves.push((
        lr::Conflict {
            state: stack[1],
            terminal: grammar.end_marker(),
        },
        Action::Accept,
        position,
        tree.roots()[0],
    ));
    moves
}

/// Some trees of each short sentence, sentence by sentence.
fn short_trees(grammar: &Grammar, sets: &Sets) -> Vec<Vec<Tree>> {
    let trees = |sentence: Vec<TerminalId>| match earley::parse(
        grammar,
        sets,
        &sentence,
        &Budget::default(),
    )
    .unwrap()
    {
        Outcome::Accepted(forest) => (0..4)
            .map_while(|index| forest.tree(grammar, index))
            .collect(),
        Outcome::Rejected { .. } => panic!("a sentence was rejected"),
    };
    language(grammar, 4).into_iter().map(trees).collect()
}

/// Checks the evidence for each cell against the moves of the short trees.
fn check<C: Copy + Eq + Hash, A: Copy + Ord + Hash>(
    text: &str,
    trees: &[Vec<Tree>],
    moves: impl Fn(&Tree) -> Vec<Move<C, A>>,
    cells: impl Iterator<Item = (C, Vec<A>, Evidence<A>)>,
) {
    let (mut shortest, mut partings) = (HashMap::new(), Vec::new());
    for rivals in trees {
        let runs: Vec<_> = rivals.iter().map(&moves).collect();
        let length = rivals[0].sentence().len();
        for &(cell, action, ..) in runs.iter().flatten() {
            shortest
                .entry((cell, action))
                .and_modify(|known: &mut usize| *known = length.min(*known))
                .or_insert(length);
        }
        partings.extend(runs[1..].iter().map(|run| {
            run.iter()
                .zip(&runs[0])
                .find(|(a, b)| a.1 != b.1)
                .unwrap()
                .0
                .0
        }));
    }
    for (cell, actions, evidence) in cells {
        let possible = actions
            .iter()
            .filter(|action| !evidence.impossible.contains(action));
        assert!(
            possible.eq(evidence.examples.iter().map(|example| &example.action)),
            "{text}"
        );
        assert!(
            evidence
                .impossible
                .iter()
                .all(|&action| !shortest.contains_key(&(cell, action))),
            "{text}"
        );
        let mut twins = 0;
        for example in &evidence.examples {
            assert_eq!(example.tree.sentence(), example.sentence, "{text}");
            assert!(
                moves(&example.tree).contains(&(
                    cell,
                    example.action,
                    example.position,
                    example.node
                )),
                "{text}"
            );
            let has_twin = evidence.examples.iter().any(|other| {
                other.sentence == example.sentence
                    && other
                        .tree
                        .derivation(Order::Leftmost)
                        .ne(example.tree.derivation(Order::Leftmost))
            });
            twins += usize::from(has_twin);
            let known = shortest.get(&(cell, example.action));
            assert!(
                (has_twin && evidence.ambiguous)
                    || known.is_none_or(|&known| example.sentence.len() <= known),
                "{text}"
            );
        }
        assert_eq!(evidence.ambiguous, twins >= 2, "{text}");
        assert!(
            evidence.ambiguous || !partings.contains(&cell),
            "a short proof was missed in {text}"
        );
    }
}

fn quick() -> Budget {
    Budget::default().with(Limit::Search, 250_000)
}

#[test]
fn ll_examples_take_their_production_and_are_shortest() {
    for (text, grammar) in random_grammars(250) {
        let (sets, budget) = (Sets::new(&grammar), quick());
        let table = ll::Table::new(&grammar, &sets, &budget).unwrap();
        let finder = Finder::for_ll(&grammar, &sets, &table, &budget).unwrap();
        let cells = table.conflicts().iter().map(|&cell| {
            (
                cell,
                table
                    .cell(&grammar, cell.nonterminal, cell.terminal)
                    .collect(),
                finder.of_ll(cell, &budget).unwrap(),
            )
        });
        check(
            &text,
            &short_trees(&grammar, &sets),
            |tree| ll_moves(&grammar, tree),
            cells,
        );
    }
}

#[test]
fn lr_examples_take_their_action_and_are_shortest() {
    for (index, (text, grammar)) in random_grammars(300).enumerate() {
        let (sets, budget) = (Sets::new(&grammar), quick());
        let table = lr::Table::new(&grammar, &sets, Method::ALL[index % 4], &budget).unwrap();
        let finder = Finder::for_lr(&grammar, &sets, &table, &budget).unwrap();
        let cells = table.conflicts().iter().map(|&cell| {
            (
                cell,
                table.cell(&grammar, cell.state, cell.terminal).actions,
                finder.of_lr(cell, &budget).unwrap(),
            )
        });
        check(
            &text,
            &short_trees(&grammar, &sets),
            |tree| lr_moves(&grammar, &table, tree),
            cells,
        );
    }
}

/// A random grammar in which some terminals have a random precedence.
fn with_random_precedence(seed: u64) -> (String, Grammar) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut terminals = ["a", "b", "c", "d"];
    rng.shuffle(&mut terminals);
    let line = |name: &&str| {
        format!(
            "%{} {name}\n",
            ["left", "right", "nonassoc"][rng.usize(..3)]
        )
    };
    let lines = String::from_iter(terminals[..2 + seed as usize % 2].iter().map(line));
    let text = format!(
        "%notation spaced\n{lines}{}",
        random_text(seed).replace(" ; ", "\n")
    );
    let grammar = parsewalk::notation::read(&text, &Default::default(), &Budget::default())
        .unwrap()
        .grammar;
    (text, grammar)
}

#[test]
fn an_example_gets_past_precedence_if_a_short_sentence_does() {
    let (mut detours, mut blocked) = (0, 0);
    for seed in 0..1500 {
        let ((text, grammar), budget) = (with_random_precedence(seed), quick());
        let sets = Sets::new(&grammar);
        let table =
            lr::Table::new(&grammar, &sets, Method::ALL[seed as usize % 4], &budget).unwrap();
        if table.settled().is_empty() || table.conflicts().is_empty() {
            continue;
        }
        let is_left = |&(cell, action, ..): &Move<lr::Conflict, Action>| {
            table
                .cell(&grammar, cell.state, cell.terminal)
                .actions
                .contains(&action)
        };
        let made = |tree: &Tree| {
            Vec::from_iter(
                lr_moves(&grammar, &table, tree)
                    .into_iter()
                    .take_while(is_left),
            )
        };
        let trees = short_trees(&grammar, &sets).concat();
        let reached: HashSet<_> = trees
            .iter()
            .flat_map(made)
            .map(|(cell, action, ..)| (cell, action))
            .collect();
        let finder = Finder::for_lr(&grammar, &sets, &table, &budget)
            .unwrap()
            .known_unambiguous();
        let unifier = Finder::for_lr(&grammar, &sets, &table, &budget).unwrap();
        for &cell in table.conflicts() {
            let [plain, unified] =
                [&finder, &unifier].map(|finder| finder.of_lr(cell, &budget).unwrap().examples);
            for example in plain.iter().chain(&unified) {
                let choice = (cell, example.action, example.position, example.node);
                assert!(
                    lr_moves(&grammar, &table, &example.tree).contains(&choice),
                    "{text}"
                );
                assert_eq!(
                    example.is_reachable,
                    made(&example.tree).contains(&choice),
                    "{text}"
                );
                if !example.is_reachable && reached.contains(&(cell, example.action)) {
                    // The search gave up, which the small budget of these tests may cause.
                    let retried = finder.of_lr(cell, &Budget::default()).unwrap().examples;
                    assert!(
                        retried
                            .iter()
                            .any(|it| it.action == example.action && it.is_reachable),
                        "{text}"
                    );
                }
            }
            for example in &plain {
                let takes_it = |tree: &&Tree| {
                    lr_moves(&grammar, &table, tree)
                        .iter()
                        .any(|made| (made.0, made.1) == (cell, example.action))
                };
                let mut rivals = trees.iter().filter(takes_it);
                detours +=
                    usize::from(rivals.any(|tree| tree.sentence().len() < example.sentence.len()));
                blocked += usize::from(!example.is_reachable);
            }
        }
    }
    assert!(
        detours > 10 && blocked > 10,
        "the grammars are too tame: {detours} and {blocked}"
    );
}

/// The sentences for the first conflict of the LALR(1) table, which must prove an ambiguity.
fn twin_sentences(text: &str) -> Vec<String> {
    let budget = Budget::default();
    let grammar = parsewalk::notation::read(text, &Default::default(), &budget)
        .unwrap()
        .grammar;
    let sets = Sets::new(&grammar);
    let table = lr::Table::new(&grammar, &sets, Method::Lalr1, &budget).unwrap();
    let finder = Finder::for_lr(&grammar, &sets, &table, &budget).unwrap();
    let evidence = finder.of_lr(table.conflicts()[0], &budget).unwrap();
    assert!(evidence.ambiguous);
    let spelled = |ids: &[TerminalId]| String::from_iter(ids.iter().map(|&id| grammar.name(id)));
    Vec::from_iter(evidence.examples.iter().map(|it| spelled(&it.sentence)))
}

#[test]
fn an_example_avoids_a_shift_that_precedence_removed() {
    // The shortest way to B is `a x`, but after `a` the parser reduces.
    let text = "%left x\n%left a\nS -> A x | a x B | b b b B\nA -> a\nB -> B B | c";
    assert_eq!(twin_sentences(text), ["bbbccc"; 2]);
}

#[test]
fn an_example_avoids_a_reduction_that_precedence_removed() {
    let text = "%left a\n%left x\nS -> A x B | a x\nA -> a | b b\nB -> B B | c";
    assert_eq!(twin_sentences(text), ["bbxccc"; 2]);
}

#[test]
fn ll_conflicts_are_grouped_by_cause() {
    for (text, grammar) in random_grammars(250) {
        let (sets, budget) = (Sets::new(&grammar), Budget::default());
        let table = ll::Table::new(&grammar, &sets, &budget).unwrap();
        let causes = Vec::from_iter(
            table
                .conflicts()
                .iter()
                .map(|&cell| ll_cause(&grammar, &sets, &table, cell)),
        );
        let alike = |index: usize| {
            Vec::from_iter((0..causes.len()).filter(|&other| causes[other] == causes[index]))
        };
        let expected = Vec::from_iter(
            (0..causes.len())
                .filter(|&index| alike(index)[0] == index)
                .map(alike),
        );
        assert_eq!(
            ll_conflicts_by_cause(&grammar, &sets, &table, &budget).unwrap(),
            expected,
            "{text}"
        );
    }
}

fn first_lr(text: &str, method: Method) -> (Grammar, Evidence<Action>) {
    let (grammar, budget) = (grammar(text), Budget::default());
    let sets = Sets::new(&grammar);
    let table = lr::Table::new(&grammar, &sets, method, &budget).unwrap();
    let evidence = Finder::for_lr(&grammar, &sets, &table, &budget)
        .unwrap()
        .of_lr(table.conflicts()[0], &budget)
        .unwrap();
    (grammar, evidence)
}

fn sentences(text: &str, method: Method) -> Vec<String> {
    let (grammar, evidence) = first_lr(text, method);
    let spell = |example: &parsewalk::language::conflicts::Example<Action>| {
        let mut words: Vec<&str> = example
            .sentence
            .iter()
            .map(|&id| grammar.name(id))
            .collect();
        words.insert(example.position, "•");
        words.join(" ")
    };
    evidence.examples.iter().map(spell).collect()
}

#[test]
fn the_textbook_conflicts_get_the_textbook_sentences() {
    assert_eq!(
        sentences("S -> i S | i S e S | a", Method::Lalr1),
        ["i i a • e a"; 2]
    );
    assert_eq!(
        sentences("S' -> S ; S -> S + S | n", Method::Lr1),
        ["n + n • + n"; 2]
    );
    assert_eq!(
        sentences("S -> L = R | R ; L -> * R | id ; R -> L", Method::Slr1),
        ["id • = id"]
    );
    let merged = "S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c";
    assert_eq!(sentences(merged, Method::Lalr1), ["a c • d", "b c • d"]);
}

#[test]
fn examples_share_a_prefix_where_it_costs_nothing() {
    let text = "S -> p A x a | q A x a | p B x b b | q B x b ; A -> c ; B -> c";
    assert_eq!(sentences(text, Method::Lalr1), ["q c • x a", "q c • x b"]);
}

#[test]
fn error_is_the_last_resort() {
    assert_eq!(
        sentences("S -> i S | i S e S | error | a b c", Method::Lalr1),
        ["i i a b c • e a b c"; 2]
    );
    assert_eq!(
        sentences("S -> i S | i S e S | error", Method::Lalr1),
        ["i i error • e error"; 2]
    );
}

#[test]
fn exponentially_long_sentences_are_not_built() {
    for last in ["a", "ε"] {
        let doubling: Vec<String> = (0..80)
            .map(|n| format!("A{n} -> A{m} A{m}", m = n + 1))
            .collect();
        let text = format!(
            "S -> B x | C x A0 ; B -> c ; C -> c ; {} ; A80 -> {last}",
            doubling.join(" ; ")
        );
        let (_, evidence) = first_lr(&text, Method::Lalr1);
        assert_eq!(
            (
                evidence.examples.len(),
                evidence.too_long.len(),
                evidence.ambiguous
            ),
            (1, 1, false)
        );
    }
}

#[test]
fn every_ll_conflict_among_many_operators_is_proved_ambiguous() {
    let operators =
        ["+", "-", "*", "/", "^", "<", ">", "=", "and", "or"].map(|sign| format!("E {sign} E"));
    let (grammar, budget) = (
        grammar(&format!(
            "E -> {} | - E | ( E ) | id | num",
            operators.join(" | ")
        )),
        Budget::default(),
    );
    let sets = Sets::new(&grammar);
    let table = ll::Table::new(&grammar, &sets, &budget).unwrap();
    let finder = Finder::for_ll(&grammar, &sets, &table, &budget).unwrap();
    let proved = table
        .conflicts()
        .iter()
        .filter(|&&cell| finder.of_ll(cell, &budget).unwrap().ambiguous);
    assert_eq!(proved.count(), 4);
}

#[test]
fn a_cancelled_search_stops() {
    let (grammar, budget) = (grammar("S -> a S a | ε"), Budget::default());
    let sets = Sets::new(&grammar);
    let table = ll::Table::new(&grammar, &sets, &budget).unwrap();
    let finder = Finder::for_ll(&grammar, &sets, &table, &budget).unwrap();
    budget.cancel();
    assert_eq!(
        finder.of_ll(table.conflicts()[0], &budget).unwrap_err(),
        Stopped::Cancelled
    );
}

#[test]
fn ll_conflicts_are_classified() {
    let p = ProductionId::new;
    for (text, cause) in [
        ("S -> a | N S b ; N -> ε", LlCause::LeftRecursion(p(2))),
        ("S -> A a | b ; A -> S c", LlCause::LeftRecursion(p(1))),
        (
            "S -> a b c | a x | a b",
            LlCause::CommonPrefix([p(1), p(3)], 2),
        ),
        ("S -> A | a b ; A -> a", LlCause::FirstFirst([p(1), p(2)])),
        (
            "S -> A a ; A -> ε | a",
            LlCause::FirstFollow {
                begins: p(3),
                vanishes: p(2),
            },
        ),
        ("S -> A | ε ; A -> ε", LlCause::BothVanish([p(1), p(2)])),
    ] {
        let grammar = grammar(text);
        let sets = Sets::new(&grammar);
        let table = ll::Table::new(&grammar, &sets, &Budget::default()).unwrap();
        assert_eq!(
            ll_cause(&grammar, &sets, &table, table.conflicts()[0]),
            Some(cause),
            "{text}"
        );
    }
}

#[test]
fn only_lr1_keeps_merged_states_apart() {
    let grammar = grammar("S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c");
    let sets = Sets::new(&grammar);
    let [slr, lalr, lr1] = [Method::Slr1, Method::Lalr1, Method::Lr1]
        .map(|method| lr::Table::new(&grammar, &sets, method, &Budget::default()).unwrap());
    assert_eq!(
        resolving_states(&grammar, &slr, slr.conflicts()[0], &lalr),
        None
    );
    let states = resolving_states(&grammar, &slr, slr.conflicts()[0], &lr1).unwrap();
    let entered_on: Vec<Option<Symbol>> = states
        .iter()
        .map(|&id| lr1.automaton().entered_on(&grammar, id))
        .collect();
    assert_eq!(entered_on, [grammar.symbol("c"); 2]);
}
