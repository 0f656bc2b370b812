//! Parts that several screens draw with.

mod canvas;
mod field;
mod grid;
mod list;
mod stepper;

pub use canvas::{Canvas, below, beside};
pub use field::Field;
pub use grid::{Grid, Sheet};
pub use list::{Scroll, around_cursor, find, pointer};
pub use stepper::Stepper;
