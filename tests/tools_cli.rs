//! What the commands say about the files of other tools.
#![cfg(feature = "app")]

use assert_cmd::cargo::cargo_bin_cmd;

/// Runs a command in a folder with these files, and gives all that it prints.
fn said(files: &[(&str, &str)], args: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    files
        .iter()
        .for_each(|(name, text)| std::fs::write(folder.path().join(name), text).unwrap());
    let output = cargo_bin_cmd!("parsewalk")
        .current_dir(folder.path())
        .args(args)
        .output()
        .unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

#[track_caller]
fn assert_has(said: &str, words: &str) {
    assert!(said.contains(words), "{said}");
}

#[test]
fn a_quiet_parse_gives_the_value() {
    let quiet = ["parse", "example:calculator-javacc", "2+7*9-2*6", "-q"];
    assert!(said(&[], &quiet).starts_with("Accepted by LL(1). The value is 53.\n"));
    assert_has(
        &said(
            &[],
            &[&quiet[..], &["--format", "json", "-m", "earley"]].concat(),
        ),
        "\"value\":53",
    );
}

#[test]
fn a_lexer_grammar_is_found_beside_its_parser_grammar() {
    let parser = (
        "P.g4",
        "parser grammar P; options { tokenVocab = L; } s : N N ;",
    );
    let lexer = ("L.g4", "lexer grammar L; N : [0-9] ;");
    assert_has(
        &said(&[parser, lexer], &["parse", "P.g4", "12", "-q"]),
        "Accepted",
    );
    assert_has(&said(&[parser], &["show", "P.g4"]), "L.g4 was not found");
}

#[test]
fn advice_fits_the_kind_of_file() {
    let shown = said(
        &[("a.jj", "void a() : {} { \"x\" } void b() : {} { \"y\" }")],
        &["show", "a.jj"],
    );
    assert!(
        shown.contains("--start b") && !shown.contains("%start"),
        "{shown}"
    );
    assert_has(
        &said(&[("a.y", "%%\ne : 'n' %perc X ;")], &["show", "a.y"]),
        "Did you mean %prec?",
    );
    assert_has(
        &said(&[], &["parse", "example:calculator-javacc", "NUM", "-q"]),
        "Did you mean <NUM>?",
    );
    assert_has(
        &said(&[("a.mly", "%%\ne : N ;")], &["show", "a.mly"]),
        "ocamlyacc",
    );
}

#[test]
fn states_that_precedence_cuts_off_are_told_of() {
    let file = (
        "a.y",
        "%left 'a'\n%%\ns : x 'a' | 'a' 'b' y ; x : %empty %prec 'a' ; y : 'c' | 'c' ;",
    );
    assert_has(&said(&[file], &["check", "a.y"]), "only 4 of its 8 states");
    assert!(!said(&[], &["check", "example:calculator"]).contains("Bison"));
}
