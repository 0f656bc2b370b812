//! Which lines begin rules. A line with `:` or `=` may as well be a title, a list of symbols or a
//! sample input.

use rustc_hash::FxHashSet;

use crate::grammar::Name;
use crate::notation::strict::rules::{Parts, parts, rule_on};
use crate::notation::strict::tokens::{Kind, Line, Token, is_one_word, text_of};

/// What a lab layout calls its lists.
#[derive(Clone, Copy, PartialEq)]
pub enum Label {
    Start,
    Nonterminals,
    Terminals,
    Rules,
}

struct Spellings {
    label: Label,
    /// Pieces of its name, in several languages.
    stems: &'static str,
    abbreviations: &'static str,
}

/// The first that fits counts, since "nonterminal" also holds "termin".
const LABELS: &[Spellings] = &[
    Spellings {
        label: Label::Start,
        stems: "start axiom inicial initial 开始符 起始符",
        abbreviations: "s",
    },
    Spellings {
        label: Label::Nonterminals,
        stems: "nontermin notermin naotermin nãotermin netermin variable 非终",
        abbreviations: "n v vn nt",
    },
    Spellings {
        label: Label::Terminals,
        stems: "termin alphabet sigma 终结 终止 终极",
        abbreviations: "t vt e σ ∑ tokens",
    },
    Spellings {
        label: Label::Rules,
        stems: "produc produç 产生式",
        abbreviations: "p r rules grammar end",
    },
];

impl Spellings {
    fn has_stem_in(&self, letters: &str) -> bool {
        self.stems.split(' ').any(|stem| letters.contains(stem))
    }
}

fn letters_of(words: &[Token]) -> String {
    text_of(words)
        .to_lowercase()
        .replace(|c: char| !c.is_alphabetic() && c != '∑', "")
}

/// The label that these words spell out, as `Terminals` does.
pub fn spelled_out_label(words: &[Token]) -> Option<Label> {
    let letters = letters_of(words);
    LABELS
        .iter()
        .find(|it| it.has_stem_in(&letters))
        .map(|it| it.label)
}

/// The label of words that a sign marks as one, as in `N =` and `%tokens`. These may be short.
pub fn marked_label(words: &[Token]) -> Option<Label> {
    let letters = letters_of(words);
    let fits = |it: &&Spellings| {
        it.has_stem_in(&letters) || it.abbreviations.split(' ').any(|short| short == letters)
    };
    LABELS.iter().find(fits).map(|it| it.label)
}

/// Where the rules are among the lines of a text.
pub struct Outline {
    /// For each line, whether it begins a rule.
    pub is_rule: Vec<bool>,
    pub heads: FxHashSet<Name>,
    /// The lines of the first and the last rule.
    pub first: usize,
    pub last: usize,
    /// The least indentation of a rule.
    pub margin: usize,
}

impl Outline {
    /// There is none if no line begins a rule.
    pub fn of(lines: &[Line]) -> Option<Self> {
        let is_rule = rule_lines(lines);
        let rules = || {
            lines
                .iter()
                .zip(&is_rule)
                .filter(|(_, is_rule)| **is_rule)
                .map(|(line, _)| line)
        };
        Some(Self {
            heads: rules()
                .filter_map(rule_on)
                .map(|parts| text_of(parts.head))
                .collect(),
            first: is_rule.iter().position(|&is_rule| is_rule)?,
            last: is_rule.iter().rposition(|&is_rule| is_rule)?,
            margin: rules().map(|line| line.indent).min()?,
            is_rule,
        })
    }

    /// Whether a line has a bar, an arrow or a nonterminal, and so may be a rule with a mistake.
    pub fn may_be_rule(&self, line: &Line) -> bool {
        line.has(Kind::Bar)
            || line.has(Kind::Arrow)
            || line.tokens.iter().any(|it| self.heads.contains(&it.text))
    }

    /// Whether the line at `index` continues the line above, by the rules of the strict core.
    pub fn continues(&self, lines: &[Line], index: usize) -> bool {
        let (above, line) = (&lines[index - 1], &lines[index]);
        line.indent > self.margin
            || line.first().is_bar()
            || above.last().is_bar() && !line.follows_blank
            || matches!(line.tokens.as_slice(), [ending] if ending.is_one_of(";."))
    }
}

