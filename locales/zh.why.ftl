## Why: chains and classes

why-chain-goes-on = … 依此类推，还有 { COUNT($count) } 步。
why-class-yes = 是：{ $conflicts }。
why-class-no = 否：{ $conflicts }。
why-class-ignores-precedence = 判断文法的类别时不考虑优先级。

## Why: nullable, FIRST, FOLLOW and SELECT

why-first-has-epsilon = ε ∈ FIRST({ $symbol })。
why-first-empty = FIRST({ $symbol }) 为空：{ $symbol } 推导出的符号串都不以终结符开头，所以它推导不出句子。
why-follow-empty = FOLLOW({ $symbol }) 为空：任何句子的推导都用不到 { $symbol }。
why-select-empty = SELECT({ $production }) 为空：任何句子都用不到该产生式。
why-not-nullable = { $symbol } 不可空，因为它的每个候选式都含有不可空的符号：{ $bodies }。
why-nullable-empty-body = 因为有 { $production }，所以 { $head } 可空。
why-nullable-body = 因为 { $production } 的整个右部可空，所以 { $head } 可空。
why-first-terminal = { $terminal } ∈ FIRST({ $head })：{ $production } 的右部以 { $terminal } 开头。
why-first-nonterminal = { $terminal } ∈ FIRST({ $head })：{ $production } 的右部以 { $next } 开头，且 { $terminal } ∈ FIRST({ $next })。
why-first-later-terminal = { $terminal } ∈ FIRST({ $head })：{ $nullable } 可空，所以 { $production } 的右部能以 { $terminal } 开头。
why-first-later-nonterminal = { $terminal } ∈ FIRST({ $head })：{ $nullable } 可空，所以 { $production } 的右部能以 { $next } 开头，且 { $terminal } ∈ FIRST({ $next })。
why-first-lacks = { $terminal } ∉ FIRST({ $symbol })：{ $symbol } 的候选式都不能以 { $terminal } 开头。
why-followed-by-terminal = 在 { $place } 中，{ $symbol } 后面紧跟 { $terminal }。
why-followed-by-nonterminal = 在 { $place } 中，{ $symbol } 后面紧跟 { $next }，且 { $terminal } ∈ FIRST({ $next })。
why-followed-by-later-terminal = 在 { $place } 中，{ $nullable } 可空，所以 { $symbol } 后面可以紧跟 { $terminal }。
why-followed-by-later-nonterminal = 在 { $place } 中，{ $nullable } 可空，所以 { $symbol } 后面可以紧跟 { $next }，且 { $terminal } ∈ FIRST({ $next })。
why-follow-lacks-unused = { $terminal } ∉ FOLLOW({ $symbol })：{ $symbol } 不出现在任何右部中，所以 { $terminal } 不能跟在它后面。
why-follow-lacks = { $terminal } ∉ FOLLOW({ $symbol })：{ $symbol } 出现在 { $places } 中，其后都不可能紧跟 { $terminal }。
why-follow-at-end = { $terminal } ∈ FOLLOW({ $symbol })：{ $symbol } 位于 { $production } 的末尾，且 { $terminal } ∈ FOLLOW({ $head })。
why-follow-near-end = { $terminal } ∈ FOLLOW({ $symbol })：{ $nullable } 可空，所以 { $symbol } 可以位于 { $production } 的末尾，且 { $terminal } ∈ FOLLOW({ $head })。
why-follow-has = { $terminal } ∈ FOLLOW({ $symbol })。
why-follow-end-marker = { $terminal } ∈ FOLLOW({ $start })：结束符跟在开始符号之后。
why-select-terminal = 右部以 { $terminal } 开头。
why-select-nonterminal = 右部以 { $next } 开头，且 { $terminal } ∈ FIRST({ $next })。
why-select-later-terminal = { $nullable } 可空，所以右部能以 { $terminal } 开头。
why-select-later-nonterminal = { $nullable } 可空，所以右部能以 { $next } 开头，且 { $terminal } ∈ FIRST({ $next })。
why-select-empty-body = 右部为空串，且 { $terminal } ∈ FOLLOW({ $head })。
why-select-nullable-body = 右部可空，且 { $terminal } ∈ FOLLOW({ $head })。
why-select-has = { $terminal } ∈ SELECT({ $production })。
why-select-lacks-nullable = { $terminal } ∉ SELECT({ $production })：右部不能以 { $terminal } 开头，且 { $terminal } ∉ FOLLOW({ $head })。
why-select-lacks = { $terminal } ∉ SELECT({ $production })：右部不能以 { $terminal } 开头，也不可空。
why-round-nullable = { $production } 的整个右部可空，所以把 ε 加入 FIRST({ $owner })。
why-round-first = { $production } 的右部以 { $next } 开头，所以把 { $added } 加入 FIRST({ $owner })。
why-round-first-later = 由于 { $nullable } 可空，{ $production } 的右部能以 { $next } 开头，所以把 { $added } 加入 FIRST({ $owner })。
why-round-first-complete = 本轮没有加入新元素，FIRST 集计算完毕。
why-round-end-marker = { $owner } 是开始符号，所以先把 { $added } 加入 FOLLOW({ $owner })。
why-round-follow-from-first = 在 { $production } 中，{ $owner } 后面是 { $rest }，所以把 FIRST({ $rest }) 中的 { $added } 加入 FOLLOW({ $owner })。
why-round-follow-at-end = { $owner } 位于 { $production } 的末尾，所以把 FOLLOW({ $head }) 中的 { $added } 加入 FOLLOW({ $owner })。
why-round-follow-near-end = 由于 { $nullable } 可空，{ $owner } 可以位于 { $production } 的末尾，所以把 FOLLOW({ $head }) 中的 { $added } 加入 FOLLOW({ $owner })。
why-round-follow-complete = 本轮没有加入新元素，FOLLOW 集计算完毕。

