//! The primes modulo which the minimal polynomial m of a number field has only small factors,
//! and those factors.

use rand::{SeedableRng, rngs::SmallRng};

use super::primes::{Size, random_prime};
use crate::algebra::{Dense, Extension, Field, Splitting};
use crate::run::{Context, Result};

/// The primes that must split m before more are counted on.
const WITNESSES: usize = 4;
/// A root of unity of a degree within the limit has an order of at most this many times that.
const ORDER_PER_DEGREE: usize = 6;

/// `None` if a search for such primes would cost more than it saves.
pub(super) fn splitting(extension: &Extension, context: &mut Context) -> Result<Option<Splitting>> {
    if let Some(&known) = extension.splitting.get() {
        return Ok(known);
    }
    let (degree, order) = (degree(extension), order(extension));
    let mut splitting = order.map(|_| Splitting { degree: 1, rarity: degree, order });
    // Linear factors are worth only a short search, since quadratic ones serve nearly as well.
    for (factor_degree, most) in [(1, 16 * degree), (2, (80_000 / degree.pow(2)).max(16 * degree))]
    {
        if splitting.is_none() {
            splitting = sample(extension, factor_degree, most, context)?;
        }
    }
    Ok(*extension.splitting.get_or_init(|| splitting))
}

pub(super) fn degree(extension: &Extension) -> usize {
    extension.degree().expect("the generator is algebraic")
}

/// The least even n for which the generator's n-th power is 1, if there is one.
fn order(extension: &Extension) -> Option<u64> {
    let power = |n: usize, it: &_| Some(n as u64).filter(|_| *it == extension.one());
    let mut coefficients = extension.minimal.as_ref()?.terms();
    // Those of the cyclotomic polynomials within the limit are at most 2. Others would swell.
    coefficients
        .all(|(it, _)| it.to_i64().is_some_and(|it| it.unsigned_abs() <= 2))
        .then_some(())?;
    let square = extension.product(&extension.generator(0), &extension.generator(0));
    let powers =
        std::iter::successors(Some(square.clone()), |it| Some(extension.product(it, &square)));
    (2..=ORDER_PER_DEGREE * degree(extension))
        .step_by(2)
        .zip(powers)
        .find_map(|(n, it)| power(n, &it))
}

/// Tries up to `most` primes for factors of this degree.
fn sample(
    extension: &Extension,
    degree: usize,
    most: usize,
    context: &mut Context,
) -> Result<Option<Splitting>> {
    let (rng, mut tried, mut found) = (&mut SmallRng::seed_from_u64(0), 0, 0);
    while found < WITNESSES && tried < most {
        context.poll()?;
        (tried, found) =
            (tried + 1, found + usize::from(splits(extension, &random_prime(rng), degree)));
    }
    Ok((found == WITNESSES).then(|| Splitting {
        degree,
        rarity: 2 * tried / WITNESSES,
        order: None,
    }))
}

fn splits(extension: &Extension, field: &Field, degree: usize) -> bool {
    extension.modulus(field).is_some_and(|modulus| field.splits(&modulus, degree))
}

impl Splitting {
    /// A random prime, unless it does not split m.
    pub(super) fn draw(
        self,
        extension: &Extension,
        size: Size,
        rng: &mut SmallRng,
    ) -> Option<Field> {
        let field = size.draw(self.order.unwrap_or(2), rng);
        (self.order.is_some() || splits(extension, &field, self.degree)).then_some(field)
    }

    /// The factors of m modulo a prime that was drawn, from the least degree.
    pub(super) fn factors(
        self,
        extension: &Extension,
        field: &Field,
        rng: &mut SmallRng,
    ) -> Vec<Dense> {
        let Some(modulus) = extension.modulus(field).filter(|_| self.degree > 1) else {
            return roots(extension, field, rng)
                .iter()
                .map(|&it| field.with_roots(&[it]))
                .collect();
        };
        let products = field.by_degree(&modulus);
        products.flat_map(|(degree, all)| field.factors(all, degree, rng)).collect()
    }
}

/// The roots of m modulo a prime; none if it has a repeated factor there.
pub(super) fn roots(extension: &Extension, field: &Field, rng: &mut SmallRng) -> Vec<u64> {
    let modulus = extension.modulus(field).filter(|modulus| field.is_squarefree(modulus));
    let Some(modulus) = modulus else { return Vec::new() };
    let order = extension.splitting.get().and_then(|splitting| splitting.as_ref()?.order);
    let Some(order) = order.filter(|&order| field.size() % order == 1) else {
        return field.roots(&modulus, rng);
    };
    let mut roots = Vec::new();
    while roots.len() < degree(extension) {
        let root = field.power(field.random(rng), field.size() / order);
        roots.extend(
            Some(root).filter(|root| !roots.contains(root) && field.value(&modulus, *root) == 0),
        );
    }
    roots
}
