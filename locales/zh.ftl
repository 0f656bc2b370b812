### 简体中文。消息的写法见 docs/translating.md。

## Language and lists

unknown-language = 语言只能是 { $languages }
list-separator = 、
sentence-separator = {""}
list-all = { $first } 和 { $last }
list-any = { $first } 或 { $last }
list-all-and-more = { $first } 和另外 { $count } 个
list-any-or-more = { $first } 或另外 { $count } 个
unknown-style = 风格只能是 dragon 或 chinese


## Help: the frame

help-about = 学习语法分析：文法变换、FIRST 集和 FOLLOW 集、LL(1) 和 LR 分析表，以及可单步执行的分析过程
help-heading-usage = 用法
help-heading-commands = 命令
help-heading-arguments = 参数
help-heading-options = 选项
help-heading-common = 各命令通用的选项
help-heading-limits = 上限
help-heading-examples = 示例
help-heading-statuses = 退出状态
help-usage-app = 打开全屏界面
help-usage-command = 输出一项结果
help-with-default = { $help } [默认值：{ $value }]
help-with-values = { $help } [可选值：{ $values }]
help-example-app = 在全屏界面中打开示例
help-example-table = 输出 ACTION 表和 GOTO 表
help-example-parse = 输出分析过程
help-example-transform = 把文法改写为 LL(1) 文法
help-status-done = 完成
help-status-no = 结论为否
help-status-unusable = 用法有误，或无法读取文法
help-status-limit = 达到了某项上限

## Help: commands and their arguments

help-file = 文法：文件路径、-（标准输入）或 example:名称
help-flag-help = 显示帮助
help-flag-version = 显示版本
help-command-help = 显示本帮助或某个命令的帮助
help-limit = { $counted }的上限
help-app-file = 要打开的文法：文件路径、-（标准输入）或 example:名称
help-app-tab = 最先显示的标签页
help-app-method = “LR 项目”页和“分析”页所用的方法
help-app-input = “分析”页的输入串
help-format = 结果的输出格式
help-strict = 读文法时，把没有把握的推测当作错误
help-notation = 按指定的记法读文法
help-start = 开始符号
help-encoding = 文法文件的编码，如 gbk 或 windows-1252
help-lang = 界面和消息的语言
help-style = 采用哪种教材的写法
help-end-marker = 显示的结束符：$ 或 #
help-ascii = 用 ASCII 字符表示框线、箭头、圆点和空串
help-color = 何时使用颜色
help-show = 读入的文法
help-check = 文法属于哪些类别，有哪些问题
help-check-method = 只判定这一类别；若仍有冲突，退出状态为 1
help-transform = 变换后的文法，其输出可再次读入
help-transform-steps = 变换步骤，按所给顺序执行
help-transform-explain = 同时显示每一次改写
help-transform-order = 消除左递归时排在前面的非终结符
help-sets = 可空的非终结符，以及 FIRST 集、FOLLOW 集和 SELECT 集
help-table = LL(1) 预测分析表，或 ACTION 表和 GOTO 表
help-method = 分析方法
help-items = 项目集规范族
help-items-map = 画出整个自动机的状态图，而不逐个列出状态
help-parse = 输入串的分析过程、语法树和推导
help-conflicts = 每处冲突，附例句及其语法树
help-sentences = 最短的若干句子
help-sentences-count = 句子的个数
help-compare = 两个文法中只有一个能推导出的最短句子
help-compare-second = 另一个文法
help-compare-length = 所检查句子的最大长度
help-report = 完整的解题过程，可作为作业提交
help-report-input = 要分析的输入串；省略时用练习册中的输入串
help-report-method = 只输出该方法的各节；省略时输出 LL(1)，以及从 slr1 起最弱的适用 LR 方法
help-exercise = 生成一个指定类别的文法，供练习用
help-exercise-class = ll1，或适用于该文法的最弱的 LR 方法
help-exercise-seed = 随机种子；种子相同，生成的文法就相同
help-examples = 内置的示例
help-completions = 命令行补全脚本
help-completions-shell = 命令解释器
help-man = 手册页（roff 格式）
help-parse-input = 要分析的输入串；省略时读标准输入
help-parse-input-file = 从文件读取输入串
help-parse-method = 分析方法；省略时用第一个适用的方法
help-parse-recover = 出错后恢复并继续分析
help-parse-quiet = 只输出结论
help-parse-tree = 输入串有多棵语法树时，Earley 显示第几棵

## The manual page

manual-heading-name = 名称
manual-heading-synopsis = 用法
manual-heading-description = 说明
manual-heading-environment = 环境变量
manual-heading-files = 文件
manual-description = 不带命令时打开全屏界面，光标位于“编辑”页。按 Esc 结束输入，然后按 1 至 6 切换标签页，按 ? 查看帮助，按 q 退出。带命令时输出一项结果。
manual-locale = 区域设置不是 UTF-8 时，以及在 VT100 或 Linux 控制台上，符号用 ASCII 字符表示。
manual-no-color = 非空时不使用颜色。
manual-folders = 分别代替 ~/.config 和 ~/.local/state。
manual-settings = 按键、颜色和结束符的设置。
manual-recovery = 未保存的文本，下次启动时可以恢复。

## Mistakes in the arguments

usage-unknown-argument = 无法识别参数 { $argument }。
usage-unknown-command = 没有 { $command } 这个命令。
usage-missing-arguments = 缺少必需的参数：{ $arguments }。
usage-missing-value = { $argument } 需要一个值。
usage-invalid-value = { $argument } 的值不能是 { $value }。
usage-invalid-value-because = { $argument } 的值不能是 { $value }：{ $reason }。
usage-invalid-number = { $argument } 的值应是允许范围内的整数，不能是 { $value }。
usage-repeated-argument = { $argument } 只能出现一次。
usage-conflicting-arguments = { $argument } 不能与 { $other } 同时使用。
usage-possible-values = 可选值有 { $values }。
usage-did-you-mean = 是否想写 { $names }？
usage-see-help = 详细说明见 --help。
usage-what-m-is = M 是分析方法，如 lr0、slr1、lalr1 或 lr1；--help 列出了全部方法
usage-methods-here = 此处可用的方法有 { $methods }
usage-try-encodings = 可以试试 utf-8、utf-16、gbk、big5、shift_jis 或 windows-1252
usage-end-marker = 结束符只能是 "$" 或 "#"
usage-command-first = 命令要写在最前面，文件名和选项写在它后面。
usage-needs-terminal = 全屏界面需要终端。没有终端时请使用命令：show、check、transform、sets、table、items、parse、conflicts、sentences、compare、report、exercise 或 examples。详见 parsewalk --help。
usage-formats = 该命令的 --format 只能是 { $formats }。
usage-order-unknown = --order 中的 { $name } 不是非终结符。
usage-input-as-argument = 文法已从标准输入读入，请把输入串写成参数。
usage-tree-needs-earley = --tree 要与 -m earley 一起使用。
usage-too-few-trees = 该输入串只有 { COUNT($count) } 棵语法树。

## What commands say beside their results

console-line = { $label }{ $message }
console-note = 提示：
console-warning = 警告：
console-error = 错误：
console-cannot-write = 无法输出结果：{ $cause }。
console-terminal-failed = 终端出错：{ $cause }。
console-class-unknown = 无法判定是否为 { $method } 文法。{ $stopped }
console-nothing-to-transform = 文法推导不出任何句子，无法变换。
console-input-label = 输入串
console-type-the-input = 请键入输入串，然后按 Enter 和 Ctrl-D。
console-progress-report = 正在求解：{ COUNT($count) }
console-progress-states = { $method } 状态数：{ COUNT($count) }
console-progress-parse = 正在分析：{ COUNT($count) }
console-progress-compare = 正在比较：{ COUNT($count) }
console-progress-conflicts = 正在为冲突寻找例句：{ COUNT($count) }/{ COUNT($total) }
console-all-sentences = 该语言共有 { COUNT($count) } 个句子。

## Reading and writing files

store-cannot-read = 无法读取 { $file }：{ $cause }。
store-read-not-found = 无法读取 { $file }：文件不存在。
store-read-denied = 无法读取 { $file }：没有读取权限。
store-cannot-write = 无法写入 { $file }：{ $cause }。
store-write-not-found = 无法写入 { $file }：所在的文件夹不存在。
store-write-denied = 无法写入 { $file }：没有所在文件夹的写入权限。
store-cause-disk-full = 磁盘已满
store-cause-quota = 磁盘配额已用完
store-cause-disk-read-only = 磁盘是只读的
store-cause-folder = 这是一个文件夹
store-cause-not-folder = 路径中有一段不是文件夹
store-cause-bad-name = 文件名过长或不合法
store-cause-too-large = 文件大小会超过系统的上限
store-read-only = { $file } 是只读文件，请换一个文件名。
store-not-text = { $file } 不是文本文件，请把它另存为 UTF-8 编码的纯文本。
store-too-large = { $file } 太大。{ $stopped }
store-newer = { $file } 来自较新的 parsewalk：它的版本是 { $version }，而本程序最高支持版本 { $newest }。该文件未作改动。
store-no-such-example = 没有名为“{ $name }”的示例。现有的示例是 { $names }。
store-exists = { $file } 已存在。
store-changed = 读入之后，磁盘上的 { $file } 已被改动。
store-unencodable = { $file } 的编码是 { $encoding }，无法表示字符 { $character }（{ $code }）。
store-bad-ron = 内容有误：{ $detail }。
store-needs-version = 文件中缺少字段“version: { $version }”。
store-no-such-step = 没有名为“{ $name }”的步骤。现有的步骤是 { $names }
store-settings-unused = 设置未生效。{ $reason }
store-encoding-guessed = 推测文件的编码是 { $encoding }。如有乱码，请用 --encoding 指定编码。
store-encoding-read-as = 文件按 { $encoding } 编码读入，此处读作 { $character }。
store-encoding-question = 文件的编码是 { $encoding } 吗？
store-undecodable = 此处的字节不符合 { $encoding } 编码。请重新键入，或用 --encoding 指定文件的编码。
store-mixed-line-ends = 文件混用了几种换行符，保存时将统一为 { $name }。
store-label-grammar-in = { $file } 中的文法
store-label-untitled = 未命名
store-label-stdin = <标准输入>

