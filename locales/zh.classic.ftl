## The input of a topic

tokens-rejected = 拒绝。
tokens-errors = 输入串中的错误
tokens-error = 错误

## Operator precedence

operator-table-name = 算符优先关系表
operator-table-summary = FIRSTVT 集、LASTVT 集、终结符之间的优先关系和优先函数。
operator-parse-name = 算符优先分析
operator-parse-summary = 按终结符之间的优先关系移进和归约。
operator-neighbours = 该文法不是算符文法：在 { $production } 中，非终结符 { $left } 和 { $right } 相邻。请改写这条规则，使二者之间有终结符，例如把其中一个的各候选式代入；也可改用 LL 或 LR 方法。
operator-empty-body = 该文法不是算符文法：{ $production } 的右部为空。
operator-empty-sentence = 该文法能推出空串，而算符文法都不能。请改用 LL 或 LR 方法。
operator-member = 该文法是算符优先文法：任意两个终结符之间至多有一种优先关系。
operator-not-member = 该文法不是算符优先文法：有 { COUNT($count) } 个表项冲突，如 { $claims }。
operator-no-functions = 它不存在优先函数。
operator-own-markers = 这里的 { $sign } 是普通终结符。如果 { $production } 只是为了加上结束符，请删去这条规则：本方法会自动添加结束符。
operator-page-relations = 优先关系
operator-page-functions = 优先函数
operator-title-sets = FIRSTVT 集和 LASTVT 集
operator-title-relations = 算符优先关系表（行为左边的终结符）
operator-title-functions = 优先函数
operator-aside-grammar = 文法
operator-column-nonterminal = 非终结符
operator-column-relation = 优先关系
operator-column-needs = 要求
operator-column-next = 当前符号
operator-functions-least = 优先函数不唯一。这里给出的是从 0 开始的最小的一组；有的教材从 1 开始，或按可到达的结点数取值，所得的数会不同。
operator-functions-cycle = 不存在优先函数：这些关系构成回路，要求 { $value } 大于它自身。
operator-whole-input = { $form }（开始符号两侧加结束符）
operator-why-first = { $terminal } ∈ { $set }，因为它是 { $production } 右部的第一个终结符。
operator-why-last = { $terminal } ∈ { $set }，因为它是 { $production } 右部的最后一个终结符。
operator-why-begins = { $terminal } ∈ { $set }，因为 { $production } 的右部以 { $inner } 开头，且 { $terminal } ∈ FIRSTVT({ $inner })。
operator-why-ends = { $terminal } ∈ { $set }，因为 { $production } 的右部以 { $inner } 结尾，且 { $terminal } ∈ LASTVT({ $inner })。
operator-why-not-first = { $terminal } ∉ { $set }：它不是 { $head } 的任何候选式的第一个终结符。
operator-why-not-last = { $terminal } ∉ { $set }：它不是 { $head } 的任何候选式的最后一个终结符。
operator-why-not-inherited = 它也不在 { $set } 所包含的 { $sets } 中。
operator-why-adjacent = { $claim }，因为在 { $place } 中，{ $left } 之后紧跟 { $right }。
operator-why-around = { $claim }，因为在 { $place } 中，{ $left } 和 { $right } 之间只有 { $inner }。
operator-why-less = { $claim }，因为在 { $place } 中，{ $left } 之后紧跟 { $inner }，且 { $right } ∈ FIRSTVT({ $inner })。
operator-why-greater = { $claim }，因为在 { $place } 中，{ $inner } 之后紧跟 { $right }，且 { $left } ∈ LASTVT({ $inner })。
operator-why-not-equal = { $claim } 不成立：在任何右部中，{ $left } 之后的下一个终结符都不是 { $right }。
operator-why-never-before = { $claim } 不成立：没有非终结符紧跟在 { $left } 之后。
operator-why-never-after = { $claim } 不成立：没有非终结符紧挨在 { $right } 之前。
operator-why-not-less = { $claim } 不成立：{ $right } 不属于 { $sets }。
operator-why-not-greater = { $claim } 不成立：{ $left } 不属于 { $sets }。
operator-why-empty = 该表项为空：在任何句型中，{ $left } 之后的下一个终结符都不是 { $right }。
operator-why-conflict = 冲突：{ $left } 和 { $right } 之间有 { $count } 种优先关系，无法据表决定动作。
operator-why-zero = { $value } = 0，因为没有哪个优先关系要求它大于别的值。
operator-why-value = { $value } = { $number }，这是各优先关系所允许的最小值。
operator-why-bound = { $relation } 要求 { $inequality }，而 { $lower } = { $number }。

