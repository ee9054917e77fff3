"""python-flint's polynomials over a field with generators.

It has no such ring. So the generators are variables of the context too, and `field` tells which.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from .. import _core, _fields
from .._errors import Error, excerpt
from .._fields import Extension, Ratio, Terms
from .base import Host

if TYPE_CHECKING:
    from .flint import Flint


@dataclass(frozen=True)
class FlintOverExtension(Host):
    flat: Flint
    field: Extension

    def __post_init__(self) -> None:
        if self.field.characteristic != self.flat.field:
            raise Error("ring_mismatch", "field has another characteristic than the polynomials")
        for name in self.field.generators:
            if name not in self.flat.declared:
                message = f"the field's generator {name} is no variable of the polynomials' context"
                raise Error("ring_mismatch", message)

    def names(self) -> Sequence[str]:
        return [name for name in self.flat.declared if name not in self.field.generators]

    def variables(self) -> tuple[Any, ...]:
        return tuple(map(self.flat.context().gen, self._places(self.names())))

    def order(self) -> str:
        return self.flat.order()

    def _places(self, names: Sequence[str]) -> list[int]:
        return list(map(self.flat.declared.index, names))

    def terms(self, polynomial: Any) -> Terms:
        outer, inner = self._places(self.names()), self._places(self.field.generators)
        coefficients = defaultdict(list)
        for monomial, number in zip(*self.flat.terms(polynomial)):
            exponent = list(monomial).__getitem__
            coefficients[tuple(map(exponent, outer))].append((map(exponent, inner), number))
        one = [[0] * len(inner)], [1]
        return list(coefficients), [(_fields.terms_of(c), one) for c in coefficients.values()]

    def write(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        vectors = [self._cleared([terms]) for terms in _core.terms(polynomials)]
        for _, scale in vectors:
            if not scale.is_one():
                cause = "which python-flint's polynomials cannot have"
                raise Error(
                    "unsupported", f"the answer has the denominator {excerpt(scale)}, {cause}"
                )
        return [entry for (entry,), _ in vectors]

    def write_generators(self, entries: Sequence[_core.Polynomial], rank: int) -> list[Any]:
        vectors = zip(*[iter(_core.terms(entries))] * rank)
        return [entry for vector in vectors for entry in self._cleared(vector)[0]]

    def _cleared(self, vector: Sequence[Terms]) -> tuple[list[Any], Any]:
        """The vector times the least common multiple of its denominators, and that multiple."""
        outer, inner = self._embedding(self.names()), self._embedding(self.field.generators)
        scale = outer(([()], [1]))
        zero = scale - scale
        for _, ratios in vector:
            for _, bottom in ratios:
                scale *= inner(bottom) / scale.gcd(inner(bottom))

        def term(monomial: Iterable[int], ratio: Ratio) -> Any:
            return outer(([monomial], [1])) * inner(ratio[0]) * (scale / inner(ratio[1]))

        return [sum(map(term, *terms), zero) for terms in vector], scale

    def _embedding(self, names: Sequence[str]) -> Callable[[Terms], Any]:
        """Makes a polynomial of the context from terms in some of its variables."""
        context, write = self.flat.context(), self.flat.coefficients().write

        def widened(monomial: Iterable[int]) -> tuple[int, ...]:
            exponents = dict(zip(names, monomial))
            return tuple(exponents.get(name, 0) for name in self.flat.declared)

        return lambda terms: context.from_dict({widened(m): write(c) for m, c in zip(*terms)})
