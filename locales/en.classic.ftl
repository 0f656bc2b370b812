## The input of a topic

tokens-rejected = Rejected.
tokens-errors = Errors in the input
tokens-error = Error

## Operator precedence

operator-table-name = Operator precedence table
operator-table-summary = FIRSTVT, LASTVT, the relations between terminals, and precedence functions.
operator-parse-name = Operator precedence parse
operator-parse-summary = Shift and reduce by the relations between terminals.
operator-neighbours = This is not an operator grammar: in { $production }, the nonterminals { $left } and { $right }
    stand side by side. Rewrite the rule so that a terminal separates them, for example by writing out the bodies of one
    of them. Or use an LL or LR method.
operator-empty-body = This is not an operator grammar: the body of { $production } is empty.
operator-empty-sentence = No operator grammar derives the empty sentence, and this grammar does. Use an LL or LR method.
operator-member = This is an operator precedence grammar: no cell has two relations.
operator-not-member = { $count ->
    [one] This is not an operator precedence grammar: one cell has a conflict, { $claims }.
   *[other] This is not an operator precedence grammar: { COUNT($count) } cells have conflicts, such as { $claims }.
}
operator-no-functions = It has no precedence functions.
operator-own-markers = Here { $sign } is an ordinary terminal. If { $production } is only there to add end markers,
    delete that rule: the method adds them itself.
operator-page-relations = Relations
operator-page-functions = Functions
operator-title-sets = FIRSTVT and LASTVT
operator-title-relations = Precedence relations (the row is the terminal on the left)
operator-title-functions = Precedence functions
operator-aside-grammar = Grammar
operator-column-nonterminal = Nonterminal
operator-column-relation = Relation
operator-column-needs = What it needs
operator-column-next = Next
operator-functions-least = Precedence functions are not unique. These are the least, counting from 0. Some books start
    from 1, or count the nodes that can be reached, and get other numbers.
operator-functions-cycle = There are no precedence functions. These relations make a cycle, so { $value } would have to
    be greater than itself.
operator-whole-input = { $form } (the start symbol between end markers)
operator-why-first = { $terminal } ∈ { $set }, because it is the first terminal in the body of { $production }.
operator-why-last = { $terminal } ∈ { $set }, because it is the last terminal in the body of { $production }.
operator-why-begins = { $terminal } ∈ { $set }, because the body of { $production } begins with { $inner }, and
    { $terminal } ∈ FIRSTVT({ $inner }).
operator-why-ends = { $terminal } ∈ { $set }, because the body of { $production } ends with { $inner }, and
    { $terminal } ∈ LASTVT({ $inner }).
operator-why-not-first = { $terminal } ∉ { $set }: it is not the first terminal in any body of { $head }.
operator-why-not-last = { $terminal } ∉ { $set }: it is not the last terminal in any body of { $head }.
operator-why-not-inherited = Nor is it in { $sets }, whose members { $set } also gets.
operator-why-adjacent = { $claim }, because { $left } stands just before { $right } in { $place }.
operator-why-around = { $claim }, because only { $inner } stands between { $left } and { $right } in { $place }.
operator-why-less = { $claim }, because { $left } stands just before { $inner } in { $place }, and
    { $right } ∈ FIRSTVT({ $inner }).
operator-why-greater = { $claim }, because { $inner } stands just before { $right } in { $place }, and
    { $left } ∈ LASTVT({ $inner }).
operator-why-not-equal = Not { $claim }: in no body is { $right } the next terminal after { $left }.
operator-why-never-before = Not { $claim }: no nonterminal stands just after { $left }.
operator-why-never-after = Not { $claim }: no nonterminal stands just before { $right }.
operator-why-not-less = Not { $claim }: for that, { $right } would have to be in { $sets }.
operator-why-not-greater = Not { $claim }: for that, { $left } would have to be in { $sets }.
operator-why-empty = The cell is empty: in no sentential form is { $right } the next terminal after { $left }.
operator-why-conflict = A conflict: { $left } and { $right } have { $count } relations, so the table cannot decide.
operator-why-zero = { $value } = 0, because no relation needs it to be greater than another value.
operator-why-value = { $value } = { $number }, the least number that the relations allow.
operator-why-bound = { $relation } needs { $inequality }, and { $lower } = { $number }.

