//! The many spellings that word processors, PDFs and input methods have for a few signs.

/// The ASCII sign that a character stands for, or else the character.
pub fn fold(c: char) -> char {
    match c {
        '\0'..='\x7f' => c,
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '∣' | '│' | '┃' | '¦' | '丨' | 'ǀ' | '⏐' | '￨' => '|',
        '’' | '‘' | '′' | 'ʹ' | 'ʼ' | '´' | '\u{f0a2}' => '\'',
        '“' | '”' => '"',
        '−' | '–' | '—' | '‐' | '‑' | '―' | '─' => '-',
        '∗' | '﹡' => '*',
        '。' => '.',
        '∶' | '︰' => ':',
        '〈' | '⟨' | '\u{2329}' | '‹' => '<',
        '〉' | '⟩' | '\u{232a}' | '›' => '>',
        // The italic letters of a formula.
        '𝐴'..='𝑍' => char::from(b'A' + (c as u32 - '𝐴' as u32) as u8),
        '𝑎'..='𝑧' => char::from(b'a' + (c as u32 - '𝑎' as u32) as u8),
        _ => c,
    }
}

/// The characters of an unquoted word as they are read, each with its offset.
pub fn folded(word: &str) -> impl Iterator<Item = (usize, char)> {
    let mut after_name = false;
    word.char_indices()
        .filter(|&(_, c)| !is_zero_width(c))
        .flat_map(move |(at, c)| {
            let (c, times) = match fold(c) {
                '`' if after_name => ('\'', 1),
                '″' => ('\'', 2),
                c => (c, 1),
            };
            after_name = is_name(c) || matches!(c, '\'' | '>');
            std::iter::repeat_n((at, c), times)
        })
}

pub fn fold_word(word: &str) -> std::borrow::Cow<'_, str> {
    if word.is_ascii() && !word.contains(['`', '\x7f']) {
        word.into()
    } else {
        folded(word).map(|(_, c)| c).collect()
    }
}

pub fn is_zero_width(c: char) -> bool {
    matches!(c, '\x7f' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

pub fn is_line_end(c: char) -> bool {
    matches!(
        c,
        '\n' | '\r' | '\x0b' | '\x0c' | '\u{85}' | '\u{2028}' | '\u{2029}'
    )
}

/// White space, and the mark with which DOS ends a file.
pub fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\x1a'
}

/// A letter or digit of any script, or a mark that goes with one.
pub fn is_name(c: char) -> bool {
    c == '_'
        || (c.is_alphanumeric() && fold(c).is_alphanumeric() && !is_circled_number(c))
        || matches!(c, '\u{300}'..='\u{36f}' | '\u{93c}'..='\u{94d}' | '\u{e47}'..='\u{e4e}')
}

/// `①`, `⑴`, `⒈`, `❶`
pub fn is_circled_number(c: char) -> bool {
    matches!(c, '①'..='⒛' | '❶'..='➓')
}

/// Whether a script has no case, as Chinese has none, nor spaces between its words.
pub fn is_caseless(c: char) -> bool {
    c.is_alphabetic() && !c.is_lowercase() && !c.is_uppercase()
}

/// The only character of a text.
pub fn single(text: &str) -> Option<char> {
    let mut chars = text.chars();
    chars.next().filter(|_| chars.next().is_none())
}

/// The length of a text's first line.
pub fn line_length(text: &str) -> usize {
    text.find(is_line_end).unwrap_or(text.len())
}

/// The length of `sign` at the start of a text, in whichever spelling.
pub fn starts_with(text: &str, sign: &str) -> Option<usize> {
    let mut chars = text.chars();
    sign.chars()
        .all(|wanted| chars.next().map(fold) == Some(wanted))
        .then(|| text.len() - chars.as_str().len())
}

/// The text between quotes, with its backslashes resolved.
pub fn unescape(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        plain.push_str(before);
        rest = after.strip_prefix("u{}").unwrap_or_else(|| {
            let (c, length) = escape(after);
            plain.push(c);
            &after[length..]
        });
    }
    plain + rest
}

/// The character that a backslash makes of the start of a text, and how many bytes that takes.
fn escape(text: &str) -> (char, usize) {
    let number = |from: usize, most: usize, radix: u32| {
        let digits = text[from..]
            .chars()
            .take(most)
            .take_while(|c| c.is_digit(radix))
            .count();
        let code = u32::from_str_radix(&text[from..from + digits], radix).ok()?;
        // Java writes half of a surrogate pair this way, and no `char` is one.
        Some((char::from_u32(code).unwrap_or('\u{d7ff}'), from + digits))
    };
    let Some(first) = text.chars().next() else {
        return ('\\', 0);
    };
    let escaped = match first {
        'n' => Some(('\n', 1)),
        'r' => Some(('\r', 1)),
        't' => Some(('\t', 1)),
        'f' => Some(('\x0c', 1)),
        'v' => Some(('\x0b', 1)),
        'a' => Some(('\x07', 1)),
        'b' => Some(('\x08', 1)),
        '0'..='7' => number(0, 3, 8),
        'x' => number(1, 2, 16),
        'u' if text.starts_with("u{") => number(2, 6, 16)
            .filter(|&(_, end)| text[end..].starts_with('}'))
            .map(|(c, end)| (c, end + 1)),
        'u' => number(1, 4, 16),
        _ => None,
    };
    escaped.unwrap_or((first, first.len_utf8()))
}
