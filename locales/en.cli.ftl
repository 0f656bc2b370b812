
## Help: the frame

help-about = Learn how parsers work: transforms, FIRST and FOLLOW, LL(1) and LR tables, and a parse to step through
help-heading-usage = Usage
help-heading-commands = Commands
help-heading-arguments = Arguments
help-heading-options = Options
help-heading-common = Options of every command
help-heading-limits = Limits
help-heading-examples = Examples
help-heading-statuses = Exit status
help-usage-app = open the full-screen app
help-usage-command = print one result
help-with-default = { $help } [default: { $value }]
help-with-values = { $help } [possible values: { $values }]
help-example-app = open an example in the app
help-example-table = print ACTION and GOTO
help-example-parse = trace a parse
help-example-transform = rewrite a grammar for LL(1)
help-status-done = done
help-status-no = the answer is no
help-status-unusable = bad usage or an unreadable grammar
help-status-limit = a limit was reached

## Help: commands and their arguments

help-file = The grammar: a path, - for standard input, or example:NAME
help-flag-help = Print help
help-flag-version = Print version
help-command-help = Print this help, or the help of a command
help-limit = The most { $counted }
help-app-file = The grammar to open in the app: a path, - for standard input, or example:NAME
help-app-tab = The tab to show first
help-app-method = The method of the LR Items and Parse tabs
help-app-input = The input of the Parse tab
help-format = How to write the result
help-strict = Stop with an error if the grammar needs a doubtful guess
help-notation = Read the grammar in this notation
help-start = The start symbol
help-encoding = The encoding of the grammar's file, such as gbk or windows-1252
help-lang = The language of the messages
help-style = The textbook whose layout to follow
help-end-marker = The end marker to show: $ or #
help-ascii = Use ASCII for boxes, arrows, dots and epsilon
help-color = When to use colour
help-show = The grammar as it was read
help-check = The classes that the grammar belongs to, and what is wrong with it
help-check-method = Only this class; then exit with 1 if conflicts are left
help-transform = The grammar after some steps, in a form that can be read again
help-transform-steps = The steps, taken in this order
help-transform-explain = Also show every change
help-transform-order = The nonterminals to take first when removing left recursion
help-sets = Nullable, FIRST, FOLLOW and SELECT
help-table = The LL(1) table, or ACTION and GOTO
help-method = The method
help-items = The canonical collection of item sets
help-items-map = Draw the whole automaton instead of listing its states
help-parse = The trace, tree and derivation of an input
help-conflicts = Each conflict, with example sentences and their trees
help-sentences = The shortest sentences
help-sentences-count = How many sentences
help-compare = The shortest sentence that only one of two grammars derives
help-compare-second = The other grammar
help-compare-length = The length of the longest sentences to check
help-report = The whole worked solution, to hand in
help-report-input = An input to parse; if none is given, the inputs of the workbook
help-report-method = Only this method's sections; without it, LL(1) and the weakest LR method from slr1 on that fits
help-exercise = A new grammar of a class, for practice
help-exercise-class = ll1, or the weakest LR method that fits
help-exercise-seed = The same seed always gives the same grammar
help-examples = The built-in examples
help-completions = A completion script for a shell
help-completions-shell = The shell
help-man = The manual page, in roff
help-parse-input = The text to parse; without it, standard input
help-parse-input-file = Take the input from a file
help-parse-method = The method; without it, the first that fits
help-parse-recover = Continue after an error
help-parse-quiet = Only say whether the input is accepted
help-parse-tree = Which tree of an ambiguous input Earley shows

## The manual page

manual-heading-name = NAME
manual-heading-synopsis = SYNOPSIS
manual-heading-description = DESCRIPTION
manual-heading-environment = ENVIRONMENT
manual-heading-files = FILES
manual-description = Without a command, the full-screen app opens, with the cursor in its Editor. Press Esc to stop
    typing, then 1 to 6 for the tabs, ? for help and q to quit. With a command, one result is printed.
manual-locale = Signs are ASCII unless the locale is UTF-8, and always on a VT100 or the Linux console.
manual-no-color = If it is not empty, there is no colour.
manual-folders = They take the place of ~/.config and ~/.local/state.
manual-settings = Keys, colours and the end marker.
manual-recovery = Unsaved text, which the app offers to restore at its next start.

## Mistakes in the arguments

