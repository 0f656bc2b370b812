## Hints of the tabs and dialogs. They share one line, so they are short.

tabs-hint-tabs = then 1-6: tabs
tabs-hint-new = new
tabs-hint-open = open
tabs-hint-save = save
tabs-hint-undo = undo
tabs-hint-type = type
tabs-hint-next-tab = next tab
tabs-hint-next-note = next note
tabs-hint-compare = compare
tabs-hint-stop-building = stop building
tabs-hint-transformed = transformed
tabs-hint-conflict = conflict
tabs-hint-hide-empty = hide empty
tabs-hint-build = build
tabs-hint-practise = practise
tabs-hint-export = export
tabs-hint-proof = proof
tabs-hint-view = view
tabs-hint-next-member = next member
tabs-hint-zoom = zoom
tabs-hint-method = method
tabs-hint-items = items
tabs-hint-goto = goto
tabs-hint-lookahead = lookahead
tabs-hint-walk = walk
tabs-hint-other-edge = other edge
tabs-hint-table = table
tabs-hint-map = map
tabs-hint-tree = tree
tabs-hint-derivation = derivation
tabs-hint-wide-trace = wide trace
tabs-hint-other-action = other action
tabs-hint-next-tree = next tree
tabs-hint-stop-at-errors = stop at errors
tabs-hint-recover = recover
tabs-hint-scroll = scroll
tabs-hint-back-to-the-trace = back to the trace
tabs-hint-input = input
tabs-hint-samples = samples
tabs-hint-move = move
tabs-hint-step = step
tabs-hint-play = play
tabs-hint-use-result = use result
tabs-hint-add-step = add step
tabs-hint-to-editor = to Editor
tabs-hint-remove = remove
tabs-hint-order = order
tabs-hint-parse-the-example = parse the example
tabs-hint-next-conflict = next conflict
tabs-hint-cancel = cancel
tabs-hint-close = close
tabs-hint-pick = pick
tabs-hint-choose = choose
tabs-hint-done = done
tabs-hint-new-line = new line
tabs-hint-next = next
tabs-hint-stop = stop
tabs-hint-check = check
tabs-hint-new-line-or-check = new line; twice: check
tabs-hint-next-cell = next cell
tabs-hint-reveal = show answer
tabs-hint-hint = hint
tabs-hint-skip = skip

## Panes

tabs-title-and-status = { $title }: { $status }
tabs-footnote-separator = {"; "}
tabs-more = { $arrows } more
tabs-columns-hidden = { $count ->
    [one] 1 empty column hidden
   *[other] { COUNT($count) } empty columns hidden
}
tabs-step-of = step { COUNT($number) } of { COUNT($count) }
tabs-table-title = { $method } table
tabs-table-title-and-status = { $method } table: { $status }

## The Editor

tabs-editor-empty = Type or paste a grammar, such as S -> a S b | eps. { $open } opens the examples.
tabs-editor-how-to-answer = { $yes }: yes, { $no }: no.
tabs-editor-teaches = { $title }: { $lesson }
tabs-editor-replace-example = Type or paste a grammar to replace this example. To edit it, press an arrow key.
tabs-editor-sentences = Sentences:  { $sentences }
tabs-editor-size = { $size }; the start symbol is { $start }.
tabs-editor-grammar = Grammar
tabs-editor-grammar-in-mode = Grammar, { $mode }
tabs-editor-typing = typing
tabs-editor-as-read = As read
tabs-editor-errors = { $count ->
    [one] 1 error
   *[other] { COUNT($count) } errors
}
tabs-editor-last-good = { $errors }; last good grammar
tabs-editor-kind-error = Error
tabs-editor-kind-warning = Warning
tabs-editor-kind-question = Question
tabs-editor-kind-note = Note
tabs-editor-note = { $kind }:
tabs-editor-note-on-line = { $kind }, line { $line }:

## The Transforms tab

tabs-transforms-title = Transforms
tabs-transforms-steps = Steps
tabs-transforms-ebnf = EBNF to rules
tabs-transforms-result = Result
tabs-transforms-written = As written
tabs-transforms-transformed = Transformed
tabs-transforms-before = Before
tabs-transforms-trie = Prefix tree
tabs-transforms-after-all = { $count ->
    [one] After 1 move
   *[other] After { COUNT($count) } moves
}
tabs-transforms-after-move = After move { $number } of { $count }
tabs-transforms-usage = { $switch } switches the other tabs between the result and the grammar as written; { $edit }
    puts the result into the Editor.
tabs-transforms-unchanged = Unchanged

## The Sets tab

tabs-sets-title = Sets
tabs-sets-round = { $set }, round { $round }: { $place }

## The LR Items tab

