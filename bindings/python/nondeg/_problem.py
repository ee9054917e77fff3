"""From the arguments of a job to the library's objects, and back."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Union

from . import _core, _hosts
from ._basis import Basis
from ._errors import Error, excerpt
from ._fields import Field, characteristic, generators
from ._hosts.base import Host
from ._hosts.strings import split_names
from ._ring import Listing, Ring
from ._system import System

# The generators of one argument.
Source = Union[System[Any], list[Any]]
# SymPy's and Sage's names.
_SYNONYMS = {"grlex": "deglex", "degrevlex": "grevlex"}


def source(given: Any) -> Source:
    """A collection of polynomials, a text that lists them, or a single one."""
    if isinstance(given, System):
        return given
    if isinstance(given, str):
        return [Listing(given)]
    if given is None or isinstance(given, (bytes, dict)) and not _hosts.package_of(given):
        raise TypeError(f"expected polynomials, not {excerpt(repr(given))}")
    members = _hosts.generators(given)
    return [given] if members is None else members


class Problem:
    """The one ring in which all the `sources` of a call lie.

    Its order is the one asked for; else the ring's own if `keeps_order`; else grevlex, the cheapest.
    """

    def __init__(
        self,
        sources: Sequence[Source],
        settings: Mapping[str, Any],
        options: _core.Options,
        keeps_order: bool = False,
    ) -> None:
        self.options = options
        modulo = settings.get("modulo")
        relations = [] if modulo is None else source(modulo)
        earlier = next((s._ring for s in [*sources, relations] if isinstance(s, System)), None)
        field = settings.get("field")
        self._field = None if field is None else _hosts.field_named(field, options)
        host = self._find_host([*sources, relations], settings.get("variables"), earlier)
        order = settings.get("order")
        # Asking also refuses a local order, under which a job means something else.
        own_order = earlier.native.order if earlier else host.order()
        if order is None:
            order = own_order if keeps_order else "grevlex"
        elif not isinstance(order, str):
            raise TypeError(f'order must be a string such as "lex", not {excerpt(repr(order))}')
        self.ring = Ring(host, _SYNONYMS.get(order, order), host.relations())
        if modulo is None and earlier and earlier.relations and not self.ring.relations:
            relations = System(earlier, earlier.relations)
        self.ring.relations += self.polynomials(relations)

    def _find_host(self, sources: Sequence[Source], variables: Any, earlier: Ring | None) -> Host:
        field = self._field
        if earlier and variables is None and field in (None, earlier.host.field):
            return earlier.host
        if earlier:
            field = earlier.host.field if field is None else field
        if earlier and variables is None:
            variables = [x for x in earlier.host.variables() if str(x) not in generators(field)]
        if isinstance(variables, str):
            variables = split_names(variables)
        elif variables is not None:
            variables = list(source(variables))
        return _hosts.find([f for polynomials in sources for f in polynomials], variables, field)

    def polynomials(self, given: Source) -> list[_core.Polynomial]:
        if isinstance(given, System):
            if given._ring.host == self.ring.host:
                return list(map(self.ring.native.adopt, given._polynomials))
            if not self._takes_in(given._ring.host.field):
                raise Error("ring_mismatch", "an earlier result lies over another field")
        return self.ring.read(given, self.options)

    def _takes_in(self, field: Field) -> bool:
        """A field takes in its prime field, and the rationals if it was asked for."""
        own = self.ring.host.field
        return field in (own, characteristic(own)) or field == 0 and self._field is not None

    def ideal(self, given: Source) -> _core.Ideal:
        if isinstance(given, Basis) and given._known and given._ring.host == self.ring.host:
            is_plain = not self.ring.relations and not given._ring.relations
            if is_plain and given._ring.native == self.ring.native:
                return given._known.ideal()
        return self.ring.ideal(self.polynomials(given))

    def answer(self, native: _core.Basis, given: object) -> Any:
        """A `Basis`, or the host's own ideal if one was given."""
        basis: Basis[Any] = Basis(self.ring, native)
        host = self.ring.host
        if host.is_ideal(given):
            return host.ideal(list(basis), basis.order, basis.is_proved)
        return basis
