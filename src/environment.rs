//! What the terminal can show, as far as the environment tells.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Environment {
    /// Only ASCII is safe.
    pub ascii: bool,
    pub color: bool,
    /// The cursor can be placed, which a full screen needs.
    pub addressable: bool,
}

impl Environment {
    pub fn detect() -> Self {
        Self::from_variables(|name| std::env::var(name).ok())
    }

    fn from_variables(variable: impl Fn(&str) -> Option<String>) -> Self {
        let set = |name| variable(name).filter(|value| !value.is_empty());
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(set).unwrap_or_default().to_lowercase();
        let term = set("TERM").unwrap_or_default();
        let hardware = term.strip_prefix("vt").is_some_and(|model| model.starts_with(|c: char| c.is_ascii_digit()));
        Self {
            // The Linux console speaks UTF-8, but its font lacks most of our signs.
            ascii: !(locale.contains("utf-8") || locale.contains("utf8")) || hardware || term == "linux",
            color: set("NO_COLOR").is_none() && !hardware && term != "dumb",
            addressable: term != "dumb",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Environment;

    #[test]
    fn the_locale_and_the_terminal_decide_signs_and_colour() {
        for (variables, ascii, color) in [
            ("LANG=zh_CN.UTF-8 TERM=xterm", false, true),
            ("LANG=en_US.utf8 LC_ALL= TERM=vte-256color NO_COLOR=", false, true),
            ("LANG=C.UTF-8 LC_ALL=zh_CN.GBK TERM=screen", true, true),
            ("TERM=xterm NO_COLOR=1", true, false),
            ("LANG=C.UTF-8 TERM=vt100", true, false),
            ("LANG=C.UTF-8 TERM=linux", true, true),
        ] {
            let variable = |name: &str| {
                variables.split(' ').find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            assert_eq!(
                Environment::from_variables(variable),
                Environment { ascii, color, addressable: true },
                "{variables}"
            );
        }
    }
}
