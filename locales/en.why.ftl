## Why: chains and classes

why-chain-goes-on = { $count ->
    [one] … and so on, for 1 more step.
   *[other] … and so on, for { COUNT($count) } more steps.
}
why-class-yes = Yes: { $conflicts }.
why-class-no = No: { $conflicts }.
why-class-ignores-precedence = The class of a grammar is decided without precedence.

## Why: nullable, FIRST, FOLLOW and SELECT

why-first-has-epsilon = ε ∈ FIRST({ $symbol }).
why-first-empty = FIRST({ $symbol }) is empty: nothing that { $symbol } derives begins with a terminal, so it derives no
    sentence.
why-follow-empty = FOLLOW({ $symbol }) is empty: no derivation of a sentence uses { $symbol }.
why-select-empty = SELECT({ $production }) is empty: no sentence uses the production.
why-not-nullable = { $symbol } is not nullable, since each of its bodies has a symbol that is not nullable: { $bodies }.
why-nullable-empty-body = { $head } is nullable because of { $production }.
why-nullable-body = { $head } is nullable because of { $production }, whose whole body is nullable.
why-first-terminal = { $terminal } ∈ FIRST({ $head }): { $production } begins with { $terminal }.
why-first-nonterminal = { $terminal } ∈ FIRST({ $head }): { $production } begins with { $next }, and { $terminal } ∈
    FIRST({ $next }).
why-first-later-terminal = { $terminal } ∈ FIRST({ $head }): { $production } can begin with { $terminal }, since
    { $nullable } is nullable.
why-first-later-nonterminal = { $terminal } ∈ FIRST({ $head }): { $production } can begin with { $next }, since
    { $nullable } is nullable, and { $terminal } ∈ FIRST({ $next }).
why-first-lacks = { $terminal } ∉ FIRST({ $symbol }): no body of { $symbol } can begin with { $terminal }.
why-followed-by-terminal = In { $place }, { $symbol } is followed by { $terminal }.
why-followed-by-nonterminal = In { $place }, { $symbol } is followed by { $next }, and { $terminal } ∈ FIRST({ $next }).
why-followed-by-later-terminal = In { $place }, { $symbol } can be followed by { $terminal }, since { $nullable } is
    nullable.
why-followed-by-later-nonterminal = In { $place }, { $symbol } can be followed by { $next }, since { $nullable } is
    nullable, and { $terminal } ∈ FIRST({ $next }).
why-follow-lacks-unused = { $terminal } ∉ FOLLOW({ $symbol }): { $symbol } appears in no body, so { $terminal } cannot
    follow it.
why-follow-lacks = { $terminal } ∉ FOLLOW({ $symbol }): { $symbol } appears in { $places }, and { $terminal } can never
    follow it there.
why-follow-at-end = { $terminal } ∈ FOLLOW({ $symbol }): { $symbol } is at the end of { $production }, and { $terminal }
    ∈ FOLLOW({ $head }).
why-follow-near-end = { $terminal } ∈ FOLLOW({ $symbol }): { $symbol } can be at the end of { $production }, since
    { $nullable } is nullable, and { $terminal } ∈ FOLLOW({ $head }).
why-follow-has = { $terminal } ∈ FOLLOW({ $symbol }).
why-follow-end-marker = { $terminal } ∈ FOLLOW({ $start }): the end marker follows the start symbol.
why-select-terminal = The body begins with { $terminal }.
why-select-nonterminal = The body begins with { $next }, and { $terminal } ∈ FIRST({ $next }).
why-select-later-terminal = The body can begin with { $terminal }, since { $nullable } is nullable.
why-select-later-nonterminal = The body can begin with { $next }, since { $nullable } is nullable, and { $terminal } ∈
    FIRST({ $next }).
