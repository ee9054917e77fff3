//! Every kernel that this machine can run, against plain arithmetic.

use rand::{Rng, SeedableRng, rngs::SmallRng};

use super::*;
use crate::algebra::Field;

const COLUMNS: usize = 101;

/// Runs every loop of `kernel` on seeded data and checks the elements that come out.
fn exercise(kernel: &Kernel, field: ShortPrime, extremes: [u32; 2], noise: f64) {
    assert!((kernel.is_supported)());
    let rng = &mut SmallRng::seed_from_u64(7);
    let mut draw = |side: usize| {
        if rng.random_bool(noise) { rng.random_range(0..field.size()) } else { extremes[side] }
    };
    let columns = Vec::from_iter((0..COLUMNS as u32).rev());
    let (mut lines, mut expected) =
        (vec![Line::default(); COLUMNS * field.lines()], vec![0; COLUMNS * LANES]);
    for height in (1..=RUN).cycle().take(5 * RUN).chain([RUN; 20]) {
        let factors = Vec::from_iter((0..height).map(|_| Lanes(std::array::from_fn(|_| draw(0)))));
        let rows: Vec<[u32; COLUMNS]> =
            (0..height).map(|_| std::array::from_fn(|_| draw(1))).collect();
        let slices = Vec::from_iter(rows.iter().map(|row| &row[..]));
        // SAFETY: the kernel is supported.
        unsafe {
            (kernel.subtract_products[field.lines() - 1])(
                field, &mut lines, &columns, &factors, &slices,
            )
        };
        for (factor, row) in factors.iter().zip(&rows) {
            for (index, sum) in expected.iter_mut().enumerate() {
                let product = field.mul(factor.0[index % LANES], row[COLUMNS - 1 - index / LANES]);
                *sum = field.add(*sum, field.neg(product));
            }
        }
    }
    if field.lines() == 2 {
        // What the wide sums promise, so that they never overflow.
        assert!(
            Lanes::<u64>::within(&mut lines)
                .iter()
                .flat_map(|it| it.0)
                .all(|sum| sum < wide::bound(field))
        );
    }
    // SAFETY: the kernel is supported.
    let take = |column| unsafe { (kernel.take)(field, column) }.0;
    let taken = Vec::from_iter(lines.chunks_mut(field.lines()).flat_map(take));
    assert_eq!(taken, expected, "{} modulo {}", kernel.name, field.size());
    assert!(lines.iter().all(Line::is_zero));
    let mut sums = Vec::from_iter(taken.into_iter().map(u64::from));
    for _ in 0..20 {
        let (factor, row) = (draw(0), Vec::from_iter(sums.iter().map(|_| draw(1))));
        // SAFETY: the kernel is supported.
        unsafe { (kernel.add_multiple)(field, &mut sums, factor, &row) };
        for (sum, &entry) in expected.iter_mut().zip(&row) {
            *sum = field.add(*sum, field.mul(factor, entry));
        }
    }
    sums.push(u64::MAX);
    expected.push((u64::MAX % u64::from(field.size())) as u32);
    let mut elements = vec![0; sums.len()];
    // SAFETY: the kernel is supported.
    unsafe { (kernel.settle)(field, &sums, &mut elements) };
    assert_eq!(elements, expected, "{} modulo {}", kernel.name, field.size());
}

#[test]
fn every_kernel_agrees_with_plain_arithmetic() {
    // 2^16 is farthest from a multiple of 26209 and of 43691.
    for prime in [2, 3, 251, 26209, 32749, 32771, 43691, 65521, 65537, 1_073_741_827, 2_147_483_647]
    {
        // The elements that overflow first, as unsigned and as signed numbers.
        let (top, half) = (prime - 1, prime / 2);
        for extremes in [
            [top, top],
            [half, half],
            [half, prime - half],
            [prime - half; 2],
            [half, top],
            [prime - half, top],
        ] {
            for kernel in KERNELS.iter().filter(|kernel| (kernel.is_supported)()) {
                for noise in [0.0, 0.5] {
                    exercise(kernel, ShortPrime::new(prime), extremes, noise);
                }
            }
        }
    }
}

