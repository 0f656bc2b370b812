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
