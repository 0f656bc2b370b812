//! Whether a text is EBNF. Each bracket and postfix sign is evidence by itself, and the strongest
//! decides.

use super::brackets::{AuthorStyle, Shape};
use super::proposal::{Confidence, Edit, Guesser, Proposal, Proposer, Rules, Scope};
use super::spacing::is_letter;
use crate::notation::guess::GuessName;
use crate::notation::reading::Notation;
use crate::notation::strict::rules::WrittenRule;
use crate::notation::strict::symbols::{Pair, SymbolReader, ends_alternative, pairs};
use crate::notation::strict::tokens::{Kind, Token};

pub const EBNF: Guesser = Guesser {
    name: GuessName::Ebnf,
    example: "list -> n { , n }",
    scope: Scope::Undeclared,
    propose: Proposer::Rules(ebnf),
};

/// Tells how strongly one bracket or sign suggests EBNF.
struct Scorer<'a> {
    context: &'a Rules<'a>,
    style: AuthorStyle,
    quotes_signs: bool,
    /// An author who writes ε is unlikely to use `[ x ]` for an option.
    spells_empty: bool,
}

fn ebnf(context: &Rules) -> Vec<Proposal> {
    if !context.tokens().any(|token| token.is_one_of("([{?*+,")) {
        return Vec::new();
    }
    // The rules as EBNF would read them.
    let (reader, mut faults) = (
        SymbolReader::new(context.source, context.heads, context.declared),
        Vec::new(),
    );
    let as_ebnf = |rule: &WrittenRule| WrittenRule {
        body: reader.read(&rule.body, Notation::Ebnf, &mut faults),
        ..rule.clone()
    };
    let rules: Vec<WrittenRule> = context.rules.iter().map(as_ebnf).collect();
    let style = AuthorStyle::of(&rules);
    let spells_empty = rules
        .iter()
        .flat_map(|rule| &rule.body)
        .any(|token| token.kind == Kind::Empty);
    let scorer = Scorer {
        context,
        quotes_signs: style.quotes_signs(),
        style,
        spells_empty,
    };

    let mut strongest: Option<(Confidence, &Token)> = None;
    for rule in &rules {
        // The brackets of a range are no evidence.
        let written = pairs(&rule.body)
            .into_iter()
            .filter(|pair| pair.open.span != pair.close.span);
        let of_pairs = written.filter_map(|pair| Some((scorer.pair(&pair, rule)?, pair.open)));
        let of_signs =
            (1..rule.body.len()).filter_map(|at| Some((scorer.postfix(rule, at)?, &rule.body[at])));
        // ISO's `'x', y`
        let is_iso = |three: &&[Token]| {
            three[0].kind == Kind::Quoted
                && three[1].is(",")
                && three[1].is_glued()
                && rule.arrow.is("=")
        };
        let of_commas = rule
            .body
            .windows(3)
            .filter(is_iso)
            .map(|three| (Confidence::Likely, &three[1]));
        for evidence in of_pairs.chain(of_signs).chain(of_commas) {
            strongest = strongest
                .filter(|(best, _)| *best >= evidence.0)
                .or(Some(evidence));
        }
    }
    // With brackets that do not match, EBNF gives a fault, so we choose it only if we are sure.
    let is_usable = |&(confidence, _): &(Confidence, &Token)| {
        faults.is_empty() || confidence == Confidence::Routine
    };
    let propose = |(confidence, sign)| Proposal {
        accept_by: Some("%notation ebnf".into()).filter(|_| confidence == Confidence::Unlikely),
        ..Proposal::about(sign, confidence, vec![Edit::ReadAsEbnf])
    };
    strongest
        .filter(is_usable)
        .map(propose)
        .into_iter()
        .collect()
}

impl Scorer<'_> {
    fn pair(&self, pair: &Pair, rule: &WrittenRule) -> Option<Confidence> {
        let only_groups = &*pair.open.text == "(" && !pair.has_bar && pair.postfix().is_none();
        let is_quoted_elsewhere = self.style.quotes(&pair.open.text);
        match self.style.shape(pair, &rule.head, self.context) {
            _ if only_groups => None,
            _ if is_quoted_elsewhere || self.quotes_signs && pair.has_quoted => {
                Some(Confidence::Routine)
            }
            Shape::List => Some(Confidence::Routine),
            _ if self.quotes_signs => Some(Confidence::Likely),
            Shape::LikelyEbnf => Some(Confidence::Likely),
            Shape::Either if self.style.quotes_anything() => Some(Confidence::Likely),
            Shape::Either if self.spells_empty => None,
            Shape::Either => {
                let is_first = pair.before.is_empty();
                let is_among_alternatives = pair.is_whole_alternative()
                    && (!is_first || rule.body.iter().any(Token::is_bar));
                let is_plain_bnf = self.style.uses_recursion() || is_among_alternatives;
                let has_sign_of_ebnf = rule.head.kind == Kind::Angled || pair.postfix().is_some();
                Some(if has_sign_of_ebnf && !is_plain_bnf {
                    Confidence::Likely
                } else {
                    Confidence::Unlikely
                })
            }
            Shape::Terminals => None,
        }
    }

    /// `x*` counts where the sign touches its operand and nothing after it. `R*` is usual in
    /// grammars of letters.
    fn postfix(&self, rule: &WrittenRule, at: usize) -> Option<Confidence> {
        let (operand, sign, next) = (&rule.body[at - 1], &rule.body[at], rule.body.get(at + 1));
        let is_postfix_spaced = sign.is_glued()
            && (ends_alternative(next) || next.is_some_and(|next| !next.is_glued()));
        if !matches!(sign.kind, Kind::Postfix(_)) || !is_postfix_spaced {
            return None;
        }
        match operand.kind {
            Kind::Quoted => Some(Confidence::Routine),
            Kind::Close(_) if rule.body[at - 2].span == operand.span => Some(Confidence::Routine),
            Kind::Close(_) | Kind::Sign => None,
            _ if self.quotes_signs => Some(Confidence::Routine),
            _ if self.style.quotes_anything() => Some(Confidence::Likely),
            _ if is_letter(&operand.text) || is_letter(&rule.head.text) => None,
            _ if self.context.is_nonterminal(operand) && operand.text != rule.head.text => {
                Some(Confidence::Likely)
            }
            _ => Some(Confidence::Unlikely),
        }
    }
}
