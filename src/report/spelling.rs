//! "Did you mean": the known name that a mistyped one is nearest to.

/// The name that begins with the word, in any case, or is at most two typing mistakes away.
pub fn nearest<'n>(word: &str, names: impl IntoIterator<Item = &'n str>) -> Option<&'n str> {
    const LONGEST: usize = 64;
    let word =
        Some(word.to_lowercase()).filter(|word| !word.is_empty() && word.len() <= LONGEST)?;
    let distance = |name: &str| {
        let name = Some(name.to_lowercase()).filter(|name| name.len() <= LONGEST)?;
        let mistakes = strsim::osa_distance(&word, &name);
        let is_near = mistakes <= (word.chars().count() / 3).min(2);
        (is_near || name.starts_with(&word)).then_some((!is_near, mistakes))
    };
    names
        .into_iter()
        .filter_map(|name| Some((distance(name)?, name)))
        .min_by_key(|&(far, _)| far)
        .map(|(_, name)| name)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn a_prefix_or_a_near_spelling_is_found_and_nothing_else() {
        let found = |word| nearest(word, ["+", "num", "while", "WHERE"]);
        let expected = [Some("num"), Some("while"), Some("WHERE"), None, None];
        assert_eq!(["n", "whiel", "where", "x", "?"].map(found), expected);
    }
}
