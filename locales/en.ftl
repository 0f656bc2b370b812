### English. docs/translating.md says how messages are written.

## Language and lists

unknown-language = the language is { $languages }
list-separator = {", "}
sentence-separator = {" "}
list-all = { $first } and { $last }
list-any = { $first } or { $last }
list-all-and-more = { $first } and { $count } more
list-any-or-more = { $first } or { $count } more
unknown-style = the style is dragon or chinese
