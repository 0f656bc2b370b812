//! The sentences and trees of a conflict, and what they prove.

use parsewalk::grammar::ProductionId;
use parsewalk::language::conflicts::{Evidence, Example};
use parsewalk::lr::Action;

use super::MOST_LISTED;
use crate::report::doc::Figure;
use crate::report::names::{Names, dot, say};
use crate::report::text::{Text, text};
use crate::report::trees::figure;

/// What stands for the nodes that a figure leaves out.
const FOLD: &str = "...";
/// Fewer nodes than this are not left out, so that a textbook's trees stay whole.
const SHORTEST_FOLD: usize = 5;

pub struct Shown {
    /// What the examples prove, and why an action has none.
    pub verdict: Text,
    /// In the order of [`Evidence::examples`].
    pub examples: Vec<ShownExample>,
}

pub struct ShownExample {
    /// The action.
    pub caption: Text,
    /// With a dot at the point of choice.
    pub sentence: Text,
    /// The node that the action works on is in focus.
    pub figure: Figure,
}

pub fn show_ll(names: &Names, evidence: &Evidence<ProductionId>) -> Shown {
    let unneeded = |id| {
        say!(names, "No sentence needs {} here: it is in this cell through useless rules, which simplify removes.", id)
    };
    show(names, evidence, |id| names.of(id), unneeded)
}

pub fn show_lr(names: &Names, evidence: &Evidence<Action>) -> Shown {
    let caption = |action| match action {
        Action::Shift(_) => say!(names, "shift {} ({})", evidence.lookahead, action),
        Action::Reduce(id) => say!(names, "reduce {} ({})", id, action),
        Action::Accept => "accept".into(),
    };
    let unneeded = |action| match action {
        Action::Reduce(id) => say!(
            names,
            "No sentence needs {} here: after a reduction to {} in this state, {} can never come next.",
            action,
            names.grammar[id].head,
            evidence.lookahead
        ),
        _ => text!("No sentence needs {} here: it leads only through useless rules.", action),
    };
    show(names, evidence, caption, unneeded)
}

fn show<A: Copy>(
    names: &Names,
    evidence: &Evidence<A>,
    caption: impl Fn(A) -> Text,
    unneeded: impl Fn(A) -> Text,
) -> Shown {
    let mut verdict = Vec::new();
    if let Some([one, other]) = evidence.twins() {
        let which = text!(", under {} and under {}", caption(one.action), caption(other.action));
        let which = if evidence.examples.len() > 2 { which } else { Text::default() };
        verdict.push(text!("The grammar is ambiguous: one sentence has two trees{}.", which));
    } else if evidence.examples.len() > 1 {
        verdict.push("The search found no sentence with two trees here.".into());
    }
    verdict.extend(evidence.impossible.iter().take(MOST_LISTED).map(|&action| unneeded(action)));
    if evidence.impossible.len() > MOST_LISTED {
        verdict.push(text!("The same holds for {} more.", evidence.impossible.len() - MOST_LISTED));
    }
    if !evidence.too_long.is_empty() {
        let actions = Text::list(evidence.too_long.iter().map(|&action| caption(action)), "and", MOST_LISTED);
        verdict.push(text!("For {}, even the shortest example is too large to show.", actions));
    }
    if !evidence.examples.is_empty() {
        verdict.push(text!("The {} marks the point of choice.", dot()));
    }
    let shown = |example: &Example<A>| {
        let mut words: Vec<Text> = example.sentence.iter().map(|&id| names.of(id)).collect();
        words.insert(example.position, dot());
        words.extend((example.position == example.sentence.len()).then(|| names.of(evidence.lookahead)));
        ShownExample {
            caption: caption(example.action),
            sentence: Text::join(words, " "),
            figure: folded(figure(names, &example.tree, Some(example.node))),
        }
    };
    let examples: Vec<ShownExample> = evidence.examples.iter().map(shown).collect();
    if examples.iter().flat_map(|example| &example.figure.0).any(|(_, label)| *label == FOLD.into()) {
        verdict.push(text!("In a tree, {} stands for a chain of unit productions.", FOLD));
    }
    Shown { verdict: Text::join(verdict, " "), examples }
}

/// The figure with the middle of each long chain of only children left out. The focus stays.
fn folded(Figure(rows): Figure) -> Figure {
    let mut children = vec![0; rows.len()];
    let mut above: Vec<usize> = Vec::new();
    for (index, &(depth, _)) in rows.iter().enumerate() {
        above.truncate(depth);
        if let Some(&parent) = above.last() {
            children[parent] += 1;
        }
        above.push(index);
    }
    let in_middle = |index: usize| {
        let in_focus = rows[index].1.pieces().iter().any(|piece| piece.mark.is_some());
        index > 0 && children[index - 1] == 1 && children[index] == 1 && children[index + 1] > 0 && !in_focus
    };
    // For each depth on the way to the current row, the depth at which its children are shown.
    let mut shown_at = vec![0];
    let (mut kept, mut index) = (Vec::new(), 0);
    while let Some((depth, label)) = rows.get(index) {
        let chain = (index..rows.len()).take_while(|&index| in_middle(index)).count();
        let (label, taken) = if chain >= SHORTEST_FOLD { (FOLD.into(), chain) } else { (label.clone(), 1) };
        shown_at.truncate(depth + 1);
        let shown = shown_at[*depth];
        shown_at.extend(std::iter::repeat_n(shown + 1, taken));
        kept.push((shown, label));
        index += taken;
    }
    Figure(kept)
}
