//! Printing: expanded, the leading term first, and without spaces.
//!
//! A basis has millions of terms but few distinct monomials, so the text of each is made once.
//! The output leaves in chunks and is never held whole.

use std::borrow::Cow;
use std::fmt;
use std::io::Write;
use std::ops::Range;
use std::sync::Arc;

use super::names::spell;
use crate::algebra::{Coefficients, Number, Polynomial, Pool, Ratio, Ring, Values, Word};
use crate::api::{Basis, Ideal};

const CHUNK_BYTES: usize = 1 << 16;
const MAX_CACHE_BYTES: usize = 1 << 28;

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::new(self.ring(), f);
        printer.terms(self, self.term_count())?;
        printer.flush()
    }
}

/// As a `.ms` file.
impl fmt::Display for Ideal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printer::new(self.ring(), f).file(self.ring(), self.generators())
    }
}

/// As a `.ms` file, in which the zero ideal is `0`.
impl fmt::Display for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let zero = [Polynomial::zero(self.ring())];
        let polynomials = if self.polynomials().is_empty() { &zero } else { self.polynomials() };
        Printer::new(self.ring(), f).file(self.ring(), polynomials)
    }
}

/// The first `shown` terms of `polynomial`, and the count of all if there are more.
pub(super) fn abbreviated(polynomial: &Polynomial, shown: usize) -> String {
    let (mut text, count) = (String::new(), polynomial.term_count());
    let mut printer = Printer::new(polynomial.ring(), &mut text);
    let printed = printer.terms(polynomial, shown.min(count)).and_then(|()| printer.flush());
    printed.expect("a string takes any text");
    if count > shown { format!("{text}+... ({count} terms)") } else { text }
}

/// The characteristic, then any generators, then any minimal polynomial.
fn field_line(ring: &Ring) -> String {
    let names = ring.coefficient_ring().into_iter().flat_map(Ring::variables);
    let names = String::from_iter(names.map(|name| format!(", {}", spell(name))));
    let minimal = ring.minimal_polynomial().map_or(String::new(), |it| format!(": {it}"));
    format!("{}{names}{minimal}", ring.characteristic())
}

struct Printer<'a> {
    names: Vec<Cow<'a, str>>,
    cache: Cache,
    chunk: Vec<u8>,
    sink: &'a mut dyn fmt::Write,
}

impl<'a> Printer<'a> {
    fn new(ring: &'a Ring, sink: &'a mut dyn fmt::Write) -> Self {
        let names = ring.variables().iter().map(|name| spell(name)).collect();
        Self { names, cache: Cache::default(), chunk: Vec::new(), sink }
    }

    fn file(mut self, ring: &Ring, polynomials: &[Polynomial]) -> fmt::Result {
        writeln!(self.sink, "{}\n{}", self.names.join(","), field_line(ring))?;
        for (index, polynomial) in polynomials.iter().enumerate() {
            let next = polynomials.get(index + 1);
            if next.is_some_and(|next| Arc::ptr_eq(next.pool(), polynomial.pool())) {
                self.cache.serve(polynomial.pool(), self.names.len());
            }
            self.terms(polynomial, polynomial.term_count())?;
            self.chunk.extend_from_slice(if next.is_some() { b",\n" } else { b"\n" });
        }
        self.flush()
    }

    /// Prints the first `count` terms.
    fn terms(&mut self, polynomial: &Polynomial, count: usize) -> fmt::Result {
        match polynomial.coefficients() {
            _ if polynomial.is_zero() => {
                self.chunk.push(b'0');
                self.flush_if_full()
            }
            Coefficients::Modular(Values::Short(values)) => {
                self.terms_with(polynomial, &values[..count])
            }
            Coefficients::Modular(Values::Long(values)) => {
                self.terms_with(polynomial, &values[..count])
            }
            Coefficients::Rational(values) => self.terms_with(polynomial, &values[..count]),
            Coefficients::Extended(values) => self.terms_with(polynomial, &values[..count]),
        }
    }

    fn terms_with(&mut self, polynomial: &Polynomial, values: &[impl Coefficient]) -> fmt::Result {
        let cached = self.cache.serves(polynomial.pool());
        for (term, (value, &place)) in values.iter().zip(polynomial.monomials()).enumerate() {
            if value.is_negative() {
                self.chunk.push(b'-');
            } else if term > 0 {
                self.chunk.push(b'+');
            }
            let start = self.chunk.len();
            value.print_magnitude(&mut self.chunk);
            let end = self.chunk.len();
            if !(cached && self.cache.print(place, &mut self.chunk)) {
                self.monomial(polynomial.exponents(term));
                if cached {
                    self.cache.keep(place, &self.chunk[end..]);
                }
            }
            if value.is_unit() && self.chunk.len() > end {
                self.chunk.drain(start..start + "1*".len());
            }
            self.flush_if_full()?;
        }
        Ok(())
    }

