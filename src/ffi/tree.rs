//! The tree handle.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;
use std::sync::{Arc, Mutex, TryLockError};

use super::arguments::{ensure_room, required, unknown_choice};
use super::boundary::{give, give_raw, guard, into_handle, put};
use super::ideal::IdealHandle;
use super::options::{OptionsHandle, options_of};
use super::polynomial::PolynomialHandle;
use super::ring::RingHandle;
use super::statistics::{StatisticsRecord, write_statistics};
use super::status::{Outcome, Status};
use super::string::new_string;
use crate::{Node, Position, Tree};

/// The sGB tree: a rooted tree of polynomials, where I(<v) is the ideal of the proper ancestors of
/// the node v. Nodes are numbered from 0 as they are inserted, and keep their number. A tree serves
/// one call at a time: another, from a thread or a callback, fails with `NONDEG_BUSY`.
pub struct TreeHandle(Arc<Mutex<Tree>>);

/// Where to insert a node.
#[repr(C)]
pub enum PositionCode {
    /// As the root: the first node, or above the present root.
    Root = 0,
    /// As a new leaf under a node.
    Below = 1,
    /// On the edge just above a node.
    Above = 2,
}

/// The parent of the root.
pub const NONDEG_NO_NODE: i64 = -1;

/// A label shows only a few terms.
const GRAPHVIZ_BYTES_PER_NODE: usize = 1024;

/// A call's own share of the tree, which lets its callback free the handle.
struct Share(Arc<Mutex<Tree>>);

impl Share {
    fn of(handle: Option<&TreeHandle>) -> Outcome<Self> {
        Ok(Self(required(handle, "tree")?.0.clone()))
    }

    fn with<T>(self, work: impl FnOnce(&mut Tree) -> Outcome<T>) -> Outcome<T> {
        match self.0.try_lock() {
            Ok(mut tree) => work(&mut tree),
            Err(TryLockError::WouldBlock) => {
                Err(Status::Busy.because("another call is using the tree"))
            }
            // A panic may have left it half changed, and a wrong answer is worse than none.
            Err(TryLockError::Poisoned(_)) => {
                Err(Status::Internal.because("the tree was lost to an earlier internal error"))
            }
        }
    }
}

fn node_of(number: i64) -> Outcome<Node> {
    let unknown = |_| Status::UnknownNode.because(format!("unknown node {number}"));
    number.try_into().map(Node).map_err(unknown)
}

/// Makes a tree without nodes. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_new(
    ring: Option<&RingHandle>,
    out: Option<&mut MaybeUninit<*mut TreeHandle>>,
) -> Status {
    give(out, || Ok(TreeHandle(Arc::new(Mutex::new(Tree::new(&required(ring, "ring")?.0))))))
}

/// Inserts a node that holds `polynomial` at `position`, a `nondeg_position`, next to `node`, which
/// `NONDEG_POSITION_ROOT` ignores. `*out` is the new node. Nothing is computed, and the polynomial
/// stays the caller's.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_insert(
    tree: Option<&TreeHandle>,
    polynomial: Option<&PolynomialHandle>,
    position: c_int,
    node: i64,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    put(out, || {
        let position = match position {
            _ if position == PositionCode::Root as c_int => Position::Root,
            _ if position == PositionCode::Below as c_int => Position::Below(node_of(node)?),
            _ if position == PositionCode::Above as c_int => Position::Above(node_of(node)?),
            _ => return Err(unknown_choice("nondeg_position", position)),
        };
        let polynomial = &required(polynomial, "polynomial")?.0;
        Share::of(tree)?.with(|tree| Ok(tree.insert(polynomial, position)?.0 as i64))
    })
}

/// Computes the reduced basis of I(<node) + poly(node). The caller owns `*out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_tree_basis(
    tree: *mut TreeHandle,
    node: i64,
    options: *const OptionsHandle,
    out: Option<&mut MaybeUninit<*mut IdealHandle>>,
) -> Status {
    give(out, || {
        // SAFETY: by the contract the handles are null or live, and the references end here.
        let (tree, options) = unsafe { (Share::of(tree.as_ref())?, options_of(options.as_ref())) };
        tree.with(|tree| Ok(tree.basis(node_of(node)?, &options)?.into()))
    })
}

/// Computes an element of I(<node) : poly(node) whose leading monomial is divisible by none of
/// I(<node) and by none returned for this node before. The caller owns `*out`. It is null, with
/// `NONDEG_OK`, exactly when I(<node) and the earlier answers generate the colon ideal; after an
/// insertion above the node there may be more.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_tree_syzygy(
    tree: *mut TreeHandle,
    node: i64,
    options: *const OptionsHandle,
    out: Option<&mut MaybeUninit<*mut PolynomialHandle>>,
) -> Status {
    give_raw(out, || {
        // SAFETY: by the contract the handles are null or live, and the references end here.
        let (tree, options) = unsafe { (Share::of(tree.as_ref())?, options_of(options.as_ref())) };
        let syzygy = tree.with(|tree| Ok(tree.syzygy(node_of(node)?, &options)?))?;
        Ok(syzygy.map(PolynomialHandle).map_or(std::ptr::null_mut(), into_handle))
    })
}

/// The number of nodes.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_node_count(
    tree: Option<&TreeHandle>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    put(out, || Share::of(tree)?.with(|tree| Ok(tree.nodes().len())))
}

/// The node just above `node`; `NONDEG_NO_NODE` for the root.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_parent(
    tree: Option<&TreeHandle>,
    node: i64,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    put(out, || {
        let parent = Share::of(tree)?.with(|tree| Ok(tree.parent(node_of(node)?)?))?;
        Ok(parent.map_or(NONDEG_NO_NODE, |parent| parent.0 as i64))
    })
}

/// The polynomial that `node` holds. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_polynomial(
    tree: Option<&TreeHandle>,
    node: i64,
    out: Option<&mut MaybeUninit<*mut PolynomialHandle>>,
) -> Status {
    give(out, || {
        Share::of(tree)?.with(|tree| Ok(PolynomialHandle(tree.polynomial(node_of(node)?)?.clone())))
    })
}

/// The tree as Graphviz text. The caller owns `*out`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_graphviz(
    tree: Option<&TreeHandle>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    give_raw(out, || {
        Share::of(tree)?.with(|tree| {
            ensure_room(tree.nodes().len() * GRAPHVIZ_BYTES_PER_NODE)?;
            new_string(tree.to_graphviz())
        })
    })
}

/// What all calls on this tree have cost. `size` is `sizeof *out`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn nondeg_tree_statistics(
    tree: Option<&TreeHandle>,
    out: *mut StatisticsRecord,
    size: usize,
) -> Status {
    guard(|| {
        // SAFETY: by the contract `out` has `size` bytes.
        Share::of(tree)?.with(|tree| unsafe { write_statistics(tree.statistics(), out, size) })
    })
}

/// Frees a tree.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_tree_free(tree: Option<Box<TreeHandle>>) {
    drop(tree);
}
