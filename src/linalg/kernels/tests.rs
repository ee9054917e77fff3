//! Every kernel that this machine can run, against the portable one and against plain arithmetic.

use rand::{Rng, SeedableRng, rngs::SmallRng};

use super::*;

const COLUMNS: usize = 37;

/// Runs every loop of `kernel` on seeded data and checks the elements that come out. Returns the
/// raw sums.
fn exercise(kernel: &Kernel, field: PrimeField) -> Vec<u64> {
    assert!((kernel.is_supported)());
    let rng = &mut SmallRng::seed_from_u64(7);
    // The largest element is the one that overflows first.
    let mut draw = || if rng.random() { field.size() - 1 } else { field.random(rng) };
    let columns = Vec::from_iter((0..COLUMNS as u32).rev());
    let (mut lanes, mut expected) = (vec![Lanes::default(); COLUMNS], vec![0; COLUMNS * LANES]);
    for height in (1..=RUN).cycle().take(5 * RUN) {
        let factors =
            Vec::from_iter((0..height).map(|_| Lanes(std::array::from_fn(|_| draw().into()))));
        let rows: Vec<[u32; COLUMNS]> =
            (0..height).map(|_| std::array::from_fn(|_| draw())).collect();
        let slices = Vec::from_iter(rows.iter().map(|row| &row[..]));
        // SAFETY: the kernel is supported.
        unsafe { (kernel.add_products)(field, &mut lanes, &columns, &factors, &slices) };
        for (factor, row) in factors.iter().zip(&rows) {
            for (index, sum) in expected.iter_mut().enumerate() {
                let product =
                    field.mul(factor.0[index % LANES] as u32, row[COLUMNS - 1 - index / LANES]);
                *sum = field.add(*sum, product);
            }
        }
    }
    let mut sums = Vec::from_iter(lanes.iter().flat_map(|lanes| lanes.0));
    for _ in 0..20 {
        let (factor, row) = (draw(), Vec::from_iter(sums.iter().map(|_| draw())));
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
    sums
}

#[test]
fn every_kernel_agrees_with_the_portable_one() {
    for prime in [2, 3, 251, 65521, 65537, 1_073_741_827, 2_147_483_647] {
        let field = PrimeField::new(prime);
        for kernel in KERNELS.iter().filter(|kernel| (kernel.is_supported)()) {
            assert_eq!(
                exercise(kernel, field),
                exercise(&portable::KERNEL, field),
                "{}",
                kernel.name
            );
        }
    }
}
