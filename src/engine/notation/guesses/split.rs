//! Guesses about words that are several symbols, as in `E->E+T` and `S -> aSb`.

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope, merged};
use super::spacing::{has_spaces, is_capital, is_letter, is_spaced};
use crate::grammar::Name;
use crate::notation::chars::{is_name, single};
use crate::notation::findings::FaultKind;
use crate::notation::guess::GuessName;
use crate::notation::strict::compact::{Vocabulary, tokens_for};
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::tokens::Token;

pub const SPLIT_SIGNS: Guesser = Guesser {
    name: GuessName::SplitSigns,
    example: "E -> E+n | (E) | n",
    scope: Scope::UndeclaredOrEbnf,
    propose: Proposer::Symbols(split_signs),
};

pub const SPLIT_LETTERS: Guesser = Guesser {
    name: GuessName::SplitLetters,
    example: "S -> aSb | ab",
    scope: Scope::UndeclaredOrEbnf,
    propose: Proposer::Symbols(split_letters),
};

struct Splitter<'a> {
    context: &'a Rules<'a>,
    vocabulary: Vocabulary,
    /// Whether spaces separate the symbols of some alternative.
    has_spaces: bool,
}

impl<'a> Splitter<'a> {
    fn new(context: &'a Rules) -> Self {
        let vocabulary = Vocabulary::new(context.heads.iter().chain(&context.declared.tokens));
        Self {
            context,
            vocabulary,
            has_spaces: has_spaces(context),
        }
    }

    fn is_head(&self, part: &str) -> bool {
        self.context.heads.contains(part)
    }

    /// Whether the rule's symbols are single letters, as in a textbook exercise.
    fn has_letter_symbols(&self, rule: &WrittenRule) -> bool {
        is_capital(&rule.head.text) || !self.has_spaces && is_letter(&rule.head.text)
    }

    fn propose(&self, word: &Token, parts: &[&str], confidence: Confidence) -> Proposal {
        let tokens = tokens_for(parts, word, self.context.source);
        let subject = tokens.iter().map(|token| token.text.clone()).collect();
        Proposal {
            subject,
            ..Proposal::at(
                word.span,
                confidence,
                vec![Edit::Replace(word.span, tokens)],
            )
        }
    }
}

fn split_signs(context: &Rules) -> Vec<Proposal> {
    let splitter = Splitter::new(context);
    let vocabulary = &splitter.vocabulary;
    let mut found = Vec::new();
    for rule in context.rules {
        let has_letter_symbols = splitter.has_letter_symbols(rule);
        for word in rule.body.iter().filter(|token| vocabulary.may_cut(token)) {
            let text = &*word.text;
            let runs = rejoin_hyphens(text, vocabulary.cut_at_signs(text), vocabulary);
            let holds_head = |run: &&str| {
                splitter.is_head(run)
                    || has_letter_symbols && splitter.is_glued(&vocabulary.cut_into_letters(run))
            };
            let has_letters = text.contains(is_name);
            let is_angled_name =
                matches!(runs[..], ["<", name, ">"] if name.len() > 1 && !holds_head(&name));
            let confidence = if runs.len() < 2 || is_angled_name {
                continue;
            } else if runs.iter().any(holds_head)
                || has_letter_symbols && !splitter.has_spaces
                || text.contains(['(', ')', '[', ']', '{', '}'])
                || has_letters && text.contains([';', ','])
            {
                Confidence::Routine
            } else if has_letters && text.contains(['=', '+', '*'])
                || matches!(runs[..], [name, ":" | "--"] | ["-" | "!", name] if vocabulary.is_keyword(name))
                || matches!(runs[..], ["++" | "--", ";"])
            {
                Confidence::Likely
            } else {
                continue;
            };
            found.push((word, splitter.propose(word, &runs, confidence)));
        }
    }
    keep_whole_by_token(found)
}

/// `type-name` is one name, although `type` has a rule. `expr-term` and `a-b` are differences.
fn rejoin_hyphens<'w>(word: &'w str, runs: Vec<&'w str>, vocabulary: &Vocabulary) -> Vec<&'w str> {
    let is_operand = |run: &str| {
        vocabulary.has(run) || run.len() < 3 || run == "num" || !run.contains(char::is_lowercase)
    };
    let (mut joined, mut start, mut end) = (Vec::new(), 0, 0);
    for (index, run) in runs.iter().enumerate() {
        end += run.len();
        let is_hyphen_at = |at: usize| match runs.get(at.wrapping_sub(1)..at + 2) {
            Some(&[left, "-", right]) if left.ends_with(is_name) && right.starts_with(is_name) => {
                !is_operand(left) || !is_operand(right)
            }
            _ => false,
        };
        if !is_hyphen_at(index) && !is_hyphen_at(index + 1) {
            joined.push(&word[std::mem::replace(&mut start, end)..end]);
        }
    }
    joined
}

