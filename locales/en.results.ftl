
## Traces

trace-step = Step
trace-stack = Stack
trace-input = Input
trace-action = Action
trace-state-stack = States
trace-symbol-stack = Symbols
trace-parse-stack = Stack
trace-remaining-input = Remaining input
trace-production-or-match = Production or match
trace-title = Trace
trace-title-replay = Replay of the tree
trace-how-to-step = { $forward } takes this step, { $play } plays all { $count }, and { $end } shows the whole parse.
move-match = match { $lookahead }
move-shift = shift { $state }
move-reduce = reduce { $number }: { $production }
move-reduce-unnumbered = reduce { $production }
move-accept = accept
move-error = error
move-loop = loop
move-skip = skip { $lookahead }
move-pop = pop { $top }
move-restart = restart { $start }
move-assume = assume { $phrase } { $state }
move-shift-error = shift { $lookahead } { $state }
move-end-with-errors = end, with errors
derivation-leftmost = Leftmost derivation
derivation-rightmost = Rightmost derivation

## Grammars, sets, tables and items

grammar-size = { $productions ->
        [one] 1 production
       *[other] { COUNT($productions) } productions
    }, { $nonterminals ->
        [one] 1 nonterminal
       *[other] { COUNT($nonterminals) } nonterminals
    }, { $terminals ->
        [one] 1 terminal
       *[other] { COUNT($terminals) } terminals
    }
grammar-start-and-terminals = The start symbol is { $start }. The terminals are { $terminals }.
grammar-helpers = These nonterminals stand for parts of the EBNF:
answer-yes = yes
answer-no = no
column-nonterminal = Nonterminal
column-nullable = Nullable
column-number = No.
column-production = Production
column-state = State
column-merged = LR(1) states
column-item = Item
column-next = Next
table-overruled-actions = An action in brackets lost to precedence.
lr0-in-chinese-books = Many Chinese textbooks would not call it LR(0): { $state } both accepts and shifts, and they count that
    as a conflict.
items-kernel = kernel
items-closure = closure
items-no-lookahead = (no lookahead)
items-reduce = reduce { $number }
items-more = … and { $count } more
state-is-goto = { $state } = goto({ $from }, { $symbol })
state-is-closure = { $state } = closure({ $item })
state-merges = { $title }, from LR(1) { $members }
map-legend = X▸3 under a state is an edge on X to I3. r2 reduces by production 2, acc accepts, and ! is a conflict.
proof-introduction = A grammar is LL(1) if no two alternatives of a nonterminal share a member of their SELECT sets.
proof-no-pairs = No nonterminal has two alternatives, so there are no SELECT sets to compare.
proof-all-disjoint = No two of the { $count } alternatives of { $head } share a member.
proof-others-disjoint = The other pairs of alternatives of { $head } share no member.
proof-more-pairs-fail = More pairs of alternatives of { $head } share members.
conflicts-prove-ambiguity = { $count ->
    [one] It is ambiguous: a sentence with two trees was found for 1 cell.
   *[other] It is ambiguous: a sentence with two trees was found for { COUNT($count) } cells.
}
examples-name = Name
examples-teaches = What it teaches
examples-usage = Write example:NAME in place of a FILE, as in: parsewalk sets example:expr

## Reports

report-title = A worked solution
report-more-conflicts = { $count ->
    [one] One more conflict is not explained here.
   *[other] { COUNT($count) } more conflicts are not explained here.
}
section-as-written = { $title }, as written
section-as-transformed = { $title }, as transformed
section-grammar = The grammar
section-classes = Its classes
section-first-follow = FIRST and FOLLOW
section-sets = FIRST, FOLLOW and SELECT
section-transforms = Transforms
section-result = The result
section-ll-table = The LL(1) table
section-item-sets = The { $method } item sets
section-automaton = The { $method } automaton
section-lr-table = The { $method } ACTION and GOTO
section-parse = Parsing { $input } with { $method }

## Switching

language-switched = The language is English now. To keep it, write lang: "en" in the settings file.
style-switched-to-chinese = Results follow the Chinese textbooks now: #, S5, and a stack each for states and symbols.
style-switched-to-dragon = Results follow the Dragon Book now: $, s5, and one stack.
proof-title = Proof by SELECT sets

## The proof in the app

proof-one-alternative = { $head } has one alternative.
