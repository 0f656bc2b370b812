//! Bytes to text with `\n` line ends, and back to the same bytes.

use encoding_rs::{DecoderResult, Encoding, GB18030, GBK, UTF_8, UTF_16BE, UTF_16LE};
use serde::{Deserialize, Serialize};

use super::{StoreError, detect};
use crate::report::text::Text;
use crate::report::words::msg;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum LineEnd {
    Lf,
    CrLf,
    Cr,
}

impl LineEnd {
    fn signs(self) -> &'static str {
        match self {
            LineEnd::Lf => "\n",
            LineEnd::CrLf => "\r\n",
            LineEnd::Cr => "\r",
        }
    }
}

/// How a text is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Form {
    pub encoding: &'static Encoding,
    pub has_mark: bool,
    pub line_end: LineEnd,
}

impl Default for Form {
    fn default() -> Self {
        Self {
            encoding: UTF_8,
            has_mark: false,
            line_end: LineEnd::Lf,
        }
    }
}

pub struct Decoded {
    pub text: String,
    pub form: Form,
    pub notes: Vec<Text>,
    /// Another encoding that the bytes may well be in.
    pub other_encoding: Option<&'static Encoding>,
}

/// Whether a file that starts with these bytes cannot be text.
pub fn is_binary(start: &[u8]) -> bool {
    start.starts_with(b"%PDF-")
        || start.contains(&0)
            && Encoding::for_bom(start).is_none()
            && detect::utf16(start).is_none()
}

/// A byte-order mark decides the encoding; else `chosen` does; else an `%encoding` line; else it is
/// guessed.
pub fn decode(
    mut bytes: Vec<u8>,
    chosen: Option<&'static Encoding>,
    file: &str,
) -> Result<Decoded, StoreError> {
    let not_text = || StoreError::NotText {
        file: file.to_owned(),
    };
    let marked = Encoding::for_bom(&bytes);
    bytes.drain(..marked.map_or(0, |(_, length)| length));
    let known = marked
        .map(|(encoding, _)| encoding)
        .or(chosen)
        .or_else(|| declared(&bytes));
    let is_disguised =
        known.is_none() && str::from_utf8(&bytes).is_ok_and(detect::is_gbk_that_reads_as_utf8);
    let mut encoding = match known {
        Some(encoding) => encoding,
        None if bytes.contains(&0) => detect::utf16(&bytes).ok_or_else(not_text)?,
        None if is_disguised => GBK,
        None if str::from_utf8(&bytes).is_ok() || detect::is_damaged_utf8(&bytes) => UTF_8,
        None => detect::legacy(&bytes),
    };
    let other_encoding = match known {
        None if is_disguised => Some(UTF_8),
        None if encoding != UTF_8 => detect::other_encoding(&bytes, encoding),
        _ => None,
    };
    let text = if encoding == UTF_8 {
        String::from_utf8(bytes).map_err(|error| undecodable(error.as_bytes(), encoding, file))?
    } else {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
        text.ok_or_else(|| undecodable(&bytes, encoding, file))?
            .into_owned()
    };
    if text.contains('\0') {
        return Err(not_text());
    }
    // The two are read alike, but only GB 18030 can write every character back.
    if encoding == GBK && GBK.encode(&text).2 {
        encoding = GB18030;
    }

    let mut notes = Vec::new();
    if known.is_none() && encoding != UTF_8 && other_encoding.is_none() {
        notes.push(msg!("store-encoding-guessed", encoding = encoding.name()));
    }
    let (text, line_end) = unify_line_ends(text, &mut notes);
    Ok(Decoded {
        text,
        form: Form {
            encoding,
            has_mark: marked.is_some(),
            line_end,
        },
        notes,
        other_encoding,
    })
}

/// The encoding that an `%encoding NAME` line among the first few names.
pub fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let mut lines = bytes.split(|&byte| matches!(byte, b'\n' | b'\r')).take(32);
    let named = lines
        .find_map(|line| Encoding::for_label_no_replacement(line.strip_prefix(b"%encoding ")?));
    // A line that could be read as ASCII is not in UTF-16.
    named.map(Encoding::output_encoding)
}

fn undecodable(bytes: &[u8], encoding: &'static Encoding, file: &str) -> StoreError {
    let mut before = String::with_capacity(bytes.len() * 3 + 4);
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut before, true);
    debug_assert!(matches!(result, DecoderResult::Malformed(..)));
    StoreError::Malformed {
        file: file.to_owned(),
        line: before.matches('\n').count() + 1,
        column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
        fault: msg!("store-undecodable", encoding = encoding.name()),
    }
}

/// The text with `\n` alone, and the line end that it had most of.
fn unify_line_ends(text: String, notes: &mut Vec<Text>) -> (String, LineEnd) {
    if !text.contains('\r') {
        return (text, LineEnd::Lf);
    }
    let both = text.matches("\r\n").count();
    let alone = |sign| text.matches(sign).count() - both;
    let counts = [
        (alone('\r'), LineEnd::Cr, "CR"),
        (alone('\n'), LineEnd::Lf, "LF"),
        (both, LineEnd::CrLf, "CRLF"),
    ];
    let (most, line_end, name) = counts
        .into_iter()
        .max_by_key(|&(count, ..)| count)
        .unwrap_or(counts[0]);
    if most < counts.iter().map(|&(count, ..)| count).sum() {
        notes.push(msg!("store-mixed-line-ends", name));
    }
    (text.replace("\r\n", "\n").replace('\r', "\n"), line_end)
}