usage-unknown-argument = The argument { $argument } is not expected here.
usage-unknown-command = There is no command { $command }.
usage-missing-arguments = These arguments are missing: { $arguments }.
usage-missing-value = { $argument } needs a value.
usage-invalid-value = { $value } is not a value of { $argument }.
usage-invalid-value-because = { $value } is not a value of { $argument }: { $reason }.
usage-invalid-number = { $argument } needs a whole number in its range, not { $value }.
usage-repeated-argument = { $argument } can be given only once.
usage-conflicting-arguments = { $argument } cannot be used with { $other }.
usage-possible-values = The possible values are { $values }.
usage-did-you-mean = Did you mean { $names }?
usage-see-help = For more information, try --help.
usage-what-m-is = M is a method, such as lr0, slr1, lalr1 or lr1; --help lists them all
usage-methods-here = the methods here are { $methods }
usage-try-encodings = try utf-8, utf-16, gbk, big5, shift_jis or windows-1252
usage-end-marker = the end marker is "$" or "#"
usage-command-first = A command comes first, before its FILE and its flags.
usage-needs-terminal = The full-screen app needs a terminal. Without one, use a command: show, check, transform, sets,
    table, items, parse, conflicts, sentences, compare, report, exercise or examples. See parsewalk --help.
usage-formats = This command's --format is { $formats }.
usage-order-unknown = --order names { $name }, which is not a nonterminal.
usage-input-as-argument = The grammar comes from standard input, so give the INPUT as an argument.
usage-tree-needs-earley = --tree needs -m earley.
usage-too-few-trees = { $count ->
    [one] The input has only 1 tree.
   *[other] The input has only { COUNT($count) } trees.
}

## What commands say beside their results

console-line = { $label } { $message }
console-note = note:
console-warning = warning:
console-error = error:
console-cannot-write = Cannot write the result: { $cause }.
console-terminal-failed = The terminal failed: { $cause }.
console-class-unknown = { $method } is unknown. { $stopped }
console-nothing-to-transform = A grammar with no sentence cannot be transformed.
console-input-label = input
console-type-the-input = Type the input, then Enter and Ctrl-D.
console-progress-report = Working: { COUNT($count) }
console-progress-states = { $method } states: { COUNT($count) }
console-progress-parse = Parsing: { COUNT($count) }
console-progress-compare = Comparing: { COUNT($count) }
console-progress-conflicts = Finding examples of conflicts: { COUNT($count) } of { COUNT($total) }
console-all-sentences = { $count ->
    [one] The language has 1 sentence.
   *[other] The language has { COUNT($count) } sentences.
}

## Reading and writing files

store-cannot-read = Cannot read { $file }: { $cause }.
store-read-not-found = Cannot read { $file }: there is no such file.
store-read-denied = Cannot read { $file }: you have no permission to read it.
store-cannot-write = Cannot write { $file }: { $cause }.
store-write-not-found = Cannot write { $file }: its folder does not exist.
store-write-denied = Cannot write { $file }: its folder is read-only to you.
store-cause-disk-full = the disk is full
store-cause-quota = your disk quota is used up
store-cause-disk-read-only = the disk is read-only
store-cause-folder = it is a folder
store-cause-not-folder = a part of its path is not a folder
store-cause-bad-name = its name is too long or not allowed
store-cause-too-large = it would be larger than files may be
store-read-only = { $file } is read-only. Choose another name.
store-not-text = { $file } is not a text file. Save it as plain text in UTF-8.
store-too-large = { $file } is too large. { $stopped }
store-newer = { $file } is from a newer parsewalk: it has version { $version }, and this one knows up to { $newest }. It
    is left as it is.
store-no-such-example = There is no example "{ $name }". There are { $names }.
store-exists = { $file } already exists.
store-changed = { $file } has changed on disk since it was read.
store-unencodable = { $file } is in { $encoding }, which has no { $character } ({ $code }).
store-bad-ron = { $detail }.
store-needs-version = The file needs the field "version: { $version }".
store-no-such-step = There is no step "{ $name }". There are { $names }
store-settings-unused = The settings are not used. { $reason }
store-encoding-guessed = The encoding was guessed: { $encoding }. If the text looks wrong, name it with --encoding NAME.
store-encoding-read-as = The file is read as { $encoding }, which gives { $character } here.
store-encoding-question = Is it in { $encoding }?
store-undecodable = The bytes here are not { $encoding }. Retype them, or name the file's encoding with --encoding NAME.
store-mixed-line-ends = The line ends are mixed. Saving makes them all { $name }.
store-label-grammar-in = the grammar in { $file }
store-label-untitled = untitled
store-label-stdin = <stdin>

