//! EBNF to plain rules. Repetition recurses on the right, so an LL(1) grammar stays LL(1).

use rustc_hash::{FxHashMap, FxHashSet};

use super::log::between;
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
}

impl Part {
    pub fn into_word(self) -> Option<Word> {
        if let Part::Word(word) = self { Some(word) } else { None }
    }
}

type Choices = Vec<Vec<Word>>;

/// A symbol or a group, which an operator may yet follow.
struct Operand {
    choices: Choices,
    repeat: Repeat,
    span: Span,
}

#[derive(Default)]
struct Group {
    choices: Choices,
    sequence: Vec<Word>,
    operand: Option<Operand>,
    open: Span,
}

pub struct Lowerer<'a> {
    budget: &'a Budget,
    taken: FxHashSet<Name>,
    counts: FxHashMap<String, usize>,
    /// A head's helpers by what they derive, since two that are alike would conflict in LR.
    made: FxHashMap<(Name, Repeat, Choices), Name>,
    helpers: Vec<Rule>,
    written: usize,
}

impl<'a> Lowerer<'a> {
    /// `taken` has every name of the grammar.
    pub fn new(taken: FxHashSet<Name>, budget: &'a Budget) -> Self {
        Self {
            budget,
            taken,
            counts: FxHashMap::default(),
            made: FxHashMap::default(),
            helpers: Vec::new(),
            written: 0,
        }
    }

    /// The rules that were made since the last call, in the order of their brackets.
    pub fn take_helpers(&mut self) -> Vec<Rule> {
        self.helpers.sort_by_key(|rule| rule.span.map(|span| (span.start(), std::cmp::Reverse(span.end()))));
        std::mem::take(&mut self.helpers)
    }

    /// The bodies for one alternative, whose brackets are balanced. `is_only` if its head has no other.
    pub fn lower(&mut self, head: &Name, parts: &[(Part, Span)], is_only: bool) -> Result<Choices, Stopped> {
        let mut outer: Vec<Group> = Vec::new();
        let mut group = Group::default();
        for (part, span) in parts {
            if !matches!(part, Part::Repeat(_)) {
                self.settle(head, &mut group)?;
            }
            match part {
                Part::Word(word) => {
                    group.operand =
                        Some(Operand { choices: vec![vec![word.clone()]], repeat: Repeat::Once, span: *span });
                }
                Part::Bar => group.choices.push(std::mem::take(&mut group.sequence)),
                Part::Open => {
                    outer.push(std::mem::replace(&mut group, Group { open: *span, ..Group::default() }));
                    self.budget.check(Limit::Nesting, outer.len())?;
                }
                Part::Close(repeat) => {
                    let Group { mut choices, sequence, open, .. } =
                        std::mem::replace(&mut group, outer.pop().unwrap_or_default());
                    choices.push(sequence);
                    group.operand = Some(Operand { choices, repeat: *repeat, span: between(open, *span) });
                }
                Part::Repeat(repeat) => {
                    let Some(operand) = &mut group.operand else { continue };
                    operand.span = between(operand.span, *span);
                    operand.repeat = match (operand.repeat, *repeat) {
                        // `{ x }+` is how some write one or more.
                        (Repeat::Once, new) | (Repeat::Many, new @ Repeat::AtLeastOnce) => new,
                        (old, new) if old == new => new,
                        _ => Repeat::Many,
                    };
                }
            }
        }
        // An alternative that is one group needs no helper: its head serves.
        let is_whole = group.sequence.is_empty();
        let fits = |operand: &mut Operand| match operand.repeat {
            Repeat::Once | Repeat::Optional => is_whole,
            Repeat::Many => is_whole && is_only,
            Repeat::AtLeastOnce => false,
        };
        if let Some(Operand { choices, repeat, .. }) = group.operand.take_if(fits) {
            return Ok(bodies(head, repeat, choices));
        }
        self.settle(head, &mut group)?;
        Ok(vec![group.sequence])
    }

    /// Moves the operand into the sequence.
    fn settle(&mut self, head: &Name, group: &mut Group) -> Result<(), Stopped> {
        let Some(Operand { mut choices, repeat, span }) = group.operand.take() else { return Ok(()) };
        if choices.iter().all(Vec::is_empty) {
            return Ok(());
        }
        if matches!(repeat, Repeat::Once | Repeat::AtLeastOnce) {
            if choices.len() > 1 {
                choices = vec![vec![self.helper(head, Repeat::Once, choices, span)]];
            }
            group.sequence.extend_from_slice(&choices[0]);
            self.written += choices[0].len() - 1;
        }
        match repeat {
            Repeat::Once => {}
            Repeat::Optional => group.sequence.push(self.helper(head, repeat, choices, span)),
            _ => group.sequence.push(self.helper(head, Repeat::Many, choices, span)),
        }
        self.budget.check(Limit::Productions, self.helpers.len())?;
        self.budget.check(Limit::Growth, self.written)
    }

    fn helper(&mut self, head: &Name, repeat: Repeat, choices: Choices, span: Span) -> Word {
        let key = (head.clone(), repeat, choices);
        if let Some(name) = self.made.get(&key) {
            return Word::Nonterminal(name.clone());
        }
        let name = self.fresh_name(head, repeat);
        for body in bodies(&name, repeat, key.2.clone()) {
            self.helpers.push(Rule { span: Some(span), ..Rule::new(name.clone(), body) });
        }
        self.made.insert(key, name.clone());
        Word::Nonterminal(name)
    }

    /// `list_opt`, `list_rep`, `list_rep2`, `<list_group>`.
    fn fresh_name(&mut self, head: &str, repeat: Repeat) -> Name {
        let inner = head.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
        let (open, close) = if inner.is_some() { ("<", ">") } else { ("", "") };
        let stem = inner.unwrap_or(head);
        let kind = match repeat {
            Repeat::Once => "group",
            Repeat::Optional => "opt",
            _ => "rep",
        };
        let stem = format!("{open}{}_{kind}", &stem[..stem.floor_char_boundary(60)]);
        let count = self.counts.entry(stem.clone()).or_default();
        loop {
            *count += 1;
            let name = Name::from(if *count == 1 { format!("{stem}{close}") } else { format!("{stem}{count}{close}") });
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}

fn bodies(head: &Name, repeat: Repeat, mut choices: Choices) -> Choices {
    if repeat != Repeat::Once {
        choices.retain(|choice| !choice.is_empty());
        if repeat == Repeat::Many {
            choices.iter_mut().for_each(|choice| choice.push(Word::Nonterminal(head.clone())));
        }
        choices.push(Vec::new());
    }
    choices
}
