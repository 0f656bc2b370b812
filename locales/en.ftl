### English. docs/translating.md says how messages are written.

## Language and lists

unknown-language = the language is { $languages }
list-separator = {", "}
sentence-separator = {" "}
list-all = { $first } and { $last }
list-any = { $first } or { $last }
list-all-and-more = { $first } and { $count } more
list-any-or-more = { $first } or { $count } more
unknown-style = the style is dragon or chinese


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
builtin-phrases = Phrases and handles
builtin-phrases-teaches = T+F*P+i is a sentential form with seven phrases, and T is its handle.
builtin-ambiguous = An ambiguous grammar
builtin-ambiguous-teaches = id + id * id has two trees, so every table has conflicts.
builtin-dangling-else = The dangling else
builtin-dangling-else-teaches = Which if owns the else? Shifting gives it to the nearest one.
builtin-ll2 = LL(2), but not strong LL(2)
builtin-ll2-teaches = Two tokens choose the rule for A, but only if one knows where A stands.
builtin-operator = Operator precedence
builtin-operator-teaches = No two nonterminals stand side by side, so the terminals decide each step.
builtin-lr0 = LR(0): nested lists
builtin-lr0-teaches = No state has a choice to make, so the parser needs no lookahead.
builtin-prefixes = Items and viable prefixes
builtin-prefixes-teaches = The 18 items form an NFA. b c is a viable prefix, and a b is not.
builtin-slr1 = SLR(1), but not LR(0)
builtin-slr1-teaches = After T, LR(0) cannot choose between shift and reduce. FOLLOW(E) can.
builtin-lalr1 = LALR(1), but not SLR(1)
builtin-lalr1-teaches = FOLLOW(R) holds =, but no = can follow an R that starts the sentence.
builtin-merging = Merging LR(1) states
builtin-merging-teaches = Ten LR(1) states have seven cores, so three pairs merge for LALR(1).
builtin-lr1 = LR(1), but not LALR(1)
builtin-lr1-teaches = Merging the two states after c makes reduce/reduce conflicts.
builtin-palindromes = Palindromes: Earley only
builtin-palindromes-teaches = Unambiguous, yet no lookahead finds the middle. Earley tries every place.
builtin-cyk = Chomsky normal form, for CYK
builtin-cyk-teaches = Each cell holds the nonterminals that derive one part of the input.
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
parsed-nonterminal-fix = Write terminals that it derives in its place. For a sentential form, use parsewalk derive.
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

## Reader: the labels of diagnostics

# Scripts match `FILE:LINE:COLUMN: error:`, so the English labels must not change.
diagnostic-error = error
diagnostic-warning = warning
diagnostic-question = question
diagnostic-note = note
diagnostic-help = help
diagnostic-more-errors = { $count ->
    [one] 1 more error not shown.
   *[other] { COUNT($count) } more errors not shown.
}
diagnostic-more-warnings = { $count ->
    [one] 1 more warning not shown.
   *[other] { COUNT($count) } more warnings not shown.
}
diagnostic-more-questions = { $count ->
    [one] 1 more question not shown.
   *[other] { COUNT($count) } more questions not shown.
}
diagnostic-more-notes = { $count ->
    [one] 1 more note not shown.
   *[other] { COUNT($count) } more notes not shown.
}

## Reader: faults

fault-no-rules = There is no rule.
fault-no-rules-fix = Write one, such as S -> a S | b.
fault-dots = Dots cannot stand for rules.
fault-dots-fix = Write the rules out, or use a range: 0 | ... | 9.
fault-no-arrow = This line has no arrow.
fault-no-arrow-fix = Write { $name } -> for a rule, indent it to continue one, or put // before a comment.
fault-no-head = This line has no head.
fault-no-head-fix = A rule begins with a nonterminal and an arrow.
fault-long-head = A context-free rule has one symbol left of its arrow.
fault-long-head-fix = If the head is one name, remove its spaces or write it <in angle brackets>. Remove any label.
fault-terminal-head = { $name } is a terminal, so it cannot have a rule.
fault-terminal-head-fix = Give the rule another name.
fault-unclosed-quote = This quote is never closed.
fault-unclosed-quote-fix = Close it with { $quote }. The quote itself, as a terminal, is "\{ $quote }".
fault-unclosed = The text that begins here is never closed.
fault-unclosed-fix = Close it with { $close }.
fault-unopened = This { $close } has no opening bracket.
fault-unopened-fix = If it is a terminal, write "{ $close }".
fault-control-character = The control character { $character } is not allowed here.
fault-control-character-fix = Remove it. Is this a text file?
fault-stray = { $character } is not allowed here.
fault-stray-fix = If it is a terminal, write '{ $character }'.
fault-unknown-directive = There is no directive %{ $name }.
fault-unknown-directive-fix =
    There are %start, %token, %skip, %left, %right, %nonassoc, %precedence, %notation, %epsilon and %guess.
fault-unknown-start = The start symbol { $name } has no rule.
fault-unknown-start-fix = Name a nonterminal, such as { $first }.
fault-undefined = { $name } is not defined.
fault-undefined-fix = Give it a rule, or declare it as a token.
fault-second-precedence = { $name } has a precedence already.
fault-second-precedence-fix =
    For a second use, such as unary minus, give a precedence to a new name and use that name with %prec.
