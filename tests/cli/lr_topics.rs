//! The NFA of items, viable prefixes, and the two ways to LALR(1), with the books' answers.

use serde_json::{Value, json};

use crate::run;

fn items(words: &str) -> (i32, Value) {
    let ran = run(&format!("items {words} --format json"), "");
    (ran.status, serde_json::from_str(&ran.out).unwrap())
}

fn column(rows: &Value, key: &str) -> Vec<Value> {
    rows.as_array()
        .unwrap()
        .iter()
        .map(|row| row[key].clone())
        .collect()
}

#[test]
fn the_nfa_has_every_item_with_its_edges() {
    let (_, nfa) = items("example:prefixes --nfa");
    assert_eq!(column(&nfa["items"], "number").len(), 18);
    assert_eq!(nfa["items"][3]["edge"], json!({"symbol": "A", "to": 5}));
    assert_eq!(nfa["items"][3]["empty_edges"], json!([9, 12]));
}

#[test]
fn a_viable_prefix_has_valid_items_and_another_is_a_no() {
    let (status, viable) = items("example:prefixes --prefix bc");
    assert_eq!(status, 0);
    assert_eq!(column(&viable["items"], "production"), [5, 5, 6]);
    assert_eq!(column(&viable["items"], "dot"), [1, 0, 0]);
    let (status, other) = items("example:prefixes --prefix ab");
    assert_eq!((status, &other["viable"]), (1, &json!(false)));
}

#[test]
fn merging_names_the_states_and_the_conflicts_that_it_makes() {
    let (_, merged) = items("example:merging --merge");
    let expected = json!([[0], [1], [2], [3, 6], [4, 7], [5], [8, 9]]);
    assert_eq!(json!(column(&merged["states"], "merges")), expected);
    let (_, spoiled) = items("example:lr1 --merge");
    assert_eq!(
        column(&spoiled["states"][6]["new_conflicts"], "symbol"),
        ["x", "y"]
    );
}

/// The rows of `R → L •` in figure 4.47 of the Dragon Book.
#[test]
fn lookaheads_propagate_pass_by_pass() {
    let (_, working) = items("example:lalr1 --propagate");
    let passes = |state: usize| {
        let mut all = working["items"].as_array().unwrap().iter();
        all.find(|item| item["state"] == state && item["production"] == 5)
            .unwrap()["passes"]
            .clone()
    };
    assert_eq!(passes(2), json!([[], ["$"], ["$"], ["$"]]));
    assert_eq!(passes(8), json!([[], ["="], ["=", "$"], ["=", "$"]]));
}

#[test]
fn a_prefix_says_when_a_nonterminals_name_was_read_as_a_token() {
    let grammar = "%token id /[A-Za-z]+/\nE -> E + T | T\nT -> id\n";
    assert!(
        run("items - --prefix E+T", grammar)
            .out
            .contains("E was read as the terminal id.")
    );
    assert_eq!(run("items - --prefix <E>+<T>", grammar).status, 0);
}
