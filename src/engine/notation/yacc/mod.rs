//! yacc and Bison files, as the Bison manual describes them under "Bison Grammar Files".

mod code;
mod declarations;
mod directives;
mod rules;

use rustc_hash::{FxHashMap, FxHashSet};

use super::action::Actions;
use super::chars::line_length;
use super::cursor::{Cursor, is_identifier};
use super::end_token::drop_end_token;
use super::findings::{FaultKind, NoteKind};
use super::log::Log;
use super::reading::Highlight;
use crate::budget::Stopped;
use crate::grammar::{
    Assoc, DefaultPrecedence, Draft, END_MARKER, Formula, Level, Name, Pattern, Rule, Span, Word,
};

/// The three ways to write a symbol. To Bison, `a`, `'a'` and `"a"` are three symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Spelling {
    Identifier(Name),
    Character(Name),
    String(Name),
}

type Mention = (Spelling, Span);

struct Alternative {
    head: Name,
    body: Vec<Mention>,
    prec: Option<Mention>,
    formula: Option<Formula>,
    span: Span,
}

/// What a file says, before its symbols have names: a declaration may follow a use.
#[derive(Default)]
struct File {
    tokens: FxHashSet<Name>,
    /// Each token with the string that stands for it.
    aliases: Vec<(Spelling, Name)>,
    end_token: Option<Name>,
    levels: Vec<(Assoc, Vec<Mention>)>,
    default_precedence: DefaultPrecedence,
    start: Option<Name>,
    heads: Vec<(Name, Span)>,
    alternatives: Vec<Alternative>,
}

struct Reader<'l, 'a> {
    cursor: Cursor<'l, 'a>,
    file: File,
    actions: Actions,
    mid_rules: usize,
}

pub fn read(log: &mut Log) -> Result<Draft, Stopped> {
    let has_sections = log.text.contains("%%");
    let mut reader = Reader {
        cursor: Cursor::new(log),
        file: File::default(),
        actions: Actions::default(),
        mid_rules: 0,
    };
    if has_sections {
        reader.declarations();
    }
    reader.rules()?;
    let Reader { file, actions, .. } = reader;
    actions.finish(log);
    Ok(file.into_draft(log))
}

fn is_in_name(c: char) -> bool {
    is_identifier(c) || matches!(c, '.' | '-')
}

impl<'a> Reader<'_, 'a> {
    /// The identifier that stands here, or nothing.
    fn identifier(&self) -> &'a str {
        let begins = self
            .cursor
            .peek()
            .is_some_and(|c| is_in_name(c) && !c.is_ascii_digit() && c != '-');
        if begins {
            self.cursor.word(is_in_name)
        } else {
            ""
        }
    }

    /// Takes the symbol that stands here, if one does.
    fn symbol(&mut self) -> Option<Mention> {
        let (spelling, text, span): (fn(Name) -> Spelling, _, _) = match self.cursor.peek()? {
            quote @ ('\'' | '"') => {
                let (text, span) = self.cursor.literal().unwrap_or_default();
                (
                    if quote == '"' {
                        Spelling::String
                    } else {
                        Spelling::Character
                    },
                    self.cursor.log.name(&text),
                    span,
                )
            }
            _ => {
                let name = Some(self.identifier()).filter(|name| !name.is_empty())?;
                // Bison has two names for the token that recovery shifts.
                (
                    Spelling::Identifier,
                    self.cursor
                        .log
                        .name(if name == "YYerror" { "error" } else { name }),
                    self.cursor.advance(name.len()),
                )
            }
        };
        Some((spelling(text), span))
    }

    /// Takes the C in braces that stands here.
    fn code(&mut self) -> Option<Span> {
        self.cursor
            .up_to_partner(code::braced_length(self.cursor.rest()), "}")
    }

    /// Skips a `#line 7 "file"` that a preprocessor left, and tells whether one stood here.
    fn skip_line_mark(&mut self) -> bool {
        let is_mark = self.cursor.rest().starts_with("#line ");
        if is_mark {
            let span = self.cursor.advance(line_length(self.cursor.rest()));
            self.cursor.log.highlight(span, Highlight::Comment);
        }
        is_mark
    }

    /// Takes a `<type>`, which in C++ may hold further ones and `->`.
    fn tag(&mut self) {
        let rest = self.cursor.rest();
        let mut depth = 0;
        let ends = |&(at, c): &(usize, char)| {
            depth += i32::from(c == '<') - i32::from(c == '>' && !rest[..at].ends_with('-'));
            depth == 0 || c == '\n'
        };
        let (at, last) = rest
            .char_indices()
            .find(ends)
            .unwrap_or((rest.len() - 1, '\n'));
        if last == '\n' {
            self.cursor
                .log
                .fault(self.cursor.here(), FaultKind::Unclosed(">"));
        }
        self.cursor.advance(at + 1);
    }
}