/// The bytes of a text, or the first character that would not read back.
pub fn encode(text: &str, form: Form) -> Result<Vec<u8>, char> {
    let mark = if form.has_mark { "\u{feff}" } else { "" };
    let text = mark.to_owned() + &text.replace('\n', form.line_end.signs());
    if form.encoding == UTF_16LE {
        return Ok(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
    }
    if form.encoding == UTF_16BE {
        return Ok(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
    }
    // Some encoders put a similar character for one that they lack, and report nothing.
    let bytes = form.encoding.encode(&text).0;
    let read_back = form.encoding.decode_without_bom_handling(&bytes).0;
    match text
        .chars()
        .zip(read_back.chars())
        .find(|(written, read)| written != read)
    {
        Some((lost, _)) => Err(lost),
        None => Ok(bytes.into_owned()),
    }
}

#[cfg(test)]
mod tests {
    use encoding_rs::{BIG5, EUC_KR, SHIFT_JIS, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253};

    use super::*;

    #[test]
    fn tiny_grammars_are_read_and_written_back_in_their_encoding() {
        let cases = [
            (GBK, "S→aS|ε\n"),
            (GBK, "S->aS|ε\n"),
            (GBK, "项 -> a\n"),
            (GBK, "<表达式> ::= <项> + <表达式>\n"),
            (GBK, "猫 -> 鱼 猫 | 水\n"),
            (GBK, "E->E+T｜T\n"),
            (GBK, "S -> 状态 | a\n"),
            (GBK, "S -> 目录 S | 时\n"),
            (GBK, "S -> 甲乙丙 S | 丁戊 | ε\n"),
            (UTF_8, "S -> a S | λ | é\n"),
            (UTF_8, "wyrażenie -> ż | ε\n"),
            (GBK, "// 作业一\nS -> a\n"),
            (GB18030, "语句 → 𝑥 | ε\n"),
            (BIG5, "運算式 → 項 | ε\n"),
            (BIG5, "S->aS|ε\n"),
            (SHIFT_JIS, "式 → 項 ＋ かっこ\n"),
            (EUC_KR, "문장 → 주어 동사 | ε\n"),
            (WINDOWS_1251, "выражение -> слагаемое + выражение | е\n"),
            (WINDOWS_1252, "expressão -> termo | número\n"),
            (WINDOWS_1252, "DECLARAÇÃO -> a\n"),
            (WINDOWS_1252, "E’ -> + T E’\n"),
            (WINDOWS_1253, "S -> a S | ε\n"),
            (UTF_16LE, "语句 → 一 | ε\n"),
            (UTF_16BE, "S -> a\n"),
            (UTF_8, "语句 → 变量\n"),
        ];
        for (encoding, text) in cases {
            let marks: &[bool] = if encoding.output_encoding() == UTF_8 {
                &[false, true]
            } else {
                &[false]
            };
            for &has_mark in marks {
                for line_end in [LineEnd::Lf, LineEnd::CrLf, LineEnd::Cr] {
                    let bytes = encode(
                        text,
                        Form {
                            encoding,
                            has_mark,
                            line_end,
                        },
                    )
                    .unwrap();
                    assert!(!is_binary(&bytes));
                    let decoded = decode(bytes.clone(), None, "g").unwrap();
                    assert_eq!(
                        decoded.text, text,
                        "{encoding:?} read as {:?}",
                        decoded.form
                    );
                    assert_eq!(encode(text, decoded.form).unwrap(), bytes);
                    assert_eq!(
                        decoded.notes.is_empty() && decoded.other_encoding.is_none(),
                        has_mark || encoding == UTF_8
                    );
                }
            }
        }
    }

    #[test]
    fn a_named_encoding_is_not_guessed() {
        let decoded = decode(b"S -> \xa1\xfa".to_vec(), Some(WINDOWS_1252), "g").unwrap();
        assert_eq!((&*decoded.text, decoded.notes.len()), ("S -> ¡ú", 0));
    }

    #[test]
    fn a_stray_byte_in_utf8_is_shown_with_its_place() {
        let bytes = ["S → a\nA → caf".as_bytes(), b"\xe9\n"].concat();
        let message = decode(bytes, None, "g")
            .err()
            .unwrap()
            .message()
            .to_string();
        assert!(
            message.starts_with("g:2:8: The bytes here are not UTF-8."),
            "{message}"
        );
    }

    #[test]
    fn a_character_that_would_change_is_refused() {
        assert_eq!(
            encode(
                "a ¥",
                Form {
                    encoding: SHIFT_JIS,
                    ..Form::default()
                }
            ),
            Err('¥')
        );
        assert_eq!(
            encode(
                "a → ε",
                Form {
                    encoding: WINDOWS_1252,
                    ..Form::default()
                }
            ),
            Err('→')
        );
    }

    #[test]
    fn any_bytes_give_clean_text_or_an_error() {
        let mut rng = fastrand::Rng::with_seed(3);
        for _ in 0..3000 {
            let mut bytes = [&b""[..], b"", b"\xff\xfe", b"\xef\xbb\xbf"][rng.usize(..4)].to_vec();
            bytes.extend(
                (0..rng.usize(..12))
                    .map(|_| [rng.u8(..), rng.u8(0xa1..), b'\r', b'a', 0][rng.usize(..5)]),
            );
            match decode(bytes, None, "g") {
                Ok(decoded) => assert!(!decoded.text.contains(['\0', '\r'])),
                Err(error) => assert!(matches!(
                    error,
                    StoreError::NotText { .. } | StoreError::Malformed { .. }
                )),
            }
        }
    }
}
