## Large results

table-as-list = The table is too wide for a grid, so here is a list of its filled cells.
console-result-cut = The result is not complete.

## Conflicts: groups, and examples that precedence blocks

conflict-same-cause = { $count ->
    [one] The cell under { $terminals } has a conflict with the same cause.
   *[other] The cells under { $terminals } have conflicts with the same cause.
}
conflicts-causes = { $count ->
    [one] They have one cause.
   *[other] They have { COUNT($count) } causes.
}
conflict-example-skipped = { $count ->
    [one] One more action has no example here. JSON has them all.
   *[other] { COUNT($count) } more actions have no example here. JSON has them all.
}
conflict-example-unreachable = On the example for { $actions }, precedence turns the parser away before it gets to this
    cell. The search found no sentence that avoids that.
popup-conflict-searching = { $method }: conflict
