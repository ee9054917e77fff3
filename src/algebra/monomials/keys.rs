//! Hashes of monomials that add up under products, and mostly prove equality too.
//!
//! With few enough variables, a hash is the exponents side by side in one word, scrambled. If a
//! product's exponent overflows its place, the carry lowers the sum of the places. So a monomial
//! whose own exponents fit is equal to any product with the same hash and the same total degree.

/// An odd number, so that multiplying by it scrambles the bits and loses none.
const SCRAMBLE: u64 = 0x9e37_79b9_7f4a_7c15;
/// Equals the degree of no key, nor of a sum of two.
pub(super) const NO_PROOF: u32 = u32::MAX;
/// Stands for any degree that is too large to be noted.
const LARGE: u32 = 1 << 30;

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub(super) struct Key {
    pub hash: u64,
    /// The total degree, and above its bits the tag.
    pub degree: u32,
}

impl Key {
    pub fn new(hash: u64, total_degree: u64, tag: u32) -> Self {
        let fits = total_degree < 1 << 19 && tag < 1 << 9;
        Self { hash, degree: if fits { total_degree as u32 + (tag << 20) } else { LARGE } }
    }

    /// What to look for to find the product.
    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self { hash: self.hash.wrapping_add(other.hash), degree: self.degree + other.degree }
    }
}

#[derive(Clone)]
pub(super) struct Packing {
    /// For each variable and the tag.
    weights: Vec<u64>,
    /// An exponent fits its place if it is below this.
    limit: u32,
}

impl Packing {
    pub fn new(variables: usize) -> Self {
        let next = |&x: &u64| Some((x ^ x >> 29).wrapping_mul(SCRAMBLE).wrapping_add(1));
        let mut weights =
            Vec::from_iter(std::iter::successors(next(&SCRAMBLE), next).take(variables + 1));
        // Narrower places would overflow so often that the hashes collide.
        let bits = Some((64 / variables).min(31)).filter(|&bits| bits >= 3);
        if let Some(bits) = bits {
            (0..variables).for_each(|variable| weights[variable] = SCRAMBLE << (bits * variable));
        }
        Self { weights, limit: bits.map_or(0, |bits| 1 << bits) }
    }

    pub fn hash(&self, exponents: &[u32]) -> u64 {
        let terms = exponents.iter().zip(&self.weights);
        terms.fold(0, |sum, (&e, weight)| sum.wrapping_add(weight.wrapping_mul(e.into())))
    }

    /// The degree that, with the same hash, proves a product to be this monomial.
    pub fn proof(&self, exponents: &[u32], key: Key) -> u32 {
        let union = || exponents[..exponents.len() - 1].iter().fold(0, |union, e| union | e);
        if self.limit > 0 && key.degree < LARGE && union() < self.limit {
            key.degree
        } else {
            NO_PROOF
        }
    }
}