## Why: the LL(1) table

why-ll-holds = { $cell } 中有 { $production }。
why-ll-empty-nullable = { $cell } 为空，表示语法错误：{ $column } ∉ FIRST({ $row })；虽然 { $row } 可空，但 { $column } ∉ FOLLOW({ $row })。
why-ll-empty = { $cell } 为空，表示语法错误：{ $column } ∉ FIRST({ $row })，且 { $row } 不可空。
why-ll-enter = 把 { $production } 填入 { $head } 行的 { $columns } 列。
why-ll-enter-empty = 右部为空串，所以 SELECT 集就是 FOLLOW({ $head })。
why-ll-enter-nullable = 右部可空，所以 SELECT 集是 FIRST({ $body }) 去掉 ε 后与 FOLLOW({ $head }) 的并集。
why-ll-enter-not-nullable = 右部不可空，所以 SELECT 集就是 FIRST({ $body })。

## Why: LR states, items and tables

why-lr-first-state = { $state } 是 { $item } 的闭包：此时还没有读入任何符号。
why-lr-state = { $state } = GOTO({ $from }, { $on })：在 { $from } 中取圆点后为 { $on } 的项目，把圆点移过 { $on }，再求闭包。到达 { $state } 的最短活前缀是 { $prefix }。
why-lr-merged-into = LALR(1) 把该状态的所有同心集合并为它的状态 { $others }。
why-lr-merges-nothing = 该状态未经合并：在 LR(1) 中只有 { $others } 与它同心。
why-lr-merges = 该状态由 LR(1) 的同心集合并而成：{ $others }。
why-lr-closure-item = { $item } 的圆点在 { $head } 之前，所以求闭包时加入 { $head } 的每个产生式。
why-lr-kernel-item = 核项目：{ $from } 中有 { $before }，读入 { $passed } 后圆点右移。
why-lr-start-item = 初始项目：整个 { $start } 都还有待读入。
why-lr-not-lookahead = { $terminal } 不是 { $item } 的向前搜索符：在到达 { $state } 的任何路径上，它都不能跟在 { $head } 之后。
why-lr-lookahead-kept = { $item } 的向前搜索符 { $terminal } 来自 { $from } 中的 { $source }。圆点右移不改变项目的向前搜索符。
why-lr-lookahead-passed-on = { $item } 的向前搜索符 { $terminal } 来自 { $from } 中的 { $source }。后者的 { $head } 之后没有符号，所以它的向前搜索符可以跟在 { $head } 之后。
why-lr-lookahead-passed-through = { $item } 的向前搜索符 { $terminal } 来自 { $from } 中的 { $source }。后者的 { $head } 之后只有可空的 { $rest }，所以它的向前搜索符可以跟在 { $head } 之后。
why-lr-lookahead-origin = { $item } 的向前搜索符 { $terminal } 是在求 { $state } 的闭包时产生的。
why-lr-lookahead-end-marker = { $item } 是初始项目，所以它的向前搜索符是结束符 { $terminal }。
why-lr-action = { $column } 列的 { $action }：{ $reason }
why-lr-shift = { $state } 中有 { $item }，且 GOTO({ $state }, { $column }) = { $to }。
why-lr-accept = { $state } 中有 { $item }，且输入串已结束。
why-lr-reduce-always = { $state } 中有归约项目 { $item }，而 LR(0) 不论下一个符号是什么都归约。
why-lr-reduce-follow = { $state } 中有归约项目 { $item }，且 { $column } ∈ FOLLOW({ $head })。
why-lr-reduce-lookahead = { $state } 中有归约项目 { $item }，且 { $column } 是它的向前搜索符。
why-lr-goto = { $cell } = { $number }：{ $state } 中有 { $item }，读入 { $column } 后转到 { $to }。
why-lr-goto-empty = { $cell } 为空：{ $state } 中没有圆点在 { $column } 之前的项目。
why-lr-empty = { $cell } 为空，表示语法错误：{ $state } 中没有圆点在 { $column } 之前的项目，也没有归约项目。
why-lr-empty-follow = { $cell } 为空，表示语法错误：{ $state } 中没有圆点在 { $column } 之前的项目，且有 { $facts }。
why-lr-empty-lookahead = { $cell } 为空，表示语法错误：{ $state } 中没有圆点在 { $column } 之前的项目，且 { $column } 不是 { $items } 的向前搜索符。
why-lr-ranked-as = { $production }（优先级同 { $terminal }）
why-lr-terminal-higher = { $column } 的优先级高于 { $rule }，所以移进而不归约。
why-lr-production-higher = { $rule } 的优先级高于 { $column }，所以归约而不移进。
why-lr-level-left = { $column } 与 { $rule } 同属一个 %left 级别，所以归约而不移进。
why-lr-level-right = { $column } 与 { $rule } 同属一个 %right 级别，所以移进而不归约。
why-lr-level-nonassoc = { $column } 与 { $rule } 同属一个 %nonassoc 级别，所以既不移进也不归约，该表项为出错。
why-lr-level-unspecified = { $column } 与 { $rule } 同属一个 %precedence 级别，该级别没有结合性，所以无法取舍。
why-lr-terminal-unranked = { $column } 没有优先级，所以无法用优先级解决该冲突。
why-lr-production-unranked = { $rule } 没有优先级，所以无法用优先级解决该冲突；可以用 %prec 为它指定。
why-lr-row-reduce-always = { $item } 是归约项目，所以在每个终结符下填 { $action }。
why-lr-row-reduce-follow = { $item } 是归约项目，所以在 FOLLOW({ $head }) 的各符号下填 { $action }。
why-lr-row-reduce-lookahead = { $item } 是归约项目，所以在它的向前搜索符下填 { $action }。
why-lr-row = 第 { $number } 行。
why-lr-row-shift = 圆点在 { $symbols } 之前：移进。
why-lr-row-accept = 含有接受项目：接受。
why-lr-row-goto = 把经 { $symbols } 的转移填入 GOTO 表。
why-lr-row-settled = 在 { $columns } 列，再按优先级舍去括号中的动作。
why-lr-row-conflict = 在 { $columns } 列，动作发生冲突。
why-lr-move-new = 经 { $on } 到新状态 { $to }
why-lr-move-known = 经 { $on } 到已有状态 { $to }
why-lr-no-moves = { $state } 中的项目都已到达末尾，所以它没有转移。
why-lr-moves = 从 { $state } 出发的转移：{ $moves }。

