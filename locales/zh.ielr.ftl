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
