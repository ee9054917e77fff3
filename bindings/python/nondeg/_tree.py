"""The sGB tree."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from . import _core, _picture
from ._basis import Basis
from ._errors import Error, natural
from ._options import Options, running
from ._problem import Problem

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Tree:
    """A rooted tree of polynomials in these variables, which computes only what it is asked for.

    Nodes are numbered from 0 as they are inserted. I(<ν) is the ideal of ν's proper ancestors.

    >>> tree = nondeg.Tree("x, y, z")
    >>> leaf = tree.insert("x*z", below=tree.insert("x*y"))
    >>> tree.syzygy(leaf), tree.syzygy(leaf)
    ('y', None)
    >>> tree.insert("z^2", above=leaf)
    2
    >>> tree.basis(leaf)
    Basis(['z^2', 'x*z', 'x*y'])
    """

    def __init__(self, variables: Any, *, field: Any = None, order: str | None = None) -> None:
        settings = {"variables": variables, "field": field, "order": order}
        with running({}) as options:
            self._ring = Problem([], settings, options, keeps_order=True).ring
        if self._ring.relations:
            raise Error("unsupported", "a tree has no quotient ring: insert the relations above")
        self._native = _core.Tree(self._ring.native)

    def insert(self, polynomial: Any, *, below: int | None = None, above: int | None = None) -> int:
        """Adds a leaf below a node, or a node on the edge above one, or else a new root."""
        if below is not None and above is not None:
            raise TypeError("give below or above, not both")
        below, above = (
            None if node is None else natural(node, "a node") for node in (below, above)
        )
        with running({}) as options:
            return self._native.insert(self._ring.read_one(polynomial, options), below, above)

    def basis(self, node: int, **options: Unpack[Options]) -> Basis[Any]:
        """The reduced basis of I(<ν) + poly(ν)."""
        with running(options) as native:
            return Basis(self._ring, self._native.basis(natural(node, "a node"), native))

    def syzygy(self, node: int, **options: Unpack[Options]) -> Any:
        """A new element of I(<ν) : poly(ν), or None once I(<ν) and the earlier answers generate it.

        After an insertion above ν there may be more.
        """
        with running(options) as native:
            syzygy = self._native.syzygy(natural(node, "a node"), native)
        return None if syzygy is None else self._ring.host.write_generators([syzygy], 1)[0]

    def parent(self, node: int) -> int | None:
        """The node just above; None for the root."""
        return self._native.parent(natural(node, "a node"))

    def polynomial(self, node: int) -> Any:
        """The polynomial that the node holds."""
        return self._ring.host.write([self._native.polynomial(natural(node, "a node"))])[0]

    @property
    def statistics(self) -> dict[str, Any]:
        """What all calls on this tree have cost."""
        return self._native.statistics()

    def to_graphviz(self) -> str:
        """The tree in Graphviz's language."""
        return self._native.graphviz()

    def __len__(self) -> int:
        return len(self._native)

    def __repr__(self) -> str:
        return f"<sGB tree of {len(self)} nodes in {', '.join(self._ring.host.names())}>"

    def _repr_svg_(self) -> str:
        nodes = range(len(self))
        labels = [f"{node}: {self._native.polynomial(node)}" for node in nodes]
        return _picture.svg(labels, list(map(self.parent, nodes)))
