//! The procedures as a program in C99.

use parsewalk::grammar::{NonterminalId, Symbol};

use super::listing::{Listing, Purpose, Writer};
use super::spelling::{MAX_DEPTH, Spelling, c_comment, message};
use crate::report::text::text;
use crate::report::words::msg;

/// A message shows so many bytes of a word that is no terminal, if no terminal is longer.
const SHOWN_BYTES: usize = 63;

/// No function is `static`, since a compiler warns of those that are not used. Names are ASCII, for
/// old compilers.
pub fn write(mut out: Writer) -> Listing {
    let (grammar, spelling) = (
        out.names.grammar,
        Spelling::new(out.names.grammar, |c| c.is_ascii_alphanumeric()),
    );
    for sentence in spelling.introduction(&out.names) {
        out.line(Purpose::Support, 0, c_comment(&sentence));
    }
    // A longer word is cut, but then it is still longer than every terminal.
    out.support(&support(SHOWN_BYTES.max(spelling.longest_word() + 1)));
    for head in grammar.nonterminals() {
        out.line(
            Purpose::Support,
            0,
            text!("void {}(void);", spelling.procedure(head)),
        );
    }
    out.support("");
    grammar
        .nonterminals()
        .for_each(|head| procedure(&mut out, &spelling, head));
    out.begin_part();
    out.support("int main(void) {\n    read_token();");
    out.line(
        Purpose::Start,
        4,
        text!("{}();", spelling.procedure(grammar.start())),
    );
    out.line(Purpose::Finish, 4, "if (!next_is(END))");
    out.line(
        Purpose::Finish,
        8,
        format!("syntax_error({});", message(&msg!("descent-code-end"))),
    );
    out.support(&format!(
        "    puts({});\n    return 0;\n}}",
        message(&msg!("descent-code-accepted"))
    ));
    out.finish("c", "C".into(), Some("c"))
}

fn support(word_bytes: usize) -> String {
    let (end, too_deep) = (
        message(&msg!("descent-code-end")),
        message(&msg!("descent-code-too-deep")),
    );
    let (depth_comment, rejection) = (c_comment(&msg!("descent-code-depth")), rejection());
    format!(
        r#"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define END ""
#define MAX_DEPTH {MAX_DEPTH}

char lookahead[{word_bytes} + 1];
long position = 0;
long depth = 0;

void read_token(void) {{
    if (scanf("%{word_bytes}s", lookahead) != 1)
        strcpy(lookahead, END);
    position++;
}}

int next_is(const char *token) {{
    return strcmp(lookahead, token) == 0;
}}

void syntax_error(const char *expected) {{
    const char *found = next_is(END) ? {end} : lookahead;
    fprintf(stderr, {rejection});
    exit(1);
}}

void match(const char *token) {{
    if (!next_is(token))
        syntax_error(token);
    read_token();
}}

{depth_comment}
void enter(void) {{
    if (++depth > MAX_DEPTH) {{
        fprintf(stderr, "%s\n", {too_deep});
        exit(3);
    }}
}}

void leave(void) {{
    depth--;
}}
"#
    )
}

/// The format of the error and its arguments, which come in the order that the language puts them
/// in.
fn rejection() -> String {
    let mut format = message(&msg!(
        "descent-code-rejected",
        number = "{position}",
        found = "{found}",
        expected = "{expected}"
    ));
    format = format.replace('%', "%%");
    format.insert_str(format.len() - 1, "\\n");
    let mut arguments = [("position", "%ld"), ("found", "%s"), ("expected", "%s")];
    arguments.sort_by_key(|(name, _)| format.find(&format!("{{{name}}}")));
    arguments.iter().fold(format, |call, (name, sign)| {
        format!("{}, {name}", call.replace(&format!("{{{name}}}"), sign))
    })
}

fn procedure(out: &mut Writer, spelling: &Spelling, head: NonterminalId) {
    let branches = out.branches(head);
    out.begin_part();
    out.line(
        Purpose::Frame(head),
        0,
        text!("void {}(void) {", spelling.procedure(head)),
    );
    out.line(Purpose::Frame(head), 4, "enter();");
    for (index, branch) in branches.iter().enumerate() {
        let opening = if index == 0 { "if (" } else { "} else if (" };
        out.test(branch, 4, [opening, " || ", ") {"], |id| {
            text!("next_is({})", spelling.token(id))
        });
        out.line(
            Purpose::Branch(branch.production),
            8,
            c_comment(&out.names.of(branch.production)),
        );
        for &(purpose, symbol) in &branch.body {
            let statement = match symbol {
                Symbol::Nonterminal(id) => text!("{}();", spelling.procedure(id)),
                Symbol::Terminal(id) => text!("match({});", spelling.token(id)),
            };
            out.line(purpose, 8, statement);
        }
    }
    let error = text!(
        "syntax_error({});",
        spelling.expected(out.table.filled(head))
    );
    if branches.is_empty() {
        out.line(Purpose::Otherwise(head), 4, error);
    } else {
        out.line(Purpose::Frame(head), 4, "} else {");
        out.line(Purpose::Otherwise(head), 8, error);
        out.line(Purpose::Frame(head), 4, "}");
    }
    out.line(Purpose::Frame(head), 4, "leave();");
    out.line(Purpose::Return(head), 0, "}");
    out.support("");
}
