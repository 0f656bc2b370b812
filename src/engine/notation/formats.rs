//! The notations, and the file extensions that stand for them.

/// A way to write a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Notation {
    /// `E -> E + T | T`
    Spaced,
    /// `E->E+T|T`
    Compact,
    /// `E = T { "+" T } .`
    Ebnf,
    /// A yacc or Bison file.
    Yacc,
    /// A JavaCC file.
    JavaCc,
    /// A JFLAP file of type grammar.
    Jflap,
    /// A CUP file.
    Cup,
    /// An ANTLR 4 file.
    Antlr,
    /// ABNF, as in RFC 5234. It is recognised only to be refused, as are those below.
    Abnf,
    /// A parsing expression grammar.
    Peg,
    /// A Lark file.
    Lark,
    /// A Jison file.
    Jison,
    /// An ocamlyacc or Menhir file.
    Ocamlyacc,
    /// A grmtools file.
    Grmtools,
}

impl Notation {
    /// Every notation that can be read. Those that are only refused are left out.
    pub const ALL: &[Notation] = &[
        Notation::Spaced,
        Notation::Compact,
        Notation::Ebnf,
        Notation::Yacc,
        Notation::JavaCc,
        Notation::Jflap,
        Notation::Cup,
        Notation::Antlr,
    ];

    /// The notation that a file's extension, without its dot, stands for.
    pub fn from_extension(extension: &str) -> Option<Self> {
        match extension.to_ascii_lowercase().as_str() {
            "ebnf" => Some(Notation::Ebnf),
            "y" | "yy" | "ypp" | "yxx" | "yacc" => Some(Notation::Yacc),
            "jj" | "jjt" => Some(Notation::JavaCc),
            "jff" => Some(Notation::Jflap),
            "cup" => Some(Notation::Cup),
            "g4" => Some(Notation::Antlr),
            "abnf" => Some(Notation::Abnf),
            "peg" | "pegjs" | "peggy" | "pest" => Some(Notation::Peg),
            "lark" => Some(Notation::Lark),
            "jison" => Some(Notation::Jison),
            "mly" => Some(Notation::Ocamlyacc),
            _ => None,
        }
    }
}
