//! Help, the palette and menus.

use super::Student;
use crate::report::text::Text;
use crate::report::words::{Language, Voice};
use crate::store::examples;
use crate::tui::Command;
use crate::tui::tabs::View;

#[test]
fn help_begins_with_the_main_keys_of_the_screen() {
    let mut student = Student::with("expr");
    let screen = student.keys("6 ?").screen_of(80, 100);
    let places = [
        "Main keys here",
        "Play or pause",
        "Exploring",
        "Files",
        "Moving",
    ]
    .map(|words| screen.find(words).unwrap());
    assert!(places.is_sorted(), "{screen}");
}

#[test]
fn the_palette_finds_every_command_and_view_by_its_name_and_by_its_english_name() {
    for language in Language::all() {
        let (mut student, voice) = (
            Student::with("expr"),
            Voice {
                language,
                ..Voice::default()
            },
        );
        for name in Command::ALL
            .iter()
            .map(|command| command.name())
            .chain(View::ALL.iter().map(|&(.., name)| name))
        {
            let english = Text::from(name).to_string();
            voice.during(|| {
                let own = Text::from(name).to_string();
                for typed in [&own, &english] {
                    student
                        .keys("Ctrl-P")
                        .paste(typed)
                        .sees(&format!("▸ {own}"))
                        .keys("Esc");
                }
            });
        }
    }
}

#[test]
fn the_palette_takes_a_few_letters_and_goes_where_the_command_works() {
    let mut student = Student::with("expr");
    student
        .keys("i Ctrl-P")
        .write("drvtn\n")
        .sees("[6 Parse]")
        .sees("Rightmost derivation");
    student
        .keys(":")
        .write("add step\n")
        .sees("[2 Transforms]")
        .sees("Add a step")
        .keys("Esc");
    student.keys(":").write("select all\nx").has_text("x");
    student
        .keys("Ctrl-P")
        .write("skip\n")
        .sees("nothing to work on");
}

#[test]
fn a_menu_shows_the_whole_description_of_its_entry() {
    let mut student = Student::with("expr");
    let squeezed = |text: &str| text.replace([' ', '\n', '│'], "");
    student.keys("Ctrl-O Down Down");
    for example in examples::ALL {
        let screen = student.keys("Down").screen();
        assert!(
            squeezed(&screen).contains(&squeezed(&example.workbook().teaches)),
            "{screen}"
        );
    }
}