## The built-in examples

builtin-expr = 算术表达式
builtin-expr-teaches = 左递归不妨碍 SLR(1) 分析，但用 LL(1) 分析前必须消除。
builtin-expr-ll1 = 表达式的 LL(1) 文法
builtin-expr-ll1-teaches = 句子不变，但没有左递归：每一步只看一个单词就能决定。
builtin-nullable = 可空的非终结符
builtin-nullable-teaches = A 可空，所以 b 属于 FIRST(S)；是否选用空产生式由 FOLLOW(A) 决定。
builtin-useless-rules = 无用的产生式
builtin-useless-rules-teaches = B 推导不出终结符串。删去 B 后，C 和 D 一样不可到达。
builtin-common-prefixes = 左公共因子
builtin-common-prefixes-teaches = 对开头相同的候选式提取左公共因子，把选择推迟到后面。
builtin-indirect-recursion = 间接左递归
builtin-indirect-recursion-teaches = S 以 A 开头，A 又以 S 开头：先代入，再消除左递归。
builtin-hidden-recursion = 隐含的左递归
builtin-hidden-recursion-teaches = A 可空，所以 S -> A S b 虽以 A 开头，仍是左递归的。
builtin-phrases = 短语与句柄
builtin-phrases-teaches = 句型 T+F*P+i 有七个短语，句柄是 T。
builtin-ambiguous = 二义文法
builtin-ambiguous-teaches = id + id * id 有两棵语法树，所以每种分析表都有冲突。
builtin-dangling-else = 悬空 else
builtin-dangling-else-teaches = else 与哪个 if 配对？选择移进，就是与最近的 if 配对。
builtin-ll2 = LL(2)，但不是强 LL(2)
builtin-ll2-teaches = 向前看两个单词可以选定 A 的产生式，但必须知道 A 所在的位置。
builtin-operator = 算符优先
builtin-operator-teaches = 没有两个相邻的非终结符，所以每一步都由终结符之间的关系决定。
builtin-lr0 = LR(0)：嵌套的表
builtin-lr0-teaches = 每个状态都无须作选择，所以分析时不必向前看。
builtin-prefixes = 项目与活前缀
builtin-prefixes-teaches = 18 个项目构成一个 NFA。b c 是活前缀，a b 不是。
builtin-slr1 = 是 SLR(1)，不是 LR(0)
builtin-slr1-teaches = 识别出 T 后，LR(0) 无法决定移进还是归约，借助 FOLLOW(E) 就能决定。
builtin-lalr1 = 是 LALR(1)，不是 SLR(1)
builtin-lalr1-teaches = FOLLOW(R) 含有 =，但位于句首的 R 后面不可能出现 =。
builtin-merging = 合并同心集
builtin-merging-teaches = 10 个 LR(1) 状态只有 7 个心，所以 LALR(1) 合并其中三对。
builtin-lr1 = 是 LR(1)，不是 LALR(1)
builtin-lr1-teaches = 合并读入 c 后的两个同心集，会产生归约/归约冲突。
builtin-palindromes = 回文：只能用 Earley
builtin-palindromes-teaches = 文法无二义，但向前看多少个符号都找不到中点。Earley 会尝试每个位置。
builtin-cyk = 乔姆斯基范式与 CYK
builtin-cyk-teaches = 每个表项是能推导出输入串某一段的非终结符。
builtin-calculator = 使用优先级的计算器
builtin-calculator-teaches = %left 和 %right 解决冲突，语义动作计算表达式的值。
builtin-calculator-ll1 = LL(1) 计算器
builtin-calculator-ll1-teaches = $0 把已算出的值向右传递，所以 8-3-2 就是 (8-3)-2。
builtin-calculator-javacc = JavaCC 计算器实验
builtin-calculator-javacc-teaches = JavaCC 文件可以直接读入。已算出的值保存在变量中。
builtin-rpn = Bison 逆波兰式计算器
builtin-rpn-teaches = Bison 文件可以直接读入。后缀式不需要优先级。
builtin-error-recovery = 用 yacc 的 error 恢复
builtin-error-recovery-teaches = 开启错误恢复后，有错的语句会被跳过，直到它的分号。
builtin-handout = 中文讲义：赋值语句
builtin-handout-teaches = 原样粘贴即可：标题、编号、带尖括号的名字和全角符号都能识别。
builtin-json = JSON
builtin-json-teaches = 一种实际使用的格式，文法是 LL(1) 的；字符串和数用正规式描述。
builtin-pl0 = 用 EBNF 描述的 PL/0
builtin-pl0-teaches = 一门完整的语言。EBNF 的括号化为普通产生式后，仍是 LL(1) 文法。

## The classes of a grammar

classes-no-conflicts = 无冲突
classes-conflicts = { COUNT($count) } 处冲突
classes-shift-reduce = { COUNT($count) } 处移进/归约冲突
classes-reduce-reduce = { COUNT($count) } 处归约/归约冲突
classes-all-settled = { COUNT($count) } 处冲突，均已由优先级解决
classes-both-kinds = { COUNT($shift) } 处移进/归约冲突和 { COUNT($reduce) } 处归约/归约冲突
classes-some-settled = { $left }；另有 { COUNT($count) } 处已由优先级解决
classes-member = 该文法是 { $method } 文法：所有表项都没有冲突。
classes-not-member = 该文法不是 { $method } 文法：有 { $conflicts }。
classes-unreachable-states = 应用优先级后，{ $method } 分析器的 { COUNT($all) } 个状态中只有 { COUNT($reached) } 个可以到达。Bison 会略去其余状态及其冲突，parsewalk 则仍然计入。
classes-unknown = 未知
classes-limit-reached = 已达上限
classes-column-class = 类别
classes-column-member = 是否属于
classes-column-states = 状态数
classes-column-conflicts = 冲突

## How a parse went

parsed-ends-early = 输入串在 { COUNT($count) } 个单词之后结束，但此处应为 { $expected }。
parsed-ends-stuck = 输入串在 { COUNT($count) } 个单词之后结束，而分析器在此处不能接受任何符号。
parsed-unexpected = 第 { COUNT($number) } 个单词是 { $found }，但此处应为 { $expected }。
parsed-stuck = 第 { COUNT($number) } 个单词是 { $found }，而分析器在此处不能接受任何符号。
parsed-word-accepted = 接受
parsed-word-rejected = 拒绝
parsed-word-stopped = 中止
parsed-by = { $method } 分析：{ $verdict }。
parsed-under = { $method } 分析：{ $verdict }。
parsed-errors-in-all = 共有 { COUNT($count) } 处错误。
parsed-one-tree = 该输入串只有一棵语法树。
parsed-trees = 该输入串是二义的：它有 { $count } 棵语法树。
parsed-very-many-trees = 该输入串是二义的：它的语法树超过 10^19 棵。
parsed-infinite-trees = 该输入串是二义的：它有无穷多棵语法树。
parsed-tokens = 单词串：{ $tokens }
parsed-first-tokens = 单词串：{ $tokens } …（共 { COUNT($total) } 个）
parsed-tree-title = 语法树
parsed-loop = 分析会陷入死循环：反复使用 { $productions }，始终不读入 { $token }。
parsed-loop-left-recursion = 分析会陷入死循环：反复使用 { $productions }，始终不读入 { $token }。这就是左递归。
parsed-derivable = 但文法能推导出该输入串。
parsed-lost-to-precedence = 它所需的动作因优先级而从分析表中删去了。
parsed-lost-to-conflict = 在有冲突的表项中，分析器所选的动作不适合该输入串。
parsed-lost-to-either = 它所需的动作在有冲突的表项中未被选用，或因优先级而被删去。
parsed-try-earley = 用 Earley 方法可以看到它的语法树。
parsed-scanner-output = 输入串按词法分析程序的输出读入，每行一个二元式（种别, 值）。
parsed-ll-conflicts = { $method } 分析表有 { $conflicts }。遇到冲突时，分析器选用编号最小的产生式，因此可能拒绝合法的句子。
parsed-lr-conflicts = { $method } 分析表有 { $conflicts }。遇到冲突时，分析器优先移进，其次按编号最小的产生式归约，因此可能拒绝合法的句子。
parsed-earley-no-recovery = Earley 遇到第一个错误就停止；只有使用分析表的方法才能进行错误恢复。
parsed-earley-no-precedence = Earley 不考虑优先级；只有 LR 方法才使用优先级。
parsed-earley-replay = Earley 构造的是项目表，不使用栈。下列步骤自顶向下重演它找到的一棵语法树。

## Text that is no token

parsed-pattern-too-large = 正规式 /{ $pattern }/ 太大，无法编译。
parsed-unused-token = { $text } 是一个单词，但文法的规则都没有用到它。
parsed-unused-token-fix = 识别单词时取最长匹配；长度相同时取先定义的。
parsed-white-space = 此处的空白不与任何单词匹配，文法也没有规定跳过它。
parsed-white-space-fix = 请删去它，或在文法中规定跳过它。
parsed-nonterminal = { $text } 是非终结符，而输入串只能由终结符组成。
parsed-nonterminal-fix = 请换成它能推导出的终结符串。如果要分析句型，请用 parsewalk derive。
parsed-no-terminal = 没有与 { $text } 匹配的终结符。
parsed-no-terminal-but-near = 没有与 { $text } 匹配的终结符。是否想写 { $near }？
parsed-known-terminals = 终结符有 { $terminals }。

## The value of an input

parsed-value = 值为 { $value }。
parsed-value-tree-too-large = 该输入串的语法树太大，无法求值。
parsed-value-division = 计算 { $production } 时除数为零。
parsed-value-overflow = 计算 { $production } 时溢出：值超出了 1.8e308。
parsed-value-number-too-large = 输入串中有一个数溢出：值超出了 1.8e308。
parsed-value-not-real = { $production } 中乘方的结果不是实数。
parsed-value-not-a-number = 在 { $production } 中，有一个单词不是其 Java 类型所能表示的数。
parsed-value-no-operand = 无法求值：{ $production } 中的 { $operand } 没有值。
parsed-value-skipped = 无法求值：{ $production } 的语义动作被跳过了。

## Reader: the labels of diagnostics

