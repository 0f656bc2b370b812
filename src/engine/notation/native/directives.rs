//! The lines that begin with `%`.

use rustc_hash::FxHashSet;

use super::lists::List;
use super::span_of;
use super::tokens::{Kind, Line, Token};
use crate::grammar::{Assoc, Declarations, Level, Name, Pattern, Span};
use crate::notation::log::Log;
use crate::notation::{Expected, FaultKind, Highlight, Notation};

/// What the text says about the spelling of the empty string.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Epsilon {
    #[default]
    Unsaid,
    None,
    Is(Vec<Name>),
}

#[derive(Default)]
pub struct Directives {
    pub start: Option<Name>,
    pub notation: Option<Notation>,
    pub epsilon: Epsilon,
    pub declarations: Declarations,
    /// Terminals that stay whole.
    pub tokens: FxHashSet<Name>,
    /// The terminals that a lab layout lists.
    pub listed: Option<FxHashSet<Name>>,
    /// The names that are of no use unless a rule has them.
    pub mentions: Vec<(Name, Span)>,
    ranked: FxHashSet<Name>,
}

/// Takes the directives out of the lines.
pub fn take(lines: &mut Vec<Line>, log: &mut Log) -> Directives {
    let mut directives = Directives::default();
    lines.retain(|line| {
        let [percent, name, arguments @ ..] = line.tokens.as_slice() else { return true };
        let is_directive = percent.is('%')
            && name.kind == Kind::Name
            && name.is_glued()
            && !matches!(log.at(name.span), "empty" | "prec")
            && !is_section(&line.tokens, log.text);
        if is_directive {
            directives.read(span_of(&line.tokens[..2]), &name.text(log.text), arguments, log);
        }
        !is_directive
    });
    directives
}

/// Some lab programs head their lists and their rules with `%Terminals` and the like.
fn is_section(tokens: &[Token], source: &str) -> bool {
    match &source[tokens[1].span.range()] {
        "start" => false,
        "grammar" | "end" => tokens.len() == 2,
        _ => List::of(tokens, source, &FxHashSet::default()).label.is_some(),
    }
}

impl Directives {
    fn read(&mut self, span: Span, directive: &str, arguments: &[Token], log: &mut Log) {
        log.paint(span, Highlight::Directive);
        let (regex, arguments) = match arguments {
            [others @ .., last] if last.kind == Kind::Pattern => (Some(regex(last.span, log)), others),
            _ => (None, arguments),
        };
        let words = words(arguments, log);
        let missing = |what| FaultKind::Expected(what);
        match (directive, words.as_slice(), regex) {
            ("start", [(name, at)], _) => {
                self.start = Some(name.clone());
                log.start_span = Some(*at);
                log.paint(*at, Highlight::Nonterminal);
            }
            ("notation", [(name, at)], _) => match name.to_lowercase().as_str() {
                "spaced" => self.notation = Some(Notation::Spaced),
                "compact" => self.notation = Some(Notation::Compact),
                "ebnf" => self.notation = Some(Notation::Ebnf),
                _ => log.fault(*at, missing(Expected::Notation)),
            },
            ("epsilon", [(name, _)], _) => match &mut self.epsilon {
                _ if &**name == "none" => self.epsilon = Epsilon::None,
                Epsilon::Is(names) => names.push(name.clone()),
                _ => self.epsilon = Epsilon::Is(vec![name.clone()]),
            },
            ("skip", [], Some(regex)) => self.declarations.skips.push(regex),
            ("token", [(name, _)], Some(regex)) => {
                self.declarations.patterns.push(Pattern { name: name.clone(), regex });
                self.declare(&words, log);
            }
            ("token", [_, (second, at), ..], None) if second.len() > 2 && second.starts_with('/') => {
                log.fault(*at, FaultKind::Unclosed("/"));
            }
            ("token", [_, ..], None) => self.declare(&words, log),
            ("left", ..) => self.level(Assoc::Left, &words, log),
            ("right", ..) => self.level(Assoc::Right, &words, log),
            ("nonassoc", ..) => self.level(Assoc::Nonassoc, &words, log),
            ("precedence", ..) => self.level(Assoc::Unspecified, &words, log),
            ("start" | "epsilon" | "token", ..) => log.fault(span, missing(Expected::Symbol)),
            ("notation", ..) => log.fault(span, missing(Expected::Notation)),
            ("skip", ..) => log.fault(span, missing(Expected::Pattern)),
            _ => log.fault(span, FaultKind::UnknownDirective(directive.into())),
        }
    }

    fn declare(&mut self, words: &[(Name, Span)], log: &mut Log) {
        for (name, span) in words {
            log.paint(*span, Highlight::Terminal);
            log.meant.insert(name.clone());
            self.tokens.insert(name.clone());
        }
    }

    fn level(&mut self, assoc: Assoc, words: &[(Name, Span)], log: &mut Log) {
        self.declare(words, log);
        for (name, span) in words {
            if !self.ranked.insert(name.clone()) {
                log.fault(*span, FaultKind::SecondPrecedence(name.clone()));
            }
        }
        self.mentions.extend_from_slice(words);
        self.declarations.levels.push(Level { assoc, names: words.iter().map(|(name, _)| name.clone()).collect() });
    }
}

/// The arguments, which only spaces and quotes set apart.
fn words(tokens: &[Token], log: &mut Log) -> Vec<(Name, Span)> {
    let is_quoted = |token: &Token| matches!(token.kind, Kind::Quoted | Kind::Ticked | Kind::OpenQuote);
    let mut words = Vec::new();
    let mut after_quote = false;
    for word in tokens.chunk_by(|a, b| b.is_glued() && !is_quoted(a) && !is_quoted(b)) {
        let is_separator = after_quote && word.len() == 1 && word[0].is(',') && word[0].is_glued();
        after_quote = is_quoted(&word[0]);
        if word[0].kind == Kind::OpenQuote {
            super::open_quote(&word[0], log);
        } else if !is_separator {
            words.push((super::name_of(word, log), span_of(word)));
        }
    }
    words
}

fn regex(span: Span, log: &mut Log) -> String {
    log.paint(span, Highlight::Directive);
    let written = log.at(span);
    let mut regex = String::new();
    let mut escaped = false;
    for c in written[1..written.len() - 1].chars() {
        if escaped && c == '/' {
            regex.pop();
        }
        regex.push(c);
        escaped = c == '\\' && !escaped;
    }
    log.check_pattern(span, &regex);
    regex
}
