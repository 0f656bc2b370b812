//! IELR(1) in the app.

use parsewalk::budget::{Budget, Limit};

use super::{Start, Student, start, typed};

#[test]
fn the_palette_leads_to_it_and_why_explains_a_split() {
    let mut student = Student::with("lr1");
    student
        .keys("Ctrl-P")
        .write("ielr\n")
        .sees("[5 LR Items]")
        .sees("IELR(1), 14 states");
    student
        .keys("Down Down Down Down Down Down")
        .sees("splits the state I6 of LALR(1) into I6 and I9");
    student
        .sees("ACTION[6, x]")
        .keys("m")
        .sees(" LR(1), 14 states");
}

#[test]
fn it_gives_the_verdict_where_lr1_passes_a_limit() {
    let text = "S -> a A x | a B y | b A y | b B x | ( S )\nA -> c\nB -> c\n";
    let budget = Budget::default().with(Limit::States, 20);
    Student::starting(Start {
        budget,
        ..start(typed(text))
    })
    .sees("LALR(1) ✗  LR(1) ✓");
}
