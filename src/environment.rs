//! What the terminal can show, as far as the environment tells.

use encoding_rs::Encoding;

/// The character set that the locale names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Charset {
    Utf8,
    /// As with `LANG=C`, which says nothing about the terminal.
    Unnamed,
    /// Such as GBK, with its encoding if we know it.
    Legacy(Option<&'static Encoding>),
}

/// A program between us and the terminal that keeps the clipboard's sequence from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Multiplexer {
    GnuScreen,
    /// Only `TERM` crosses SSH, and tmux may set it as GNU screen does.
    GnuScreenOrTmux,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Environment {
    /// Only ASCII is safe.
    pub ascii: bool,
    pub color: bool,
    /// The cursor can be placed, which a full screen needs.
    pub addressable: bool,
    pub charset: Charset,
    pub multiplexer: Option<Multiplexer>,
}

impl Environment {
    pub fn detect() -> Self {
        Self::from_variables(|name| std::env::var(name).ok())
    }

    fn from_variables(variable: impl Fn(&str) -> Option<String>) -> Self {
        let set = |name| variable(name).filter(|value| !value.is_empty());
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(set)
            .unwrap_or_default()
            .to_lowercase();
        let term = set("TERM").unwrap_or_default();
        let hardware = term
            .strip_prefix("vt")
            .is_some_and(|model| model.starts_with(|c: char| c.is_ascii_digit()));
        let charset = match locale
            .split(['.', '@'])
            .nth(1)
            .filter(|_| locale.contains('.'))
        {
            _ if locale.contains("utf-8") || locale.contains("utf8") => Charset::Utf8,
            Some(name) => Charset::Legacy(Encoding::for_label_no_replacement(name.as_bytes())),
            None => Charset::Unnamed,
        };
        let multiplexer = match (set("TMUX"), set("STY")) {
            (None, Some(_)) => Some(Multiplexer::GnuScreen),
            (Some(_), None) => None,
            _ => term
                .starts_with("screen")
                .then_some(Multiplexer::GnuScreenOrTmux),
        };
        Self {
            charset,
            multiplexer,
            // The Linux console speaks UTF-8, but its font lacks most of our signs.
            ascii: charset != Charset::Utf8 || hardware || term == "linux",
            color: set("NO_COLOR").is_none() && !hardware && term != "dumb",
            addressable: term != "dumb",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Charset, Environment, Multiplexer};

    fn with(variables: &str) -> Environment {
        Environment::from_variables(|name| {
            variables
                .split(' ')
                .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
        })
    }

    #[test]
    fn the_locale_and_the_terminal_decide_signs_and_colour() {
        for (variables, ascii, color) in [
            ("LANG=zh_CN.UTF-8 TERM=xterm", false, true),
            (
                "LANG=en_US.utf8 LC_ALL= TERM=vte-256color NO_COLOR=",
                false,
                true,
            ),
            ("LANG=C.UTF-8 LC_ALL=zh_CN.GBK TERM=screen", true, true),
            ("TERM=xterm NO_COLOR=1", true, false),
            ("LANG=C.UTF-8 TERM=vt100", true, false),
            ("LANG=C.UTF-8 TERM=linux", true, true),
        ] {
            let found = with(variables);
            assert_eq!(
                (found.ascii, found.color, found.addressable),
                (ascii, color, true),
                "{variables}"
            );
        }
    }

    #[test]
    fn a_legacy_locale_and_gnu_screen_are_noticed() {
        assert_eq!(
            with("LANG=zh_CN.GB2312").charset,
            Charset::Legacy(Some(encoding_rs::GBK))
        );
        assert_eq!(with("LANG=C").charset, Charset::Unnamed);
        assert_eq!(
            with("TERM=screen STY=1.pts").multiplexer,
            Some(Multiplexer::GnuScreen)
        );
        assert_eq!(
            with("TERM=screen").multiplexer,
            Some(Multiplexer::GnuScreenOrTmux)
        );
        assert_eq!(with("TERM=screen TMUX=/tmp/t").multiplexer, None);
    }
}
