//! Compiling and matching the regular expressions of `%token` and `%skip`.

use regex_automata::meta::Regex;
use regex_automata::{Anchored, MatchKind};
use regex_syntax::hir::{Hir, HirKind};

/// A `%token` or `%skip` pattern that cannot be compiled, or only to something very large.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the pattern /{regex}/ cannot be compiled")]
#[non_exhaustive]
pub struct BadPattern {
    /// The pattern.
    pub regex: String,
}

pub(super) fn syntax(regex: &str) -> Result<Hir, BadPattern> {
    regex_syntax::parse(regex).map_err(|_| BadPattern { regex: regex.to_owned() })
}

/// A pattern matches as much as it can, as in lex, unless it asks for less with `*?`.
pub(super) fn compile(regex: &str, hir: &Hir) -> Result<Regex, BadPattern> {
    let (mut pending, mut kind) = (vec![hir], MatchKind::All);
    while let Some(part) = pending.pop() {
        if matches!(part.kind(), HirKind::Repetition(repeat) if !repeat.greedy) {
            kind = MatchKind::LeftmostFirst;
        }
        pending.extend(part.kind().subs());
    }
    let config = Regex::config().match_kind(kind).auto_prefilter(false).onepass(false).backtrack(false);
    Regex::builder().configure(config).build_from_hir(hir).map_err(|_| BadPattern { regex: regex.to_owned() })
}

pub(super) fn length_at(regex: &Regex, text: &str, at: usize) -> usize {
    let search = regex_automata::Input::new(text).range(at..).anchored(Anchored::Yes);
    regex.search_half(&search).map_or(0, |end| end.offset() - at)
}
