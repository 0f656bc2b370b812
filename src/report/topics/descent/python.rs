//! The procedures as a program in Python 3.

use parsewalk::grammar::{NonterminalId, Symbol};

use super::listing::{Listing, Purpose, Writer};
use super::spelling::{MAX_DEPTH, Spelling, message};
use crate::report::names::say;
use crate::report::text::text;
use crate::report::words::msg;

/// Python takes some other letters for the same as these, and then two names could become one.
fn is_letter(sign: char) -> bool {
    sign.is_ascii_alphanumeric() || matches!(sign, '\u{4e00}'..='\u{9fa5}')
}

pub fn write(mut out: Writer) -> Listing {
    let (grammar, spelling) = (
        out.names.grammar,
        Spelling::new(out.names.grammar, is_letter),
    );
    for sentence in spelling.introduction(&out.names) {
        out.line(Purpose::Support, 0, text!("# {}", sentence));
    }
    out.support(&support());
    grammar
        .nonterminals()
        .for_each(|head| procedure(&mut out, &spelling, head));
    out.begin_part();
    out.support(
        "sys.setrecursionlimit(MAX_DEPTH)\ntry:\n    tokens = iter(sys.stdin.read().split())\n    read_token()",
    );
    out.line(
        Purpose::Start,
        4,
        text!("{}()", spelling.procedure(grammar.start())),
    );
    let (too_deep, not_text) = (
        message(&msg!("descent-code-too-deep")),
        message(&msg!("descent-code-not-text")),
    );
    out.support(&format!(
        "except RecursionError:\n    stop(3, {too_deep})\nexcept UnicodeError:\n    stop(1, {not_text})"
    ));
    out.line(Purpose::Finish, 0, "if lookahead != END:");
    out.line(
        Purpose::Finish,
        4,
        format!("syntax_error({})", message(&msg!("descent-code-end"))),
    );
    out.support(&format!(
        "print({})",
        message(&msg!("descent-code-accepted"))
    ));
    out.finish("python", "Python".into(), Some("py"))
}

fn support() -> String {
    let end = message(&msg!("descent-code-end"));
    let rejection = message(&msg!(
        "descent-code-rejected",
        number = "{position}",
        found = "{found}",
        expected = "{expected}"
    ));
    format!(
        r#"
import sys

END = ""
MAX_DEPTH = {MAX_DEPTH}

lookahead = END
position = 0


def read_token():
    global lookahead, position
    lookahead = next(tokens, END)
    position += 1


def stop(status, message):
    print(message, file=sys.stderr)
    sys.exit(status)


def syntax_error(expected):
    found = {end} if lookahead == END else lookahead
    stop(1, f{rejection})


def match(token):
    if lookahead != token:
        syntax_error(token)
    read_token()

"#
    )
}

/// Each branch returns, since Python cannot compile a very long chain of `elif`.
fn procedure(out: &mut Writer, spelling: &Spelling, head: NonterminalId) {
    out.begin_part();
    out.line(
        Purpose::Frame(head),
        0,
        text!("def {}():", spelling.procedure(head)),
    );
    for branch in out.branches(head) {
        out.test(&branch, 4, ["if lookahead in {", ", ", "}:"], |id| {
            spelling.token(id)
        });
        out.line(
            Purpose::Branch(branch.production),
            8,
            say!(out.names, "# {}", branch.production),
        );
        for &(purpose, symbol) in &branch.body {
            let statement = match symbol {
                Symbol::Nonterminal(id) => text!("{}()", spelling.procedure(id)),
                Symbol::Terminal(id) => text!("match({})", spelling.token(id)),
            };
            out.line(purpose, 8, statement);
        }
        out.line(Purpose::ReturnFrom(branch.production), 8, "return");
    }
    out.line(
        Purpose::Otherwise(head),
        4,
        text!(
            "syntax_error({})",
            spelling.expected(out.table.filled(head))
        ),
    );
    out.support("\n");
}
