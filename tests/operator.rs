//! Operator precedence against its definitions.

mod common;

use std::collections::{BTreeMap, BTreeSet};

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, Item, NonterminalId, ProductionId, Symbol, TerminalId};
use parsewalk::operator::{
    Action, End, Fault, Functions, Link, Obstacle, OperatorGrammar, Relation, Table, Trace, Value,
    read_relations, read_set,
};
use parsewalk::sets::TerminalSet;

const EXPR: &str = "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | i";

fn table(grammar: &Grammar) -> Table {
    Table::new(OperatorGrammar::new(grammar).unwrap(), &Budget::default()).unwrap()
}

fn terminals(grammar: &Grammar, text: &str) -> Vec<TerminalId> {
    text.split_whitespace()
        .map(|name| grammar.symbol(name).unwrap().terminal().unwrap())
        .collect()
}

fn operator_grammars() -> Vec<(String, Grammar, Table)> {
    let suited = random_grammars(3000).filter(|(_, grammar)| OperatorGrammar::new(grammar).is_ok());
    let all =
        Vec::from_iter(suited.map(|(text, grammar)| (text, grammar.clone(), table(&grammar))));
    assert!(all.len() > 500);
    all
}

/// The terminals `a` with `A ⇒+ a …` or `A ⇒+ B a …`, or the mirror of that, by deriving forms and
/// keeping their two outer symbols.
fn edge_by_deriving(grammar: &Grammar, head: NonterminalId, end: End) -> BTreeSet<TerminalId> {
    let (mut forms, mut pending) = (BTreeSet::new(), vec![vec![Symbol::from(head)]]);
    while let Some(form) = pending.pop() {
        let Symbol::Nonterminal(outer) = form[0] else {
            continue;
        };
        for &id in grammar.productions_of(outer) {
            let mut next = grammar[id].body.to_vec();
            if end == End::Last {
                next.reverse();
            }
            next.extend(&form[1..]);
            next.truncate(2);
            if forms.insert(next.clone()) {
                pending.push(next);
            }
        }
    }
    forms
        .iter()
        .filter_map(|form| form.iter().find_map(|symbol| symbol.terminal()))
        .collect()
}

fn relations_by_definition(grammar: &Grammar) -> BTreeSet<(TerminalId, Relation, TerminalId)> {
    use Symbol::{Nonterminal, Terminal};
    let marker = Symbol::from(grammar.end_marker());
    let whole_input = [marker, grammar.start().into(), marker];
    let mut found = BTreeSet::new();
    for body in grammar
        .productions()
        .map(|id| &*grammar[id].body)
        .chain([&whole_input[..]])
    {
        for rest in (0..body.len()).map(|from| &body[from..]) {
            if let [Terminal(a), Terminal(b), ..] | [Terminal(a), Nonterminal(_), Terminal(b), ..] =
                *rest
            {
                found.insert((a, Relation::Equal, b));
            }
            if let [Terminal(a), Nonterminal(inner), ..] = *rest {
                found.extend(
                    edge_by_deriving(grammar, inner, End::First)
                        .iter()
                        .map(|&b| (a, Relation::Less, b)),
                );
            }
            if let [Nonterminal(inner), Terminal(b), ..] = *rest {
                found.extend(
                    edge_by_deriving(grammar, inner, End::Last)
                        .iter()
                        .map(|&a| (a, Relation::Greater, b)),
                );
            }
        }
    }
    found
}

/// Floyd's way: begin with 0, and raise a value whenever a relation needs it. If that never ends,
/// there are no functions.
fn functions_by_raising(grammar: &Grammar) -> Option<BTreeMap<TerminalId, [usize; 2]>> {
    let relations = relations_by_definition(grammar);
    let mut values = BTreeMap::from_iter(grammar.lookaheads().map(|id| (id, [0, 0])));
    for _ in 0..=4 * values.len() {
        let before = values.clone();
        for &(a, relation, b) in &relations {
            let (f, g) = (values[&a][0], values[&b][1]);
            let (f, g) = match relation {
                Relation::Less => (f, g.max(f + 1)),
                Relation::Equal => (f.max(g), f.max(g)),
                Relation::Greater => (f.max(g + 1), g),
            };
            values.get_mut(&a).unwrap()[0] = f;
            values.get_mut(&b).unwrap()[1] = g;
        }
        if values == before {
            return Some(values);
        }
    }
    None
}