    /// Prints each power with a `*` before it.
    fn monomial(&mut self, exponents: &[u32]) {
        for (name, &exponent) in self.names.iter().zip(exponents).filter(|&(_, &e)| e > 0) {
            self.chunk.push(b'*');
            self.chunk.extend_from_slice(name.as_bytes());
            if exponent > 1 {
                self.chunk.push(b'^');
                exponent.print_magnitude(&mut self.chunk);
            }
        }
    }

    #[inline]
    fn flush_if_full(&mut self) -> fmt::Result {
        if self.chunk.len() < CHUNK_BYTES { Ok(()) } else { self.flush() }
    }

    fn flush(&mut self) -> fmt::Result {
        self.sink.write_str(str::from_utf8(&self.chunk).expect("a chunk holds whole names"))?;
        self.chunk.clear();
        Ok(())
    }
}

/// The text of the monomials of one pool that were printed so far. When memory is short it keeps
/// less, which only costs time.
#[derive(Default)]
struct Cache {
    pool: Option<Pool>,
    /// Where each monomial stands in `text`; empty if it is not there.
    spans: Vec<Range<u32>>,
    text: Vec<u8>,
}

impl Cache {
    fn serves(&self, pool: &Pool) -> bool {
        self.pool.as_ref().is_some_and(|served| Arc::ptr_eq(served, pool))
    }

    fn serve(&mut self, pool: &Pool, variables: usize) {
        if self.serves(pool) {
            return;
        }
        *self = Self::default();
        let monomials = pool.len() / variables;
        if self.spans.try_reserve_exact(monomials).is_ok() {
            self.spans.resize(monomials, 0..0);
            self.pool = Some(Arc::clone(pool));
        }
    }

    /// Prints the monomial at `place` of the pool, if its text is known.
    #[inline]
    fn print(&self, place: u32, chunk: &mut Vec<u8>) -> bool {
        let span = &self.spans[place as usize];
        chunk.extend_from_slice(&self.text[span.start as usize..span.end as usize]);
        !span.is_empty()
    }

    fn keep(&mut self, place: u32, text: &[u8]) {
        let (start, end) = (self.text.len(), self.text.len() + text.len());
        if end <= MAX_CACHE_BYTES && self.text.try_reserve(text.len()).is_ok() {
            self.text.extend_from_slice(text);
            self.spans[place as usize] = start as u32..end as u32;
        }
    }
}

trait Coefficient {
    fn is_negative(&self) -> bool;
    /// Whether the magnitude is 1.
    fn is_unit(&self) -> bool;
    fn print_magnitude(&self, chunk: &mut Vec<u8>);
}

impl<W: Word + itoa::Integer> Coefficient for W {
    fn is_negative(&self) -> bool {
        false
    }

    fn is_unit(&self) -> bool {
        self.element() == 1
    }

    #[inline]
    fn print_magnitude(&self, chunk: &mut Vec<u8>) {
        chunk.extend_from_slice(itoa::Buffer::new().format(*self).as_bytes());
    }
}

impl Coefficient for Number {
    fn is_negative(&self) -> bool {
        Number::is_negative(self)
    }

    fn is_unit(&self) -> bool {
        matches!(self.to_i64(), Some(1 | -1))
    }

    fn print_magnitude(&self, chunk: &mut Vec<u8>) {
        let start = chunk.len();
        write!(chunk, "{self}").expect("a vector takes any bytes");
        if self.is_negative() {
            chunk.remove(start);
        }
    }
}

/// A numerator of one term lends its sign to the whole, and needs no parentheses.
impl Coefficient for Ratio {
    fn is_negative(&self) -> bool {
        matches!(self.numerator.coefficients(), Coefficients::Rational(numbers)
            if numbers.len() == 1 && numbers[0].is_negative())
    }

    fn is_unit(&self) -> bool {
        self.to_number().is_some_and(|number| number.is_unit())
    }

    fn print_magnitude(&self, chunk: &mut Vec<u8>) {
        let mut text = match self.numerator.term_count() {
            1 => self.numerator.to_string().split_off(self.is_negative().into()),
            _ => format!("({})", self.numerator),
        };
        text.extend(self.denominator.iter().map(|denominator| format!("/({denominator})")));
        chunk.extend_from_slice(text.as_bytes());
    }
}