why-select-empty-body = The body is empty, and { $terminal } ∈ FOLLOW({ $head }).
why-select-nullable-body = The body is nullable, and { $terminal } ∈ FOLLOW({ $head }).
why-select-has = { $terminal } ∈ SELECT({ $production }).
why-select-lacks-nullable = { $terminal } ∉ SELECT({ $production }): the body cannot begin with { $terminal }, and
    { $terminal } ∉ FOLLOW({ $head }).
why-select-lacks = { $terminal } ∉ SELECT({ $production }): the body cannot begin with { $terminal }, and is not
    nullable.
why-round-nullable = The whole body of { $production } is nullable, so FIRST({ $owner }) gains ε.
why-round-first = { $production } begins with { $next }, so FIRST({ $owner }) gains { $added }.
why-round-first-later = { $production } can begin with { $next }, since { $nullable } is nullable, so FIRST({ $owner })
    gains { $added }.
why-round-first-complete = This round added nothing, so the FIRST sets are complete.
why-round-end-marker = { $owner } is the start symbol, so FOLLOW({ $owner }) begins with { $added }.
why-round-follow-from-first = In { $production }, { $owner } is followed by { $rest }, so FOLLOW({ $owner }) gains
    { $added } from FIRST({ $rest }).
why-round-follow-at-end = { $owner } is at the end of { $production }, so FOLLOW({ $owner }) gains { $added } from
    FOLLOW({ $head }).
why-round-follow-near-end = { $owner } can be at the end of { $production }, since { $nullable } is nullable, so
    FOLLOW({ $owner }) gains { $added } from FOLLOW({ $head }).
why-round-follow-complete = This round added nothing, so the FOLLOW sets are complete.

## Why: the LL(1) table

why-ll-holds = { $cell } holds { $production }.
why-ll-empty-nullable = { $cell } is empty, a syntax error: { $column } ∉ FIRST({ $row }), and though { $row } is
    nullable, { $column } ∉ FOLLOW({ $row }).
why-ll-empty = { $cell } is empty, a syntax error: { $column } ∉ FIRST({ $row }), and { $row } is not nullable.
why-ll-enter = Enter { $production } in row { $head }, under { $columns }.
why-ll-enter-empty = The body is empty, so SELECT is FOLLOW({ $head }).
why-ll-enter-nullable = The body is nullable, so SELECT is FIRST({ $body }) without ε, together with FOLLOW({ $head }).
why-ll-enter-not-nullable = The body is not nullable, so SELECT is FIRST({ $body }).

## Why: LR states, items and tables

why-lr-first-state = { $state } is the closure of { $item }: nothing has been read yet.
why-lr-state = { $state } is goto({ $from }, { $on }): move the dot over { $on } in each item of { $from } that allows
    it, then take the closure. The shortest prefix that reaches { $state } is { $prefix }.
why-lr-merged-into = LALR(1) merges all states with this core into its state { $others }.
why-lr-merges-nothing = No states were merged here: under LR(1), only { $others } has this core.
why-lr-merges = The state merges the LR(1) states that have its core: { $others }.
why-lr-closure-item = The dot in { $item } is before { $head }, so every production of { $head } is added.
why-lr-kernel-item = A kernel item: { $from } has { $before }, and reading { $passed } moves the dot.
why-lr-start-item = The first item: a whole { $start } is still to be read.
why-lr-not-lookahead = { $terminal } is not a lookahead of { $item }: it cannot follow { $head } on any path to
    { $state }.
why-lr-lookahead-kept = { $item } gets the lookahead { $terminal } from { $source } in { $from }. Moving the dot does
    not change an item's lookaheads.
why-lr-lookahead-passed-on = { $item } gets the lookahead { $terminal } from { $source } in { $from }. Nothing comes
    after { $head } in that item, so its lookaheads can follow { $head }.
why-lr-lookahead-passed-through = { $item } gets the lookahead { $terminal } from { $source } in { $from }. Only the
    nullable { $rest } comes after { $head } in that item, so its lookaheads can follow { $head }.
