//! A line that lists symbols, as `Terminals = {a, b}` and a bare `E T F` do.

use rustc_hash::FxHashSet;

use super::span_of;
use super::tokens::{Kind, Token};
use crate::notation::chars::fold_word;

#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    Start,
    Nonterminals,
    Terminals,
    Rules,
}

/// For each label: what it may contain, and what it may be in short. The first that fits counts.
const LABELS: &[(Label, &str, &str)] = &[
    (Label::Start, "start axiom inicial initial 开始符 起始符", "s"),
    (Label::Nonterminals, "nontermin notermin naotermin nãotermin netermin variable 非终", "n v vn nt"),
    (Label::Terminals, "termin alphabet sigma 终结 终止 终极", "t vt e σ ∑ tokens"),
    (Label::Rules, "produc produç 产生式", "p r rules"),
];

/// No label has more tokens.
const LONGEST_LABEL: usize = 5;

pub struct List {
    pub label: Option<Label>,
    /// Whether words and a colon that are no known label begin the line.
    pub has_other_label: bool,
    pub items: Vec<String>,
}

impl List {
    pub fn of(tokens: &[Token], source: &str, heads: &FxHashSet<&str>) -> Self {
        let text =
            |tokens: &[Token]| if tokens.is_empty() { "".into() } else { fold_word(&source[span_of(tokens).range()]) };
        let is_word = |token: &Token| token.kind == Kind::Name || token.is('-') || token.is('∑');
        let sign = tokens.iter().take(LONGEST_LABEL + 1).position(|token| !is_word(token));
        let sign = sign.filter(|&at| at > 0 && (tokens[at].is(':') || tokens[at].is('=')));
        let first_word = 1 + tokens[1..].iter().take_while(|token| token.is_glued()).count();
        let (label, items) = match sign {
            None if tokens[0].is('%') && first_word > 1 => {
                (label(&text(&tokens[..first_word]), true), &tokens[first_word..])
            }
            Some(at) => (label(&text(&tokens[..at]), true), &tokens[at + 1..]),
            None if tokens.len() > LONGEST_LABEL || text(tokens).split(' ').any(|word| heads.contains(word)) => {
                (None, tokens)
            }
            None => (label(&text(tokens), false), &[][..]),
        };
        // In `id = ;` the sign is an item, and ends no label.
        let has_other_label = label.is_none()
            && sign.is_some_and(|at| {
                tokens[at].is(':') && tokens[at].is_glued() || items.first().is_some_and(|first| first.is('{'))
            });
        let items = if label.is_some() || has_other_label { items } else { tokens };
        Self { label, has_other_label, items: unglued(split(&text(items)), heads) }
    }
}

fn label(text: &str, may_be_short: bool) -> Option<Label> {
    let letters = text.to_lowercase().replace(|c: char| !c.is_alphabetic() && c != '∑', "");
    let fits = |(_, parts, short): &&(Label, &str, &str)| {
        parts.split(' ').any(|part| letters.contains(part)) || may_be_short && short.split(' ').any(|it| it == letters)
    };
    LABELS.iter().find(fits).map(|&(label, ..)| label)
}

/// Commas part the items if they stand between most of them. Else a comma is an item.
fn split(text: &str) -> Vec<String> {
    let text = text.trim();
    let is_set = |inner: &&str| !inner.contains(['{', '}']) || inner.contains(',') || inner.contains("{ }");
    let inner =
        text.strip_prefix('{').map(|rest| rest.strip_suffix('}').unwrap_or(rest)).filter(is_set).unwrap_or(text);
    let (lone_commas, words): (Vec<&str>, Vec<&str>) = inner.split_whitespace().partition(|&word| word == ",");
    let has_commas = lone_commas.len() != 1 && inner.matches(',').count() + 1 >= words.len();
    let words = inner.split(|c: char| c.is_whitespace() || has_commas && c == ',').filter(|word| !word.is_empty());
    words.map(|word| unquoted(word).to_owned()).collect()
}

fn unquoted(word: &str) -> &str {
    let inner = |quote| word.strip_prefix(quote)?.strip_suffix(quote).filter(|inner: &&str| !inner.is_empty());
    inner('"').or_else(|| inner('\'')).unwrap_or(word)
}

/// `ETF` is three items if each letter has a rule.
fn unglued(items: Vec<String>, heads: &FxHashSet<&str>) -> Vec<String> {
    let letters = |word: &str| word.chars().map(String::from).collect::<Vec<_>>();
    match &items[..] {
        [only] if letters(only).iter().map(String::as_str).collect::<FxHashSet<_>>() == *heads => letters(only),
        _ => items,
    }
}
