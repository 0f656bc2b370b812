## Reading a sentential form

form-no-symbol = At symbol { COUNT($number) }, { $text } is no symbol of the grammar.
form-known-nonterminals = The nonterminals are { $nonterminals }.

## Sentential forms and phrases

phrases-name = Derivations, phrases and the handle
phrases-summary = The tree of a sentence or a sentential form, and what it shows
phrases-page = Phrases
phrases-form = String: { $form }
phrases-is-sentence = The string is a sentence.
phrases-is-both = The string is both a left-sentential and a right-sentential form.
phrases-is-left = The string is a left-sentential form, but not a right-sentential one.
phrases-is-right = The string is a right-sentential form, but not a left-sentential one.
phrases-is-neither = The string is a sentential form, but neither left-sentential nor right-sentential.
phrases-tree-of = It is ambiguous: this is tree { $number } of { $count }.
phrases-tree-of-very-many = It is ambiguous: this is tree { $number } of over 10^19.
phrases-tree-of-infinitely-many = It is ambiguous: this is tree { $number } of infinitely many.
phrases-no-precedence = Precedence is ignored here.
phrases-handle-is = The handle is { $phrase }.
phrases-start-alone = The start symbol alone has no phrase and no handle.
phrases-read-as-token = { $text } was read as the terminal { $terminal }. For a nonterminal, put its name between < and >.
phrases-column-phrase = Phrase
phrases-column-place = At
phrases-column-heads = Of
phrases-column-kind = Kind
phrases-column-form = Sentential form
phrases-column-reason = Reason
phrases-place-front = front
phrases-place-after = after { $number }
phrases-kind-handle = handle
phrases-kind-simple = simple
phrases-kind-prime = prime
phrases-list-all = Phrases: { $phrases }
phrases-list-simple = Simple phrases: { $phrases }
phrases-list-handle = Handle: { $phrases }
phrases-list-prime = Prime phrases: { $phrases }
phrases-list-leftmost-prime = Leftmost prime phrase: { $phrases }
phrases-none = none
phrases-why-phrase = { $phrase } is a phrase: the leaves under a node { $head }.
phrases-why-simple = It is simple: the one step { $production } gives it.
phrases-why-not-simple = It is not simple: the child { $child } of that node { $head } is not a leaf.
phrases-why-handle = It is the leftmost simple phrase, so it is the handle.
phrases-why-not-handle = It is not the handle, since another simple phrase is further left.
phrases-handle-not-rightmost = This tree has no rightmost derivation, so an LR parser would not reach it. Some books
    define a handle only for a right-sentential form.
phrases-why-prime = It is prime: it holds a terminal, and no smaller phrase in it does.
phrases-why-no-terminal = It is not prime: it holds no terminal.
phrases-why-holds-prime = It is not prime: it holds the smaller prime phrase { $smaller }.
phrases-why-leftmost-prime = It is the leftmost prime phrase.
phrases-why-not-leftmost-prime = Another prime phrase is further left.

## The derivations of a form

phrases-from-the-left = Derivation from the left
phrases-from-the-right = Derivation from the right
phrases-not-leftmost = This tree has no leftmost derivation: step { $step } must pass over the nonterminal { $kept }, which stays.
phrases-not-rightmost = This tree has no rightmost derivation: step { $step } must pass over the nonterminal { $kept }, which stays.
phrases-why-start = Every derivation begins with the start symbol { $start }.
phrases-why-leftmost-step = The leftmost nonterminal is { $head }. It is replaced by { $production }.
phrases-why-rightmost-step = The rightmost nonterminal is { $head }. It is replaced by { $production }.
phrases-why-passes-left = { $head } is replaced by { $production }. The nonterminal { $kept } on its left stays in the form,
    so this step is not leftmost.
phrases-why-passes-right = { $head } is replaced by { $production }. The nonterminal { $kept } on its right stays in the form,
    so this step is not rightmost.

## A string that is not a sentential form

phrases-is-no-form = The string is not a sentential form.
phrases-what-a-form-is = A sentential form is a string of terminals and nonterminals that the start symbol { $start } derives.
phrases-no-form-begins = No sentential form begins with { $beginning }.
phrases-not-nullable = The start symbol { $start } does not derive ε.
phrases-ends-too-soon = The string ends too soon.
phrases-can-begin = A form can begin with { $choices }.
phrases-must-end = After { $read }, a form must end.
phrases-can-end-or-go-on = After { $read }, a form can end, or go on with { $choices }.
phrases-can-go-on = After { $read }, a form must go on with { $choices }.

## Practising phrases

