//! Parts that several screens draw with.

mod canvas;
mod field;
mod grid;
mod list;
mod map;
mod stepper;

pub use canvas::{Canvas, below, beside};
pub use field::Field;
pub use grid::{Grid, GridCursor, Sheet};
pub use list::{Scroll, around_cursor, directions, find, hang_deeper, pointer};
pub use map::MapView;
pub use stepper::Stepper;
