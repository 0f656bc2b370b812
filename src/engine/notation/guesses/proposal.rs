//! What a guess may look at, and what it may propose. It changes nothing itself.

use rustc_hash::FxHashSet;

use crate::budget::Budget;
use crate::grammar::{Name, Pattern, Span};
use crate::notation::findings::{FaultKind, NoteKind};
use crate::notation::guess::GuessName;
use crate::notation::strict::directives::{Declared, Mention};
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::scan::Scan;
use crate::notation::strict::tokens::{Line, Token, span_of, text_of};

/// One entry in the list of guesses.
pub struct Guesser {
    pub name: GuessName,
    /// A text that calls for this guess. It is the guess's test, and its row in the manual.
    pub example: &'static str,
    pub scope: Scope,
    pub propose: Proposer,
}

/// The texts in which a guess is tried, unless a `%guess` line says otherwise.
#[derive(Clone, Copy)]
pub enum Scope {
    /// All, whatever notation they declare.
    Any,
    /// All but those that are declared to be spaced.
    NotSpaced,
    /// Those that declare no notation.
    Undeclared,
    /// Those that declare no notation, and those that declare EBNF.
    UndeclaredOrEbnf,
    /// Those that are read as EBNF.
    Ebnf,
}

/// A guess's function. Its variant tells after which stage of the reader it runs.
#[derive(Clone, Copy)]
pub enum Proposer {
    Text(fn(&Text) -> Vec<Proposal>),
    Lines(fn(&[Line]) -> Vec<Proposal>),
    /// The bodies are still small tokens: `id`, `:` and `=` are three.
    Rules(fn(&Rules) -> Vec<Proposal>),
    /// The bodies are words and EBNF's operators.
    Symbols(fn(&Rules) -> Vec<Proposal>),
}

/// What a guess sees before the text is cut into lines.
pub struct Text<'a> {
    pub text: &'a str,
    pub scan: &'a Scan,
}

/// What a guess sees once the lines have become rules.
pub struct Rules<'a> {
    /// The text that the spans point into.
    pub source: &'a str,
    pub rules: &'a [WrittenRule],
    pub heads: &'a FxHashSet<Name>,
    pub declared: &'a Declared,
    /// The terminals that a lab layout lists.
    pub listed_terminals: Option<&'a FxHashSet<Name>>,
    pub is_ebnf: bool,
    pub budget: &'a Budget,
}

impl<'a> Rules<'a> {
    pub fn tokens(&self) -> impl Iterator<Item = &'a Token> + Clone + use<'a> {
        self.rules.iter().flat_map(|rule| &rule.body)
    }

    /// Each alternative, with its rule.
    pub fn alternatives(
        &self,
    ) -> impl Iterator<Item = (&'a WrittenRule, &'a [Token])> + Clone + use<'a> {
        self.rules.iter().flat_map(|rule| {
            rule.alternatives()
                .map(move |alternative| (rule, alternative))
        })
    }

    pub fn is_nonterminal(&self, token: &Token) -> bool {
        token.is_name() && self.heads.contains(&token.text)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    /// The plain reading stands, and the author is asked.
    Unlikely,
    /// It is applied, and the author is asked.
    Likely,
    /// No other reading makes sense. It is applied and listed, and the author is not asked.
    Routine,
}

#[derive(Clone)]
pub enum Edit {
    /// Leaves out all within the span, as if it were a comment.
    Skip(Span),
    /// Puts other tokens in the place of those within the span. A token whose gap is a line break
    /// begins a line.
    Replace(Span, Vec<Token>),
    /// Reads the text within the span as a line break.
    BreakLine(Span),
    /// Reads the `//` at this offset as signs.
    KeepSlashes(usize),
    Start(Mention),
    ListTerminals(Vec<Name>),
    Pattern(Pattern),
    /// The line of a lab layout that holds an input.
    Input(Span),
    ReadAsEbnf,
    Warn(Span, NoteKind),
    Refuse(Span, FaultKind),
}

impl Edit {
    pub fn skip(tokens: &[Token]) -> Self {
        Edit::Skip(span_of(tokens))
    }

    pub fn replace(token: &Token, with: Token) -> Self {
        Edit::Replace(token.span, vec![with])
    }
}

/// Another reading of some places in the text.
pub struct Proposal {
    pub span: Span,
    pub subject: Vec<Name>,
    pub confidence: Confidence,
    pub edits: Vec<Edit>,
    /// The directives that accept and refuse this reading, where there are better ones than
    /// `%guess NAME on` and `off`.
    pub accept_by: Option<String>,
    pub refuse_by: Option<String>,
}

impl Proposal {
    /// `place` has the tokens of the first place that it concerns.
    pub fn new(place: &[Token], confidence: Confidence, edits: Vec<Edit>) -> Self {
        Self {
            subject: vec![text_of(place)],
            ..Self::at(span_of(place), confidence, edits)
        }
    }

    pub fn about(token: &Token, confidence: Confidence, edits: Vec<Edit>) -> Self {
        Self::new(std::slice::from_ref(token), confidence, edits)
    }

    pub fn at(span: Span, confidence: Confidence, edits: Vec<Edit>) -> Self {
        Self {
            span,
            subject: Vec::new(),
            confidence,
            edits,
            accept_by: None,
            refuse_by: None,
        }
    }
}

/// One proposal for each confidence, with the edits of all its places, so that the author is told
/// only once.
pub fn merged(proposals: impl IntoIterator<Item = Proposal>) -> Vec<Proposal> {
    let mut merged: Vec<Proposal> = Vec::new();
    for proposal in proposals {
        match merged
            .iter_mut()
            .find(|first| first.confidence == proposal.confidence)
        {
            Some(first) => first.edits.extend(proposal.edits),
            None => merged.push(proposal),
        }
    }
    // One directive answers for the whole guess, so it can ask only one question.
    if merged
        .iter()
        .any(|proposal| proposal.confidence > Confidence::Unlikely)
    {
        merged.retain(|proposal| proposal.confidence > Confidence::Unlikely);
    }
    merged
}
