//! Lists of elements, which take four bytes each where the field allows it.

use std::ops::RangeBounds;

/// A list of elements of one field. See [`super::Field::zeros`] and [`super::Field::collect`].
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Values {
    Short(Vec<u32>),
    Long(Vec<u64>),
}

/// A part of [`Values`].
#[derive(Clone, Copy)]
pub(crate) enum Slice<'a> {
    Short(&'a [u32]),
    Long(&'a [u64]),
}

/// Compiles `$body` once for each width.
macro_rules! for_both {
    ($kind:ident, $value:expr, $words:ident => $body:expr) => {
        match $value {
            $kind::Short($words) => $body,
            $kind::Long($words) => $body,
        }
    };
}

/// What holds one element in [`Values`], for the loops that are compiled for each width.
pub(crate) trait Word:
    Copy + Default + Send + std::ops::BitOr<Output = Self> + 'static
{
    fn new(element: u64) -> Self;
    fn element(self) -> u64;
    /// The words of a slice of this width.
    fn of(slice: Slice<'_>) -> &[Self];
    fn values(words: Vec<Self>) -> Values;
}

macro_rules! word {
    ($word:ty, $width:ident) => {
        impl Word for $word {
            #[inline(always)]
            fn new(element: u64) -> Self {
                element as Self
            }

            #[inline(always)]
            fn element(self) -> u64 {
                self as u64
            }

            #[inline(always)]
            fn of(slice: Slice<'_>) -> &[Self] {
                match slice {
                    Slice::$width(words) => words,
                    // An empty list is made without asking the field.
                    other if other.is_empty() => &[],
                    _ => unreachable!("the elements belong to another field"),
                }
            }

            fn values(words: Vec<Self>) -> Values {
                Values::$width(words)
            }
        }
    };
}
word!(u32, Short);
word!(u64, Long);

impl Values {
    /// An empty list of any field, to which nothing may be added.
    pub const NONE: Self = Self::Short(Vec::new());

    #[inline]
    pub fn all(&self) -> Slice<'_> {
        match self {
            Self::Short(words) => Slice::Short(words),
            Self::Long(words) => Slice::Long(words),
        }
    }

    #[inline]
    pub fn part(&self, range: impl RangeBounds<usize>) -> Slice<'_> {
        self.all().part(range)
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.all().len()
    }

    #[inline]
    pub fn get(&self, place: usize) -> u64 {
        self.all().get(place)
    }

    #[inline]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator {
        self.all().iter()
    }

    pub fn bytes(&self) -> usize {
        for_both!(Self, self, words => size_of_val(&words[..]))
    }

    #[inline]
    pub fn set(&mut self, place: usize, element: u64) {
        for_both!(Self, self, words => words[place] = Word::new(element))
    }

    #[inline]
    pub fn push(&mut self, element: u64) {
        for_both!(Self, self, words => words.push(Word::new(element)))
    }

    /// Cuts the list, or pads it with zeros.
    pub fn resize(&mut self, length: usize) {
        for_both!(Self, self, words => words.resize(length, 0))
    }

    /// Removes the entries at the increasing `places`.
    pub fn remove_places(&mut self, places: &[usize]) {
        for_both!(Self, self, words => remove_places(words, places))
    }
}

/// Removes the entries at the increasing `places`.
pub(crate) fn remove_places<T: Copy>(list: &mut Vec<T>, places: &[usize]) {
    for (removed, &place) in places.iter().enumerate() {
        let end = places.get(removed + 1).copied().unwrap_or(list.len());
        list.copy_within(place + 1..end, place - removed);
    }
    list.truncate(list.len() - places.len());
}

impl<'a> Slice<'a> {
    #[inline]
    pub fn part(self, range: impl RangeBounds<usize>) -> Self {
        let range = (range.start_bound().cloned(), range.end_bound().cloned());
        match self {
            Self::Short(words) => Self::Short(&words[range]),
            Self::Long(words) => Self::Long(&words[range]),
        }
    }

    #[inline]
    pub fn len(self) -> usize {
        for_both!(Self, self, words => words.len())
    }

    #[inline]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn get(self, place: usize) -> u64 {
        for_both!(Self, self, words => words[place].element())
    }

    #[inline]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = u64> + ExactSizeIterator + use<'a> {
        (0..self.len()).map(move |place| self.get(place))
    }

    pub fn to_values(self) -> Values {
        for_both!(Self, self, words => Word::values(words.to_vec()))
    }

    pub fn append_to(self, elements: &mut Vec<u64>) {
        for_both!(Self, self, words => elements.extend(words.iter().map(|word| word.element())))
    }

    /// The place of the first entry that is not zero.
    pub fn first_nonzero(self) -> Option<usize> {
        for_both!(Self, self, words => words.iter().position(|&word| word != 0))
    }

    pub fn is_zero(self) -> bool {
        self.first_nonzero().is_none()
    }

    pub fn count_nonzero(self) -> usize {
        for_both!(Self, self, words => words.iter().filter(|&&word| word != 0).count())
    }

    /// Sets the flags at the places of the entries that are not zero.
    pub fn mark_nonzero(self, flags: &mut [bool]) {
        for_both!(Self, self, words => {
            flags.iter_mut().zip(words).for_each(|(flag, &word)| *flag |= word != 0)
        })
    }
}