phrases-ask-all = What are the phrases of { $form }?
phrases-ask-simple = What are the simple phrases of { $form }?
phrases-ask-handle = What is the handle of { $form }?
phrases-ask-prime = What are the prime phrases of { $form }?
phrases-ask-leftmost-prime = What is the leftmost prime phrase of { $form }?
phrases-drill-one = The symbols of one phrase. Type eps for ε.
phrases-drill-many = One phrase per line; then an empty line. Equal strings at two places are two phrases. Type eps for ε.
phrases-define-all = Draw the tree. The leaves under each inner node are a phrase.
phrases-define-simple = Draw the tree. A simple phrase belongs to a node whose children are all leaves.
phrases-define-handle = Draw the tree. Find the leftmost node whose children are all leaves.
phrases-define-prime = A prime phrase holds a terminal, and no smaller phrase in it does.
phrases-drill-count = { $count ->
    [one] The answer has 1 line.
   *[other] The answer has { COUNT($count) } lines.
}
phrases-drill-missing = At least one phrase is missing.
phrases-drill-too-often = It is in the answer, but not this many times.
phrases-drill-no-node = No inner node of the tree has exactly these leaves.
phrases-drill-no-part = These symbols do not stand side by side in the form.

## CYK

cyk-name = The CYK table
cyk-summary = Which nonterminals derive each part of the input
cyk-needs-normal-form = CYK needs Chomsky normal form, where each body is two nonterminals or one terminal.
cyk-flaw-empty = The body of { $production } is empty, which is allowed only for the start symbol.
cyk-flaw-empty-start = { $production } is allowed only if no body uses the start symbol, but { $user } does.
cyk-flaw-unit = The body of { $production } is one nonterminal.
cyk-flaw-terminal-in-pair = The body of { $production } has two symbols, and a terminal is among them.
cyk-flaw-too-long = The body of { $production } has more than two symbols.
cyk-page-table = Table, by length
cyk-page-tree = Reading the tree
cyk-grammar = Grammar
cyk-legend = Each cell holds the nonterminals that derive one part of the input. Its row gives the length of the part, and
    its column gives the first token.
cyk-column-length = Length
cyk-column-production = Production
cyk-column-tokens = Derives
cyk-accepted = Accepted: the start symbol { $start } is in the top cell.
cyk-rejected = Rejected: the start symbol { $start } is not in the top cell.
cyk-accepted-empty = Accepted: the input is empty, and the grammar has { $start } → ε. The table has no cells.
cyk-rejected-empty = Rejected: the input is empty, and the grammar does not have { $start } → ε. The table has no cells.
cyk-ambiguous = The input has more than one tree.
cyk-why-token = Token { $number } is { $token }. The cell holds the head of each production with that body: { $productions }.
cyk-why-part = The cell is for tokens { $first } to { $last }. Try each way to split them in two.
cyk-why-split = { $halves }: the cells { $left } and { $right } match { $productions }.
cyk-why-barren-split = { $halves }: the cells { $left } and { $right } match no body.
cyk-more-splits = { $count ->
    [one] 1 more split matches a body.
   *[other] { COUNT($count) } more splits match a body.
}
cyk-barren-splits = { $count ->
    [one] 1 split matches no body, and is not listed.
   *[other] { COUNT($count) } splits match no body, and are not listed.
}
cyk-why-no-cell = There is no cell here: { $length } tokens from token { $first } would go past the end of the input.
cyk-why-pair = { $head } derives { $whole }, since { $first } is in the cell of { $left } and { $second } is in the cell of
    { $right }.
cyk-why-leaf = { $head } derives { $whole } in one step, by { $production }.

## Earley's chart

chart-name = Earley's chart
chart-summary = The items at each position, and what made each of them
chart-page-items = Items
chart-page-sets = Sets
chart-column-set = Set
chart-column-origin = Origin
chart-column-cause = Made by
chart-start = start
chart-predict = predict from { $from }
chart-scan = scan from { $from }
chart-complete = complete { $waiting } with { $finished }
chart-no-items = none
chart-accepted = Accepted: the last set, { $set }, holds { $item }.
chart-rejected-token = Rejected: no item of set { $set } has its dot before token { $number }, which is { $token }.
chart-rejected-end = Rejected: the last set, { $set }, does not hold { $item }.
chart-expected = That set expects { $expected }.
chart-why-start = The chart begins with production 0, with the dot in front and the origin 0.
chart-why-predict = Predict: { $from } has its dot before { $head }. So each production of { $head } is added, with the dot
    in front and the origin { $set }.
chart-why-scan = Scan: { $from } has its dot before { $token }, and token { $number } is { $token }. So the dot moves over it,
    into the next set.
chart-why-complete = Complete: { $finished } finishes { $done }, which began in set { $set }. There { $waiting } waits for
    { $done }, so its dot moves over { $done }.
chart-meaning = Before the dot, { $read } derives { $tokens }, from position { $origin } to { $set }.
chart-why-first-set = Set 0 is before the first token. It begins with production 0, and grows by prediction and completion.
chart-why-set = Set { $set } begins with the items of set { $before } that scan { $token }. Then it grows by prediction and
    completion.
chart-why-empty-set = No item of set { $before } has its dot before { $token }. So this set is empty, and so is every later one.
