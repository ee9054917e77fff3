use rand::{SeedableRng, rngs::SmallRng};

use super::*;

const LARGEST_PRIME: u64 = (1 << 63) - 25;

#[test]
fn primality_agrees_with_trial_division() {
    for n in (0..4000).chain(2_147_483_000..2_147_484_000).chain(4_294_967_200..4_294_967_400_u64) {
        let by_division = n > 1 && (2..=n.isqrt()).all(|d| n % d != 0);
        assert_eq!(is_prime(n), by_division, "{n}");
    }
    // Strong pseudoprimes to the bases 2, 7 and 61, and to the first eleven primes.
    assert!(!is_prime(48_781 * 97_561) && !is_prime(149_491 * 747_451 * 34_233_211));
    assert!(is_prime((1 << 61) - 1) && is_prime(LARGEST_PRIME));
}

#[test]
fn prime_fields_agree_with_the_integers() {
    for prime in [2, 3, 65521, 2_147_483_647, 2_147_483_659, (1 << 61) - 1, LARGEST_PRIME] {
        let (field, some) = (Field::of_prime(prime), [1, prime / 2, prime - 1]);
        for (a, b) in some.into_iter().flat_map(|a| some.map(|b| (a, b))) {
            let exact = (u128::from(a) * u128::from(b) + u128::from(b)) % u128::from(prime);
            assert_eq!(u128::from(field.mul_add(b, a, b)), exact);
            assert_eq!((field.div(a, a), field.sub(a, a)), (1, 0));
        }
    }
    for prime in [2, 3, 65521, 2_147_483_647] {
        for value in [0, 1, u64::from(prime), u64::MAX - 1, u64::MAX] {
            assert_eq!(u64::from(ShortPrime::new(prime).reduce(value)), value % u64::from(prime));
        }
    }
}

#[test]
fn galois_fields_agree_with_polynomials_modulo_the_minimal_one() {
    let rng = &mut SmallRng::seed_from_u64(1);
    for prime in [2, 3, 5, 7, 11, 17, 251, 257, 32003, 65537, 2_147_483_647] {
        let base = Field::of_prime(prime);
        for degree in (2..64).filter(|&it| Galois::fits(ShortPrime::new(prime as u32), it)) {
            let mut draw = || Vec::from_iter((0..degree).map(|_| base.random(rng)).chain([1]));
            let modulus = std::iter::repeat_with(&mut draw).find(|it| base.is_irreducible(it));
            let (field, root) = base.with_root(modulus.as_ref().unwrap()).unwrap();
            assert_eq!(field.value(modulus.as_ref().unwrap(), root), 0);
            for _ in 0..10 {
                let (a, b) = (draw(), draw());
                let product = base.product_modulo(&a, &b, modulus.as_ref().unwrap());
                let difference = base.difference(a.clone(), &b);
                let [a, b, product, difference] =
                    [a, b, product, difference].map(|it| field.value(&it, root));
                assert_eq!((field.mul(a, b), field.sub(a, b)), (product, difference));
                assert!(a == 0 || field.div(product, a) == b);
            }
        }
    }
}

#[test]
fn roots_are_found_in_every_characteristic() {
    let rng = &mut SmallRng::seed_from_u64(2);
    for (prime, bits) in [(2, 1), (2, 3), (2, 20), (3, 1), (3, 9), (101, 1), (LARGEST_PRIME, 1)] {
        let field = Field::of_prime(prime).with_bits(bits, rng);
        let mut roots = Vec::from_iter((0..6).map(|_| field.random(rng)));
        let mut found = field.roots(&field.with_roots(&roots), rng);
        roots.sort_unstable();
        roots.dedup();
        found.sort_unstable();
        assert_eq!(found, roots);
    }
}
