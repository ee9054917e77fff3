//! The primes modulo which the minimal polynomial m of a number field splits, and its roots there.

use rand::{SeedableRng, rngs::SmallRng};

use super::primes::{Size, random_prime};
use crate::algebra::{Extension, Field, Splitting};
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
    let splitting = match order(extension) {
        Some(order) => Some(Splitting { rarity: degree(extension), order: Some(order) }),
        None => rarity(extension, context)?.map(|rarity| Splitting { rarity, order: None }),
    };
    Ok(*extension.splitting.get_or_init(|| splitting))
}

pub(super) fn degree(extension: &Extension) -> usize {
    extension.degree().expect("the generator is algebraic")
}

/// The least even n for which the generator's n-th power is 1, if there is one.
fn order(extension: &Extension) -> Option<u64> {
    let power = |n: usize, it: &_| Some(n as u64).filter(|_| *it == extension.one());
    let square = extension.product(&extension.generator(0), &extension.generator(0));
    let mut coefficients = extension.minimal.as_ref()?.terms();
    // Those of the cyclotomic polynomials within the limit are at most 2. Others would swell.
    coefficients
        .all(|(it, _)| it.to_i64().is_some_and(|it| it.unsigned_abs() <= 2))
        .then_some(())?;
    let powers =
        std::iter::successors(Some(square.clone()), |it| Some(extension.product(it, &square)));
    (2..=ORDER_PER_DEGREE * degree(extension))
        .step_by(2)
        .zip(powers)
        .find_map(|(n, it)| power(n, &it))
}

fn rarity(extension: &Extension, context: &mut Context) -> Result<Option<usize>> {
    let (degree, rng) = (degree(extension), &mut SmallRng::seed_from_u64(0));
    let most = (40_000 / degree.pow(2)).clamp(16 * degree, 4000);
    let (mut tried, mut found) = (0, 0);
    while found < WITNESSES && tried < most {
        context.poll()?;
        (tried, found) = (tried + 1, found + usize::from(splits(extension, &random_prime(rng))));
    }
    Ok((found == WITNESSES).then(|| 2 * tried / WITNESSES))
}

fn splits(extension: &Extension, field: &Field) -> bool {
    extension.modulus(field).is_some_and(|modulus| field.splits(&modulus))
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
        (self.order.is_some() || splits(extension, &field)).then_some(field)
    }
}

/// The roots of m modulo a prime; none if it has a repeated factor there.
pub(super) fn roots(extension: &Extension, field: &Field, context: &mut Context) -> Vec<u64> {
    let modulus = extension.modulus(field).filter(|modulus| field.is_squarefree(modulus));
    let Some(modulus) = modulus else { return Vec::new() };
    let order = extension.splitting.get().and_then(|splitting| splitting.as_ref()?.order);
    let Some(order) = order.filter(|&order| field.size() % order == 1) else {
        return field.roots(&modulus, &mut context.rng);
    };
    let mut roots = Vec::new();
    while roots.len() < degree(extension) {
        let root = field.power(field.random(&mut context.rng), field.size() / order);
        roots.extend(
            Some(root).filter(|root| !roots.contains(root) && field.value(&modulus, *root) == 0),
        );
    }
    roots
}
