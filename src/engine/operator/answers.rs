//! Reading a set of terminals, or the relations of a cell, as a student types them.

use super::Relation;
use crate::grammar::{Grammar, TerminalId};
use crate::parse::folded;
use crate::sets::TerminalSet;

/// Reads a cell such as `<`, `⋖`, `<.`, `＜` or `</>`. Nothing, `-` or a dot alone is the empty
/// cell. The result is `None` if the text has anything else.
pub fn read_relations(text: &str) -> Option<Vec<Relation>> {
    let mut relations = Vec::new();
    for sign in text
        .chars()
        .map(folded)
        .filter(|sign| !sign.is_whitespace())
    {
        match sign {
            '<' | '⋖' | '≺' | '《' | '〈' => relations.push(Relation::Less),
            '=' | '≐' | '≖' | '≑' | '≗' | '⩦' => relations.push(Relation::Equal),
            '>' | '⋗' | '≻' | '》' | '〉' => relations.push(Relation::Greater),
            '.' | '·' | '•' | '∙' | '⋅' | '。' | '/' | ',' | '、' | '-' | '—' | '∅' => {
            }
            _ => return None,
        }
    }
    relations.sort();
    relations.dedup();
    Some(relations)
}

/// What a comma or a brace means where it stands alone and is also a terminal, as in `{ a , b }`.
#[derive(Clone, Copy, PartialEq)]
enum LoneSign {
    Member,
    Separator,
}

/// Reads a set such as `{ +, * }`, `+ *` or `FIRSTVT(E) = {+*}`. Of several readings, the one
/// nearest to the right answer counts. The error is a word that is no terminal.
pub fn read_set(grammar: &Grammar, text: &str, right: &TerminalSet) -> Result<TerminalSet, String> {
    let text: String = text.trim().chars().map(folded).collect();
    let is_named = ["firstvt", "lastvt", "leading", "trailing"]
        .iter()
        .any(|name| text.to_lowercase().starts_with(name));
    let text = text
        .split_once('=')
        .filter(|_| is_named)
        .map_or(text.as_str(), |(_, set)| set.trim());
    let inner = text
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .unwrap_or(text);
    let one = members(grammar, inner, LoneSign::Member)?;
    let other = members(grammar, inner, LoneSign::Separator)?;
    let mistakes = |set: &TerminalSet| {
        grammar
            .lookaheads()
            .filter(|&id| set.contains(id) != right.contains(id))
            .count()
    };
    Ok(if mistakes(&one) <= mistakes(&other) {
        one
    } else {
        other
    })
}

fn members(grammar: &Grammar, text: &str, lone: LoneSign) -> Result<TerminalSet, String> {
    const SEPARATORS: [char; 6] = [',', '、', '{', '}', '∅', 'Ø'];
    let spellings = spellings(grammar);
    let (mut set, mut rest, mut follows_member) = (TerminalSet::new(grammar), text, false);
    while let Some(next) = rest.chars().next() {
        let fitting = spellings
            .iter()
            .filter(|(spelling, _)| rest.starts_with(spelling));
        let longest = fitting.max_by_key(|(spelling, _)| spelling.len());
        let is_gap = next.is_whitespace() || SEPARATORS.contains(&next);
        match longest.filter(|_| {
            !is_gap || (lone == LoneSign::Member && !follows_member && !next.is_whitespace())
        }) {
            Some((spelling, id)) => {
                set.insert(*id);
                (rest, follows_member) = (&rest[spelling.len()..], true);
            }
            None if is_gap => (rest, follows_member) = (&rest[next.len_utf8()..], false),
            None => {
                return Err(rest
                    .chars()
                    .take_while(|c| !c.is_whitespace() && !SEPARATORS.contains(c))
                    .collect());
            }
        }
    }
    Ok(set)
}

/// Of two equal spellings the later counts, so a grammar's own `#` comes after the end marker's.
fn spellings(grammar: &Grammar) -> Vec<(String, TerminalId)> {
    let markers = ["#", "$", "$end"].map(|sign| (sign.to_owned(), grammar.end_marker()));
    let own = grammar.terminals().flat_map(|id| {
        let text: String = grammar.text(id).chars().map(folded).collect();
        [format!("\"{text}\""), format!("'{text}'"), text].map(|spelling| (spelling, id))
    });
    markers
        .into_iter()
        .chain(own)
        .filter(|(spelling, _)| !spelling.is_empty())
        .collect()
}