operator-shift = 移进
operator-reduce = 归约 { $phrase }
operator-skeleton = 语法树框架
operator-accepted = 算符优先分析：接受。
operator-rejected = 算符优先分析：拒绝。
operator-empty-input = 输入串为空，而算符文法不能推出空串。
operator-no-relation = 第 { COUNT($number) } 个单词是 { $right }，栈中的 { $left } 与它之间没有优先关系。
operator-no-relation-at-end = 输入串已结束，而栈中的 { $left } 与 { $right } 之间没有优先关系。
operator-no-production = 没有哪个产生式的右部形如 { $phrase }。
operator-accepts-more = 但该文法推不出这个输入串：分析器不检查 { $anonymous } 代表哪个非终结符。
operator-lost-to-conflict = 但该文法能推出这个输入串。
operator-not-checked = 输入串太长，未检查该文法能否推出它。
operator-parsed-with-conflicts = 表中有 { COUNT($count) } 处冲突；遇到冲突时分析器选择移进，不考虑声明的优先级。
operator-why-opens = 栈顶终结符是 { $left }，且 { $claim }，所以移进 { $right }，它是新短语的第一个终结符。
operator-why-goes-on = 栈顶终结符是 { $left }，且 { $claim }，所以移进 { $right }，二者属于同一个短语。
operator-why-reduce = { $claim }，所以短语到此结束。向左找到最近的 <·，得最左素短语 { $phrase }。它与 { $production } 的右部形式相同，归约为 { $anonymous }。
operator-why-no-production = { $claim }，所以短语到此结束。向左找到最近的 <·，得 { $phrase }，但没有这种形式的右部。
operator-why-accept = 栈中只剩 { $marker } { $anonymous }，且输入串已读完。

operator-ask-set = 求 { $set }。
operator-ask-row = 填写算符优先关系表中 { $left } 所在的行。
operator-form-row = 填 <、= 或 >，两个写作 </>，或留空。
operator-how-firstvt = 取 { $head } 的每个候选式的第一个终结符；若候选式以非终结符开头，再加入该非终结符的 FIRSTVT 集。
operator-how-lastvt = 取 { $head } 的每个候选式的最后一个终结符；若候选式以非终结符结尾，再加入该非终结符的 LASTVT 集。
operator-how-row = 在右部中 { $left } 之后的下一个终结符下填 =；若 { $left } 之后紧跟非终结符，在其 FIRSTVT 集的各元素下填 <；若某非终结符的 LASTVT 集含 { $left }，在紧跟它的终结符下填 >。开始符号两侧各有一个 { $marker }。
operator-unreadable-relation = “{ $text }”不是优先关系。请填 <、= 或 >。

## LL(k)

llk-name = LL(k)
llk-summary = 至多 4 个单词的向前看符号串，以及它们能否唯一确定产生式。
llk-hint-k = 换 k
llk-page-strong = 强 LL({ $k })
llk-page-contexts = 上下文
llk-page-recursion = 左递归
llk-column-nonterminal = 非终结符
llk-column-production = 产生式
llk-column-strings = 向前看符号串
llk-column-context = 上下文
llk-column-after = 后跟
llk-column-leads-to = 转到
llk-clash = 冲突：{ $strings }
llk-strong = 该文法是强 LL({ $k }) 文法，因而也是 LL({ $k }) 文法。
llk-not-strong = 该文法是 LL({ $k }) 文法，但不是强 LL({ $k }) 文法：不区分上下文时，{ $one } 和 { $other } 都有向前看符号串 { $string }。
llk-not-member = 该文法不是 LL({ $k }) 文法：在上下文 { $context } 中，{ $one } 和 { $other } 都有向前看符号串 { $string }。
llk-no-smaller = 对更小的 k，它都不是 LL(k) 文法。
llk-undecided = 未能判定它是否为 LL({ $k }) 文法。
llk-left-recursive = { $production } 含左递归，所以对任何 k，该文法都不是 LL(k) 文法。
llk-useless-left-out = 这里不计任何句子都用不到的规则；LL(1) 预测分析表计入它们，因而有冲突。
llk-contexts-left-out = 上下文太多，未列出。
llk-sets-left-out = 向前看符号串太多，未列出。
llk-least = 该文法是 LL({ $k }) 文法，更小的 k 都不够。
llk-one-serves = 该文法是 LL(1) 文法，因而对任何 k 都是 LL(k) 文法。
llk-one-without-useless = 去掉任何句子都用不到的规则后，该文法是 LL(1) 文法。
llk-none-serves = 对不超过 { $k } 的 k，该文法都不是 LL(k) 文法；更大的 k 未检验。
llk-looked-so-far = 该文法不是 LL({ $k }) 文法；文法太大，无法快速检验更大的 k。
llk-too-large = 文法太大，无法快速检验它是否为 LL(k) 文法。
llk-why-left-recursive = { $head } 能推出以 { $head } 开头的符号串。自顶向下分析必须在读入开头部分之前就知道递归的次数，而向前看固定个数的单词做不到这一点。
llk-why-first = { $set } 由 { $head } 推出的各终结符串截取前 { $k } 个符号得到。
llk-why-unproductive = { $head } 推不出任何终结符串，所以该集合为空。
llk-why-body-gives = 由 { $production } 得 { $strings }。
llk-why-follow = { $set } 由可能跟在 { $head } 之后的剩余输入串截取前 { $k } 个符号得到。
llk-why-unused = 任何句子都用不到 { $head }，所以它之后不会有任何符号。
llk-why-start = { $head } 是开始符号，所以该集合含 { $marker }。
llk-why-last = 在 { $production } 中，{ $head } 位于末尾，所以加入 { $set } = { $strings }。
llk-why-followed = 在 { $production } 中，{ $head } 之后是 { $rest }，再之后是 { $set }，由此得 { $strings }。
llk-why-useless-place = 任何句子都用不到 { $production }，所以由它得不到符号串。
llk-why-strings = 把 { $first } 中的每个串与 { $after } 中的每个串连接，再截取前 { $k } 个符号。
llk-why-shared = { $other } 也有 { $string }，所以面临这些单词时无法确定选用哪个产生式。
llk-why-apart = 在此处，{ $head } 的其他产生式都没有所得的这些串。
llk-why-first-context = { $context } 表示开始符号 { $head } 后跟 { $after }。
llk-why-context = { $context } 表示 { $head } 后跟 { $after }。它来自 { $parent } 中的 { $production }：{ $head } 之后是 { $rest }，再之后是 { $parent } 的后跟符号串。
llk-why-context-last = { $context } 表示 { $head } 后跟 { $after }。它来自 { $parent } 中的 { $production }：{ $head } 位于末尾，所以后跟符号串不变。

