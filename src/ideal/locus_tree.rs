//! The nondegenerate locus by the sGB tree.

use super::by_ideal::low_generators;
use super::by_tree::{colon, saturate};
use crate::algebra::{Poly, Workspace};
use crate::linalg::Arithmetic;
use crate::run::{Context, Result};
use crate::signature::{Content, NodeId, SgbTree};

pub(super) fn locus<F: Arithmetic>(
    ring: &mut Workspace<F>,
    equations: &[Poly],
    context: &mut Context,
) -> Result<Vec<Poly>> {
    let drain = std::env::var("XDRAIN").is_ok();
    let eager = std::env::var("XEAGER").is_ok();
    let log = std::env::var("XLOG").is_ok();
    let t0 = std::time::Instant::now();
    macro_rules! lg { ($($a:tt)*) => { if log { eprintln!("{:8.3} {:.2e} {}", t0.elapsed().as_secs_f64(), context.statistics.field_operations as f64, format!($($a)*)); } } }
    let mut tree = SgbTree::default();
    let root = tree.insert_below(None, Content::Zero);
    let bottom = tree.insert_below(Some(root), Content::Zero);
    let mut cleaners: Vec<Vec<Poly>> = Vec::new();
    for (index, equation) in equations.iter().enumerate() {
        context.progress.equation = index + 1;
        let node = tree.insert_above(bottom, Content::One(equation.clone()));
        let mut first = true;
        loop {
            let zs = if drain {
                tree.all_syzygies(node, ring, context)?
            } else {
                tree.syzygies(node, ring, context)?
            };
            lg!(
                "eq {} syz {} deg {:?}",
                index + 1,
                zs.len(),
                zs.last().map(|z| ring.monomials.degree(z.lead()))
            );
            if zs.is_empty() {
                break;
            }
            let before = tree.parent(node).unwrap_or(root);
            let content = if drain {
                let above = tree.basis(before, ring, context)?;
                Content::Basis(crate::groebner::interreduce(
                    ring,
                    [&above, &zs[..]].concat(),
                    context,
                )?)
            } else {
                Content::Several(zs.clone())
            };
            let after = tree.insert_above(node, content);
            let b = tree.basis(after, ring, context)?;
            lg!("  added: {} {:?}", b.len(), ring.size(&b, context)?);
            if first || !drain {
                for c in find_cleaners(&mut tree, [before, after], &zs, index, ring, context)? {
                    let dup = cleaners.iter().any(|o| {
                        o.len() == c.len() && o.iter().zip(&c).all(|(a, b)| a.terms().eq(b.terms()))
                    });
                    lg!(
                        "  cleaner {} deg {:?} dup {dup}",
                        c.len(),
                        c.last().map(|z| ring.monomials.degree(z.lead()))
                    );
                    if !dup {
                        cleaners.push(c);
                    }
                }
            }
            first = false;
        }
        if eager || index + 1 == equations.len() {
            for cleaner in &cleaners {
                let basis = tree.basis(bottom, ring, context)?;
                lg!("  cleaning {} {:?}", basis.len(), ring.size(&basis, context)?);
                let clean = saturate(ring, &basis, cleaner, context)?;
                tree.insert_above(bottom, Content::Basis(clean));
            }
        }
        let basis = tree.basis(bottom, ring, context)?;
        lg!("done {} {:?}", basis.len(), ring.size(&basis, context)?);
    }
    Ok(tree.basis(bottom, ring, context)?.to_vec())
}

fn find_cleaners<F: Arithmetic>(
    tree: &mut SgbTree,
    [before, after]: [NodeId; 2],
    zero_divisors: &[Poly],
    codimension: usize,
    ring: &mut Workspace<F>,
    context: &mut Context,
) -> Result<Vec<Vec<Poly>>> {
    let degree =
        |tree: &mut SgbTree, node, ring: &mut Workspace<F>, context: &mut Context| -> Result<_> {
            let basis = tree.basis(node, ring, context)?;
            Ok(ring.size(&basis, context)?.filter(|size| size.codimension == codimension))
        };
    let goal = degree(tree, after, ring, context)?;
    let (mut node, mut cleaners) = (before, Vec::new());
    let mut rest = zero_divisors.to_vec();
    while degree(tree, node, ring, context)? != goal {
        let basis = tree.basis(node, ring, context)?;
        rest = crate::groebner::normal_forms(ring, &basis, &rest, context)?;
        let low = rest.iter().map(|p| ring.monomials.degree(p.lead())).min().unwrap_or(0);
        let lowest: Vec<_> =
            rest.iter().filter(|p| ring.monomials.degree(p.lead()) == low).cloned().collect();
        let g =
            if context.deterministic { None } else { ring.random_combination(&lowest, context)? };
        node = tree.insert_below(Some(node), Content::One(g.unwrap_or_else(|| lowest[0].clone())));
        let cleaner = colon(tree, node, ring, context)?;
        if ring.size(&cleaner, context)?.is_some_and(|s| s.codimension == codimension) {
            cleaners.push(low_generators(ring, &cleaner, context)?);
        }
    }
    Ok(cleaners)
}
