//! A student may answer in any form that a screen shows. The engine reads most of them, and the
//! rest are respelled here.

use parsewalk::practice::Question;

use crate::report::words::msg;

pub fn respelled(question: Question, answer: &str) -> String {
    let respell = |line: &str| {
        let line = line.trim().chars().map(plain_sign).collect::<String>();
        match question {
            Question::LlRow(_) | Question::LrRow(_) => cell(&line).to_owned(),
            Question::Closure(_) | Question::Goto(..) => item(&line),
            Question::LrMove(..) => reduction(&line).unwrap_or(line),
            _ => line,
        }
    };
    answer.lines().map(respell).collect::<Vec<_>>().join("\n")
}

fn plain_sign(sign: char) -> char {
    match sign {
        '，' | '、' => ',',
        '：' => ':',
        '（' => '(',
        '）' => ')',
        '［' | '【' => '[',
        '］' | '】' => ']',
        '｛' => '{',
        '｝' => '}',
        _ => sign,
    }
}

fn is_number(text: &str) -> bool {
    text.trim().parse::<u32>().is_ok()
}

/// Leaves out the sign of an empty cell, and the action that lost to precedence in `s5(r2)`.
fn cell(text: &str) -> &str {
    let is_action = |text: &str| text.strip_prefix(['s', 'S', 'r']).is_some_and(is_number);
    match text
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('))
    {
        Some((winner, losers)) if losers.split('/').all(is_action) => winner,
        _ if matches!(text, "·" | "出错") => "",
        _ => text,
    }
}

/// Leaves out the braces in `A → a • B, { + - }`, which could be taken for terminals.
fn item(line: &str) -> String {
    let line = line
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .unwrap_or(line)
        .trim_end();
    let no_lookahead: String = msg!("items-no-lookahead")
        .to_string()
        .chars()
        .map(plain_sign)
        .collect();
    if let Some(item) = line.strip_suffix(&no_lookahead) {
        return item.trim_end().trim_end_matches(',').to_owned();
    }
    let Some(open) = line.strip_suffix('}') else {
        return line.to_owned();
    };
    let splits = open
        .rmatch_indices(',')
        .filter_map(|(at, _)| Some((&open[..at], open[at + 1..].trim().strip_prefix('{')?)));
    // A comma that is a terminal has a space before it.
    match splits.min_by_key(|(item, _)| item.ends_with(' ')) {
        Some((item, lookaheads)) => format!("{item}, {lookaheads}"),
        None => line.to_owned(),
    }
}

/// A reduction as a sentence or a trace has it: `按 E → T 归约`, `reduce 2: E → T`, or `r2 3` with
/// its GOTO.
fn reduction(text: &str) -> Option<String> {
    if let Some(production) = text
        .strip_prefix(['按', '用'])
        .and_then(|rest| rest.strip_suffix("归约"))
    {
        return Some(format!(
            "reduce {}",
            production.trim().trim_start_matches("产生式")
        ));
    }
    let rest = ["reduce", "归约", "r"]
        .into_iter()
        .find_map(|verb| text.strip_prefix(verb))?
        .trim();
    match (rest.split_once(':'), rest.split_once(' ')) {
        (Some((number, production)), _) if is_number(number) => {
            Some(format!("reduce ({number}) {production}"))
        }
        (_, Some((number, goto))) if is_number(number) && is_number(goto) => {
            Some(format!("reduce {number}"))
        }
        _ => None,
    }
}
