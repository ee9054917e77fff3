"""Submodules of a free module, and subquotients."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, Literal, TypeVar, overload

from . import _core, _hosts, _latex
from ._errors import Error, excerpt, natural
from ._problem import Problem, Source
from ._system import P, System

T = TypeVar("T")


class Module(Sequence[tuple[P, ...]]):
    """The submodule M of R^rank with these vectors, or (M + N)/N if `relations` generate N.

    `groebner`, `saturate` and `quotient` take one in place of an ideal, and then return one. Its
    order looks at the term or at the position first; the first position is the largest.

    >>> nondeg.saturate(nondeg.Module([["x*y", "x^2"]]), "x")
    Module([('y', 'x')])
    """

    # Whether this is an answer, and one that `deterministic=True` has proved.
    is_proved = False

    def __init__(
        self,
        vectors: Iterable[Iterable[P]],
        *,
        relations: Iterable[Iterable[Any]] = (),
        rank: int | None = None,
        order: Literal["term_first", "position_first"] = "term_first",
    ) -> None:
        generators, zeros = list(map(_vector, vectors)), list(map(_vector, relations))
        lengths = {len(vector) for vector in generators + zeros}
        lengths |= set() if rank is None else {natural(rank, "rank")}
        if len(lengths) != 1 or 0 in lengths:
            message = "the vectors of a module need one length of 1 or more, which rank= can state"
            raise Error("invalid_argument", message)
        if order not in ("term_first", "position_first"):
            message = f"a module's order is term_first or position_first, not {order!r}"
            raise Error("invalid_argument", message)
        self.rank, self.order = lengths.pop(), order
        self._entries: Source = [entry for vector in generators for entry in vector]
        self._relations: Source = [entry for vector in zeros for entry in vector]

    @property
    def relations(self) -> list[tuple[P, ...]]:
        """The vectors that generate N."""
        return self._cut(self._relations)

    @cached_property
    def _vectors(self) -> list[tuple[P, ...]]:
        return self._cut(self._entries)

    def _cut(self, entries: Iterable[T]) -> list[tuple[T, ...]]:
        return list(zip(*[iter(entries)] * self.rank))

    def _native(self, problem: Problem) -> _core.Module:
        ring = problem.ring
        return _core.Module(
            ring.native,
            self.rank,
            self.order == "position_first",
            self._cut(problem.polynomials(self._entries)),
            self._cut(problem.polynomials(self._relations)),
            _core.Ideal(ring.native, ring.relations),
        )

    def _answer(self, native: _core.Module, problem: Problem) -> Module[Any]:
        answer: Module[Any] = Module([], rank=self.rank, order=self.order)
        entries = [f for vector in native.vectors() for f in vector]
        answer._entries = System(problem.ring, entries, self.rank)
        answer._relations = System(problem.ring, problem.polynomials(self._relations), self.rank)
        answer.is_proved = native.is_proved()
        return answer

    def __len__(self) -> int:
        return len(self._entries) // self.rank

    @overload
    def __getitem__(self, index: int) -> tuple[P, ...]: ...
    @overload
    def __getitem__(self, index: slice) -> list[tuple[P, ...]]: ...
    def __getitem__(self, index: int | slice) -> tuple[P, ...] | list[tuple[P, ...]]:
        return self._vectors[index]

    def __eq__(self, other: object) -> bool:
        """Whether the vectors are the same, as written."""
        if not isinstance(other, Module):
            return NotImplemented
        return (self.rank, self[:], self.relations) == (other.rank, other[:], other.relations)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_vectors"}

    def __repr__(self) -> str:
        relations = f", relations={self.relations!r}" if self._relations else ""
        return f"Module({self._vectors!r}{relations})"

    def _repr_latex_(self) -> str | None:
        if not isinstance(self._entries, System):
            return None
        host, entries = self._entries._ring.host, self._entries._polynomials
        return f"$\\displaystyle {_latex.module(host, self._cut(entries))}$"


def _vector(given: Any) -> list[Any]:
    entries = None if isinstance(given, str) else _hosts.generators(given)
    if entries is None:
        raise TypeError(f"a vector is a list of polynomials, not {excerpt(given)}")
    return entries
