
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
app-press-to-type-input = 请先按 { $key }，再键入输入串。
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