fault-bad-pattern = The pattern is not a valid regular expression: { $reason }.
fault-value-beyond-body = { $count ->
    [one] This action uses ${ $index }, but its body has 1 symbol.
   *[other] This action uses ${ $index }, but its body has { COUNT($count) } symbols.
}
fault-value-beyond-body-fix = $1 is the first symbol of the body, and terminals count too.
fault-bad-xml = The file is not well-formed XML: { $reason }.
fault-bad-xml-fix = Save it again from JFLAP.
fault-not-a-grammar = This JFLAP file is of type { $kind }, and holds no grammar.
fault-not-a-grammar-fix = JFLAP's Convert menu turns an automaton into a grammar.
fault-head-is-no-name = This line has an arrow, but { $head } is not a name.
fault-head-is-no-name-fix = If the line is not a rule, remove it or put // before it.
fault-unknown-guess = There is no guess named { $name }.
fault-unknown-guess-fix = Did you mean { $key }?
fault-unknown-bison-directive = Bison has no directive %{ $name }.
fault-unknown-bison-directive-near = Did you mean %{ $near }?
fault-unknown-bison-directive-fix = Remove it, or check its spelling.
fault-only-lexer-rules = This is a lexer grammar, so it has no parser rules.
fault-only-lexer-rules-fix = Open the parser grammar that names this file in tokenVocab.
fault-bad-lexer-grammar = The lexer grammar { $name }.g4 has a mistake.
fault-bad-lexer-grammar-fix = Open that file to see where the mistake is.
fault-other = The text here cannot be read.
fault-expected-sign = { $sign } is missing here.
fault-expected-notation = %notation needs the name of a notation.
fault-expected-notation-fix = Write spaced, compact or ebnf.
fault-expected-guess-setting = %guess needs a setting.
fault-expected-guess-setting-fix = Write %guess NAME on, %guess NAME off or %guess none.
fault-expected-pattern = A pattern is missing here.
fault-expected-pattern-fix = Write one such as /[0-9]+/.
fault-expected-rule = A rule must begin here.
fault-expected-rule-fix = Write a name and a colon, or check whether a ; above ends its rule too early.
fault-expected-production = A production must begin here.
fault-expected-production-fix = Write void name() : {"{"}{"}"} {"{"} body {"}"}.
fault-expected-expansion = The text here is not allowed in a production.
fault-expected-expansion-fix = Write "text", <TOKEN> or name(); Java goes in {"{"} {"}"}.
fault-expected-token = A token is missing here.
fault-expected-token-fix = Write "text" or <NAME: pattern>.
fault-expected-character = A range or a ~ needs single characters.
fault-expected-character-fix = Write 'a'..'z', ~'a' or ~[abc].
fault-expected-rule-end = The rule before this one has not ended.
fault-expected-rule-end-fix = End each rule with a semicolon.
fault-expected-end-of-alternative = An action must be at the end of its alternative.
fault-expected-end-of-alternative-fix = Move the action to the end, or put | after it.
fault-expected-symbol = One symbol is needed here.
fault-import = parsewalk does not support ANTLR's import.
fault-import-fix = Copy the rules of the imported grammar to the end of this file, and remove this line.
fault-recursive-token = This token is used in its own definition.
fault-recursive-token-fix = Make it a production.
fault-exception = No context-free rule can say "anything except".
fault-exception-fix = List what is allowed, or use a pattern: %token name /[^x]/.

## Reader: guesses, and the short questions that the Editor shows beside a line

