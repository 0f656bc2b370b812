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
