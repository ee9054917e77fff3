"""A list of polynomials that remembers its ring."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, TypeVar, overload

from . import _core, _fields, _hosts, _latex
from ._errors import Error
from ._hosts.strings import Strings
from ._options import Options, running
from ._ring import Ring

if TYPE_CHECKING:
    from typing_extensions import Unpack

P = TypeVar("P")


class System(Sequence[P]):
    """Polynomials with their ring. It is a sequence of the user's own objects, which are made when
    the first is asked for. As an argument of a job it names the ring, and is not converted again.
    """

    def __init__(self, ring: Ring, polynomials: list[_core.Polynomial], rank: int = 1) -> None:
        self._ring = ring
        self._polynomials = polynomials
        # In a module, so many polynomials in a row are one vector.
        self._rank = rank

    @property
    def variables(self) -> tuple[P, ...]:
        """The variables of the ring, the largest first."""
        return self._ring.host.variables()

    @property
    def field(self) -> Any:
        """0 for Q, or the prime. A field with generators is the host's own, or else its text."""
        field = self._ring.host.field
        return field.own if isinstance(field, _fields.Extension) else field

    @property
    def order(self) -> str:
        """The monomial order."""
        return self._ring.native.order

    def to_text(self) -> str:
        """The text of a `.ms` file, for the command.

        >>> print(nondeg.locus("x*y, x*z").to_text(), end="")
        x,y,z
        0
        z,
        y
        """
        return str(_core.Ideal(self._ring.native, self._polynomials))

    @cached_property
    def _elements(self) -> list[P]:
        return self._ring.host.write_generators(self._polynomials, self._rank)

    def __len__(self) -> int:
        return len(self._polynomials)

    @overload
    def __getitem__(self, index: int) -> P: ...
    @overload
    def __getitem__(self, index: slice) -> list[P]: ...
    def __getitem__(self, index: int | slice) -> P | list[P]:
        return self._elements[index]

    def __iter__(self) -> Iterator[P]:
        return iter(self._elements)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, System):
            ours, theirs = self._ring, other._ring
            same_ring = (ours.native, ours.relations) == (theirs.native, theirs.relations)
            same_field = ours.host.field == theirs.host.field
            return same_ring and same_field and self._polynomials == other._polynomials
        if isinstance(other, (list, tuple)):
            return self._elements == list(other)
        return NotImplemented

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._elements!r})"

    def _latex_(self) -> str:
        return _latex.ideal(self._ring.host, self._polynomials)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self._latex_()}$"

    def __getstate__(self) -> dict[str, Any]:
        return {"ring": self._ring, "terms": _core.terms(self._polynomials), "rank": self._rank}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._ring, self._rank = state["ring"], state["rank"]
        self._polynomials = self._ring.from_terms(state["terms"])


def read(
    path: str | os.PathLike[str], *, field: Any = None, **options: Unpack[Options]
) -> System[str]:
    r"""The polynomials of a `.ms` file, as strings. With a prime as `field`, they are read modulo it.

    >>> import pathlib
    >>> _ = pathlib.Path("system.ms").write_text("x, y, z \n 7 \n x*y, x*z")
    >>> nondeg.locus(nondeg.read("system.ms"))
    Basis(['z', 'y'])
    """
    with open(os.fspath(path), "rb") as file, running(options) as native:
        prime = None if field is None else _hosts.field_named(field, native)
        if isinstance(prime, _fields.Extension):
            message = "a file names its own generators, so field must be a prime"
            raise Error("invalid_argument", message)
        ring, polynomials = _core.Ring.read(file.read(), prime, native)
    host = Strings(tuple(ring.variables), _fields.of_native(ring))
    return System(Ring(host, "grevlex"), polynomials)