why-lr-lookahead-origin = { $item } gets the lookahead { $terminal } when the closure of { $state } is taken.
why-lr-lookahead-end-marker = { $item } is the first item, so its lookahead is the end marker { $terminal }.
why-lr-action = { $action } under { $column }: { $reason }
why-lr-shift = { $state } has { $item }, and goto({ $state }, { $column }) is { $to }.
why-lr-accept = { $state } has { $item }, and the input has ended.
why-lr-reduce-always = { $state } has the complete item { $item }, and LR(0) reduces whatever comes next.
why-lr-reduce-follow = { $state } has the complete item { $item }, and { $column } ∈ FOLLOW({ $head }).
why-lr-reduce-lookahead = { $state } has the complete item { $item }, and { $column } is one of its lookaheads.
why-lr-goto = { $cell } is { $number }: { $state } has { $item }, and reading { $column } leads to { $to }.
why-lr-goto-empty = { $cell } is empty: no item of { $state } has its dot before { $column }.
why-lr-empty = { $cell } is empty, a syntax error: no item of { $state } has its dot before { $column }, and none calls
    for a reduction.
why-lr-empty-follow = { $cell } is empty, a syntax error: no item of { $state } has its dot before { $column }, and
    { $facts }.
why-lr-empty-lookahead = { $cell } is empty, a syntax error: no item of { $state } has its dot before { $column }, and
    { $column } is not a lookahead of { $items }.
why-lr-ranked-as = { $production } (with the precedence of { $terminal })
why-lr-terminal-higher = { $column } has higher precedence than { $rule }, so the shift wins and the reduction loses.
why-lr-production-higher = { $rule } has higher precedence than { $column }, so the reduction wins and the shift loses.
why-lr-level-left = { $column } and { $rule } are on the same %left level, so the reduction wins and the shift loses.
why-lr-level-right = { $column } and { $rule } are on the same %right level, so the shift wins and the reduction loses.
why-lr-level-nonassoc = { $column } and { $rule } are on the same %nonassoc level, so both actions lose, and the cell is
    an error.
why-lr-level-unspecified = { $column } and { $rule } are on the same %precedence level, so neither action wins: that
    level has no associativity.
why-lr-terminal-unranked = Precedence cannot settle the conflict, since { $column } has no precedence.
why-lr-production-unranked = Precedence cannot settle the conflict, since { $rule } has no precedence; %prec would give
    it one.
why-lr-row-reduce-always = { $item } is complete, so { $action } goes under every terminal.
why-lr-row-reduce-follow = { $item } is complete, so { $action } goes under FOLLOW({ $head }).
why-lr-row-reduce-lookahead = { $item } is complete, so { $action } goes under its lookaheads.
why-lr-row = Row { $number }.
why-lr-row-shift = A dot is before { $symbols }: shift.
why-lr-row-accept = The start item is complete: accept.
why-lr-row-goto = The transitions on { $symbols } go into GOTO.
why-lr-row-settled = Under { $columns }, precedence then removes the action in brackets.
why-lr-row-conflict = Under { $columns }, the actions conflict.
why-lr-move-new = { $on } leads to { $to } (new)
why-lr-move-known = { $on } leads to { $to } (known)
why-lr-no-moves = Every item of { $state } is complete, so it has no transitions.
why-lr-moves = From { $state }, { $moves }.

## Why: the moves of a parser

why-choice-shift = shift { $state }
why-choice-reduce = reduce { $production }
why-choice-accept = accept
why-move-state-on-top = State { $state } is on top and { $next } is next.
why-move-symbol-on-top = { $symbol } is on top and { $next } is next.
why-move-cell-holds = { $cell } holds production { $number }.
why-move-tree-uses = This tree uses production { $number }.
why-move-predict-empty = So { $head } is popped and nothing is pushed.
why-move-predict-one = So { $head } is popped and { $symbol } is pushed.
why-move-predict = So { $head } is popped and { $body } is pushed, with { $first } on top.
why-move-match = They match, so { $next } is popped and the input moves on.
why-move-shift = { $cell } says shift, so { $next } and state { $state } are pushed.
why-move-reduce-empty = { $cell } says reduce by production { $number }, so nothing is popped, and { $head } is pushed
    with { $goto } = { $state }.