operator-shift = shift
operator-reduce = reduce { $phrase }
operator-skeleton = Skeleton tree
operator-accepted = Accepted by operator precedence.
operator-rejected = Rejected by operator precedence.
operator-empty-input = The input is empty, and an operator grammar has no empty sentence.
operator-no-relation = Token { COUNT($number) } is { $right }, and { $left } on the stack has no relation to it.
operator-no-relation-at-end = The input ends, and { $left } on the stack has no relation to { $right }.
operator-no-production = No body has the shape of the phrase { $phrase }.
operator-accepts-more = But the grammar does not derive this input: the parser never checks which nonterminal an
    { $anonymous } stands for.
operator-lost-to-conflict = But the grammar does derive this input.
operator-not-checked = The input is too long to check whether the grammar derives it.
operator-parsed-with-conflicts = { $count ->
    [one] The table has a conflict. There the parser shifts, and it ignores declared precedence.
   *[other] The table has { COUNT($count) } conflicts. There the parser shifts, and it ignores declared precedence.
}
operator-why-opens = The top terminal is { $left }, and { $claim }. So { $right } is shifted, as the first terminal of a
    new phrase.
operator-why-goes-on = The top terminal is { $left }, and { $claim }. So { $right } is shifted, as a part of the same
    phrase.
operator-why-reduce = { $claim }, so a phrase ends here. Back to the nearest <· it is { $phrase }, the leftmost prime
    phrase. It has the shape of { $production }, and is reduced to { $anonymous }.
operator-why-no-production = { $claim }, so a phrase ends here. Back to the nearest <· it is { $phrase }, but no body has
    that shape.
operator-why-accept = The stack holds only { $marker } { $anonymous }, and all the input is read.

operator-ask-set = What is { $set }?
operator-ask-row = Fill in row { $left } of the operator precedence table.
operator-form-row = <, = or >, two as </>, or nothing.
operator-how-firstvt = Take the first terminal of each body of { $head }. If a body begins with a nonterminal, add all of
    its FIRSTVT too.
operator-how-lastvt = Take the last terminal of each body of { $head }. If a body ends with a nonterminal, add all of its
    LASTVT too.
operator-how-row = Put = under the next terminal after { $left } in a body. Put < under FIRSTVT of a nonterminal just
    after { $left }. Put > under a terminal just after a nonterminal whose LASTVT has { $left }. The start symbol stands
    between two { $marker }.
operator-unreadable-relation = "{ $text }" is not a relation. Type <, = or >.

## LL(k)

llk-name = LL(k)
llk-summary = Lookahead strings of up to 4 tokens, and whether they choose each production.
llk-hint-k = next k
llk-page-strong = Strong LL({ $k })
llk-page-contexts = Contexts
llk-page-recursion = Left recursion
llk-column-nonterminal = Nonterminal
llk-column-production = Production
llk-column-strings = Lookahead strings
llk-column-context = Context
llk-column-after = Followed by
llk-column-leads-to = Leads to
llk-clash = conflict on { $strings }
llk-strong = The grammar is strong LL({ $k }), and so it is LL({ $k }).
llk-not-strong = The grammar is LL({ $k }), but not strong LL({ $k }): without their contexts, { $one } and { $other }
    share the lookahead { $string }.
llk-not-member = The grammar is not LL({ $k }): in context { $context }, { $one } and { $other } share the lookahead
    { $string }.
llk-no-smaller = It is not LL(k) for any smaller k.
llk-undecided = LL({ $k }) could not be decided.
llk-left-recursive = It is not LL(k) for any k, because { $production } is left-recursive.
llk-useless-left-out = Rules that no sentence uses are left out here. The LL(1) table counts them, and has conflicts.
llk-contexts-left-out = The contexts are too many to list.
llk-sets-left-out = The lookahead strings are too many to list.
llk-least = The grammar is LL({ $k }), and no smaller k is enough.
llk-one-serves = The grammar is LL(1), and so it is LL(k) for every k.
llk-one-without-useless = Without the rules that no sentence uses, the grammar is LL(1).
llk-none-serves = The grammar is not LL(k) for any k up to { $k }. No greater k was tried.
llk-looked-so-far = The grammar is not LL({ $k }). It is too large for a quick test of a greater k.
llk-too-large = The grammar is too large for a quick test of LL(k).
llk-why-left-recursive = { $head } derives a string that begins with { $head }. A top-down parser would have to know how
    often that repeats before it reads the first part, and no fixed number of tokens can tell.
