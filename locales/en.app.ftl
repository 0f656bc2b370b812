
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
app-press-to-type-input = Press { $key } first to type an input.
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