#[test]
fn firstvt_and_lastvt_hold_what_derivations_put_at_the_ends() {
    for (text, grammar, table) in operator_grammars() {
        for (head, end) in grammar
            .nonterminals()
            .flat_map(|head| [(head, End::First), (head, End::Last)])
        {
            let found = BTreeSet::from_iter(table.edges(end).of(head).iter());
            assert_eq!(found, edge_by_deriving(&grammar, head, end), "{text}");
        }
    }
}

#[test]
fn each_member_has_a_chain_of_rules_that_ends_at_its_terminal() {
    for (text, grammar, table) in operator_grammars() {
        for (head, end) in grammar
            .nonterminals()
            .flat_map(|head| [(head, End::First), (head, End::Last)])
        {
            for terminal in grammar.terminals() {
                let (mut now, mut reached) = (head, None);
                for link in table.edges(end).why(&grammar, head, terminal) {
                    let (Link::Holds(id) | Link::Includes(id, _)) = link;
                    assert_eq!((grammar[id].head, reached), (now, None), "{text}");
                    match link {
                        Link::Holds(_) => reached = end.terminal(&grammar[id].body),
                        Link::Includes(_, inner) => {
                            assert_eq!(end.nonterminal(&grammar[id].body), Some(inner), "{text}");
                            now = inner;
                        }
                    }
                }
                assert_eq!(
                    reached,
                    table
                        .edges(end)
                        .of(head)
                        .contains(terminal)
                        .then_some(terminal),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn the_table_has_the_relations_of_the_definition_and_a_source_for_each() {
    for (text, grammar, table) in operator_grammars() {
        let wanted = relations_by_definition(&grammar);
        for cell in table.cells() {
            let held =
                Relation::ALL.map(|relation| wanted.contains(&(cell.left, relation, cell.right)));
            assert_eq!(
                Relation::ALL.map(|it| table.holds(cell.left, it, cell.right)),
                held,
                "{text}"
            );
            assert_eq!(
                Relation::ALL.map(|it| table.why(&grammar, cell.left, it, cell.right).is_some()),
                held
            );
            assert_eq!(
                table.conflicts().contains(&cell),
                held.iter().filter(|&&it| it).count() > 1,
                "{text}"
            );
        }
    }
}

#[test]
fn the_functions_are_the_least_or_else_a_cycle_forbids_them() {
    for (text, grammar, table) in operator_grammars() {
        let (functions, wanted) = (Functions::new(&table), functions_by_raising(&grammar));
        let numbers = |functions: &Functions| {
            let pair = |id| {
                (
                    id,
                    [Value::F(id), Value::G(id)].map(|value| functions.of(value)),
                )
            };
            grammar.lookaheads().map(pair).collect()
        };
        assert_eq!(functions.as_ref().ok().map(numbers), wanted, "{text}");
        let chains = match &functions {
            Ok(functions) => Vec::from_iter(
                grammar
                    .lookaheads()
                    .flat_map(|id| [Value::F(id), Value::G(id)])
                    .map(|value| {
                        let chain = functions.why(&table, value);
                        let descents = chain
                            .iter()
                            .filter(|bound| bound.relation != Relation::Equal)
                            .count();
                        assert_eq!(descents, functions.of(value), "{text}");
                        assert!(
                            chain.first().is_none_or(|bound| bound.from == value),
                            "{text}"
                        );
                        chain
                    }),
            ),
            Err(cycle) => {
                assert_eq!(cycle[0].from, cycle.last().unwrap().to, "{text}");
                assert_ne!(cycle[0].relation, Relation::Equal, "{text}");
                vec![cycle.clone()]
            }
        };
        for chain in chains {
            assert!(
                chain.windows(2).all(|pair| pair[0].to == pair[1].from),
                "{text}"
            );
            assert!(
                chain
                    .iter()
                    .all(|it| table.holds(it.cell().left, it.relation, it.cell().right)),
                "{text}"
            );
        }
    }
}

#[test]
fn with_no_conflict_every_sentence_is_accepted_and_is_the_yield_of_its_skeleton() {
    let mut sentences = 0;
    for (text, grammar, table) in operator_grammars()
        .into_iter()
        .filter(|(.., table)| table.is_member())
    {
        for sentence in language(&grammar, 6) {
            let trace = Trace::new(&grammar, &table, &sentence, &Budget::default()).unwrap();
            assert!(trace.accepted(), "{text} on {sentence:?}");
            let root = trace.stack(trace.steps().len() - 1).next().unwrap();
            let leaves = trace
                .walk(&[root])
                .filter_map(|(node, _)| trace[node].terminal());
            assert_eq!(Vec::from_iter(leaves), sentence, "{text}");
            sentences += 1;
        }
    }
    assert!(sentences > 1000);
}

#[test]
fn what_is_accepted_is_a_sentence_once_all_nonterminals_are_one() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (text, own, table) in operator_grammars() {
        let bodies = text
            .split(" ; ")
            .map(|rule| rule[5..].replace(|c: char| c.is_ascii_uppercase(), "N"));
        let bodies = Vec::from_iter(bodies).join(" | ");
        let skeleton = grammar(&format!(
            "N -> {}",
            Vec::from_iter(BTreeSet::from_iter(bodies.split(" | "))).join(" | ")
        ));
        let derived = language(&skeleton, 4);
        for length in (0..40).map(|index| index % 5) {
            let input = Vec::from_iter((0..length).filter_map(|_| rng.choice(own.terminals())));
            if Trace::new(&own, &table, &input, &Budget::default())
                .unwrap()
                .accepted()
            {
                let words = Vec::from_iter(input.iter().map(|&id| own.name(id))).join(" ");
                assert!(
                    derived.contains(&terminals(&skeleton, &words)),
                    "{text} on {words}"
                );
            }
        }
    }
}

#[test]
fn each_kind_of_fault_is_told_apart() {
    let grammar = grammar(EXPR);
    let end_of = |text| {
        let trace = Trace::new(
            &grammar,
            &table(&grammar),
            &terminals(&grammar, text),
            &Budget::default(),
        )
        .unwrap();
        trace.steps().last().unwrap().action
    };
    let faults = [
        Fault::EmptyInput,
        Fault::NoRelation,
        Fault::NoRelation,
        Fault::NoProduction,
        Fault::NoProduction,
    ];
    assert_eq!(
        ["", "i i", "( i", "i +", "( )"].map(end_of),
        faults.map(Action::Error)
    );
}

#[test]
fn the_production_in_the_way_is_named() {
    let obstacle = |text| OperatorGrammar::new(&grammar(text)).unwrap_err();
    assert_eq!(
        obstacle("S -> a S | ε"),
        Obstacle::EmptyBody(ProductionId::new(2))
    );
    assert_eq!(
        obstacle("S -> ε | a S S"),
        Obstacle::Neighbours(Item::new(ProductionId::new(2), 1))
    );
}

#[test]
fn the_table_and_the_trace_keep_to_the_budget() {
    let (grammar, small) = (grammar(EXPR), |limit| Budget::default().with(limit, 3));
    let stopped = Table::new(
        OperatorGrammar::new(&grammar).unwrap(),
        &small(Limit::Entries),
    )
    .unwrap_err();
    assert_eq!(
        stopped,
        Stopped::Limit {
            limit: Limit::Entries,
            max: 3
        }
    );
    let stopped = Trace::new(
        &grammar,
        &table(&grammar),
        &terminals(&grammar, "i + i"),
        &small(Limit::Steps),
    );
    assert_eq!(
        stopped.unwrap_err(),
        Stopped::Limit {
            limit: Limit::Steps,
            max: 3
        }
    );
}

#[test]
fn answers_are_read_as_students_type_them() {
    assert_eq!(
        ["<", "⋖", "<.", "＜"].map(read_relations),
        [(); 4].map(|()| Some(vec![Relation::Less]))
    );
    assert_eq!(
        read_relations("> / <"),
        Some(vec![Relation::Less, Relation::Greater])
    );
    assert_eq!(
        (read_relations(" - "), read_relations("x")),
        (Some(Vec::new()), None)
    );
    let grammar = grammar("S -> a | ( T ) ; T -> T , S | S");
    let set = |text| TerminalSet::of(&grammar, terminals(&grammar, text));
    for typed in ["{ a, (, , }", "a ( ,", "FIRSTVT(T) = {,,a,(}", "a，（，','"] {
        assert_eq!(
            read_set(&grammar, typed, &set("a ( ,")),
            Ok(set("a ( ,")),
            "{typed}"
        );
    }
    assert_eq!(
        read_set(&grammar, "{ a, ( }", &set("a ( ,")),
        Ok(set("a ("))
    );
    assert_eq!(read_set(&grammar, "a, b", &set("a")), Err("b".to_owned()));
}
