//! An index of many masks, which tests hundreds of them with a few vector instructions.

/// A mask is cut into this many pieces of four bits.
const PIECES: usize = 16;
/// The words of a set of masks.
const WORDS: usize = 4;

/// For each piece and each value of it, the set of the masks whose piece lies within that value.
type Block = [[[u64; WORDS]; 16]; PIECES];

#[derive(Clone)]
pub(super) struct Sieve(Vec<Block>);

impl Sieve {
    pub fn new(masks: &[u64]) -> Self {
        let mut blocks = vec![Block::default(); masks.len().div_ceil(64 * WORDS)];
        for (block, masks) in blocks.iter_mut().zip(masks.chunks(64 * WORDS)) {
            for (piece, within) in block.iter_mut().enumerate() {
                for (place, &mask) in masks.iter().enumerate() {
                    within[value(mask, piece)][place / 64] |= 1 << (place % 64);
                }
                for (bit, value) in (0..4).flat_map(|bit| (0..16).map(move |value| (bit, value))) {
                    let smaller = within[value & !(1 << bit)];
                    within[value].iter_mut().zip(smaller).for_each(|(word, more)| *word |= more);
                }
            }
        }
        Self(blocks)
    }

    /// The last place whose mask lies within `mask`, and which passes `test`.
    #[inline]
    pub fn last_within(&self, mask: u64, test: impl Fn(usize) -> bool) -> Option<usize> {
        let values: [usize; PIECES] = std::array::from_fn(|piece| value(mask, piece));
        for (index, block) in self.0.iter().enumerate().rev() {
            let mut found = [!0_u64; WORDS];
            for (within, value) in block.iter().zip(values) {
                found.iter_mut().zip(within[value % 16]).for_each(|(word, kept)| *word &= kept);
            }
            for (word, mut found) in found.into_iter().enumerate().rev() {
                while let Some(last) = found.checked_ilog2() {
                    let place = 64 * (WORDS * index + word) + last as usize;
                    if test(place) {
                        return Some(place);
                    }
                    found ^= 1 << last;
                }
            }
        }
        None
    }
}

fn value(mask: u64, piece: usize) -> usize {
    (mask >> (4 * piece)) as usize % 16
}
