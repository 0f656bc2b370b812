//! The map of the automaton in each format, and what keeps long rows readable.

use crate::run;

#[test]
fn the_map_has_every_state_in_each_format() {
    for format in ["text", "md", "latex", "svg"] {
        let ran = run(
            &format!("items example:expr -m slr1 --map --format {format}"),
            "",
        );
        assert_eq!(ran.status, 0, "{ran:?}");
        (0..12).for_each(|state| {
            assert!(
                ran.out.contains(&format!("I{state}")),
                "I{state} in {format}"
            )
        });
    }
    assert!(
        run("report example:expr --format latex", "")
            .out
            .contains(r"\begin{tikzpicture}")
    );
    assert_eq!(run("items example:expr -m slr1 --format svg", "").status, 2);
}

#[test]
fn symbols_stay_text_on_the_map() {
    let grammar = r#"S -> "</text><script>" S | "\\input{x}%" | "&""#;
    let svg = run("items - -m lr0 --map --format svg", grammar).out;
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(
        document
            .descendants()
            .all(|node| !node.has_tag_name("script"))
    );
    assert!(
        document
            .descendants()
            .filter_map(|node| node.text())
            .any(|text| text.contains("</text><script>"))
    );
    let latex = run("items - -m lr0 --map --format latex", grammar).out;
    assert!(
        latex.contains("input") && !latex.contains(r"\input{x}") && !latex.contains("}%"),
        "{latex}"
    );
}

#[test]
fn lookaheads_that_are_signs_are_a_set_and_words_keep_their_slashes() {
    assert!(
        run("items example:expr -m lr1", "")
            .out
            .contains("T → • F, { + * $ }")
    );
    assert!(
        run("items - -m lr1", "S -> C C\nC -> c C | d")
            .out
            .contains("C → • c C, c/d")
    );
}

#[test]
fn states_differ_from_digits_on_the_stack_and_a_reduction_has_its_number() {
    let trace = run("parse - 01 -m slr1", "S -> 0 S | 1").out;
    assert!(
        trace.contains("I0 0 I2 1 I3") && trace.contains("reduce 2: S → 1"),
        "{trace}"
    );
}
