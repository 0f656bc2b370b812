pub mod budget;
pub mod cyk;
pub mod descent;
mod digraph;
pub mod forms;
pub mod grammar;
pub mod lalr;
pub mod language;
pub mod ll;
pub mod llk;
pub mod lr;
pub mod notation;
pub mod operator;
pub mod parse;
pub mod practice;
pub mod sets;
pub mod transform;
pub mod viable;
pub mod why;

/// Declares a `u32` newtype that indexes one kind of thing.
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The id with this number. Its owner's methods panic on a number that it does not
            /// have.
            pub const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The number of this id, counting from 0.
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id;
