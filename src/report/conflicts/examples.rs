//! The sentences and trees of a conflict, and what they prove.

use parsewalk::grammar::ProductionId;
use parsewalk::language::conflicts::{Evidence, Example};
use parsewalk::lr::Action;

use super::MOST_LISTED;
use crate::report::doc::Figure;
use crate::report::names::{Names, dot};
use crate::report::text::Text;
use crate::report::trees::figure;
use crate::report::words::{all_of, msg, sentences};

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
    let unneeded = |id| msg!(names; "conflict-example-useless-production", production = id);
    show(names, evidence, |id| names.of(id), unneeded)
}

pub fn show_lr(names: &Names, evidence: &Evidence<Action>) -> Shown {
    let caption = |action| match action {
        Action::Shift(_) => {
            msg!(names; "conflict-example-shift", action, terminal = evidence.lookahead)
        }
        Action::Reduce(id) => msg!(names; "conflict-example-reduce", action, production = id),
        Action::Accept => msg!("conflict-example-accept"),
    };
    let unneeded = |action| match action {
        Action::Reduce(id) => {
            let head = names.grammar[id].head;
            msg!(
                names; "conflict-example-useless-reduction",
                action,
                head,
                terminal = evidence.lookahead
            )
        }
        _ => msg!("conflict-example-useless-action", action),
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
        verdict.push(match evidence.examples.len() {
            ..=2 => msg!("conflict-example-ambiguous"),
            _ => msg!(
                "conflict-example-ambiguous-pair",
                one = caption(one.action),
                other = caption(other.action)
            ),
        });
    } else if evidence.examples.len() > 1 {
        verdict.push(msg!("conflict-example-no-proof"));
    }
    verdict.extend(
        evidence
            .impossible
            .iter()
            .take(MOST_LISTED)
            .map(|&action| unneeded(action)),
    );
    if evidence.impossible.len() > MOST_LISTED {
        verdict.push(msg!(
            "conflict-example-more-useless",
            count = evidence.impossible.len() - MOST_LISTED
        ));
    }
    if !evidence.too_long.is_empty() {
        let actions = all_of(
            evidence.too_long.iter().map(|&action| caption(action)),
            MOST_LISTED,
        );
        verdict.push(msg!("conflict-example-too-large", actions));
    }
    if !evidence.skipped.is_empty() {
        verdict.push(msg!(
            "conflict-example-skipped",
            count = evidence.skipped.len()
        ));
    }
    let mut blocked = evidence
        .examples
        .iter()
        .filter(|example| !example.is_reachable)
        .peekable();
    if blocked.peek().is_some() {
        let actions = all_of(blocked.map(|example| caption(example.action)), MOST_LISTED);
        verdict.push(msg!("conflict-example-unreachable", actions));
    }
    if !evidence.examples.is_empty() {
        verdict.push(msg!("conflict-example-dot", dot = dot()));
    }
    let shown = |example: &Example<A>| {
        let mut words: Vec<Text> = example.sentence.iter().map(|&id| names.of(id)).collect();
        words.insert(example.position, dot());
        words.extend(
            (example.position == example.sentence.len()).then(|| names.of(evidence.lookahead)),
        );
        ShownExample {
            caption: caption(example.action),
            sentence: Text::join(words, " "),
            figure: folded(figure(names, &example.tree, Some(example.node))),
        }
    };
    let examples: Vec<ShownExample> = evidence.examples.iter().map(shown).collect();
    if examples
        .iter()
        .flat_map(|example| &example.figure.0)
        .any(|(_, label)| *label == FOLD.into())
    {
        verdict.push(msg!("conflict-example-fold", fold = FOLD));
    }
    Shown {
        verdict: sentences(verdict),
        examples,
    }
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
        let in_focus = rows[index]
            .1
            .pieces()
            .iter()
            .any(|piece| piece.mark.is_some());
        index > 0
            && children[index - 1] == 1
            && children[index] == 1
            && children[index + 1] > 0
            && !in_focus
    };
    // For each depth on the way to the current row, the depth at which its children are shown.
    let mut shown_at = vec![0];
    let (mut kept, mut index) = (Vec::new(), 0);
    while let Some((depth, label)) = rows.get(index) {
        let chain = (index..rows.len())
            .take_while(|&index| in_middle(index))
            .count();
        let (label, taken) = if chain >= SHORTEST_FOLD {
            (FOLD.into(), chain)
        } else {
            (label.clone(), 1)
        };
        shown_at.truncate(depth + 1);
        let shown = shown_at[*depth];
        shown_at.extend(std::iter::repeat_n(shown + 1, taken));
        kept.push((shown, label));
        index += taken;
    }
    Figure(kept)
}
