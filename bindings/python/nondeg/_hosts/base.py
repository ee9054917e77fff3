"""What the package asks of each kind of polynomial."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any

from .. import _core
from .._errors import Error, excerpt
from .._fields import Field, Terms


class Host(ABC):
    """A polynomial ring as the user knows it. Hosts are values: they compare and pickle."""

    field: Field

    @abstractmethod
    def variables(self) -> tuple[Any, ...]:
        """The user's variables, the largest first."""

    def names(self) -> Sequence[str]:
        """What the variables are called in strings."""
        return [str(variable) for variable in self.variables()]

    def order(self) -> str:
        """The ring's own order, which is refused unless it is global."""
        return "grevlex"

    def relations(self) -> list[Terms]:
        """The generators of Q, if the ring is R/Q."""
        return []

    @abstractmethod
    def terms(self, polynomial: Any) -> Terms:
        """The exponents and coefficients of a user's polynomial."""

    @abstractmethod
    def write(self, polynomials: Sequence[_core.Polynomial]) -> list[Any]:
        """The user's polynomials."""

    def write_generators(self, entries: Sequence[_core.Polynomial], rank: int) -> list[Any]:
        """As `write`, but each vector of `rank` entries may be scaled by a unit."""
        return self.write(entries)

    def is_ideal(self, given: object) -> bool:
        """Whether `given` is an ideal of the host's own, and not a mere list."""
        return False

    def ideal(self, basis: list[Any], order: str, is_proved: bool) -> Any:
        """The host's own ideal, from its reduced basis under `order`."""
        raise NotImplementedError


def foreign(polynomial: object) -> Exception:
    kind = type(polynomial).__name__
    return TypeError(f"{excerpt(polynomial)} is no polynomial of this call's ring, but a {kind}")


def mismatch(polynomial: object, ring: object) -> Error:
    message = f"{excerpt(polynomial)} belongs to another ring than {excerpt(ring, 200)}"
    return Error("ring_mismatch", message)


def check_settled(host: Host, variables: Sequence[Any] | None, field: Field | None) -> None:
    """For polynomials that have a ring, the keywords may only repeat it."""
    if field not in (None, host.field):
        raise Error("ring_mismatch", "field is not that of the polynomials' ring")
    if variables is not None and list(map(str, variables)) != list(map(str, host.variables())):
        raise Error("ring_mismatch", "variables are not those of the polynomials' ring")
