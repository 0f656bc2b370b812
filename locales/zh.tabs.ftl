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
popup-conflict = 冲突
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
