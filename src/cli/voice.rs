//! Which language and style to use: the flags, else the settings, else the locale.

use std::ffi::OsString;

use crate::report::words::{Language, Textbook, Voice};
use crate::settings::Settings;

/// The voice where no flag says otherwise. Scripts never depend on the locale, so it counts only on
/// a terminal.
pub fn usual(settings: &Settings, is_terminal: bool) -> Voice {
    let local = from_locale(|name| std::env::var(name).ok().filter(|_| is_terminal));
    Voice {
        language: settings.lang.unwrap_or(local.language),
        textbook: settings.style.unwrap_or(local.textbook),
    }
}

fn from_locale(variable: impl Fn(&str) -> Option<String>) -> Voice {
    let locale = |category| {
        ["LC_ALL", category, "LANG"]
            .into_iter()
            .filter_map(&variable)
            .find(|it| !it.is_empty())
    };
    let is_utf8 = locale("LC_CTYPE")
        .is_some_and(|name| name.to_lowercase().replace('-', "").contains("utf8"));
    let language = locale("LC_MESSAGES")
        .filter(|_| is_utf8)
        .and_then(|name| Language::named(&name))
        .unwrap_or_default();
    Voice {
        language,
        textbook: if language.code() == "zh" {
            Textbook::Chinese
        } else {
            Textbook::Dragon
        },
    }
}

/// The language that `--lang` names. Help and usage errors need it before the arguments are read.
pub fn flagged_language(arguments: &[OsString]) -> Option<Language> {
    let words: Vec<_> = arguments
        .iter()
        .map(|word| word.to_string_lossy())
        .take_while(|word| word != "--")
        .collect();
    let value = |at: usize| match &*words[at] {
        "--lang" => words.get(at + 1).map(|next| &**next),
        word => word.strip_prefix("--lang="),
    };
    (0..words.len())
        .rev()
        .find_map(value)
        .and_then(Language::named)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_chinese_locale_in_utf8_picks_chinese() {
        for (variables, code, textbook) in [
            ("LANG=zh_CN.UTF-8", "zh", Textbook::Chinese),
            ("LANG=zh_SG.utf8 LC_ALL=", "zh", Textbook::Chinese),
            ("LANG=zh_CN.GBK", "en", Textbook::Dragon),
            ("LANG=zh_CN.UTF-8 LC_MESSAGES=C", "en", Textbook::Dragon),
            (
                "LANG=zh_CN.UTF-8 LC_ALL=de_DE.UTF-8",
                "en",
                Textbook::Dragon,
            ),
        ] {
            let voice = from_locale(|name| {
                variables
                    .split(' ')
                    .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            });
            assert_eq!(
                (voice.language.code(), voice.textbook),
                (code, textbook),
                "{variables}"
            );
        }
    }
}
