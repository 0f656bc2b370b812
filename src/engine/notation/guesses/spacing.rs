//! How an author spaces symbols and names nonterminals.

use super::proposal::Rules;
use crate::notation::strict::tokens::{Gap, Token};

/// Whether spaces separate two symbols of an alternative.
pub fn is_spaced(alternative: &[Token]) -> bool {
    let symbols = alternative
        .iter()
        .take_while(|token| !token.is("%prec"))
        .filter(|token| token.is_symbol());
    symbols
        .skip(1)
        .any(|symbol| matches!(symbol.gap, Gap::Space | Gap::Wide))
}

pub fn has_spaces(context: &Rules) -> bool {
    context
        .alternatives()
        .any(|(_, alternative)| is_spaced(alternative))
}

/// `E`, `E'` and `E1`: the names of exercises, where symbols need no spaces between them.
pub fn is_letter(name: &str) -> bool {
    let mut chars = name.chars();
    chars
        .next()
        .is_some_and(|c| c.is_uppercase() || c.is_lowercase())
        && chars.all(|c| c.is_numeric() || matches!(c, '\'' | '_'))
}

pub fn is_capital(name: &str) -> bool {
    is_letter(name) && name.starts_with(char::is_uppercase)
}
