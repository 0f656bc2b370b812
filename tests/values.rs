//! The values of actions, which every method must agree on.

use parsewalk::budget::Budget;
use parsewalk::parse::{Lexer, Options, Parser, ValueFault, Values};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr, notation};

/// Left-associative without left recursion: `$0` is the value so far.
const CALCULATOR: &str = "
E -> T R       { $$ = $2 }
R -> Op R      { $$ = $2 }
   | ε         { $$ = $0 }
Op -> - T      { $$ = $0 - $2 }
   | / T       { $$ = $0 / $2 }
   | ^ T       { $$ = pow($0, $2) }
T -> num | id
   | ( E )     { $$ = $2 }
   | ~ T       { $$ = -$2 }
   | ! T       { $$ = factorial($2) }
";

fn evaluate(text: &str) -> Result<f64, ValueFault> {
    let budget = Budget::default();
    let grammar = notation::read(CALCULATOR, &Default::default(), &budget)
        .unwrap()
        .grammar;
    let (sets, input) = (
        Sets::new(&grammar),
        Lexer::new(&grammar).unwrap().scan(text, &budget).unwrap(),
    );
    let top_down = ll::Table::new(&grammar, &sets, &budget).unwrap();
    let bottom_up = lr::Table::new(&grammar, &sets, lr::Method::Lalr1, &budget).unwrap();
    let [first, second] = [
        Parser::Predictive(&top_down),
        Parser::ShiftReduce(&bottom_up),
    ]
    .map(|parser| {
        let trace = parser
            .trace(
                &grammar,
                &sets,
                input.terminals(),
                &Options::default(),
                &budget,
            )
            .unwrap();
        let values = Values::new(&grammar, trace.tree(), &input, text).unwrap();
        values
            .of(trace.tree().roots()[0])
            .ok_or_else(|| values.fault().unwrap().1)
    });
    assert_eq!(first, second, "{text}");
    first
}

#[test]
fn chains_of_subtractions_group_to_the_left() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let numbers: Vec<i32> = (0..rng.usize(1..8)).map(|_| rng.i32(0..100)).collect();
        let text = numbers
            .iter()
            .map(i32::to_string)
            .collect::<Vec<_>>()
            .join("-");
        assert_eq!(
            evaluate(&text),
            Ok(numbers
                .into_iter()
                .reduce(|left, right| left - right)
                .unwrap()
                .into())
        );
    }
    assert_eq!(evaluate("1.5 / (4 - 1 - 2.5) ^ 2"), Ok(9.0));
}

#[test]
fn what_has_no_value_says_why() {
    assert_eq!(evaluate("1 / (2 - 2)"), Err(ValueFault::DivisionByZero));
    assert_eq!(evaluate("0 ^ ~1"), Err(ValueFault::DivisionByZero));
    assert_eq!(evaluate("10 ^ 400"), Err(ValueFault::Overflow));
    assert_eq!(evaluate("1e999"), Err(ValueFault::Overflow));
    assert_eq!(evaluate("~1 ^ 0.5"), Err(ValueFault::NotReal));
    assert_eq!(evaluate("1 - inf"), Err(ValueFault::NoOperand(2)));
    assert_eq!(evaluate("!3"), Err(ValueFault::Skipped));
}
