//! The shape of a tree in Graphviz's language.

use super::print::abbreviated;
use crate::api::Tree;

/// A picture has room for this many terms in a node.
const TERMS_SHOWN: usize = 6;

impl Tree {
    /// The tree as a Graphviz `digraph`. A node shows its number and the first terms of its
    /// polynomial, and an edge leads from a parent to its child.
    pub fn to_graphviz(&self) -> String {
        let mut graph = String::from("digraph sgb_tree {\n  node [shape=box];\n");
        for node in self.nodes() {
            if let Ok(polynomial) = self.polynomial(node) {
                let label = escape(&abbreviated(polynomial, TERMS_SHOWN));
                graph += &format!("  n{0} [label=\"{0}: {label}\"];\n", node.0);
            }
            if let Ok(Some(parent)) = self.parent(node) {
                graph += &format!("  n{} -> n{};\n", parent.0, node.0);
            }
        }
        graph + "}\n"
    }
}

/// Within a label's quotes, Graphviz acts on backslashes and on HTML entities.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