## Recursive descent

descent-name = 递归下降
descent-summary = 为每个非终结符写一个子程序（伪代码、C 或 Python），并逐步执行。
descent-hint-language = 换代码
descent-pseudo = 伪代码
descent-page-program = 程序
descent-column-line = 行
descent-column-calls = 调用栈
descent-not-ll1 = 递归下降分析要求文法是 LL(1) 的，而该文法有冲突。
descent-no-transform-helps = 各种变换都没能把它化为 LL(1) 文法。请手工改写，或改用 LR 方法。
descent-is-ll1 = 该文法是 LL(1) 文法，由当前单词即可确定每个分支。
descent-accepted = 递归下降分析：接受。
descent-rejected = 递归下降分析：拒绝。
descent-call = 调用 { $procedure }
descent-return = 返回
descent-open-calls = 调用栈为 { $calls }。
descent-why-start = 主程序读入第一个单词，然后调用开始符号 { $start } 的子程序。
descent-why-finish = { $start } 返回后，输入串必须已经读完。
descent-why-support = 这一行不是由规则得到的。这类代码用于读单词、报错或初始化。
descent-why-procedure = { $head } 的子程序读入 { $head } 推出的一个符号串，然后返回。
descent-why-branch = 当前单词属于 { $production } 的 SELECT 集 { $set } 时，执行它的分支。
descent-why-branch-ends = { $production } 的右部没有更多符号，所以子程序返回。
descent-why-call = 在 { $production } 中，下一个符号是非终结符 { $symbol }，所以调用它的子程序。
descent-why-terminal = 在 { $production } 中，下一个符号是终结符 { $symbol }，当前单词必须与它相同。
descent-why-otherwise = 当前单词不属于 { $head } 的任何 SELECT 集时，报错。
descent-why-choose = 当前单词 { $lookahead } 属于 SELECT({ $production }) = { $set }，所以执行这个分支。
descent-why-match = { $production } 在此处需要 { $lookahead }，当前单词正是它，于是读入下一个单词。
descent-why-return = { $production } 的右部已处理完，所以 { $head } 返回到调用它的 { $caller }。
descent-why-return-to-main = { $production } 的右部已处理完，所以 { $head } 返回到主程序。
descent-why-accept = { $start } 已返回，且输入串已读完。
descent-why-leftover = { $start } 已返回，但输入串中还有 { $lookahead }。
descent-why-mismatch = { $production } 在此处需要 { $wanted }，但当前单词是 { $lookahead }。
descent-why-no-branch = 当前单词 { $lookahead } 不属于 { $head } 的任何 SELECT 集，没有分支可以执行。

# These are written into the programs.
descent-code-title = 递归下降分析程序：每个非终结符对应一个子程序。
descent-code-input = 从标准输入读入终结符，终结符之间用空白分隔。
descent-code-status = 输入串是句子时退出码为 0，不是句子时为 1，调用层次过深时为 3。
descent-code-type-as = 终结符 { $terminal } 应输入为 { $word }
descent-code-next = 变量 next 存放当前单词。
descent-code-depth = 记录调用层数，使嵌套过深的输入得到提示，而不是让程序崩溃。
descent-code-end = 输入串的末尾
descent-code-nothing = （无：这条规则推不出句子）
descent-code-accepted = 接受。
descent-code-rejected = 拒绝。第 { $number } 个单词是 { $found }，但此处应为 { $expected }。
descent-code-too-deep = 中止：调用层数超过了 MAX_DEPTH。
descent-code-not-text = 拒绝。输入不是预期编码的文本。