/// Merges the proposals. To refuse a doubtful one, the author is offered `%token` with its words,
/// because `%guess … off` would also undo the splits that are sure.
fn keep_whole_by_token(found: Vec<(&Token, Proposal)>) -> Vec<Proposal> {
    let doubtful = found
        .iter()
        .filter(|(_, proposal)| proposal.confidence != Confidence::Routine);
    let words: IndexSet<&str> = doubtful.map(|(word, _)| &*word.text).collect();
    let directive = words
        .iter()
        .fold("%token".to_owned(), |line, word| line + " " + word);
    let mut proposals = merged(found.into_iter().map(|(_, proposal)| proposal));
    for proposal in proposals
        .iter_mut()
        .filter(|proposal| proposal.confidence != Confidence::Routine)
    {
        proposal.refuse_by = Some(directive.clone());
    }
    proposals
}

/// Whether the letters are of one usual alphabet of exercises, as in `ab`, `xyz` and `010`.
fn is_alphabet(run: &str) -> bool {
    [('a'..='h'), ('u'..='z'), ('0'..='2')]
        .iter()
        .any(|letters| run.chars().all(|c| letters.contains(&c)))
}

/// The runs of lowercase letters among some parts: `["oun"]` for `N` `o` `u` `n`.
fn lowercase_runs(parts: &[&str]) -> Vec<String> {
    let is_small = |part: &&str| single(part).is_some_and(char::is_lowercase);
    parts
        .split(|part| !is_small(part))
        .map(<[&str]>::concat)
        .filter(|run| run.chars().count() > 1)
        .collect()
}

/// Whether small letters look like a word, as `dog` and `push` do.
fn spells_word(parts: &[&str]) -> bool {
    lowercase_runs(parts)
        .iter()
        .any(|it| it.len() > 2 && it.contains(['a', 'e', 'i', 'o', 'u']) && !is_alphabet(it))
}

/// How sure it is that a run of letters is several symbols.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    Sure,
    /// A nonterminal is glued to other letters, but a token may have that name.
    Probable,
    /// It is several symbols if other words are.
    Possible,
}

impl Splitter<'_> {
    /// Whether the parts are capitals with rules, among letters that spell no name: `aSb`, but not
    /// `Det` or `PLUS`.
    fn is_glued(&self, parts: &[&str]) -> bool {
        let is_defined = |part: &&str| {
            !is_capital(part) || self.is_head(part) || parts.iter().any(|it| it.ends_with('\''))
        };
        parts.len() > 1
            && parts
                .iter()
                .any(|part| is_capital(part) && self.is_head(part))
            && (!self.has_spaces
                || parts.iter().all(is_defined)
                    && lowercase_runs(parts).iter().all(|it| is_alphabet(it)))
    }

    /// `Colon`, `KW_if` and `PLUS` are names, even among single letters.
    fn is_name(&self, run: &str, parts: &[&str]) -> bool {
        let is_capitalised = run.len() > 3
            && is_capital(parts[0])
            && spells_word(&parts[1..])
            && lowercase_runs(parts)[0].len() + 1 == run.len();
        let is_all_capitals = run.len() > 3
            && parts.iter().all(|part| is_capital(part))
            && parts.iter().filter(|part| !self.is_head(part)).count() > 2
            && !is_alphabet(&run.to_lowercase());
        let is_numbered = self.has_spaces
            && parts[1..]
                .iter()
                .all(|part| part.starts_with(char::is_numeric))
            && self
                .context
                .heads
                .iter()
                .take(64)
                .any(|head| head.ends_with(char::is_numeric));
        is_capitalised || is_all_capitals || is_numbered || parts[1..].contains(&"_")
    }

    fn evidence(
        &self,
        rule: &WrittenRule,
        alternative: &[Token],
        run: &str,
        parts: &[&str],
        unused: &FxHashSet<&str>,
    ) -> Option<Evidence> {
        // `主语谓语` and `if条件`: long names that make up the whole run.
        let is_made_of_names = parts
            .iter()
            .any(|part| self.is_head(part) && !is_letter(part))
            && parts.iter().all(|part| {
                self.is_head(part)
                    || !run.is_ascii() && part.starts_with(|c: char| c.is_ascii_alphabetic())
            });
        if is_made_of_names {
            return (!self.has_spaces || run.ends_with('\'')).then_some(Evidence::Sure);
        }
        let is_glued = self.is_glued(parts);
        if !is_glued && !self.has_letter_symbols(rule)
            || self.is_name(run, parts)
            || self.has_spaces && self.vocabulary.is_keyword(run)
        {
            return None;
        }
        match (self.has_spaces, is_glued) {
            (false, _) if spells_word(parts) => Some(if is_glued {
                Evidence::Probable
            } else {
                Evidence::Possible
            }),
            (false, _) if is_glued || alternative.len() > 1 || run.contains(char::is_uppercase) => {
                Some(Evidence::Sure)
            }
            (false, _) => Some(Evidence::Possible),
            // Left whole, the word would leave a rule unused.
            (true, true)
                if run.contains('\'') || parts.iter().any(|part| unused.contains(part)) =>
            {
                Some(Evidence::Sure)
            }
            (true, true) if !is_spaced(alternative) => Some(Evidence::Probable),
            (true, true) => Some(Evidence::Possible),
            (true, false) if is_spaced(alternative) || spells_word(parts) => None,
            (true, false)
                if alternative.iter().any(|token| self.is_head(&token.text)) && !run.is_ascii() =>
            {
                Some(Evidence::Probable)
            }
            (true, false) => is_alphabet(run).then_some(Evidence::Possible),
        }
    }
}