## Why: the moves of a parser

why-choice-shift = 移进 { $state }
why-choice-reduce = 按 { $production } 归约
why-choice-accept = 接受
why-move-state-on-top = 栈顶是状态 { $state }，当前输入符号是 { $next }。
why-move-symbol-on-top = 栈顶是 { $symbol }，当前输入符号是 { $next }。
why-move-cell-holds = { $cell } 中是产生式 { $number }。
why-move-tree-uses = 这棵语法树选用产生式 { $number }。
why-move-predict-empty = 于是 { $head } 出栈，没有符号入栈。
why-move-predict-one = 于是 { $head } 出栈，{ $symbol } 入栈。
why-move-predict = 于是 { $head } 出栈，{ $body } 逆序入栈，{ $first } 在栈顶。
why-move-match = 两者匹配，于是 { $next } 出栈，读入下一个符号。
why-move-shift = { $cell } 为移进，于是 { $next } 和状态 { $state } 入栈。
why-move-reduce-empty = { $cell } 为按产生式 { $number } 归约，没有符号出栈，{ $head } 和状态 { $goto } = { $state } 入栈。
why-move-reduce = { $cell } 为按产生式 { $number } 归约，于是句柄 { $body } 出栈，{ $head } 和状态 { $goto } = { $state } 入栈。
why-move-accept = { $cell } 为接受。
why-move-both-ended = 栈和输入串都只剩结束符。
why-move-no-action = { $cell } 中没有动作。
why-move-mismatch = 两者不匹配。
why-recovery-missing = 错误恢复：{ $next } ∈ FOLLOW({ $top })，所以认为缺少 { $top }，将它弹出。
why-recovery-input-ended = 错误恢复：输入串已结束，所以弹出 { $top }。
why-recovery-pop-terminal = 错误恢复：弹出 { $top }，视同它已在输入串中出现。
why-recovery-pop-state = 错误恢复：弹出 { $top }，以退回到能继续分析的状态。
why-recovery-skip = 错误恢复：在 { $next } 处无法继续分析，所以跳过这个单词。
why-recovery-restart = 错误恢复：栈已空，而 { $next } 可以作句子的开头，所以重新开始分析。
why-recovery-assume = 错误恢复：{ $next } ∈ FOLLOW({ $symbol })，所以把 { $symbol } 和状态 { $state } 入栈，视同已读入 { $symbol }。
why-recovery-shift-error = 错误恢复：栈顶状态可以移进单词 { $next }，它代表输入串中出错的部分。
why-recovery-finished = 输入串已结束，共报告 { COUNT($count) } 个错误。与前一个错误相距不到三个单词的错误只作恢复，不再报告。

