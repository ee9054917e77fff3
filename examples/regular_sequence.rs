//! An algorithm of one's own on the sGB tree: a regular sequence among given polynomials,
//! chosen greedily, with a witness for each that is left out.
//!
//! Every candidate is a branch below those taken so far, so all share the work above them. The
//! tree is lazy: a zero divisor costs only the way to its first syzygy.
//!
//!     cargo run --example regular_sequence

use nondeg::{Ideal, Options, Position, Result, Tree};

/// The twisted cubic, then two planes.
const SYSTEM: &str = "x,y,z,w \n 0 \n x*z - y^2, y*w - z^2, x*w - y*z, x, x + w";

fn main() -> Result<()> {
    let (candidates, options) = (Ideal::read(SYSTEM.as_bytes())?, Options::new());
    let (mut tree, mut end) = (Tree::new(candidates.ring()), None);
    for f in candidates.generators() {
        let node = tree.insert(f, end.map_or(Position::Root, Position::Below))?;
        match tree.syzygy(node, &options)? {
            Some(g) => println!("leave {f}: its product with {g} is in the ideal so far"),
            None => {
                println!("take  {f}");
                end = Some(node);
            }
        }
    }
    if let Some(end) = end {
        let (dimension, degree) = tree.basis(end, &options)?.dimension_and_degree(&options)?;
        println!("a complete intersection of dimension {dimension} and degree {degree}");
    }
    Ok(())
}
