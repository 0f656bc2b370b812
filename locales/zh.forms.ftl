## Reading a sentential form

form-no-symbol = 第 { COUNT($number) } 个符号处的 { $text } 不是文法的符号。
form-known-nonterminals = 非终结符有 { $nonterminals }。
