//! The native notation: spaced, compact and EBNF rules, as handouts and slides have them.
//!
//! Text becomes lines of tokens (`scan`), those become rules (`stacked`, `extent`, `layout`), and each
//! body becomes pieces (`pieces`). Guesses then look at all bodies together, since an author is consistent:
//! `signs` and `ebnf` for brackets, `split` for words, `empty` for ε. `assemble` makes productions.

mod around;
mod arrowless;
mod arrows;
mod assemble;
mod captions;
mod cup;
mod directives;
mod ebnf;
mod empty;
mod empty_guess;
mod end_marker;
mod endings;
mod extent;
mod heads;
mod layout;
mod lists;
mod marks;
mod openings;
mod patterns;
mod pieces;
mod private;
mod quotes;
mod ranges;
mod remarks;
mod scan;
mod second_grammar;
mod semantic;
mod separators;
mod signs;
mod split;
mod stacked;
mod tokens;

use rustc_hash::FxHashSet;

use super::chars::{fold, fold_word, is_line_end, is_name, is_space};
use super::log::{Log, between};
use super::{FaultKind, Notation, NoteKind};
use crate::budget::{Limit, Stopped};
use crate::grammar::{Draft, Name, Span, Word};
use directives::Directives;
pub use empty_guess::{ENDED_TAILS, OFTEN_ALONE, is_doubtful_alone};
pub use end_marker::END_MARKER;
use layout::Written;
use pieces::{Cutter, Piece, Role};
use signs::Habits;
use split::Splitter;
use tokens::{Kind, Line, Token};

pub fn read(log: &mut Log, forced: Option<Notation>, hint: Option<Notation>) -> Result<(Draft, Notation), Stopped> {
    // The scanner guesses too, before any directive is read.
    let is_literal = forced == Some(Notation::Spaced)
        || log.text.lines().any(|line| line.trim_start().starts_with("%notation spaced"));
    let mut lines = scan::scan(is_literal, log);
    log.budget.go_on()?;
    if !is_literal {
        cup::translate(&mut lines, log);
    }
    let mut directives = directives::take(&mut lines, log);
    let said = forced.or(directives.notation).or(hint.filter(|&hint| hint == Notation::Ebnf));
    let is_spaced = said == Some(Notation::Spaced);
    if said.is_none() {
        semantic::drop_code(&mut lines, log);
        let patterns = patterns::take(&mut lines, log);
        directives.tokens.extend(patterns.iter().map(|pattern| pattern.name.clone()));
        directives.declarations.patterns.extend(patterns);
    }
    let is_stacked = !is_spaced && stacked::join(&mut lines, log);
    if !is_spaced {
        arrowless::drop_counts(&mut lines, log);
    }
    let (mut written, around) = layout::rules(lines, is_spaced, log);
    log.budget.check(Limit::Productions, written.len())?;
    if said.is_none() {
        remarks::drop_described_tokens(&mut written, log);
    }
    let head_of: Vec<Name> = written.iter().map(|rule| rule.head.clone()).collect();
    let heads: FxHashSet<Name> = head_of.iter().cloned().collect();
    keep_symbols(&mut written, &heads, said, log);
    adopt(around, &mut directives, log);

    let habits = Habits::new(&written, log.text);
    let is_ebnf = said.map_or_else(|| signs::is_ebnf(&written, &heads, &habits, log), |said| said == Notation::Ebnf);
    if is_ebnf {
        private::lower_superscripts(&mut written, log);
    }
    let cutter = Cutter {
        heads: &heads,
        is_ebnf,
        is_spaced,
        has_angled_heads: heads.iter().any(|head| head.starts_with('<')),
        has_spaced_heads: habits.is_iso && heads.iter().any(|head| head.contains(' ') && !head.starts_with('<')),
    };
    let mut bodies: Vec<_> = written.iter().map(|rule| cutter.pieces(&rule.body, log)).collect();
    let mut is_compact = said == Some(Notation::Compact);
    if !is_spaced {
        if !is_compact {
            pieces::drop_subscripts(&mut bodies, &head_of, &heads, log);
        }
        ranges::expand(&mut bodies, is_ebnf, log)?;
        if is_ebnf {
            ebnf::mark(&mut bodies, &head_of, &habits, said.is_none(), log);
        }
        remarks::note_descriptions(&bodies, &heads, is_ebnf, log);
        if is_stacked {
            stacked::mark_optional(&mut bodies, &heads, log);
        }
        let splitter = Splitter::new(&heads, &directives.tokens, &bodies, is_compact);
        is_compact |= splitter.split(&mut bodies, !is_compact, log)?;
        let short = bodies.iter().flatten().map(|piece| &piece.name).filter(|name| (2..=3).contains(&name.len()));
        let used: FxHashSet<&Name> = short.chain(head_of.first()).chain(&directives.start).collect();
        for rule in written.iter().filter(|rule| splitter.is_several_symbols(&rule.head, used.contains(&rule.head))) {
            log.fault(rule.head_span, FaultKind::LongHead);
        }
    }
    empty::mark(&mut bodies, &head_of, &heads, &directives, log);
    if said.is_none() {
        separators::leading_bars(&mut bodies, log);
    }
    note_unlisted(&bodies, &heads, directives.listed.as_ref(), log);
    let start = log.forced_start.map(Name::from).or(directives.start.clone()).or(head_of.first().cloned());
    let marker = start.as_ref().and_then(|start| end_marker::take(&mut bodies, &head_of, start));
    let rules = assemble::productions(&written, &bodies, &heads, log)?;
    let mut draft = Draft { start: directives.start, rules, declarations: directives.declarations, ..Draft::default() };
    if let Some((start, marker)) = start.zip(marker) {
        end_marker::close_start(&mut draft, &start, marker, log);
    }
    note_unused(&draft, directives.mentions, log);
    let plain = if is_compact { Notation::Compact } else { Notation::Spaced };
    Ok((draft, if is_ebnf { Notation::Ebnf } else { plain }))
}