guess-turn-off = To read it as it is written, add { $directive }.
guess-routine-name = { $name }
guess-routine = Routine guesses: { $names }. To stop one, write %guess NAME off.
guess-markup = Markdown's marks around the rules are skipped.
guess-gutter = The line numbers on the left are skipped.
guess-commented-rules = All the rules are in comments, and are read from there.
guess-line-breaks = The text is one line, so \n is read as a line break.
guess-slashes = // is read as a terminal.
guess-heading-braces = P = {"{"} {"}"} around the rules is skipped.
guess-heading = The heading makes { $text } the start symbol.
guess-bracketed-names = Words in brackets, such as { $text }, are read as names.
guess-numbering = Labels before the rules, such as { $text }, are skipped.
guess-spaced-names = { $text } is read as one name.
guess-other-arrow = The rules have no usual arrow, so the first word of each is its head.
guess-inline-rules = A new rule for { $text } begins inside this line.
guess-alternative-per-line = Each line under a head is read as an alternative.
guess-appendix = The text from this line on is skipped.
guess-lab-lists = The counts and lists around the rules are read as in a lab exercise.
guess-unindented-line = This line continues the rule above it.
guess-title = Titles and other lines that are not rules are skipped.
guess-repeated-arrow = The { $text } on this line begins another alternative.
guess-remark = { $text } is skipped as a comment.
guess-rule-numbers = Numbers after the rules, such as { $text }, are skipped.
guess-rule-ending = The { $text } at the end of each rule is dropped.
guess-actions = Semantic actions, such as { $text }, are skipped.
guess-token-pattern = The rule for { $text } is a regular expression, so it is a terminal.
guess-quote-terminals = The quotes around { $text } are read as terminals.
guess-bar-terminal = { $text } is read as a terminal here.
guess-leading-bar = The bar before each first alternative is dropped.
guess-other-bar = { $text } is read as a bar between alternatives.
guess-symbol-marks = Signs that only mark a symbol, as in { $text }, are dropped.
guess-range = The range from { $first } to { $last } is read as a choice of one character.
guess-character-class = The square brackets are read as a choice of one character, such as { $first }.
guess-ebnf = The text is read as EBNF because of this { $text }.
guess-iso-commas = Commas only separate symbols, as in ISO's EBNF.
guess-bare-sign = This { $text } is read as a terminal.
guess-grouping-brackets = This { $text } only groups symbols, because an EBNF operator follows the brackets.
guess-same-name = { $written } is read as the nonterminal { $name }.
guess-split = { $text } is split into { $symbols } here.
guess-empty-sign = { $text } is read as ε.
guess-end-marker = { $text } is read as the end marker, so an input does not need it.
guess-other = The guess { $name } is applied here.
guess-not-terminal = { $text } is read as a terminal.
guess-not-slashes = // begins a comment, so an empty alternative is left.
guess-not-inline-rules = The arrow after { $text } is read as a terminal.
guess-not-alternative-per-line = The lines under { $text } make one body.
guess-not-appendix = The rules from here on are added to those above.
guess-not-unindented-line = This line has no arrow, and is skipped.
guess-not-skipped = { $text } is read as symbols.
guess-not-quote-terminals = Everything between these quotes is one terminal.
guess-not-bar-terminal = This bar separates alternatives.
guess-not-leading-bar = There is an empty alternative before this bar.
guess-not-symbol-marks = { $text } is read as it is written.
guess-not-range = These dots are read as a terminal.
guess-not-bare-sign = This { $text } is read as a sign of EBNF.
guess-not-grouping-brackets = This { $text } keeps its EBNF meaning, although an operator follows the brackets.
guess-not-split = { $text } is read as one terminal.
guess-not-other = The guess { $name } is not applied here.
guess-ask-symbols = Are they symbols?
guess-ask-only-comments = Are they only comments?
guess-ask-terminal = Is it a terminal?
guess-ask-begins-comment = Does it begin a comment?
guess-ask-rule = Is it a rule?
guess-ask-brackets-terminals = Are the brackets terminals?
guess-ask-several-symbols = Is it several symbols?
guess-ask-wrong = Is that wrong?
guess-ask-arrow-terminal = Is the arrow a terminal?
guess-ask-one-body = Do the lines make one body?
guess-ask-in-grammar = Is it part of the grammar?
guess-ask-rules = Are they rules?
guess-ask-title = Is it a title?
guess-ask-in-rule = Is it part of the rule?
guess-ask-all-one-terminal = Is it all one terminal?
guess-ask-separates = Does it separate alternatives?
guess-ask-empty-before = Is there an ε before it?
guess-ask-optional = Is it an optional part?
guess-ask-signs-terminals = Are the brackets and signs terminals?
guess-ask-terminals = Are they terminals?
guess-ask-ebnf-sign = Is it a sign of EBNF?
guess-ask-keeps-meaning = Does it keep its EBNF meaning?
guess-ask-one-terminal = Is it one terminal?
guess-ask-new-rule = Does a new rule begin there?
guess-ask-line-alternative = Is each line an alternative?
guess-ask-second-grammar = Are they a second grammar?
guess-ask-continues = Does it continue the rule above?
guess-ask-rule-number = Is it the rule's number?
guess-ask-comment = Is it a comment?
guess-ask-ends-rule = Does it only end the rule?
guess-ask-action = Is it a semantic action?
guess-ask-quotes-terminals = Are the quotes terminals?
guess-ask-drop-empty = Should it be dropped?
guess-ask-only-marks = Do such signs only mark the symbols?
guess-ask-range = Do they stand for a range of characters?
guess-ask-ebnf = Is the grammar in EBNF?
guess-ask-only-groups = Does it only group?
guess-ask-empty = Is it ε?
guess-ask-apply = Should it be applied?
guess-answers = If yes, write { $yes } on the first line. If no, write { $no }.

## Reader: notes and warnings

reading-empty = { $name } is read as ε, the empty string.
reading-end-marker = { $name } is read as the end marker and dropped, so the result for LR(0) may differ.
reading-end-marker-fix = An input does not need it.
reading-end-token-kept = { $name } does not end the start rule here, so it is read as a terminal.
reading-end-token-kept-fix = It must be written in the input.
reading-start = { $name } is read as the start symbol.
reading-start-fix = To choose another, use %start.
reading-skipped-line = This line is not a rule, and is skipped.
reading-skipped-line-fix = A rule needs an arrow. A line that continues a rule is indented.
reading-skipped-actions = { $others ->
    [0] This action is skipped.
    [one] This action is skipped, with 1 other.
   *[other] This action is skipped, with { COUNT($others) } others.
}
reading-skipped-actions-fix = An action is evaluated only if it sets $$ by arithmetic on $1, $2 and so on.
reading-lookahead-ignored = { $count ->
    [one] LOOKAHEAD is ignored (1 place), so LL(1) may have conflicts that JavaCC does not have.
   *[other] LOOKAHEAD is ignored ({ COUNT($count) } places), so LL(1) may have conflicts that JavaCC does not have.
}
reading-lexical-states-ignored = Lexical states are ignored, except for comments: a token matches anywhere.
reading-java-code = { $name } is Java code, and is read as a terminal.
reading-semantic-actions = Semantic actions such as this one are skipped.
reading-empty-among-symbols = The empty string here has no effect, because it is next to other symbols.
reading-empty-among-symbols-fix = If it is an alternative, it needs a |. If it is a terminal, quote it.
reading-unlisted = { $name } is not in the list of terminals, but is read as one.
reading-unlisted-fix = Add it to the list, or give it a rule. If it only marks an action, remove it.
reading-other-note = The text is not read as it is written here.
reading-looks-like-nonterminal = { $name } has no rule, so it is a terminal.
reading-looks-like-nonterminal-fix = Give it a rule, or quote it if it is a terminal.
reading-differs-in-case = { $name } is a terminal, and differs from { $other } only in upper and lower case.
reading-differs-in-case-fix = If they are two symbols, quote the terminal. If not, spell them the same way.
reading-repeated = { $name } has this production already.
reading-repeated-fix = Remove one: two equal productions always conflict.
reading-unused-name = { $name } has a precedence, but no rule uses it.
reading-unused-name-fix = Use spaces to separate the names on a precedence line.
reading-no-precedence = { $name } has no precedence, so this %prec gives none.
reading-no-precedence-fix = Name it in %left, %right, %nonassoc or %precedence.
reading-unproductive = { $name } is useless: it derives no string of terminals.
reading-unproductive-fix = It needs an alternative that ends the recursion.
reading-unreachable = { $name } is useless: the start symbol never leads to it.
reading-unreachable-fix = Use it in a rule, or name it in %start.
reading-may-be-start = The head of the first rule is the start symbol, but { $name } looks more like one.
reading-may-be-start-fix = If it is meant as the start, write %start { $name }.
reading-second-grammar = { $name } seems to begin a second grammar, which the start symbol never uses.
reading-second-grammar-fix = Put each grammar in its own file, or choose this one with %start { $name }.
reading-greek-letter = { $name } has the Greek letter { $letter }, so it is not the same symbol as { $other }.
reading-cyrillic-letter = { $name } has the Cyrillic letter { $letter }, so it is not the same symbol as { $other }.
reading-look-alike-fix = If they are meant to be the same, type it again in Latin letters.
reading-dots = The dots in this alternative are read as a terminal, not as "and so on".
reading-dots-fix = Write a list by recursion, or as {"{"} x {"}"} in EBNF. If the dots are a terminal, quote them.
reading-empty-language = The language is empty: { $name } derives no string of terminals.
reading-other-warning = There may be a mistake here.

