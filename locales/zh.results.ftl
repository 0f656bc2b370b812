
## Traces

trace-step = 步骤
trace-stack = 栈
trace-input = 输入串
trace-action = 动作
trace-state-stack = 状态栈
trace-symbol-stack = 符号栈
trace-parse-stack = 分析栈
trace-remaining-input = 剩余输入串
trace-production-or-match = 推导所用产生式或匹配
trace-title = 分析过程
trace-title-replay = 重演语法树
trace-how-to-step = 按 { $forward } 执行这一步，按 { $play } 播放全部 { $count } 步，按 { $end } 查看整个过程。
move-match = 匹配 { $lookahead }
move-shift = 移进 { $state }
move-reduce = 归约 { $number }：{ $production }
move-reduce-unnumbered = 归约 { $production }
move-accept = 接受
move-error = 出错
move-loop = 死循环
move-skip = 跳过 { $lookahead }
move-pop = 弹出 { $top }
move-restart = 从 { $start } 重新开始
move-assume = 假定已有 { $phrase }，转 { $state }
move-shift-error = 移进 { $lookahead }，转 { $state }
move-end-with-errors = 结束，有错误
derivation-leftmost = 最左推导
derivation-rightmost = 最右推导

## Grammars, sets, tables and items

grammar-size = { COUNT($productions) } 个产生式，{ COUNT($nonterminals) } 个非终结符，{ COUNT($terminals) } 个终结符
grammar-start-and-terminals = 开始符号是 { $start }，终结符集是 { $terminals }。
grammar-helpers = 下列非终结符代表 EBNF 中的相应部分：
answer-yes = 是
answer-no = 否
column-nonterminal = 非终结符
column-nullable = 可空
column-number = 编号
column-production = 产生式
column-state = 状态
column-merged = 同心集
column-item = 项目
column-next = 后继
table-overruled-actions = 括号中的动作因优先级而被舍弃。
lr0-in-chinese-books = 但 { $state } 同时含有接受项目和移进项目。许多国内教材把它算作移进—归约冲突，按这些教材，该文法不是 LR(0) 文法。
items-kernel = 核
items-closure = 闭包
items-no-lookahead = （无向前搜索符）
items-reduce = 归约 { $number }
items-more = … 另有 { $count } 个
state-is-goto = { $state } = GOTO({ $from }, { $symbol })
state-is-closure = { $state } = CLOSURE({ $item })
state-merges = { $title }，同心集 { $members }
map-legend = 状态下方的 X▸3 表示经 X 转到 I3。r2 表示用产生式 2 归约，acc 表示接受，! 表示有冲突。
proof-introduction = 一个文法是 LL(1) 文法，当且仅当同一非终结符的任意两个候选式的 SELECT 集不相交。
proof-no-pairs = 每个非终结符都只有一个候选式，无须比较 SELECT 集。
proof-all-disjoint = { $head } 的 { $count } 个候选式的 SELECT 集两两不相交。
proof-others-disjoint = { $head } 的其余各对候选式的 SELECT 集不相交。
proof-more-pairs-fail = { $head } 还有其他候选式的 SELECT 集相交。
conflicts-prove-ambiguity = 该文法是二义的：为 { COUNT($count) } 个表项找到了有两棵语法树的句子。
examples-name = 名称
examples-teaches = 内容
examples-usage = 在需要文件名的地方写 example:名称 即可，例如：parsewalk sets example:expr

## Reports

report-title = 语法分析报告
report-more-conflicts = 另有 { COUNT($count) } 处冲突未在此说明。
section-as-written = { $title }（原文法）
section-as-transformed = { $title }（变换后）
section-grammar = 文法
section-classes = 文法的类别
section-first-follow = FIRST 集和 FOLLOW 集
section-sets = FIRST 集、FOLLOW 集和 SELECT 集
section-transforms = 文法变换
section-result = 变换结果
section-ll-table = LL(1) 预测分析表
section-item-sets = { $method } 项目集规范族
section-automaton = 识别活前缀的 { $method } 自动机
section-lr-table = { $method } 分析表
section-parse = 用 { $method } 分析 { $input }

## Switching

language-switched = 已切换为中文。若要保持，请在设置文件中写入 lang: "zh"。
style-switched-to-chinese = 已改用国内教材的写法：#、S5，状态栈与符号栈分列。
style-switched-to-dragon = 已改用龙书的写法：$、s5，只有一个栈。
proof-title = 用 SELECT 集判定 LL(1)

## The proof in the app

proof-one-alternative = { $head } 只有一个候选式。
