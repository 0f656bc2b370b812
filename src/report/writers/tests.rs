use super::*;
use crate::report::doc::{Arrow, Block, Column, Graph};
use crate::report::layout::width;
use crate::report::names::{nonterminal, terminal};
use crate::report::picture::tests::figure;
use crate::report::text::text;

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut out = Vec::new();
    write(&mut out).unwrap();
    String::from_utf8(out).unwrap()
}

fn plain(blocks: &[Block], style: Style) -> String {
    written(|out| text::write(out, blocks, style))
}

fn table(columns: Vec<Column>, rows: Vec<Vec<Text>>) -> Block<'static> {
    Block::Table(Table {
        columns,
        rows: rows.into(),
    })
}

/// One row, with a column for each terminal.
fn symbols(names: &[&str]) -> [Block<'static>; 1] {
    let columns = names
        .iter()
        .map(|name| Column::left(terminal(name)))
        .collect();
    [table(
        columns,
        vec![vec![text!("{} → ε", nonterminal("A_1"))]],
    )]
}

#[test]
fn a_text_table_lines_up_under_its_groups() {
    let columns = vec![
        Column::right("State"),
        Column::left(terminal("数")).under("ACTION"),
        Column::left(terminal("$")).under("ACTION"),
        Column::left(nonterminal("S")).under("GOTO"),
    ];
    let rows = vec![
        ["0", "s2", "", "1"].map(Text::from).to_vec(),
        ["1", "", "ε"].map(Text::from).to_vec(),
    ];
    let expected = "       ACTION   GOTO
State  数  $    S
-----  --  ---  ----
    0  s2       1
    1      eps
";
    assert_eq!(
        plain(
            &[table(columns, rows)],
            Style {
                ascii: true,
                ..Style::default()
            }
        ),
        expected
    );
}

#[test]
fn a_table_fits_any_terminal_and_loses_no_cell() {
    let mut rng = fastrand::Rng::with_seed(5);
    for _ in 0..200 {
        let (count, page) = (rng.usize(1..30), rng.usize(20..100));
        let longest = rng.usize(1..40);
        let mut cell = || Text::from("x 表 ".repeat(rng.usize(..=longest)) + "x");
        let rows: Vec<Vec<Text>> = (0..3)
            .map(|_| {
                (0..count)
                    .map(|i| if i == 0 { "row".into() } else { cell() })
                    .collect()
            })
            .collect();
        let expected = rows
            .iter()
            .flatten()
            .map(|cell| cell.to_string().matches('x').count())
            .sum::<usize>();
        let blocks = [table(vec![Column::left("c"); count], rows)];
        let output = plain(
            &blocks,
            Style {
                width: Some(page),
                ..Style::default()
            },
        );
        assert!(
            output
                .lines()
                .all(|line| width(&Text::quoted(line)) <= page),
            "{page}:\n{output}"
        );
        assert_eq!(output.matches('x').count(), expected);
        assert!(
            output
                .split("\n\n")
                .all(|part| part.matches("row").count() == 3)
        );
    }
}

#[test]
fn trees_stand_side_by_side_or_become_outlines() {
    let trees = [Block::Trees(vec![
        ("shift".into(), figure("0S 1a 1b")),
        ("reduce".into(), figure("0S 1c")),
    ])];
    assert_eq!(
        plain(&trees, Style::default()),
        "shift      reduce\n S         S\n┌┴─┐       │\na  b       c\n"
    );
    let wide = [Block::Trees(vec![(
        Text::default(),
        figure("0S 1identifier 1identifier"),
    )])];
    assert_eq!(
        plain(
            &wide,
            Style {
                width: Some(20),
                ..Style::default()
            }
        ),
        "S\n├─ identifier\n└─ identifier\n"
    );
}

#[test]
fn symbols_stay_text_in_markdown() {
    let output = written(|out| markdown::write(out, &symbols(&["a|b", "`", "<b>"])));
    assert_eq!(
        output,
        "| `a\\|b` | `` ` `` | `<b>` |\n| :-- | :-- | :-- |\n| A\\_1 → ε |  |  |\n"
    );
    let blocks = [
        Block::Paragraph(text!("1. {}", nonterminal("<a>"))),
        Block::Lines(vec![terminal("```")].into()),
    ];
    assert_eq!(
        written(|out| markdown::write(out, &blocks)),
        "1\\. \\<a\\>\n\n````text\n```\n````\n"
    );
}

