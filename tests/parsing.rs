//! The table-driven parsers against the language itself, and the lexer.

mod common;

use common::{grammar, language, random_grammars};
use parsewalk::budget::{Budget, Limit, Stopped};
use parsewalk::grammar::{Grammar, Pattern, Symbol, TerminalId};
use parsewalk::parse::{Choice, Lexer, Move, Options, Order, Parser, Trace};
use parsewalk::sets::Sets;
use parsewalk::{ll, lr};

const EXPR: &str = "E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id";
const EXPR_LL: &str = "E -> T A ; A -> + T A | ε ; T -> F B ; B -> * F B | ε ; F -> ( E ) | id";

struct Tables {
    grammar: Grammar,
    sets: Sets,
    ll: ll::Table,
    lr: Vec<lr::Table>,
}

impl Tables {
    fn new(grammar: Grammar) -> Self {
        let (sets, budget) = (Sets::new(&grammar), Budget::default());
        let lr = lr::Method::ALL
            .iter()
            .map(|&method| lr::Table::new(&grammar, &sets, method, &budget).unwrap())
            .collect();
        Self {
            ll: ll::Table::new(&grammar, &sets, &budget).unwrap(),
            lr,
            sets,
            grammar,
        }
    }

    fn predictive(&self) -> Parser<'_> {
        Parser::Predictive(&self.ll)
    }

    fn lalr(&self) -> Parser<'_> {
        Parser::ShiftReduce(&self.lr[2])
    }

    /// Each parser, and whether its table is free of conflicts.
    fn parsers(&self) -> impl Iterator<Item = (Parser<'_>, bool)> {
        let bottom_up = self
            .lr
            .iter()
            .map(|table| (Parser::ShiftReduce(table), table.is_member()));
        bottom_up.chain([(self.predictive(), self.ll.conflicts().is_empty())])
    }

    fn trace(&self, parser: Parser, input: &[TerminalId], options: &Options) -> Trace {
        let trace = parser
            .trace(
                &self.grammar,
                &self.sets,
                input,
                options,
                &Budget::default(),
            )
            .unwrap();
        let outcome = parser
            .recognize(
                &self.grammar,
                &self.sets,
                input,
                options,
                &Budget::default(),
            )
            .unwrap();
        assert_eq!(
            (outcome.errors, outcome.looped.is_some()),
            (
                trace.outcome().errors.clone(),
                trace.outcome().looped.is_some()
            )
        );
        trace
    }

    fn parse(&self, parser: Parser, text: &str, options: &Options) -> Trace {
        let input = Lexer::new(&self.grammar)
            .unwrap()
            .scan(text, &Budget::default())
            .unwrap();
        self.trace(parser, input.terminals(), options)
    }
}

fn recovering() -> Options {
    let mut options = Options::default();
    options.recover = true;
    options
}

fn strings(grammar: &Grammar, length: usize) -> Vec<Vec<TerminalId>> {
    let mut all = vec![Vec::new()];
    let mut next = 0;
    while let Some(shorter) = all
        .get(next)
        .filter(|string| string.len() < length)
        .cloned()
    {
        all.extend(
            grammar
                .terminals()
                .map(|last| [&shorter[..], &[last]].concat()),
        );
        next += 1;
    }
    all
}

#[test]
fn a_table_without_conflicts_accepts_exactly_the_language_and_any_table_only_sentences() {
    for (text, g) in random_grammars(150) {
        let (sentences, tables) = (language(&g, 3), Tables::new(g.clone()));
        for input in strings(&g, 3) {
            for (parser, exact) in tables.parsers() {
                let trace = tables.trace(parser, &input, &Options::default());
                let accepted = trace.outcome().accepted();
                assert!(
                    accepted == sentences.contains(&input) || (!exact && !accepted),
                    "{input:?} in {text}"
                );
                if accepted {
                    check_derivation(&g, &trace, &input);
                }
            }
        }
    }
}