why-move-reduce = { $cell } says reduce by production { $number }, so the handle { $body } is popped, and { $head } is
    pushed with { $goto } = { $state }.
why-move-accept = { $cell } says accept.
why-move-both-ended = The stack and the input have both reached the end marker.
why-move-no-action = { $cell } has no action.
why-move-mismatch = They do not match.
why-recovery-missing = Recovery: { $next } ∈ FOLLOW({ $top }), so { $top } is taken to be missing, and is popped.
why-recovery-input-ended = Recovery: the input has ended, so { $top } is popped.
why-recovery-pop-terminal = Recovery: { $top } is popped, as if it had been in the input.
why-recovery-pop-state = Recovery: { $top } is popped, to get down to a state from which the parse can go on.
why-recovery-skip = Recovery: the parse cannot go on at { $next }, so that token is skipped.
why-recovery-restart = Recovery: the stack is empty and { $next } can begin a sentence, so the parse begins again.
why-recovery-assume = Recovery: { $next } ∈ FOLLOW({ $symbol }), so { $symbol } is pushed with state { $state }, as if
    it had been read.
why-recovery-shift-error = Recovery: the state on top can shift the token { $next }, which stands for the wrong part of
    the input.
why-recovery-finished = { $count ->
    [one] The input has ended, with 1 error reported. An error within three tokens of another is fixed without a report.
   *[other] The input has ended, with { COUNT($count) } errors reported. An error within three tokens of another is
        fixed without a report.
}

## Conflicts: their kinds

conflict-case-title = Conflict in { $cell }
conflict-kind-none = This cell has no conflict.
conflict-kind-left-recursion = Left recursion: { $recursive } begins with { $head } itself, so the lookahead
    { $terminal } cannot choose between it and { $others }.
conflict-kind-indirect-left-recursion = Left recursion: { $recursive } can derive a string that begins with { $head }
    itself, so the lookahead { $terminal } cannot choose between it and { $others }.
conflict-kind-prefix = FIRST/FIRST conflict: { $one } and { $other } both begin with { $prefix }.
conflict-kind-prefix-with-first = FIRST/FIRST conflict: { $one } and { $other } both begin with { $prefix }, and
    { $terminal } is in FIRST of both.
conflict-kind-first-first = FIRST/FIRST conflict: { $one } and { $other } can both begin with { $terminal }.
conflict-kind-first-follow = FIRST/FOLLOW conflict: { $begins } can begin with { $terminal }, but { $terminal } is also
    in FOLLOW({ $head }), which selects { $vanishes }.
conflict-kind-first-follow-nullable = FIRST/FOLLOW conflict: { $begins } can begin with { $terminal }, but { $terminal }
    is also in FOLLOW({ $head }), which selects { $vanishes }, since its body derives ε.
conflict-kind-both-nullable = FIRST/FIRST conflict on ε: { $one } and { $other } both derive ε, and { $terminal } is in
    FOLLOW({ $head }).
conflict-kind-cell-size = The cell holds { COUNT($count) } productions in all.
conflict-kind-shift-reduce = Shift/reduce conflict: in { $state } with { $terminal } next, the parser can shift for
    { $shift }, or reduce by { $reduced }.
conflict-kind-shift-reduce-reduce = Shift/reduce and reduce/reduce conflict: in { $state } with { $terminal } next, the
    parser can shift for { $shift }, or reduce by { $reduced }.
conflict-kind-accept-reduce = Shift/reduce conflict: in { $state } with { $terminal } next, the parser can accept, which
    counts as a shift, or reduce by { $reduced }.
