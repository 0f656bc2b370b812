//! The lines that begin with `%`.

use rustc_hash::FxHashSet;

use super::tokens::{Kind, Line, Token, span_of, text_of};
use crate::grammar::{
    Assoc, Declarations, DefaultPrecedence, Level, Name, Pattern, Scanning, Span,
};
use crate::notation::findings::{Expected, FaultKind};
use crate::notation::log::Log;
use crate::notation::reading::{Highlight, Notation};

/// A name, and where it is written.
pub type Mention = (Name, Span);

/// What a `%guess` line says.
pub enum GuessLine {
    On(Mention),
    Off(Mention),
    None,
}

/// All that is known about a text besides its rules.
#[derive(Default)]
pub struct Declared {
    pub start: Option<Mention>,
    pub notation: Option<Notation>,
    /// The spellings of the empty string. `%epsilon none` makes it an empty list.
    pub epsilon: Option<Vec<Name>>,
    pub declarations: Declarations,
    /// The terminals that stay whole.
    pub tokens: FxHashSet<Name>,
    /// The names that have a precedence.
    pub with_precedence: Vec<Mention>,
    pub guess_lines: Vec<GuessLine>,
    /// Whether there is a `%lexer exact` line, and for each `%skip` how many patterns come before
    /// it.
    pub has_exact_lexer: bool,
    pub skip_places: Vec<usize>,
}

/// The name of the directive on a line, whether or not there is such a directive.
pub fn name_on(line: &Line) -> Option<&Name> {
    match line.tokens.as_slice() {
        [percent, name, ..] if percent.is("%") && name.kind == Kind::Word && name.is_glued() => {
            Some(&name.text).filter(|name| !matches!(&***name, "empty" | "prec"))
        }
        _ => None,
    }
}

/// Takes the directives out of the lines. An unknown one stays, and is a fault of the next stage.
pub fn take(lines: &mut Vec<Line>, log: &mut Log) -> Declared {
    let mut declared = Declared::default();
    lines.retain(|line| name_on(line).is_none_or(|name| !declared.read(name, line, log)));
    if declared.has_exact_lexer {
        declared.declarations.scanning = Scanning::Exact {
            skip_places: std::mem::take(&mut declared.skip_places),
        };
    }
    let mut seen = FxHashSet::default();
    for (name, span) in declared
        .with_precedence
        .iter()
        .filter(|(name, _)| !seen.insert(name.clone()))
    {
        log.fault(*span, FaultKind::SecondPrecedence(name.clone()));
    }
    declared
}