/// Gives each spelling its terminal.
struct Terminals {
    by_spelling: FxHashMap<Spelling, Name>,
    taken: FxHashSet<Name>,
    patterns: Vec<Pattern>,
}

impl Terminals {
    fn name(&mut self, spelling: &Spelling) -> Name {
        let (text, quote) = match spelling {
            Spelling::Identifier(name) => return name.clone(),
            _ if let Some(name) = self.by_spelling.get(spelling) => return name.clone(),
            Spelling::Character(text) => (text, '\''),
            Spelling::String(text) => (text, '"'),
        };
        let mut name = text.clone();
        while !self.taken.insert(name.clone()) {
            name = format!("{quote}{name}{quote}").into();
        }
        if name != *text {
            self.patterns.push(Pattern {
                name: name.clone(),
                regex: regex_syntax::escape(text),
            });
        }
        self.by_spelling.insert(spelling.clone(), name.clone());
        name
    }
}

/// Whether an alias only describes its token, as in `%token NUM "number"`.
fn is_description(alias: &str) -> bool {
    ["", "id", "ident", "identifier", "num", "number", "integer"].contains(&&*alias.to_lowercase())
        || alias.contains(char::is_whitespace)
}

impl File {
    fn into_draft(mut self, log: &mut Log) -> Draft {
        let heads: FxHashSet<Name> = self.heads.iter().map(|(name, _)| name.clone()).collect();
        for (name, span) in self
            .heads
            .iter()
            .filter(|(name, _)| self.tokens.contains(name))
        {
            log.fault(*span, FaultKind::TerminalHead(name.clone()));
        }
        self.tokens
            .extend(["error", "YYEOF", "YYUNDEF"].map(Name::from));
        for (spelling, span) in self
            .alternatives
            .iter()
            .flat_map(|alternative| &alternative.body)
        {
            if let Spelling::Identifier(name) = spelling
                && !heads.contains(name)
                && self.tokens.insert(name.clone())
            {
                log.note(*span, NoteKind::LooksLikeNonterminal(name.clone()));
            }
        }
        let mut terminals = Terminals {
            by_spelling: FxHashMap::default(),
            taken: self.tokens,
            patterns: Vec::new(),
        };
        let mut aliases = Vec::new();
        for (token, alias) in self.aliases {
            let name = terminals.name(&token);
            terminals
                .by_spelling
                .insert(Spelling::String(alias.clone()), name.clone());
            // A character is its own text, so its alias only describes it.
            aliases.extend(matches!(token, Spelling::Identifier(_)).then_some((name, alias)));
        }
        let end_token = self.end_token.unwrap_or_else(|| "YYEOF".into());
        let mut draft = Draft {
            start: self
                .start
                .or(self.heads.first().map(|(name, _)| name.clone())),
            ..Draft::default()
        };

        draft.declarations.default_precedence = self.default_precedence;
        let mut with_precedence = FxHashSet::default();
        for (assoc, mentions) in self.levels {
            let mut names = Vec::new();
            for (spelling, span) in mentions {
                let name = terminals.name(&spelling);
                if !with_precedence.insert(name.clone()) {
                    log.fault(span, FaultKind::SecondPrecedence(name.clone()));
                }
                names.push(name);
            }
            if names.contains(&end_token) {
                names.push(END_MARKER.into());
            }
            draft.declarations.levels.push(Level { assoc, names });
        }
        for Alternative {
            head,
            body,
            prec,
            formula,
            span,
        } in self.alternatives
        {
            let word = |(spelling, span): Mention| {
                let word = match spelling {
                    Spelling::Identifier(name) if heads.contains(&name) => Word::Nonterminal(name),
                    _ => Word::Terminal(terminals.name(&spelling)),
                };
                log.highlight_word(span, &word);
                word
            };
            let body: Vec<Word> = body.into_iter().map(word).collect();
            let prec = prec.map(|(spelling, _)| terminals.name(&spelling));
            draft.rules.push(Rule {
                head,
                body,
                prec,
                formula,
                span: Some(span),
            });
        }
        drop_end_token(&mut draft.rules, &end_token, log);

        let aliases = aliases
            .into_iter()
            .filter(|(name, alias)| name != alias && !is_description(alias));
        let mut patterns: Vec<Pattern> = aliases
            .map(|(name, alias)| Pattern {
                name,
                regex: regex_syntax::escape(&alias),
            })
            .collect();
        patterns.append(&mut terminals.patterns);
        if !patterns.is_empty() {
            let used: FxHashSet<&Name> = draft
                .rules
                .iter()
                .flat_map(|rule| &rule.body)
                .map(Word::name)
                .collect();
            patterns.retain(|pattern| used.contains(&pattern.name));
        }
        draft.declarations.patterns = patterns;
        self.heads
            .into_iter()
            .for_each(|(_, span)| log.highlight(span, Highlight::Nonterminal));
        draft
    }
}
