use std::fs;
use std::path::{Path, PathBuf};

use encoding_rs::GBK;
use parsewalk::budget::{Budget, Limit};
use parsewalk::transform::Step;
use tempfile::{TempDir, tempdir};

use super::recovery::{Recovery, Unsaved};
use super::*;
use crate::report::layout::width;
use crate::report::text::Text;
use crate::report::words::{Language, Voice};

const OVERWRITE: SaveConsent = SaveConsent {
    overwrite: true,
    utf8: false,
};
const ALL: SaveConsent = SaveConsent {
    overwrite: true,
    utf8: true,
};

fn file(name: &str, bytes: impl AsRef<[u8]>) -> (TempDir, PathBuf) {
    let folder = tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, bytes).unwrap();
    (folder, path)
}

fn open(path: &Path) -> Result<Document, StoreError> {
    Document::open(path, None, &Budget::default())
}

fn typed(grammar: &str) -> Document {
    Document {
        workbook: Workbook {
            grammar: grammar.into(),
            ..Workbook::default()
        },
        ..Document::default()
    }
}

fn said<T>(result: Result<T, StoreError>) -> String {
    result.err().expect("an error").message().to_string()
}

#[test]
fn a_workbook_of_version_1_opens_and_is_written_the_same() {
    let text = include_str!("../../tests/fixtures/workbook-v1.ron");
    let expected = Workbook {
        title: "Exercise 3: 左递归".into(),
        teaches: r#"The order of "S" and "A" changes the result."#.into(),
        grammar: "S -> A a | \"b\"\nA -> S c | ε\n".into(),
        inputs: vec!["b c a".into(), "a".into()],
        steps: vec![Step::Simplify, Step::LeftRecursion],
        order: vec!["A".into(), "S".into()],
    };
    assert_eq!(
        open(&file("w.RON", text.replace('\n', "\r\n")).1)
            .unwrap()
            .workbook,
        expected
    );
    assert_eq!(expected.to_ron(), text);
}

#[test]
fn any_text_survives_a_workbook() {
    let mut rng = fastrand::Rng::with_seed(4);
    let parts = [
        "\"",
        "#",
        "\\",
        "\n",
        "\t",
        "\x1b",
        "\0",
        "'",
        "a",
        "表",
        "\u{202e}",
        "\u{301}",
        "version: 9",
        "//",
    ];
    let mut text = || {
        (0..rng.usize(..7))
            .map(|_| parts[rng.usize(..parts.len())])
            .collect::<String>()
    };
    for _ in 0..1000 {
        let (inputs, steps, order) = (
            vec![text() + "\r", text()],
            Step::ALL.to_vec(),
            vec![text()],
        );
        let workbook = Workbook {
            title: text(),
            teaches: text(),
            grammar: text(),
            inputs,
            steps,
            order,
        };
        assert_eq!(
            Workbook::from_ron(&workbook.to_ron(), "w").unwrap(),
            workbook
        );
    }
}

