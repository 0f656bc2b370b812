//! A question of a topic, for practice.

use crate::report::practice::Attempt;
use crate::report::text::Text;

pub trait Drill: Send + Sync {
    fn question(&self) -> Text;
    /// How to write the answer, with an example that gives nothing away.
    fn instruction(&self) -> Text;
    fn form(&self) -> AnswerForm;
    /// What the student needs to work from, and no more.
    fn given(&self) -> Vec<Text>;
    fn hint(&self) -> Text;
    fn solution(&self) -> Vec<Text>;
    /// A first wrong try is told what kind of thing is wrong, with one reason. A later one is told
    /// every mistake.
    fn mark(&self, answer: &str, attempt: Attempt) -> Marks;
}

pub enum AnswerForm {
    Line,
    Lines,
    /// A line for each of these labels.
    Blanks(Vec<Text>),
}

pub enum Marks {
    Right(Vec<Text>),
    Wrong(Vec<Text>),
    /// The answer could not be read, which costs nothing.
    Unreadable(Text),
}
