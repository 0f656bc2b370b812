//! Text as LaTeX that prints exactly that text.

use crate::report::text::{Mark, Piece, Role, Text};

/// After this many characters with no space, a line may break.
const LONGEST_WORD: usize = 12;

/// The command for a sign that text fonts lack.
pub fn sign(c: char) -> Option<&'static str> {
    Some(match c {
        '→' => r"$\rightarrow$",
        '←' => r"$\leftarrow$",
        '⇒' => r"$\Rightarrow$",
        '⇐' => r"$\Leftarrow$",
        '↑' => r"$\uparrow$",
        '↓' => r"$\downarrow$",
        'ε' => r"$\varepsilon$",
        'α' => r"$\alpha$",
        'β' => r"$\beta$",
        'γ' => r"$\gamma$",
        'δ' => r"$\delta$",
        'λ' => r"$\lambda$",
        '•' => r"$\bullet$",
        '·' => r"$\cdot$",
        '✓' => r"$\checkmark$",
        '✗' | '×' => r"$\times$",
        '÷' => r"$\div$",
        '−' => "$-$",
        '∈' => r"$\in$",
        '∉' => r"$\notin$",
        '∪' => r"$\cup$",
        '∩' => r"$\cap$",
        '⊆' => r"$\subseteq$",
        '⊇' => r"$\supseteq$",
        '∅' => r"$\emptyset$",
        '≠' => r"$\neq$",
        '≤' => r"$\leq$",
        '≥' => r"$\geq$",
        '∧' => r"$\wedge$",
        '∨' => r"$\vee$",
        '¬' => r"$\neg$",
        '⊢' => r"$\vdash$",
        '⊣' => r"$\dashv$",
        '⊥' => r"$\bot$",
        '′' => "$'$",
        '…' => r"$\ldots$",
        '▸' => r"$\blacktriangleright$",
        '◂' => r"$\blacktriangleleft$",
        '▾' => r"$\blacktriangledown$",
        '—' => r"\textrm{---}",
        '–' => r"\textrm{--}",
        '│' => r"\Stem{}",
        '├' => r"\Fork{}",
        '└' => r"\Bend{}",
        '─' => r"\Twig{}",
        _ => return None,
    })
}

fn special(c: char) -> Option<&'static str> {
    Some(match c {
        '\\' => r"\textbackslash{}",
        '{' => r"\{",
        '}' => r"\}",
        '$' => r"\$",
        '&' => r"\&",
        '#' => r"\#",
        '%' => r"\%",
        '_' => r"\_",
        '^' => r"\textasciicircum{}",
        '~' => r"\textasciitilde{}",
        '\'' => r"\textquotesingle{}",
        '"' => r"\textquotedbl{}",
        '`' => r"\textasciigrave{}",
        // The command before would take these for its own.
        '[' => "{[}",
        ']' => "{]}",
        '*' => "{*}",
        _ => return sign(c),
    })
}

pub fn escape(text: &Text) -> String {
    let mut written = String::new();
    let (mut previous, mut word) = (' ', 0);
    for piece in text.pieces() {
        let commands = commands(piece);
        written.extend(commands.iter().flatten().flat_map(|command| [command, "{"]));
        for c in piece.text.chars() {
            word = if c == ' ' { 0 } else { word + 1 };
            if word > LONGEST_WORD && c.is_ascii() {
                written.push_str(r"\Split{}");
            }
            match special(c) {
                Some(command) => written.push_str(command),
                None if c == ' ' && previous == ' ' => written.push_str(r"\ "),
                // Doubled, these would join into a dash or a quotation mark.
                None if c == previous && "-<>,".contains(c) => {
                    written.extend([r"\kern0pt{}", &c.to_string()])
                }
                None => written.push(c),
            }
            previous = c;
        }
        written.extend(commands.iter().flatten().map(|_| "}"));
    }
    written
}

fn commands(piece: &Piece) -> [Option<&'static str>; 2] {
    let mark = match piece.mark {
        _ if piece.text.trim().is_empty() => None,
        Some(Mark::Strong | Mark::Added | Mark::Focus | Mark::Cursor) => Some(r"\textbf"),
        Some(Mark::Conflict) => Some(r"\Conflict"),
        Some(Mark::Settled) => Some(r"\Settled"),
        Some(Mark::Faint | Mark::Good | Mark::Removed) | None => None,
    };
    let role = match piece.role {
        Role::Terminal | Role::Quoted => Some(r"\T"),
        Role::Nonterminal => Some(r"\N"),
        Role::Plain | Role::Cut | Role::Dot | Role::Value => None,
    };
    [mark, role]
}