/// A text has one main arrow. A line with `:` or `=` instead is a rule only if a body
/// uses its head, or its body uses another head.
fn rule_lines(lines: &[Line]) -> Vec<bool> {
    let all: Vec<Option<Parts>> = lines
        .iter()
        .map(|line| parts(&line.tokens).filter(|parts| !parts.head.is_empty()))
        .collect();
    if !all.iter().flatten().any(Parts::has_weak_arrow) {
        return without_sentences(&all);
    }
    let heads: FxHashSet<Name> = all
        .iter()
        .flatten()
        .map(|parts| text_of(parts.head))
        .collect();
    let has_strong_arrow = |parts: &Option<Parts>| {
        parts.is_some_and(|it| !it.has_weak_arrow() && is_one_word(it.head))
    };
    let strong_lines = all
        .iter()
        .position(has_strong_arrow)
        .zip(all.iter().rposition(has_strong_arrow));
    // What stands below the last sure rule may be a sample input, whose words are no symbols.
    let is_among_rules = |&index: &usize| {
        strong_lines.is_none_or(|(_, last)| index <= last) || lines[index].indent > 0
    };
    let mut used: FxHashSet<&Name> = FxHashSet::default();
    for (index, line) in lines.iter().enumerate() {
        if is_among_rules(&index)
            || all[index].is_some_and(|parts| used.contains(&text_of(parts.head)))
        {
            used.extend(
                all[index]
                    .map_or(&line.tokens[..], |parts| parts.body)
                    .iter()
                    .map(|token| &token.text),
            );
        }
    }
    let is_used = |parts: &Parts| used.contains(&text_of(parts.head));
    let uses_others = |parts: &Parts| {
        parts
            .body
            .iter()
            .any(|token| token.is_bar() || heads.contains(&token.text))
    };
    let is_list =
        |parts: &Parts| marked_label(parts.head).is_some() && !parts.body.iter().any(Token::is_bar);

    let linked = all
        .iter()
        .flatten()
        .find(|parts| uses_others(parts) && !is_list(parts));
    let main_arrow = linked
        .or(all.iter().flatten().rfind(|parts| !parts.body.is_empty()))
        .map(|parts| &parts.arrow[0].text);
    let mut is_rule = without_sentences(&all);
    for (index, parts) in all.iter().enumerate() {
        let Some(parts) = parts.filter(Parts::has_weak_arrow) else {
            continue;
        };
        let is_caption = parts.body.is_empty()
            && !is_used(&parts)
            && all.get(index + 1).is_some_and(Option::is_some);
        let is_set =
            is_list(&parts) && parts.body.first().is_some_and(|open| open.is("{")) && index < 4;
        is_rule[index] = !is_caption
            && match strong_lines {
                Some((first, last)) if (first..last).contains(&index) => {
                    is_used(&parts) || uses_others(&parts)
                }
                Some((first, _)) if index < first => {
                    !is_list(&parts) && text_of(parts.arrow).ends_with('=') && uses_others(&parts)
                }
                Some(_) => !is_list(&parts) && is_used(&parts),
                None if main_arrow.is_none_or(|main| *main == parts.arrow[0].text) => {
                    !is_set || is_used(&parts)
                }
                None => is_used(&parts) || uses_others(&parts) && !is_list(&parts),
            };
    }
    is_rule
}

/// Three words or more before an arrow are a sentence. Two are a rule that is not context-free, and
/// a fault.
fn without_sentences(all: &[Option<Parts>]) -> Vec<bool> {
    let first = all
        .iter()
        .position(|parts| parts.is_some_and(|parts| is_one_word(parts.head)));
    let is_sentence = |(index, parts): (usize, &Parts)| {
        first.is_some_and(|first| index < first)
            && parts.head.iter().filter(|token| !token.is_glued()).count() > 2
    };
    all.iter()
        .enumerate()
        .map(|(index, parts)| parts.as_ref().is_some_and(|it| !is_sentence((index, it))))
        .collect()
}