## Reader: the files of other tools

foreign-conditional-call = Java decides whether { $name } is called here. It is read as if it were always called once.
foreign-conditional-call-fix = Move the call out of the action, and write the choice with |, [ ] or ( )*.
foreign-predicates-ignored = Predicates such as this one are ignored, so ANTLR may give another result.
foreign-modes-ignored =
    Lexer modes and the "more" command are ignored, so ANTLR may split an input into different tokens.
foreign-no-lexer-grammar = The lexer grammar { $name }.g4 was not found, so the tokens have no patterns.
foreign-no-lexer-grammar-fix = Put it in the same folder as this file, or write token names in the input.
foreign-no-lexer-rule = No lexer rule defines the token { $name }, so it matches only its own name.
foreign-no-lexer-rule-fix = Add a lexer rule for it, or check the spelling.
foreign-variable-without-rule =
    { $name } is a variable with no rule, so it derives nothing. It is given the rule { $name } → { $name }, which
    derives nothing too.
foreign-variable-without-rule-fix = Add a rule for it in JFLAP. Until then, the added rule can cause LR conflicts.
foreign-skipped-java = { $count ->
    [one] Some Java in this action is skipped.
   *[other] Some Java is skipped in { COUNT($count) } actions, and this is the first.
}
foreign-skipped-java-fix =
    Only arithmetic on local variables is evaluated. A result that depends on other Java has no value.
foreign-precedence-by-order =
    ANTLR gives the earlier alternatives of { $name } a higher precedence, but parsewalk does not.
foreign-precedence-by-order-fix = Here the rule is ambiguous, so the tree that is shown may differ from ANTLR's.
foreign-nested-token = The token { $name } can contain itself. Here it matches only to a depth of { $depth }.
foreign-several-starts = This file has several start symbols, and only the first, { $name }, is used.
foreign-start-fix = To use another, run parsewalk with --start NAME.
foreign-may-be-start-fix = If it is meant as the start symbol, run parsewalk with --start { $name }.
foreign-lr-type = Bison builds tables of the type { $kind } for this file, but lr.type has no effect here.
foreign-lr-type-fix = Compare Bison's conflicts with those of LR(1), not with those of LALR(1).
foreign-useless-rules-kept =
    Bison removes useless rules first, but parsewalk keeps them, so Bison may count fewer states and conflicts.
foreign-abnf = This is ABNF, which parsewalk does not read.
foreign-abnf-fix = Write it as EBNF in a .ebnf file: use | for /, x* for *x, and x+ for 1*x.
foreign-peg =
    This is a PEG, which parsewalk does not read. Its choices are ordered, so it is not a context-free grammar.
foreign-peg-fix =
    If the order does not matter, write it as EBNF in a .ebnf file, with = after each name and | for each choice.
foreign-lark = This is a Lark grammar, which parsewalk does not read.
foreign-lark-fix =
    Copy its rules to a .ebnf file without aliases and % lines, and write each pattern as %token NAME /regex/.
foreign-jison = This is a Jison grammar, which parsewalk does not read.
foreign-jison-fix = Remove the part from %lex to /lex, and save the rest as a .y file.
foreign-ocamlyacc = This is an ocamlyacc or Menhir grammar, which parsewalk does not read.
foreign-ocamlyacc-fix =
    Copy its tokens and rules to a .y file, without types, actions and the | before each first alternative.
foreign-grmtools = This is a grmtools grammar, which parsewalk does not read.
foreign-grmtools-fix = Copy its tokens and rules to a .y file, without actions and without the -> Type after each name.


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
limit-unit-output = bytes in a result
limit-unit-search = search steps
limit-work-cancelled = The work was cancelled.
limit-was-reached = The limit of { $max } { $counted } was reached. Raise it with --{ $flag } N.

## Exercises by number

seeded-exercise-title = { $method } exercise { $seed }
seeded-exercise-repeat = To get this grammar again: { $command }


## Commands, as help and the palette name them