## The built-in examples

# A test keeps these the same as the files in grammars/.

builtin-expr = Expressions
builtin-expr-teaches = Left recursion suits SLR(1), but must be removed for LL(1).
builtin-expr-ll1 = Expressions for LL(1)
builtin-expr-ll1-teaches = The same sentences with no left recursion: one token decides each step.
builtin-nullable = A nullable symbol
builtin-nullable-teaches = A can vanish, so b is in FIRST(S), and FOLLOW(A) chooses the empty rule.
builtin-useless-rules = Useless rules
builtin-useless-rules-teaches = B derives no sentence. Once B is gone, C is as unreachable as D.
builtin-common-prefixes = Common prefixes
builtin-common-prefixes-teaches = Alternatives that begin alike are left-factored, which delays the choice.
builtin-indirect-recursion = Indirect left recursion
builtin-indirect-recursion-teaches = S begins with A, and A with S: substitute, then remove the recursion.
builtin-hidden-recursion = Hidden left recursion
builtin-hidden-recursion-teaches = A can vanish, so S -> A S b is left-recursive though it starts with A.
builtin-ambiguous = An ambiguous grammar
builtin-ambiguous-teaches = id + id * id has two trees, so every table has conflicts.
builtin-dangling-else = The dangling else
builtin-dangling-else-teaches = Which if owns the else? Shifting gives it to the nearest one.
builtin-lr0 = LR(0): nested lists
builtin-lr0-teaches = No state has a choice to make, so the parser needs no lookahead.
builtin-slr1 = SLR(1), but not LR(0)
builtin-slr1-teaches = After T, LR(0) cannot choose between shift and reduce. FOLLOW(E) can.
builtin-lalr1 = LALR(1), but not SLR(1)
builtin-lalr1-teaches = FOLLOW(R) holds =, but no = can follow an R that starts the sentence.
builtin-lr1 = LR(1), but not LALR(1)
builtin-lr1-teaches = Merging the two states after c makes reduce/reduce conflicts.
builtin-palindromes = Palindromes: Earley only
builtin-palindromes-teaches = Unambiguous, yet no lookahead finds the middle. Earley tries every place.
builtin-calculator = A calculator by precedence
builtin-calculator-teaches = %left and %right settle the conflicts, and actions compute the value.
builtin-calculator-ll1 = A calculator for LL(1)
builtin-calculator-ll1-teaches = $0 passes the value so far to the right, so 8-3-2 is (8-3)-2.
builtin-calculator-javacc = The calculator lab, for JavaCC
builtin-calculator-javacc-teaches = A JavaCC file is read as it stands. A variable holds the value so far.
builtin-rpn = Reverse Polish, for Bison
builtin-rpn-teaches = A Bison file is read as it stands. Postfix needs no precedence.
builtin-error-recovery = Recovery with yacc's error
builtin-error-recovery-teaches = With recovery on, a bad statement is skipped up to its semicolon.
builtin-handout = A Chinese handout: 赋值语句
builtin-handout-teaches = Pasted as it is: a heading, numbering, angle names, full-width signs.
builtin-json = JSON
builtin-json-teaches = A real format that is LL(1), with patterns for its strings and numbers.
builtin-pl0 = PL/0 in EBNF
builtin-pl0-teaches = A whole language. Its brackets become plain rules, and it stays LL(1).

## The classes of a grammar

classes-no-conflicts = no conflicts
classes-conflicts = { $count ->
    [one] 1 conflict
   *[other] { COUNT($count) } conflicts
}
classes-shift-reduce = { $count ->
    [one] 1 shift/reduce conflict
   *[other] { COUNT($count) } shift/reduce conflicts
}
classes-reduce-reduce = { $count ->
    [one] 1 reduce/reduce conflict
   *[other] { COUNT($count) } reduce/reduce conflicts
}
classes-all-settled = { $count ->
    [one] 1 conflict settled by precedence, none left
   *[other] { COUNT($count) } conflicts settled by precedence, none left
}
classes-both-kinds = { COUNT($shift) } shift/reduce and { COUNT($reduce) } reduce/reduce conflicts
classes-some-settled = { $left }; { COUNT($count) } settled by precedence
classes-member = The grammar is { $method }: no cell has a conflict.
classes-not-member = The grammar is not { $method }: { $conflicts }.
classes-unreachable-states = After precedence, the { $method } parser can reach only { COUNT($reached) } of its
    { COUNT($all) } states. Bison leaves out the other states and their conflicts, but parsewalk counts them.
