//! How lookahead strings and their sets are written.

use parsewalk::grammar::Grammar;
use parsewalk::llk::{Lookahead, Strings};

use crate::report::names::{Named, Names, string};
use crate::report::text::{Mark, Text, text};
use crate::report::words::msg;

/// A set in a sentence shows so many strings, and one in a table so many. JSON has them all.
const MOST_IN_SENTENCE: usize = 12;
pub const MOST_IN_CELL: usize = 50;

impl Named for Lookahead {
    fn named(self, names: &Names) -> Text {
        string(self.terminals().iter().map(|&id| names.member(id)))
    }
}

impl Named for &Strings {
    fn named(self, names: &Names) -> Text {
        braced(
            self.members().iter().map(|&member| names.of(member)),
            MOST_IN_SENTENCE,
        )
    }
}

/// A set in a table. The strings that are also in `shared` are marked as a conflict.
pub fn cell(names: &Names, strings: &Strings, shared: &Strings) -> Text {
    let member = |&member: &Lookahead| match names.of(member) {
        words if shared.contains(member) => words.marked(Mark::Conflict),
        words => words,
    };
    braced(strings.members().iter().map(member), MOST_IN_CELL)
}

fn braced(members: impl ExactSizeIterator<Item = Text>, most: usize) -> Text {
    let count = members.len().saturating_sub(most);
    match Text::join(
        members
            .take(most)
            .chain((count > 0).then(|| msg!("items-more", count))),
        ", ",
    ) {
        members if members.is_empty() => "{ }".into(),
        members => text!("{ {} }", members),
    }
}

/// For JSON: each string is a list of names, and ε is the empty list.
pub fn names_of<'a>(grammar: &'a Grammar, string: &Lookahead) -> Vec<&'a str> {
    string
        .terminals()
        .iter()
        .map(|&id| grammar.name(id))
        .collect()
}

pub fn lists<'a>(grammar: &'a Grammar, strings: &Strings) -> Vec<Vec<&'a str>> {
    strings
        .members()
        .iter()
        .map(|string| names_of(grammar, string))
        .collect()
}
