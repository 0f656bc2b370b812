## Large results

table-as-list = 分析表太宽，无法排成表格，下面列出其中非空的表项。
console-result-cut = 结果不完整。

## Conflicts: groups, and examples that precedence blocks

conflict-same-cause = 同一行中另有 { COUNT($count) } 个表项因相同的原因而冲突，所在的列是 { $terminals }。
conflicts-causes = 这些冲突共有 { COUNT($count) } 个原因。
conflict-example-skipped = 另有 { COUNT($count) } 个动作未在此给出例子，JSON 中有全部例子。
conflict-example-unreachable = 在 { $actions } 的例子中，分析器因优先级而无法到达该表项。没有搜索到能到达该表项的句子。
popup-conflict-searching = { $method }：冲突