#[test]
fn no_csv_cell_starts_a_formula() {
    let output = written(|out| csv::write(out, &symbols(&["=A1", "+", "-1", "@x", "a,\"b"])));
    assert_eq!(output, "\u{feff}'=A1,'+,'-1,'@x,\"a,\"\"b\"\nA_1 → ε,,,,\n");
    let ascii = || table(vec![Column::left("a")], vec![vec!["b".into()]]);
    assert_eq!(
        written(|out| csv::write(out, &[ascii(), Block::Paragraph("→".into()), ascii()])),
        "a\nb\n\na\nb\n"
    );
}

#[test]
fn symbols_stay_text_in_latex_which_names_its_engine() {
    let output = written(|out| latex::write(out, &symbols(&[r"\_%", "[&$#", "--"])));
    assert!(output.starts_with("% Compile with pdflatex.\n") && output.is_ascii());
    assert!(
        output.contains(r"\T{\textbackslash{}\_\%} & \T{{[}\&\$\#} & \T{-\kern0pt{}-} \\"),
        "{output}"
    );
    let chinese = written(|out| latex::write(out, &symbols(&["数"])));
    assert!(chinese.starts_with("% Compile with xelatex.\n") && chinese.contains("{ctex}"));
}

#[test]
fn a_forest_in_latex_hangs_from_one_root() {
    let output = written(|out| {
        latex::write(
            out,
            &[Block::Trees(vec![(Text::default(), figure("0A 1, 0b"))])],
        )
    });
    let expected = "\\begin{forest}[,phantom\n[{\\strut \\T{A}}\n [{\\strut \\T{,}}]]\n[{\\strut \\T{b}}]]\n\\end{forest}";
    assert!(output.contains(expected), "{output}");
}

#[test]
fn symbols_stay_text_in_dot() {
    let boxes = vec![vec!["I0".into(), terminal(r#"\N"&lt;"#)]];
    let graph = Graph {
        boxes,
        arrows: vec![Arrow {
            from: 0,
            label: terminal("\\"),
            to: 0,
        }],
    };
    let output = written(|out| dot::automaton(out, &graph));
    assert!(
        output.contains(r#"+ "\\N\"&amp;lt;\l"];"#) && output.contains(r#"0 -> 0 [label="\\"];"#),
        "{output}"
    );
    let trees = written(|out| dot::trees(out, &[(Text::default(), figure("0S 1A 2a 1b"))]));
    let edges: Vec<&str> = trees
        .lines()
        .filter(|line| line.contains("->"))
        .map(str::trim)
        .collect();
    assert_eq!(edges, ["t0_0 -> t0_1;", "t0_1 -> t0_2;", "t0_0 -> t0_3;"]);
}

#[test]
fn a_part_of_a_long_table_leaves_out_its_empty_rows() {
    let entry = |row: usize, column| {
        if row % 2 == column {
            "an entry".into()
        } else {
            Text::default()
        }
    };
    let rows = (0..30)
        .map(|row| vec![row.into(), entry(row, 0), entry(row, 1)])
        .collect();
    let blocks = [table(
        vec![
            Column::left("n"),
            Column::left("even numbers"),
            Column::left("odd numbers"),
        ],
        rows,
    )];
    let output = plain(
        &blocks,
        Style {
            width: Some(20),
            ..Style::default()
        },
    );
    assert_eq!(
        output
            .split("\n\n")
            .map(|part| part.lines().count())
            .collect::<Vec<_>>(),
        [17, 17]
    );
    assert_eq!(output.matches("an entry").count(), 30);
}

#[test]
fn greek_letters_take_two_columns_where_the_terminal_widens_them() {
    let rows = vec![
        vec![Text::quoted("αβ"), "1".into()],
        vec![Text::quoted("abc"), "2".into()],
    ];
    let blocks = [Block::Table(Table {
        columns: vec![Column::left("x"), Column::left("y")],
        rows: rows.into(),
    })];
    let style = Style {
        ambiguous_wide: true,
        ..Style::default()
    };
    assert_eq!(plain(&blocks, style), "x     y\n----  -\nαβ  1\nabc   2\n");
}
