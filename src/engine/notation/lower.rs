//! *Lowering*: turning EBNF into plain rules. Each bracket or operator gets a helper nonterminal.
//!
//! ```text
//! A -> x [ y ]        A -> x A_opt       A_opt -> y | ε
//! A -> x { y }        A -> x A_rep       A_rep -> y A_rep | ε
//! A -> x y+           A -> x y A_rep
//! A -> x ( y | z )    A -> x A_group     A_group -> y | z
//! ```
//!
//! Repetition recurses on the right, so an LL(1) grammar stays LL(1). This is the "right-recursive
//! interpretation" of Grune and Jacobs, "Parsing Techniques" (2008), section 2.3.2.

use rustc_hash::{FxHashMap, FxHashSet};

use super::log::{Log, between};
use super::reading::Lowering;
use super::sequence::{Code, Sequence};
use crate::budget::{Budget, Limit, Stopped};
use crate::grammar::{Name, Rule, Span, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Repeat {
    Once,
    Optional,
    Many,
    AtLeastOnce,
}

impl Repeat {
    pub fn of_sign(sign: char) -> Option<Self> {
        match sign {
            '?' => Some(Repeat::Optional),
            '*' => Some(Repeat::Many),
            '+' => Some(Repeat::AtLeastOnce),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Part {
    Word(Word),
    Bar,
    Open,
    Close(Repeat),
    /// A postfix operator.
    Repeat(Repeat),
    /// An action. It has no effect on which rules are made.
    Code(Code),
}

impl Part {
    pub fn into_word(self) -> Option<Word> {
        if let Part::Word(word) = self {
            Some(word)
        } else {
            None
        }
    }
}

/// Whether the head has other alternatives. `A -> { x }` can become `A -> x A | ε` only if it has
/// none, since the loop would let them in after each x.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Siblings {
    None,
    Some,
}

type Choices = Vec<Sequence>;

/// The head that a helper serves, and what the helper derives.
type HelperKey = (Name, Repeat, Vec<Vec<Word>>);

/// A plain rule, and its body with the actions in it.
pub type CodedRule = (Rule, Sequence);

/// A symbol or a group, which an operator may yet follow.
struct Operand {
    choices: Choices,
    repeat: Repeat,
    span: Span,
    /// The actions that follow it.
    after: Sequence,
}

/// What has been read of one pair of brackets, or of the whole alternative.
#[derive(Default)]
struct Group {
    choices: Choices,
    sequence: Sequence,
    operand: Option<Operand>,
    open: Span,
}

pub struct Lowerer<'a> {
    budget: &'a Budget,
    used_names: FxHashSet<Name>,
    name_counts: FxHashMap<String, usize>,
    /// A head's helpers by what they derive, since two that are alike would conflict in LR.
    helpers_by_key: FxHashMap<HelperKey, (Name, Choices)>,
    helpers: Vec<CodedRule>,
    /// The heads whose actions did not fit into plain rules, as where two groups differ in their
    /// actions alone.
    pub with_lost_code: FxHashSet<Name>,
    /// Counts toward [`Limit::Growth`].
    symbols_written: usize,
}

impl<'a> Lowerer<'a> {
    /// `used_names` has every name of the grammar.
    pub fn new(used_names: FxHashSet<Name>, budget: &'a Budget) -> Self {
        Self {
            budget,
            used_names,
            name_counts: FxHashMap::default(),
            helpers_by_key: FxHashMap::default(),
            helpers: Vec::new(),
            with_lost_code: FxHashSet::default(),
            symbols_written: 0,
        }
    }

    /// The rules that were made since the last call, in the order of their brackets.
    pub fn take_helpers(&mut self) -> Vec<CodedRule> {
        self.helpers.sort_by_key(|(rule, _)| {
            rule.span
                .map(|span| (span.start(), std::cmp::Reverse(span.end())))
        });
        std::mem::take(&mut self.helpers)
    }

    /// The rules for a whole production at `span`, then those of its helpers. `productions` is
    /// how many productions the head has in the file.
    pub fn production(
        &mut self,
        (head, span): (&Name, Span),
        productions: usize,
        parts: &[(Part, Span)],
        log: &mut Log,
    ) -> Result<Vec<CodedRule>, Stopped> {
        let mut rules = Vec::new();
        for alternative in alternatives(parts) {
            let mut written = alternative
                .iter()
                .filter(|(part, _)| !matches!(part, Part::Code(_)))
                .map(|&(_, at)| at);
            let span = written.next().map_or(span, |first| {
                between(first, written.next_back().unwrap_or(first))
            });
            let is_only = alternative.len() == parts.len() && productions == 1;
            let bodies = self.lower(
                head,
                alternative,
                if is_only {
                    Siblings::None
                } else {
                    Siblings::Some
                },
            )?;
            rules.extend(bodies.into_iter().map(|body| coded_rule(head, body, span)));
            self.budget.check(Limit::Productions, rules.len())?;
        }
        rules.extend(self.take_helpers());
        if parts
            .iter()
            .any(|(part, _)| matches!(part, Part::Open | Part::Repeat(_)))
        {
            log.lowerings.push(Lowering {
                span,
                rules: rules.iter().map(|(rule, _)| rule.clone()).collect(),
            });
        }
        Ok(rules)
    }

    /// The bodies for one alternative, whose brackets are balanced.
    pub fn lower(
        &mut self,
        head: &Name,
        parts: &[(Part, Span)],
        siblings: Siblings,
    ) -> Result<Choices, Stopped> {
        let group = self.lower_inner_groups(head, parts)?;
        self.lower_outermost(head, group, siblings)
    }

    /// Reads from left to right, with a stack of the open brackets. The last operand is left as it
    /// is.
    fn lower_inner_groups(
        &mut self,
        head: &Name,
        parts: &[(Part, Span)],
    ) -> Result<Group, Stopped> {
        let mut outer: Vec<Group> = Vec::new();
        let mut group = Group::default();
        for (part, span) in parts {
            if !matches!(part, Part::Repeat(_) | Part::Code(_)) {
                self.flush_operand(head, &mut group)?;
            }
            match part {
                Part::Word(word) => {
                    let choices = vec![Sequence::of(word.clone())];
                    group.operand = Some(Operand {
                        choices,
                        repeat: Repeat::Once,
                        span: *span,
                        after: Sequence::default(),
                    });
                }
                Part::Code(code) => {
                    group
                        .operand
                        .as_mut()
                        .map_or(&mut group.sequence, |it| &mut it.after)
                        .push_code(code.clone());
                }
                Part::Bar => group.choices.push(std::mem::take(&mut group.sequence)),
                Part::Open => {
                    outer.push(std::mem::replace(
                        &mut group,
                        Group {
                            open: *span,
                            ..Group::default()
                        },
                    ));
                    self.budget.check(Limit::Nesting, outer.len())?;
                }
                Part::Close(repeat) => {
                    let Group {
                        mut choices,
                        sequence,
                        open,
                        ..
                    } = std::mem::replace(&mut group, outer.pop().unwrap_or_default());
                    choices.push(sequence);
                    group.operand = Some(Operand {
                        choices,
                        repeat: *repeat,
                        span: between(open, *span),
                        after: Sequence::default(),
                    });
                }
                Part::Repeat(repeat) => {
                    let Some(operand) = &mut group.operand else {
                        continue;
                    };
                    operand.span = between(operand.span, *span);
                    let after = std::mem::take(&mut operand.after);
                    operand
                        .choices
                        .iter_mut()
                        .for_each(|choice| choice.append(&after));
                    operand.repeat = match (operand.repeat, *repeat) {
                        // `{ x }+` is how some write one or more.
                        (Repeat::Once, new) | (Repeat::Many, new @ Repeat::AtLeastOnce) => new,
                        (old, new) if old == new => new,
                        _ => Repeat::Many,
                    };
                }
            }
        }
        Ok(group)
    }

    /// An alternative that is only one group needs no helper: `A -> [ x ]` is `A -> x | ε`.
    fn lower_outermost(
        &mut self,
        head: &Name,
        mut group: Group,
        siblings: Siblings,
    ) -> Result<Choices, Stopped> {
        let is_one_group = group.sequence.is_empty();
        let fits = |operand: &mut Operand| match operand.repeat {
            Repeat::Once | Repeat::Optional => is_one_group,
            Repeat::Many => is_one_group && siblings == Siblings::None,
            Repeat::AtLeastOnce => false,
        };
        let Some(Operand {
            choices,
            repeat,
            after,
            ..
        }) = group.operand.take_if(fits)
        else {
            self.flush_operand(head, &mut group)?;
            return Ok(vec![group.sequence]);
        };
        // An action before a loop would run again in each turn.
        if repeat == Repeat::Many && !group.sequence.code.is_empty() {
            self.with_lost_code.insert(head.clone());
        }
        let mut whole = Vec::new();
        for body in bodies(head, repeat, choices) {
            let mut sequence = group.sequence.clone();
            sequence.append(&body);
            // An action after a loop runs when the loop ends, which is in its empty body.
            if repeat != Repeat::Many || body.is_empty() {
                sequence.append(&after);
            }
            self.symbols_written += sequence.code.len();
            self.budget.check(Limit::Growth, self.symbols_written)?;
            whole.push(sequence);
        }
        Ok(whole)
    }

    /// No operator can follow the operand any more, so it joins the sequence, as a helper if need
    /// be.
    fn flush_operand(&mut self, head: &Name, group: &mut Group) -> Result<(), Stopped> {
        let Some(Operand {
            mut choices,
            mut repeat,
            span,
            after,
        }) = group.operand.take()
        else {
            return Ok(());
        };
        if choices.iter().all(Sequence::is_empty) {
            choices.truncate(1);
            repeat = Repeat::Once;
        }
        if matches!(repeat, Repeat::Once | Repeat::AtLeastOnce) {
            if choices.len() > 1 {
                choices = vec![self.helper(head, Repeat::Once, choices, span)];
            }
            group.sequence.append(&choices[0]);
            self.symbols_written +=
                (choices[0].words.len() + choices[0].code.len()).saturating_sub(1);
        }
        match repeat {
            Repeat::Once => {}
            Repeat::Optional => group
                .sequence
                .append(&self.helper(head, repeat, choices, span)),
            _ => group
                .sequence
                .append(&self.helper(head, Repeat::Many, choices, span)),
        }
        group.sequence.append(&after);
        self.budget.check(Limit::Productions, self.helpers.len())?;
        self.budget.check(Limit::Growth, self.symbols_written)
    }

    fn helper(&mut self, head: &Name, repeat: Repeat, choices: Choices, span: Span) -> Sequence {
        let key = (
            head.clone(),
            repeat,
            choices.iter().map(|choice| choice.words.clone()).collect(),
        );
        if let Some((name, first_choices)) = self.helpers_by_key.get(&key) {
            if *first_choices != choices {
                self.with_lost_code.insert(name.clone());
            }
            return Sequence::of(Word::Nonterminal(name.clone()));
        }
        let name = self.fresh_name(head, repeat);
        self.helpers.extend(
            bodies(&name, repeat, choices.clone())
                .into_iter()
                .map(|body| coded_rule(&name, body, span)),
        );
        self.helpers_by_key.insert(key, (name.clone(), choices));
        Sequence::of(Word::Nonterminal(name))
    }

    /// `list_opt`, `list_rep`, `list_rep2`, `<list_group>`.
    fn fresh_name(&mut self, head: &str, repeat: Repeat) -> Name {
        let inner = head
            .strip_prefix('<')
            .and_then(|rest| rest.strip_suffix('>'));
        let (open, close) = if inner.is_some() {
            ("<", ">")
        } else {
            ("", "")
        };
        let stem = inner.unwrap_or(head);
        let kind = match repeat {
            Repeat::Once => "group",
            Repeat::Optional => "opt",
            _ => "rep",
        };
        let stem = format!("{open}{}_{kind}", &stem[..stem.floor_char_boundary(60)]);
        let count = self.name_counts.entry(stem.clone()).or_default();
        loop {
            *count += 1;
            let name = Name::from(if *count == 1 {
                format!("{stem}{close}")
            } else {
                format!("{stem}{count}{close}")
            });
            if self.used_names.insert(name.clone()) {
                return name;
            }
        }
    }
}

/// The pieces between the bars that stand outside all brackets.
pub fn alternatives(parts: &[(Part, Span)]) -> impl Iterator<Item = &[(Part, Span)]> {
    let mut depth = 0;
    parts.split(move |(part, _)| {
        depth += i32::from(matches!(part, Part::Open)) - i32::from(matches!(part, Part::Close(_)));
        depth == 0 && matches!(part, Part::Bar)
    })
}

fn coded_rule(head: &Name, body: Sequence, span: Span) -> CodedRule {
    (
        Rule {
            span: Some(span),
            ..Rule::new(head.clone(), body.words.clone())
        },
        body,
    )
}

fn bodies(head: &Name, repeat: Repeat, mut choices: Choices) -> Choices {
    if repeat != Repeat::Once {
        choices.retain(|choice| !choice.is_empty());
        if repeat == Repeat::Many {
            choices
                .iter_mut()
                .for_each(|choice| choice.words.push(Word::Nonterminal(head.clone())));
        }
        choices.push(Sequence::default());
    }
    choices
}