fn split_letters(context: &Rules) -> Vec<Proposal> {
    let splitter = Splitter::new(context);
    let used: FxHashSet<&str> = context
        .tokens()
        .map(|token| &*token.text)
        .chain(context.rules.first().map(|rule| &*rule.head.text))
        .collect();
    let unused: FxHashSet<&str> = context
        .heads
        .iter()
        .map(|head| &**head)
        .filter(|head| !used.contains(head))
        .collect();
    let mut runs = Vec::new();
    for (rule, alternative) in context.alternatives() {
        for word in alternative
            .iter()
            .filter(|token| splitter.vocabulary.may_cut(token))
        {
            let parts = splitter.vocabulary.cut_into_letters(&word.text);
            let evidence = (parts.len() > 1)
                .then(|| splitter.evidence(rule, alternative, &word.text, &parts, &unused));
            runs.extend(evidence.flatten().map(|evidence| (word, parts, evidence)));
        }
    }
    let is_compact = runs
        .iter()
        .any(|(.., evidence)| *evidence != Evidence::Possible)
        || !splitter.has_spaces
            && (context.alternatives().any(|(_, it)| it.len() > 1)
                || runs.iter().all(|(word, ..)| is_alphabet(&word.text)));
    let confidence = |parts: &[&str], evidence| match evidence {
        Evidence::Sure => Confidence::Routine,
        _ if !is_compact => Confidence::Unlikely,
        _ if !splitter.has_spaces && !spells_word(parts) => Confidence::Routine,
        _ => Confidence::Likely,
    };
    let found = runs.iter().map(|(word, parts, evidence)| {
        (
            *word,
            splitter.propose(word, parts, confidence(parts, *evidence)),
        )
    });
    let mut proposals = keep_whole_by_token(found.collect());
    if let Some(sure) = proposals
        .iter_mut()
        .find(|it| it.confidence == Confidence::Routine && !splitter.has_spaces)
    {
        sure.edits.extend(long_heads(context, &used));
    }
    proposals
}

/// Where bodies are split, so is a head such as `bB`, or a `CB` that no body has. Its rule is not
/// context-free.
fn long_heads(context: &Rules, used: &FxHashSet<&str>) -> Vec<Edit> {
    let is_head = |c: char| c.is_uppercase() && context.heads.contains(&Name::from(c.to_string()));
    let is_several = |head: &str| {
        let is_short =
            (2..=3).contains(&head.len()) && head.chars().all(|c| c.is_ascii_alphabetic());
        let has_small_first = head.starts_with(char::is_lowercase) && head.contains(is_head);
        is_short && !used.contains(head) && (has_small_first || head.chars().all(is_head))
    };
    let long = context
        .rules
        .iter()
        .filter(|rule| is_several(&rule.head.text));
    long.map(|rule| Edit::Refuse(rule.head.span, FaultKind::LongHead))
        .collect()
}
