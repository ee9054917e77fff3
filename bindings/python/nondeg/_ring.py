"""The ring of a call: the user's, joined with the library's."""

from __future__ import annotations

import numbers
from collections.abc import Iterable, Sequence
from typing import Any

from . import _core, _fields
from ._errors import Error, excerpt
from ._fields import Terms
from ._hosts.base import Host


class Listing(str):
    """A text that stands for a whole list, with commas."""


class Ring:
    """A host's ring under an order, and modulo some relations."""

    def __init__(self, host: Host, order: str, relations: Iterable[Terms] = ()) -> None:
        self.host = host
        self.native = _fields.native_ring(host.names(), host.field, order)
        self.relations = self.from_terms(relations)

    def __reduce__(self) -> tuple[Any, ...]:
        return Ring, (self.host, self.native.order, _core.terms(self.relations))

    def from_terms(self, polynomials: Iterable[Terms]) -> list[_core.Polynomial]:
        return list(map(self.native.polynomial, polynomials))

    def read(self, polynomials: Iterable[Any], options: _core.Options) -> list[_core.Polynomial]:
        """The library's polynomials. An error says which of several is at fault."""
        polynomials, read = list(polynomials), []
        for index, polynomial in enumerate(polynomials):
            if isinstance(polynomial, Listing):
                read += self.native.parse(polynomial, options)
                continue
            try:
                read.append(self.read_one(polynomial, options))
            except Error as error:
                if len(polynomials) > 1:
                    raise Error(error.kind, f"polynomial {index + 1}: {error}") from None
                raise
        return read

    def read_one(self, polynomial: Any, options: _core.Options) -> _core.Polynomial:
        """Strings, integers and fractions belong to every ring."""
        if isinstance(polynomial, str):
            listed = self.native.parse(polynomial, options)
            if len(listed) != 1:
                raise Error("syntax", f"expected one polynomial, not {excerpt(polynomial)!r}")
            return listed[0]
        if fraction := _as_fraction(polynomial):
            return self.native.constant(fraction)
        return self.native.polynomial(self.host.terms(polynomial))

    def ideal(self, generators: Sequence[_core.Polynomial]) -> _core.Ideal:
        ideal = _core.Ideal(self.native, generators)
        return ideal.modulo(_core.Ideal(self.native, self.relations)) if self.relations else ideal


def _as_fraction(value: Any) -> tuple[int, int] | None:
    if isinstance(value, bool) or not (
        isinstance(value, numbers.Rational) or type(value).__name__ in ("fmpz", "fmpq")
    ):
        return None
    # In Sage these are methods.
    top, bottom = (
        part() if callable(part) else part for part in (value.numerator, value.denominator)
    )
    return int(top), int(bottom)
