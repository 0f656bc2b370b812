//! Parsing an input: tokens, traces, trees and values.

pub mod earley;
mod tree;

pub use tree::{Node, NodeId, Order, Tree};
