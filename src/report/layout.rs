//! Text measured, cut and padded in terminal columns, and respelled in ASCII.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::doc::Align;
use super::text::{Piece, Role, Text};

/// How many terminal columns the text takes.
pub fn width(text: &Text) -> usize {
    text.pieces().iter().map(|piece| columns(&piece.text)).sum()
}

/// Terminals draw one grapheme at a time, so ligatures between graphemes do not count.
fn columns(text: &str) -> usize {
    if text.is_ascii() {
        text.len()
    } else {
        text.graphemes(true).map(str::width).sum()
    }
}

/// Follows a character that the terminal draws wider than Unicode says, so that all measuring and
/// wrapping counts two columns. It is never drawn.
pub const FILLER: &str = "\u{2800}";

/// The letters and modifier symbols whose East Asian Width is Ambiguous. Terminals widen them with
/// the rest, but `width_cjk` leaves them out.
fn is_ambiguous_letter(c: char) -> bool {
    const SCATTERED: &str = "¨ª´¸ºÆÐØÞßàáæèéêìíðòóøùúüþāđēěĦħīıĲĳĸĿŀŁłńňŉŊŋōŒœŦŧūǎǐǒǔǖǘǚǜɑɡ˄ˇˉˊˋˍː˘˙˚˛˝˟Ёёⁿℓ\u{2126}\u{212b}";
    !c.is_ascii()
        && (matches!(c, 'Α'..='Ω' | 'α'..='ρ' | 'σ'..='ω' | 'А'..='я') || SCATTERED.contains(c))
}

/// Whether some terminals, mostly in East Asia, draw the grapheme one column wider than others.
pub fn has_ambiguous_width(grapheme: &str) -> bool {
    grapheme.width_cjk() > grapheme.width() || grapheme.starts_with(is_ambiguous_letter)
}

/// The text for such a terminal: our signs in ASCII, and a [`FILLER`] after what else it widens.
/// Doing it twice changes nothing more.
pub fn widened(text: &Text) -> Text {
    let widen = |piece: &Piece| {
        let graphemes = piece
            .text
            .graphemes(true)
            .filter(|&grapheme| grapheme != FILLER);
        let filled = graphemes.flat_map(|grapheme| {
            [
                grapheme,
                if has_ambiguous_width(grapheme) {
                    FILLER
                } else {
                    ""
                },
            ]
        });
        Piece {
            text: filled.collect::<String>().into(),
            ..*piece
        }
    };
    to_ascii(text).pieces().iter().map(widen).collect()
}

/// The ASCII character that takes the place of a box line or a marker, one cell for one cell.
pub fn ascii_sign(sign: char) -> Option<char> {
    Some(match sign {
        '═' => '=',
        '─' | '━' | '╌' | '┄' | '–' | '—' | '−' => '-',
        '│' | '┃' | '║' | '╎' | '┆' | '├' => '|',
        '└' | '╰' => '`',
        '\u{2500}'..='\u{257f}' => '+',
        '\u{2580}'..='\u{259f}' | '■' => '#',
        '▸' | '▶' | '►' | '›' | '»' | '→' | '⇒' => '>',
        '◂' | '◀' | '◄' | '‹' | '«' | '←' | '⇐' => '<',
        '▾' | '▼' | '↓' => 'v',
        '▴' | '▲' | '↑' => '^',
        '•' | '·' | '…' => '.',
        '●' | '◆' => '*',
        '○' | '◇' => 'o',
        '✗' | '×' => 'x',
        '‘' | '’' | '′' => '\'',
        '“' | '”' => '"',
        '\u{a0}' => ' ',
        _ => return None,
    })
}

fn ascii_word(sign: char) -> Option<&'static str> {
    Some(match sign {
        '→' => "->",
        '←' => "<-",
        '⇒' => "=>",
        '⇐' => "<=",
        '↔' => "<->",
        'ε' => "eps",
        'α' => "alpha",
        'β' => "beta",
        'γ' => "gamma",
        'δ' => "delta",
        '✓' => "yes",
        '✗' => "no",
        '∈' => "in",
        '∉' => "not in",
        '∪' => "union",
        '∩' => "intersect",
        '⊆' => "within",
        '⊇' => "includes",
        '∅' => "{ }",
        '≠' => "!=",
        '≤' => "<=",
        '≥' => ">=",
        '…' => "...",
        '—' => "--",
        _ => return None,
    })
}

/// Letters and Chinese punctuation, whose width every terminal agrees on.
fn is_of_words(c: char) -> bool {
    c.is_alphabetic() || matches!(c, '\u{3000}'..='\u{303f}' | '\u{ff00}'..='\u{ffef}')
}