/// Takes out of the bodies all that is no symbol and no bar.
fn keep_symbols(rules: &mut [Written], heads: &FxHashSet<Name>, said: Option<Notation>, log: &mut Log) {
    if said != Some(Notation::Spaced) {
        remarks::drop_remarks(rules, heads, log);
        private::unwrap_placeholders(rules, log);
        private::note_other_bars(rules, log);
        private::note_quoted_prose(rules, log);
    }
    if said.is_none() {
        private::refuse_lists(rules, log);
        semantic::drop_action_symbols(rules, heads, log);
        private::drop_terminal_prefix(rules, heads, log);
    }
    endings::drop_trailing_numbers(rules, log);
    endings::drop_terminators(rules, log);
    // These need every rule to be free of its ending.
    if said.is_none() {
        private::drop_symbol_marks(rules, heads, log);
        private::drop_enclosures(rules, log);
        separators::find_bars(rules, heads, log);
        separators::find_spaces(rules, heads, log);
    }
}

/// What the lines around the rules say holds wherever no directive says otherwise.
fn adopt(around: around::Around, directives: &mut Directives, log: &mut Log) {
    if let (None, Some((name, span))) = (&directives.start, around.start) {
        log.note(span, NoteKind::Start(name.clone()));
        log.start_span = Some(span);
        directives.start = Some(name);
    }
    if let Some(terminals) = around.terminals {
        directives.tokens.extend(terminals.iter().cloned());
        directives.listed = Some(terminals.into_iter().collect());
    }
}

/// Warns of the first word that neither has a rule nor stands in a lab layout's list of terminals.
fn note_unlisted(bodies: &[Vec<Piece>], heads: &FxHashSet<Name>, listed: Option<&FxHashSet<Name>>, log: &mut Log) {
    let Some(listed) = listed.filter(|listed| listed.len() > 1) else { return };
    let is_word = |piece: &&Piece| piece.role == Role::Bare && piece.name.starts_with(is_name);
    let mut words = bodies.iter().flatten().filter(is_word);
    if let Some(word) = words.find(|word| !heads.contains(&word.name) && !listed.contains(&word.name)) {
        log.note(word.span, NoteKind::Unlisted(word.name.clone()));
    }
}

fn note_unused(draft: &Draft, mentions: Vec<(Name, Span)>, log: &mut Log) {
    if mentions.is_empty() {
        return;
    }
    let words = draft.rules.iter().flat_map(|rule| &rule.body).filter(|word| matches!(word, Word::Terminal(_)));
    let used: FxHashSet<&Name> = words.map(Word::name).chain(draft.rules.iter().flat_map(|rule| &rule.prec)).collect();
    for (name, span) in mentions.into_iter().filter(|(name, _)| !used.contains(name)) {
        log.note(span, NoteKind::UnusedName(name));
    }
}

fn span_of(tokens: &[Token]) -> Span {
    between(tokens[0].span, tokens[tokens.len() - 1].span)
}

/// Whether a blank line, or a comment on a line of its own, stands above a line that is not the first.
fn follows_blank_line(lines: &[Line], index: usize, source: &str) -> bool {
    let gap = span_of(&lines[index - 1].tokens).end()..lines[index].tokens[0].span.start();
    source.get(gap).is_some_and(|gap| gap.matches('\n').nth(1).is_some())
}

/// The name that these tokens spell together.
fn name_of(tokens: &[Token], log: &mut Log) -> Name {
    let name = match tokens {
        [only] => only.text(log.text),
        _ => fold_word(log.at(span_of(tokens))),
    };
    log.name(&name)
}

fn open_quote(token: &Token, log: &mut Log) {
    debug_assert_eq!(token.kind, Kind::OpenQuote);
    let is_double = log.at(token.span).starts_with(|c| fold(c) == '"');
    log.fault(token.span, FaultKind::Unclosed(if is_double { "\"" } else { "'" }));
}

/// Whether a terminal reads as itself without quotes, between spaces.
pub fn is_plain_word(name: &str) -> bool {
    let stem = name.trim_end_matches('\'');
    let is_odd = |c: char| is_space(c) || is_line_end(c) || c.is_control() || matches!(c, '"' | '\'' | '`' | '|');
    let has_part = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    name == "||"
        || !stem.is_empty()
            && (stem == name || stem.ends_with(is_name))
            && fold_word(name) == name
            && !stem.contains(is_odd)
            && !has_part(&["//", "/*", "(*", "$$", "\\mid"])
            && !arrows::has_arrow(name)
            && !(name.starts_with(['%', '\\']) && name.len() > 1)
            && !(name.starts_with('*') && name.ends_with('*') && name.contains(is_name))
            && !empty::is_empty_spelling(name)
}

/// Whether a nonterminal reads as itself without ticks, on either side of an arrow.
pub fn is_plain_head(name: &str) -> bool {
    let stem = name.trim_end_matches('\'');
    let is_inner = |c: char| is_name(c) || matches!(c, '-' | '\'' | '.');
    let is_word = |word: &str| word.starts_with(is_name) && word.ends_with(is_name) && word.chars().all(is_inner);
    let is_well_formed = match stem.strip_prefix('<').and_then(|rest| rest.strip_suffix('>')) {
        Some(inner) => inner.split(' ').all(|word| is_word(word.trim_end_matches('\''))),
        None => is_word(stem) && !stem.starts_with(char::is_numeric) && !stem.contains(".."),
    };
    is_well_formed && fold_word(name) == name && !["-'", ".'", "'-", "'."].iter().any(|pair| name.contains(pair))
}
