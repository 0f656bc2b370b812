## IELR(1)

classes-decided-by = under { $method }: { $conflicts }
console-class-by-ielr = The LR(1) table was not built, so its verdict comes from IELR(1). { $stopped }
foreign-lr-type-used = This file asks for { $method }, so parsewalk prefers that method.
foreign-lr-type-used-fix = To use another method, name it with -m.
palette-ielr = Use the method IELR(1)
why-class-by-ielr = The LR(1) table is too large, so these are the cells of IELR(1), which gives the same verdict.
why-ielr-splits-none = IELR(1) splits no state of this grammar, so its table is the LALR(1) table.
why-ielr-splits = { $count ->
    [one] IELR(1) splits 1 state of LALR(1): { $states }.
   *[other] IELR(1) splits { COUNT($count) } states of LALR(1): { $states }.
}
why-ielr-not-split = This state was not split. Under LALR(1) it is { $core }.
why-ielr-split = IELR(1) splits the state { $core } of LALR(1) into { $states }.
why-ielr-cause = Under LALR(1), { $actions } meet in { $cell }, but not all of them are possible on every path through
    { $core }.
