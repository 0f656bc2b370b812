//! What a guess may look at, and what it may propose. It changes nothing itself.

use rustc_hash::FxHashSet;

use crate::budget::Budget;
use crate::grammar::{Name, Pattern, Span};
use crate::notation::findings::{FaultKind, NoteKind};
use crate::notation::guess::GuessName;
use crate::notation::strict::directives::{Declared, Mention};
use crate::notation::strict::rules::Written;
use crate::notation::strict::scan::Scan;
use crate::notation::strict::tokens::{Line, Token, span_of, text_of};

/// One guess, as the list has it.
pub struct Guesser {
    pub name: GuessName,
    /// A text that calls for this guess. It is the guess's test, and its row in the manual.
    pub example: &'static str,
    pub scope: Scope,
    pub look: Look,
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

/// The stage after which a guess looks at the text, and the function with which it looks.
#[derive(Clone, Copy)]
pub enum Look {
    Text(fn(&Text) -> Vec<Proposal>),
    Lines(fn(&[Line]) -> Vec<Proposal>),
    /// The bodies are still small tokens: `id`, `:` and `=` are three.
    Rules(fn(&Rules) -> Vec<Proposal>),
    /// The bodies are words and EBNF's operators.
    Symbols(fn(&Rules) -> Vec<Proposal>),
}

pub struct Text<'a> {
    pub text: &'a str,
    pub scan: &'a Scan,
}

pub struct Rules<'a> {
    /// The text that the spans point into.
    pub source: &'a str,
    pub rules: &'a [Written],
    pub heads: &'a FxHashSet<Name>,
    pub declared: &'a Declared,
    /// The terminals that a lab layout lists.
    pub listed: Option<&'a FxHashSet<Name>>,
    pub is_ebnf: bool,
    pub budget: &'a Budget,
}

impl<'a> Rules<'a> {
    pub fn tokens(&self) -> impl Iterator<Item = &'a Token> + Clone + use<'a> {
        self.rules.iter().flat_map(|rule| &rule.body)
    }

    /// Each stretch between bars, with its rule.
    pub fn alternatives(&self) -> impl Iterator<Item = (&'a Written, &'a [Token])> + Clone + use<'a> {
        self.rules.iter().flat_map(|rule| rule.alternatives().map(move |alternative| (rule, alternative)))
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
    /// No sane second reading exists. It is applied, and only listed.
    Routine,
}

#[derive(Clone)]
pub enum Edit {
    /// Leaves out all within the span, as if it were a comment.
    Skip(Span),
    /// Puts other tokens in the place of those within the span. A token whose gap is a line break begins a line.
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

pub struct Proposal {
    pub span: Span,
    pub subject: Vec<Name>,
    pub confidence: Confidence,
    pub edits: Vec<Edit>,
    /// The directives that take and refuse this reading, where there are better ones than `%guess NAME on` and `off`.
    pub take: Option<String>,
    pub refuse: Option<String>,
}

impl Proposal {
    /// `place` has the tokens of the first place that it concerns.
    pub fn new(place: &[Token], confidence: Confidence, edits: Vec<Edit>) -> Self {
        Self { subject: vec![text_of(place)], ..Self::at(span_of(place), confidence, edits) }
    }

    pub fn about(token: &Token, confidence: Confidence, edits: Vec<Edit>) -> Self {
        Self::new(std::slice::from_ref(token), confidence, edits)
    }

    pub fn at(span: Span, confidence: Confidence, edits: Vec<Edit>) -> Self {
        Self { span, subject: Vec::new(), confidence, edits, take: None, refuse: None }
    }
}

/// One proposal for each confidence, with the edits of all its places, so that a habit is told of once.
pub fn merged(proposals: impl IntoIterator<Item = Proposal>) -> Vec<Proposal> {
    let mut merged: Vec<Proposal> = Vec::new();
    for proposal in proposals {
        match merged.iter_mut().find(|first| first.confidence == proposal.confidence) {
            Some(first) => first.edits.extend(proposal.edits),
            None => merged.push(proposal),
        }
    }
    // One directive answers for the whole guess, so it can ask only one question.
    if merged.iter().any(|proposal| proposal.confidence > Confidence::Unlikely) {
        merged.retain(|proposal| proposal.confidence > Confidence::Unlikely);
    }
    merged
}
