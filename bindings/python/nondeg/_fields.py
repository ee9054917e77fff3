"""The coefficient fields, and the form in which their elements cross."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple, Union

from . import _core
from ._errors import Error, excerpt

# An integer, or a numerator and a denominator.
Number = Union[int, tuple[int, int]]
# The monomials of a polynomial, and its coefficients: ratios over an `Extension`, else numbers.
Terms = tuple[Sequence[Iterable[int]], Sequence[Any]]
# A numerator and a denominator, which are polynomials in the generators of the field.
Ratio = tuple[Terms, Terms]


@dataclass(frozen=True)
class Extension:
    """A field with one algebraic generator, or with parameters, over Q or GF(p)."""

    characteristic: int
    generators: tuple[str, ...]
    minimal: Terms | None
    # The field as the user knows it. It also tells apart two roots of one minimal polynomial.
    own: Any
    # The generators in LaTeX, where their names will not do.
    formulas: tuple[str, ...] = ()


# Q and GF(p) are named by their characteristic.
Field = Union[int, Extension]


class Coefficients(NamedTuple):
    """The ways between a host's field and the library's numbers or ratios."""

    read: Callable[[Any], Any]
    write: Callable[[Any], Any]


def unsupported(field: object) -> Error:
    served = "the fields are Q and GF(p), with one algebraic generator or with parameters"
    return Error("unsupported", f"coefficients in {excerpt(field)} are not supported: {served}")


def prime_field(characteristic: int) -> int:
    """The library judges every characteristic that fits its word."""
    if characteristic < 0:
        raise Error("invalid_argument", "the characteristic is negative")
    if (bits := characteristic.bit_length()) > 64:
        message = f"a characteristic of {bits} bits is too large: it must be below 2^63"
        raise Error("unsupported", message)
    return characteristic


def characteristic(field: Field) -> int:
    return field.characteristic if isinstance(field, Extension) else field


def generators(field: Field | None) -> tuple[str, ...]:
    return field.generators if isinstance(field, Extension) else ()


def native_ring(names: Sequence[str], field: Field, order: str) -> _core.Ring:
    if isinstance(field, Extension):
        return _ring_over_extension(tuple(names), field, order)
    return _core.Ring(names, field, order)


# A ring keeps what the library has learnt about its minimal polynomial.
@lru_cache(maxsize=16)
def _ring_over_extension(names: tuple[str, ...], field: Extension, order: str) -> _core.Ring:
    ring = _core.Ring(names, field.characteristic, order)
    inner = _core.Ring(field.generators, field.characteristic, "grevlex")
    if field.minimal is None:
        return ring.with_parameters(inner)
    return ring.with_minimal_polynomial(inner.polynomial(field.minimal))


def of_native(ring: _core.Ring) -> Field:
    inner, minimal = ring.coefficient_ring, ring.minimal_polynomial
    if inner is None:
        return ring.characteristic
    terms = None if minimal is None else terms_of(zip(*_core.terms([minimal])[0]))
    line = str(_core.Ideal(ring, [])).split("\n")[1]
    return Extension(ring.characteristic, tuple(inner.variables), terms, line)


def of_text(line: str, options: _core.Options) -> Field:
    """From the second line of a `.ms` file."""
    file = '"any variable"\n' + " ".join(line.split())
    try:
        ring, rest = _core.Ring.read(file.encode(), None, options)
    except Error as error:
        raise Error(error.kind, str(error).replace("line 2", "field", 1)) from None
    if rest:
        raise Error("syntax", f"{excerpt(line)!r} is more than a field")
    return of_native(ring)


def fractions(make: Callable[..., Any]) -> Callable[[Number], Any]:
    return lambda number: make(*number) if isinstance(number, tuple) else make(number)


def terms_of(pairs: Iterable[tuple[Iterable[int], Any]]) -> Terms:
    """As tuples, which an `Extension` can hash."""
    listed = list(pairs)
    return tuple(tuple(monomial) for monomial, _ in listed), tuple(value for _, value in listed)


def over_one(numerator: Terms) -> Ratio:
    """An element of a field with an algebraic generator."""
    return numerator, ([[0]], [1])


def with_integers(ratio: Ratio) -> list[dict[Any, int]]:
    """The numerator and the denominator, scaled alike so that neither holds a fraction."""
    scale = math.lcm(*(n[1] for _, numbers in ratio for n in numbers if isinstance(n, tuple)))
    scaled = fractions(lambda top, bottom=1: top * (scale // bottom))
    return [dict(zip(monomials, map(scaled, numbers))) for monomials, numbers in ratio]
