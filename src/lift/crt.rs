//! Chinese remaindering: the integer with given residues modulo many primes.

use dashu_int::{UBig, Word};

use crate::algebra::Field;
use crate::run::{Context, Result};

/// Up to this many primes, a plain sum is faster than a tree of products.
const LEAF_PRIMES: usize = 64;

/// The formula x = Σ (xᵢ·wᵢ mod pᵢ)·M/pᵢ mod M, where M = Π pᵢ and wᵢ inverts M/pᵢ modulo pᵢ.
pub(super) struct Crt<'a> {
    fields: &'a [Field],
    weights: Vec<u64>,
    tree: Products,
}

/// Weights that make [`Crt::combine`] multiply its answer by `factor`, at no cost.
pub(super) struct Scale {
    pub factor: UBig,
    weights: Vec<u64>,
}

impl<'a> Crt<'a> {
    /// The primes are distinct.
    pub fn new(fields: &'a [Field], context: &mut Context) -> Result<Self> {
        let (tree, mut weights) = (Products::new(fields), Vec::with_capacity(fields.len()));
        tree.push_weights(fields, &UBig::ONE, &mut weights, context)?;
        Ok(Self { fields, weights, tree })
    }

    pub fn modulus(&self) -> &UBig {
        &self.tree.product
    }

    pub fn scale(&self, factor: UBig, context: &mut Context) -> Result<Scale> {
        let mut weights = Vec::with_capacity(self.weights.len());
        for (field, &weight) in self.fields.iter().zip(&self.weights) {
            if weights.len() % LEAF_PRIMES == 0 {
                context.poll()?;
            }
            weights.push(field.mul(weight, &factor % field.size()));
        }
        Ok(Scale { factor, weights })
    }

    /// The integer with these residues, times the scale's factor, modulo M.
    pub fn combine(&self, residues: impl Iterator<Item = u64>, scale: &Scale) -> UBig {
        let weighted = residues.zip(self.fields).zip(&scale.weights);
        let mut digits = weighted.map(|((residue, field), &weight)| field.mul(residue, weight));
        self.tree.sum(&mut digits) % self.modulus()
    }
}

/// A balanced tree of products of primes.
struct Products {
    product: UBig,
    parts: Parts,
}

enum Parts {
    /// The product divided by each of its primes.
    Cofactors(Vec<UBig>),
    Halves(Box<[Products; 2]>),
}

impl Products {
    fn new(fields: &[Field]) -> Self {
        if fields.len() > LEAF_PRIMES {
            let (left, right) = fields.split_at(fields.len() / 2);
            let halves = Box::new([Self::new(left), Self::new(right)]);
            let product = &halves[0].product * &halves[1].product;
            return Self { product, parts: Parts::Halves(halves) };
        }
        let product = fields.iter().fold(UBig::ONE, |product, field| product * field.size());
        let cofactors = fields.iter().map(|field| &product / field.size()).collect();
        Self { product, parts: Parts::Cofactors(cofactors) }
    }

    /// `outside` is congruent to the product of the primes that are not in this subtree.
    fn push_weights(
        &self,
        fields: &[Field],
        outside: &UBig,
        weights: &mut Vec<u64>,
        context: &mut Context,
    ) -> Result<()> {
        context.poll()?;
        match &self.parts {
            Parts::Cofactors(cofactors) => {
                for cofactor in cofactors {
                    let field = &fields[weights.len()];
                    let others = field.mul(outside % field.size(), cofactor % field.size());
                    weights.push(field.inv(others));
                }
            }
            Parts::Halves(halves) => {
                for (half, other) in halves.iter().zip(halves.iter().rev()) {
                    let outside = outside * &other.product % &half.product;
                    half.push_weights(fields, &outside, weights, context)?;
                }
            }
        }
        Ok(())
    }

    /// The sum of each prime's digit times the product of the other primes.
    fn sum(&self, digits: &mut impl Iterator<Item = u64>) -> UBig {
        let cofactors = match &self.parts {
            Parts::Cofactors(cofactors) => cofactors,
            Parts::Halves(halves) => {
                let [left, right] = &**halves;
                return left.sum(digits) * &right.product + right.sum(digits) * &left.product;
            }
        };
        // The sum has fewer than a word more than the product.
        let mut words = [0; LEAF_PRIMES * 64 / Word::BITS as usize + 1];
        let words = &mut words[..=self.product.as_words().len()];
        for (cofactor, digit) in cofactors.iter().zip(digits) {
            let ((low, high), mut carry) = (words.split_at_mut(cofactor.as_words().len()), 0);
            for (word, &factor) in low.iter_mut().zip(cofactor.as_words()) {
                carry += u128::from(*word) + u128::from(factor) * u128::from(digit);
                (*word, carry) = (carry as Word, carry >> Word::BITS);
            }
            for word in high {
                carry += u128::from(*word);
                (*word, carry) = (carry as Word, carry >> Word::BITS);
            }
        }
        UBig::from_words(words)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::is_prime;
    use crate::run::Options;

    #[test]
    fn residues_give_their_integer_back() {
        let context = &mut Context::new(&Options::new());
        let counts = [1, 2, LEAF_PRIMES, LEAF_PRIMES + 1, 5 * LEAF_PRIMES];
        for (count, top) in counts.into_iter().flat_map(|count| [(count, 31), (count, 63)]) {
            let primes = (0..1 << top).rev().filter(|&n| is_prime(n)).take(count);
            let fields: Vec<_> = primes.map(Field::of_prime).collect();
            let crt = Crt::new(&fields, context).unwrap();
            let scale = crt.scale(UBig::from(7_u8), context).unwrap();
            for value in [UBig::ZERO, crt.modulus() / 3_u8, crt.modulus() - 1_u8] {
                let residues = fields.iter().map(|field| &value % field.size());
                assert_eq!(crt.combine(residues, &scale), &value * 7_u8 % crt.modulus());
            }
        }
    }
}