diagnostic-error = 错误
diagnostic-warning = 警告
diagnostic-question = 疑问
diagnostic-note = 提示
diagnostic-help = 建议
diagnostic-more-errors = 另有 { COUNT($count) } 条错误未显示。
diagnostic-more-warnings = 另有 { COUNT($count) } 条警告未显示。
diagnostic-more-questions = 另有 { COUNT($count) } 条疑问未显示。
diagnostic-more-notes = 另有 { COUNT($count) } 条提示未显示。

## Reader: faults

fault-no-rules = 文法中没有规则。
fault-no-rules-fix = 请写一条规则，例如 S -> a S | b。
fault-dots = 不能用省略号代替规则。
fault-dots-fix = 请把规则逐条写出，或使用范围：0 | ... | 9。
fault-no-arrow = 这一行没有箭头。
fault-no-arrow-fix = 若是规则，请写成 { $name } ->；若是上一条规则的续行，请缩进；若是注释，请在前面加 //。
fault-no-head = 这一行没有左部。
fault-no-head-fix = 规则应以一个非终结符和箭头开头。
fault-long-head = 上下文无关文法的规则，左部只能有一个符号。
fault-long-head-fix = 若左部是一个名字，请去掉其中的空格，或用 < > 括起来；若有标号，请删去。
fault-terminal-head = { $name } 是终结符，不能作为规则的左部。
fault-terminal-head-fix = 请给左部换一个名字。
fault-unclosed-quote = 引号没有闭合。
fault-unclosed-quote-fix = 请补上 { $quote }。若要把引号本身用作终结符，请写成 "\{ $quote }"。
fault-unclosed = 从这里开始的内容没有闭合。
fault-unclosed-fix = 请补上 { $close }。
fault-unopened = 这个 { $close } 没有与之配对的左括号。
fault-unopened-fix = 若它是终结符，请写成 "{ $close }"。
fault-control-character = 这里不能出现控制字符 { $character }。
fault-control-character-fix = 请删去该字符，并确认这是文本文件。
fault-stray = 这里不能出现 { $character }。
fault-stray-fix = 若它是终结符，请写成 '{ $character }'。
fault-unknown-directive = 没有 %{ $name } 这条指示。
fault-unknown-directive-fix = 常用的指示有 %start、%token、%skip、%left、%right、%nonassoc、%precedence、%notation、%epsilon 和 %guess。
fault-unknown-start = 开始符号 { $name } 没有规则。
fault-unknown-start-fix = 请指定一个非终结符，例如 { $first }。
fault-undefined = { $name } 没有定义。
fault-undefined-fix = 请为它写一条规则，或把它声明为单词。
fault-second-precedence = { $name } 已经有优先级了。
fault-second-precedence-fix = 若它另有用途（如一元负号），请给一个新名字规定优先级，再用 %prec 引用。
fault-bad-pattern = 该模式不是合法的正则表达式：{ $reason }。
fault-value-beyond-body = 该动作用到了 ${ $index }，但右部只有 { $count } 个符号。
fault-value-beyond-body-fix = $1 是右部的第一个符号，终结符也计算在内。
fault-bad-xml = 该文件不是格式正确的 XML：{ $reason }。
fault-bad-xml-fix = 请在 JFLAP 中重新保存。
fault-not-a-grammar = 该 JFLAP 文件的类型是 { $kind }，其中没有文法。
fault-not-a-grammar-fix = JFLAP 的转换菜单可以把自动机转换为文法。
fault-head-is-no-name = 这一行有箭头，但 { $head } 不能用作名字。
fault-head-is-no-name-fix = 若这一行不是规则，请删去，或在前面加 //。
fault-unknown-guess = 没有名为 { $name } 的推测。
fault-unknown-guess-fix = 是否想写 { $key }？
fault-unknown-bison-directive = Bison 没有 %{ $name } 这条指示。
fault-unknown-bison-directive-near = 是否想写 %{ $near }？
fault-unknown-bison-directive-fix = 请删去，或检查拼写。
fault-only-lexer-rules = 该文件是词法文法，其中没有语法规则。
fault-only-lexer-rules-fix = 请打开在 tokenVocab 中引用该文件的语法文件。
fault-bad-lexer-grammar = 词法文法 { $name }.g4 中有错误。
fault-bad-lexer-grammar-fix = 请打开该文件查看出错位置。
fault-other = 无法读取这里的内容。
fault-expected-sign = 这里缺少 { $sign }。
fault-expected-notation = %notation 后面需要记法的名称。
fault-expected-notation-fix = 请写 %notation spaced、%notation compact 或 %notation ebnf。
fault-expected-guess-setting = %guess 后面缺少设置。
fault-expected-guess-setting-fix = 请写 %guess 名称 on/off，或 %guess none。
fault-expected-pattern = 这里缺少模式。
fault-expected-pattern-fix = 请写一个模式，例如 /[0-9]+/。
fault-expected-rule = 这里应是一条规则的开头。
fault-expected-rule-fix = 请写一个名字和冒号，或检查上面的 ; 是否写早了。
fault-expected-production = 这里应是一个产生式的开头。
fault-expected-production-fix = 请写成 void 名字() : {"{"}{"}"} {"{"} 右部 {"}"}。
fault-expected-expansion = 产生式中不能出现这里的内容。
fault-expected-expansion-fix = 请写 "文本"、<单词名> 或 名字()；Java 代码应放在 {"{"} {"}"} 中。
fault-expected-token = 这里缺少单词。
fault-expected-token-fix = 请写 "文本" 或 <单词名: 模式>。
fault-expected-character = 范围和 ~ 只能用于单个字符。
fault-expected-character-fix = 请写成 'a'..'z'、~'a' 或 ~[ab]。
fault-expected-rule-end = 上一条规则还没有结束。
fault-expected-rule-end-fix = 每条规则都应以分号结束。
fault-expected-end-of-alternative = 动作只能位于候选式的末尾。
fault-expected-end-of-alternative-fix = 请把动作移到末尾，或在它后面加 |。
fault-expected-symbol = 这里需要一个符号。
fault-import = parsewalk 不支持 ANTLR 的 import。
fault-import-fix = 请把所导入文法的规则复制到本文件末尾，并删去这一行。
fault-recursive-token = 该单词的定义用到了它自身。
fault-recursive-token-fix = 请把它改写为产生式。
fault-exception = 上下文无关文法的规则不能表示“除某些符号以外的任何符号”。
fault-exception-fix = 请列出允许的符号，或使用模式：%token 名字 /[^x]/。

## Reader: guesses, and the short questions that the Editor shows beside a line

guess-turn-off = 若要按原样读取，请写 { $directive }。
guess-routine-name = %guess { $name }
guess-routine = 已采用常规推测：{ $names }。在指示后加 on/off 并写入文法，可开启或关闭该推测。
guess-markup = 已跳过规则周围的排版标记。
guess-gutter = 已跳过左侧的行号。
guess-commented-rules = 所有规则都在注释中，已从注释中读取。
guess-line-breaks = 全文只有一行，所以 \n 被视为换行。
guess-slashes = // 被视为终结符。
guess-heading-braces = 已跳过规则外面的 P = {"{"} {"}"}。
guess-heading = 根据标题，{ $text } 被视为开始符号。
guess-bracketed-names = 带括号的词（如 { $text }）被视为名字。
guess-numbering = 已跳过规则前的标号，如 { $text }。
guess-spaced-names = { $text } 被视为一个名字。
guess-other-arrow = 规则中没有常见的箭头，所以每条规则的第一个词被视为左部。
guess-inline-rules = { $text } 的一条新规则从这一行的中间开始。
guess-alternative-per-line = 左部下面的每一行被视为一个候选式。
guess-appendix = 已跳过从这一行起的内容。
guess-lab-lists = 规则前后的个数和符号表按实验题的输入格式读取。
guess-unindented-line = 这一行被视为上一条规则的续行。
guess-title = 已跳过标题等不是规则的行。
guess-repeated-arrow = 这一行的 { $text } 被视为另一个候选式的开头。
guess-remark = { $text } 被视为注释，已跳过。
guess-rule-numbers = 已跳过规则后的编号，如 { $text }。
guess-rule-ending = 已略去每条规则末尾的 { $text }。
guess-actions = 已跳过语义动作，如 { $text }。
guess-token-pattern = { $text } 的规则是正则表达式，所以它被视为终结符。
guess-quote-terminals = { $text } 两侧的引号被视为终结符。
guess-bar-terminal = 这里的 { $text } 被视为终结符。
guess-leading-bar = 已略去各规则第一个候选式前的竖线。
guess-other-bar = { $text } 被视为分隔候选式的竖线。
guess-symbol-marks = 已略去符号上的标记，如 { $text } 中的标记。
guess-range = 从 { $first } 到 { $last } 的范围被视为任选其中一个字符。
guess-character-class = 方括号被视为任选其中一个字符，如 { $first }。
guess-ebnf = 由于这个 { $text }，全文按 EBNF 读取。
guess-iso-commas = 逗号只用来分隔符号，与国际标准的 EBNF 相同。
guess-bare-sign = 这个 { $text } 被视为终结符。
guess-grouping-brackets = 这个 { $text } 只用于分组，因为括号后面还有运算符。
guess-same-name = { $written } 被视为非终结符 { $name }。
guess-split = 这里的 { $text } 被拆分为 { $symbols }。
guess-empty-sign = { $text } 被视为 ε。
guess-end-marker = { $text } 被视为结束符，所以输入串中不必写出。
guess-other = 这里采用了推测 { $name }。
guess-not-terminal = { $text } 被视为终结符。
guess-not-slashes = // 被视为注释的开头，所以留下了一个空的候选式。
guess-not-inline-rules = { $text } 后面的箭头被视为终结符。
guess-not-alternative-per-line = { $text } 下面的各行被合为一个右部。
guess-not-appendix = 从这里起的规则已并入上面的文法。
guess-not-unindented-line = 这一行没有箭头，已跳过。
guess-not-skipped = { $text } 被视为文法符号。
guess-not-quote-terminals = 这对引号之间的全部内容被视为一个终结符。
guess-not-bar-terminal = 这条竖线被视为候选式的分隔符。
guess-not-leading-bar = 这条竖线前有一个空的候选式。
guess-not-symbol-marks = { $text } 按原样读取。
guess-not-range = 这个省略号被视为终结符。
guess-not-bare-sign = 这个 { $text } 被视为 EBNF 的元符号。
guess-not-grouping-brackets = 虽然括号后面还有运算符，这个 { $text } 仍保留它在 EBNF 中的含义。
guess-not-split = { $text } 被视为一个终结符。
guess-not-other = 这里没有采用推测 { $name }。
guess-ask-symbols = 它们是文法符号吗？
guess-ask-only-comments = 它们只是注释吗？
guess-ask-terminal = 它是终结符吗？
guess-ask-begins-comment = 它是注释的开头吗？
guess-ask-rule = 它是普通的规则吗？
guess-ask-brackets-terminals = 括号是终结符吗？
guess-ask-several-symbols = 它是多个符号吗？
guess-ask-wrong = 这样读有误吗？
guess-ask-arrow-terminal = 箭头是终结符吗？
guess-ask-one-body = 这些行是同一个右部吗？
guess-ask-in-grammar = 它是文法的一部分吗？
guess-ask-rules = 它们是规则吗？
guess-ask-title = 它是标题吗？
guess-ask-in-rule = 它是规则的一部分吗？
guess-ask-all-one-terminal = 整体是一个终结符吗？
guess-ask-separates = 它用来分隔候选式吗？
guess-ask-empty-before = 竖线前有 ε 吗？
guess-ask-optional = 它是可选部分吗？
guess-ask-signs-terminals = 括号和运算符是终结符吗？
guess-ask-terminals = 它们是终结符吗？
guess-ask-ebnf-sign = 它是 EBNF 的元符号吗？
guess-ask-keeps-meaning = 它保留 EBNF 中的含义吗？
guess-ask-one-terminal = 它是一个终结符吗？
guess-ask-new-rule = 那里是新规则的开头吗？
guess-ask-line-alternative = 每行是一个候选式吗？
guess-ask-second-grammar = 它们是另一个文法吗？
guess-ask-continues = 它是上一条规则的续行吗？
guess-ask-rule-number = 它是规则的编号吗？
guess-ask-comment = 它是注释吗？
guess-ask-ends-rule = 它只表示规则结束吗？
guess-ask-action = 它是语义动作吗？
guess-ask-quotes-terminals = 引号是终结符吗？
guess-ask-drop-empty = 要去掉它吗？
guess-ask-only-marks = 这类记号只是符号的标记吗？
guess-ask-range = 它表示字符范围吗？
guess-ask-ebnf = 该文法是 EBNF 吗？
guess-ask-only-groups = 它只用于分组吗？
guess-ask-empty = 它是 ε 吗？
guess-ask-apply = 要采用吗？
guess-answers = 若是，请在第一行写 { $yes }；若不是，请写 { $no }。