conflict-kind-accept-reduce-reduce = Shift/reduce and reduce/reduce conflict: in { $state } with { $terminal } next, the
    parser can accept, which counts as a shift, or reduce by { $reduced }.
conflict-kind-reduce-reduce = Reduce/reduce conflict: in { $state } with { $terminal } next, the parser can reduce by
    { $reduced }.

## Conflicts: their examples

conflict-example-useless-production = No sentence needs { $production } here: it is in the cell only because of useless
    rules, which the transform simplify removes.
conflict-example-shift = shift { $terminal } ({ $action })
conflict-example-reduce = reduce { $production } ({ $action })
conflict-example-accept = accept
conflict-example-useless-reduction = No sentence needs { $action } here: after a reduction to { $head } in this state,
    { $terminal } can never come next.
conflict-example-useless-action = No sentence needs { $action } here: only useless rules use it.
conflict-example-ambiguous = The grammar is ambiguous: one sentence has two trees.
conflict-example-ambiguous-pair = The grammar is ambiguous: one sentence has two trees, under { $one } and under
    { $other }.
conflict-example-no-proof = The search found no sentence with two trees here.
conflict-example-more-useless = The same is true of { COUNT($count) } more.
conflict-example-too-large = For { $actions }, even the shortest example is too large to show.
conflict-example-dot = The { $dot } marks the point of choice.
conflict-example-fold = In a tree, { $fold } stands for a chain of unit productions.

## Conflicts: how to fix them

conflict-fix-heading = To fix it:
conflict-fix-ll-ambiguous = Rewrite the rules so that each sentence has one tree. No ambiguous grammar is LL(1).
conflict-fix-left-recursion = Remove the left recursion, with the transform left-recursion.
conflict-fix-factor = Factor out { $prefix }, with the transform left-factor.
conflict-fix-deep-factor = Expand the leading nonterminals until { $terminal } appears, and factor it out. The transform
    deep-factor tries that.
conflict-fix-keep-one = Or keep only { $production } in this cell, as is done for the dangling else. Check that no
    sentence is lost.
conflict-fix-substitute = Replace { $head } by its bodies where { $terminal } can follow it, and then factor. Try the
    transforms epsilon and deep-factor.
conflict-fix-one-epsilon = Leave { $head } only one way to derive ε. The transform epsilon removes them all.
conflict-fix-lr-with-precedence = Or use { $method }, in which precedence settles every conflict. LL(1) ignores
    precedence.
conflict-fix-lr = Or use { $method }, which has no conflict: it chooses a production after reading its body.
conflict-fix-stronger = Use { $method }, which has no such conflict.
conflict-fix-no-stronger = A stronger method cannot help: no ambiguous grammar is LR(k).
conflict-fix-stronger-fails = { $method } has this conflict too.
conflict-fix-earley = The Earley parser takes any grammar as it is.
conflict-fix-precedence-risk = Precedence can settle the cell, but the parser may then reject correct sentences.
conflict-fix-dangling = As with the dangling else, shifting gives { $terminal } to the nearest { $opener }. To say so in
    the rules, split { $head } into a matched and an open kind, and allow only the matched kind before { $terminal }.
conflict-fix-levels = Or give each level of operators a nonterminal of its own, recursive on one side only.
conflict-fix-one-tree = Or rewrite the rules so that each sentence has one tree.
conflict-fix-one-reduction = Rewrite the rules so that only one of { $one } and { $other } fits here. Precedence does
    not choose between reductions.
conflict-fix-cycle = { $start } derives itself. Remove the cycle, with the transforms epsilon and unit.
conflict-fix-action-in = { $action } in { $states }
conflict-fix-nothing-in = nothing in { $states }
conflict-fix-separate-states = It separates the { COUNT($count) } states that are merged here. Under { $terminal }, its
    own table has { $actions }.