/// Replays the trace's productions on the start symbol, and expects the input.
fn check_derivation(g: &Grammar, trace: &Trace, input: &[TerminalId]) {
    let applied =
        trace
            .derivation_steps()
            .iter()
            .map(|&step| match trace.steps()[step as usize].action {
                Move::Predict(id) | Move::Reduce(id, _) => id,
                other => panic!("{other:?} applies no production"),
            });
    let productions: Vec<_> = if trace.order() == Order::Leftmost {
        applied.collect()
    } else {
        applied.rev().collect()
    };
    assert_eq!(
        trace.tree().derivation(trace.order()).collect::<Vec<_>>(),
        productions
    );
    let mut form = vec![Symbol::from(g.start())];
    for id in productions {
        let mut open = form
            .iter()
            .enumerate()
            .filter(|(_, symbol)| symbol.nonterminal().is_some());
        let (at, &symbol) = if trace.order() == Order::Leftmost {
            open.next()
        } else {
            open.next_back()
        }
        .unwrap();
        assert_eq!(symbol, g[id].head.into());
        form.splice(at..=at, g[id].body.iter().copied());
    }
    assert!(
        form.iter()
            .map(|symbol| symbol.terminal().unwrap())
            .eq(input.iter().copied())
    );
}

#[test]
fn expected_is_exactly_what_would_have_got_further() {
    for (text, g) in random_grammars(80) {
        let tables = Tables::new(g.clone());
        for (input, (parser, _)) in strings(&g, 2)
            .iter()
            .flat_map(|input| tables.parsers().map(move |parser| (input, parser)))
        {
            let trace = tables.trace(parser, input, &Options::default());
            let Some(error) = trace.outcome().errors.first() else {
                continue;
            };
            for next in g.lookaheads() {
                let mended: Vec<_> = input[..error.position]
                    .iter()
                    .copied()
                    .chain(Some(next).filter(|&t| t != g.end_marker()))
                    .collect();
                let again = tables.trace(parser, &mended, &Options::default());
                let further = again.outcome().accepted()
                    || again.steps().last().unwrap().position() > error.position;
                assert_eq!(
                    error.expected.contains(next),
                    further,
                    "{input:?} in {text}"
                );
            }
        }
    }
}

#[test]
fn recovery_always_ends_and_keeps_three_tokens_between_errors() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (text, g) in random_grammars(400).filter(|(_, g)| g.terminals().len() > 0) {
        let tables = Tables::new(if rng.bool() {
            g
        } else {
            grammar(&text.replace('a', "error"))
        });
        let input: Vec<_> = (0..rng.usize(..14))
            .map(|_| rng.choice(tables.grammar.terminals()).unwrap())
            .collect();
        for (parser, _) in tables.parsers() {
            let (trace, plain) = (
                tables.trace(parser, &input, &recovering()),
                tables.trace(parser, &input, &Options::default()),
            );
            assert_eq!(
                trace.outcome().errors.first(),
                plain.outcome().errors.first(),
                "{text}"
            );
            let mut taken = 3;
            for step in trace.steps() {
                match step.action {
                    Move::Match | Move::Shift(_) => taken += 1,
                    Move::Error => assert!(std::mem::take(&mut taken) >= 3, "{input:?} in {text}"),
                    _ => {}
                }
            }
            assert!(matches!(
                trace.steps().last().unwrap().action,
                Move::Accept | Move::Finish | Move::Loop
            ));
        }
    }
}

#[test]
fn recovery_finds_the_later_errors() {
    let positions = |trace: Trace| {
        trace
            .outcome()
            .errors
            .iter()
            .map(|error| error.position)
            .collect::<Vec<_>>()
    };
    let panic_mode = Tables::new(grammar("L -> S L | ε ; S -> id = id ."));
    for parser in [panic_mode.predictive(), panic_mode.lalr()] {
        assert_eq!(
            positions(panic_mode.parse(parser, "a = . b = c . d e .", &recovering())),
            [2, 8]
        );
    }
    let yacc = Tables::new(grammar("L -> ε | L S ; S -> id = id . | error ."));
    let trace = yacc.parse(yacc.lalr(), "= = . b = c . d e .", &recovering());
    assert_eq!(
        trace
            .steps()
            .iter()
            .filter(|step| matches!(step.action, Move::ShiftError(_)))
            .count(),
        2
    );
    assert_eq!(positions(trace), [0, 8]);
}