## Reader: notes and warnings

reading-empty = { $name } 被视为空串 ε。
reading-end-marker = { $name } 被视为结束符并略去，所以是否为 LR(0) 文法的结论可能不同。
reading-end-marker-fix = 输入串中不必写出结束符。
reading-end-token-kept = 这里的 { $name } 不在开始规则的末尾，所以被视为终结符。
reading-end-token-kept-fix = 输入串中必须写出它。
reading-start = { $name } 被视为开始符号。
reading-start-fix = 可用 %start 另行指定。
reading-skipped-line = 这一行不是规则，已跳过。
reading-skipped-line-fix = 规则必须有箭头，规则的续行必须缩进。
reading-skipped-actions = { $others ->
    [0] 已跳过该动作。
   *[other] 已跳过该动作和另外 { COUNT($others) } 个动作。
}
reading-skipped-actions-fix = 只有 $$ = 后面是 $1、$2 等的算术表达式时，动作才会求值。
reading-lookahead-ignored = 已忽略 { COUNT($count) } 处 LOOKAHEAD，所以 LL(1) 分析表中可能有 JavaCC 中没有的冲突。
reading-lexical-states-ignored = 已忽略词法状态（用于注释的除外）：单词在任何位置都能匹配。
reading-java-code = { $name } 是 Java 代码，被视为终结符。
reading-semantic-actions = 已跳过此类语义动作。
reading-empty-among-symbols = 这里的空串与其他符号写在一起，不起任何作用。
reading-empty-among-symbols-fix = 若它是一个候选式，请用 | 隔开；若它是终结符，请加上引号。
reading-unlisted = { $name } 不在终结符表中，但被视为终结符。
reading-unlisted-fix = 请把它列入表中，或为它写一条规则；若它只是动作的标记，请删去。
reading-other-note = 这里的内容没有按原样读取。
reading-looks-like-nonterminal = { $name } 没有规则，所以是终结符。
reading-looks-like-nonterminal-fix = 请为它写一条规则；若它确实是终结符，请加上引号。
reading-differs-in-case = { $name } 是终结符，与 { $other } 只有大小写不同。
reading-differs-in-case-fix = 若确实是两个符号，请给终结符加上引号；否则请统一写法。
reading-repeated = { $name } 已经有这个产生式了。
reading-repeated-fix = 请删去一个：两个相同的产生式必然冲突。
reading-unused-name = { $name } 有优先级，但没有规则用到它。
reading-unused-name-fix = 同一优先级的各个名字应以空格分隔。
reading-no-precedence = { $name } 没有优先级，所以这个 %prec 不能给出优先级。
reading-no-precedence-fix = 请在 %left、%right、%nonassoc 或 %precedence 中声明它。
reading-unproductive = { $name } 是无用符号：它推导不出终结符号串。
reading-unproductive-fix = 它需要一个能结束递归的候选式。
reading-unreachable = { $name } 是无用符号：从开始符号出发不能到达它。
reading-unreachable-fix = 请在某条规则中使用它，或用 %start 把它指定为开始符号。
reading-may-be-start = 第一条规则的左部是开始符号，但 { $name } 更像开始符号。
reading-may-be-start-fix = 若要以它为开始符号，请写 %start { $name }。
reading-second-grammar = { $name } 似乎是另一个文法的开头，从开始符号出发用不到它。
reading-second-grammar-fix = 请把每个文法单独存为一个文件，或用 %start { $name } 选择这个文法。
reading-greek-letter = { $name } 含有希腊字母 { $letter }，所以与 { $other } 不是同一个符号。
reading-cyrillic-letter = { $name } 含有西里尔字母 { $letter }，所以与 { $other } 不是同一个符号。
reading-look-alike-fix = 若它们是同一个符号，请用拉丁字母重新输入。
reading-dots = 该候选式中的省略号被视为终结符，不表示“依此类推”。
reading-dots-fix = 请用递归或 EBNF 的 {"{"} x {"}"} 表示列表；若省略号确实是终结符，请加上引号。
reading-empty-language = 语言为空：{ $name } 推导不出终结符号串。
reading-other-warning = 这里可能有错。

## Reader: the files of other tools

foreign-conditional-call = 这里是否调用 { $name } 由 Java 代码决定，现按总是调用一次处理。
foreign-conditional-call-fix = 请把调用移到动作之外，并用 |、[ ] 或 ( )* 表示选择。
foreign-predicates-ignored = 已忽略此类谓词，所以 ANTLR 的结果可能不同。
foreign-modes-ignored = 已忽略词法模式和 more 命令，所以 ANTLR 从输入串中切分出的单词可能不同。
foreign-no-lexer-grammar = 找不到词法文法 { $name }.g4，所以各单词没有模式。
foreign-no-lexer-grammar-fix = 请把它与本文件放在同一文件夹中，或在输入串中直接写单词名。
foreign-no-lexer-rule = 没有词法规则定义单词 { $name }，所以它只能匹配自己的名字。
foreign-no-lexer-rule-fix = 请为它添加词法规则，或检查拼写。
foreign-variable-without-rule = 变量 { $name } 没有规则，所以推导不出任何句子。已为它补上规则 { $name } → { $name }，该规则同样推导不出句子。
foreign-variable-without-rule-fix = 请在 JFLAP 中为它添加规则，否则补上的规则可能引起 LR 冲突。
foreign-skipped-java = { $count ->
    [1] 已跳过该动作中的部分 Java 代码。
   *[other] 已跳过 { COUNT($count) } 个动作中的部分 Java 代码，这是第一处。
}
foreign-skipped-java-fix = 只对局部变量的算术运算求值，依赖其他 Java 代码的结果没有值。
foreign-precedence-by-order = 在 ANTLR 中，{ $name } 的候选式越靠前优先级越高，parsewalk 则不这样处理。
foreign-precedence-by-order-fix = 该规则在这里是二义的，所以显示的语法树可能与 ANTLR 的不同。
foreign-nested-token = 单词 { $name } 可以嵌套自身，这里最多匹配 { $depth } 层。
foreign-several-starts = 该文件有多个开始符号，这里只使用第一个，即 { $name }。
foreign-start-fix = 若要使用其他开始符号，请在运行 parsewalk 时加上 --start 名字。
foreign-may-be-start-fix = 若要以它为开始符号，请在运行 parsewalk 时加上 --start { $name }。
foreign-lr-type = Bison 为该文件构造 { $kind } 类型的分析表，但 lr.type 在这里不起作用。
foreign-lr-type-fix = Bison 的冲突应与 LR(1) 的冲突比较，而不是与 LALR(1) 的比较。
foreign-useless-rules-kept = Bison 会先删除无用规则，parsewalk 则保留它们，所以 Bison 的状态数和冲突数可能更少。
foreign-abnf = 该文法是 ABNF，parsewalk 不能读取。
foreign-abnf-fix = 请改写为 EBNF 并存为 .ebnf 文件：把 / 改为 |，*x 改为 x*，1*x 改为 x+。
foreign-peg = 该文法是 PEG，parsewalk 不能读取。它的候选式有先后次序，所以不是上下文无关文法。
foreign-peg-fix = 若次序无关紧要，请改写为 EBNF 并存为 .ebnf 文件：每个名字后写 =，候选式之间写 |。
foreign-lark = 该文法是 Lark 文法，parsewalk 不能读取。
foreign-lark-fix = 请把规则复制到 .ebnf 文件中，去掉别名和以 % 开头的行，并把每个模式写成 %token 名字 /正则表达式/。
foreign-jison = 该文法是 Jison 文法，parsewalk 不能读取。
foreign-jison-fix = 请删去从 %lex 到 /lex 的部分，把其余内容存为 .y 文件。
foreign-ocamlyacc = 该文法是 ocamlyacc 或 Menhir 文法，parsewalk 不能读取。
foreign-ocamlyacc-fix = 请把单词和规则复制到 .y 文件中，去掉类型、动作和各规则第一个候选式前的 |。
foreign-grmtools = 该文法是 grmtools 文法，parsewalk 不能读取。
foreign-grmtools-fix = 请把单词和规则复制到 .y 文件中，去掉动作和每个名字后的 -> 类型。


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
conflict-fix-left-recursion = 请用变换消除左递归。
conflict-fix-factor = 请用变换提取左公共因子 { $prefix }。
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
limit-unit-output = 结果的字节数
limit-unit-search = 搜索步数
limit-work-cancelled = 计算已取消。
limit-was-reached = { $counted }已达到上限 { $max }。可以用 --{ $flag } N 提高上限。