## Conflicts: their kinds

conflict-case-title = { $cell } 中的冲突
conflict-kind-none = 该表项没有冲突。
conflict-kind-left-recursion = 左递归：{ $recursive } 的右部以 { $head } 自身开头，所以面临 { $terminal } 时无法在它与 { $others } 之间作出选择。
conflict-kind-indirect-left-recursion = 左递归：{ $recursive } 能推导出以 { $head } 自身开头的符号串，所以面临 { $terminal } 时无法在它与 { $others } 之间作出选择。
conflict-kind-prefix = FIRST/FIRST 冲突：{ $one } 和 { $other } 的右部都以 { $prefix } 开头。
conflict-kind-prefix-with-first = FIRST/FIRST 冲突：{ $one } 和 { $other } 的右部都以 { $prefix } 开头，且两者的 FIRST 集都含有 { $terminal }。
conflict-kind-first-first = FIRST/FIRST 冲突：{ $one } 和 { $other } 的右部都能以 { $terminal } 开头。
conflict-kind-first-follow = FIRST/FOLLOW 冲突：{ $begins } 的右部能以 { $terminal } 开头，但 { $terminal } 也属于 FOLLOW({ $head })，因而又可选用 { $vanishes }。
conflict-kind-first-follow-nullable = FIRST/FOLLOW 冲突：{ $begins } 的右部能以 { $terminal } 开头，但 { $terminal } 也属于 FOLLOW({ $head })，因而又可选用右部可空的 { $vanishes }。
conflict-kind-both-nullable = 关于 ε 的 FIRST/FIRST 冲突：{ $one } 和 { $other } 都能推导出 ε，且 { $terminal } 属于 FOLLOW({ $head })。
conflict-kind-cell-size = 该表项共有 { COUNT($count) } 个产生式。
conflict-kind-shift-reduce = 移进/归约冲突：在 { $state } 中面临 { $terminal } 时，既可以按 { $shift } 移进，又可以按 { $reduced } 归约。
conflict-kind-shift-reduce-reduce = 移进/归约冲突兼归约/归约冲突：在 { $state } 中面临 { $terminal } 时，既可以按 { $shift } 移进，又可以按 { $reduced } 归约。
conflict-kind-accept-reduce = 移进/归约冲突：在 { $state } 中面临 { $terminal } 时，既可以接受（视为移进），又可以按 { $reduced } 归约。
conflict-kind-accept-reduce-reduce = 移进/归约冲突兼归约/归约冲突：在 { $state } 中面临 { $terminal } 时，既可以接受（视为移进），又可以按 { $reduced } 归约。
conflict-kind-reduce-reduce = 归约/归约冲突：在 { $state } 中面临 { $terminal } 时，可以按 { $reduced } 归约。

