//! The Java within a production: the productions that it calls, and the statements that can be
//! evaluated.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::procedure::{Instruction, LAST_TOKEN, Type};
use crate::grammar::{Name, Span};
use crate::notation::findings::NoteKind;
use crate::notation::java::tokens::{self, is_name, split_at};
use crate::notation::java::{self, position};
use crate::notation::log::Log;
use crate::notation::sequence::Code;

/// Java that runs a statement or a call only sometimes, or many times.
const BRANCHES: &[&str] = &[
    "if", "else", "for", "while", "do", "switch", "catch", "?", "&", "|",
];
/// Java after which the rest of a production may not run.
const JUMPS: &[&str] = &["return", "throw", "break", "continue"];

/// One piece of Java, translated.
pub struct Action {
    /// The productions that it calls, in the order in which they run.
    pub calls: Vec<(Name, Span)>,
    pub code: Code,
}

/// Translates the Java of a file, one production after the other.
pub struct Translator<'h> {
    heads: &'h FxHashMap<Name, usize>,
    /// The parameters and local variables of the present production.
    variables: FxHashSet<Name>,
    /// Whether any production returns a number, or has a variable for one.
    pub has_numbers: bool,
    /// Where each piece of Java stands, and each that has a statement which cannot be evaluated.
    pub all: Vec<Span>,
    pub skipped: Vec<Span>,
}

impl<'h> Translator<'h> {
    pub fn new(heads: &'h FxHashMap<Name, usize>) -> Self {
        Self {
            heads,
            variables: FxHashSet::default(),
            has_numbers: false,
            all: Vec::new(),
            skipped: Vec::new(),
        }
    }

    /// Begins a production, and gives its signature as a procedure has it: `int (int x)`.
    pub fn signature(&mut self, result: &str, parameters: &str) -> String {
        self.variables.clear();
        let mut declared = Vec::new();
        // The comma in `Map<K, V> m` separates no parameters.
        let mut depth = 0;
        let separates = |token: &&str| {
            depth += i32::from(*token == "<") - i32::from(*token == ">");
            depth == 0 && *token == ","
        };
        for parameter in tokens::split(parameters)
            .split(separates)
            .filter(|parameter| !parameter.is_empty())
        {
            let (name, kind) = parameter
                .split_last()
                .filter(|(name, _)| is_name(name))
                .unwrap_or((&"_", &[]));
            self.variables.insert((*name).into());
            declared.push(format!("{} {name}", simple_type(kind)));
        }
        let result = tokens::split(result);
        let result = simple_type(&result);
        self.has_numbers |= matches!(java::type_named(result), Type::Numeric(_));
        format!("{result} ({})", declared.join(", "))
    }

    /// Translates statements. `source` is a part of the file's text, and `span` is where to point
    /// at.
    pub fn action(&mut self, source: &str, span: Span, log: &mut Log) -> Action {
        let mut all = tokens::split(source);
        all.extend(
            all.last()
                .is_some_and(|last| !matches!(*last, ";" | "}"))
                .then_some(";"),
        );
        let (mut calls, mut text) = (Vec::new(), Vec::new());
        let mut is_whole = true;
        for statement in tokens::statements(&all) {
            let earlier_calls = calls.len();
            let numbered = self.number_calls(statement, &mut calls, log);
            let numbered: Vec<&str> = numbered.iter().map(String::as_str).collect();
            let numbered = without_printed_label(&numbered);
            if self.is_evaluated(&numbered) {
                text.push(tokens::join(&numbered));
                continue;
            }
            is_whole = false;
            text.extend((earlier_calls..calls.len()).map(|index| format!("${}();", index + 1)));
            text.extend(self.effects_of_skipped(statement));
            let has_branch = statement.iter().any(|token| BRANCHES.contains(token));
            if let Some((name, at)) = calls.get(earlier_calls).filter(|_| has_branch) {
                log.note(*at, NoteKind::ConditionalCall(name.clone()));
            }
        }
        self.all.extend((!all.is_empty()).then_some(span));
        self.skipped.extend((!is_whole).then_some(span));
        Action {
            code: Code {
                text: text.join(" ").into(),
                symbols: calls.len(),
            },
            calls,
        }
    }

    /// The statement for `t = <NUM>` or `s = <NUM>.image`, given what stands before and after the
    /// symbol.
    pub fn assignment(&mut self, target: &str, field: &str) -> Name {
        let statement = [
            tokens::split(target),
            vec!["$1"],
            tokens::split(field),
            vec![";"],
        ]
        .concat();
        if self.is_evaluated(&statement) {
            return tokens::join(&statement).into();
        }
        format!("$1; {}", self.effects_of_skipped(&statement).join(" ")).into()
    }

