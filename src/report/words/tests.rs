//! The code and every catalogue have the same messages, with the same arguments.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};

use super::catalogue::{CATALOGUES, sources_by_id};
use super::{Language, Voice, all_of, any_of, msg};
use crate::report::names::terminal;
use crate::report::text::{Role, Text};

/// The names of the arguments of each message.
type Messages = BTreeMap<String, BTreeSet<String>>;

fn used_in_folder(folder: &Path, used: &mut Messages) {
    for path in fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        match path.extension() {
            _ if path.file_stem().is_some_and(|stem| stem == "tests") => {}
            None => used_in_folder(&path, used),
            Some(ending) if ending == "rs" => {
                used_in(fs::read_to_string(&path).unwrap().parse().unwrap(), used)
            }
            Some(_) => {}
        }
    }
}

fn used_in(tokens: TokenStream, used: &mut Messages) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else {
            continue;
        };
        let before: Vec<String> = tokens[at.saturating_sub(2)..at]
            .iter()
            .map(TokenTree::to_string)
            .collect();
        if before == ["msg", "!"] || before.last().is_some_and(|name| name == "Phrase") {
            note_use(
                &group
                    .stream()
                    .into_iter()
                    .map(|token| token.to_string())
                    .collect::<Vec<_>>(),
                used,
            );
        }
        used_in(group.stream(), used);
    }
}

/// Reads `names; "id", a = x, b`.
fn note_use(call: &[String], used: &mut Messages) {
    let call = &call[call
        .iter()
        .position(|token| token == ";")
        .map_or(0, |at| at + 1)..];
    let Some(id) = call
        .first()
        .and_then(|id| id.strip_prefix('"')?.strip_suffix('"'))
    else {
        return;
    };
    // A comma between the bars of a closure would begin no argument, but brackets hide those.
    let names = call
        .split(|token| token == ",")
        .skip(1)
        .filter_map(|argument| argument.first().cloned())
        .collect();
    let known = used.insert(id.to_owned(), BTreeSet::clone(&names));
    assert!(
        known.is_none_or(|known| known == names),
        "{id} is given other arguments elsewhere"
    );
}

fn variables(pattern: &Pattern<&str>, found: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        match element {
            PatternElement::TextElement { .. } => {}
            PatternElement::Placeable {
                expression: Expression::Inline(inline),
            } => inline_variables(inline, found),
            PatternElement::Placeable {
                expression: Expression::Select { selector, variants },
            } => {
                inline_variables(selector, found);
                variants
                    .iter()
                    .for_each(|variant| variables(&variant.value, found));
            }
        }
    }
}

fn inline_variables(inline: &InlineExpression<&str>, found: &mut BTreeSet<String>) {
    match inline {
        InlineExpression::VariableReference { id } => _ = found.insert(id.name.to_owned()),
        InlineExpression::FunctionReference { id, arguments } if id.name == "COUNT" => {
            arguments
                .positional
                .iter()
                .for_each(|argument| inline_variables(argument, found));
        }
        InlineExpression::StringLiteral { .. } => {}
        other => panic!("a message is whole, and refers to no other: {other:?}"),
    }
}

fn defined_in(source: &str) -> Messages {
    let resource = fluent_syntax::parser::parse(source).unwrap_or_else(|(_, mistakes)| {
        panic!(
            "{:?}",
            mistakes
                .iter()
                .map(|it| (&it.kind, it.slice.clone().map(|at| &source[at])))
                .collect::<Vec<_>>()
        )
    });
    let mut messages = Messages::new();
    for entry in &resource.body {
        let Entry::Message(message) = entry else {
            continue;
        };
        let mut found = BTreeSet::new();
        variables(message.value.as_ref().unwrap(), &mut found);
        assert!(
            messages.insert(message.id.name.to_owned(), found).is_none(),
            "{} stands twice",
            message.id.name
        );
    }
    messages
}

#[test]
fn no_message_or_argument_is_missing_or_unused() {
    let mut used = Messages::new();
    used_in_folder(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &mut used,
    );
    let mut mistakes = Vec::new();
    for (code, source) in CATALOGUES {
        let defined = defined_in(source);
        for id in used.keys().chain(defined.keys()).collect::<BTreeSet<_>>() {
            let (given, wanted) = (used.get(id), defined.get(id));
            mistakes.extend(
                (given != wanted)
                    .then(|| format!("{id}: the code has {given:?}, {code} has {wanted:?}")),
            );
        }
    }
    assert!(mistakes.is_empty(), "{}", mistakes.join("\n"));
}

#[test]
fn a_catalogue_is_cut_into_the_messages_that_fluent_finds() {
    for (_, catalogue) in CATALOGUES {
        let mut joined = Messages::new();
        for (id, source) in sources_by_id(catalogue) {
            let defined = defined_in(source);
            assert_eq!(Vec::from_iter(defined.keys()), [id]);
            joined.extend(defined);
        }
        assert_eq!(joined, defined_in(catalogue));
    }
}

#[test]
fn a_symbol_keeps_its_style_and_is_never_read_as_a_message() {
    let worded = msg!(
        "list-all",
        first = terminal("{$last}\u{e001}"),
        last = terminal("007")
    );
    assert_eq!(worded.to_string(), "{$last}\u{e001} and 007");
    assert_eq!(
        Vec::from_iter(worded.pieces().iter().map(|it| it.role)),
        [Role::Terminal, Role::Plain, Role::Terminal]
    );
}

#[test]
fn lists_follow_the_language() {
    let lists = || {
        let letters = || ["a", "b", "c"].map(Text::from);
        [
            all_of(letters(), 5),
            any_of(letters(), 5),
            all_of(letters(), 2),
        ]
        .map(|list| list.to_string())
    };
    assert_eq!(lists(), ["a, b and c", "a, b or c", "a, b and 1 more"]);
    let chinese = Voice {
        language: Language::named("zh_CN.UTF-8").unwrap(),
        ..Voice::default()
    };
    assert_eq!(
        chinese.during(lists),
        ["a、b 和 c", "a、b 或 c", "a、b 和另外 1 个"]
    );
}