## Conflicts: their examples

conflict-example-useless-production = 没有句子需要在此选用 { $production }：它是因无用规则才填入该表项的，变换 simplify 可以删除这些规则。
conflict-example-shift = 移进 { $terminal }（{ $action }）
conflict-example-reduce = 按 { $production } 归约（{ $action }）
conflict-example-accept = 接受
conflict-example-useless-reduction = 没有句子需要在此执行 { $action }：在该状态归约为 { $head } 之后，下一个符号不可能是 { $terminal }。
conflict-example-useless-action = 没有句子需要在此执行 { $action }：只有无用规则才会用到它。
conflict-example-ambiguous = 该文法是二义的：同一个句子有两棵语法树。
conflict-example-ambiguous-pair = 该文法是二义的：同一个句子有两棵语法树，一棵对应 { $one }，另一棵对应 { $other }。
conflict-example-no-proof = 在此没有搜索到有两棵语法树的句子。
conflict-example-more-useless = 另有 { COUNT($count) } 个也是如此。
conflict-example-too-large = 以下动作最短的例子也太大，无法显示：{ $actions }。
conflict-example-dot = { $dot } 标出需要作选择的位置。
conflict-example-fold = 树中的 { $fold } 代表一串单产生式。

## Conflicts: how to fix them

conflict-fix-heading = 解决办法：
conflict-fix-ll-ambiguous = 改写规则，使每个句子只有一棵语法树。二义文法都不是 LL(1) 文法。
conflict-fix-left-recursion = 用变换 left-recursion 消除左递归。
conflict-fix-factor = 用变换 left-factor 提取左公共因子 { $prefix }。
conflict-fix-deep-factor = 展开右部开头的非终结符，直到出现 { $terminal }，再把它提取出来。变换 deep-factor 会尝试这样做。
conflict-fix-keep-one = 或者像处理悬空 else 那样，在该表项中只保留 { $production }。注意检查是否丢失了句子。
conflict-fix-substitute = 在 { $head } 后面可能紧跟 { $terminal } 的地方代入它的候选式，再提取左公共因子。可以试试变换 epsilon 和 deep-factor。
conflict-fix-one-epsilon = 让 { $head } 只有一种方式推导出 ε。变换 epsilon 会把这些方式全部消除。
conflict-fix-lr-with-precedence = 或者改用 { $method }，它的冲突都已由优先级解决。LL(1) 不考虑优先级。
conflict-fix-lr = 或者改用没有冲突的 { $method }：它读完右部之后才选择产生式。
conflict-fix-stronger = 改用 { $method }，它没有这个冲突。
conflict-fix-no-stronger = 改用更强的方法也没有用：二义文法都不是 LR(k) 文法。
conflict-fix-stronger-fails = { $method } 也有这个冲突。
conflict-fix-earley = Earley 分析器能直接处理任何文法。
conflict-fix-precedence-risk = 可以用优先级解决该冲突，但分析器可能因此拒绝合法的句子。
conflict-fix-dangling = 与悬空 else 一样，移进会使 { $terminal } 与最近的 { $opener } 匹配。要用规则表达这一点，可把 { $head } 分成已匹配和未匹配两类，并且只允许已匹配的一类出现在 { $terminal } 之前。
conflict-fix-levels = 或者为每一级运算符各设一个非终结符，并且只在一侧递归。
conflict-fix-one-tree = 或者改写规则，使每个句子只有一棵语法树。
conflict-fix-one-reduction = 改写规则，使 { $one } 和 { $other } 中只有一个适用于此处。优先级不能在两个归约之间作选择。
conflict-fix-cycle = { $start } 能推导出自身。用变换 epsilon 和 unit 消除这个回路。
conflict-fix-action-in = { $states } 中的 { $action }
conflict-fix-nothing-in = { $states } 中的空白
conflict-fix-separate-states = 它把此处合并的 { COUNT($count) } 个状态区分开。在它的分析表中，{ $terminal } 列的内容是：{ $actions }。
conflict-fix-follow-listed = 它只在面临 FOLLOW({ $head }) = { $set } 中的符号时按 { $production } 归约，而其中没有 { $terminal }。
conflict-fix-follow = 它只在面临 FOLLOW({ $head }) 中的符号时按 { $production } 归约，而其中没有 { $terminal }。
conflict-fix-lookaheads-listed = { $terminal } 属于 FOLLOW({ $head })，但不属于 { $production } 在该状态的向前搜索符集 { $set }。
conflict-fix-lookaheads = { $terminal } 属于 FOLLOW({ $head })，但不是 { $production } 在该状态的向前搜索符。
conflict-fix-not-in-follow = { $terminal } 不属于 FOLLOW({ $head })，所以不是 { $production } 的向前搜索符。
conflict-fix-others-left = { $method } 仍有另外 { COUNT($count) } 个表项存在冲突。
conflict-fix-none-left = { $method } 则没有冲突。
conflict-fix-change-line = 修改 { $terminal } 所在的 %precedence 行：改为 %left 则在此归约，改为 %right 则移进。
conflict-fix-add-line = 加一行 %left { $lookahead } 则在此归约，加一行 %right { $lookahead } 则移进。
conflict-fix-add-prec = 在 { $production } 的末尾加上 %prec { $name }。
conflict-fix-line-below = 要移进，就把 { $line } 写在 { $name } 所在行的下面，因为越靠后的行优先级越高。要归约，就写在上面。
conflict-fix-line-above = 要移进，就把 { $line } 写在 { $name } 所在行的上面，因为越靠后的行优先级越高。要归约，就写在下面。
conflict-fix-two-lines = 要移进，就把 { $upper } 写在 { $lower } 的上面，因为越靠后的行优先级越高。要归约，就交换这两行。
conflict-fix-delay-one = 分析器不得不过早决定是否归约为 { $head }。在用到 { $head } 的地方代入它的候选式，有时可以推迟选择。
conflict-fix-delay-several = 分析器不得不过早在 { $heads } 之间作出选择。在用到它们的地方代入各自的候选式，有时可以推迟选择。

