//! The parsing methods and their names.

use parsewalk::lr;

use super::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Method {
    Ll1,
    Lr(lr::Method),
    Earley,
}

impl Method {
    pub const ALL: [Method; 6] = [
        Method::Ll1,
        Method::Lr(lr::Method::Lr0),
        Method::Lr(lr::Method::Slr1),
        Method::Lr(lr::Method::Lalr1),
        Method::Lr(lr::Method::Lr1),
        Method::Earley,
    ];

    /// The methods that have a table, each of which names a class of grammars.
    pub const CLASSES: &[Method] = Self::ALL.split_at(5).0;

    pub fn name(self) -> &'static str {
        match self {
            Method::Ll1 => "LL(1)",
            Method::Lr(method) => lr_name(method),
            Method::Earley => "Earley",
        }
    }

    /// As flags and JSON have it: `slr1`.
    pub fn key(self) -> String {
        squeezed(self.name())
    }

    /// Takes `slr1`, `slr` and `SLR(1)` alike.
    pub fn parse(name: &str) -> Option<Self> {
        let name = squeezed(name);
        Self::ALL.into_iter().find(|method| method.key() == name || method.key() == format!("{name}1"))
    }
}

/// `slr1` for `SLR(1)`.
pub fn squeezed(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_lowercase()
}

pub fn lr_name(method: lr::Method) -> &'static str {
    match method {
        lr::Method::Lr0 => "LR(0)",
        lr::Method::Slr1 => "SLR(1)",
        lr::Method::Lalr1 => "LALR(1)",
        _ => "LR(1)",
    }
}

impl From<Method> for Text {
    fn from(method: Method) -> Self {
        method.name().into()
    }
}
