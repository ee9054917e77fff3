//! One step of Zippel's method, for fractions: from the numerators and denominators with the next
//! parameter x at its value in the base point, to those with x free.
//!
//! On a line along x, one numerator of a class gives the denominator up to a factor. The known value
//! at the base point fixes that factor, and then the numerators are polynomials on the line. The
//! coefficient of each power of x has no monomial that is not yet known, so as many lines as there are
//! monomials give it.

use super::lines::{Line, Pencil};
use super::need::{Need, Progress};
use super::nodes::Nodes;
use super::sparse::{Group, Table, Terms, Wider};
use super::vandermonde::Vandermonde;
use crate::algebra::Values;
use crate::lift::sampler::THREAD_WORTH;
use crate::linalg::product;
use crate::run::{Charge, Context, Result};

/// The lines of one task have about so many points.
const TASK_POINTS: usize = 256;
/// The rows of a Vandermonde system's inverse that are held at a time.
const SLAB: usize = 256;
/// Ratios are drawn so often before the field is held to be too small.
const DRAWS: usize = 24;

struct Stage<'a> {
    pencil: Pencil<'a>,
    table: &'a Table,
    base: &'a [u64],
    /// Line l has the earlier parameters at start·ratioˡ, and the later ones at the base point.
    start: Vec<u64>,
    ratio: Vec<u64>,
    /// The values of the monomials at these two.
    at_start: Vec<u64>,
    at_ratio: Vec<u64>,
}

/// Frees the parameter of `pencil`. Classes that were unlucky are left out.
pub(super) fn advance<'a>(
    pencil: Pencil,
    base: &[u64],
    table: &Table,
    classes: Vec<Progress<'a>>,
    context: &mut Context,
) -> Result<(Table, Vec<Progress<'a>>)> {
    let lines = classes.iter().flat_map(|it| &it.unknowns).map(Vec::len).max().unwrap_or(0);
    let mut needs = Vec::from_iter(classes.into_iter().map(|it| Need::new(it, pencil.axis, lines)));
    let (mut wider, mut done, mut charge) = (Wider::new(table), Vec::new(), context.charge(0)?);
    let Some(stage) = Stage::new(pencil, table, base, &needs, context) else {
        return Ok((wider.table, done));
    };
    // One line shows whether a class is homogeneous, which settles it.
    let mut next = stage.gather(&mut needs, 0, 1, &mut charge, context)?;
    let (field, value) = (stage.pencil.field, base[stage.pencil.axis]);
    needs.retain(|need| match need.if_homogeneous(field, value, &stage.at_start, &mut wider) {
        Some(unknowns) => {
            done.push(Progress { class: need.progress.class, unknowns });
            false
        }
        None => true,
    });
    while let Some(more) = needs.iter().map(|it| it.lacks(next)).max().filter(|&it| it > 0) {
        next = stage.gather(&mut needs, next, more, &mut charge, context)?;
    }
    for need in needs {
        let unknowns = stage.solve(&need, &mut wider, &mut charge, context)?;
        done.extend(unknowns.map(|unknowns| Progress { class: need.progress.class, unknowns }));
    }
    Ok((wider.table, done))
}

impl<'a> Stage<'a> {
    /// `None` if the field is too small.
    fn new(
        mut pencil: Pencil<'a>,
        table: &'a Table,
        base: &'a [u64],
        needs: &[Need],
        context: &mut Context,
    ) -> Option<Self> {
        let (field, axis) = (pencil.field, pencil.axis);
        pencil.provide(needs.iter().map(Need::points).max()?, context).then_some(())?;
        let mut nonzero = || field.random(&mut context.rng).max(1);
        let start = Vec::from_iter((0..axis).map(|_| nonzero()));
        let lengths =
            (0..axis).map(|it| table.monomials.iter().map(move |e| u64::from(e[it]) + 1).max());
        let lengths = lengths.collect::<Option<Vec<_>>>()?;
        let (ratio, at_ratio) = (0..DRAWS).find_map(|draw| {
            // Kronecker's powers of one element keep dense monomials apart, and chance sparse ones.
            let mut next = nonzero();
            let ratio = Vec::from_iter(lengths.iter().map(|&length| {
                let after = if draw % 2 == 0 { field.power(next, length) } else { nonzero() };
                std::mem::replace(&mut next, after)
            }));
            let nodes = table.at(field, &ratio);
            let are_apart = |group: &Group| {
                let mut seen = foldhash::HashSet::default();
                group.support.iter().all(|&monomial| seen.insert(nodes[monomial as usize]))
            };
            needs.iter().flat_map(|need| &need.groups).all(are_apart).then_some((ratio, nodes))
        })?;
        Some(Self {
            at_start: table.at(field, &start),
            pencil,
            table,
            base,
            start,
            ratio,
            at_ratio,
        })
    }