#[test]
fn a_fault_in_a_workbook_has_its_line() {
    let fault = |field: &str| {
        said(Workbook::from_ron(
            &format!("(version: 1,\ngrammar: \"\",\n{field})"),
            "w",
        ))
    };
    assert!(fault("input: []").starts_with("w:3:") && fault("input: []").contains("`input`"));
    assert!(
        fault(r#"steps: ["tidy"]"#).starts_with("w:3:")
            && fault(r#"steps: ["tidy"]"#).contains("left-factor")
    );
    assert!(said(Workbook::from_ron("(grammar: \"\")", "w")).contains("version"));
    assert!(said(Workbook::from_ron("(version: 0, grammar: \"\")", "w")).contains("version: 1"));
    assert!(
        said(Workbook::from_ron(
            &format!("(x: {}", "[".repeat(100_000)),
            "w"
        ))
        .starts_with("w:1:")
    );
}

#[test]
fn a_newer_workbook_is_neither_read_nor_overwritten() {
    for text in [
        "(pages: [Page(1)], version: 2)",
        "Book(\n  version: 2,\n  new <syntax>",
    ] {
        let (_folder, path) = file("w.ron", text);
        assert!(matches!(
            open(&path),
            Err(StoreError::Newer { version: 2, .. })
        ));
        assert!(matches!(
            typed("S -> a").save(&path, ALL),
            Err(StoreError::Newer { .. })
        ));
        assert!(matches!(
            write_file(&path, b"", super::IfExists::Overwrite),
            Err(StoreError::Newer { .. })
        ));
        assert_eq!(fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn examples_are_all_built_in_and_fit_the_list() {
    assert_eq!(
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/grammars"))
            .unwrap()
            .count(),
        examples::ALL.len()
    );
    for example in examples::ALL {
        let workbook = open(Path::new(&format!("example:{}", example.name)))
            .unwrap()
            .workbook;
        assert_eq!(
            workbook,
            example.as_in_file(),
            "the English catalogue and the file agree"
        );
        for language in Language::all() {
            let workbook = Voice {
                language,
                ..Voice::default()
            }
            .during(|| example.workbook());
            assert!(
                (1..=30).contains(&width(&Text::quoted(&workbook.title))),
                "{}",
                example.name
            );
            assert!(
                (1..=75).contains(&width(&Text::quoted(&workbook.teaches))),
                "{}",
                example.name
            );
        }
    }
    assert!(
        said(open(Path::new("example:\x1b")))
            .starts_with(r#"There is no example "\u{1b}". There are expr, "#)
    );
}

#[test]
fn a_file_keeps_its_encoding_until_the_user_agrees() {
    let (_folder, path) = file("g.txt", GBK.encode("语句 → a\r\n").0);
    let mut document = open(&path).unwrap();
    document.workbook.grammar += "项 → ε\n";
    document.save(&path, SaveConsent::default()).unwrap();
    assert_eq!(
        fs::read(&path).unwrap(),
        *GBK.encode("语句 → a\r\n项 → ε\r\n").0
    );

    document.workbook.grammar = "S ⟶ a\n".into();
    assert!(matches!(
        document.save(&path, OVERWRITE),
        Err(StoreError::Unencodable {
            character: '⟶', ..
        })
    ));
    document
        .save(
            &path,
            SaveConsent {
                utf8: true,
                ..SaveConsent::default()
            },
        )
        .unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "S ⟶ a\r\n");
}

#[test]
fn saving_asks_before_it_replaces_what_it_has_not_seen() {
    let (folder, path) = file("g.txt", "S -> a\n");
    assert!(matches!(
        typed("S -> b").save(&path, SaveConsent::default()),
        Err(StoreError::Exists { .. })
    ));
    let mut document = open(&path).unwrap();
    fs::write(&path, "S -> c\n").unwrap();
    let same = folder.path().join("./g.txt");
    assert!(matches!(
        document.save(&same, SaveConsent::default()),
        Err(StoreError::ChangedOnDisk { .. })
    ));
    assert_eq!(fs::read_to_string(&path).unwrap(), "S -> c\n");
    document.save(&path, OVERWRITE).unwrap();
    fs::remove_file(&path).unwrap();
    document.save(&path, SaveConsent::default()).unwrap();
    assert_eq!(fs::read_to_string(&path).unwrap(), "S -> a\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn the_extension_decides_what_is_saved() {
    let folder = tempdir().unwrap();
    let (book, plain) = (folder.path().join("e.ron"), folder.path().join("e.txt"));
    let mut document = open(Path::new("example:expr")).unwrap();
    document.save(&book, SaveConsent::default()).unwrap();
    assert_eq!(open(&book).unwrap().workbook, document.workbook);
    document.save(&plain, SaveConsent::default()).unwrap();
    assert_eq!(
        fs::read_to_string(&plain).unwrap(),
        document.workbook.grammar
    );
    assert_eq!(
        (document.path(), document.is_workbook()),
        (Some(&*plain), false)
    );
}

#[test]
fn what_cannot_be_read_or_written_is_said_plainly() {
    let (folder, path) = file("g.txt", "S -> a b c\n");
    assert!(
        Document::open(&path, None, &Budget::default().with(Limit::Bytes, 10))
            .unwrap_err()
            .is_limit()
    );
    assert!(Document::open(&path, None, &Budget::default().with(Limit::Bytes, 11)).is_ok());
    assert!(said(open(folder.path())).starts_with("Cannot read"));
    assert!(said(open(&file("g.docx", b"PK\x03\x04\x14\0\0\0").1)).contains("not a text file"));
    assert!(
        said(write_file(
            &folder.path().join("no/g"),
            b"",
            super::IfExists::Overwrite
        ))
        .ends_with("its folder does not exist.")
    );
    assert!(
        said(write_file(folder.path(), b"", super::IfExists::Overwrite))
            .ends_with("it is a folder.")
    );

    let (_folder, input) = file("input", "a ".repeat(1 << 20));
    assert!(
        read_input(&input, &Budget::default().with(Limit::Tokens, 10))
            .unwrap_err()
            .is_limit()
    );
    assert_eq!(
        read_input(&file("input", b"\xff\xfea\0\r\0\n\0").1, &Budget::default()).unwrap(),
        "a\n"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn an_endless_file_is_refused() {
    assert!(matches!(
        open(Path::new("/dev/zero")),
        Err(StoreError::NotText { .. })
    ));
}

#[cfg(unix)]
#[test]
fn saving_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let (folder, path) = file("g.txt", "S -> a\n");
    let (link, dangling) = (folder.path().join("link"), folder.path().join("dangling"));
    symlink("g.txt", &link).unwrap();
    symlink("new.txt", &dangling).unwrap();
    fs::set_permissions(&path, PermissionsExt::from_mode(0o640)).unwrap();
    typed("S -> b").save(&link, OVERWRITE).unwrap();
    typed("S -> c")
        .save(&dangling, SaveConsent::default())
        .unwrap();
    assert!(link.is_symlink() && dangling.is_symlink());
    assert_eq!(
        fs::read_to_string(folder.path().join("new.txt")).unwrap(),
        "S -> c"
    );
    assert_eq!(
        fs::metadata(&path).unwrap().permissions().mode() & 0o777,
        0o640
    );

    fs::set_permissions(&path, PermissionsExt::from_mode(0o444)).unwrap();
    assert!(matches!(
        typed("S -> d").save(&link, ALL),
        Err(StoreError::ReadOnly { .. })
    ));
    assert_eq!(fs::read_to_string(&path).unwrap(), "S -> b");
}

fn unsaved(grammar: &str) -> Unsaved {
    Unsaved {
        document: typed(grammar),
        ..Unsaved::default()
    }
}

#[test]
fn only_the_texts_of_ended_copies_are_offered() {
    let home = tempdir().unwrap();
    let folder = home.path().join("state/recovery");
    let [mut first, mut second, mut third] =
        [(); 3].map(|()| Recovery::in_folder(&folder).unwrap());
    first.keep(&unsaved("old")).unwrap();
    first.keep(&unsaved("first")).unwrap();
    second.keep(&unsaved("second")).unwrap();
    third.keep(&unsaved("third")).unwrap();
    assert!(third.leftovers().is_empty());
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        assert_eq!(fs::metadata(&folder).unwrap().mode() & 0o777, 0o700);
        assert!(
            fs::read_dir(&folder)
                .unwrap()
                .all(|file| file.unwrap().metadata().unwrap().mode() & 0o777 == 0o600)
        );
    }

    drop(first);
    second.discard();
    drop(second);
    let [leftover] = &third.leftovers()[..] else {
        panic!("one text was left")
    };
    assert_eq!(
        leftover.text().unwrap().document.workbook,
        typed("first").workbook
    );
    leftover.remove();
    third.discard();
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 0);
}

#[test]
fn a_kept_text_of_version_1_goes_back_to_its_file() {
    let (folder, path) = file("lab.txt", "changed meanwhile");
    let kept = include_str!("../../tests/fixtures/recovery-v1.ron");
    let kept = kept.replace("\"/course/lab.txt\"", &ron::to_string(&path).unwrap());
    fs::write(folder.path().join("killed.ron"), &kept).unwrap();
    fs::write(folder.path().join("killed.lock"), "").unwrap();
    let mut recovery = Recovery::in_folder(folder.path()).unwrap();
    let text = recovery.leftovers()[0].text().unwrap().clone();
    recovery.keep(&text).unwrap();
    let mut document = text.document;
    drop(recovery);
    let leftovers = Recovery::in_folder(folder.path()).unwrap().leftovers();
    assert!(
        leftovers.len() == 2
            && leftovers
                .iter()
                .all(|leftover| leftover.text().unwrap().document.origin == document.origin)
    );

    assert!(matches!(
        document.save(&path, SaveConsent::default()),
        Err(StoreError::ChangedOnDisk { .. })
    ));
    fs::write(&path, GBK.encode("语句 → a\r\n").0).unwrap();
    document.save(&path, SaveConsent::default()).unwrap();
    assert_eq!(fs::read(&path).unwrap(), *GBK.encode("语句 → a | ε\r\n").0);
}

#[test]
fn a_kept_text_of_a_newer_version_is_reported_and_left_alone() {
    let (folder, path) = file("later.ron", "(version: 2, texts: [])");
    let leftover = Recovery::in_folder(folder.path())
        .unwrap()
        .leftovers()
        .remove(0);
    assert!(matches!(leftover.text(), Err(StoreError::Newer { .. })));
    assert_eq!(leftover.set_aside_if_damaged(), None);
    leftover.remove();
    assert!(path.exists());
}

#[test]
fn a_discarded_text_keeps_its_flags_and_lasts_a_week() {
    use parsewalk::notation::{Notation, Options};
    let folder = tempdir().unwrap();
    let recovery = Recovery::in_folder(folder.path()).unwrap();
    let reading = Options::default()
        .with_start(Some("语\"句".into()))
        .with_notation(Some(Notation::JavaCc));
    recovery
        .keep_discarded(&Unsaved {
            reading: reading.clone(),
            ..unsaved("S -> a")
        })
        .unwrap();
    recovery.remove_expired();
    assert!(recovery.leftovers().is_empty());
    assert_eq!(recovery.discarded()[0].text().unwrap().reading, reading);

    let kept = fs::read_dir(folder.path().join("discarded"))
        .unwrap()
        .next()
        .unwrap()
        .unwrap()
        .path();
    let eight_days_ago =
        std::time::SystemTime::now() - std::time::Duration::from_secs(8 * 24 * 60 * 60);
    fs::File::open(kept)
        .unwrap()
        .set_modified(eight_days_ago)
        .unwrap();
    recovery.remove_expired();
    assert!(recovery.discarded().is_empty());
}