conflict-fix-follow-listed = It reduces by { $production } only under FOLLOW({ $head }) = { $set }, which does not have
    { $terminal }.
conflict-fix-follow = It reduces by { $production } only under FOLLOW({ $head }), which does not have { $terminal }.
conflict-fix-lookaheads-listed = { $terminal } is in FOLLOW({ $head }), but not among the lookaheads of { $production }
    in this state, { $set }.
conflict-fix-lookaheads = { $terminal } is in FOLLOW({ $head }), but not among the lookaheads of { $production } in this
    state.
conflict-fix-not-in-follow = { $terminal } is not in FOLLOW({ $head }), so it is not a lookahead of { $production }.
conflict-fix-others-left = { $count ->
    [one] { $method } still has a conflict in 1 other cell.
   *[other] { $method } still has a conflict in { COUNT($count) } other cells.
}
conflict-fix-none-left = { $method } has none.
conflict-fix-change-line = Change the %precedence line of { $terminal }: %left reduces here, and %right shifts.
conflict-fix-add-line = Add the line %left { $lookahead } to reduce here, or %right { $lookahead } to shift.
conflict-fix-add-prec = End { $production } with %prec { $name }.
conflict-fix-line-below = To shift, put { $line } below the line that has { $name }, since a later line has higher
    precedence. To reduce, put it above.
conflict-fix-line-above = To shift, put { $line } above the line that has { $name }, since a later line has higher
    precedence. To reduce, put it below.
conflict-fix-two-lines = To shift, put { $upper } above { $lower }, since a later line has higher precedence. To reduce,
    swap the two.
conflict-fix-delay-one = The parser must decide on { $head } too early. Replacing { $head } by its bodies, where it is
    used, sometimes delays the choice.
conflict-fix-delay-several = The parser must decide on { $heads } too early. Replacing them by their bodies, where they
    are used, sometimes delays the choice.

## Transforms: steps, stages and moves

working-title-simplify = Simplify
working-summary-simplify = Removes rules A → A, then unproductive symbols, then unreachable ones.
working-title-left-recursion = Left recursion
working-summary-left-recursion = Removes left recursion, on which a top-down parser would loop for ever.
working-title-left-factor = Left factoring
working-summary-left-factor = Takes out common prefixes, so that the choice is delayed until the alternatives differ.
working-title-deep-factor = Deep factoring
working-summary-deep-factor = Takes out the common prefixes that appear only after substitution.
working-title-epsilon = Empty rules
working-summary-epsilon = Removes ε rules, except one for a start symbol that no body uses.
working-title-unit = Unit rules
working-summary-unit = Removes rules whose body is a single nonterminal.
working-title-cnf = Chomsky form
working-summary-cnf = Gives Chomsky normal form: each body is two nonterminals or one terminal.
working-title-ll1 = The way to LL(1)
working-summary-ll1 = Uses whichever steps bring the grammar nearer to LL(1).
working-already-ll1 = Nothing to do: the grammar is LL(1) as it is.
working-nothing-helps = Nothing was changed: there is no left recursion, and no factoring was found that removes a
    conflict.
working-leftovers = Removes the symbols that are useless now that the left recursion is gone.
working-no-way-out = { $head } is left-recursive, and its recursion never ends: it derives no sentence. So useless rules
    are removed first.
working-nullable-first = Nullable symbols would hide left recursion of { $head } from the textbook's method. So the ε
    rules that hide it are removed first.
working-cycle-first = { $head } derives itself alone, and the textbook's method for left recursion fails on such a
    cycle. So the unit rules on cycles are removed first.