/// Applies seeded runs to a block by `subtract`, and checks the elements that come out.
fn exercise_long(
    field: &Field,
    noise: f64,
    subtract: impl Fn(&mut [Line], &[u32], &[Lanes<u64>], &[&[u64]]),
) {
    let rng = &mut SmallRng::seed_from_u64(7);
    let mut draw = |extreme| if rng.random_bool(noise) { field.random(rng) } else { extreme };
    let (mut lines, mut expected) =
        (vec![Line::default(); 300 * field.lines()], vec![[0; LANES]; 300]);
    for (lane, (column, sums)) in lines.chunks_mut(field.lines()).zip(&mut expected).enumerate() {
        sums[lane % LANES] = draw(field.neg(1));
        field.put(column, lane % LANES, sums[lane % LANES]);
    }
    // So many runs on the first columns would overflow a sum that is not folded.
    for (height, length) in (1..=RUN).zip([300, 7, 8, 33].repeat(2)).chain([(RUN, 2); 200]) {
        let factors = Vec::from_iter((0..height).map(|_| Lanes(std::array::from_fn(|_| draw(1)))));
        let rows = Vec::from_iter(
            (0..height).map(|_| Vec::from_iter((0..length).map(|_| draw(field.neg(1))))),
        );
        let columns = Vec::from_iter((0..length).rev());
        subtract(&mut lines, &columns, &factors, &Vec::from_iter(rows.iter().map(Vec::as_slice)));
        for (factors, row) in factors.iter().zip(&rows) {
            for (&column, &entry) in columns.iter().zip(row) {
                for (sum, factor) in expected[column as usize].iter_mut().zip(factors.0) {
                    *sum = field.sub(*sum, field.mul(factor, entry));
                }
            }
        }
    }
    let taken = Vec::from_iter(lines.chunks_mut(field.lines()).map(|column| field.take(column).0));
    assert_eq!(taken, expected, "with {} elements", field.size());
    assert!(lines.iter().all(Line::is_zero));
}

#[test]
fn every_kernel_serves_long_primes() {
    for prime in [2_147_483_659, (1 << 61) - 1, (1 << 62) - 57, (1 << 62) + 135, (1 << 63) - 25] {
        for kernel in KERNELS.iter().filter(|kernel| (kernel.is_supported)()) {
            for noise in [0.0, 0.5] {
                // SAFETY: the kernel is supported.
                exercise_long(
                    &Field::of_prime(prime),
                    noise,
                    |sums, columns, factors, rows| unsafe {
                        (kernel.subtract_long_products)(
                            LongPrime::new(prime),
                            sums,
                            columns,
                            factors,
                            rows,
                        )
                    },
                );
            }
        }
    }
}

#[test]
fn the_kernels_serve_galois_fields() {
    let rng = &mut SmallRng::seed_from_u64(3);
    for (prime, bits) in [(2, 2), (2, 8), (2, 31), (3, 14), (29, 9), (32003, 31), (65537, 31)] {
        let field = &Field::of_prime(prime).with_bits(bits, rng);
        exercise_long(field, 0.9, |sums, columns, factors, rows| {
            field.subtract_products(sums, columns, factors, rows)
        });
    }
}

#[test]
fn every_kernel_runs_a_program_at_sixteen_primes() {
    let fields = [3, 5, 65521, 65537, 1_073_741_827, 2_147_483_629, 2_147_483_647, 32003];
    let fields: [_; LANES] = std::array::from_fn(|lane| ShortPrime::new(fields[lane % 8]));
    let (primes, minus_ones) = (Primes::new(fields), Lanes(fields.map(|field| field.neg(1))));
    let code = [
        Instruction::Sum { target: 1, start: 0, count: 6 },
        Instruction::Inverse { target: 1, of: 1 },
    ];
    for kernel in KERNELS.iter().filter(|kernel| (kernel.is_supported)()) {
        let mut slots = [primes.slot(&minus_ones); 2];
        // SAFETY: the kernel is supported.
        let failures = unsafe { (kernel.run)(&primes, &code, &[[0, 1]; 6], &mut slots) };
        assert_eq!(failures.0, fields.map(|field| u32::from(field.size() == 5)));
        let fifths = fields.map(|it| if it.size() == 5 { 0 } else { it.inv(it.reduce(5)) });
        assert_eq!(primes.elements(&slots[1]).0, fifths);
    }
}