## Exercises by number

seeded-exercise-title = { $method } 练习 { $seed }
seeded-exercise-repeat = 要再次得到该文法，请运行：{ $command }


## Commands, as help and the palette name them

command-group-exploring = 探索
command-follow = 追溯光标处的内容；在编辑页开始输入
command-back = 返回上一处
command-search = 搜索，或按编号跳到状态、行或步骤
command-next-conflict = 下一处冲突或错误
command-previous-conflict = 上一处冲突或错误
command-classes = 文法为何属于或不属于各个类别
command-compare = 与另一文法比较语言
command-next-edge = 在状态图中选择该状态的另一条边
command-build = 逐步构造当前内容
command-group-viewing = 显示
command-grammar = 切换原文法与变换后的文法
command-method = 下一种分析方法
command-view = 下一个视图
command-pane = 下一个窗格；在原因窗格中用方向键选择
command-hide-empty = 隐藏或显示空列
command-zoom = 缩放状态图：显示或隐藏项目
command-group-stepping = 播放步骤
command-play = 播放或暂停
command-faster = 加快播放
command-slower = 减慢播放
command-group-parsing = 语法分析
command-samples = 选择输入串：句子或文件
command-recover = 切换错误恢复与遇错即停
command-other-action = 改用该冲突的另一个动作
command-next-tree = 二义句子的下一棵语法树
command-previous-tree = 二义句子的上一棵语法树
command-group-transforming = 文法变换
command-add-step = 添加变换步骤
command-remove-step = 删除当前变换步骤
command-raise-step = 上移当前变换步骤
command-lower-step = 下移当前变换步骤
command-order = 指定非终结符的顺序
command-to-editor = 把变换后的文法放入编辑页
command-group-editing = 输入
command-input = 键入文法或输入串
command-undo = 撤销编辑
command-redo = 重做编辑
command-select-all = 全选文本
command-answer-yes = 对文本的疑问作肯定回答
command-answer-no = 对文本的疑问作否定回答
command-new-line = 在输入串中换行
command-group-practising = 练习
command-practise = 练习当前内容
command-hint = 练习时先给提示，再给答案
command-skip = 练习时跳过本题
command-group-files = 文件
command-new = 新建空白文法
command-open = 打开文件、示例或习题
command-save = 保存
command-save-as = 另存为
command-export = 导出当前内容或完整报告
command-group-tabs = 标签页
command-editor-tab = 编辑
command-transforms-tab = 变换
command-sets-tab = 集合：FIRST、FOLLOW 和 SELECT
command-table-tab = LL(1) 表
command-items-tab = LR 项目
command-parse-tab = 分析
command-next-tab = 下一个标签页
command-previous-tab = 上一个标签页
command-group-moving = 移动
command-up = 上移
command-down = 下移
command-left = 左移，或后退一步
command-right = 右移，或前进一步
command-page-up = 向上翻页
command-page-down = 向下翻页
command-first = 第一行或第一步
command-last = 最后一行或最后一步
command-group-app = 程序
command-palette = 按名称查找命令或视图
command-help = 帮助
command-language = 切换语言：English、中文
command-style = 切换教材风格：龙书或国内教材
command-cancel = 关闭、停止输入，或取消耗时的计算
command-redraw = 重绘屏幕
command-suspend = 挂起（输入时除外），用 fg 返回
command-quit = 退出

## Tabs and their views

tab-name-editor = 编辑
tab-name-transforms = 变换
tab-name-sets = 集合
tab-name-ll1 = LL(1) 表
tab-name-lr = LR 项目
tab-name-parse = 分析
view-name-proof = 用 SELECT 集判定 LL(1)
view-name-items = 项目集
view-name-table = ACTION 和 GOTO 表
view-name-map = 自动机的状态图
view-name-tree = 语法树
view-name-parse-map = 在状态图上分析
view-name-derivation = 推导
view-name-parse-table = 对照分析表分析
view-name-trace = 全宽显示分析过程
tab-productions = 产生式
tab-no-table = 没有 { $method } 分析表。{ $reason }
tab-transformed-is-ll1 = 变换后的文法是 LL(1) 文法，按 { $key } 查看。
tab-cancelled = 计算已取消。按 { $key } 重新开始。
tab-working = 正在计算…

## Help and the palette

keys-title = 按键：{ $tab }
keys-main = 本页的主要按键
keys-while-typing = 输入时，字母和数字都算作文本，请先按 Esc。
keys-scroll = 滚动
keys-close = 关闭
keys-find = 查找命令
palette-two-keys = 先按 { $first }，再按 { $second }
palette-title = 命令和视图
palette-invitation = 输入名称的一部分，中英文均可。
palette-not-here = 此处无法执行该命令：{ $command }。

## The frame around every tab

frame-too-small = 窗口太小：{ $size }。parsewalk 至少需要 { $least }，建议 80x24 以上。
frame-errors = { COUNT($count) } 个错误
frame-warnings = { COUNT($count) } 个警告
frame-questions = { COUNT($count) } 个疑问
frame-status = { $name }，{ $state }
frame-in-class = 是
frame-not-in-class = 否
frame-last-good = 上次正确的文法
frame-as-written = 原文法
frame-partly-transformed = 部分变换后
frame-transformed = 变换后
frame-notes = 提示
frame-why = 原因
frame-no-grammar = 还没有文法。按 { $key } 到编辑页输入或粘贴。
frame-not-a-grammar = 文本有错，还不能读作文法。按 { $key } 到编辑页修改。

## Hints that every tab shares

app-hint-pause = 暂停
app-hint-help = 帮助
app-hint-step = 单步
app-hint-step-back = 后退
app-hint-play = 播放
app-hint-examples = 例句
app-hint-rule = 规则
app-hint-cell = 表项
app-hint-follow = 跟进
app-hint-why = 原因
app-hint-cancel = 取消
app-hint-begin-again = 重新开始
app-hint-pick-a-reason = 选择原因
app-hint-back-to-the-tab = 回到本页
app-hint-back = 返回
app-hint-undo = 撤销
app-hint-classes = 类别
app-hint-export = 导出
app-hint-search = 搜索
app-hint-pane = 窗格
app-hint-transformed = 变换后
app-hint-as-written = 原文法
app-hint-commands = 命令
app-hint-quit = 退出

## Long work

work-how-to-cancel = 按 { $key } 取消。
work-parsing = 正在分析：{ COUNT($count) }…
work-building-tables = 正在构造分析表：已有 { COUNT($count) } 个状态…
work-building-lr1 = 正在构造 LR(1) 项目集：已有 { COUNT($count) } 个状态…
work-transforming = 正在变换…
work-exporting = 正在导出…
work-comparing = 正在比较…

## Keys, typing and the terminal

app-speed = 速度为第 { $speed } 档（共 { $fastest } 档），每步 { $seconds } 秒。
app-directive-written = 已在第一行写入 { $directive }。按 { $key } 可撤销。
app-input-not-utf8 = 终端发来的文本不是 UTF-8 编码。请把终端设为 UTF-8，并检查刚才输入的内容。
app-press-to-type = 请先按 { $key }，再输入。
app-press-to-type-input = 该键在此无效。要键入输入串，请先按 { $key }。
app-locale-not-utf8 = 当前区域设置不是 UTF-8。请把终端设为 UTF-8，否则汉字等字符会显示为乱码。
app-start-again = 重新启动 parsewalk 即可恢复未保存的文本。
app-suspended = parsewalk 已挂起。输入 fg 并按 Enter 即可返回。
app-cannot-suspend = 此处无法挂起 parsewalk，因为没有命令解释器能让它恢复运行。
app-unknown-key = { $name } 不是按键名；按键应写成 "x"、"Ctrl-X"、"F7" 或 "PgDn" 的形式
app-unbound-key = { $command } 对应的键
app-unknown-colour = { $name } 不是颜色；可以写 "blue"、"light-red"、"208" 或 "#d75f00"
paste-title = 粘贴的文本
paste-question = 要把粘贴的文本放到哪里？
paste-add = 添加到文法末尾
paste-replace = 替换整个文法
paste-parse = 作为输入串分析

## Searching, and the grammar in view

search-title = 搜索
search-in-editor = 输入文本或行号。
search-in-transforms = 输入非终结符，跳到下一处改动其规则的地方。
search-in-sets = 输入非终结符，或本行集合中的元素。
search-in-ll1 = 输入符号，跳到它所在的行或列。
search-in-lr = 输入状态编号或符号。
search-in-parse = 输入步骤编号，或动作中的部分文字。
search-no-match = 此处找不到 { $query }。
shown-unchanged = 这些变换没有改变该文法。
shown-transformed = 第 3 至 6 页现在显示变换后的文法。
shown-as-written = 第 3 至 6 页现在显示原文法。

## Opening a grammar