#[test]
fn panic_mode_keeps_a_finished_phrase_when_skipping_is_enough() {
    let tables = Tables::new(grammar(EXPR));
    for text in ["id + id )", "id id"] {
        let trace = tables.parse(tables.lalr(), text, &recovering());
        let mends = trace
            .steps()
            .iter()
            .filter(|step| matches!(step.action, Move::Skip | Move::Pop | Move::Assume(..)));
        assert_eq!(
            mends.map(|step| step.action).collect::<Vec<_>>(),
            [Move::Skip],
            "{text}"
        );
    }
}

#[test]
fn a_loop_is_named_and_a_choice_gets_out_of_it() {
    let tables = Tables::new(grammar(EXPR));
    let trace = tables.parse(tables.predictive(), "id", &Options::default());
    assert_eq!(trace.steps().len(), 2);
    assert_eq!(
        trace
            .outcome()
            .looped
            .as_ref()
            .unwrap()
            .productions
            .iter()
            .map(|id| id.index())
            .collect::<Vec<_>>(),
        [1]
    );
    let mut options = Options::default();
    options.choices = vec![Choice { step: 0, option: 1 }, Choice { step: 1, option: 1 }];
    assert!(
        tables
            .parse(tables.predictive(), "id", &options)
            .outcome()
            .accepted()
    );

    let tables = Tables::new(grammar("S -> A S | S a ; A -> ε"));
    assert!(
        tables
            .parse(Parser::ShiftReduce(&tables.lr[0]), "a", &Options::default())
            .outcome()
            .looped
            .is_some()
    );
}

#[test]
fn exponentially_many_steps_without_a_loop_reach_a_limit() {
    let rules: Vec<_> = (0..40)
        .map(|n| format!("A{n} -> A{0} A{0}", n + 1))
        .collect();
    let g = grammar(&format!("{} ; A40 -> ε", rules.join(" ; ")));
    let (sets, budget) = (Sets::new(&g), Budget::default().with(Limit::Search, 5000));
    let table = ll::Table::new(&g, &sets, &budget).unwrap();
    let outcome =
        Parser::Predictive(&table).recognize(&g, &sets, &[], &Options::default(), &budget);
    assert_eq!(
        outcome,
        Err(Stopped::Limit {
            limit: Limit::Search,
            max: 5000
        })
    );
}

#[test]
fn deep_nesting_needs_no_deep_recursion() {
    let tables = Tables::new(grammar(EXPR_LL));
    let text = format!("{}id{}", "(".repeat(30_000), ")".repeat(30_000));
    for parser in [tables.predictive(), tables.lalr()] {
        assert_eq!(
            tables
                .parse(parser, &text, &Options::default())
                .tree()
                .sentence()
                .len(),
            60_001
        );
    }
}

/// The terminals of a text, with `!` for each stray.
fn scanned(g: &Grammar, text: &str) -> String {
    let input = Lexer::new(g)
        .unwrap()
        .scan(text, &Budget::default())
        .unwrap();
    let mut names: Vec<&str> = input.terminals().iter().map(|&id| g.text(id)).collect();
    input
        .strays()
        .iter()
        .rev()
        .for_each(|stray| names.insert(stray.position, "!"));
    names.join(" ")
}

