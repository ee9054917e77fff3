//! The signature algorithm with quotients, and the sGB tree on top of it.
//!
//! All of it works under grevlex.

mod completion;
mod elements;
mod node;
mod open_tree;
mod step;
mod tree;

pub(crate) use node::Content;
pub(crate) use open_tree::OpenTree;
pub(crate) use tree::{NodeId, SgbTree};