## Transforms: steps, stages and moves

working-title-simplify = 化简
working-summary-simplify = 依次删除形如 A → A 的规则、不可终止的符号和不可到达的符号。
working-title-left-recursion = 消除左递归
working-summary-left-recursion = 消除左递归，以免自顶向下分析陷入死循环。
working-title-left-factor = 提取左公共因子
working-summary-left-factor = 提取左公共因子，把选择推迟到候选式出现差别之处。
working-title-deep-factor = 提取隐含公共因子
working-summary-deep-factor = 提取代入之后才显现的左公共因子。
working-title-epsilon = 消除空产生式
working-summary-epsilon = 消除 ε 产生式；只有不出现在右部的开始符号可以保留一条。
working-title-unit = 消除单产生式
working-summary-unit = 消除右部只有一个非终结符的产生式。
working-title-cnf = 乔姆斯基范式
working-summary-cnf = 化为乔姆斯基范式：每个右部是两个非终结符或一个终结符。
working-title-ll1 = 改写为 LL(1)
working-summary-ll1 = 自动选用能使文法更接近 LL(1) 的步骤。
working-already-ll1 = 无需变换：该文法已经是 LL(1) 文法。
working-nothing-helps = 未作改动：没有左递归，也没有找到能消除冲突的左公共因子。
working-leftovers = 删除消除左递归后变得无用的符号。
working-no-way-out = { $head } 是左递归的，且递归没有出口，推导不出句子。所以先删除无用规则。
working-nullable-first = 可空符号会掩盖 { $head } 的左递归，使教材中的算法失效。所以先消除有关的 ε 产生式。
working-cycle-first = { $head } 能推导出自身，而教材中消除左递归的算法要求文法不含回路。所以先消除回路上的单产生式。
working-before-cnf = 化为乔姆斯基范式之前需要先做这一步。
working-plain-factors-first = 提取无需代入就能看出的左公共因子。
working-order = 左递归的非终结符依次取 { $order }。
working-no-useless-rule = 无需变换：没有无用规则。
working-no-left-recursion = 无需变换：没有左递归。
working-no-prefix = 无需变换：没有以相同符号开头的候选式。
working-no-hidden-prefix = 无需变换：代入之后也没有左公共因子。
working-unchanged = 未作改动。
working-no-epsilon = 无需变换：没有需要消除的 ε 产生式。
working-no-unit = 无需变换：没有单产生式。
working-already-cnf = 无需变换：该文法已经是乔姆斯基范式。
working-note-reordered = 按书写顺序处理会留下冲突，按现在的顺序则不会。
working-note-precedence-dropped = 优先级声明不适用于新规则，已被舍弃。句子不变，但运算符的结合方式可能不同。
working-note-actions-dropped = 语义动作不适用于新规则，可能算出错误的值，已被舍弃。
working-note-factored-early = 直接代入会产生过多的规则，所以一边代入一边提取左公共因子。
working-note-gave-up = 已放弃对 { $heads } 提取隐含公共因子：规则不断增多，左公共因子却仍然存在。有些文法永远提取不完，所以撤销了这些代入。
working-note-left-recursive = 提取隐含公共因子时跳过了 { $heads }：有左递归时代入不会终止。请先消除左递归。
working-move-self-loop = 删除 { $rule }：它是回路，推导不出新的符号串。
working-move-repeated = 删除重复的 { $rule }：保留一条即可。
working-move-unproductive = { $name } 不可终止：它推导不出终结符串。删除所有含有它的规则。
working-move-unreachable = { $name } 不可到达：从开始符号出发的推导都不含它。删除它的规则。
working-move-substitute = 把 { $name } 代入 { $rule }：{ $name } 排在前面，且能推导出以 { $head } 开头的符号串。
working-move-split = 把 { $head } 的规则分为左递归的和非左递归的两组。{ $head } 必定以某个非左递归的候选式开头，新的 { $tail } 则重复左递归规则中 { $head } 之后的部分。
working-move-expose = { $head } 有两种方式以 { $terminal } 开头。把 { $nonterminal } 代入 { $rule }，使左公共因子显现出来。
working-move-expose-empty = { $head } 有两种方式推导出空串。把 { $nonterminal } 代入 { $rule }，使它们显现出来。
working-move-factor-reusing = 提取 { $head } 的 { COUNT($count) } 个候选式的左公共因子 { $prefix }。已有的 { $tail } 正好表示其后的部分。
working-move-factor = 提取 { $head } 的 { COUNT($count) } 个候选式的左公共因子 { $prefix }。用新的 { $tail } 表示其后的部分。
working-move-new-start = ε 是句子，而 { $old } 出现在右部。引入新的开始符号 { $head }，由它保留 ε。
working-move-shorten = { $head } 的一条规则含有 { COUNT($count) } 个可空符号，每一个都会使变体的数目加倍。先把这条规则拆短。
working-move-only-empty = { $name } 只能推导出 ε，且已从各处略去。删除它的规则。
working-move-drop-empty = 删除 { $rules }：各个变体已经包含了取空串的情形。
working-move-drop-unit = 删除单产生式 { $rule }：它不能给 { $head } 带来新的候选式。
working-move-unit = 用 { $body } 能导出的各个候选式替换单产生式 { $rule }。
working-move-name-terminals = 把 { $rule } 中的每个终结符换成一个非终结符。
working-move-pair = 把 { $rule } 拆成右部只有两个符号的规则。
working-move-other = 改写 { $rule }。
working-move-omit-one = { $symbol } 可空。加入 { $rule } 略去它之后的各个变体。
working-move-omit-empty = { $symbol } 只能推导出 ε。把它从 { $rule } 中略去。
working-move-omit-several = { $symbols } 可空。加入 { $rule } 略去其中若干个之后的各个变体。
working-move-omit-replacing = { $symbols } 可空。用各个变体替换 { $rule }，只能推导出 ε 的符号一律略去。
working-empty-language = 语言为空：开始符号 { $start } 推导不出终结符串，因此无从变换。请添加一个能结束递归的候选式。
working-stopped = 步骤 { $step } 未能完成。
working-result-ll1 = 变换结果是 LL(1) 文法。
working-result-not-ll1 = 变换结果不是 LL(1) 文法。
working-conflict-left = 还剩一个冲突：{ $cell } 中有 { $held }。
working-conflicts-left = 还剩 { COUNT($count) } 个冲突。第一个：{ $cell } 中有 { $held }。
working-step-heading = 第 { $number } 步：{ $title }
working-move-number = 操作 { $number }：
working-grammar-now = 此时文法为：
working-ebnf = 引入辅助非终结符，把 EBNF 化为普通规则：可选部分用带 ε 产生式的非终结符表示，重复部分用右递归的非终结符表示，括号中的选择用含有各候选式的非终结符表示。