llk-why-first = { $set } has each string of terminals that { $head } derives, cut to length { $k }.
llk-why-unproductive = { $head } derives no string of terminals, so the set is empty.
llk-why-body-gives = { $production } gives { $strings }.
llk-why-follow = { $set } has each rest of the input that can follow { $head }, cut to length { $k }.
llk-why-unused = No sentence uses { $head }, so nothing can follow it.
llk-why-start = { $head } is the start symbol, so the set has { $marker }.
llk-why-last = In { $production }, { $head } stands last, so it gets { $set } = { $strings }.
llk-why-followed = In { $production }, { $head } is followed by { $rest } and then by { $set }. That gives { $strings }.
llk-why-useless-place = No sentence uses { $production }, so it gives no strings.
llk-why-strings = Join each string of { $first } to each of { $after }, and cut to length { $k }.
llk-why-shared = { $other } also has { $string }, so on those tokens the parser cannot choose.
llk-why-apart = Here no other production of { $head } has any of the results.
llk-why-first-context = { $context } is the start symbol { $head }, followed by { $after }.
llk-why-context = { $context } is { $head } followed by { $after }. It comes from { $production } in { $parent }:
    after { $head } comes { $rest }, and then what follows in { $parent }.
llk-why-context-last = { $context } is { $head } followed by { $after }. It comes from { $production } in { $parent }:
    { $head } stands last, so the same strings follow it.

## Recursive descent

descent-name = Recursive descent
descent-summary = A procedure for each nonterminal, in pseudo-code, C or Python, and a run through them.
descent-hint-language = code
descent-pseudo = Pseudo-code
descent-page-program = Program
descent-column-line = Line
descent-column-calls = Calls
descent-not-ll1 = Recursive descent needs an LL(1) grammar, and this grammar has a conflict.
descent-no-transform-helps = The transforms do not make it LL(1). Rewrite it by hand, or use an LR method.
descent-is-ll1 = The grammar is LL(1), so the next token chooses each branch.
descent-accepted = Accepted by recursive descent.
descent-rejected = Rejected by recursive descent.
descent-call = call { $procedure }
descent-return = return
descent-open-calls = The call stack is { $calls }.
descent-why-start = The main program reads the first token, and calls the procedure of the start symbol { $start }.
descent-why-finish = After { $start } returns, all the input must have been read.
descent-why-support = This line does not come from a rule. Such lines read tokens, report errors or set the program up.
descent-why-procedure = The procedure of { $head } reads one string that { $head } derives, and then returns.
descent-why-branch = The branch for { $production } is taken if the next token is in its SELECT set, { $set }.
descent-why-branch-ends = The body of { $production } has no more symbols, so the procedure returns.
descent-why-call = In { $production }, the next symbol is the nonterminal { $symbol }, so its procedure is called.
descent-why-terminal = In { $production }, the next symbol is the terminal { $symbol }. It must be the next token.
descent-why-otherwise = A token that is in no SELECT set of { $head } is an error.
descent-why-choose = The next token { $lookahead } is in SELECT({ $production }) = { $set }, so that branch is taken.
descent-why-match = { $production } needs { $lookahead } here, and that is the next token. One more token is read.
descent-why-return = The body of { $production } is done, so { $head } returns to its caller { $caller }.
descent-why-return-to-main = The body of { $production } is done, so { $head } returns to the main program.
descent-why-accept = { $start } has returned, and all the input is read.
descent-why-leftover = { $start } has returned, but the input goes on with { $lookahead }.
descent-why-mismatch = { $production } needs { $wanted } here, but the next token is { $lookahead }.
descent-why-no-branch = The next token { $lookahead } is in no SELECT set of { $head }, so no branch takes it.

# These are written into the programs.
descent-code-title = A recursive-descent parser, with one procedure for each nonterminal.
descent-code-input = It reads terminals from standard input, separated by white space.
descent-code-status = It exits with 0 if they are a sentence, 1 if not, and 3 if the calls go too deep.
descent-code-type-as = Type the terminal { $terminal } as { $word }
descent-code-next = The variable next holds the next token of the input.
descent-code-depth = Counting the calls lets a very deep input end with a message, and not with a crash.
descent-code-end = the end of the input
descent-code-nothing = nothing (this rule derives no sentence)
descent-code-accepted = Accepted.
descent-code-rejected = Rejected. At token { $number }, found { $found }, but expected { $expected }.
descent-code-too-deep = Stopped: the calls go deeper than MAX_DEPTH.
descent-code-not-text = Rejected. The input is not text in the expected encoding.
