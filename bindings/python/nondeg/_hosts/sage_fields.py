"""Which of Sage's fields are served, and how their elements cross."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from sage.arith.functions import lcm
from sage.categories.function_fields import FunctionFields
from sage.rings.finite_rings.finite_field_base import FiniteField
from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field_base import NumberField
from sage.rings.polynomial.multi_polynomial_ring_base import MPolynomialRing_base
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ

from .. import _fields
from .._fields import Coefficients, Extension, Field, Ratio, Terms


def of_base(base: Any) -> Field:
    return _translate(base)[0]


def coefficients(base: Any) -> Coefficients:
    return _translate(base)[1]


@lru_cache(maxsize=16)
def _translate(base: Any) -> tuple[Field, Coefficients]:
    """Over ZZ, ideals are not those over Q, so it is refused."""
    if _is_prime_field(base):
        return _fields.prime_field(int(base.characteristic())), _numbers(base)
    if isinstance(base, NumberField) and not base.is_absolute():
        absolute = base.absolute_field("_".join(base.variable_names()))
        return _algebraic(base, absolute, *absolute.structure())
    if isinstance(base, (NumberField, FiniteField)):
        return _algebraic(base, base, base, base)
    if has_parameters(base):
        return _rational_functions(base)
    raise _fields.unsupported(base)


def _is_prime_field(base: Any) -> bool:
    return bool(base is QQ or base.is_finite() and base.cardinality() == base.characteristic() > 1)


def _fractions(base: Any) -> Any:
    """A rational `FunctionField` wraps a field of fractions."""
    return base.field() if base in FunctionFields() and base.base_field() is base else base


@lru_cache(maxsize=16)
def has_parameters(base: Any) -> bool:
    if not isinstance(_fractions(base), FractionField_generic):
        return False
    ring = _fractions(base).ring()
    is_free = isinstance(ring, MPolynomialRing_base) or isinstance(ring.one(), Polynomial)
    return is_free and (ring.base_ring() is ZZ or _is_prime_field(ring.base_ring()))


def _numbers(base: Any) -> Coefficients:
    if base.characteristic():
        return Coefficients(int, int)
    return Coefficients(lambda c: (int(c.numerator()), int(c.denominator())), QQ)


def _terms(polynomial: Any) -> Terms:
    """Of a polynomial in the generators."""
    monomials = polynomial.exponents()
    if isinstance(polynomial, Polynomial):
        monomials = [[int(exponent)] for exponent in monomials]
    numbers = map(_numbers(polynomial.base_ring()).read, polynomial.coefficients())
    return _fields.terms_of(zip(monomials, numbers))


def _algebraic(
    base: Any, simple: Any, from_simple: Callable[[Any], Any], to_simple: Callable[[Any], Any]
) -> tuple[Field, Coefficients]:
    """`simple` is the same field as `base`, with one generator over its prime field."""
    characteristic = _fields.prime_field(int(base.characteristic()))
    field = Extension(characteristic, simple.variable_names(), _terms(simple.polynomial()), base)
    # Each implementation has constructors of its own, but all can add and multiply.
    powers, number = from_simple(simple.gen()).powers(simple.degree()), _numbers(base).write

    def read(element: Any) -> Ratio:
        return _fields.over_one(_terms(to_simple(element).polynomial()))

    def write(ratio: Ratio) -> Any:
        return sum(number(value) * powers[exponent] for (exponent,), value in zip(*ratio[0]))

    return field, Coefficients(read, write)


def _rational_functions(base: Any) -> tuple[Field, Coefficients]:
    fractions = _fractions(base)
    ring, characteristic = fractions.ring(), _fields.prime_field(int(base.characteristic()))

    def read(element: Any) -> Ratio:
        return _terms(element.numerator()), _terms(element.denominator())

    def polynomial(terms: dict[Any, int]) -> Any:
        if isinstance(ring, MPolynomialRing_base):
            return ring(terms)
        return ring({exponent: value for (exponent,), value in terms.items()})

    def write(ratio: Ratio) -> Any:
        return base(fractions(*map(polynomial, _fields.with_integers(ratio))))

    return Extension(characteristic, ring.variable_names(), None, base), Coefficients(read, write)


def without_denominators(polynomial: Any) -> Any:
    """The multiple of a monic polynomial that Singular would give."""
    base = polynomial.base_ring()
    if not has_parameters(base):
        return polynomial if base.characteristic() else polynomial * polynomial.denominator()
    ring, values = _fractions(base).ring(), polynomial.coefficients()
    scale = lcm([value.denominator() for value in values])
    values = [ring(value.numerator() * (scale // value.denominator())) for value in values]
    whole = 1 if base.characteristic() else lcm([value.denominator() for value in values])
    return polynomial.parent()(dict(zip(polynomial.exponents(), (whole * v for v in values))))