tabs-lr-states = { $count ->
    [one] { $method }, 1 state
   *[other] { $method }, { COUNT($count) } states
}
tabs-lr-known-state = goto({ $state }, { $on }) is { $to }, which has { $item }. { $to } was found before, so it is not
    drawn again.
tabs-lr-reached-by = reached by { $prefix }
tabs-lr-entered-from = entered from { $sources }
tabs-lr-action-and-goto = ACTION and GOTO
tabs-lr-map-legend = X▸3: on X to I3   r2: reduce by 2   !: conflict

## The Parse tab

tabs-parse-conflict = A conflict:
tabs-parse-choose = { $actions }. Press { $key } to choose.
tabs-parse-recovering = recovering
tabs-parse-tokens = Tokens
tabs-parse-tree = Tree
tabs-parse-no-table = Earley needs no table.
tabs-parse-no-trace = No trace
tabs-parse-input = Input ({ $key })
tabs-parse-tree-of = Tree { $number } of { $count }
tabs-parse-tree-of-many = Tree { $number } of over 10^19
tabs-parse-tree-of-infinitely-many = Tree { $number } of infinitely many
tabs-parse-automaton = { $method } automaton
tabs-parse-more = more: { $key }

## Menus, and the view of a conflict

popup-confirm = Press Enter on this line to confirm.
popup-type-to-search = Type to search the list.
popup-find = Find:
popup-no-match = Nothing matches.
popup-which-example = Parse which example?
popup-looking-for-sentences = Looking for sentences…
popup-conflict = Conflict
popup-conflict-title = { $method }: { $heading }, { COUNT($number) } of { COUNT($count) }

## Practice: the screen

exam-question-of = Question { $number } of { $count }
exam-given = Given
exam-marking = Checking…
exam-marks = Feedback
exam-old-marks = Feedback on your last try
exam-type-first = Type an answer first. For an empty set, type {"{ }"}. For an empty row, type - in any cell.
exam-answer = The answer:
exam-hint = Hint:
exam-not-yet = Not yet. Fix your answer and check again.
exam-score-title = Your score
exam-score = { $right } of { $count } right.
exam-score-at-once = { $count } at the first try
exam-score-with-help = { $count } after a hint or another try
exam-score-revealed = { $count } with the answer shown
exam-score-skipped = { $count } skipped
exam-kernel-of = The kernel of { $state }

## Practice: questions, and how to answer

exam-under-method = { $question } ({ $method })
exam-form-rewrite = New nonterminals may have any names. End with an empty line.
exam-ask-first = What is FIRST({ $symbol })?
exam-ask-follow = What is FOLLOW({ $symbol })?
exam-ask-select = What is SELECT({ $production })?
exam-ask-ll-row = Fill in row { $row } of the LL(1) table.
exam-ask-lr-row = Fill in row { $row } of ACTION and GOTO.
exam-ask-closure = Which items does the closure add to { $state }?
exam-ask-goto = What is the kernel of goto({ $state }, { $on })?
exam-ask-move = What does the parser do next?
exam-ask-ll1 = Rewrite the grammar to be LL(1), or as near to LL(1) as possible.
exam-ask-step = Apply this step: { $step }.
exam-form-first = The members, in any order. Type eps for ε.
exam-form-set = The members, in any order.
exam-form-ll-row = A production's number or body, two as 1/2, or nothing.
exam-form-lr-row = s4, r2, acc, two as s4/r2, a state, or nothing.
exam-form-items = One item per line, as A -> a . B; then an empty line.
exam-form-lr1-items = One item per line, as A -> a . B, c/d; then an empty line.
exam-form-ll-move = A production or its number, match, accept or error.
exam-form-lr-move = shift, r2 or reduce A -> a, accept or error.

## Practice: hints

exam-size-of-set = { $count ->
    [one] The set has 1 member.
   *[other] The set has { COUNT($count) } members.
}
exam-size-of-row = { $count ->
    [one] The row has 1 entry.
   *[other] The row has { COUNT($count) } entries.
}
exam-size-of-items = { $count ->
    [one] The answer has 1 item.
   *[other] The answer has { COUNT($count) } items.
}
exam-how-first = Take the terminals that each body of { $symbol } can begin with. After a nullable symbol, look at the
    next one too. If a whole body is nullable, add ε.
exam-how-follow = Wherever { $symbol } appears in a body, take FIRST of the symbols after it, without ε. If they are all
    nullable, add FOLLOW of the head. The end marker follows the start symbol.
exam-how-select = Take FIRST of the body, without ε. If the body is nullable, add FOLLOW of the head.
exam-how-ll-row = Each production goes under FIRST of its body and, if the body is nullable, under FOLLOW of its head.
exam-how-lr-row = A transition on a terminal is a shift, and one on a nonterminal goes into GOTO. A complete item
    reduces: on every terminal in LR(0), on FOLLOW of its head in SLR(1), and on its lookaheads in the other methods.