working-before-cnf = Chomsky normal form needs this step first.
working-plain-factors-first = Takes out the common prefixes that appear without substitution.
working-order = The left-recursive nonterminals are taken in the order { $order }.
working-no-useless-rule = Nothing to do: no rule is useless.
working-no-left-recursion = Nothing to do: there is no left recursion.
working-no-prefix = Nothing to do: no two alternatives begin with the same symbol.
working-no-hidden-prefix = Nothing to do: substitution shows no common prefix.
working-unchanged = Nothing was changed.
working-no-epsilon = Nothing to do: no ε rule needs to be removed.
working-no-unit = Nothing to do: there is no unit rule.
working-already-cnf = Nothing to do: the grammar is in Chomsky normal form.
working-note-reordered = The order as written would leave a conflict, and this order does not.
working-note-precedence-dropped = Precedence was dropped: it does not fit the new rules. The sentences are the same, but
    operators may group differently.
working-note-actions-dropped = The actions were dropped: they do not fit the new rules, and could give wrong values.
working-note-factored-early = Plain substitution would give far too many rules here, so common prefixes are taken out
    along the way.
working-note-gave-up = Deep factoring gave up on { $heads }: the rules kept growing and common prefixes were still left.
    Some grammars can be factored for ever, so those substitutions were undone.
working-note-left-recursive = Deep factoring skipped { $heads }: substitution never ends on left recursion. Remove the
    left recursion first.
working-move-self-loop = Remove { $rule }: it is a cycle that derives nothing new.
working-move-repeated = Remove the second { $rule }: once is enough.
working-move-unproductive = { $name } is unproductive: it derives no string of terminals. Remove every rule that
    contains it.
working-move-unreachable = { $name } is unreachable: no derivation from the start symbol contains it. Remove its rules.
working-move-substitute = Substitute { $name } into { $rule }: { $name } comes earlier in the order, and leads back to
    { $head }.
working-move-split = Separate the left-recursive rules of { $head } from the others. { $head } must begin with one of
    the other bodies, and the new { $tail } repeats what follows { $head } in the recursive ones.
working-move-expose = { $head } can begin with { $terminal } in two ways. Substitute { $nonterminal } into { $rule } to
    show the common prefix.
working-move-expose-empty = { $head } can be empty in two ways. Substitute { $nonterminal } into { $rule } to show both.
working-move-factor-reusing = Take out the prefix { $prefix }, which { COUNT($count) } alternatives of { $head } share.
    { $tail } already stands for what follows it.
working-move-factor = Take out the prefix { $prefix }, which { COUNT($count) } alternatives of { $head } share. The new
    { $tail } stands for what follows it.
working-move-new-start = ε is a sentence, and a body uses { $old }. Add the start symbol { $head }, which keeps ε.
working-move-shorten = A rule of { $head } has { COUNT($count) } nullable symbols, and each one doubles the number of
    its variants. Cut the rule into pieces first.
working-move-only-empty = { $name } derives only ε, and has been left out everywhere. Remove its rules.
working-move-drop-empty = Remove { $rules }: the variants already cover the empty case.
working-move-drop-unit = Remove the unit rule { $rule }: it gives { $head } nothing new.
working-move-unit = Replace the unit rule { $rule } by the bodies that { $body } leads to.
working-move-name-terminals = In { $rule }, let a nonterminal stand for each terminal.
working-move-pair = Cut { $rule } into rules of two symbols.
working-move-other = Rewrite { $rule }.
working-move-omit-one = { $symbol } is nullable. Add each variant of { $rule } that leaves it out.
working-move-omit-empty = { $symbol } derives only ε. Leave it out of { $rule }.
working-move-omit-several = { $symbols } are nullable. Add each variant of { $rule } that leaves some of them out.
working-move-omit-replacing = { $symbols } are nullable. Replace { $rule } by its variants, always leaving out what
    derives only ε.
working-empty-language = The language is empty: the start symbol { $start } derives no string of terminals, so there is
    nothing to transform. Add an alternative that ends the recursion.
