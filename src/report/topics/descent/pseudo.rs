//! The procedures as pseudo-code, to hand in. It has the grammar's own names.

use parsewalk::grammar::{NonterminalId, Symbol};

use super::listing::{Listing, Purpose, Writer};
use crate::report::names::say;
use crate::report::text::{Text, text};
use crate::report::words::msg;

pub fn write(mut out: Writer) -> Listing {
    let (names, grammar) = (out.names, out.names.grammar);
    out.line(
        Purpose::Support,
        0,
        text!("// {}", msg!("descent-code-next")),
    );
    out.support(
        "procedure match(t)\n  if next = t then\n    next := read_token()\n  else error()\nend\n",
    );
    grammar
        .nonterminals()
        .for_each(|head| procedure(&mut out, head));
    out.begin_part();
    out.support("main program\n  next := read_token()");
    out.line(Purpose::Start, 2, say!(names, "{}()", grammar.start()));
    out.line(
        Purpose::Finish,
        2,
        say!(names, "if next = {} then accept", grammar.end_marker()),
    );
    out.line(Purpose::Finish, 2, "else error()");
    out.support("end");
    out.finish("pseudo", msg!("descent-pseudo"), None)
}

fn procedure(out: &mut Writer, head: NonterminalId) {
    let (names, branches) = (out.names, out.branches(head));
    out.begin_part();
    out.line(Purpose::Frame(head), 0, say!(names, "procedure {}()", head));
    for (index, branch) in branches.iter().enumerate() {
        let opening = if index == 0 {
            "if next in { "
        } else {
            "else if next in { "
        };
        out.test(branch, 2, [opening, ", ", " } then"], |id| names.member(id));
        out.line(
            Purpose::Branch(branch.production),
            4,
            say!(names, "// {}", branch.production),
        );
        if branch.body.is_empty() {
            out.line(Purpose::ReturnFrom(branch.production), 4, "return");
        }
        for &(purpose, symbol) in &branch.body {
            let statement = match symbol {
                Symbol::Nonterminal(id) => say!(names, "{}()", id),
                // A bracket would run into those of the call.
                Symbol::Terminal(id) if names.bare(id).contains(['(', ')']) => {
                    say!(names, "match( {} )", id)
                }
                Symbol::Terminal(id) => say!(names, "match({})", id),
            };
            out.line(purpose, 4, statement);
        }
    }
    out.line(
        Purpose::Otherwise(head),
        2,
        if branches.is_empty() {
            "error()"
        } else {
            "else error()"
        },
    );
    out.line(Purpose::Return(head), 0, "end");
    out.line(Purpose::Support, 0, Text::default());
}