command-group-exploring = Exploring
command-follow = Follow what is under the cursor; in the Editor, type
command-back = Come back
command-search = Search, or go to a state, line or step by number
command-next-conflict = Next conflict or error
command-previous-conflict = Previous conflict or error
command-classes = Why the grammar is or is not in each class
command-compare = Compare the language with another grammar's
command-next-edge = On the map, pick another edge of this state
command-build = Build what is shown, step by step
command-group-viewing = What is shown
command-grammar = Show the grammar as written, or as transformed
command-method = Next method
command-view = Next view
command-pane = Next pane; in Why, the arrows pick a reason
command-hide-empty = Hide or show the empty columns
command-zoom = Zoom the map: show or hide the items
command-group-stepping = Playing the steps
command-play = Play or pause
command-faster = Play faster
command-slower = Play slower
command-group-parsing = Parsing
command-samples = Pick an input: a sentence, or a file
command-recover = Recover from errors, or stop at the first
command-other-action = Take another action of this conflict
command-next-tree = Next tree of an ambiguous input
command-previous-tree = Previous tree of an ambiguous input
command-group-transforming = Transforming
command-add-step = Add a transform step
command-remove-step = Remove this transform step
command-raise-step = Move this transform step up
command-lower-step = Move this transform step down
command-order = Choose the order of the nonterminals
command-to-editor = Put the transformed grammar into the Editor
command-group-editing = Typing
command-input = Type the grammar, or the input
command-undo = Undo an edit
command-redo = Redo an edit
command-select-all = Select all the text
command-answer-yes = Answer the question about the text with yes
command-answer-no = Answer the question about the text with no
command-new-line = Start a new line in the input
command-group-practising = Practice
command-practise = Practise what is shown
command-hint = In practice, show a hint and then the answer
command-skip = In practice, skip the question
command-group-files = Files
command-new = New, empty grammar
command-open = Open a file, an example or an exercise
command-save = Save
command-save-as = Save under another name
command-export = Export what is shown, or a whole report
command-group-tabs = Tabs
command-editor-tab = Editor
command-transforms-tab = Transforms
command-sets-tab = Sets: FIRST, FOLLOW and SELECT
command-table-tab = LL(1) Table
command-items-tab = LR Items
command-parse-tab = Parse
command-next-tab = Next tab
command-previous-tab = Previous tab
command-group-moving = Moving
command-up = Up
command-down = Down
command-left = Left, or a step back
command-right = Right, or a step forward
command-page-up = Page up
command-page-down = Page down
command-first = First row or step
command-last = Last row or step
command-group-app = The app
command-palette = Find a command or a view by name
command-help = Help
command-language = Next language: English, 中文
command-style = Next textbook style: Dragon Book or Chinese
command-cancel = Close, stop typing, or cancel long work
command-redraw = Draw the screen again
command-suspend = Suspend, when not typing; fg comes back
command-quit = Quit

## Tabs and their views

tab-name-editor = Editor
tab-name-transforms = Transforms
tab-name-sets = Sets
tab-name-ll1 = LL(1) Table
tab-name-lr = LR Items
tab-name-parse = Parse
view-name-proof = Proof of LL(1) by SELECT sets
view-name-items = Item sets
view-name-table = ACTION and GOTO table
view-name-map = Map of the automaton
view-name-tree = Parse tree
view-name-parse-map = Parse on the map
view-name-derivation = Derivation
view-name-parse-table = Parse with the table
view-name-trace = Wide trace
tab-productions = Productions
tab-no-table = There is no { $method } table. { $reason }
tab-transformed-is-ll1 = The transformed grammar is LL(1): press { $key }.
tab-cancelled = The work was cancelled. Press { $key } to begin again.
tab-working = Working…

## Help and the palette

keys-title = Keys in { $tab }
keys-main = Main keys here
keys-while-typing = While you type, letters and digits are text: press Esc first.
keys-scroll = scroll
keys-close = close
keys-find = find a command
palette-two-keys = { $first }, then { $second }
palette-title = Commands and views
palette-invitation = Type some letters of a name.
palette-not-here = "{ $command }" has nothing to work on here.

## The frame around every tab

frame-too-small = Too small: { $size }. parsewalk needs { $least }, and is best at 80x24 or more.
frame-errors = { $count ->
    [one] 1 error
   *[other] { COUNT($count) } errors
}
frame-warnings = { $count ->
    [one] 1 warning
   *[other] { COUNT($count) } warnings
}
frame-questions = { $count ->
    [one] 1 question
   *[other] { COUNT($count) } questions
}
frame-status = { $name }, { $state }
frame-in-class = y
frame-not-in-class = n
frame-last-good = last good grammar
frame-as-written = as written
frame-partly-transformed = partly transformed
frame-transformed = transformed
frame-notes = Notes
frame-why = Why
frame-no-grammar = There is no grammar yet. Press { $key } to type or paste one in the Editor.
frame-not-a-grammar = The text is not a grammar yet. Press { $key } to fix it in the Editor.

## Hints that every tab shares

app-hint-pause = pause
app-hint-help = help
app-hint-step = step
app-hint-step-back = back
app-hint-play = play
app-hint-examples = examples
app-hint-rule = rule
app-hint-cell = cell
app-hint-follow = follow
app-hint-why = why
app-hint-cancel = cancel
app-hint-begin-again = begin again
app-hint-pick-a-reason = pick a reason
app-hint-back-to-the-tab = back to the tab
app-hint-back = back
app-hint-undo = undo
app-hint-classes = classes
app-hint-export = export
app-hint-search = search
app-hint-pane = pane
app-hint-transformed = transformed
app-hint-as-written = as written
app-hint-commands = commands
app-hint-quit = quit

## Long work

work-how-to-cancel = { $key } cancels.
work-parsing = Parsing: { COUNT($count) }…
work-building-tables = { $count ->
    [one] Building the tables: 1 state…
   *[other] Building the tables: { COUNT($count) } states…
}
work-building-lr1 = { $count ->
    [one] Building LR(1): 1 state…
   *[other] Building LR(1): { COUNT($count) } states…
}
work-transforming = Transforming…
work-exporting = Exporting…
work-comparing = Comparing…

