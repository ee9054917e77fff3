"""Sage's names, from a whole Sage or from the passagemath wheels, and some of its fields."""

from __future__ import annotations

import importlib
from importlib.util import find_spec
from typing import Any

sage: Any = importlib.import_module(
    "sage.all" if find_spec("sage.all") else "sage.all__sagemath_singular"
)

_t = sage.QQ["t"].gen()
# Beyond Q and the small primes, one of each kind that Sage hands to Singular.
FIELDS = [
    sage.QuadraticField(5, "a"),
    sage.CyclotomicField(5),
    sage.NumberField(3 * _t**3 - 2, "a"),
    sage.GF(4, "a"),
    sage.GF(2**17, "a"),
    sage.GF(32003**2, "a"),
    sage.GF(2**63 - 25),
    sage.QQ["t"].fraction_field(),
    sage.QQ["s, t"].fraction_field(),
    sage.GF(32003)["t"].fraction_field(),
    sage.GF(32003)["s, t"].fraction_field(),
]


def atoms(ring: Any) -> list[Any]:
    """The variables, and less often the generators of the field."""
    return [*ring.gens(), *ring.gens(), *map(ring, ring.base_ring().gens())]