opening-title = 打开
opening-file = 文件…
opening-file-detail = 从当前文件夹或其他文件夹中选择。
opening-invitation = 输入文字以查找示例或当前文件夹中的文件，也可以输入路径。
opening-folder-invitation = 输入文字以筛选，也可以输入路径。
opening-path = 路径 { $path }
opening-not-a-file = { $path } 不是文件。
opening-exercise = 新习题…
opening-exercise-detail = 随机生成某一类文法，或按编号生成。
opening-unsaved = 未保存的文本…
opening-unsaved-detail = 程序结束时尚未保存的文本，或最近一周内丢弃的文本。
opening-exercise-title = 新习题
opening-exercise-ll1 = 一个 LL(1) 文法。
opening-exercise-lr = 适用的 LR 方法中，最弱的是 { $method }。
opening-exercise-number = 习题编号
opening-exercise-number-help = 输入老师给的编号；留空则随机出题。
opening-not-a-number = { $typed } 不是数字。
opening-exercise-opened = { $title }。在标签页中按 { $key } 开始练习。

## Saving a grammar

saving-changes-title = 未保存的修改
saving-changes-question = { $name } 有尚未保存的修改。
saving-changes-save = 保存修改
saving-changes-discard = 丢弃修改
saving-changes-keep = 继续编辑
saving-elsewhere-by-key = 文本没有丢失，按 { $key } 可另存到别处。
saving-elsewhere = 文本没有丢失，请另存到别处。
saving-as-title = 另存为
saving-as-help = 文件名以 .ron 结尾时保存为练习册，其中还包含输入串和变换步骤。
saving-empty-name = 未保存：文件名为空。
saving-done = 已保存 { $file }。
saving-not-yet = 尚未保存
saving-overwrite = 覆盖该文件
saving-in-utf8 = 以 UTF-8 编码保存
saving-other-name = 换个名字保存
saving-give-up = 不保存

## Restoring unsaved text

restore-title = 找回的文本
restore-question = { $name } 有一份 { $age }前未保存的文本，开头是：{ $beginning }
restore-now = 恢复
restore-later = 下次再问
restore-discard = 丢弃
restore-way-back = 一周之内可按 { $key } 找回该文本。
restore-list-title = 未保存的文本
restore-entry = { $name }，{ $age }前
restore-minutes = { COUNT($count) } 分钟
restore-hours = { COUNT($count) } 小时
restore-days = { COUNT($count) } 天
restore-nothing = 没有可找回的未保存文本。
restore-damaged = 一个存放未保存文本的文件已损坏，无法恢复，已移至 { $path }。
restore-no-folder = 无法备份未保存的文本：没有存放程序状态的文件夹。
restore-cannot-keep = 无法备份未保存的文本：{ $reason }。

## Exporting

export-title = 导出
export-transforms = 逐步的变换过程
export-sets = 各个集合
export-table = { $method } 分析表
export-items = { $method } 项目集
export-automaton = { $method } 自动机
export-conflicts = { $method } 冲突
export-parse = 分析过程和语法树
export-derivation = 推导
export-report-on = { $method } 报告
export-report = 完整报告
export-as = { $content }（{ $format }）
export-as-text = { $content }（纯文本）
app-fix-errors-first = 请先改正文法中的错误。
export-nothing = 还没有可导出的内容。
export-to-file = 导出到文件 { $file }
export-to-other-file = 导出到其他文件…
export-to-clipboard = 复制到剪贴板
export-name-title = 导出到
export-name-help = 输入文件名。
export-too-large = 导出内容超过 256 MiB，请改用命令行导出。
export-too-large-to-copy = 导出内容有 { COUNT($count) } 字节，超出终端剪贴板的容量。请导出到文件。
export-copied = 已向剪贴板发送 { COUNT($count) } 字节。若粘贴不出内容，说明终端不接受 OSC 52，请导出到文件。
export-own-file = 这是文法本身的文件，请导出到其他文件。
export-done = 已写入 { $path }。
export-not-yet = 尚未导出
export-instead = 改为写入 { $file }
export-other-name = 换个文件名…
export-give-up = 不导出

## Choosing an input

pick-input-type-title = 输入串
pick-input-type-help = 输入终结符，可用空格分隔；也可粘贴程序，或词法分析输出的 (种别,单词) 二元式。
pick-input-title = 选择输入串
pick-input-from-workbook = 来自练习册
pick-input-sentence = 较短的句子
pick-input-file-title = 分析文件

## Editing the list of transforms

edit-steps-none-picked = 请先把光标移到某个步骤上。
edit-steps-removed = 已删除该步骤。按 { $key } 可恢复。
edit-steps-replace = 把唯一的步骤替换为
edit-steps-add = 添加步骤
edit-steps-order = 非终结符的顺序
edit-steps-order-help = 按此顺序消除左递归。未列出的非终结符按原有顺序排在后面。
edit-steps-not-a-nonterminal = { $name } 不是非终结符。
edit-steps-no-change = 文法没有变化，无须放入编辑页。
edit-steps-result-taken = 变换结果已放入编辑页。按 { $key } 可撤销。

## Classes, practice and comparing

study-classes = 文法的类别
study-classes-help = 选择一个类别，查看它的第一处冲突及例句，或它的分析表。屏幕顶部的 P 表示冲突已全部由优先级解决。
study-class-unknown = 未知。{ $reason }
study-class-not-built = 尚未判定。选择此项即可构造分析表。
study-no-rewrites = 此后的步骤不改变文法，没有可练习的内容。
study-no-questions = 此处没有可练习的内容。请选用基于分析表的方法，并停在由分析表决定的步骤上。
study-compare-with = 选择要比较的文法
study-own-grammar = { $name }（编辑页）
study-example = 示例“{ $title }”
study-not-a-grammar = { $name } 不能读作文法。{ $reason }
study-languages-differ = 两个语言不同
study-parse-witness = 用编辑页中的文法分析该句子
study-close = 关闭

## Hints of the tabs and dialogs. They share one line, so they are short.

tabs-hint-tabs = 再按 1-6 换页
tabs-hint-new = 新建
tabs-hint-open = 打开
tabs-hint-save = 保存
tabs-hint-undo = 撤销
tabs-hint-type = 输入
tabs-hint-next-tab = 下一页
tabs-hint-next-note = 下一条提示
tabs-hint-compare = 比较
tabs-hint-stop-building = 停止构造
tabs-hint-transformed = 变换后
tabs-hint-conflict = 冲突
tabs-hint-hide-empty = 隐藏空列
tabs-hint-build = 逐步构造
tabs-hint-practise = 练习
tabs-hint-export = 导出
tabs-hint-proof = 判定过程
tabs-hint-view = 视图
tabs-hint-next-member = 下一元素
tabs-hint-zoom = 缩放
tabs-hint-method = 方法
tabs-hint-items = 项目
tabs-hint-goto = GOTO
tabs-hint-lookahead = 搜索符
tabs-hint-walk = 沿边走
tabs-hint-other-edge = 其他边
tabs-hint-table = 分析表
tabs-hint-map = 状态图
tabs-hint-tree = 语法树
tabs-hint-derivation = 推导
tabs-hint-wide-trace = 加宽过程
tabs-hint-other-action = 其他动作
tabs-hint-next-tree = 下一棵树
tabs-hint-stop-at-errors = 遇错即停
tabs-hint-recover = 错误恢复
tabs-hint-scroll = 滚动
tabs-hint-back-to-the-trace = 返回分析过程
tabs-hint-input = 输入串
tabs-hint-samples = 例句
tabs-hint-move = 操作
tabs-hint-step = 步骤
tabs-hint-play = 播放
tabs-hint-use-result = 使用结果
tabs-hint-add-step = 添加步骤
tabs-hint-to-editor = 送入编辑
tabs-hint-remove = 删除
tabs-hint-order = 次序
tabs-hint-parse-the-example = 分析例句
tabs-hint-next-conflict = 下一冲突
tabs-hint-cancel = 取消
tabs-hint-close = 关闭
tabs-hint-pick = 移动
tabs-hint-choose = 选定
tabs-hint-done = 确定
tabs-hint-new-line = 换行
tabs-hint-next = 下一题
tabs-hint-stop = 结束
tabs-hint-check = 提交
tabs-hint-new-line-or-check = 换行，连按两次提交
tabs-hint-next-cell = 下一表项
tabs-hint-reveal = 看答案
tabs-hint-hint = 提示
tabs-hint-skip = 跳过

## Panes

tabs-title-and-status = { $title }：{ $status }
tabs-footnote-separator = ；
tabs-more = { $arrows } 更多
tabs-columns-hidden = 已隐藏 { COUNT($count) } 个空列
tabs-step-of = 第 { COUNT($number) }/{ COUNT($count) } 步
tabs-table-title = { $method } 分析表
tabs-table-title-and-status = { $method } 分析表：{ $status }

## The Editor

tabs-editor-empty = 请输入或粘贴文法，例如 S -> a S b | ε。按 { $open } 可打开示例。
tabs-editor-how-to-answer = 按 { $yes } 答“是”，按 { $no } 答“否”。
tabs-editor-teaches = { $title }：{ $lesson }
tabs-editor-replace-example = 输入或粘贴文法会替换本示例；若要修改示例，请先按方向键。
tabs-editor-sentences = 句子：{ $sentences }
tabs-editor-size = { $size }；开始符号是 { $start }。
tabs-editor-grammar = 文法
tabs-editor-grammar-in-mode = 文法（{ $mode }）
tabs-editor-typing = 输入中
tabs-editor-as-read = 读入结果
tabs-editor-errors = { COUNT($count) } 个错误
tabs-editor-last-good = { $errors }；上次正确的文法
tabs-editor-kind-error = 错误
tabs-editor-kind-warning = 警告
tabs-editor-kind-question = 疑问
tabs-editor-kind-note = 提示
tabs-editor-note = { $kind }：
tabs-editor-note-on-line = { $kind }（第 { $line } 行）：

## The Transforms tab

tabs-transforms-title = 变换
tabs-transforms-steps = 步骤
tabs-transforms-ebnf = 展开 EBNF
tabs-transforms-result = 结果
tabs-transforms-written = 原文法
tabs-transforms-transformed = 变换后
tabs-transforms-before = 操作前
tabs-transforms-trie = 前缀树
tabs-transforms-after-all = { COUNT($count) } 次操作后
tabs-transforms-after-move = 第 { $number }/{ $count } 次操作后
tabs-transforms-usage = 按 { $switch } 让其他各页在变换后的文法与原文法之间切换；按 { $edit } 把变换结果送入编辑页。
tabs-transforms-unchanged = 没有变化

