//! What a screen shows is a right answer, in every language and style.

use parsewalk::budget::Budget;
use parsewalk::grammar::TerminalId;
use parsewalk::lr::{self, Action, Table};
use parsewalk::notation::{self, Options};
use parsewalk::practice::Question;

use super::Asked;
use crate::report::analysis::Analysis;
use crate::report::items::ItemSet;
use crate::report::methods::Method;
use crate::report::names::EndMarker;
use crate::report::tables::{lr_columns, lr_entry};
use crate::report::text::{Text, text};
use crate::report::words::{Language, Textbook, Voice, msg};

/// Its lookaheads hold the signs that sets are written with, and precedence settles some of its
/// cells.
const GRAMMAR: &str =
    "%left '+' '/'\nE -> E '+' E | E '/' E | '{' L '}' | a\nL -> L ',' E | E | L E";

fn with_table(grammar: &str, method: lr::Method, check: impl Fn(&Analysis, &Table)) {
    let budget = Budget::default();
    let grammar = notation::read(grammar, &Options::default(), &budget)
        .unwrap()
        .grammar;
    let analysis = Analysis::new(grammar, EndMarker::ByStyle);
    analysis.table(Method::Lr(method), &budget).unwrap();
    for language in Language::all() {
        for textbook in [Textbook::Dragon, Textbook::Chinese] {
            Voice { language, textbook }
                .during(|| check(&analysis, analysis.ready_lr(method).unwrap()));
        }
    }
}

fn is_right(analysis: &Analysis, table: &Table, question: Question, answer: &str) -> bool {
    Asked {
        analysis,
        table: Some(table),
        question,
    }
    .mark(answer)
    .is_ok_and(|marking| marking.is_right())
}

#[test]
fn rows_items_and_moves_are_right_as_they_are_shown() {
    with_table(GRAMMAR, lr::Method::Lr1, |analysis, table| {
        let (names, grammar) = (analysis.names(), &analysis.grammar);
        let accepts = |question, lines: Vec<Text>| {
            let answer = lines
                .iter()
                .map(|line| format!("{line}\n"))
                .collect::<String>();
            assert!(
                is_right(analysis, table, question, &answer),
                "{question:?}: {answer}"
            );
        };
        for state in table.automaton().states() {
            let row = lr_columns(grammar).map(|column| lr_entry(grammar, table, state, column));
            accepts(Question::LrRow(state), row.collect());
            let set = ItemSet::new(analysis, table, state);
            accepts(
                Question::Closure(state),
                (0..set.items.len())
                    .map(|index| set.line(&names, index))
                    .collect(),
            );
            for next in grammar.lookaheads() {
                let actions = table.cell(grammar, state, next).actions;
                let forms = actions.iter().flat_map(|&action| match action {
                    Action::Shift(to) => {
                        vec![
                            action.into(),
                            msg!("move-shift", state = to.index()),
                            msg!("exam-shift"),
                        ]
                    }
                    Action::Accept => vec![action.into(), msg!("move-accept")],
                    Action::Reduce(id) => vec![
                        text!("{}     {}", action, 3),
                        msg!("items-reduce", number = id.index()),
                        msg!(names; "move-reduce", number = id.index(), production = id),
                        msg!(names; "move-reduce-unnumbered", production = id),
                        msg!(names; "why-choice-reduce", production = id),
                    ],
                });
                for form in forms.chain(actions.is_empty().then(|| msg!("move-error"))) {
                    accepts(Question::LrMove(state, next), vec![form]);
                }
            }
        }
    });
}

#[test]
fn a_chinese_keyboard_can_answer_and_a_wrong_answer_stays_wrong() {
    with_table(
        "S -> C C\nC -> c C | d",
        lr::Method::Lr1,
        |analysis, table| {
            let (grammar, start) = (&analysis.grammar, lr::StateId::START);
            let right = |question, answer| is_right(analysis, table, question, answer);
            let (head, d) = (
                grammar.symbol("C").unwrap().nonterminal().unwrap(),
                grammar.symbol("d").unwrap(),
            );
            assert!(right(Question::Follow(head), "｛c，d、＃｝"));
            assert!(right(Question::Goto(start, d), "【C→d·，c、d】"));
            assert!(right(Question::Goto(start, d), "［C→d·，｛c d｝］"));
            assert!(!right(Question::Goto(start, d), "C → d •, { c }"));

            let next: TerminalId = d.terminal().unwrap();
            assert!(right(Question::LlMove(d, next), "匹配 d"));
            let reduces = Question::LrMove(table.automaton().goto(start, d).unwrap(), next);
            assert!(right(reduces, "用产生式 3 归约"));
            assert!(!right(reduces, "归约 2：C → d"));
            assert!(!right(reduces, "r2 3"));
        },
    );
}
