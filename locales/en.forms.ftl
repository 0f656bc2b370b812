## Reading a sentential form

form-no-symbol = At symbol { COUNT($number) }, { $text } is no symbol of the grammar.
form-known-nonterminals = The nonterminals are { $nonterminals }.
