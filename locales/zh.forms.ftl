## Reading a sentential form

form-no-symbol = 第 { COUNT($number) } 个符号处的 { $text } 不是文法的符号。
form-known-nonterminals = 非终结符有 { $nonterminals }。

## Sentential forms and phrases

phrases-name = 推导、短语与句柄
phrases-summary = 句子或句型的语法树、最左和最右推导、短语与句柄
phrases-page = 短语
phrases-form = 符号串：{ $form }
phrases-is-sentence = 该符号串是句子。
phrases-is-both = 该符号串既是左句型，也是右句型（规范句型）。
phrases-is-left = 该符号串是左句型，但不是右句型（规范句型）。
phrases-is-right = 该符号串是右句型（规范句型），但不是左句型。
phrases-is-neither = 该符号串是句型，但既不是左句型，也不是右句型（规范句型）。
phrases-tree-of = 它是二义的：共有 { $count } 棵语法树，这是第 { $number } 棵。
phrases-tree-of-very-many = 它是二义的：语法树超过 10^19 棵，这是第 { $number } 棵。
phrases-tree-of-infinitely-many = 它是二义的：有无穷多棵语法树，这是第 { $number } 棵。
phrases-no-precedence = 这里不考虑优先级。
phrases-handle-is = 句柄是 { $phrase }。
phrases-start-alone = 只含开始符号的句型没有短语，也没有句柄。
phrases-read-as-token = { $text } 被读作终结符 { $terminal }。如果要写非终结符，请把名字放在 < 和 > 之间。
phrases-column-phrase = 短语
phrases-column-place = 位置
phrases-column-heads = 相对于
phrases-column-kind = 类别
phrases-column-form = 句型
phrases-column-reason = 原因
phrases-place-front = 开头
phrases-place-after = { $number } 之后
phrases-kind-handle = 句柄
phrases-kind-simple = 直接短语
phrases-kind-prime = 素短语
phrases-list-all = 短语：{ $phrases }
phrases-list-simple = 直接短语：{ $phrases }
phrases-list-handle = 句柄：{ $phrases }
phrases-list-prime = 素短语：{ $phrases }
phrases-list-leftmost-prime = 最左素短语：{ $phrases }
phrases-none = 无
phrases-why-phrase = { $phrase } 是短语：它是以 { $head } 为根的子树的全部叶结点。
phrases-why-simple = 它是直接短语：用 { $production } 一步即可推出。
phrases-why-not-simple = 它不是直接短语：结点 { $head } 的子结点 { $child } 不是叶结点。
phrases-why-handle = 它是最左直接短语，所以是句柄。
phrases-why-not-handle = 它不是句柄，因为它的左边还有直接短语。
phrases-handle-not-rightmost = 这棵语法树没有最右推导，所以 LR 分析不会得到它。有的教材只对右句型定义句柄。
phrases-why-prime = 它是素短语：它含有终结符，且不含更小的素短语。
phrases-why-no-terminal = 它不是素短语：它不含终结符。
phrases-why-holds-prime = 它不是素短语：它含有更小的素短语 { $smaller }。
phrases-why-leftmost-prime = 它是最左素短语。
phrases-why-not-leftmost-prime = 它的左边还有素短语。

## The derivations of a form

phrases-from-the-left = 从左向右的推导
phrases-from-the-right = 从右向左的推导
phrases-not-leftmost = 这棵语法树没有最左推导：第 { $step } 步必须越过留在句型中的非终结符 { $kept }。
phrases-not-rightmost = 这棵语法树没有最右推导：第 { $step } 步必须越过留在句型中的非终结符 { $kept }。
phrases-why-start = 推导总是从开始符号 { $start } 出发。
phrases-why-leftmost-step = 最左的非终结符是 { $head }，用 { $production } 替换它。
phrases-why-rightmost-step = 最右的非终结符是 { $head }，用 { $production } 替换它。
phrases-why-passes-left = 用 { $production } 替换 { $head }。它左边的非终结符 { $kept } 要留在句型中，所以这一步不是最左推导。
phrases-why-passes-right = 用 { $production } 替换 { $head }。它右边的非终结符 { $kept } 要留在句型中，所以这一步不是最右推导。

## A string that is not a sentential form

phrases-is-no-form = 该符号串不是句型。
phrases-what-a-form-is = 句型是从开始符号 { $start } 推导出的符号串，其中可以有终结符和非终结符。
phrases-no-form-begins = 没有以 { $beginning } 开头的句型。
phrases-not-nullable = 开始符号 { $start } 不能推导出 ε。
phrases-ends-too-soon = 该符号串结束得太早。
phrases-can-begin = 句型只能以 { $choices } 开头。
phrases-must-end = 在 { $read } 之后，句型必须结束。
phrases-can-end-or-go-on = 在 { $read } 之后，句型只能结束，或者接 { $choices }。
phrases-can-go-on = 在 { $read } 之后，句型必须接 { $choices }。

## Practising phrases