## Keys, typing and the terminal

app-speed = Speed { $speed } of { $fastest }: a step in { $seconds } s.
app-directive-written = { $directive } is now the first line. { $key } undoes that.
app-input-not-utf8 = The terminal sent text that is not UTF-8. Set the terminal to UTF-8, and check what you typed.
app-press-to-type = Press { $key } first to type.
app-press-to-type-input = That key does nothing here. To type an input, press { $key } first.
app-locale-not-utf8 = Your locale is not UTF-8. Set the terminal to UTF-8, or Chinese and other letters will look wrong.
app-start-again = Start parsewalk again to recover your unsaved text.
app-suspended = parsewalk is suspended. Type fg and press Enter to come back.
app-cannot-suspend = parsewalk cannot be suspended here, because no shell could bring it back.
app-unknown-key = { $name } is not a key; keys are written as "x", "Ctrl-X", "F7" or "PgDn"
app-unbound-key = the key for { $command }
app-unknown-colour = { $name } is not a colour; try "blue", "light-red", "208" or "#d75f00"
paste-title = Pasted text
paste-question = Where should the text that you pasted go?
paste-add = Add it to the end of the grammar
paste-replace = Replace the grammar with it
paste-parse = Parse it as an input

## Searching, and the grammar in view

search-title = Search
search-in-editor = Some text, or a line's number.
search-in-transforms = A nonterminal, for the next move that changes its rules.
search-in-sets = A nonterminal, or a member of this row's sets.
search-in-ll1 = A symbol, for its row or column.
search-in-lr = A state's number, or a symbol.
search-in-parse = A step's number, or a part of an action.
search-no-match = Nothing here matches { $query }.
shown-unchanged = The transforms leave this grammar as it is.
shown-transformed = Tabs 3 to 6 now show the transformed grammar.
shown-as-written = Tabs 3 to 6 now show the grammar as written.

## Opening a grammar

opening-title = Open
opening-file = A file…
opening-file-detail = From this folder, or any other.
opening-invitation = Type to find an example or a file in this folder, or type a path.
opening-folder-invitation = Type to narrow the list, or type a path.
opening-path = The path { $path }
opening-not-a-file = { $path } is not a file.
opening-exercise = A new exercise…
opening-exercise-detail = A new grammar of a class, or one by its number.
opening-unsaved = Unsaved text…
opening-unsaved-detail = Text that was not saved when the app ended, or that you discarded in the last week.
opening-exercise-title = A new exercise
opening-exercise-ll1 = An LL(1) grammar.
opening-exercise-lr = { $method } is the weakest LR method that fits.
opening-exercise-number = Exercise number
opening-exercise-number-help = The number that your teacher gave. Leave it empty for a new exercise.
opening-not-a-number = { $typed } is not a number.
opening-exercise-opened = { $title }. Press { $key } on a tab to practise it.

## Saving a grammar

saving-changes-title = Unsaved changes
saving-changes-question = { $name } has changes that are not saved.
saving-changes-save = Save them
saving-changes-discard = Discard them
saving-changes-keep = Go on editing
saving-elsewhere-by-key = The text is still here; { $key } saves it elsewhere.
saving-elsewhere = The text is still here; save it under another name.
saving-as-title = Save as
saving-as-help = A name that ends in .ron makes a workbook, which also keeps the inputs and the steps.
saving-empty-name = Nothing was saved: the name is empty.
saving-done = Saved { $file }.
saving-not-yet = Not saved yet
saving-overwrite = Overwrite it
saving-in-utf8 = Save it in UTF-8
saving-other-name = Save under another name
saving-give-up = Do not save

## Restoring unsaved text

restore-title = Recovered text
restore-question = Unsaved text of { $name } was left { $age } ago. It begins: { $beginning }
restore-now = Restore it
restore-later = Ask again next time
restore-discard = Discard it
restore-way-back = For a week, { $key } can bring the text back.
restore-list-title = Unsaved text
restore-entry = { $name }, { $age } ago
restore-minutes = { $count ->
    [one] 1 minute
   *[other] { COUNT($count) } minutes
}
restore-hours = { $count ->
    [one] 1 hour
   *[other] { COUNT($count) } hours
}
restore-days = { $count ->
    [one] 1 day
   *[other] { COUNT($count) } days
}
restore-nothing = There is no unsaved text to bring back.
restore-damaged = A file of unsaved text is damaged, so it cannot be restored. It was moved to { $path }.
restore-no-folder = Unsaved text cannot be kept for recovery: there is no state folder.
restore-cannot-keep = Unsaved text cannot be kept for recovery: { $reason }.

## Exporting

export-title = Export
export-transforms = The transforms, move by move
export-sets = The sets
export-table = The { $method } table
export-items = The { $method } item sets
export-automaton = The { $method } automaton
export-conflicts = The { $method } conflicts
export-parse = The trace and tree
export-derivation = The derivation
export-report-on = The report on { $method }
export-report = The whole report
export-as = { $content } as { $format }
export-as-text = { $content } as text
app-fix-errors-first = Fix the grammar's errors first.
export-nothing = There is nothing to export yet.
export-to-file = To the file { $file }
export-to-other-file = To another file…
export-to-clipboard = To the clipboard
export-name-title = Export to
export-name-help = The name of the file.
export-too-large = The export is over 256 MiB. The command line can write it.
export-too-large-to-copy = The export has { COUNT($count) } bytes, too much for a terminal's clipboard. Export it to a
    file.
