//! The parsing methods and their names.

use parsewalk::lr;

use super::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Method {
    Ll1,
    Lr(lr::Method),
    Earley,
}

impl Method {
    /// The methods that the `m` key goes round. Any other is used only when it is asked for.
    const ROUND: [Method; 6] = [
        Method::Ll1,
        Method::Lr(lr::Method::Lr0),
        Method::Lr(lr::Method::Slr1),
        Method::Lr(lr::Method::Lalr1),
        Method::Lr(lr::Method::Lr1),
        Method::Earley,
    ];

    /// The methods that each name a class of grammars.
    pub const CLASSES: &[Method] = Self::ROUND.split_at(5).0;

    /// Every method. The LR methods come from the engine, which describes each of them.
    pub fn all() -> impl Iterator<Item = Method> {
        [Method::Ll1]
            .into_iter()
            .chain(lr::Method::EVERY.iter().copied().map(Method::Lr))
            .chain([Method::Earley])
    }

    /// The method after this one for the `m` key.
    pub fn next(self) -> Method {
        let later = Self::ROUND.into_iter().find(|&other| other > self);
        later.unwrap_or(Self::ROUND[0])
    }

    pub fn has_table(self) -> bool {
        match self {
            Method::Ll1 | Method::Lr(_) => true,
            Method::Earley => false,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Method::Ll1 => "LL(1)",
            Method::Lr(method) => method.name(),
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
        Self::all().find(|method| method.key() == name || method.key() == format!("{name}1"))
    }
}

/// `slr1` for `SLR(1)`.
pub fn squeezed(name: &str) -> String {
    name.chars()
        .filter(char::is_ascii_alphanumeric)
        .collect::<String>()
        .to_lowercase()
}

impl From<Method> for Text {
    fn from(method: Method) -> Self {
        method.name().into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_method_has_a_key_of_its_own() {
        for method in Method::all() {
            assert_eq!(
                [Method::parse(&method.key()), Method::parse(method.name())],
                [Some(method); 2]
            );
        }
    }

    #[test]
    fn the_round_leads_away_from_ielr_but_never_to_it() {
        let round = std::iter::successors(Method::parse("ielr"), |method| Some(method.next()));
        let keys: Vec<String> = round.take(8).map(Method::key).collect();
        assert_eq!(
            keys,
            [
                "ielr1", "lr1", "earley", "ll1", "lr0", "slr1", "lalr1", "lr1"
            ]
        );
    }
}