exam-how-lr1-closure = For an item [A → α • B β, a], add each production of B with the dot in front and the lookaheads
    FIRST(β a). Do the same for each item that you add.
exam-how-closure = Where the dot is before a nonterminal, add each of its productions with the dot in front. Do the same
    for each item that you add.
exam-how-goto = Take each item with the dot before { $on }, and move the dot over { $on }.
exam-how-predict = { $top } is on top. Which of its productions has { $next } in its SELECT set?
exam-how-match = A terminal on top is compared with the next token.
exam-how-lr-move = Is there an item with the dot before { $next }, or a complete item that { $next } may follow?
exam-how-rewrite = Transforms that help: { $steps }.
exam-no-rule-to-change = No rule has to be removed.
exam-rules-to-change = Look at the rules of { $heads }.

## Practice: answers and mistakes

exam-entry = { $entry } under { $column }
exam-shift-token = shift { $token }
exam-shift = shift
exam-match = match
exam-goto = goto
exam-nothing = nothing
exam-wrong-move = Not { $guess }.
exam-mistake = { $label } { $part }.
exam-extra = Extra:
exam-missing = Missing:
exam-extra-member = The set has a member that does not belong.
exam-extra-lookahead = An item has a lookahead that does not belong.
exam-extra-item = There is an item that does not belong.
exam-extra-entry = A cell has an entry that does not belong.
exam-missing-member = At least one member is missing.
exam-missing-lookahead = At least one lookahead is missing.
exam-missing-item = At least one item is missing.
exam-missing-entry = At least one entry is missing.
exam-never-epsilon = FOLLOW and SELECT hold only symbols that can be read next, so they never hold ε.
exam-other-row = Row { $row } holds only productions of { $row }.
exam-other-goto = Reading { $column } in { $state } does not lead to { $to }.
exam-dot-moves = { $state } has { $item }, and the dot moves over { $on }.
exam-no-source = The item would come from { $item }, which { $state } does not have.
exam-dot-in-front = An item with the dot in front is never in this kernel.
exam-dot-elsewhere = In this kernel every dot is just after { $on }.
exam-ll-no-states = An LL(1) parser has no states. It expands a nonterminal or matches a terminal.
exam-ll-other-head = That production expands { $head }, but { $top } is on top of the stack.
exam-ll-expands-terminal = Only a nonterminal is expanded, and { $top } on top of the stack is not one.
exam-ll-matches-nonterminal = Only a terminal is matched, and the nonterminal { $top } is on top of the stack.
exam-ll-other-token = Only the next token can be matched. It is { $next }, not { $guess }.
exam-ll-matches-end = The end marker is never matched: the parse ends there.
exam-ll-mismatch = { $top } is on top of the stack, but the next token is { $next }.
exam-ll-early-accept = The parser accepts only when the stack and the input are both at the end marker.
exam-ll-no-error = The parser has a move with { $top } on top of the stack and { $next } next.
exam-lr-overruled = Precedence removes that action.
exam-lr-reduces-start = The parser never reduces by production 0: it accepts instead.
exam-lr-other-state = A shift is possible, but goto({ $state }, { $column }) is another state.
exam-lr-no-dot-before = No item of { $state } has its dot before { $symbol }.
exam-lr-no-complete-item = { $state } does not have the complete item { $item }.
exam-lr-not-in-follow = { $column } ∉ FOLLOW({ $head }).
exam-lr-not-lookahead = { $column } is not a lookahead of { $item }.
exam-lr-other-token = Only the next token can be shifted. It is { $next }, not { $guess }.
exam-lr-goto-alone = A goto is the last part of a reduction, and not a move of its own.
exam-lr-early-accept = Only the complete start item accepts, and only at the end marker.
exam-lr-no-error = { $cell } is not empty.
exam-closure-dot-in-front = A closure adds only items with the dot in front.

## Practice: answers that cannot be read

exam-unreadable-terminal = "{ $text }" is not a terminal of this grammar.
exam-unreadable-production = "{ $text }" is not a production, a body of this row or a production's number.
exam-unreadable-action = "{ $text }" is not an action or a state of this table.
exam-unreadable-item = "{ $text }" is not a production of this grammar with a dot in it.
exam-unreadable-lookaheads = "{ $text }" needs its lookaheads, after a comma.
exam-unreadable-move = "{ $text }" is not a move. If the move uses a production, write a production of this grammar, or
    its number.
exam-unreadable = The answer cannot be read.
exam-try-not-counted = This try does not count.