    /// Takes up to `count` lines from `first` on, and returns the next one.
    fn gather(
        &self,
        needs: &mut [Need],
        first: usize,
        count: usize,
        charge: &mut Charge,
        context: &mut Context,
    ) -> Result<usize> {
        let open = Vec::from_iter(needs.iter().enumerate().filter(|it| it.1.lacks(first) > 0));
        let Some(points) = open.iter().map(|it| it.1.points()).max() else { return Ok(first) };
        let work = points * (self.pencil.sampler.work(self.pencil.field) + points * open.len());
        let threads = context.threads_for(count.saturating_mul(work), THREAD_WORTH);
        // Those that need few lines soon drop out, and may take many points with them.
        let each = (TASK_POINTS / points).clamp(1, count.div_ceil(threads));
        let lines = Vec::from_iter(first..first + count.min(4 * threads * each));
        let tasks = context.map_seeded(lines.chunks(each), threads, |lines, context| {
            let needs = open.iter().map(|&(index, need)| (index, need, first + need.lacks(first)));
            self.restrict(&Vec::from_iter(needs), lines, points, context)
        })?;
        for (index, line, restrictions) in tasks.into_iter().flatten() {
            charge.grow(restrictions.iter().map(|it| it.bytes() + 48).sum())?;
            needs[index].lines.push(line);
            needs[index].restrictions.push(restrictions);
        }
        Ok(first + lines.len())
    }

    /// The unknowns on consecutive `lines`. Each need comes with its index and its last line.
    fn restrict(
        &self,
        needs: &[(usize, &Need, usize)],
        lines: &[usize],
        points: usize,
        context: &mut Context,
    ) -> Result<Vec<(usize, usize, Vec<Values>)>> {
        let (field, mut found) = (self.pencil.field, Vec::new());
        let through = |&line: &usize| {
            Line::through([&self.earlier(line), &self.base[self.pencil.axis..]].concat(), context)
        };
        let mut samples = lines.iter().map(through).collect::<Result<Vec<_>>>()?;
        self.pencil.fill(&mut samples, points, context)?;
        let mut nodes = Nodes::new(field, &[], context)?;
        let next = |values: &Vec<u64>| {
            Some(values.iter().zip(&self.at_ratio).map(|(&a, &b)| field.mul(a, b)).collect())
        };
        let monomials =
            std::iter::successors(Some(self.table.at(field, &self.earlier(lines[0]))), next);
        for ((&line, sample), monomials) in lines.iter().zip(&samples).zip(monomials) {
            context.spend(2 * monomials.len())?;
            if sample.places.len() < points {
                continue;
            } else if nodes.places != sample.places {
                nodes = Nodes::new(field, &sample.places, context)?;
            }
            for &(index, need, _) in needs.iter().filter(|it| line < it.2) {
                context.spend(
                    points * (2 * points + need.lengths.iter().map(|it| 8 + it / 4).sum::<usize>()),
                )?;
                let unknowns =
                    need.on_line(field, self.base[self.pencil.axis], sample, &nodes, &monomials);
                found.extend(unknowns.map(|unknowns| (index, line, unknowns)));
            }
        }
        Ok(found)
    }

    fn earlier(&self, line: usize) -> Vec<u64> {
        let (field, pairs) = (self.pencil.field, self.start.iter().zip(&self.ratio));
        pairs.map(|(&start, &ratio)| field.mul(start, field.power(ratio, line as u64))).collect()
    }

    /// The unknowns with x free, unless the lines were too few or unlucky.
    fn solve(
        &self,
        need: &Need,
        wider: &mut Wider,
        charge: &mut Charge,
        context: &mut Context,
    ) -> Result<Option<Vec<Terms>>> {
        let (field, old) = (self.pencil.field, need.progress.unknowns.iter().zip(&need.lengths));
        let mut unknowns = Vec::from_iter(old.map(|(terms, &length)| {
            let without_x = terms.iter().filter(|_| length == 1);
            Vec::from_iter(without_x.map(|&(monomial, value)| (wider.place(monomial, 0), value)))
        }));
        for Group { members, support } in &need.groups {
            let nodes = Vec::from_iter(support.iter().map(|&it| self.at_ratio[it as usize]));
            context.spend(nodes.len().pow(2))?;
            let lines = need.lines.get(..nodes.len());
            let Some(system) = lines.and_then(|lines| Vandermonde::new(field, &nodes, lines))
            else {
                return Ok(None);
            };
            let columns = Vec::from_iter(
                members.iter().flat_map(|&it| (0..need.lengths[it]).map(move |power| (it, power))),
            );
            let _charge = context.charge(field.bytes() * nodes.len() * (columns.len() + SLAB))?;
            let row = |on_line: &Vec<Values>| {
                field.collect(members.iter().flat_map(|&it| on_line[it].iter()))
            };
            let rows = Vec::from_iter(need.restrictions[..nodes.len()].iter().map(row));
            for slab in support.chunks(SLAB) {
                context.spend(8 * slab.len() * nodes.len())?;
                let weights = slab.iter().map(|&it| {
                    system
                        .weights(self.at_ratio[it as usize], field.inv(self.at_start[it as usize]))
                });
                let weights = Vec::from_iter(weights);
                let solved =
                    product(field, &Vec::from_iter(&weights), &rows, columns.len(), context)?;
                for (&monomial, values) in slab.iter().zip(&solved) {
                    charge.grow(32 * values.all().count_nonzero())?;
                    for (&(unknown, power), value) in
                        columns.iter().zip(values.iter()).filter(|it| it.1 != 0)
                    {
                        unknowns[unknown].push((wider.place(monomial, power), value));
                    }
                }
            }
        }
        Ok(Some(unknowns))
    }
}