working-stopped = The step { $step } was not finished.
working-result-ll1 = The result is LL(1).
working-result-not-ll1 = The result is not LL(1).
working-conflict-left = One conflict is left: { $cell } holds { $held }.
working-conflicts-left = { COUNT($count) } conflicts are left. The first: { $cell } holds { $held }.
working-step-heading = Step { $number }: { $title }
working-move-number = Move { $number }.
working-grammar-now = The grammar is now:
working-ebnf = EBNF becomes plain rules, with new helper nonterminals. An optional part gets a helper with an ε rule, a
    repetition gets a right-recursive helper, and a choice in brackets gets a helper for its alternatives.

## Comparing languages, and marking a rewritten grammar

languages-same = { $count ->
    [one] { $first } and { $second } have the same sentences of up to 1 terminal. Longer ones were not checked.
   *[other] { $first } and { $second } have the same sentences of up to { COUNT($count) } terminals. Longer ones were
        not checked.
}
languages-differ-on-empty = The languages differ: { $has } derives the empty sentence { $sentence } and { $lacks } does
    not.
languages-differ = The languages differ: { $has } derives the sentence { $sentence } and { $lacks } does not. They agree
    on all shorter sentences.
rewritten-right = Right.
rewritten-done = { $count ->
    [one] Your grammar has the required form, and the same sentences of up to 1 terminal as the original.
   *[other] Your grammar has the required form, and the same sentences of up to { COUNT($count) } terminals as the
        original.
}
rewritten-same = { $count ->
    [one] Your grammar does have the same sentences of up to 1 terminal as the original.
   *[other] Your grammar does have the same sentences of up to { COUNT($count) } terminals as the original.
}
rewritten-lost-empty = A sentence is lost: the original derives the empty sentence { $sentence } and your grammar does
    not.
rewritten-lost = A sentence is lost: the original derives the sentence { $sentence } and your grammar does not.
rewritten-gained-empty = A sentence is gained: your grammar derives the empty sentence { $sentence } and the original
    does not.
rewritten-gained = A sentence is gained: your grammar derives the sentence { $sentence } and the original does not.
rewritten-self-loop = { $rule } is still there, and derives nothing new.
rewritten-unproductive = { $name } is unproductive: it derives no string of terminals.
rewritten-unreachable = { $name } is unreachable from the start symbol.
rewritten-twice = { $rule } is there twice.
rewritten-prefix = { $one } and { $other } still share the prefix { $prefix }.
rewritten-hidden-prefix = { $one } and { $other } can both begin with { $terminal }. Substitute, then factor.
rewritten-conflict = The grammar is not LL(1): { $one } and { $other } are both chosen on { $terminal }.
rewritten-conflict-at-end = The grammar is not LL(1): { $one } and { $other } are both chosen at the end of the input.
rewritten-empty-rule = { $rule } is still there. Only the start symbol may keep ε.
rewritten-start-in-use = The start symbol keeps ε, but { $rule } uses the start symbol. Add a new start symbol.
rewritten-unit-rule = The unit rule { $rule } is still there.
rewritten-not-pair = The body of { $rule } is neither two nonterminals nor one terminal.
rewritten-not-done = The grammar does not have the required form yet.
rewritten-hidden-left-recursion = { $head } is still left-recursive, through { $rules }: the symbols in front of it can
    derive ε.
rewritten-left-recursion = { $head } is still left-recursive, through { $rules }.

## Limits

limit-unit-bytes = bytes of grammar text
limit-unit-productions = productions
limit-unit-states = states
limit-unit-entries = entries in sets and tables
limit-unit-tokens = tokens
limit-unit-nesting = levels of nested brackets
limit-unit-growth = symbols written by a transform
limit-unit-earley = Earley items
limit-unit-steps = steps in a trace
limit-unit-output = symbols and cells in a result
limit-unit-search = search steps
limit-work-cancelled = The work was cancelled.
limit-was-reached = The limit of { $max } { $counted } was reached. Raise it with --{ $flag } N.

## Exercises by number

seeded-exercise-title = { $method } exercise { $seed }
seeded-exercise-repeat = To get this grammar again: { $command }
