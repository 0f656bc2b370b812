//! A line of words in which each piece knows what it is, so that the screen and every file format
//! can style it in their own way.

use std::borrow::Cow;
use std::fmt::Write;

/// What a piece of text is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    /// Our own words and signs. ASCII mode respells the signs.
    #[default]
    Plain,
    Terminal,
    Nonterminal,
    /// Other text of the user's, such as a token or a file name.
    Quoted,
    /// The dot of an item, or the point of choice in a sentence.
    Dot,
    Value,
    /// The … of a clipped text, which stays one column wide in ASCII.
    Cut,
}

impl Role {
    /// Whether the piece is the user's, and so must never be respelled.
    pub fn is_users(self) -> bool {
        matches!(self, Role::Terminal | Role::Nonterminal | Role::Quoted)
    }
}

/// Why a piece stands out. A mark never carries meaning alone: words or a sign go with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Strong,
    Faint,
    Good,
    /// A conflict or an error.
    Conflict,
    /// A cell that precedence settled, or a warning.
    Settled,
    Added,
    Removed,
    /// The part that is being worked on, such as a handle.
    Focus,
    /// What the cursor is on, in the app.
    Cursor,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub text: Cow<'static, str>,
    pub role: Role,
    pub mark: Option<Mark>,
}

/// One line. It never holds a control character.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(Vec<Piece>);

/// `text!("{} has {} rules", name, 3)` fills each `{}` with anything that becomes a [`Text`].
macro_rules! text {
    ($template:expr $(, $part:expr)* $(,)?) => {
        $crate::report::text::Text::fill($template, [$($crate::report::text::Text::from($part)),*])
    };
}
pub(crate) use text;

impl Text {
    pub fn new(text: impl Into<Cow<'static, str>>, role: Role) -> Self {
        let text = text.into();
        let text = if text.contains(is_invisible) {
            visible(&text).into_owned().into()
        } else {
            text
        };
        Self(if text.is_empty() {
            Vec::new()
        } else {
            vec![Piece {
                text,
                role,
                mark: None,
            }]
        })
    }

    /// Text of the user's that is not a symbol.
    pub fn quoted(text: &str) -> Self {
        Self::new(text.to_owned(), Role::Quoted)
    }

    pub fn fill(template: &'static str, parts: impl IntoIterator<Item = Text>) -> Self {
        let mut literals = template.split("{}");
        let mut filled = Text::from(literals.next().unwrap_or_default());
        for part in parts {
            filled.push(part);
            filled.push(literals.next().expect("a template has a {} for each part"));
        }
        debug_assert!(
            literals.next().is_none(),
            "a part is missing for {template}"
        );
        filled
    }

    pub fn join(parts: impl IntoIterator<Item = Text>, separator: impl Into<Text>) -> Self {
        let (mut joined, separator) = (Text::default(), separator.into());
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                joined.0.extend_from_slice(&separator.0);
            }
            joined.push(part);
        }
        joined
    }

    pub fn push(&mut self, more: impl Into<Text>) {
        self.0.extend(more.into().0);
    }

    /// Marks the pieces that have no mark yet.
    pub fn marked(mut self, mark: Mark) -> Self {
        for piece in &mut self.0 {
            piece.mark.get_or_insert(mark);
        }
        self
    }

    /// Marks every piece, whatever mark it had.
    pub fn remarked(mut self, mark: Mark) -> Self {
        self.0.iter_mut().for_each(|piece| piece.mark = Some(mark));
        self
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl FromIterator<Piece> for Text {
    fn from_iter<I: IntoIterator<Item = Piece>>(pieces: I) -> Self {
        Self(pieces.into_iter().collect())
    }
}

impl From<&'static str> for Text {
    fn from(words: &'static str) -> Self {
        Self::new(words, Role::Plain)
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self::new(words, Role::Plain)
    }
}

impl From<usize> for Text {
    fn from(number: usize) -> Self {
        number.to_string().into()
    }
}

impl From<&Text> for Text {
    fn from(text: &Text) -> Self {
        text.clone()
    }
}

impl std::fmt::Display for Text {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.0
            .iter()
            .try_for_each(|piece| out.write_str(&piece.text))
    }
}

/// A number with its thousands set apart.
pub fn grouped(number: usize) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// Control characters, and those that break or reorder a line.
pub fn is_invisible(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// The text with what [`is_invisible`] written as an escape.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_invisible) {
        return text.into();
    }
    let mut shown = String::new();
    for c in text.chars() {
        _ = if is_invisible(c) {
            write!(shown, "{}", c.escape_default())
        } else {
            shown.write_char(c)
        };
    }
    shown.into()
}

/// At most `most` parts, and … if there were more.
pub fn cut(mut parts: impl Iterator<Item = Text>, most: usize) -> Vec<Text> {
    let mut shown: Vec<Text> = parts.by_ref().take(most).collect();
    shown.extend(parts.next().map(|_| "…".into()));
    shown
}