/// Respells our own signs in ASCII. Words and the user's symbols stay as they are.
pub fn to_ascii(text: &Text) -> Text {
    let respell = |piece: &Piece| {
        if piece.role.is_users() || piece.text.is_ascii() {
            return piece.clone();
        }
        if piece.role == Role::Cut {
            return Piece {
                text: "~".into(),
                ..*piece
            };
        }
        let mut spelled = String::new();
        for c in piece.text.chars() {
            match (ascii_word(c), ascii_sign(c)) {
                _ if c.is_ascii() => spelled.push(c),
                (Some(word), _) => spelled.push_str(word),
                (None, Some(sign)) => spelled.push(sign),
                (None, None) if is_of_words(c) => spelled.push(c),
                (None, None) => spelled.extend(c.escape_unicode()),
            }
        }
        Piece {
            text: spelled.into(),
            ..*piece
        }
    };
    text.pieces().iter().map(respell).collect()
}

/// A grapheme, and where in a [`Text`] it lies.
struct Glyph {
    piece: usize,
    bytes: Range<usize>,
    width: usize,
    is_space: bool,
}

fn glyphs(text: &Text) -> impl DoubleEndedIterator<Item = Glyph> {
    text.pieces()
        .iter()
        .enumerate()
        .flat_map(|(piece, Piece { text, .. })| {
            text.grapheme_indices(true)
                .map(move |(start, grapheme)| Glyph {
                    piece,
                    bytes: start..start + grapheme.len(),
                    width: grapheme.width(),
                    is_space: grapheme == " ",
                })
        })
}

/// The part of the text that a run of its glyphs covers.
fn slice(text: &Text, run: &[Glyph]) -> Text {
    let part = |run: &[Glyph]| {
        let piece = &text.pieces()[run[0].piece];
        Piece {
            text: piece.text[run[0].bytes.start..run[run.len() - 1].bytes.end]
                .to_owned()
                .into(),
            ..*piece
        }
    };
    run.chunk_by(|a, b| a.piece == b.piece).map(part).collect()
}

/// Takes the glyph's columns out of `room`, if it has that many.
fn fits(glyph: &Glyph, room: &mut usize) -> bool {
    room.checked_sub(glyph.width)
        .map(|left| *room = left)
        .is_some()
}

fn fitting(glyphs: impl Iterator<Item = Glyph>, mut room: usize) -> Vec<Glyph> {
    glyphs.take_while(|glyph| fits(glyph, &mut room)).collect()
}

/// For each glyph, whether Unicode's rules let a line break before it, in a script that has no
/// spaces. A symbol of the user's is not broken.
fn unspaced_breaks(text: &Text, glyphs: &[Glyph]) -> Vec<bool> {
    let mut breaks = vec![false; glyphs.len()];
    if glyphs.iter().all(|glyph| glyph.width < 2) {
        return breaks;
    }
    let whole = text.to_string();
    let mut allowed = unicode_linebreak::linebreaks(&whole)
        .map(|(offset, _)| offset)
        .peekable();
    let mut offset = 0;
    for (index, [before, after]) in glyphs.array_windows().enumerate() {
        offset += before.bytes.len();
        while allowed.next_if(|&at| at < offset).is_some() {}
        let is_ours =
            |glyph: &Glyph| glyph.width == 2 && !text.pieces()[glyph.piece].role.is_users();
        breaks[index + 1] = allowed.peek() == Some(&offset) && (is_ours(before) || is_ours(after));
    }
    breaks
}

/// Breaks the text at spaces, between Chinese words, and inside what is longer than a line. There
/// is always a line, and a line holds at least one grapheme, however small the width.
pub fn wrap(text: &Text, width: usize) -> Vec<Text> {
    if self::width(text) <= width {
        return vec![text.clone()];
    }
    let glyphs: Vec<Glyph> = glyphs(text).collect();
    let breaks = unspaced_breaks(text, &glyphs);
    let (mut lines, mut rest) = (Vec::new(), &glyphs[..]);
    while !rest.is_empty() {
        let mut room = width;
        let fit = rest
            .iter()
            .take_while(|glyph| fits(glyph, &mut room))
            .count()
            .max(1);
        let indent = rest[..fit]
            .iter()
            .take_while(|glyph| glyph.is_space)
            .count();
        let done = glyphs.len() - rest.len();
        let may_end = |&end: &usize| {
            rest.get(end)
                .is_none_or(|next| next.is_space || breaks[done + end])
        };
        let end = (indent + 1..=fit).rfind(may_end).unwrap_or(fit);
        let kept = rest[..end]
            .iter()
            .rposition(|glyph| !glyph.is_space)
            .map_or(0, |last| last + 1);
        if kept > 0 {
            lines.push(slice(text, &rest[..kept]));
        }
        rest = &rest[end
            + rest[end..]
                .iter()
                .take_while(|glyph| glyph.is_space)
                .count()..];
    }
    if lines.is_empty() {
        vec![Text::default()]
    } else {
        lines
    }
}