phrases-ask-all = 句型 { $form } 的短语有哪些？
phrases-ask-simple = 句型 { $form } 的直接短语有哪些？
phrases-ask-handle = 句型 { $form } 的句柄是什么？
phrases-ask-prime = 句型 { $form } 的素短语有哪些？
phrases-ask-leftmost-prime = 句型 { $form } 的最左素短语是什么？
phrases-drill-one = 写出一个短语；ε 可写作 eps。
phrases-drill-many = 每行一个短语，以空行结束。相同的串在两个位置，算两个短语。ε 可写作 eps。
phrases-define-all = 先画出语法树。每个内部结点之下的全部叶结点组成一个短语。
phrases-define-simple = 先画出语法树。如果一个结点的子结点都是叶结点，它们就组成一个直接短语。
phrases-define-handle = 先画出语法树，再找出子结点都是叶结点的最左结点。
phrases-define-prime = 素短语是含有终结符，且不含更小的素短语的短语。
phrases-drill-count = 答案有 { COUNT($count) } 行。
phrases-drill-missing = 至少缺少一个短语。
phrases-drill-too-often = 答案中有它，但没有这么多个。
phrases-drill-no-node = 语法树中没有哪棵子树的叶结点恰好是这些符号。
phrases-drill-no-part = 这些符号不是句型中连续的一段。

## CYK

cyk-name = CYK 分析表
cyk-summary = 输入串的每一段能由哪些非终结符推导出
cyk-needs-normal-form = CYK 要求文法是乔姆斯基范式：每个右部是两个非终结符，或者一个终结符。
cyk-flaw-empty = { $production } 的右部为空，而只有开始符号才可以这样。
cyk-flaw-empty-start = 只有开始符号不出现在任何右部时才可以有 { $production }，但它出现在 { $user } 中。
cyk-flaw-unit = { $production } 的右部是单个非终结符。
cyk-flaw-terminal-in-pair = { $production } 的右部有两个符号，其中有终结符。
cyk-flaw-too-long = { $production } 的右部多于两个符号。
cyk-page-table = 分析表（行为长度）
cyk-page-tree = 由表得到语法树
cyk-grammar = 文法
cyk-legend = 每个表项是能推导出输入串某一段的非终结符。行表示这一段的长度，列表示它的第一个单词。
cyk-column-length = 长度
cyk-column-production = 产生式
cyk-column-tokens = 推导出
cyk-accepted = 接受：开始符号 { $start } 在最上面的表项中。
cyk-rejected = 拒绝：开始符号 { $start } 不在最上面的表项中。
cyk-accepted-empty = 接受：输入串为空，而文法有 { $start } → ε。此时没有表项。
cyk-rejected-empty = 拒绝：输入串为空，而文法没有 { $start } → ε。此时没有表项。
cyk-ambiguous = 该输入串不止一棵语法树。
cyk-why-token = 第 { $number } 个单词是 { $token }。以它为右部的产生式有 { $productions }，把左部填入表项。
cyk-why-part = 该表项对应第 { $first } 至 { $last } 个单词。逐一尝试把它们分成两段。
cyk-why-split = { $halves }：表项 { $left } 和 { $right } 与 { $productions } 匹配。
cyk-why-barren-split = { $halves }：表项 { $left } 和 { $right } 不与任何右部匹配。
cyk-more-splits = 还有 { COUNT($count) } 种分法与某个右部匹配。
cyk-barren-splits = 有 { COUNT($count) } 种分法不与任何右部匹配，没有列出。
cyk-why-no-cell = 这里没有表项：从第 { $first } 个单词起取 { $length } 个，会超出输入串的末尾。
cyk-why-pair = { $head } 能推导出 { $whole }，因为 { $first } 在 { $left } 的表项中，{ $second } 在 { $right } 的表项中。
cyk-why-leaf = { $head } 用 { $production } 一步推导出 { $whole }。

## Earley's chart

chart-name = Earley 分析表
chart-summary = 每个位置的项目集，以及每个项目的由来
chart-page-items = 项目
chart-page-sets = 项目集
chart-column-set = 项目集
chart-column-origin = 起点
chart-column-cause = 由来
chart-start = 初始项目
chart-predict = 由 { $from } 预测
chart-scan = 由 { $from } 扫描
chart-complete = 用 { $finished } 完成 { $waiting }
chart-no-items = 无
chart-accepted = 接受：最后的项目集 { $set } 含有 { $item }。
chart-rejected-token = 拒绝：第 { $number } 个单词是 { $token }，而项目集 { $set } 中没有圆点在它之前的项目。
chart-rejected-end = 拒绝：最后的项目集 { $set } 不含 { $item }。
chart-expected = 该项目集期待的是 { $expected }。
chart-why-start = 分析从第 0 个产生式开始，圆点在最左边，起点为 0。
chart-why-predict = 预测：{ $from } 的圆点在 { $head } 之前，所以加入 { $head } 的每个产生式，圆点在最左边，起点为 { $set }。
chart-why-scan = 扫描：{ $from } 的圆点在 { $token } 之前，而第 { $number } 个单词正是 { $token }，所以把圆点移过它，放入下一个项目集。
chart-why-complete = 完成：{ $finished } 识别完了从项目集 { $set } 开始的 { $done }。该项目集中的 { $waiting } 正在等待 { $done }，所以把它的圆点移过 { $done }。
chart-meaning = 圆点之前的 { $read } 推导出 { $tokens }，即位置 { $origin } 与 { $set } 之间的输入。
chart-why-first-set = 项目集 0 位于第一个单词之前。它从第 0 个产生式开始，再通过预测和完成加入其他项目。
chart-why-set = 项目集 { $set } 先由项目集 { $before } 中的项目扫描 { $token } 得到，再通过预测和完成加入其他项目。
chart-why-empty-set = 项目集 { $before } 中没有圆点在 { $token } 之前的项目，所以该项目集为空，其后的项目集也都为空。
