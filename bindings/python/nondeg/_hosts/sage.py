"""Sage's multivariate polynomial rings, their quotients, and the ideals of both."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

# First, since the modules below cannot start Sage, as they must when a pickle is loaded.
import sage.structure.element  # noqa: F401
from sage.rings.ideal import Ideal_generic
from sage.rings.polynomial.multi_polynomial_ring_base import (
    BooleanPolynomialRing_base,
    MPolynomialRing_base,
)
from sage.rings.polynomial.multi_polynomial_sequence import PolynomialSequence
from sage.rings.quotient_ring import QuotientRing_nc
from sage.structure.element import Matrix, RingElement, parent
from sage.structure.parent import Parent

from .. import _core
from .._errors import Error, excerpt
from .._fields import Field, Terms
from . import dense, sage_fields, sage_orders
from .base import Host, check_settled, foreign, mismatch


@dataclass(frozen=True)
class Sage(Host):
    ring: Any
    # R, if the ring is R/Q; else the ring itself.
    cover: Any
    field: Field

    def variables(self) -> tuple[Any, ...]:
        return tuple(self.ring.gens())

    def names(self) -> Sequence[str]:
        return list(self.ring.variable_names())

    def order(self) -> str:
        return sage_orders.translate(self.cover.term_order())

    def relations(self) -> list[Terms]:
        return (
            []
            if self.ring is self.cover
            else list(map(self.terms, self.ring.defining_ideal().gens()))
        )

    def terms(self, polynomial: Any) -> Terms:
        home = parent(polynomial)
        if home is not self.cover:
            if not self.ring.has_coerce_map_from(home):
                raise mismatch(polynomial, self.ring) if _cover_of(home) else foreign(polynomial)
            polynomial = self.ring(polynomial)
            polynomial = polynomial if self.ring is self.cover else polynomial.lift()
        terms = list(polynomial.iterator_exp_coeff(as_ETuples=False))
        read = sage_fields.coefficients(self.cover.base_ring()).read
        return [monomial for monomial, _ in terms], [read(number) for _, number in terms]

    def write(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        fits_intvec = isinstance(self.field, int) and 0 < self.field < 2**31
        matrix = fits_intvec and is_singulars(self.cover) and dense.matrix(polynomials)
        written = self._from_rows(matrix) if matrix else self._from_terms(polynomials)
        return written if self.ring is self.cover else list(map(self.ring, written))

    def _from_terms(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        write = sage_fields.coefficients(self.cover.base_ring()).write
        return [
            self.cover(dict(zip(monomials, map(write, numbers))))
            for monomials, numbers in _core.terms(polynomials)
        ]

    def _from_rows(self, matrix: _core.Matrix) -> list[Any]:
        # Singular adds a term at no cost if it is the largest so far.
        ones = self.cover(dict.fromkeys(matrix.monomials(), 1))
        monomials = self.cover.ideal(ones.monomials()[::-1], coerce=False)
        written: list[Any] = []
        for block in dense.blocks(matrix, ones.exponents(as_ETuples=False)[::-1]):
            entries = struct.unpack(f"{len(block) // 8}q", block)
            written += _from_rows_in_singular()(entries, monomials, ring=self.cover)
        return written

    def is_ideal(self, given: object) -> bool:
        return isinstance(given, Ideal_generic)

    def ideal(self, basis: list[Any], order: str, is_proved: bool) -> Any:
        ideal = self.ring.ideal(basis)
        ideal.is_proved = is_proved
        if basis and self.ring is self.cover and order == self.order():
            known = PolynomialSequence(self.ring, basis[::-1], immutable=True)
            ideal.groebner_basis.set_cache(known)
        return ideal


@cache
def _from_rows_in_singular() -> Any:
    from sage.libs.singular.function import lib, singular_function

    lib(str(Path(__file__).with_name("nondeg_rows.lib")))
    return singular_function("nondegFromRows")


def is_singulars(ring: Any) -> bool:
    return type(ring).__name__.startswith("MPolynomialRing_libsingular")


def is_free(ring: Any) -> bool:
    is_boolean = isinstance(ring, BooleanPolynomialRing_base)
    return isinstance(ring, MPolynomialRing_base) and not is_boolean


def _cover_of(ring: Any) -> Any:
    cover = ring.cover_ring() if isinstance(ring, QuotientRing_nc) else ring
    return cover if is_free(cover) else None


def members(given: Any) -> Any:
    if isinstance(given, Ideal_generic):
        # The subclass would wrap them, which takes longer than a small job.
        return Ideal_generic.gens(given)
    if isinstance(given, Parent):
        raise TypeError(f"expected polynomials, not {excerpt(given)}; its variables are its gens()")
    if isinstance(given, Matrix):
        return given.list()
    return None if isinstance(given, RingElement) else given


@lru_cache(maxsize=16)
def of_ring(ring: Any) -> Sage:
    cover = _cover_of(ring)
    if cover is None:
        example = 'PolynomialRing(QQ, ["x", "y"]) or PolynomialRing(QQ, 1, "x")'
        message = f"{excerpt(ring)} is not supported: use a multivariate ring, such as {example}"
        raise Error("unsupported", message)
    return Sage(ring, cover, sage_fields.of_base(cover.base_ring()))


def find(
    polynomials: Sequence[Any], variables: Sequence[Any] | None, field: Field | None
) -> Host | None:
    everything = [*(variables or ()), *polynomials]
    # Mere numbers name no ring.
    rings = [f.parent() for f in everything if isinstance(f, RingElement) and _has_variables(f)]
    if not rings:
        return None
    # A quotient takes in the elements of its cover, and a ring those of its parameters.
    host = of_ring(max(dict.fromkeys(rings), key=_precedence))
    check_settled(host, variables, field)
    return host


def _has_variables(element: Any) -> bool:
    return hasattr(element, "variables") or _cover_of(element.parent()) is not None


def _precedence(ring: Any) -> tuple[bool, ...]:
    cover = _cover_of(ring)
    if cover is None:
        return ()
    return sage_fields.has_parameters(cover.base_ring()), cover is not ring
