"""The multivariate polynomials of python-flint, from version 0.7."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import flint

from .. import _core, _fields
from .._fields import Coefficients, Extension, Field, Terms
from . import dense, flint_rows
from .base import Host, check_settled, foreign, mismatch
from .flint_fields import FlintOverExtension

_ORDERS = {"lex": "lex", "deglex": "deglex", "degrevlex": "grevlex"}
_RESIDUES = Coefficients(int, int)
_RATIONALS = Coefficients(
    lambda c: (int(c.numerator), int(c.denominator)), _fields.fractions(flint.fmpq)
)


@dataclass(frozen=True)
class Flint(Host):
    """A context, by the arguments that make it, since contexts do not pickle."""

    kind: str
    declared: tuple[str, ...]
    ordering: str
    field: int

    @staticmethod
    def of(context: Any) -> Flint:
        # A monic basis has fractions.
        kind = type(context).__name__.replace("fmpz_mpoly", "fmpq_mpoly")
        if kind not in ("fmpq_mpoly_ctx", "nmod_mpoly_ctx", "fmpz_mod_mpoly_ctx"):
            raise _fields.unsupported(kind)
        field = 0 if kind == "fmpq_mpoly_ctx" else _fields.prime_field(int(context.modulus()))
        return Flint(kind, tuple(context.names()), context.ordering().name, field)

    def context(self) -> Any:
        modulus = {"modulus": self.field} if self.field else {}
        return getattr(flint, self.kind).get(self.declared, ordering=self.ordering, **modulus)

    def coefficients(self) -> Coefficients:
        return _RESIDUES if self.field else _RATIONALS

    def variables(self) -> tuple[Any, ...]:
        return tuple(self.context().gens())

    def names(self) -> Sequence[str]:
        return self.declared

    def order(self) -> str:
        return _ORDERS[self.ordering]

    def terms(self, polynomial: Any) -> Terms:
        if not _is_polynomial(polynomial):
            raise foreign(polynomial)
        if Flint.of(polynomial.context()) != self:
            raise mismatch(polynomial, self.context())
        read = self.coefficients().read
        return polynomial.monoms(), list(map(read, polynomial.coeffs()))

    def write(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        context = self.context()
        matrix = self.kind == "nmod_mpoly_ctx" and dense.matrix(polynomials)
        if matrix and flint_rows.is_available():
            return flint_rows.write(context, matrix)
        write = self.coefficients().write
        return [
            context.from_dict(dict(zip(monomials, map(write, numbers))))
            for monomials, numbers in _core.terms(polynomials)
        ]


def _is_polynomial(value: Any) -> bool:
    return type(value).__name__.endswith("_mpoly")


def members(given: Any) -> Any:
    return given if type(given).__name__.endswith("_vec") else None


def find(
    polynomials: Sequence[Any], variables: Sequence[Any] | None, field: Field | None
) -> Host | None:
    for polynomial in filter(_is_polynomial, [*(variables or ()), *polynomials]):
        flat = Flint.of(polynomial.context())
        host = FlintOverExtension(flat, field) if isinstance(field, Extension) else flat
        check_settled(host, variables, field)
        return host
    return None
