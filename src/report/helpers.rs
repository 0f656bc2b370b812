//! What the helper nonterminals of EBNF stand for. `block_opt2` says nothing, and `[ variables ]`
//! says it all.

use parsewalk::grammar::{Name, Rule, Word};
use parsewalk::notation::Lowering;
use rustc_hash::{FxHashMap, FxHashSet};

use super::layout::clip;
use super::text::{Mark, Role, Text, text};

/// Brackets within brackets are written out so far.
const DEEPEST: usize = 3;
const WIDEST: usize = 60;

#[derive(Clone, Default)]
pub struct Helpers(FxHashMap<Name, Vec<Rule>>);

impl Helpers {
    pub fn new(lowerings: &[Lowering]) -> Self {
        let mut helpers: FxHashMap<Name, Vec<Rule>> = FxHashMap::default();
        for lowering in lowerings {
            for rule in lowering
                .rules
                .iter()
                .filter(|rule| rule.head != lowering.rules[0].head)
            {
                helpers
                    .entry(rule.head.clone())
                    .or_default()
                    .push(rule.clone());
            }
        }
        Self(helpers)
    }

    /// Those for which `still_holds`, given the name and whether it derived ε.
    pub fn kept(&self, still_holds: impl Fn(&str, bool) -> bool) -> Self {
        let is_kept = |(name, rules): &(&Name, &Vec<Rule>)| {
            still_holds(name, rules.iter().any(|it| it.body.is_empty()))
        };
        Self(
            self.0
                .iter()
                .filter(is_kept)
                .map(|(name, rules)| (name.clone(), rules.clone()))
                .collect(),
        )
    }

    /// `{ , ident }`, if the name is a helper's.
    pub fn meaning(&self, name: &str) -> Option<Text> {
        self.written(name, DEEPEST).map(|text| clip(&text, WIDEST))
    }

    /// `block_opt2 = [ variables ]` for each helper that the texts name, in that order.
    pub fn legend<'t>(&self, texts: impl IntoIterator<Item = &'t Text>) -> Vec<Text> {
        let (mut named, mut seen) = (Vec::<&str>::new(), FxHashSet::default());
        for piece in texts
            .into_iter()
            .flat_map(Text::pieces)
            .filter(|piece| piece.role == Role::Nonterminal)
        {
            named.extend(
                (self.0.contains_key(&*piece.text) && seen.insert(&*piece.text))
                    .then_some(&*piece.text),
            );
        }
        let entry = |name: &str| Some(text!("{} = {}", &Name::from(name), self.meaning(name)?));
        named.into_iter().filter_map(entry).collect()
    }

    /// The meaning as a quiet remark beside the name.
    pub fn remark(&self, name: &str) -> Option<Text> {
        self.meaning(name)
            .map(|meaning| text!("= {}", meaning).marked(Mark::Faint))
    }

    fn written(&self, name: &str, depth: usize) -> Option<Text> {
        let rules = self.0.get(name).filter(|_| depth > 0)?;
        let is_itself = |word: &Word| matches!(word, Word::Nonterminal(own) if &**own == name);
        let word = |word: &Word| match word {
            Word::Nonterminal(inner) => self
                .written(inner, depth - 1)
                .unwrap_or_else(|| word.into()),
            Word::Terminal(sign) if matches!(&**sign, "(" | ")" | "[" | "]" | "{" | "}") => {
                Text::new(format!("\"{sign}\""), Role::Terminal)
            }
            Word::Terminal(_) => word.into(),
        };
        let body = |rule: &Rule| {
            Text::join(
                rule.body
                    .iter()
                    .filter(|it| !is_itself(it))
                    .take(12)
                    .map(word),
                " ",
            )
        };
        let choices = Text::join(
            rules
                .iter()
                .filter(|rule| !rule.body.is_empty())
                .take(12)
                .map(body),
            " | ",
        );
        Some(match rules.iter().any(|rule| rule.body.is_empty()) {
            _ if rules
                .iter()
                .any(|rule| rule.body.last().is_some_and(is_itself)) =>
            {
                text!("{ {} }", choices)
            }
            true => text!("[ {} ]", choices),
            false => text!("( {} )", choices),
        })
    }
}

#[cfg(test)]
mod tests {
    use parsewalk::notation::read;

    use super::*;

    #[test]
    fn a_helper_means_the_ebnf_that_it_came_from() {
        let text =
            "%notation ebnf\nlist = \"(\" [ item { \",\" item } ] ( \")\" | \"]\" )\nitem = \"x\"";
        let helpers = Helpers::new(
            &read(text, &Default::default(), &Default::default())
                .unwrap()
                .lowerings,
        );
        let meanings = ["list_opt", "list_rep", "list_group", "list"]
            .map(|name| Some(helpers.meaning(name)?.to_string()));
        let expected = [
            Some("[ item { , item } ]"),
            Some("{ , item }"),
            Some("( \")\" | \"]\" )"),
            None,
        ];
        assert_eq!(meanings.each_ref().map(Option::as_deref), expected);
    }
}