classes-unknown = unknown
classes-limit-reached = a limit was reached
classes-column-class = Class
classes-column-member = Member
classes-column-states = States
classes-column-conflicts = Conflicts

## How a parse went

parsed-ends-early = { $count ->
    [one] After 1 token, the input ends, but expected { $expected }.
   *[other] After { COUNT($count) } tokens, the input ends, but expected { $expected }.
}
parsed-ends-stuck = { $count ->
    [one] After 1 token, the input ends, and the parser can take nothing here.
   *[other] After { COUNT($count) } tokens, the input ends, and the parser can take nothing here.
}
parsed-unexpected = At token { COUNT($number) }, found { $found }, but expected { $expected }.
parsed-stuck = At token { COUNT($number) }, found { $found }, and the parser can take nothing here.
parsed-word-accepted = Accepted
parsed-word-rejected = Rejected
parsed-word-stopped = Stopped
parsed-by = { $verdict } by { $method }.
parsed-under = { $verdict } under { $method }.
parsed-errors-in-all = There are { COUNT($count) } errors in all.
parsed-one-tree = The input has one tree.
parsed-trees = The input is ambiguous: it has { $count } trees.
parsed-very-many-trees = The input is ambiguous: it has over 10^19 trees.
parsed-infinite-trees = The input is ambiguous: it has infinitely many trees.
parsed-count-very-many = over 10^19
parsed-count-infinite = infinitely many
parsed-tokens = Tokens: { $tokens }
parsed-first-tokens = Tokens: { $tokens } … ({ COUNT($total) } in all)
parsed-tree-title = Tree
parsed-loop = The parse would loop: it applies { $productions } again and again, and never reads { $token }.
parsed-loop-left-recursion = The parse would loop: it applies { $productions } again and again, and never reads
    { $token }. That is left recursion.
parsed-derivable = But the grammar derives this input.
parsed-lost-to-precedence = Precedence took an action out of the table that this input needs.
parsed-lost-to-conflict = In a cell with a conflict, the parser took an action that does not suit this input.
parsed-lost-to-either = The action that it needs lost in a cell with a conflict, or was taken out by precedence.
parsed-try-earley = The method Earley shows its tree.
parsed-scanner-output = The input was read as a scanner's output, one (kind,text) pair a line.
parsed-ll-conflicts = The { $method } table has { $conflicts }. There the parser takes the lowest production, and so may
    reject a sentence.
parsed-lr-conflicts = The { $method } table has { $conflicts }. There the parser shifts, or else takes the lowest
    production, and so may reject a sentence.
parsed-earley-no-recovery = Earley stops at the first error; only the table methods recover.
parsed-earley-no-precedence = Earley ignores precedence, which only the LR methods apply.
parsed-earley-replay = Earley builds a chart, not a stack. These steps replay, from the top, a tree that it found.

## Text that is no token

parsed-pattern-too-large = The pattern /{ $pattern }/ is too large to compile.
parsed-unused-token = { $text } is a token that no rule of the grammar uses.
parsed-unused-token-fix = The longest match wins, and in a tie the earlier definition.
parsed-white-space = No token matches this white space, and the grammar does not skip it.
parsed-white-space-fix = Remove it, or make the grammar skip it.
parsed-nonterminal = { $text } is a nonterminal, and an input has only terminals.
parsed-nonterminal-fix = Write terminals that it derives in its place.
parsed-no-terminal = No terminal matches { $text }.
parsed-no-terminal-but-near = No terminal matches { $text }. Did you mean { $near }?
parsed-known-terminals = The terminals are { $terminals }.

## The value of an input

parsed-value = The value is { $value }.
parsed-value-tree-too-large = There is no value, since the tree of this input is too large.
parsed-value-division = Division by zero in { $production }.
parsed-value-overflow = Overflow in { $production }: the value is beyond 1.8e308.
parsed-value-number-too-large = Overflow in a number of the input: the value is beyond 1.8e308.
parsed-value-not-real = The power in { $production } is not a real number.
parsed-value-not-a-number = In { $production }, a token is not a number that its Java type can hold.
parsed-value-no-operand = There is no value, since { $operand } has none in { $production }.
parsed-value-skipped = There is no value, since the action of { $production } was skipped.
