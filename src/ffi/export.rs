//! The terms handle: polynomials as arrays for the caller to read.

use std::collections::HashMap;
use std::mem::MaybeUninit;
use std::sync::Arc;

use dashu_int::{UBig, Word};
use once_cell::sync::OnceCell;

use super::arguments::{out_of_memory, required, reserved};
use super::boundary::guard;
use super::status::{Failure, Outcome, Status};
use crate::algebra::Coefficients;
use crate::{Polynomial, Ring};

/// The terms of a list of polynomials, as arrays. Each polynomial's terms come by decreasing
/// monomial. An array is built when it is first asked for, belongs to this handle, and lasts until
/// the handle is freed. Threads may share the handle.
pub struct TermsHandle {
    pub(super) ring: Ring,
    variables: usize,
    pub(super) polynomials: Vec<Polynomial>,
    lengths: Vec<usize>,
    coefficients: OnceCell<Vec<i64>>,
    fractions: OnceCell<Fractions>,
    exponents: OnceCell<Vec<u32>>,
    compact: OnceCell<Compact>,
}

struct Fractions {
    sizes: Vec<i64>,
    limbs: Vec<u64>,
}

struct Compact {
    monomials: Vec<u32>,
    indices: Vec<u32>,
}

impl TermsHandle {
    pub fn new(ring: &Ring, polynomials: &[Polynomial]) -> Outcome<Self> {
        let mut terms = Self {
            ring: ring.clone(),
            variables: ring.variables().len(),
            polynomials: reserved(polynomials.len())?,
            lengths: reserved(polynomials.len())?,
            coefficients: OnceCell::new(),
            fractions: OnceCell::new(),
            exponents: OnceCell::new(),
            compact: OnceCell::new(),
        };
        terms.polynomials.extend_from_slice(polynomials);
        terms.lengths.extend(polynomials.iter().map(Polynomial::term_count));
        Ok(terms)
    }

    pub(super) fn count(&self) -> usize {
        self.lengths.iter().sum()
    }

    fn coefficients(&self) -> Outcome<&Vec<i64>> {
        self.coefficients.get_or_try_init(|| {
            let mut all = reserved(self.count())?;
            for polynomial in &self.polynomials {
                match polynomial.coefficients() {
                    Coefficients::Modular(values) => all.extend(values.iter().map(|v| v as i64)),
                    Coefficients::Extended(_) => return Err(no_numbers()),
                    Coefficients::Rational(numbers) => {
                        for number in numbers {
                            all.push(number.to_i64().ok_or_else(|| {
                                Status::Limit.because(
                                    "a coefficient is not a 64-bit integer: use nondeg_terms_sizes and nondeg_terms_limbs",
                                )
                            })?);
                        }
                    }
                }
            }
            Ok(all)
        })
    }

    fn fractions(&self) -> Outcome<&Fractions> {
        self.fractions.get_or_try_init(|| {
            let mut all = Fractions { sizes: reserved(2 * self.count())?, limbs: Vec::new() };
            for polynomial in &self.polynomials {
                match polynomial.coefficients() {
                    Coefficients::Modular(values) => values.iter().try_for_each(|value| {
                        all.push(false, UBig::from(value).as_words())?;
                        all.push(false, &[1])
                    }),
                    Coefficients::Extended(_) => Err(no_numbers()),
                    Coefficients::Rational(numbers) => numbers.iter().try_for_each(|number| {
                        all.push(number.is_negative(), number.numerator.as_sign_words().1)?;
                        all.push(false, number.denominator.as_words())
                    }),
                }?;
            }
            Ok(all)
        })
    }

    fn exponents(&self) -> Outcome<&Vec<u32>> {
        self.exponents.get_or_try_init(|| {
            let mut all = reserved(self.count().saturating_mul(self.variables))?;
            for polynomial in &self.polynomials {
                for term in 0..polynomial.term_count() {
                    all.extend_from_slice(polynomial.exponents(term));
                }
            }
            Ok(all)
        })
    }