export-copied = { $count ->
    [one] Sent 1 byte to the clipboard. If nothing pastes, the terminal refuses OSC 52:
        export to a file.
   *[other] Sent { COUNT($count) } bytes to the clipboard. If nothing pastes, the terminal refuses OSC 52:
        export to a file.
}
export-own-file = That is the grammar's own file. Export to another.
export-done = Wrote { $path }.
export-not-yet = Not exported yet
export-instead = Write { $file } instead
export-other-name = Choose another name…
export-give-up = Do not export

## Choosing an input

pick-input-type-title = Input
pick-input-type-help = Terminals, with or without spaces; or paste a program, or a scanner's (kind,text) lines.
pick-input-title = Pick an input
pick-input-from-workbook = from the workbook
pick-input-sentence = a short sentence
pick-input-file-title = Parse a file

## Editing the list of transforms

edit-steps-none-picked = Move to a step first.
edit-steps-removed = The step is removed. { $key } brings it back.
edit-steps-replace = Replace the only step by
edit-steps-add = Add a step
edit-steps-order = Order of the nonterminals
edit-steps-order-help = Left recursion is removed in this order. Nonterminals that you leave out come last.
edit-steps-not-a-nonterminal = { $name } is not a nonterminal.
edit-steps-no-change = There is no change to put into the Editor.
edit-steps-result-taken = The Editor now holds the result. { $key } undoes that.

## Classes, practice and comparing

study-classes = Classes
study-classes-help = Choose a class to see its first conflict with examples, or its table. At the top, P marks a class
    whose conflicts are all settled by precedence.
study-class-unknown = Unknown. { $reason }
study-class-not-built = Not known yet. Choose it to build its table.
study-no-rewrites = From here on, the steps change nothing, so there is nothing to practise.
study-no-questions = There is nothing to practise here. Choose a method that has a table, and a step that the table
    decides.
study-compare-with = Compare with
study-own-grammar = { $name } in the Editor
study-example = the example "{ $title }"
study-not-a-grammar = { $name } is not a grammar. { $reason }
study-languages-differ = The languages differ
study-parse-witness = Parse it with the Editor's grammar
study-close = Close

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

## Topics

command-topics = More topics: phrases, FIRSTVT, CYK and others
topic-menu = More topics
topic-hint-more = more topics
topic-hint-transform = transform
topic-hint-prefix = prefix
topic-hint-side-pane = side pane
topic-prefix = Prefix ({ $key })
topic-prefix-title = Prefix
topic-prefix-help = Type terminals and nonterminals, as they would stand on the stack.
topic-run-transform = Try parsewalk transform with the step { $step } first.
topic-press-to-transform = Press { $key } to use the grammar after this transform: { $step }.
topic-see-example = The built-in example { $name } suits this method.
topic-transform-is-no-help = The transform has been made, and it was not enough. The grammar must be rewritten by hand.
search-in-topic = Find a row of this page by some of its text.
help-derive = A sentence or sentential form: its tree, both derivations, phrases and handle
help-derive-form = Terminals and nonterminals; without it, standard input
help-derive-tree = Which tree of an ambiguous form to show
help-descent = A recursive-descent parser
help-descent-code = The language of the procedures
help-parse-chart = Show Earley's chart, item by item
usage-chart-needs-earley = --chart goes only with -m earley.
usage-recover-needs-table = --recover goes only with LL(1) and the LR methods.

## Topics: the NFA of items

topic-column-state = State
nfa-name = All LR(0) items and their NFA
nfa-summary = The numbered items, and the NFA that gives the item sets
nfa-verdict = The NFA has { COUNT($items) } items as its states. The subset construction gives the { COUNT($states) } LR(0) states.
nfa-page-items = Items and edges
nfa-page-subsets = Subsets
nfa-column-number = No.
nfa-column-item = Item
nfa-column-kind = Kind
nfa-column-edge = Edge
nfa-column-empty-edges = ε edges to
nfa-column-items = Items
nfa-column-edges = Edges
nfa-kind-shift = shift
nfa-kind-goto = goto
nfa-kind-reduce = reduce
nfa-kind-accept = accept
nfa-why-shift = The terminal { $on } follows the dot. The edge on { $on } moves the dot over it, to item { $to }: { $item }.
nfa-why-goto = The nonterminal { $on } follows the dot. The edge on { $on } leads to item { $to }. To read { $on }, the parser must begin one of its productions, so ε edges lead to { $fresh }.
nfa-why-reduce = The dot is at the end, so no edge leaves this item. The whole handle of { $production } has been read.
nfa-why-accept = The dot is at the end of production 0, so a whole sentence has been read.
nfa-why-first-subset = I0 holds item 1, and every item that ε edges reach from it.
nfa-why-subset = From the items of { $from }, the edges on { $on } lead to { $moved }. { $state } holds these, and every item that ε edges reach from them.

## Topics: viable prefixes

prefix-name = Viable prefixes and valid items
prefix-summary = Whether a string of symbols is a viable prefix, and its valid items
prefix-viable = { $prefix } is a viable prefix. Its valid { $method } items are those of { $state }.
prefix-not-viable = { $prefix } is not a viable prefix.
prefix-page-items = Valid items
prefix-page-path = Path
prefix-column-symbol = Symbol
prefix-no-edge = no edge
prefix-why-start = Every path begins in I0, whose items are valid for the empty prefix.
prefix-why-edge = In { $from }, the dot moves over { $on } and gives { $item }, so the path goes on to { $to }.
prefix-why-no-edge = { $read } leads to { $state }, and no item there has { $on } after its dot.
prefix-can-go-on = Only { $symbols } can come next.
prefix-must-reduce = A handle ends there, and a viable prefix never goes past the handle.
prefix-why-valid = In { $derivation }, the last step uses { $production }, and what stands before the dot is the prefix.
prefix-why-other-ending = The item has { $read } before its dot, but the prefix does not end with that.
prefix-why-cannot-begin = No right-sentential form begins with { $head }.
prefix-why-cannot-follow = No rightmost derivation expands { $head } right after { $before }.
prefix-drill-question = Which LR(0) items are valid for the viable prefix { $prefix }?
prefix-drill-hint = Begin with the closure of production 0. For each symbol of the prefix, move the dots over it and take the closure again.