#[test]
fn the_lexer_reads_inputs_as_people_type_them() {
    let (expr, statements) = (
        grammar(EXPR),
        grammar("S -> if ID = NUM | int == ( , ) 如果"),
    );
    for (g, text, want) in [
        (&expr, "id+id*id", "id + id * id"),
        (&expr, "(b+9.5e3)*a_1 $", "( id + id ) * id"),
        (&expr, "#i+i#\r\n", "id + id"),
        (&expr, "\u{feff}（甲＋乙）\u{a0}＊２", "( id + id ) * id"),
        (&expr, "$ a ?? b", "! id ! id"),
        (
            &expr,
            "(lparen,()\r\n( ident , b )\r\n\r\n(27,\"+\")\n(number,9)\n(rparen,))\n(end,#)",
            "( id + id )",
        ),
        (&expr, "(ident,b)\n(minus,-)", "id !"),
        (&expr, "(a,b)", "( id ! id )"),
        (&statements, "if iffy===7 int", "if ID == = NUM int"),
        (&statements, "如果x", "如果 ID"),
        (&statements, "(a,b)\n(c,1)", "( ID , ID ) ( ID , NUM )"),
        (&statements, "(id,b)\n(,,,)", "ID ,"),
        (&grammar("S -> a S b | $"), "aa$bb", "a a $ b b"),
    ] {
        assert_eq!(scanned(g, text), want, "{text}");
    }
}

#[test]
fn patterns_match_longest_and_a_spelled_sentence_scans_back() {
    let mut draft = grammar("S -> word num plus do /").to_draft();
    for (name, regex) in [
        ("word", "[a-z]+"),
        ("num", "[0-9]|[0-9]+x"),
        ("plus", r"\+"),
    ] {
        draft.declarations.patterns.push(Pattern {
            name: name.into(),
            regex: regex.into(),
        });
    }
    draft.declarations.skips.push(r"/\*.*?\*/".into());
    let g = draft.build(&Budget::default()).unwrap();
    assert_eq!(
        scanned(&g, "do done /* a */ 12x / 34+ /* b */ num"),
        "do word num / num num plus word"
    );
    let sentence: Vec<_> = g.terminals().collect();
    assert_eq!(
        scanned(&g, &Lexer::new(&g).unwrap().spell(&g, &sentence)),
        "word num plus do /"
    );
}

/// A grammar whose terminals `t0`, `t1` and so on have these patterns.
fn with_patterns(regexes: &[String]) -> Grammar {
    let names = Vec::from_iter((0..regexes.len()).map(|index| format!("t{index}")));
    let mut draft = grammar(&format!("S -> {}", names.join(" | "))).to_draft();
    let pattern = |(name, regex): (&String, &String)| Pattern {
        name: name.as_str().into(),
        regex: regex.clone(),
    };
    draft
        .declarations
        .patterns
        .extend(names.iter().zip(regexes).map(pattern));
    draft.build(&Budget::default()).unwrap()
}

fn random_regex(rng: &mut fastrand::Rng, depth: usize) -> String {
    let leaves = [
        "a", "b", "é", "ab", "[ab]", "[^a]", ".", r"\w", "-", r"\b", "$", "",
    ];
    let repeats = ["*", "+", "?", "{2}", "{1,3}", "{2,}", "*?", "+?", "??"];
    match if depth == 0 { 0 } else { rng.usize(..5) } {
        0 => leaves[rng.usize(..leaves.len())].to_owned(),
        1 => format!(
            "(?:{}|{})",
            random_regex(rng, depth - 1),
            random_regex(rng, depth - 1)
        ),
        2 => format!(
            "({}){}",
            random_regex(rng, depth - 1),
            repeats[rng.usize(..repeats.len())]
        ),
        _ => random_regex(rng, depth - 1) + &random_regex(rng, depth - 1),
    }
}