    fn compact(&self) -> Outcome<&Compact> {
        const UNSEEN: u32 = u32::MAX;
        self.compact.get_or_try_init(|| {
            let mut all = Compact { monomials: Vec::new(), indices: reserved(self.count())? };
            let mut known = HashMap::new();
            // The polynomials of a basis share a pool, so each monomial is hashed only once.
            for group in self.polynomials.chunk_by(|a, b| Arc::ptr_eq(a.pool(), b.pool())) {
                let pool_size = group[0].pool().len() / self.variables;
                let mut index_of_place = reserved(pool_size)?;
                index_of_place.resize(pool_size, UNSEEN);
                for polynomial in group {
                    for (term, &place) in polynomial.monomials().iter().enumerate() {
                        let index = &mut index_of_place[place as usize];
                        if *index == UNSEEN {
                            *index = all.index_of(polynomial.exponents(term), &mut known)?;
                        }
                        all.indices.push(*index);
                    }
                }
            }
            Ok(all)
        })
    }
}

fn no_numbers() -> Failure {
    Status::Unsupported.because(
        "the field has generators: use nondeg_terms_numerators and nondeg_terms_denominators",
    )
}

impl Fractions {
    fn push(&mut self, negative: bool, words: &[Word]) -> Outcome {
        let limbs = words.chunks(size_of::<u64>() / size_of::<Word>()).map(|words| {
            words.iter().rev().fold(0, |limb, &word| limb << Word::BITS | u128::from(word)) as u64
        });
        let size = limbs.len() as i64;
        self.sizes.push(if negative { -size } else { size });
        self.limbs.try_reserve(limbs.len()).map_err(|_| out_of_memory())?;
        self.limbs.extend(limbs);
        Ok(())
    }
}

impl Compact {
    fn index_of<'a>(
        &mut self,
        monomial: &'a [u32],
        known: &mut HashMap<&'a [u32], u32>,
    ) -> Outcome<u32> {
        let next = u32::try_from(known.len())
            .map_err(|_| Status::Limit.because("there are more than 2^32 distinct monomials"))?;
        known.try_reserve(1).map_err(|_| out_of_memory())?;
        self.monomials.try_reserve(monomial.len()).map_err(|_| out_of_memory())?;
        Ok(*known.entry(monomial).or_insert_with(|| {
            self.monomials.extend_from_slice(monomial);
            next
        }))
    }
}

fn lend<T>(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const T>>,
    count: Option<&mut MaybeUninit<usize>>,
    array: impl FnOnce(&TermsHandle) -> Outcome<&Vec<T>>,
) -> Status {
    guard(|| {
        let (data, count) = (required(data, "data")?, required(count, "count")?);
        let array = array(required(terms, "terms")?)?;
        data.write(array.as_ptr());
        count.write(array.len());
        Ok(())
    })
}

/// Lends `lengths`: the number of terms of each polynomial. Here and below, `*count` is the number
/// of values at `*data`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_lengths(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const usize>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, |terms| Ok(&terms.lengths))
}

/// Lends `coefficients`: one per term, from 1 to p - 1 over GF(p). Over Q it fails with
/// `NONDEG_LIMIT` unless all are integers that fit.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_coefficients(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const i64>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, TermsHandle::coefficients)
}

/// Lends `sizes`: two per term. Fractions are in lowest terms, with a positive denominator and no
/// leading zero limb.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_sizes(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const i64>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, |terms| Ok(&terms.fractions()?.sizes))
}

/// Lends the `limbs` that `sizes` counts.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_limbs(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const u64>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, |terms| Ok(&terms.fractions()?.limbs))
}

/// Lends `exponents`: one per variable for each term. For a large basis, `nondeg_terms_monomials`
/// and `nondeg_terms_monomial_indices` say the same in far less room.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_exponents(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const u32>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, TermsHandle::exponents)
}

/// Lends the distinct monomials in the order of their first use: one exponent per variable for
/// each. `*count` is their number times the number of variables.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_monomials(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const u32>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, |terms| Ok(&terms.compact()?.monomials))
}

/// Lends, for each term, the index from 0 of its monomial in `nondeg_terms_monomials`.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_monomial_indices(
    terms: Option<&TermsHandle>,
    data: Option<&mut MaybeUninit<*const u32>>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    lend(terms, data, count, |terms| Ok(&terms.compact()?.indices))
}

/// Frees the handle and every array that it lent.
#[unsafe(no_mangle)]
pub extern "C" fn nondeg_terms_free(terms: Option<Box<TermsHandle>>) {
    drop(terms);
}
