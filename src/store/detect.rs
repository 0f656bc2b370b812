//! Which encoding a file with no byte-order mark is in.
//!
//! A grammar has too few words for a statistical detector alone, but it has words and signs that
//! can be foreseen. Those are asked first.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_16BE, UTF_16LE, WINDOWS_1253,
};

/// Punctuation of handouts, and the characters of a compiler course's Chinese in both scripts.
const FAMILIAR: &str = "→⇒｜∣＜＞：＝（）；，．′’\
    文法表达式项因子语句变量常数字母标识符运算加减乘除条件赋值程序分过说明声关系循环调用读写复合整无号空串主谓宾名动词类型\
    達項語變數標識運減條賦過說聲關環調讀寫複無號謂賓動詞類敘述";

/// From this many bytes beyond ASCII, the detector has enough to go on.
const ENOUGH_EVIDENCE: usize = 32;
/// A guess looks no further than this past the first byte beyond ASCII.
const SAMPLE: usize = 1 << 16;

/// UTF-16 in the byte order that gives text with the most ASCII, if either gives text at all.
pub fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let ascii = |encoding: &'static Encoding| {
        let text = encoding.decode_without_bom_handling(sample).0;
        let text = text.strip_suffix('\u{fffd}').unwrap_or(&text);
        let is_junk = |c: char| c == '\u{fffd}' || c.is_control() && !c.is_whitespace();
        let ascii = text.chars().filter(char::is_ascii).count();
        (!text.contains(is_junk) && ascii > 0 && ascii * 20 >= sample.len())
            .then_some((ascii, encoding))
    };
    [UTF_16BE, UTF_16LE]
        .into_iter()
        .filter_map(ascii)
        .max_by_key(|&(ascii, _)| ascii)
        .map(|(_, encoding)| encoding)
}

/// Two bytes of GBK may be two bytes of UTF-8 as well: `状态` reads as a Hebrew sign and an accent.
/// It is taken for GBK if that gives common Chinese, and UTF-8 gives what no grammar has.
pub fn is_gbk_that_reads_as_utf8(text: &str) -> bool {
    let is_usual = |c: char| matches!(c, '\u{a0}'..='ÿ' | 'Α'..='ω' | 'ϵ' | 'ɛ' | 'Ɛ' | 'Ё'..='ґ' | 'ʹ' | 'ʼ' | 'ǀ');
    // A letter with an accent stands among Latin ones.
    let is_latin = |word: &str| {
        word.contains(|c: char| c.is_ascii_alphabetic()) && word.chars().all(|c| c < '\u{370}')
    };
    let is_odd =
        |word: &str| word.contains(|c: char| !c.is_ascii() && !is_usual(c)) && !is_latin(word);
    let words = || text.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
    !text.is_ascii()
        && text.chars().all(|c| c.len_utf8() <= 2)
        && is_short_common_chinese(text.as_bytes())
        && words().any(is_odd)
        && !words().any(|word| !word.is_ascii() && is_latin(word))
}

/// The other Chinese encoding, if the text is short and reads as Chinese in that too, with no arrow
/// to tell.
pub fn other_encoding(bytes: &[u8], guessed: &'static Encoding) -> Option<&'static Encoding> {
    let is_short = bytes.iter().filter(|byte| !byte.is_ascii()).count() < ENOUGH_EVIDENCE;
    let has_arrow = || guessed.decode_without_bom_handling(bytes).0.contains('→');
    (guessed != GBK
        && is_short
        && is_common_chinese_or_greek(bytes)
        && guessed != WINDOWS_1253
        && !has_arrow())
    .then_some(GBK)
}

/// Whether bytes that are not all UTF-8 are UTF-8 with a fault, rather than a legacy page.
pub fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        if chunk.valid().contains('→') {
            return true;
        }
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    good > 3 * bad
}

pub fn legacy(bytes: &[u8]) -> &'static Encoding {
    let start = bytes
        .iter()
        .position(|byte| !byte.is_ascii())
        .unwrap_or(0)
        .saturating_sub(16);
    let mut sample = &bytes[start..];
    if sample.len() > SAMPLE {
        // No page uses a byte below '0' inside a character.
        sample = &sample[..sample[..SAMPLE]
            .iter()
            .rposition(|&byte| byte < b'0')
            .unwrap_or(SAMPLE)];
    }
    // `ε` in GBK is a common character in Big5, and the other way round it is rare.
    let has_gbk_epsilon = || {
        GBK.decode_without_bom_handling(sample)
            .0
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word == "ε")
    };
    if is_common_chinese_or_greek(sample) && has_gbk_epsilon() {
        return GBK;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, true);
    let detected = detector.guess(None, Utf8Detection::Deny);

    let rank = |encoding: &'static Encoding| {
        Some((
            familiarity(&encoding.decode_without_bom_handling_and_without_replacement(sample)?)?,
            encoding,
        ))
    };
    // Of equals, the last wins.
    let candidates = [WINDOWS_1253, EUC_JP, EUC_KR, SHIFT_JIS, BIG5, detected, GBK];
    match candidates
        .into_iter()
        .filter_map(rank)
        .max_by_key(|&(rank, _)| rank)
    {
        Some((_, encoding)) => encoding,
        None if is_short_common_chinese(sample) => GBK,
        None => detected,
    }
}

/// Whether the text has an arrow, and how many familiar characters; nothing if chance could explain
/// them.
fn familiarity(text: &str) -> Option<(bool, usize)> {
    let lone_epsilons = text
        .split(|c: char| !c.is_alphabetic())
        .filter(|&word| word == "ε")
        .count();
    let foreign = || text.chars().filter(|c| !c.is_ascii());
    let familiar = lone_epsilons + foreign().filter(|&c| FAMILIAR.contains(c)).count();
    let has_arrow = text.contains('→');
    (has_arrow || familiar * 3 >= foreign().count()).then_some((has_arrow, familiar))
}

/// Whether there are only a few characters beyond ASCII, all of them GB 2312's punctuation or its
/// 3,755 most common ones, and none alone in the middle of a Latin word.
fn is_short_common_chinese(bytes: &[u8]) -> bool {
    let runs: Vec<&[u8]> = bytes
        .chunk_by(|a, b| a.is_ascii() == b.is_ascii())
        .collect();
    let foreign = || runs.iter().filter(|run| !run.is_ascii());
    let is_common = |pair: &[u8]| matches!(pair, [0xa1 | 0xa3 | 0xb0..=0xd7, 0xa1..=0xfe]);
    let is_inside_word = |runs: &[&[u8]]| matches!(runs, [[.., before], [0xb0..=0xd7, _], [after, ..]] if before.is_ascii_alphabetic() && after.is_ascii_alphabetic());
    foreign().map(|run| run.len()).sum::<usize>() < ENOUGH_EVIDENCE
        && foreign().all(|run| run.chunks(2).all(is_common))
        && !runs.windows(3).any(is_inside_word)
}

/// Whether all beyond ASCII is GB 2312's punctuation, Greek letters or Chinese characters.
fn is_common_chinese_or_greek(bytes: &[u8]) -> bool {
    let mut foreign = bytes
        .chunk_by(|a, b| a.is_ascii() == b.is_ascii())
        .filter(|run| !run.is_ascii());
    foreign.all(|run| {
        run.chunks(2)
            .all(|pair| matches!(pair, [0xa1 | 0xa3 | 0xa6 | 0xb0..=0xf7, 0xa1..=0xfe]))
    })
}