impl Declared {
    /// Reads one directive, and tells whether its name is known.
    fn read(&mut self, directive: &str, line: &Line, log: &mut Log) -> bool {
        let (name, arguments) = line.tokens.split_at(2);
        let (regex, arguments) = match arguments {
            [others @ .., last] if last.kind == Kind::Pattern => (Some(regex(last, log)), others),
            _ => (None, arguments),
        };
        let (span, words) = (span_of(name), mentions(arguments, log));
        let missing = FaultKind::Expected;
        match (directive, words.as_slice(), regex) {
            ("start", [start], _) => {
                log.highlight(start.1, Highlight::Nonterminal);
                self.start = Some(start.clone());
            }
            ("notation", [(name, at)], _) => match name.to_lowercase().as_str() {
                "spaced" => self.notation = Some(Notation::Spaced),
                "compact" => self.notation = Some(Notation::Compact),
                "ebnf" => self.notation = Some(Notation::Ebnf),
                _ => log.fault(*at, missing(Expected::Notation)),
            },
            ("epsilon", [(name, _)], _) => {
                self.epsilon
                    .get_or_insert_default()
                    .extend((!arguments[0].is("none")).then(|| name.clone()));
            }
            ("guess", [(name, _)], _) if &**name == "none" => {
                self.guess_lines.push(GuessLine::None)
            }
            ("guess", [name, (state, _)], _) if &**state == "on" => {
                self.guess_lines.push(GuessLine::On(name.clone()))
            }
            ("guess", [name, (state, _)], _) if &**state == "off" => {
                self.guess_lines.push(GuessLine::Off(name.clone()));
            }
            // This directive was already used when the file was decoded.
            ("encoding", [_], _) => {}
            ("skip", [], Some(regex)) => {
                self.skip_places.push(self.declarations.patterns.len());
                self.declarations.skips.push(regex);
            }
            ("lexer", [(name, _)], _) if &**name == "exact" => self.has_exact_lexer = true,
            ("lexer", ..) => log.fault(span, missing(Expected::Sign("exact"))),
            // A hyphen ends a word, so the rest of `%no-default-prec` comes as an argument.
            ("no", [(rest, _)], _) if &**rest == "-default-prec" => {
                self.declarations.default_precedence = DefaultPrecedence::None;
            }
            ("token", [(name, _)], Some(regex)) => {
                self.declarations.patterns.push(Pattern {
                    name: name.clone(),
                    regex,
                });
                self.terminals(&words, log);
            }
            ("token", [_, (second, at), ..], None)
                if second.len() > 2 && second.starts_with('/') =>
            {
                log.fault(*at, FaultKind::Unclosed("/"));
            }
            ("token", [_, ..], None) => self.terminals(&words, log),
            ("left", ..) => self.level(Assoc::Left, &words, log),
            ("right", ..) => self.level(Assoc::Right, &words, log),
            ("nonassoc", ..) => self.level(Assoc::Nonassoc, &words, log),
            ("precedence", ..) => self.level(Assoc::Unspecified, &words, log),
            ("start" | "epsilon" | "token" | "encoding", ..) => {
                log.fault(span, missing(Expected::Symbol))
            }
            ("notation", ..) => log.fault(span, missing(Expected::Notation)),
            ("guess", ..) => log.fault(span, missing(Expected::GuessSetting)),
            ("skip", ..) => log.fault(span, missing(Expected::Pattern)),
            _ => return false,
        }
        log.highlight(span, Highlight::Directive);
        true
    }

    fn terminals(&mut self, words: &[Mention], log: &mut Log) {
        for (name, span) in words {
            log.highlight(*span, Highlight::Terminal);
            self.tokens.insert(name.clone());
        }
    }

    fn level(&mut self, assoc: Assoc, words: &[Mention], log: &mut Log) {
        self.terminals(words, log);
        self.with_precedence.extend_from_slice(words);
        self.declarations.levels.push(Level {
            assoc,
            names: words.iter().map(|(name, _)| name.clone()).collect(),
        });
    }
}

/// The arguments, which only spaces and quotes separate.
fn mentions(tokens: &[Token], log: &mut Log) -> Vec<Mention> {
    let is_quoted =
        |token: &Token| matches!(token.kind, Kind::Quoted | Kind::Ticked | Kind::OpenQuote);
    let mut mentions = Vec::new();
    let mut follows_quote = false;
    for word in tokens.chunk_by(|a, b| b.is_glued() && !is_quoted(a) && !is_quoted(b)) {
        let is_separator =
            follows_quote && matches!(word, [comma] if comma.is(",") && comma.is_glued());
        follows_quote = is_quoted(&word[0]);
        if word[0].kind == Kind::OpenQuote {
            log.fault(word[0].span, unclosed_quote(&word[0]));
        } else if !is_separator {
            mentions.push((text_of(word), span_of(word)));
        }
    }
    mentions
}

pub fn unclosed_quote(token: &Token) -> FaultKind {
    FaultKind::Unclosed(if token.text.starts_with('"') {
        "\""
    } else {
        "'"
    })
}

/// The text between the slashes, with `\/` as a slash.
fn regex(token: &Token, log: &mut Log) -> String {
    log.highlight(token.span, Highlight::Directive);
    let mut regex = String::new();
    let mut is_escaped = false;
    for c in token.text[1..token.text.len() - 1].chars() {
        if is_escaped && c == '/' {
            regex.pop();
        }
        regex.push(c);
        is_escaped = c == '\\' && !is_escaped;
    }
    log.check_pattern(token.span, &regex);
    regex
}