/// The start of the text, with … in place of what does not fit.
pub fn clip(text: &Text, width: usize) -> Text {
    if self::width(text) <= width {
        return text.clone();
    }
    let Some(room) = width.checked_sub(1) else {
        return Text::default();
    };
    Text::join(
        [
            slice(text, &fitting(glyphs(text), room)),
            Text::new("…", Role::Cut),
        ],
        "",
    )
}

/// The end of the text, with … in place of what does not fit.
pub fn clip_start(text: &Text, width: usize) -> Text {
    if self::width(text) <= width {
        return text.clone();
    }
    let Some(room) = width.checked_sub(1) else {
        return Text::default();
    };
    let mut kept = fitting(glyphs(text).rev(), room);
    kept.reverse();
    Text::join([Text::new("…", Role::Cut), slice(text, &kept)], "")
}

/// What is left of the text to the right of so many columns.
pub fn skip_columns(text: &Text, mut columns: usize) -> Text {
    slice(
        text,
        &glyphs(text)
            .skip_while(|glyph| fits(glyph, &mut columns))
            .collect::<Vec<_>>(),
    )
}

/// Fills the text up to the width with spaces. Longer text stays whole.
pub fn pad(text: Text, width: usize, align: Align) -> Text {
    let spaces = spaces(width.saturating_sub(self::width(&text)));
    Text::join(
        if align == Align::Left {
            [text, spaces]
        } else {
            [spaces, text]
        },
        "",
    )
}

pub fn spaces(count: usize) -> Text {
    const SOME: &str = "                                                                ";
    SOME.get(..count)
        .map_or_else(|| " ".repeat(count).into(), Text::from)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::names::terminal;
    use crate::report::text::text;

    fn wrapped(words: &'static str, width: usize) -> Vec<String> {
        wrap(&words.into(), width)
            .iter()
            .map(Text::to_string)
            .collect()
    }

    #[test]
    fn lines_break_at_spaces_or_else_between_graphemes() {
        assert_eq!(wrapped("  one two three", 9), ["  one two", "three"]);
        assert_eq!(wrapped("a 表达式的值 b", 5), ["a 表", "达式", "的值", "b"]);
        assert_eq!(wrapped("移进，归约。", 4), ["移", "进，", "归", "约。"]);
        let symbol = wrap(&text!("归约为{}", terminal("表达式")), 10);
        assert_eq!(
            Vec::from_iter(symbol.iter().map(Text::to_string)),
            ["归约为", "表达式"]
        );
        assert_eq!(wrapped("e\u{301}a b", 0), ["e\u{301}", "a", "b"]);
        assert_eq!(wrapped("", 0), [""]);
        assert_eq!(wrapped("    ", 2), [""]);
    }

    #[test]
    fn wrapping_and_clipping_keep_to_the_width() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let parts = ["a", "word", " ", "  ", "表达式", "e\u{301}", "→", "👍"];
            let text = Text::join(
                (0..rng.usize(..12)).map(|_| Text::quoted(parts[rng.usize(..parts.len())])),
                "",
            );
            let room = rng.usize(..12);
            let lines = wrap(&text, room);
            assert!(
                lines.iter().all(|line| width(line) <= room.max(2)),
                "{text} in {room}"
            );
            assert_eq!(
                Text::join(lines, "").to_string().replace(' ', ""),
                text.to_string().replace(' ', "")
            );
            let (start, end) = (clip(&text, room), clip_start(&text, room));
            assert!(width(&start) <= room && width(&end) <= room);
            assert!(
                text.to_string()
                    .starts_with(start.to_string().trim_end_matches('…'))
            );
            assert!(
                text.to_string()
                    .ends_with(end.to_string().trim_start_matches('…'))
            );
        }
    }

    #[test]
    fn a_cut_piece_keeps_its_role() {
        let clipped = clip(&text!("a {}", terminal("表达式")), 6);
        assert_eq!(clipped.to_string(), "a 表…");
        assert_eq!(clipped.pieces()[1].role, Role::Terminal);
        assert_eq!(pad(clipped, 7, Align::Right).to_string(), "  a 表…");
    }

    #[test]
    fn only_our_own_signs_are_respelled() {
        assert_eq!(
            to_ascii(&text!("A → {} • ε ☃", terminal("≤α"))).to_string(),
            r"A -> ≤α . eps \u{2603}"
        );
        assert_eq!(
            to_ascii(&"按 A → ε 归约。".into()).to_string(),
            "按 A -> eps 归约。"
        );
    }
}