## Comparing languages, and marking a rewritten grammar

languages-same = { $first } 和 { $second } 中长度不超过 { COUNT($count) } 的句子完全相同。更长的句子未作检查。
languages-differ-on-empty = 两个语言不同：{ $has } 能推导出空串 { $sentence }，而 { $lacks } 不能。
languages-differ = 两个语言不同：{ $has } 能推导出句子 { $sentence }，而 { $lacks } 不能。更短的句子则完全相同。
rewritten-right = 正确。
rewritten-done = 你的文法符合要求，且长度不超过 { COUNT($count) } 的句子与原文法相同。
rewritten-same = 不过，你的文法中长度不超过 { COUNT($count) } 的句子与原文法相同。
rewritten-lost-empty = 丢失了句子：原文法能推导出空串 { $sentence }，而你的文法不能。
rewritten-lost = 丢失了句子：原文法能推导出句子 { $sentence }，而你的文法不能。
rewritten-gained-empty = 多出了句子：你的文法能推导出空串 { $sentence }，而原文法不能。
rewritten-gained = 多出了句子：你的文法能推导出句子 { $sentence }，而原文法不能。
rewritten-self-loop = 仍有 { $rule }，它推导不出新的符号串。
rewritten-unproductive = { $name } 不可终止：它推导不出终结符串。
rewritten-unreachable = 从开始符号出发不可到达 { $name }。
rewritten-twice = { $rule } 出现了两次。
rewritten-prefix = { $one } 和 { $other } 仍有左公共因子 { $prefix }。
rewritten-hidden-prefix = { $one } 和 { $other } 的右部都能以 { $terminal } 开头。请先代入，再提取左公共因子。
rewritten-conflict = 该文法不是 LL(1) 文法：面临 { $terminal } 时，{ $one } 和 { $other } 都可选用。
rewritten-conflict-at-end = 该文法不是 LL(1) 文法：输入串结束时，{ $one } 和 { $other } 都可选用。
rewritten-empty-rule = 仍有 { $rule }。只有开始符号可以保留 ε。
rewritten-start-in-use = 开始符号保留了 ε，却出现在 { $rule } 的右部。请引入新的开始符号。
rewritten-unit-rule = 仍有单产生式 { $rule }。
rewritten-not-pair = { $rule } 的右部既不是两个非终结符，也不是一个终结符。
rewritten-not-done = 该文法还不符合要求。
rewritten-hidden-left-recursion = { $head } 仍是左递归的，途经 { $rules }：它前面的符号能推导出 ε。
rewritten-left-recursion = { $head } 仍是左递归的，途经 { $rules }。

## Limits

limit-unit-bytes = 文法文本的字节数
limit-unit-productions = 产生式数
limit-unit-states = 状态数
limit-unit-entries = 集合与分析表的条目数
limit-unit-tokens = 单词数
limit-unit-nesting = 括号嵌套层数
limit-unit-growth = 变换写出的符号数
limit-unit-earley = Earley 项目数
limit-unit-steps = 分析过程的步数
limit-unit-output = 结果中的符号与表项数
limit-unit-search = 搜索步数
limit-work-cancelled = 计算已取消。
limit-was-reached = { $counted }已达到上限 { $max }。可以用 --{ $flag } N 提高上限。

## Exercises by number

seeded-exercise-title = { $method } 练习 { $seed }
seeded-exercise-repeat = 要再次得到该文法，请运行：{ $command }
