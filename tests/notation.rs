//! The native notation: what each form is read as, and which guesses are noted.

mod notation_support;

use notation_support::{faults, guesses, reading, rules};

#[test]
fn spaced_rules_need_no_guess() {
    let text = "// sums\nE -> E + T | T   /* left */\nT -> \"(\" E \")\"\n   | id | ε\n";
    assert_eq!(rules(text), "E -> E + T; E -> T; T -> ( E ); T -> id; T ->");
    assert_eq!(guesses(text), "");
}

#[test]
fn several_faults_are_reported_at_once() {
    assert_eq!(faults("S -> A B\nA a A\nb B -> b\nB -> \"b c\n"), "2 NoArrow, 3 LongHead, 4 Unclosed");
    assert_eq!(reading("S -> a").grammar.productions().len(), 1);
}