## Topics: LALR(1) by merging

merge-name = LALR(1) by merging LR(1) states
merge-summary = Which LR(1) states have one core, and where merging makes a conflict
merge-page = Merging
merge-aside = LR(1) kernels
merge-column-kernel = Merged kernel
merge-new-conflict = { $state } conflict
merge-verdict = The { COUNT($before) } LR(1) states give { COUNT($after) } LALR(1) states.
merge-is-lalr1 = Merging makes no conflict, so the grammar is LALR(1).
merge-was-not-lr1 = Merging makes no new conflict, but LR(1) already has conflicts, so the grammar is not LALR(1).
merge-makes-conflicts = Merging makes a reduce/reduce conflict in { $states }, so the grammar is not LALR(1).
merge-why-alone = No other LR(1) state has the core of { $member }. It becomes the LALR(1) state { $state } as it is.
merge-why-merged = The LR(1) states { $members } have the same items except for their lookaheads. They become the LALR(1) state { $state }, in which each item has the lookaheads of them all.
merge-why-conflict = On { $lookahead }, { $first_state } reduces by { $first } and { $second_state } reduces by { $second }. The merged state must do both, which is a reduce/reduce conflict.

## Topics: LALR(1) by propagation

propagation-name = LALR(1) by propagating lookaheads
propagation-summary = Spontaneous and propagated lookaheads, pass by pass
propagation-verdict = Pass { $pass } would add nothing, so the last column holds the LALR(1) lookaheads.
propagation-page-passes = Passes
propagation-page-links = Links
propagation-column-item = Kernel item
propagation-column-spontaneous = Spontaneous
propagation-column-pass = Pass { $pass }
propagation-column-from = From
propagation-column-to = To
propagation-column-propagates = Propagates
propagation-why-start = { $item } begins with { $lookaheads }, since the input ends after the start symbol.
propagation-why-spontaneous = { $item } gets { $lookaheads } spontaneously: the closure of { $from } gives it that from a FIRST set, whatever lookaheads that kernel item has.
propagation-why-propagated = In pass { $pass }, { $item } gets { $lookaheads } from { $from }, which propagates to it.
propagation-why-nothing = No lookahead has reached { $item } yet.
propagation-why-link = Give { $from } a made-up lookahead, take the closure, and move the dots. { $item } has that lookahead, so all real ones propagate to it.
propagation-why-no-link = Give { $from } a made-up lookahead, take the closure, and move the dots. { $item } does not have that lookahead, so nothing propagates to it from there.

## Topics: pointing to them

topic-instead-of-loop-command = parsewalk derive works for any grammar: it shows the tree, or why there is none.
topic-instead-of-loop-key = For any grammar, { $key } and “{ $topic }” show the tree, or why there is none.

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
llk-useless-left-out = Rules that no sentence uses are left out here.
llk-table-counts-useless = The LL(1) table counts them, and has conflicts.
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

## Reading a sentential form

form-no-symbol = At position { COUNT($number) }, “{ $text }” is not a symbol of the grammar.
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
phrases-by-other-tree = Another tree has the derivation that this one lacks.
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
phrases-kind-simple-for = simple for { $heads }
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

## IELR(1)

classes-decided-by = under { $method }: { $conflicts }
console-class-by-ielr = The LR(1) table was not built, so its verdict comes from IELR(1). { $stopped }
foreign-lr-type-used = This file asks for { $method }, so parsewalk prefers that method.
foreign-lr-type-used-fix = To use another method, name it with -m.
palette-ielr = Use the method IELR(1)
why-class-by-ielr = The LR(1) table is too large, so these are the cells of IELR(1), which gives the same verdict.
why-ielr-splits-none = IELR(1) splits no state of this grammar, so its table is the LALR(1) table.
why-ielr-splits = { $count ->
    [one] IELR(1) splits 1 state of LALR(1): { $states }.
   *[other] IELR(1) splits { COUNT($count) } states of LALR(1): { $states }.
}
why-ielr-not-split = This state was not split. Under LALR(1) it is { $core }.
why-ielr-split = IELR(1) splits the state { $core } of LALR(1) into { $states }.
why-ielr-cause = Under LALR(1), { $actions } meet in { $cell }, but not all of them are possible on every path through
    { $core }.

## Large results

table-as-list = The table is too wide for a grid, so here is a list of its filled cells.
console-result-cut = The result is not complete.

## Conflicts: groups, and examples that precedence blocks

conflict-same-cause = { $count ->
    [one] The cell under { $terminals } has a conflict with the same cause.
   *[other] The cells under { $terminals } have conflicts with the same cause.
}
conflicts-causes = { $count ->
    [one] They have one cause.
   *[other] They have { COUNT($count) } causes.
}
conflict-example-skipped = { $count ->
    [one] One more action has no example here. JSON has them all.
   *[other] { COUNT($count) } more actions have no example here. JSON has them all.
}
conflict-example-unreachable = On the example for { $actions }, precedence turns the parser away before it gets to this
    cell. The search found no sentence that avoids that.
popup-conflict-searching = { $method }: conflict
