//! Every state and every edge is on the map, and nothing is drawn over anything else.

use parsewalk::budget::Budget;
use parsewalk::lr::Method;
use parsewalk::notation::read;

use super::{Layout, Lights, Map, Page, Window, Zoom};
use crate::report::analysis::Analysis;
use crate::report::layout::width;
use crate::report::text::Text;

fn analysis(text: &str) -> Analysis {
    Analysis::new(
        read(text, &Default::default(), &Budget::default())
            .unwrap()
            .grammar,
        Default::default(),
    )
}

fn example_grammars() -> impl Iterator<Item = String> {
    #[derive(serde::Deserialize)]
    struct Workbook {
        grammar: String,
    }
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/grammars")).unwrap();
    let texts = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    texts.map(|text| ron::from_str::<Workbook>(&text).unwrap().grammar)
}

fn drawn(map: &Map, page_width: usize) -> String {
    let layout = Layout::new(
        map,
        Page {
            measure: &width,
            width: page_width,
            stub_lines: usize::MAX,
        },
    );
    let mut drawing = String::new();
    let mut emit = |line: &Text| {
        drawing.push_str(&format!("{line}\n"));
        Ok::<(), ()>(())
    };
    map.for_each_line(&layout, &width, &mut emit).unwrap();
    drawing
}

#[test]
fn a_small_automaton_is_drawn_as_the_books_draw_it() {
    let analysis = analysis("S -> a S | b");
    let table = analysis.lr(Method::Slr1, &Budget::default()).unwrap();
    let map = Map {
        analysis: &analysis,
        table,
        zoom: Zoom::Names,
    };
    let lines = [
        " I0 ─┬─ S ─▸ I1 acc",
        "     ├─ a ─▸ I2 ─────── S ─▸ I4 r1",
        "     │       a▸2 b▸3",
        "     └─ b ─▸ I3 r2",
    ];
    assert_eq!(drawn(&map, 100), lines.join("\n") + "\n");
}

#[test]
fn every_state_and_edge_is_drawn_once_and_no_strokes_overlap() {
    for text in
        example_grammars().chain([include_str!("../../../tests/fixtures/lab-zh.txt").to_owned()])
    {
        let analysis = analysis(&text);
        let table = analysis.lr(Method::Lalr1, &Budget::default()).unwrap();
        let automaton = table.automaton();
        let edges: usize = automaton
            .states()
            .map(|state| automaton.transitions(state).len())
            .sum();
        for (zoom, page_width) in [
            (Zoom::Names, usize::MAX),
            (Zoom::Names, 60),
            (Zoom::Kernels, 100),
            (Zoom::Items, 100),
        ] {
            let map = Map {
                analysis: &analysis,
                table,
                zoom,
            };
            let layout = Layout::new(
                &map,
                Page {
                    measure: &width,
                    width: page_width,
                    stub_lines: usize::MAX,
                },
            );
            let window = Window {
                columns: 0..usize::MAX,
                rows: 0..layout.height,
            };
            let mut strokes = map.strokes(&layout, &window, &Lights::default(), &width);
            strokes.sort_by_key(|stroke| (stroke.y, stroke.x));
            let drawing = drawn(&map, page_width);
            assert!(
                strokes.is_sorted_by(|a, b| a.y < b.y || a.x + width(&a.text) <= b.x),
                "{drawing}"
            );
            // An edge to a branch that was cut off is both a stub and a line.
            let repeated: usize = layout
                .places
                .iter()
                .filter(|place| place.is_cut)
                .map(|it| it.children.len())
                .sum();
            assert_eq!(drawing.matches('▸').count(), edges + repeated, "{drawing}");
            assert!(
                automaton
                    .states()
                    .all(|state| drawing.contains(&format!(" I{}", state.index()))),
                "{drawing}"
            );
        }
    }
}
