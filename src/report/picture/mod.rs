//! Trees in characters: drawn top-down as in a textbook, or as an outline.

mod drawing;
mod outline;
mod tidy;

pub use drawing::{draw, size};
pub use outline::{MAX_INDENT, outline, outline_window};
pub use tidy::Growth;

use super::doc::Figure;

/// The parent of each node of a figure.
pub fn parents(figure: &Figure) -> Vec<Option<usize>> {
    let mut path: Vec<usize> = Vec::new();
    let parent = |(node, &(depth, _))| {
        path.truncate(depth);
        let parent = path.last().copied();
        path.push(node);
        parent
    };
    figure.0.iter().enumerate().map(parent).collect()
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::report::layout::width;
    use crate::report::text::Text;

    /// Reads `0E 1E 2T`: a depth of one digit, then a label.
    pub fn figure(nodes: &str) -> Figure {
        Figure(
            nodes
                .split(' ')
                .map(|node| (node[..1].parse().unwrap(), Text::quoted(&node[1..])))
                .collect(),
        )
    }

    const SUM: &str = "0E 1E 2T 3F 4id 1+ 1T 2T 3F 4id 2* 2F 3id";

    fn joined(lines: impl IntoIterator<Item = Text>) -> String {
        lines.into_iter().map(|line| format!("\n{line}")).collect()
    }

    #[test]
    fn a_tree_is_drawn_from_the_top() {
        let picture = draw(&figure(SUM), &[true; 13], Growth::Down);
        let expected = "
   E
┌──┼───┐
E  +   T
│   ┌──┼──┐
T   T  *  F
│   │     │
F   F     id
│   │
id  id";
        assert_eq!(joined(picture.lines), expected);
        assert_eq!((picture.width, picture.places[12]), (12, (10, 6)));
    }

    #[test]
    fn a_forest_grows_upward_in_place() {
        let mut shown = [true; 13];
        shown[0] = false;
        let expected = "


E          T
│      ┌───┼──┐
T      T   │  │
│      │   │  │
F      F   │  F
│      │   │  │
id  +  id  *  id";
        let picture = draw(&figure(SUM), &shown, Growth::Up);
        assert_eq!(
            picture.places,
            draw(&figure(SUM), &[true; 13], Growth::Up).places
        );
        assert_eq!(joined(picture.lines), expected);
    }

    #[test]
    fn every_label_stands_whole_at_its_place() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..400 {
            let (mut figure, mut next) = (Figure::default(), 0);
            for node in 0..rng.usize(..30) {
                let depth = rng.usize(..=next).max(rng.usize(..=next));
                figure.0.push((
                    depth,
                    format!("{}{node};", ["", "表达式", "long_name"][rng.usize(..3)]).into(),
                ));
                next = depth + 1;
            }
            for growth in [Growth::Down, Growth::Up] {
                let picture = draw(&figure, &vec![true; figure.0.len()], growth);
                assert_eq!((picture.width, picture.lines.len()), size(&figure, growth));
                assert_eq!(
                    picture.width,
                    picture.lines.iter().map(width).max().unwrap_or(0)
                );
                for ((_, label), &(column, line)) in figure.0.iter().zip(&picture.places) {
                    let pieces = picture.lines[line].pieces();
                    let before = pieces
                        .iter()
                        .take_while(|&piece| *piece != label.pieces()[0])
                        .cloned();
                    assert_eq!(
                        width(&before.collect()),
                        column,
                        "{}",
                        joined(picture.lines.clone())
                    );
                }
            }
        }
    }

    #[test]
    fn an_outline_and_a_window_of_it_agree() {
        let lines: Vec<Text> = outline(&figure("0E 1T 2F 3id 2T' 3ε 1E'")).iter().collect();
        assert_eq!(
            joined(lines.clone()),
            "\nE\n├─ T\n│  ├─ F\n│  │  └─ id\n│  └─ T'\n│     └─ ε\n└─ E'"
        );
        let rows = [
            (3, true, Text::quoted("id")),
            (2, true, Text::quoted("T'")),
            (3, true, Text::quoted("ε")),
        ];
        assert_eq!(outline_window(&rows, &[false, true, true]), lines[3..6]);
    }

    #[test]
    fn a_very_deep_tree_is_measured_and_outlined_in_linear_space() {
        let comb = (1..=100_000).flat_map(|depth| [(depth, "a".into()), (depth, "S".into())]);
        let figure = Figure(std::iter::once((0, "S".into())).chain(comb).collect());
        assert_eq!(size(&figure, Growth::Down).1, 200_001);
        assert_eq!(size(&figure, Growth::Up).1, 200_001);
        let last = outline(&figure)
            .iter()
            .inspect(|line| assert!(width(line) < 80))
            .last()
            .unwrap();
        assert!(last.to_string().ends_with("[100000] S"));
    }
}
