//! An index of many masks, which tests sixty-four of them with each few instructions.

/// A mask is cut into this many pieces of four bits.
const PIECES: usize = 16;

/// For each piece and each value of it, the masks whose piece lies within that value.
type Block = [[u64; 16]; PIECES];

#[derive(Clone)]
pub(super) struct Sieve(Vec<Block>);

impl Sieve {
    pub fn new(masks: &[u64]) -> Self {
        let block = |masks: &[u64]| {
            let mut block: Block = [[0; 16]; PIECES];
            for (piece, within) in block.iter_mut().enumerate() {
                for (place, mask) in masks.iter().enumerate() {
                    within[(mask >> (4 * piece)) as usize % 16] |= 1 << place;
                }
                for (bit, value) in (0..4).flat_map(|bit| (0..16).map(move |value| (bit, value))) {
                    within[value] |= within[value & !(1 << bit)];
                }
            }
            block
        };
        Self(masks.chunks(64).map(block).collect())
    }

    /// The last place whose mask lies within `mask`, and which passes `test`.
    #[inline]
    pub fn last_within(&self, mask: u64, test: impl Fn(usize) -> bool) -> Option<usize> {
        let values: [usize; PIECES] =
            std::array::from_fn(|piece| (mask >> (4 * piece)) as usize % 16);
        for (index, block) in self.0.iter().enumerate().rev() {
            let mut found =
                block.iter().zip(values).fold(!0, |all, (within, value)| all & within[value]);
            while let Some(last) = found.checked_ilog2() {
                if test(64 * index + last as usize) {
                    return Some(64 * index + last as usize);
                }
                found ^= 1 << last;
            }
        }
        None
    }
}