#[test]
fn patterns_scan_as_the_regex_crate_matches_them_one_by_one() {
    use regex_automata::{Anchored, MatchKind, nfa::thompson::pikevm::PikeVM};
    for seed in 0..400 {
        let mut rng = fastrand::Rng::with_seed(seed);
        // No pattern is plain text, which would win ties. The last takes any character, so that
        // nothing is stray.
        let mut regexes =
            Vec::from_iter((0..3).map(|_| format!("[ab-]{}", random_regex(&mut rng, 3))));
        regexes.push(".".into());
        let reference = |regex: &String| {
            // The crate drops a repetition that can match only nothing, as in `(\b)+?`.
            let simplified = regex_syntax::parse(regex).unwrap().to_string();
            let is_lazy = ["*?", "+?", "??"]
                .iter()
                .any(|sign| simplified.contains(sign));
            let kind = if is_lazy {
                MatchKind::LeftmostFirst
            } else {
                MatchKind::All
            };
            PikeVM::builder()
                .configure(PikeVM::config().match_kind(kind))
                .build(regex)
                .unwrap()
        };
        let references = Vec::from_iter(regexes.iter().map(reference));
        let text =
            String::from_iter((0..100).map(|_| ['a', 'a', 'b', 'b', 'é', '-'][rng.usize(..6)]));
        let input = Lexer::new(&with_patterns(&regexes))
            .unwrap()
            .scan(&text, &Budget::default())
            .unwrap();
        let mut at = 0;
        for (position, terminal) in input.terminals().iter().enumerate() {
            let search = regex_automata::Input::new(&text)
                .range(at..)
                .anchored(Anchored::Yes);
            let end = |vm: &PikeVM| {
                vm.find(&mut vm.create_cache(), search.clone())
                    .map(|found| found.end())
            };
            let (index, end) = references
                .iter()
                .map(end)
                .enumerate()
                .rev()
                .max_by_key(|&(_, end)| end)
                .unwrap();
            assert_eq!(
                (terminal.index(), input.span(position).range()),
                (index, at..end.unwrap()),
                "{regexes:?} {text}"
            );
            at = end.unwrap();
        }
        assert_eq!(at, text.len());
    }
}

#[test]
fn a_match_that_fails_late_is_followed_to_the_end_only_once() {
    // Each 32 bytes that are read in vain count as 8 entries. Reading them for each comment would
    // take millions.
    let g = with_patterns(&[r"/\*(?s:.)*?\*/", "[/*x]"].map(String::from));
    let (lexer, text) = (Lexer::new(&g).unwrap(), "/* x ".repeat(4000));
    let within = |entries| lexer.scan(&text, &Budget::default().with(Limit::Entries, entries));
    assert_eq!(within(20_000).unwrap().terminals().len(), 12_000);
    assert!(within(5000).is_err());
}

#[test]
fn patterns_share_their_classes_and_have_limits() {
    // `\w` has some 800 ranges, so 3,000 copies would be past the limit.
    let many = with_patterns(&Vec::from_iter(
        (0..3000).map(|index| format!(r"k{index}x\w+")),
    ));
    assert_eq!(scanned(&many, "k7xa k2999x表"), "t7 t2999");
    assert_eq!(
        Lexer::new(&with_patterns(&["(a{2000}){2000}".into()]))
            .unwrap_err()
            .regex,
        "(a{2000}){2000}"
    );

    let mut rng = fastrand::Rng::with_seed(1);
    let text = String::from_iter((0..5000).map(|_| if rng.bool() { 'a' } else { 'b' }));
    let exponential = Lexer::new(&with_patterns(&["[ab]*a[ab]{20}".into()])).unwrap();
    let stopped = exponential.scan(&text, &Budget::default().with(Limit::Entries, 100_000));
    assert_eq!(
        stopped.unwrap_err(),
        Stopped::Limit {
            limit: Limit::Entries,
            max: 100_000
        }
    );

    let huge_literal = Lexer::new(&grammar(&format!("S -> a | {}b", "a".repeat(1000)))).unwrap();
    let stopped = huge_literal.scan(
        &"a".repeat(2000),
        &Budget::default().with(Limit::Search, 1000),
    );
    assert_eq!(
        stopped.unwrap_err(),
        Stopped::Limit {
            limit: Limit::Search,
            max: 1000
        }
    );
}