## The Sets tab

tabs-sets-title = 集合
tabs-sets-round = { $set } 集，第 { $round } 轮：{ $place }

## The LR Items tab

tabs-lr-states = { $method }，{ COUNT($count) } 个状态
tabs-lr-known-state = GOTO({ $state }, { $on }) = { $to }，其中有 { $item }。{ $to } 此前已经求出，不再重复画出。
tabs-lr-reached-by = 活前缀 { $prefix }
tabs-lr-entered-from = 前驱：{ $sources }
tabs-lr-action-and-goto = ACTION 表和 GOTO 表
tabs-lr-map-legend = X▸3：经 X 转到 I3   r2：用产生式 2 归约   !：冲突

## The Parse tab

tabs-parse-conflict = 冲突：
tabs-parse-choose = { $actions }。按 { $key } 选择。
tabs-parse-recovering = 错误恢复
tabs-parse-tokens = 单词
tabs-parse-tree = 语法树
tabs-parse-no-table = Earley 算法不需要分析表。
tabs-parse-no-trace = 没有分析过程
tabs-parse-input = 输入串（{ $key }）
tabs-parse-tree-of = 语法树 { $number }/{ $count }
tabs-parse-tree-of-many = 语法树 { $number }（超过 10^19 棵）
tabs-parse-tree-of-infinitely-many = 语法树 { $number }（共无穷多棵）
tabs-parse-automaton = { $method } 自动机
tabs-parse-more = 更多：{ $key }

## Menus, and the view of a conflict

popup-confirm = 在此行按 Enter 确认。
popup-type-to-search = 输入文字可筛选列表。
popup-find = 查找：
popup-no-match = 没有匹配项。
popup-which-example = 分析哪个例句？
popup-looking-for-sentences = 正在寻找例句…
popup-conflict-title = { $method }：{ $heading }（{ COUNT($number) }/{ COUNT($count) }）

## Practice: the screen

exam-question-of = 第 { $number }/{ $count } 题
exam-given = 已知
exam-marking = 正在批改…
exam-marks = 批改结果
exam-old-marks = 上一次作答的批改结果
exam-type-first = 请先输入答案。空集写作 {"{ }"}；若整行为空，在任一表项中填 -。
exam-answer = 答案：
exam-hint = 提示：
exam-not-yet = 还不对，请修改后再提交。
exam-score-title = 成绩
exam-score = 共 { $count } 题，答对 { $right } 题。
exam-score-at-once = 一次答对：{ $count } 题
exam-score-with-help = 经提示或重试后答对：{ $count } 题
exam-score-revealed = 看了答案：{ $count } 题
exam-score-skipped = 跳过：{ $count } 题
exam-kernel-of = { $state } 的核

## Practice: questions, and how to answer

exam-under-method = { $question }（{ $method }）
exam-form-rewrite = 新的非终结符可任意命名。以空行结束。
exam-ask-first = 求 FIRST({ $symbol })。
exam-ask-follow = 求 FOLLOW({ $symbol })。
exam-ask-select = 求 SELECT({ $production })。
exam-ask-ll-row = 填写 LL(1) 预测分析表中 { $row } 所在的行。
exam-ask-lr-row = 填写 ACTION 表和 GOTO 表中状态 { $row } 所在的行。
exam-ask-closure = 求闭包时，{ $state } 中要加入哪些项目？
exam-ask-goto = 求 GOTO({ $state }, { $on }) 的核。
exam-ask-move = 分析器的下一个动作是什么？
exam-ask-ll1 = 把文法改写为 LL(1) 文法；若做不到，则尽量接近。
exam-ask-step = 对文法作如下变换：{ $step }。
exam-form-first = 写出各元素，次序不限；ε 可写作 eps。
exam-form-set = 写出各元素，次序不限。
exam-form-ll-row = 填产生式的编号或右部，两个写作 1/2，或留空。
exam-form-lr-row = 填 S4、r2、acc 或状态号，两个写作 S4/r2，或留空。
exam-form-items = 每行一个项目，如 A -> a . B；以空行结束。
exam-form-lr1-items = 每行一个项目，如 A -> a . B, c/d；以空行结束。
exam-form-ll-move = 写产生式或其编号，或写“匹配”“接受”“出错”。
exam-form-lr-move = 写“移进”“r2”“归约 A -> a”“接受”或“出错”。

## Practice: hints

exam-size-of-set = 该集合有 { COUNT($count) } 个元素。
exam-size-of-row = 该行共要填 { COUNT($count) } 项。
exam-size-of-items = 答案中有 { COUNT($count) } 个项目。
exam-how-first = 取 { $symbol } 的每个候选式能推出的首终结符，遇到可空符号就继续往后看。若整个候选式可空，则加入 ε。
exam-how-follow = 对 { $symbol } 在右部的每次出现，取其后符号串的 FIRST 集（除去 ε）；若该符号串可空，再加入左部的 FOLLOW 集。结束符属于开始符号的 FOLLOW 集。
exam-how-select = 取右部的 FIRST 集（除去 ε）；若右部可空，再加入左部的 FOLLOW 集。
exam-how-ll-row = 把每个产生式填在其右部的 FIRST 集的各终结符下；若右部可空，还要填在左部的 FOLLOW 集的各符号下。
exam-how-lr-row = 经终结符的转移是移进，经非终结符的转移填入 GOTO 表。对于归约项目，LR(0) 在每个终结符下归约，SLR(1) 在左部的 FOLLOW 集的各符号下归约，其他方法在向前搜索符下归约。
exam-how-lr1-closure = 对项目 [A → α • B β, a]，加入 B 的每个产生式，圆点在最左端，向前搜索符为 FIRST(β a)。对新加入的项目重复这一过程。
exam-how-closure = 若圆点后是非终结符，就加入它的每个产生式，圆点在最左端。对新加入的项目重复这一过程。
exam-how-goto = 取圆点后为 { $on } 的各项目，把圆点移过 { $on }。
exam-how-predict = 栈顶是 { $top }。它的哪个产生式的 SELECT 集含有 { $next }？
exam-how-match = 栈顶是终结符时，把它与当前输入符号比较。
exam-how-lr-move = 有没有圆点在 { $next } 之前的项目？有没有面临 { $next } 时可以归约的项目？
exam-how-rewrite = 可用的变换：{ $steps }。
exam-no-rule-to-change = 不必删除任何规则。
exam-rules-to-change = 请留意这些非终结符的规则：{ $heads }。

## Practice: answers and mistakes

exam-entry = { $column } 列的 { $entry }
exam-shift-token = 移进 { $token }
exam-shift = 移进
exam-match = 匹配
exam-goto = GOTO
exam-nothing = （无）
exam-wrong-move = 不是“{ $guess }”。
exam-mistake = { $label }{ $part }。
exam-extra = 多余：
exam-missing = 缺少：
exam-extra-member = 集合中有多余的元素。
exam-extra-lookahead = 某个项目有多余的向前搜索符。
exam-extra-item = 有多余的项目。
exam-extra-entry = 某个表项中有不该填的内容。
exam-missing-member = 至少缺少一个元素。
exam-missing-lookahead = 至少缺少一个向前搜索符。
exam-missing-item = 至少缺少一个项目。
exam-missing-entry = 至少漏填了一项。
exam-never-epsilon = FOLLOW 集和 SELECT 集只含可能读到的下一个符号，不含 ε。
exam-other-row = { $row } 所在的行只能填 { $row } 的产生式。
exam-other-goto = 在 { $state } 中读入 { $column } 后并不转到 { $to }。
exam-dot-moves = { $state } 中有 { $item }，圆点移过 { $on } 即得。
exam-no-source = 该项目应由 { $item } 得到，但 { $state } 中没有这一项目。
exam-dot-in-front = 圆点在最左端的项目不属于这个核。
exam-dot-elsewhere = 在这个核中，圆点都紧跟在 { $on } 之后。
exam-ll-no-states = LL(1) 分析器没有状态，它只展开非终结符或匹配终结符。
exam-ll-other-head = 该产生式的左部是 { $head }，而栈顶是 { $top }。
exam-ll-expands-terminal = 只有非终结符才能展开，而栈顶的 { $top } 不是非终结符。
exam-ll-matches-nonterminal = 只有终结符才能匹配，而栈顶是非终结符 { $top }。
exam-ll-other-token = 只能匹配当前输入符号，它是 { $next }，不是 { $guess }。
exam-ll-matches-end = 结束符不作匹配：分析到此结束。
exam-ll-mismatch = 栈顶是 { $top }，而当前输入符号是 { $next }。
exam-ll-early-accept = 只有栈顶和当前输入符号都是结束符时，分析器才接受。
exam-ll-no-error = 栈顶为 { $top }、当前输入符号为 { $next } 时，分析器有动作可做。
exam-lr-overruled = 该动作因优先级而被舍弃。
exam-lr-reduces-start = 不用产生式 0 归约：它对应的是接受项目。
exam-lr-other-state = 可以移进，但 GOTO({ $state }, { $column }) 是另一个状态。
exam-lr-no-dot-before = { $state } 中没有圆点在 { $symbol } 之前的项目。
exam-lr-no-complete-item = { $state } 中没有归约项目 { $item }。
exam-lr-not-in-follow = { $column } ∉ FOLLOW({ $head })。
exam-lr-not-lookahead = { $column } 不是 { $item } 的向前搜索符。
exam-lr-other-token = 只能移进当前输入符号，它是 { $next }，不是 { $guess }。
exam-lr-goto-alone = 查 GOTO 表是归约的最后一步，不是单独的动作。
exam-lr-early-accept = 只有状态中含有接受项目且面临结束符时，才能接受。
exam-lr-no-error = { $cell } 不为空。
exam-closure-dot-in-front = 求闭包只会加入圆点在最左端的项目。

## Practice: answers that cannot be read

exam-unreadable-terminal = “{ $text }”不是该文法的终结符。
exam-unreadable-production = “{ $text }”不是产生式、本行的候选式或产生式的编号。
exam-unreadable-action = “{ $text }”不是该分析表的动作或状态。
exam-unreadable-item = “{ $text }”不是该文法的项目（带圆点的产生式）。
exam-unreadable-lookaheads = “{ $text }”后面还要写逗号和向前搜索符。
exam-unreadable-move = “{ $text }”不是分析动作。若动作用到产生式，请写出该文法的产生式或其编号。
exam-unreadable = 无法识别该答案。
exam-try-not-counted = 本次作答不计入成绩。

