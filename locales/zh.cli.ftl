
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
builtin-ambiguous = 二义文法
builtin-ambiguous-teaches = id + id * id 有两棵语法树，所以每种分析表都有冲突。
builtin-dangling-else = 悬空 else
builtin-dangling-else-teaches = else 与哪个 if 配对？选择移进，就是与最近的 if 配对。
builtin-lr0 = LR(0)：嵌套的表
builtin-lr0-teaches = 每个状态都无须作选择，所以分析时不必向前看。
builtin-slr1 = 是 SLR(1)，不是 LR(0)
builtin-slr1-teaches = 识别出 T 后，LR(0) 无法决定移进还是归约，借助 FOLLOW(E) 就能决定。
builtin-lalr1 = 是 LALR(1)，不是 SLR(1)
builtin-lalr1-teaches = FOLLOW(R) 含有 =，但位于句首的 R 后面不可能出现 =。
builtin-lr1 = 是 LR(1)，不是 LALR(1)
builtin-lr1-teaches = 合并读入 c 后的两个同心集，会产生归约/归约冲突。
builtin-palindromes = 回文：只能用 Earley
builtin-palindromes-teaches = 文法无二义，但向前看多少个符号都找不到中点。Earley 会尝试每个位置。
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
parsed-count-very-many = 超过 10^19
parsed-count-infinite = 无穷多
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
parsed-nonterminal-fix = 请换成它能推导出的终结符串。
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