    /// Puts `$n` for each production that is called. A call runs at its `)`, so in `f(g())` it is
    /// `g` that comes first.
    fn number_calls(
        &self,
        statement: &[&str],
        calls: &mut Vec<(Name, Span)>,
        log: &mut Log,
    ) -> Vec<String> {
        let mut numbered: Vec<String> = Vec::new();
        // For each open bracket, the production before it and where that is in `numbered`.
        let mut open: Vec<Option<(&str, usize)>> = Vec::new();
        for (at, &token) in statement.iter().enumerate() {
            match (token, &statement[..at]) {
                (".", [.., "this"]) if statement.get(at + 2) == Some(&"(") => {
                    numbered.pop();
                    continue;
                }
                ("(", [.., "this", ".", name]) | ("(", [name])
                    if self.heads.contains_key(*name) =>
                {
                    open.push(Some((name, numbered.len() - 1)));
                }
                ("(", [.., before, name])
                    if !matches!(*before, "." | "new") && self.heads.contains_key(*name) =>
                {
                    open.push(Some((name, numbered.len() - 1)));
                }
                ("(", _) => open.push(None),
                (")", _) if let Some(Some((name, index))) = open.pop() => {
                    calls.push((log.name(name), log.span_of(name)));
                    numbered[index] = format!("${}", calls.len());
                }
                _ => {}
            }
            // `$1` is a name in Java, and must not be taken for a symbol.
            numbered.push(if position(token).is_some() {
                "$".into()
            } else {
                token.into()
            });
        }
        numbered
    }

    /// Whether a statement compiles, and uses no field of the parser's class.
    fn is_evaluated(&mut self, statement: &[&str]) -> bool {
        let mut code = Vec::new();
        let compiles = java::statement(statement, &mut code).is_some();
        let mut uses_field = false;
        for instruction in code {
            match instruction {
                Instruction::Declare(kind, name) => {
                    self.has_numbers |= matches!(kind, Type::Numeric(_));
                    self.variables.insert(name);
                }
                Instruction::Load(name) | Instruction::Store(name) => {
                    uses_field |= !self.variables.contains(&name) && &*name != LAST_TOKEN;
                }
                _ => {}
            }
        }
        compiles && !uses_field
    }

    /// What a skipped statement may change is unknown after it. Java can change a local variable
    /// only by naming it.
    fn effects_of_skipped(&self, statement: &[&str]) -> Vec<String> {
        let assigns = |sign: &str| {
            matches!(sign, "++" | "--")
                || sign.ends_with('=') && !["==", "!=", "<=", ">="].contains(&sign)
        };
        let mut effects = Vec::new();
        for (at, &name) in statement
            .iter()
            .enumerate()
            .filter(|(_, name)| self.variables.contains(**name))
        {
            let is_assigned = match (&statement[..at], &statement[at + 1..]) {
                ([.., "++" | "--"], _) => true,
                (_, [".", "image", sign, ..] | [sign, ..]) => assigns(sign),
                _ => false,
            };
            effects.extend(is_assigned.then(|| format!("{name} = ?;")));
        }
        if statement
            .iter()
            .any(|token| matches!(*token, "print" | "println" | "printf"))
            && !prints_only_text(statement)
        {
            effects.push("System.out.print(?);".into());
        }
        effects.extend(
            statement
                .iter()
                .any(|token| JUMPS.contains(token))
                .then(|| "return ?;".into()),
        );
        effects
    }
}

fn prints_only_text(statement: &[&str]) -> bool {
    match statement {
        ["System", ".", "out", ".", _, "(", printed @ .., ")", ";"] => {
            printed.iter().all(|it| it.starts_with('"'))
        }
        _ => false,
    }
}

/// `int` for `public static int`, and `Object` for a type of several tokens.
fn simple_type<'t>(tokens: &[&'t str]) -> &'t str {
    tokens
        .last()
        .copied()
        .filter(|last| is_name(last))
        .unwrap_or("Object")
}

/// `System.out.println(v);` for `System.out.println("Result: " + v);`
fn without_printed_label<'t>(statement: &[&'t str]) -> Vec<&'t str> {
    if let ["System", ".", "out", ".", _, "(", label, "+", value @ .., ")", ";"] = statement
        && label.starts_with('"')
        // After a string, `+` joins texts and does not add.
        && split_at(value, "+").len() == 1
    {
        return [&statement[..6], &statement[8..]].concat();
    }
    statement.to_vec()
}