## Topics

command-topics = 更多专题：短语、算符优先、CYK 等
topic-menu = 更多专题
topic-hint-more = 更多专题
topic-hint-transform = 变换
topic-hint-prefix = 前缀
topic-hint-side-pane = 侧栏
topic-prefix = 前缀（{ $key }）
topic-prefix-title = 前缀
topic-prefix-help = 请输入终结符和非终结符，顺序与符号栈中相同。
topic-run-transform = 请先用 parsewalk transform 的 { $step } 步骤变换文法。
topic-press-to-transform = 按 { $key } 改用经过“{ $step }”变换的文法。
topic-see-example = 内置示例 { $name } 适用于这种方法。
topic-transform-is-no-help = 已经做过这个变换，但还不够。需要手工改写文法。
search-in-topic = 按文字查找本页中的一行。
help-derive = 句子或句型的语法树、最左和最右推导、短语与句柄
help-derive-form = 由终结符和非终结符组成的串；省略时读标准输入
help-derive-tree = 显示二义句型的第几棵语法树
help-descent = 递归下降分析程序
help-descent-code = 过程所用的语言
help-parse-chart = 逐项显示 Earley 分析表
usage-chart-needs-earley = --chart 只能与 -m earley 一起使用。
usage-recover-needs-table = --recover 只能用于 LL(1) 和各种 LR 方法。

## Topics: the NFA of items

topic-column-state = 状态
nfa-name = 全部 LR(0) 项目及其 NFA
nfa-summary = 给项目编号，构造 NFA，再确定化为项目集
nfa-verdict = NFA 以 { COUNT($items) } 个项目为状态。用子集法确定化，得到 { COUNT($states) } 个 LR(0) 状态。
nfa-page-items = 项目与弧
nfa-page-subsets = 子集法
nfa-column-number = 编号
nfa-column-item = 项目
nfa-column-kind = 类别
nfa-column-edge = 弧
nfa-column-empty-edges = ε 弧指向
nfa-column-items = 项目编号
nfa-column-edges = 转换
nfa-kind-shift = 移进项目
nfa-kind-goto = 待约项目
nfa-kind-reduce = 归约项目
nfa-kind-accept = 接受项目
nfa-why-shift = 圆点后是终结符 { $on }。标记为 { $on } 的弧使圆点右移，到达项目 { $to }：{ $item }。
nfa-why-goto = 圆点后是非终结符 { $on }。标记为 { $on } 的弧到达项目 { $to }。要识别 { $on }，必须从它的某个产生式开始，所以有 ε 弧指向 { $fresh }。
nfa-why-reduce = 圆点在最右端，所以没有弧从这个项目出发。{ $production } 的句柄已经全部读入。
nfa-why-accept = 圆点在第 0 个产生式的最右端，说明已经识别出整个句子。
nfa-why-first-subset = I0 包含项目 1，以及从它出发经 ε 弧能到达的所有项目。
nfa-why-subset = 从 { $from } 的项目出发，标记为 { $on } 的弧到达 { $moved }。{ $state } 包含这些项目，以及从它们出发经 ε 弧能到达的所有项目。

## Topics: viable prefixes

prefix-name = 活前缀与有效项目
prefix-summary = 判断符号串是否为活前缀，并求它的有效项目
prefix-viable = { $prefix } 是活前缀。它的 { $method } 有效项目就是 { $state } 中的项目。
prefix-not-viable = { $prefix } 不是活前缀。
prefix-page-items = 有效项目
prefix-page-path = 路径
prefix-column-symbol = 符号
prefix-no-edge = 无转换
prefix-why-start = 每条路径都从 I0 开始，I0 中的项目对空前缀有效。
prefix-why-edge = 在 { $from } 中，圆点移过 { $on } 得到 { $item }，所以路径到达 { $to }。
prefix-why-no-edge = 读入 { $read } 后到达 { $state }，其中没有圆点后为 { $on } 的项目。
prefix-can-go-on = 下一个符号只能是 { $symbols }。
prefix-must-reduce = 句柄在这里结束，而活前缀不能越过句柄。
prefix-why-valid = 在推导 { $derivation } 中，最后一步使用 { $production }，圆点之前正是这个前缀。
prefix-why-other-ending = 项目的圆点之前是 { $read }，但前缀不以它结尾。
prefix-why-cannot-begin = 没有以 { $head } 开头的规范句型。
prefix-why-cannot-follow = 没有哪个最右推导会在 { $before } 之后紧接着展开 { $head }。
prefix-drill-question = 活前缀 { $prefix } 的 LR(0) 有效项目有哪些？
prefix-drill-hint = 从第 0 个产生式的闭包开始。对前缀的每个符号，把圆点移过它，再求闭包。

## Topics: LALR(1) by merging

merge-name = 合并同心集构造 LALR(1)
merge-summary = 哪些 LR(1) 状态同心，合并后是否产生冲突
merge-page = 合并同心集
merge-aside = LR(1) 状态的核
merge-column-kernel = 合并后的核
merge-new-conflict = { $state } 冲突
merge-verdict = { COUNT($before) } 个 LR(1) 状态合并为 { COUNT($after) } 个 LALR(1) 状态。
merge-is-lalr1 = 合并后没有冲突，所以文法是 LALR(1) 文法。
merge-was-not-lr1 = 合并没有产生新的冲突，但 LR(1) 本来就有冲突，所以文法不是 LALR(1) 文法。
merge-makes-conflicts = 合并使 { $states } 出现归约/归约冲突，所以文法不是 LALR(1) 文法。
merge-why-alone = 没有别的 LR(1) 状态与 { $member } 同心，它直接成为 LALR(1) 状态 { $state }。
merge-why-merged = LR(1) 状态 { $members } 除向前搜索符外项目都相同，是同心集。它们合并为 LALR(1) 状态 { $state }，每个项目的向前搜索符取并集。
merge-why-conflict = 遇到 { $lookahead } 时，{ $first_state } 按 { $first } 归约，{ $second_state } 按 { $second } 归约。合并后两者都要做，这就是归约/归约冲突。

## Topics: LALR(1) by propagation

propagation-name = 传播向前搜索符构造 LALR(1)
propagation-summary = 自发生成和传播的向前搜索符，逐趟计算
propagation-verdict = 第 { $pass } 趟不会再有变化，所以最后一列就是 LALR(1) 的向前搜索符。
propagation-page-passes = 各趟结果
propagation-page-links = 传播关系
propagation-column-item = 核项目
propagation-column-spontaneous = 自发生成
propagation-column-pass = 第 { $pass } 趟
propagation-column-from = 从
propagation-column-to = 到
propagation-column-propagates = 传播
propagation-why-start = { $item } 一开始就有 { $lookaheads }，因为开始符号之后输入就结束了。
propagation-why-spontaneous = { $item } 自发生成 { $lookaheads }：求 { $from } 的闭包时由 FIRST 集得到，与该核项目自己的向前搜索符无关。
propagation-why-propagated = 第 { $pass } 趟中，{ $lookaheads } 从 { $from } 传播到 { $item }。
propagation-why-nothing = 还没有向前搜索符到达 { $item }。
propagation-why-link = 给 { $from } 一个虚设的向前搜索符，求闭包并移动圆点，{ $item } 也带有这个符号，所以真正的向前搜索符都会传播给它。
propagation-why-no-link = 给 { $from } 一个虚设的向前搜索符，求闭包并移动圆点，{ $item } 不带这个符号，所以不会从那里传播。

## Topics: pointing to them

topic-instead-of-loop-command = 对任何文法，parsewalk derive 都能给出语法树，或说明为何没有。
topic-instead-of-loop-key = 对任何文法，按 { $key } 选择“{ $topic }”都能看到语法树，或者没有语法树的原因。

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
llk-useless-left-out = 这里不计任何句子都用不到的规则。
llk-table-counts-useless = LL(1) 预测分析表计入它们，因而有冲突。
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
phrases-by-other-tree = 这棵树所没有的推导，另一棵语法树有。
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
phrases-kind-simple-for = 相对于 { $heads } 的直接短语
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

## IELR(1)

classes-decided-by = 按 { $method }：{ $conflicts }
console-class-by-ielr = 未构造 LR(1) 分析表，其结论由 IELR(1) 给出。{ $stopped }
foreign-lr-type-used = 该文件指定了 { $method }，所以 parsewalk 优先使用这种方法。
foreign-lr-type-used-fix = 如需其他方法，请用 -m 指定。
palette-ielr = 使用 IELR(1) 方法
why-class-by-ielr = LR(1) 分析表过大，这里统计的是 IELR(1) 的表项，两者的结论相同。
why-ielr-splits-none = IELR(1) 没有分裂该文法的任何状态，所以它的分析表就是 LALR(1) 分析表。
why-ielr-splits = IELR(1) 分裂了 LALR(1) 的 { COUNT($count) } 个状态：{ $states }。
why-ielr-not-split = 该状态未经分裂，它在 LALR(1) 中是 { $core }。
why-ielr-split = IELR(1) 把 LALR(1) 的状态 { $core } 分裂为 { $states }。
why-ielr-cause = 在 LALR(1) 中，{ $actions } 同时出现在 { $cell } 中，但在经过 { $core } 的某些路径上，只有其中一部分动作是可能的。

## Large results

table-as-list = 分析表太宽，无法排成表格，下面列出其中非空的表项。
console-result-cut = 结果不完整。

## Conflicts: groups, and examples that precedence blocks

conflict-same-cause = 同一行中另有 { COUNT($count) } 个表项因相同的原因而冲突，所在的列是 { $terminals }。
conflicts-causes = 这些冲突共有 { COUNT($count) } 个原因。
conflict-example-skipped = 另有 { COUNT($count) } 个动作未在此给出例子，JSON 中有全部例子。
conflict-example-unreachable = 在 { $actions } 的例子中，分析器因优先级而无法到达该表项。没有搜索到能到达该表项的句子。
popup-conflict-searching = { $method }：冲突
