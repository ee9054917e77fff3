"""The answer of a job."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import _core
from ._options import Options, running
from ._ring import Ring
from ._system import P, System

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Basis(System[P]):
    """A reduced Gröbner basis: monic, by increasing leading monomial, empty for the zero ideal.

    >>> line = nondeg.locus("x*y, x*z")
    >>> list(line), line.variables, line.dimension, line.degree
    (['z', 'y'], ('x', 'y', 'z'), 1, 1)
    """

    def __init__(self, ring: Ring, native: _core.Basis) -> None:
        super().__init__(ring, native.polynomials())
        self._known: _core.Basis | None = native

    def _native(self, options: _core.Options) -> _core.Basis:
        # The library trusts no basis but its own, so one from a pickle is confirmed first.
        if self._known is None:
            self._known = self._ring.ideal(self._polynomials).groebner(options)
        return self._known

    @cached_property
    def _size(self) -> tuple[int, int]:
        with running({}) as options:
            return self._native(options).dimension_and_degree(options)

    @property
    def dimension(self) -> int:
        """The dimension of the zero set; -1 if it is empty."""
        return self._size[0]

    @property
    def degree(self) -> int:
        """The multiplicity that the leading monomials have. Under grevlex, the ideal's degree."""
        return self._size[1]

    @cached_property
    def statistics(self) -> dict[str, Any]:
        """What the job cost, with the keys of the command's `--stats`."""
        return self._known.statistics() if self._known else {}

    @property
    def is_proved(self) -> bool:
        """Whether the answer is proved, as by `deterministic=True`. Otherwise it is very probable.

        >>> nondeg.locus("x*y, x*z", deterministic=True).is_proved
        True
        """
        return bool(self.statistics.get("proved"))

    def reduce(self, polynomial: Any, **options: Unpack[Options]) -> P:
        """The remainder on division by the basis, which is zero just for members of the ideal.

        >>> nondeg.groebner("x^2 - y").reduce("x^5")
        'x*y^2'
        """
        with running(options) as native:
            remainder = self._native(native).reduce(self._ring.read_one(polynomial, native), native)
        written: P = self._ring.host.write([remainder])[0]
        return written

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "statistics": self.statistics}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._known, self.statistics = None, state["statistics"]
