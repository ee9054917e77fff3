//! The fields of coefficients, by the names that the rows give them.

use super::polynomial::{Poly, generator, variable_name};
use Generators::{Algebraic, Parameters};

#[derive(Clone, Copy)]
pub struct Field {
    pub characteristic: u64,
    pub generators: Generators,
}

#[derive(Clone, Copy)]
pub enum Generators {
    /// The coefficients of the minimal polynomial, from the constant to the leading 1.
    Algebraic(&'static [i128]),
    /// How many; a prime field has none.
    Parameters(usize),
}

impl Field {
    /// GF(p), or Q for 0.
    pub const fn prime(characteristic: u64) -> Self {
        Self { characteristic, generators: Parameters(0) }
    }

    pub fn named(name: &str) -> Option<Self> {
        let (characteristic, generators) = match name {
            // The generator is the golden ratio.
            "Q(sqrt5)" => (0, Algebraic(&[-1, -1, 1])),
            "Q(cbrt2)" => (0, Algebraic(&[-2, 0, 0, 1])),
            "Q(zeta5)" => (0, Algebraic(&[1; 5])),
            "Q(zeta7)" => (0, Algebraic(&[1; 7])),
            // Conway's polynomials, on which the hosts' tables are built.
            "GF(29^2)" => (29, Algebraic(&[2, 24, 1])),
            "GF(2^8)" => (2, Algebraic(&[1, 0, 1, 1, 1, 0, 0, 0, 1])),
            "GF(3^7)" => (3, Algebraic(&[1, 0, 2, 0, 0, 0, 0, 1])),
            "Q(a)" => (0, Parameters(1)),
            "Q(a,b)" => (0, Parameters(2)),
            "Q(a,b,c)" => (0, Parameters(3)),
            "GF(32003)(a)" => (32003, Parameters(1)),
            "GF(32003)(a,b)" => (32003, Parameters(2)),
            "GF(32003)(a,b,c)" => (32003, Parameters(3)),
            "GF(2^62-57)" => ((1 << 62) - 57, Parameters(0)),
            _ => return None,
        };
        Some(Self { characteristic, generators })
    }

    /// That of an algebraic generator, or 1.
    pub fn degree(self) -> usize {
        if let Algebraic(coefficients) = self.generators { coefficients.len() - 1 } else { 1 }
    }

    /// The number of elements of GF(pᵏ), for k > 1.
    pub fn size(self) -> Option<usize> {
        let is_finite_extension = self.characteristic > 0 && self.degree() > 1;
        is_finite_extension.then(|| (self.characteristic as usize).pow(self.degree() as u32))
    }

    pub fn minimal_polynomial(self) -> Option<Poly> {
        let Algebraic(coefficients) = self.generators else { return None };
        let terms = coefficients.iter().enumerate().map(|(i, &c)| (vec![generator(0); i], c));
        Some(Poly::new(self.characteristic.into(), terms))
    }

    /// As the second line of a `.ms` file.
    pub fn text(self) -> String {
        match (self.minimal_polynomial(), self.generator_list().as_str()) {
            (Some(minimal), a) => format!("{}, {a}: {}", self.characteristic, minimal.text()),
            (None, "") => self.characteristic.to_string(),
            (None, parameters) => format!("{}, {parameters}", self.characteristic),
        }
    }

    pub fn generator_list(self) -> String {
        let count = if let Parameters(count) = self.generators { count } else { 1 };
        Vec::from_iter((0..count).map(generator).map(variable_name)).join(",")
    }
}
